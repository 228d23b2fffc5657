package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// expand rewrites the operations that the shader model has no instruction for.
func (c *compiler) expand() {
	needed := false
	for f := range c.module.Functions() {
		needed = needed || f.Body.Any(func(v *ir.Value) bool { return c.expansion(v) != nil })
	}
	if needed {
		ir.Rewrite(c.module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
			if expansion := c.expansion(v); expansion != nil {
				return expansion(expander{r.Builder}, v)
			}
			return nil
		})
	}
	ir.RemoveDeadCode(c.module)
}

func (c *compiler) expansion(v *ir.Value) func(expander, *ir.Value) *ir.Value {
	switch v.Op {
	case ir.OpSDiv, ir.OpSRem:
		return expander.signedDivision
	case ir.OpUDiv, ir.OpURem:
		if isPowerOfTwo(v.Args[1]) {
			return func(e expander, v *ir.Value) *ir.Value { return e.divide(v.Op, v.Args[0], v.Args[1]) }
		}
	case ir.OpFRem:
		return expander.floatRemainder
	case ir.OpIndex:
		// Optimisation can leave such an index on a path that never runs, and no register has its number.
		if t, index := v.Args[0].Place.Type, v.Args[1]; t.Kind == types.ArrayKind && t.Len() > 0 && index.IsConst() && index.Aux >= uint64(t.Len()) {
			return func(e expander, v *ir.Value) *ir.Value { return e.Index(v.Args[0], e.word(0)) }
		}
	}
	if c.profile.Major >= 5 {
		return nil
	}
	switch v.Op {
	case ir.OpCountBits, ir.OpFirstBitLow, ir.OpFirstBitHighU, ir.OpFirstBitHighS:
		return expander.bitSearch
	case ir.OpReverseBits:
		return expander.reverseBits
	case ir.OpPackHalf:
		return expander.packHalf
	case ir.OpUnpackHalf:
		return expander.unpackHalf
	}
	return nil
}

func isPowerOfTwo(v *ir.Value) bool { return v.IsConst() && bits.OnesCount64(v.Aux) == 1 }

// An expander is a Builder with shorthands for integer arithmetic.
type expander struct{ *ir.Builder }

func (e expander) word(n uint32) *ir.Value { return e.Const(ir.I32, uint64(n)) }

// with applies an operation to a value and a constant.
func (e expander) with(op ir.Op, x *ir.Value, n uint32) *ir.Value { return e.Binary(op, x, e.word(n)) }

// divide gives an OpUDiv or OpURem.
func (e expander) divide(op ir.Op, x, y *ir.Value) *ir.Value {
	switch {
	case !isPowerOfTwo(y):
		return e.Binary(op, x, y)
	case op == ir.OpUDiv:
		return e.with(ir.OpUShr, x, uint32(bits.TrailingZeros64(y.Aux)))
	}
	return e.with(ir.OpAnd, x, uint32(y.Aux-1))
}

// signedDivision divides the magnitudes, and then gives the result its sign.
func (e expander) signedDivision(v *ir.Value) *ir.Value {
	x, y := v.Args[0], v.Args[1]
	if v.Op == ir.OpSDiv && isPowerOfTwo(y) && y.Int() > 0 && !x.IsNonNegative() {
		// Shifting rounds down, so a negative dividend is first raised to round towards zero.
		raised := e.Select(e.with(ir.OpSLt, x, 0), e.with(ir.OpIAdd, x, uint32(y.Aux-1)), x)
		return e.with(ir.OpSShr, raised, uint32(bits.TrailingZeros64(y.Aux)))
	}
	magnitude := func(n *ir.Value) *ir.Value {
		if n.IsNonNegative() {
			return n
		}
		return e.Binary(ir.OpSMax, n, e.Neg(n))
	}
	op, sign := ir.OpURem, x
	if v.Op == ir.OpSDiv {
		op = ir.OpUDiv
		if !y.IsNonNegative() {
			sign = e.Binary(ir.OpXor, x, y)
		}
	}
	result := e.divide(op, magnitude(x), magnitude(y))
	return e.Select(e.with(ir.OpSLt, sign, 0), e.Neg(result), result)
}

func (e expander) floatRemainder(v *ir.Value) *ir.Value {
	quotient := e.Binary(ir.OpFDiv, v.Args[0], v.Args[1])
	part := e.Unary(ir.OpFrac, e.Unary(ir.OpFAbs, quotient))
	return e.Mul(e.Select(e.Binary(ir.OpFGe, quotient, e.Float(v.Type, 0)), part, e.Neg(part)), v.Args[1])
}

