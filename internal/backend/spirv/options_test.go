package spirv_test

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

type options = hlslc.SPIRVOptions

const (
	pixel   = "float4 main(float2 uv : TEXCOORD0) : SV_Target "
	compute = "[numthreads(4, 1, 1)] void main(uint id : SV_DispatchThreadID) "
)

// Each case gives what the listing must hold, and after a "!" what it must not.
func TestWhatAnApplicationSees(t *testing.T) {
	const shares = `globallycoherent RWStructuredBuffer<uint> b; globallycoherent RWTexture2D<uint> t; groupshared uint g;` +
		compute + `{ g = b[id]; AllMemoryBarrierWithGroupSync(); t[(uint2)id] = g; InterlockedAdd(b[0], t[uint2(0, 0)]); }`
	const blends = "Texture2D t; SamplerState s; RWBuffer<uint> b;" + pixel + "{ clip(uv); b[0] = 1; return t.Sample(s, uv); }"
	const layers = "float4 main(out uint layer : SV_RenderTargetArrayIndex) : SV_Position { layer = 1; return 0; }"
	const sized = "[[vk::constant_id(3)]] const int width = 8; [numthreads(width, 2, 1)] void main() {}"
	for name, c := range map[string]struct {
		profile string
		options options
		source  string
		want    string
	}{
		"formats of minimum precision": {
			"cs_6_0",
			options{},
			"RWTexture2D<min16float4> a; RWBuffer<min16uint> b;" + compute + "{ a[(uint2)id] = 1; b[id] = 2; }",
			"Rgba16f; R16ui",
		},
		"buffers without numbers": {
			"ps_6_0",
			options{},
			"cbuffer None {}; cbuffer Statics { static float x; }; Texture2D t;" + pixel + "{ return t[uv]; }",
			"%t Binding 1",
		},
		"bindings of unused heaps": {
			"ps_6_6", options{ResourceHeap: &hlslc.Descriptor{}}, "Texture2D t;" + pixel + "{ return t[uv]; }", "%t Binding 1",
		},
		"a coherent heap": {
			"cs_6_6",
			options{},
			compute + "{ globallycoherent RWBuffer<uint> b = ResourceDescriptorHeap[3]; b[0] = 1; }",
			"%ResourceDescriptorHeap Coherent",
		},
		"layers before Vulkan 1.2": {"vs_6_0", options{}, layers, "SPV_EXT_shader_viewport_index_layer"},
		"layers":                   {"vs_6_0", options{Environment: "vulkan1.2"}, layers, "ShaderLayer; !OpExtension"},
		"a subpass load has no effect": {
			"ps_6_0",
			options{},
			"[[vk::input_attachment_index(0)]] SubpassInput i; Texture2D t; SamplerState s;" +
				pixel + "{ clip(i.SubpassLoad().x); return t.Sample(s, uv); }",
			"OpKill; !Demote",
		},
		"demote":             {"ps_6_0", options{}, blends, "OpDemoteToHelperInvocation"},
		"demote is left out": {"ps_6_0", options{Extensions: []string{"KHR"}}, blends, "OpKill; !OpExtension"},
		"late tests": {
			"ps_6_0",
			options{},
			"[[vk::early_and_late_tests]] [[vk::stencil_ref_less_equal_back]]" + pixel + "{ return 0; }",
			"EarlyAndLateFragmentTestsAMD; StencilRefLessBackAMD",
		},
		"indices that are never written": {
			"ms_6_5",
			options{Environment: "vulkan1.2"},
			`struct V { float4 p : SV_Position; };
			[outputtopology("line")] [numthreads(1, 1, 1)]
			void main(out vertices V v[3], out indices uint2 lines[5]) { SetMeshOutputCounts(0, 0); }`,
			"OutputPrimitivesEXT 5",
		},
		"reflection": {
			"ps_6_0",
			options{Reflect: true},
			"AppendStructuredBuffer<float2> b; cbuffer C { float k; };" +
				pixel + "{ b.Append(uv); return k; }",
			`UserSemantic "TEXCOORD0"; UserSemantic "SV_Target"; "appendstructuredbuffer:<float2>"; "cbuffer"; ` +
				"%b CounterBuffer %counter_var_b",
		},
		"GLSL's memory model": {"cs_6_0", options{}, shares, "Logical GLSL450; %b Coherent; %t Coherent; !NonPrivate"},
		"Vulkan's memory model": {
			"cs_6_0",
			options{VulkanMemoryModel: true, Environment: "vulkan1.1"},
			shares,
			"Logical Vulkan; MakePointerVisible|NonPrivatePointer %uint_5; MakeTexelAvailable|NonPrivateTexel; " +
				"MakeTexelVisible|NonPrivateTexel; %uint_26952; !Coherent",
		},
		"finite arithmetic": {
			"ps_6_0", options{FiniteMath: true}, pixel + "{ return saturate(uv.x) + min(uv.x, uv.y); }", "FClamp; FMin; !NMin",
		},
		"a specialised group":               {"cs_6_0", options{}, sized, "LocalSize 8 2 1; BuiltIn WorkgroupSize"},
		"a specialised group in Vulkan 1.3": {"cs_6_0", options{Environment: "vulkan1.3"}, sized, "LocalSizeId; !WorkgroupSize"},
		"printf": {
			"ps_6_0", options{}, pixel + `{ printf("at %v2f", uv); return 0; }`, `"NonSemantic.DebugPrintf"; OpString "at %v2f"`,
		},
		"the clock": {
			"cs_6_0",
			options{},
			"RWStructuredBuffer<uint64_t> b;" + compute + "{ b[id] = vk::ReadClock(vk::SubgroupScope); }",
			"SPV_KHR_shader_clock; OpReadClockKHR %uint64 %uint_3",
		},
		"a far location": {"vs_6_0", options{}, "[[vk::location(123456)]] float main() : A { return 1; }", "Location 123456"},
	} {
		t.Run(name, func(t *testing.T) {
			expectParts(t, compile.Listing(t, build(t, c.profile, c.options, c.source)), strings.Split(c.want, "; ")...)
		})
	}
}

