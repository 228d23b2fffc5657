package dxil_test

import (
	"slices"
	"testing"

	"github.com/hlslc/hlslc"
	format "github.com/hlslc/hlslc/internal/format/dxil"
)

// These tests hold what only DXC's behaviour defines. Their numbers were read from its output.

func TestWhereDataLies(t *testing.T) {
	halves := make([]uint32, 16) // the 16-bit numbers 0, 1, 2 and so on
	for i := range halves {
		halves[i] = uint32(2*i | (2*i+1)<<16)
	}
	for _, test := range []struct {
		name, declarations, value string
		has16Bits                 bool
		want                      uint32
	}{
		{"Load reads a bare matrix by rows", "", "data.Load<uint2x3>(0)[0][1]", false, 1},
		{"but not one in a struct", "struct S { uint2x3 m; };", "data.Load<S>(0).m[0][1]", false, 2},
		{"an element has the default order", "StructuredBuffer<row_major uint2x3> C;", "C[0][0][1]", false, 2},
		{"a structured Load reads by rows too", "StructuredBuffer<uint2x3> C;", "C.Load(0)[0][1]", false, 1},
		{"precisions part registers", "cbuffer C { min16uint a; uint b; };", "b", false, 4},
		{"unless an array comes between", "cbuffer C { min16uint a[2]; uint b; };", "b", false, 5},
		{"a promoted type has 16 bits", "cbuffer C { min16uint a, b; };", "b", true, 1},
		{"in a struct it is aligned to 32", "struct S { min16uint a, b; }; cbuffer C { S s; };", "s.b", true, 2},
		{"a 16-bit matrix ends late", "cbuffer C { uint16_t2x2 m; uint16_t b; };", "b", true, 12},
	} {
		data := counting(16)
		if test.has16Bits {
			data = halves
		}
		options := hlslc.Options{Profile: "cs_6_2", Enable16BitTypes: test.has16Bits}
		if got := dispatch(t, options, test.declarations, "result[i] = "+test.value+";", data...)[0]; got != test.want {
			t.Errorf("%s: got %d, want %d", test.name, got, test.want)
		}
	}
}

func TestStoreLaysOutAMatrixAsItsTemplateArgumentSays(t *testing.T) {
	const body = `
		row_major uint2x2 m = {1, 2, 3, 4};
		scratch.Store<uint2x2>(0, m);
		scratch.Store(16, m);
		result[i] = 10 * scratch.Load(4) + scratch.Load(20);`
	got := dispatch(t, hlslc.Options{Profile: "cs_6_2"}, "RWByteAddressBuffer scratch;", body)[0]
	if got != 32 {
		t.Errorf("got %d, want 32", got)
	}
}

func TestStoreLaysOutAResultAsItsFirstMatrix(t *testing.T) {
	for value, want := range map[string]uint32{"rows * 2": 4, "2 * rows": 4, "rows + columns": 4, "columns + rows": 6} {
		body := `
			row_major uint2x2 rows = {1, 2, 3, 4};
			column_major uint2x2 columns = rows;
			scratch.Store(0, ` + value + `);
			result[i] = scratch.Load(4);`
		got := dispatch(t, hlslc.Options{Profile: "cs_6_2"}, "RWByteAddressBuffer scratch;", body)[0]
		if got != want {
			t.Errorf("%s: got %d, want %d", value, got, want)
		}
	}
}

func TestWhereResourcesAreBound(t *testing.T) {
	space := 7
	options := hlslc.Options{Profile: "ps_6_0", DXIL: hlslc.DXILOptions{BindingSpace: &space}}
	container := decode(t, options, `
		float scale;
		namespace maps { Texture2D free; }
		Texture2D last : register(ps, t1) : register(vs, t2);
		SamplerState lettered : register(t3, space4);
		float4 main() : SV_Target { return scale * maps::free.Sample(lettered, 0) * last.Sample(lettered, 0); }`)
	want := map[string][2]int{"$Globals": {0, 0}, "free": {7, 0}, "last": {0, 2}, "lettered": {4, 3}}
	for _, r := range container.Resources {
		if at, ok := want[r.Name]; !ok || at != [2]int{r.Space, r.First} {
			t.Errorf("%s has register %d of space %d", r.Name, r.First, r.Space)
		}
	}
	if len(container.Resources) != len(want) {
		t.Errorf("there are %d resources, want %d", len(container.Resources), len(want))
	}
}

func TestANormalisedInputIsFlat(t *testing.T) {
	const source = "float main(snorm float x : X) : SV_Target { return x; }"
	input := decode(t, hlslc.Options{Profile: "ps_6_0"}, source).Entries[0].Inputs[0]
	if input.Type != format.SNormFloat32 || input.Interpolation != format.Constant {
		t.Errorf("got %+v", input)
	}
}

func TestEachClipPlaneIsAnElement(t *testing.T) {
	outputs := decode(t, hlslc.Options{Profile: "vs_6_0"}, `
		float4 near, far;
		[clipplanes(near, far)] float4 main(float4 p : P) : SV_Position { return p; }`).Entries[0].Outputs
	var columns []int
	for _, e := range outputs {
		columns = append(columns, e.Columns)
	}
	if !slices.Equal(columns, []int{4, 1, 1}) {
		t.Errorf("the outputs have %v columns", columns)
	}
}
