package d3d9

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

func isResourceStore(v *ir.Value) bool {
	return v.Op == ir.OpImageStore || v.Op == ir.OpRawStore ||
		v.Op == ir.OpStore && v.Args[0].Place.Var.Storage == ir.Uniform
}

// dropResourceStores drops each write to a resource, as FXC does, so that one source can serve several models.
func (c *compiler) dropResourceStores() bool {
	if !c.storesToResource {
		return false
	}
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if !isResourceStore(v) {
			return nil
		}
		c.Log.Warnf(v.Pos, diag.Approximated,
			"%v has no writable resources; this store does nothing", c.Options.Profile)
		return r.Drop()
	})
	return true
}

// dropRepeatedDiscards keeps the first of the discards on one condition, which an unrolled loop may have left.
// In ps_2_0 each texkill of the same register would count as one more level of dependent reads.
func (c *compiler) dropRepeatedDiscards() bool {
	if !c.has.Has(ir.OpDiscard) {
		return false
	}
	repeated := map[*ir.Value]bool{}
	findRepeatedDiscards(c.entry.Body, map[*ir.Value]bool{}, repeated)
	if len(repeated) == 0 {
		return false
	}
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if repeated[v] {
			return r.Drop()
		}
		return nil
	})
	return true
}

// findRepeatedDiscards is given the conditions that every path to the block has tested.
func findRepeatedDiscards(block *ir.Block, tested, repeated map[*ir.Value]bool) {
	var own []*ir.Value
	for _, v := range block.Values {
		switch {
		case v.Flow != nil:
			for _, inner := range v.Flow.Blocks {
				findRepeatedDiscards(inner, tested, repeated)
			}
		case v.Op != ir.OpDiscard:
		case tested[v.Args[0]]:
			repeated[v] = true
		default:
			tested[v.Args[0]] = true
			own = append(own, v.Args[0])
		}
	}
	for _, cond := range own {
		delete(tested, cond)
	}
}
