package dxbc_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

// counting returns the floats 0, 1, 2 and so on, so that a value read tells where it lay.
func counting(n int) []uint32 {
	values := make([]float32, n)
	for i := range values {
		values[i] = float32(i)
	}
	return dxbcvm.Words(values...)
}

func TestBufferAddresses(t *testing.T) {
	const types = "struct Inner { float a; float2 b[2]; }; struct S { float3 v; Inner in_[2]; float2x3 m; row_major float2x3 r; };"
	const body = "float4 main(uint i : I) : SV_Target { return float4(S_.in_[i].b[i].y, S_.m[1][2], S_.r[1][0], S_.in_[i - 1].a); }"
	inRegisters, tight := dxbcvm.Floats(25, 37, 44, 4), dxbcvm.Floats(37, 43, 47, 28)
	for _, c := range []struct {
		profile, declaration, path string
		want                       dxbcvm.Vec
	}{
		{"ps_4_0", "cbuffer data { S s; };", "s", inRegisters},
		{"ps_4_0", "tbuffer data { S s; };", "s", inRegisters},
		{"ps_5_1", "ConstantBuffer<S> data[2];", "data[i]", inRegisters},
		{"ps_5_0", "StructuredBuffer<S> data;", "data[i]", tight},
	} {
		m := load(t, profile(c.profile), types+c.declaration+strings.ReplaceAll(body, "S_", c.path))
		m.Bind("data", &dxbcvm.Resource{Words: counting(64)}, &dxbcvm.Resource{Words: counting(64)})
		if got := target(t, m, dxbcvm.Values{"I": {1}}); got != c.want {
			t.Errorf("%s reads %v, want %v", c.declaration, got.Floats(), c.want.Floats())
		}
	}
}

func TestArraysIndexedAtRunTime(t *testing.T) {
	m := load(t, profile("ps_4_0"), `
		static const float one[3] = {1, 2, 3};
		static const int2 two[2] = {10, 20, 30, 40};
		static const bool flags[3] = {true, false, true};
		struct Item { float2x2 m; int n; };
		float4 main(uint i : I, float2 given[3] : GIVEN) : SV_Target {
			Item items[3] = (Item[3])given[0].x;
			items[i].m[0][1] = 7;
			items[i + 1].n = 9;
			return float4(one[i + 1] + two[i].y + flags[i], given[i + 1].y, items[1].m[0][1] + items[i].m[1][0], items[2 * i].n);
		}`)
	got := target(t, m, dxbcvm.Values{"I": {1}, "GIVEN0": dxbcvm.Floats(100, 0), "GIVEN1": {}, "GIVEN2": dxbcvm.Floats(5, 6)})
	if want := dxbcvm.Floats(43, 6, 107, 9); got != want {
		t.Errorf("got %v, want %v", got.Floats(), want.Floats())
	}
}

func TestIndexOutOfRangeOnADeadPath(t *testing.T) {
	m := load(t, profile("ps_4_0"), `
		float4 values[2];
		float4 main(uint i : I) : SV_Target {
			int at = 0;
			if (i > 5) at = 1;
			at = at > 7 ? 0 : 9;
			[branch] if (i == 9) return values[at];
			return values[1];
		}`)
	m.Set("values", counting(8)...)
	for _, in := range m.Shader.Program.Code {
		for _, o := range in.Operands {
			if o.File == format.ConstantBuffer && o.Index[1].Offset > 2 {
				t.Errorf("%v names register %d of a buffer of two", in.Op, o.Index[1].Offset)
			}
		}
	}
	if got := target(t, m, dxbcvm.Values{"I": {0}}); got != dxbcvm.Floats(4, 5, 6, 7) {
		t.Errorf("got %v", got.Floats())
	}
}

func dispatch(t *testing.T, m *dxbcvm.Machine, name string, words []uint32) []uint32 {
	t.Helper()
	data := &dxbcvm.Resource{Words: words}
	m.Bind(name, data)
	if err := m.Dispatch(1, 1, 1); err != nil {
		t.Fatal(err)
	}
	return data.Words
}

func count(m *dxbcvm.Machine, op format.Opcode) (n int) {
	for _, in := range m.Shader.Program.Code {
		if in.Op == op {
			n++
		}
	}
	return n
}

func TestNeighbouringAccessesAreJoined(t *testing.T) {
	m := load(t, profile("cs_5_0"), `
		RWByteAddressBuffer data;
		[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex) {
			uint at = i * 32, a = data.Load(at), b = data.Load(at + 8);
			data.Store(at + 20, 1);
			data.Store(at + 16, a + b);
			data.Store2(at + 20, uint2(2, 3));
		}`)
	got := dispatch(t, m, "data", []uint32{10, 20, 30, 0, 0, 0, 0, 99})
	if want := []uint32{10, 20, 30, 0, 40, 2, 3, 99}; !slices.Equal(got, want) || count(m, format.LdRaw) != 1 || count(m, format.StoreRaw) != 1 {
		t.Errorf("got %v by %d loads and %d stores, want %v by one of each", got, count(m, format.LdRaw), count(m, format.StoreRaw), want)
	}
}

