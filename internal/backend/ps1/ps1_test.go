package ps1_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
)

// shader wraps statements in a function with every input.
func shader(body string) string {
	return `sampler2D s, s2, s3; samplerCUBE cube; float4 u, w; float k;
		float4 main(float4 a : COLOR0, float4 b : COLOR1, float4 t0 : TEXCOORD0, float4 t1 : TEXCOORD1,
			float4 t2 : TEXCOORD2, float4 t3 : TEXCOORD3) : COLOR {` + body + "}"
}

// run gives seeded values from 0 to 1 to inputs and textures, and from -1 to 1 to uniforms.
func run(t *testing.T, code []byte, seed uint64) d3d9vm.Result {
	t.Helper()
	m, err := d3d9vm.Load(code)
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(seed, 1))
	vector := func(low float32) (v d3d9vm.Vec) {
		for i := range v {
			v[i] = low + (1-low)*random.Float32()
		}
		return v
	}
	for _, name := range []string{"u", "w", "k"} {
		v := vector(-1)
		m.Set(name, v[:]...)
	}
	m.Texture = func(s d3d9vm.Sample) (v d3d9vm.Vec) {
		for i := range v {
			angle := float32(i+1)*s.At[0] + float32(4-i)*s.At[1] + s.At[2] + float32(i*int(s.Sampler[len(s.Sampler)-1]))
			v[i] = float32(0.5 + 0.5*math.Sin(float64(angle)))
		}
		return v
	}
	inputs := d3d9vm.Values{}
	for _, name := range []string{"COLOR0", "COLOR1", "TEXCOORD0", "TEXCOORD1", "TEXCOORD2"} {
		inputs[name] = vector(0)
	}
	inputs["TEXCOORD3"] = vector(-0.25)
	result, err := m.Run(inputs)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// agree runs code beside the same source compiled for ps_2_0.
func agree(t *testing.T, source string, code []byte) {
	t.Helper()
	reference := compile.Code(t, "ps_2_b", source)
	for seed := range uint64(8) {
		got, want := run(t, code, seed), run(t, reference, seed)
		isSame := got.Killed == want.Killed
		for i, x := range want.Outputs["COLOR0"] {
			isSame = isSame && math.Abs(float64(got.Outputs["COLOR0"][i]-min(max(x, 0), 1))) < 1e-3
		}
		if !isSame {
			t.Fatalf("got %v, want %v from\n%s\n%s", got, want, source, compile.Listing(t, code))
		}
	}
}

