package preprocess

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/target"
)

var commonCases = []struct{ name, text, want string }{
	{"constant", "#define W 80\n#define L (W + 10)\nL WW \"W\" /* W */", `( 80 + 10 ) WW "W"`},
	{"empty", "#define E\na E b", "a b"},
	{"undef", "#define A 1\nA\n#undef A\n#undef B\nA", "1 A"},
	{"space before the list", "#define F (a) a\nF(1)", "( a ) a ( 1 )"},
	{"name without a call", "#define F(a) a\nF + F (1) F", "F + 1 F"},
	{"nested calls", "#define F(a,b) [a b]\nF(F(1,2),(3,4))", "[ [ 1 2 ] ( 3 , 4 ) ]"},
	{"no parameters", "#define F() 1\nF()", "1"},
	{"empty arguments", "#define F(a,b) <a##b a>\nF(,) F(x,) F(,y)", "< > < x x > < y >"},
	{"chain of pastes", "#define F(a,b,c) a##b##c\nF(x,,z) F(1,2,3) F(p q,r,s t)", "xz 123 p qrs t"},
	{"pasted name is a macro", "#define AB 1\n#define J(a,b) a##b\nJ(A,B)", "1"},
	{"pasted operator and suffix", "#define J(a,b) a##b\nJ(<<,=) J(1.0,f)", "<<= 1.0f"},
	{"stringizing", "#define S(a) #a\nS( a  +b \"c\\n\" )", `"a +b \"c\\n\""`},
	{"comma before no arguments", "#define F(a,...) f(a, ##__VA_ARGS__)\nF(1) F(1,2)", "f ( 1 ) f ( 1 , 2 )"},
	{"named variadic", "#define F(rest...) rest\nF(1,2)", "1 , 2"},
	{"call across frames", "#define F(a) <a>\n#define OPEN F(\n#define G F\nOPEN 1) G(2)", "< 1 > < 2 >"},
	{"directive in arguments", "#define F(a) a\nF(\n#if F(1)\nx\n#else\ny\n#endif\n)", "x"},
	{"continuation", "#define F(a, \\\n b) a \\\n b\nF(1,2)", "1 2"},
	{"hash inside a line", "#define H #\na # b\nH define x", "a # b # define x"},
	{"line of a token", "#define L __LINE__\n#define I(a) a\nI(\nL\n__LINE__) L", "4 5 5"},
	{"line marker", "# 7 \"x.h\" 1\n__LINE__ __FILE__\n#line 0x10\n__LINE__ __FILE__", `7 "x.h" 16 "x.h"`},
	{"null directive", "#\na", "a"},

	{"branches", "#if 0\na\n#elif 0\nb\n#elif 1\nc\n#elif 1\nd\n#else\ne\n#endif", "c"},
	{"nested skipping", "#if 0\n#if 1/0\n#odd it's\n#else\na\n#endif\n#else\nb\n#endif", "b"},
	{"directive in a skipped comment", "#if 0\n/*\n#else\n*/\n#endif\na", "a"},
	{"ifdef", "#define A\n#ifdef A\na\n#endif\n#ifndef A\nb\n#endif\n#ifndef B\nc\n#endif", "a c"},
	{"defined", "#define A 0\n#define D defined(A)\n" + choose("defined A && defined(A) && !defined B && D"), "yes"},
	{"precedence", choose("1 + 2 * 3 == 7 && (6 & 3 | 8 ^ 1) == 11 && 2 <= 2 && !(2 > 2) && (0 ? 1 : 0 ? 2 : 3) == 3"), "yes"},
	{"literals", choose(`010 == 8 && 0xfUL == 15 && 'a' == 97 && '\n' == 10 && '\x41' == '\101' && !unknown`), "yes"},
	{"division that is not reached", choose("(0 && 1 / 0) || (1 ? 1 : 1 % 0)"), "yes"},

	{"division by zero", choose("1 / 0"), "E1503"},
	{"float", choose("1.5"), "E1500"},
	{"no condition", choose(""), "E1500"},
	{"two operands", choose("1 2"), "E1500"},
	{"open parenthesis", choose("(1"), "E1500"},
	{"defined without a name", choose("defined()"), "E1500"},
	{"stray", "#elif 1\n#else\n#endif", "E1508 E1509 E1510"},
	{"after else", "#if 1\n#else\n#elif 1\n#else\n#endif", "E1513 E1514"},
	{"text after endif", "#if 1\n#endif A", "W1500"},
	{"unknown directive", "#odd", "E1504"},
	{"bad definitions", "#define\n#define 1\n#define F(a\n#define G(a,)\n#define H(...,a)\n#define defined", "E1500 E1500 E1500 E1500 E1500 E1500"},
	{"repeated parameter", "#define F(a,a) a", "E1511"},
	{"argument count", "#define F(a,b) a\nF(1) F(1,2,3)", "E1516 E1516"},
	{"open call", "#define F(a) a\nF(1", "E1515"},
	{"open comment", "a /* b", "E1001"},
	{"open string", "\"a\nb", "E1005"},
	{"bad line", "#line x\n#line 1 2\n#line\n#line 99999999999", "E1500 E1500 E1500 E1500"},
	{"bad include", "#include\n#include \"\"\n#include <a", "E1500 E1500 E1500"},
}

