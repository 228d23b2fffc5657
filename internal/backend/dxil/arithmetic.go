package dxil

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
)

// A selection says what an operation of the IR is: an instruction of LLVM, a comparison, or an operation of DXIL
// that is overloaded on its first operand. One field is set.
type selection struct {
	instruction bitcode.Op
	predicate   bitcode.Predicate
	operation   format.Opcode
}

var selections = [ir.OpCount]selection{
	ir.OpFAdd: {instruction: bitcode.FAdd},
	ir.OpFMul: {instruction: bitcode.FMul},
	ir.OpFDiv: {instruction: bitcode.FDiv},
	ir.OpFRem: {instruction: bitcode.FRem},
	ir.OpIAdd: {instruction: bitcode.Add},
	ir.OpIMul: {instruction: bitcode.Mul},
	ir.OpSDiv: {instruction: bitcode.SDiv},
	ir.OpUDiv: {instruction: bitcode.UDiv},
	ir.OpSRem: {instruction: bitcode.SRem},
	ir.OpURem: {instruction: bitcode.URem},
	ir.OpAnd:  {instruction: bitcode.And},
	ir.OpOr:   {instruction: bitcode.Or},
	ir.OpXor:  {instruction: bitcode.Xor},
	ir.OpShl:  {instruction: bitcode.Shl},
	ir.OpSShr: {instruction: bitcode.AShr},
	ir.OpUShr: {instruction: bitcode.LShr},

	ir.OpFToS:    {instruction: bitcode.FPToSI},
	ir.OpFToU:    {instruction: bitcode.FPToUI},
	ir.OpSToF:    {instruction: bitcode.SIToFP},
	ir.OpUToF:    {instruction: bitcode.UIToFP},
	ir.OpBitcast: {instruction: bitcode.Bitcast},

	ir.OpFEq: {predicate: bitcode.OrderedEQ},
	ir.OpFNe: {predicate: bitcode.UnorderedNE},
	ir.OpFLt: {predicate: bitcode.OrderedLT},
	ir.OpFGe: {predicate: bitcode.OrderedGE},
	ir.OpIEq: {predicate: bitcode.EQ},
	ir.OpINe: {predicate: bitcode.NE},
	ir.OpSLt: {predicate: bitcode.SignedLT},
	ir.OpSGe: {predicate: bitcode.SignedGE},
	ir.OpULt: {predicate: bitcode.UnsignedLT},
	ir.OpUGe: {predicate: bitcode.UnsignedGE},

	ir.OpFAbs:     {operation: format.FAbs},
	ir.OpFMin:     {operation: format.FMin},
	ir.OpFMax:     {operation: format.FMax},
	ir.OpSaturate: {operation: format.Saturate},
	ir.OpFloor:    {operation: format.RoundDown},
	ir.OpCeil:     {operation: format.RoundUp},
	ir.OpTrunc:    {operation: format.RoundToZero},
	ir.OpRound:    {operation: format.RoundNearest},
	ir.OpFrac:     {operation: format.Frc},
	ir.OpSqrt:     {operation: format.Sqrt},
	ir.OpRsqrt:    {operation: format.Rsqrt},
	ir.OpExp2:     {operation: format.Exp},
	ir.OpLog2:     {operation: format.Log},
	ir.OpSin:      {operation: format.Sin},
	ir.OpCos:      {operation: format.Cos},
	ir.OpTan:      {operation: format.Tan},
	ir.OpAsin:     {operation: format.Asin},
	ir.OpAcos:     {operation: format.Acos},
	ir.OpAtan:     {operation: format.Atan},
	ir.OpSinh:     {operation: format.Hsin},
	ir.OpCosh:     {operation: format.Hcos},
	ir.OpTanh:     {operation: format.Htan},
	ir.OpFma:      {operation: format.Fma},
	ir.OpIsNaN:    {operation: format.IsNaN},
	ir.OpIsInf:    {operation: format.IsInf},

	ir.OpSMin:          {operation: format.IMin},
	ir.OpSMax:          {operation: format.IMax},
	ir.OpUMin:          {operation: format.UMin},
	ir.OpUMax:          {operation: format.UMax},
	ir.OpReverseBits:   {operation: format.Bfrev},
	ir.OpCountBits:     {operation: format.Countbits},
	ir.OpFirstBitLow:   {operation: format.FirstbitLo},
	ir.OpFirstBitHighU: {operation: format.FirstbitHi},
	ir.OpFirstBitHighS: {operation: format.FirstbitSHi},
	ir.OpPackHalf:      {operation: format.LegacyF32ToF16},
	ir.OpUnpackHalf:    {operation: format.LegacyF16ToF32},
	ir.OpMakeDouble:    {operation: format.MakeDouble},
}

