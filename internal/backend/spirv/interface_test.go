package spirv

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
)

func expectWords(t *testing.T, got []string, want string) {
	t.Helper()
	slices.Sort(got)
	if !slices.Equal(got, slices.Sorted(strings.FieldsSeq(want))) {
		t.Errorf("got %s, want %s", strings.Join(got, " "), want)
	}
}

func TestBindings(t *testing.T) {
	const mixed = `
		Texture2D unused; float4 loose; SamplerState s;
		cbuffer Frame : register(b2) { float4 tint; };
		Texture2D a : register(t0), b : register(t1, space1), c : register(space1);
		[[vk::binding(5, 2)]] Texture2D d : register(t9);
		float4 main() : SV_Target { return loose + tint + a.Sample(s, 0) + b[(uint2)0] + c[(uint2)0] + d[(uint2)0]; }`
	const heaps = `
		RWStructuredBuffer<float4> fixed : register(u1);
		float4 main(uint i : I) : SV_Target {
			Texture2D t = ResourceDescriptorHeap[NonUniformResourceIndex(i)];
			SamplerState s = SamplerDescriptorHeap[1];
			RWStructuredBuffer<float4> b = ResourceDescriptorHeap[2];
			return t.Sample(s, 0) + b[b.IncrementCounter()] + fixed[0];
		}`
	shifts := []target.BindingShift{{Class: 't', Space: target.AllSpaces, Amount: 10}, {Class: 't', Space: 1, Amount: 20}, {Class: 's', Amount: 30}}
	for name, c := range map[string]struct {
		source string
		vulkan target.Vulkan
		want   string
	}{
		"default":    {mixed, target.Vulkan{}, "a=0.0 Frame=0.2 $Globals=0.3 s=0.4 b=1.1 c=1.0 d=2.5"},
		"shifts":     {mixed, target.Vulkan{Shifts: shifts}, "a=0.10 Frame=0.2 $Globals=0.1 s=0.3 b=1.21 c=1.0 d=2.5"},
		"auto shift": {mixed, target.Vulkan{Shifts: shifts, AutoShift: true}, "a=0.10 Frame=0.2 $Globals=0.0 s=0.30 b=1.21 c=1.20 d=2.5"},
		"globals":    {mixed, target.Vulkan{Globals: &target.Descriptor{Binding: 6, Set: 3}}, "a=0.0 Frame=0.2 $Globals=3.6 s=0.3 b=1.1 c=1.0 d=2.5"},
		"default set": {
			`Texture2D a : register(t1, space0), b : register(t1), c; float4 main() : SV_Target { return a.Load(0) + b.Load(0) + c.Load(0); }`,
			target.Vulkan{DefaultSet: 4},
			"a=0.1 b=4.1 c=4.0",
		},
		"registers": {
			`Texture2D t : register(t5), unused; SamplerState s : register(s5, space1); float4 main() : SV_Target { return t.Sample(s, 0); }`,
			target.Vulkan{Registers: []target.RegisterBinding{{Class: 't', Index: 5, Binding: 1, Set: 2}, {Class: 's', Index: 5, Space: 1, Binding: 3}}},
			"t=2.1 s=0.3",
		},
		"flattened": {
			`Texture2D grid[2][3] : register(t1), first, last[2]; float4 main() : SV_Target { return grid[1][1].Load(0) + first.Load(0) + last[1].Load(0); }`,
			target.Vulkan{FlattenArrays: true},
			"first=0.0 grid[1][1]=0.5 last[1]=0.8",
		},
		"preserved": {
			`struct S { float x; }; struct Pair { Texture2D t[2]; SamplerState s; };
			Texture2D used; cbuffer B { float b; }; tbuffer T { float t; }; float loose; RWByteAddressBuffer raw; ConstantBuffer<S> c;
			Pair pair; RWTexture3D<uint> grid[2][2]; [[vk::push_constant]] S pushed;
			float4 main() : SV_Target { return used.Load(0); }`,
			target.Vulkan{KeepBindings: true},
			"used=0.0 B=0.1 T=0.2 $Globals=0.3 raw=0.4 c=0.5 pair.t=0.6 pair.s=0.8 grid=0.9",
		},
		"a space for a stage": {
			`Texture2D t : register(vs, space1) : register(ps, space2); float4 main() : SV_Target { return t.Load(0); }`, target.Vulkan{}, "t=2.0",
		},
		"inside a buffer": {
			`cbuffer B { float4 x; Texture2D t; }; Texture2D u; float4 main() : SV_Target { return x + t.Load(0) + u.Load(0); }`,
			target.Vulkan{},
			"t=0.0 B=0.1 u=0.2",
		},
		"heaps": {heaps, target.Vulkan{}, `fixed=0.1 ResourceDescriptorHeap=0.0 ResourceDescriptorHeap=0.0
			SamplerDescriptorHeap=0.2 counter.var.ResourceDescriptorHeap=0.3`},
		"struct": {
			`
			struct Material { Texture2D maps[2]; float gloss; SamplerState s; };
			Material materials[2]; Texture2D grid[2][3], after;
			float4 main(uint i : I) : SV_Target { return materials[1].maps[i].Sample(materials[0].s, materials[1].gloss) + grid[i][2].Load(0) + after.Load(0); }`,
			target.Vulkan{},
			"materials[0].s=0.2 materials[1].maps=0.3 $Globals=0.6 grid=0.7 after=0.13",
		},
		"combined": {`
			[[vk::combinedImageSampler]] Texture2D t : register(t3); [[vk::combinedImageSampler]] SamplerState s : register(s3);
			float4 main() : SV_Target { return t.Sample(s, 0) + t.Load(0); }`, target.Vulkan{Shifts: shifts}, "t=0.13"},
	} {
		t.Run(name, func(t *testing.T) {
			var got []string
			for _, r := range (shader{source: c.source, profile: "ps_6_6", Vulkan: c.vulkan}).reflect(t).Resources {
				got = append(got, fmt.Sprintf("%s=%d.%d", r.Name, r.Set, r.Binding))
			}
			expectWords(t, got, c.want)
		})
	}
}

