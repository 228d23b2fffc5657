package dxbc

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/backend/pack"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
)

// direct holds the instructions that are their operations exactly. Add is opcode 0, and so is not here.
var direct = [ir.OpCount]format.Opcode{
	ir.OpFMul:  format.Mul,
	ir.OpFDiv:  format.Div,
	ir.OpFMin:  format.Min,
	ir.OpFMax:  format.Max,
	ir.OpFloor: format.RoundDown,
	ir.OpCeil:  format.RoundUp,
	ir.OpTrunc: format.RoundZero,
	ir.OpRound: format.RoundEven,
	ir.OpFrac:  format.Frc,
	ir.OpSqrt:  format.Sqrt,
	ir.OpRsqrt: format.Rsq,
	ir.OpExp2:  format.Exp,
	ir.OpLog2:  format.Log,
	ir.OpFma:   format.Mad,
	ir.OpSin:   format.SinCos,

	ir.OpIAdd:        format.IAdd,
	ir.OpIMul:        format.IMul,
	ir.OpUDiv:        format.UDiv,
	ir.OpSMin:        format.IMin,
	ir.OpSMax:        format.IMax,
	ir.OpUMin:        format.UMin,
	ir.OpUMax:        format.UMax,
	ir.OpNot:         format.Not,
	ir.OpAnd:         format.And,
	ir.OpOr:          format.Or,
	ir.OpXor:         format.Xor,
	ir.OpShl:         format.IShl,
	ir.OpSShr:        format.IShr,
	ir.OpUShr:        format.UShr,
	ir.OpReverseBits: format.BfRev,
	ir.OpCountBits:   format.CountBits,
	ir.OpFirstBitLow: format.FirstBitLo,

	ir.OpFEq: format.Eq,
	ir.OpFNe: format.Ne,
	ir.OpFLt: format.Lt,
	ir.OpFGe: format.Ge,
	ir.OpIEq: format.IEq,
	ir.OpINe: format.INe,
	ir.OpSLt: format.ILt,
	ir.OpSGe: format.IGe,
	ir.OpULt: format.ULt,
	ir.OpUGe: format.UGe,

	ir.OpFToS:       format.FtoI,
	ir.OpFToU:       format.FtoU,
	ir.OpSToF:       format.ItoF,
	ir.OpUToF:       format.UtoF,
	ir.OpPackHalf:   format.F32toF16,
	ir.OpUnpackHalf: format.F16toF32,
}

// arithmetic selects an operation on 32-bit scalars.
func (s *selector) arithmetic(v *ir.Value) pack.Ref {
	if shorter := s.idiom(v); shorter != 0 {
		return shorter
	}
	var room [8]pack.Ref
	args := room[:len(v.Args)]
	for i, arg := range v.Args {
		args[i] = s.Ref(arg)
	}
	switch code := direct[v.Op]; {
	case s.profile.Major < 5 && (code == format.IShl || code == format.IShr || code == format.UShr):
		return s.Lanewise(s.detailed(code, pack.Lanewise, 0, detail{scalars: 0b10, shiftBy: args[1]}), args...)
	case code != 0:
		return s.apply(code, args...)
	}
	switch x := args[0]; v.Op {
	case ir.OpFAdd:
		return s.apply(format.Add, args...)
	case ir.OpFNeg:
		return s.Neg(x)
	case ir.OpFAbs:
		return s.Abs(x)
	case ir.OpINeg:
		return s.IntNeg(x)
	case ir.OpSaturate:
		return s.Saturate(x)
	case ir.OpRcp: // rcp may be less exact than div, and packs with fewer neighbours
		return s.apply(format.Div, s.Float(1), x)
	case ir.OpPow:
		return s.apply(format.Exp, s.apply(format.Mul, s.apply(format.Log, x), args[1]))
	case ir.OpLerp:
		return s.apply(format.Add, s.apply(format.Mul, args[2], s.apply(format.Add, args[1], s.Neg(x))), x)
	case ir.OpDot:
		return s.Dot(args[:len(args)/2], args[len(args)/2:])
	case ir.OpCos:
		return s.second(format.SinCos, x)
	case ir.OpURem:
		return s.second(format.UDiv, args...)
	case ir.OpFirstBitHighU:
		return s.fromLowestBit(s.apply(format.FirstBitHi, x))
	case ir.OpFirstBitHighS:
		return s.fromLowestBit(s.apply(format.FirstBitSHi, x))
	case ir.OpSelect:
		return s.choose(v)
	case ir.OpBitcast, ir.OpFToF, ir.OpSToI, ir.OpUToI:
		return s.reinterpret(v.Args[0])
	}
	s.require(v, false, "this operation")
	return args[0]
}

