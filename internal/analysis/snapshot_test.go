package analysis

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/target"
)

// Each text marks what its diagnostics cover.
func TestDiagnosticsHaveRanges(t *testing.T) {
	for _, want := range []string{
		"float f() { return «missing» + 1; }",
		"float3 f(float2 a) { return «a * (a + 1)»; }",
		"#define TWO float2(1, 2)\nfloat3 f() { return «TWO»; }",
		"struct S { int a; }; int f(S s) { return s.«b»; }",
		"void f(float a) {\n    a«.»\n    float b = «nothing»;\n}",
		"void f() «{»\n    int a;\nfloat g() { return «nothing»; }",
		"#include «\"absent.h\"»\nfloat f() { return fromTheHeader «1»; }",
		"#«error» stop\nfloat f() { return «nothing»; }",
		"float a;\n#include «\"bad.h\"»\nfloat b;",
		"float a;\n#include «\"bad.h\"»",
		"#line 100 \"elsewhere\"\nfloat f() { return «nothing»; }",
	} {
		s, _ := analyze(t, fxc, unmark(want), "bad.h", "float x = wrong;")
		var spans []Span
		for _, d := range s.InFile(s.main().File, s.Diagnostics()) {
			spans = append(spans, d.Span)
		}
		if got := mark(spans); got != want {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}

func TestFixesCureTheirErrors(t *testing.T) {
	for text, want := range map[string]string{
		"float f(float x) { return saturat(x); }":                "float f(float x) { return saturate(x); }",
		"struct S { int count; }; int f(S s) { return s.cont; }": "struct S { int count; }; int f(S s) { return s.count; }",
		"#define F(x) saturat(x)\nfloat a = F(1);":               "#define F(x) saturate(x)\nfloat a = F(1);",
		"float a = 1 // one\nfloat b;":                           "float a = 1; // one\nfloat b;",
		"void f(float a) {\n  a = 1\n}":                          "void f(float a) {\n  a = 1;\n}",
	} {
		s, _ := analyze(t, fxc, text)
		fix := s.Diagnostics()[0].Fix
		if fix == nil {
			t.Errorf("%q has no fix", s.Diagnostics()[0].Message)
		} else if got := text[:fix.Span.Start] + fix.NewText + text[fix.Span.End:]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// Each text marks the occurrences of the name at the cursor.
func TestOccurrences(t *testing.T) {
	for _, want := range []string{
		"float «$x»; float f(float x) { return x + ::«x»; } float g(float4 v : x) { return «x» + v.x; }",
		"float «f»(float a); float f(int2 a); float «f»(float a) { return «$f»(1.0) + f(int2(1, 2)); }",
		"float «$a»; float prototype(float a);\n#define USE «a»\n#define OTHER(a) a\nfloat f() { return USE + OTHER(«a»); }",
		"#if 0\nint «x»;\n#else\nfloat «$x»;\n#endif\nvoid f(float4 v) {\n#if 0\nv.x = «x»;\n#endif\n}",
		"struct A { int «$n»; }; struct B { int n; }; void f(A a, B b) {\n#if 0\na.«n» = b.n;\n#endif\n}",
		"struct A { int «$n»; }; struct B { int «n»; }; struct C { int n; };\n" +
			"template<class T> int f(T t) { return t.«n»; } int g(A a, B b) { return f(a) + f(b); }",
		"#ifdef «M»\n#define «M» 1\n#else\n#define «M» 2\n#endif\nint a = «$M»;\n#define F(M) M",
		"void «$edges»() {} [patchconstantfunc(\"«edges»\")] void main() {}",
	} {
		s, cursor := analyze(t, dxc, unmark(want))
		symbol, _ := s.SymbolAt(s.main().File, cursor)
		var spans []Span
		for _, o := range s.Occurrences(s.main().File, symbol) {
			spans = append(spans, o.Span)
		}
		if got := mark(spans); got != strings.Replace(want, "$", "", 1) {
			t.Errorf("got  %q\nwant %q", got, want)
		}
	}
}

func TestDefinition(t *testing.T) {
	const header = "#define SIZE 2\nfloat f(float);\nfloat f(float x) { return x; }\n#define MAKE(n) float n##Map;"
	for text, want := range map[string]string{
		"float a[$SIZE];":                   "h.h:8 SIZE",
		"float g() { return $f(1); }":       "h.h:37 f",
		"MAKE(sky) float g() { $skyMap; }":  "main.hlsl:20 sky",
		"float g() { return $abs(1); }":     "",
		"#include \"$h.h\"":                 "h.h:0 ",
		"technique { pass { A = <$f>; } } ": "h.h:37 f",
	} {
		s, cursor := analyze(t, fxc, "#include \"h.h\"\n"+text, "h.h", header)
		got := ""
		for _, span := range s.Definition(s.main().File, cursor) {
			got += fmt.Sprintf("%s:%d %s", span.File.Path, span.Start, span.Text())
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func outlineText(items []Item) string {
	var words []string
	for _, item := range items {
		words = append(words, item.Name)
		if len(item.Children) > 0 {
			words = append(words, "{"+outlineText(item.Children)+"}")
		}
	}
	return strings.Join(words, " ")
}

func TestStructureOfAFile(t *testing.T) {
	const text = `#include "h.h"
// Two lines
// of comment.
#define N 2
cbuffer Frame { float a, b; };
struct S
{
    int field;
    void method() {}
};
#if N > 2
float hidden;
#else
float shown;
#endif
technique T { pass P {} }
void unfinished(`
	s, _ := analyze(t, fxc, text, "h.h", "float elsewhere;")
	file := s.main().File
	if got, want := outlineText(s.Outline(file)), "N Frame {a b} S {field method} shown T {P} unfinished"; got != want {
		t.Errorf("the outline is %q, want %q", got, want)
	}
	var folds []string
	for _, f := range s.Folds(file) {
		folds = append(folds, fmt.Sprint(strings.Count(text[:f.Start], "\n")+1, strings.Count(text[:f.End], "\n")+1))
	}
	if got, want := strings.Join(folds, ", "), "6 9, 11 12, 13 14, 2 3"; got != want {
		t.Errorf("the folds are %q, want %q", got, want)
	}
	if inactive := s.Inactive(file); len(inactive) != 1 || inactive[0].Text() != "float hidden;" {
		t.Errorf("the inactive text is %q", mark(inactive))
	}
}

func TestHighlights(t *testing.T) {
	s, _ := analyze(t, fxc, "#define N 2\nstruct S { float a; }; // c\n[loop] S f(S s : POSITION) { s.a = abs(N) + what; }")
	want := []Kind{
		Keyword, Keyword, Macro, Number, Keyword, Struct, Type, Field, Comment,
		Attribute, Struct, Function, Struct, Parameter, Semantic, Parameter, Field, Function, Macro,
	}
	highlights := s.Highlights(s.main().File)
	if len(highlights) != len(want) {
		t.Fatalf("got %d highlights, want %d", len(highlights), len(want))
	}
	for i, h := range highlights {
		if h.Kind != want[i] {
			t.Errorf("%q has kind %d, want %d", h.Text(), h.Kind, want[i])
		}
	}
}

func TestBuildFindsEntryPointsAndTheirCosts(t *testing.T) {
	const d3d9 = "sampler s; float4 shade(float2 at : TEXCOORD, uniform float k) : COLOR { return tex2D(s, at) * k; }"
	vulkan := dxc
	vulkan.Vulkan = &target.Vulkan{}
	for _, c := range []struct {
		options    target.Options
		text, want string
	}{
		{fxc, d3d9, "shade ps_3_0: 2/32768 instruction slots, 1/32 temporaries"},
		{
			effect, d3d9 + "technique { pass { PixelShader = compile ps_2_0 shade(2); } pass { PixelShader = compile ps_2_0 shade(2); } }",
			"shade ps_2_0 (2): 2/64 arithmetic, 1/32 texture slots, 1/12 temporaries",
		},
		{
			fxc, "float4 helper(float4 p) { return p; } struct V { float4 p : SV_Position; };" +
				"V move(float4 p : POSITION) { V v = {helper(p)}; return v; } [numthreads(1, 1, 1)] void run() {}",
			"move vs_5_0: 2 instructions, 0/4096 temporaries; run cs_5_0: 1 instructions, 0/4096 temporaries",
		},
		{fxc, "float4 main(uint i : TEXCOORD) : POSITION { return countbits(i); }", "main vs_5_0: 3 instructions"},
		{
			target.Options{Profile: target.Profile{Stage: target.Effect, Major: 5}},
			"float4 f() : SV_Target { return 1; } technique11 T { pass { SetPixelShader(CompileShader(ps_4_0, f())); } }",
			"f ps_4_0: 2 instructions",
		},
		{dxc, "[numthreads(1, 1, 1)] void run() {}", "run cs_6_6: 1 DXIL instructions"},
		{dxc, "struct P { int a; }; [numthreads(1, 1, 1)] void run() { P p = {1}; DispatchMesh(1, 1, 1, p); }", "run as_6_6"},
		{fxc, "void cut(float4 p : SV_Position) { clip(p); }", "cut ps_5_0"},
		{vulkan, "[numthreads(1, 1, 1)] void run() {}", "run cs_6_6: 1 SPIR-V instructions"},
		{fxc, "float4 main() : SV_Target { return nothing; }", "main ps_5_0: the source has errors"},
	} {
		s, _ := analyze(t, c.options, c.text)
		var got []string
		for _, shader := range s.Build(t.Context()).Shaders {
			got = append(got, shader.Name.Text()+" "+shader.Label+": "+shader.Summary)
		}
		if !strings.HasPrefix(strings.Join(got, "; "), c.want) {
			t.Errorf("got  %q\nwant %q", got, c.want)
		}
	}
}

func TestBuildReportsWhatOnlyCompilingFinds(t *testing.T) {
	s, _ := analyze(t, effect, `float4 main(float4 v : TEXCOORD) : COLOR { for (int i = 0; i < 40; i++) v = v * v.yzwx + sin(v); return v; }
		technique { pass { PixelShader = compile ps_2_0 main(); } }`)
	build := s.Build(t.Context())
	if hasErrors(s.Diagnostics()) || !hasErrors(build.Diagnostics) || !strings.Contains(build.Shaders[0].Summary, "64") {
		t.Errorf("got %q and %v", build.Shaders[0].Summary, build.Diagnostics)
	}
}
