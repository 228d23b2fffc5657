package source

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unique"

	"github.com/hlslc/hlslc/internal/spell"
)

// A Search is the name of an include, with the folders in which to look for it.
type Search struct {
	Name    string   `json:"name"`
	Folders []string `json:"folders"` // as Clean gives them; searches may share the list

	folders unique.Handle[string] // all of Folders, if Prepare was called
}

// Prepare makes ID cheap for this search, and for copies of it that get another Name.
func (s *Search) Prepare() { s.folders = unique.Make(strings.Join(s.Folders, "\x00")) }

// A SearchID is the same for equal searches, and only for them.
type SearchID struct {
	name    string
	folders unique.Handle[string]
}

// ID returns the search as a value that can be compared.
func (s Search) ID() SearchID {
	if s.folders == (unique.Handle[string]{}) {
		s.Prepare()
	}
	return SearchID{s.Name, s.folders}
}

// Find returns the path of the first file that matches, or "". Only if no folder has the name in this
// letter case does it try the others, as Windows would. It is an error if two files could then be meant.
func (l *Loader) Find(s Search) (string, error) {
	return l.searches.get(s.ID(), func() (string, error) { return l.find(s) })
}

func (l *Loader) find(s Search) (string, error) {
	if IsAbsolute(s.Name) {
		s.Folders = []string{""}
	}
	name := Clean(s.Name)
	for _, folder := range s.Folders {
		if candidate := joinClean(folder, name); l.isFile(candidate) {
			return candidate, nil
		}
	}
	for _, folder := range s.Folders {
		files := l.inAnyCase(joinClean(folder, name))
		files = slices.DeleteFunc(files, func(match string) bool { return !l.isFile(match) })
		if len(files) > 1 {
			return "", fmt.Errorf("it could be '%s' or '%s', which differ only in letter case", files[0], files[1])
		}
		if len(files) == 1 {
			return files[0], nil
		}
	}
	return "", nil
}

// joinClean is Join for clean paths. Most need no more cleaning, which costs as much as asking the system.
func joinClean(folder, name string) string {
	if folder == "" || folder == "." || strings.HasSuffix(folder, "/") || strings.HasPrefix(name, ".") {
		return Join(folder, name)
	}
	return folder + "/" + name
}

// isFile refuses devices and pipes too: opening one could wait for ever.
func (l *Loader) isFile(path string) bool {
	isRegular, _ := l.exists.get(path, func() (bool, error) {
		info, err := fs.Stat(l.fsys, path)
		return err == nil && info.Mode().IsRegular(), nil
	})
	return isRegular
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

// list gives nothing for a folder that cannot be listed.
func (l *Loader) list(folder string) []fs.DirEntry {
	entries, _ := l.folders.get(folder, func() ([]fs.DirEntry, error) { return fs.ReadDir(l.fsys, folder) })
	return entries
}

// Nearest returns a name that the search would have found and that its own may be a misspelling of,
// or "". It does not offer the includer.
func (l *Loader) Nearest(s Search, includer *File) string {
	if IsAbsolute(s.Name) {
		return ""
	}
	parts := strings.Split(Clean(s.Name), "/")
	for _, folder := range s.Folders {
		name := ""
		for i, part := range parts {
			if part != ".." {
				part = l.nearestEntry(Join(folder, name), part, i < len(parts)-1, Clean(includer.Path))
			}
			if part == "" {
				name = ""
				break
			}
			name = path.Join(name, part)
		}
		if name != "" && l.isFile(Join(folder, name)) {
			return name
		}
	}
	return ""
}

// nearestEntry compares names without their extensions, which would make all short names look alike.
func (l *Loader) nearestEntry(folder, name string, wantFolder bool, except string) string {
	stem := func(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
	var stems []string
	names := map[string]string{} // by stem
	for _, entry := range l.list(folder) {
		other := entry.Name()
		if entry.IsDir() != wantFolder || Join(folder, other) == except {
			continue
		}
		// Of two extensions, ".hlsli" may stand for ".hlsl", but ".png" does not.
		extension, wanted := strings.ToLower(path.Ext(other)), strings.ToLower(path.Ext(name))
		if extension == wanted || names[stem(other)] == "" && isHeaderExtension(extension) {
			stems = append(stems, stem(other))
			names[stem(other)] = other
		}
	}
	return names[spell.Nearest(stem(name), slices.Values(stems))]
}

func isHeaderExtension(extension string) bool {
	return slices.Contains([]string{".h", ".hlsl", ".hlsli", ".fx", ".fxh", ".inc"}, extension)
}
