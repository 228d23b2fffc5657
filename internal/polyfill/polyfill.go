// Package polyfill writes out the operations that a target has no instruction for.
//
//	%2 = tan %1         %2 = sin %1
//	                    %3 = cos %1
//	                    %4 = fdiv %2, %3
//
// A back end says which operations it lacks, and gets formulas in the others. They go through the
// Builder, so they are folded and share their parts with the code around them.
package polyfill

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
)

// The groups of operations that targets lack together.
var (
	Trigonometry = ir.Ops(
		ir.OpTan, ir.OpAsin, ir.OpAcos, ir.OpAtan, ir.OpAtan2, ir.OpSinh, ir.OpCosh, ir.OpTanh, ir.OpIsNaN, ir.OpIsInf,
	)
	SignedDivision = ir.Ops(ir.OpSDiv, ir.OpSRem)
	FloatRemainder = ir.Ops(ir.OpFRem)
	// These two serve 32 bits only.
	BitSearch   = ir.Ops(ir.OpCountBits, ir.OpFirstBitLow, ir.OpFirstBitHighU, ir.OpFirstBitHighS, ir.OpReverseBits)
	HalfPacking = ir.Ops(ir.OpPackHalf, ir.OpUnpackHalf)
)

// Expand replaces each of the operations that the target lacks, and reports whether there was any.
func Expand(m *ir.Module, lacks ir.OpSet) (changed bool) {
	isLacking := func(v *ir.Value) bool { return lacks.Has(v.Op) }
	for f := range m.Functions() {
		changed = changed || f.Body.Any(isLacking)
	}
	if !changed {
		return false
	}
	ir.Rewrite(m, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if !isLacking(v) || !slices.ContainsFunc(v.Args, isVariable) {
			return nil // constants fold exactly, which a formula might not
		}
		return Formula(r.Builder, v)
	})
	return true
}

func isVariable(v *ir.Value) bool { return !v.IsConst() }

// Formula emits what replaces v, for a pass that has other rewriting to do in the same walk.
func Formula(b *ir.Builder, v *ir.Value) *ir.Value {
	switch v.Op {
	case ir.OpSDiv, ir.OpSRem:
		return integers{b}.signedDivision(v)
	case ir.OpUDiv, ir.OpURem:
		return integers{b}.divide(v.Op, v.Args[0], v.Args[1])
	case ir.OpCountBits, ir.OpFirstBitLow, ir.OpFirstBitHighU, ir.OpFirstBitHighS:
		return integers{b}.bitSearch(v)
	case ir.OpReverseBits:
		return integers{b}.reverseBits(v)
	case ir.OpPackHalf:
		return integers{b}.packHalf(v)
	case ir.OpUnpackHalf:
		return integers{b}.unpackHalf(v)
	case ir.OpFRem:
		return floats{b, v.Type}.remainder(v.Args[0], v.Args[1])
	}
	if !Trigonometry.Has(v.Op) {
		panic("there is no polyfill for " + v.Op.String())
	}
	return floats{b, v.Args[0].Type}.trigonometry(v)
}
