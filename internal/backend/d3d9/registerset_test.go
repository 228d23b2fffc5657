package d3d9_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/testing/compile"
)

// setsOf returns the letters of the register sets in which a shader has the uniform u.
func setsOf(t *testing.T, profile, globals, body string) string {
	t.Helper()
	source := program(profile, "sampler s; float few[4], many[9]; "+globals, body+" return x;")
	var sets []string
	for _, c := range load(t, compile.Code(t, profile, source)).Shader.Table.Constants {
		if c.Name == "u" {
			sets = append(sets, string("bics"[c.Set]))
		}
	}
	slices.Sort(sets)
	return strings.Join(sets, "")
}

// The expected sets are those that FXC chooses.
func TestRegisterSetOfABool(t *testing.T) {
	const sample = "x = tex2D(s, x.xy);"
	for _, c := range []struct{ profile, globals, body, want string }{
		{"ps_3_0", "bool u;", "if (u) x *= x;", "c"},
		{"ps_3_0", "bool u;", "[branch] if (u) x *= x;", "b"},
		{"ps_3_0", "bool u;", "if (u) " + sample, "b"},
		{"ps_3_0", "bool u;", "if (!u) " + sample, "b"},
		{"ps_3_0", "bool u;", "if (!!u) " + sample, "c"},
		{"ps_3_0", "bool u;", "if (u == false) " + sample, "b"},
		{"ps_3_0", "bool u;", "if (u == true) " + sample, "c"},
		{"ps_3_0", "bool u;", "if (!u) return 0; " + sample, "c"},
		{"ps_3_0", "bool u : register(c9);", "if (u) " + sample, "c"},
		{"ps_3_0", "bool u;", "if (u) {" + strings.Repeat("x = x * x.yzwx + 1;", 20) + "}", "c"},
		{"ps_3_0", "bool u;", "if (u) {" + strings.Repeat("x = x * x.yzwx + 1;", 30) + "}", "b"},
		{"vs_2_0", "bool u;", "if (u) x += many[x.x];", "b"},
	} {
		if got := setsOf(t, c.profile, c.globals, c.body); got != c.want {
			t.Errorf("%s: %s %s has u in %q, want %q", c.profile, c.globals, c.body, got, c.want)
		}
	}
}

func TestRegisterSetOfALoopCount(t *testing.T) {
	const loop = "for (int i = 0; i < u; i++) "
	for _, c := range []struct{ profile, body, want string }{
		{"ps_3_0", loop + "x *= x;", "i"},
		{"ps_3_0", loop + "x += few[i];", "c"},
		{"ps_3_0", loop + "x += many[i];", "i"},
		{"ps_3_0", loop + "x += exp(few[i] * x);", "i"},
		{"ps_3_0", loop + "x += many[i] * tex2D(s, x.xy);", "c"},
		{"ps_3_0", "[loop] " + loop + "x += few[i];", "i"},
		{"ps_3_0", loop + "{ if (x.x > 1) continue; x += few[i]; }", "i"},
		{"ps_3_0", loop + "{ x += few[i]; if (x.x > 1) break; }", "c"},
		{"ps_3_0", loop + "{ if (few[i] > 1) break; x += few[i]; }", "i"},
		{"ps_3_0", loop + "{ if (few[i] > 1) break; x += many[i]; }", "c"},
		{"ps_3_0", loop + "{ if (x.x > 1) return x; x += few[i]; }", "i"},
		{"ps_3_0", "for (int i = 0; i < u && i < 8; i++) x *= x;", "i"},
		{"vs_2_0", loop + "x += many[i];", "i"},
	} {
		if got := setsOf(t, c.profile, "int u;", c.body); got != c.want {
			t.Errorf("%s: %s has u in %q, want %q", c.profile, c.body, got, c.want)
		}
	}
}
