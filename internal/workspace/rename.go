package workspace

import (
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/diag"
)

// A finding is the occurrences of a symbol in one file, and the snapshot that shows them.
type finding struct {
	snapshot    *analysis.Snapshot
	occurrences []analysis.Occurrence
}

// search looks for a symbol in every file that is ever compiled with one of its declarations.
func (w *Workspace) search(ctx context.Context, view View, symbol *analysis.Symbol) (found []finding, err error) {
	names := []string{view.File.Path}
	for _, file := range view.Files() {
		names = append(names, file.Path)
	}
	for _, place := range symbol.Places {
		if p := w.projectOf(place.Path); !symbol.IsLocal {
			p.includers = nil // the open files may have gained includes
			p.link(w.read)
			names = append(names, p.relatives(place.Path)...)
		}
	}
	slices.Sort(names)
	units := map[string]*unit{}
	wholes := map[*analysis.Snapshot]*analysis.Snapshot{}
	for _, name := range slices.Compact(names) {
		snapshot := view.Snapshot
		if snapshot.File(name) == nil {
			if !strings.Contains(w.read(name), symbol.Name) {
				continue
			}
			u := w.unitOf(ctx, name, units)
			if wholes[u.snapshot] == nil {
				wholes[u.snapshot] = u.snapshot.Whole(ctx)
			}
			snapshot = wholes[u.snapshot]
		}
		if err := ctx.Err(); err != nil {
			w.Reset() // the unit of a document may be cut short
			return nil, err
		}
		if file := snapshot.File(name); strings.Contains(file.Text, symbol.Name) {
			found = append(found, finding{snapshot, snapshot.Occurrences(file, symbol)})
		}
	}
	return found, nil
}

// References lists where the name at an offset of a document is mentioned, in all the project.
func (w *Workspace) References(ctx context.Context, view View, offset int) (list []analysis.Occurrence, err error) {
	view.Snapshot = view.Whole(ctx)
	symbol, _ := view.SymbolAt(view.File, offset)
	if symbol == nil {
		return nil, nil
	}
	found, err := w.search(ctx, view, symbol)
	for _, f := range found {
		list = append(list, f.occurrences...)
	}
	return slices.DeleteFunc(list, func(o analysis.Occurrence) bool { return o.IsDoubtful }), err
}

// Rename returns the spans to replace with a new name. It refuses unless it is sure that the program stays the same.
func (w *Workspace) Rename(ctx context.Context, view View, offset int, name string) ([]analysis.Span, error) {
	view.Snapshot = view.Whole(ctx)
	symbol, clicked := view.SymbolAt(view.File, offset)
	if symbol == nil {
		return nil, errors.New("there is no declared name here")
	}
	if name == symbol.Name {
		return nil, nil
	}
	if err := errors.Join(symbol.Renamable(), view.CheckName(name)); err != nil {
		return nil, err
	}
	found, err := w.search(ctx, view, symbol)
	if err != nil {
		return nil, err
	}
	r := renaming{name: name, files: w.files, offsets: map[string][]int{}}
	var spans []analysis.Span
	var snapshots []*analysis.Snapshot
	for _, f := range found {
		for _, o := range f.occurrences {
			if o.IsDoubtful {
				return nil, fmt.Errorf("cannot tell whether %s means this '%s'", describe(o.Span), symbol.Name)
			}
			spans = append(spans, o.Span)
		}
		r.apply(f.occurrences)
		if f.snapshot != view.Snapshot && !slices.Contains(snapshots, f.snapshot) && len(f.occurrences) > 0 {
			snapshots = append(snapshots, f.snapshot)
		}
	}
	return spans, r.verify(ctx, append([]*analysis.Snapshot{view.Snapshot}, snapshots...), found, clicked)
}

func describe(span analysis.Span) string {
	line := 1 + strings.Count(span.File.Text[:span.Start], "\n")
	return fmt.Sprintf("line %d of %s", line, path.Base(span.File.Path))
}

// A renaming is the files as they would be with a new name.
type renaming struct {
	name    string
	files   overlay
	offsets map[string][]int // of the new name, by path
}

// apply takes the occurrences of one file.
func (r *renaming) apply(occurrences []analysis.Occurrence) {
	if len(occurrences) == 0 {
		return
	}
	file, end := occurrences[0].File, 0
	slices.SortFunc(occurrences, func(a, b analysis.Occurrence) int { return a.Start - b.Start })
	var text []byte
	for _, o := range occurrences {
		text = append(text, file.Text[end:o.Start]...)
		r.offsets[file.Path] = append(r.offsets[file.Path], len(text))
		text, end = append(text, r.name...), o.End
	}
	r.files = r.files.with(file.Path, append(text, file.Text[end:]...))
}

// verify checks the changed files. They must have no more errors, and the symbol must have the same
// occurrences: fewer if another declaration now hides it, and more if it now hides another.
func (r *renaming) verify(
	ctx context.Context, snapshots []*analysis.Snapshot, found []finding, clicked analysis.Span,
) error {
	var symbol *analysis.Symbol
	for _, before := range snapshots {
		config := before.Config
		config.Files, config.Focus = r.files, nil
		after := analysis.Analyze(ctx, config)
		if err := ctx.Err(); err != nil {
			return err
		}
		if added := newError(before, after); added != nil {
			return fmt.Errorf("the new name would cause an error on %s: %s", describe(added.Span), added.Message)
		}
		if symbol == nil {
			symbol = r.symbolAfter(after, found, clicked)
		}
		for _, file := range after.Files() {
			isJudgedElsewhere := slices.ContainsFunc(found, func(f finding) bool {
				return f.snapshot != before && len(f.occurrences) > 0 && f.occurrences[0].File.Path == file.Path
			})
			if isJudgedElsewhere || !strings.Contains(file.Text, r.name) {
				continue
			}
			if symbol == nil || !slices.Equal(sureOffsets(after.Occurrences(file, symbol)), r.offsets[file.Path]) {
				return fmt.Errorf("'%s' would be mistaken for another of that name in %s", r.name, path.Base(file.Path))
			}
		}
	}
	return nil
}

// symbolAfter finds the symbol again, by the mention at which it was asked for.
func (r *renaming) symbolAfter(after *analysis.Snapshot, found []finding, clicked analysis.Span) *analysis.Symbol {
	for _, f := range found {
		if i := slices.IndexFunc(f.occurrences, func(o analysis.Occurrence) bool { return o.Span == clicked }); i >= 0 {
			symbol, _ := after.SymbolAt(after.File(clicked.File.Path), r.offsets[clicked.File.Path][i])
			return symbol
		}
	}
	return nil
}

func sureOffsets(occurrences []analysis.Occurrence) (offsets []int) {
	for _, o := range occurrences {
		if !o.IsDoubtful {
			offsets = append(offsets, o.Start)
		}
	}
	slices.Sort(offsets)
	return offsets
}

// newError returns an error that a snapshot has beyond those of another, or nil.
func newError(before, after *analysis.Snapshot) *analysis.Diagnostic {
	counts := map[diag.Code]int{}
	for _, d := range before.Diagnostics() {
		if d.Severity == diag.Error {
			counts[d.Code]++
		}
	}
	for _, d := range after.Diagnostics() {
		if d.Severity == diag.Error {
			counts[d.Code]--
			if counts[d.Code] < 0 {
				return &d
			}
		}
	}
	return nil
}
