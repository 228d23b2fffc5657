package effect_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

func decode4(t *testing.T, profile, source string) *fx4.Effect {
	t.Helper()
	effect, err := fx4.Decode(compile.Code(t, profile, source))
	if err != nil {
		t.Fatal(err)
	}
	return effect
}

var (
	assemblyBlock = regexp.MustCompile(`(?ms)(asm|expression) \{$.*?^ *\}(\]?[;,)]|$)`)
	offsetComment = regexp.MustCompile(`// offset (\d+), size \d+`)
)

// outline returns an effect's listing on one line, without its version and its assembly.
func outline(t *testing.T, options hlslc.Options, source string) string {
	t.Helper()
	_, text, _ := strings.Cut(compile.Listing(t, compile.With(t, options, source).Code), "\n")
	text = regexp.MustCompile(`(?m)^ *//.*\n`).ReplaceAllString(text, "")
	text = offsetComment.ReplaceAllString(assemblyBlock.ReplaceAllString(text, "$1$2"), "@$1")
	return strings.Join(strings.Fields(text), " ")
}

func TestDeclarationsOfDirect3D10(t *testing.T) {
	for _, c := range [][3]string{
		{
			"fx_4_0", "float a = 1; float3 b : B < int n = 2; string s = \"x\"; >; half2 c[2][2]; static float hidden;",
			`cbuffer $Globals { float a = 1; @0 float3 b : B < int n = 2; String s = "x"; >; @4 float2 c[4]; @16 }`,
		},
		{
			"fx_4_0", "float a; float4 b : register(c2); row_major int1x2 m = { 1, -2 };",
			"cbuffer $Globals { float a; @48 float4 b : packoffset(c2.x); @32 row_major int1x2 m = { 1, -2 }; @52 }",
		},
		{
			"fx_4_1", "cbuffer Empty {} tbuffer T : register(t3) < bool b = true; > { uint x : packoffset(c1.y); }",
			"tbuffer T : register(t3) < bool b = true; > { uint x : packoffset(c1.y); @20 }",
		},
		{"fx_5_0", "single cbuffer C { float x; }", "single cbuffer C { float x; @0 }"},
		{"fx_4_0", "RWBuffer<float> later; HullShader h; Texture2D t[2]; texture old;", "Texture2D t[2]; texture old;"},
		{"fx_5_0", "RWBuffer<float> b; HullShader h;", "RWBuffer b; HullShader h = NULL;"},
		{"fx_4_0", "technique A {} technique10 B {} technique11 C {} fxgroup G { technique10 D {} }", "technique10 B {}"},
		{
			"fx_5_0", "technique A {} technique10 B {} fxgroup G < int n = 1; > { technique11 B {} } technique11 C {}",
			"technique11 B {} technique11 C {} fxgroup G < int n = 1; > { technique11 B {} }",
		},
	} {
		wantText(t, outline(t, hlslc.Options{Profile: c[0]}, c[1]), c[2])
	}
}

