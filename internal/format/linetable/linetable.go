// Package linetable holds the debug data of DXBC and Direct3D 9 code: the source, and the line of each instruction.
package linetable

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/source"
)

// A Table leads from instructions to source lines.
type Table struct {
	Entry  string  // the name of the entry point
	Files  []File  // the one that was compiled comes first
	Places []Place // one for each instruction of the code, declarations included
}

// A File is one source file.
type File struct {
	Name string
	Text string // empty if the code does not carry it
}

// A Place is a line of one of the Files. Lines and columns count from 1, so the zero Place is none.
type Place struct{ File, Line, Column int }

// New makes the table of instructions that have the given positions. What a macro expands to is
// placed where the macro is used. A #line directive is not followed, since the table holds the text as it was read.
func New(sources *source.Set, entry string, positions []source.Pos) *Table {
	t := &Table{Entry: entry, Places: make([]Place, len(positions))}
	numbers := map[*source.File]int{}
	for _, f := range sources.Files() {
		if f.Path == "<built-in>" || f.Path == "<command line>" { // these hold only macros
			continue
		}
		numbers[f] = len(t.Files)
		t.Files = append(t.Files, File{f.Path, f.Text})
	}
	for i, pos := range positions {
		site := sources.Site(pos)
		if site == source.NoPos {
			continue
		}
		file, offset := sources.Offset(site)
		line, column := file.LineAndColumn(offset)
		t.Places[i] = Place{numbers[file], line, column}
	}
	return t
}

// An Annotator puts source lines into a listing. The zero value, without a Table, adds nothing.
type Annotator struct {
	Table *Table

	last  Place
	lines map[int][]string // by file
}

// Before returns the comment that stands above an instruction, which is empty if its line was the last one shown.
func (a *Annotator) Before(instruction int) string {
	if a.Table == nil || instruction >= len(a.Table.Places) {
		return ""
	}
	p := a.Table.Places[instruction]
	if p.Line == 0 || p.File >= len(a.Table.Files) || p.Line == a.last.Line && p.File == a.last.File {
		return ""
	}
	a.last = p
	comment := fmt.Sprintf("// %s:%d: %s", a.Table.Files[p.File].Name, p.Line, strings.TrimSpace(a.text(p)))
	return "\n" + strings.TrimRight(comment, " \\") + "\n" // a final backslash would swallow the next line
}

func (a *Annotator) text(p Place) string {
	if a.lines == nil {
		a.lines = map[int][]string{}
	}
	if a.lines[p.File] == nil {
		a.lines[p.File] = strings.Split(a.Table.Files[p.File].Text, "\n")
	}
	if lines := a.lines[p.File]; p.Line <= len(lines) {
		return lines[p.Line-1]
	}
	return ""
}
