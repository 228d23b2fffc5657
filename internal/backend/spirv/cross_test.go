package spirv_test

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

// build compiles a shader to a module that spirv-val has accepted.
func build(t testing.TB, profile string, options hlslc.SPIRVOptions, source string) []byte {
	t.Helper()
	code := compile.With(t, hlslc.Options{Profile: profile, SPIRV: &options}, source).Code
	vulkan.Validate(t, code)
	return code
}

func pipe(t testing.TB, input []byte, tool string, args ...string) string {
	t.Helper()
	command := exec.Command(vulkan.Tool(t, tool), args...)
	command.Stdin = bytes.NewReader(input)
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, output)
	}
	return string(output)
}

func expectParts(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		lacking, isUnwanted := strings.CutPrefix(part, "!")
		if strings.Contains(text, lacking) == isUnwanted {
			t.Errorf("want %q in\n%s", part, text)
		}
	}
}

// People read what SPIRV-Cross makes of a module, so it must look like what they wrote.
func TestTranslatedTextIsReadable(t *testing.T) {
	for _, c := range []struct {
		profile, stage, source string
		glsl, metal            []string
	}{
		{
			"vs_6_0", "vert", `
			cbuffer Camera { float4x4 world, projection; };
			float4 main(float3 p : P, inout float3 n : N, float3 t : T, out float3 b : B) : SV_Position {
				n = normalize(mul((float3x3)world, n));
				b = cross(n, t);
				return mul(projection, mul(world, float4(p, 1)));
			}`,
			[]string{"normalize(in_var_N0 * mat3(", "cross(", "(vec4(in_var_P0, 1.0) * ", ") * Camera.projection;", "!dot("},
			[]string{"Camera.projection * (", "!dot("},
		},
		{
			"ps_6_0", "frag", `
			Texture2D picture; SamplerState linearly;
			cbuffer Blur { float2 stride; int taps; float4 tint; };
			float4 main(float2 uv : UV) : SV_Target {
				float4 sum = 0;
				for (int i = 0; i < taps; i++) sum += picture.Sample(linearly, uv + stride * i);
				clip(tint.rgb - 0.25);
				return lerp(sum, tint, sum.a) * 2;
			}`,
			[]string{"for (int ", " < Blur.taps; ", "++", "in_var_UV0 + (Blur.stride * float(", "if (any(lessThan(", "mix("},
			[]string{"for (int ", "picture.sample(linearly, "},
		},
		{
			"cs_6_0", "comp", `
			struct Particle { float3 place; float age; int2 cell; };
			RWStructuredBuffer<Particle> particles;
			[numthreads(64, 1, 1)] void main(uint id : SV_DispatchThreadID) { particles[id + 64] = particles[id]; }`,
			[]string{"particles._m0[gl_GlobalInvocationID.x + 64u] = particles._m0[gl_GlobalInvocationID.x];"},
			[]string{"!.place"},
		},
	} {
		t.Run(c.profile, func(t *testing.T) {
			code := build(t, c.profile, hlslc.SPIRVOptions{}, c.source)
			expectParts(t, pipe(t, code, "spirv-cross", "--msl", "-"), c.metal...)
			glsl := pipe(t, code, "spirv-cross", "--vulkan-semantics", "-")
			expectParts(t, glsl, c.glsl...)
			again := filepath.Join(t.TempDir(), "again.spv")
			pipe(t, []byte(glsl), "glslangValidator", "-V", "--stdin", "-S", c.stage, "-o", again)
			if _, err := os.Stat(again); err != nil {
				t.Error(err)
			}
		})
	}
}

func writeFile(t testing.TB, folder string, data []byte) (path string) {
	t.Helper()
	file, err := os.CreateTemp(folder, "*.spv")
	if err == nil {
		_, err = file.Write(data)
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		t.Fatal(err)
	}
	return file.Name()
}
