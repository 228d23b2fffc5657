package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// A phase is the code of one function, and what that needs declared.
type phase struct {
	*selector
	code    listing
	temps   int
	scratch int                      // the first temporary that the packed code leaves free
	read    map[inputRegister]uint8  // the components of inputs that are read
	indexed map[*port]format.Operand // the inputs that are indexed at run time, with one of their registers
	cases   []*ir.Flow               // the open switches
	depth   int                      // of flow control
	room    []format.Operand
}

type inputRegister struct {
	file   format.File
	number int
}

func (c *compiler) compileFunction(f *ir.Function, uses []int32) *phase {
	s := c.newSelector(f, uses)
	packed := pack.Pack(newMachine(c.module.Exact), c.module, f.Body, s)
	if c.options.Dump == target.DumpPacked {
		c.log.Show("packed "+f.Name, packed.List(func(code uint16) string { return format.Opcode(code).String() }))
	}
	p := &phase{selector: s, temps: packed.Temps, scratch: packed.Temps, read: map[inputRegister]uint8{}}
	p.code = make(listing, 0, len(packed.Code)+1)
	for i := range packed.Code {
		p.emit(&packed.Code[i])
	}
	p.code = append(pairResults(p.code), format.Instruction{Op: format.Ret})
	return p
}

const maxNesting = 64

var marks = [...]format.Opcode{
	pack.If: format.If, pack.Else: format.Else, pack.EndIf: format.EndIf, pack.Loop: format.Loop, pack.EndLoop: format.EndLoop,
	pack.Break: format.Break, pack.BreakIf: format.BreakIf, pack.Continue: format.Continue, pack.ContinueIf: format.ContinueIf,
	pack.Switch: format.Switch, pack.EndSwitch: format.EndSwitch,
}

func (p *phase) emit(in *pack.Instruction) {
	switch in.Kind {
	case pack.If, pack.Loop, pack.Switch:
		p.depth++
		if p.depth == maxNesting+1 {
			p.log.Errorf(in.Pos, diag.InvalidProgram, "flow control is nested more than the %d deep that %v allows", maxNesting, p.profile)
		}
	case pack.EndIf, pack.EndLoop, pack.EndSwitch:
		p.depth--
	}
	switch in.Kind {
	case pack.Plain:
		p.operation(in)
		return
	case pack.Case:
		p.labels(p.cases[len(p.cases)-1].Cases, int(in.Op.Tag))
		return
	case pack.Switch:
		p.cases = append(p.cases, p.details.values[in.Op.Tag].flow)
	case pack.EndSwitch:
		p.cases = p.cases[:len(p.cases)-1]
	}
	out := format.Instruction{Op: marks[in.Kind]}
	if len(in.Sources) > 0 {
		out.Controls, out.Operands = p.details.values[in.Op.Tag].controls, []format.Operand{p.source(&in.Sources[0], true)}
		if in.Inverted {
			out.Controls ^= format.NonZero
		}
	}
	p.code = append(p.code, out)
}

func (p *phase) labels(cases [][]int64, index int) {
	if index == len(cases)-1 {
		p.code = append(p.code, format.Instruction{Op: format.Default})
		return
	}
	for _, label := range cases[index] {
		p.code = append(p.code, format.Instruction{Op: format.Case, Operands: []format.Operand{format.Literal(uint32(label))}})
	}
}

// operandList returns room for the operands of one instruction.
func (p *phase) operandList(n int) []format.Operand {
	if len(p.room) < n {
		p.room = make([]format.Operand, max(n, min(2*cap(p.code), 256)))
	}
	list := p.room[:0:n]
	p.room = p.room[n:]
	return list
}

func (p *phase) operation(in *pack.Instruction) {
	d, code := &p.details.values[in.Op.Tag], format.Opcode(in.Op.Code)
	sources := in.Sources[:len(in.Sources)-rank(d.resource.indexed)-rank(d.sampler.indexed)]
	out := format.Instruction{Op: code, Controls: d.controls, Offset: d.offset}
	out.Operands = p.operandList(code.Destinations() + len(sources) + rank(d.resource.place != 0) + rank(d.sampler.place != 0))
	if in.Op.Shape != pack.NoResult {
		p.addResults(&out, in, d)
	}
	oneLane := in.Op.Shape == pack.Lanewise && bits.OnesCount8(in.Mask) == 1
	for i := 0; ; i++ {
		if d.resource.place != 0 && i == int(d.before) {
			p.addObjects(&out, in, d, in.Sources[len(sources):])
		}
		if i == len(sources) {
			break
		}
		if d.doubles>>i&1 != 0 {
			out.Operands = append(out.Operands, p.doubleSource(&sources[i], i, d.modifiers[i]))
		} else {
			out.Operands = append(out.Operands, p.source(&sources[i], oneLane || d.scalars>>i&1 != 0))
		}
	}
	if in.Saturate {
		out.Controls |= format.Saturate
	}
	if in.Mask != 0 && (in.Flags&ir.Precise != 0 || p.options.IEEE) {
		p.precise = true
		if p.profile.Major >= 5 {
			out.Controls |= format.Precise(in.Mask)
		}
	}
	p.noteFeatures(code)
	p.code = append(p.code, asShift(out))
}

