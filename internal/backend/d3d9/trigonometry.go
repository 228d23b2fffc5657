package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/ir"
)

// trigonometry leaves a lone angle to model 3's sincos, within the range that it accepts. Elsewhere
// a polynomial is shorter: it serves four lanes at once, and model 2's sincos is itself a series.
func (l *lowerer) trigonometry(v *ir.Value) *ir.Value {
	if v.Op != ir.OpSin && v.Op != ir.OpCos {
		return nil
	}
	angle := v.Args[0]
	number := func(x float64) *ir.Value { return l.Float(v.Type, x) }
	if l.profile.Major() == 3 && l.lanes[v] == 1 {
		if angle.Bounds().Within(-math.Pi, math.Pi) {
			return nil
		}
		return l.Unary(v.Op, l.Add(l.Mul(l.turns(angle, 0.5), number(2*math.Pi)), number(-math.Pi)))
	}
	phase := 0.0
	if v.Op == ir.OpSin {
		phase = -0.25
	}
	// cos 2πt = 1 - s², where s = √2 sin πt is fitted by a polynomial in t(1-t). The error is below 1e-7.
	t := l.turns(angle, phase)
	u := l.Sub(t, l.Mul(t, t))
	s := l.Mul(u, number(0.312612697))
	for _, coefficient := range [...]float64{1.571877326, 4.443457442, 4.442862872} {
		s = l.Mul(l.Add(s, number(coefficient)), u)
	}
	return l.Sub(number(1), l.Mul(s, s))
}

// turns gives the fraction of a circle at which an angle points, after phase turns are added.
func (l *lowerer) turns(angle *ir.Value, phase float64) *ir.Value {
	scale := l.Float(angle.Type, 1/(2*math.Pi))
	offset := l.Float(angle.Type, phase)
	if angle.Op == ir.OpFAdd && angle.Args[1].IsConst() && !l.Exact {
		angle, offset = angle.Args[0], l.Add(l.Mul(angle.Args[1], scale), offset)
	}
	return l.Unary(ir.OpFrac, l.Add(l.Mul(angle, scale), offset))
}
