package driver

import "sync"

// An lru is a map of bounded size that drops what was used least recently. Many goroutines may share it.
type lru[K comparable, V any] struct {
	mutex          sync.Mutex
	entries        map[K]*lruEntry[K, V]
	newest, oldest *lruEntry[K, V]
	size, limit    int // in bytes
}

type lruEntry[K comparable, V any] struct {
	key          K
	value        V
	size         int
	newer, older *lruEntry[K, V]
}

// entryOverhead is about what an entry and its place in the map take.
const entryOverhead = 240

func (c *lru[K, V]) get(key K) (value V, found bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	e := c.entries[key]
	if e == nil {
		return value, false
	}
	c.unlink(e)
	c.link(e)
	return e.value, true
}

// put is told how many bytes the key and the value keep alive. It leaves an older value of the key as it is.
func (c *lru[K, V]) put(key K, value V, size int) {
	size += entryOverhead
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if size > c.limit || c.entries[key] != nil {
		return
	}
	for c.size+size > c.limit {
		delete(c.entries, c.oldest.key)
		c.unlink(c.oldest)
	}
	if c.entries == nil {
		c.entries = map[K]*lruEntry[K, V]{}
	}
	e := &lruEntry[K, V]{key: key, value: value, size: size}
	c.entries[key] = e
	c.link(e)
}

// link makes an entry the newest.
func (c *lru[K, V]) link(e *lruEntry[K, V]) {
	e.newer = nil
	e.older = c.newest
	if c.newest == nil {
		c.oldest = e
	} else {
		c.newest.newer = e
	}
	c.newest = e
	c.size += e.size
}

func (c *lru[K, V]) unlink(e *lruEntry[K, V]) {
	if e.newer == nil {
		c.newest = e.older
	} else {
		e.newer.older = e.older
	}
	if e.older == nil {
		c.oldest = e.newer
	} else {
		e.older.newer = e.newer
	}
	c.size -= e.size
}
