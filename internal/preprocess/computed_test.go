package preprocess

import (
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

func TestQueries(t *testing.T) {
	for text, want := range map[string]string{
		`__has_include("a.h") __has_include("absent.h") __has_include(<a.h>)`: "1 0 0",
		"#define NAME \"a.h\"\n#if __has_include(NAME)\nyes\n#endif":          "yes",
		"#if defined(__has_feature) && !__has_feature(modules)\nyes\n#endif":  "yes",
		`__has_extension(c_static_assert) __has_warning("-Wconversion")`:      "1 1",
		"__INCLUDE_LEVEL__\n#include \"a.h\"":                                 "0 1",
		"__has_include(a.h)":                                                  "E1500",
		"__has_feature":                                                       "E1500",
	} {
		run(text, optionsOf(target.DXC).withFiles("a.h", "__INCLUDE_LEVEL__")).want(t, want)
	}
	run("__has_feature(x)", optionsOf(target.FXC)).want(t, "__has_feature ( x )")
}

func TestMissingIncludeIsADependency(t *testing.T) {
	o := run(`__has_include("absent.h")`, optionsOf(target.DXC).withFiles())
	if len(o.Searches) != 1 || o.Searches[0].Name != "absent.h" {
		t.Errorf("the searches are %v", o.Searches)
	}
}

func TestPragmaOperator(t *testing.T) {
	const macros = "#define DO(x) _Pragma(#x)\n#define TWICE(x) x x\n"
	const rows = "#pragma pack_matrix(row_major)"
	run(macros+"a DO(pack_matrix(row_major)) b", optionsOf(target.DXC)).want(t, "a "+rows+" b")
	run(macros+"TWICE(a DO(pack_matrix(row_major)))", optionsOf(target.DXC)).want(t, "a "+rows+" a "+rows)
	run("_Pragma(once)", optionsOf(target.DXC)).want(t, "E1500")
}

// TestPragmaDiagnostic gives a warning at each number in the text.
func TestPragmaDiagnostic(t *testing.T) {
	o := run(`1
#pragma dxc diagnostic push
#pragma dxc diagnostic ignored "-Wconversion"
2
#pragma dxc diagnostic push
#pragma dxc diagnostic error "-Wconversion"
3
#pragma dxc diagnostic pop
4
#pragma dxc diagnostic pop
5`, optionsOf(target.DXC))
	for _, token := range o.Tokens {
		if token.Kind == scan.Number {
			o.log.Warnf(token.Pos, diag.Truncation, "%s", token.Text(o.Names))
		}
	}
	o.want(t, "W3206 E3206 W3206")
	run("#pragma dxc diagnostic pop", optionsOf(target.DXC)).want(t, "W3568")
}
