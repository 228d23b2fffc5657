package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/hlslc/hlslc/internal/disk"
)

// MaxFileSize is the limit on one source file, in bytes.
const MaxFileSize = 32 << 20

// ErrTooLarge is the error for a file above MaxFileSize.
var ErrTooLarge = errors.New("the file is larger than the limit of 32 MB")

// A Loader finds and reads files, each at most once. Many goroutines may share it.
type Loader struct {
	fsys    fs.FS
	files   memo[loaded]
	exists  memo[bool]
	folders memo[[]fs.DirEntry]
}

type loaded struct {
	file *File
	err  error
}

// A memo keeps the answer for each path. Its lock is held while one is found, so that none is found twice.
type memo[T any] struct {
	sync.Mutex
	answers map[string]T
}

func (m *memo[T]) get(path string, find func() T) T {
	m.Lock()
	defer m.Unlock()
	answer, known := m.answers[path]
	if !known {
		if m.answers == nil {
			m.answers = map[string]T{}
		}
		answer = find()
		m.answers[path] = answer
	}
	return answer
}

// NewLoader returns a loader that reads nothing but fsys. Nil stands for the operating system's files.
func NewLoader(fsys fs.FS) *Loader {
	if fsys == nil {
		fsys = disk.FS{}
	}
	return &Loader{fsys: fsys}
}

// Read returns the file at exactly this path.
func (l *Loader) Read(path string) (*File, error) {
	result := l.files.get(path, func() loaded {
		file, err := l.read(path)
		return loaded{file, err}
	})
	return result.file, result.err
}

func (l *Loader) read(path string) (*File, error) {
	f, err := l.fsys.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() > MaxFileSize {
		return nil, ErrTooLarge
	}
	// Pipes and devices have no size.
	data, err := disk.ReadAll(io.LimitReader(f, MaxFileSize+1), int(info.Size()))
	if err != nil {
		return nil, err
	}
	if len(data) > MaxFileSize {
		return nil, ErrTooLarge
	}
	return &File{Path: path, Text: decodeOwned(data), info: info}, nil
}

// A Search is the name of an include, with the folders in which to look for it.
type Search struct {
	Name    string   `json:"name"`
	Folders []string `json:"folders"`
}

// Find returns the path of the first file that matches, or "". Only if no folder has the name in this
// letter case does it try the others, as Windows would. It is an error if two files could then be meant.
func (l *Loader) Find(s Search) (string, error) {
	if IsAbsolute(s.Name) {
		s.Folders = []string{""}
	}
	for _, folder := range s.Folders {
		if candidate := Join(folder, s.Name); l.isFile(candidate) {
			return candidate, nil
		}
	}
	for _, folder := range s.Folders {
		files := slices.DeleteFunc(l.inAnyCase(Join(folder, s.Name)), func(match string) bool { return !l.isFile(match) })
		if len(files) > 1 {
			return "", fmt.Errorf("it could be '%s' or '%s', which differ only in letter case", files[0], files[1])
		}
		if len(files) == 1 {
			return files[0], nil
		}
	}
	return "", nil
}

// isFile refuses devices and pipes too: opening one could wait for ever.
func (l *Loader) isFile(path string) bool {
	return l.exists.get(path, func() bool {
		info, err := fs.Stat(l.fsys, path)
		return err == nil && info.Mode().IsRegular()
	})
}

// inAnyCase lists the paths that differ from name only in letter case, keeping the longest start of name that exists.
func (l *Loader) inAnyCase(name string) (matches []string) {
	parent, base := path.Dir(name), path.Base(name)
	if parent == name || base == ".." {
		return nil
	}
	folders := []string{parent}
	if l.list(parent) == nil {
		folders = l.inAnyCase(parent)
	}
	for _, folder := range folders {
		for _, entry := range l.list(folder) {
			if strings.EqualFold(entry.Name(), base) {
				matches = append(matches, path.Join(folder, entry.Name()))
			}
		}
	}
	return matches
}

func (l *Loader) list(folder string) []fs.DirEntry {
	return l.folders.get(folder, func() []fs.DirEntry {
		entries, _ := fs.ReadDir(l.fsys, folder) // a folder that cannot be listed holds no match
		return entries
	})
}

// IsAbsolute reports whether a path starts at a root or a drive, as any system writes them.
func IsAbsolute(name string) bool {
	return name != "" && (name[0] == '/' || name[0] == '\\') || len(name) > 2 && name[1] == ':' && (name[2] == '/' || name[2] == '\\')
}

// Clean returns the shortest form of a path, with slashes for its backslashes.
func Clean(name string) string {
	name = strings.ReplaceAll(name, `\`, "/")
	if runtime.GOOS == "windows" && strings.HasPrefix(name, "//") {
		return "/" + path.Clean(name)
	}
	return path.Clean(name)
}

// Join returns the clean path of name as seen from folder.
func Join(folder, name string) string {
	if folder == "" || IsAbsolute(name) {
		return Clean(name)
	}
	return Clean(folder + "/" + name)
}

// Folder returns the folder that holds a file.
func Folder(file string) string { return Clean(file[:strings.LastIndexAny(file, `/\`)+1]) }
