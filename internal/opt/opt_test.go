package opt_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/opt"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/irvm"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

func compile(t *testing.T, profile, body string) (*ir.Module, *diag.Log) {
	t.Helper()
	ir.VerifyAlways()
	m, log := frontend.Module(t, "float3 a; uint n; float main() : SV_Target {"+body+"}", frontend.Options(t, profile))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	return m, log
}

var uniforms = map[string][]float64{"a": {3, -2, 0.25}, "n": {29}}

func TestPassesLeaveTheShortestForm(t *testing.T) {
	for _, c := range []struct {
		body string
		ops  []ir.Op // the arithmetic and control flow that is left
		want float64
	}{
		{"return a.x * (1 - a.z) + a.y * a.z;", []ir.Op{ir.OpLerp}, 1.75},
		{"return (a.x * 2 + 1) * 4 - 3;", []ir.Op{ir.OpFMul, ir.OpFAdd}, 25},
		{"return a.x * 2 + a.x * 3;", []ir.Op{ir.OpFMul}, 15},
		{"return (a.x * 2) * (a.y * 4);", []ir.Op{ir.OpFMul, ir.OpFMul}, -48},
		{"float x = a.x; if (x > a.y) x = a.y; return x;", []ir.Op{ir.OpFMin}, -2},
		{"return a.y < 0 ? -a.y : a.y;", []ir.Op{ir.OpFAbs}, 2},
		{"return length(normalize(a));", nil, 1},
		{"return n / 8 % 2;", []ir.Op{ir.OpUShr, ir.OpAnd, ir.OpUToF}, 1},
		{"float x = a.x; [loop] for (uint i = 0; i < n; i++) x = x; return x;", nil, 3},
		{"precise float x = (a.x + 1) + 2; return x;", []ir.Op{ir.OpFAdd, ir.OpFAdd}, 6},
	} {
		m, _ := compile(t, "ps_5_0", c.body)
		var ops []ir.Op
		m.Entries[0].Body.Walk(func(v *ir.Value) {
			if v.Op.IsArithmetic() || v.Flow != nil {
				ops = append(ops, v.Op)
			}
		})
		if got := irvm.Run(m, uniforms).Outputs[0]; !slices.Equal(ops, c.ops) || math.Abs(got-c.want) > 1e-6 {
			t.Errorf("%s gives %v by %v, want %v by %v", c.body, got, ops, c.want, c.ops)
		}
	}
}

func TestFlatteningKeepsADiscardConditional(t *testing.T) {
	for body, want := range map[string]bool{
		"if (a.x > 0) { if (a.y > 0) discard; } return 0;":       false,
		"if (a.x > 0) { if (a.y < 0) discard; } return 0;":       true,
		"if (a.x > 0) return 1; clip(a.y); return 0;":            false,
		"if (a.x < 0) return 1; else clip(a.y); return a.x * 2;": true,
	} {
		m, _ := compile(t, "ps_2_0", body)
		if m.Entries[0].Body.Any(func(v *ir.Value) bool { return v.Flow != nil }) || irvm.Run(m, uniforms).Discarded != want {
			t.Errorf("%s: want no branch, and discarded %t\n%v", body, want, m)
		}
	}
}

func TestALongChainStaysWithinTheNestingLimit(t *testing.T) {
	m, _ := compile(t, "ps_3_0", "float x = 0;"+strings.Repeat("[branch] if (a.x < ++x - 40) x *= a.y; else ", 45)+"x = 0; return x;")
	branches := 0
	m.Entries[0].Body.Walk(func(v *ir.Value) {
		if v.Op == ir.OpIf {
			branches++
		}
	})
	if got := irvm.Run(m, uniforms).Outputs[0]; branches > 24 || got != -88 {
		t.Errorf("%d nested branches give %v, want at most 24 and -88", branches, got)
	}
}

func TestNaNTakesTheWayThatTheSourceGives(t *testing.T) {
	for _, c := range []struct{ profile, body string }{
		{"ps_5_0", "return sqrt(a.y) >= 0 ? 0 : 1;"},
		{"ps_5_0", "float x = 0; [unroll] for (int i = 0; i < 2; i++) { if (i == 0 && sqrt(a.y) < a.x) break; x += 0.5; } return x;"},
		{"ps_6_0", "return !(sqrt(a.y) < a.x);"},
		{"ps_6_0", "return max(sqrt(a.y), 0) + 1;"},
		{"ps_6_0", "float x = 1; while (x < sqrt(a.y)) x++; return x;"},
	} {
		if m, _ := compile(t, c.profile, c.body); irvm.Run(m, uniforms).Outputs[0] != 1 {
			t.Errorf("%s, %s: want 1\n%v", c.profile, c.body, m)
		}
	}
}

func TestPreciseReachesEveryOperand(t *testing.T) {
	m, _ := compile(t, "ps_5_0", "float x = a.x * a.y; precise float y = x + a.z; return y - 1;")
	var precise []ir.Op
	m.Entries[0].Body.Walk(func(v *ir.Value) {
		if v.Op.IsArithmetic() && v.Flags&ir.Precise != 0 {
			precise = append(precise, v.Op)
		}
	})
	if !slices.Equal(precise, []ir.Op{ir.OpFMul, ir.OpFAdd}) {
		t.Errorf("precise: %v", precise)
	}
}

func TestOnlyALiveUncheckedBaseWarns(t *testing.T) {
	for body, want := range map[string]int{
		"return pow(a.x, a.y);":              1,
		"return pow(abs(a.x), a.y);":         0,
		"float x = pow(a.x, a.y); return 0;": 0,
	} {
		if _, log := compile(t, "ps_5_0", body); len(log.Diagnostics) != want {
			t.Errorf("%s: got %v, want %d warnings", body, log.Diagnostics, want)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	options := frontend.Options(b, "ps_5_0")
	program := frontend.Program(b, randprog.New(rand.New(rand.NewPCG(1, 1)), 30).Source, options)
	m := lower.Entry(b.Context(), program, "main", options, &diag.Log{})
	b.ReportAllocs()
	for b.Loop() {
		opt.Run(b.Context(), m.Clone(), options, &diag.Log{})
	}
}

func TestStoresThatNothingReadsAreDropped(t *testing.T) {
	for body, want := range map[string]int{
		"tile[i] = source[i];":                             0,
		"uint own[8]; own[i] = source[i]; own[i + 1] = 2;": 0,
		"tile[i] = source[i]; result[i] = tile[7 - i];":    1,
		"tile[i] = source[i]; InterlockedAdd(tile[0], 1);": 1,
	} {
		m, log := frontend.Module(t, `groupshared uint tile[8]; Buffer<uint> source; RWBuffer<uint> result;
			[numthreads(8, 1, 1)] void main(uint i : SV_GroupIndex) {`+body+"}", frontend.Options(t, "cs_5_0"))
		if m == nil {
			t.Fatal(log.Diagnostics)
		}
		stores := 0
		m.Entries[0].Body.Walk(func(v *ir.Value) {
			if v.Op == ir.OpStore {
				stores++
			}
		})
		if stores != want {
			t.Errorf("%s keeps %d stores, want %d\n%v", body, stores, want, m)
		}
	}
}
