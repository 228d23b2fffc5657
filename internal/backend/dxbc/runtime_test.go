package dxbc_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

// Selected plainly, each of these would break a rule of the validator, which every compilation runs.
func TestCodeThatARuntimeAccepts(t *testing.T) {
	inputs := dxbcvm.Values{
		"N0": {0x4321, 4, 8, 1<<32 - 3},
		"A0": dxbcvm.Floats(1, 2, 3, 4), "A1": dxbcvm.Floats(5, 6, 7, 8), "B0": dxbcvm.Floats(9, 10),
		"SV_CLIPDISTANCE0": dxbcvm.Floats(1, 2, 3, 4), "SV_CLIPDISTANCE1": dxbcvm.Floats(5, 6, 7, 8),
	}
	for _, c := range []struct {
		name, declarations, parameters, body string
		want                                 [4]float32
	}{
		{"shifts by constants", "", "", "return (n.x >> uint4(0, 4, 8, 12)) & 15;", [4]float32{1, 2, 3, 4}},
		{"shifts by variables", "", "", "return (n.xxyz >> n.yzyy) & 15;", [4]float32{2, 3, 0, 0}},
		{"products with powers of two", "", "", "return (n.yzyz << uint4(1, 2, 3, 3)) | 1;", [4]float32{9, 33, 33, 65}},
		{"comparing with a negation", "", "", "return int4(n.yyww) < -int4(n.wzyw);", [4]float32{0, 0, 0, 1}},
		{
			"an index range read unevenly", "", ", float4 a[2] : A",
			"return float4(a[n.y - 3].xyz, a[0].w);",
			[4]float32{5, 6, 7, 4},
		},
		{
			"a bounded index into an array beside another input", "", ", float2 a[2] : A, float2 b : B",
			"return float4(a[n.x & 1], b);",
			[4]float32{5, 6, 9, 10},
		},
		{
			"a counter into clip distances", "", ", float4 d[2] : SV_ClipDistance",
			"float4 r = 0; for (int i = 0; i < 2; i++) r = r * 2 + d[i]; return r;",
			[4]float32{7, 10, 13, 16},
		},
		{
			"groupshared without a group", "groupshared float s[8];", "",
			"s[4] = 1; s[n.y] = 2; s[5] = 3; return float4(s[4], s[n.y + 1], 0, 0);",
			[4]float32{2, 3, 0, 0},
		},
	} {
		for _, name := range []string{"ps_4_0", "ps_5_0"} {
			source := c.declarations + "float4 main(uint4 n : N" + c.parameters + ") : SV_Target {" + c.body + "}"
			if got := target(t, load(t, profile(name), source), inputs).Floats(); got != c.want {
				t.Errorf("%s in %s: got %v, want %v", c.name, name, got, c.want)
			}
		}
	}
}

func TestSamplesTakeNoModifiers(t *testing.T) {
	m := load(t, profile("ps_4_1"), `
		Texture2D image; SamplerState s;
		float4 main(float3 p : P) : SV_Target { return image.SampleLevel(s, -p.xy, abs(p.z)); }`)
	m.Bind("image", &dxbcvm.Resource{
		Texel: func(a dxbcvm.Access) dxbcvm.Vec { return dxbcvm.Floats(a.At[0], a.At[1], a.Level) },
	})
	if got := target(t, m, dxbcvm.Values{"P0": dxbcvm.Floats(1, 2, -3)}); got != dxbcvm.Floats(-1, -2, 3) {
		t.Errorf("got %v", got.Floats())
	}
}

