package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// unsigned refuses the operations that could see a number wrap, since floats stand for integers and do not.
func (l *lowerer) unsigned(v *ir.Value) *ir.Value {
	switch v.Op {
	case ir.OpUDiv, ir.OpURem, ir.OpUMin, ir.OpUMax, ir.OpULt, ir.OpUGe, ir.OpUToF:
		for _, arg := range v.Args {
			if mayWrap(arg, 4) {
				l.log.Errorf(v.Pos, diag.UnsignedMayWrap,
					"%v cannot wrap an unsigned number that may fall below zero; use int", l.options.Profile)
			}
		}
	}
	return nil
}

func mayWrap(v *ir.Value, depth int) bool {
	switch {
	case v.IsNonNegative() || depth == 0:
		return false
	case v.Op == ir.OpConst || v.Op == ir.OpINeg:
		return true
	case v.Op == ir.OpIAdd || v.Op == ir.OpIMul:
		return mayWrap(v.Args[0], depth-1) || mayWrap(v.Args[1], depth-1)
	}
	return false
}

// integerDivision divides the magnitudes. Half is added to the dividend first: otherwise an
// inexact reciprocal could leave an exact quotient just below its whole number.
func (l *lowerer) integerDivision(v *ir.Value) *ir.Value {
	if !v.Op.IsIntegerDivision() {
		return nil
	}
	x, y := l.Emit(ir.OpSToF, ir.F32, v.Args[0]), l.Emit(ir.OpSToF, ir.F32, v.Args[1])
	a := x
	b := y
	isSigned := v.Op == ir.OpSDiv || v.Op == ir.OpSRem
	if isSigned {
		a, b = l.Unary(ir.OpFAbs, x), l.Unary(ir.OpFAbs, y)
	}
	reciprocal := l.Unary(ir.OpRcp, b)
	var quotient *ir.Value
	switch half := l.number(0.5); {
	case b.IsConst() && isPowerOfTwo(b.Float()):
		quotient = l.Mul(a, reciprocal)
	case b.IsConst():
		quotient = l.Add(l.Mul(a, reciprocal), l.Mul(half, reciprocal))
	default:
		quotient = l.Mul(l.Add(a, half), reciprocal)
	}
	result, sign := l.Unary(ir.OpFloor, quotient), x
	if v.Op == ir.OpSRem || v.Op == ir.OpURem {
		result = l.Sub(a, l.Mul(result, b))
	} else if b != y {
		sign = l.Mul(x, y)
	}
	if isSigned {
		result = l.withSign(result, sign)
	}
	return l.Emit(ir.OpFToS, v.Type, result)
}

func isPowerOfTwo(x float64) bool {
	fraction, _ := math.Frexp(x)
	return fraction == 0.5
}

func (l *lowerer) number(x float64) *ir.Value { return l.Float(ir.F32, x) }

// withSign negates x where sign is negative.
func (l *lowerer) withSign(x, sign *ir.Value) *ir.Value {
	return l.Select(l.Binary(ir.OpFLt, sign, l.Const(sign.Type, 0)), l.Neg(x), x)
}

func (l *lowerer) floatDivision(v *ir.Value) *ir.Value {
	if v.Op != ir.OpFDiv && v.Op != ir.OpFRem {
		return nil
	}
	x, y := v.Args[0], v.Args[1]
	quotient := l.Mul(x, l.Unary(ir.OpRcp, y))
	if v.Op == ir.OpFDiv {
		return quotient
	}
	return l.Mul(l.withSign(l.Unary(ir.OpFrac, l.Unary(ir.OpFAbs, quotient)), quotient), y)
}
