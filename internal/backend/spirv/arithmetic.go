package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// An instruction is the one that an operation of the IR becomes, with the same operands.
type instruction struct {
	op      spirv.Op
	logical spirv.Op // in its place, where the operands are Bool
	glsl    spirv.Extended
	finite  spirv.Extended // in its place, where there is no NaN to care for
	typing  typing
}

// A typing is what SPIR-V demands of the signs of an instruction's integers.
type typing uint8

const (
	anySigns typing = iota
	unsignedResult
	sameAsResult
	allUnsigned
)

var instructions = [ir.OpCount]instruction{
	ir.OpFNeg: {op: spirv.OpFNegate},
	ir.OpFAdd: {op: spirv.OpFAdd},
	ir.OpFMul: {op: spirv.OpFMul},
	ir.OpFDiv: {op: spirv.OpFDiv},
	ir.OpFRem: {op: spirv.OpFRem},
	ir.OpFAbs: {glsl: spirv.ExtFAbs},
	ir.OpFMin: {glsl: spirv.ExtNMin, finite: spirv.ExtFMin},
	ir.OpFMax: {glsl: spirv.ExtNMax, finite: spirv.ExtFMax},
	ir.OpLerp: {glsl: spirv.ExtFMix},
	ir.OpFma:  {glsl: spirv.ExtFma},

	ir.OpFloor: {glsl: spirv.ExtFloor},
	ir.OpCeil:  {glsl: spirv.ExtCeil},
	ir.OpTrunc: {glsl: spirv.ExtTrunc},
	ir.OpRound: {glsl: spirv.ExtRoundEven},
	ir.OpFrac:  {glsl: spirv.ExtFract},

	ir.OpSqrt:  {glsl: spirv.ExtSqrt},
	ir.OpRsqrt: {glsl: spirv.ExtInverseSqrt},
	ir.OpExp2:  {glsl: spirv.ExtExp2},
	ir.OpLog2:  {glsl: spirv.ExtLog2},
	ir.OpPow:   {glsl: spirv.ExtPow},
	ir.OpSin:   {glsl: spirv.ExtSin},
	ir.OpCos:   {glsl: spirv.ExtCos},
	ir.OpTan:   {glsl: spirv.ExtTan},
	ir.OpAsin:  {glsl: spirv.ExtAsin},
	ir.OpAcos:  {glsl: spirv.ExtAcos},
	ir.OpAtan:  {glsl: spirv.ExtAtan},
	ir.OpAtan2: {glsl: spirv.ExtAtan2},
	ir.OpSinh:  {glsl: spirv.ExtSinh},
	ir.OpCosh:  {glsl: spirv.ExtCosh},
	ir.OpTanh:  {glsl: spirv.ExtTanh},
	ir.OpIsNaN: {op: spirv.OpIsNan},
	ir.OpIsInf: {op: spirv.OpIsInf},

	ir.OpINeg: {op: spirv.OpSNegate},
	ir.OpIAdd: {op: spirv.OpIAdd},
	ir.OpIMul: {op: spirv.OpIMul},
	ir.OpSDiv: {op: spirv.OpSDiv},
	ir.OpUDiv: {op: spirv.OpUDiv, typing: allUnsigned},
	ir.OpURem: {op: spirv.OpUMod, typing: allUnsigned},
	ir.OpSMin: {glsl: spirv.ExtSMin},
	ir.OpSMax: {glsl: spirv.ExtSMax},
	ir.OpUMin: {glsl: spirv.ExtUMin},
	ir.OpUMax: {glsl: spirv.ExtUMax},

	ir.OpNot:           {op: spirv.OpNot, logical: spirv.OpLogicalNot},
	ir.OpAnd:           {op: spirv.OpBitwiseAnd, logical: spirv.OpLogicalAnd},
	ir.OpOr:            {op: spirv.OpBitwiseOr, logical: spirv.OpLogicalOr},
	ir.OpXor:           {op: spirv.OpBitwiseXor, logical: spirv.OpLogicalNotEqual},
	ir.OpReverseBits:   {op: spirv.OpBitReverse, typing: sameAsResult},
	ir.OpCountBits:     {op: spirv.OpBitCount},
	ir.OpFirstBitLow:   {glsl: spirv.ExtFindILsb},
	ir.OpFirstBitHighU: {glsl: spirv.ExtFindUMsb},
	ir.OpFirstBitHighS: {glsl: spirv.ExtFindSMsb},

	ir.OpFEq: {op: spirv.OpFOrdEqual},
	ir.OpFNe: {op: spirv.OpFUnordNotEqual},
	ir.OpFLt: {op: spirv.OpFOrdLessThan},
	ir.OpFGe: {op: spirv.OpFOrdGreaterThanEqual},
	ir.OpIEq: {op: spirv.OpIEqual, logical: spirv.OpLogicalEqual},
	ir.OpINe: {op: spirv.OpINotEqual, logical: spirv.OpLogicalNotEqual},
	ir.OpSLt: {op: spirv.OpSLessThan},
	ir.OpSGe: {op: spirv.OpSGreaterThanEqual},
	ir.OpULt: {op: spirv.OpULessThan},
	ir.OpUGe: {op: spirv.OpUGreaterThanEqual},

	ir.OpFToS:    {op: spirv.OpConvertFToS},
	ir.OpFToU:    {op: spirv.OpConvertFToU, typing: unsignedResult},
	ir.OpSToF:    {op: spirv.OpConvertSToF},
	ir.OpUToF:    {op: spirv.OpConvertUToF},
	ir.OpFToF:    {op: spirv.OpFConvert},
	ir.OpSToI:    {op: spirv.OpSConvert},
	ir.OpUToI:    {op: spirv.OpUConvert, typing: unsignedResult},
	ir.OpBitcast: {op: spirv.OpBitcast},
}