func TestStateObjects(t *testing.T) {
	const parameters = "float f; int i; uint u; bool b; float4 colours[2]; Texture2D maps[2];"
	for _, c := range [][3]string{
		{"fx_4_0", "RasterizerState s { cullmode = none; DepthBias = -3; CullMode = Front; };", "DepthBias = -3; CullMode = FRONT;"},
		{"fx_4_0", "RasterizerState s { FillMode = u; DepthBias = f; ScissorEnable = b; };", "FillMode = u; DepthBias = expression; ScissorEnable = b;"},
		{"fx_4_0", "RasterizerState s { CullMode = b ? Back : None; };", "CullMode = expression;"},
		{"fx_4_0", "SamplerState s { BorderColor = colours[1]; Texture = maps[1]; };", "BorderColor = colours+16; Texture = maps[1];"},
		{"fx_4_0", "SamplerState s { BorderColor = colours[u]; MinLOD = f; };", "BorderColor = colours[u]; MinLOD = f;"},
		{"fx_4_0", "SamplerState s { BorderColor = colours[i]; };", "BorderColor = colours[expression];"},
		{"fx_5_0", "SamplerState s { BorderColor = colours[i]; };", "BorderColor = colours[i];"},
		{"fx_5_0", "SamplerComparisonState s { BorderColor = { 1, 0, 0.5, 1 }; };", "BorderColor = { 1, 0, 0.5, 1 };"},
		{"fx_4_0", "BlendState s { SrcBlend = Src_Alpha; BlendEnable[7] = true; };", "SrcBlend[0] = SRC_ALPHA; BlendEnable[7] = TRUE;"},
		{
			"fx_4_1", "BlendState s { BlendOp = Min; BlendOp[1] = Max; };",
			"BlendOp[0] = MIN; BlendOp[2] = MIN; BlendOp[3] = MIN; BlendOp[4] = MIN; " +
				"BlendOp[5] = MIN; BlendOp[6] = MIN; BlendOp[7] = MIN; BlendOp[1] = MAX;",
		},
	} {
		_, got, _ := strings.Cut(outline(t, hlslc.Options{Profile: c[0]}, parameters+c[1]), " s { ")
		wantText(t, got, c[2]+" };")
	}
}

const stages = `
	float4 Place(float4 p : POSITION, uniform float scale) : SV_Position { return p * scale; }
	float4 Paint() : SV_Target { return 1; }
	[numthreads(1, 1, 1)] void Count() {}
	VertexShader placing[2] = { CompileShader(vs_4_0, Place(1)), NULL };
	BlendState blend; RenderTargetView targets[2]; DepthStencilView depth; uint choice;`

func TestPassesOfDirect3D10(t *testing.T) {
	for _, c := range [][2]string{
		{"SetVertexShader(placing[choice]); SetGeometryShader(NULL);", "VertexShader = placing[choice]; GeometryShader = NULL;"},
		{"PixelShader = compile ps_5_0 Paint(); SetComputeShader(CompileShader(cs_4_0, Count()));", "PixelShader = asm; ComputeShader = asm;"},
		{
			"SetBlendState(blend, float4(0, 0, 0, 1), 0xffffffff); SetDepthStencilState(0, choice);",
			"AB_BlendFactor = { 0, 0, 0, 1 }; AB_SampleMask = 4294967295; BlendState = blend; " +
				"DS_StencilRef = choice; DepthStencilState = NULL;",
		},
		{
			"OMSetRenderTargets(targets[1], NULL, depth);",
			"RenderTargetView[1] = NULL; DepthStencilView[0] = depth; RenderTargetView[0] = targets[1];",
		},
		{
			`SetGeometryShader(ConstructGSWithSO(placing[0], "0:SV_Position.xyz; 1:SV_Position.w"));`,
			`GeometryShader = ConstructGSWithSO(asm, "0:SV_Position.xyz; 1:SV_Position.w");`,
		},
		{
			`SetGeometryShader(ConstructGSWithSO(CompileShader(vs_5_0, Place(2)), "SV_Position", NULL, NULL, NULL, -1));`,
			`GeometryShader = ConstructGSWithSO(asm, "SV_Position", NULL, NULL, NULL, -1);`,
		},
	} {
		source := stages + "technique11 T { pass { " + c[0] + " } }"
		_, got, _ := strings.Cut(outline(t, hlslc.Options{Profile: "fx_5_0"}, source), "pass { ")
		wantText(t, got, c[1]+" } }")
	}
}

func TestChildEffect(t *testing.T) {
	const source = `shared cbuffer Frame { float time = 1; } shared SamplerState s { MaxLOD = 2; }; Texture2D own;`
	wantText(t, outline(t, hlslc.Options{Profile: "fx_4_0", ChildEffect: true}, source),
		"Texture2D own; shared cbuffer Frame { float time; @0 } shared SamplerState s;")
	wantText(t, outline(t, hlslc.Options{Profile: "fx_4_0"}, source),
		"cbuffer Frame { float time = 1; @0 } SamplerState s { MaxLOD = 2; }; Texture2D own;")
}

