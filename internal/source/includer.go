package source

// An Includer supplies includes in place of a search of folders, as Direct3D's ID3DInclude does.
// A file system that is also an Includer gets every #include that is obeyed, repeated or not.
//
// Calls come from the goroutine that asked for the compilation, and they nest: an OpenInclude is about a
// directive in the latest file that is still open, or in the source if none is.
type Includer interface {
	// OpenInclude takes the name as it is written. The bytes are not used after it has been matched by CloseInclude.
	OpenInclude(name string, angled bool) ([]byte, error)
	// CloseInclude ends the latest OpenInclude that succeeded, also when the compilation fails.
	CloseInclude()
}

// Includer returns the loader's file system if that is an Includer, or nil.
func (l *Loader) Includer() Includer {
	files := l.fsys
	if c, isConfined := files.(confined); isConfined {
		files = c.files
	}
	includer, _ := files.(Includer)
	return includer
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
