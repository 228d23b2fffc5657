package fx

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// A Program is straight code that the effect's loader runs on the processor: the expression of a
// state, or the preshader that fills some of a shader's constant registers. In fx_2_0 all its values
// are floats. In later effects they are 32-bit words, to which each instruction gives a type.
type Program struct {
	Inputs   d3d9.ConstantTable // which parameters its input registers hold
	Literals []float64          // in fx_2_0
	Words    []uint32           // the literals in later effects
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

// An Operand is a Location, moved on by as many registers as the value at the last of its Indexes.
// Each index but the first is moved on in the same way by the one before it.
type Operand struct {
	Location
	Indexes []Location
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

const (
	expressionVersion = 'F'<<24 | 'X'<<16 | 0x0200
	preshaderVersion  = expressionVersion + 1
	commentToken      = 0xfffe
	endToken          = 0xffff
	scalarBit         = 1 << 31
	maxBlockWords     = 0x7fff
)

// MaxTemporaries is the components of temporaries that D3DX has. It takes higher numbers modulo this.
const MaxTemporaries = 4 * 64

// Fits reports whether a program of fx_2_0 is short enough to encode, and has few enough temporaries to run.
func (p *Program) Fits() bool {
	wraps := func(in Instruction) bool { return in.Dst.Bank == Temporaries && in.Dst.Offset >= MaxTemporaries }
	return !slices.ContainsFunc(p.Code, wraps) && len(p.Encode()) < 4*maxBlockWords
}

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
	file.block("FXLC", EncodeCode(p.Code))
	file.words(endToken)
	return file
}

func (s *section) block(tag string, data []byte) {
	s.words(commentToken | uint32(1+len(data)/4)<<16)
	*s = append(append(*s, tag...), data...)
}

// encodeOutputs gives the first register and the extent in the float, int and bool banks,
// and then the runs in each.
func (p *Program) encodeOutputs() (s section) {
	first, last := p.Outputs[0], p.Outputs[len(p.Outputs)-1]
	s.words(first.First, 0, 0, last.First+last.Count-first.First, 0, 0, uint32(len(p.Outputs)))
	for _, r := range p.Outputs {
		s.words(r.First, r.Count)
	}
	s.words(0, 0)
	return s
}

// EncodeCode returns the data of an FXLC block, which is alike in all effects.
func EncodeCode(code []Instruction) []byte {
	var s section
	operand := func(o Operand) {
		s.words(uint32(len(o.Indexes)))
		for _, index := range o.Indexes {
			s.words(uint32(index.Bank), index.Offset)
		}
		s.words(uint32(o.Bank), o.Offset)
	}
	s.words(uint32(len(code)))
	for _, in := range code {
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
		p.Literals = repeat(r, r.count(), r.double)
	case "FXLC":
		p.Code = repeat(r, r.count(), r.instruction)
	}
	return r.err
}

// DecodeCode is the inverse of EncodeCode.
func DecodeCode(data []byte) ([]Instruction, error) {
	r := newReader(data)
	code := repeat(r, r.count(), r.instruction)
	return code, r.err
}

func (r *reader) double() float64 {
	low, high := r.word(), r.word()
	return math.Float64frombits(uint64(high)<<32 | uint64(low))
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

func (r *reader) operand() Operand {
	indexes := repeat(r, r.count(), r.location)
	return Operand{r.location(), indexes}
}

func (r *reader) location() Location { return Location{Bank(r.word()), r.word()} }
