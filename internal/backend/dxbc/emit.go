package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A phase is the code of one function, and what that needs declared.
type phase struct {
	*selector
	code    listing
	temps   int
	scratch int // the first temporary that the packed code leaves free

	read    inputUses
	indexed map[*port]format.File // the inputs that are indexed at run time

	breakables []breakable // the open loops and switches
}

func (c *compiler) compileFunction(f *ir.Function, uses []int32) *phase {
	s := c.newSelector(f, uses)
	packed := pack.Pack(newMachine(c.module.Exact), c.module, f.Body, s)
	if c.options.Dump == target.DumpPacked {
		c.log.Show("packed "+f.Name, packed.List(func(code uint16) string { return format.Opcode(code).String() }))
	}
	p := arena.New(c.module.Arena, phase{selector: s, temps: packed.Temps, scratch: packed.Temps})
	p.code = arena.Reserve[format.Instruction](c.module.Arena, len(packed.Code)+1)
	for i := range packed.Code {
		if in := &packed.Code[i]; in.Kind == pack.Plain {
			p.operation(in)
		} else {
			p.controlFlow(in)
		}
	}
	p.code = append(pairResults(p.code), format.Instruction{Op: format.Ret})
	return p
}

// operandList returns room for the operands of one instruction.
func (p *phase) operandList(n int) []format.Operand {
	return arena.Reserve[format.Operand](p.module.Arena, n)
}

func (p *phase) operation(in *pack.Instruction) {
	d, code := &p.details.values[in.Op.Tag], format.Opcode(in.Op.Code)
	count := len(in.Sources) - bit(d.resource.indexed) - bit(d.sampler.indexed)
	sources, indexes := in.Sources[:count], in.Sources[count:]
	hasResult, objects := in.Op.Shape != pack.NoResult, bit(d.resource.place != 0)+bit(d.sampler.place != 0)

	out := format.Instruction{Op: code, Controls: d.controls, Offset: d.offset, Pos: in.Pos}
	out.Operands = p.operandList(code.Destinations() + len(sources) + objects)
	if hasResult {
		p.addResults(&out, in, d)
	}
	p.addSources(&out, in, d, 0, int(d.before))
	if d.resource.place != 0 {
		p.addObjects(&out, in, d, indexes)
	}
	p.addSources(&out, in, d, int(d.before), len(sources))

	out.Controls |= when(in.Saturate, format.Saturate)
	if in.Mask != 0 && (in.Flags&ir.Precise != 0 || p.options.IEEE) {
		p.precise = true
		out.Controls |= when(p.profile.Major >= 5, format.Precise(in.Mask))
	}
	if code == format.IMul {
		multiplyByShift(&out, p.profile.Major >= 5)
	}
	p.noteFeatures(code)
	p.code = append(p.code, out)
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

func (p *phase) addSources(out *format.Instruction, in *pack.Instruction, d *detail, from, to int) {
	hasOneLane := in.Op.Shape == pack.Lanewise && bits.OnesCount8(in.Mask) == 1
	for i := from; i < to; i++ {
		if d.doubles>>i&1 != 0 {
			out.Operands = append(out.Operands, p.doubleSource(in, i, d.modifiers[i]))
		} else {
			out.Operands = append(out.Operands, p.source(&in.Sources[i], hasOneLane || d.scalars>>i&1 != 0))
		}
	}
}

// addObjects adds the resource and the sampler, given the sources that index them at run time.
func (p *phase) addObjects(out *format.Instruction, in *pack.Instruction, d *detail, indexes []pack.Source) {
	o, at := p.object(d.resource, indexes), &p.places.values[d.resource.place-1]
	switch {
	case d.use == written:
		o = o.With(format.Masked, d.mask)
	case d.use == readFirst:
		o = o.With(format.Selected, 0)
	case d.result == statusResult:
		o = o.With(format.Swizzled, 0)
	case d.use == readSwizzled:
		o = o.With(format.Swizzled, swizzle(in.Components, in.Mask))
		if at.file == format.Input {
			p.noteRead(at, &o, in.Mask)
		}
	}
	out.Operands = append(out.Operands, o)
	if d.sampler.place != 0 {
		sampler := p.object(d.sampler, indexes[bit(d.resource.indexed):])
		if d.channel != 0 {
			sampler = sampler.With(format.Selected, d.channel-1)
		}
		out.Operands = append(out.Operands, sampler)
	}

	// Model 5.0 repeats a resource's shape where it is read, since with class linkage no declaration may give it.
	isResource := at.file == format.Resource || at.file == format.UAV
	if isResource && d.use == readSwizzled && p.model() == 50 && out.Op != format.Lod && out.Op != format.SamplePos {
		out.Dimension, out.Returns = dimensionOf(at.shape.Object), returnTypes(at.shape)
		if at.shape.Object.Dimension() == types.DimStructured {
			out.Stride = uint16(p.Structured.Size(at.shape.Elem()))
		}
	}
}
