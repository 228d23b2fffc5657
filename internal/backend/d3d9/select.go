package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// A selector chooses instructions. Every number is a float: an integer is a whole one, and a Bool 1 or 0.
type selector struct {
	*compiler
	*pack.Builder

	entries []int32 // by the ID of a sample or a Bool, its place in tuples or tests, counted from 1
	tuples  []pack.Tuple
	tests   []test

	counting        countingLoop
	constantEntries []int32    // by the ID of a Var, its place in constants, counted from 1
	colourInputs    []pack.Ref // the inputs that texture instructions cannot read
}

func newSelector(c *compiler) *selector {
	return &selector{
		compiler: c, entries: ir.ByID[int32](c.Module),
		constantEntries: arena.Make[int32](c.Arena, len(c.Vars)),
	}
}

// Bits returns a constant as a float.
func (s *selector) Bits(constant *ir.Value) uint64 {
	return uint64(math.Float32bits(float32(constant.Number())))
}

// Select describes one value.
func (s *selector) Select(b *pack.Builder, v *ir.Value) {
	s.Builder = b
	switch {
	case v.Type == ir.Pointer && v.Op != ir.OpSelect, v.Op == ir.OpLoad: // read where their parts are extracted
	case v.Op == ir.OpExtract:
		s.Define(v, s.extract(v))
	case v.Op == ir.OpStore:
		s.store(v)
	case v.Op == ir.OpSample:
		s.tuples = append(s.tuples, s.sample(v))
		s.entries[v.ID] = int32(len(s.tuples))
	case v.Op == ir.OpDiscard:
		s.discard(v)
	case v.Op == ir.OpIf:
		s.branch(v)
	case v.Op == ir.OpLoop:
		s.loop(v)
	case v.Type == ir.Bool && v.Op.IsArithmetic():
		s.condition(v)
	case v.Op == ir.OpSelect && !s.profile.IsPixel() && s.lighting(v):
	case v.Op == ir.OpSelect && v.Type != ir.Pointer:
		s.Define(v, s.choose(v.Args[0], v.Args[1], v.Args[2]))
	case v.Op.IsArithmetic() && v.Type != ir.Pointer || v.Op == ir.OpDDX || v.Op == ir.OpDDY:
		s.Define(v, s.compute(v))
	default:
		s.cannot(v.Pos, "this operation")
	}
}

func (s *selector) extract(v *ir.Value) pack.Ref {
	tuple := v.Args[0]
	switch entry := s.entries[tuple.ID]; {
	case tuple.Op == ir.OpLoad:
		return s.load(v)
	case entry == 0: // already refused
	case v.Aux >= 4:
		s.cannot(v.Pos, "the status of a sample")
	default:
		return s.tuples[entry-1][v.Aux]
	}
	return 0
}

// do returns the result of an instruction that computes one number.
func (s *selector) do(code d3d9.Opcode, args ...pack.Ref) pack.Ref {
	return s.Lanewise(s.op(code), args...)
}

func (s *selector) add(x, y pack.Ref) pack.Ref { return s.do(d3d9.OpAdd, x, y) }
func (s *selector) sub(x, y pack.Ref) pack.Ref { return s.do(d3d9.OpAdd, x, s.Neg(y)) }
func (s *selector) mul(x, y pack.Ref) pack.Ref { return s.do(d3d9.OpMul, x, y) }

