package lower

import (
	"math"
	"math/bits"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/types"
)

// arithmetic lowers the numeric built-ins that work on each leaf.
func (c invocation) arithmetic() ([]*ir.Value, bool) {
	switch c.e.ID {
	case builtin.Abs:
		return c.mapped(c.abs)
	case builtin.Min:
		return c.zipped(c.min)
	case builtin.Max:
		return c.zipped(c.max)
	case builtin.Clamp:
		return c.eachLeaf(func(i int) *ir.Value { return c.min(c.max(c.args[0][i], c.args[1][i]), c.args[2][i]) }), true
	case builtin.Mad:
		return c.eachLeaf(func(i int) *ir.Value { return c.Add(c.Mul(c.args[0][i], c.args[1][i]), c.args[2][i]) }), true
	case builtin.Sign:
		return c.mapped(c.sign)
	case builtin.Degrees:
		return c.mapped(func(x *ir.Value) *ir.Value { return c.scale(x, 180/math.Pi) })
	case builtin.Radians:
		return c.mapped(func(x *ir.Value) *ir.Value { return c.scale(x, math.Pi/180) })
	case builtin.Exp:
		return c.mapped(func(x *ir.Value) *ir.Value { return c.Unary(ir.OpExp2, c.scale(x, math.Log2E)) })
	case builtin.Log:
		return c.mapped(func(x *ir.Value) *ir.Value { return c.scale(c.Unary(ir.OpLog2, x), math.Ln2) })
	case builtin.Log10:
		return c.mapped(func(x *ir.Value) *ir.Value { return c.scale(c.Unary(ir.OpLog2, x), math.Ln2/math.Ln10) })
	case builtin.Ldexp:
		return c.zipped(func(x, y *ir.Value) *ir.Value { return c.Mul(x, c.Unary(ir.OpExp2, y)) })
	case builtin.Pow:
		return c.zipped(c.pow)
	case builtin.Step:
		return c.zipped(func(edge, x *ir.Value) *ir.Value {
			return c.Select(c.Binary(ir.OpFGe, x, edge), c.Int(x.Type, 1), c.Int(x.Type, 0))
		})
	case builtin.Smoothstep:
		return c.eachLeaf(func(i int) *ir.Value { return c.smoothstep(c.args[0][i], c.args[1][i], c.args[2][i]) }), true
	case builtin.Isfinite:
		return c.mapped(func(x *ir.Value) *ir.Value {
			return c.Not(c.Binary(ir.OpOr, c.Emit(ir.OpIsNaN, ir.Bool, x), c.Emit(ir.OpIsInf, ir.Bool, x)))
		})
	case builtin.Isnormal:
		return c.mapped(c.isNormal)
	case builtin.Sincos:
		c.setOut(0, c.unaries(ir.OpSin, c.args[0])...)
		c.setOut(1, c.unaries(ir.OpCos, c.args[0])...)
		return nil, true
	case builtin.Modf:
		whole := c.unaries(ir.OpTrunc, c.args[0])
		c.setOut(0, whole...)
		return c.eachLeaf(func(i int) *ir.Value { return c.Sub(c.args[0][i], whole[i]) }), true
	case builtin.Frexp:
		exponents := c.NewList(len(c.args[0]))
		fractions := c.eachLeaf(func(i int) (fraction *ir.Value) {
			fraction, exponents[i] = c.frexp(c.args[0][i])
			return fraction
		})
		c.setOut(0, exponents...)
		return fractions, true
	case builtin.All:
		return c.one(c.reduce(ir.OpAnd, c.truths())), true
	case builtin.Any:
		if x := c.args[0]; c.can.OnlyFloats && c.scalar(0).IsFloat() && 1 < len(x) && len(x) <= 4 {
			return c.one(c.Binary(ir.OpFLt, c.Const(x[0].Type, 0), c.dot(x, x))), true
		}
		return c.one(c.reduce(ir.OpOr, c.truths())), true
	}
	return nil, false
}

func (l *lowerer) unaries(op ir.Op, x []*ir.Value) []*ir.Value {
	return l.each(len(x), func(i int) *ir.Value { return l.Unary(op, x[i]) })
}

func (l *lowerer) scale(x *ir.Value, factor float64) *ir.Value {
	return l.Mul(x, l.Float(x.Type, factor))
}

// reduce combines values by halves, so that the steps can be vector operations.
func (l *lowerer) reduce(op ir.Op, values []*ir.Value) *ir.Value {
	for len(values) > 1 {
		half := (len(values) + 1) / 2
		values = l.each(half, func(i int) *ir.Value {
			if half+i == len(values) {
				return values[i]
			}
			return l.Binary(op, values[i], values[half+i])
		})
	}
	return values[0]
}

func (c invocation) truths() []*ir.Value {
	t := c.e.Args[0].Type()
	return c.convert(c.args[0], t, t.WithScalar(c.e.Type().Scalar))
}

func (c invocation) min(x, y *ir.Value) *ir.Value {
	return c.Binary(byKind(c.scalar(0), ir.OpFMin, ir.OpSMin, ir.OpUMin), x, y)
}

func (c invocation) max(x, y *ir.Value) *ir.Value {
	return c.Binary(byKind(c.scalar(0), ir.OpFMax, ir.OpSMax, ir.OpUMax), x, y)
}

