package disk

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
)

// A File is one output.
type File struct {
	Path string
	Data []byte
}

// A draft is an output that is ready to take its place.
type draft struct {
	File
	target    string // Path, with symbolic links followed
	temporary string // empty for a device or pipe, which cannot be replaced
}

// WriteAll replaces files. All are written beside their places before the first is moved in,
// so a full disk or a missing folder changes none of them.
func WriteAll(files []File) error {
	drafts := make([]draft, len(files))
	defer func() {
		for _, d := range drafts {
			if d.temporary != "" {
				_ = os.Remove(d.temporary) // the error that led here is the one to report
			}
		}
	}()
	for i, f := range files {
		drafts[i] = draft{File: f, target: f.Path}
		if err := drafts[i].prepare(); err != nil {
			return f.failure(err)
		}
	}
	for _, d := range drafts {
		if d.temporary == "" {
			if err := d.writeInPlace(); err != nil {
				return d.failure(err)
			}
		}
	}
	for i, d := range drafts {
		if d.temporary != "" {
			if err := os.Rename(d.temporary, d.target); err != nil {
				return d.failure(err)
			}
			drafts[i].temporary = ""
		}
	}
	return nil
}

func (f File) failure(err error) error { return fmt.Errorf("cannot write %s: %w", f.Path, Cause(err)) }

func (d *draft) prepare() error {
	old, err := os.Lstat(d.Path)
	if err == nil && old.Mode()&fs.ModeSymlink != 0 {
		// Links such as /dev/stdout name an open file, which a new file would not replace.
		if d.target, err = filepath.EvalSymlinks(d.Path); err != nil || strings.HasPrefix(d.Path, "/dev/") {
			return nil
		}
		old, err = os.Stat(d.target)
	}
	exists := err == nil
	switch {
	case exists && old.IsDir():
		return errors.New("it is a folder")
	case exists && !old.Mode().IsRegular():
		return nil
	}
	f, err := createIn(filepath.Dir(d.target))
	if err != nil {
		return err
	}
	d.temporary = f.Name()
	if exists && old.Mode().Perm() != 0o644 {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return fill(f, d.Data)
}

// draftPrefix starts the name of a file that is being written; the number of the process follows.
const draftPrefix = ".hlslc-"

// draftCount counts the names that this process has tried, so that its goroutines do not try the same ones.
var draftCount atomic.Uint64

func createIn(folder string) (*os.File, error) {
	prefix := filepath.Join(folder, draftPrefix+strconv.Itoa(os.Getpid())+"-")
	for {
		f, err := open(prefix+strconv.FormatUint(draftCount.Add(1), 10), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if !errors.Is(err, fs.ErrExist) {
			return f, err
		}
	}
}

func (d *draft) writeInPlace() error {
	f, err := open(d.Path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	return fill(f, d.Data)
}

func fill(f *os.File, data []byte) error {
	_, err := f.Write(data)
	if closeErr := f.Close(); err == nil {
		return closeErr
	}
	return err
}
