package hlslc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
)

// The preprocessor's own part of the dialect table is tested in its package.

const constantShader = "\nfloat4 main() : COLOR { return 1; }"

func TestWordsInEachDialect(t *testing.T) {
	for _, c := range []struct {
		text       string
		d3dx9, fxc bool
	}{
		{"float char;", false, true},
		{"float long;", false, true},
		{"float short;", false, true},
		{"float this;", false, true},
		{"float goto;", false, false},
		{"float Pass;", false, false},
		{"float Asm;", false, false},
		{"float DECL;", false, false},
		{"Technique T { Pass P {} }", true, true},
		{"TECHNIQUE T { PASS P {} }", true, true},
	} {
		for dialect, want := range map[hlslc.Dialect]bool{hlslc.D3DX9: c.d3dx9, hlslc.FXC: c.fxc} {
			options := hlslc.Options{Profile: "ps_2_0", Dialect: dialect, Source: []byte(c.text + constantShader)}
			if _, err := hlslc.Compile(t.Context(), options); (err == nil) != want {
				t.Errorf("%s in dialect %d: %v", c.text, dialect, err)
			}
		}
	}
}

func codesOf(report hlslc.Report) (codes []int) {
	for _, d := range report.Diagnostics {
		codes = append(codes, d.Code)
	}
	return codes
}

func TestPixelModel1InEachDialect(t *testing.T) {
	for _, c := range []struct {
		options hlslc.Options
		want    string
	}{
		{hlslc.Options{}, "ps_1_1 []"},
		{hlslc.Options{Dialect: hlslc.FXC}, "ps_1_1 []"},
		{hlslc.Options{Dialect: hlslc.D3DX9, BackwardsCompatible: true}, "ps_1_1 []"},
		{hlslc.Options{BackwardsCompatible: true}, "ps_2_0 [3561]"},
	} {
		c.options.Profile, c.options.Source = "ps_1_1", []byte(constantShader)
		result, err := hlslc.Compile(t.Context(), c.options)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprintf("ps_%d_%d %v", result.Code[1], result.Code[0], codesOf(result.Report)); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestRepeatedDefInEachDialect(t *testing.T) {
	for dialect, warnings := range map[hlslc.Dialect]int{hlslc.D3DX9: 0, hlslc.FXC: 1} {
		text := "ps_2_0\ndef c0, 1, 1, 1, 1\ndef c0, 2, 2, 2, 2\nmov oC0, c0"
		result, err := hlslc.Assemble(t.Context(), hlslc.Options{Dialect: dialect, Source: []byte(text)})
		if err != nil || len(result.Diagnostics) != warnings {
			t.Fatalf("dialect %d: %v", dialect, result.Diagnostics)
		}
		machine, err := d3d9vm.Load(result.Code)
		if err != nil {
			t.Fatal(err)
		}
		if r, err := machine.Run(nil); err != nil || r.Outputs["COLOR0"] != (d3d9vm.Vec{2, 2, 2, 2}) {
			t.Errorf("dialect %d: %v, %v", dialect, r, err)
		}
	}
}

func TestPragmasShapeTheCode(t *testing.T) {
	const text = `#pragma def(vs_2_0, c0, 1.5, 2.5, 3.5, 4.5)
cbuffer C { float3x4 a;
#pragma pack_matrix(row_major)
float3x4 b; };
float4 main(float4 p : POSITION) : POSITION { return (mul(a, p) + mul(b, p)).xyzz * float4(1.5, 2.5, 3.5, 4.5); }`
	for _, c := range []struct {
		profile, registers string
		defines            bool
	}{{"vs_2_0", "a c1 4 // b c5 3", false}, {"vs_3_0", "a c0 4 // b c4 3", true}} {
		listing := strings.Join(strings.Fields(compile.Listing(t, compile.Code(t, c.profile, text))), " ")
		if !strings.Contains(listing, c.registers) || strings.Contains(listing, " def ") != c.defines {
			t.Errorf("%s: %s", c.profile, listing)
		}
	}
}
