package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// These tables hold the operations that are one instruction with the same operands.
var (
	coreOps = [ir.OpDoubleHigh + 1]spirv.Op{
		ir.OpFNeg: spirv.OpFNegate, ir.OpFMul: spirv.OpFMul, ir.OpFDiv: spirv.OpFDiv, ir.OpFRem: spirv.OpFRem,
		ir.OpIsNaN: spirv.OpIsNan, ir.OpIsInf: spirv.OpIsInf,
		ir.OpINeg: spirv.OpSNegate, ir.OpIMul: spirv.OpIMul, ir.OpSDiv: spirv.OpSDiv, ir.OpUDiv: spirv.OpUDiv, ir.OpURem: spirv.OpUMod,
		ir.OpNot: spirv.OpNot, ir.OpAnd: spirv.OpBitwiseAnd, ir.OpOr: spirv.OpBitwiseOr, ir.OpXor: spirv.OpBitwiseXor,
		ir.OpFEq: spirv.OpFOrdEqual, ir.OpFNe: spirv.OpFUnordNotEqual, ir.OpFLt: spirv.OpFOrdLessThan, ir.OpFGe: spirv.OpFOrdGreaterThanEqual,
		ir.OpIEq: spirv.OpIEqual, ir.OpINe: spirv.OpINotEqual, ir.OpSLt: spirv.OpSLessThan, ir.OpSGe: spirv.OpSGreaterThanEqual,
		ir.OpULt: spirv.OpULessThan, ir.OpUGe: spirv.OpUGreaterThanEqual, ir.OpSelect: spirv.OpSelect,
		ir.OpFToS: spirv.OpConvertFToS, ir.OpFToU: spirv.OpConvertFToU, ir.OpSToF: spirv.OpConvertSToF, ir.OpUToF: spirv.OpConvertUToF,
		ir.OpFToF: spirv.OpFConvert, ir.OpSToI: spirv.OpSConvert, ir.OpUToI: spirv.OpUConvert, ir.OpBitcast: spirv.OpBitcast,
	}
	logicalOps = [ir.OpDoubleHigh + 1]spirv.Op{
		ir.OpNot: spirv.OpLogicalNot, ir.OpAnd: spirv.OpLogicalAnd, ir.OpOr: spirv.OpLogicalOr, ir.OpXor: spirv.OpLogicalNotEqual,
		ir.OpIEq: spirv.OpLogicalEqual, ir.OpINe: spirv.OpLogicalNotEqual, ir.OpSelect: spirv.OpSelect,
	}
	extendedOps = [ir.OpDoubleHigh + 1]spirv.Extended{
		ir.OpFAbs: spirv.ExtFAbs, ir.OpFMin: spirv.ExtNMin, ir.OpFMax: spirv.ExtNMax,
		ir.OpFloor: spirv.ExtFloor, ir.OpCeil: spirv.ExtCeil, ir.OpTrunc: spirv.ExtTrunc, ir.OpRound: spirv.ExtRoundEven, ir.OpFrac: spirv.ExtFract,
		ir.OpSqrt: spirv.ExtSqrt, ir.OpRsqrt: spirv.ExtInverseSqrt, ir.OpExp2: spirv.ExtExp2, ir.OpLog2: spirv.ExtLog2, ir.OpPow: spirv.ExtPow,
		ir.OpSin: spirv.ExtSin, ir.OpCos: spirv.ExtCos, ir.OpTan: spirv.ExtTan, ir.OpLerp: spirv.ExtFMix, ir.OpFma: spirv.ExtFma,
		ir.OpAsin: spirv.ExtAsin, ir.OpAcos: spirv.ExtAcos, ir.OpAtan: spirv.ExtAtan, ir.OpAtan2: spirv.ExtAtan2,
		ir.OpSinh: spirv.ExtSinh, ir.OpCosh: spirv.ExtCosh, ir.OpTanh: spirv.ExtTanh,
		ir.OpSMin: spirv.ExtSMin, ir.OpSMax: spirv.ExtSMax, ir.OpUMin: spirv.ExtUMin, ir.OpUMax: spirv.ExtUMax,
	}
)