func (p *phase) addResults(out *format.Instruction, in *pack.Instruction, d *detail) {
	dest := p.location(&in.Dest).With(format.Masked, in.Mask)
	null := format.Register(format.Null)
	if isScalarFile(dest.File) {
		dest = dest.With(format.Scalar, 0)
	}
	switch {
	case d.result == statusResult:
		out.Operands = append(out.Operands, p.spare(0).With(format.Masked, 1), dest)
	case d.result == secondResult || out.Op == format.IMul:
		out.Operands = append(out.Operands, null, dest)
	case out.Op.Destinations() == 2 && d.use != named:
		out.Operands = append(out.Operands, dest, null)
	default:
		out.Operands = append(out.Operands, dest)
	}
}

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

func (p *phase) addObjects(out *format.Instruction, in *pack.Instruction, d *detail, indexes []pack.Source) {
	operand := func(h handle) format.Operand {
		l := pack.Location{File: pack.Constant, Number: h.place - 1}
		if h.indexed {
			index := &indexes[0]
			l.Relative[0] = pack.Index{Present: true, Number: index.Number, Lane: index.Swizzle[0]}
			indexes = indexes[1:]
		}
		return p.location(&l)
	}
	o, at := operand(d.resource), &p.places.values[d.resource.place-1]
	switch {
	case d.use == written:
		o = o.With(format.Masked, d.mask)
	case d.use == readFirst:
		o = o.With(format.Selected, 0)
	case d.result == statusResult:
		o = o.With(format.Swizzled, 0)
	case d.use == readSwizzled:
		o = o.With(format.Swizzled, swizzle(in.Components, in.Mask))
		p.noteRead(at, &o, in.Mask)
	}
	out.Operands = append(out.Operands, o)
	if d.sampler.place != 0 {
		sampler := operand(d.sampler)
		if d.channel != 0 {
			sampler = sampler.With(format.Selected, d.channel-1)
		}
		out.Operands = append(out.Operands, sampler)
	}
	// Model 5.0 repeats a resource's shape where it is read, for the sake of class linkage.
	if r := at.resource; r != nil && d.use == readSwizzled && stage.Model(p.profile) == 50 && out.Op != format.Lod && out.Op != format.SamplePos {
		out.Dimension, out.Stride, out.Returns = dimensionOf(r.Object.Object), uint16(p.Stride(r)), returnTypes(r.Object)
	}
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

func (p *phase) location(l *pack.Location) format.Operand {
	if l.File == pack.Temp {
		return format.Register(format.Temp, uint32(l.Number))
	}
	at := &p.places.values[l.Number]
	o := format.Register(at.file, at.index[:at.rank]...)
	o.Precision, o.NonUniform = at.precision, at.nonUniform
	for i, index := range l.Relative {
		if index.Present {
			o.Index[int(at.rank)-1-i].Relative = new(format.Register(format.Temp, uint32(index.Number)).With(format.Selected, index.Lane))
		}
	}
	if at.file == format.ConstantBuffer {
		use := &p.bufferUses[at.resource.ID]
		use.length = max(use.length, at.reach)
		use.isIndexed = use.isIndexed || l.Relative[0].Present || l.Relative[1].Present
	}
	return o
}

func (p *phase) source(s *pack.Source, scalar bool) format.Operand {
	first := bits.TrailingZeros8(s.Read) & 3
	if s.File == pack.Literal {
		if scalar {
			return format.Literal(s.Bits[first])
		}
		return format.Literal4(s.Bits)
	}
	o := p.location(&s.Location)
	switch {
	case isScalarFile(o.File):
		o.Form = format.Scalar
	case scalar:
		o = o.With(format.Selected, s.Swizzle[first])
	default:
		o = o.With(format.Swizzled, swizzle(s.Swizzle, s.Read))
	}
	o.Modifier = format.Neg*format.Modifier(rank(s.Negate)) | format.Abs*format.Modifier(rank(s.Abs))
	if s.File == pack.Input {
		p.noteRead(&p.places.values[s.Number], &o, s.Read)
	}
	return o
}

// doubleSource returns a source whose halves are a pair, xy or zw. It moves those that are not.
func (p *phase) doubleSource(s *pack.Source, position int, modifier format.Modifier) format.Operand {
	const xyxy, zwzw = 0x44, 0xee
	o := p.source(s, false)
	switch low, high := s.Swizzle[0], s.Swizzle[1]; {
	case o.IsLiteral():
		o.File, o.Value[2], o.Value[3] = format.Immediate64, o.Value[0], o.Value[1]
	case low == 0 && high == 1:
		o.Select = xyxy
	case low == 2 && high == 3:
		o.Select = zwzw
	default:
		spare := p.spare(position)
		p.code = append(p.code, format.Instruction{Op: format.Mov, Operands: []format.Operand{spare.With(format.Masked, 0b11), o}})
		o = spare.With(format.Swizzled, xyxy)
	}
	o.Modifier = modifier
	return o
}

// noteRead records the components of an input that some lanes of an operand read.
func (p *phase) noteRead(at *place, o *format.Operand, lanes uint8) {
	if at.resource != nil || at.file == format.Shared {
		return
	}
	var mask uint8
	for lane := range 4 {
		mask |= lanes >> lane & 1 << o.Component(lane)
	}
	first, rows := int(at.index[max(at.rank, 1)-1]), 1
	if at.indexed != nil {
		first, rows = at.indexed.Register, at.indexed.Height
		if p.indexed == nil {
			p.indexed = map[*port]format.Operand{}
		}
		p.indexed[at.indexed] = *o
	}
	for row := range rows {
		p.read[inputRegister{at.file, first + row}] |= mask
	}
}
