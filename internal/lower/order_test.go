package lower_test

import (
	"testing"

	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/irvm"
)

// The expected values are those that FXC and DXC fold these statements to.
func TestOrderOfEvaluation(t *testing.T) {
	const declarations = `
		static int count;
		int next() { return ++count; }
		int digits(int tens, int ones) { return 10 * tens + ones; }
		struct Pair { int digits(int tens, int ones) { return 10 * tens + ones; } };`
	const locals = "int r, i = 1, list[4] = {0, 0, 0, 0}; int4 v = 0; int4x4 m = 0; Pair pair;"
	for _, c := range []struct {
		statements string
		fxc, dxc   float64
	}{
		{"list[next()] = next(); r = digits(list[1], list[2]);", 20, 1},
		{"list[next()] += next(); r = digits(list[1], list[2]);", 20, 1},
		{"v[next()] = next(); r = digits(v.y, v.z);", 20, 1},
		{"list[i++] = i; r = digits(list[1], list[2]);", 20, 10},
		{"r = digits(next(), next());", 12, 21},
		{"r = pair.digits(next(), next());", 12, 21},
		{"r = mad(next(), 10, next());", 12, 21},
		{"v.xy = int2(next(), next()); r = digits(v.x, v.y);", 12, 12},
		{"m[next()][next()] = 5; r = digits(m[1][2], m[2][1]);", 5, 50},
		{"m[1][2] = 3; m[2][1] = 4; r = m[next()][next()];", 4, 3},
		{"i += ++i; r = i;", 4, 4},
		{"++(++(++i)); r = i;", 4, 4},
		{"r = 0; [unroll(4)] do r++; while (++i < 5); r = digits(r, i);", 45, 45},
		{"r = f32tof16(0.3) + f32tof16(100000.0);", 0x34cc + 0x7bff, 0x34cc + 0x7bff},
	} {
		for profile, want := range map[string]float64{"ps_5_0": c.fxc, "ps_6_0": c.dxc} {
			source := shader(declarations, locals+c.statements+"return r;")
			m, log := frontend.Module(t, source, frontend.Options(t, profile))
			if m == nil {
				t.Fatal(c.statements, log.Diagnostics)
			}
			if got := irvm.Run(m, uniforms).Outputs[0]; got != want {
				t.Errorf("%s: %s gives %v, want %v", profile, c.statements, got, want)
			}
		}
	}
}

func TestAnIndexedCastOfATargetKeepsTheSign(t *testing.T) {
	source := shader("", "float2 r = 0; (uint)((int2)r)[n.z] = asuint(n.y) & 0x80000000; return r.y;")
	m, log := frontend.Module(t, source, frontend.Options(t, "ps_5_0"))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	if got := irvm.Run(m, uniforms).Outputs[0]; got != 1<<31 {
		t.Errorf("got %v", got)
	}
}
