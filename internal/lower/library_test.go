package lower_test

import (
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/testing/frontend"
)

const library = `
	float seed;
	static float total = seed * 2;
	float4 shade(float2 at, inout int count);
	float helper(float x) { return total += x; }
	static float hidden(float x) { return x; }
	export float accumulate(float x, out float before) { before = total; return helper(x); }
	[shader("pixel")] float4 paint(float2 at : AT) : SV_Target { int count = 1; return shade(at, count) * count; }`

func lowerLibrary(t *testing.T, settings target.LibraryOptions) *ir.Module {
	t.Helper()
	options := frontend.Options(t, "lib_6_3")
	options.Library = settings
	m, log := frontend.Module(t, library, options)
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	return m
}

func TestOptionsChooseWhatALibraryOffers(t *testing.T) {
	for _, c := range []struct {
		settings target.LibraryOptions
		want     []string
	}{
		{target.LibraryOptions{}, []string{"paint", "accumulate", "statics"}},
		{target.LibraryOptions{ExportsAll: true}, []string{"paint", "helper", "accumulate", "statics"}},
		{target.LibraryOptions{ShadersOnly: true}, []string{"paint"}},
		{target.LibraryOptions{Exports: []target.Export{{Function: "helper", Name: "add"}}}, []string{"helper", "statics"}},
	} {
		var names []string
		for f := range lowerLibrary(t, c.settings).Functions() {
			names = append(names, f.Name)
		}
		if !slices.Equal(names, c.want) {
			t.Errorf("%+v gives %q, want %q", c.settings, names, c.want)
		}
	}
}

func TestLinkedFunctionsShareMemory(t *testing.T) {
	m := lowerLibrary(t, target.LibraryOptions{})
	stores := func(f *ir.Function) (names []string) {
		f.Body.Walk(func(v *ir.Value) {
			if v.Op == ir.OpStore {
				names = append(names, v.Args[0].Place.Var.Name)
			}
		})
		return names
	}
	if got, want := stores(m.Exports[0]), []string{"total", "result", "before"}; !slices.Equal(got, want) {
		t.Errorf("the export stores to %q, want %q", got, want)
	}
	if got := stores(m.Exports[1]); m.Exports[1].Linkage != ir.Constructor || !slices.Equal(got, []string{"total"}) {
		t.Errorf("the constructor stores to %q", got)
	}
	callsShade := func(v *ir.Value) bool {
		return v.Op == ir.OpCall && m.Imports[v.Aux].Name == "shade" && len(v.Args) == 3
	}
	if !m.Entries[0].Body.Any(callsShade) {
		t.Errorf("no call of the import:\n%v", m)
	}
}
