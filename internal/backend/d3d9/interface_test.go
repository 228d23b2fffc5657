package d3d9_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
)

// The expected registers are those that FXC gives.
func TestRegisters(t *testing.T) {
	for _, c := range []struct{ profile, globals, body, want string }{
		{"vs_2_0", "float4 a, unused, b[3]; float4x3 m; float2x2 n;", "return a + b[1] + m[0].z + n[0].x;", "a c5:1 b c3:2 m c0:3 n c6:1"},
		{"vs_2_0", "float4 a, b[2], c : register(c1), idle[2] : register(c2);", "return a + b[1] + c;", "a c0:1 b c4:2 c c1:1"},
		{"vs_2_0", "float4 a[9], b;", "return a[x.x] + b;", "a c0:9 b c9:1"},
		{"ps_2_0", "float4 a : register(vs, c7) : register(ps_2_0, c5) : register(c3);", "return a;", "a c5:1"},
		{"ps_2_0", "#pragma def(ps, c0, 1, 2, 3, 4)\nfloat4 a;", "return a;", "a c1:1"},
		{"ps_2_0", "sampler a, idle : register(s0), b[2];", "return tex2D(a, x.xy) + tex2D(b[1], x.xy);", "a s3:1 b s1:2"},
		{"ps_2_0", "sampler a; SamplerState s : register(s0); Texture2D t;", "return tex2D(a, x.xy) + t.Sample(s, x.xy);", "a s2:1 s+t s1:1"},
		{"ps_3_0", "int n;", "for (int i = 0; i < n; i++) x *= x; return x + n;", "n i0:1 n c0:1"},
		{"ps_3_0", "int n; float a[4];", "for (int i = 0; i < n; i++) x *= a[i]; return x;", "a c0:4 n c4:1"},
		{"ps_3_0", "bool a, b, c : register(b3); sampler s;", "if (a) x++; if (b) x = tex2D(s, x.xy); if (c) x++; return x;", "a c0:1 b b0:1 c b3:1 s s0:1"},
		{"ps_3_0", "bool b; sampler s;", "if (b == true) return tex2Dlod(s, x); return x;", "b c0:1 s s0:1"},
	} {
		var got []string
		for _, u := range load(t, compile.Code(t, c.profile, program(c.profile, c.globals, c.body))).Shader.Table.Constants {
			got = append(got, fmt.Sprintf("%s %c%d:%d", u.Name, "bics"[u.Set], u.Index, u.Count))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s\n got %v\nwant %s", c.globals, got, c.want)
		}
	}
}

func TestListings(t *testing.T) {
	for _, c := range []struct{ profile, source, has, lacks string }{
		{"ps_2_0", "#pragma def(ps_2_0, c9, 1, 2, 3, 4)\nfloat4 main(float4 x : TEXCOORD) : COLOR { return x * 3; }", "c9.z", "def c"},
		{"ps_2_0", "half4 main(half4 x : COLOR) : COLOR { return x * x; }", "dcl v0|mul_pp", "dcl_pp"},
		{"ps_2_0", "half4 main(half4 x : TEXCOORD1) : COLOR { return x * x; }", "dcl_pp t1|mul_pp", "def"},
		{"ps_2_0", "float4 main(float4 x : TEXCOORD2_centroid, float4 n : NORMAL) : COLOR { return x.y; }", "dcl_centroid t2.xy", "_pp"},
		{"ps_3_0", "float4 main(float4 u : FOG, centroid float3 n : NORMAL1) : COLOR { return n.z; }", "dcl_normal1_centroid v0.z", "fog"},
		{"ps_2_0", "float4 main(uniform float4 tint = 2) : COLOR { return tint; }", "$tint|{ 2, 2, 2, 2 }", "def c"},
		{"ps_2_0", "struct A { float a; }; struct B : A { float b; } u; float4 main() : COLOR { return u.b; }", "$super|c1.x", "def c"},
		{"vs_2_0", program("vs", "float4 a[20]; int n;", "for (int i = 0; i < n; i++) x *= a[i]; return x;"), "loop aL, i0|c0[aL]", "mova"},
		{"vs_1_1", program("vs", "", "return lit(x.x, x.y, x.w);"), "lit ", "log"},
		{"ps_3_0", program("ps", "sampler s;", "clip(x); return tex2D(s, x.xy).w * x;"), "texkill r|texld r0, v0, s0\n", "s0."},
		{"ps_3_0", "sampler s; float4 main(float2 x : TEXCOORD, out float d : DEPTH) : COLOR { d = tex2D(s, x).x; return 1; }", "mov oDepth", "s0."},
		{"ps_2_0", "RWBuffer<float> b; float4 main() : COLOR { b[0] = 1; return 1; }", "mov oC0", "Registers"},
	} {
		listing := compile.Listing(t, compile.Code(t, c.profile, c.source))
		for part := range strings.SplitSeq(c.has, "|") {
			if !strings.Contains(listing, part) || strings.Contains(listing, c.lacks) {
				t.Errorf("%s\nwant %q and no %q in\n%s", c.source, part, c.lacks, listing)
			}
		}
	}
}

