package lower_test

import (
	"math/rand/v2"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

func BenchmarkEntry(b *testing.B) {
	options := frontend.Options(b, "ps_5_0")
	program := frontend.Program(b, randprog.New(rand.New(rand.NewPCG(1, 1)), 30).Source, options)
	b.ReportAllocs()
	for b.Loop() {
		if lower.Entry(b.Context(), program, "main", options, &diag.Log{}) == nil {
			b.Fatal("no module")
		}
	}
}
