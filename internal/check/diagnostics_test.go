package check

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

const firstPos source.Pos = 1

// optionsOf reads a profile and options, such as "ps_6_0 -HV2018".
func optionsOf(line string) *target.Options {
	words := strings.Fields(line)
	o := &target.Options{}
	o.Profile, _ = target.ParseProfile(words[0])
	if o.Profile.Major == 6 {
		o.Dialect, o.Year = target.DXC, 2021
	}
	for _, word := range words[1:] {
		o.Compatible = o.Compatible || word == "-Gec"
		o.Strict = o.Strict || word == "-Ges"
		o.RowMajor = o.RowMajor || word == "-Zpr"
		o.Native16Bit = o.Native16Bit || word == "-enable-16bit-types"
		if year, ok := strings.CutPrefix(word, "-HV"); ok {
			o.Year, _ = strconv.Atoi(year)
		}
	}
	return o
}

func checkText(ctx context.Context, text string, options *target.Options) (*typed.Program, *diag.Log) {
	names, log := scan.NewNames(), &diag.Log{}
	file := syntax.Parse(scan.All(text, firstPos, names, scanMode(options)), names, options, log)
	return File(file, Config{Context: ctx, Options: options, Log: log, Evaluate: lower.Evaluate}), log
}

// An expectation is a comment such as /*E3004 did you mean*/ or /*W3206*/ right before the token that
// the error or warning names. Its text, if any, must occur in the message or one of its notes.
var expectation = regexp.MustCompile(`/\*([EW]\d+) ?([^*]*)\*/`)

// TestDiagnostics checks the files of testdata, whose first line holds the options.
func TestDiagnostics(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.hlsl")
	if len(paths) == 0 {
		t.Fatal("no test files")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			text := string(data)
			program, log := checkText(t.Context(), text, optionsOf(text[len("//"):strings.IndexByte(text, '\n')]))
			for _, f := range program.Functions {
				log.Diagnostics = append(log.Diagnostics, f.DeferredErrors...)
			}
			compareDiagnostics(t, text, log.Diagnostics)
		})
	}
}

func compareDiagnostics(t *testing.T, text string, got []diag.Diagnostic) {
	place := func(offset int) string {
		return fmt.Sprintf("%d:%d", 1+strings.Count(text[:offset], "\n"), offset-strings.LastIndexByte(text[:offset], '\n'))
	}
	want := map[string]string{}
	for _, m := range expectation.FindAllStringSubmatchIndex(text, -1) {
		want[place(m[1])+" "+text[m[2]:m[3]]] = text[m[4]:m[5]]
	}
	for _, d := range got {
		key := fmt.Sprintf("%s %c%d", place(int(d.Pos-firstPos)), "EW"[d.Severity], d.Code)
		message := d.Text
		for _, note := range d.Notes {
			message += "; " + note.Text
		}
		if part, ok := want[key]; !ok || !strings.Contains(message, part) {
			t.Errorf("unexpected %s: %s", key, message)
		}
		delete(want, key)
	}
	for key := range want {
		t.Errorf("missing %s", key)
	}
}

func scanMode(options *target.Options) scan.Mode {
	if options.Dialect == target.DXC {
		return scan.LongSuffixes
	}
	return 0
}