func (s *selector) compute(v *ir.Value) pack.Ref {
	x, y := s.Ref(v.Args[0]), s.Ref(v.Args[len(v.Args)-1])
	switch v.Op {
	case ir.OpSToF:
		return s.untruncated(v.Args[0])
	case ir.OpUToF, ir.OpFToF, ir.OpSToI, ir.OpUToI:
		return x
	case ir.OpFNeg, ir.OpINeg:
		return s.Neg(x)
	case ir.OpFAbs:
		return s.abs(x)
	case ir.OpFAdd, ir.OpIAdd:
		return s.add(x, y)
	case ir.OpFMul, ir.OpIMul:
		return s.mul(x, y)
	case ir.OpFma:
		return s.do(d3d9.OpMad, x, s.Ref(v.Args[1]), y)
	case ir.OpFMin, ir.OpSMin, ir.OpUMin:
		return s.do(d3d9.OpMin, x, y)
	case ir.OpFMax, ir.OpSMax, ir.OpUMax:
		return s.do(d3d9.OpMax, x, y)
	case ir.OpSaturate:
		return s.saturate(v.Args[0])
	case ir.OpFrac:
		return s.fraction(x)
	case ir.OpFloor:
		return s.floor(x)
	case ir.OpCeil:
		return s.add(x, s.fraction(s.Neg(x)))
	case ir.OpRound: // as in FXC's code, a half goes up
		return s.floor(s.add(x, s.Float(0.5)))
	case ir.OpTrunc, ir.OpFToS, ir.OpFToU:
		return s.truncate(v.Args[0], v.Op == ir.OpFToU)
	case ir.OpRcp:
		return s.do(d3d9.OpRcp, x)
	case ir.OpRsqrt:
		return s.do(d3d9.OpRsq, x)
	case ir.OpSqrt:
		return s.do(d3d9.OpRcp, s.do(d3d9.OpRsq, x))
	case ir.OpExp2:
		return s.do(d3d9.OpExp, x)
	case ir.OpLog2:
		return s.do(d3d9.OpLog, s.Ref(withoutSign(v.Args[0])))
	case ir.OpCos:
		return s.Emit(s.op(d3d9.OpSinCos), pack.Vector(x))[0]
	case ir.OpSin:
		return s.Emit(s.op(d3d9.OpSinCos), pack.Vector(x))[1]
	case ir.OpDot:
		return s.dot(v.Args)
	case ir.OpLerp:
		return s.do(d3d9.OpLrp, y, s.Ref(v.Args[1]), x)
	case ir.OpDDX:
		return s.derivative(v, d3d9.OpDsx)
	case ir.OpDDY:
		return s.derivative(v, d3d9.OpDsy)
	}
	if class := v.Op.Class(); !v.Op.IsArithmetic() || class == ir.Bitwise || class == ir.BitSearch ||
		class == ir.Reinterpretation {
		s.Log.Errorf(v.Pos, diag.NoBitOperations, "%v has no operations on bits", s.Options.Profile)
	} else {
		s.cannot(v.Pos, "this operation")
	}
	return 0
}

// withoutSign drops an absolute value for an instruction that takes one itself.
func withoutSign(v *ir.Value) *ir.Value {
	if v.Op == ir.OpFAbs {
		return v.Args[0]
	}
	return v
}

func (s *selector) abs(x pack.Ref) pack.Ref {
	switch {
	case s.limits.AbsModifier:
		return s.Abs(x)
	case s.profile.Supports(d3d9.OpAbs):
		return s.do(d3d9.OpAbs, x)
	}
	return s.do(d3d9.OpMax, x, s.Neg(x))
}

func (s *selector) saturate(v *ir.Value) pack.Ref {
	x := s.Ref(v)
	if s.limits.SaturateModifier {
		return s.Saturate(x)
	}
	bounds := v.Bounds()
	if bounds.Low < 0 {
		x = s.do(d3d9.OpMax, x, s.Float(0))
	}
	if bounds.High > 1 {
		x = s.do(d3d9.OpMin, x, s.Float(1))
	}
	return x
}

func (s *selector) fraction(x pack.Ref) pack.Ref {
	if s.profile == d3d9.VS11 { // where frc takes three slots for two lanes
		return s.Emit(s.op(d3d9.OpExpP), pack.Vector(x))[1]
	}
	return s.do(d3d9.OpFrc, x)
}

func (s *selector) floor(x pack.Ref) pack.Ref { return s.sub(x, s.fraction(x)) }

func (s *selector) truncate(v *ir.Value, isUnsigned bool) pack.Ref {
	x := s.Ref(v)
	switch {
	case isUnsigned && !v.IsNonNegative(): // as in later models, what is below zero becomes 0
		return s.floor(s.do(d3d9.OpMax, x, s.Float(0)))
	case v.IsWhole():
		return x
	case v.IsNonNegative():
		return s.floor(x)
	case s.profile.IsPixel():
		whole := s.floor(s.abs(x))
		return s.do(d3d9.OpCmp, x, whole, s.Neg(whole))
	}
	fraction := s.fraction(x)
	roundsUp := s.mul(s.do(d3d9.OpSlt, x, s.Neg(x)), s.do(d3d9.OpSlt, s.Neg(fraction), fraction))
	return s.add(roundsUp, s.floor(x))
}

// untruncated returns an integer for a use that does not mind a small fraction.
func (s *selector) untruncated(v *ir.Value) pack.Ref {
	if v.Op == ir.OpFToS && v.Aux == ir.NearlyWhole {
		return s.Ref(v.Args[0])
	}
	return s.Ref(v)
}

func (s *selector) dot(args []*ir.Value) pack.Ref {
	var refs [8]pack.Ref
	for i, arg := range args {
		refs[i] = s.Ref(arg)
	}
	return s.Dot(refs[:len(args)/2], refs[len(args)/2:len(args)])
}

func (s *selector) derivative(v *ir.Value, code d3d9.Opcode) pack.Ref {
	if !s.limits.Gradients {
		s.cannot(v.Pos, "derivatives")
	}
	return s.do(code, s.Ref(v.Args[0]))
}
