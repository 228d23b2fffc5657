package lower_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/testing/frontend"
)

// Were each finding to cost an attempt, these would run into the limit of steps.
func TestManyFindingsNeedFewAttempts(t *testing.T) {
	for name, c := range map[string]struct{ declaration, statement string }{
		"loops that must unroll": {"", "for (int i = 0; i < 3; i++) { x = sin(x); [unroll] for (int j = 0; j < i; j++) x = x.yzwx * #; }"},
		"assigned uniforms":      {"float4 u#;", "u# += x; for (int i = 0; i < 2; i++) x = sin(u#) * x.yzwx + cos(x);"},
		"loops that arrays end":  {"", "[unroll] for (int i = 3; i >= n.z; i--) x += a[i] * #;"},
	} {
		var declarations, body strings.Builder
		for k := range 400 {
			number := strings.NewReplacer("#", fmt.Sprint(k+2))
			declarations.WriteString(number.Replace(c.declaration))
			body.WriteString("{" + number.Replace(c.statement) + "}\n")
		}
		options := frontend.Options(t, "ps_5_0")
		options.Compatible = true
		source := shader(declarations.String(), "float4 x = a;"+body.String()+"return x;")
		if m, log := frontend.Module(t, source, options); m == nil {
			t.Errorf("%s: %v", name, log.Diagnostics)
		}
	}
}

func TestNothingFollowsAnEndlessLoop(t *testing.T) {
	const declarations = "RWBuffer<float> log; float spin() { for (;;) log[0] += 1; return 1; }"
	for _, body := range []string{
		"return spin() + sin(a);",
		"for (int i = 0; i < n.x; i++) { if (spin() > a.x && spin() > a.y) break; } return b;",
		"float4 r = a; if (a.x > 0) r = spin() > 0 ? spin() : b; return r;",
	} {
		m, log := frontend.Module(t, shader(declarations, body), frontend.Options(t, "ps_6_0"))
		if m == nil {
			t.Fatal(body, log.Diagnostics)
		}
		if text := m.String(); strings.Count(text, "imagestore") != 1 || strings.Contains(text, "sin") {
			t.Errorf("%s\n%s", body, text)
		}
	}
}
