package dxil_test

import (
	"math"
	"slices"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/dxilvm"
)

// computeProfiles are those at which the way to make handles, or to reach buffers, changes.
var computeProfiles = []string{"cs_6_0", "cs_6_2", "cs_6_6", "lib_6_3", "lib_6_6"}

func load(t *testing.T, options hlslc.Options, source string) *dxilvm.Machine {
	t.Helper()
	m, err := dxilvm.Load(compile.With(t, options, source).Code)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// dispatch runs one group of four threads, with "i" as the thread's number, and returns the words of "result".
// The buffer "data" holds the given words, and so does the constant buffer "C" if there is one.
func dispatch(t *testing.T, options hlslc.Options, declarations, body string, data ...uint32) []uint32 {
	t.Helper()
	m := load(t, options, "RWStructuredBuffer<uint> result; ByteAddressBuffer data;\n"+declarations+
		"\n[shader(\"compute\")] [numthreads(4, 1, 1)] void main(uint i : SV_GroupIndex) {"+body+"}")
	result := dxilvm.Buffer(make([]uint32, 4)...)
	m.Bind("result", result)
	m.Bind("data", dxilvm.Buffer(data...))
	m.Bind("C", dxilvm.Buffer(data...))
	m.Bind("scratch", dxilvm.Buffer(make([]uint32, 64)...))
	if _, err := m.Dispatch(1); err != nil {
		t.Fatal(err)
	}
	return result.Words()
}

func floats(numbers ...float32) []uint32 { return dxilvm.Buffer(numbers...).Words() }

func counting(n int) (words []uint32) {
	for i := range n {
		words = append(words, uint32(i))
	}
	return words
}

func TestComputeShaders(t *testing.T) {
	const minus = math.MaxUint32
	for name, c := range map[string]struct {
		declarations, body string
		data, want         []uint32
	}{
		"signed division": {
			body: "int x = data.Load(4 * i); result[i] = x / 4 * 100 + x % 4;",
			data: []uint32{7, minus - 6, 0, minus - 7}, want: []uint32{103, minus - 102, 0, minus - 199},
		},
		"shifts wrap their count": {
			body: "result[i] = 1u << data.Load(4 * i);",
			data: []uint32{0, 31, 32, 33}, want: []uint32{1, 1 << 31, 1, 2},
		},
		"bit positions": {
			body: "uint x = data.Load(4 * i); result[i] = i < 2 ? firstbithigh(x) : firstbithigh(int(x));",
			data: []uint32{0, 0x120, minus, minus - 8}, want: []uint32{minus, 8, minus, 3},
		},
		"64 bits": {
			body: "uint64_t x = uint64_t(data.Load(0)) * data.Load(4); result[i] = uint(x >> 16 * i) & 0xffff;",
			data: []uint32{0x12345678, 0x9abcdef0}, want: []uint32{0x2080, 0x242d, 0xea4e, 0x0b00},
		},
		"doubles": {
			body: "uint low, high; asuint(asdouble(data.Load(0), data.Load(4)) * (i + 1), low, high); result[i] = high;",
			data: []uint32{0, 0x3ff00000}, want: []uint32{0x3ff00000, 0x40000000, 0x40080000, 0x40100000},
		},
		"floats": {
			body: "float x = asfloat(data.Load(4 * i)); result[i] = asuint(max(frac(x), saturate(x)) + floor(x));",
			data: floats(0.25, -0.25, 2.5, -3), want: floats(0.25, -0.25, 3, -3),
		},
		"loops and switches": {
			body: `uint sum = 0;
				for (uint n = 0; n < data.Load(4 * i); n++) {
					switch (n) { case 1: continue; case 2: sum += 10; case 3: sum += 100; break; default: sum++; }
					if (sum > 211) break;
				}
				result[i] = sum;`,
			data: []uint32{0, 2, 3, 9}, want: []uint32{0, 1, 111, 212},
		},
		"arrays": {
			declarations: "static const uint table[4] = { 5, 6, 7, 8 };",
			body:         "uint2 a[4] = (uint2[4])0; a[data.Load(4 * i)] = table[i]; result[i] = a[2].y + a[i].x;",
			data:         []uint32{2, 1, 2, 0}, want: []uint32{5, 6, 14, 0},
		},
		"constant buffers": {
			declarations: "struct S { uint a; uint2 b[2]; }; cbuffer C { uint first; S s[2]; uint2x3 m; };",
			body:         "result[i] = s[i / 2].b[i % 2].y * 100 + m[1][i % 3];",
			data:         counting(40), want: []uint32{929, 1333, 2137, 2529},
		},
		"structured buffers": {
			declarations: "struct S { uint a; double d; uint2 b[2]; }; RWStructuredBuffer<S> scratch;",
			body: `scratch[i].b[i % 2] = uint2(i, 10 * i); DeviceMemoryBarrierWithGroupSync();
				uint count, stride; scratch.GetDimensions(count, stride); result[i] = scratch[3 - i].b[1].y + stride;`,
			want: []uint32{62, 32, 42, 32},
		},
		"groupshared memory": {
			declarations: "groupshared uint g[4]; groupshared uint total;",
			body: `g[i] = i * i; total = 0; GroupMemoryBarrierWithGroupSync();
				InterlockedAdd(total, g[3 - i]); GroupMemoryBarrierWithGroupSync(); result[i] = total + g[3 - i];`,
			want: []uint32{23, 18, 15, 14},
		},
		"atomics": {
			body: "InterlockedMax(result[0], i); InterlockedOr(result[1], 1 << i); InterlockedCompareStore(result[2], 0, 7);",
			want: []uint32{3, 15, 7, 0},
		},
		"counters": {
			body: "if (i > 0) result[result.IncrementCounter()] = 9;",
			want: []uint32{9, 9, 9, 0},
		},
		"waves": {
			body: "uint x = data.Load(4 * i); if (i != 1) x = WavePrefixSum(x) * 100 + WaveActiveMax(x); result[i] = x;",
			data: []uint32{3, 50, 4, 5}, want: []uint32{5, 50, 305, 705},
		},
	} {
		for _, profile := range computeProfiles {
			t.Run(name+"/"+profile, func(t *testing.T) {
				got := dispatch(t, hlslc.Options{Profile: profile}, c.declarations, c.body, c.data...)
				if !slices.Equal(got, c.want) {
					t.Errorf("got %v, want %v", got, c.want)
				}
			})
		}
	}
}

func Test16BitTypesPackEightToARegister(t *testing.T) {
	options := hlslc.Options{Profile: "cs_6_2", Enable16BitTypes: true}
	const body = "result[i] = uint16_t(a * uint16_t(i)) + b[i] + data.Load<uint16_t>(2 * i);"
	got := dispatch(t, options, "cbuffer C { uint16_t a; uint16_t4 b; };", body, 0x0002_8001, 0x0004_0003, 5, 0)
	if want := []uint32{0x8003, 0x8006, 9, 0x800c}; !slices.Equal(got, want) {
		t.Errorf("got %#x, want %#x", got, want)
	}
}

func TestAnArrayOfResourcesIsIndexedFromItsRegister(t *testing.T) {
	const source = `Buffer<uint> tables[3] : register(t5); RWStructuredBuffer<uint> result;
		[shader("compute")] [numthreads(3, 1, 1)]
		void main(uint i : SV_GroupIndex) { result[i] = tables[NonUniformResourceIndex(2 - i)][0]; }`
	for _, profile := range computeProfiles {
		m, result := load(t, hlslc.Options{Profile: profile}, source), dxilvm.Buffer[uint32](0, 0, 0)
		m.Bind("tables", dxilvm.Buffer[uint32](1), dxilvm.Buffer[uint32](2), dxilvm.Buffer[uint32](3))
		m.Bind("result", result)
		if _, err := m.Dispatch(1); err != nil || !slices.Equal(result.Words(), []uint32{3, 2, 1}) {
			t.Errorf("%s: got %v, %v", profile, result.Words(), err)
		}
	}
}

func TestOneLibraryCallsAnother(t *testing.T) {
	const declaration = "struct P { float2 v; int n; }; "
	options := hlslc.Options{Profile: "lib_6_3"}
	callee := load(t, options, declaration+"export float2 scale(P p, inout int calls) { calls++; return p.v * p.n; }")
	caller := load(t, options, declaration+`float2 scale(P p, inout int calls); RWStructuredBuffer<float> result;
		[shader("compute")] [numthreads(1, 1, 1)] void main() {
			P p = { 1, 2, 3 }; int calls = 0;
			p.v = scale(p, calls); result[0] = scale(p, calls).y; result[1] = calls;
		}`)
	result := dxilvm.Buffer[float32](0, 0)
	caller.Bind("result", result)
	caller.Link(callee)
	if _, err := caller.Dispatch(1); err != nil || !slices.Equal(result.Floats(), []float32{18, 2}) {
		t.Errorf("got %v, %v", result.Floats(), err)
	}
}
