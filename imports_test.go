package hlslc_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// layers lists the packages of the product. One may import only those before it.
var layers = strings.Fields(`
	disk
	arena
	spell
	depfile
	target
	source
	diag
	scan
	format/fxstate
	format/outline
	preprocess
	types
	layout
	stage
	builtin
	syntax
	typed
	check
	ir
	pass
	polyfill
	lower
	opt
	format/linetable
	validate
	format/rootsig
	format/d3d9
	format/dxbc
	format/dxil/bitcode
	format/dxil
	format/fx
	format/fx4
	format/mgfx
	format/spirv
	parts
	backend/pack
	backend/binding
	backend/d3d9/binding
	backend/d3d9
	backend/ps1
	backend/preshader
	backend/dxbc
	backend/dxil
	backend/spirv/vectorize
	backend/spirv
	backend/glsl
	codegen
	effect/checked
	effect
	mgfx
	reflection
	prune
	batch
	driver
	analysis
	workspace
	.
	command
	d3dcompiler
	cmd/hlslc
	lib/d3dcompiler
	lib/hlslc
`)

// mustNotImport keeps the formats free of the language, and the back ends of its trees.
var mustNotImport = map[string][]string{
	"format":  {"types", "builtin", "syntax", "typed", "check", "ir", "lower", "opt"},
	"backend": {"preprocess", "syntax", "typed", "check", "lower"},
	"command": {"preprocess", "syntax", "check", "ir", "lower", "codegen", "effect"},
	"cmd":     {"preprocess", "syntax", "check", "ir", "lower", "codegen", "effect"},
}

func TestImportsPointOneWay(t *testing.T) {
	name := func(dir string) string { return strings.TrimPrefix(path.Clean(dir), "internal/") }
	err := filepath.WalkDir(".", func(file string, _ fs.DirEntry, err error) error {
		if _, missing := os.Stat(filepath.Join(file, "go.mod")); file != "." && missing == nil {
			return fs.SkipDir // another module, such as the language server
		}
		from := name(filepath.ToSlash(filepath.Dir(file)))
		isProduct := !strings.HasSuffix(file, "_test.go") && !strings.HasPrefix(from, "testing/") &&
			!strings.HasSuffix(from, "/generate") && !strings.Contains(from, "testdata")
		if err != nil || filepath.Ext(file) != ".go" || !isProduct {
			return err
		}
		tree, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		family, _, _ := strings.Cut(from, "/")
		for _, spec := range tree.Imports {
			dir, isOurs := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "github.com/hlslc/hlslc")
			to := name("." + dir)
			if rank := slices.Index(layers, to); isOurs && (rank < 0 || rank >= slices.Index(layers, from) || slices.Contains(mustNotImport[family], to)) {
				t.Errorf("%s imports %s", file, to)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
