package pass_test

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

// TestSnapshots compares the IR around one pass with that in a file of testdata. The file's first line
// is a profile, perhaps "-spirv", a colon and the name of the pass. Its parts are the source, "before" and "after".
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
	header, _, _ := strings.Cut(string(archive.Comment), "\n")
	target, name, _ := strings.Cut(header, ": ")
	options := hlslc.Options{Dump: "ir"}
	profile, isSPIRV := strings.CutSuffix(target, " -spirv")
	options.Profile = profile
	if isSPIRV {
		options.SPIRV = &hlslc.SPIRVOptions{}
	}
	before, after := around(compile.With(t, options, string(archive.Files[0].Data)).Dump, name)
	if after == "" || after == before {
		t.Fatalf("the pass %q has changed nothing", name)
	}
	archive.Files = append(archive.Files[:1], txtar.File{Name: "before", Data: []byte(before)}, txtar.File{Name: "after", Data: []byte(after)})
	got := txtar.Format(archive)
	if *update {
		if err := os.WriteFile(path, got, 0o666); err != nil {
			t.Fatal(err)
		}
	} else if string(got) != string(stored) {
		t.Errorf("the IR has changed; if it is right, run with -update:\n%s", got)
	}
}

// around returns the last IR in a dump before the named pass, and the IR after it.
func around(dump, name string) (before, after string) {
	for section := range strings.SplitSeq(dump, "=== after ") {
		title, code, _ := strings.Cut(section, "\n")
		if title == name {
			return before, code
		}
		if code != "" {
			before = code
		}
	}
	return before, ""
}
