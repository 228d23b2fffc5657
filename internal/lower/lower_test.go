package lower_test

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/irvm"
)

// shader wraps a body. When it runs, a is (1, 2, 3, 4), b is (-0.5, 0.25, 2, -3) and n is (2, -7, 1, 5).
func shader(declarations, body string) string {
	return "float4 a, b; int4 n;\n" + declarations + "\nfloat4 main() : SV_Target {\n" + body + "\n}"
}

var uniforms = map[string][]float64{"a": {1, 2, 3, 4}, "b": {-0.5, 0.25, 2, -3}, "n": {2, -7, 1, 5}}

func TestResults(t *testing.T) {
	for _, c := range []struct {
		name, declarations, body string
		want                     [4]float64
	}{
		{"row times matrix", "", "return float4(mul(a.xy, float2x3(a.xyz, b.xyz)), 0);", [4]float64{0, 2.5, 7, 0}},
		{"matrix times column", "", "return mul(float2x3(a.xyz, b.xyz), a.xyz).xyxy;", [4]float64{14, 6, 14, 6}},
		{"matrix times matrix", "", "return (float4)mul((float2x2)a, transpose((float2x2)b));", [4]float64{0, -4, -0.5, -6}},
		{"determinants", "", "return float4(determinant((float2x2)a), determinant(float3x3(a.xyz, b.xyz, a.wzx)), determinant(float4x4(a, b, n, a.wzxy)), 0);", [4]float64{-2, 3.75, -536.25, 0}},
		{"upper left of a matrix", "", "return (float4)(float2x2)float3x3(a.xyz, b.xyz, a.www);", [4]float64{1, 2, -0.5, 0.25}},
		{"cross", "", "return cross(a.xyz, b.xyz).xyzz;", [4]float64{3.25, -3.5, 1.25, 1.25}},
		{"reflect and refract", "", "return float4(reflect(a.xy, float2(0, 1)), refract(normalize(float2(a.z, -a.w)), float2(0, 1), 0.5));", [4]float64{1, -2, 0.3, -0.953939}},
		{"whole powers keep the sign", "", "return pow(b, 3);", [4]float64{-0.125, 0.015625, 8, -27}},
		{"inverse trigonometry", "", "return float4(asin(b.x), acos(b.x), atan(b.w), atan2(b.x, b.w));", [4]float64{math.Asin(-0.5), math.Acos(-0.5), math.Atan(-3), math.Atan2(-0.5, -3)}},
		{"hyperbolic", "", "return float4(sinh(b.x), cosh(b.z), tanh(b.y), tan(b.y));", [4]float64{math.Sinh(-0.5), math.Cosh(2), math.Tanh(0.25), math.Tan(0.25)}},
		{"frexp and modf", "", "float4 r; r.x = frexp(a.z, r.y); r.z = modf(b.w * 0.75, r.w); return r;", [4]float64{0.75, 2, -0.25, -2}},
		{"signed division", "", "return float4(n.y / n.x, n.y % n.x, n.y / 4, sign(n.y));", [4]float64{-3, -1, -1, -1}},
		{"smoothstep and lit", "", "return float4(smoothstep(0, a.w, a.x), lit(a.x, b.y, 2).yzw);", [4]float64{0.15625, 1, 0.0625, 1}},
		{"out arguments are copies", "void f(out float x, inout int y) { x = 2.5; y += 1; }", "int i; float j = b.z + 0.5; f(i, j); return float4(i, j, 0, 0);", [4]float64{2, 3, 0, 0}},
		{"a call in its own argument", "float f(float x, float y) { return x - y; }", "return f(a.w, f(a.z, a.x));", [4]float64{2, 2, 2, 2}},
		{"static keeps its value", "float next() { static float count = 10; return count++; }", "return float4(next(), next(), next(), 0);", [4]float64{10, 11, 12, 0}},
		{"struct cast", "struct S { float x; int2 y; bool z; };", "return (float4)(S)b.xzwy;", [4]float64{-0.5, 2, -3, 1}},
		{"row at run time", "", "float3x2 m = 0; m[n.x] = a.xy; m[n.z].y = 7; return float4(m[2], m[n.z]);", [4]float64{1, 2, 0, 7}},
		{"table of structs", "struct S { float x; int2 y; }; static const S t[2][3] = {1,2,3, 4,5,6, 7,8,9, 10,11,12, 13,14,15, 16,17,18};", "S s = t[n.z][n.x]; return float4(s.x, s.y, t[0][n.z].y.y);", [4]float64{16, 17, 18, 6}},
		{"do loop with continue", "", "float4 r = 0; int i = 0; do { if (i == n.z) continue; r += a; } while (++i < 3); return r;", [4]float64{2, 4, 6, 8}},
		{"an index runs before what it indexes", "float4 next() { static float i; return a * ++i; }", "return next()[next().x];", [4]float64{4, 4, 4, 4}},
		{"casts of a target only reshape", "", "float4 r = 0; (float2)(int4)r = b.xy; return r;", [4]float64{-0.5, 0.25, 0, 0}},
		{"an unset texture in dead code", "static Texture2D t; sampler s;", "float4 unused = t.Sample(s, 0); return a;", [4]float64{1, 2, 3, 4}},
		{"the attribute loop yields where there are no loops", "", "float r = 0; [loop] for (int i = 0; i < 4; i++) r += b.x; return r;", [4]float64{-2, -2, -2, -2}},
		{"an array ends a loop that starts within it", "", "float r = 0; [unroll] for (int i = 1; i < n.x + 1; i++) r += a[i]; return r;", [4]float64{5, 5, 5, 5}},
		{"an array ends a loop that counts down", "", "float r = 0; [unroll] for (int i = 3; i >= n.z; i--) r += a[i]; return r;", [4]float64{9, 9, 9, 9}},
		{"an array ends a loop with a break", "", "float r = 0; [unroll] for (int i = 0; ; i++) { r += a[i]; if (r > n.w) break; } return r;", [4]float64{6, 6, 6, 6}},
		{"an array in an inner loop ends the outer", "", "float r = 0; [unroll] for (int i = 0; i < n.x; i++) [unroll] for (int j = 0; j < 2; j++) r += a[2*i+j]; return r;", [4]float64{10, 10, 10, 10}},
		{"each call of a loop has its own end", "float f(int i) { float r = 0; [unroll] for (; i < n.w - 1; i++) r += a[i]; return r; }", "return float4(f(3), f(1), f(2), 0);", [4]float64{4, 9, 7, 0}},
		{"a discarded index ends no loop", "", "float r = 0; [unroll] for (int i = 0; i < n.w; i++) r += i >= n.z ? a[i-1] : 100; return r;", [4]float64{110, 110, 110, 110}},
		{"an idle index ends a loop that has no other end", "", "float r = 0; [unroll] for (int i = 0; i < n.x; i++) r += i < 4 ? a[i] : 100; return r;", [4]float64{3, 3, 3, 3}},
		{"a number by itself", "", "return float4(b.w / b.w, b.w % b.w, n.y / n.y, n.y % n.y);", [4]float64{1, 0, 1, 0}},
		{"a converted minimum ends a loop", "", "float r = 0; int count = min(a.z, 10); [unroll] for (int i = 0; i < count; i++) r++; return r;", [4]float64{3, 3, 3, 3}},
		{"a remainder ends a loop", "", "float r = 0; [unroll] for (int i = 0; i < n.w % 3; i++) r++; return r;", [4]float64{2, 2, 2, 2}},
		{"a clamped start ends a loop", "", "float r = 0; [unroll] for (int i = clamp(n.w, 0, 9); i >= 0; i--) r += i; return r;", [4]float64{15, 15, 15, 15}},
		{"a least step ends a loop", "", "float r = 0; [unroll] for (float x = 0; x < 1; x += max(b.y, 0.125)) r++; return r;", [4]float64{4, 4, 4, 4}},
		{"counters that share a vector", "", "float r = 0; float2 v; [unroll] for (v.x = 0; v.x < 3; v.x++) for (v.y = 0; v.y < 2; v.y++) r += a.y; return r;", [4]float64{12, 12, 12, 12}},
		{"more guarded passes than may nest", "", "float r = 0; int i; [unroll(20)] for (i = 0; i < 3 * n.w; i++) { if (i == n.x) continue; r += i; } return float4(r, i, 0, 0);", [4]float64{103, 15, 0, 0}},
		{"bounded unrolling stops", "", "float r = 0; [unroll(3)] for (int i = 0; i < n.w; i++) r++; return r;", [4]float64{3, 3, 3, 3}},
	} {
		for _, profile := range []string{"ps_2_0", "ps_5_0"} {
			t.Run(c.name+"/"+profile, func(t *testing.T) {
				m, log := frontend.Module(t, shader(c.declarations, c.body), frontend.Options(t, profile))
				if m == nil {
					t.Fatal(log.Diagnostics)
				}
				got := irvm.Run(m, uniforms).Outputs
				if !slices.EqualFunc(got, c.want[:], func(x, y float64) bool { return math.Abs(x-y) < 1e-4 }) {
					t.Errorf("got %v, want %v\n%v", got, c.want, m)
				}
			})
		}
	}
}

