package dxbc_test

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
	"github.com/hlslc/hlslc/internal/types"
)

func load(t *testing.T, options hlslc.Options, source string) *dxbcvm.Machine {
	t.Helper()
	m, err := dxbcvm.Load(compile.With(t, options, source).Code)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func profile(name string) hlslc.Options { return hlslc.Options{Profile: name} }

// target runs a pixel shader and returns its first render target.
func target(t *testing.T, m *dxbcvm.Machine, inputs dxbcvm.Values) dxbcvm.Vec {
	t.Helper()
	result, err := m.Run(inputs)
	if err != nil {
		t.Fatal(err)
	}
	return result.Outputs["SV_TARGET0"]
}

func highestBit(x uint32) uint32 { return uint32(bits.Len32(x) - 1) }

// Model 4 expands most of these, and model 5 has instructions or idioms for them.
func TestIntegers(t *testing.T) {
	edges := []uint32{0, 1, 2, 3, 7, 31, 32, 0xffff, 1<<31 - 1, 1 << 31, 0xfffffff9, 1<<32 - 1}
	for expression, want := range map[string]func(x, y uint32) uint32{
		"int(x) / int(y | 2) * (y != ~0u)": func(x, y uint32) uint32 { return uint32(int32(x)/int32(y|2)) * min(^y, 1) },
		"int(x) % int(y | 1)":              func(x, y uint32) uint32 { return uint32(int32(x) % int32(y|1)) },
		"int(x) / 8":                       func(x, _ uint32) uint32 { return uint32(int32(x) / 8) },
		"int(x) % 8":                       func(x, _ uint32) uint32 { return uint32(int32(x) % 8) },
		"int(x) / -3":                      func(x, _ uint32) uint32 { return uint32(int32(x) / -3) },
		"x / (y | 1) * 3 + x % (y | 1)":    func(x, y uint32) uint32 { return x/(y|1)*3 + x%(y|1) },
		"x / 16 ^ y % 16":                  func(x, y uint32) uint32 { return x/16 ^ y%16 },
		"countbits(x)":                     func(x, _ uint32) uint32 { return uint32(bits.OnesCount32(x)) },
		"reversebits(x)":                   func(x, _ uint32) uint32 { return bits.Reverse32(x) },
		"firstbitlow(x)":                   func(x, _ uint32) uint32 { return highestBit(x & -x) },
		"firstbithigh(x)":                  func(x, _ uint32) uint32 { return highestBit(x) },
		"firstbithigh(int(x))":             func(x, _ uint32) uint32 { return highestBit(x ^ uint32(int32(x)>>31)) },
		"(x >> 5) & 63":                    func(x, _ uint32) uint32 { return x >> 5 & 63 },
		"(x >> y) & 255":                   func(x, y uint32) uint32 { return x >> (y & 31) & 255 },
		"(int(x) >> 28) & 255":             func(x, _ uint32) uint32 { return uint32(int32(x)>>28) & 255 },
		"(x & 0xff3) >> 4":                 func(x, _ uint32) uint32 { return x & 0xff3 >> 4 },
		"int(x << 8) >> 20":                func(x, _ uint32) uint32 { return uint32(int32(x<<8) >> 20) },
		"(x & 15) << 30":                   func(x, _ uint32) uint32 { return x & 15 << 30 },
		"(x << 4) & 0xff7":                 func(x, _ uint32) uint32 { return x << 4 & 0xff7 },
		"(x & 255) << 8 | (y & ~0xff00)":   func(x, y uint32) uint32 { return x&255<<8 | y&^0xff00 },
		"(x & 255) << 8 | (y & 0x1ff)":     func(x, y uint32) uint32 { return x&255<<8 | y&0x1ff },
		"(x << 16) + (y >> 16)":            func(x, y uint32) uint32 { return x<<16 + y>>16 },
		"(x & 7) ^ (y << 3)":               func(x, y uint32) uint32 { return x&7 ^ y<<3 },
		"(x << 3) - y * 4":                 func(x, y uint32) uint32 { return x<<3 - y*4 },
		"-x * 8":                           func(x, _ uint32) uint32 { return -x * 8 },
		"y + (x != 0)":                     func(x, y uint32) uint32 { return y + min(x, 1) },
		"x == 0 ? 1 : 0":                   func(x, _ uint32) uint32 { return 1 - min(x, 1) },
		"min(-x, y)":                       func(x, y uint32) uint32 { return min(-x, y) },
		"asuint(-asfloat(x & 0x3fffffff | 0x800000)) + y": func(x, y uint32) uint32 { return x&0x3fffffff | 0x80800000 + y },
		"asuint(f16tof32(x & 0xfbff))": func(x, _ uint32) uint32 {
			return math.Float32bits(float32(types.HalfToFloat(uint16(x & 0xfbff))))
		},
		"f32tof16(f16tof32(x & 0xfbff))":          func(x, _ uint32) uint32 { return x & 0xfbff },
		"f32tof16(f16tof32(x & 0x8000 | 0x7c00))": func(x, _ uint32) uint32 { return x&0x8000 | 0x7c00 },
	} {
		for _, name := range []string{"ps_4_0", "ps_5_0"} {
			m := load(t, profile(name), "uint main(uint x : X, uint y : Y) : SV_Target { return "+expression+"; }")
			random := rand.New(rand.NewPCG(5, 0))
			for i := range 200 {
				x, y := random.Uint32(), random.Uint32()
				if n := len(edges); i < n*n {
					x, y = edges[i/n], edges[i%n]
				}
				if got := target(t, m, dxbcvm.Values{"X": {x}, "Y": {y}})[0]; got != want(x, y) {
					t.Errorf("%s: %s is %#x for %#x and %#x, want %#x", name, expression, got, x, y, want(x, y))
					break
				}
			}
		}
	}
}

func TestFloats(t *testing.T) {
	const x, y = -2.75, 1.5
	for expression, want := range map[string][4]float64{
		"fmod(x, y), fmod(-x, y), x % -y, rcp(y)":         {-1.25, 1.25, -1.25, 1 / y},
		"sin(x), cos(x), sin(y), cos(x + y)":              {math.Sin(x), math.Cos(x), math.Sin(y), math.Cos(x + y)},
		"pow(y, x), lerp(x, 1, y), saturate(-x), -abs(x)": {math.Pow(y, x), x + y*(1-x), 1, x},
		"round(x), trunc(x), ceil(x), frac(x)":            {-3, -2, -2, 0.25},
		"int(x), uint(y), x < y, isnan(x)":                {-2, 1, 1, 0},
	} {
		for _, name := range []string{"ps_4_0", "ps_5_0"} {
			m := load(t, profile(name), "float4 main(float x : X, float y : Y) : SV_Target { return float4("+expression+"); }")
			for i, got := range target(t, m, dxbcvm.Values{"X": dxbcvm.Floats(x), "Y": dxbcvm.Floats(y)}).Floats() {
				if !(math.Abs(float64(got)-want[i]) < 1e-5) {
					t.Errorf("%s: component %d of %s is %v, want %v", name, i, expression, got, want[i])
				}
			}
		}
	}
}

func TestDoubles(t *testing.T) {
	m := load(t, profile("ps_5_0"), `
		double3 d; uint3 halves;
		uint4 main(float f : F) : SV_Target {
			static const double table[2] = {0.1L, 0.2L};
			double crossed = asdouble(halves.z, halves.y);
			double a = d.x < -d.y ? abs(d.z) / f : 1, b = fma(crossed, table[halves.x], saturate(d.z) + int(d.y));
			uint4 words;
			asuint(a, words.x, words.y);
			asuint(b, words.z, words.w);
			return words;
		}`)
	words := func(x float64) (low, high uint32) {
		return uint32(math.Float64bits(x)), uint32(math.Float64bits(x) >> 32)
	}
	var d [6]uint32
	for i, x := range []float64{1e-40, -3.5, -1e200} {
		d[2*i], d[2*i+1] = words(x)
	}
	low, high := words(math.Pi)
	m.Set("d", d[:]...)
	m.Set("halves", 1, high, low)
	got := target(t, m, dxbcvm.Values{"F": dxbcvm.Floats(4)})
	if a, b := got.Double(0), got.Double(1); a != 1e200/4 || b != math.FMA(math.Pi, 0.2, -3) {
		t.Errorf("got %v and %v", a, b)
	}
}

func TestSwitchTakesAFloatWithoutSign(t *testing.T) {
	m := load(t, profile("ps_4_0"), `
		float4 main(float x : X) : SV_Target {
			switch (x) {
			case -2: return 1;
			case 0: return 2;
			case 3: return 3;
			default: return 4;
			}
		}`)
	for x, want := range map[float32]float32{-2: 2, 0.5: 2, 3.75: 3, 1: 4} {
		if got := target(t, m, dxbcvm.Values{"X": dxbcvm.Floats(x)}).Floats()[0]; got != want {
			t.Errorf("%v selects %v, want %v", x, got, want)
		}
	}
}

func TestWholePowersOfANegativeBaseSurviveStrictness(t *testing.T) {
	const powers = "float4 main(float x : X) : SV_Target { %s float4 p = pow(x, float4(0, 1, 2, 5)); return p; }"
	strict := profile("ps_4_0")
	strict.IEEE = true
	for modifier, options := range map[string]hlslc.Options{"": strict, "precise": profile("ps_4_0")} {
		m := load(t, options, fmt.Sprintf(powers, modifier))
		if got := target(t, m, dxbcvm.Values{"X": dxbcvm.Floats(-2)}); got != dxbcvm.Floats(1, -2, 4, -32) {
			t.Errorf("%q: got %v", modifier, got.Floats())
		}
	}
}