func TestOffsets(t *testing.T) {
	const source = `
		struct Inner { float3 v; };
		struct Outer { float a; float3 b; Inner c; float d; float2x3 e; int f[2]; float2 g; [[vk::offset(256)]] float h; double i; };
		ConstantBuffer<Outer> constants; StructuredBuffer<Outer> elements;
		float4 main() : SV_Target { return constants.a + elements[0].a; }`
	for layout, want := range map[target.BufferLayout][2]string{
		target.RelaxedLayout: {"[0 4 16 32 48 96 128 256 264]", "[0 4 16 32 40 64 72 256 264]"},
		target.GLLayout:      {"[0 16 32 48 64 112 144 256 264]", "[0 16 32 48 56 80 88 256 264]"},
		target.DXLayout:      {"[0 4 16 28 32 80 100 256 264]", "[0 4 16 28 32 56 64 256 264]"},
		target.ScalarLayout:  {"[0 4 16 28 32 56 64 256 264]", "[0 4 16 28 32 56 64 256 264]"},
	} {
		resources := shader{source: source, profile: "ps_6_0", Vulkan: target.Vulkan{Layout: layout}}.reflect(t).Resources
		for i, outer := range []*spirv.Type{resources[0].Type, resources[1].Type.Members[0].Type.Elem} {
			var offsets []int
			for _, m := range outer.Members {
				offsets = append(offsets, m.Offset)
			}
			if fmt.Sprint(offsets) != want[i] {
				t.Errorf("layout %d, %s: got %v, want %s", layout, resources[i].Name, offsets, want[i])
			}
		}
	}
}

func TestScalarLayoutPadsStructs(t *testing.T) {
	const source = `
		struct Inner { double a; int b; }; cbuffer B { Inner inner; float after; };
		float4 main() : SV_Target { return after; }`
	members := shader{source: source, profile: "ps_6_0", Vulkan: target.Vulkan{Layout: target.ScalarLayout}}.reflect(t).Resources[0].Type.Members
	if members[1].Offset != 16 {
		t.Errorf("the member after the struct is at %d, want 16", members[1].Offset)
	}
}

