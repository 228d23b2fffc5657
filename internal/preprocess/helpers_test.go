package preprocess

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

var dialects = []struct {
	name    string
	dialect target.Dialect
}{{"d3dx9", target.D3DX9}, {"fxc", target.FXC}, {"dxc", target.DXC}}

func optionsOf(dialect target.Dialect) *Options {
	return &Options{Target: &target.Options{Dialect: dialect}}
}

// withFiles takes names and texts in turn.
func (o *Options) withFiles(namesAndTexts ...string) *Options {
	files := fstest.MapFS{}
	for i := 0; i < len(namesAndTexts); i += 2 {
		files[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
	}
	o.Loader = source.NewLoader(files)
	return o
}

type outcome struct {
	*Result
	log *diag.Log
}

func run(text string, options *Options) outcome {
	log := new(diag.Log)
	return outcome{Run(context.Background(), source.NewFile("main.hlsl", []byte(text)), options, log), log}
}

func (o outcome) spell(tokens []scan.Token) (words []string) {
	for _, t := range tokens {
		if t.Kind != scan.EOF {
			words = append(words, t.Text(o.Names))
		}
	}
	return words
}

// String gives the tokens and then the messages, as E1500 or W1500. After an error it gives only the messages.
func (o outcome) String() string {
	o.Warnings.Apply(o.log, o.Set)
	var words []string
	if !o.log.Failed() {
		words = o.spell(o.Tokens)
	}
	for _, d := range o.log.Diagnostics {
		words = append(words, fmt.Sprintf("%c%d", "EWI"[d.Severity], d.Code))
	}
	return strings.Join(words, " ")
}

func (o outcome) place(pos source.Pos) string {
	at := o.Set.Locate(pos)
	return fmt.Sprintf("%s:%d:%d", at.File, at.Line, at.Column)
}

func (o outcome) messages() string {
	var text strings.Builder
	for _, d := range o.log.Diagnostics {
		fmt.Fprintf(&text, "%s: %s\n", o.place(d.Pos), d.Text)
		for _, n := range d.Notes {
			fmt.Fprintf(&text, "%s: %s\n", o.place(n.Pos), n.Text)
		}
	}
	return text.String()
}

func (o outcome) want(t *testing.T, want string) {
	t.Helper()
	if got := o.String(); got != want {
		t.Errorf("got  %s\nwant %s\n%s", got, want, o.messages())
	}
}

func (o outcome) says(t *testing.T, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(o.messages(), part) {
			t.Errorf("%q is not in the messages:\n%s", part, o.messages())
		}
	}
}