// The two indexes are equal at run time, so any change of order shows.
func TestAccessesKeepTheirOrder(t *testing.T) {
	for _, options := range []hlslc.Options{profile("cs_5_0"), profile("cs_5_1"), profile("cs_4_0")} {
		m := load(t, options, `
			struct S { uint a, b, c, d; };
			RWStructuredBuffer<S> data;
			[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex, uint j : SV_GroupID) {
				uint before = data[i].b;
				data[i].a = 1;
				data[j].a = 2;
				data[i].b = 3;
				data[i].c = data[j].a + data[j].b;
				data[i].d = before + data[i].b;
			}`)
		if got, want := dispatch(t, m, "data", []uint32{0, 100, 0, 0}), []uint32{2, 3, 5, 103}; !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", options.Profile, got, want)
		}
	}
}

func TestSharedMemoryAndAtomics(t *testing.T) {
	m := load(t, profile("cs_5_0"), `
		struct Cell { uint2 pair; int least; };
		groupshared Cell cells[2];
		groupshared uint total;
		RWStructuredBuffer<uint> data;
		[numthreads(4, 1, 1)] void main(uint i : SV_GroupIndex) {
			if (i < 2) cells[i] = (Cell)0;
			if (i == 0) total = 0;
			GroupMemoryBarrierWithGroupSync();
			uint old;
			InterlockedAdd(total, i + 1);
			InterlockedOr(cells[i & 1].pair.y, 1 << i);
			InterlockedMin(cells[1].least, -int(i));
			InterlockedCompareExchange(data[4], 7, 8, old);
			if (old == 7) InterlockedAdd(data[5], 1);
			GroupMemoryBarrierWithGroupSync();
			data[i] = i < 2 ? cells[i].pair.y : i == 2 ? total : cells[1].least;
		}`)
	if got, want := dispatch(t, m, "data", []uint32{4: 7, 5: 0}), []uint32{5, 10, 10, 1<<32 - 3, 8, 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestExchangeMovesBits(t *testing.T) {
	m := load(t, profile("cs_5_0"), `
		RWStructuredBuffer<uint> data;
		[numthreads(1, 1, 1)] void main() {
			float old;
			InterlockedExchange(data[0], 1.0, old);
			data[1] = old;
		}`)
	const one, two = 0x3f800000, 0x40000000
	if got, want := dispatch(t, m, "data", []uint32{two, 0}), []uint32{one, 2}; !slices.Equal(got, want) {
		t.Errorf("got %#x, want %#x", got, want)
	}
}

func TestCastChoosesTheKindOfMinimum(t *testing.T) {
	m := load(t, profile("cs_5_0"), "RWStructuredBuffer<uint> data; [numthreads(1, 1, 1)] void main() { InterlockedMin((int)data[0], -2); }")
	if got := dispatch(t, m, "data", []uint32{5}); int32(got[0]) != -2 {
		t.Errorf("got %v, want -2", got)
	}
}

func TestStatusIsChecked(t *testing.T) {
	for access, want := range map[string]int{"t.Load(0, 0, status)": 1, "t.GatherRed(s, 0, 1, 2, 3, 4, status)": 4} {
		m := load(t, profile("ps_5_0"), "Texture2D t; SamplerState s; uint main() : SV_Target { uint status; "+access+"; return status; }")
		m.Resources[dxbcvm.Slot{File: format.Resource}] = &dxbcvm.Resource{Texel: func(dxbcvm.Access) dxbcvm.Vec { return dxbcvm.Vec{} }}
		if got, err := m.Run(nil); err != nil || got.Outputs["SV_TARGET0"][0] != 1<<32-1 || count(m, format.CheckAccess) != want {
			t.Errorf("%s gives %v (%v) after %d checks", access, got, err, count(m, format.CheckAccess))
		}
	}
}

func TestTextureOperands(t *testing.T) {
	at := [4]float32{1, 2}
	for _, c := range []struct {
		call string
		want dxbcvm.Access
	}{
		{"t.Sample(s, p.xy, int2(-8, 7))", dxbcvm.Access{Op: format.Sample, At: at, Offset: [3]int32{-8, 7}}},
		{"t.Sample(s, p.xy, 0, p.z)", dxbcvm.Access{Op: format.Sample, At: at, Clamp: 3}},
		{"t.SampleBias(s, p.xy, -p.w)", dxbcvm.Access{Op: format.SampleB, At: at, Bias: -4}},
		{"t.SampleLevel(s, p.xy, p.z)", dxbcvm.Access{Op: format.SampleL, At: at, Level: 3}},
		{"t.SampleGrad(s, p.xy, p.zw, p.wx)", dxbcvm.Access{Op: format.SampleD, At: at, DX: [4]float32{3, 4}, DY: [4]float32{4, 1}}},
		{"t.SampleCmp(c, p.xy, p.z)", dxbcvm.Access{Op: format.SampleC, At: at, Reference: 3}},
		{"t.SampleCmpLevelZero(c, p.xy, p.w)", dxbcvm.Access{Op: format.SampleCLz, At: at, Reference: 4}},
		{"t.GatherBlue(s, p.xy, int2(1, 2))", dxbcvm.Access{Op: format.Gather4, At: at, Offset: [3]int32{1, 2}, Channel: 2}},
		{"t.GatherCmp(c, p.xy, p.x, int2(p.zw))", dxbcvm.Access{Op: format.Gather4PoC, At: at, Offset: [3]int32{3, 4}, Reference: 1}},
		{"t.Load(int3(p.xyw))", dxbcvm.Access{Op: format.Ld, At: at, Level: 4}},
		{"tex2Dproj(t2, p * 4)", dxbcvm.Access{Op: format.Sample, At: [4]float32{0.25, 0.5}}},
		{"tex1Dlod(t2, p)", dxbcvm.Access{Op: format.SampleL, At: [4]float32{1, 0.5}, Level: 4}},
	} {
		m := load(t, hlslc.Options{Profile: "ps_5_0", BackwardsCompatible: true},
			"Texture2D t; SamplerState s; SamplerComparisonState c; sampler t2; float4 main(float4 p : P) : SV_Target { return "+c.call+"; }")
		var got dxbcvm.Access
		m.Resources[dxbcvm.Slot{File: format.Resource}] = &dxbcvm.Resource{Texel: func(a dxbcvm.Access) dxbcvm.Vec {
			got = a
			return dxbcvm.Floats(5, 6, 7, 8)
		}}
		result := target(t, m, dxbcvm.Values{"P": dxbcvm.Floats(1, 2, 3, 4)})
		got.Sampler = (dxbcvm.Slot{})
		if got != c.want || result.Floats()[0] != 5 {
			t.Errorf("%s gives %v by\n%+v, want\n%+v", c.call, result.Floats(), got, c.want)
		}
	}
}

func TestFeatureFlags(t *testing.T) {
	for source, want := range map[string]format.Features{
		"float4 main() : SV_Target { return 1; }":                                                                 0,
		"double d; float4 main() : SV_Target { return (float)(d * d); }":                                          format.NeedsDoubles,
		"double d; float4 main() : SV_Target { return (int)d; }":                                                  format.NeedsDoubles | format.NeedsDoubleExtensions,
		"min16float4 main() : SV_Target { return 1; }":                                                            format.NeedsMinPrecision,
		"RWBuffer<float2> u : register(u9); float2 main() : SV_Target { return u[0]; }":                           format.Needs64UAVs | format.NeedsTypedUAVLoads,
		"Texture2D t; uint main() : SV_StencilRef { uint s; t.Load(0, 0, s); return CheckAccessFullyMapped(s); }": format.NeedsTiledResources | format.NeedsStencilRef,
	} {
		if got := decode(t, compile.Code(t, "ps_5_0", source)).Features; got != want {
			t.Errorf("%s\nneeds %#x, want %#x", source, got, want)
		}
	}
}

func TestWhatAllEntriesShareSurvivesAnIndexOutOfRange(t *testing.T) {
	m := load(t, profile("ps_4_0"), `
		static const float4 corners[3] = {-1, -1, 0.5, 1,  -1, 3, 0.5, 1,  3, -1, 0.5, 1};
		float4 main(uint i : I) : SV_Target { return corners[i]; }`)
	for i, want := range map[uint32]dxbcvm.Vec{1: dxbcvm.Floats(-1, 3, 0.5, 1), 2: dxbcvm.Floats(3, -1, 0.5, 1), 7: dxbcvm.Floats(0, 0, 0.5, 1)} {
		if got := target(t, m, dxbcvm.Values{"I": {i}}); got != want {
			t.Errorf("entry %d is %v, want %v", i, got.Floats(), want.Floats())
		}
	}
}

func TestAVariableThatAllEntriesShareNeedsNoMemory(t *testing.T) {
	const source = `
		float4 main(uint i : I, float depth : DEPTH) : SV_Target {
			float4 corners[4] = {0, 1, depth, 1,  2, 3, depth, 1,  4, 5, depth, 1,  6, 7, depth, 1};
			return corners[i];
		}`
	m := load(t, profile("ps_4_0"), source)
	for i, want := range map[uint32]dxbcvm.Vec{2: dxbcvm.Floats(4, 5, 9, 1), 7: dxbcvm.Floats(0, 0, 9, 1)} {
		if got := target(t, m, dxbcvm.Values{"I": {i}, "DEPTH": dxbcvm.Floats(9)}); got != want {
			t.Errorf("entry %d is %v, want %v", i, got.Floats(), want.Floats())
		}
	}
}
