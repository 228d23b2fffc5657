package vectorize_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

var update = flag.Bool("update", false, "write the snapshots anew")

// TestSnapshots compares the code around one pass with that in a file of testdata. The file's first line
// is a profile, a colon and the name of the pass. Its parts are the source, "before" and "after".
func TestSnapshots(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatal("no snapshots", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { checkSnapshot(t, path) })
	}
}

func checkSnapshot(t *testing.T, path string) {
	stored, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	archive := txtar.Parse(stored)
	profile, name, _ := strings.Cut(strings.TrimSpace(string(archive.Comment)), ": ")
	options := hlslc.Options{Profile: profile, SPIRV: &hlslc.SPIRVOptions{}, Dump: "packed"}
	var before, after string
	for section := range strings.SplitSeq(compile.With(t, options, string(archive.Files[0].Data)).Dump, "=== after ") {
		title, code, _ := strings.Cut(section, "\n")
		before, after = after, code
		if title == name {
			break
		}
	}
	if after == before {
		t.Fatalf("the pass %q has changed nothing", name)
	}
	archive.Files = []txtar.File{archive.Files[0], {Name: "before", Data: []byte(before)}, {Name: "after", Data: []byte(after)}}
	got := txtar.Format(archive)
	if *update {
		if err := os.WriteFile(path, got, 0o666); err != nil {
			t.Fatal(err)
		}
	} else if string(got) != string(stored) {
		t.Errorf("the code has changed; if it is right, run with -update:\n%s", got)
	}
}
