package polyfill

import (
	"math"

	"github.com/hlslc/hlslc/internal/ir"
)

// floats is a Builder with shorthands for the floats of one type.
type floats struct {
	*ir.Builder
	t ir.Type
}

func (f floats) number(x float64) *ir.Value { return f.Float(f.t, x) }

func (f floats) trigonometry(v *ir.Value) *ir.Value {
	x := v.Args[0]
	switch v.Op {
	case ir.OpTan:
		return f.Binary(ir.OpFDiv, f.Unary(ir.OpSin, x), f.Unary(ir.OpCos, x))
	case ir.OpAcos:
		return f.acos(x)
	case ir.OpAsin:
		return f.Sub(f.number(math.Pi/2), f.acos(x))
	case ir.OpAtan:
		angle := f.firstQuadrant(f.Unary(ir.OpFAbs, x), f.number(1))
		return f.Select(f.isNegative(x), f.Neg(angle), angle)
	case ir.OpAtan2:
		y, x := v.Args[0], v.Args[1]
		angle := f.firstQuadrant(f.Unary(ir.OpFAbs, y), f.Unary(ir.OpFAbs, x))
		angle = f.Select(f.isNegative(x), f.Sub(f.number(math.Pi), angle), angle)
		return f.Select(f.isNegative(y), f.Neg(angle), angle)
	case ir.OpIsNaN:
		return f.Binary(ir.OpFNe, x, x)
	case ir.OpIsInf:
		return f.Binary(ir.OpFLt, f.number(math.MaxFloat32), f.Unary(ir.OpFAbs, x))
	}
	power := f.Mul(x, f.number(math.Log2E))
	rising, falling := f.Unary(ir.OpExp2, power), f.Unary(ir.OpExp2, f.Neg(power))
	switch v.Op {
	case ir.OpSinh:
		return f.Mul(f.Sub(rising, falling), f.number(0.5))
	case ir.OpCosh:
		return f.Mul(f.Add(rising, falling), f.number(0.5))
	}
	return f.Binary(ir.OpFDiv, f.Sub(rising, falling), f.Add(rising, falling))
}

func (f floats) isNegative(x *ir.Value) *ir.Value { return f.Binary(ir.OpFLt, x, f.number(0)) }

// polynomial takes its coefficients from the highest power down.
func (f floats) polynomial(x *ir.Value, coefficients ...float64) *ir.Value {
	sum := f.number(coefficients[0])
	for _, c := range coefficients[1:] {
		sum = f.Add(f.Mul(sum, x), f.number(c))
	}
	return sum
}

// acos is formula 4.4.45 of Abramowitz and Stegun, good to 7e-5.
func (f floats) acos(x *ir.Value) *ir.Value {
	size := f.Unary(ir.OpFAbs, x)
	fit := f.polynomial(size, -0.0187293, 0.0742610, -0.2121144, 1.5707288)
	angle := f.Mul(fit, f.Unary(ir.OpSqrt, f.Sub(f.number(1), size)))
	return f.Select(f.isNegative(x), f.Sub(f.number(math.Pi), angle), angle)
}

// firstQuadrant is the angle of a point with no negative coordinate, by their formula 4.4.47, good to 1e-5.
func (f floats) firstQuadrant(y, x *ir.Value) *ir.Value {
	slope := f.Binary(ir.OpFDiv, f.Binary(ir.OpFMin, y, x), f.Binary(ir.OpFMax, y, x))
	angle := f.Mul(slope, f.polynomial(f.Mul(slope, slope), 0.0208351, -0.0851330, 0.1801410, -0.3302995, 0.9998660))
	return f.Select(f.Binary(ir.OpFLt, x, y), f.Sub(f.number(math.Pi/2), angle), angle)
}

// remainder scales the fraction of the quotient, as FXC's code does.
func (f floats) remainder(x, y *ir.Value) *ir.Value {
	quotient := f.Binary(ir.OpFDiv, x, y)
	part := f.Unary(ir.OpFrac, f.Unary(ir.OpFAbs, quotient))
	return f.Mul(f.Select(f.Binary(ir.OpFGe, quotient, f.number(0)), part, f.Neg(part)), y)
}
