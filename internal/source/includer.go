package source

import "io/fs"

// An Includer supplies includes in place of a search of folders, as Direct3D's ID3DInclude does.
// It gets every #include that is obeyed, repeated or not.
//
// Calls come from the goroutine that asked for the compilation, and they nest: an OpenInclude is about a
// directive in the latest file that is still open, or in the source if none is.
type Includer interface {
	// OpenInclude takes the name as it is written. The bytes are not used after it has been matched by CloseInclude.
	OpenInclude(name string, angled bool) ([]byte, error)
	// CloseInclude ends the latest OpenInclude that succeeded, also when the compilation fails.
	CloseInclude()
}

// An IncluderFS carries an Includer where a file system is expected. It has no files of its own.
type IncluderFS struct{ Includer }

// Open finds nothing.
func (IncluderFS) Open(name string) (fs.File, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
}

// Includer returns that of the loader's file system, or nil if that is no IncluderFS.
func (l *Loader) Includer() Includer {
	files, _ := l.fsys.(IncluderFS)
	return files.Includer
}

// NewIncluded decodes what an Includer gave for a name.
func NewIncluded(name string, data []byte) (*File, error) {
	if len(data) > MaxFileSize {
		return nil, ErrTooLarge
	}
	file := NewFile(name, data)
	file.onlyNamed = true
	return file, nil
}