func TestNestedCastsOfATargetKeepTheSign(t *testing.T) {
	source := shader("", "float2 r; (uint)(int)r.x = asuint(n.y) & 0x80000000; (int)(uint)r.y = n.y; return r.xyxy;")
	m, log := frontend.Module(t, source, frontend.Options(t, "ps_5_0"))
	if m == nil {
		t.Fatal(log.Diagnostics)
	}
	if got, want := irvm.Run(m, uniforms).Outputs[:2], []float64{1 << 31, -7}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestShapeOfCode(t *testing.T) {
	const sum = "float4 r = 0; for (int i = 0; i < 16; i++) r += sin(r) * list[i] + a; return r;"
	for _, c := range []struct {
		name, profile, declarations, body string
		op                                ir.Op
		present                           bool
	}{
		{"a long loop stays", "ps_5_0", "float4 list[16];", sum, ir.OpLoop, true},
		{"a counter that indexes uniforms unrolls", "ps_3_0", "float4 list[16];", sum, ir.OpLoop, false},
		{"a counter that picks a texture unrolls", "ps_5_0", "Texture2D t[40];", "float4 r = 0; [loop] for (int i = 0; i < 40; i++) r += t[i][n.xy]; return r;", ir.OpLoop, false},
		{"an array argument is indexed where it lies", "vs_3_0", "float4 list[16]; float4 f(float4 l[16]) { l[0] = l[0]; return l[n.x]; }", "return f(list);", ir.OpSelect, false},
		{"an array written at run time goes to memory", "ps_5_0", "", "float4 l[8] = (float4[8])0; l[n.x] = a; return l[n.y];", ir.OpSelect, false},
		{"a gradient flattens a varying branch", "ps_3_0", "sampler s;", "float4 r = a; [branch] if (b.x > 0) r = tex2D(s, a.xy * b.xy); return r;", ir.OpIf, false},
		{"a constant condition leaves no branch", "ps_5_0", "float4 f(bool c) { [branch] if (c) return a; return b; }", "return f(true);", ir.OpIf, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			m, log := frontend.Module(t, shader(c.declarations, c.body), frontend.Options(t, c.profile))
			if m == nil {
				t.Fatal(log.Diagnostics)
			}
			if m.Entries[0].Body.Any(func(v *ir.Value) bool { return v.Op == c.op }) != c.present {
				t.Errorf("want %v present: %t\n%v", c.op, c.present, m)
			}
		})
	}
}

