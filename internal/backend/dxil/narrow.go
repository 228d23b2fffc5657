package dxil

import "github.com/hlslc/hlslc/internal/ir"

// narrowPrecision computes in 16 bits what has minimum precision, since that is how DXIL permits a driver to.
// The IR computes in 32 bits, and lowering rounds each result. Here the rounding moves up to the operands:
//
//	%1 = ftof f32 %a                 %3 = fmul f16 %a, %b
//	%2 = ftof f32 %b
//	%3 = fmul f32 %1, %2
//	%4 = ftof f16 %3
//
// What has an operand that is truly wide stays as it is, which is as correct.
func narrowPrecision(c *compiler) bool {
	if !c.Options.Capabilities().MinimumPrecision || !c.any(isNarrowing) {
		return false
	}
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		switch {
		case isNarrowing(v) && isNarrow(v.Args[0], v.Type, maxNarrowedDepth):
			return narrow(r.Builder, v.Args[0], v.Type)
		case floatComparisons.Has(v.Op) && isWidened(v.Args[0], ir.F16) && isWidened(v.Args[1], ir.F16):
			return r.Binary(v.Op, v.Args[0].Args[0], v.Args[1].Args[0])
		}
		return nil
	})
	return true
}

// maxNarrowedDepth bounds the search. It is enough for the expansion of an intrinsic such as normalize.
const maxNarrowedDepth = 5

var (
	resizes          = ir.Ops(ir.OpFToF, ir.OpSToI, ir.OpUToI)
	floatComparisons = ir.Ops(ir.OpFEq, ir.OpFNe, ir.OpFLt, ir.OpFGe)
	// The low bits of these follow from the low bits of their operands.
	modular = ir.Ops(ir.OpINeg, ir.OpIAdd, ir.OpIMul, ir.OpNot, ir.OpAnd, ir.OpOr, ir.OpXor)
	// These may be narrowed where the source allows them to be inexact.
	inexact = ir.Ops(
		ir.OpFNeg, ir.OpFAbs, ir.OpFAdd, ir.OpFMul, ir.OpFDiv, ir.OpFRem, ir.OpFMin, ir.OpFMax, ir.OpSaturate,
		ir.OpFloor, ir.OpCeil, ir.OpTrunc, ir.OpRound, ir.OpFrac, ir.OpSqrt, ir.OpRsqrt, ir.OpExp2, ir.OpLog2,
		ir.OpSin, ir.OpCos, ir.OpTan, ir.OpAsin, ir.OpAcos, ir.OpAtan, ir.OpSinh, ir.OpCosh, ir.OpTanh, ir.OpDot,
	)
)

func isNarrowing(v *ir.Value) bool {
	return resizes.Has(v.Op) && v.Type.Bits() == 16 && v.Args[0].Type.Bits() == 32
}

func isWidened(v *ir.Value, from ir.Type) bool { return resizes.Has(v.Op) && v.Args[0].Type == from }

// isNarrow reports whether v can be computed in the type t, from constants and values of that type.
func isNarrow(v *ir.Value, t ir.Type, depth int) bool {
	operands := v.Args
	switch {
	case v.IsConst() || isWidened(v, t):
		return true
	case depth == 0:
		return false
	case v.Op == ir.OpSelect:
		operands = operands[1:]
	case !modular.Has(v.Op) && (!inexact.Has(v.Op) || v.Flags&ir.Partial == 0):
		return false
	}
	for _, operand := range operands {
		if !isNarrow(operand, t, depth-1) {
			return false
		}
	}
	return true
}

// narrow computes in the type t a value that passes isNarrow.
func narrow(b *ir.Builder, v *ir.Value, t ir.Type) *ir.Value {
	switch {
	case v.Type == ir.Bool:
		return v
	case v.IsConst() && t.IsFloat():
		return b.Emit(ir.OpFToF, t, v)
	case v.IsConst():
		return b.Emit(ir.OpUToI, t, v)
	case isWidened(v, t):
		return v.Args[0]
	}
	operands := b.NewList(len(v.Args))
	for i, operand := range v.Args {
		operands[i] = narrow(b, operand, t)
	}
	b.Flags = v.Flags
	return b.Emit(v.Op, t, operands...)
}
