package dxil_test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// samples has, by profile, a source that needs most kinds of instruction, constant and metadata.
var samples = map[string]string{
	"cs_6_6": `struct Light { float3 colour; row_major float2x3 m; bool on[2]; };
		cbuffer Scene : register(b2, space1) { Light lights[2]; float4x4 view; };
		RWStructuredBuffer<Light> output; Texture2D<unorm float2> image; SamplerState nearest;
		groupshared uint counts[4]; static const float weights[3] = { 1, 0.1, 3 };
		[numthreads(4, 1, 1)] void main(uint i : SV_GroupIndex) {
			uint old; InterlockedCompareExchange(counts[i], 0, 1, old); InterlockedAdd(counts[1], old);
			float local[3] = weights; local[i] = image.SampleLevel(nearest, 0, 0).x;
			[loop] for (uint n = 0; n < old; n++) switch (n) { case 1: local[0] *= view._12; break; case 5: return; }
			precise float sum = local[old] + weights[i];
			output[i].colour = old > 2 ? sum : lights[i].colour;
		}`,
	"lib_6_3": `struct Payload { float4 colour; }; RaytracingShaderConfig sizes = { 16, 8 };
		TriangleHitGroup group = { "", "hit" };
		float3 shade(float2 at);
		[shader("closesthit")] void hit(inout Payload p, BuiltInTriangleIntersectionAttributes a) {
			p.colour.rgb = shade(a.barycentrics);
		}`,
	"ps_6_0": "float4 main(float4 p : SV_Position, nointerpolation uint2 id : ID3) : SV_Target { return p * id.y; }",
}

func codeOf(t *testing.T, profile string) (container, module []byte) {
	t.Helper()
	container = compile.With(t, hlslc.Options{Profile: profile}, samples[profile]).Code
	parts, err := dxbc.Split(container)
	if err != nil {
		t.Fatal(err)
	}
	module, err = dxil.Bitcode(parts[slices.IndexFunc(parts, func(p dxbc.Chunk) bool { return p.Tag == dxil.CodeTag })].Data)
	if err != nil {
		t.Fatal(err)
	}
	return container, module
}

func TestReadingAndWritingAgainGivesTheSameBits(t *testing.T) {
	for profile := range samples {
		_, code := codeOf(t, profile)
		m, err := bitcode.Decode(code)
		if err != nil {
			t.Fatal(err)
		}
		if !bytes.Equal(m.Encode(), code) {
			t.Errorf("%s: the module changes", profile)
		}
	}
}

func TestListingsSayWhatToBind(t *testing.T) {
	for profile, lines := range map[string][]string{
		"cs_6_6": {
			"; Threads: 4, 1, 1",
			"; Scene cbuffer 0 b2 1 1",
			"; image Texture2D unorm float2 0 t0 0 1",
			"; row_major float2x3 m 16 28", // in the constant buffer
			"; row_major float2x3 m 12 24", // in the structured one
			"; float4x4 view 160 64",
			"[float 1.000000e+00, float 0x3FB99999A0000000, float 3.000000e+00]",
			"call i32 @dx.op.flattenedThreadIdInGroup.i32(i32 96) ; FlattenedThreadIdInGroup",
		},
		"lib_6_3": {"; closesthit shader hit", "; sizes RaytracingShaderConfig 16, 8", `; group HitGroup 0, "", "hit", ""`},
		"ps_6_0":  {"; ID3 1.xy uint y nointerpolation", "; SV_Target0 0.xyzw float xyzw"},
	} {
		container, _ := codeOf(t, profile)
		listing := compile.Listing(t, container)
		for _, line := range lines {
			if !strings.Contains(strings.Join(strings.Fields(listing), " "), line) {
				t.Errorf("%s: no line has %q:\n%s", profile, line, listing)
			}
		}
	}
}

// TestDamagedContainersGiveErrors signs each again, or the checksum would stop them all.
func TestDamagedContainersGiveErrors(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, profile := range []string{"cs_6_6", "lib_6_3", "ps_6_0"} {
		container, _ := codeOf(t, profile)
		refused := 0
		for range 700 {
			parts, _ := dxbc.Split(slices.Clone(container))
			part := &parts[len(parts)-1-random.IntN(4)]
			part.Data[random.IntN(len(part.Data))] ^= 1 << random.IntN(8)
			if random.IntN(10) == 0 {
				part.Data = part.Data[:random.IntN(len(part.Data))]
			}
			c, err := dxil.Decode(dxbc.Join(parts))
			if err == nil {
				_, err = c.List()
			}
			if err != nil {
				refused++
			}
		}
		if refused < 100 {
			t.Errorf("%s: only %d damaged containers are refused", profile, refused)
		}
	}
}

func TestLLVMReadsTheBitstream(t *testing.T) {
	analyzer, err := exec.LookPath("llvm-bcanalyzer")
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("llvm-bcanalyzer is not installed (Debian: llvm)")
	}
	for profile := range samples {
		_, code := codeOf(t, profile)
		file := filepath.Join(t.TempDir(), "module.bc")
		if err := os.WriteFile(file, code, 0o600); err != nil {
			t.Fatal(err)
		}
		dump, err := exec.Command(analyzer, "-dump", file).CombinedOutput()
		isRead := err == nil && bytes.Contains(dump, []byte("<INST_RET")) && bytes.Contains(dump, []byte("</MODULE_BLOCK>"))
		if !isRead || bytes.Contains(dump, []byte("<UnknownBlock")) {
			t.Errorf("%s: %v\n%s", profile, err, dump)
		}
		// LLVM needs neither of these, but vkd3d does.
		module, _, _ := bytes.Cut(dump, []byte("<FUNCTION_BLOCK"))
		if !bytes.Contains(module, []byte("<METADATA/>")) || bytes.Contains(module, []byte("_GEP ")) {
			t.Errorf("%s: the type of metadata is missing, or an address is a constant of the module:\n%s", profile, module)
		}
	}
}
