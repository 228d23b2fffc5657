package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/polyfill"
	"github.com/hlslc/hlslc/internal/types"
)

// expand rewrites the operations that the shader model has no instruction for.
func (c *compiler) expand() {
	lacks := polyfill.SignedDivision.Union(polyfill.FloatRemainder)
	if c.profile.Major < 5 {
		lacks = lacks.Union(polyfill.BitSearch).Union(polyfill.HalfPacking)
	}
	needsFormula := func(v *ir.Value) bool { return lacks.Has(v.Op) || dividesByPowerOfTwo(v) }
	needed := false
	for f := range c.module.Functions() {
		needed = needed || f.Body.Any(func(v *ir.Value) bool { return needsFormula(v) || isBeyondArray(v) })
	}
	if needed {
		ir.Rewrite(c.module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
			switch {
			case needsFormula(v):
				return polyfill.Formula(r.Builder, v)
			case isBeyondArray(v):
				return r.Index(v.Args[0], r.Const(ir.I32, 0))
			}
			return nil
		})
	}
	ir.RemoveDeadCode(c.module)
}

func dividesByPowerOfTwo(v *ir.Value) bool {
	return (v.Op == ir.OpUDiv || v.Op == ir.OpURem) && v.Args[1].IsConst() && bits.OnesCount64(v.Args[1].Aux) == 1
}

// isBeyondArray finds an index that optimisation has left on a path that never runs. No register has its number.
func isBeyondArray(v *ir.Value) bool {
	if v.Op != ir.OpIndex {
		return false
	}
	t, index := v.Args[0].Place.Type, v.Args[1]
	return t.Kind == types.ArrayKind && t.Len() > 0 && index.IsConst() && index.Aux >= uint64(t.Len())
}
