package analysis

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/source"
)

// A nameInfo is what the front end made of one written name.
type nameInfo struct {
	// objects has several where a macro's body or a template was checked more than once.
	objects      []*check.Object
	macro        *preprocess.MacroDefinition
	isDefinition bool
}

// nameAt returns what the front end knows of token i, or nil.
func (s *Snapshot) nameAt(t *text, i int) *nameInfo {
	if t.names == nil {
		s.indexNames(t)
	}
	return t.names[t.at(i).start]
}

func (s *Snapshot) indexNames(t *text) {
	t.names = map[int]*nameInfo{}
	// entry returns nil for a name of another file, and for one that ## made from the word at its position.
	entry := func(pos source.Pos, name string) *nameInfo {
		file, offset := s.set.Offset(s.set.Written(pos))
		if file != t.file || wordAt(file.Text, offset) != name {
			return nil
		}
		if t.names[offset] == nil {
			t.names[offset] = &nameInfo{}
		}
		return t.names[offset]
	}
	addObjects := func(mentions []check.Mention, areDefinitions bool) {
		for _, m := range mentions {
			if n := entry(m.Pos, m.Object.Name); n != nil {
				n.isDefinition = n.isDefinition || areDefinitions
				n.add(m.Object)
			}
		}
	}
	addObjects(s.info.Defs, true)
	addObjects(s.info.Uses, false)

	macros := make(map[source.Pos]*preprocess.MacroDefinition, len(s.trace.Macros))
	for i := range s.trace.Macros {
		m := &s.trace.Macros[i]
		macros[m.Range.Start] = m
		if n := entry(m.Range.Start, m.Name); n != nil {
			n.macro, n.isDefinition = m, true
		}
	}
	for _, use := range s.trace.MacroUses {
		if m := macros[use.Definition]; m != nil {
			if n := entry(use.Pos, m.Name); n != nil && n.macro == nil {
				n.macro = m
			}
		}
	}
}

func (n *nameInfo) add(o *check.Object) {
	if !slices.ContainsFunc(n.objects, func(known *check.Object) bool { return known.Pos == o.Pos }) {
		n.objects = append(n.objects, o)
	}
}

// macroNamed returns the last definition of a macro before a position, or failing that the first after it, or nil.
func (s *Snapshot) macroNamed(name string, pos source.Pos) (found *preprocess.MacroDefinition) {
	for i := range s.trace.Macros {
		if m := &s.trace.Macros[i]; m.Name == name && (found == nil || m.Range.Start <= pos) {
			found = m
		}
	}
	return found
}

// macroAt returns the macro that token i names, or nil.
func (s *Snapshot) macroAt(t *text, i int) *preprocess.MacroDefinition {
	if n := s.nameAt(t, i); n != nil {
		return n.macro
	}
	if t.isMacroParameter(i) {
		return nil
	}
	return s.macroNamed(t.at(i).text, s.set.Pos(t.file, t.at(i).start))
}

// Inactive returns the whole lines of a file that conditionals skip.
func (s *Snapshot) Inactive(file *source.File) (spans []Span) {
	for _, r := range s.trace.Skipped {
		span, ok := s.span(r)
		// A header that is read again, and then skipped by its guard, shows its first reading.
		if !ok || span.File != file || s.set.Pos(file, span.Start) != r.Start {
			continue
		}
		start := lineEnd(file.Text, span.Start) + 1
		end := span.End
		if strings.HasPrefix(file.Text[end:], "#") {
			end = lineStart(file.Text, end) - 1
		}
		if start < end {
			spans = append(spans, Span{file, start, end})
		}
	}
	return spans
}

func holds(spans []Span, offset int) bool {
	return slices.ContainsFunc(spans, func(s Span) bool { return s.Start <= offset && offset < s.End })
}

// Definition returns where the name or the include at an offset is defined.
func (s *Snapshot) Definition(file *source.File, offset int) (spans []Span) {
	t := s.text(file)
	i := t.under(offset)
	if included := s.includedAt(t, i); included != nil {
		return []Span{{File: included}}
	}
	add := func(pos source.Pos, name string) {
		if span, _ := s.spelling(pos, name); span.File != nil && !isPredefined(span.File) {
			spans = append(spans, span)
		}
	}
	if m := s.macroAt(t, i); m != nil {
		add(m.Range.Start, m.Name)
		return spans
	}
	for _, o := range s.objectsAt(t, i) {
		add(o.Pos, o.Name)
	}
	return spans
}

// includedAt returns the file that the #include around token i found, or nil.
func (s *Snapshot) includedAt(t *text, i int) *source.File {
	if t.directive(i) != "include" {
		return nil
	}
	name := t.at(t.at(i).hash + 2)
	for _, in := range s.trace.Inclusions {
		if file, offset := s.set.Offset(in.Pos); file == t.file && offset == name.start {
			return in.File
		}
	}
	return nil
}
