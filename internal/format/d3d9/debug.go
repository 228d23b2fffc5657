package d3d9

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/hlslc/hlslc/internal/format/linetable"
)

// Debug data lies in comment blocks, which the runtime skips.
//
// DBUG is Microsoft's: a header, the offsets of the files' names, and for each instruction its line,
// its file and its offset in the shader. Offsets of anything else count from the start of the header.
//
// DBUG has no room for the source, so blocks of our own carry it. Each has the number of a file,
// a length, and that much of the file's text.
const (
	tagDebug  = "DBUG"
	tagSource = "HLSL"

	debugHeaderSize = 40
	fileTable       = 12 // a count and an offset
	lineTable       = 20
	entryField      = 36
	lineRecordSize  = 8
	noLine          = 0xFFFF0000

	maxSourcePiece = 4*(maxCommentWords-1) - 8
)

// debugBlocks returns the comments of a table, with the offsets of instructions still zero.
func debugBlocks(t *linetable.Table) []Comment {
	lines, names := uint32(debugHeaderSize), uint32(debugHeaderSize+lineRecordSize*len(t.Places))
	var text []byte
	addText := func(s string) uint32 {
		at := names + uint32(4*len(t.Files)+len(text))
		text = append(append(text, s...), 0)
		return at
	}
	data := appendWords(nil, debugHeaderSize, addText("hlslc"), 0)
	data = appendWords(data, uint32(len(t.Files)), names, uint32(len(t.Places)), lines, 0, 0, addText(t.Entry))
	for _, p := range t.Places {
		if p.Line == 0 || p.Line > 0xFFFF {
			data = appendWords(data, noLine, 0)
		} else {
			data = appendWords(data, uint32(p.Line)|uint32(p.File)<<16, 0)
		}
	}
	for _, f := range t.Files {
		data = appendWords(data, addText(f.Name))
	}
	blocks := []Comment{{tagDebug, append(data, text...)}}
	for number, f := range t.Files {
		for piece := range slices.Chunk([]byte(f.Text), maxSourcePiece) {
			header := appendWords(nil, uint32(number), uint32(len(piece)))
			blocks = append(blocks, Comment{tagSource, append(header, piece...)})
		}
	}
	return blocks
}

// noteInstructionOffset completes the record of an instruction that is about to be appended to data.
// The DBUG block follows the version, a comment token and its tag.
func noteInstructionOffset(data []byte, instruction int) {
	const firstRecord = 12 + debugHeaderSize
	binary.LittleEndian.PutUint32(data[firstRecord+lineRecordSize*instruction+4:], uint32(len(data)))
}

// A debugBlock reads as zeros beyond its end, since damaged debug data should not hide the code.
type debugBlock []byte

func (b debugBlock) from(at uint32) debugBlock { return b[min(uint64(at), uint64(len(b))):] }

func (b debugBlock) word(at uint32) uint32 {
	if rest := b.from(at); len(rest) >= 4 {
		return binary.LittleEndian.Uint32(rest)
	}
	return 0
}

func (b debugBlock) text(at uint32) string {
	const longest = 4096
	rest := b.from(at)
	text, _, _ := bytes.Cut(rest[:min(len(rest), longest)], []byte{0})
	return string(text)
}

// takeDebugBlocks turns the debug comments of a decoded shader into its Lines.
// The offsets are those of its instructions.
func (s *Shader) takeDebugBlocks(offsets []uint32) {
	at := slices.IndexFunc(s.Comments, func(c Comment) bool { return c.Tag == tagDebug })
	if at < 0 {
		return
	}
	b := debugBlock(s.Comments[at].Data)
	t := &linetable.Table{Entry: b.text(b.word(entryField)), Places: make([]linetable.Place, len(s.Code))}
	names, lines := b.from(b.word(fileTable+4)), b.from(b.word(lineTable+4))
	for i := range min(b.word(fileTable), uint32(len(names)/4)) {
		t.Files = append(t.Files, linetable.File{Name: b.text(names.word(4 * i))})
	}
	for i := range min(b.word(lineTable), uint32(len(lines)/lineRecordSize)) {
		line := lines.word(lineRecordSize * i)
		instruction, found := slices.BinarySearch(offsets, lines.word(lineRecordSize*i+4))
		if found && line < noLine {
			t.Places[instruction] = linetable.Place{File: int(line >> 16), Line: int(line & 0xFFFF)}
		}
	}
	for _, c := range s.Comments {
		piece := debugBlock(c.Data)
		if file, text := piece.word(0), piece.from(8); c.Tag == tagSource && file < uint32(len(t.Files)) {
			t.Files[file].Text += string(text[:min(piece.word(4), uint32(len(text)))])
		}
	}
	s.Lines = t
	s.Comments = slices.DeleteFunc(s.Comments, func(c Comment) bool { return c.Tag == tagDebug || c.Tag == tagSource })
}
