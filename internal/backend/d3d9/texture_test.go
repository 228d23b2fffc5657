package d3d9_test

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
)

func TestSamples(t *testing.T) {
	const globals = "sampler s, many[3]; TextureCube cube; SamplerState state;"
	pixel := []string{"ps_2_0", "ps_2_a", "ps_3_0"}
	type sample = d3d9vm.Sample
	for _, c := range []struct {
		profiles []string
		call     string
		want     sample
	}{
		{pixel, "tex1D(s, x.z)", sample{Sampler: "s", Kind: d3d9.Texture2D, At: [3]float32{3, 3}}},
		{pixel, "tex2D(many[2], -x.wy)", sample{Sampler: "many[2]", Register: 2, Kind: d3d9.Texture2D, At: [3]float32{-4, -2}}},
		{pixel, "tex3Dproj(s, x)", sample{Sampler: "s", Kind: d3d9.TextureVolume, At: [3]float32{0.25, 0.5, 0.75}}},
		{pixel, "tex2Dbias(s, x.wzyx)", sample{Sampler: "s", Kind: d3d9.Texture2D, At: [3]float32{4, 3}, Bias: 1}},
		{pixel, "cube.Sample(state, x.xyz)", sample{Sampler: "state+cube", Kind: d3d9.TextureCube, At: [3]float32{1, 2, 3}}},
		{pixel[1:], "tex2Dgrad(s, x.xy, x.zw, 5)", sample{Sampler: "s", Kind: d3d9.Texture2D, At: [3]float32{1, 2}, DX: [3]float32{3, 4}, DY: [3]float32{5, 5}}},
		{
			pixel[1:], "tex1Dgrad(s, x.x, x.z, x.w)",
			sample{Sampler: "s", Kind: d3d9.Texture2D, At: [3]float32{1, 1}, DX: [3]float32{3, 3}, DY: [3]float32{4, 4}},
		},
		{[]string{"ps_3_0", "vs_3_0"}, "tex2Dlod(s, x)", sample{Sampler: "s", Kind: d3d9.Texture2D, At: [3]float32{1, 2}, Level: 4, HasLevel: true}},
	} {
		for _, profile := range c.profiles {
			m := load(t, compile.Code(t, profile, program(profile, globals, "return "+c.call+".wzxx;")))
			var got sample
			m.Texture = func(s sample) vec { got = s; return vec{5, 6, 7, 8} }
			result := run(t, m, d3d9vm.Values{"TEXCOORD0": {1, 2, 3, 4}}).Outputs[resultOf(profile)]
			if got != c.want || result != (vec{8, 7, 5, 5}) {
				t.Errorf("%s, %s: got %v from %+v, want %+v", profile, c.call, result, got, c.want)
			}
		}
	}
}

func identityTexture(s d3d9vm.Sample) vec { return vec{s.At[0], s.At[1], 0, 1} }

// Each of these would be refused by the validator if it were selected plainly.
func TestSamplesThatNeedCare(t *testing.T) {
	for _, c := range []struct {
		profile, parameters, body string
		want                      vec
	}{
		{"ps_2_0", "float2 c : COLOR", "return tex2D(s, c);", vec{0.5, 0.25, 0, 1}},
		{"ps_3_0", "float2 p : VPOS", "return tex2D(s, p);", vec{7, 9, 0, 1}},
		{"ps_3_0", "float2 p : VPOS, float2 c : COLOR", "[branch] if (c.x > 0) return tex2D(s, p); return 0;", vec{7, 9, 0, 1}},
		{"ps_3_0", "float2 c : COLOR", "[branch] if (c.x > 0) return tex2D(s, float2(c.x, 3)); return 0;", vec{0.5, 3, 0, 1}},
		{"ps_3_0", "float2 c : COLOR", "float4 r = 0; for (int i = 0; i < 9; i++) { if (i > n) break; r += tex2D(s, c * i); } return r;", vec{1.5, 0.75, 0, 3}},
	} {
		m := load(t, compile.Code(t, c.profile, "sampler s; float n = 2; float4 main("+c.parameters+") : COLOR {"+c.body+"}"))
		m.Texture = identityTexture
		if got := run(t, m, d3d9vm.Values{"COLOR0": {0.5, 0.25}, "VPOS": {7, 9}}).Outputs["COLOR0"]; got != c.want {
			t.Errorf("%s: got %v, want %v", c.body, got, c.want)
		}
	}
}

func TestDiscarding(t *testing.T) {
	for _, c := range []struct {
		body         string
		kept, killed vec
	}{
		{"clip(x);", vec{0, 1, 2, 3}, vec{0, 1, 2, -3}},
		{"clip(x.xy - 1);", vec{1, 1, -5, -5}, vec{1, 0.5}},
		{"if (x.x >= 1) discard;", vec{0.5}, vec{1}},
		{"if (x.x == 0 || x.y < 0) discard;", vec{1}, vec{}},
		{strings.Repeat("if (x.x > 1) discard;", 6), vec{1}, vec{2}},
		{"if (x.x > 0) clip(x.y);", vec{0, -1}, vec{1, -1}},
		{"[loop] for (int i = 0; i < 9; i++) if (x.x == i) discard;", vec{9}, vec{8}},
	} {
		for _, profile := range []string{"ps_2_0", "ps_3_0"} {
			if profile == "ps_2_0" && c.body[0] == '[' {
				continue
			}
			m := load(t, compile.Code(t, profile, program(profile, "", c.body+"return 1;")))
			if run(t, m, d3d9vm.Values{"TEXCOORD0": c.kept}).Killed || !run(t, m, d3d9vm.Values{"TEXCOORD0": c.killed}).Killed {
				t.Errorf("%s: %s discards the wrong pixels", profile, c.body)
			}
		}
	}
}

func TestDerivatives(t *testing.T) {
	for _, profile := range []string{"ps_2_a", "ps_3_0"} {
		m := load(t, compile.Code(t, profile, program(profile, "", "return float4(ddx(-x.xy), fwidth(x.xy));")))
		var quad [4]d3d9vm.Values
		for i, x := range []vec{{0, 0}, {1, 2}, {-4, 8}, {-3, 10}} {
			quad[i] = d3d9vm.Values{"TEXCOORD0": x}
		}
		results, err := m.RunQuad(quad)
		if got := results[0].Outputs["COLOR0"]; err != nil || got != (vec{-1, -2, 5, 10}) {
			t.Errorf("%s: got %v, %v", profile, got, err)
		}
	}
}

// A kill counts as a texture read, so several in one register would be too long a chain for ps_2_0.
func TestManyKillsFitTheLimitOnDependentReads(t *testing.T) {
	m := load(t, compile.Code(t, "ps_2_0", `
		sampler s;
		float4 main(float2 uv : TEXCOORD0) : COLOR {
			float4 a = tex2D(s, uv);
			for (int i = 0; i < 6; i++) clip(a * (i + 2) - a.x * a.y * (i + 1) + a.w);
			return tex2D(s, a.xy * 0.5);
		}`))
	m.Texture = identityTexture
	if kept := run(t, m, d3d9vm.Values{"TEXCOORD0": {0.5, 0.25}}); kept.Killed || kept.Outputs["COLOR0"] != (vec{0.25, 0.125, 0, 1}) {
		t.Errorf("got %+v", kept)
	}
	// Only the last kill sees a negative number here.
	if last := run(t, m, d3d9vm.Values{"TEXCOORD0": {0.75, 0.25}}); !last.Killed {
		t.Errorf("got %+v, want it killed", last)
	}
}
