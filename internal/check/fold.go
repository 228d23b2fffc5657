package check

import (
	"cmp"
	"math"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/types"
)

func foldUnary(op scan.Kind, k types.Constant) types.Constant {
	switch {
	case op == scan.Not:
		return types.BoolConstant(!k.Bool())
	case op == scan.Tilde:
		return types.IntConstant(k.Scalar, ^k.Int())
	case k.Scalar.IsFloat():
		return types.FloatConstant(k.Scalar, -k.Float())
	}
	return types.IntConstant(k.Scalar, -k.Int())
}

// foldBinary computes an operator on integers or literals of one type. It leaves the
// other floats, and division by zero, to lowering, which knows the target's rules.
func (c *checker) foldBinary(op scan.Kind, a, b types.Constant) (types.Constant, bool) {
	switch {
	case a.Scalar == types.LiteralFloat:
		return foldFloats(op, a.Float(), b.Float())
	case a.Scalar.IsFloat():
		return a, false
	case a.Scalar == types.LiteralInt && !c.rules.WideLiterals:
		// FXC computes with literal integers in 32 bits.
		k, ok := foldIntegers(op, a.Convert(types.Int), b.Convert(types.Int))
		if k.Scalar == types.Int {
			k = k.Convert(types.LiteralInt)
		}
		return k, ok
	}
	return foldIntegers(op, a, b)
}

func foldFloats(op scan.Kind, x, y float64) (types.Constant, bool) {
	switch op {
	case scan.Plus:
		x += y
	case scan.Minus:
		x -= y
	case scan.Star:
		x *= y
	case scan.Slash:
		x /= y
	case scan.Percent:
		x = math.Mod(x, y)
	default:
		return compared(op, cmp.Compare(x, y)), true
	}
	return types.FloatConstant(types.LiteralFloat, x), !math.IsNaN(x) && !math.IsInf(x, 0)
}

func foldIntegers(op scan.Kind, a, b types.Constant) (types.Constant, bool) {
	if y := b.Int(); y == 0 && (op == scan.Slash || op == scan.Percent) {
		return a, false
	}
	bits := 8 * a.Scalar.Bytes()
	if a.Scalar == types.LiteralInt {
		bits = 64
	}
	if a.Scalar.IsUnsigned() {
		return compute(op, a.Scalar, uint64(a.Int()), uint64(b.Int()), bits), true
	}
	return compute(op, a.Scalar, a.Int(), b.Int(), bits), true
}

func compute[T int64 | uint64](op scan.Kind, s types.Scalar, x, y T, bits int) types.Constant {
	switch op {
	case scan.Plus:
		x += y
	case scan.Minus:
		x -= y
	case scan.Star:
		x *= y
	case scan.Slash:
		x /= y
	case scan.Percent:
		x %= y
	case scan.Amp, scan.AndAnd:
		x &= y
	case scan.Pipe, scan.OrOr:
		x |= y
	case scan.Caret:
		x ^= y
	case scan.Shl:
		x <<= y & T(bits-1)
	case scan.Shr:
		x >>= y & T(bits-1)
	default:
		return compared(op, cmp.Compare(x, y))
	}
	return types.IntConstant(s, int64(x))
}

func compared(op scan.Kind, order int) types.Constant {
	switch op {
	case scan.Equal:
		return types.BoolConstant(order == 0)
	case scan.NotEqual:
		return types.BoolConstant(order != 0)
	case scan.Less:
		return types.BoolConstant(order < 0)
	case scan.LessEqual:
		return types.BoolConstant(order <= 0)
	case scan.Greater:
		return types.BoolConstant(order > 0)
	}
	return types.BoolConstant(order >= 0)
}
