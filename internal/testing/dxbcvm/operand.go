package dxbcvm

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

type register struct {
	file          dxbc.File
	first, second uint32
}

type registers map[register]Vec

func (file registers) get(r register) Vec {
	if v, found := file[r]; found {
		return v
	}
	return undefined
}

// components lists the members of a mask.
func components(mask uint8) (list []int) {
	for c := range 4 {
		if mask>>c&1 != 0 {
			list = append(list, c)
		}
	}
	return list
}

// numbers is how an instruction takes its sources, which decides what a modifier does.
type numbers uint8

const (
	floats numbers = iota
	integers
	doubles
)

const signBit = 1 << 31

func toFloat(word uint32) float32 { return math.Float32frombits(word) }
func fromFloat(x float32) uint32  { return math.Float32bits(x) }

func (t *thread) index(o *dxbc.Operand, i int) uint32 {
	if relative := o.Index[i].Relative; relative != nil {
		return o.Index[i].Offset + t.scalar(relative)
	}
	return o.Index[i].Offset
}

func (t *thread) register(o *dxbc.Operand) register {
	r := register{o.File, t.index(o, 0), t.index(o, 1)}
	if o.File == dxbc.Temp && r.first >= t.phase.temps {
		t.fail("r%d is not declared", r.first)
		return register{file: dxbc.Null}
	}
	if o.File == dxbc.IndexableTemp && r.second >= t.phase.arrays[r.first] {
		return register{file: dxbc.Null}
	}
	return r
}

func (t *thread) scalar(o *dxbc.Operand) uint32 { return t.read(o, integers)[0] }

func (t *thread) read(o *dxbc.Operand, kind numbers) Vec {
	var stored Vec
	switch r := t.register(o); r.file {
	case dxbc.Immediate32, dxbc.Immediate64:
		stored = o.Value
		if r.file == dxbc.Immediate64 && o.Form == dxbc.Scalar {
			return modify(o.Modifier, Vec{stored[0], stored[1], stored[0], stored[1]}, kind)
		}
	case dxbc.Temp:
		stored = t.temps[r.first]
	case dxbc.ImmediateConstantBuffer:
		stored = row(t.immediates, r.first)
	case dxbc.ThisPointer:
		stored = t.binding(r.first).this
	case dxbc.ConstantBuffer:
		stored = row(t.resource(o).Words, t.index(o, int(o.Rank)-1))
	default:
		stored = t.registers.get(r)
	}
	return modify(o.Modifier, swizzle(o, stored), kind)
}

// row returns four words, or zeros where they are out of range.
func row(words []uint32, index uint32) (v Vec) {
	if start := 4 * uint64(index); start < uint64(len(words)) {
		copy(v[:], words[start:])
	}
	return v
}

func swizzle(o *dxbc.Operand, v Vec) Vec {
	return Vec{v[o.Component(0)], v[o.Component(1)], v[o.Component(2)], v[o.Component(3)]}
}

func modify(m dxbc.Modifier, v Vec, kind numbers) Vec {
	for c := range v {
		switch {
		case kind == integers:
			if m&dxbc.Neg != 0 {
				v[c] = -v[c]
			}
		case kind == floats || c%2 == 1:
			if m&dxbc.Abs != 0 {
				v[c] &^= signBit
			}
			if m&dxbc.Neg != 0 {
				v[c] ^= signBit
			}
		}
	}
	return v
}

func writeMask(o *dxbc.Operand) uint8 {
	if o.Form == dxbc.Masked {
		return o.Select
	}
	return 1
}

func (t *thread) write(o *dxbc.Operand, v Vec) {
	merge := func(stored Vec) Vec {
		for c := range stored {
			if writeMask(o)>>c&1 != 0 {
				stored[c] = v[c]
			}
		}
		return stored
	}
	switch r := t.register(o); r.file {
	case dxbc.Null:
	case dxbc.Temp:
		t.temps[r.first] = merge(t.temps[r.first])
	default:
		t.registers[r] = merge(t.registers.get(r))
	}
}

// result writes the first destination.
func (t *thread) result(in *dxbc.Instruction, v Vec) { t.write(&in.Operands[0], saturated(in, v)) }

func saturated(in *dxbc.Instruction, v Vec) Vec {
	for c := 0; c < len(v) && in.Controls&dxbc.Saturate != 0; c++ {
		v[c] = fromFloat(float32(saturate(float64(toFloat(v[c])))))
	}
	return v
}

func saturate(x float64) float64 { return minNumber(maxNumber(x, 0), 1) }
