package check

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// checkValues takes lines of the form "expression => type values", and runs each expression after the declarations.
func checkValues(t *testing.T, options, declarations, lines string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		expression, want, _ := strings.Cut(strings.TrimSpace(line), " => ")
		program, log := checkText(t.Context(), declarations+"\nvoid probe() { "+expression+"; }", optionsOf(options))
		if log.Failed() {
			t.Errorf("%s: %v", expression, log.Diagnostics)
			continue
		}
		body := program.Functions[len(program.Functions)-1].Body.Stmts
		x := body[len(body)-1].(*typed.Evaluate).X
		got := x.Type().String()
		if strings.Contains(want, " ") {
			leaves, _ := lower.Evaluate(x)
			for _, leaf := range leaves {
				if leaf.Scalar.IsFloat() {
					got += fmt.Sprint(" ", leaf.Float())
				} else {
					got += fmt.Sprint(" ", leaf.Int())
				}
			}
		}
		if got != want {
			t.Errorf("%s is %s, want %s", expression, got, want)
		}
	}
}

func TestOperatorTypes(t *testing.T) {
	checkValues(t, "ps_5_0", "bool b; int i; uint u; half h; min16float m; double d; float1 one; float3 v; float2x2 q; int3x3 n;", `
		b + b => int
		-b => int
		!v => bool3
		i + u => uint
		i >> u => int
		i * 0.5 => float
		h * 0.5 => half
		h * 0.5f => float
		h * i => float
		m * sqrt(2) => min16float
		d * v => double3
		one * v => float3
		n * q => float2x2
		v < i => bool3
		v ? 1 : u => uint3
		n[1] => int3
		n._m01_m22 => int2
		(i, v) => float3`)
}

func TestIntrinsicTypes(t *testing.T) {
	checkValues(t, "ps_5_0", `int2 i; uint u; float3 v; float4x3 m; double d; SamplerState s;
		Texture2DArray<uint2> t; Texture2DMS<float> ms; StructuredBuffer<float3> list;`, `
		floor(i) => float2
		abs(i) => int2
		max(i, u) => uint2
		sign(v) => int3
		dot(i, i) => int
		lerp(v, v, (float1)1) => float1
		lerp(v, v, (float1)1 * 2) => float3
		sin(d) => float
		firstbithigh(i) => uint2
		mul(m, v) => float4
		mul(v, m) => float3
		mul(v, v) => float
		mul(2, m) => float4x3
		transpose(m) => float3x4
		lerp(m, (float3x4)1, 0.5) => float3x3
		t.Load(0) => uint2
		t.GatherGreen(s, v) => uint4
		t.mips[1][v] => uint2
		ms.sample[1][i] => float
		t.Length => uint3
		list.Length => uint`)
}

func TestLiterals(t *testing.T) {
	checkValues(t, "ps_5_0", "static const int n = 3; static const float2 sizes = { 2, 5 }; static float a[sizes.y + sqrt(4)];", `
		7 / 2 + 7 % -2 => int 4
		16777217.0 - 16777216.0 => float 1
		2147483647 + 1 => int -2147483648
		1 << 33 => int 2
		(float)0xffffffff => float 4.294967296e+09
		-1 < 1u => bool 0
		(float)3000000000 => float -1.294967296e+09
		-8 / 0x2 => uint 2147483644
		n * n => int 9
		(uint)-1 / 2 => uint 2147483647
		(double2)0.1.xx => double2 0.1 0.1
		a.Length => uint 7`)
	checkValues(t, "ps_6_0", "struct S { float a; double b; float c; }; uint u;", `
		(uint64_t)(1 << 40) => uint64_t 1099511627776
		u + 1ll => uint64_t
		sizeof(S) => uint 24
		RAY_FLAG_CULL_OPAQUE | RAY_FLAG_SKIP_TRIANGLES => uint 320`)
	checkValues(t, "ps_6_2 -enable-16bit-types", "half h; min16uint u;", `
		h * 2.0 => float16_t
		u + 1 => uint16_t
		asuint16(h) => uint16_t`)
}

func TestOverloads(t *testing.T) {
	const overloads = `
		int shape(float2 x) { return 1; } int shape(int4 x) { return 2; }
		int spread(float2 x) { return 1; } int spread(int x) { return 2; }
		int width(half x) { return 1; } int width(double x) { return 2; }
		int family(uint x) { return 1; } int family(float x) { return 2; }
		int pair(double a, double b) { return 1; } int pair(int a, int b) { return 2; }
		int rest(int a, int b = 4) { return a + b; }
		int sin(float2 x) { return 7; }
		int max(int a, int b, int c) { return max(a, max(b, c)); }`
	checkValues(t, "ps_5_0", overloads, `
		shape((float4)0) => int 2
		spread(1.0f) => int 1
		width(1.0f) => int 2
		family((int)1) => int 1
		family(1.5) => int 2
		pair(1.0f, 1u) => int 2
		rest(1) => int 5
		sin(0.0f) => int 7
		max(1, 3, 2) => int 3`)
	checkValues(t, "ps_6_0", overloads+"int exact(int x) { return 1; } int exact(uint x) { return 2; }", `
		sin(0.0f) => float 0
		exact(1) => int 1`)
}

