package preprocess

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

func TestPackMatrix(t *testing.T) {
	for _, d := range dialects {
		run("a\n#pragma pack_matrix( row_major )\nb\n#pragma pack_matrix(column_major)\n#pragma pack_matrix(odd)", optionsOf(d.dialect)).
			want(t, "a #pragma pack_matrix(row_major) b #pragma pack_matrix(column_major) W3568")
	}
}

func TestDef(t *testing.T) {
	o := run("#pragma def(vs_2_0, c10, 9, 9, 9, 9)\n#pragma def(ps, c0, 0, 0, 0, 1e2)\n#pragma def(vs_2_0, c10, 1, -2.5f, +.5, 0x10)", optionsOf(target.FXC))
	want := []target.Def{
		{Profile: target.Profile{Stage: target.Vertex, Major: 2}, Register: 10, Values: [4]float32{1, -2.5, .5, 16}},
		{Profile: target.Profile{Stage: target.Pixel}, Values: [4]float32{0, 0, 0, 100}},
	}
	o.want(t, "")
	if !slices.Equal(o.Defs, want) {
		t.Errorf("got %v", o.Defs)
	}
	for _, arguments := range []string{"vs, c0, 1, 2, 3", "cs_5_0, c0, 1, 2, 3, 4", "vs, i0, 1, 2, 3, 4", "vs, c0, 1, 2, 3, nan"} {
		if o := run("#pragma def("+arguments+")", optionsOf(target.FXC)); o.String() != "W3568" || o.Defs != nil {
			t.Errorf("%s gave %s and %v", arguments, o, o.Defs)
		}
	}
}

// TestWarningState gives a warning at each number in the text, with that code.
func TestWarningState(t *testing.T) {
	for _, c := range []struct {
		dialect    target.Dialect
		text, want string
	}{
		{target.FXC, "3206 @(disable: 3205 3206) 3206 3205 @(default: 3206) 3206", "W3206 W3206"},
		{target.FXC, "@(once: 3206; error: 3205) 3206 3206 3205", "W3206 E3205"},
		{target.FXC, "@(4: 3206) 3206 @(1: 3206) 3206", "W3206"},
		{target.D3DX9, "@(disable: 3206) 3206 @(4: 3206) 3206", "W3206"},
		{target.FXC, "@(disable: 3206; odd) @(disable: 3206, 3205) 3206", "W3206"},
		{target.FXC, "@(disable: 206 34) 3206 4034", "W3206 W4034"},
		{target.D3DX9, "@(disable: 206 34) 3206 4034", "W3206"},
		{target.FXC, "3571 @(disable: 3571) 3571", ""},
		{target.DXC, "@(error: 3206) 3206", "W3206"},
		{target.DXC, "3571 @(disable: 3571) 3571", "W3571"},
		{target.D3DX9, "void f(int a = b) : C { { @(disable: 4700 4699) } 4700 4699 } @(disable: 4700) 4700", "W4700"},
		{target.D3DX9, "struct S { @(disable: 4700) }; float a : register(c) = { @(disable: 4701) }; 4700 4701", ""},
		{target.FXC, "void f() { @(disable: 4700) 4700 }", ""},
		{target.FXC, "#define M 3206\nM @(disable: 3206) M\n#include \"error.h\"\nM", "W3206 E3206 E3206"},
	} {
		var text strings.Builder
		for i, part := range strings.Split(c.text, "@") {
			if i > 0 {
				part = "\n#pragma warning" + strings.Replace(part, ")", ")\n", 1)
			}
			text.WriteString(part)
		}
		o := run(text.String(), optionsOf(c.dialect).withFiles("error.h", "#pragma warning(error: 3206)\nM"))
		for _, token := range o.Tokens {
			if code, _ := strconv.Atoi(token.Text(o.Names)); token.Kind == scan.Number {
				o.log.Warnf(token.Pos, diag.Code(code), "warning")
			}
		}
		o.Tokens = nil
		o.want(t, c.want)
		if o.log.Failed() != strings.Contains(c.want, "E") {
			t.Errorf("%s: failed is %t", c.text, o.log.Failed())
		}
	}
}
