package main

import (
	"flag"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/hlslc/hlslc/internal/analysis"
	"github.com/hlslc/hlslc/internal/source"
)

var (
	shaderFolder = flag.String("folder", "../..", "the `folder` whose shaders TestUnfinishedShaders cuts")
	cutsPerFile  = flag.Int("cuts", 8, "at how many places it cuts each")
	everyNth     = flag.Int("every", 1, "it takes only one shader in so many")
)

// TestUnfinishedShaders leaves out text at seeded places, up to the end of the line or of the file,
// and asks everything there. Nothing may fault, and every place that is named must exist.
func TestUnfinishedShaders(t *testing.T) {
	root, err := filepath.Abs(*shaderFolder)
	if err != nil {
		t.Fatal(err)
	}
	e := connect(t, nil)
	e.root = root
	e.initialize(nil, nil)
	count := 0
	err = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !analysis.IsShader(name) {
			return err
		}
		count++
		data, err := os.ReadFile(filepath.Join(root, name))
		if text := source.Decode(data); text != "" && count%*everyNth == 0 {
			cutShader(e, name, text, rand.New(rand.NewPCG(1, uint64(len(text)))))
		}
		return err
	})
	if err != nil || count == 0 {
		t.Fatalf("found %d shaders: %v", count, err)
	}
}

func cutShader(e *editor, name, text string, random *rand.Rand) {
	e.open(name, text)
	defer e.close(name)
	for range *cutsPerFile {
		start := random.IntN(len(text))
		for !utf8.RuneStart(text[start]) {
			start--
		}
		end := len(text)
		if length := strings.IndexByte(text[start:], '\n'); length >= 0 && random.IntN(3) > 0 {
			end = start + length
		}
		e.replace(name, start, end, "")
		askEverything(e, name, start)
		e.replace(name, start, start, text[start:end])
	}
}

func askEverything(e *editor, name string, offset int) {
	text := e.texts[name]
	for _, d := range e.checked(name).Diagnostics {
		last := positionIn(text, len(text))
		if strings.Contains(d.Message, "internal compiler error") || d.Range.End.Line > last.Line {
			e.t.Errorf("%s, cut after %q: %v", name, text[max(offset-60, 0):offset], d)
		}
	}
	at := e.atOffset(name, offset)
	for method := range strings.FieldsSeq(`completion signatureHelp hover definition documentHighlight
		documentSymbol foldingRange semanticTokens/full`) {
		if m := e.ask("textDocument/"+method, at); m.Error != nil {
			e.t.Errorf("%s, cut after %q: %s: %s", name, text[max(offset-60, 0):offset], method, m.Error.Message)
		}
	}
}
