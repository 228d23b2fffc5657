package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/ir"
)

// trigonometry leaves a lone angle to model 3's sincos, within the range that it accepts. Elsewhere
// a polynomial is shorter: it serves four lanes at once, and model 2's sincos is itself a series.
func (x *expander) trigonometry(v *ir.Value) *ir.Value {
	angle := v.Args[0]
	number := func(n float64) *ir.Value { return x.Float(v.Type, n) }
	if x.profile.Major() == 3 && x.lanes[v.ID] == 1 {
		if angle.Bounds().Within(-math.Pi, math.Pi) {
			return nil
		}
		return x.Unary(v.Op, x.Add(x.Mul(x.turns(angle, 0.5), number(2*math.Pi)), number(-math.Pi)))
	}
	phase := 0.0
	if v.Op == ir.OpSin {
		phase = -0.25
	}
	// cos 2πt = 1 - s², where s = √2 sin πt is fitted by a polynomial in t(1-t). The error is below 1e-7.
	t := x.turns(angle, phase)
	u := x.Sub(t, x.Mul(t, t))
	s := x.Mul(u, number(0.312612697))
	for _, coefficient := range [...]float64{1.571877326, 4.443457442, 4.442862872} {
		s = x.Mul(x.Add(s, number(coefficient)), u)
	}
	return x.Sub(number(1), x.Mul(s, s))
}

// turns gives the fraction of a circle at which an angle points, after phase turns are added.
func (x *expander) turns(angle *ir.Value, phase float64) *ir.Value {
	scale := x.Float(angle.Type, 1/(2*math.Pi))
	offset := x.Float(angle.Type, phase)
	if angle.Op == ir.OpFAdd && angle.Args[1].IsConst() && !x.Exact {
		angle, offset = angle.Args[0], x.Add(x.Mul(angle.Args[1], scale), offset)
	}
	return x.Unary(ir.OpFrac, x.Add(x.Mul(angle, scale), offset))
}
