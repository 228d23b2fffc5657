package source

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"sync"
)

// A File is decoded text. It does not change, so compilations may share it.
type File struct {
	Path string
	Text string // UTF-8, with lines that end in "\n"

	info       fs.FileInfo // nil for text that came from no file
	onlyNamed  bool        // Path is the name in a directive, and only an Includer knows where it led
	countLines sync.Once
	lineStarts []uint32
}

// NewFile decodes data, whatever editor saved it.
func NewFile(path string, data []byte) *File { return &File{Path: path, Text: Decode(data)} }

// Same reports whether two Files were read from one file, perhaps by different paths.
func (f *File) Same(other *File) bool {
	switch {
	case f.Text != other.Text:
		return false
	case f.onlyNamed || other.onlyNamed:
		return strings.EqualFold(path.Base(Clean(f.Path)), path.Base(Clean(other.Path)))
	}
	return Clean(f.Path) == Clean(other.Path) || os.SameFile(f.info, other.info)
}

// LineAndColumn locates a byte. Both count from 1, and columns in bytes.
func (f *File) LineAndColumn(offset int) (line, column int) {
	index, start := f.line(offset)
	return index + 1, offset - start + 1
}

// line returns the index of the line that holds a byte, and the offset at which that line starts.
func (f *File) line(offset int) (index, start int) {
	f.countLines.Do(func() {
		f.lineStarts = make([]uint32, 0, strings.Count(f.Text, "\n")+1)
		for start, length := 0, 0; length >= 0; start += length + 1 {
			f.lineStarts = append(f.lineStarts, uint32(start))
			length = strings.IndexByte(f.Text[start:], '\n')
		}
	})
	index, found := slices.BinarySearch(f.lineStarts, uint32(offset))
	if !found {
		index--
	}
	return index, int(f.lineStarts[index])
}
