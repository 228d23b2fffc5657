package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/polyfill"
)

// expandPolyfills takes the formulas that other targets need too.
func (c *compiler) expandPolyfills() bool {
	return c.has.Intersects(polyfill.FloatRemainder) && polyfill.Expand(c.Module, polyfill.FloatRemainder)
}

// An expander writes out the operations whose formulas suit only this machine. Doing so in the IR,
// before selection, lets the Builder fold and share their parts.
type expander struct {
	*ir.Rewriter
	profile d3d9.Profile
	// lanes holds, for each power, sine and cosine, how many like it the same vector operation has.
	lanes []uint8 // by ID
}

// expandedOps includes the remainder, whose polyfill divides.
var expandedOps = ir.Ops(
	ir.OpBitcast, ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem, ir.OpFDiv, ir.OpFRem, ir.OpPow, ir.OpSin, ir.OpCos,
)

func (c *compiler) expand() bool {
	if !c.has.Intersects(expandedOps) {
		return false
	}
	x := expander{profile: c.profile, lanes: ir.ByID[uint8](c.Module)}
	x.countLanes(c.entry.Body)
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if !expandedOps.Has(v.Op) || !slices.ContainsFunc(v.Args, isVariable) {
			return nil // constants fold exactly, which a formula might not
		}
		x.Rewriter = r
		switch v.Op {
		case ir.OpBitcast:
			return c.reinterpretation(r, v)
		case ir.OpFDiv:
			return r.Mul(v.Args[0], r.Unary(ir.OpRcp, v.Args[1]))
		case ir.OpPow:
			return x.power(v)
		case ir.OpSin, ir.OpCos:
			return x.trigonometry(v)
		}
		return x.integerDivision(v)
	})
	return true
}

func isVariable(v *ir.Value) bool { return !v.IsConst() }

func (x *expander) countLanes(block *ir.Block) {
	for values := block.Values; len(values) > 0; {
		var counts [ir.OpCount]uint8
		n := 0
		for ; n < len(values) && values[n].Vector == values[0].Vector; n++ {
			op := values[n].Op
			counts[op] = min(counts[op]+1, 4)
		}
		for _, v := range values[:n] {
			x.lanes[v.ID] = counts[v.Op]
			if v.Flow != nil {
				for _, inner := range v.Flow.Blocks {
					x.countLanes(inner)
				}
			}
		}
		values = values[n:]
	}
}

// reinterpretation converts where asfloat would reinterpret, as FXC does: an integer here has no bits but a float's.
func (c *compiler) reinterpretation(r *ir.Rewriter, v *ir.Value) *ir.Value {
	if !v.Type.IsFloat() {
		return nil
	}
	c.Log.Warnf(v.Pos, diag.Approximated,
		"%v keeps integers as floats, so asfloat gives the integer's value", c.Options.Profile)
	return r.Emit(ir.OpSToF, v.Type, v.Args[0])
}