// arithmetic translates an operation on scalars.
func (e *emitter) arithmetic(v *ir.Value) value {
	if negation := absorbed(v); negation != nil {
		return e.absorb(v, negation)
	}
	x, t := e.get(v.Args[0]), e.typeOf(v.Type)
	switch v.Op {
	case ir.OpFNeg:
		return e.instruction(bitcode.FSub, t, e.Const(t, 1<<(t.Bits-1)), x)
	case ir.OpINeg:
		return e.Binary(bitcode.Sub, e.Zero(t), x)
	case ir.OpNot:
		return e.Binary(bitcode.Xor, x, e.Const(t, ^uint64(0)))
	case ir.OpSelect:
		return e.choose(x, e.get(v.Args[1]), e.get(v.Args[2]))
	case ir.OpFToF, ir.OpUToI, ir.OpSToI:
		return e.resize(x, t, v.Op == ir.OpSToI)
	case ir.OpShl, ir.OpSShr, ir.OpUShr:
		return e.Binary(selections[v.Op].instruction, x, e.shiftCount(v.Args[1]))
	case ir.OpFirstBitHighU, ir.OpFirstBitHighS:
		return e.countFromLowest(e.op(selections[v.Op].operation, x.Type, x), x.Type.Bits)
	case ir.OpDoubleLow:
		return e.ExtractValue(e.splitDouble(x), 0)
	case ir.OpDoubleHigh:
		return e.ExtractValue(e.splitDouble(x), 1)
	case ir.OpDot:
		return e.op([...]format.Opcode{4: format.Dot2, 6: format.Dot3, 8: format.Dot4}[len(v.Args)], t, e.getAll(v.Args)...)
	case ir.OpDDX, ir.OpDDY:
		return e.op(derivative(v), t, x)
	}
	if v.Op.IsIntegerDivision() && v.Args[1].Is(0) {
		return e.Const(t, ^uint64(0)) // what the hardware gives; the validator refuses the instruction
	}
	return e.selected(v, t)
}

// selected translates an operation that has a row in selections.
func (e *emitter) selected(v *ir.Value, t *bitcode.Type) value {
	var room [3]value
	args := room[:0]
	for _, arg := range v.Args {
		args = append(args, e.get(arg))
	}
	switch s := selections[v.Op]; {
	case s.instruction != 0:
		return e.instruction(s.instruction, t, args...)
	case s.predicate != 0:
		comparison := e.Compare(s.predicate, args[0], args[1])
		e.relax(comparison)
		return comparison
	case s.operation != 0:
		return e.op(s.operation, args[0].Type, args...)
	}
	e.errorf(diag.NotSupported, "DXIL has no form of the operation %v", v.Op)
	return e.Zero(t)
}

func (e *emitter) instruction(op bitcode.Op, t *bitcode.Type, args ...value) value {
	v := e.Emit(op, t, args...)
	if len(args) == 2 {
		e.relax(v)
	}
	return v
}

// relax lets the driver rearrange an instruction on floats, unless the source asks for precision.
func (e *emitter) relax(v value) {
	if v.Args[0].Type.Kind == bitcode.FloatType && !e.isPrecise() {
		v.Flags |= bitcode.Fast
	}
}

// absorb translates a sum with a negated operand, or a select on a negated condition.
func (e *emitter) absorb(v, negation *ir.Value) value {
	negated := e.get(negation.Args[0])
	if v.Op == ir.OpSelect {
		return e.choose(negated, e.get(v.Args[2]), e.get(v.Args[1]))
	}
	other := v.Args[0]
	if other == negation {
		other = v.Args[1]
	}
	if v.Type.IsFloat() {
		return e.instruction(bitcode.FSub, negated.Type, e.get(other), negated)
	}
	return e.Binary(bitcode.Sub, e.get(other), negated)
}

// choose writes a select of the integers 1 and 0 as an extension, which is how drivers expect a Bool to widen.
func (e *emitter) choose(condition, then, other value) value {
	t := then.Type
	if t.Kind == bitcode.IntegerType && t.Bits > 1 && then == e.Const(t, 1) && other == e.Zero(t) {
		return e.Emit(bitcode.ZExt, t, condition)
	}
	return e.Emit(bitcode.Select, t, condition, then, other)
}

// resize converts a float to a float or an integer to an integer.
func (e *emitter) resize(x value, to *bitcode.Type, isSigned bool) value {
	isFloat, shrinks := to.Kind == bitcode.FloatType, to.Bits < x.Type.Bits
	switch {
	case x.Type == to:
		return x
	case isFloat && shrinks:
		return e.Emit(bitcode.FPTrunc, to, x)
	case isFloat:
		return e.Emit(bitcode.FPExt, to, x)
	case shrinks:
		return e.Emit(bitcode.Trunc, to, x)
	case isSigned:
		return e.Emit(bitcode.SExt, to, x)
	}
	return e.Emit(bitcode.ZExt, to, x)
}

// shiftCount takes a count modulo the width, since LLVM leaves a larger one undefined.
func (e *emitter) shiftCount(count *ir.Value) value {
	n, mask := e.get(count), uint64(count.Type.Bits()-1)
	switch {
	case n.IsConstant():
		return e.Const(n.Type, n.Bits&mask)
	case count.Bounds().Within(0, float64(mask)):
		return n
	}
	return e.once(ir.OpShl, n, func() value { return e.Binary(bitcode.And, n, e.Const(n.Type, mask)) })
}

// countFromLowest turns the position of a bit from the top into that from the bottom, and keeps -1 for none.
func (e *emitter) countFromLowest(fromTop value, width int) value {
	isNone := e.Compare(bitcode.EQ, fromTop, e.Int32(-1))
	return e.choose(isNone, fromTop, e.Binary(bitcode.Sub, e.Int32(width-1), fromTop))
}

func (e *emitter) splitDouble(x value) value {
	return e.once(ir.OpDoubleLow, x, func() value { return e.op(format.SplitDouble, nil, x) })
}

func derivative(v *ir.Value) format.Opcode {
	switch isFine := ir.Derivative(v.Aux) == ir.Fine; {
	case v.Op == ir.OpDDX && isFine:
		return format.DerivFineX
	case v.Op == ir.OpDDX:
		return format.DerivCoarseX
	case isFine:
		return format.DerivFineY
	}
	return format.DerivCoarseY
}