func TestVertexOutputs(t *testing.T) {
	const source = `
		float4 main(float4 p : SV_Position, float2x2 m : TEXCOORD3, out float fog : FOG, out float size : PSIZE,
				out float2 uv[2] : TEXCOORD1, out float3 colour : COLOR1) : SV_Position {
			fog = dot(p, p); size = p.y * p.z; uv[0] = m[0]; uv[1] = m[1]; colour = p.wzy / 4;
			return p;
		}`
	for _, profile := range []string{"vs_1_1", "vs_2_0", "vs_3_0"} {
		out := run(t, load(t, compile.Code(t, profile, source)), d3d9vm.Values{"POSITION": {1, 2, 3, 4}, "TEXCOORD3": {5, 6}, "TEXCOORD4": {7, 8}}).Outputs
		got := fmt.Sprint(out["POSITION0"], out["FOG0"][0], out["PSIZE0"][0], out["TEXCOORD1"][1], out["TEXCOORD2"][0], out["COLOR1"][2])
		if want := "[1 2 3 4] 30 6 7 6 0.5"; got != want {
			t.Errorf("%s: got %s, want %s", profile, got, want)
		}
	}
}

func TestPixelOutputs(t *testing.T) {
	const source = "void main(float4 x : TEXCOORD, out float4 c[2] : COLOR, out float d : DEPTH) { c[0] = x.wzyx; c[1] = -x; d = -x.y * x.z; }"
	for _, profile := range []string{"ps_2_0", "ps_3_0"} {
		out := run(t, load(t, compile.Code(t, profile, source)), d3d9vm.Values{"TEXCOORD": {1, -0.25, 3, 4}}).Outputs
		if got, want := fmt.Sprint(out["COLOR0"], out["COLOR1"], out["DEPTH0"][0]), "[4 3 -0.25 1] [-1 0.25 -3 -4] 0.75"; got != want {
			t.Errorf("%s: got %s, want %s", profile, got, want)
		}
	}
}

