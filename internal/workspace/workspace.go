// Package workspace holds the files that an editor has open, and works out how each of them is compiled:
// through which main file, in which permutation and dialect, and with which include folders.
//
// It needs no configuration. What a shaders.cfg or the Settings do not say is guessed from the files around.
// Paths are clean and absolute, with slashes; text that is in no file has any other name.
package workspace

import (
	"context"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/source"
)

// A Workspace serves one goroutine at a time, except where a method says otherwise.
type Workspace struct {
	roots    []string
	settings Settings
	files    overlay
	disk     *diskCache // that of files, which never changes

	documents map[string]*unit       // by the path of each open file; nil until it is chosen
	picks     map[string]Permutation // the user's choices, by the path of the document and of the main file
	projects  map[string]*project    // by root
}

// New returns a workspace without folders or documents.
func New() *Workspace {
	disk := &diskCache{}
	return &Workspace{
		files:     overlay{disk: disk},
		disk:      disk,
		documents: map[string]*unit{},
		picks:     map[string]Permutation{},
		projects:  map[string]*project{},
	}
}

// SetRoots names the folders that the editor has open.
func (w *Workspace) SetRoots(roots []string) {
	w.roots = roots
	w.Reset()
}

// SetSettings takes settings that are valid.
func (w *Workspace) SetSettings(settings Settings) {
	w.settings = settings
	w.Reset()
}

// Reset forgets all that was worked out.
func (w *Workspace) Reset() {
	clear(w.projects)
	for name := range w.documents {
		w.documents[name] = nil
	}
}

// HasDiskChanged reports whether a file that was read or sought is no longer as it was, which calls for a Reset.
// It may run beside any other method.
func (w *Workspace) HasDiskChanged() bool { return w.disk.refresh() }

func isConfig(name string) bool { return strings.EqualFold(path.Base(name), ConfigName) }

// SetText opens a document, or gives it a new text.
func (w *Workspace) SetText(name, text string) {
	_, wasOpen := w.files.texts[name]
	w.files = w.files.with(name, append([]byte{}, text...))
	if !wasOpen && !isConfig(name) {
		w.documents[name] = nil
	}
	w.invalidate(name, !wasOpen)
}

// Close goes back to what is on disk.
func (w *Workspace) Close(name string) {
	w.files = w.files.with(name, nil)
	delete(w.documents, name)
	w.disk.forget(name)
	w.invalidate(name, true)
}

// Saved notes that a file was written. The project is read again, since it may now have other files and includes.
func (w *Workspace) Saved(name string) {
	w.disk.forget(name)
	w.invalidate(name, true)
}

// invalidate drops what depends on the text of a file, and if asked, on which files there are.
func (w *Workspace) invalidate(name string, affectsProject bool) {
	if isConfig(name) {
		w.Reset()
	}
	if affectsProject {
		clear(w.projects)
	}
	for document, u := range w.documents {
		switch {
		case u == nil || u.snapshot == nil:
		case affectsProject && u.main == document && analysis.IsHeader(document):
			w.documents[document] = nil // it may have an includer now
		case u.snapshot.File(name) != nil || affectsProject && len(u.snapshot.MissingIncludes()) > 0:
			u.snapshot = nil
		}
	}
}

// Documents lists the open files that hold HLSL.
func (w *Workspace) Documents() []string { return slices.Sorted(maps.Keys(w.documents)) }

// A View is a file, as one compilation reads it.
type View struct {
	*analysis.Snapshot
	File        *source.File
	Permutation string // the label of that compilation
}

// View returns the current state of an open document.
func (w *Workspace) View(ctx context.Context, name string) (View, error) {
	u, isOpen := w.documents[name]
	if !isOpen {
		return View{}, fmt.Errorf("'%s' is no open shader", name)
	}
	if u == nil || w.analyze(ctx, u).File(name) == nil {
		u = w.unitOf(ctx, name, nil)
	}
	if err := ctx.Err(); err != nil {
		w.documents[name], u.snapshot = nil, nil
		return View{}, err
	}
	w.documents[name] = u
	return View{u.snapshot, u.snapshot.File(name), u.Label}, nil
}

