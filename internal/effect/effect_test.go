package effect_test

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
)

func decode(t *testing.T, source string) *fx.Effect {
	t.Helper()
	effect, err := fx.Decode(compile.Code(t, "fx_2_0", source))
	if err != nil {
		t.Fatal(err)
	}
	return effect
}

func withPass(declarations, states string) string {
	return declarations + "\ntechnique T { pass { " + states + " } }"
}

func passStates(t *testing.T, declarations, states string) []fx.State {
	t.Helper()
	return decode(t, withPass(declarations, states)).Techniques[0].Passes[0].States
}

func load(t *testing.T, code []byte) *d3d9vm.Machine {
	t.Helper()
	m, err := d3d9vm.Load(code)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func wantOutput(t *testing.T, m *d3d9vm.Machine, inputs d3d9vm.Values, semantic string, want d3d9vm.Vec) {
	t.Helper()
	result, err := m.Run(inputs)
	if err != nil {
		t.Fatal(err)
	}
	for i, got := range result.Outputs[semantic] {
		if !(math.Abs(float64(got-want[i])) < 1e-4) {
			t.Fatalf("%s is %v, want %v", semantic, result.Outputs[semantic], want)
		}
	}
}

func wantText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

// listing returns an effect's listing on one line.
func listing(t *testing.T, source string) string {
	t.Helper()
	return strings.Join(strings.Fields(compile.Listing(t, compile.Code(t, "fx_2_0", source))), " ")
}

func TestParameters(t *testing.T) {
	for _, c := range [][2]string{
		{"shared int2 a : SIZE = { 1, -2 }; bool b = 5; half c; uint d = 3;", "shared int2 a : SIZE = { 1, -2 }; bool b = true; float c = 0; int d = 3;"},
		{"row_major float2x3 m = { 1, 2, 3, 4, 5, 6 };", "float2x3 m = { 1, 2, 3, 4, 5, 6 };"},
		{"float grid[2][2] = { 1, 2, 3, 4 }; static float hidden = 1;", "float grid[4] = { 1, 2, 3, 4 };"},
		{"static const float k = 2; float2 v = normalize(float2(0, k)) * k;", "float2 v = { 0, 2 };"},
		{"struct S { float a : A; struct { int b[2]; } inner; }; S s = { 0.5, 1, 2 };", "struct { float a : A; struct { int b[2]; } inner; } s = { 0.5, 1, 2 };"},
		{`string s = "a\n" "b", list[2] = { "x", "y" };`, `string s = "a\nb"; string list[2] = { "x", "y" };`},
		{`texture t < string file = "a.dds"; float2 size = 4; >; Texture2D u; textureCUBE v;`, `texture t < string file = "a.dds"; float2 size = { 4, 4 }; >; texture2D u; textureCUBE v;`},
		{"cbuffer C { float x; }; BlendState b { BlendEnable[0] = true; }; Buffer<float> data;", "float x = 0;"},
		{"PixelShader p[2] = { NULL, NULL };", "pixelshader p[2] = { NULL, NULL };"},
		{"float4 f() : COLOR { return 1; } pixelfragment p = compile_fragment ps_2_0 f(); float x;", "float x = 0;"},
		{"float x; vertexfragment v = asm_fragment { vs_1_1\nmov r_out, c_x ; not c0\n};", "float x = 0;"},
		{
			"texture t; sampler2D s = sampler_state { texture = (t); minfilter = Point; MipLODBias = -1; MinFilter = LINEAR; };",
			"texture t; sampler2D s = sampler_state { Texture = <t>; MipMapLodBias = -1; MinFilter = LINEAR; };",
		},
		{
			"SamplerState s[2] { { Filter = MIN_POINT_MAG_LINEAR_MIP_POINT; }, { Filter = ANISOTROPIC; } };",
			"sampler s[2] = { sampler_state { MagFilter = LINEAR; MinFilter = POINT; MipFilter = POINT; }, " +
				"sampler_state { MagFilter = ANISOTROPIC; MinFilter = ANISOTROPIC; MipFilter = ANISOTROPIC; } };",
		},
	} {
		wantText(t, listing(t, withPass(c[0], "")), c[1]+" technique T { pass {} }")
	}
}

func TestStates(t *testing.T) {
	const declarations = `
		texture t; sampler s; VertexShader shaders[2]; static const float4 k = { 1, 2, 3, 4 };
		stateblock solid = stateblock_state { ZEnable = true; CullMode = CW; };`
	for _, c := range [][2]string{
		{"cullmode = ccw; ZEnable = UseW; ZWriteEnable = False;", "CullMode = CCW; ZEnable = USEW; ZWriteEnable = FALSE;"},
		{"ColorWriteEnable = Red | (BLUE | 8); VertexBlend = 2WEIGHTS;", "ColorWriteEnable = 13; VertexBlend = 2WEIGHTS;"},
		{"AlphaRef = 1.7; FogStart = 2; FogEnd = (k.y * 3); StencilMask = 0xFFFFFFFF;", "AlphaRef = 1; FogStart = 2; FogEnd = 6; StencilMask = -1;"},
		{"ZEnable = true; FogEnable = true; ZEnable = false;", "FogEnable = TRUE; ZEnable = FALSE;"},
		{"ColorArg1[7] = Texture | Complement; MinFilter[2] = Point;", "ColorArg1[7] = 18; MinFilter[2] = POINT;"},
		{"FogColor = { 1, 0.5, 0, 0 }; MaterialDiffuse = 0xFF00FF00;", "FogColor = 16744448; MaterialDiffuse = { 0, 1, 0, 1 };"},
		{"LightPosition[9] = { 1, 2, 3 }; LightDiffuse[0] = k;", "LightPosition[9] = { 1, 2, 3 }; LightDiffuse[0] = { 1, 2, 3, 4 };"},
		{"PixelShaderConstant[2] = { k, 5 }; VertexShaderConstantB[0] = 2;", "PixelShaderConstant[2] = { 1, 2, 3, 4, 5 }; VertexShaderConstantB[0] = true;"},
		{"Texture[0] = <t>; Texture[1] = NULL; Sampler[0] = (s); Sampler[1] = NULL;", "Texture[0] = <t>; Texture[1] = NULL; Sampler[0] = <s>;"},
		{"VertexShader = shaders[2 - 1]; PixelShader = NULL;", "VertexShader = <shaders[1]>; PixelShader = NULL;"},
		{"CullMode = None; StateBlock = (solid); ZEnable = false;", "CullMode = CW; ZEnable = FALSE;"},
		{"VertexShader = decl { stream 0; float v0[3]; };", "VertexShader = NULL;"},
	} {
		_, got, _ := strings.Cut(listing(t, withPass(declarations, c[0])), "pass { ")
		wantText(t, got, c[1]+" } }")
	}
}

func TestUniformArguments(t *testing.T) {
	effect := decode(t, `
		float Bias;
		float4 Grade(float4 c : COLOR0, uniform float scale, uniform bool flip = false) : COLOR { return (flip ? 1 - c : c) * scale; }
		static PixelShader kept = compile ps_2_0 Grade(0.5);
		technique T {
			pass { PixelShader = compile ps_2_0 Grade(0.25); }
			pass { PixelShader = compile ps_2_0 Grade(1, true); }
			pass { SetPixelShader(CompileShader(ps_2_0, Grade(Bias + 1))); }
			pass { PixelShader = kept; }
		}`)
	for i, want := range []float32{0.0625, 0.75, 1, 0.125} {
		m := load(t, effect.Techniques[0].Passes[i].States[0].Objects[0])
		m.Set("Bias", 3)
		wantOutput(t, m, d3d9vm.Values{"COLOR0": {0.25, 0.25, 0.25, 0.25}}, "COLOR0", d3d9vm.Vec{want, want, want, want})
	}
}

func TestSamplerParameters(t *testing.T) {
	m := load(t, passStates(t, `
		sampler2D Given;
		float4 Mix(float2 at : TEXCOORD0, sampler2D own : register(s3), uniform sampler2D passed) : COLOR { return tex2D(own, at) + tex2D(passed, at); }`,
		"PixelShader = compile ps_2_0 Mix(Given);")[0].Objects[0])
	var got []string
	for _, c := range m.Shader.Table.Constants {
		got = append(got, fmt.Sprint(c.Name, " s", c.Index))
	}
	wantText(t, strings.Join(got, ", "), "$own s3, Given s0")
}

func TestAssemblyBlock(t *testing.T) {
	m := load(t, passStates(t, "#define OUT oPos", `VertexShader = decl { stream 0; } asm {
		vs.1.1
		dcl_position v0 ; it's a comment }
		add OUT, v0, v0
	};`)[0].Objects[0])
	wantOutput(t, m, d3d9vm.Values{"POSITION": {1, 2, 3, 4}}, "POSITION0", d3d9vm.Vec{2, 4, 6, 8})
}

func TestErrors(t *testing.T) {
	const shader = "float4 f(uniform float x) : COLOR { return x; }"
	for _, c := range [][3]string{
		{"", "CulMode = CW;", "no state 'CulMode'"},
		{"", "CullMode = Back;", "'Back' is neither a value of CullMode"},
		{"", "ZEnable[0] = true;", "takes no index"},
		{"", "ColorOp = Add;", "needs an index"},
		{"", "ColorOp[8] = Add;", "the highest is 7"},
		{"", "ColorOp[-1] = Add;", "cannot be the index"},
		{"", "FogStart = { 1, 2 };", "one number, not a list of 2"},
		{"", "WorldTransform[0] = 1;", "takes a matrix"},
		{"", "Texture[0] = <missing>;", "'missing' is not declared"},
		{"", "SetBlendState(0);", "takes (BlendState, AB_BlendFactor, AB_SampleMask), not 1"},
		{"", "SetRasterizerState(NULL);", "no state 'RasterizerState' in fx_2_0"},
		{"texture t;", "FogStart = <t>;", "one number, not 'texture'"},
		{"float x;", "PixelShader = <x>;", "takes a pixel shader"},
		{"int i;", "AlphaRef = (i & 3);", "bit"},
		{"PixelShader p[2];", "PixelShader = p[2];", "2"},
		{"static PixelShader p = p;", "PixelShader = p;", "name of a parameter"},
		{"stateblock b = stateblock_state { StateBlock = <b>; };", "StateBlock = <b>;", "includes itself"},
		{"sampler s = sampler_state { ZEnable = true; };", "", "not of a sampler"},
		{"sampler a; sampler b = a;", "", "must be a constant"},
		{"PixelShader p = { p };", "", "must be a constant"},
		{"texture list[2];", "", "no arrays of textures"},
		{"struct S { float x; sampler s; }; S s;", "", "more than numbers"},
		{"float x < texture t = NULL; >;", "", "numbers or strings"},
		{"technique T {}", "", "already a technique 'T'"},
		{"vertexfragment v = asm_fragment { vs_1_1\nmov oPos, c0\n};", "", "cannot choose the register 'c0'"},
		{"vertexfragment v = asm_fragment { vs_1_1\nmov oPos, c_x\n};", "", "'x', which is not declared"},
		{"", "PixelShader = asm { vs_1_1\nmov oPos, c0\n};", "a pixel shader is needed"},
		{shader, "VertexShader = compile ps_2_0 f(1);", "takes a vertex shader"},
		{shader, "PixelShader = compile ps_2_0 f();", "cannot take ()"},
		{shader, "PixelShader = compile ps_4_0 f(1);", "up to model 3"},
		{shader, "PixelShader = compile cs_5_0 f(1);", "takes a pixel shader"},
		{shader, "PixelShader = compile fx_2_0 f(1);", "no profile of an effect's shader"},
		{"Texture2D t; sampler s; float4 g() : COLOR { return t.Sample(s, 0); }", "PixelShader = compile ps_2_0 g();", "methods of textures"},
	} {
		d := compile.Error(t, hlslc.Options{Profile: "fx_2_0"}, withPass(c[0], c[1]))
		if !strings.Contains(d.Message, c[2]) || d.Line == 0 {
			t.Errorf("%s %s: got %v, want %q with its place", c[0], c[1], d, c[2])
		}
	}
	if d := compile.Error(t, hlslc.Options{Profile: "fx_2_0"}, "technique10 T {}"); !strings.Contains(d.Message, "needs a technique") {
		t.Errorf("got %v, want an error about the missing technique", d)
	}
}

func TestNestedStateBlocksAreBounded(t *testing.T) {
	source := "stateblock b0 = stateblock_state { ZEnable = true; };\n"
	for i := range 60 {
		source += fmt.Sprintf("stateblock b%d = stateblock_state { StateBlock = <b%d>; StateBlock = <b%[2]d>; };\n", i+1, i)
	}
	if d := compile.Error(t, hlslc.Options{Profile: "fx_2_0"}, withPass(source, "StateBlock = <b60>;")); !strings.Contains(d.Message, "limit") {
		t.Errorf("got %v, want the limit on states", d)
	}
}

func manyShaders(n int) []byte {
	source := []byte(`
		float4x4 Transform; float3 Directions[8], Colours[8];
		void Light(inout float4 at : POSITION, float3 normal : NORMAL, out float4 colour : COLOR, uniform int lights, uniform float ambient) {
			at = mul(at, Transform);
			colour = ambient;
			for (int i = 0; i < lights; i++)
				colour.rgb += Colours[i] * saturate(dot(normal, Directions[i]));
		}
		technique T {`)
	for i := range n {
		source = fmt.Appendf(source, "pass { VertexShader = compile vs_2_0 Light(%d, %d); }\n", i%8, i)
	}
	return append(source, '}')
}

func TestParallelShadersGiveTheSameBytes(t *testing.T) {
	source := string(manyShaders(24))
	first := compile.Code(t, "fx_2_0", source)
	for range 4 {
		if !bytes.Equal(first, compile.Code(t, "fx_2_0", source)) {
			t.Fatal("two compilations differ")
		}
	}
}

func BenchmarkEffect(b *testing.B) {
	options := hlslc.Options{Profile: "fx_2_0", Source: manyShaders(32)}
	b.ReportAllocs()
	for b.Loop() {
		if _, err := hlslc.Compile(b.Context(), options); err != nil {
			b.Fatal(err)
		}
	}
}
