package session

import (
	"strings"
	"testing"
)

const shader = `float4 tint;
float4 main(float4 v : TEXCOORD) : SV_Target
{
    float4 a = frac(v);
    return a * tint;
}`

func TestInstructionsKnowTheirLines(t *testing.T) {
	const effect = "\ntechnique T { pass { PixelShader = compile ps_2_0 main(); } }"
	for _, c := range []struct{ profile, options, more, fraction, product string }{
		{"ps_2_0", "", "", "frc", "mul"},
		{"ps_5_0", "", "", "frc", "mul"},
		{"ps_5_0", "-Zi -Ni", "", "frc ", "mul"},
		{"fx_2_0", "", effect, "frc", "mul"},
		{"ps_6_0", "-spirv", "", "Fract", "OpFMul"},
	} {
		request := Request{Source: shader + c.more, Profile: c.profile, Options: c.options, View: "listing"}
		result := Compile(t.Context(), request)
		var byLine [8]string
		for i, line := range strings.SplitAfter(result.Text, "\n")[:len(result.Lines)] {
			byLine[result.Lines[i]] += line
		}
		hasOwn := strings.Contains(byLine[4], c.fraction) && strings.Contains(byLine[5], c.product)
		if !hasOwn || strings.Contains(byLine[4], c.product) || strings.Contains(byLine[5], "//") {
			t.Errorf("%s %s: line 4 has\n%s\nand line 5\n%s\n%v", c.profile, c.options, byLine[4], byLine[5], result.Diagnostics)
		}
	}
}

func TestViews(t *testing.T) {
	for view, want := range map[string]string{"reflection": `"name": "tint"`, "tokens": "TEXCOORD", "ir": "frac"} {
		result := Compile(t.Context(), Request{Source: shader, Profile: "ps_3_0", View: view})
		if !strings.Contains(result.Text, want) || result.Bytes == 0 {
			t.Errorf("the view %s lacks %s:\n%s", view, want, result.Text)
		}
	}
}

func TestErrors(t *testing.T) {
	for _, request := range []Request{
		{Source: "", Profile: "ps_3_0"},
		{Source: shader, Profile: "ps_9_9"},
		{Source: shader, Profile: "ps_3_0", Options: "-Fo out"},
		{Source: `#include "session.go"`, Profile: "ps_3_0"},
	} {
		request.View = "listing"
		if result := Compile(t.Context(), request); len(result.Diagnostics) != 1 || result.Text != "" {
			t.Errorf("%+v gives %+v", request, result)
		}
	}
}
