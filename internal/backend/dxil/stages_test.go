package dxil_test

import (
	"reflect"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/dxilvm"
)

type values = dxilvm.Values

var vec = dxilvm.Floats

func run(t *testing.T, profile, source string, input dxilvm.Input) dxilvm.Result {
	t.Helper()
	result, err := load(t, hlslc.Options{Profile: profile}, source).Run(input)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func expect[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestVertexShaderIndexesAnArrayOfStructs(t *testing.T) {
	const source = `struct Bone { float weight; float2 offset; };
		float4 main(Bone bones[2] : B, uint id : SV_VertexID, out float2x2 m : M) : SV_Position {
			m = float2x2(1, 2, 3, 4);
			return float4(bones[id].offset, bones[1 - id].weight, 1);
		}`
	input := values{"B0": vec(10), "B1": vec(11, 12), "B2": vec(20), "B3": vec(21, 22), "SV_VERTEXID0": {1}}
	got := run(t, "vs_6_0", source, dxilvm.Input{Values: input})
	expect(t, got.Outputs, values{"SV_POSITION0": vec(21, 22, 10, 1), "M0": vec(1, 3), "M1": vec(2, 4)})
}

func TestPixelShaderTakesDerivativesAndDiscards(t *testing.T) {
	const source = `void main(float x : X, out float2 targets[2] : SV_Target, out float depth : SV_Depth) {
		targets[0] = ddx_fine(x); targets[1] = ddy_coarse(x); depth = x; clip(5 - x);
	}`
	pixel := func(x float32) dxilvm.Input { return dxilvm.Input{Values: values{"X0": vec(x)}} }
	quad, err := load(t, hlslc.Options{Profile: "ps_6_0"}, source).RunTogether(pixel(1), pixel(2), pixel(4), pixel(8))
	if err != nil {
		t.Fatal(err)
	}
	expect(t, quad[2].Outputs, values{"SV_TARGET0": vec(4, 4), "SV_TARGET1": vec(3, 3), "SV_DEPTH0": vec(4)})
	expect(t, [2]bool{quad[2].Discarded, quad[3].Discarded}, [2]bool{false, true})
}

func TestGeometryShaderEmitsVertices(t *testing.T) {
	const source = `struct V { float x : X; };
		[maxvertexcount(2)] void main(line V v[2], uint id : SV_PrimitiveID, inout PointStream<V> s) {
			for (int i = 1; i >= 0; i--) { V o = { v[i].x + id }; s.Append(o); }
		}`
	input := dxilvm.Input{Values: values{"SV_PRIMITIVEID0": {10}}, Vertices: []values{{"X0": vec(1)}, {"X0": vec(2)}}}
	expect(t, run(t, "gs_6_0", source, input).Vertices, []values{{"X0": vec(12)}, {"X0": vec(11)}})
}

func TestTessellationStagesPassPatches(t *testing.T) {
	const declarations = `struct V { float x : X; }; struct P { float edges[2] : SV_TessFactor; float sum : SUM; };`
	const hull = `P constants(InputPatch<V, 2> before, OutputPatch<V, 2> after) {
			P p = { before[0].x, after[0].x, after[0].x + after[1].x }; return p;
		}
		[domain("isoline")] [partitioning("integer")] [outputtopology("line")]
		[outputcontrolpoints(2)] [patchconstantfunc("constants")]
		V main(InputPatch<V, 2> v, uint i : SV_OutputControlPointID) { V o = { 2 * v[1 - i].x }; return o; }`
	const domain = `[domain("isoline")] float4 main(P p, OutputPatch<V, 2> v, float2 at : SV_DomainLocation) : SV_Position {
		return float4(lerp(v[0].x, v[1].x, at.y), p.edges, p.sum);
	}`
	patch := run(t, "hs_6_0", declarations+hull, dxilvm.Input{Vertices: []values{{"X0": vec(1)}, {"X0": vec(3)}}})
	patch.Constants["SV_DOMAINLOCATION0"] = vec(0, 0.25)
	got := run(t, "ds_6_0", declarations+domain, dxilvm.Input{Values: patch.Constants, Vertices: patch.Vertices})
	expect(t, got.Outputs, values{"SV_POSITION0": vec(5, 1, 6, 8)})
}

func TestMeshShaderWritesEachKindOfOutput(t *testing.T) {
	const source = `struct V { float2 x : X; }; struct P { uint id : ID; };
		[numthreads(3, 1, 1)] [outputtopology("triangle")]
		void main(uint i : SV_GroupIndex, out vertices V v[3], out indices uint3 t[1], out primitives P p[1]) {
			SetMeshOutputCounts(3, 1);
			v[i].x = float2(i, 7);
			if (i == 2) { t[0] = uint3(2, 0, 1); p[0].id = 9; }
		}`
	mesh, err := load(t, hlslc.Options{Profile: "ms_6_5"}, source).Dispatch(1)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, mesh, dxilvm.Result{
		Vertices:   []values{{"X0": vec(0, 7)}, {"X0": vec(1, 7)}, {"X0": vec(2, 7)}},
		Primitives: []values{{"ID0": {9}}},
		Indices:    [][3]uint32{{2, 0, 1}},
	})
}
