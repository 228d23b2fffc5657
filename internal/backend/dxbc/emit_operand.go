package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/stage"
)

// spare returns a temporary that holds nothing from one instruction to the next.
func (p *phase) spare(n int) format.Operand {
	p.temps = max(p.temps, p.scratch+n+1)
	return format.Register(format.Temp, uint32(p.scratch+n))
}

func isScalarFile(f format.File) bool {
	switch f {
	case format.InputPrimitiveID, format.OutputControlPointID, format.OutputCoverage, format.OutputStencilRef,
		format.OutputDepth, format.OutputDepthGreaterEqual, format.OutputDepthLessEqual:
		return true
	}
	return false
}

// swizzle encodes the components of the lanes in a mask. The others repeat the first of those.
func swizzle(components [4]uint8, mask uint8) (code uint8) {
	for lane, component := range components {
		if mask>>lane&1 == 0 {
			component = components[bits.TrailingZeros8(mask)&3]
		}
		code |= component << (2 * lane)
	}
	return code
}

// location returns a register, without any choice of components.
func (p *phase) location(l *pack.Location) format.Operand {
	if l.File == pack.Temp {
		return format.Register(format.Temp, uint32(l.Number))
	}
	at := &p.places.values[l.Number]
	o := format.Register(at.file, at.index[:at.dimensions]...)
	o.Precision, o.NonUniform = at.precision, at.nonUniform
	for i, index := range l.Relative {
		if index.Present {
			relative := format.Register(format.Temp, uint32(index.Number)).With(format.Selected, index.Lane)
			o.Index[int(at.dimensions)-1-i].Relative = &append(p.operandList(1), relative)[0]
		}
	}
	if use := at.buffer; use != nil {
		use.length = max(use.length, at.reach)
		use.isIndexed = use.isIndexed || l.Relative[0].Present || l.Relative[1].Present
	}
	return o
}

// object returns a resource or sampler. If it is indexed at run time, that is by the first of the sources.
func (p *phase) object(h handle, indexes []pack.Source) format.Operand {
	l := pack.Location{File: pack.Constant, Number: h.place - 1}
	if h.indexed {
		l.Relative[0] = pack.Index{Present: true, Number: indexes[0].Number, Lane: indexes[0].Swizzle[0]}
	}
	return p.location(&l)
}

func (p *phase) source(s *pack.Source, isScalar bool) format.Operand {
	first := bits.TrailingZeros8(s.Read) & 3
	if s.File == pack.Literal {
		if isScalar {
			return format.Literal(s.Bits[first])
		}
		return format.Literal4(s.Bits)
	}
	o := p.location(&s.Location)
	switch {
	case isScalarFile(o.File):
		o.Form = format.Scalar
	case isScalar:
		o.Form, o.Select = format.Selected, s.Swizzle[first]
	default:
		o.Form, o.Select = format.Swizzled, swizzle(s.Swizzle, s.Read)
	}
	o.Modifier = when(s.Negate, format.Neg) | when(s.Abs, format.Abs)
	if s.File == pack.Input {
		p.noteRead(&p.places.values[s.Number], &o, s.Read)
	}
	return o
}

// doubleSource returns a source whose halves are a pair, xy or zw. It moves those that are not.
func (p *phase) doubleSource(in *pack.Instruction, position int, modifier format.Modifier) format.Operand {
	const xyxy, zwzw = 0x44, 0xee
	s := &in.Sources[position]
	o := p.source(s, false)
	switch low, high := s.Swizzle[0], s.Swizzle[1]; {
	case o.IsLiteral():
		o.File = format.Immediate64
		copy(o.Value[2:], o.Value[:2])
	case low == 0 && high == 1:
		o.Select = xyxy
	case low == 2 && high == 3:
		o.Select = zwzw
	default:
		spare := p.spare(position)
		operands := append(p.operandList(2), spare.With(format.Masked, 0b11), o)
		p.code = append(p.code, format.Instruction{Op: format.Mov, Operands: operands, Pos: in.Pos})
		o = spare.With(format.Swizzled, xyxy)
	}
	o.Modifier = modifier
	return o
}

// inputUses holds the components that are read of each input register, by its file and number.
type inputUses [format.InnerCoverage + 1][stage.MaxRegisters]uint8

// noteRead records the components of an input that some lanes of an operand read.
func (p *phase) noteRead(at *place, o *format.Operand, lanes uint8) {
	number := int(at.index[max(at.dimensions, 1)-1])
	if at.indexed != nil {
		number = at.indexed.Register // widenIndexRanges sees to the others
		if p.indexed == nil {
			p.indexed = map[*port]format.File{}
		}
		p.indexed[at.indexed] = at.file
	}
	for lane := range 4 {
		p.read[at.file][number] |= lanes >> lane & 1 << o.Component(lane)
	}
}
