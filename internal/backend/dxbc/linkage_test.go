package dxbc_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/reflection"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/dxbcvm"
)

const lights = `
interface Light { float at(float x, inout float visits); };
class Dark : Light { float at(float x, inout float visits) { return 0; } };
class Flat : Light {
	float level;
	float at(float x, inout float visits) { visits++; return level; }
};
class Stepped : Flat {
	float4 steps[2];
	int which;
	float at(float x, inout float visits) {
		[loop] for (int i = 0; i < 8; i++) {
			visits++;
			if (i >= x) return level + steps[which].y;
		}
		return -1;
	}
};
class Mapped : Light {
	Texture2D unused, map;
	SamplerState how;
	float at(float x, inout float visits) { return map.SampleLevel(how, x, 0).x; }
};
cbuffer Scene : register(b2) { float other; Flat flat; Stepped stepped[2]; };
Mapped mapped[2];
`

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// loadLights gives flat the level 5, and stepped[1] the level 10 and the step 200. A map gives its register's number.
func loadLights(t *testing.T, profileName, main string) *dxbcvm.Machine {
	m := load(t, profile(profileName), lights+main)
	m.Set("flat", dxbcvm.Words(5)...)
	stepped := make([]uint32, 16+13)
	copy(stepped[16:], dxbcvm.Words(10, 0, 0, 0, 0, 100, 0, 0, 0, 200))
	stepped[16+12] = 1
	m.Set("stepped", stepped...)
	for register := range uint32(4) {
		m.Resources[dxbcvm.Slot{File: format.Resource, Register: register}] = &dxbcvm.Resource{
			Texel: func(a dxbcvm.Access) dxbcvm.Vec { return dxbcvm.Floats(float32(10*register + a.Sampler.Register)) },
		}
	}
	return m
}

func TestEachClassBehindAnInterface(t *testing.T) {
	m := loadLights(t, "ps_5_0", `
		Light light;
		float2 main(float x : X) : SV_Target { float visits = 0; return float2(light.at(x, visits), visits); }`)
	for _, c := range []struct {
		instance string
		index    int
		want     [2]float32
	}{
		{"flat", 0, [2]float32{5, 1}},
		{"stepped", 1, [2]float32{210, 3}},
		{"mapped", 0, [2]float32{10, 0}},
		{"mapped", 1, [2]float32{31, 0}},
		{"", 0, [2]float32{0, 0}},
	} {
		if c.instance == "" {
			must(t, m.BindClass("light", 0, "Dark", dxbcvm.Vec{}))
		} else {
			must(t, m.BindInstance("light", 0, c.instance, c.index))
		}
		if got := target(t, m, dxbcvm.Values{"X0": dxbcvm.Floats(2)}).Floats(); [2]float32(got[:]) != c.want {
			t.Errorf("%s[%d] gives %v, want %v", c.instance, c.index, got, c.want)
		}
	}
}

func TestArraysAndNestedInterfaceCalls(t *testing.T) {
	m := loadLights(t, "ps_5_0", `
		Light idle, all[3]; int count;
		interface Material { float shade(float x); };
		class Lit : Material {
			float shade(float x) {
				float sum = 0, visits = 0;
				for (int i = 0; i < count; i++) sum += all[i].at(x, visits);
				return sum + 1000 * visits;
			}
		};
		class Glowing : Material { float shade(float x) { float visits; return all[2].at(x, visits); } };
		float main(float x : X, Material material) : SV_Target { return material.shade(x); }`)
	m.Set("count", 3)
	must(t, m.BindInstance("all", 0, "flat", 0))
	must(t, m.BindInstance("all", 1, "stepped", 1))
	must(t, m.BindInstance("all", 2, "mapped", 1))
	for class, want := range map[string]float32{"Lit": 5 + 210 + 31 + 3000, "Glowing": 31} {
		must(t, m.BindClass("material", 0, class, dxbcvm.Vec{}))
		if got := target(t, m, dxbcvm.Values{"X0": dxbcvm.Floats(1)}).Floats()[0]; got != want {
			t.Errorf("%s gives %v, want %v", class, got, want)
		}
	}

	listing := compile.Listing(t, format.Encode(m.Shader))
	for _, want := range []string{
		"interface Light idle;              // Offset:  N/A Size:   N/A [unused]",
		"interface Light all[3];            // Offset:    1 Size:     3",
		"// Stepped                           3         4       0       0",
		"// stepped[2]                     3  2         2       -       -",
		"// Interface slots, 4 total:",
		"dcl_constantbuffer CB2[10], immediateIndexed",
		"dcl_interface fp0[1][1] = {ft0, ft1}",
		"dcl_interface_dynamicindexed fp1[3][2] = {ft2, ft3, ft4, ft5}",
	} {
		if !strings.Contains(listing, want) {
			t.Errorf("the listing lacks %q:\n%s", want, listing)
		}
	}
}

func TestInterfacesInBothPhasesOfAHullShader(t *testing.T) {
	m := loadLights(t, "hs_5_0", `
		Light light;
		struct V { float x : X; };
		void factors(InputPatch<V, 1> v, out float e[2] : SV_TessFactor) { e[1] = 1; e[0] = light.at(v[0].x, e[1]); }
		[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
		[outputcontrolpoints(1)] [patchconstantfunc("factors")]
		V main(InputPatch<V, 1> v) { V r = {0}; light.at(v[0].x + 1, r.x); return r; }`)
	must(t, m.BindInstance("light", 0, "stepped", 1))
	points, constants, err := m.RunHull([]dxbcvm.Values{{"X0": dxbcvm.Floats(2)}}, nil)
	must(t, err)
	got := [3]uint32{points[0]["X0"][0], constants["SV_TESSFACTOR0"][0], constants["SV_TESSFACTOR1"][0]}
	if want := [3]uint32(dxbcvm.Words(4, 210, 4)); got != want {
		t.Errorf("got %x, want %x", got, want)
	}
}

func TestLinkageErrors(t *testing.T) {
	const call = "float main(uint i : I) : SV_Target { float v = 0; return all[INDEX].at(1, v); }"
	for _, c := range []struct {
		profile, source string
		code            diag.Code
	}{
		{"ps_5_1", "Light all[2];\n#define INDEX 0\n" + call, diag.NeedsClassLinkage},
		{"ps_5_0", "Light all[2];\n#define INDEX i\n" + call, diag.VaryingInterface},
		{"ps_5_0", "Light all[254];\n#define INDEX 0\n" + call, diag.InvalidProgram},
		{"ps_5_0", "interface I { float f(); }; I x; float main() : SV_Target { return x.f(); }", diag.NoImplementingClass},
		{
			"ps_5_0",
			"class C : Light { RWBuffer<float> b; float at(float x, inout float v) { return b[0]; } };" +
				"Light all[1];\n#define INDEX 0\n" + call,
			diag.ResourceUnavailable,
		},
	} {
		if got := compile.Error(t, hlslc.Options{Profile: c.profile}, lights+c.source); got.Code != int(c.code) {
			t.Errorf("%s: got %v, want X%d", c.source, got, c.code)
		}
	}
}

func TestReflectionListsInterfaces(t *testing.T) {
	m := loadLights(t, "ps_5_0", `Light idle, all[3];
		float main(float x : X) : SV_Target { return all[1].at(1, x); }`)
	program, err := reflection.OfCode(format.Encode(m.Shader))
	must(t, err)
	got := program.Resources[len(program.Resources)-1]
	want := reflection.Resource{Name: "all", Type: "interface", Element: "Light", Count: 3, Register: "fp0"}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