// Debian's spirv-val is older than this extension.
func TestMaximalReconvergence(t *testing.T) {
	code := compile.With(t, hlslc.Options{Profile: "cs_6_0", SPIRV: &options{MaximalReconvergence: true}}, compute+"{}").Code
	expectParts(t, compile.Listing(t, code), `"SPV_KHR_maximal_reconvergence"`, "%main MaximallyReconvergesKHR")
}

func TestFunctionsLinkAcrossModules(t *testing.T) {
	universal := hlslc.Options{Profile: "lib_6_3", SPIRV: &options{Environment: "universal1.5"}}
	folder := t.TempDir()
	var paths []string
	for _, source := range []string{
		"export float scale(float x, inout float2 sum) { sum += x; return 2 * x; }",
		`float scale(float x, inout float2 sum); RWStructuredBuffer<float2> b;
		[shader("compute")]` + compute + "{ float2 sum = b[0]; b[1] = scale(id, sum); b[0] = sum; }",
	} {
		code := compile.With(t, universal, source).Code
		pipe(t, code, "spirv-val", "--target-env", "spv1.5", "-")
		paths = append(paths, writeFile(t, folder, code))
	}
	linked := pipe(t, nil, "spirv-link", append(paths, "--target-env", "spv1.5", "-o", "-")...)
	expectParts(t, compile.Listing(t, []byte(linked)), "OpFunctionCall %float %scale", "OpFMul", "!LinkageAttributes")
}

func TestOptionsRefuse(t *testing.T) {
	for _, c := range []struct {
		profile string
		options options
		source  string
		want    string
	}{
		{
			"vs_6_1",
			options{Extensions: []string{"SPV_KHR_16bit_storage"}},
			"float4 main(uint v : SV_ViewID) : SV_Position { return v; }", "needs the extension SPV_KHR_multiview",
		},
		{"cs_6_0", options{Extensions: []string{"multiview"}}, compute + "{}", "no SPIR-V extension"},
		{"cs_6_0", options{Debug: []string{"lines"}}, compute + "{}", "unknown kind of debug data"},
		{
			"ps_6_0",
			options{},
			"void main([[vk::location(0)]] float2x2 a : A, [[vk::location(1)]] float b : B) {}", "both take location 1",
		},
		{"cs_6_0", options{MaxID: 3}, compute + "{}", "the limit is 3"},
		{"cs_6_0", options{VulkanMemoryModel: true}, compute + "{}", "vulkan1.1"},
		{"lib_6_3", options{}, "export float f() { return 1; }", "universal1.5"},
		{"cs_6_0", options{}, `[[vk::image_format("rgba32i")]] RWBuffer<float4> b;` + compute + "{ b[0] = 1; }", "rgba32i"},
	} {
		got := compile.Error(t, hlslc.Options{Profile: c.profile, SPIRV: &c.options}, c.source)
		if !strings.Contains(got.Message, c.want) {
			t.Errorf("%s\ngot %q, want an error with %q", c.source, got.Message, c.want)
		}
	}
}

func TestRayTracingForNVIDIA(t *testing.T) {
	code := build(t, "lib_6_3", options{Extensions: []string{"SPV_NV_ray_tracing"}}, `
		struct Payload { float t; };
		struct Hit { float2 weights; };
		RaytracingAccelerationStructure scene;
		RWBuffer<float> results;
		[shader("raygeneration")] void start() {
			Payload near = { 1 }, far = { 2 };
			RayDesc ray = { 0, 0, 0, 0, 1, 0, 0, 9 };
			TraceRay(scene, 0, 255, 0, 1, 0, ray, near);
			CallShader(0, far);
			results[0] = near.t + far.t;
		}
		[shader("anyhit")] void hit(inout Payload p, Hit h) {
			p.t = RayTCurrent();
			if (h.weights.x > 0) IgnoreHit();
			AcceptHitAndEndSearch();
		}`)
	expectParts(t, pipe(t, code, "spirv-dis", "-"), "RayTracingNV", "!RayTracingKHR", "Location 1", "HitTNV",
		"OpTraceNV", "OpExecuteCallableNV", "OpIgnoreIntersectionNV", "OpTerminateRayNV")
}

func TestMistakesInInlineSPIRV(t *testing.T) {
	const main = "RWStructuredBuffer<uint> b; [numthreads(1, 1, 1)] void main() "
	for want, source := range map[string]string{
		"needs a variable": "[[vk::ext_instruction(61)]] uint f([[vk::ext_reference]] uint p);" +
			main + "{ b[0] = f(b[1] + 1); }",
		"must be a constant": "[[vk::ext_instruction(43)]] uint f([[vk::ext_literal]] uint n);" +
			main + "{ b[0] = f(b[1]); }",
		"'static const'": "[[vk::ext_builtin_input(24)]] static uint3 groups;" + main + "{}",
		"power of two":   main + "{ b[0] = vk::RawBufferLoad(8, 3); }",
		"is no base of": "struct A { uint x; }; struct B { uint y; }; vk::BufferPointer<A> a;" +
			main + "{ b[0] = vk::static_pointer_cast<B>(a).Get().y; }",
	} {
		got := compile.Error(t, hlslc.Options{Profile: "cs_6_0", SPIRV: &options{}}, source)
		if !strings.Contains(got.Message, want) {
			t.Errorf("%s\ngot %q, want an error with %q", source, got.Message, want)
		}
	}
}
