package dxilvm

import (
	"cmp"
	"math"

	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/types"
)

// wrap cuts an integer to the width of its type.
func wrap(t *bitcode.Type, bits uint64) uint64 { return bits << (64 - t.Bits) >> (64 - t.Bits) }

func signed(t *bitcode.Type, bits uint64) int64 { return int64(bits) << (64 - t.Bits) >> (64 - t.Bits) }

func toFloat(width int, bits uint64) float64 {
	switch width {
	case 16:
		return types.HalfToFloat(uint16(bits))
	case 32:
		return float64(math.Float32frombits(uint32(bits)))
	}
	return math.Float64frombits(bits)
}

// fromFloat rounds to the nearest float of a width.
func fromFloat(width int, x float64) uint64 {
	switch width {
	case 16:
		return uint64(types.FloatToHalf(x))
	case 32:
		return uint64(math.Float32bits(float32(x)))
	}
	return math.Float64bits(x)
}

func binaryOperation(op bitcode.Op, t *bitcode.Type, a, b uint64) uint64 {
	if t.Kind == bitcode.FloatType {
		return fromFloat(t.Bits, floatBinary(op, toFloat(t.Bits, a), toFloat(t.Bits, b)))
	}
	switch op {
	case bitcode.UDiv, bitcode.SDiv, bitcode.URem, bitcode.SRem:
		if b == 0 {
			return wrap(t, math.MaxUint64) // as Direct3D defines it for unsigned numbers
		}
	case bitcode.Shl, bitcode.LShr, bitcode.AShr:
		if b >= uint64(t.Bits) {
			stop("a shift by %d is undefined in LLVM", b)
		}
	}
	return wrap(t, integerBinary(op, a, b, signed(t, a), signed(t, b)))
}

func floatBinary(op bitcode.Op, x, y float64) float64 {
	switch op {
	case bitcode.FAdd:
		return x + y
	case bitcode.FSub:
		return x - y
	case bitcode.FMul:
		return x * y
	case bitcode.FDiv:
		return x / y
	}
	return math.Mod(x, y)
}

// integerBinary takes each operand both as unsigned and as signed.
func integerBinary(op bitcode.Op, a, b uint64, x, y int64) uint64 {
	switch op {
	case bitcode.Add:
		return a + b
	case bitcode.Sub:
		return a - b
	case bitcode.Mul:
		return a * b
	case bitcode.UDiv:
		return a / b
	case bitcode.SDiv:
		return uint64(x / y)
	case bitcode.URem:
		return a % b
	case bitcode.SRem:
		return uint64(x % y)
	case bitcode.Shl:
		return a << b
	case bitcode.LShr:
		return a >> b
	case bitcode.AShr:
		return uint64(x >> b)
	case bitcode.And:
		return a & b
	case bitcode.Or:
		return a | b
	}
	return a ^ b
}

func cast(op bitcode.Op, from, to *bitcode.Type, bits uint64) uint64 {
	switch op {
	case bitcode.SExt:
		return wrap(to, uint64(signed(from, bits)))
	case bitcode.UIToFP:
		return fromFloat(to.Bits, float64(bits))
	case bitcode.SIToFP:
		return fromFloat(to.Bits, float64(signed(from, bits)))
	case bitcode.FPTrunc, bitcode.FPExt:
		return fromFloat(to.Bits, toFloat(from.Bits, bits))
	case bitcode.FPToUI:
		return toUnsigned(to.Bits, toFloat(from.Bits, bits))
	case bitcode.FPToSI:
		return wrap(to, uint64(toSigned(to.Bits, toFloat(from.Bits, bits))))
	}
	return wrap(to, bits)
}

// toUnsigned saturates, and makes 0 of NaN, as Direct3D does.
func toUnsigned(width int, x float64) uint64 {
	switch {
	case x >= math.Ldexp(1, width):
		return math.MaxUint64 >> (64 - width)
	case x > 0:
		return uint64(x)
	}
	return 0
}

func toSigned(width int, x float64) int64 {
	if x < 0 {
		return -int64(min(toUnsigned(width, -x), 1<<(width-1)))
	}
	return int64(toUnsigned(width-1, x))
}

func compare(p bitcode.Predicate, t *bitcode.Type, a, b uint64) bool {
	if t.Kind == bitcode.FloatType {
		// The four bits of a predicate say whether it holds for equal, greater, less and unordered.
		x, y := toFloat(t.Bits, a), toFloat(t.Bits, b)
		isUnordered := math.IsNaN(x) || math.IsNaN(y)
		return p&1 != 0 && x == y || p&2 != 0 && x > y || p&4 != 0 && x < y || p&8 != 0 && isUnordered
	}
	order := cmp.Compare(a, b)
	if p >= bitcode.SignedGT {
		order = cmp.Compare(signed(t, a), signed(t, b))
	}
	switch p {
	case bitcode.EQ:
		return order == 0
	case bitcode.NE:
		return order != 0
	case bitcode.UnsignedGT, bitcode.SignedGT:
		return order > 0
	case bitcode.UnsignedGE, bitcode.SignedGE:
		return order >= 0
	case bitcode.UnsignedLT, bitcode.SignedLT:
		return order < 0
	}
	return order <= 0
}
