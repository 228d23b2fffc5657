package lower_test

import (
	"flag"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/irvm"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

var programs = flag.Int("programs", 150, "how many random programs to try")

func TestMain(m *testing.M) {
	ir.VerifyAlways()
	os.Exit(m.Run())
}

func widen(vectors ...randprog.Vector) (list []float64) {
	for _, v := range vectors {
		for _, x := range v {
			list = append(list, float64(x))
		}
	}
	return list
}

func TestRandomProgramsKeepTheirMeaning(t *testing.T) {
	for seed := range uint64(*programs) {
		r := rand.New(rand.NewPCG(seed, 1))
		program := randprog.New(r, 2+int(seed%12))
		for _, profile := range []string{"ps_3_0", "ps_5_0", "ps_6_0"} {
			options := frontend.Options(t, profile)
			options.SkipOptimization = seed%5 == 0
			m, log := frontend.Module(t, program.Source, options)
			if m == nil {
				t.Fatalf("seed %d, %s: %v\n%s", seed, profile, log.Diagnostics, program.Source)
			}
			if seed%2 == 0 {
				m = m.Clone()
			}
			for range 8 {
				data := randprog.NewData(r)
				got := irvm.Run(m, map[string][]float64{"data": widen(data[:]...)}).Outputs
				want := widen(program.Run(data))
				if !slices.Equal(got, want) {
					t.Fatalf("seed %d, %s, data %v: got %v, want %v\n%s\n%v", seed, profile, data, got, want, program.Source, m)
				}
			}
		}
	}
}