func TestCompatibilityLeavesOutOldSamplerStates(t *testing.T) {
	const source = "texture t; sampler s = sampler_state { Texture = <t>; MinFilter = Linear; AddressU = Clamp; };"
	wantText(t, outline(t, hlslc.Options{Profile: "fx_4_0", BackwardsCompatible: true}, source),
		"texture t; SamplerState s { Texture = t; AddressU = CLAMP; };")
}

// The loader fills a buffer by the effect's offsets, and a shader reads it by its own.
func TestOffsetsAgreeWithShaders(t *testing.T) {
	effect := decode4(t, "fx_5_0", `
		struct Base { float a; }; struct Derived : Base { float2 b; float3 c; };
		float first; float2 placed : register(c3); Derived list[2]; float after; float4x3 m; bool last;
		cbuffer Packed { float3 high : packoffset(c1.y); float low : packoffset(c0.z); }
		float4 Sum() : SV_Target { return first + placed.y + list[1].c.z + after + m[3][2] + last + high.x + low; }
		PixelShader sum = CompileShader(ps_5_0, Sum());`)
	shader, err := dxbc.Decode(effect.Objects[0].Shaders[0].Code)
	if err != nil {
		t.Fatal(err)
	}
	inShader := map[string]string{}
	for _, b := range shader.Reflection.Buffers {
		for _, v := range b.Variables {
			inShader[v.Name] = fmt.Sprint(b.Name, b.Size, v.Offset, v.Size)
		}
	}
	for _, b := range effect.Buffers {
		for _, v := range b.Members {
			wantText(t, fmt.Sprint(b.Name, b.Size, v.Offset, v.Type.Size), inShader[v.Name])
		}
	}
}

const classes = `
	interface Light { float level(); };
	class Lamp : Light { float power; float level() { return power; } };
	struct Other { float x; };
	Lamp lamp, lamps[2]; Other other;
	float4 Lit(Light light) : SV_Target { return light.level(); }`

func TestInterfaceVariables(t *testing.T) {
	source := classes + "Light open, chosen[2] = { lamp, lamps[1] };"
	_, got, _ := strings.Cut(outline(t, hlslc.Options{Profile: "fx_5_0"}, source), "} ")
	wantText(t, got, "Light open; Light chosen[2] = { lamp, lamps[1] };")
}

func TestBoundInterfaces(t *testing.T) {
	for _, instance := range []string{"lamp", "lamps[1]"} {
		source := classes + "PixelShader lit = BindInterfaces(CompileShader(ps_5_0, Lit()), " + instance + ");"
		_, got, _ := strings.Cut(outline(t, hlslc.Options{Profile: "fx_5_0"}, source), "} ")
		wantText(t, got, "PixelShader lit = BindInterfaces(asm, "+instance+");")
	}
}

