package dxbc

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/format/linetable"
)

// The SDBG chunk is the debug data of Direct3D 10, whose records are the D3D10_SHADER_DEBUG structures
// of d3d10_1shader.h. It has room for variables and scopes too, but today's debuggers read only its
// files and lines. Offsets count from the end of the header, and those of strings from the first string.
const (
	debugTag        = "SDBG"
	debugHeaderSize = 84

	fileRecordSize        = 16
	tokenRecordSize       = 20
	instructionRecordSize = 396
	instructionTokenField = 372
)

// The fields of the header. A table is a count and an offset.
const (
	creatorField     = 4
	entryField       = 8
	profileField     = 12
	flagsField       = 16
	fileTable        = 20
	instructionTable = 28
	variableTable    = 36
	inputTable       = 44
	tokenTable       = 52
	scopeTable       = 60
	scopeVarTable    = 68
	numbersField     = 76
	stringsField     = 80
)

// hasDebugRecord reports whether debuggers count an instruction. They skip declarations.
func hasDebugRecord(op Opcode) bool { return !op.IsDeclaration() && op != HSDecls }

func (s *Shader) encodeLines() []byte {
	w := make(writer, debugHeaderSize)
	var strings writer
	open := func(table uint32, count int) { w.put(table, uint32(count), w.offset()-debugHeaderSize) }

	open(fileTable, len(s.Lines.Files))
	for _, f := range s.Lines.Files {
		w.words(strings.text(f.Name), uint32(len(f.Name)), strings.text(f.Text), uint32(len(f.Text)))
	}

	// Each instruction names a token, which has its place. Readers take token 0 for none.
	tokens := []linetable.Place{{}}
	first, count := w.offset(), uint32(0)
	for i := range s.Program.Code {
		op := s.Program.Code[i].Op
		if !hasDebugRecord(op) {
			continue
		}
		record := w.reserve(instructionRecordSize)
		w.put(record, count, uint32(op))
		count++
		if place := s.Lines.Places[i]; place.Line != 0 {
			if place != tokens[len(tokens)-1] {
				tokens = append(tokens, place)
			}
			w.put(record+instructionTokenField, uint32(len(tokens)-1))
		}
	}
	w.put(instructionTable, count, first-debugHeaderSize)
	open(variableTable, 0)
	open(inputTable, 0)
	open(tokenTable, len(tokens))
	for _, place := range tokens {
		w.words(uint32(place.File), uint32(place.Line), uint32(place.Column), 0, 0)
	}
	open(scopeTable, 0)
	open(scopeVarTable, 0)

	var reflection Reflection
	if s.Reflection != nil {
		reflection = *s.Reflection
	}
	w.put(0, debugHeaderSize)
	w.put(creatorField, strings.text(reflection.Creator))
	w.put(entryField, strings.text(s.Lines.Entry))
	w.put(profileField, strings.text(s.Program.Version.String()))
	w.put(flagsField, uint32(reflection.Flags))
	w.put(numbersField, w.offset()-debugHeaderSize)
	w.put(stringsField, w.offset()-debugHeaderSize)
	w = append(w, strings...)
	w.align()
	return w
}

func decodeLines(data []byte, p *Program) (*linetable.Table, error) {
	header := reader{data: data, what: "the debug data"}
	r := header
	r.data = header.from(header.word(0))
	strings := header
	strings.data = r.from(header.word(stringsField))

	t := &linetable.Table{Entry: strings.text(header.word(entryField)), Places: make([]linetable.Place, len(p.Code))}
	at, total := header.word(fileTable+4), 0
	for range r.count(at, header.word(fileTable), fileRecordSize) {
		name, text := strings.bytes(r.word(at), r.word(at+4)), strings.bytes(r.word(at+8), r.word(at+12))
		total += len(name) + len(text)
		if total > 2*len(data) { // a name may lie inside a text, but texts do not overlap
			r.fail("its files overlap")
			break
		}
		t.Files = append(t.Files, linetable.File{Name: string(name), Text: string(text)})
		at += fileRecordSize
	}
	at = header.word(instructionTable + 4)
	records := r.count(at, header.word(instructionTable), instructionRecordSize)
	for i := 0; i < len(p.Code) && records > 0; i++ {
		if !hasDebugRecord(p.Code[i].Op) {
			continue
		}
		if token := r.word(at + instructionTokenField); token < header.word(tokenTable) {
			place := header.word(tokenTable+4) + token*tokenRecordSize
			t.Places[i] = linetable.Place{
				File:   int(r.word(place)),
				Line:   int(r.word(place + 4)),
				Column: int(r.word(place + 8)),
			}
		}
		at += instructionRecordSize
		records--
	}
	return t, cmp.Or(header.err, r.err, strings.err)
}
