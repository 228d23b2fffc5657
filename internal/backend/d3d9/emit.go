package d3d9

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/linetable"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// An emitter spells packed code as Direct3D 9 instructions.
type emitter struct {
	*compiler
	uniforms *binding.Uniforms
	literals []d3d9.Register
	counts   map[control]d3d9.Register // the i# that the shader defines
	sampled  []*ir.Value

	code      []d3d9.Instruction
	positions []source.Pos
	pos       source.Pos
}

// emit returns the shader, and the place in the source of each of its instructions.
func (c *compiler) emit(program *pack.Program) (*d3d9.Shader, []source.Pos) {
	size := len(program.Code) + len(program.Literals) + len(c.varyings) + len(c.samples)
	e := &emitter{
		compiler:  c,
		uniforms:  binding.NewUniforms(c.Module, c.Options, c.limits, c.Log),
		code:      arena.Reserve[d3d9.Instruction](c.Arena, size),
		positions: arena.Reserve[source.Pos](c.Arena, size),
		pos:       c.entry.Pos,
	}
	e.bind(program)
	for i := range program.Code {
		in := &program.Code[i]
		e.pos = in.Pos
		if in.Kind == pack.Plain {
			e.add(e.plain(in))
		} else {
			e.flow(in)
		}
	}
	shader := &d3d9.Shader{Profile: c.profile, Table: e.uniforms.Table(), Code: e.code}
	if debug := c.Module.Debug; debug != nil {
		shader.Lines = linetable.New(debug.Sources, c.entry.Name, e.positions)
	}
	return shader, e.positions
}

func (e *emitter) add(in d3d9.Instruction) {
	e.code = arena.Append(e.Arena, e.code, in)
	e.positions = arena.Append(e.Arena, e.positions, e.pos)
}

func swizzleOf(lanes [4]uint8) d3d9.Swizzle {
	return d3d9.MakeSwizzle(int(lanes[0]), int(lanes[1]), int(lanes[2]), int(lanes[3]))
}

func (e *emitter) register(l pack.Location) d3d9.Register {
	switch l.File {
	case pack.Temp:
		return d3d9.Reg(d3d9.RegTemp, int(l.Number))
	case pack.Literal:
		return e.literals[l.Number]
	case pack.Address:
		return d3d9.Reg(d3d9.RegAddress, 0)
	case pack.Constant:
		return e.constant(l)
	}
	return e.varyings[l.Number].Register
}

func (e *emitter) sources(in *pack.Instruction) (sources [4]d3d9.Source) {
	for i := range in.Sources {
		s := &in.Sources[i]
		out := d3d9.Source{Register: e.register(s.Location), Swizzle: swizzleOf(s.Swizzle)}
		switch {
		case s.Abs && s.Negate:
			out.Modifier = d3d9.ModAbsNegate
		case s.Abs:
			out.Modifier = d3d9.ModAbs
		case s.Negate:
			out.Modifier = d3d9.ModNegate
		}
		if index := s.Relative[0]; index.Present {
			out.Relative = d3d9.RelativeA0X + d3d9.Relative(index.Lane)
		} else if s.File == pack.Constant && s.Number&byLoop != 0 {
			out.Relative = d3d9.RelativeLoop
		}
		if out.Register == d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace) || isInPlace(s) {
			out.Swizzle = d3d9.SwizzleXYZW
		}
		sources[i] = out
	}
	return sources
}

// isInPlace reports whether a vector's lanes are read where they lie, so that it needs no swizzle.
func isInPlace(s *pack.Source) bool {
	for lane, component := range s.Swizzle {
		if d3d9.Mask(s.Read).Has(lane) && int(component) != lane {
			return false
		}
	}
	return d3d9.Mask(s.Read).Count() > 1
}

