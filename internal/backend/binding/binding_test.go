package binding_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
)

// The expected places in these tests are those that FXC and DXC give.

// reflect describes the code that source compiles to, since the places are chosen with the code.
func reflect(t *testing.T, options hlslc.Options, source string) *hlslc.Reflection {
	t.Helper()
	options.Source = []byte(source)
	compiled, err := hlslc.Compile(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	result, err := hlslc.Reflect(t.Context(), hlslc.Options{Source: compiled.Code})
	if err != nil {
		t.Fatal(err)
	}
	return result.Reflection
}

func TestPacking(t *testing.T) {
	const (
		scattered = "float a : A, float2 b : B, float3 c : C, float2 d : D"
		systems   = "float2 a : A, float clip : SV_ClipDistance, float b : B, uint i : I, uint id : SV_PrimitiveID"
		structs   = "Pair pairs[2] : P, float c : C"
	)
	for _, test := range []struct {
		profile, inputs string
		isOptimized     bool
		want            string
	}{
		{"ps_5_0", scattered, false, "A0 v0.x, B0 v0.yz, C0 v1.xyz, D0 v2.xy"},
		{"ps_6_0", scattered, false, "A0 v0.x, B0 v0.yz, C0 v1.xyz, D0 v2.xy"},
		{"ps_6_0", scattered, true, "A0 v0.w, B0 v1.xy, C0 v0.xyz, D0 v1.zw"},
		{"vs_6_0", scattered, true, "A0 v0.x, B0 v1.xy, C0 v2.xyz, D0 v3.xy"},
		{"ps_6_0", systems, false, "A0 v0.xy, SV_ClipDistance0 v1.x, B0 v0.z, I0 v2.x, SV_PrimitiveID0 v2.y"},
		{"ps_6_0", systems, true, "A0 v1.xy, SV_ClipDistance0 v1.w, B0 v1.z, I0 v0.x, SV_PrimitiveID0 v0.y"},
		{"ps_6_0", structs, false, "P0 v0.x, P2 v1.x, P1 v0.yz, P3 v1.yz, C0 v0.w"},
	} {
		options := hlslc.Options{Profile: test.profile, DXIL: hlslc.DXILOptions{PackOptimized: test.isOptimized}}
		source := "struct Pair { float x; float2 y; }; void main(" + test.inputs + ") {}"
		var places []string
		for _, input := range reflect(t, options, source).Entries[0].Inputs {
			places = append(places, input.Semantic+" "+input.Register)
		}
		if got := strings.Join(places, ", "); got != test.want {
			t.Errorf("%s, optimized %v, %s:\n got %s\nwant %s", test.profile, test.isOptimized, test.inputs, got, test.want)
		}
	}
}

func TestRegisters(t *testing.T) {
	const source = `struct Material { Texture2D skipped, normals; }; Material material;
		tbuffer Table { float4 entry; };
		Texture2D a; Texture2D unused : register(t0); Texture2D b[2]; Texture2D c : register(t1);
		[shader("pixel")] float4 main() : SV_Target {
			return a.Load(0) + b[1].Load(0) + c.Load(0) + material.normals.Load(0) + entry;
		}`
	space := 3
	for _, test := range []struct {
		options hlslc.Options
		want    string
	}{
		{hlslc.Options{Profile: "ps_6_0"}, "a t0 0, b t2 0, c t1 0, material.normals t4 0, Table t5 0"},
		{
			hlslc.Options{Profile: "ps_6_0", DXIL: hlslc.DXILOptions{BindingSpace: &space}},
			"a t0 3, b t1 3, c t1 0, material.normals t0 0, Table t3 3",
		},
		{hlslc.Options{Profile: "lib_6_3"}, "a  0, b  0, c t1 0, material.normals  0, Table  0"},
	} {
		var places []string
		for _, r := range reflect(t, test.options, source).Resources {
			places = append(places, r.Name+" "+r.Register+" "+strconv.Itoa(r.Space))
		}
		if got := strings.Join(places, ", "); got != test.want {
			t.Errorf("%s:\n got %s\nwant %s", test.options.Profile, got, test.want)
		}
	}
}
