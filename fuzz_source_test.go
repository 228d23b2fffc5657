package hlslc_test

import (
	"context"
	"math/rand/v2"
	"os"
	"testing"
	"time"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

// FuzzCompile takes any source through every stage. It may be refused, but not by a fault of the compiler.
func FuzzCompile(f *testing.F) {
	ir.VerifyAlways()
	profiles := []string{"ps_1_4", "ps_2_0", "ps_3_0", "vs_2_0", "fx_2_0", "ps_4_0_level_9_3", "ps_5_0", "cs_5_0", "ps_6_6", "cs_6_6"}
	for i := range profiles {
		for _, name := range []string{"sepia.hlsl", "lit.fx", "histogram.hlsl"} {
			source, err := os.ReadFile("examples/" + name)
			if err != nil {
				f.Fatal(err)
			}
			f.Add(source, uint8(i))
		}
		f.Add([]byte(randprog.New(rand.New(rand.NewPCG(uint64(i), 3)), 2).Source), uint8(i))
	}
	f.Fuzz(func(t *testing.T, source []byte, choice uint8) {
		options := hlslc.Options{Source: append([]byte{}, source...), Profile: profiles[int(choice)%len(profiles)]}
		if options.Profile[3] == '6' {
			options.SPIRV = &hlslc.SPIRVOptions{}
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		result, _ := hlslc.Compile(ctx, options)
		for _, d := range result.Diagnostics {
			if d.Code == int(diag.Internal) {
				t.Fatalf("%s: %v %v", options.Profile, d, d.Notes)
			}
		}
	})
}
