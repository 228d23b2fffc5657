package fxvm

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/fx"
)

// RunWords runs a program of fx_4_0 or later.
func RunWords(p *fx.Program, parameters Registers[uint32]) (map[uint32]uint32, error) {
	m := machine[uint32]{operate: operateOnWords, index: func(x uint32) uint32 { return x }}
	return m.run(p, p.Words, parameters)
}

func toFloat(word uint32) float64 { return float64(math.Float32frombits(word)) }

func toWord(x float64) uint32 { return math.Float32bits(float32(x)) }

func mask(condition bool) uint32 { return choose[uint32](condition, math.MaxUint32, 0) }

func operateOnWords(op fx.Opcode, x, y, z uint32) (uint32, bool) {
	switch op {
	case fx.Mov:
		return x, true
	case fx.Movc:
		return choose(x != 0, y, z), true
	case fx.Div:
		return toWord(toFloat(x) / toFloat(y)), true
	case fx.Sqrt:
		return toWord(math.Sqrt(toFloat(x))), true
	case fx.Round:
		return toWord(math.RoundToEven(toFloat(x))), true
	case fx.Floor:
		return toWord(math.Floor(toFloat(x))), true
	case fx.Ceil:
		return toWord(math.Ceil(toFloat(x))), true
	case fx.IToF:
		return toWord(float64(int32(x))), true
	case fx.UToF:
		return toWord(float64(x)), true
	case fx.FToI, fx.FToU:
		return uint32(int64(toFloat(x))), true
	}
	if result, isKnown := operateOnIntegers(op, x, y); isKnown {
		return result, true
	}
	result, isKnown := operateOnFloats(op, toFloat(x), toFloat(y), toFloat(z))
	return toWord(result), isKnown && op != fx.Cmp
}

func operateOnIntegers(op fx.Opcode, x, y uint32) (uint32, bool) {
	switch op {
	case fx.INeg:
		return -x, true
	case fx.IAdd:
		return x + y, true
	case fx.IMul:
		return x * y, true
	case fx.UDiv:
		return x / y, true
	case fx.UMod:
		return x % y, true
	case fx.IMin:
		return uint32(min(int32(x), int32(y))), true
	case fx.IMax:
		return uint32(max(int32(x), int32(y))), true
	case fx.UMin:
		return min(x, y), true
	case fx.UMax:
		return max(x, y), true
	case fx.ILt:
		return mask(int32(x) < int32(y)), true
	case fx.IGe:
		return mask(int32(x) >= int32(y)), true
	case fx.ULt:
		return mask(x < y), true
	case fx.UGe:
		return mask(x >= y), true
	case fx.IEq:
		return mask(x == y), true
	case fx.INe:
		return mask(x != y), true
	case fx.Not:
		return ^x, true
	case fx.And:
		return x & y, true
	case fx.Or:
		return x | y, true
	case fx.Xor:
		return x ^ y, true
	case fx.IShl:
		return x << (y % 32), true
	case fx.IShr:
		return uint32(int32(x) >> (y % 32)), true
	case fx.UShr:
		return x >> (y % 32), true
	}
	return 0, false
}