func (g *generator) arithmetic(v *ir.Value) id {
	result := g.compute(v)
	switch v.Op {
	case ir.OpFAdd, ir.OpFMul, ir.OpFDiv, ir.OpFRem, ir.OpRcp, ir.OpDot, ir.OpLerp, ir.OpFma:
		if v.Flags&ir.Precise != 0 || g.options.IEEE || v.Op == ir.OpFma {
			g.Decorate(result, spirv.NoContraction)
		}
	}
	return result
}

func (g *generator) compute(v *ir.Value) id {
	core, extended := coreOps[v.Op], extendedOps[v.Op]
	if v.Args[0].Type == ir.Bool {
		core = logicalOps[v.Op]
	}
	if core == 0 && extended == 0 {
		return g.expand(v)
	}
	var room [3]id
	operands := room[:len(v.Args)]
	if v.Type == ir.F16 && isTranscendental(v.Op) {
		for i, arg := range v.Args {
			operands[i] = g.getAs(arg, types.Float16, types.Float)
		}
		return g.cast(g.EmitExtended(extended, g.typeOf(ir.F32), operands...), types.Float, types.Float16)
	}
	for i, arg := range v.Args {
		operands[i] = g.get(arg)
	}
	if g.isDirect3D9() && (v.Op == ir.OpSqrt || v.Op == ir.OpRsqrt || v.Op == ir.OpLog2 || v.Op == ir.OpPow) && !v.Args[0].IsNonNegative() {
		// There these ignore the sign of their operand, and shaders rely on it.
		operands[0] = g.EmitExtended(spirv.ExtFAbs, g.typeOf(v.Type), operands[0])
	}
	if core != 0 {
		return g.Emit(core, g.typeOf(v.Type), operands...)
	}
	return g.EmitExtended(extended, g.typeOf(v.Type), operands...)
}

// isTranscendental names the operations that are computed in 32 bits even for 16-bit operands.
// Vulkan lets their 16-bit forms be much less precise than Direct3D does, and lavapipe 22.3 crashes on them.
func isTranscendental(op ir.Op) bool {
	return ir.OpExp2 <= op && op <= ir.OpCos || ir.OpTan <= op && op <= ir.OpTanh
}

// expand writes an operation that no table holds.
func (g *generator) expand(v *ir.Value) id {
	s := working(v.Type)
	t := g.typeOf(v.Type)
	x := v.Args[0]
	switch v.Op {
	case ir.OpFAdd:
		return g.add(v, ir.OpFNeg, spirv.OpFAdd, spirv.OpFSub)
	case ir.OpIAdd:
		return g.add(v, ir.OpINeg, spirv.OpIAdd, spirv.OpISub)
	case ir.OpSaturate:
		return g.saturate(g.get(x), s)
	case ir.OpRcp:
		return g.Emit(spirv.OpFDiv, t, g.number(s, 1), g.get(x))
	case ir.OpDot:
		half := len(v.Args) / 2
		return g.Emit(spirv.OpDot, t, g.plainVector(v.Args[:half]...), g.plainVector(v.Args[half:]...))
	case ir.OpSRem:
		// Vulkan leaves OpSRem undefined for negative operands.
		dividend, divisor := g.get(x), g.get(v.Args[1])
		return g.Emit(spirv.OpISub, t, dividend, g.Emit(spirv.OpIMul, t, g.Emit(spirv.OpSDiv, t, dividend, divisor), divisor))
	case ir.OpShl:
		return g.shift(v, spirv.OpShiftLeftLogical)
	case ir.OpSShr:
		return g.shift(v, spirv.OpShiftRightArithmetic)
	case ir.OpUShr:
		return g.shift(v, spirv.OpShiftRightLogical)
	case ir.OpPackHalf:
		return g.EmitExtended(spirv.ExtPackHalf2x16, t, g.construct(types.Float, g.get(x), g.number(types.Float, 0)))
	case ir.OpUnpackHalf:
		return g.Emit(spirv.OpCompositeExtract, t, g.EmitExtended(spirv.ExtUnpackHalf2x16, g.numberType(types.Float, 2), g.get(x)), 0)
	case ir.OpMakeDouble:
		return g.Emit(spirv.OpBitcast, t, g.plainVector(v.Args...))
	case ir.OpDoubleLow, ir.OpDoubleHigh:
		return g.Emit(spirv.OpCompositeExtract, t, g.Emit(spirv.OpBitcast, g.numberType(types.Uint, 2), g.get(x)), flag(v.Op == ir.OpDoubleHigh))
	}
	return g.bitOperation(v)
}

