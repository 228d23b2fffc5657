package spirv

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

// cover is a clockwise triangle over the whole target. Its second attribute runs from 0 to 1 across that.
var cover = [][][4]float32{
	{{-1, -1, 0.5, 1}, {0, 0, 0, 1}},
	{{3, -1, 0.5, 1}, {2, 0, 0, 1}},
	{{-1, 3, 0.5, 1}, {0, 2, 0, 1}},
}

// draw renders cover to two pixels by two that start at -1. Each profile's entry point is named as its stage, as in "ps".
func draw(t *testing.T, s shader, profiles string, resources ...*vulkan.Resource) *vulkan.Resource {
	t.Helper()
	pixels := &vulkan.Resource{Format: vulkan.RGBA32Float, Width: 2, Height: 2, Data: bytesOf(slices.Repeat([]float32{-1}, 16)...)}
	job := &vulkan.Job{Vertices: cover, Resources: resources, Targets: []*vulkan.Resource{pixels}}
	for s.profile = range strings.FieldsSeq(profiles) {
		s.entry = s.profile[:2]
		if s.entry == "hs" {
			job.PatchSize = len(cover)
		}
		job.Shaders = append(job.Shaders, s.compile(t))
	}
	vulkan.Run(t, job)
	return pixels
}

const passThrough = `
	struct Vertex { float4 position : SV_Position; float2 uv : TEXCOORD; };
	Vertex vs(float4 position : POSITION, float2 uv : TEXCOORD) { Vertex v = { position, uv }; return v; }`

func TestPixelInputsAndDiscard(t *testing.T) {
	const source = passThrough + `
		float4 ps(Vertex v, uint front : SV_IsFrontFace) : SV_Target {
			float slope = ddx(v.uv.x);
			if (all(v.uv > 0.5)) discard;
			return float4(v.position.x, v.uv.y, slope, front);
		}`
	for minor := range 4 {
		pixels := draw(t, shader{source: source, Vulkan: target.Vulkan{Minor: minor}}, "vs_6_0 ps_6_0")
		expect[float32](t, pixels, 0.5, 0.25, 0.5, 1, 1.5, 0.25, 0.5, 1, 0.5, 0.75, 0.5, 1, -1, -1, -1, -1)
	}
}

func TestDiscardedPixelsStillHelpGradients(t *testing.T) {
	const start = passThrough + `RWStructuredBuffer<float> seen; float4 ps(Vertex v) : SV_Target { clip(0.5 - v.uv.x);`
	for _, c := range []struct {
		rest, instruction string
		seen              float32
	}{
		{"return ddx(v.uv.x * v.uv.x); }", "OpKill", 0},
		{"seen[v.position.x] = 1; return ddx(v.uv.x * v.uv.x); }", "OpDemoteToHelperInvocation", 1},
	} {
		seen := storage(0, make([]byte, 8))
		expect[float32](t, draw(t, shader{source: start + c.rest}, "vs_6_0 ps_6_0", seen), 0.5, 0.5, 0.5, 0.5, -1)
		expect(t, seen, c.seen, 0)
		if listing := (shader{source: start + c.rest, profile: "ps_6_0", entry: "ps"}).decode(t).List(); !strings.Contains(listing, c.instruction) {
			t.Errorf("no %s in\n%s", c.instruction, listing)
		}
	}
}

func TestInvertY(t *testing.T) {
	const source = passThrough + `float4 ps(Vertex v) : SV_Target { return v.uv.y; }`
	expect[float32](t, draw(t, shader{source: source, Vulkan: target.Vulkan{InvertY: true}}, "vs_5_0 ps_5_0"), 0.75)
}

func TestVaryingsOfEveryShape(t *testing.T) {
	pixels := draw(t, shader{source: `
		struct Vertex {
			float4 position : SV_Position;
			nointerpolation float2x3 m : MATRIX; bool flag : FLAG; int numbers[2] : NUMBERS;
			float second : SV_ClipDistance1; float2 first : SV_ClipDistance0;
		};
		Vertex vs(float4 position : POSITION, float2 uv : TEXCOORD, uint id : SV_VertexID) {
			Vertex v = { position, 1, 2, 3, 4, 5, 6, true, -7 + id, 8, 0.5 - uv.y, 2, 3 };
			return v;
		}
		float4 ps(Vertex v) : SV_Target { return float4(v.m._21 + v.flag, v.numbers[(int)v.position.x], v.first.y, v.second); }`}, "vs_6_0 ps_6_0")
	expect[float32](t, pixels, 5, -7, 3, 0.25, 5, 8, 3, 0.25, -1, -1, -1, -1)
}

