package codegen_test

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

func TestPositionsNeverDecideCode(t *testing.T) {
	sources := []string{
		`
		float4 light; sampler2D image;
		float4 main(float4 v : TEXCOORD) : COLOR { return lit(v.x, v.y, light.w) + pow(abs(v), 5) * sin(v) + tex2D(image, v.xy); }`,
	}
	for seed := range uint64(20) {
		sources = append(sources, randprog.New(rand.New(rand.NewPCG(seed, 3)), 2+int(seed%6)).Source)
	}
	for i, text := range sources {
		profiles := []string{"ps_3_0", "ps_5_0", "ps_6_0"}
		if i == 0 {
			profiles = profiles[:1]
		}
		for _, profile := range profiles {
			want := compileWithPositions(t, text, profile, func(v *ir.Value) source.Pos { return v.Pos })
			allAlike := compileWithPositions(t, text, profile, func(*ir.Value) source.Pos { return 1 })
			allApart := compileWithPositions(t, text, profile, func(v *ir.Value) source.Pos { return source.Pos(v.ID + 1) })
			if want == nil || !bytes.Equal(allAlike, want) || !bytes.Equal(allApart, want) {
				t.Fatalf("%s: other positions give other code, or there is none:\n%s", profile, text)
			}
		}
	}
}

func compileWithPositions(t *testing.T, text, profile string, position func(*ir.Value) source.Pos) []byte {
	options := frontend.Options(t, profile)
	program := frontend.Program(t, text, options)
	lowering := func(options *target.Options, log *diag.Log) *ir.Module {
		m := lower.Entry(t.Context(), program, "main", options, log)
		m.Entries[0].Body.Walk(func(v *ir.Value) { v.Pos = position(v) })
		return m
	}
	return codegen.Shader(t.Context(), lowering, options, &diag.Log{})
}