func (g *generator) add(v *ir.Value, negation ir.Op, add, subtract spirv.Op) id {
	x, y := v.Args[0], v.Args[1]
	if x.Op == negation {
		x, y = y, x
	}
	if y.Op == negation {
		add, y = subtract, y.Args[0]
	}
	return g.Emit(add, g.typeOf(v.Type), g.get(x), g.get(y))
}

// saturate uses the clamp that turns NaN into zero, as Direct3D does.
func (g *generator) saturate(x id, s types.Scalar) id {
	return g.EmitExtended(spirv.ExtNClamp, g.numberType(s, 1), x, g.number(s, 0), g.number(s, 1))
}

// shift reduces the count, since SPIR-V leaves one of the full width or more undefined.
func (g *generator) shift(v *ir.Value, op spirv.Op) id {
	s := working(v.Type)
	t := g.typeOf(v.Type)
	count := v.Args[1]
	mask := uint64(v.Type.Bits() - 1)
	if count.IsConst() {
		return g.Emit(op, t, g.get(v.Args[0]), g.constant(s, count.Aux&mask))
	}
	return g.Emit(op, t, g.get(v.Args[0]), g.Emit(spirv.OpBitwiseAnd, t, g.get(count), g.constant(s, mask)))
}

func (g *generator) derivative(v *ir.Value) id {
	g.needGradients()
	ops := [...]spirv.Op{ir.AnyDerivative: spirv.OpDPdx, ir.Coarse: spirv.OpDPdxCoarse, ir.Fine: spirv.OpDPdxFine}
	if v.Op == ir.OpDDY {
		ops = [...]spirv.Op{ir.AnyDerivative: spirv.OpDPdy, ir.Coarse: spirv.OpDPdyCoarse, ir.Fine: spirv.OpDPdyFine}
	}
	if ir.Derivative(v.Aux) != ir.AnyDerivative {
		g.Require(spirv.CapDerivativeControl)
	}
	// Only 32-bit floats have derivatives.
	slope := g.Emit(ops[v.Aux], g.typeOf(ir.F32), g.getAs(v.Args[0], types.Float, types.Float))
	return g.cast(slope, types.Float, working(v.Type))
}

// needGradients makes the invocations of the stage run in quads.
func (g *generator) needGradients() {
	switch size := g.groupSize(); {
	case g.function.Stage == target.Pixel:
	case g.function.Stage != target.Compute:
		g.unsupported("a %v shader has no gradients in Vulkan; sample with an explicit level", g.function.Stage)
	case size[0]%2 == 0 && size[1]%2 == 0:
		g.Require(spirv.CapComputeDerivativeGroupQuadsNV)
		g.mode(spirv.ModeDerivativeGroupQuadsNV)
	case size[0]%4 == 0 && size[1] == 1 && size[2] == 1:
		g.Require(spirv.CapComputeDerivativeGroupLinearNV)
		g.mode(spirv.ModeDerivativeGroupLinearNV)
	default:
		g.unsupported("gradients need a thread group of even width and height, or one row of a multiple of 4 threads")
	}
}
