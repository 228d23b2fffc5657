package dxbc_test

import (
	"os"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

func exampleSource(t *testing.T, name, profileName string) string {
	t.Helper()
	source, err := os.ReadFile("testdata/" + name + "." + profileName + ".hlsl")
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

func loadExample(t *testing.T, name, profileName string) *dxbcvm.Machine {
	t.Helper()
	return load(t, profile(profileName), exampleSource(t, name, profileName))
}

func TestGeometryShader(t *testing.T) {
	m := loadExample(t, "sprite", "gs_4_0")
	m.Set("size", dxbcvm.Words(2, 3)...)
	got, err := m.RunGeometry([]dxbcvm.Values{{"SV_Position": dxbcvm.Floats(10, 20, 0, 1)}}, dxbcvm.Values{"SV_PrimitiveID": {6}})
	if err != nil || len(got) != 4 || !got[3].EndsStrip {
		t.Fatalf("got %v, %v", got, err)
	}
	for i, v := range got {
		x, y := float32(i&1), float32(i>>1)
		if o := v.Outputs; o["SV_POSITION0"] != dxbcvm.Floats(10+2*x, 20+3*y, 0, 1) || o["UV0"] != dxbcvm.Floats(x, y) || o["SV_RENDERTARGETARRAYINDEX0"][0] != 6 {
			t.Errorf("corner %d is %v", i, o)
		}
	}
}

func TestSeveralStreams(t *testing.T) {
	m := load(t, profile("gs_5_0"), `
		struct A { float a : A; }; struct B { uint2 b : B; };
		[maxvertexcount(2)] [instance(2)]
		void main(line A v[2], uint n : SV_GSInstanceID, inout PointStream<A> first, inout PointStream<B> second) {
			if (n == 0) first.Append(v[1]); else { B b = {uint2(v[n].a, n)}; second.Append(b); }
		}`)
	got, err := m.RunGeometry([]dxbcvm.Values{{"A": dxbcvm.Floats(3)}, {"A": dxbcvm.Floats(4)}}, nil)
	if err != nil || len(got) != 2 || got[0].Outputs["A0"] != dxbcvm.Floats(4) || got[1].Stream != 1 || got[1].Outputs["B0"] != (dxbcvm.Vec{4, 1}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestTessellation(t *testing.T) {
	hull := loadExample(t, "patch", "hs_5_0")
	hull.Set("detail", dxbcvm.Words(2)...)
	points, constants, err := hull.RunHull([]dxbcvm.Values{
		{"POSITION": dxbcvm.Floats(0, 0, 0)}, {"POSITION": dxbcvm.Floats(3, 0, 0)}, {"POSITION": dxbcvm.Floats(3, 4.5, 0)},
	}, nil)
	if err != nil || constants["SV_TESSFACTOR0"] != dxbcvm.Floats(12) || constants["SV_TESSFACTOR1"] != dxbcvm.Floats(15) {
		t.Fatalf("the factors are %v (%v), want 12 and then the maximum, 15", constants, err)
	}
	constants["SV_DomainLocation"] = dxbcvm.Floats(0, 1, 0)
	got, err := loadExample(t, "patch", "ds_5_0").RunDomain(points, constants)
	if want := dxbcvm.Floats(5, 1.5, 0, 1); err != nil || got["SV_POSITION0"] != want {
		t.Errorf("got %v (%v), want %v", got["SV_POSITION0"].Floats(), err, want.Floats())
	}
}

func TestOddInsideFactorFallsBackToTheMean(t *testing.T) {
	m := load(t, profile("hs_5_0"), `
		float4 raw; struct C { float edges[4] : SV_TessFactor; float inside[2] : SV_InsideTessFactor; };
		C factors() { float4 edges; float2 inside, unrounded; ProcessQuadTessFactorsMin(raw, 1, edges, inside, unrounded); C c = {edges, inside}; return c; }
		[domain("quad")] [partitioning("fractional_odd")] [outputtopology("point")] [outputcontrolpoints(1)] [patchconstantfunc("factors")]
		float main() : A { return 1; }`)
	m.Set("raw", dxbcvm.Words(1, 2, 3, 4)...)
	if _, constants, err := m.RunHull(nil, nil); err != nil || constants["SV_INSIDETESSFACTOR0"] != dxbcvm.Floats(2.5) {
		t.Errorf("the factors are %v (%v), want 2.5 inside", constants, err)
	}
}

func TestClipPlanes(t *testing.T) {
	const head = "float4 a, b[2]; [clipplanes(a, b[1], a, a, b[0])] "
	m := load(t, profile("vs_4_0"), head+"void main(float4 x : X, out float t : T, out float4 p : SV_Position) { t = 9; p = 2 * x; }")
	m.Set("a", dxbcvm.Words(1, 0, 0, 0)...)
	m.Set("b", dxbcvm.Words(0, 1, 0, 0, 0, 0, 1, 1)...)
	got, err := m.Run(dxbcvm.Values{"X": dxbcvm.Floats(1, 2, 3, 4)})
	if err != nil || got.Outputs["SV_CLIPDISTANCE0"] != dxbcvm.Floats(2, 14, 2, 2) || got.Outputs["SV_CLIPDISTANCE1"] != dxbcvm.Floats(4) {
		t.Errorf("got %v (%v)", got, err)
	}
	for source, want := range map[string]int{
		head + "float4 main() : T { return 0; }":                                            3503,
		head + "float4 main(out float d : SV_ClipDistance) : SV_Position { return d = 0; }": 3536,
		"float4 a; [clipplanes(2 * a)] float4 main() : SV_Position { return 0; }":           3084,
		"float3 a; [clipplanes(a)] float4 main() : SV_Position { return 0; }":               3084,
	} {
		if d := compile.Error(t, profile("vs_4_0"), source); d.Code != want {
			t.Errorf("%s: got %v, want X%d", source, d, want)
		}
	}
}

func TestMaxTessFactorMustBeAFloat(t *testing.T) {
	source := strings.Replace(exampleSource(t, "patch", "hs_5_0"), "maxtessfactor(15.0)", "maxtessfactor(15)", 1)
	if m := load(t, profile("hs_5_0"), source); count(m, format.DclMaxTessFactor) != 0 {
		t.Error("the attribute has an effect, which it has not in FXC")
	}
}

func TestControlPointsPassThrough(t *testing.T) {
	const head = `
		struct V { float a : A; float2 b[2] : B; }; struct C { float edges[2] : SV_TessFactor; };
		C factors(const OutputPatch<V, 2> p) { C c = {p[0].a, p[1].b[1].y}; return c; }
		[domain("isoline")] [partitioning("integer")] [outputtopology("line")] [outputcontrolpoints(2)] [patchconstantfunc("factors")]
		V main(InputPatch<V, 2> p, uint i : SV_OutputControlPointID) `
	patch := []dxbcvm.Values{{"A": dxbcvm.Floats(1), "B0": {}, "B1": dxbcvm.Floats(0, 2)}, {"A": dxbcvm.Floats(3), "B0": {}, "B1": dxbcvm.Floats(0, 4)}}
	for _, c := range []struct {
		body   string
		phases int
		want   [2]float32
	}{
		{"{ return p[i]; }", 0, [2]float32{1, 4}},
		{"{ return p[1 - i]; }", 1, [2]float32{3, 2}},
		{"{ V v = p[i]; v.b[1] = v.b[0]; return v; }", 1, [2]float32{1, 0}},
	} {
		m := load(t, profile("hs_5_0"), head+c.body)
		_, constants, err := m.RunHull(patch, nil)
		got := [2]float32{constants["SV_TESSFACTOR0"].Floats()[0], constants["SV_TESSFACTOR1"].Floats()[0]}
		if phases := count(m, format.HSControlPointPhase); err != nil || got != c.want || phases != c.phases {
			t.Errorf("%s gives %v with %d control point phases (%v)", c.body, got, phases, err)
		}
	}
}

func TestLegacySemantics(t *testing.T) {
	m := load(t, hlslc.Options{Profile: "ps_4_0", BackwardsCompatible: true},
		"float4 main(float4 at : VPOS, float side : VFACE, out float depth : DEPTH) : COLOR { depth = at.z; return side; }")
	got, err := m.Run(dxbcvm.Values{"SV_Position": dxbcvm.Floats(0, 0, 0.5, 1), "SV_IsFrontFace": {0}})
	if o := got.Outputs; err != nil || o["SV_TARGET0"] != dxbcvm.Floats(-1, -1, -1, -1) || o["SV_DEPTH0"] != dxbcvm.Floats(0.5) {
		t.Errorf("got %v, %v", o, err)
	}
}

func TestResourceRanges(t *testing.T) {
	m := loadExample(t, "tables", "ps_5_1")
	m.Bind("materials", nil, nil, &dxbcvm.Resource{Words: append(dxbcvm.Words(1, 2, 3, 4), 5, 0, 0, 0)})
	m.Resources[dxbcvm.Slot{File: format.Resource, Register: 7, Space: 1}] = &dxbcvm.Resource{
		Texel: func(dxbcvm.Access) dxbcvm.Vec { return dxbcvm.Floats(2, 2, 2, 0) },
	}
	if got := target(t, m, dxbcvm.Values{"UV": {}, "MATERIAL": {2}}); got != dxbcvm.Floats(2, 4, 6, 0) || m.Shader.RootSignature == nil {
		t.Errorf("got %v, with the root signature %x", got.Floats(), m.Shader.RootSignature)
	}
}