// mayContract holds the operations that a driver could fuse or reorder.
var mayContract = ir.Ops(ir.OpFAdd, ir.OpFMul, ir.OpFDiv, ir.OpFRem, ir.OpRcp, ir.OpDot, ir.OpLerp, ir.OpFma)

func (e *emitter) arithmetic(v *ir.Value) *node {
	var result *node
	if in := instructions[v.Op]; in.op != spirv.OpNop || in.glsl != 0 {
		result = e.plain(v, in)
	} else {
		result = e.pattern(v)
	}
	if mayContract.Has(v.Op) && (v.Flags&ir.Precise != 0 || e.options.IEEE || v.Op == ir.OpFma) {
		result.Flags |= spirv.Precise
	}
	return result
}

func (e *emitter) plain(v *ir.Value, in instruction) *node {
	t := e.typeOf(v)
	if in.typing == unsignedResult || in.typing == allUnsigned {
		t = e.scalar(scalarOf(v.Type, false))
	}
	like := t
	if v.Op.IsComparison() {
		like = e.scalar(scalarOf(v.Args[0].Type, e.integers.isSigned(v.Args[0]) || e.integers.isSigned(v.Args[1])))
	}
	var room [3]*node
	args := room[:len(v.Args)]
	for i, arg := range v.Args {
		if in.typing >= sameAsResult {
			args[i] = e.getAs(arg, t)
		} else {
			args[i] = e.getLike(arg, like)
		}
		if _, isInline := e.integers.inlineType(arg); isInline {
			e.unsupported("only inline instructions can compute with a value of a vk::SpirvType")
		}
	}
	switch {
	case v.Args[0].Type == ir.Bool:
		return e.emit(in.logical, t, args...)
	case in.finite != 0 && e.vulkan.FiniteMath:
		return e.emitGLSL(in.finite, t, args...)
	case in.glsl != 0:
		return e.emitGLSL(in.glsl, t, args...)
	}
	return e.emit(in.op, t, args...)
}

