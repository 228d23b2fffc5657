package preprocess

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

func TestText(t *testing.T) {
	options := optionsOf(target.FXC).withFiles("h.h", "#pragma once\nfloat h;")
	options.Text = true
	got := run(`#define NEG -
#define TWO(a) a * 2
#include "h.h"
#pragma pack_matrix( row_major )
float f() { // comment

	return -NEG TWO(
		h);
}
#if 0




#endif
#pragma warning(disable : 3206)
#line 9 "a\b"
int x;`, options).Text
	const want = `#line 2 "h.h"
float h;
#line 4 "main.hlsl"
#pragma pack_matrix( row_major )
float f() {

	return - - h * 2;

}
#line 16
#pragma warning(disable : 3206)
#line 9 "a\\b"
int x;
`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestTextGoesOnWhereFXCDoes(t *testing.T) {
	options := optionsOf(target.FXC)
	options.Text = true
	o := run("#endif\n#version 450\n#if 1\nkept /* open", options)
	o.want(t, "W1510 W1504 W1001 W1502")
	if !strings.HasSuffix(o.Text, "#version 450\n\nkept\n") {
		t.Errorf("got\n%s", o.Text)
	}
}

// roundTrip checks that the text of -P reads as the same tokens and definitions as its source.
// It reports whether the source was fit to try.
func roundTrip(t *testing.T, text string, options *Options) bool {
	direct := run(text, options)
	// A "#" is no HLSL, and would start a directive on a line of its own.
	if direct.log.Failed() || slices.ContainsFunc(direct.Tokens, func(t scan.Token) bool { return t.Kind == scan.Hash || t.Kind == scan.Other }) {
		return false
	}
	asText := *options
	asText.Text = true
	printed := run(text, &asText).Text
	// Predefined names that the source undefined would be macros again.
	const undefine = "#undef D3DX\n#undef DIRECT3D\n#undef __FILE__\n#undef __LINE__\n"
	again := run(undefine+printed, options)
	if !slices.Equal(direct.spell(direct.Tokens), again.spell(again.Tokens)) || !slices.Equal(direct.Defs, again.Defs) {
		t.Fatalf("source:\n%s\ntext:\n%s\nwant %s\ngot  %s", text, printed, direct, again)
	}
	return true
}

func randomSource(r *rand.Rand) string {
	words := strings.Fields(`A B F(A) F(+) G(-,-) G(x,1) G(F(.),5) F(F) a b x e 1 1. .5 4x4 0x1 "s" 'c' + - < > = & | / * . : :: ; ! __LINE__ [a] {b} asm{a}`)
	phrase := func(more ...string) string {
		var text strings.Builder
		for range r.IntN(6) {
			from := words
			if len(more) > 0 && r.IntN(2) == 0 {
				from = more
			}
			text.WriteString(from[r.IntN(len(from))] + []string{"", "", " "}[r.IntN(3)])
		}
		return strings.ReplaceAll(text.String(), "/*", "/ *")
	}
	lines := []string{
		"#define A " + phrase(), "#define B " + phrase(),
		"#define F(a) " + phrase("a", " #a "), "#define G(a,b) " + phrase("a", "b", " a##b "),
	}
	directives := []string{
		"#pragma pack_matrix(row_major)", "#pragma def(vs,c1,1,-2,3,4)", `#line 70 "a\b"`, `#include "h"`,
		"#if 0\n\n\n\n\n\n#endif", "#undef A", "G(a,\n\nb)",
	}
	for range 8 {
		lines = append(lines, phrase())
		if r.IntN(3) == 0 {
			lines = append(lines, directives[r.IntN(len(directives))])
		}
	}
	return strings.Join(lines, "\n")
}

func TestTextRoundTrip(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, d := range dialects {
		options, tried := optionsOf(d.dialect).withFiles("h", "B -A"), 0
		for range 1500 {
			if roundTrip(t, randomSource(r), options) {
				tried++
			}
		}
		if tried < 500 {
			t.Errorf("%s: only %d sources were valid", d.name, tried)
		}
	}
}

func FuzzPreprocess(f *testing.F) {
	for i, c := range dialectCases {
		f.Add(c.text, uint8(i))
	}
	for i, c := range commonCases {
		f.Add(c.text, uint8(i))
	}
	f.Add("#include \"H\"\n#pragma def(vs,c1,1,2,3,4)\n#pragma warning(once:1;error:2)\n#pragma pack_matrix(row_major)\nM(1)", uint8(1))
	f.Fuzz(func(t *testing.T, text string, choice uint8) {
		options := optionsOf(dialects[choice%3].dialect).withFiles("h", "#ifndef H\n#define H\n#define M(a) a##a\n#endif")
		options.Text, options.Assembly = choice&4 != 0, choice&24 == 24
		o := run(text, options)
		if !options.Text && o.Tokens[len(o.Tokens)-1].Kind != scan.EOF {
			t.Fatal("the tokens do not end in EOF")
		}
		for _, token := range o.Tokens[:min(len(o.Tokens), 1000)] {
			o.Set.Trail(token.Pos)
			if o.Set.Locate(token.Pos).Column == 0 {
				t.Fatalf("%v has no place", token)
			}
		}
		for _, d := range o.log.Diagnostics {
			o.Set.Trail(d.Pos)
			if o.Set.Locate(d.Pos).Column == 0 {
				t.Fatalf("%q has no place", d.Text)
			}
		}
	})
}
