package main

import (
	"slices"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/source"
)

// lines converts between byte offsets and the protocol's positions, whose columns count units of UTF-16.
type lines struct {
	text   string
	starts []int
}

// linesOf takes "\n", "\r\n" and "\r" as the ends of lines, as the protocol and the compiler both do.
func linesOf(text string) *lines {
	l := &lines{text: text, starts: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && (i+1 == len(text) || text[i+1] != '\n') {
			l.starts = append(l.starts, i+1)
		}
	}
	return l
}

// offset takes a position beyond the end of its line, or of the text, for that end.
func (l *lines) offset(p protocol.Position) int {
	if int64(p.Line) >= int64(len(l.starts)) {
		return len(l.text)
	}
	start, units := l.starts[p.Line], uint32(0)
	for i, r := range l.text[start:] {
		if units >= p.Character || r == '\n' || r == '\r' {
			return start + i
		}
		units += uint32(utf16.RuneLen(r))
	}
	return len(l.text)
}

func (l *lines) position(offset int) protocol.Position {
	line, isStart := slices.BinarySearch(l.starts, offset)
	if !isStart {
		line--
	}
	return protocol.Position{Line: uint32(line), Character: unitsIn(l.text[l.starts[line]:offset])}
}

func unitsIn(text string) (units uint32) {
	for _, r := range text {
		units += uint32(utf16.RuneLen(r))
	}
	return units
}

// places converts the spans of one answer.
type places struct {
	uriOf  func(path string) uri.URI
	byFile map[*source.File]*lines
}

func (s *server) places() places { return places{s.uriOf, map[*source.File]*lines{}} }

func (p places) lines(file *source.File) *lines {
	if p.byFile[file] == nil {
		p.byFile[file] = linesOf(file.Text)
	}
	return p.byFile[file]
}

func (p places) rangeOf(span analysis.Span) protocol.Range {
	l := p.lines(span.File)
	return protocol.Range{Start: l.position(span.Start), End: l.position(span.End)}
}

func (p places) locationOf(span analysis.Span) protocol.Location {
	return protocol.Location{URI: p.uriOf(span.File.Path), Range: p.rangeOf(span)}
}

// editOf replaces each span with the same text.
func (p places) editOf(text string, spans ...analysis.Span) *protocol.WorkspaceEdit {
	changes := map[uri.URI][]protocol.TextEdit{}
	for _, span := range spans {
		at := p.locationOf(span)
		changes[at.URI] = append(changes[at.URI], protocol.TextEdit{Range: at.Range, NewText: text})
	}
	return &protocol.WorkspaceEdit{Changes: changes}
}
