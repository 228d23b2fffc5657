package source

import (
	"io/fs"

	"github.com/hlslc/hlslc/internal/disk"
)

// Confine returns the files that a call may read. It does not count on the caller's file system
// to refuse the names that lead out of it.
func Confine(files fs.FS) fs.FS {
	switch files.(type) {
	case disk.FS, IncluderFS:
		return files
	}
	return confined{files}
}

type confined struct{ files fs.FS }

func (c confined) Open(name string) (fs.File, error) {
	name, err := c.admit(name)
	if err != nil {
		return nil, err
	}
	return c.files.Open(name)
}

// Stat spares a file from being opened, which for a pipe could wait for ever.
func (c confined) Stat(name string) (fs.FileInfo, error) {
	name, err := c.admit(name)
	if err != nil {
		return nil, err
	}
	return fs.Stat(c.files, name)
}

func (c confined) admit(name string) (string, error) {
	name = Clean(name)
	if c.files == nil || !fs.ValidPath(name) || IsAbsolute(name) {
		return "", &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	}
	return name, nil
}

// ReadBytes returns a file without decoding it, or remembering it.
func (l *Loader) ReadBytes(name string) ([]byte, error) {
	f, err := l.fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return disk.ReadAll(f, 0)
}
