package d3d9

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
)

// A combiner applies peephole rules to selects and interpolations. Most pay only where an operand has one use.
type combiner struct {
	*ir.Rewriter
	isPixel bool
	uses    []int32 // by ID
}

// choiceOps includes the operations that expand to selects.
var choiceOps = ir.Ops(ir.OpSelect, ir.OpLerp, ir.OpSDiv, ir.OpSRem, ir.OpFRem)

func (c *compiler) combineChoices() bool {
	if !c.has.Intersects(choiceOps) {
		return false
	}
	m := combiner{isPixel: c.profile.IsPixel(), uses: c.Uses()}
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		m.Rewriter = r
		result := m.combined(v)
		if result != nil {
			m.inheritUses(result, v)
		}
		return result
	})
	return true
}

// combined returns what replaces v, or nil.
func (m *combiner) combined(v *ir.Value) *ir.Value {
	switch {
	case !slices.ContainsFunc(v.Args, isVariable):
	case v.Op == ir.OpFMul && m.isPixel && !m.Exact:
		return m.maskedProduct(v)
	case v.Op == ir.OpLerp:
		return m.interpolation(v)
	case v.Op == ir.OpSelect && v.Type != ir.Bool:
		return m.nestedChoice(v)
	}
	return nil
}

func (m *combiner) inheritUses(heir, v *ir.Value) {
	if missing := int(heir.ID) + 1 - len(m.uses); missing > 0 {
		m.uses = append(m.uses, make([]int32, missing)...)
	}
	m.uses[heir.ID] += m.uses[v.ID]
}

// isSingleUse reports whether v is an op that has one use.
func (m *combiner) isSingleUse(v *ir.Value, op ir.Op) bool {
	return v.Op == op && int(v.ID) < len(m.uses) && m.uses[v.ID] == 1
}

// maskedProduct turns a product with the 1 or 0 of a comparison into one cmp.
//
//	x * (c ? 1 : 0)         c ? x : 0
func (m *combiner) maskedProduct(v *ir.Value) *ir.Value {
	for i, mask := range v.Args {
		if mask.Op != ir.OpSelect || !mask.Args[0].Op.IsArithmetic() {
			continue
		}
		if then, other := mask.Args[1], mask.Args[2]; then.Is(1) && other.Is(0) || then.Is(0) && other.Is(1) {
			return m.Select(mask.Args[0], m.Mul(v.Args[1-i], then), m.Mul(v.Args[1-i], other))
		}
	}
	return nil
}

// interpolation leaves lrp to pixel shaders, unless its far end is a product: then two mads take its place
// and the product's, and need no register of their own.
//
//	lerp(x, a * b, t)       mad(t, mad(a, b, -x), x)
func (m *combiner) interpolation(v *ir.Value) *ir.Value {
	from, to := v.Args[0], v.Args[1]
	weight := v.Args[2]
	switch {
	case m.isSingleUse(to, ir.OpFMul):
		difference := m.Emit(ir.OpFma, v.Type, to.Args[0], to.Args[1], m.Neg(from))
		return m.Emit(ir.OpFma, v.Type, weight, difference, from)
	case m.isPixel:
		return nil
	}
	return m.Emit(ir.OpFma, v.Type, weight, m.Sub(to, from), from)
}

// nestedChoice makes one select of two that share an arm. All lanes share the joint condition, and
// each iteration of an unrolled loop that may have ended gives such a pair.
//
//	c ? (d ? x : y) : y     c && d ? x : y
func (m *combiner) nestedChoice(v *ir.Value) *ir.Value {
	takes := func(choice *ir.Value, arm int) *ir.Value {
		if arm == 1 {
			return choice.Args[0]
		}
		return m.Not(choice.Args[0])
	}
	for arm := 1; arm <= 2; arm++ {
		inner, shared := v.Args[arm], v.Args[3-arm]
		for innerArm := 1; innerArm <= 2 && m.isSingleUse(inner, ir.OpSelect); innerArm++ {
			if inner.Args[3-innerArm] == shared && !isIndexTest(v.Args[0]) {
				both := m.Binary(ir.OpAnd, takes(v, arm), takes(inner, innerArm))
				return m.Select(both, inner.Args[innerArm], shared)
			}
		}
	}
	return nil
}

func isIndexTest(cond *ir.Value) bool { return cond.Op == ir.OpIEq && cond.Args[1].IsConst() }
