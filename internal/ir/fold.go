package ir

import (
	"math"
	"math/bits"

	"github.com/hlslc/hlslc/internal/types"
)

// NearlyWhole is the Aux of an OpFToS whose operand is expected to be whole but for rounding.
// Direct3D 9 need not truncate it for an address or a float.
const NearlyWhole = 1

// Fold computes an arithmetic operation on constants. It defines what each operation means.
func (m *Module) Fold(op Op, t Type, args []*Value) *Value {
	switch x, y := args[0], args[len(args)-1]; {
	case op == OpRound && m.HalvesGoUp:
		return m.Float(t, math.Floor(x.Float()+0.5))
	case op == OpFNeg: // by its bit, which serves NaN too
		return m.Const(t, x.Aux^1<<(t.Bits()-1))
	case op.Class() == FloatArithmetic:
		return m.Float(t, foldFloat(op, args))
	case op == OpIsNaN:
		return m.Bool(math.IsNaN(x.Float()))
	case op == OpIsInf:
		return m.Bool(math.IsInf(x.Float(), 0))
	case op.Class() == IntegerArithmetic, op.Class() == Bitwise, op.Class() == BitSearch:
		return m.Const(t, foldInteger(op, x, y))
	case op.IsComparison():
		return m.Bool(foldComparison(op, x, y))
	case op == OpSelect:
		return args[2-x.Aux]
	default:
		return m.foldConversion(op, t, x, y)
	}
}

func foldFloat(op Op, args []*Value) float64 {
	x, y := args[0].Float(), args[len(args)-1].Float()
	switch op {
	case OpFAbs:
		return math.Abs(x)
	case OpFAdd:
		return x + y
	case OpFMul:
		return x * y
	case OpFDiv:
		return x / y
	case OpFRem:
		return math.Mod(x, y)
	case OpFMin:
		return ignoringNaN(math.Min, x, y)
	case OpFMax:
		return ignoringNaN(math.Max, x, y)
	case OpSaturate:
		return min(ignoringNaN(math.Max, x, 0), 1)
	case OpFloor:
		return math.Floor(x)
	case OpCeil:
		return math.Ceil(x)
	case OpTrunc:
		return math.Trunc(x)
	case OpRound:
		return math.RoundToEven(x)
	case OpFrac:
		return x - math.Floor(x)
	case OpRcp:
		return 1 / x
	case OpSqrt:
		return math.Sqrt(x)
	case OpRsqrt:
		return 1 / math.Sqrt(x)
	case OpExp2:
		return math.Exp2(x)
	case OpLog2:
		return math.Log2(x)
	case OpPow:
		return math.Pow(x, y)
	case OpSin:
		return math.Sin(x)
	case OpCos:
		return math.Cos(x)
	case OpDot:
		sum, n := 0.0, len(args)/2
		for i := range n {
			sum += float64(args[i].Float() * args[n+i].Float()) // the conversion keeps Go from fusing on some hosts
		}
		return sum
	case OpLerp:
		return x + float64(y*(args[1].Float()-x))
	case OpFma:
		return math.FMA(x, args[1].Float(), y)
	case OpTan:
		return math.Tan(x)
	case OpAsin:
		return math.Asin(x)
	case OpAcos:
		return math.Acos(x)
	case OpAtan:
		return math.Atan(x)
	case OpAtan2:
		return math.Atan2(x, y)
	case OpSinh:
		return math.Sinh(x)
	case OpCosh:
		return math.Cosh(x)
	default:
		return math.Tanh(x)
	}
}

func ignoringNaN(choose func(x, y float64) float64, x, y float64) float64 {
	switch {
	case math.IsNaN(x):
		return y
	case math.IsNaN(y):
		return x
	}
	return choose(x, y)
}