func (e *emitter) plain(in *pack.Instruction) d3d9.Instruction {
	out := d3d9.Instruction{Op: d3d9.Opcode(in.Op.Code), Src: e.sources(in)}
	switch {
	case out.Op == d3d9.OpTexKill:
		return d3d9.Instruction{Op: out.Op, Dst: out.Src[0].Dest(d3d9.MaskAll)}
	case in.Op.Shape == pack.NoResult:
		out.Dst = e.varyings[in.Op.Tag].Register.Dest(d3d9.MaskAll)
	default:
		out.Dst = e.register(in.Dest).Dest(d3d9.Mask(in.Mask))
	}
	if in.Saturate {
		out.Dst.Modifier |= d3d9.Saturate
	}
	if e.profile.IsPixel() && in.Flags&ir.Precise == 0 && (in.Flags&ir.Partial != 0 || e.Options.PartialPrecision) {
		out.Dst.Modifier |= d3d9.PartialPrecision
	}
	if out.Op.IsTexture() {
		sampler := e.sampler(in.Op).Source()
		out.Src = [4]d3d9.Source{out.Src[0], sampler, out.Src[1], out.Src[2]}
		out.Sampling = d3d9.Sampling(in.Op.Tag & (1<<samplingBits - 1))
	}
	if in.Mask != 0 && in.Dest.File == pack.Output && e.varyings[in.Dest.Number].IsScalar() {
		widen(&out, in)
	}
	return out
}

// widen makes an instruction that writes x write the same to all lanes, as a scalar register demands.
func widen(out *d3d9.Instruction, in *pack.Instruction) {
	out.Dst.Mask = d3d9.MaskAll
	for i := range in.Sources {
		if s := &out.Src[i]; in.Op.Shape == pack.Lanewise && s.Register != d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace) {
			s.Swizzle = d3d9.Replicate(s.Swizzle.At(0))
		}
	}
}

func (e *emitter) flow(in *pack.Instruction) {
	switch in.Kind {
	case pack.If:
		e.add(e.ifInstruction(in))
	case pack.Else:
		e.add(d3d9.Instruction{Op: d3d9.OpElse})
	case pack.EndIf:
		e.add(d3d9.Instruction{Op: d3d9.OpEndIf})
	case pack.Loop, pack.EndLoop:
		e.add(e.loopInstruction(in))
	case pack.Break:
		e.add(d3d9.Instruction{Op: d3d9.OpBreak})
	case pack.BreakIf:
		test := e.ifInstruction(in)
		if test.Op == d3d9.OpIfC {
			test.Op = d3d9.OpBreakC
			e.add(test)
			return
		}
		e.add(test)
		e.add(d3d9.Instruction{Op: d3d9.OpBreak})
		e.add(d3d9.Instruction{Op: d3d9.OpEndIf})
	default:
		e.cannot(in.Pos, "this jump")
	}
}

// loopInstruction returns the start or the end of a loop.
func (e *emitter) loopInstruction(in *pack.Instruction) d3d9.Instruction {
	count := e.control(in.Op).Source()
	switch addresses := e.controls[in.Op.Tag].step != 0; {
	case in.Kind == pack.Loop && addresses:
		return d3d9.Instruction{Op: d3d9.OpLoop, Src: [4]d3d9.Source{d3d9.Reg(d3d9.RegLoop, 0).Source(), count}}
	case in.Kind == pack.Loop:
		return d3d9.Instruction{Op: d3d9.OpRep, Src: [4]d3d9.Source{count}}
	case addresses:
		return d3d9.Instruction{Op: d3d9.OpEndLoop}
	}
	return d3d9.Instruction{Op: d3d9.OpEndRep}
}

// ifInstruction returns the if of a branch.
func (e *emitter) ifInstruction(in *pack.Instruction) d3d9.Instruction {
	out := d3d9.Instruction{Op: d3d9.Opcode(in.Op.Code), Src: e.sources(in)}
	if out.Op == d3d9.OpIfC {
		out.Compare = d3d9.Comparison(in.Op.Tag)
		if in.Inverted {
			out.Compare = inverse(out.Compare)
		}
		return out
	}
	out.Src[0] = e.control(in.Op).Source()
	if e.controls[in.Op.Tag].negated != in.Inverted {
		out.Src[0].Modifier = d3d9.ModNot
	}
	return out
}
