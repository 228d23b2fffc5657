package analysis

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

func TestHover(t *testing.T) {
	const shader = " float4 main() : SV_Target { return tint.x + map.Load(0); }"
	const buffer = "cbuffer Frame : register(b2) { float4x4 view; float time; float2 tint; };"
	vulkan := dxc
	vulkan.Vulkan = &target.Vulkan{}
	for _, c := range []struct {
		options    target.Options
		text, want string
	}{
		{fxc, "// One.\n// Two.\nstatic const float2 k = 1.5 * 2; float2 x = $k;", "static const float2 k = {3, 3} | One.\nTwo."},
		{fxc, "// Apart.\n\nint other; // Not this.\nfloat $a[2]; /* After. */", "float a[2] | After."},
		{fxc, "/**\n * Doubles.\n */\n[unknown]\nfloat f(float x : A = 1) { return x; } float y = $f(1);", "float f(float x : A = 1) | Doubles."},
		{fxc, "float f(int x); float f(float2 x); void g() { $f(float2(1, 2)); }", "float f(float2 x)"},
		{fxc, "void f(inout float3 n : NORMAL) { $n++; }", "inout float3 n : NORMAL"},
		{fxc, "struct $V { float2 at : TEXCOORD1; };", "struct V {\n    float2 at : TEXCOORD1;\n}"},
		{fxc, "typedef float Pair[2]; $Pair p;", "typedef float Pair[2]"},
		{fxc, "struct S { float a; float4 $b; }; StructuredBuffer<S> s; S c;", "float4 b | offset 4 in S, in a structured buffer | offset 16 in S, in a constant buffer"},
		{fxc, "float f(float4 v) { return v.$zy.x; }", "float2 | Components of a float4."},
		{fxc, "float x = $saturate(2);", "T saturate(T x) | The value, held between 0 and 1. T is any float or double scalar, vector or matrix."},
		{fxc, "Buffer<int> b; int f() { return b.$Load(0); }", "int Load(int x, [out uint status]) | Reads at whole coordinates or at an address, without filtering."},
		{fxc, "void f(uint i : $sv_vertexid);", "SV_VertexID | uint. The index of the vertex."},
		{fxc, "[$numthreads(1, 1, 1)] void f() {}", "[numthreads(x, y, z)] | The size of a thread group."},
		{fxc, "#define N 2 // Count.\nint a = $N;", "#define N 2 // Count. | Count."},
		{fxc, "#define N 2\n#define SQ(x) (x * x + N)\nint a = 1 + $SQ(3) + 1;", "#define SQ(x) (x * x + N) | (3 * 3 + 2)"},
		{fxc, "float g;\n#if 0\nfloat x = $g;\n#endif", "float g"},
		{dxc, "enum E { A = 3, B }; int x = $B;", "E B = 4"},
		{dxc, "// Twice.\ntemplate<class T>\nT f(T x) { return x; } int y = $f(1);", "T f<int>(T x) | Twice."},
		{dxc, "template<class T> void f() {\n    T value;\n    $value++;\n}", "T value"},
		{effect, "technique T { pass { $CullMode = None; } }", "CullMode | A state whose values are NONE, CW, CCW."},
		{fxc, "Texture2D $map : register(t3);", "Texture2D<float4> map | register t3"},
		{fxc, strings.Replace(buffer, "tint", "$tint", 1), "float2 tint | offset 68 (c4.y) in Frame, 8 bytes"},
		{fxc, "Texture2D unused, $map;" + buffer + shader, "Texture2D<float4> map | register t0"},
		{fxc, "Texture2D map; float other, $tint;" + shader, "float tint | offset 4 (c0.y) in $Globals, 4 bytes, register b0"},
		{fxc, "Texture2D map;" + strings.Replace(buffer, "Frame", "$Frame", 1) + shader, "cbuffer Frame | register b2, 80 bytes"},
		{vulkan, "[[vk::binding(5, 1)]] Texture2D $map;" + buffer + shader, "Texture2D<float4> map | set 1, binding 5"},
		{fxc, "float4x4 $m; float4 main(float4 p : POSITION) : POSITION { return mul(p, m); }", "float4x4 m | 4 registers from c0"},
		{fxc, "float x = 1 $+ 2;", ""},
	} {
		s, cursor := analyze(t, c.options, c.text)
		var parts []string
		if h := s.Hover(s.main().File, cursor, s.Build(t.Context())); h != nil {
			parts = slices.Concat([]string{h.Code, h.Comment}, h.Facts, []string{h.Expansion})
		}
		if got := strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " | "); got != c.want {
			t.Errorf("%q:\n got %q\nwant %q", c.text, got, c.want)
		}
	}
}

func TestEverySystemValueIsDescribed(t *testing.T) {
	for value := stage.VertexID; value <= stage.StartInstanceLocation; value++ {
		if _, ok := findWord(semantics, value.String()); !ok {
			t.Errorf("%v is not among the semantics", value)
		}
	}
}

func TestSummariesNameBuiltIns(t *testing.T) {
	for name := range summaries() {
		if builtin.IntrinsicNamed(name) == 0 && builtin.MethodNamed(name) == 0 {
			t.Errorf("'%s' has a summary, and is no built-in", name)
		}
	}
}