func TestEveryDialect(t *testing.T) {
	for _, c := range commonCases {
		for _, d := range dialects {
			t.Run(c.name+"/"+d.name, func(t *testing.T) { run(c.text, optionsOf(d.dialect)).want(t, c.want) })
		}
	}
}

func TestRescanningFollowsC(t *testing.T) {
	run("#define f(a) a*g\n#define g(a) f(a)\nf(2)(9)", optionsOf(target.DXC)).want(t, "2 * 9 * g")
	run("#define z z[0]\n#define f(a) f(a)\nf(f(z))", optionsOf(target.DXC)).want(t, "f ( f ( z [ 0 ] ) )")
}

func TestTrail(t *testing.T) {
	o := run("#define INNER 1 + bad\n#define OUTER(a) a INNER\n\n  OUTER(arg)", optionsOf(target.FXC))
	bad := o.Tokens[3].Pos
	got := []string{o.place(o.Tokens[0].Pos), o.place(bad)}
	for _, e := range o.Set.Trail(bad) {
		got = append(got, e.Macro, o.place(e.Written))
	}
	if want := "main.hlsl:4:9 main.hlsl:4:3 INNER main.hlsl:1:19 OUTER main.hlsl:2:20"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestMessages(t *testing.T) {
	for text, want := range map[string]string{
		"a\n  #if 1\nb":                         "main.hlsl:2:3: this conditional has no #endif",
		"#if 1\n#if 0\n#endif\n#ifdef A\n":      "main.hlsl:4:1: this conditional has no #endif",
		"a =\u00a01;":                           "main.hlsl:1:4: the no-break space (U+00A0",
		"a = \x93x\x94;":                        "main.hlsl:1:5: the left double curly quotation mark (U+201C",
		"#define\u00a0A":                        "no-break space",
		"#if A\u00a0> 1\n#endif":                "no-break space",
		"#define A 1\n#define A 2":              "main.hlsl:1:9: the earlier definition",
		`#line 40 "gen\new\blur.hlsl"` + "\n#x": `gen\new\blur.hlsl:40:2:`,
		`#pragma message("one " "two")`:         "one two\n",
	} {
		run(text, optionsOf(target.FXC)).says(t, want)
	}
}

func TestExpand(t *testing.T) {
	o := run("#define FLAGS \"RootFlags(0), \"\n#define RS FLAGS \"CBV(\\\nb0)\"\n#define F(a) a", optionsOf(target.FXC))
	if tokens, ok := o.Expand("RS"); !ok || strings.Join(o.spell(tokens), "") != `"RootFlags(0), ""CBV(b0)"` {
		t.Errorf("got %q, %t", o.spell(tokens), ok)
	}
	for _, name := range []string{"F", "absent", ""} {
		if _, ok := o.Expand(name); ok {
			t.Errorf("%q expands", name)
		}
	}
}

func TestAssembly(t *testing.T) {
	options := optionsOf(target.FXC)
	options.Assembly = true
	run("#define R r0 ; “result”\n#if 0 ; /*\n#endif\nmov R, c0 ; it's \"open }\nnop ; again", options).want(t, "mov r0 , c0 nop")
	run("#define A asm { nop; nop }\nA;", optionsOf(target.FXC)).want(t, "asm { nop nop } ;")
}
