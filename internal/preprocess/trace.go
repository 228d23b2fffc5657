package preprocess

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A Trace is what an editor shows and the tokens forget. A run fills the one in its Options, if there is one.
// Such a run also goes on after a missing include and after #error, since the rest of the text still needs its names.
//
// Comments are the same however a file is read, so they come from scan.Comments, for the files that are wanted.
type Trace struct {
	Macros     []MacroDefinition
	MacroUses  []MacroUse
	Skipped    []source.Range // from the end of a directive to the "#" of the one that ends the skipping
	Inclusions []Inclusion
}

// A MacroDefinition is one #define that took effect.
type MacroDefinition struct {
	Name          string
	Range         source.Range // from the name to the end of the directive
	HasParameters bool
}

// A MacroUse is an expansion of a macro, or its name in #ifdef, #ifndef, #undef or defined().
type MacroUse struct {
	Pos        source.Pos
	Definition source.Pos // the start of a MacroDefinition
}

// An Inclusion is one #include that was obeyed.
type Inclusion struct {
	Pos  source.Pos // of the opening quote
	Name string
	File *source.File // nil if it was not found
}

func (p *preprocessor) traceDefinition(name scan.Token, m *macro) {
	if t := p.options.Trace; t != nil {
		text := source.Range{Start: name.Pos, End: p.scanner.Pos()}
		t.Macros = append(t.Macros, MacroDefinition{p.text(name), text, m.kind != objectLike})
	}
}

func (p *preprocessor) traceUse(name scan.Token) {
	if t := p.options.Trace; t != nil && p.macro(name.Name) != nil {
		t.MacroUses = append(t.MacroUses, MacroUse{name.Pos, p.macro(name.Name).name.Start})
	}
}

func (p *preprocessor) traceSkipped(start, end source.Pos) {
	if t := p.options.Trace; t != nil {
		t.Skipped = append(t.Skipped, source.Range{Start: start, End: end})
	}
}

func (p *preprocessor) traceInclusion(pos source.Pos, name string, file *source.File) {
	if t := p.options.Trace; t != nil {
		t.Inclusions = append(t.Inclusions, Inclusion{pos, name, file})
	}
}

// haltf reports an error that ends a compilation, but not a traced run.
func (p *preprocessor) haltf(pos source.Pos, code diag.Code, format string, args ...any) {
	if p.options.Trace == nil {
		p.fatalf(pos, code, format, args...)
	}
	p.errorf(pos, code, format, args...)
}
