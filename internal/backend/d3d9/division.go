package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/ir"
)

// integerDivision divides the magnitudes. Half is added to the dividend first: otherwise an
// inexact reciprocal could leave an exact quotient just below its whole number.
//
//	n / d       sign(n * d) * floor((abs(n) + 0.5) * rcp(abs(d)))
func (x *expander) integerDivision(v *ir.Value) *ir.Value {
	n := x.Emit(ir.OpSToF, ir.F32, v.Args[0])
	d := x.Emit(ir.OpSToF, ir.F32, v.Args[1])
	dividend, divisor := n, d
	isSigned := v.Op == ir.OpSDiv || v.Op == ir.OpSRem
	if isSigned {
		dividend, divisor = x.Unary(ir.OpFAbs, n), x.Unary(ir.OpFAbs, d)
	}
	result, sign := x.wholeQuotient(dividend, divisor), n
	if v.Op == ir.OpSRem || v.Op == ir.OpURem {
		result = x.Sub(dividend, x.Mul(result, divisor))
	} else if divisor != d {
		sign = x.Mul(n, d)
	}
	if isSigned {
		isNegative := x.Binary(ir.OpFLt, sign, x.Float(ir.F32, 0))
		result = x.Select(isNegative, x.Neg(result), result)
	}
	return x.Emit(ir.OpFToS, v.Type, result)
}

func (x *expander) wholeQuotient(dividend, divisor *ir.Value) *ir.Value {
	reciprocal, half := x.Unary(ir.OpRcp, divisor), x.Float(ir.F32, 0.5)
	var quotient *ir.Value
	switch {
	case divisor.IsConst() && isPowerOfTwo(divisor.Float()): // its reciprocal is exact
		quotient = x.Mul(dividend, reciprocal)
	case divisor.IsConst(): // one mad
		quotient = x.Add(x.Mul(dividend, reciprocal), x.Mul(half, reciprocal))
	default:
		quotient = x.Mul(x.Add(dividend, half), reciprocal)
	}
	return x.Unary(ir.OpFloor, quotient)
}

func isPowerOfTwo(x float64) bool {
	fraction, _ := math.Frexp(x)
	return fraction == 0.5
}
