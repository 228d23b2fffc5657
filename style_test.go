package hlslc_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"
)

// eachSourceFile visits the Go files of the compiler that people write, without their tests.
func eachSourceFile(t *testing.T, visit func(positions *token.FileSet, tree *ast.File, text string)) {
	t.Helper()
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && (entry.Name() == "node_modules" || entry.Name() == "testing") {
			return filepath.SkipDir
		}
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		positions := token.NewFileSet()
		tree, err := parser.ParseFile(positions, path, text, parser.ParseComments)
		if err == nil && !ast.IsGenerated(tree) {
			visit(positions, tree, string(text))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestLinesFitTheScreen(t *testing.T) {
	const mostColumns = 120
	eachSourceFile(t, func(positions *token.FileSet, tree *ast.File, text string) {
		for i, line := range strings.Split(text, "\n") {
			if columns := utf8.RuneCountInString(line) + strings.Count(line, "\t"); columns > mostColumns {
				t.Errorf("%s:%d has %d columns", positions.File(tree.Pos()).Name(), i+1, columns)
			}
		}
	})
}

// Intrinsics are numbered by the alphabet. Were a range or a sum of them to mean something, or one of
// operations, adding a line to builtin.def or to ir/op.go could change what another line compiles to.
func TestNothingFollowsFromTheOrderOfIntrinsicsOrOperations(t *testing.T) {
	definitions, err := os.ReadFile("internal/builtin/ids.go")
	if err != nil {
		t.Fatal(err)
	}
	isNumbered := map[string]bool{}
	for _, match := range regexp.MustCompile(`(?m)^\t([A-Z]\w+)$`).FindAllStringSubmatch(string(definitions), -1) {
		isNumbered["builtin."+match[1]] = match[1] != "Count"
	}
	names := func(e ast.Expr) bool {
		selector, ok := e.(*ast.SelectorExpr)
		if !ok {
			return false
		}
		owner, ok := selector.X.(*ast.Ident)
		name := selector.Sel.Name
		return ok && (isNumbered[owner.Name+"."+name] || owner.Name == "ir" && strings.HasPrefix(name, "Op") && name != "OpCount")
	}
	eachSourceFile(t, func(positions *token.FileSet, tree *ast.File, _ string) {
		for node := range ast.Preorder(tree) {
			e, ok := node.(*ast.BinaryExpr)
			if ok && e.Op != token.EQL && e.Op != token.NEQ && (names(e.X) || names(e.Y)) {
				t.Errorf("%v: %v on an intrinsic or an operation", positions.Position(e.Pos()), e.Op)
			}
		}
	})
}
