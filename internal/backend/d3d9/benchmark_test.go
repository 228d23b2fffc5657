package d3d9_test

import (
	"fmt"
	"testing"

	"github.com/hlslc/hlslc/internal/backend/d3d9"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/testing/frontend"
)

const lighting = `
	float3 directions[3], colours[3], eye; float power; sampler s;
	float4 main(float2 uv : TEXCOORD0, float3 normal : TEXCOORD1, float3 position : TEXCOORD2) : COLOR {
		float4 colour = tex2D(s, uv);
		float3 n = normalize(normal), view = normalize(eye - position), light = 0;
		for (int i = 0; i < 3; i++)
			light += colours[i] * (saturate(dot(n, directions[i])) + pow(saturate(dot(n, normalize(view + directions[i]))), power));
		return float4(colour.rgb * light, colour.a);
	}`

func benchmarkCompile(b *testing.B, profile, source string) {
	options := frontend.Options(b, profile)
	m, log := frontend.Module(b, source, options)
	if m == nil {
		b.Fatal(log.Diagnostics)
	}
	b.ReportAllocs()
	for b.Loop() {
		b.StopTimer()
		fresh, log := m.Clone(), &diag.Log{}
		b.StartTimer()
		if d3d9.Compile(b.Context(), fresh, options, log) == nil {
			b.Fatal(log.Diagnostics)
		}
	}
}

func BenchmarkLighting(b *testing.B) { benchmarkCompile(b, "ps_2_0", lighting) }

// Ten times the uniforms and instructions should take about ten times as long.
func BenchmarkUniforms(b *testing.B) {
	for _, n := range []int{200, 2000} {
		globals, body := "", ""
		for i := range n {
			globals = globals + fmt.Sprintf("float4 u%d;", i)
			body = body + fmt.Sprintf("x = x * x + u%d;", i)
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) { benchmarkCompile(b, "vs_3_0", program("vs", globals, body+"return x;")) })
	}
}
