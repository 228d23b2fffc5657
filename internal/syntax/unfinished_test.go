package syntax

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// parseUnfinished also gives the lines that have errors.
func parseUnfinished(text string) (file *File, errorLines string) {
	names, set := scan.NewNames(), &source.Set{}
	log := &diag.Log{}
	set.Open(base, &source.File{Text: text}, 0, source.Label{})
	file = ParseUnfinished(scan.All(text, base, names, 0), names, set, nil, &target.Options{}, log)
	var lines []string
	for _, d := range log.Diagnostics {
		lines = append(lines, fmt.Sprint(set.Locate(d.Pos).Line))
	}
	return file, strings.Join(lines, " ")
}

// skeleton lists what is declared, with braces for what holds it, and each member that is asked of a name.
func skeleton(n Node, names *scan.Names) string {
	var words []string
	Inspect(n, func(part Node) bool {
		switch part := part.(type) {
		case *FuncDecl:
			words = append(words, names.Text(part.Name.Name))
		case *Declarator:
			words = append(words, names.Text(part.Name.Name))
		case *Member:
			words = append(words, outline(reflect.ValueOf(part.X), names)+"."+names.Text(part.Name.Name))
		case *Block, *Struct, *BufferDecl:
			if part != n {
				words = append(words, "{"+skeleton(part, names)+"}")
				return false
			}
		}
		return true
	})
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

func TestUnfinishedCodeKeepsItsShape(t *testing.T) {
	for _, c := range []struct{ name, text, want, errorLines string }{
		{"a dot before a declaration", "void f() {\n  s.\n  float x;\n}", "f {s. x}", "2"},
		{"a dot before a block", "void f() {\n  s.\n  if (a)\n  { int y; }\n}", "f {s. {y}}", "2"},
		{"a dot in a call", "void f() {\n  int x = g(1, s.);\n  int y;\n}", "f {x s. y}", "2"},
		{"a dot at the end", "void f() {\n  s.", "f {s.}", "1 2"},
		{"half a word", "void f() {\n  flo\n  float x;\n}", "f {x}", "2"},
		{"no semicolon", "float a = 1\nfloat b;", "a b", "1"},
		{"a mistake on a continued line", "void f() {\n  g(a\n    b);\n  int y;\n}", "f {y}", "3"},
		{"a mistake after an attribute", "void f() {\n  [loop]\n  for (int i = ;;) {}\n  int y;\n}", "f {i y}", "3"},
		{"an open function", "void f() {\n  int x;\nvoid g() { int y; }", "f {x} g {y}", "1"},
		{"an open empty function", "void f()\n{\n\nvoid g() { int y; }", "f {} g {y}", "2"},
		{"an open inner block", "void f() {\n  if (a) {\n    int x;\n  int y;\n}\nint z;", "f {{x} {} y} z", "2"},
		{"an open last block", "void f() {\n  if (a &&\n      b) {\n    int x;\n}\nint z;", "f {{x} {}} z", "3"},
		{"an open struct", "struct S {\n  int a;\nvoid g() {}", "{a} g {}", "1"},
		{"an open buffer", "cbuffer B {\n  int a;\nint b;", "{a} b", "1"},
		{"a stray line", "void f() {\n  int x;\nint y;\n  int z;\nvoid g() {}", "f {x y z} g {}", "1"},
		{"an indented attribute", "  [a]\nvoid f()\n{\n  int x;\n  int y;\nvoid g() {}", "f {x y} g {}", "3"},
		{"no indentation", "void f() {\nint x;\nreturn g(x);\nvoid g() {\nint y;\n}", "f {x} g {y}", "1"},
		{"in a namespace", "namespace n {\nvoid f() {}\nvoid g() {\n  int x;\nvoid h() {}\n}", "f {} g {x} h {}", "3"},
	} {
		file, errorLines := parseUnfinished(c.text)
		got := skeleton(&NamespaceDecl{Members: file.Decls}, file.Names)
		if got != c.want || errorLines != c.errorLines {
			t.Errorf("%s: got %q with errors on lines %q, want %q and %q", c.name, got, errorLines, c.want, c.errorLines)
		}
	}
}

func TestFinishedCodeParsesTheSame(t *testing.T) {
	text := sample + "void\ng()\n{\nv.\np\n= 1;\n    }"
	want, _ := parse(text, target.FXC)
	got, errorLines := parseUnfinished(text)
	if errorLines != "" || !reflect.DeepEqual(got.Decls, want.Decls) {
		t.Errorf("the trees differ, or there are errors on lines %q", errorLines)
	}
}
