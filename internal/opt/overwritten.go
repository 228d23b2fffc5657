package opt

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// dropOverwrittenStores is dead-store elimination within a block. It removes a store that a later one
// repeats at the same address, with nothing in between that could see it:
//
//	imagestore @result, %id, %a
//	imagestore @result, %id, %b         imagestore @result, %id, %b
//
// As with unread stores, what fed it dies too, and so FXC and hlslc bind the same resources.
func dropOverwrittenStores(u *unit) bool {
	var dead []*ir.Value
	for f := range u.Functions() {
		dead = findOverwritten(dead, f.Body)
	}
	if len(dead) == 0 {
		return false
	}
	isDead := ir.ByID[bool](u.Module)
	for _, v := range dead {
		isDead[v.ID] = true
	}
	ir.Rewrite(u.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if isDead[v.ID] {
			return r.Drop()
		}
		return nil
	})
	return true
}

// recentStores is how many stores are remembered, which keeps the pass linear.
const recentStores = 16

func findOverwritten(dead []*ir.Value, block *ir.Block) []*ir.Value {
	var room [recentStores]*ir.Value
	unseen := room[:0] // the stores that nothing can have read yet
	for _, v := range block.Values {
		switch {
		case v.Flow != nil:
			unseen = unseen[:0]
			for _, inner := range v.Flow.Blocks {
				dead = findOverwritten(dead, inner)
			}
		case isPlainStore(v):
			if i := slices.IndexFunc(unseen, func(old *ir.Value) bool { return overwrites(v, old) }); i >= 0 {
				dead = append(dead, unseen[i])
				unseen = slices.Delete(unseen, i, i+1)
			}
			if len(unseen) == recentStores {
				unseen = slices.Delete(unseen, 0, 1)
			}
			unseen = append(unseen, v)
		case v.Op.HasEffect(), v.ReadsWritable():
			unseen = unseen[:0]
		}
	}
	return dead
}

// isPlainStore leaves out the memory that other thread groups watch without a barrier.
func isPlainStore(v *ir.Value) bool {
	if v.Op != ir.OpStore && v.Op != ir.OpImageStore && v.Op != ir.OpRawStore {
		return false
	}
	memory := v.Args[0].Place.Var
	return memory != nil && !memory.Modifiers.Has(types.GloballyCoherent|types.Volatile)
}

// overwrites reports whether a store replaces all that an older one wrote. Equal addresses are one value.
func overwrites(v, old *ir.Value) bool {
	switch {
	case v.Op != old.Op || v.Args[0] != old.Args[0]:
		return false
	case v.Op == ir.OpStore:
		return old.Aux&^v.Aux == 0
	}
	data := len(v.Group(ir.Data))
	return v.Aux == old.Aux && v.Args[len(v.Args)-1].Type == old.Args[len(old.Args)-1].Type &&
		slices.Equal(v.Args[:len(v.Args)-data], old.Args[:len(old.Args)-data])
}
