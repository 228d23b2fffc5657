package lower_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/testing/frontend"
)

func TestObjectsInAnInputAreUniforms(t *testing.T) {
	m, log := frontend.Module(t, `
		struct Input { float a : A; Texture2D maps[2]; float2 uv : UV; SamplerState s; };
		float4 main(Input i) : SV_Target { return i.maps[1].Sample(i.s, i.uv) * i.a; }`, frontend.Options(t, "ps_5_0"))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	var got []string
	for _, v := range m.Vars {
		if v.Storage == ir.Input || v.IsParameter {
			got = append(got, fmt.Sprint(v.Name, ":", v.Type.Leaves()))
		}
	}
	if want := "a:1 uv:2 i:3"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestWrappedStream(t *testing.T) {
	m, log := frontend.Module(t, `
		struct V { float4 p : SV_Position; }; struct Wrapper { PointStream<V> stream; };
		[maxvertexcount(1)] void main(point V v[1], inout Wrapper w[1]) { w[0].stream.Append(v[0]); }`, frontend.Options(t, "gs_5_0"))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	if f := m.Entries[0]; len(f.Streams) != 1 || len(f.Outputs) != 1 {
		t.Errorf("got %d streams and %d outputs, want one of each", len(f.Streams), len(f.Outputs))
	}
}

func TestLibraryRefusesTwoShadersOfOneName(t *testing.T) {
	m, log := frontend.Module(t, `
		[shader("pixel")] float f(float x : X) : SV_Target { return x; }
		[shader("pixel")] float f(int x : X) : SV_Target { return x; }`, frontend.Options(t, "lib_6_3"))
	if m != nil || log.Diagnostics[0].Code != diag.Redefinition {
		t.Errorf("got %v", log.Diagnostics)
	}
}
