package types

import (
	"math"
	"testing"
)

func TestEveryHalfSurvivesARoundTrip(t *testing.T) {
	for bits := range 1 << 16 {
		if x := HalfToFloat(uint16(bits)); !math.IsNaN(x) && FloatToHalf(x) != uint16(bits) {
			t.Fatalf("%#x comes back as %#x", bits, FloatToHalf(x))
		}
	}
}

func TestConversions(t *testing.T) {
	for _, c := range []struct {
		from Constant
		to   Scalar
		want uint64
	}{
		{FloatConstant(Float, -2.9), Int, 0xfffffffe},
		{FloatConstant(Float, -2.9), Uint, 0},
		{FloatConstant(Float, 1e20), Int, 0x7fffffff},
		{FloatConstant(Float, math.NaN()), Int, 0},
		{FloatConstant(Double, 2049), Float16, 0x6800}, // a tie goes to even
		{IntConstant(Int, -1), Uint64, math.MaxUint64},
		{IntConstant(Uint, -1), Int64, 0xffffffff},
		{IntConstant(Uint, -1), Float, 0x4f800000},
		{FloatConstant(Float, 0.25), Bool, 1},
	} {
		if got := c.from.Convert(c.to).Bits(); got != c.want {
			t.Errorf("%v %v as %v is %#x, want %#x", c.from.Scalar, c.from.Float(), c.to, got, c.want)
		}
	}
}