func (c invocation) abs(x *ir.Value) *ir.Value {
	switch s := c.scalar(0); {
	case s.IsFloat():
		return c.Unary(ir.OpFAbs, x)
	case s.IsUnsigned():
		return x
	}
	return c.max(x, c.Neg(x))
}

func (c invocation) sign(x *ir.Value) *ir.Value {
	zero := c.Const(x.Type, 0)
	// True is all ones in a model 4 register, so these selects cost nothing there.
	mask := func(op scan.Kind) *ir.Value {
		return c.Select(c.operate(op, c.scalar(0), x, zero), c.Int(ir.I32, -1), c.Int(ir.I32, 0))
	}
	return c.Sub(mask(scan.Less), mask(scan.Greater))
}

func (c invocation) smoothstep(low, high, x *ir.Value) *ir.Value {
	t := c.Unary(ir.OpSaturate, c.Binary(ir.OpFDiv, c.Sub(x, low), c.Sub(high, low)))
	return c.Mul(c.Mul(t, t), c.Add(c.scale(t, -2), c.Int(t.Type, 3)))
}

// pow multiplies where FXC does, which is where that takes at most three instructions a component
// of the vector. Shaders rely on it, since only a product is right for a negative base, so -Gis keeps it too.
func (c invocation) pow(x, y *ir.Value) *ir.Value {
	if !y.IsConst() || x.IsConst() {
		return c.Binary(ir.OpPow, x, y)
	}
	exponent := math.Abs(y.Float())
	n := uint(min(exponent, 1<<20))
	var power *ir.Value
	switch {
	case y.Float() == -0.5:
		return c.Unary(ir.OpRsqrt, x)
	case exponent == 0.5:
		return c.Unary(ir.OpSqrt, x)
	case n == 0, float64(n) != exponent, bits.Len(n)+bits.OnesCount(n)-2 > 3*min(len(c.args[0]), 4):
		return c.Binary(ir.OpPow, x, y)
	}
	for ; n > 0; n, x = n>>1, c.Mul(x, x) {
		if n&1 != 0 && power == nil {
			power = x
		} else if n&1 != 0 {
			power = c.Mul(power, x)
		}
	}
	if y.Float() < 0 {
		return c.Binary(ir.OpFDiv, c.Int(x.Type, 1), power)
	}
	return power
}

// frexpInFloats follows FXC's code for models 1 to 3, which gives a power of two the fraction 1 rather than 0.5.
// Zero is kept from the logarithm, since a vertex shader could not select its way out of the NaN that follows.
func (c invocation) frexpInFloats(x *ir.Value) (fraction, exponent *ir.Value) {
	size := c.Select(c.Binary(ir.OpFNe, x, c.Const(x.Type, 0)), c.Unary(ir.OpFAbs, x), c.Float(x.Type, 1))
	exponent = c.Unary(ir.OpCeil, c.Unary(ir.OpLog2, size))
	return c.Mul(x, c.Unary(ir.OpExp2, c.Neg(exponent))), exponent
}

// frexp drops the sign where FXC does: in models 4 and 5.
func (c invocation) frexp(x *ir.Value) (fraction, exponent *ir.Value) {
	if c.can.OnlyFloats && c.options.Profile.IsD3D9() {
		return c.frexpInFloats(x)
	}
	zero, keepsSign := c.Const(x.Type, 0), c.rules.SignedFrexp
	if x.Type == ir.F32 && !c.can.OnlyFloats {
		word, mask := c.Emit(ir.OpBitcast, ir.I32, x), uint64(0x007fffff)
		if keepsSign {
			mask |= 1 << 31
		}
		biased := c.Binary(ir.OpAnd, c.Binary(ir.OpUShr, word, c.Int(ir.I32, 23)), c.Int(ir.I32, 0xff))
		exponent = c.Emit(ir.OpSToF, x.Type, c.Add(biased, c.Int(ir.I32, -126)))
		const oneHalf = 0x3f000000
		significand := c.Binary(ir.OpAnd, word, c.Const(ir.I32, mask))
		fraction = c.Emit(ir.OpBitcast, x.Type, c.Binary(ir.OpOr, significand, c.Const(ir.I32, oneHalf)))
	} else {
		size := c.Unary(ir.OpFAbs, x)
		exponent = c.Add(c.Unary(ir.OpFloor, c.Unary(ir.OpLog2, size)), c.Int(x.Type, 1))
		if keepsSign {
			size = x
		}
		fraction = c.Mul(size, c.Unary(ir.OpExp2, c.Neg(exponent)))
	}
	isSet := c.Binary(ir.OpFNe, x, zero)
	return c.Select(isSet, fraction, zero), c.Select(isSet, exponent, zero)
}

// isNormal tests the exponent's bits, since a comparison might flush its operands.
func (l *lowerer) isNormal(x *ir.Value) *ir.Value {
	word, mask := ir.I32, int64(0x7f800000)
	if x.Type == ir.TypeOf(types.Float16) && l.options.Native16Bit {
		word, mask = ir.TypeOf(types.Uint16), 0x7c00
	}
	exponent := l.Binary(ir.OpAnd, l.Emit(ir.OpBitcast, word, x), l.Int(word, mask))
	isAboveDenormal := l.Binary(ir.OpINe, exponent, l.Int(word, 0))
	isFinite := l.Binary(ir.OpINe, exponent, l.Int(word, mask))
	return l.Binary(ir.OpAnd, isAboveDenormal, isFinite)
}