// second gives the other result of an instruction that has two.
func (s *selector) second(code format.Opcode, args ...pack.Ref) pack.Ref {
	return s.Lanewise(s.detailed(code, pack.Lanewise, traitsOf(code), detail{result: secondResult}), args...)
}

// fromLowestBit turns a bit's place from the top into one from the bottom, and keeps -1.
func (s *selector) fromLowestBit(place pack.Ref) pack.Ref {
	return s.apply(format.IMax, s.apply(format.Xor, place, s.Literal(31)), s.integer(-1))
}

// reinterpret applies a sign modifier, which would mean something else in the other type.
func (s *selector) reinterpret(v *ir.Value) pack.Ref {
	if v.Op == ir.OpFNeg || v.Op == ir.OpFAbs || v.Op == ir.OpINeg {
		return s.Copy(s.Ref(v))
	}
	return s.Ref(v)
}

func (s *selector) choose(v *ir.Value) pack.Ref {
	cond := v.Args[0]
	then := v.Args[1]
	other := v.Args[2]
	word, inverted := s.condition(cond)
	if isMask := word == s.Ref(cond); isMask && v.Type == ir.I32 && other.Is(0) {
		if then.Is(-1) {
			return word
		} else if then.Is(1) {
			return s.IntNeg(word)
		}
	}
	if inverted {
		then, other = other, then
	}
	return s.apply(format.MovC, word, s.Ref(then), s.Ref(other))
}

// idiom returns a better instruction for v and its operands together, or zero.
func (s *selector) idiom(v *ir.Value) pack.Ref {
	x, y := v.Args[0], v.Args[len(v.Args)-1]
	switch {
	case v.Op == ir.OpUToF && x.Op == ir.OpExtract && x.Args[0].Op == ir.OpImageSize:
		return s.imageSize(x.Args[0], 0)[x.Aux]
	case v.Op == ir.OpNot && x.Op == ir.OpExtract && v.Type == ir.Bool:
		return s.apply(format.IEq, s.tuple(x.Args[0])[x.Aux], s.Literal(0))
	case v.Op == ir.OpShl && y.IsConst():
		if field := s.insertedField(v, nil); field != 0 {
			return field
		}
		// As a product it can fuse with a sum. The emitter makes a shift of one that does not.
		return s.apply(format.IMul, s.Ref(x), s.Literal(1<<y.Aux))
	case s.profile.Major < 5 || v.Type != ir.I32:
		return 0
	}
	if field := s.extractedField(v.Op, x, y); field != 0 {
		return field
	}
	switch v.Op {
	case ir.OpAnd:
		return s.insertedField(v, nil)
	case ir.OpOr, ir.OpIAdd, ir.OpXor:
		if field := s.insertedField(x, y); field != 0 {
			return field
		}
		return s.insertedField(y, x)
	}
	return 0
}

