package spirv

import (
	"fmt"
	"strings"
)

// A lineTable finds the line of the source that an OpLine or a DebugLine names, for listings.
type lineTable struct {
	debugSet  ID
	strings   map[ID]string
	constants map[ID]uint32
	files     map[ID]*sourceFile // by its OpString, and by any DebugSource

	file *sourceFile // of the last comment
	line int
}

type sourceFile struct {
	name  string
	text  string
	lines []string
}

func newLineTable(m *Module) lineTable {
	t := lineTable{strings: map[ID]string{}, constants: map[ID]uint32{}, files: map[ID]*sourceFile{}}
	last := &sourceFile{} // whose text the next instruction may continue
	for _, in := range m.Instructions {
		switch {
		case in.Op == OpExtInstImport:
			if name, _ := in.text(1); name == DebugSet {
				t.debugSet = in.word(0)
			}
		case in.Op == OpString:
			t.strings[in.word(0)], _ = in.text(1)
		case in.Op == OpConstant:
			t.constants[in.word(1)] = in.word(2)
		case in.Op == OpSource:
			last = t.fileNamed(in.word(2))
			last.text, _ = in.text(3)
		case in.Op == OpSourceContinued:
			more, _ := in.text(0)
			last.text += more
		case t.is(in, DebugSource):
			last = t.fileNamed(in.word(4))
			t.files[in.word(1)] = last
			if text := t.strings[in.word(5)]; text != "" {
				last.text = text
			}
		case t.is(in, DebugSourceContinued):
			last.text += t.strings[in.word(4)]
		}
	}
	return t
}

func (t *lineTable) is(in Instruction, op Debug) bool {
	return in.Op == OpExtInst && in.word(2) == t.debugSet && Debug(in.word(3)) == op
}

func (t *lineTable) fileNamed(name ID) *sourceFile {
	if t.files[name] == nil {
		t.files[name] = &sourceFile{name: t.strings[name]}
	}
	return t.files[name]
}

// commentFor returns the place and the text of the line that an instruction starts, or "".
func (t *lineTable) commentFor(in Instruction) string {
	var file *sourceFile
	var line int
	switch {
	case in.Op == OpLine:
		file, line = t.fileNamed(in.word(0)), int(in.word(1))
	case t.is(in, DebugLine):
		file, line = t.files[in.word(4)], int(t.constants[in.word(5)])
	}
	if file == nil || file == t.file && line == t.line {
		return ""
	}
	t.file, t.line = file, line
	if file.lines == nil {
		file.lines = strings.Split(file.text, "\n")
	}
	comment := fmt.Sprintf("%s:%d", strings.ReplaceAll(file.name, "\n", " "), line)
	if file.text != "" && 0 < line && line <= len(file.lines) {
		comment += ": " + strings.TrimSpace(file.lines[line-1])
	}
	return comment
}
