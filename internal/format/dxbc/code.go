package dxbc

import "fmt"

// Fields of the words that open instructions and operands.
const (
	extended     = 1 << 31 // another word of modifiers follows
	opcodeMask   = 1<<controlShift - 1
	controlsMask = 1<<24 - 1 - opcodeMask
	lengthShift  = 24

	offsetExtension    = 1
	dimensionExtension = 2
	returnsExtension   = 3
	modifierExtension  = 1

	indexConstant = 0
	indexRelative = 2
	indexSum      = 3

	maxIndexNesting = 4
)

func (p *Program) encode() []byte {
	w := make(writer, 0, 8+32*len(p.Code))
	w.words(uint32(p.Stage)<<16|uint32(p.Major)<<4|uint32(p.Minor), 0)
	for i := range p.Code {
		w.instruction(&p.Code[i])
	}
	w.put(4, w.offset()/4)
	return w
}

func (w *writer) instruction(in *Instruction) {
	start, head := w.offset(), uint32(in.Op)|uint32(in.Controls)
	w.words(head)
	if in.Op == CustomData {
		w.words(uint32(len(in.Data)) + 2)
		w.words(in.Data...)
		return
	}
	if o := in.Offset; o != [3]int8{} {
		w.extend(offsetExtension | uint32(o[0]&15)<<9 | uint32(o[1]&15)<<13 | uint32(o[2]&15)<<17)
	}
	if in.Dimension != 0 {
		w.extend(dimensionExtension | uint32(in.Dimension)<<6 | uint32(in.Stride&0xfff)<<11)
	}
	if in.Returns != 0 {
		w.extend(returnsExtension | uint32(in.Returns)<<6)
	}
	if in.Op == InterfaceCall { // the one instruction whose data comes first
		w.words(in.Data...)
	}
	for i := range in.Operands {
		w.operand(&in.Operands[i])
	}
	if in.Op != InterfaceCall {
		w.words(in.Data...)
	}
	(*w)[start+3] |= byte((w.offset() - start) / 4)
}

// extend appends a word of modifiers and marks the word before it as extended.
func (w *writer) extend(word uint32) {
	(*w)[len(*w)-1] |= extended >> 24
	w.words(word)
}

func (w *writer) operand(o *Operand) {
	head := uint32(o.File)<<12 | uint32(o.Rank)<<20
	if o.Form >= Masked {
		head |= 2 | uint32(o.Form-Masked)<<2 | uint32(o.Select)<<4
	} else {
		head |= uint32(o.Form)
	}
	for i, index := range o.Index[:o.Rank] {
		head |= index.representation() << (22 + 3*i)
	}
	w.words(head)
	if o.Modifier != 0 || o.Precision != 0 || o.NonUniform {
		word := modifierExtension | uint32(o.Modifier)<<6 | uint32(o.Precision)<<14
		if o.NonUniform {
			word |= 1 << 17
		}
		w.extend(word)
	}
	w.words(o.Value[:o.literalWords()]...)
	for _, index := range o.Index[:o.Rank] {
		if index.representation() != indexRelative {
			w.words(index.Offset)
		}
		if index.Relative != nil {
			w.operand(index.Relative)
		}
	}
}

func (x Index) representation() uint32 {
	switch {
	case x.Relative == nil:
		return indexConstant
	case x.Offset == 0:
		return indexRelative
	}
	return indexSum
}

// A codeReader reads the words of one instruction after another.
type codeReader struct {
	reader
	at, end uint32 // end is that of the current instruction
}

func decodeProgram(data []byte) (*Program, error) {
	r := codeReader{reader: reader{data: data, what: "the shader code"}, at: 8}
	version := r.word(0)
	p := &Program{Version: Version{Stage(version >> 16), uint8(version >> 4 & 15), uint8(version & 15)}}
	size := uint32(4 * r.count(0, r.word(4), 4))
	if r.err == nil && (p.Stage >= stageCount || p.Major < 4 || p.Major > 5 || p.Minor > 1) {
		return nil, fmt.Errorf("the shader code has the unsupported version %#x", version)
	}
	r.data = r.data[:size]
	for r.at < size && r.err == nil {
		p.Code = append(p.Code, r.instruction())
	}
	return p, r.err
}

func (r *codeReader) next() uint32 {
	if r.at >= r.end {
		r.fail("an instruction is longer than it claims")
		return 0
	}
	r.at += 4
	return r.word(r.at - 4)
}

func (r *codeReader) more() bool { return r.at < r.end && r.err == nil }

func (r *codeReader) instruction() Instruction {
	head := r.word(r.at)
	in := Instruction{Op: Opcode(head & opcodeMask), Controls: Controls(head & controlsMask)}
	length, skipped := head>>lengthShift&127, uint32(1)
	if in.Op == CustomData {
		in.Controls = Controls(head &^ opcodeMask)
		length = r.word(r.at + 4)
		skipped = 2
		head &^= extended
	}
	if in.Op.String() == "" {
		r.fail(fmt.Sprintf("the opcode %d is unknown", in.Op))
	} else if length < skipped {
		r.fail("an instruction has no length")
	}
	r.end = r.at + uint32(4*r.count(r.at, length, 4))
	r.at += 4 * skipped
	for word := head; word&extended != 0; {
		word = r.next()
		in.applyExtension(word)
	}
	if in.Op == InterfaceCall {
		in.Data = []uint32{r.next()}
	}
	for r.more() && len(in.Operands) < in.Op.maxOperands() {
		in.Operands = append(in.Operands, r.operand(0))
	}
	for r.more() {
		in.Data = append(in.Data, r.next())
	}
	if len(in.Operands) < in.Op.Destinations() {
		r.fail("an instruction lacks an operand")
	}
	return in
}

func (op Opcode) maxOperands() int {
	switch {
	case op.IsDeclaration():
		return op.Destinations()
	case op == SamplePos: // FXC ends it with a spare word
		return 3
	}
	return 127
}

func (in *Instruction) applyExtension(word uint32) {
	switch word & 63 {
	case offsetExtension:
		for i := range in.Offset {
			in.Offset[i] = int8(word>>(9+4*i)<<4) >> 4
		}
	case dimensionExtension:
		in.Dimension, in.Stride = Dimension(word>>6&31), uint16(word>>11&0xfff)
	case returnsExtension:
		in.Returns = ReturnTypes(word >> 6)
	}
}

func (r *codeReader) operand(depth int) Operand {
	head := r.next()
	o := Operand{File: File(head >> 12), Form: Form(head & 3), Rank: uint8(head >> 20 & 3)}
	if o.Form == Masked {
		o.Form, o.Select = Masked+Form(head>>2&3), uint8(head>>4)
	}
	if o.File >= fileCount || head&3 == 3 || o.Form > Selected || depth > maxIndexNesting {
		r.fail("an operand is malformed")
		return Operand{}
	}
	for word := head; word&extended != 0; {
		word = r.next()
		if word&63 == modifierExtension {
			o.Modifier = Modifier(word >> 6 & 3)
			o.Precision = Precision(word >> 14 & 7)
			o.NonUniform = word>>17&1 != 0
		}
	}
	for i := range o.literalWords() {
		o.Value[i] = r.next()
	}
	for i := range o.Rank {
		representation := head >> (22 + 3*i) & 7
		if representation != indexRelative {
			o.Index[i].Offset = r.next()
		}
		if representation == indexRelative || representation == indexSum {
			o.Index[i].Relative = new(r.operand(depth + 1))
		} else if representation != indexConstant {
			r.fail("an index is malformed")
		}
	}
	return o
}
