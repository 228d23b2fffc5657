package bitcode

import "encoding/binary"

// A streamWriter writes LLVM's bitstream: nested blocks of records, in fields of any width, lowest bit first.
//
// A record starts with an abbreviation ID, which says how its numbers are stored. Only text is abbreviated here:
// the rest of a shader is mostly calls, which LLVM does not abbreviate either.
type streamWriter struct {
	bytes   []byte
	pending uint64 // bits that do not fill a word yet
	count   uint   // of the pending bits
	open    []openBlock
}

type openBlock struct {
	sizeAt  int // where its length in words goes
	hasText bool
}

// idWidth is the width of an abbreviation ID inside a block, and outerIDWidth outside all.
const (
	idWidth      = 3
	outerIDWidth = 2
)

// fixed writes a number in up to 32 bits.
func (w *streamWriter) fixed(n uint64, width uint) {
	w.pending |= n << w.count
	w.count += width
	if w.count >= 32 {
		w.bytes = binary.LittleEndian.AppendUint32(w.bytes, uint32(w.pending))
		w.pending >>= 32
		w.count -= 32
	}
}

// vbr writes a number in chunks, each of which says in its top bit whether another follows.
func (w *streamWriter) vbr(n uint64, width uint) {
	more := uint64(1) << (width - 1)
	for n >= more {
		w.fixed(n&(more-1)|more, width)
		n >>= width - 1
	}
	w.fixed(n, width)
}

func (w *streamWriter) alignToWord() {
	if w.count > 0 {
		w.fixed(0, 32-w.count)
	}
}

func (w *streamWriter) beginBlock(id uint64) {
	if len(w.open) == 0 {
		w.fixed(enterSubblock, outerIDWidth)
	} else {
		w.fixed(enterSubblock, idWidth)
	}
	w.vbr(id, 8)
	w.vbr(idWidth, 4)
	w.alignToWord()
	w.open = append(w.open, openBlock{sizeAt: len(w.bytes)})
	w.fixed(0, 32)
}

func (w *streamWriter) endBlock() {
	w.fixed(endBlock, idWidth)
	w.alignToWord()
	sizeAt := w.open[len(w.open)-1].sizeAt
	w.open = w.open[:len(w.open)-1]
	binary.LittleEndian.PutUint32(w.bytes[sizeAt:], uint32(len(w.bytes)-sizeAt)/4-1)
}

func (w *streamWriter) record(code uint64, operands ...uint64) {
	w.fixed(unabbreviated, idWidth)
	w.vbr(code, 6)
	w.vbr(uint64(len(operands)), 6)
	for _, n := range operands {
		w.vbr(n, 6)
	}
}

// text writes a record whose operands are bytes.
func (w *streamWriter) text(code uint64, text string) {
	block := &w.open[len(w.open)-1]
	if !block.hasText {
		block.hasText = true
		w.defineText()
	}
	w.fixed(firstAbbreviation, idWidth)
	w.vbr(code, 6)
	w.vbr(uint64(len(text)), 6)
	for i := range len(text) {
		w.fixed(uint64(text[i]), 8)
	}
}

// defineText defines the abbreviation "any code, then an array of bytes".
func (w *streamWriter) defineText() {
	const operands, notLiteral = 3, 0
	encoding := func(kind uint64) {
		w.fixed(notLiteral, 1)
		w.fixed(kind, 3)
	}
	w.fixed(defineAbbreviation, idWidth)
	w.vbr(operands, 5)
	encoding(vbrEncoding)
	w.vbr(6, 5)
	encoding(arrayEncoding)
	encoding(fixedEncoding)
	w.vbr(8, 5)
}

// signed moves the sign to the lowest bit, so that small numbers of either sign are short.
func signed(n int64) uint64 {
	if n < 0 {
		return uint64(-n)<<1 | 1
	}
	return uint64(n) << 1
}

func appendBytes(operands []uint64, text string) []uint64 {
	for i := range len(text) {
		operands = append(operands, uint64(text[i]))
	}
	return operands
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