func TestStructs(t *testing.T) {
	checkValues(t, "ps_5_0", `
		struct Base { float a; void twice() { once(); once(); } void once() { a += step; } static const int step = 2; };
		struct Derived : Base { float b; float sum(); static float zero() { return 0; } };
		float Derived::sum() { twice(); return this.a + b; }
		float2 run() { Derived d = { 1, 10 }; float s = d.sum(); return float2(s, d.a); }
		float constant() { const Base b = { 1 }; b.once(); return b.a; }
		float spread() { float a = 0; (int3)a = float3(1.5, 2.5, 3.5); return a; }
		float4 scatter() { float2 a; int2 b; float4(b, a) = float4(1.5, 2, 3, 4); return float4(a, b); }`, `
		run() => float2 15 5
		constant() => float 1
		Derived::zero() => float 0
		spread() => float 3
		scatter() => float4 3 4 1 2`)
}

func TestEnumsAndBitFields(t *testing.T) {
	checkValues(t, "cs_6_0", `
		enum Color { Red = 2, Green, Blue = Green * 2 };
		enum class Size : uint { Small = 1, Large };
		struct Packed { uint low : 4; int middle : 4; uint : 0; uint next : 8; bool flag : 1; float rest; };
		Packed make() { Packed p = { 0x13, -2, 7, 2, 0.5 }; p.low += 1; return p; }`, `
		Blue + Color::Red => Color 8
		Size::Large => Size 2
		make() => Packed 228 263 0.5
		make().flag => bool 1
		make().middle => int -2
		sizeof(Packed) => uint 12`)
}

func TestTemplates(t *testing.T) {
	checkValues(t, "cs_6_0", `
		template <typename T> T half_of(T x) { return x / 2; }
		template <> bool half_of(bool x) { return true; }
		template <typename T, int N> int size(vector<T, N> v) { return N; }
		template <typename T> int size(T x) { return -1; }
		template <typename T, uint N> T last(T list[N]) { return list[N - 1]; }
		template <typename T> T early(T x);
		float usesEarly() { return early(3.0f); }
		template <typename U> U early(U x) { return x + 1; }

		template <int N> struct Factorial { static const int value = N * Factorial<N - 1>::value; };
		template <> struct Factorial<0> { static const int value = 1; };
		template <typename A, typename B> struct Same { static const bool value = false; };
		template <typename A> struct Same<A, A> { static const bool value = true; };
		template <bool B, typename T = int> struct If {};
		template <typename T> struct If<true, T> { using type = T; };
		template <typename T> typename If<Same<T, float>::value>::type kind(T x) { return 1; }
		template <typename T> typename If<!Same<T, float>::value>::type kind(T x) { return 2; }
		template <typename T> using Pair = vector<T, 2>;

		template <typename T> struct Box {
			T value;
			Box operator+(Box other) { Box sum = { value + other.value }; return sum; }
			T operator[](int i) { return value * i; }
			T operator()() { return -value; }
			T outside();
			template <typename U> U as() { return (U)value; }
			void neverCalled() { value.nothing(); }
		};
		template <typename T> T Box<T>::outside() { return value + 100; }
		template <typename T> Box<T> box(T x) { Box<T> b = { x }; return b; }
		template <typename T> T open(Box<T> b) { return b.value; }
		static const int list[3] = { 4, 5, 6 };`, `
		half_of(5) => int 2
		half_of<float>(5) => float 2.5
		half_of(false) => bool 1
		size(float3(1, 2, 3)) => int 3
		size(box(1)) => int -1
		last(list) => int 6
		usesEarly() => float 4
		Factorial<5>::value => int 120
		kind(1.0f) + 10 * kind(1u) => int 21
		Pair<uint>(1, 2) => uint2 1 2
		open(box(1.5) + box(2.0)) => float 3.5
		box(3)[4] => int 12
		box(3)() => int -3
		box(3).outside() => int 103
		box(2.5).as<int>() => int 2`)
}

func TestMatrixOrder(t *testing.T) {
	const text = `typedef column_major float2x2 Columns;
		float2x2 plain[2]; Columns named; column_major float2x2 marked; StructuredBuffer<float2x2> bare;`
	program, _ := checkText(t.Context(), text, optionsOf("ps_5_0 -Zpr"))
	for i, want := range []types.Order{types.RowMajor, types.ColumnMajor, types.ColumnMajor, types.ColumnMajor} {
		got := program.Globals[i].Type.Innermost()
		if got.Kind == types.ObjectKind {
			got = got.Elem()
		}
		if got.Order != want {
			t.Errorf("%s has order %d, want %d", program.Globals[i].Name, got.Order, want)
		}
	}
}

