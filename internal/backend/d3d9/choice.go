package d3d9

import "github.com/hlslc/hlslc/internal/ir"

// maskedProduct turns a product with the 1 or 0 of a comparison into one cmp.
func (l *lowerer) maskedProduct(v *ir.Value) *ir.Value {
	if v.Op != ir.OpFMul || !l.profile.IsPixel() || l.Exact {
		return nil
	}
	for i, mask := range v.Args {
		if mask.Op != ir.OpSelect || !mask.Args[0].Op.IsArithmetic() {
			continue
		}
		if then, other := mask.Args[1], mask.Args[2]; then.Is(1) && other.Is(0) || then.Is(0) && other.Is(1) {
			return l.Select(mask.Args[0], l.Mul(v.Args[1-i], then), l.Mul(v.Args[1-i], other))
		}
	}
	return nil
}

// interpolation leaves lrp to pixel shaders, unless its far end is a product: then two mads take its place
// and the product's, and need no register of their own.
func (l *lowerer) interpolation(v *ir.Value) *ir.Value {
	if v.Op != ir.OpLerp {
		return nil
	}
	from := v.Args[0]
	to := v.Args[1]
	weight := v.Args[2]
	switch {
	case l.isSole(to, ir.OpFMul):
		return l.Emit(ir.OpFma, v.Type, weight, l.Emit(ir.OpFma, v.Type, to.Args[0], to.Args[1], l.Neg(from)), from)
	case l.profile.IsPixel():
		return nil
	}
	return l.Emit(ir.OpFma, v.Type, weight, l.Sub(to, from), from)
}

// nestedChoice makes one select of two that share an arm. All lanes share the joint condition, and
// each pass of an unrolled loop that may have ended gives such a pair.
func (l *lowerer) nestedChoice(v *ir.Value) *ir.Value {
	if v.Op != ir.OpSelect || v.Type == ir.Bool {
		return nil
	}
	holds := func(choice *ir.Value, arm int) *ir.Value {
		if arm == 1 {
			return choice.Args[0]
		}
		return l.Not(choice.Args[0])
	}
	for arm := 1; arm <= 2; arm++ {
		inner, shared := v.Args[arm], v.Args[3-arm]
		for innerArm := 1; innerArm <= 2 && l.isSole(inner, ir.OpSelect); innerArm++ {
			if inner.Args[3-innerArm] == shared && !isIndexTest(v.Args[0]) {
				return l.Select(l.Binary(ir.OpAnd, holds(v, arm), holds(inner, innerArm)), inner.Args[innerArm], shared)
			}
		}
	}
	return nil
}

func isIndexTest(cond *ir.Value) bool { return cond.Op == ir.OpIEq && cond.Args[1].IsConst() }
