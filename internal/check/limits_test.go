package check

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
)

// repeated joins n copies of a pattern, in which %[1]d is the index and %[2]d the next.
func repeated(n int, pattern string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(strings.ReplaceAll(strings.ReplaceAll(pattern, "%[1]d", strconv.Itoa(i)), "%[2]d", strconv.Itoa(i+1)))
	}
	return b.String()
}

func TestLongInputsPass(t *testing.T) {
	for name, text := range map[string]string{
		"sum":      "float f(float x) { return x" + strings.Repeat(" + x", 5000) + "; }",
		"else-ifs": "int f(int x) { " + repeated(5000, "if (x == %[1]d) return 1; else ") + "return 0; }",
		"cases":    "int f(int x) { switch (x) { " + repeated(5000, "case %[1]d: return 1; ") + "} return 0; }",
		"members":  "struct S { " + repeated(5000, "float m%[1]d; ") + "}; float f(S s) { return s.m4999; }",
	} {
		if _, log := checkText(t.Context(), text, optionsOf("ps_5_0")); log.Failed() {
			t.Errorf("%s: %v", name, log.Diagnostics[0])
		}
	}
}

func TestLimitsAreNamed(t *testing.T) {
	for name, text := range map[string]string{
		"operators":        "float f(float x) { return x" + strings.Repeat(" + x", 30_000) + "; }",
		"brackets":         "float x = " + strings.Repeat("(", 100_000) + "1;",
		"array":            "static float4 a[4096][4096];",
		"doubling structs": "struct S0 {};" + repeated(64, "struct S%[2]d { S%[1]d a, b; };"),
		"nested structs":   "struct S0 { float x; };" + repeated(2000, "struct S%[2]d { S%[1]d a; };"),
		"nested arrays":    "typedef float A0;" + repeated(2000, "typedef A%[1]d A%[2]d[1];"),
		"bases":            "struct S0 {};" + repeated(2000, "struct S%[2]d : S%[1]d {};"),
		"struct depth":     "template <int N> struct S { S<N + 1> next; }; S<0> s;",
		"function depth":   "template <int N> void f() { f<N + 1>(); } void g() { f<0>(); }",
		"doubling names":   "template <typename A, typename B> struct S { S<S<A, B>, S<A, B> > next; }; S<int, int> s;",
		"instances":        "template <int N> void f() { f<2 * N>(); f<2 * N + 1>(); } void g() { f<1>(); }",
		"constant depth":   "template <int N> struct S { static const int v = S<N + 1>::v + S<N + 2>::v; }; int x = S<0>::v;",
		"overloads":        repeated(2100, "void f(float a[%[2]d]);"),
		"errors":           "void f() { " + repeated(200, "missing%[1]d; ") + "}",
	} {
		t.Run(name, func(t *testing.T) {
			_, log := checkText(t.Context(), text, optionsOf("cs_6_0"))
			if !slices.ContainsFunc(log.Diagnostics, func(d diag.Diagnostic) bool { return d.Code == diag.LimitReached }) {
				t.Errorf("no limit was reached: %v", log.Diagnostics)
			}
		})
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	program, log := checkText(ctx, repeated(1000, "void f%[1]d() {}"), optionsOf("ps_5_0"))
	if len(log.Diagnostics) != 1 || log.Diagnostics[0].Code != diag.Cancelled || len(program.Functions) > 0 {
		t.Errorf("checked %d functions, with %v", len(program.Functions), log.Diagnostics)
	}
}

// FuzzFile holds that no text makes the parser or the checker panic, and that every message has a place.
func FuzzFile(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*.hlsl")
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		for part := range strings.SplitSeq(expectation.ReplaceAllString(string(data), ""), "\n\n\n") {
			f.Add(part, uint8(0))
			f.Add(part, uint8(1))
		}
	}
	options := []string{"ps_5_0", "cs_6_6", "fx_2_0", "ps_6_2 -HV2018 -enable-16bit-types", "vs_3_0 -Gec"}
	f.Fuzz(func(t *testing.T, text string, choice uint8) {
		_, log := checkText(t.Context(), text, optionsOf(options[int(choice)%len(options)]))
		for _, d := range log.Diagnostics {
			if d.Pos < firstPos || d.Text == "" {
				t.Errorf("a message lacks its place or text: %v", d)
			}
		}
	})
}

// BenchmarkFile checks each kind of input at two sizes; the time for each unit should be the same.
func BenchmarkFile(b *testing.B) {
	const shade = `float4 shade%[1]d(float3 normal, float3 light, float2 uv) {
		float diffuse = saturate(dot(normalize(normal), -light));
		float4 color = picture.Sample(smooth, uv * 0.5 + 0.25);
		for (int i = 0; i < 4; i++) { if (color[i] > 0.5) color.rgb *= diffuse; }
		return float4(lerp(color.rgb, 1, pow(diffuse, 16)), color.a);
	}`
	for _, kind := range []struct{ name, before, unit, after string }{
		{"functions", "Texture2D picture; SamplerState smooth;", shade, ""},
		{"statements", "void f(float v0) {", "float v%[2]d = v%[1]d * 2 + 1;", "}"},
		{"uniforms", "cbuffer B {", "float4 u%[1]d;", "}"},
		{"structs", "", "struct S%[1]d { float x; }; float get%[1]d(S%[1]d s) { return s.x; }", ""},
	} {
		for _, n := range []int{300, 3000} {
			b.Run(fmt.Sprint(kind.name, "/", n), func(b *testing.B) {
				names, options := scan.NewNames(), optionsOf("ps_5_0")
				tokens := scan.All(kind.before+repeated(n, kind.unit)+kind.after, firstPos, names, 0)
				file := syntax.Parse(tokens, names, options, &diag.Log{})
				b.ReportAllocs()
				for b.Loop() {
					var log diag.Log
					File(file, Config{Options: options, Log: &log})
					if log.Failed() {
						b.Fatal(log.Diagnostics[0])
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/unit")
			})
		}
	}
}
