package driver

import (
	"encoding/binary"
	"hash/maphash"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/prune"
	"github.com/hlslc/hlslc/internal/scan"
)

// DefaultCacheSize holds the headers of a large game and the code of some hundreds of its permutations.
// Equal ones lie close together, so in a build of 3,000 more memory finds no more of them.
const DefaultCacheSize = 24 << 20

// A Cache is the work that compilations share. Many goroutines may use it.
//
// Everything in it is found by its contents and never by a file's name, so nothing in it can go out of date.
type Cache struct {
	entries lru[cacheKey, cacheValue]
	seeds   [2]maphash.Seed
}

// A cacheKey stands for a text and how it is scanned, for a program, or for a function that
// drew no message. All kinds share one limit.
type cacheKey struct {
	text     string
	mode     scan.Mode
	program  fingerprint
	function prune.Key
}

type cacheValue struct {
	tape     *preprocess.Tape // of a text
	compiled *compiled        // of a program
}

// NewCache returns a cache that keeps no more than about size bytes alive.
func NewCache(size int) *Cache {
	c := &Cache{seeds: [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}}
	c.entries.limit = size
	return c
}

// tape is preprocess.Record, done once for each text.
func (c *Cache) tape(text string, mode scan.Mode) *preprocess.Tape {
	key := cacheKey{text: text, mode: mode}
	known, found := c.entries.get(key)
	if !found {
		known.tape = preprocess.Record(text, mode)
		c.entries.put(key, known, len(text)+known.tape.Size())
	}
	return known.tape
}

// A fingerprint is two hashes with seeds that are chosen at random for each cache.
// Among a million programs, the chance that two share one is below 10^-26.
type fingerprint [2]uint64

func (c *Cache) fingerprint(data []byte) fingerprint {
	return fingerprint{maphash.Bytes(c.seeds[0], data), maphash.Bytes(c.seeds[1], data)}
}

// appendTokens spells out tokens without their places. Each run numbers its names in its own way, so
// a name is written in full where it first occurs, and after that by its rank among those first occurrences.
func appendTokens(data []byte, tokens []scan.Token, names *scan.Names) []byte {
	ranks := arena.Make[uint32](names.Arena, names.Len())
	count := uint32(0)
	for _, t := range tokens {
		data = append(data, byte(t.Kind), byte(t.Flags))
		if t.Name == scan.NoName {
			continue
		}
		data = binary.LittleEndian.AppendUint32(data, ranks[t.Name])
		if ranks[t.Name] == 0 {
			count++
			ranks[t.Name] = count
			text := names.Text(t.Name)
			data = binary.LittleEndian.AppendUint32(data, uint32(len(text)))
			data = append(data, text...)
		}
	}
	return data
}
