package fx

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// A Program is straight code that the effect's loader runs on the processor: the expression of a
// state, or the preshader that fills some of a shader's constant registers. All its values are floats.
type Program struct {
	Inputs   d3d9.ConstantTable // which parameters its input registers hold
	Literals []float64
	Code     []Instruction
	Outputs  []Range // the shader's registers that a preshader writes; nil in an expression
}

// A Range is a run of registers.
type Range struct{ First, Count uint32 }

// An Instruction works on Width neighbouring components.
type Instruction struct {
	Op            Opcode
	Width         uint32
	FirstIsScalar bool // every component uses the same one of the first source
	Dst           Operand
	Src           []Operand
}

// An Operand is a Location, moved on by as many registers as the value at Index if that is in a Bank.
type Operand struct {
	Location
	Index Location
}

// A Location is one component. Four make a register.
type Location struct {
	Bank   Bank
	Offset uint32
}

// A Bank is a file of registers.
type Bank uint32

// The banks, with their encoded values.
const (
	NoBank      Bank = 0
	Literals    Bank = 1
	Inputs      Bank = 2
	Outputs     Bank = 4
	BoolOutputs Bank = 5
	IntOutputs  Bank = 6
	Temporaries Bank = 7
)

// An Opcode is an operation of a Program.
type Opcode uint16

// The opcodes, with their encoded values.
const (
	Mov   Opcode = 0x100
	Neg   Opcode = 0x101
	Rcp   Opcode = 0x103
	Frc   Opcode = 0x104
	Exp   Opcode = 0x105 // base 2
	Log   Opcode = 0x106 // base 2, of the absolute value
	Rsq   Opcode = 0x107 // of the absolute value
	Sin   Opcode = 0x108
	Cos   Opcode = 0x109
	Asin  Opcode = 0x10a
	Acos  Opcode = 0x10b
	Atan  Opcode = 0x10c
	Min   Opcode = 0x200
	Max   Opcode = 0x201
	Lt    Opcode = 0x202
	Ge    Opcode = 0x203
	Add   Opcode = 0x204
	Mul   Opcode = 0x205
	Atan2 Opcode = 0x206
	Div   Opcode = 0x208
	Cmp   Opcode = 0x300 // the second source where the first is not negative, and otherwise the third
	Movc  Opcode = 0x301 // the like, where the first is not zero
	Dot   Opcode = 0x500
)

const (
	expressionVersion = 'F'<<24 | 'X'<<16 | 0x0200
	preshaderVersion  = expressionVersion + 1
	commentToken      = 0xfffe
	endToken          = 0xffff
	scalarBit         = 1 << 31
	maxBlockWords     = 0x7fff
)

// Fits reports whether the program is short enough to encode.
func (p *Program) Fits() bool { return len(p.Encode()) < 4*maxBlockWords }

// Encode returns the program as a version and comment blocks, the way a shader is laid out.
func (p *Program) Encode() []byte {
	version := uint32(expressionVersion)
	if p.Outputs != nil {
		version = preshaderVersion
	}
	var file section
	file.words(version)
	file.block("CTAB", p.Inputs.Encode(version))
	if p.Outputs != nil {
		file.block("PRSI", p.encodeOutputs())
	}
	var literals section
	padding := -len(p.Literals) & 3
	literals.words(uint32(len(p.Literals) + padding))
	for _, x := range p.Literals {
		literals = binary.LittleEndian.AppendUint64(literals, math.Float64bits(x))
	}
	file.block("CLIT", append(literals, make([]byte, 8*padding)...))
	file.block("FXLC", p.encodeCode())
	file.words(endToken)
	return file
}

func (s *section) block(tag string, data []byte) {
	s.words(commentToken | uint32(1+len(data)/4)<<16)
	*s = append(append(*s, tag...), data...)
}

// encodeOutputs gives the first register and the extent in the float, int and bool banks, and then the runs in each.
func (p *Program) encodeOutputs() (s section) {
	first, last := p.Outputs[0], p.Outputs[len(p.Outputs)-1]
	s.words(first.First, 0, 0, last.First+last.Count-first.First, 0, 0, uint32(len(p.Outputs)))
	for _, r := range p.Outputs {
		s.words(r.First, r.Count)
	}
	s.words(0, 0)
	return s
}

func (p *Program) encodeCode() (s section) {
	operand := func(o Operand) {
		if o.Index.Bank == NoBank {
			s.words(0)
		} else {
			s.words(1, uint32(o.Index.Bank), o.Index.Offset)
		}
		s.words(uint32(o.Bank), o.Offset)
	}
	s.words(uint32(len(p.Code)))
	for _, in := range p.Code {
		token := uint32(in.Op)<<20 | in.Width
		if in.FirstIsScalar {
			token |= scalarBit
		}
		s.words(token, uint32(len(in.Src)))
		for _, src := range in.Src {
			operand(src)
		}
		operand(in.Dst)
	}
	s.words(0xf0f0f0f0, 0x0f0f0f0f)
	return s
}

// DecodeProgram reads an expression, or the data of a shader's preshader block.
func DecodeProgram(data []byte) (*Program, error) {
	r, p := newReader(data), new(Program)
	if r.word()>>16 != expressionVersion>>16 {
		return nil, errors.New("a preshader has no version")
	}
	for token := r.word(); token != endToken; token = r.word() {
		block := r.take(4 * (token >> 16))
		if token&0xffff != commentToken || len(block) < 4 {
			return nil, errors.New("a preshader is cut short")
		}
		if err := p.decodeBlock(string(block[:4]), block[4:]); err != nil {
			return nil, fmt.Errorf("in a preshader, %w", err)
		}
	}
	return p, nil
}

func (p *Program) decodeBlock(tag string, data []byte) error {
	r := newReader(data)
	switch tag {
	case "CTAB":
		table, err := d3d9.DecodeTable(data)
		if err != nil {
			return err
		}
		p.Inputs = *table
	case "PRSI":
		r.take(6 * 4)
		p.Outputs = repeat(r, r.count(), func() Range { return Range{r.word(), r.word()} })
	case "CLIT":
		p.Literals = repeat(r, r.count(), func() float64 { return math.Float64frombits(uint64(r.word()) | uint64(r.word())<<32) })
	case "FXLC":
		p.Code = repeat(r, r.count(), r.instruction)
	}
	return r.err
}

func (r *reader) instruction() Instruction {
	token := r.word()
	in := Instruction{Op: Opcode(token >> 20 & 0x7ff), Width: token & 0xffff, FirstIsScalar: token&scalarBit != 0}
	if in.Width < 1 || in.Width > 4 {
		r.fail("an instruction has %d components", in.Width)
	}
	in.Src = repeat(r, r.count(), r.operand)
	in.Dst = r.operand()
	return in
}

func (r *reader) operand() (o Operand) {
	switch indexes := r.word(); indexes {
	case 0:
	case 1:
		o.Index = Location{Bank(r.word()), r.word()}
	default:
		r.fail("an operand has %d indexes", indexes)
	}
	o.Location = Location{Bank(r.word()), r.word()}
	return o
}
