package preprocess

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// transcript spells all that a run found, with the places.
func (o outcome) transcript() string {
	var text strings.Builder
	for _, t := range o.Tokens {
		fmt.Fprintf(&text, "%d %q %d %d\n", t.Kind, t.Text(o.Names), t.Flags, t.Pos)
	}
	return text.String() + o.messages()
}

// The pieces are those after which a tape and the scanner could disagree.
var tapePieces = []string{
	"a", "b1", "1.5f", "4x4", "(", ")", ",", ";", "{", "}", "+=", "a::b", "::", " ", " ", "\n", "\n", "\\\n",
	"A", "F", "F(a)", "E", "asm", "asm {", "__LINE__", `"s"`, `"`, "'", "'c'", "#", "@", "\uFEFF", "/*", "*/", "// c",
	"\n#define A b1 F\n", "\n#define F(x) x x\n", "\n#define E\n", "\n#undef A\n", "\n#define a::b 2\n",
	"\n#if 0\n", "\n#ifdef A\n", "\n#else\n", "\n#endif\n", "\n/**/ # /* \n */ endif\n", "\n#line 7\n",
	"\n#include \"h\"\n", "\n#include <d/*/h>\n", "\n#pragma pack_matrix(row_major)\n",
}

func TestTapesChangeNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	compose := func(pieces []string) (text string) {
		for range random.IntN(40) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	withoutIncludes := tapePieces[:len(tapePieces)-3]
	for i := range 3000 {
		text, header := compose(tapePieces), compose(withoutIncludes)
		options := optionsOf(dialects[i%len(dialects)].dialect).withFiles("h", header, "d/*/h", header)
		options.IncludeDirs = []string{"."}
		want := run(text, options).transcript()
		options.Tapes = Record
		if got := run(text, options).transcript(); got != want {
			t.Fatalf("source %q\nheader %q\nwith tapes:\n%s\nwithout:\n%s", text, header, got, want)
		}
	}
}