func TestErrorsOfDirect3D10(t *testing.T) {
	pass := func(states string) string { return stages + "technique10 T { pass { " + states + " } }" }
	bound := func(shader string) string {
		return classes + "technique11 { pass { SetPixelShader(" + shader + "); } }"
	}
	for _, c := range [][3]string{
		{"fx_4_0", "RasterizerState s { DepthEnable = true; };", "state of a DepthStencilState, not of a RasterizerState"},
		{"fx_4_0", "RasterizerState s { CullMode = CW; };", "'CW' is neither a value of CullMode"},
		{"fx_4_0", "BlendState s { SrcBlend[1] = One; };", "takes no index"},
		{"fx_5_0", "BlendState s { BlendEnable = true; };", "needs an index"},
		{"fx_5_0", "SamplerState s { BorderColor = 1; };", "four numbers"},
		{"fx_5_0", "SamplerState s { MinFilter = Linear; };", "state of Direct3D 9"},
		{"fx_5_0", "Texture2D t[2]; uint i; SamplerState s { Texture = t[i]; };", "constant index"},
		{"fx_5_0", "uint i; SamplerState s { MinLOD = countbits(i); };", "limited to arithmetic"},
		{"fx_5_0", "double d;", "has no type 'double'"},
		{"fx_5_0", "Texture2D t[2][2];", "several dimensions"},
		{"fx_4_0", "shared float x;", "shared cbuffer"},
		{"fx_4_0", "struct Empty {}; Empty e;", "without members"},
		{"fx_4_0", stages + "float x : register(vs, c1);", "cannot name a profile"},
		{"fx_4_0", "technique10 T { pass P {} pass P {} }", "already a pass 'P'"},
		{"fx_4_0", pass("ZEnable = true;"), "no state 'ZEnable' in fx_4_0"},
		{"fx_4_0", pass("SetHullShader(NULL);"), "needs fx_5_0"},
		{"fx_4_0", pass("SetTexture(NULL);"), "no function that sets a state"},
		{"fx_4_0", pass("SetRasterizerState(blend);"), "takes a RasterizerState, not 'BlendState'"},
		{"fx_4_0", pass("SetPixelShader(CompileShader(ps_4_1, Paint()));"), "of model 4.0, not ps_4_1"},
		{"fx_4_0", stages + "PixelShader p = compile ps_5_0 Paint(); technique10 { pass { SetPixelShader(p); } }", "not ps_5_0"},
		{"fx_4_0", pass("SetGeometryShader(placing[0]);"), "takes a geometry shader"},
		{"fx_4_0", pass(`SetGeometryShader(ConstructGSWithSO(placing[1], "A"));`), "one compiled shader"},
		{"fx_4_0", pass(`SetGeometryShader(ConstructGSWithSO(placing[0], "A.xz"));`), "neighbouring components"},
		{"fx_4_0", pass(`SetGeometryShader(ConstructGSWithSO(placing[0], "4:A"));`), "buffers 0 to 3"},
		{"fx_4_1", pass(`SetGeometryShader(ConstructGSWithSO(placing[0], "A", "B", NULL, NULL, 0));`), "need fx_5_0"},
		{"fx_5_0", bound("CompileShader(ps_5_0, Lit())"), "must give it to BindInterfaces"},
		{"fx_5_0", bound("BindInterfaces(CompileShader(ps_5_0, Lit()), lamp, lamp)"), "1 interfaces to bind, not 2"},
		{"fx_5_0", bound("BindInterfaces(CompileShader(ps_5_0, Lit()), other)"), "cannot be bound to a 'Other'"},
	} {
		d := compile.Error(t, hlslc.Options{Profile: c[0]}, c[1])
		if !strings.Contains(d.Message, c[2]) || d.Line == 0 {
			t.Errorf("%s: got %v, want %q with its place", c[1], d, c[2])
		}
	}
}

func TestReflectionOfDirect3D10(t *testing.T) {
	code := compile.Code(t, "fx_5_0", stages+`
		cbuffer Frame : register(b1) < string note = "each frame"; > { float2 size = { 4, 3 }; }
		DepthStencilState flat { DepthFunc = Less_Equal; };
		fxgroup G { technique11 T { pass P {
			SetGeometryShader(ConstructGSWithSO(placing[0], "SV_Position"));
			SetVertexShader(placing[choice]);
		} } }`)
	result, err := hlslc.Reflect(t.Context(), hlslc.Options{Source: code})
	if err != nil {
		t.Fatal(err)
	}
	r := result.Reflection
	frame, flat := r.Resources[1], r.Constants[len(r.Constants)-1]
	technique := r.Techniques[0]
	streaming, chosen := technique.Passes[0].States[0].Shader, technique.Passes[0].States[1]
	wantText(t, fmt.Sprintln(r.Profile, frame.Register, frame.Annotations[0].Strings, frame.Members[0].Default),
		"fx_5_0 b1 [each frame] [4 3]\n")
	wantText(t, fmt.Sprintln(flat.States[0][0].Word, technique.Group, streaming.Profile, streaming.StreamOutput),
		"LESS_EQUAL G vs_4_0 [SV_Position]\n")
	wantText(t, fmt.Sprintln(chosen.Parameter, chosen.Reads), "placing [choice]\n")
}
