package preprocess

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// An input is a file being read.
type input struct {
	scanner    scan.Scanner
	file       *source.File
	label      source.Label
	firstToken source.Pos
	outer      int // how many conditionals were open when the file was entered
	playback   playback
}

// A header is what is known about a file that was included before.
type header struct {
	guard scan.Name // while this macro is defined the file is empty
	once  bool
}

// open starts to read a file, at positions above all so far.
func (p *preprocessor) open(file *source.File, from source.Pos) {
	if len(file.Text) > source.MaxFileSize {
		p.fatalf(from, diag.LimitReached, "cannot read '%s': %v", file.Path, source.ErrTooLarge)
	}
	p.usage.text += len(file.Text)
	if p.usage.text > maxText {
		p.fatalf(from, diag.LimitReached, "the included text exceeds the limit of %d MB", maxText>>20)
	}
	p.input = input{
		scanner: scan.New(file.Text, p.scanner.Pos()+1, p.Names, p.scanner.Mode|p.mode),
		file:    file, label: source.Label{Name: file.Path}, outer: len(p.conditionals),
	}
	ahead := p.scanner
	p.firstToken = ahead.Next().Pos
	p.relabel()
}

// relabel gives the rest of the file the current label.
func (p *preprocessor) relabel() { p.Set.Open(p.scanner.Pos(), p.file, p.scanner.Offset(), p.label) }

// fromFile returns the next token of the text that is no part of a directive and is not skipped.
func (p *preprocessor) fromFile() scan.Token {
	if p.inDirective {
		return p.scanner.NextOnLine()
	}
	for {
		t := p.scanner.Next()
		switch {
		case t.Kind == scan.Hash && t.Flags&scan.LineStart != 0:
			p.directive(t)
		case t.Kind != scan.EOF || !p.leaveFile():
			return t
		}
	}
}

// leaveFile checks the end of a file and goes back to its includer, if it has one.
func (p *preprocessor) leaveFile() bool {
	if pos := p.scanner.OpenComment; pos != source.NoPos {
		p.scanner.OpenComment = source.NoPos
		p.mistakef(pos, diag.OpenComment, "this comment has no closing */")
	}
	for _, c := range p.conditionals[p.outer:] {
		p.mistakef(c.pos, diag.OpenConditional, "this conditional has no #endif before the end of its file")
	}
	p.conditionals = p.conditionals[:p.outer]
	if len(p.includers) == 0 {
		return false
	}
	p.closeIncluded()
	left := p.scanner
	p.input = p.includers[len(p.includers)-1]
	p.includers = p.includers[:len(p.includers)-1]
	p.scanner.Base += left.Pos() + 1 - p.scanner.Pos()
	p.scanner.Mode = left.Mode
	p.relabel()
	return true
}

func (p *preprocessor) include(directive scan.Token) {
	name, angled, pos, ok := p.includeName()
	if !ok {
		p.errorf(directive.Pos, diag.DirectiveSyntax, `#include needs a "file" or a <file>`)
		return
	}
	p.endOfDirective("include")
	p.usage.inclusions++
	if p.usage.inclusions > maxInclusions {
		p.fatalf(pos, diag.LimitReached, "the includes exceed the limit of %d", maxInclusions)
	}
	file := p.findInclude(name, angled, pos)
	p.traceInclusion(pos, name, file)
	if file == nil {
		return
	}
	p.Includes = append(p.Includes, Include{name, file.Path})
	h := p.header(file)
	if h.once || p.macro(h.guard) != nil {
		p.closeIncluded()
		return
	}
	if len(p.includers) == maxIncludeDepth {
		p.fatalf(pos, diag.IncludeTooDeep,
			"includes nest deeper than the limit of %d; does '%s' include itself?", maxIncludeDepth, name)
	}
	p.includers = append(p.includers, p.input)
	p.open(file, pos)
	p.loadTape()
}

// includeName reads the name as it is written, since a backslash in it is no escape, or else from macros.
func (p *preprocessor) includeName() (name string, angled bool, pos source.Pos, ok bool) {
	opener := p.scanner.Peek()
	pos = p.scanner.Pos()
	switch opener {
	case '"':
		name, ok = p.scanner.Enclosed('"')
		return name, false, pos, ok && name != ""
	case '<':
		name, ok = p.scanner.Enclosed('>')
		return name, true, pos, ok && name != ""
	}
	name, angled, ok = splitIncludeName(p.spell(p.restOfLine(true)))
	return name, angled, pos, ok
}

// splitIncludeName takes the quotes or angle brackets off a name.
func splitIncludeName(text string) (name string, angled, ok bool) {
	if len(text) < 3 {
		return "", false, false
	}
	ends := text[:1] + text[len(text)-1:]
	return text[1 : len(text)-1], ends == "<>", ends == "<>" || ends == `""`
}

// header returns the record of a file.
func (p *preprocessor) header(file *source.File) *header {
	h := p.headers[file]
	if h == nil {
		if p.headers == nil {
			p.headers = map[*source.File]*header{}
		}
		h = &header{once: slices.ContainsFunc(p.once[len(file.Text)], file.Same)}
		p.headers[file] = h
	}
	return h
}

func (p *preprocessor) pragmaOnce() {
	p.header(p.file).once = true
	if p.once == nil {
		p.once = map[int][]*source.File{}
	}
	p.once[len(p.file.Text)] = append(p.once[len(p.file.Text)], p.file)
}
