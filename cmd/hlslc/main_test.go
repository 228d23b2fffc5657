package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"go/format"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/hlslc/hlslc"
	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"hlslc": main, "fxc": main, "dxc": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"json":  checkFile(func(data []byte) error { return json.Unmarshal(data, new(map[string]json.RawMessage)) }),
			"gofmt": checkFile(isFormattedGo),
			"utf16": saveAsUTF16,
		},
		Condition: func(condition string) (bool, error) {
			path, isExists := strings.CutPrefix(condition, "exists:")
			if !isExists {
				return false, errors.New("unknown condition " + condition)
			}
			_, err := os.Stat(path)
			return err == nil, nil
		},
	})
}

func checkFile(check func([]byte) error) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, _ bool, args []string) { ts.Check(check([]byte(ts.ReadFile(args[0])))) }
}

func isFormattedGo(source []byte) error {
	formatted, err := format.Source(source)
	if err == nil && !bytes.Equal(formatted, source) {
		return errors.New("gofmt would change the file")
	}
	return err
}

// saveAsUTF16 saves a file again as MSBuild saves its response files.
func saveAsUTF16(ts *testscript.TestScript, _ bool, args []string) {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + strings.ReplaceAll(ts.ReadFile(args[0]), "\n", "\r\n"))) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), data, 0o644))
}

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
