package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// The Tag of a texture instruction is an index in compiler.samples above its d3d9.Sampling.
const samplingBits = 2

func (s *selector) sample(v *ir.Value) pack.Tuple {
	code := d3d9.OpTex
	sampling := d3d9.SamplePlain
	last := (*ir.Value)(nil)
	switch {
	case v.Operand(ir.Divisor) != nil:
		sampling, last = d3d9.SampleProjected, v.Operand(ir.Divisor)
	case v.Operand(ir.Bias) != nil:
		sampling, last = d3d9.SampleBiased, v.Operand(ir.Bias)
	case v.Operand(ir.Lod) != nil:
		code, last = d3d9.OpTexLdl, v.Operand(ir.Lod)
	case v.Operand(ir.GradX) != nil:
		code = d3d9.OpTexLdd
	}
	if part := s.unsupportedPart(v, code); part != "" {
		s.cannot(v.Pos, part)
		return pack.Tuple{}
	}
	lanes := s.coordinates(v.Group(ir.Coord))
	if x := v.Group(ir.Coord); len(x) == 1 && s.readsInputAsPair(v, code) {
		lanes[1] = s.pairedLane(x[0])
	}
	if last != nil {
		lanes[3] = s.Ref(last)
	}
	// Model 3 allows a mask and a swizzled sampler, but FXC emits neither, and MojoShader fails on them.
	op := pack.Op{
		Code: uint16(code), Shape: pack.InPlace, Writes: uint8(d3d9.MaskAll), Traits: pack.TextureRead,
		Tag: s.samplerOf(v)<<samplingBits | int32(sampling),
	}
	if s.profile.Major() < 3 || s.hasScalarOutput() {
		op.Traits |= pack.TempResult
	}
	if code == d3d9.OpTexLdd {
		dx, dy := s.coordinates(v.Group(ir.GradX)), s.coordinates(v.Group(ir.GradY))
		return s.Emit(op, s.textureOperand(lanes), s.textureOperand(dx), s.textureOperand(dy))
	}
	return s.Emit(op, s.textureOperand(lanes))
}

// unsupportedPart names what keeps the profile from performing a sample.
func (s *selector) unsupportedPart(v *ir.Value, code d3d9.Opcode) string {
	switch object := v.Args[0].Place.Type.Object; {
	case s.limits.Samplers == 0:
		return "sampling a texture"
	case v.Operand(ir.Compare) != nil:
		return "sampling with a comparison"
	case v.Operand(ir.Offset) != nil:
		return "sampling with an offset"
	case v.Operand(ir.MinLod) != nil:
		return "clamping the level of detail"
	case object.IsArrayed():
		return "sampling a texture array"
	case !s.profile.IsPixel() && code != d3d9.OpTexLdl:
		return "sampling without an explicit level of detail"
	case code == d3d9.OpTexLdl && !s.profile.Supports(code):
		return "sampling at an explicit level of detail"
	case code == d3d9.OpTexLdd && !s.limits.Gradients:
		return "sampling with explicit gradients"
	}
	return ""
}

// samplerOf returns the index in samples of one that has v's sampler, texture and dimension.
func (s *selector) samplerOf(v *ir.Value) int32 {
	i := slices.IndexFunc(s.samples, func(old *ir.Value) bool {
		return old.Args[0] == v.Args[0] && old.Operand(ir.Sampler) == v.Operand(ir.Sampler) &&
			old.Dimension() == v.Dimension()
	})
	if i < 0 {
		i, s.samples = len(s.samples), append(s.samples, v)
	}
	return int32(i)
}

// coordinates fills the first lanes. The hardware has only textures of two dimensions and more,
// so a single coordinate serves as both.
func (s *selector) coordinates(values []*ir.Value) (lanes [4]pack.Ref) {
	for i, v := range values {
		lanes[i] = s.Ref(v)
	}
	if len(values) == 1 {
		lanes[1] = lanes[0]
	}
	return lanes
}

// readsInputAsPair reports whether FXC lets the y of an input stand in for a missing second coordinate.
// That shows if the application binds a texture of two dimensions.
func (s *selector) readsInputAsPair(sample *ir.Value, code d3d9.Opcode) bool {
	return code == d3d9.OpTex && (s.profile.Major() < 3 || sample.Operand(ir.Sampler) == nil)
}

// pairedLane returns the y of the input whose x is v, and otherwise v.
func (s *selector) pairedLane(v *ir.Value) pack.Ref {
	if v.Op == ir.OpExtract && v.Aux == 0 && v.Args[0].Op == ir.OpLoad && s.profile.IsPixel() {
		pointer := v.Args[0].Args[0]
		if t := pointer.Place.Type; pointer.Place.Var.Storage == ir.Input && t.Kind == types.VectorKind && t.Cols > 1 {
			offset, _ := binding.Offset(pointer, d3d9.SetFloat)
			return s.input(v, pointer.Place.Var, offset, 1)
		}
	}
	return s.Ref(v)
}

func (s *selector) textureOperand(lanes [4]pack.Ref) pack.Operand {
	switch {
	case s.profile.Major() == 3:
		return pack.Operand{Lanes: lanes, Files: pack.Only(pack.Input, pack.Constant, pack.Literal)}
	case slices.ContainsFunc(lanes[:], func(r pack.Ref) bool { return slices.Contains(s.colourInputs, r) }):
		return pack.Operand{Lanes: lanes, Files: pack.Only(), Unswizzled: true}
	}
	return pack.Operand{Lanes: lanes, Files: pack.Only(pack.Input), Unswizzled: true}
}

// discard selects texkill, which acts if any of its four lanes is negative.
func (s *selector) discard(v *ir.Value) {
	if !s.profile.IsPixel() {
		s.cannot(v.Pos, "discarding")
		return
	}
	var room [4]*ir.Value
	terms := alternatives(append(room[:0], v.Args[0]), s.testOf)
	slices.SortFunc(terms, func(a, b *ir.Value) int { return int(a.ID - b.ID) })
	var lanes [4]pack.Ref
	for i := range lanes {
		switch term := terms[min(i, len(terms)-1)]; {
		case s.testOf(term).negative:
			lanes[i] = s.testOf(term).x
		default:
			lanes[i] = s.cmp(s.testOf(term), s.Float(-1), s.Float(0))
		}
	}
	operand := s.textureOperand(lanes)
	operand.Unswizzled = true
	if s.profile.Major() == 3 {
		operand.Files = pack.Only() // MojoShader refuses v#
	}
	s.Emit(pack.Op{Code: uint16(d3d9.OpTexKill), Shape: pack.NoResult, Traits: pack.TextureRead}, operand)
}

// alternatives splits a condition into at most three, of which any may hold. Some consumers of texkill ignore w.
func alternatives(terms []*ir.Value, testOf func(*ir.Value) test) []*ir.Value {
	for i := 0; i < len(terms) && len(terms) < 3; {
		if or := terms[i]; or.Op == ir.OpOr && testOf(or.Args[0]).negative && testOf(or.Args[1]).negative {
			terms = slices.Replace(terms, i, i+1, or.Args...)
		} else {
			i++
		}
	}
	return terms
}
