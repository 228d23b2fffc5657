package d3d9_test

import (
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

func TestIntegersThatAreFloats(t *testing.T) {
	checkComputations(t, allProfiles, []computation{
		{"cast to uint", "", "return (uint4)x;", vec{-2.5, -0.5, 0.5, 3.75}, vec{0, 0, 0, 3}},
		{"bytes of a colour", "", "return D3DCOLORtoUBYTE4(x);", vec{0, 1.0 / 255, 0.2, 1}, vec{51, 1, 0, 255}},
		{
			"a byte as an index", "float a[3] = {10, 20, 30};", "int4 i = D3DCOLORtoUBYTE4(x); return a[i.x] + a[i.y];",
			vec{0, 1.0 / 255, 2.0 / 255},
			vec{50, 50, 50, 50},
		},
		{"a product past 32 bits", "int n = 2;", "return n * 65536 * 65536;", vec{}, vec{1 << 33, 1 << 33, 1 << 33, 1 << 33}},
	})
}

func TestFrexp(t *testing.T) {
	const globals = "static float4 e;"
	x := vec{-3, 0, 0.3, 100}
	checkComputations(t, []string{"vs_2_0", "vs_3_0", "ps_2_0", "ps_3_0"}, []computation{
		{"the mantissa keeps the sign", globals, "return frexp(x, e);", x, vec{-0.75, 0, 0.6, 0.78125}},
		{"exponent", globals, "frexp(x, e); return e;", x, vec{2, 0, -1, 7}},
	})
}

func TestWarningForAnIntUsedAsAUint(t *testing.T) {
	for _, c := range []struct {
		globals string
		warns   bool
	}{{"int a; uint b;", true}, {"uint a, b;", false}} {
		result := compile.With(t, hlslc.Options{Profile: "ps_3_0"}, program("ps", c.globals, "return (uint)a / b;"))
		if messages := compile.Messages(result.Report); strings.Contains(messages, "does not wrap") != c.warns {
			t.Errorf("%s: got %q", c.globals, messages)
		}
	}
}