func TestLocations(t *testing.T) {
	for name, c := range map[string]struct {
		shader
		want string
	}{
		"in order": {shader{profile: "vs_6_0", source: `
			float2 main(float unused : A, float3x2 m : B, double3 wide : C, float last : D, out float4 p : SV_Position, out float o[2] : E) : F {
				p = m[0].x + wide.x + last; o[0] = o[1] = 0; return 0;
			}`}, "in.var.B0=1 in.var.C0=4 in.var.D0=6 out.var.F0=0 out.var.E0=1 Position"},
		"stated": {
			shader{profile: "ps_6_0", source: `
			void main([[vk::location(7)]] float a : A, out float4 c : SV_Target3, out float d : SV_DepthLessEqual,
				[[vk::location(0), vk::index(0)]] out float4 x : SV_Target0, [[vk::location(0), vk::index(1)]] out float4 y : SV_Target1) { c = x = y = d = a; }`},
			"in.var.A0=7 out.var.SV_Target3=3 out.var.SV_Target0=0 out.var.SV_Target1=0 FragDepth",
		},
		"built-in of another stage": {shader{profile: "ps_6_0", source: `
			float4 main([[vk::builtin("PointSize")]] float size : PSIZE, float a : A) : SV_Target { return a; }`}, "in.var.A0=0 out.var.SV_Target0=0"},
		"preserved": {shader{profile: "ps_6_0", Vulkan: target.Vulkan{KeepInputs: true}, source: `
			float4 main(float4 p : SV_Position, center float a : A) : SV_Target { return 0; }`}, "FragCoord in.var.A0=0 out.var.SV_Target0=0"},
		"alphabetical": {shader{profile: "ps_6_0", Vulkan: target.Vulkan{Alphabetical: true}, source: `
			float4 main(float z : Z, float a : A) : SV_Target { return z - a; }`}, "in.var.A0=0 in.var.Z0=1 out.var.SV_Target0=0"},
		"built-in": {
			shader{profile: "vs_6_8", Vulkan: target.Vulkan{ZeroInstance: true}, source: `
			[[vk::builtin("PointSize")]] float main([[vk::builtin("DrawIndex")]] int draw : D, uint instance : SV_InstanceID,
				out uint copy : SV_InstanceID, out uint layer : SV_RenderTargetArrayIndex) : PSIZE { copy = layer = instance; return draw; }`},
			"DrawIndex InstanceIndex BaseInstance PointSize Layer out.var.SV_InstanceID0=0",
		},
	} {
		t.Run(name, func(t *testing.T) {
			var got []string
			entry := c.reflect(t).Entries[0]
			for _, v := range slices.Concat(entry.Inputs, entry.Outputs) {
				if v.BuiltIn != "" {
					got = append(got, v.BuiltIn)
				} else {
					got = append(got, fmt.Sprintf("%s=%d", v.Name, v.Location))
				}
			}
			expectWords(t, got, c.want)
		})
	}
}

func TestErrors(t *testing.T) {
	const pixel = "float4 main(float2 uv : TEXCOORD) : SV_Target "
	for _, c := range []struct{ profile, source, want string }{
		{"ps_6_0", pixel + "{ return WaveActiveSum(uv.x); }", "WaveActiveSum needs -fspv-target-env=vulkan1.1"},
		{"lib_6_3", `[shader("raygeneration")] void f() {}`, "ray tracing needs -fspv-target-env=vulkan1.2"},
		{"ps_6_0", pixel + "{ return GetRenderTargetSampleCount(); }", "samples of its render target"},
		{"ps_6_0", "Texture2D t; SamplerComparisonState s;" + pixel + "{ return t.GatherCmpBlue(s, uv, 0); }", "only from the red channel"},
		{"ps_6_0", `[[vk::image_format("rgb9")]] RWTexture2D<float4> t;` + pixel + "{ return t[uv]; }", `unknown image format "rgb9"`},
		{"ps_6_0", "cbuffer B { float a[2] : packoffset(c0); float b : packoffset(c1.y); };" + pixel + "{ return b; }", "'b' at offset 20 overlaps 'a'"},
		{"ps_6_0", "float4 main([[vk::location(1)]] float a : A, [[vk::location(1)]] float b : B) : SV_Target { return a + b; }", "both take location 1"},
		{"ps_6_0", `float4 main([[vk::builtin("Colour")]] float a : A) : SV_Target { return a; }`, `"Colour"`},
		{"ps_6_0", "StructuredBuffer<float4> b;" + pixel + "{ uint s; float4 x = b.Load(0, s); return x + CheckAccessFullyMapped(s); }", "has no status"},
		{"ps_6_0", `float4 main([[vk::builtin("PointSize")]] float a : A) : SV_Target { return a; }`, "cannot use the built-in PointSize"},
		{"ps_3_0", "float4 main(float4 a : TANGENT5) : COLOR { return a; }", "TANGENT5"},
	} {
		if module, errors := (shader{source: c.source, profile: c.profile}).try(t); module != nil || !strings.Contains(errors, c.want) {
			t.Errorf("%s\ngot %q, want an error with %q", c.source, errors, c.want)
		}
	}
}

func TestBindingOptionsRefuse(t *testing.T) {
	const source = `Texture2D t[2] : register(t3); float4 main(uint i : I) : SV_Target { return t[i].Load(0); }`
	for want, options := range map[string]target.Vulkan{
		"needs -fvk-bind-register t3 0": {Registers: []target.RegisterBinding{{Class: 't'}}},
		"needs a constant index":        {FlattenArrays: true},
	} {
		if module, errors := (shader{source: source, profile: "ps_6_0", Vulkan: options}).try(t); module != nil || !strings.Contains(errors, want) {
			t.Errorf("got %q, want an error with %q", errors, want)
		}
	}
}
