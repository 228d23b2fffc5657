package dxilvm

import (
	"math"
	"math/bits"

	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

var unaryFloat = map[dxil.Opcode]func(float64) float64{
	dxil.FAbs: math.Abs, dxil.Sqrt: math.Sqrt, dxil.Exp: math.Exp2, dxil.Log: math.Log2,
	dxil.Sin: math.Sin, dxil.Cos: math.Cos, dxil.Tan: math.Tan,
	dxil.Asin: math.Asin, dxil.Acos: math.Acos, dxil.Atan: math.Atan,
	dxil.Hsin: math.Sinh, dxil.Hcos: math.Cosh, dxil.Htan: math.Tanh,
	dxil.RoundNearest: math.RoundToEven, dxil.RoundToZero: math.Trunc,
	dxil.RoundDown: math.Floor, dxil.RoundUp: math.Ceil,

	dxil.Saturate: func(x float64) float64 { return least(greatest(x, 0), 1) },
	dxil.Frc:      func(x float64) float64 { return x - math.Floor(x) },
	dxil.Rsqrt:    func(x float64) float64 { return 1 / math.Sqrt(x) },
}

// least and greatest prefer any number to NaN.
func least(x, y float64) float64 {
	if math.IsNaN(x) || y < x {
		return y
	}
	return x
}

func greatest(x, y float64) float64 { return -least(-x, -y) }

func floatOperation(op dxil.Opcode, call *bitcode.Value, x []value) (value, bool) {
	arg := func(i int) float64 { return toFloat(dxil.Arguments(call)[i].Type.Bits, x[i].bits) }
	result := func(y float64) (value, bool) { return value{bits: fromFloat(call.Type.Bits, y)}, true }
	rounded := func(y float64) float64 { return toFloat(call.Type.Bits, fromFloat(call.Type.Bits, y)) }
	if function := unaryFloat[op]; function != nil {
		return result(function(arg(0)))
	}
	switch op {
	case dxil.IsNaN:
		return truth(math.IsNaN(arg(0))), true
	case dxil.IsInf:
		return truth(math.IsInf(arg(0), 0)), true
	case dxil.IsFinite:
		return truth(!math.IsNaN(arg(0)) && !math.IsInf(arg(0), 0)), true
	case dxil.FMin:
		return result(least(arg(0), arg(1)))
	case dxil.FMax:
		return result(greatest(arg(0), arg(1)))
	case dxil.FMad:
		return result(rounded(arg(0)*arg(1)) + arg(2))
	case dxil.Fma:
		return result(math.FMA(arg(0), arg(1), arg(2)))
	case dxil.Dot2, dxil.Dot3, dxil.Dot4:
		sum := 0.0
		for i := range len(x) / 2 {
			sum = rounded(sum + rounded(arg(i)*arg(i+len(x)/2)))
		}
		return result(sum)
	case dxil.LegacyF32ToF16:
		return value{bits: fromFloat(16, arg(0))}, true
	case dxil.LegacyF16ToF32:
		return result(toFloat(16, x[0].bits))
	case dxil.MakeDouble:
		return value{bits: x[0].bits | x[1].bits<<32}, true
	case dxil.SplitDouble:
		return value{cells: []uint64{x[0].bits & math.MaxUint32, x[0].bits >> 32}}, true
	}
	return value{}, false
}

func integerOperation(op dxil.Opcode, call *bitcode.Value, x []value) (value, bool) {
	if len(x) == 0 {
		return value{}, false
	}
	t, a := dxil.Arguments(call)[0].Type, x[0].bits
	result := func(n uint64) (value, bool) { return value{bits: wrap(call.Type, n)}, true }
	// position gives -1 where no bit is set.
	position := func(of uint64, n int) (value, bool) { return result(uint64(n) | -truth(of == 0).bits) }
	switch op {
	case dxil.IMin:
		return result(uint64(min(signed(t, a), signed(t, x[1].bits))))
	case dxil.IMax:
		return result(uint64(max(signed(t, a), signed(t, x[1].bits))))
	case dxil.UMin:
		return result(min(a, x[1].bits))
	case dxil.UMax:
		return result(max(a, x[1].bits))
	case dxil.IMad, dxil.UMad:
		return result(a*x[1].bits + x[2].bits)
	case dxil.Bfrev:
		return result(bits.Reverse64(a) >> (64 - t.Bits))
	case dxil.Countbits:
		return result(uint64(bits.OnesCount64(a)))
	case dxil.FirstbitLo:
		return position(a, bits.TrailingZeros64(a))
	case dxil.FirstbitSHi:
		if signed(t, a) < 0 {
			a = wrap(t, ^a)
		}
		fallthrough
	case dxil.FirstbitHi: // which counts from the highest bit
		return position(a, t.Bits-bits.Len64(a))
	}
	return value{}, false
}
