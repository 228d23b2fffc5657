package scan

import (
	"strconv"
	"strings"
	"testing"
)

func spell(text string, mode Mode) string {
	names := NewNames()
	tokens := All(text, 1, names, mode)
	var words []string
	for _, t := range tokens[:len(tokens)-1] {
		words = append(words, t.Text(names))
	}
	return strings.Join(words, " ")
}

func TestTokens(t *testing.T) {
	for _, c := range []struct {
		mode       Mode
		text, want string
	}{
		{0, "a+++b<<=c>>=d->e...f..g#@h##i", "a ++ + b <<= c >>= d -> e ... f . . g #@ h ## i"},
		{0, "1.5e-3f .5h 1. 0x1Fu 017L 1ull 1.#INF 2e8", "1.5e-3f .5h 1. 0x1Fu 017L 1ull 1.#INF 2e8"},
		{0, "1.xx 1.0.x 1..x 1.f.rr 1e+ 0x 0xe+1", "1 . xx 1.0 . x 1. . x 1.f . rr 1 e + 0 x 0xe + 1"},
		{0, "4x4 1f", "4 x4 1 f"},
		{LongSuffixes, "4x4 1f 1.xx", "4x4 1f 1 . xx"},
		{LongSuffixes, "0x1.8p-2f 0xe-2 0x1.xx", "0x1.8p-2f 0xe - 2 0x1 . xx"},
		{0, `"a\"b" '\'' "c\\" d`, `"a\"b" '\'' "c\\" d`},
		{0, "\"a\\\nb\"", `"ab"`},
		{0, "it's \"open\nnext", `it ' s "open next`},
		{0, "a/* b */c// d \\\n e\nf/*/ g */h /* i", "a c f h"},
		{0, "a;b\nc", "a ; b c"},
		{SemicolonComments, "a;it's }\nc", "a c"},
		{0, "a::b ::c", "a :: b :: c"},
		{QualifiedNames, "a::b::c ::d e:: f::1", "a::b::c ::d e :: f :: 1"},
		{0, "a\\\nb", "a b"},
		{SpliceWords, "a\\\nb\\\n\\\nc \\ d", `abc \ d`},
		{0, "a\u00a0$", "a \u00a0 $"},
	} {
		if got := spell(c.text, c.mode); got != c.want {
			t.Errorf("%q in mode %d: got %q, want %q", c.text, c.mode, got, c.want)
		}
	}
}

func TestPositionsAndFlags(t *testing.T) {
	tokens := All("a /*\n*/b\n (", 10, NewNames(), 0)
	want := []Token{{Ident, LineStart, 10, 1}, {Ident, SpaceBefore, 17, 2}, {LParen, SpaceBefore | LineStart, 20, 0}, {EOF, 0, 21, 0}}
	for i := range want {
		if tokens[i] != want[i] {
			t.Errorf("token %d is %+v, want %+v", i, tokens[i], want[i])
		}
	}
}

func TestEveryOperatorReadsAsItself(t *testing.T) {
	for kind := LParen; kind <= GreaterEqual; kind++ {
		if tokens := All(kind.String(), 1, NewNames(), 0); len(tokens) != 2 || tokens[0].Kind != kind {
			t.Errorf("%s reads as %v", kind, tokens)
		}
	}
}

func TestFuseCoversEveryPair(t *testing.T) {
	words := []string{"a", "e", "x", "INF", "1", "1.", ".5", "1.0f", "0x1", `"s"`, "'c'", "@", `\`}
	for kind := LParen; kind <= GreaterEqual; kind++ {
		words = append(words, kind.String())
	}
	for _, mode := range []Mode{0, LongSuffixes} {
		for _, a := range words {
			kind := All(a, 1, NewNames(), mode)[0].Kind
			for _, b := range words {
				if !Fuse(kind, a, b[0]) && spell(a+b, mode) != a+" "+b {
					t.Errorf("%s and %s fuse to %s", a, b, spell(a+b, mode))
				}
			}
		}
	}
}

func TestSkipToDirective(t *testing.T) {
	names := NewNames()
	s := New("x \"/*\" it's\n/*\n#no\n*/ y \\\n#no\n // \\\n#no\n /**/ #yes\nz", 1, names, 0)
	if !s.SkipToDirective() || s.NextOnLine().Text(names) != "yes" || s.SkipToDirective() {
		t.Error("the one directive is #yes")
	}
}

func TestNamesSurviveGrowth(t *testing.T) {
	names := NewNames()
	for round := range 2 {
		for i := 1; i < 10000; i++ {
			if text := strconv.Itoa(i); names.Intern(text) != Name(i) || names.Text(Name(i)) != text {
				t.Fatalf("round %d: %d has the name %d", round, i, names.Intern(text))
			}
		}
	}
	if names.Lookup("absent") != NoName || names.Intern("") != NoName || names.Len() != 10000 {
		t.Error("looking up added a name")
	}
}

func BenchmarkScan(b *testing.B) {
	text := strings.Repeat("float4 shade(float3 normal, float2 uv) { return tex2D(albedo, uv * 0.5f) * saturate(dot(normal, light)); } // lit\n", 1000)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		for s := New(text, 1, NewNames(), QualifiedNames); s.Next().Kind != EOF; {
		}
	}
}
