package polyfill

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/ir"
)

func isPowerOfTwo(v *ir.Value) bool { return v.IsConst() && bits.OnesCount64(v.Aux) == 1 }

// integers is a Builder with shorthands for integer arithmetic.
type integers struct{ *ir.Builder }

func (e integers) word(n uint32) *ir.Value { return e.Const(ir.I32, uint64(n)) }

// with applies an operation to a value and a constant.
func (e integers) with(op ir.Op, x *ir.Value, n uint32) *ir.Value {
	return e.Binary(op, x, e.Const(x.Type, uint64(n)))
}

// divide gives an OpUDiv or OpURem.
func (e integers) divide(op ir.Op, x, y *ir.Value) *ir.Value {
	switch {
	case !isPowerOfTwo(y):
		return e.Binary(op, x, y)
	case op == ir.OpUDiv:
		return e.with(ir.OpUShr, x, uint32(bits.TrailingZeros64(y.Aux)))
	}
	return e.with(ir.OpAnd, x, uint32(y.Aux-1))
}

// signedDivision divides the magnitudes, and then gives the result its sign.
func (e integers) signedDivision(v *ir.Value) *ir.Value {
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

// bitSearch finds a bit by setting all those below it, and counting them.
func (e integers) bitSearch(v *ir.Value) *ir.Value {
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
func (e integers) countBits(x *ir.Value) *ir.Value {
	x = e.Sub(x, e.with(ir.OpAnd, e.with(ir.OpUShr, x, 1), 0x55555555))
	x = e.Add(e.with(ir.OpAnd, x, 0x33333333), e.with(ir.OpAnd, e.with(ir.OpUShr, x, 2), 0x33333333))
	x = e.with(ir.OpAnd, e.Add(x, e.with(ir.OpUShr, x, 4)), 0x0f0f0f0f)
	return e.with(ir.OpUShr, e.with(ir.OpIMul, x, 0x01010101), 24)
}

// reverseBits swaps neighbouring bits, then pairs, and so on up to halves.
func (e integers) reverseBits(v *ir.Value) *ir.Value {
	x := v.Args[0]
	for i, mask := range [...]uint32{0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff} {
		down := e.with(ir.OpAnd, e.with(ir.OpUShr, x, 1<<i), mask)
		up := e.with(ir.OpShl, e.with(ir.OpAnd, x, mask), 1<<i)
		x = e.Binary(ir.OpOr, down, up)
	}
	return x
}
