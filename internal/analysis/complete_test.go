package analysis

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/target"
)

const lights = `
struct Light { float3 colour; float range; float power() { return range; } };
Light lights[4];
Texture2D<float2> map;
SamplerState smooth;
Light nearest();
#define SUN lights[0]
`

func TestComplete(t *testing.T) {
	body := func(code string) string {
		return lights + "void f(Light light, float3 n)\n{\n    " + code + "\n}\nfloat later;\n"
	}
	// The wanted labels start the list. One after "+" is anywhere in it, and one after "-" nowhere.
	for _, c := range []struct {
		options    target.Options
		text, want string
	}{
		{fxc, body("light.$"), "colour range power -lights"},
		{fxc, body("light.$\n    float x = 1;"), "colour range power"},
		{fxc, body("light.ra$"), "range -colour"},
		{fxc, body("float x = max(1, lights[2].$);"), "colour"},
		{fxc, body("nearest().colour.$"), "x y z xy xyz r -w"},
		{fxc, body("n.zx$"), "zx zxx zxy zxz -r"},
		{fxc, body("(n * 2).$"), "x"},
		{fxc, body("SUN.$"), "colour"},
		{fxc, body("if (light.$) { }"), "colour"},
		{fxc, body("for (Light l = light; l.$"), "colour"},
		{fxc, body("g(, lights[1].colour.$"), "x y z"},
		{fxc, body("float2x3 m; m.$"), "_m00 _m01 _m02 _m10 +_23 -_m20"},
		{fxc, body("map.$"), "+Sample +Load +Gather -Append -SampleCmpLevel"},
		{fxc, body("map.Sample(smooth, 0).$"), "x y xy r"},
		{fxc, body("float x = 1.$"), "-x -light"},
		{fxc, body("// light.$"), "-colour -light"},
		{fxc, body("#if 0\n    light.$\n#endif"), "colour"},
		{fxc, body("{ int gone; } int a; $ int b;"), "a light n +lights +SUN +lerp +float4 +return -gone -b -later -WaveActiveSum"},
		{dxc, body("int a = $"), "a light +WaveActiveSum +uint64_t +RAY_FLAG_NONE -compile -__hlslc__"},
		{fxc, body("int count;\n    cou$\n    float x;"), "count"},
		{fxc, body("int a = n.x > 0 ? 1 : $"), "a -SV_Target"},
		{fxc, body("[$"), "unroll loop -light"},
		{fxc, body("lights[$"), "light -unroll"},
		{fxc, lights + "void f(Light open) {\n    open.$\nvoid g() {}", "colour"},
		{fxc, lights + "void f() {\n    int x;\nvoid g(Light after) {\n    after.$\n}", "colour"},
		{fxc, "struct S { float a; void m() { $ } float b; };", "a b m"},
		{fxc, "float4 main() : $", "SV_Position SV_Target +register"},
		{fxc, "struct V { float2 at : TEX$ };", "TEXCOORD"},
		{dxc, "void f() {\n    for (int i = 0; $\n    { }\n}", "i"},
		{dxc, "uint x = vk::$", "+ReadClock +DeviceScope -lerp"},
		{dxc, "[[vk::$", "binding -unroll"},
		{dxc, "namespace n { enum E { A, B }; int v; } int x = n::$", "E A B v"},
		{dxc, "enum class E { A, B }; E x = E::$", "A B"},
		{dxc, "struct S { int a; }; ConstantBuffer<S> b; int f() { return b.$ }", "a"},
		{dxc, "struct A { int a; }; struct B : A { int b; }; int f(B v) { return v.$ }", "b a"},
		{dxc, "void f() { RayDesc r; r.$ }", "+Origin +TMax"},
		{dxc, "template<class T> struct Box { T item; }; int f(Box<int2> b) { return b.item.$ }", "x y"},
		{dxc, lights + "template<class T> T unused(T t, Light l) { return l.$ }", "colour"},
		{dxc, "template<class T> T unused(T value) { T copy; $ }", "copy value T"},
		{effect, "sampler s = sampler_state { $ };", "+MinFilter +Texture -CullMode"},
		{effect, "sampler s = sampler_state { MinFilter = $ };", "NONE POINT LINEAR"},
		{effect, "technique T { pass P < int a = 1; > { ZEnable = true; Cull$ } }", "CullMode"},
		{effect, "technique T { pass { PixelShader = compile $ } }", "+ps_2_0"},
		{effect, "float4 shade();\ntechnique T { pass { PixelShader = compile ps_2_0 $ } }", "shade"},
		{fxc, "BlendState b { BlendEnable[0] = TRUE; SrcBlend = $ };", "ZERO ONE"},
		{fxc, "SamplerState s { $ };", "+Filter +AddressU -MinFilter"},
		{fxc, "technique11 T { pass P { SetP$ } }", "+SetPixelShader -CullMode"},
		{fxc, "#$", "include define"},
		{fxc, "#define A\n#ifdef $\n#endif", "+A -float"},
		{fxc, `#include "$`, "common.hlsli lib/ -notes.txt"},
		{fxc, `#include "lib/no$"`, "noise.fxh"},
		{fxc, "#include \"common.hlsli\"\nfloat x = sha$", "+shared_value"},
	} {
		s, cursor := analyze(t, c.options, c.text, "common.hlsli", "float shared_value;", "lib/noise.fxh", "", "notes.txt", "")
		completions, _ := s.Complete(s.main().File, cursor)
		var labels []string
		for _, completion := range completions {
			labels = append(labels, completion.Label)
		}
		for i, want := range strings.Fields(c.want) {
			isRight := i < len(labels) && labels[i] == want
			if want[0] == '+' || want[0] == '-' {
				isRight = slices.Contains(labels, want[1:]) == (want[0] == '+')
			}
			if !isRight {
				t.Errorf("%q: want %s, got %.200s", strings.TrimPrefix(c.text, lights), want, strings.Join(labels, " "))
				break
			}
		}
	}
}

