package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// clampIndexes replaces a constant index beyond its array, which optimisation can leave on a path
// that never runs. No register has its number.
func (c *compiler) clampIndexes() bool {
	return c.rewrite(isBeyondArray, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		return r.Index(v.Args[0], r.Const(ir.I32, 0))
	})
}

func isBeyondArray(v *ir.Value) bool {
	if v.Op != ir.OpIndex {
		return false
	}
	t, index := v.Args[0].Place.Type, v.Args[1]
	return t.Kind == types.ArrayKind && t.Len() > 0 && index.IsConst() && index.Aux >= uint64(t.Len())
}

// unindexInputs reads by selects from the inputs whose registers cannot be an index range:
//
//	planes[i]    =>    i == 1 ? planes[1] : planes[0]
//
// FXC compiles these only where it unrolls the loop that counts i. So this serves only an index
// that is known to stay within its array, and leaves the validator to refuse any other.
func (c *compiler) unindexInputs() bool {
	if !slices.ContainsFunc(c.ports, c.lacksIndexRange) {
		return false
	}
	readsSuchInput := func(v *ir.Value) bool {
		if v.Op != ir.OpExtract || v.Args[0].Op != ir.OpLoad {
			return false
		}
		pointer := v.Args[0].Args[0]
		return boundedRowIndex(pointer) != nil && c.lacksIndexRange(c.portOf(pointer))
	}
	return c.rewrite(readsSuchInput, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		return readBySelects(r.Builder, v.Args[0].Args[0], int(v.Aux))
	})
}

// lacksIndexRange reports whether a port has several registers that hold a system value, or parts of another port.
func (c *compiler) lacksIndexRange(p *port) bool {
	if p == nil || p.Height == 1 || p.IsOutput() && c.profile.Stage != target.Hull {
		return false
	}
	sharesRegister := func(q *port) bool {
		return q != nil && q.Element != p.Element && q.Point == p.Point && q.hasRegister() &&
			q.Register < p.Register+p.Height && p.Register < q.Register+q.Height
	}
	return p.Interpretation == stage.Distance || slices.ContainsFunc(c.ports, sharesRegister)
}

// boundedRowIndex returns a step of a pointer that picks a register by a value known to be in range, or nil.
func boundedRowIndex(pointer *ir.Value) *ir.Value {
	for ; pointer.Op == ir.OpIndex; pointer = pointer.Args[0] {
		array, index := pointer.Args[0], pointer.Args[1]
		picksVertex := array.Op == ir.OpVar && array.Place.Var.PerVertex
		if !index.IsConst() && !picksVertex && index.Bounds().Within(0, float64(array.Place.Type.Len()-1)) {
			return pointer
		}
	}
	return nil
}

func readBySelects(b *ir.Builder, pointer *ir.Value, leaf int) *ir.Value {
	step := boundedRowIndex(pointer)
	if step == nil {
		return b.Extract(b.Load(pointer), leaf)
	}
	var result *ir.Value
	for i := range step.Args[0].Place.Type.Len() {
		number := b.Int(ir.I32, int64(i))
		candidate := readBySelects(b, withIndex(b, pointer, step, number), leaf)
		if i == 0 {
			result = candidate
		} else {
			result = b.Select(b.Binary(ir.OpIEq, step.Args[1], number), candidate, result)
		}
	}
	return result
}

// withIndex gives a pointer like another, but with the given index in one of its steps.
func withIndex(b *ir.Builder, pointer, step, index *ir.Value) *ir.Value {
	if pointer == step {
		return b.Index(step.Args[0], index)
	}
	return b.Index(withIndex(b, pointer.Args[0], step, index), pointer.Args[1])
}
