package analysis

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hlslc/hlslc/internal/target"
)

var (
	fxc    = target.Options{}
	dxc    = target.Options{Dialect: target.DXC, Year: 2021}
	effect = target.Options{Profile: target.Profile{Stage: target.Effect, Major: 2}}
)

// analyze reads main.hlsl, in which "$" marks a cursor, and returns its offset. Other files follow as names and texts.
func analyze(t *testing.T, options target.Options, marked string, others ...string) (*Snapshot, int) {
	t.Helper()
	files := fstest.MapFS{"main.hlsl": {Data: []byte(strings.Replace(marked, "$", "", 1))}}
	for i := 0; i < len(others); i += 2 {
		files[others[i]] = &fstest.MapFile{Data: []byte(others[i+1])}
	}
	return Analyze(t.Context(), Config{Files: files, Main: "main.hlsl", Target: options}), strings.Index(marked, "$")
}

func (s *Snapshot) main() Span { return Span{File: s.files[0]} }

// mark shows spans of one file as «text».
func mark(spans []Span) string {
	if len(spans) == 0 {
		return ""
	}
	text, end := "", 0
	for _, span := range spans {
		text += span.File.Text[end:span.Start] + "«" + span.Text() + "»"
		end = span.End
	}
	return text + spans[0].File.Text[end:]
}

var unmark = strings.NewReplacer("«", "", "»", "").Replace