func TestGeometryShader(t *testing.T) {
	pixels := draw(t, shader{source: passThrough + `
		[maxvertexcount(3)] void gs(triangle Vertex corners[3], uint id : SV_PrimitiveID, inout TriangleStream<Vertex> stream) {
			[loop] for (int i = 0; i < 3; i++) { Vertex v = corners[i]; v.uv = v.uv.yx * 4 + id; stream.Append(v); }
		}
		float4 ps(Vertex v) : SV_Target { return v.uv.xyxy; }`}, "vs_6_0 gs_6_0 ps_6_0")
	expect[float32](t, pixels, 1, 1, 1, 1, 1, 3, 1, 3)
}

func TestTessellation(t *testing.T) {
	pixels := draw(t, shader{source: passThrough + `
		struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; float total : ALL; };
		Patch constants(const OutputPatch<Vertex, 3> points) {
			Patch p = { 2, 2, 2, 2, points[1].uv.x + points[2].uv.y };
			return p;
		}
		[domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")] [outputcontrolpoints(3)] [patchconstantfunc("constants")]
		Vertex hs(InputPatch<Vertex, 3> points, uint i : SV_OutputControlPointID) { Vertex v = points[i]; v.uv *= 2; return v; }
		[domain("tri")] Vertex ds(Patch p, const OutputPatch<Vertex, 3> points, float3 at : SV_DomainLocation) {
			Vertex v = (Vertex)0;
			for (int i = 0; i < 3; i++) { v.position += at[i] * points[i].position; v.uv += at[i] * points[i].uv; }
			v.uv.y = p.total + p.inside;
			return v;
		}
		float4 ps(Vertex v) : SV_Target { return v.uv.xyxy; }`}, "vs_6_0 hs_6_0 ds_6_0 ps_6_0")
	expect[float32](t, pixels, 0.5, 10, 0.5, 10, 1.5, 10, 1.5, 10)
}

func TestDirect3D9ShadersLinkBySemantic(t *testing.T) {
	const source = `
		sampler image : register(s1);
		float4 tint : register(c1);
		void vs(inout float4 position : POSITION, float2 at : TEXCOORD, out float spare : TEXCOORD1, out float3 uv : TEXCOORD4, out float4 colour : COLOR) {
			spare = 9; uv = float3(at, 0); colour = float4(3, 0.5, 0, 0);
		}
		float4 ps(float2 colour : COLOR, float4 uv : TEXCOORD4) : COLOR { return float4(tex2Dproj(image, uv * 2).r * tint.y, colour, uv.w); }`
	for profiles, red := range map[string]float32{"vs_2_0 ps_2_0": 1, "vs_3_0 ps_3_0": 3} {
		pixels := draw(t, shader{source: source}, profiles,
			&vulkan.Resource{Binding: 0, Kind: spirv.UniformBuffer, Data: bytesOf[float32](0, 0, 0, 0, 0, 10, 0, 0)},
			&vulkan.Resource{Binding: 1, Kind: spirv.CombinedImageSampler, Format: vulkan.R32Float, Width: 2, Height: 1, Data: bytesOf[float32](4, 5)})
		expect(t, pixels, 40, red, 0.5, 1, 50, red, 0.5, 1)
	}
}

func TestDirect3D9RegistersAndSemanticsMayRepeat(t *testing.T) {
	pixels := draw(t, shader{source: `
		float4x4 wide : register(c0); float4 inside : register(c3); float4 unused : register(c1); float after;
		void vs(inout float4 position : POSITION, inout float2 uv : TEXCOORD) {}
		float4 ps(float2 a : TEXCOORD0_centroid, float b : TEXCOORD) : COLOR { return float4(wide._12, inside.x, after, a.y + b); }`},
		"vs_2_0 ps_2_0", &vulkan.Resource{Kind: spirv.UniformBuffer, Data: bytesOf[float32](0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0)})
	expect[float32](t, pixels, 1, 2, 3, 0.5)
}

func TestDirect3D9MatricesPassColumnByColumn(t *testing.T) {
	pixels := draw(t, shader{source: `
		void vs(float4x2 both : POSITION, out float4 position : POSITION, out float2x3 m : TEXCOORD1, out float2 pair[2] : TEXCOORD4) {
			position = both._11_21_31_41; m = float2x3(1, 2, 3, 4, 5, both._12); pair[0] = -9; pair[1] = float2(7, 8);
		}
		float4 ps(float2 last : TEXCOORD3, float2x2 m : TEXCOORD4) : COLOR { return float4(last, m._12, sqrt(m._21)); }`}, "vs_3_0 ps_3_0")
	expect[float32](t, pixels, 3, 0.25, 7, 3)
}

func TestDirect3D9PositionAndFace(t *testing.T) {
	pixels := draw(t, shader{source: `
		float4 vs(float4 position : POSITION) : POSITION { return position; }
		float4 ps(float2 at : VPOS, float face : VFACE) : COLOR { return float4(at, face, 0); }`}, "vs_3_0 ps_3_0")
	expect[float32](t, pixels, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 0)
}
