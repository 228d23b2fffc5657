package prune

import (
	"hash/maphash"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/scan"
)

// A history is a series of permutations, all of whose functions are taken to draw no message.
type history struct {
	seed  maphash.Seed
	known map[Key]bool
}

func newHistory() history { return history{maphash.MakeSeed(), map[Key]bool{}} }

// next returns the words that stay of a text, and the names of the functions that are new in it.
func (h history) next(text string) (words []string, unknown string) {
	names := scan.NewNames()
	source := Read(scan.All(text, 1, names, 0), names, h.seed, 0)
	tokens, functions := source.Prune("Post::main", func(key Key) bool { return h.known[key] })
	for _, t := range tokens {
		words = append(words, t.Text(names))
	}
	for _, f := range functions {
		h.known[f.Key] = true
		unknown += " " + names.Text(functionName(tokens[f.Start:f.End]))
	}
	return words, strings.TrimSpace(unknown)
}

func TestWhatStays(t *testing.T) {
	for text, stays := range map[string]bool{
		"int f() { return 1; }": false,
		"inline vector<int, 2> f(int a = (1)) : COLOR { { return 1; } }":        false,
		"namespace A { namespace B { int f() {} } int g() { B::f(); } }":        false,
		"cbuffer C : register(b0) { int c; } int f() {}":                        false,
		"struct S { int m() {} }; S f() {}":                                     false,
		"int f() {} int g() { f(); } namespace Post { int main() { g(); } }":    true,
		"int f(); int main() { f(); } int f() {}":                               true,
		"int f() {} static int x = f();":                                        true,
		"int f() {} struct S { int m() { return f(); } };":                      true,
		`namespace A { int f() {} } [patchconstantfunc("A::f")] void hull() {}`: true,
		"int f() { static int calls = Count(); }":                               true,
		"export int f() {}":            true,
		`[shader("miss")] void f() {}`: true,
		"int S::f() {}":                true,
		"struct S {} const f() {}":     true,
		"template <class T> T g(T t) { return t; } int f() { g(1); }": true,
		"int f() {} template <class T> T g(T t) { return t; }":        true,
	} {
		h := newHistory()
		first, _ := h.next(text)
		second, _ := h.next(text)
		if !slices.Contains(first, "f") || slices.Contains(second, "f") != stays {
			t.Errorf("%s became %s, and then %s", text, first, second)
		}
	}
}

func TestWhatIsCheckedAgain(t *testing.T) {
	const functions = " float f(float3 v) { return x; } float g() { return f(0); } float h(float3 m) { return float3(m); }"
	for _, c := range []struct{ before, after, unknown string }{
		{"float x;", "float x; float3 y = float3(1, 2, 3);", ""},
		{"float x;", "float x; struct S { float3 m; };", ""},
		{"float x;", "float2 x;", "f g"},
		{"float x;", "", "f g"},
		{"float y, x[2];", "float y, x[3];", "f g"},
		{"cbuffer C { float x : packoffset(c0); }", "cbuffer C { float2 x : packoffset(c0); }", "f g"},
		{"struct { int a; } x;", "struct { int b; } x;", "f g"},
		{"struct S { int a; }; S x;", "struct S { int b; }; S x;", "f g"},
		{"typedef int T; Buffer<T> x;", "typedef uint T; Buffer<T> x;", "f g"},
		{"static int n = 1; int x[n];", "static int n = 2; int x[n];", "f g"},
		{"enum E { w, x };", "enum E { x };", "f g"},
		{"namespace A { int x; }", "int x;", "f g"},
		{"int x;", "int x; float f(int i);", "f g"},
		{"namespace A { int x; }", "namespace A { int x; } using namespace A;", "f g h"},
	} {
		h := newHistory()
		h.next(c.before + functions)
		if _, unknown := h.next(c.after + functions); unknown != c.unknown {
			t.Errorf("from %q to %q, the new functions are %q, want %q", c.before, c.after, unknown, c.unknown)
		}
	}
}

func TestBrokenTextIsLeftWhole(t *testing.T) {
	for _, text := range []string{"", "}", "int f(", "int f() {", "namespace", "namespace A {", "{ ; ", "int f() : {}"} {
		if words, _ := newHistory().next(text); len(words) != len(scan.All(text, 1, scan.NewNames(), 0)) {
			t.Errorf("%q became %q", text, words)
		}
	}
}
