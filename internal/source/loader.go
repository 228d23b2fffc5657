package source

import (
	"errors"
	"io"
	"io/fs"
	"sync"

	"github.com/hlslc/hlslc/internal/disk"
)

// MaxFileSize is the limit on one source file, in bytes.
const MaxFileSize = 32 << 20

// ErrTooLarge is the error for a file above MaxFileSize.
var ErrTooLarge = errors.New("the file is larger than the limit of 32 MB")

// A Loader finds and reads files, each at most once until it is told to forget them. Many goroutines may share it.
type Loader struct {
	fsys     fs.FS
	files    memo[string, *File]
	exists   memo[string, bool]
	folders  memo[string, []fs.DirEntry]
	searches memo[SearchID, string]
}

// A memo keeps the answer for each key. Those who ask while an answer is being found wait for it,
// but a slow read holds up no other key.
type memo[K comparable, T any] struct {
	mutex   sync.Mutex
	answers map[K]*answer[T]
}

type answer[T any] struct {
	mutex sync.Mutex
	found bool
	value T
	err   error
}

func (m *memo[K, T]) get(key K, find func() (T, error)) (T, error) {
	m.mutex.Lock()
	a := m.answers[key]
	if a == nil {
		if m.answers == nil {
			m.answers = map[K]*answer[T]{}
		}
		a = new(answer[T])
		m.answers[key] = a
	}
	m.mutex.Unlock()

	a.mutex.Lock()
	defer a.mutex.Unlock()
	if !a.found {
		a.value, a.err = find()
		a.found = true
	}
	return a.value, a.err
}

func (m *memo[K, T]) forget(matches func(key K) bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for key := range m.answers {
		if matches(key) {
			delete(m.answers, key)
		}
	}
}

// NewLoader returns a loader that reads nothing but fsys. Nil stands for the operating system's files.
func NewLoader(fsys fs.FS) *Loader {
	if fsys == nil {
		fsys = disk.FS{}
	}
	return &Loader{fsys: fsys}
}

// Forget is for a file that has changed, appeared or gone. The next Read reads it again, and
// searches start afresh, since it may now hide another. Other files stay as they were read.
func (l *Loader) Forget(path string) {
	path = Clean(path)
	all := func(string) bool { return true }
	l.files.forget(func(known string) bool { return Clean(known) == path })
	l.exists.forget(all)
	l.folders.forget(all)
	l.searches.forget(func(SearchID) bool { return true })
}

// Read returns the file at exactly this path.
func (l *Loader) Read(path string) (*File, error) {
	return l.files.get(path, func() (*File, error) { return l.read(path) })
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
