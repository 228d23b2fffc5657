package hlslc_test

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
)

// testdata/version1 holds what users may have stored: a configuration, the folder that
// hlslc 0.1.0 built from it, and reflection as JSON.
var version1 = os.DirFS("testdata/version1")

func TestStoredConfigurationAndStateOpen(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("testdata/version1/built")); err != nil {
		t.Fatal(err)
	}
	options := hlslc.BuildOptions{Folder: folder}
	options.Options = hlslc.Options{FS: version1, File: "shaders.cfg", IncludeDirs: []string{"inc"}}
	// The state is that of another compiler, so the first build trusts none of the outputs.
	for _, want := range []string{"cccccc", "uuuuuu"} {
		result, err := hlslc.Build(t.Context(), options)
		if err != nil || statuses(result) != want {
			t.Fatalf("got %s, %v; want %s", statuses(result), err, want)
		}
		for _, output := range result.Outputs {
			name, _ := filepath.Rel(folder, output.Path)
			if _, err := fs.Stat(version1, "built/"+filepath.ToSlash(name)); err != nil {
				t.Errorf("%s has a new name: %v", output.Permutation, err)
			}
		}
	}
}

func TestStoredReflectionOpens(t *testing.T) {
	paths, _ := fs.Glob(version1, "built/*.json")
	if len(paths) != 3 {
		t.Fatalf("the samples are %q", paths)
	}
	for _, path := range paths {
		stored, _ := fs.ReadFile(version1, path)
		decoder := json.NewDecoder(bytes.NewReader(stored))
		decoder.DisallowUnknownFields()
		var opened hlslc.Reflection
		if err := decoder.Decode(&opened); err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		fresh := reflectionOf(t, hlslc.Options{FS: version1, File: strings.TrimSuffix(path, ".json")})
		for _, r := range []*hlslc.Reflection{&opened, fresh} {
			if text, _ := json.MarshalIndent(r, "", "  "); !hasLinesOf(text, stored) {
				t.Errorf("%s has lost a field:\n%s", path, text)
			}
		}
	}
}

// hasLinesOf reports whether indented JSON has the lines of older JSON in their order. Fields may have been added.
func hasLinesOf(text, older []byte) bool {
	split := func(text []byte) []string {
		return strings.Split(strings.ReplaceAll(strings.TrimSpace(string(text)), ",\n", "\n"), "\n")
	}
	lines := split(text)
	for _, line := range split(older) {
		at := slices.Index(lines, line)
		if at < 0 {
			return false
		}
		lines = lines[at+1:]
	}
	return true
}