// bitSearch finds a bit by setting all those below it, and counting them.
func (e expander) bitSearch(v *ir.Value) *ir.Value {
	x := v.Args[0]
	switch v.Op {
	case ir.OpCountBits:
		return e.countBits(x)
	case ir.OpFirstBitLow:
		below := e.Binary(ir.OpAnd, e.Not(x), e.Sub(x, e.word(1)))
		return e.Select(e.with(ir.OpINe, x, 0), e.countBits(below), e.Int(ir.I32, -1))
	case ir.OpFirstBitHighS:
		x = e.Binary(ir.OpXor, x, e.with(ir.OpSShr, x, 31))
	}
	for shift := uint32(1); shift < 32; shift *= 2 {
		x = e.Binary(ir.OpOr, x, e.with(ir.OpUShr, x, shift))
	}
	return e.Sub(e.countBits(x), e.word(1))
}

// countBits sums the bits in pairs, then in fours and bytes; the product sums the bytes.
func (e expander) countBits(x *ir.Value) *ir.Value {
	x = e.Sub(x, e.with(ir.OpAnd, e.with(ir.OpUShr, x, 1), 0x55555555))
	x = e.Add(e.with(ir.OpAnd, x, 0x33333333), e.with(ir.OpAnd, e.with(ir.OpUShr, x, 2), 0x33333333))
	x = e.with(ir.OpAnd, e.Add(x, e.with(ir.OpUShr, x, 4)), 0x0f0f0f0f)
	return e.with(ir.OpUShr, e.with(ir.OpIMul, x, 0x01010101), 24)
}

func (e expander) reverseBits(v *ir.Value) *ir.Value {
	x := v.Args[0]
	for i, mask := range [...]uint32{0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff} {
		x = e.Binary(ir.OpOr, e.with(ir.OpAnd, e.with(ir.OpUShr, x, 1<<i), mask), e.with(ir.OpShl, e.with(ir.OpAnd, x, mask), 1<<i))
	}
	return x
}

const (
	floatInfinity  = 0x7f800000
	halfInfinity   = 0x7c00
	smallestHalf   = 0x38800000 // the bits of the least normal half, as a float
	exponentsApart = (127 - 15) << 23
	fractionsApart = 23 - 10
)

// packHalf rounds towards zero, as the instruction of model 5 does.
func (e expander) packHalf(v *ir.Value) *ir.Value {
	all := e.Emit(ir.OpBitcast, ir.I32, v.Args[0])
	size := e.with(ir.OpAnd, all, 1<<31-1)
	normal := e.with(ir.OpUMin, e.with(ir.OpUShr, e.Sub(size, e.word(exponentsApart)), fractionsApart), halfInfinity-1)
	denormal := e.Emit(ir.OpFToU, ir.I32, e.Mul(e.Emit(ir.OpBitcast, ir.F32, size), e.Float(ir.F32, 0x1p24)))
	special := e.Select(e.with(ir.OpIEq, size, floatInfinity), e.word(halfInfinity), e.word(0x7fff))
	half := e.Select(e.with(ir.OpULt, size, smallestHalf), denormal, e.Select(e.with(ir.OpULt, size, floatInfinity), normal, special))
	return e.Binary(ir.OpOr, half, e.with(ir.OpAnd, e.with(ir.OpUShr, all, 16), 0x8000))
}

func (e expander) unpackHalf(v *ir.Value) *ir.Value {
	size := e.with(ir.OpAnd, v.Args[0], 0x7fff)
	bias := e.Select(e.with(ir.OpULt, size, halfInfinity), e.word(exponentsApart), e.word(2*exponentsApart))
	normal := e.Add(e.with(ir.OpShl, size, fractionsApart), bias)
	denormal := e.Emit(ir.OpBitcast, ir.I32, e.Mul(e.Emit(ir.OpUToF, ir.F32, size), e.Float(ir.F32, 0x1p-24)))
	sign := e.with(ir.OpAnd, e.with(ir.OpShl, v.Args[0], 16), 1<<31)
	return e.Emit(ir.OpBitcast, ir.F32, e.Binary(ir.OpOr, e.Select(e.with(ir.OpULt, size, 0x400), denormal, normal), sign))
}
