package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// unsignedOps are the operations that would see a negative number as a large one.
var unsignedOps = ir.Ops(ir.OpUDiv, ir.OpURem, ir.OpUMin, ir.OpUMax, ir.OpULt, ir.OpUGe, ir.OpUToF)

// wrapDepth is how far into sums and products the search for a negative term goes.
// It bounds the work on shared operands; an index such as 2 * (i - 1) + 1 needs three levels.
const wrapDepth = 4

// checkUnsigned reports the operations that could see a number wrap, since floats stand for integers and do not.
func (c *compiler) checkUnsigned() bool {
	if !c.has.Intersects(unsignedOps) {
		return false
	}
	c.entry.Body.Walk(func(v *ir.Value) {
		switch {
		case !unsignedOps.Has(v.Op):
		case slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return mayWrap(arg, wrapDepth) }):
			c.Log.Errorf(v.Pos, diag.UnsignedMayWrap,
				"%v cannot wrap an unsigned number that may fall below zero; use int", c.Options.Profile)
		case slices.ContainsFunc(v.Args, isSigned):
			c.Log.Warnf(v.Pos, diag.Approximated,
				"%v does not wrap an int that is used as a uint, so this is right only where it is not negative",
				c.Options.Profile)
		}
	})
	return false
}

func mayWrap(v *ir.Value, depth int) bool {
	switch {
	case v.IsNonNegative() || depth == 0:
		return false
	case v.Op == ir.OpConst || v.Op == ir.OpINeg:
		return true
	case v.Op == ir.OpIAdd || v.Op == ir.OpIMul:
		return mayWrap(v.Args[0], depth-1) || mayWrap(v.Args[1], depth-1)
	}
	return false
}

// isSigned reports whether v is an int as the application or a conversion gave it, and may be negative.
func isSigned(v *ir.Value) bool {
	if v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad {
		return !v.Args[0].Args[0].Place.Type.Scalar.IsUnsigned() && !v.IsNonNegative()
	}
	return v.Op == ir.OpFToS && !v.IsNonNegative()
}
