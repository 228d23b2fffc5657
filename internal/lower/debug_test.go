package lower_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

func TestDebugDataNeverChangesTheIR(t *testing.T) {
	for seed := range uint64(60) {
		source := randprog.New(rand.New(rand.NewPCG(seed, 2)), 2+int(seed%12)).Source
		for _, profile := range []string{"ps_3_0", "ps_6_0"} {
			options := frontend.Options(t, profile)
			plain, _ := frontend.Module(t, source, options)
			options.Debug = true
			described, _ := frontend.Module(t, source, options)
			if plain.String() != described.Clone().String() {
				t.Fatalf("seed %d, %s:\n%v\nbecomes\n%v", seed, profile, plain, described)
			}
			options.SkipOptimization = true
			if kept, log := frontend.Module(t, source, options); kept == nil {
				t.Fatalf("seed %d, %s, -Od: %v", seed, profile, log.Diagnostics)
			}
		}
	}
}

func TestVariablesHaveValuesInTheirScopes(t *testing.T) {
	source := shader("float twice(float x) { float y = x + x; return y; }", "float unused = a.y * a.z; return twice(a.x);")
	for skipsOptimization, want := range map[bool][]string{
		false: {"main: unused = undef", "twice in main: x = extract", "twice in main: y = fadd"},
		true:  {"main: unused = fmul", "twice in main: x = extract", "twice in main: y = fadd"},
	} {
		options := frontend.Options(t, "ps_6_0")
		options.Debug = true
		options.SkipOptimization = skipsOptimization
		m, _ := frontend.Module(t, source, options)
		var got []string
		for _, a := range m.Entries[0].Body.Assignments {
			scope := m.Debug.Scopes[a.Variable.Scope]
			where := scope.Function.Name
			if caller := scope.InlinedAt.Scope; caller != ir.NoScope {
				where += " in " + m.Debug.Scopes[caller].Function.Name
			}
			got = append(got, fmt.Sprintf("%s: %s = %v", where, a.Variable.Name, a.Value.Op))
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
