package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// bitOperation reverses, counts or finds bits. Vulkan does so only in 32 bits, so other widths are built from that.
func (g *generator) bitOperation(v *ir.Value) id {
	arg := v.Args[0]
	x := g.get(arg)
	switch arg.Type {
	case ir.I64:
		return g.bitOperation64(v.Op, x)
	case ir.I16:
		extend := spirv.OpUConvert
		if v.Op == ir.OpFirstBitHighS {
			extend = spirv.OpSConvert
		}
		result := g.bitOperation32(v.Op, g.Emit(extend, g.typeOf(ir.I32), x))
		if v.Op == ir.OpReverseBits {
			return g.cast(g.integer(spirv.OpShiftRightLogical, result, g.uint(16)), types.Uint, types.Uint16)
		}
		return result
	}
	return g.bitOperation32(v.Op, x)
}

func (g *generator) bitOperation32(op ir.Op, x id) id {
	t := g.typeOf(ir.I32)
	switch op {
	case ir.OpReverseBits:
		return g.Emit(spirv.OpBitReverse, t, x)
	case ir.OpCountBits:
		return g.Emit(spirv.OpBitCount, t, x)
	case ir.OpFirstBitLow:
		return g.EmitExtended(spirv.ExtFindILsb, t, x)
	case ir.OpFirstBitHighS:
		return g.EmitExtended(spirv.ExtFindSMsb, t, x)
	}
	return g.EmitExtended(spirv.ExtFindUMsb, t, x)
}

func (g *generator) bitOperation64(op ir.Op, x id) id {
	wide := g.typeOf(ir.I64)
	if op == ir.OpFirstBitHighS {
		sign := g.Emit(spirv.OpShiftRightArithmetic, wide, x, g.uint(63))
		op, x = ir.OpFirstBitHighU, g.Emit(spirv.OpBitwiseXor, wide, x, sign)
	}
	low, high := g.halves(x)
	low, high = g.bitOperation32(op, low), g.bitOperation32(op, high)
	switch op {
	case ir.OpReverseBits:
		return g.Emit(spirv.OpBitcast, wide, g.construct(types.Uint, high, low))
	case ir.OpCountBits:
		return g.integer(spirv.OpIAdd, low, high)
	}
	// Setting bit 5 adds 32 to a position and leaves "none" alone, which is the largest unsigned and the smallest signed.
	high = g.integer(spirv.OpBitwiseOr, high, g.uint(32))
	if op == ir.OpFirstBitLow {
		return g.EmitExtended(spirv.ExtUMin, g.typeOf(ir.I32), low, high)
	}
	return g.EmitExtended(spirv.ExtSMax, g.typeOf(ir.I32), low, high)
}

// halves splits a 64-bit number into words.
func (g *generator) halves(x id) (low, high id) {
	words := g.emitTuple(spirv.OpBitcast, types.Uint, 2, x)
	return g.extract(&words, 0, types.Uint), g.extract(&words, 1, types.Uint)
}
