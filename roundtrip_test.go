package hlslc_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

// macroHeavySource has pragmas that change the code, and macros whose tokens would fuse if they were printed carelessly.
func macroHeavySource(r *rand.Rand) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	var expression func(depth int) string
	expression = func(depth int) string {
		if depth == 0 {
			return pick("p", "mul(a, p)", "mul(p, b)", "__LINE__", "ONE.xxxx", "VECTOR(4)(1, 2, 3, 4)", "GAIN")
		}
		form := pick("%s-NEG %s", "%s+PLUS(%s)", "PRODUCT(%s,\n%s)", "%s/*\n*/*\\\n%s", "%s\n#if GAIN > 2\n+\n#else\n-\n#endif\n %s")
		return fmt.Sprintf(form, expression(depth-1), expression(r.IntN(depth)))
	}
	pragma := func() string {
		return pick("", "#pragma pack_matrix(row_major)", "#pragma pack_matrix(column_major)", "#pragma def(vs, c1, 1, 2, 3, 4)", `#line 70 "gen\new.hlsl"`)
	}
	return strings.Join([]string{
		`#include "Macros.h"`, pragma(), "cbuffer C { float4x4 a;", pragma(), "float4x4 b; };", pragma(), `#include "macros.h"`,
		"#pragma warning(disable: 3206)", "float4 main(float4 p : POSITION) : SV_Position {",
		"float3 narrowed = p;", "return " + expression(3) + ";", "}",
	}, "\n")
}

func TestPreprocessedTextCompilesToTheSameCode(t *testing.T) {
	files := fstest.MapFS{"macros.h": {Data: []byte("#pragma once\n#define NEG -\n#define ONE 1\n#define PLUS(x) +x\n" +
		"#define PRODUCT(x, y) (x)*(y)\n#define VECTOR(n) float##n\nfloat unused;")}}
	r := rand.New(rand.NewPCG(3, 4))
	for i := range 90 {
		options := []hlslc.Options{
			{Profile: "vs_3_0"}, {Profile: "vs_3_0", Dialect: hlslc.D3DX9}, {Profile: "vs_5_0"}, {Profile: "vs_6_0", SPIRV: &hlslc.SPIRVOptions{}},
		}[i%4]
		options.WarningsAsErrors = true
		text, first := macroHeavySource(r), options
		first.Source = []byte(text)
		first.FS = files
		first.Macros = []hlslc.Macro{{Name: "GAIN", Value: fmt.Sprint(1 + i%3)}}
		preprocessed, err := hlslc.Preprocess(t.Context(), first)
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
		if !bytes.Equal(compile.With(t, first, text).Code, compile.With(t, options, preprocessed.Text).Code) {
			t.Fatalf("the code differs for\n%s\nand\n%s", text, preprocessed.Text)
		}
	}
}