// maxTrials bounds the search for a permutation that reads a header, which may stand under a rare #if.
const maxTrials = 12

// unitOf chooses the compilation through which a file is seen, and analyses it. Units that are not at hand,
// as those of documents are, go into the given map, if there is one, to be used again.
func (w *Workspace) unitOf(ctx context.Context, name string, known map[string]*unit) *unit {
	p := w.projectOf(name)
	get := func(permutation Permutation) *unit {
		for _, u := range w.documents {
			if u != nil && u.main == permutation.main && u.Label == permutation.Label {
				return u
			}
		}
		key := permutation.main + "\x00" + permutation.Label
		u := known[key]
		if u == nil {
			u = w.newUnit(ctx, p, permutation)
		}
		if known != nil {
			known[key] = u
		}
		return u
	}
	alone := w.preferred(p, name)
	if _, isPicked := w.picks[name]; isPicked || p.jobs[name] != nil {
		if u := get(alone); w.analyze(ctx, u).File(name) != nil {
			return u
		}
		alone = p.permutationsOf(name)[0]
	}
	if analysis.IsShader(name) && !analysis.IsHeader(name) {
		// Many projects give their headers the extension of shaders, so only an entry point makes a main file.
		if u := get(alone); len(w.analyze(ctx, u).Entries()) > 0 {
			return u
		}
	}
	for _, permutation := range w.trials(p, name) {
		if u := get(permutation); w.analyze(ctx, u).File(name) != nil {
			return u
		}
	}
	u := get(alone)
	w.analyze(ctx, u)
	return u
}

// preferred returns the user's choice for a file, if the project still has it, and otherwise its first permutation.
func (w *Workspace) preferred(p *project, name string) Permutation {
	if pick, isPicked := w.picks[name]; isPicked {
		for _, permutation := range p.permutationsOf(pick.main) {
			if permutation.Label == pick.Label {
				return permutation
			}
		}
	}
	return p.permutationsOf(name)[0]
}

// trials lists the compilations that may read a header: one of each includer, and then the others of the first.
func (w *Workspace) trials(p *project, header string) (list []Permutation) {
	mains := slices.DeleteFunc(w.mainFilesOf(p, header), func(main string) bool { return main == header })
	for _, main := range mains[:min(len(mains), maxTrials)] {
		list = append(list, w.preferred(p, main))
	}
	if len(mains) > 0 {
		// The permutations with the most macros tend to include the most.
		others := p.permutationsOf(mains[0])
		slices.SortStableFunc(others, func(a, b Permutation) int { return len(b.Label) - len(a.Label) })
		list = append(list, others...)
	}
	return list[:min(len(list), maxTrials)]
}

// Permutations lists the compilations through which a document may be seen.
func (w *Workspace) Permutations(name string) (list []Permutation) {
	p := w.projectOf(name)
	for _, main := range w.mainFilesOf(p, name) {
		list = append(list, p.permutationsOf(main)...)
	}
	return list
}

// Pick chooses one of the Permutations of a document, for it and for all others with the same main file.
func (w *Workspace) Pick(ctx context.Context, name, label string) error {
	list := w.Permutations(name)
	i := slices.IndexFunc(list, func(p Permutation) bool { return p.Label == label })
	if i < 0 {
		return fmt.Errorf("there is no permutation '%s'", label)
	}
	pick := list[i]
	u := w.newUnit(ctx, w.projectOf(name), pick)
	if u.snapshot.File(name) == nil {
		return fmt.Errorf("'%s' does not include %s", label, path.Base(name))
	}
	w.picks[name], w.picks[pick.main] = pick, pick
	for document, old := range w.documents {
		if document == name || old != nil && old.main == pick.main {
			w.documents[document] = u
		}
	}
	return nil
}

// ConfigProblems lists the mistakes in the configurations of the documents' projects.
func (w *Workspace) ConfigProblems() (list []analysis.Diagnostic) {
	seen := map[*project]bool{}
	for _, name := range slices.Sorted(maps.Keys(w.files.texts)) {
		if p := w.projectOf(name); !seen[p] {
			seen[p] = true
			list = append(list, p.problems...)
		}
	}
	return list
}