func TestFace(t *testing.T) {
	m := load(t, compile.Code(t, "ps_3_0", "float4 main(float f : VFACE, bool b : SV_IsFrontFace) : COLOR { return float4(f, b, b ? 5 : 6, f > 0); }"))
	for face, want := range map[float32]vec{0.5: {1, 1, 5, 1}, -3: {-1, 0, 6, 0}} {
		if got := run(t, m, d3d9vm.Values{"VFACE": {face, face, face, face}}).Outputs["COLOR0"]; got != want {
			t.Errorf("face %v: got %v, want %v", face, got, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	pixel := func(globals, body string) string { return program("ps", globals, body) }
	for _, c := range []struct {
		profile, source string
		code            int
		text            string
	}{
		{"ps_2_0", pixel("", strings.Repeat("x = x * x + x.y;", 70)+"return x;"), 5608, "7 more than the 64"},
		{"ps_2_0", pixel("sampler s;", strings.Repeat("x = tex2D(s, x.xy);", 5)+"return x;"), 5426, "1 more than the 3"},
		{"ps_2_0", pixel("float4 a[40];", "return a[34];"), 4507, "35 float constant registers, 3 more than the 32"},
		{"ps_2_0", pixel("float4 a : register(c1), b[2] : register(c0);", "return a + b[1];"), 4500, "overlaps"},
		{"ps_2_0", pixel("bool b : register(b0);", "return b;"), 4509, "register(c#)"},
		{"ps_2_0", pixel("sampler s;", "return tex2D(s, x.xy) + tex3D(s, x.xyz);"), 4539, "two kinds"},
		{"ps_2_0", pixel("struct { sampler s; } u;", "return tex2D(u.s, x.xy);"), 3090, "struct"},
		{"ps_2_0", pixel("Texture2D t; SamplerState s[2];", "return t.Sample(s[1], x.xy);"), 4581, "first sampler"},
		{"ps_2_0", pixel("", "return ddx(x);"), 4532, "derivatives"},
		{"ps_2_0", pixel("sampler s;", "return tex2Dlod(s, x);"), 4532, "level of detail"},
		{"ps_3_0", pixel("int a;", "return a & 5;"), 3535, "bit"},
		{"ps_3_0", pixel("uint a, b;", "return a - b;"), 3548, "unsigned"},
		{"ps_2_0", "float4 main(float3 n : NORMAL) : COLOR { return n.x; }", 4502, "NORMAL0"},
		{"vs_2_0", "float4 main(float4 p : POSITIONT) : POSITION { return p; }", 4502, "POSITIONT0"},
		{"ps_3_0", "float4 main(float4 p : PSIZE) : COLOR { return p; }", 4502, "PSIZE0"},
		{"vs_3_0", "float4 main(out float s : SAMPLE) : POSITION { return s = 1; }", 4502, "SAMPLE0"},
		{"ps_1_4", "StructuredBuffer<float4> b; float4 c; float4 main() : COLOR { return b[0] * c; }", 4532, "buffer object"},
		{"ps_3_0", "StructuredBuffer<float4> b; float4 c; float4 main() : COLOR { return b[0] + c; }", 4532, "buffer object"},
		{"ps_3_0", "float4 main(float4 p : VPOS) : COLOR { return p; }", 5631, "x and y"},
		{"ps_3_0", "float4 main(float4 t[11] : TEXCOORD) : COLOR { float4 r = 0; [unroll] for (int i = 0; i < 11; i++) r += t[i]; return r; }", 4506, "1 more than the 10"},
		{"ps_2_0", "float3 main() : COLOR { return 1; }", 4529, "four components"},
		{"ps_2_0", "float4 main() : COLOR1 { return 1; }", 4530, "COLOR0"},
		{"ps_2_0", "float4 main(out float4 c : COLOR2) : COLOR { return c = 1; }", 4538, "COLOR1 is not"},
		{"vs_2_0", "float4 main() : TEXCOORD { return 1; }", 4541, "POSITION"},
		{"vs_2_0", "float4 main(out float2 f : FOG) : POSITION { f = 1; return 1; }", 4540, "scalar"},
		{"vs_2_0", program("vs", "sampler s;", "return tex2Dlod(s, x);"), 4532, "sampling"},
	} {
		d := compile.Error(t, hlslc.Options{Profile: c.profile}, c.source)
		if d.Code != c.code || !strings.Contains(d.Message, c.text) || d.Line == 0 {
			t.Errorf("%s\n got %+v\nwant X%d with %q", c.source, d, c.code, c.text)
		}
	}
}

// MojoShader wants eight bytes for each member to follow the record of a struct.
func TestTableLeavesRoomAfterAStruct(t *testing.T) {
	code := compile.Code(t, "ps_2_0", program("ps", "struct { float a, b, c, d, e; } u;", "return u.e;"))
	const structRecord = "\x05\x00\x00\x00\x01\x00\x05\x00\x01\x00\x05\x00"
	end := 8 + 4*int(code[6])
	if at := strings.Index(string(code), structRecord); at < 0 || at+16+5*8 >= end {
		t.Errorf("the record is at %d in a table that ends at %d", at, end)
	}
}

func TestAnOutputThatIsNeverSetIsTheUsersError(t *testing.T) {
	for profile, semantic := range map[string]string{"ps_2_0": "COLOR", "vs_1_1": "POSITION"} {
		_, err := hlslc.Compile(t.Context(), hlslc.Options{Profile: profile, Source: []byte("void main(out float4 x : " + semantic + ") {}")})
		if err == nil || !strings.Contains(err.Error(), "X4000") {
			t.Errorf("%s: got %v", profile, err)
		}
	}
}
