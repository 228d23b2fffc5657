package dxbcvm

import (
	"math"
	"math/bits"

	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/types"
)

// compute runs an instruction if it is arithmetic.
func (t *thread) compute(in *dxbc.Instruction) bool {
	if t.computeDoubles(in) {
		return true
	}
	destinations, kind := in.Op.Destinations(), integers
	if _, isFloat := floatResult(in.Op, 0, 0, 0); isFloat || takesFloats(in.Op) {
		kind = floats
	}
	var s [4]Vec
	for i := range min(len(in.Operands)-destinations, len(s)) {
		s[i] = t.read(&in.Operands[destinations+i], kind)
	}
	var first, second Vec
	for c := range first {
		known := true
		switch x := toFloat(s[0][c]); {
		case in.Op >= dxbc.Dp2 && in.Op <= dxbc.Dp4:
			first[c] = dot(s[0], s[1], int(in.Op-dxbc.Dp2)+2)
		case in.Op == dxbc.SinCos:
			first[c], second[c] = fromFloat(float32(math.Sin(float64(x)))), fromFloat(float32(math.Cos(float64(x))))
		case destinations == 2:
			first[c], second[c], known = pairResult(in.Op, s[0][c], s[1][c], s[2][c])
		case kind == integers || takesFloats(in.Op):
			first[c], known = integerResult(in.Op, s[0][c], s[1][c], s[2][c], s[3][c])
		default:
			first[c], known = floatResult(in.Op, float64(x), float64(toFloat(s[1][c])), float64(toFloat(s[2][c])))
		}
		if !known {
			return false
		}
	}
	t.result(in, first)
	if destinations == 2 {
		t.write(&in.Operands[1], saturated(in, second))
	}
	return true
}

// takesFloats reports whether an instruction that floatResult lacks has the modifiers of floats.
func takesFloats(op dxbc.Opcode) bool {
	return op == dxbc.Mov || op == dxbc.MovC || op == dxbc.SinCos || op >= dxbc.Dp2 && op <= dxbc.Dp4 ||
		op >= dxbc.EvalSnapped && op <= dxbc.EvalCentroid
}

func dot(a, b Vec, width int) uint32 {
	var sum float32
	for c := range width {
		sum += float32(toFloat(a[c]) * toFloat(b[c])) // the conversion keeps Go from fusing this with the sum
	}
	return fromFloat(sum)
}

func truth(b bool) uint32 {
	if b {
		return math.MaxUint32
	}
	return 0
}

func minNumber(x, y float64) float64 {
	if x != x || y < x {
		return y
	}
	return x
}

func maxNumber(x, y float64) float64 { return -minNumber(-x, -y) }

// toInteger rounds towards zero and clamps; NaN gives zero.
func toInteger(x, low, high float64) uint32 {
	if x != x {
		return 0
	}
	return uint32(int64(min(max(x, low), high)))
}

func floatResult(op dxbc.Opcode, x, y, z float64) (word uint32, known bool) {
	switch op {
	case dxbc.Add:
		x += y
	case dxbc.Mul:
		x *= y
	case dxbc.Mad:
		x = float64(float32(x*y)) + z
	case dxbc.Div:
		x /= y
	case dxbc.Min:
		x = minNumber(x, y)
	case dxbc.Max:
		x = maxNumber(x, y)
	case dxbc.Rcp:
		x = 1 / x
	case dxbc.Sqrt:
		x = math.Sqrt(x)
	case dxbc.Rsq:
		x = 1 / math.Sqrt(x)
	case dxbc.Exp:
		x = math.Exp2(x)
	case dxbc.Log:
		x = math.Log2(x)
	case dxbc.Frc:
		x -= math.Floor(x)
	case dxbc.RoundEven:
		x = math.RoundToEven(x)
	case dxbc.RoundDown:
		x = math.Floor(x)
	case dxbc.RoundUp:
		x = math.Ceil(x)
	case dxbc.RoundZero:
		x = math.Trunc(x)
	default:
		return integerOfFloats(op, x, y)
	}
	return fromFloat(float32(x)), true
}

func integerOfFloats(op dxbc.Opcode, x, y float64) (word uint32, known bool) {
	switch op {
	case dxbc.Eq, dxbc.DEq:
		return truth(x == y), true
	case dxbc.Ne, dxbc.DNe:
		return truth(x != y), true
	case dxbc.Lt, dxbc.DLt:
		return truth(x < y), true
	case dxbc.Ge, dxbc.DGe:
		return truth(x >= y), true
	case dxbc.FtoI, dxbc.DtoI:
		return toInteger(x, math.MinInt32, math.MaxInt32), true
	case dxbc.FtoU, dxbc.DtoU:
		return toInteger(x, 0, math.MaxUint32), true
	case dxbc.F32toF16:
		return uint32(types.FloatToHalf(x)), true
	}
	return 0, false
}

