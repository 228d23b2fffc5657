package opt

import (
	"math/bits"
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
)

// A combiner has the algebraic rules that ir.Builder cannot apply: they pay only where an operand
// has no other use, or only on some targets.
type combiner struct {
	*ir.Rewriter
	uses     []int32
	integers bool // the target has real ones
}

// combine is instruction combining:
//
//	(a + 1) * 2                 a*2 + 2, which is one mad
//	a*(1 - t) + b*t             lerp(a, b, t)
//	a*2 + a*3                   a*5
//	x < y ? x : y               min(x, y)
//	unsigned / 8                unsigned >> 3
func combine(u *unit) bool {
	c := combiner{uses: u.Uses(), integers: !u.can.OnlyFloats}
	ir.Rewrite(u.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		c.Rewriter = r
		result := c.rewrite(v)
		if result != nil {
			c.inheritUses(result, v)
		}
		return result
	})
	return true
}

func (c *combiner) inheritUses(heir, v *ir.Value) {
	for int(heir.ID) >= len(c.uses) {
		c.uses = append(c.uses, 0)
	}
	c.uses[heir.ID] += c.uses[v.ID]
}

// isSole reports whether v is an op that nothing else uses.
func (c *combiner) isSole(v *ir.Value, op ir.Op) bool {
	return v.Op == op && (int(v.ID) >= len(c.uses) || c.uses[v.ID] <= 1)
}

func (c *combiner) rewrite(v *ir.Value) *ir.Value {
	switch {
	case v.Op == ir.OpSelect:
		return c.choice(v.Args[0], v.Args[1], v.Args[2])
	case !v.Op.IsArithmetic() || len(v.Args) != 2:
	case v.Type.IsInt() && c.integers:
		return c.integer(v.Op, v.Args[0], v.Args[1])
	case c.Exact:
	case v.Op == ir.OpFMul:
		return c.product(v.Args[0], v.Args[1])
	case v.Op == ir.OpFAdd:
		return c.sum(v.Args[0], v.Args[1])
	}
	return nil
}

func (c *combiner) integer(op ir.Op, x, y *ir.Value) *ir.Value {
	if !y.IsConst() || bits.OnesCount64(y.Aux) != 1 {
		return nil
	}
	isUnsigned := op == ir.OpUDiv || op == ir.OpURem || y.Int() > 0 && x.IsNonNegative()
	switch {
	case !isUnsigned:
	case op == ir.OpUDiv || op == ir.OpSDiv:
		return c.Binary(ir.OpUShr, x, c.Const(x.Type, uint64(bits.TrailingZeros64(y.Aux))))
	case op == ir.OpURem || op == ir.OpSRem:
		return c.Binary(ir.OpAnd, x, c.Const(x.Type, y.Aux-1))
	}
	return nil
}

// scaled splits v into a value and a constant factor.
func (c *combiner) scaled(v *ir.Value) (*ir.Value, float64) {
	switch {
	case v.Op == ir.OpFNeg:
		x, factor := c.scaled(v.Args[0])
		return x, -factor
	case v.Op == ir.OpFMul && v.Args[1].IsConst():
		return v.Args[0], v.Args[1].Float()
	}
	return v, 1
}

func (c *combiner) product(x, y *ir.Value) *ir.Value {
	// (a + k) * m is one mad as a*m + k*m.
	if y.IsConst() && c.isSole(x, ir.OpFAdd) && x.Args[1].IsConst() {
		if a := x.Args[0]; !c.isSole(a, ir.OpFMul) || a.Args[1].IsConst() {
			return c.Add(c.Mul(a, y), c.Mul(x.Args[1], y))
		}
	}
	// Constants move outwards, where they meet each other and leave products that differ in nothing else.
	for range 2 {
		if c.isSole(x, ir.OpFMul) && x.Args[1].IsConst() && !y.IsConst() {
			return c.Mul(c.multiply(x.Args[0], y), x.Args[1])
		}
		x, y = y, x
	}
	return nil
}

func (c *combiner) multiply(x, y *ir.Value) *ir.Value {
	if better := c.product(x, y); better != nil {
		return better
	}
	return c.Mul(x, y)
}

// blend finds a*(1-t) + b*t.
func (c *combiner) blend(x, y *ir.Value) *ir.Value {
	if !c.isSole(x, ir.OpFMul) || !c.isSole(y, ir.OpFMul) {
		return nil
	}
	for i, rest := range x.Args {
		if rest.Op != ir.OpFAdd || !rest.Args[1].Is(1) || rest.Args[0].Op != ir.OpFNeg {
			continue
		}
		if j := slices.Index(y.Args, rest.Args[0].Args[0]); j >= 0 {
			return c.Emit(ir.OpLerp, x.Type, x.Args[1-i], y.Args[1-j], y.Args[j])
		}
	}
	return nil
}

func (c *combiner) sum(x, y *ir.Value) *ir.Value {
	if x == y {
		return nil
	}
	a, k := c.scaled(x)
	if b, m := c.scaled(y); a == b {
		return c.Mul(a, c.Float(a.Type, k+m))
	}
	if blend := c.blend(x, y); blend != nil {
		return blend
	}
	return c.blend(y, x)
}

// choice finds min, max and abs.
func (c *combiner) choice(cond, then, other *ir.Value) *ir.Value {
	if !cond.Op.IsComparison() || (c.Exact || c.NaN == ir.NaNClamped) && cond.Op.Class() == ir.FloatComparison {
		return nil
	}
	op := cond.Op
	if op == ir.OpFGe || op == ir.OpSGe || op == ir.OpUGe {
		op = op.Inverse()
		then, other = other, then
	}
	var least, greatest ir.Op
	switch op {
	case ir.OpFLt:
		least, greatest = ir.OpFMin, ir.OpFMax
	case ir.OpSLt:
		least, greatest = ir.OpSMin, ir.OpSMax
	case ir.OpULt:
		least, greatest = ir.OpUMin, ir.OpUMax
	default:
		return nil
	}
	switch x, y := cond.Args[0], cond.Args[1]; {
	case then == x && other == y:
		return c.Binary(least, x, y)
	case then == y && other == x:
		return c.Binary(greatest, x, y)
	case y.Is(0) && other == x && then.Op == ir.OpFNeg && then.Args[0] == x:
		return c.Unary(ir.OpFAbs, x)
	}
	return nil
}
