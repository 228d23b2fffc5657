package command

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
)

func TestEveryOptionIsDocumented(t *testing.T) {
	page, err := os.ReadFile("../../docs/options.md")
	if err != nil {
		t.Fatal(err)
	}
	words := strings.FieldsFunc(string(page), func(r rune) bool { return strings.ContainsRune("` =\n", r) })
	seen := map[string]bool{}
	for name := range new(command).table().spellings() {
		if seen[name] {
			t.Errorf("-%s is in the table twice", name)
		}
		seen[name] = true
		name = "-" + strings.TrimSuffix(name, "=")
		if !slices.Contains(words, name) && !slices.Contains(words, "-"+name) && !slices.Contains(words, name+"NAME") {
			t.Errorf("docs/options.md lacks %s", name)
		}
	}
}

func TestArgumentsOfALibrary(t *testing.T) {
	a, err := ParseArguments([]string{"/T:ps_6_0", "-HV 2018", "-spirv", "-fvk-invert-y", "-Ni"})
	o := a.Options
	if err != nil || o.Profile != "ps_6_0" || o.LanguageVersion != 2018 || !o.SPIRV.InvertY || !a.Listing.Numbered {
		t.Errorf("got %+v, %v", a, err)
	}
	for _, refused := range []string{"-Foout", "a.hlsl", "build", "--watch", "-nonsense"} {
		if _, err := ParseArguments([]string{refused}); err == nil {
			t.Errorf("%s is accepted", refused)
		}
	}
}

func TestResponseFileQuoting(t *testing.T) {
	for line, want := range map[string][]string{
		`/Fo "out dir\a.cso"  -DX=1`: {"/Fo", `out dir\a.cso`, "-DX=1"},
		`/I"C:\a b\\" next`:          {`/IC:\a b\`, "next"},
		`-DTEXT=\"hi\" \\server\x`:   {`-DTEXT="hi"`, `\\server\x`},
		"\"\" a\u00a0b\tc":           {"", "a", "b", "c"},
	} {
		if got, err := appendWords(nil, line); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v; want %q", line, got, err, want)
		}
	}
}

func TestListingCannotLeaveItsHeaderBlock(t *testing.T) {
	got := inert("a\n  #endif\n%:endif\n??=endif\n/* R\"( \\\nb\r#endif\n")
	if want := "a\n//   #endif\n// %:endif\n? ?=endif\n/ * R \"( \\.\nb\ufffd#endif\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMessagesOnTerminal(t *testing.T) {
	at := hlslc.Location{File: "a\nb.fx", Line: 2, Column: 4, LineText: "\té \x1bx"}
	got := messageStyle{carets: true, colour: true}.render([]hlslc.Diagnostic{{Severity: hlslc.Error, Code: 3000, Location: at, Message: "bad"}})
	want := "\x1b[1ma\ufffdb.fx(2,4)\x1b[0m: \x1b[1;31merror X3000\x1b[0m: bad\n  \té \ufffdx\n  \t  \x1b[1;32m^\x1b[0m\n"
	if string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLongLineIsCutAroundTheCaret(t *testing.T) {
	shown, margin := excerpt(strings.Repeat("a", 5000)+"X"+strings.Repeat("b", 5000), 5000)
	if len(shown) > 210 || shown[len(margin)] != 'X' {
		t.Errorf("the caret is under character %d of %q", len(margin), shown)
	}
}

type panickingReader struct{}

func (panickingReader) Read([]byte) (int, error) { panic("fault") }

func TestPanicIsAnInternalError(t *testing.T) {
	var stderr strings.Builder
	c := command{stdin: panickingReader{}, stderr: &stderr}
	if status := c.main(t.Context(), []string{"hlslc", "check", "-"}); status != 1 || !strings.Contains(stderr.String(), "internal compiler error") {
		t.Errorf("got status %d and %q", status, &stderr)
	}
}
