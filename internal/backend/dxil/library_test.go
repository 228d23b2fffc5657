package dxil_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

func decode(t *testing.T, options hlslc.Options, source string) *format.Container {
	t.Helper()
	container, err := format.Decode(compile.With(t, options, source).Code)
	if err != nil {
		t.Fatal(err)
	}
	return container
}

// expectListed looks for each piece of text in the listing of a source.
func expectListed(t *testing.T, options hlslc.Options, source string, pieces ...string) {
	t.Helper()
	listing := compile.Listing(t, compile.With(t, options, source).Code)
	for _, piece := range pieces {
		if !strings.Contains(listing, piece) {
			t.Errorf("%q is not in the listing:\n%s", piece, listing)
		}
	}
}

func TestExportsHaveTheNamesThatOtherLibrariesImport(t *testing.T) {
	const source = `
		struct Hit { float t; };
		namespace maths { export float2 twice(float2 x, inout int n) { n++; return 2 * x; } }
		export float nearest(Hit hits[2], bool first) { return hits[first ? 0 : 1].t; }
		float hidden() { return 1; }
		[shader("miss")] void miss(inout Hit hit) { hit.t = hidden(); }
		[shader("pixel")] float4 paint() : SV_Target { return 1; }`
	const (
		twice   = "\x01?twice@maths@@YA?AV?$vector@M$01@@V2@AIAH@Z"
		nearest = "\x01?nearest@@YAMY01UHit@@_N@Z"
		hidden  = "\x01?hidden@@YAMXZ"
		miss    = "\x01?miss@@YAXUHit@@@Z"
	)
	renamed := []hlslc.Export{{Function: "paint", Name: "a"}, {Function: "paint", Name: "b"}, {Function: "miss"}}
	for _, test := range []struct {
		options hlslc.DXILOptions
		want    []string
	}{
		{hlslc.DXILOptions{}, []string{miss, nearest, twice, "paint"}},
		{hlslc.DXILOptions{ExportAll: true}, []string{hidden, miss, nearest, twice, "paint"}},
		{hlslc.DXILOptions{ExportShadersOnly: true}, []string{miss, "paint"}},
		{hlslc.DXILOptions{Exports: renamed}, []string{miss, "a", "b"}},
	} {
		var got []string
		for _, f := range decode(t, hlslc.Options{Profile: "lib_6_3", DXIL: test.options}, source).Module.Functions {
			if len(f.Blocks) > 0 {
				got = append(got, f.Name)
			}
		}
		slices.Sort(got)
		if !slices.Equal(got, test.want) {
			t.Errorf("%+v: got %q, want %q", test.options, got, test.want)
		}
	}
}

func TestSubobjectsReachTheContainer(t *testing.T) {
	got := decode(t, hlslc.Options{Profile: "lib_6_3"}, `
		LocalRootSignature local = { "SRV(t0)" };
		SubobjectToExportsAssociation pairs = { "local", "near;far" };
		RaytracingShaderConfig sizes = { 16, 8 };
		ProceduralPrimitiveHitGroup spheres = { "", "shade", "intersect" };`).Subobjects
	want := []format.Subobject{
		{Kind: format.LocalRootSignature, Name: "local"},
		{Kind: format.ExportsAssociation, Name: "pairs", Names: []string{"local", "near", "far"}},
		{Kind: format.ShaderConfig, Name: "sizes", Numbers: []int{16, 8}},
		{Kind: format.HitGroup, Name: "spheres", Numbers: []int{1}, Names: []string{"", "shade", "intersect"}},
	}
	isSame := func(a, b format.Subobject) bool {
		return a.Kind == b.Kind && a.Name == b.Name && slices.Equal(a.Numbers, b.Numbers) && slices.Equal(a.Names, b.Names)
	}
	if !slices.EqualFunc(got, want, isSame) || len(got[0].RootSignature) == 0 {
		t.Errorf("got %+v, want %+v with a root signature", got, want)
	}
}

func TestPayloadQualifiersCountFromModel67(t *testing.T) {
	const source = `
		struct [raypayload] Payload { float t : read(caller) : write(miss); };
		[shader("miss")] void miss(inout Payload p) { p.t = 1; }`
	expectListed(t, hlslc.Options{Profile: "lib_6_7"}, source, "!dx.dxrPayloadAnnotations", "!{i32 0, i32 513}")
	if strings.Contains(compile.Listing(t, compile.Code(t, "lib_6_6", source)), "dxrPayloadAnnotations") {
		t.Error("lib_6_6 has qualifiers without the option")
	}
}

func TestWorkGraph(t *testing.T) {
	source, err := os.ReadFile("testdata/graph.hlsl")
	if err != nil {
		t.Fatal(err)
	}
	expectListed(t, hlslc.Options{Profile: "lib_6_8"}, string(source),
		"@dx.op.createNodeInputRecordHandle(", "@dx.op.getNodeRecordPtr.struct.Tile(", "@dx.op.indexNodeHandle(",
		"@dx.op.allocateNodeOutputRecords(", "@dx.op.outputComplete(", "@dx.op.nodeOutputIsValid(",
		"@dx.op.incrementOutputCount(", "@dx.op.getInputRecordCount(", "@dx.op.finishedCrossGroupSharing(",
		"@dx.op.barrierByNodeRecordHandle(", "@dx.op.barrierByMemoryHandle(", "atomicrmw add i32 addrspace(6)*",
		`!{!"entry", i32 2}`, `!{!"gather", i32 1}`,
		"%dx.types.NodeRecordInfo { i32 97, i32 40 }", // a dispatch's input, and the size of a Tile
	)
}