func TestGradientUnrollsAVaryingLoopThatHasAnEnd(t *testing.T) {
	for step, stays := range map[string]bool{"steps[i]": false, "i": true} {
		m, log := frontend.Module(t, `
			Texture2D t; SamplerState s; float steps[8]; int n;
			float4 main(float2 at : TEXCOORD) : SV_Target {
				float4 r = 0;
				for (int i = 0; i < n && r.a < 1; i++) r += t.Sample(s, at + `+step+`);
				return r;
			}`, frontend.Options(t, "ps_5_0"))
		if m == nil {
			t.Fatal(log.Diagnostics)
		}
		if m.Entries[0].Body.Any(func(v *ir.Value) bool { return v.Op == ir.OpLoop }) != stays || (len(log.Diagnostics) == 1) != stays {
			t.Errorf("with %s, want a loop and a warning: %t\n%v\n%v", step, stays, log.Diagnostics, m)
		}
	}
}

func TestErrors(t *testing.T) {
	doubling := "float4 f0(float4 x) { return sin(x); }"
	for level := byte('a'); level <= 'z'; level++ {
		inner := "f" + string(level-1)
		if level == 'a' {
			inner = "f0"
		}
		doubling += strings.NewReplacer("OUTER", "f"+string(level), "INNER", inner).Replace("float4 OUTER(float4 x) { return INNER(INNER(x)); }")
	}
	for _, c := range []struct {
		name, profile, source string
		want                  diag.Code
	}{
		{"no entry point", "ps_4_0", "float4 other() : SV_Target { return 0; }", diag.EntryNotFound},
		{"input without semantic", "ps_4_0", "float4 main(float4 x) : SV_Target { return x; }", diag.InputLacksSemantic},
		{"output without semantic", "ps_4_0", "float4 main() { return 0; }", diag.OutputLacksSemantic},
		{"recursion", "ps_4_0", shader("float f(float x); float g(float x) { return f(x); } float f(float x) { return g(x); }", "return f(1);"), diag.Recursion},
		{"loop without bound", "ps_2_0", shader("", "float r = 0; while (r < a.x) r += b.x; return r;"), diag.CannotUnroll},
		{"loop that may not unroll", "ps_4_0", shader("Texture2D t[4];", "float4 r = 0; [loop] for (int i = 0; i != n.x; i++) r += t[i & 3][n.zw]; return r;"), diag.CannotLoop},
		{"endless loop", "ps_4_0", shader("", "float r = 0; for (;;) r += b.x; return r;"), diag.InfiniteLoop},
		{"index beyond an array", "ps_4_0", shader("float4 list[2]; float4 f(int i) { return list[i]; }", "return f(2);"), diag.IndexOutOfRange},
		{"texture chosen at run time", "ps_5_0", shader("Texture2D t[2];", "return t[n.x][n.zw];"), diag.IndexNotLiteral},
		{"groupshared texture", "cs_5_0", "groupshared Buffer<float> t; RWBuffer<float> o; [numthreads(1, 1, 1)] void main() { o[0] = t[0]; }", diag.NotSupported},
		{"uniform stream", "gs_4_0", "struct V { float4 p : SV_Position; }; [maxvertexcount(1)] void main(point V v[1], uniform PointStream<V> s) { s.Append(v[0]); }", diag.CannotMap},
		{"inlining without end", "ps_5_0", shader(doubling, "return fz(a);"), diag.LimitReached},
	} {
		t.Run(c.name, func(t *testing.T) {
			m, log := frontend.Module(t, c.source, frontend.Options(t, c.profile))
			if m != nil || len(log.Diagnostics) != 1 || log.Diagnostics[0].Code != c.want {
				t.Errorf("got %v, want one error X%d", log.Diagnostics, c.want)
			}
		})
	}
}

func TestAnUnsetOutputWarns(t *testing.T) {
	for body, want := range map[string]int{"float4 r; r.xyz = 1; return r;": 1, "float4 r; r.xyz = 1; return r.xyzz;": 0} {
		_, log := frontend.Module(t, shader("", body), frontend.Options(t, "ps_4_0"))
		if len(log.Diagnostics) != want || want > 0 && log.Diagnostics[0].Code != diag.OutputNotSet {
			t.Errorf("%s: got %v", body, log.Diagnostics)
		}
	}
}

func TestCancellationStopsUnrolling(t *testing.T) {
	options := frontend.Options(t, "ps_5_0")
	program := frontend.Program(t, shader("", "float4 r = a; [unroll] for (int i = 0; i < 1000; i++) r = sin(r); return r;"), options)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var log diag.Log
	if m := lower.Entry(ctx, program, "main", options, &log); m != nil || log.Diagnostics[0].Code != diag.Cancelled {
		t.Errorf("got %v, want a cancellation", log.Diagnostics)
	}
}
