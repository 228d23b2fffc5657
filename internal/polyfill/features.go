package polyfill

import (
	"github.com/hlslc/hlslc/internal/ir"
)

// Features is a set of forms of operations. A target may lack one and still have the operation.
type Features uint16

// The features.
const (
	SignedRemainder Features = 1 << iota // OpSRem, where there is an OpSDiv
	ShortBitSearch                       // the operations of BitSearch on 16 bits, where they exist on 32
	LongBitSearch                        // the like on 64 bits
	HalfFunctions                        // transcendental functions of F16
	HalfDerivatives                      // OpDDX and OpDDY of F16
	SignlessRoots                        // Direct3D 9's OpSqrt, OpRsqrt, OpLog2 and OpPow, which ignore a sign
	Projection                           // the Divisor of a sample
	TexelOffsets                         // the Offset of an OpImageLoad
	GatherOffsets                        // a gather with four offsets
	SamplePositions                      // OpSamplePosition
)

// Supply replaces each use of the features that the target lacks, and reports whether there was any.
func Supply(m *ir.Module, lacks Features) (changed bool) {
	for f := range m.Functions() {
		changed = changed || f.Body.Any(func(v *ir.Value) bool { return featuresOf(v)&lacks != 0 })
	}
	if !changed {
		return false
	}
	var positions *ir.Var
	ir.Rewrite(m, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		switch missing := featuresOf(v) & lacks; {
		case missing == 0:
			return nil
		case missing == SignedRemainder:
			x, y := v.Args[0], v.Args[1]
			return r.Sub(x, r.Mul(r.Binary(ir.OpSDiv, x, y), y))
		case missing == ShortBitSearch:
			return integers{r.Builder}.shortBitSearch(v)
		case missing == LongBitSearch:
			return integers{r.Builder}.longBitSearch(v)
		case missing == Projection:
			return project(r.Builder, v)
		case missing == TexelOffsets:
			return addOffset(r.Builder, v)
		case missing == GatherOffsets:
			return gatherComponent(r.Builder, v.Args[0], int(v.Aux))
		case missing == SamplePositions:
			if positions == nil {
				positions = addStandardPositions(m)
			}
			return r.Extract(samplePosition(r.Builder, v.Args[0], positions), int(v.Aux))
		default:
			return function(r.Builder, v, missing)
		}
	})
	return true
}

// featuresOf returns those that v uses. Where a tuple is replaced by several, that is said of its extracts.
func featuresOf(v *ir.Value) (f Features) {
	switch {
	case v.Op == ir.OpSRem:
		return SignedRemainder
	case BitSearch.Has(v.Op) && v.Args[0].Type == ir.I16:
		return ShortBitSearch
	case BitSearch.Has(v.Op) && v.Args[0].Type == ir.I64:
		return LongBitSearch
	case (v.Op == ir.OpDDX || v.Op == ir.OpDDY) && v.Type == ir.F16:
		return HalfDerivatives
	case v.Op == ir.OpSample && v.Operand(ir.Divisor) != nil:
		return Projection
	case v.Op == ir.OpImageLoad && v.Operand(ir.Offset) != nil:
		return TexelOffsets
	case v.Op == ir.OpExtract && v.Args[0].Op == ir.OpGather && len(v.Args[0].Group(ir.Offset)) > 2:
		return GatherOffsets
	case v.Op == ir.OpExtract && v.Args[0].Op == ir.OpSamplePosition:
		return SamplePositions
	case v.Op == ir.OpSqrt, v.Op == ir.OpRsqrt, v.Op == ir.OpLog2, v.Op == ir.OpPow:
		f = SignlessRoots
	}
	if v.Op.IsTranscendental() && v.Type == ir.F16 {
		f |= HalfFunctions
	}
	return f
}

// function computes v on the absolute value of its operand, or in 32 bits, or both.
func function(b *ir.Builder, v *ir.Value, missing Features) *ir.Value {
	t := v.Type
	if missing&(HalfFunctions|HalfDerivatives) != 0 {
		t = ir.F32
	}
	var room [2]*ir.Value
	args := room[:len(v.Args)]
	for i, arg := range v.Args {
		args[i] = b.Emit(ir.OpFToF, t, arg)
	}
	if missing&SignlessRoots != 0 {
		args[0] = b.Unary(ir.OpFAbs, args[0])
	}
	return b.Emit(ir.OpFToF, v.Type, b.EmitAux(v.Op, t, v.Aux, args...))
}

func (e integers) shortBitSearch(v *ir.Value) *ir.Value {
	extend := ir.OpUToI
	if v.Op == ir.OpFirstBitHighS {
		extend = ir.OpSToI
	}
	result := e.Emit(v.Op, ir.I32, e.Emit(extend, ir.I32, v.Args[0]))
	if v.Op == ir.OpReverseBits {
		return e.Emit(ir.OpUToI, ir.I16, e.with(ir.OpUShr, result, 16))
	}
	return result
}

// longBitSearch combines the results for the two words.
func (e integers) longBitSearch(v *ir.Value) *ir.Value {
	op, x := v.Op, v.Args[0]
	if op == ir.OpFirstBitHighS {
		op, x = ir.OpFirstBitHighU, e.Binary(ir.OpXor, x, e.with(ir.OpSShr, x, 63))
	}
	low := e.Emit(op, ir.I32, e.Emit(ir.OpUToI, ir.I32, x))
	high := e.Emit(op, ir.I32, e.Emit(ir.OpUToI, ir.I32, e.with(ir.OpUShr, x, 32)))
	switch op {
	case ir.OpReverseBits:
		return e.Binary(ir.OpOr, e.with(ir.OpShl, e.Emit(ir.OpUToI, ir.I64, low), 32), e.Emit(ir.OpUToI, ir.I64, high))
	case ir.OpCountBits:
		return e.Add(low, high)
	}
	// Setting bit 5 adds 32 to a position and leaves "none" alone, which is the largest unsigned and the smallest signed.
	high = e.with(ir.OpOr, high, 32)
	if op == ir.OpFirstBitLow {
		return e.Binary(ir.OpUMin, low, high)
	}
	return e.Binary(ir.OpSMax, low, high)
}
