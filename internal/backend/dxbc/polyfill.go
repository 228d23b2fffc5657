package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/polyfill"
)

// polyfill writes out the operations that the shader model has no instruction for, or only a slow one.
func (c *compiler) polyfill() bool {
	lacks := polyfill.SignedDivision.Union(polyfill.FloatRemainder)
	if c.profile.Major < 5 {
		lacks = lacks.Union(polyfill.BitSearch).Union(polyfill.HalfPacking)
	}
	return c.rewrite(
		func(v *ir.Value) bool { return lacks.Has(v.Op) || dividesByPowerOfTwo(v) },
		func(r *ir.Rewriter, v *ir.Value) *ir.Value { return polyfill.Formula(r.Builder, v) },
	)
}

func dividesByPowerOfTwo(v *ir.Value) bool {
	return (v.Op == ir.OpUDiv || v.Op == ir.OpURem) && v.Args[1].IsConst() && bits.OnesCount64(v.Args[1].Aux) == 1
}
