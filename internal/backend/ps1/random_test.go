package ps1_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

var programs = flag.Int("programs", 400, "how many random shaders to compile")

type generator struct {
	*rand.Rand
	names []string
}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// expression returns a float4, in which each % of a pattern is another.
func (g *generator) expression(depth int) string {
	if depth == 0 || g.IntN(6) == 0 {
		if g.IntN(5) == 0 {
			number := func() string { return g.pick("0", "1", "0.5", "0.3", "-1", "-0.7", "2", "1.5") }
			return fmt.Sprintf("float4(%s, %s, %s, %s)", number(), number(), number(), number())
		}
		return g.pick(g.names...) + g.pick("", "", "", "", "", "", ".aaaa", ".aaaa", ".bbbb", ".rrrr", ".rgbb", ".gbra")
	}
	pattern := g.pick(
		"(% + %)", "(% - %)", "(% * %)", "(% * %)", "(% * % + %)", "(-%)", "(1 - %)", "(% - 0.5)", "(% * 2 - 1)", "(% * 2)", "(% / 2)", "(% * 5)",
		"saturate(%)", "saturate(%)", "lerp(%, %, %)", "float4(%.rgb, %.a)", "float4(%.r, %.gb, %.r)", "dot(%.rgb, %.rgb).xxxx", "dot(%, %).xxxx",
		"(%.a > 0.45 ? % : %)", "(% >= 0.35 ? % : %)", "(%.a < 0.6 && %.b > 0.2 ? % : %)", "min(%, %)", "max(%, 0)", "abs(%)", "%.aaaa",
	)
	for strings.Contains(pattern, "%") {
		pattern = strings.Replace(pattern, "%", g.expression(depth-1), 1)
	}
	return pattern
}

func (g *generator) body(profile string) (body string) {
	g.names = []string{"u", "w", "tex2D(s, t0.xy)", "tex2D(s2, t1.xy)", "saturate(t2.xyzz)"}
	body = "float4 x = " + g.expression(g.IntN(3)) + ";"
	g.names = append(g.names, "x", "x")
	if profile == "ps_1_4" && g.IntN(4) == 0 {
		body += "clip(" + g.expression(1) + g.pick(".a", ".rgb", "") + " - 0.123);"
	}
	if profile == "ps_1_4" && g.IntN(2) == 0 {
		g.names = append(g.names, "tex2D("+g.pick("s", "s3", "s3")+", "+g.expression(1)+".xy)")
	}
	g.names = append(g.names, "a", "b")
	return body + "return " + g.expression(1+g.IntN(3)) + ";"
}

// A shader that compiles without a warning must compute what ps_2_b does, even on hardware of the least range.
func TestRandomShaders(t *testing.T) {
	compared := 0
	for seed := range uint64(*programs) {
		g := generator{Rand: rand.New(rand.NewPCG(seed, 0))}
		profile := g.pick("ps_1_1", "ps_1_3", "ps_1_4", "ps_1_4")
		source := shader(g.body(profile))
		if result, err := compile.Try(t, hlslc.Options{Profile: profile}, source); err == nil && len(result.Diagnostics) == 0 {
			agree(t, source, result.Code)
			compared++
		}
	}
	if compared < *programs/3 {
		t.Errorf("only %d of %d shaders compile", compared, *programs)
	}
	t.Logf("compared %d", compared)
}
