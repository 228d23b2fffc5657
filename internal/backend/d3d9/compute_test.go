package d3d9_test

import (
	"flag"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/d3d9vm"
	"github.com/hlslc/hlslc/internal/testing/randprog"
)

func TestMain(m *testing.M) {
	ir.VerifyAlways()
	os.Exit(m.Run())
}

type vec = d3d9vm.Vec

var (
	allProfiles = strings.Fields("vs_1_1 vs_2_0 vs_2_a vs_2_sw vs_3_0 vs_3_sw ps_2_0 ps_2_a ps_2_b ps_2_sw ps_3_0 ps_3_sw")
	// The profiles that have static flow control, and those that have all of it.
	staticProfiles  = strings.Fields("vs_2_0 vs_2_a vs_3_0 ps_2_sw ps_3_0")
	dynamicProfiles = staticProfiles[1:]
)

func resultOf(profile string) string {
	if profile[0] == 'v' {
		return "POSITION0"
	}
	return "COLOR0"
}

// program wraps a body that returns a float4 from the input x.
func program(profile, globals, body string) string {
	return globals + "\nfloat4 main(float4 x : TEXCOORD0) : " + resultOf(profile) + " {\n" + body + "\n}"
}

func load(t *testing.T, code []byte) *d3d9vm.Machine {
	t.Helper()
	m, err := d3d9vm.Load(code)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func run(t *testing.T, m *d3d9vm.Machine, inputs d3d9vm.Values) d3d9vm.Result {
	t.Helper()
	result, err := m.Run(inputs)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func near(got, want vec) bool {
	for i := range got {
		if !(math.Abs(float64(got[i]-want[i])) <= 1e-5*max(1, math.Abs(float64(want[i])))) {
			return false
		}
	}
	return true
}

// A computation's uniforms take their values from their defaults.
type computation struct {
	name, globals, body string
	x, want             vec
}

func checkComputations(t *testing.T, profiles []string, computations []computation) {
	for _, c := range computations {
		t.Run(c.name, func(t *testing.T) {
			for _, profile := range profiles {
				code := compile.Code(t, profile, program(profile, c.globals, c.body))
				if got := run(t, load(t, code), d3d9vm.Values{"TEXCOORD0": c.x}).Outputs[resultOf(profile)]; !near(got, c.want) {
					t.Errorf("%s: got %v, want %v\n%s", profile, got, c.want, compile.Listing(t, code))
				}
			}
		})
	}
}

func TestArithmetic(t *testing.T) {
	mixed := vec{-2.5, -1, 0, 1.75}
	checkComputations(t, allProfiles, []computation{
		{"floor", "", "return floor(x);", mixed, vec{-3, -1, 0, 1}},
		{"ceil", "", "return ceil(x);", mixed, vec{-2, -1, 0, 2}},
		{"a constant half rounds as any other", "", "return float4(round(x.xy), round(float2(2.5, -1.5)));", vec{2.5, -1.5}, vec{3, -1, 3, -1}},
		{"round", "", "return round(x);", vec{-2.6, -0.4, 0.6, 7}, vec{-3, 0, 1, 7}},
		{"cast to int", "", "return (int4)x;", mixed, vec{-2, -1, 0, 1}},
		{"sign and abs", "", "return sign(x) * 10 + abs(x);", mixed, vec{-7.5, -9, 0, 11.75}},
		{"saturate", "", "return saturate(x + 0.25);", mixed, vec{0, 0, 0.25, 1}},
		{"remainder", "float4 y = {2, 2, -2, -2};", "return x % y;", vec{5.5, -5.5, 5.5, -5.5}, vec{1.5, -1.5, 1.5, -1.5}},
		{"quotient", "int4 a = {41, -7, 7, -9}, b = {41, 2, -2, -3};", "return a / b;", vec{}, vec{1, -3, -3, 3}},
		{"integer remainder", "int4 a = {82, -7, 7, -9}, b = {41, 2, -2, -4};", "return a % b;", vec{}, vec{0, -1, 1, -1}},
		{"constant divisor", "uint4 a = {41, 81, 47, 7};", "return a / uint4(41, 41, 47, 4);", vec{}, vec{1, 1, 1, 1}},
		{"roots", "", "return float4(sqrt(x.x), rsqrt(x.y), 1 / sqrt(x.z), pow(x.w, -0.5));", vec{9, 4, 16, 25}, vec{3, 0.5, 0.25, 0.2}},
		{"powers", "", "return float4(pow(x.x, 3), pow(x.y, -2), pow(x.z, x.w), pow(x.z, 1.5));", vec{-2, 2, 4, 3}, vec{-8, 0.25, 64, 8}},
		{"sines", "", "return sin(x * 3.14159265);", vec{0, 0.5, -2.5, 4 + 1.0/6}, vec{0, 1, -1, 0.5}},
		{"one angle", "", "return float4(sin(x.x + 1), cos(x.x + 1), 0, 0);", vec{-8}, vec{-0.6569866, 0.7539023}},
		{"lit", "", "return float4(lit(x.x, x.y, x.z).yz, lit(x.w, x.y, x.z).yz);", vec{0.25, 0.5, 3, -1}, vec{0.25, 0.125, 0, 0}},
		{"lerp", "float4 y = 10;", "return lerp(y, x * x.w, 0.25) + lerp(x, y, x.z);", vec{2, 4, 1, 2}, vec{18.5, 19.5, 18, 18.5}},
		{"comparisons", "", "return (x < 0) + 2 * (x <= -1) + 4 * (x == 0) + 8 * (x != -1) + 16 * (x > x.y);", mixed, vec{11, 3, 28, 24}},
		{"logic", "bool4 b = {1, 0, 1, 0};", "bool4 p = x < 0; return (p && b) + 2 * (p || b) + 4 * (p != b) + 8 * (x >= 0 && !b);", mixed, vec{3, 6, 6, 8}},
		{"any and all", "", "return float4(any(x), all(x), any(x.zzz * x.xyw), all(x.xyw));", mixed, vec{1, 0, 0, 1}},
		{"choice beside a huge value", "float4 huge = 1e30;", "return x < 0 ? x : huge;", mixed, vec{-2.5, -1, 1e30, 1e30}},
		{"masked product", "", "return x * step(0, x.wzyx);", mixed, vec{-2.5, -1, 0, 0}},
		{"matrices", "float2x2 c = {1, 2, 3, 4}; row_major float2x2 r = {1, 2, 3, 4};", "return float4(mul(x.xy, c), mul(r, x.xy));", vec{1, 10}, vec{31, 42, 21, 43}},
		{
			"indexed structs", "struct S { float a; float2 b[2]; } s[3] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14};",
			"int i = x.x; return float4(s[i].b[x.y], s[i + 1].a, s[x.z].b[0].x);",
			vec{1.9, 1, -0.5},
			vec{8, 9, 10, 1},
		},
		{"table", "static const float2 t[3] = {1, 2, 3, 4, 5, 6};", "return float4(t[x.x], t[x.y]);", vec{2, 0}, vec{5, 6, 1, 2}},
		{"local array", "", "float a[3] = {x.y, x.z, x.w}; a[x.x] += 5; return float4(a[0], a[1], a[2], a[2 - x.x]);", vec{2, 7, 8, 9}, vec{7, 8, 14, 7}},
		{"loop bounded by an array", "int n = 4; float a[3] = {1, 2, 4};", "for (int i = 0; i < n - 2; i++) x += a[i]; return x;", vec{}, vec{3, 3, 3, 3}},
	})
}

func TestStaticFlow(t *testing.T) {
	checkComputations(t, staticProfiles, []computation{
		{"bool branches", "bool2 b = {true, false};", "[branch] if (b.x) x += 1; [branch] if (!b.y) x *= 3; else x = 0; return x;", vec{1}, vec{6, 3, 3, 3}},
		{"uniform count", "int n = 3; float a[8] = {1, 2, 4, 8, 0, 0, 0, 0};", "int i; for (i = 0; i < n; i++) x.x += a[i]; x.y = i; return x;", vec{}, vec{7, 3}},
		{
			"one counter, two strides", "float2 a[6] = {0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}; float2x2 m[4] = {0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};",
			"[loop] for (int i = 3; i > 0; i--) x += float4(m[i][1], a[i + 1]); return x;",
			vec{},
			vec{21, 24, 15, 18},
		},
		{"no trips", "int n = 0;", "for (int i = 0; i < n; i++) x += 1; return x;", vec{5}, vec{5}},
		{"counting down", "", "[loop] for (int i = 20; i > 0; i -= 3) x = x.yxzw + float4(0, 0, 1, i); return x;", vec{1, 2}, vec{2, 1, 7, 77}},
		{"a counter that goes on", "", "float t = 0; while (t < 10) { x.x += t; t += 1; } while (t < 20) { x.y += t; t += 2; } return x;", vec{}, vec{45, 70}},
	})
}

func TestDynamicFlow(t *testing.T) {
	checkComputations(t, dynamicProfiles, []computation{
		{"branches", "", "[branch] if (x.x > 0 && x.y == 2) x.z = 5; [branch] if (x.w) x = 9; else x.w = 1; return x;", vec{1, 2}, vec{1, 2, 5, 1}},
		{"break and continue", "", "for (int i = 0; i < 50; i++) { if (i == x.x) continue; if (i > x.y) break; x.z += i; } return x;", vec{2, 4}, vec{2, 4, 8}},
		{"do", "", "do x.x *= 2; while (x.x < x.y); return x;", vec{3, 20}, vec{24, 20}},
		{"return from a loop", "int n = 9;", "for (int i = 0; i < n; i++) if (i * i > x.x) return i; return -1;", vec{10}, vec{4, 4, 4, 4}},
		{"break on a bool", "bool b = true;", "[loop] for (int i = 0; i < 9; i++) { x += 1; if (b) break; } return x;", vec{}, vec{1, 1, 1, 1}},
		{"a result that only a break sets", "", "while (x.x >= 0) { x.y += 1; if (x.y < 0) { x.w = 1; break; } } return x;", vec{0, 0, 0, 7}, vec{0, 255, 0, 7}},
		{"the largest count", "", "while (x.x >= 0) x.y += 1; return x;", vec{}, vec{0, 255}},
		{
			"nested counters", "float a[6] = {1, 2, 4, 8, 16, 32};",
			"[loop] for (int i = 0; i < 2; i++) { float f = a[i]; [loop] for (int j = 2; j < 5; j++) x.x += f * a[j]; } return x;",
			vec{},
			vec{84},
		},
		{"part of a large array", "float a[200] = (float[200])2;", "[loop] for (int i = 0; i < 30; i++) x.x += a[i]; return x;", vec{}, vec{60}},
	})
	checkComputations(t, []string{"vs_3_0", "ps_3_0"}, []computation{
		{"more trips than rep has", "", "int i = 0; while (i < 300) { x.x += x.y; i++; } return x;", vec{0, 1}, vec{300, 1}},
	})
}

var programs = flag.Int("programs", 40, "how many random programs to try")

func TestRandomPrograms(t *testing.T) {
	compiled := 0
	for seed := range uint64(*programs) {
		r := rand.New(rand.NewPCG(seed, 9))
		program := randprog.New(r, 1+int(seed%7))
		for _, profile := range allProfiles {
			source := strings.Replace(program.Source, "SV_Target", resultOf(profile), 1)
			result, err := compile.Try(t, hlslc.Options{Profile: profile, Flow: hlslc.Flow(seed % 3)}, source)
			if err != nil {
				if messages := compile.Messages(result.Report); strings.Contains(messages, "internal") || profile == "ps_3_sw" {
					t.Fatalf("seed %d, %s: %s\n%s", seed, profile, messages, source)
				}
				continue // too large for the profile
			}
			compiled++
			m := load(t, result.Code)
			for range 4 {
				data := randprog.NewData(r)
				m.Set("data", append(append(append(data[0][:], data[1][:]...), data[2][:]...), data[3][:]...)...)
				if got, want := run(t, m, nil).Outputs[resultOf(profile)], vec(program.Run(data)); got != want {
					t.Fatalf("seed %d, %s, data %v: got %v, want %v\n%s\n%s", seed, profile, data, got, want, source, compile.Listing(t, result.Code))
				}
			}
		}
	}
	if total := *programs * len(allProfiles); compiled < total/2 {
		t.Errorf("only %d of %d shaders fit their profiles", compiled, total)
	}
}