// pattern writes an operation whose instruction takes other operands than the IR gives it.
func (e *emitter) pattern(v *ir.Value) *node {
	t, x := e.typeOf(v), v.Args[0]
	switch v.Op {
	case ir.OpSelect:
		condition := e.construct(slices.Repeat([]*node{e.get(x)}, t.Components())...) // an inline type may be a vector
		return e.emit(spirv.OpSelect, t, condition, e.getAs(v.Args[1], t), e.getAs(v.Args[2], t))
	case ir.OpSaturate:
		clamp := spirv.ExtNClamp // which turns NaN into zero, as Direct3D does
		if e.vulkan.FiniteMath {
			clamp = spirv.ExtFClamp
		}
		s := scalarOf(v.Type, false)
		return e.emitGLSL(clamp, t, e.get(x), e.constant(s, 0), e.constant(s, 1))
	case ir.OpRcp:
		return e.emit(spirv.OpFDiv, t, e.constant(scalarOf(v.Type, false), 1), e.get(x))
	case ir.OpDot:
		half := len(v.Args) / 2
		return e.emit(spirv.OpDot, t, e.vector(v.Args[:half]...), e.vector(v.Args[half:]...))
	case ir.OpShl:
		return e.shift(v, spirv.OpShiftLeftLogical)
	case ir.OpSShr:
		return e.shift(v, spirv.OpShiftRightArithmetic)
	case ir.OpUShr:
		return e.shift(v, spirv.OpShiftRightLogical)
	case ir.OpPackHalf:
		pair := e.construct(e.get(x), e.constant(types.Float, 0))
		return e.emitGLSL(spirv.ExtPackHalf2x16, e.scalar(types.Uint), pair)
	case ir.OpUnpackHalf:
		return e.extract(e.emitGLSL(spirv.ExtUnpackHalf2x16, e.number(types.Float, 2), e.get(x)), 0)
	case ir.OpMakeDouble:
		return e.emit(spirv.OpBitcast, t, e.vector(v.Args...))
	case ir.OpDoubleLow:
		return e.extract(e.emit(spirv.OpBitcast, e.number(types.Uint, 2), e.get(x)), 0)
	case ir.OpDoubleHigh:
		return e.extract(e.emit(spirv.OpBitcast, e.number(types.Uint, 2), e.get(x)), 1)
	}
	return e.operation(v) // which reports it
}

// shift reduces the count, since SPIR-V leaves one of the full width or more undefined.
// No pass can do so, as the IR drops a mask that its own shifts imply.
func (e *emitter) shift(v *ir.Value, op spirv.Op) *node {
	t, mask := e.typeOf(v), uint64(v.Type.Bits()-1)
	x, count := e.getLike(v.Args[0], t), e.getLike(v.Args[1], t)
	switch {
	case count.IsConstant():
		count = e.Constant(count.Type, count.Bits()&mask)
	case !v.Args[1].Bounds().Within(0, float64(mask)):
		count = e.emit(spirv.OpBitwiseAnd, count.Type, count, e.Constant(count.Type, mask))
	}
	return e.emit(op, t, x, count)
}

func (e *emitter) derivative(v *ir.Value) *node {
	e.needGradients()
	ops := [...]spirv.Op{ir.AnyDerivative: spirv.OpDPdx, ir.Coarse: spirv.OpDPdxCoarse, ir.Fine: spirv.OpDPdxFine}
	if v.Op == ir.OpDDY {
		ops = [...]spirv.Op{ir.AnyDerivative: spirv.OpDPdy, ir.Coarse: spirv.OpDPdyCoarse, ir.Fine: spirv.OpDPdyFine}
	}
	if ir.Derivative(v.Aux) != ir.AnyDerivative {
		e.need(spirv.CapDerivativeControl)
	}
	return e.emit(ops[v.Aux], e.typeOf(v), e.get(v.Args[0]))
}