func TestWhatNoRuntimeAccepts(t *testing.T) {
	const (
		objects = `Texture2DArray layers; Texture2DMS<float4, 4> samples; Texture1D row; Texture2D far : register(t16);
			SamplerState s; SamplerComparisonState compare; StructuredBuffer<float> items; int k;`
		shared = `RWStructuredBuffer<float> result; struct S { float a[SIZE]; }; groupshared S g[64];
			[numthreads(64, 1, 1)] void main(uint i : SV_GroupIndex) { g[i].a[INDEX] = i; result[i] = g[k].a[k]; }`
	)
	pixel := func(parameters, result string) string {
		return "float4 main(" + parameters + ") : SV_Target { return " + result + "; }"
	}
	for _, c := range []struct {
		profile, source string
		code            diag.Code
	}{
		{"ps_5_0", pixel("nointerpolation float d : SV_ClipDistance", "d"), diag.InvalidProgram},
		{"ps_5_0", pixel("float4 d[2] : SV_CullDistance", "d[k]"), diag.InvalidProgram},
		{"ps_5_0", pixel("float2 a[3] : A, float2 b : B", "float4(a[k], b)"), diag.InvalidProgram},
		{"ps_5_0", pixel("nointerpolation float4 a : A", "EvaluateAttributeCentroid(a)"), diag.InvalidProgram},
		{"ps_5_0", pixel("float4 a : A", "EvaluateAttributeSnapped(a, int2(8, 0))"), diag.OffsetNotLiteral},
		{"ps_5_0", "float main(float4 p : SV_Position) : SV_DepthLessEqual { return p.z; }", diag.InvalidProgram},
		{"ps_4_0", pixel("", "layers.SampleCmp(compare, 0, 0)"), diag.CannotMap},
		{"ps_4_1", "float main() : SV_Target { uint n, size; items.GetDimensions(n, size); return n; }", diag.CannotMap},
		{"vs_4_0", "float4 main() : SV_Position { return samples.Load(0, 0); }", diag.ResourceUnavailable},
		{"cs_4_0", "#define SIZE 4\n#define INDEX k\n" + shared, diag.IndexNotLiteral},
		{"cs_4_0", "#define SIZE 65\n#define INDEX 0\n" + shared, diag.SharedTooLarge},
		{
			"cs_5_0",
			"RWStructuredBuffer<uint> b; [numthreads(1, 1, 1)] void main() { b[b.IncrementCounter()] = b.DecrementCounter(); }",
			diag.InvalidProgram,
		},

		{"vs_4_0_level_9_1", "float4 main(float4 p : P) : POSITION { return p; }", diag.PositionMissing},
		{"vs_4_0_level_9_3", "float4 a[256]; float4 main(int i : I) : SV_Position { return a[i]; }", diag.TooManyConstants},
		{"ps_4_0_level_9_1", pixel("noperspective float4 a : A", "a"), diag.ConstantPosition},
		{"ps_4_0_level_9_1", pixel("int4 a : A", "a"), diag.ConstantPosition},
		{"ps_4_0_level_9_3", pixel("float a : A", "row.Sample(s, a)"), diag.CannotMap},
		{"ps_4_0_level_9_3", pixel("float2 a : A", "far.Sample(s, a)"), diag.SlotOutOfRange},
		{"ps_4_0_level_9_3", "float2 main() : SV_Target { return 1; }", diag.ColourTooNarrow},
	} {
		if got := compile.Error(t, profile(c.profile), objects+"\n"+c.source); got.Code != int(c.code) {
			t.Errorf("%s in %s: got %v, want X%d", c.source, c.profile, got, c.code)
		}
	}
}

func TestModel4UnrollsToWriteSharedMemory(t *testing.T) {
	m := load(t, profile("cs_4_0"), `
		RWStructuredBuffer<uint> result; struct S { uint a[40]; }; groupshared S g[2];
		[numthreads(2, 1, 1)] void main(uint i : SV_GroupIndex) {
			for (uint j = 0; j < 40; j++) g[i].a[j] = 100 * i + j;
			GroupMemoryBarrierWithGroupSync();
			result[i] = g[1 - i].a[result[i]];
		}`)
	if got := dispatch(t, m, "result", []uint32{7, 39}); got[0] != 107 || got[1] != 39 {
		t.Errorf("got %v", got)
	}
}

