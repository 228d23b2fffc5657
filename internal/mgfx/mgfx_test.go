package mgfx_test

import (
	"bytes"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

const openGL, directX = "mgfx_opengl", "mgfx_directx_11"

// prelude lets one source serve both profiles.
const prelude = `#if OPENGL && GLSL && MGFX
#define PS(f) PixelShader = compile ps_3_0 f()
#elif SM4 && HLSL && MGFX
#define PS(f) PixelShader = compile ps_4_0 f()
#endif
#define DRAW(value) float4 main(float2 uv : TEXCOORD) : COLOR { return value; } technique T { pass { PS(main); } }
float4 plain() : COLOR { return 1; }
#line 1
`

func compileWith(t *testing.T, options hlslc.Options) *format.Effect {
	t.Helper()
	result, err := hlslc.Compile(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	e, err := format.Decode(result.Code)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func compile(t *testing.T, profile, source string) *format.Effect {
	t.Helper()
	return compileWith(t, hlslc.Options{Profile: profile, Source: []byte(prelude + source)})
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func names(e *format.Effect) (list []string) {
	for _, p := range e.Parameters {
		list = append(list, p.Name)
	}
	return list
}

func TestTechniquesShareShadersAndDropEmptyPasses(t *testing.T) {
	e := compile(t, openGL, `
		float4 vertex(float4 p : POSITION) : POSITION { return p; }
		technique Empty { pass { ZEnable = false; } }
		technique11 Later { pass { PS(plain); } }
		technique { pass First { VertexShader = compile vs_3_0 vertex(); PS(plain); } pass { PS(plain); } }`)
	want := []format.Pass{{Name: "First", VertexShader: 1}, {VertexShader: format.NoShader}}
	equal(t, "techniques", e.Techniques, []format.Technique{{Passes: want}})
}

func TestRenderStates(t *testing.T) {
	passWith := func(states string) format.Pass {
		return compile(t, directX, "float Alpha; technique T { pass { PS(plain); "+states+" } }").Techniques[0].Passes[0]
	}
	// The factors of the colour and of alpha, each as source and destination.
	for states, want := range map[string][4]uint8{
		"AlphaBlendEnable = TRUE;":                           {0, 5, 0, 5},
		"AlphaBlendEnable = 1; SrcBlend = SrcAlpha;":         {4, 5, 4, 5},
		"SrcBlend = SrcAlpha; AlphaBlendEnable = true;":      {4, 1, 4, 1},
		"SrcBlend = DestColor; destblend = INVSRCCOLOR;":     {6, 3, 8, 5},
		"DestBlend = SrcAlphaSat; AlphaBlendEnable = false;": {0, 1, 0, 1},
	} {
		b := passWith(states).Blend
		equal(t, states, [4]uint8{b.ColorSource, b.ColorDestination, b.AlphaSource, b.AlphaDestination}, want)
	}
	for value, want := range map[string]uint8{"Red | Alpha": 9, "Alpha": 8, "None": 0, "true": 15, "1": 15, "0": 0} {
		equal(t, value, passWith("ColorWriteEnable = "+value+";").Blend.WriteChannels, [4]uint8{want, 15, 15, 15})
	}

	p := passWith(`ZWriteEnable = false; ZFunc = Greater; StencilEnable = true; StencilFunc = NotEqual;
		StencilFail = Zero; StencilZFail = Invert; StencilPass = IncrSat; StencilRef = 3.7; StencilMask = 0xFFFFFFFF;
		CullMode = CW; FillMode = WireFrame; DepthBias = -0.5; ScissorTestEnable = true;`)
	equal(t, "blend", p.Blend, nil)
	equal(t, "depth", *p.DepthStencil, format.DepthStencilState{
		DepthEnable: true, DepthFunction: 6, StencilEnable: true, StencilFunction: 7,
		StencilFail: 1, StencilDepthFail: 7, StencilPass: 5,
		StencilReference: 3, StencilMask: -1, StencilWriteMask: math.MaxInt32,
	})
	equal(t, "rasterizer", *p.Rasterizer,
		format.RasterizerState{CullMode: 1, FillMode: 1, DepthBias: -0.5, MultiSample: true, ScissorTest: true})
}

func TestSamplerStates(t *testing.T) {
	with := func(change func(*format.SamplerState)) *format.SamplerState {
		state := format.NewSamplerState()
		change(state)
		return state
	}
	type state = format.SamplerState
	for states, want := range map[string]*state{
		"":                                     nil,
		"Filter = Point;":                      with(func(s *state) { s.Filter = format.Point }),
		"MagFilter = Point;":                   with(func(s *state) { s.Filter = format.MinLinearMagPointMipLinear }),
		"MinFilter = Anisotropic; MaxLod = 2;": with(func(s *state) { s.Filter, s.MaxMipLevel = format.Anisotropic, 2 }),
		"MipFilter = None;":                    with(func(s *state) { s.Filter, s.LodBias = format.LinearMipPoint, -16 }),
		"AddressU = Clamp; AddressW = Border;": with(func(s *state) { s.AddressU, s.AddressW = 1, 3 }),
		"BorderColor = 0x000102;":              with(func(s *state) { s.BorderColor = [4]uint8{0, 1, 2, 255} }),
		"BorderColor = CLEAR;":                 with(func(s *state) { s.BorderColor = [4]uint8{0, 0, 1, 2} }),
	} {
		for _, profile := range []string{openGL, directX} {
			e := compile(t, profile, "#define CLEAR 0x00000102\n"+
				"sampler2D s : register(s2) = sampler_state { Texture = (Image); "+states+" }; DRAW(tex2D(s, uv))")
			sampler := e.Shaders[0].Samplers[0]
			equal(t, profile+" "+states, sampler.State, want)
			equal(t, "slot", sampler.SamplerSlot, 2)
			equal(t, "parameters", e.Parameters, []format.Parameter{{Class: format.Object, Type: format.Texture2D, Name: "Image"}})
		}
	}
}

func TestTextureWithItsOwnSampler(t *testing.T) {
	const source = `
		Texture2D Image : register(t3);
		SamplerState Unused { Texture = <Image>; AddressU = Mirror; };
		SamplerState Used : register(s1) { Texture = <Image>; AddressU = Clamp; };
		DRAW(Image.Sample(Used, uv))`
	equal(t, "OpenGL", names(compile(t, openGL, source)), []string{"Used+Image"})
	e := compile(t, directX, source)
	equal(t, "DirectX", names(e), []string{"Image"})
	s := e.Shaders[0].Samplers[0]
	equal(t, "slots and addressing", []uint8{s.TextureSlot, s.SamplerSlot, s.State.AddressU}, []uint8{3, 1, 1})
}

func TestDefaults(t *testing.T) {
	const source = `
		int Count = -3;
		bool On = true;
		float2x3 Matrix = { 1, 2, 3, 4, 5, 6 };
		float2 Pairs[2] = { 7, 8, 9, 10 };
		DRAW(Count + On + Matrix._23 + Pairs[1].y)`
	for profile, want := range map[string][][]uint32{
		openGL:  {dxbcvm.Words(-3), dxbcvm.Words(1)},
		directX: {{math.MaxUint32 - 2}, {1}},
	} {
		e := compile(t, profile, source)
		named := func(name string) format.Parameter { return e.Parameters[slices.Index(names(e), name)] }
		equal(t, profile, [][]uint32{named("Count").Value, named("On").Value}, want)
		equal(t, profile, named("Matrix").Value, dxbcvm.Words(1, 4, 2, 5, 3, 6))
		equal(t, profile, named("Pairs").Elements[1].Value, dxbcvm.Words(9, 10))
	}
}

func TestArrayHasRoomForWholeParameters(t *testing.T) {
	e := compile(t, openGL, `
		float4x4 Shared, Narrow;
		float4 Unused, Partly[3];
		float4 first() : COLOR { return Shared._11 + Narrow._11 + Partly[0]; }
		float4 second() : COLOR { return Shared._14; }
		technique T { pass { PS(first); } pass { PS(second); } }`)
	equal(t, "parameters", names(e), []string{"Partly", "Shared", "Narrow"})
	equal(t, "buffer", e.Buffers[0], format.Buffer{Name: "ps_uniforms_vec4", Size: 144, Members: []format.Member{
		{Parameter: 0, Offset: 0}, {Parameter: 1, Offset: 48}, {Parameter: 2, Offset: 112},
	}})
}

func TestDirectXShaderFindsItsBuffers(t *testing.T) {
	e := compile(t, directX, `
		struct Light { float4 colour; };
		cbuffer Late : register(b2) { float Scale; float3 Offset; Light Unused; float4x3 Turn; };
		float4 Tint;
		DRAW(float4(Offset + Turn[3], Scale) * Tint)`)
	m, err := dxbcvm.Load(e.Shaders[0].Code)
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "reflection", m.Shader.Reflection, nil)
	var s scene
	for slot, index := range e.Shaders[0].Buffers {
		buffer := new(dxbcvm.Resource)
		for _, register := range s.buffer(e, e.Buffers[index]) {
			buffer.Words = append(buffer.Words, dxbcvm.Words(register[:]...)...)
		}
		m.Resources[dxbcvm.Slot{File: dxbc.ConstantBuffer, Register: uint32(slot)}] = buffer
	}
	result, err := m.Run(nil)
	if err != nil {
		t.Fatal(err)
	}
	value := func(name string, row, column int) float32 { return s.uniform(name, format.Float, 0, row, column) }
	want := vec{3: value("Scale", 0, 0) * value("Tint", 0, 3)}
	for i := range 3 {
		want[i] = (value("Offset", 0, i) + value("Turn", 3, i)) * value("Tint", 0, i)
	}
	equal(t, "colour", result.Outputs["SV_TARGET0"].Floats(), want)
}

func TestMessages(t *testing.T) {
	inPass := func(state string) string { return "technique T { pass { PS(plain);\n" + state + " } }" }
	for _, c := range []struct{ profile, source, want string }{
		{openGL, "", "0: a MonoGame effect needs a technique"},
		{openGL, inPass("PixelShader = compile ps_4_0 plain();"), "2: an effect for OpenGL holds shaders up to model 3"},
		{directX, inPass("PixelShader = compile ps_3_0 plain();"), "2: an effect for DirectX_11 holds shaders from"},
		{openGL, inPass("VertexShader = compile ps_3_0 plain();"), "2: in a MonoGame effect, 'VertexShader' takes a vertex"},
		{openGL, inPass("AlphaTestEnable = true;"), "2: a pass of a MonoGame effect has no state 'AlphaTestEnable'"},
		{openGL, inPass("CullMode = Back;"), "2: in a MonoGame effect, 'CullMode' takes one of None, CW, CCW"},
		{openGL, "int n; " + inPass("StencilRef = n;"), "2: in a MonoGame effect, 'StencilRef' takes a number"},
		{openGL, inPass("ZEnable[1] = true;"), "2: 'ZEnable' takes no index"},
		{openGL, "sampler s {\nBorderColor = 255; }; DRAW(1)", "2: in a MonoGame effect, 'BorderColor' takes a colour"},
		{openGL, "struct S { float x; };\nS s; DRAW(s.x)", "2: MonoGame cannot set 's', which is a struct"},
		{directX, "\nrow_major float4x4 m; DRAW(m[0])", "2: MonoGame cannot set 'm', which is a row_major"},
		{directX, "\nBuffer<float4> b; DRAW(b[0])", "2: MonoGame cannot bind 'b'"},
		{directX, "float4 a[3000];\nDRAW(a[7])", "2: this shader has a buffer of 48000 bytes"},
		{openGL, "int n;\nDRAW(n ^ 5)", "2: ps_3_0 has no operations on bits"},
		{openGL, "float x; sampler s { Texture = <x>; };\nDRAW(tex2D(s, x))", "2: a sampler of this shader names 'x'"},
		{
			openGL, `float4 v() : POSITION { return 1; }
			float4 p(float4 n : NORMAL) : COLOR { return n; }
			technique T { pass { VertexShader = compile vs_3_0 v(); PS(p); } }`,
			"2: 'p' reads NORMAL0, which 'v' does not write",
		},
	} {
		result, _ := hlslc.Compile(t.Context(), hlslc.Options{Profile: c.profile, Source: []byte(prelude + c.source)})
		if !slices.ContainsFunc(result.Diagnostics, func(d hlslc.Diagnostic) bool {
			return strings.HasPrefix(fmt.Sprint(d.Line, ": ", d.Message), c.want)
		}) {
			t.Errorf("%s\n got %v\nwant %s", c.source, result.Diagnostics, c.want)
		}
	}
}

func TestFilesOfBothVersions(t *testing.T) {
	source := []byte(prelude + `
		float3 Values[2];
		sampler s { Filter = Point; };
		float4 main() : COLOR { return tex2D(s, Values[1].xy); }
		technique T { pass { PS(main); ZEnable = false; CullMode = None; SrcBlend = Zero; } }`)
	for version, entry := range map[int]string{0: "", 10: "", 11: "main"} {
		options := hlslc.Options{Profile: openGL, Source: source, MonoGame: hlslc.MonoGameOptions{Version: version, XNB: true}}
		result, err := hlslc.Compile(t.Context(), options)
		if err != nil {
			t.Fatal(err)
		}
		e := compileWith(t, options)
		equal(t, "version", int(e.Version), max(version, 10))
		equal(t, "entry point", e.Shaders[0].Entry, entry)
		if again, err := e.Encode(); err != nil || !bytes.Equal(format.XNB(again, e.Profile), result.Code) {
			t.Errorf("version %d is not written as it was read: %v", version, err)
		}
		for length := range result.Code {
			if _, err := format.Decode(result.Code[:length]); err == nil {
				t.Errorf("the first %d bytes pass for a file", length)
			}
		}
	}
}