func integerResult(op dxbc.Opcode, a, b, c, d uint32) (word uint32, known bool) {
	switch op {
	case dxbc.Mov, dxbc.EvalSnapped, dxbc.EvalSampleIndex, dxbc.EvalCentroid: // inputs are flat across a pixel
	case dxbc.MovC:
		if a != 0 {
			return b, true
		}
		a = c
	case dxbc.IAdd:
		a += b
	case dxbc.INeg:
		a = -a
	case dxbc.IMad, dxbc.UMad:
		a = a*b + c
	case dxbc.IEq:
		a = truth(a == b)
	case dxbc.INe:
		a = truth(a != b)
	case dxbc.ILt:
		a = truth(int32(a) < int32(b))
	case dxbc.IGe:
		a = truth(int32(a) >= int32(b))
	case dxbc.ULt:
		a = truth(a < b)
	case dxbc.UGe:
		a = truth(a >= b)
	case dxbc.IMin:
		a = uint32(min(int32(a), int32(b)))
	case dxbc.IMax:
		a = uint32(max(int32(a), int32(b)))
	case dxbc.UMin:
		a = min(a, b)
	case dxbc.UMax:
		a = max(a, b)
	case dxbc.ItoF:
		a = fromFloat(float32(int32(a)))
	case dxbc.UtoF:
		a = fromFloat(float32(a))
	case dxbc.F16toF32:
		a = fromFloat(float32(types.HalfToFloat(uint16(a))))
	case dxbc.CheckAccess:
		a = truth(a == mapped)
	default:
		return bitResult(op, a, b, c, d)
	}
	return a, true
}

func bitResult(op dxbc.Opcode, a, b, c, d uint32) (word uint32, known bool) {
	switch op {
	case dxbc.And:
		a &= b
	case dxbc.Or:
		a |= b
	case dxbc.Xor:
		a ^= b
	case dxbc.Not:
		a = ^a
	case dxbc.IShl:
		a <<= b & 31
	case dxbc.UShr:
		a >>= b & 31
	case dxbc.IShr:
		a = uint32(int32(a) >> (b & 31))
	case dxbc.BfRev:
		a = bits.Reverse32(a)
	case dxbc.CountBits:
		a = uint32(bits.OnesCount32(a))
	case dxbc.FirstBitLo:
		a = uint32(bits.TrailingZeros32(a)) | truth(a == 0)
	case dxbc.FirstBitSHi:
		return bitResult(dxbc.FirstBitHi, a^truth(int32(a) < 0), 0, 0, 0)
	case dxbc.FirstBitHi:
		a = uint32(bits.LeadingZeros32(a)) | truth(a == 0)
	case dxbc.UBfe:
		a = c >> (b & 31) & (1<<(a&31) - 1)
	case dxbc.IBfe:
		a = uint32(int64(int32(c)>>(b&31)) << (64 - a&31) >> (64 - a&31))
	case dxbc.Bfi:
		mask := uint32(1<<(a&31)-1) << (b & 31)
		a = c<<(b&31)&mask | d&^mask
	case dxbc.Msad:
		for shift := 0; shift < 32; shift += 8 {
			if x, y := a>>shift&0xFF, b>>shift&0xFF; x != 0 {
				c += max(x, y) - min(x, y)
			}
		}
		a = c
	default:
		return 0, false
	}
	return a, true
}

func pairResult(op dxbc.Opcode, a, b, c uint32) (first, second uint32, known bool) {
	switch {
	case op == dxbc.UMul:
		first, second = bits.Mul32(a, b)
	case op == dxbc.IMul:
		first, second = uint32(int64(int32(a))*int64(int32(b))>>32), a*b
	case op == dxbc.UDiv && b == 0:
		first, second = math.MaxUint32, math.MaxUint32
	case op == dxbc.UDiv:
		first, second = a/b, a%b
	case op == dxbc.UAddC:
		first, second = bits.Add32(a, b, 0)
	case op == dxbc.USubB:
		first, second = bits.Sub32(a, b, 0)
	case op == dxbc.SwapC && a != 0:
		first, second = c, b
	case op == dxbc.SwapC:
		first, second = b, c
	default:
		return 0, 0, false
	}
	return first, second, true
}