func foldInteger(op Op, x, y *Value) uint64 {
	const allOnes = math.MaxUint64
	width := x.Type.Bits()
	count := y.Aux & uint64(width-1)
	if y.Aux == 0 && op.IsIntegerDivision() {
		return allOnes // as Direct3D defines it
	}
	switch op {
	case OpINeg:
		return -x.Aux
	case OpIAdd:
		return x.Aux + y.Aux
	case OpIMul:
		return x.Aux * y.Aux
	case OpSDiv:
		return uint64(x.Int() / y.Int())
	case OpUDiv:
		return x.Aux / y.Aux
	case OpSRem:
		return uint64(x.Int() % y.Int())
	case OpURem:
		return x.Aux % y.Aux
	case OpSMin:
		return uint64(min(x.Int(), y.Int()))
	case OpSMax:
		return uint64(max(x.Int(), y.Int()))
	case OpUMin:
		return min(x.Aux, y.Aux)
	case OpUMax:
		return max(x.Aux, y.Aux)
	case OpNot:
		return ^x.Aux
	case OpAnd:
		return x.Aux & y.Aux
	case OpOr:
		return x.Aux | y.Aux
	case OpXor:
		return x.Aux ^ y.Aux
	case OpShl:
		return x.Aux << count
	case OpSShr:
		return uint64(x.Int() >> count)
	case OpUShr:
		return x.Aux >> count
	case OpReverseBits:
		return bits.Reverse64(x.Aux) >> (64 - width)
	case OpCountBits:
		return uint64(bits.OnesCount64(x.Aux))
	case OpFirstBitLow:
		return uint64(bits.Len64(x.Aux&-x.Aux) - 1)
	case OpFirstBitHighU:
		return uint64(bits.Len64(x.Aux) - 1)
	default:
		return uint64(bits.Len64(uint64(x.Int()^x.Int()>>63)) - 1)
	}
}

func foldComparison(op Op, x, y *Value) bool {
	switch op {
	case OpFEq:
		return x.Float() == y.Float()
	case OpFNe:
		return x.Float() != y.Float()
	case OpFLt:
		return x.Float() < y.Float()
	case OpFGe:
		return x.Float() >= y.Float()
	case OpIEq:
		return x.Aux == y.Aux
	case OpINe:
		return x.Aux != y.Aux
	case OpSLt:
		return x.Int() < y.Int()
	case OpSGe:
		return x.Int() >= y.Int()
	case OpULt:
		return x.Aux < y.Aux
	default:
		return x.Aux >= y.Aux
	}
}

var (
	signedScalars   = [...]types.Scalar{I16: types.Int16, I32: types.Int, I64: types.Int64}
	unsignedScalars = [...]types.Scalar{I16: types.Uint16, I32: types.Uint, I64: types.Uint64}
)

func (m *Module) foldConversion(op Op, t Type, x, y *Value) *Value {
	switch op {
	case OpFToS:
		return m.Literal(types.FloatConstant(signedScalars[t], x.Float()))
	case OpFToU:
		return m.Literal(types.FloatConstant(unsignedScalars[t], x.Float()))
	case OpSToF, OpSToI:
		return m.Int(t, x.Int())
	case OpUToF:
		return m.Float(t, float64(x.Aux))
	case OpFToF:
		return m.Float(t, x.Float())
	case OpPackHalf:
		return m.Const(t, uint64(packHalf(x.Float())))
	case OpUnpackHalf:
		return m.Float(t, types.HalfToFloat(uint16(x.Aux)))
	case OpMakeDouble:
		return m.Const(t, x.Aux|y.Aux<<32)
	case OpDoubleHigh:
		return m.Const(t, x.Aux>>32)
	default: // OpUToI, OpBitcast and OpDoubleLow keep the low bits
		return m.Const(t, x.Aux)
	}
}

// packHalf rounds towards zero, as Direct3D's instruction does, so a finite number never becomes infinite.
func packHalf(x float64) uint16 {
	nearest := types.FloatToHalf(x)
	if math.Abs(types.HalfToFloat(nearest)) > math.Abs(x) {
		return nearest - 1 // the next half towards zero
	}
	return nearest
}