func TestBarriersInVaryingFlow(t *testing.T) {
	for flow, varies := range map[string]bool{
		"if (i > 40) return; SYNC":                            true,
		"if (id.x < n) SYNC":                                  true,
		"if (data[0] > 0) SYNC":                               true,
		"if (tile[i] > 0) SYNC":                               true,
		"for (uint j = i; j < n; j += 64) SYNC":               true,
		"for (uint j = 0; j < n; j++) { SYNC if (i) break; }": true,
		"if (n > 3) SYNC":                                     false,
		"if (group.x > 3) SYNC":                               false,
		"if (tile[n] > 0) SYNC":                               false,
		"if (i < 64) SYNC":                                    false,
		"if (inGroup.y + i / 64 < n) SYNC":                    false,
		"if (i > 40) data[i] = 1; SYNC":                       false,
		"if (i > 40) GroupMemoryBarrier();":                   false,
	} {
		_, err := compile.Try(t, profile("cs_5_0"), `
			#define SYNC { tile[i] = i; GroupMemoryBarrierWithGroupSync(); data[i] = tile[63 - i]; }
			RWBuffer<float> data; groupshared float tile[64]; uint n;
			[numthreads(64, 1, 1)] void main(uint i : SV_GroupIndex, uint3 id : SV_DispatchThreadID,
				uint3 group : SV_GroupID, uint3 inGroup : SV_GroupThreadID) {`+flow+"}")
		d, failed := errors.AsType[hlslc.Diagnostic](err)
		if failed != varies || failed && d.Code != int(diag.VaryingBarrier) {
			t.Errorf("%s: got %v", flow, err)
		}
	}
}

// The expected components are those that FXC uses.
func TestLevel9VaryingsLieWhereFXCPutsThem(t *testing.T) {
	m, _ := loadLevel9(t, "vs_4_0_level_9_1", `
		struct V {
			float4 at : SV_Position;
			float2 a : A; float2 b : B;
			float c : C; float3 d : D;
			float e : E; float2 f : F; float g : G;
			float2 h[2] : H; row_major float2x2 m : M;
		};
		V main() { V v = {0, 0, 0, 1, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 0, 0, 3, 4, 0, 0}; return v; }`, nil)
	got, err := m.Run(nil)
	must(t, err)
	for name, want := range map[string]d3d9vm.Vec{
		"TEXCOORD0": {1, 2, 4, 3}, "TEXCOORD1": {1, 4, 3, 2}, "TEXCOORD2": {1, 2, 3, 4}, "TEXCOORD3": {1, 2, 3, 4},
	} {
		if got.Outputs[name] != want {
			t.Errorf("%s is %v, want %v", name, got.Outputs[name], want)
		}
	}
}

func TestOnlyBindingsAreUserPacked(t *testing.T) {
	const source = "cbuffer B : register(b1) { float4 c : packoffset(c1); } float4 main() : SV_Target { return c; }"
	for _, name := range []string{"ps_4_0", "ps_5_1"} {
		r := decode(t, compile.Code(t, name, source)).Reflection
		if r.Bindings[0].Flags != format.BindingUserPacked || r.Buffers[0].Variables[0].Flags != format.VariableUsed {
			t.Errorf("%s: got %+v", name, r)
		}
	}
}

func TestHullShaderThatReturnsNothingPassesItsPatchOn(t *testing.T) {
	m := load(t, profile("hs_5_0"), `
		struct V { float x : X; };
		void factors(out float e[2] : SV_TessFactor) { e[0] = e[1] = 1; }
		[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
		[outputcontrolpoints(0)] [patchconstantfunc("factors")]
		void main(InputPatch<V, 2> v) {}`)
	if listing := compile.Listing(t, format.Encode(m.Shader)); !strings.Contains(listing, "output_control_point_count 2") {
		t.Errorf("the two points are not declared:\n%s", listing)
	}
}
