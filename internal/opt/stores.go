package opt

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
)

// dropUnreadStores removes the stores to a shader's own memory that nothing reads. What fed them dies too,
// which matters to the application: a resource that only they needed is then not in the bindings.
func dropUnreadStores(u *unit) bool {
	if !slices.ContainsFunc(u.Vars, isScratch) {
		return false
	}
	isStored, isRead := make([]bool, len(u.Vars)), make([]bool, len(u.Vars))
	u.walk(func(v *ir.Value) {
		for i, arg := range v.Args {
			switch memory := scratchAt(arg); {
			case memory == nil, i == 0 && (v.Op == ir.OpMember || v.Op == ir.OpIndex):
			case i == 0 && v.Op == ir.OpStore:
				isStored[memory.ID] = true
			default:
				isRead[memory.ID] = true
			}
		}
	})
	isUnread := func(memory *ir.Var) bool { return memory != nil && isStored[memory.ID] && !isRead[memory.ID] }
	if !slices.ContainsFunc(u.Vars, isUnread) {
		return false
	}
	ir.Rewrite(u.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if v.Op == ir.OpStore && isUnread(scratchAt(v.Args[0])) {
			return r.Drop()
		}
		return nil
	})
	return true
}

// isScratch reports whether only the shader can see a variable.
func isScratch(v *ir.Var) bool { return v.Storage == ir.Local || v.Storage == ir.GroupShared }

// scratchAt returns the variable of the shader's own that v points into, or nil.
func scratchAt(v *ir.Value) *ir.Var {
	if v.Place == nil || v.Place.Var == nil || !isScratch(v.Place.Var) {
		return nil
	}
	return v.Place.Var
}