func TestMissingReturn(t *testing.T) {
	for body, want := range map[string]bool{
		"if (x > 0) return 1;":                                true,
		"for (; x > 0;) return 1;":                            true,
		"switch (x) { case 0: return 1; }":                    true,
		"while (true) { if (x++ > 9) break; else return 1; }": true,
		"if (x > 0) return 1; else return 2;":                 false,
		"while (true) { if (x++ > 9) return x; }":             false,
		"switch (x) { case 0: return 1; default: return 2; }": false,
	} {
		program, _ := checkText(t.Context(), "int f(int x) {"+body+"}", optionsOf("ps_5_0"))
		stmts := program.Functions[0].Body.Stmts
		if last, ok := stmts[len(stmts)-1].(*typed.Return); (ok && last.IsMissing) != want {
			t.Errorf("%s: the end is marked: %t", body, !want)
		}
	}
}

func TestStaticLocalOfModel6IsSetWhenReached(t *testing.T) {
	program, log := checkText(t.Context(), "int f(int x) { static int first = x; return first; }", optionsOf("cs_6_0"))
	if log.Failed() {
		t.Fatal(log.Diagnostics)
	}
	guard, ok := program.Functions[0].Body.Stmts[0].(*typed.If)
	if !ok || guard.Cond.(*typed.Ref).Var.Storage != typed.Static || program.Globals[1].Init != nil {
		t.Errorf("the value is not set under a static flag: %#v", program.Functions[0].Body.Stmts[0])
	}
}

func TestVariableTemplates(t *testing.T) {
	checkValues(t, "ps_6_0", `
		template <class, class> static const bool same = false;
		template <class T> static const bool same<T, T> = true;
		template <int N> static const int factorial = N * factorial<N - 1>;
		template <> static const int factorial<0> = 1;
		template <class T> struct Limits { static const T range[2]; static const int bits; };
		static struct Limits<float> early;
		template <class U> const U Limits<U>::range[2] = { (U)0.5, 2 };
		template <class U> const int Limits<U>::bits = 32;
		template <> const int Limits<float>::bits = 24;`, `
		same<int, int> => bool 1
		same<int, uint> => bool 0
		factorial<5> => int 120
		Limits<float>::range[0] => float 0.5
		Limits<int>::range[0] => int 0
		Limits<int>::bits => int 32
		Limits<float>::bits => int 24
		0x1.8p-2f + 0X1P+1 => float 2.375`)
}

func TestPrototypeInsideFunction(t *testing.T) {
	program, log := checkText(t.Context(), "int f() { int g(int); return g(1); } int g(int x) { return x; }", optionsOf("cs_6_0"))
	if log.Failed() {
		t.Fatal(log.Diagnostics)
	}
	if call := program.Functions[0].Body.Stmts[0].(*typed.Return).Value.(*typed.Call); call.Func != program.Functions[1] {
		t.Error("the call does not lead to the later definition")
	}
}

func TestOperatorsKeepEnum(t *testing.T) {
	checkValues(t, "ps_6_0", "enum Flag { A = 1, B = 2 }; enum Other { C = 4 }; Flag f;", `
		A | B => Flag 3
		(A | B) & ~A => Flag 2
		f & ~f => Flag
		A | C => int 5
		A + 1 => int 2
		A == B => bool 0
		!f => bool`)
}

func TestValueDoesNotHideQualifier(t *testing.T) {
	checkValues(t, "ps_6_0", `
		enum class Mode { Slow, Fast };
		struct Job { Mode Mode; bool isFast() { return Mode == Mode::Fast; } };
		bool isSlow(Mode Mode) { return Mode == Mode::Slow; }`, `
		((Job)1).isFast() => bool 1
		isSlow(Mode::Fast) => bool 0`)
}

func TestLiteralsOfModel6(t *testing.T) {
	const declarations = "int i; uint u; uint64_t wide; half h; min16uint small;"
	checkValues(t, "cs_6_6", declarations, `
		1 << u => uint
		1 << wide => int
		0xff000000 >> i => int
		1L => int 1
		1ull << 40 => uint64_t 1099511627776
		i + 5000000000 => int
		small + i => uint
		h + i => float
		1.0h => float
		sin(h.xx) => float2`)
	checkValues(t, "cs_6_6 -HV2029", declarations, `
		h + 1.0 => float
		1L => int64_t 1
		3000000000 => int64_t 3000000000
		0xff000000 => uint 4278190080
		0xf000000000000000 => uint64_t`)
	checkValues(t, "cs_6_6 -enable-16bit-types", "", `
		asuint16(7) => uint16_t 18176
		asfloat16(7) => float16_t 7
		asfloat16(0.25) => float16_t 0.25`)
}

func TestBitFieldsInListsAndUnnamedMembers(t *testing.T) {
	checkValues(t, "cs_6_6", `
		enum Side { North, East, South, West };
		enum Signed : int { Three = 3 };
		struct Cell { Side side : 2; Signed other : 2; };
		struct Padded { uint a : 4; uint : 4; uint b : 4; };
		struct Item { int a; struct { int b; int c; }; int d; };
		static const Cell cell = { West, Three };
		static const Padded padded = { 1, 2, 3 };
		static const Item item = { 1, 2, 3, 4 };`, `
		(int)cell.side => int 3
		(int)cell.other => int -1
		(uint)padded => uint 513
		item.c + 10 * item.d => int 43
		sizeof(Item) => uint 16`)
}