func TestColour(t *testing.T) {
	m, err := d3d9vm.Load(compile.Code(t, "ps_1_1", shader("float4 c = tex2D(s, t1.xy) * a * 2; c.rgb += u.rgb * (1 - b.a); return c;")))
	if err != nil {
		t.Fatal(err)
	}
	m.Set("u", 0.5, -0.5, 0, 1)
	m.Texture = func(s d3d9vm.Sample) d3d9vm.Vec { return d3d9vm.Vec{s.At[0], s.At[1], float32(s.Register), 0.25} }
	got, err := m.Run(d3d9vm.Values{"COLOR0": {0.5, 0.5, 0.25, 1}, "COLOR1": {3: 0.75}, "TEXCOORD1": {0.5, 0.75}})
	if err != nil || got.Outputs["COLOR0"] != (d3d9vm.Vec{0.625, 0.625, 0.5, 0.5}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestInstructions(t *testing.T) {
	for _, c := range []struct {
		profile, body string
		slots         int    // arithmetic
		has           string // parts of the listing, between bars
	}{
		{"ps_1_1", "return tex2D(s, t0.xy) * a + b;", 1, "tex t0|mad r0, "},
		{"ps_1_1", "return float4(1, 0.5, 7, 0);", 1, "def c0, 1, 0.5, 1, 0|mov r0, c0"},
		{"ps_1_1", "return float4(a.rgb * b.rgb, a.a + b.b);", 1, "mul r0.xyz|+ add r0.w|v1.z"},
		{"ps_1_1", "return saturate(dot(tex2D(s, t0.xy).rgb * 2 - 1, (a.rgb - 0.5) * 2)) * u;", 2, "dp3_sat|t0_bx2|v0_bx2"},
		{"ps_1_1", "return (a - 0.5) * (1 - b) * 4;", 1, "mul_x4|v0_bias|1-v1"},
		{"ps_1_1", "return (a + b) / 2;", 1, "add_d2"},
		{"ps_1_1", "return a * 3 - 1.5;", 1, "mad_x4"},
		{"ps_1_1", "return (a - 0.5) * 12;", 2, "_x4|mov_x4"},
		{"ps_1_1", "return a * float4(1, 0.5, 0, 1) + float4(0, 0, 0.3, 0);", 1, "mad r0.xyz"},
		{"ps_1_1", "return lerp(u, w, a.a);", 1, "lrp r0, v0.w"},
		{"ps_1_1", "return a - u;", 1, "sub r0, v0, c0"},
		{"ps_1_1", "return a.a > 0.5 ? a : b;", 2, "cnd r0, r0.w"},
		{"ps_1_1", "return a * k;", 2, "dp3"},
		{"ps_1_1", "return a.grba;", 5, "dp3"},
		{"ps_1_1", "return saturate(t1.xyzz) * a;", 1, "texcoord t1"},
		{"ps_1_1", "clip(t3.xyz); return a;", 1, "texkill t3"},
		{"ps_1_1", "return tex2D(s2, tex2D(s, t0.xy).ar) * tex2D(s3, tex2D(s, t0.xy).gb);", 1, "texreg2ar t1, t0|texreg2gb t2, t0"},
		{"ps_1_1", "float3 n = tex2D(s, t0.xy).rgb; return tex2D(s2, float2(dot(t1.xyz, n), dot(n, t2.xyz)));", 1, "texm3x2pad t1, t0|texm3x2tex t2, t0"},
		{"ps_1_1", "float3 n = 2 * tex2D(s, t0.xy).rgb - 1; return texCUBE(cube, mul(float3x3(t1.xyz, t2.xyz, t3.xyz), n));", 1, "texm3x3tex t3, t0_bx2"},
		{"ps_1_2", "return texCUBE(cube, tex2D(s, t0.xy).rgb);", 1, "texreg2rgb t1, t0"},
		{"ps_1_1", "return min(a, b);", 2, "sub_sat"},
		{"ps_1_1", "return -saturate(a - b) * a + b;", 3, "sub_sat"},
		{"ps_1_3", "return a >= b ? a : u;", 3, "cmp"},
		{"ps_1_4", "return tex2D(s, t0.xy).gbra;", 4, "texld r0"},
		{"ps_1_4", "float3 n = t0.xyz - 0.3; clip(n); return texCUBE(cube, n);", 2, "texkill r|texld r0"},
		{"ps_1_4", "return a.grba * k;", 3, "r0"},
		{"ps_1_4", "return saturate(t3.xyzz * 0.5 + 0.5) * a;", 2, "mad_sat"},
		{"ps_1_1", "return saturate(tex2D(s, t0.xy));", 1, "mov_sat"},
		{"ps_1_4", "return abs(u - a) / 8;", 2, "cmp_d8"},
		{"ps_1_4", "return tex2Dproj(s, t0) * t0.w;", 1, "texld r0, t0_dw.xyww|texcrd"},
		{"ps_1_4", "return tex2Dproj(s, float4(t0.xy * u.xy, 0, t1.z + 1));", 2, "phase|_dz"},
		{"ps_1_4", "float4 n = tex2D(s, t0.xy); return tex2D(s2, t1.xy + n.xy * n.a) * a * n;", 3, "phase|texld r1, r"},
		{"ps_1_4", "float4 n = tex2D(s, t0.xy); return tex2D(s, n.xy) * n;", 3, "phase"},
		{"ps_1_4", "return tex2D(s, t0.xy) * tex2D(s, t1.xy);", 3, "phase"},
		{"ps_1_4", "float4 n = tex2D(s, t0.xy); clip(n.a - 0.5); return n * a;", 2, "phase|texkill r"},
		{"ps_1_4", "float3 c = tex2D(s, t0.xy).rgb; for (int i = 0; i < 12; i++) c = saturate(c * c + u.rgb); return float4(c * a.rgb, 1);", 13, "phase"},
	} {
		t.Run(c.profile, func(t *testing.T) {
			code := compile.Code(t, c.profile, shader(c.body))
			agree(t, shader(c.body), code)
			listing := compile.Listing(t, code)
			for part := range strings.SplitSeq(c.has, "|") {
				if !strings.Contains(listing, part) {
					t.Errorf("%s lacks %q:\n%s", c.body, part, listing)
				}
			}
			if m, _ := d3d9vm.Load(code); m.Shader.Slots().Arithmetic-strings.Count(listing, "texkill") > c.slots {
				t.Errorf("%s takes more than %d slots:\n%s", c.body, c.slots, listing)
			}
		})
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct{ profile, source, text string }{
		{"ps_1_1", shader("return a / b;"), "dividing"},
		{"ps_1_4", shader("return normalize(a);"), "square roots"},
		{"ps_1_1", shader("return tex2D(s, t0.xy * 2);"), "ps_1_4 can compute coordinates"},
		{"ps_1_3", shader("return tex2D(s3, tex2D(s2, tex2D(s, t0.xy).ar).ar);"), "only at a TEXCOORD input"},
		{"ps_1_1", shader("return tex2D(s, t0.xy) * tex2D(s2, t0.xy);"), "TEXCOORD0 only once"},
		{"ps_1_1", shader("return tex2D(s, t0.xy) * tex2D(s, t1.xy);"), "declare another sampler"},
		{"ps_1_1", "sampler s : register(s2); float4 main(float2 t : TEXCOORD1) : COLOR { return tex2D(s, t); }", "must use sampler register s1"},
		{"ps_1_1", shader("clip(t0.x); return a;"), "x, y and z"},
		{"ps_1_1", shader("return a.a > 0.5 ? 3 : b;"), "magnitude 3"},
		{"ps_1_1", shader("for (int i = 0; i < 10; i++) a = a * a + b; return a;"), "at least 10 arithmetic slots, 2 more than the 8"},
		{"ps_1_4", shader("[unroll] for (int i = 0; i < 900; i++) a = a * a + b; return a;"), "many times the 8"},
		{"ps_1_4", shader("return tex2D(s, a.xy);"), "second phase"},
		{"ps_1_4", shader("return tex2D(s3, tex2D(s2, tex2D(s, t0.xy).xy).xy);"), "second phase"},
		{"ps_1_4", shader("return t0;"), "z or the w"},
		{"ps_1_1", "float4 c[9]; float4 main() : COLOR { return c[8]; }", "1 more than the 8"},
		{"ps_1_1", "float4 main(float2 t : TEXCOORD4) : COLOR { return t.x; }", "TEXCOORD0 to TEXCOORD3"},
		{"ps_1_4", "float4 main() : COLOR1 { return 0; }", "COLOR0"},
	} {
		if d := compile.Error(t, hlslc.Options{Profile: c.profile}, c.source); !strings.Contains(d.Error(), c.text) {
			t.Errorf("got %v, want %q from\n%s", d, c.text, c.source)
		}
	}
}

func TestWarnsOfClamping(t *testing.T) {
	for body, warnings := range map[string]int{
		"return (a + b) * u;":         1,
		"return saturate(a + b) * u;": 0,
		"return a + b + a * b;":       0,
		"return t0.xyzz;":             1,
	} {
		if got := compile.With(t, hlslc.Options{Profile: "ps_1_1"}, shader(body)).Diagnostics; len(got) != warnings {
			t.Errorf("%s: got %v", body, got)
		}
	}
}

func BenchmarkCompile(b *testing.B) {
	source := shader(`float4 n = tex2D(s, t0.xy);
		float light = saturate(dot(n.rgb * 2 - 1, b.rgb * 2 - 1));
		return float4(lerp(tex2D(s2, t1.xy).rgb * a.rgb, u.rgb, n.a) * light + pow(light, 4) * w.rgb, a.a);`)
	for _, profile := range []string{"ps_1_1", "ps_1_4"} {
		b.Run(profile, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				compile.Code(b, profile, source)
			}
		})
	}
}
