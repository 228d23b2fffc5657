package dxbc_test

import (
	"fmt"
	"math/bits"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// The offsets, registers and signatures expected in this file are those that FXC gives.

func decode(t *testing.T, code []byte) *format.Shader {
	t.Helper()
	s, err := format.Decode(code)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestBufferLayout(t *testing.T) {
	for members, want := range map[string]string{
		"cbuffer C { float3 a; float2 b; float z; float c[2]; float d; };":                  "a@0 b@16 z@24! c@32 d@52",
		"cbuffer C { float2x3 a; float z; row_major float2x3 b; float3x1 c; };":             "a@0 z@40! b@48 c@80",
		"cbuffer C { float z; struct { float2 x; } s; float a; double d; double3 e; };":     "z@0! s@16 a@24 d@32 e@48",
		"cbuffer C { float z; min16float a; min16int b; float c; };":                        "z@0! a@16 b@20 c@32",
		"cbuffer C { float4 a : packoffset(c2); float z : packoffset(c0.y); };":             "a@32 z@4!",
		"float z : register(ps[5], c1);":                                                    "z@0!",
		"float4 a; float z : register(c3); float2 b : register(vs, c9) : register(ps, c1);": "z@48! b@16 a@64",
		"float a; float b : register(C2); float z : register(C0);":                          "b@0 z@4! a@8",
		"struct S { float2 x; Texture2D t[2]; float y; }; S s; Texture2D skipped; float z;": "s@0 z@20!",
	} {
		var got []string
		shader := decode(t, compile.Code(t, "ps_5_0", members+"float4 main() : SV_Target { return z; }"))
		for _, v := range shader.Reflection.Buffers[0].Variables {
			got = append(got, fmt.Sprintf("%s@%d%s", v.Name, v.Offset, strings.Repeat("!", int(v.Flags/format.VariableUsed))))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s\n got %v\nwant [%s]", members, got, want)
		}
	}
}

func TestRegisters(t *testing.T) {
	const mixed = `
		Texture2D a, unused : register(t1), many[3]; SamplerState s, pair[2];
		cbuffer Idle : register(b0) { float idle; }; cbuffer C { float c; }; tbuffer T { float t; }; float g;
		float4 main() : SV_Target { return a.Sample(s, 0) + many[1].Sample(pair[0], 0) + c + t + g; }`
	for _, c := range []struct{ profile, source, want string }{
		{"ps_4_0", mixed, "pair:0 s:1 T:0 a:2 many:3+2 $Globals:1 C:2"},
		{"ps_5_0", mixed, "pair[0]:0 s:1 T:0 a:2 many[1]:4 $Globals:1 C:2"},
		{"ps_5_1", mixed, "s:0 pair:1+2 a:0 T:1 many:2+3 $Globals:0 C:1"},
		{"ps_5_0", "RWBuffer<float> u; float4 main() : SV_Target2 { return u[0]; }", "u:3"},
		{"ps_5_0", "struct S { Texture2D a, b; }; S s[2]; float4 main() : SV_Target { return s[1].b.Load(0); }", "s[1].b:3"},
		{"ps_5_0", "struct S { Texture2D t; }; float4 main(uniform S s, uniform Texture2D p, Texture2D q) : SV_Target { return s.t[uint2(0, 0)] + p.Load(0) + q.Load(0); }", "$s.t:0 $p:1 q:2"},
		{"ps_4_0", "#define OLD(name) sampler2D name##1\nOLD(a); sampler2D b; float4 main() : SV_Target { return tex2D(b, 0) - tex2D(a1, 0); }", "a1:0 b:1 b:0 a1:1"},
		{"ps_5_1", "#define FIRST cbuffer A { float a; }; Texture2D s;\nFIRST cbuffer B { float b; }; Texture2D t; float4 main() : SV_Target { return t.Load(b) + s.Load(a); }", "s:0 t:1 A:0 B:1"},
		{"ps_5_0", "sampler2D a[3], b[2]; float4 main() : SV_Target { return tex2D(a[0], 0) - tex2D(b[1], 0); }", "a[0]:0 b[1]:2 b[1]:1 a[0]:2"},
		{"ps_4_0", "sampler2D a, b; float4 main() : SV_Target { return tex2D(b, 0) - tex2D(a, 0); }", "a:0 b:1 b:0 a:1"},
		{"ps_4_0", `Texture2D t; sampler2D old : register(s5); float4 main() : SV_Target { return tex2D(old, 0) + t.Load(0); }`, "old:5 old:0 t:1"},
	} {
		var got []string
		code := compile.With(t, hlslc.Options{Profile: c.profile, BackwardsCompatible: true}, c.source).Code
		for _, b := range decode(t, code).Reflection.Bindings {
			got = append(got, strings.TrimSuffix(fmt.Sprintf("%s:%d+%d", b.Name, b.Slot, b.Count), "+1"))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: %s\n got %v\nwant [%s]", c.profile, c.source, got, c.want)
		}
	}
}

func TestNamesOfStructs(t *testing.T) {
	code := compile.Code(t, "ps_5_0", `
		namespace N { struct S { float x; }; }
		typedef struct { float x; } T;
		N::S a; T b; struct { float x; } c;
		float4 main() : SV_Target { return a.x; }`)
	var got []string
	for _, v := range decode(t, code).Reflection.Buffers[0].Variables {
		got = append(got, v.Type.Name)
	}
	if want := "N::S T <unnamed>"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func spell(elements []format.Element) string {
	var words []string
	for _, e := range elements {
		lanes := "xyzw"[bits.TrailingZeros8(e.Mask):bits.Len8(e.Mask)]
		words = append(words, fmt.Sprintf("%s:%d%s", strings.TrimPrefix(e.Semantic, "SV_"), e.Register, lanes))
	}
	return strings.Join(words, " ")
}

func TestSignaturePacking(t *testing.T) {
	for fields, want := range map[string]string{
		"float3 a : A; float2 b : B; float c : C; float d : D;":                       "A:0xyz D:0w B:1xy C:1z",
		"float a : A; uint b : B; centroid float c : C; nointerpolation float d : D;": "A:0x B:1x D:1y C:2x",
		"float2 a[2] : A; float2 b[1] : B; float1x2 m : M;":                           "A:0xy M:0z A:1xy M:1z B:2xy",
		"uint a : A; uint p : SV_PrimitiveID; uint b : B; bool f : SV_IsFrontFace;":   "A:0x PrimitiveID:0y B:1x IsFrontFace:2x",
		"float a : A; struct { float b : B; float c : C; } s; float d : D;":           "A:0x C:0y B:1x D:1y",
		"struct { float a; float2 b; } s : S; float d : D;":                           "S:0xyz D:0w",
		"float a : A1_centroid; float b : B; centroid float c : C;":                   "A:0x C:0y B:1x",
		"float a : A; float c : SV_ClipDistance; float2 u : SV_CullDistance;":         "A:0x ClipDistance:1x CullDistance:1yz",
	} {
		source := "struct I {" + fields + "}; float4 main(I i) : SV_Target { return 0; }"
		if got := spell(decode(t, compile.Code(t, "ps_5_0", source)).Inputs); got != want {
			t.Errorf("%s\n got %s\nwant %s", fields, got, want)
		}
	}
	const patch = `struct C { float a : A; float e[3] : SV_TessFactor; float3 b : B; float i : SV_InsideTessFactor; uint z : Z; };
		[domain("tri")] float4 main(C c) : SV_Position { return 0; }`
	want := "A:0x B:0yzw TessFactor:1x Z:1y TessFactor:2x TessFactor:3x InsideTessFactor:4x"
	if got := spell(decode(t, compile.Code(t, "ds_5_0", patch)).PatchConstants); got != want {
		t.Errorf("the patch constants are\n%s, want\n%s", got, want)
	}
}

func TestErrors(t *testing.T) {
	const pixel = " float4 main(uint i : I) : SV_Target "
	const geometry = "struct V { float4 p : SV_Position; }; "
	for _, c := range []struct {
		profile, source string
		code            int
	}{
		{"ps_4_0", "float4 main() : COLOR { return 0; }", 4502},
		{"ps_4_0", "float4 main(uint s : SV_SampleIndex) : SV_Target { return 0; }", 4502},
		{"ps_4_0", "float4 main() : SV_Target8 { return 0; }", 4502},
		{"ps_4_0", "float2 main() : SV_Depth { return 0; }", 4555},
		{"ps_4_0", "float4 main(float2 p : SV_Position) : SV_Target { return 0; }", 4576},
		{"ps_4_0", "float4 main(bool f : SV_IsFrontFace, float a : A) : SV_Target { return 0; }", 4576},
		{"ps_4_0", "float4 main(float a : A, float2 b : A) : SV_Target { return 0; }", 3536},
		{"vs_4_0", "float4 main(float4 a[17] : A) : SV_Position { return 0; }", 4506},
		{"vs_4_0", "void main(out float4 p : SV_Position) { p.x = 1; }", 4580},
		{"vs_4_0", "Texture2D t; SamplerState s; float4 main() : SV_Position { return t.Sample(s, 0); }", 4532},
		{"ps_5_0", "Texture2D a : register(t0), b : register(t0);" + pixel + "{ return a[i.xx] + b[i.xx]; }", 4500},
		{"ps_5_0", "cbuffer A : register(b14) { float a; };" + pixel + "{ return a; }", 4567},
		{"ps_5_0", "RWBuffer<float> u : register(u0);" + pixel + "{ return u[i]; }", 4509},
		{"ps_5_0", "float4 a : register(c0); float b : register(c0);" + pixel + "{ return a; }", 4019},
		{"ps_5_0", "float4 a[5000];" + pixel + "{ return a[i]; }", 8000},
		{"ps_5_0", "struct S { float4 a[129]; }; StructuredBuffer<S> b;" + pixel + "{ return b[i].a[0]; }", 4599},
		{"ps_5_0", "Texture2D t; [RootSignature(\"CBV(b0)\")]" + pixel + "{ return t[i.xx]; }", 4614},
		{"ps_5_1", "Texture2D t[];" + pixel + "{ return t[i][i.xx]; }", 3596},
		{"ps_5_0", "RWBuffer<uint> u;" + pixel + "{" + strings.Repeat("[branch] if (u[i++]) { u[0] = i;", 65) + strings.Repeat("}", 65) + "return 0; }", 8000},
		{"cs_5_0", "void main() {}", 3084},
		{"cs_5_0", "[numthreads(64, 32, 1)] void main() {}", 3655},
		{"cs_5_0", "RWBuffer<float4> o; groupshared float4 g[2049]; [numthreads(2, 1, 1)] void main(uint i : SV_GroupIndex) { g[i] = i; o[i] = g[1]; }", 4586},
		{"cs_4_0", "RWStructuredBuffer<float> o; groupshared float g[2]; [numthreads(2, 1, 1)] void main(uint i : SV_GroupIndex) { g[1 - i] = 0; o[i] = g[0]; }", 3668},
		{"gs_4_0", geometry + "[maxvertexcount(257)] void main(point V v[1], inout PointStream<V> s) { s.Append(v[0]); }", 8000},
		{"ps_4_0_level_9_1", "float4 main(float4 p : SV_Position) : SV_Target { return p; }", 4502},
	} {
		if got := compile.Error(t, profile(c.profile), c.source); got.Code != c.code || got.Line == 0 {
			t.Errorf("%s: %s\ngives %v, want X%d with a place", c.profile, c.source, got, c.code)
		}
	}
}