func TestCallAround(t *testing.T) {
	const functions = lights + `
		// Mixes two colours.
		float3 mix(float3 a, float3 b);
		float3 mix(float3 a, float3 b, float /* share */ t = 0.5) { return a; }
		#define SCALE(v, by) v * by
		void f(Light l) { `
	for code, want := range map[string]string{
		"mix($":                      "float3 mix(«float3 a», float3 b)",
		"mix(float3(1, 2, 3), $":     "float3 mix(float3 a, «float3 b»)",
		"mix(1, 2, lights[0].$":      "float3 mix(float3 a, float3 b, «float t = 0.5»)",
		"mix($1, 2, 3); }":           "float3 mix(«float3 a», float3 b, float t = 0.5)",
		"mix(1, float3(1, $":         "float3 mix(float3 a, «float3 b»)",
		"mix(1, lerp(0, 1, $":        "T lerp(T a, T b, «T x»)",
		"map.SampleLevel(smooth, $":  "float2 SampleLevel(sampler s, «float2 x», float level, [int2 offset], [out uint status])",
		"SCALE(1, $":                 "SCALE(v, «by»)",
		"l.power($":                  "float Light::power()",
		"} [numthreads(8, $":         "numthreads(x, «y», z)",
		"mix(1, 2); $":               "",
		"if ($":                      "",
		"printf(\"%f %f\", 1, 2, 3$": "void printf(string format, «...»)",
	} {
		s, cursor := analyze(t, fxc, functions+code)
		got := ""
		if call := s.CallAround(s.main().File, cursor); call != nil {
			signature := call.Signatures[call.Likeliest]
			if call.Argument < len(signature.Parameters) {
				signature.Parameters[call.Argument] = "«" + signature.Parameters[call.Argument] + "»"
			}
			got = signature.String()
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", code, got, want)
		}
	}
}