// extractedField returns a ubfe or ibfe for an operation on x and y, or zero:
//
//	(n >> 4) & 255      (n & 0xff0) >> 4      (n << 20) >> 24, if signed
func (s *selector) extractedField(op ir.Op, x, y *ir.Value) pack.Ref {
	if !y.IsConst() || len(x.Args) != 2 {
		return 0
	}
	switch n, inner := x.Args[0], x.Args[1]; {
	case op == ir.OpAnd && isLowMask(y.Aux) && (x.Op == ir.OpUShr || x.Op == ir.OpSShr):
		width := bits.Len64(y.Aux)
		if x.Op == ir.OpUShr || inner.IsConst() && int(inner.Aux)+width <= 32 {
			return s.apply(format.UBfe, s.integer(width), s.Ref(inner), s.Ref(n))
		}
	case op == ir.OpUShr && x.Op == ir.OpAnd && inner.IsConst() && isLowMask(inner.Aux>>y.Aux):
		return s.apply(format.UBfe, s.integer(bits.Len64(inner.Aux>>y.Aux)), s.Ref(y), s.Ref(n))
	case op == ir.OpSShr && x.Op == ir.OpShl && inner.IsConst() && inner.Aux <= y.Aux:
		return s.apply(format.IBfe, s.integer(32-int(y.Aux)), s.integer(int(y.Aux-inner.Aux)), s.Ref(n))
	}
	return 0
}

// isLowMask reports whether n is from 1 to 31 ones, counted from bit 0.
func isLowMask(n uint64) bool { return n != 0 && n&(n+1) == 0 && n < 1<<31 }

// insertedField returns a bfi for a masked and shifted value, joined to a base whose bits
// in that field are zero, or alone if base is nil. It returns zero where that saves nothing.
func (s *selector) insertedField(v, base *ir.Value) pack.Ref {
	if s.profile.Major < 5 {
		return 0
	}
	source := v
	offset := 0
	field := uint64(1<<32 - 1)
	if source.Op == ir.OpAnd && source.Args[1].IsConst() {
		source, field = source.Args[0], source.Args[1].Aux
	}
	masked := source != v
	if source.Op == ir.OpShl && source.Args[1].IsConst() {
		source, offset = source.Args[0], int(source.Args[1].Aux)
		field >>= offset
		if source.Op == ir.OpAnd && source.Args[1].IsConst() {
			field &= source.Args[1].Aux
			source = source.Args[0]
			masked = true
		}
	}
	switch {
	case !isLowMask(field), base == nil && (offset == 0 || !masked):
		return 0
	case base == nil:
		return s.apply(format.Bfi, s.integer(bits.Len64(field)), s.integer(offset), s.Ref(source), s.Literal(0))
	case s.uses[v.ID] > 1 || possibleBits(base, maxBitsDepth)&uint32(field<<offset) != 0:
		return 0
	}
	if base.Op == ir.OpAnd && base.Args[1].IsConst() && uint32(base.Args[1].Aux|field<<offset) == 1<<32-1 {
		base = base.Args[0] // bfi clears the field by itself
	}
	return s.apply(format.Bfi, s.integer(bits.Len64(field)), s.integer(offset), s.Ref(source), s.Ref(base))
}

const maxBitsDepth = 8

// possibleBits returns the bits of an integer that may be set.
func possibleBits(v *ir.Value, depth int) uint32 {
	arg := func(i int) uint32 { return possibleBits(v.Args[i], depth-1) }
	switch {
	case v.IsConst():
		return uint32(v.Aux)
	case depth == 0:
	case v.Op == ir.OpAnd:
		return arg(0) & arg(1)
	case v.Op == ir.OpOr, v.Op == ir.OpXor:
		return arg(0) | arg(1)
	case v.Op == ir.OpSelect:
		return arg(1) | arg(2)
	case v.Op == ir.OpShl && v.Args[1].IsConst():
		return arg(0) << v.Args[1].Aux
	case v.Op == ir.OpUShr && v.Args[1].IsConst():
		return arg(0) >> v.Args[1].Aux
	case v.Op == ir.OpPackHalf:
		return 1<<16 - 1
	case v.Op == ir.OpIAdd:
		if x, y := arg(0), arg(1); x&y == 0 {
			return x | y
		}
	}
	return 1<<32 - 1
}
