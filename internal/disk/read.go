// Package disk owns the operating system's files: reading them by any path, and replacing them
// so that a failure leaves the older ones whole. It makes few system calls, since those are a
// large part of compiling a small shader.
package disk

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
)

// MaxFileSize bounds what ReadFile and ReadAll take in, so that a device cannot fill the memory.
const MaxFileSize = 256 << 20

// FS is the operating system's files. Unlike other file systems, it takes absolute names and "..".
type FS struct{}

// Open opens a file or folder.
func (FS) Open(name string) (fs.File, error) {
	f, err := open(name, os.O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	return f, nil
}

// ReadFile returns the contents of a file.
func (FS) ReadFile(name string) ([]byte, error) {
	f, err := open(name, os.O_RDONLY, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	size := 0
	if info, err := f.Stat(); err == nil {
		size = int(min(info.Size(), MaxFileSize))
	}
	return ReadAll(f, size)
}

// ReadDir returns the entries of a folder, sorted by name.
func (FS) ReadDir(name string) ([]fs.DirEntry, error) { return os.ReadDir(name) }

// Stat describes a file.
func (FS) Stat(name string) (fs.FileInfo, error) { return os.Stat(name) }

// ReadAll reads r to its end. The size is a guess of its length.
func ReadAll(r io.Reader, size int) ([]byte, error) {
	data := make([]byte, 0, size+1)
	for {
		n, err := r.Read(data[len(data):min(cap(data), MaxFileSize+1)])
		data = data[:len(data)+n]
		switch {
		case len(data) > MaxFileSize:
			return nil, errors.New("the file is larger than the limit of 256 MB")
		case err == io.EOF:
			return data, nil
		case err != nil:
			return nil, err
		case len(data) == cap(data):
			data = slices.Grow(data, max(len(data), 4096))
		}
	}
}

// Cause strips from an error the operation and the path that the os package puts before it.
func Cause(err error) error {
	switch e := err.(type) {
	case *fs.PathError:
		return e.Err
	case *os.LinkError:
		return e.Err
	}
	return err
}
