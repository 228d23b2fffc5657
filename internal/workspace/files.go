package workspace

import (
	"bytes"
	"io/fs"
	"maps"
	"path"
	"slices"
	"sync"
	"time"

	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

// An overlay is a file system in which some files have the text that an editor holds. It never changes,
// so a compilation in the background sees one state of the files from its start to its end.
type overlay struct {
	texts map[string][]byte
	disk  *diskCache
}

// with returns the overlay in which a path has a text, or for nil what is on disk.
func (o overlay) with(path string, text []byte) overlay {
	texts := make(map[string][]byte, len(o.texts)+1)
	maps.Copy(texts, o.texts)
	texts[path] = text
	if text == nil {
		delete(texts, path)
	}
	return overlay{texts, o.disk}
}

func (o overlay) Stat(name string) (fs.FileInfo, error) {
	if text, isOpen := o.texts[name]; isOpen {
		return textInfo{path.Base(name), len(text)}, nil
	}
	entry := o.disk.entry(name)
	return entry.info, entry.err
}

func (o overlay) ReadFile(name string) ([]byte, error) {
	if text, isOpen := o.texts[name]; isOpen {
		return text, nil
	}
	return o.disk.entry(name).contents()
}

func (o overlay) Open(name string) (fs.File, error) {
	info, err := o.Stat(name)
	if err != nil {
		return nil, err
	}
	data, err := o.ReadFile(name)
	if err != nil {
		return nil, err
	}
	return openFile{bytes.NewReader(data), info}, nil
}

// ReadDir lists the files that are not saved yet too.
func (o overlay) ReadDir(folder string) ([]fs.DirEntry, error) {
	entries, err := o.disk.entry(folder).listing()
	for name, text := range o.texts {
		isListed := func(entry fs.DirEntry) bool { return entry.Name() == path.Base(name) }
		if source.Folder(name) == folder && !slices.ContainsFunc(entries, isListed) {
			entries = append(slices.Clip(entries), fs.FileInfoToDirEntry(textInfo{path.Base(name), len(text)}))
			err = nil
		}
	}
	return entries, err
}

type openFile struct {
	*bytes.Reader
	info fs.FileInfo
}

func (f openFile) Stat() (fs.FileInfo, error) { return f.info, nil }
func (f openFile) Close() error               { return nil }

// A textInfo describes a file that is in the editor.
type textInfo struct {
	name string
	size int
}

func (i textInfo) Name() string       { return i.name }
func (i textInfo) Size() int64        { return int64(i.size) }
func (i textInfo) Mode() fs.FileMode  { return 0o666 }
func (i textInfo) ModTime() time.Time { return time.Time{} }
func (i textInfo) IsDir() bool        { return false }
func (i textInfo) Sys() any           { return nil }

// A diskCache keeps what was read from the disk, and what was sought there in vain,
// so that a keystroke costs no system call. Many goroutines may share it.
type diskCache struct {
	mutex   sync.Mutex
	entries map[string]*diskEntry
}

// maxDiskEntries bounds the cache. The largest game that was tried fills a quarter of it.
const maxDiskEntries = 20_000

type diskEntry struct {
	info     fs.FileInfo
	err      error
	contents func() ([]byte, error)
	listing  func() ([]fs.DirEntry, error)
}

func (c *diskCache) entry(name string) *diskEntry {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if entry := c.entries[name]; entry != nil {
		return entry
	}
	entry := &diskEntry{}
	entry.info, entry.err = disk.FS{}.Stat(name)
	entry.contents = sync.OnceValues(func() ([]byte, error) { return readRegular(name, entry.info, entry.err) })
	entry.listing = sync.OnceValues(func() ([]fs.DirEntry, error) { return disk.FS{}.ReadDir(name) })
	if c.entries == nil {
		c.entries = map[string]*diskEntry{}
	}
	c.entries[name] = entry
	return entry
}

// readRegular refuses pipes and devices, since reading one could wait for ever.
func readRegular(name string, info fs.FileInfo, statError error) ([]byte, error) {
	switch {
	case statError != nil:
		return nil, statError
	case !info.Mode().IsRegular():
		return nil, fs.ErrInvalid
	case info.Size() > source.MaxFileSize:
		return nil, source.ErrTooLarge
	}
	return disk.FS{}.ReadFile(name)
}

func (c *diskCache) forget(name string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	delete(c.entries, name)
	delete(c.entries, source.Folder(name))
}

// refresh forgets what has changed on disk, and reports whether there was any.
func (c *diskCache) refresh() (hasChanged bool) {
	c.mutex.Lock()
	entries := maps.Clone(c.entries)
	if len(entries) > maxDiskEntries {
		c.entries, hasChanged = nil, true
	}
	c.mutex.Unlock()
	for name, entry := range entries {
		info, _ := disk.FS{}.Stat(name) // nil stands for any failure
		if !isSameVersion(info, entry.info) {
			c.forget(name)
			hasChanged = true
		}
	}
	return hasChanged
}

func isSameVersion(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}
