package syntax

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

const base source.Pos = 1

func parse(text string, dialect target.Dialect) (*File, *diag.Log) {
	names, log := scan.NewNames(), &diag.Log{}
	return Parse(scan.All(text, base, names, 0), names, &target.Options{Dialect: dialect}, log), log
}

// outline prints the fields of a node that are set, without positions.
func outline(v reflect.Value, names *scan.Names) string {
	switch x := v.Interface().(type) {
	case scan.Name:
		return names.Text(x)
	case scan.Kind:
		return x.String()
	case scan.Token:
		return x.Text(names)
	case types.Constant:
		return fmt.Sprint(x.Float())
	}
	var parts []string
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if v.IsNil() {
			return "nil"
		}
		return outline(v.Elem(), names)
	case reflect.Slice:
		for i := range v.Len() {
			parts = append(parts, outline(v.Index(i), names))
		}
		return "[" + strings.Join(parts, " ") + "]"
	case reflect.Struct:
		for field, value := range v.Fields() {
			switch {
			case value.IsZero() || field.Type.PkgPath() == reflect.TypeFor[source.Pos]().PkgPath():
			case value.Kind() == reflect.Bool:
				parts = append(parts, field.Name)
			default:
				parts = append(parts, outline(value, names))
			}
		}
		if name := v.Type().Name(); len(parts) != 1 || !strings.Contains(" Path Ident Literal Declarator ExprStmt ", " "+name+" ") {
			return name + "(" + strings.Join(parts, " ") + ")"
		}
		return parts[0]
	}
	return fmt.Sprint(v.Interface())
}

func TestTrees(t *testing.T) {
	const fxc, dxc = target.FXC, target.DXC
	body := func(text string) string { return "struct S {}; template<class T> T g(); void f() {" + text + "}" }
	old := func(text string) string { return "struct S {}; void f() {" + text + "}" }
	for _, c := range []struct {
		dialect    target.Dialect
		text, want string
	}{
		{fxc, old("a = b + c * d << 1 | e;"), "Binary(= a Binary(| Binary(<< Binary(+ b Binary(* c d)) 1) e))"},
		{fxc, old("a - b - c, d;"), "Binary(, Binary(- Binary(- a b) c) d)"},
		{fxc, old("a ? b : c = d;"), "Binary(= Conditional(a b c) d)"},
		{dxc, old("a ? b : c = d;"), "Conditional(a b Binary(= c d))"},
		{fxc, old("(S)-a; (a)-b;"), "Cast(Type(S) Unary(- a)) Binary(- Paren(a) b)"},
		{fxc, old("{ float S; (S)-a; } (S[2])a;"), "Binary(- Paren(S) a)]) Cast(Type(S [2]) a)"},
		{fxc, old("(float2(1, 2)).x++;"), "Unary(++ IsPostfix Member(Paren(Call(Type(float2) [1 2])) x))"},
		{fxc, old("float sample, Texture; sample = Texture;"), "[sample Texture]) Binary(= sample Texture)"},
		{fxc, old("[loop] for (int i;;) break;"), "Loop([Attribute(loop)] VarDecl(Type(int) [i]) Break())"},
		{fxc, old("if (a) if (b) x; else y;"), "If(a If(b x y))"},
		{fxc, old("if (a) x; else if (b) y; else z;"), "If(a x If(b y z))"},
		{fxc, old("switch (a) { case 1: default: discard; }"), "Switch(a [Case(1) Case([Discard()])])"},
		{fxc, "unsigned int2 a[2][] : register(ps, c1[2]);", "Type(IsUnsigned int2) [Declarator(a [2 nil] Suffixes([Register(ps c1 2)]))]"},
		{fxc, "Buffer<vector<float, 1 + 1>> b : register(t0, space1);", "[Type(Path(vector HasArgs [Type(float) Binary(+ 1 1)]))]"},
		{fxc, `float a : X <string s = "a\n" "\x41";>= 1;`, "Suffixes(X [VarDecl(Type(string) [Declarator(s StringLiteral(a\nA))])])"},
		{fxc, "cbuffer ConstantBuffer { float a : packoffset(c1.y); }", "Suffixes(PackOffset(c1 y))"},
		{fxc, "namespace n { typedef int T; } float a = (n::T)1;", "Cast(Type(Path(T n)) 1)"},
		{fxc, "interface I { void f(); }; class C : I { };", "Struct(C IsClass [I])"},
		{fxc, "sampler s = sampler_state { Texture = <t>; Filter = linear; };", "[State(Texture t IsAngled) State(Filter linear)]"},
		{fxc, "SamplerState s[2] { { A = 1; }, { B[1] = C | D; } };", "InitList([StateBlock([State(A 1)]) StateBlock([State(B 1 Binary(| C D))])])"},
		{fxc, "Technique { Pass p { PixelShader = compile ps_2_0 f(1); Arg = Texture; } }", "Compile(ps_2_0 Call(f [1]))) State(Arg Texture)"},
		{fxc, "fxgroup g { technique11 t { pass { SetPixelShader(NULL); } } }", "11 t [Pass(Ident() [State(Call(SetPixelShader [NULL]))])]"},
		{fxc, "VertexShader v = decl { a } asm { b ; }\n c };", "Asm([a] [b ; } c])"},
		{target.D3DX9, "ps_2_0 float f(float line);", "FuncDecl(Type(float) f [VarDecl(Type(float) [line])])"},
		{dxc, body("g<S>() < a; b.Load<S>(1); b.x < S(1);"), "Binary(< Call(Path(g HasArgs [Type(S)])) a) Call(Member(b Path(Load HasArgs [Type(S)])) [1]) Binary(<"},
		{dxc, "template<typename T, int N = (2 > 1)> struct V { T operator[](int) const; }; V<V<int>> v;", "Type(Path(V HasArgs [Type(Path(V HasArgs [Type(int)]))]))"},
		{dxc, "technique t { pass { PixelShader = compile ps_2_0 f(); VertexShader = asm { vs_1_1 }; } } int after;", "[after]"},
		{dxc, "template<class T> T g(); template<> int g<int>() {} int a = g<int>();", "FuncDecl(Type(int) Path(g HasArgs [Type(int)]) Block())"},
		{dxc, "enum class E : uint { A, B = 2, }; struct F { uint a : 3, : 1; };", "Enum(E Scoped Type(uint) [Enumerator(A) Enumerator(B 2)])"},
		{dxc, "[[vk::binding(1, 2)]] using T = int; [[vk::location(1)]] T a = 1.xx;", "[Attribute(vk location [1])] Type(T) [Declarator(a Member(1 xx))]"},
		{dxc, "void f(out vertices V vertices[3], int payload);", "[Declarator(vertices [3])]) VarDecl(Type(int) [payload])"},
	} {
		file, log := parse(c.text, c.dialect)
		if got := outline(reflect.ValueOf(file.Decls), file.Names); log.Failed() || !strings.Contains(got, c.want) {
			t.Errorf("%s\n got %s\nwant %s\n%v", c.text, got, c.want, log.Diagnostics)
		}
	}
}

func TestLiterals(t *testing.T) {
	for text, want := range map[string]types.Constant{
		"010": types.IntConstant(types.Uint, 8), "3000000000": types.IntConstant(types.LiteralInt, -1294967296), "0xFfu": types.IntConstant(types.Uint, 255),
		"7L": types.IntConstant(types.Int, 7), `'\101'`: types.IntConstant(types.LiteralInt, 65),
		"1e2": types.FloatConstant(types.LiteralFloat, 100), ".5h": types.FloatConstant(types.Half, 0.5),
		"09.f": types.FloatConstant(types.Float, 9), "1.5e-1L": types.FloatConstant(types.Double, 0.15),
	} {
		file, log := parse("float a = "+text+";", target.FXC)
		if log.Failed() || file.Decls[0].(*VarDecl).Vars[0].Init.(*Literal).Value != want {
			t.Errorf("%s is not %v: %v", text, want, log.Diagnostics)
		}
	}
}

// Each ` stands before a token at which an error is expected.
func TestErrorsAndRecovery(t *testing.T) {
	for _, marked := range []string{
		"float a = `; float b = (1`; float c;",
		"void f() { a = `; if (a `b) { c; } else { d; } for (a; `); b) c; return 1 `} float `if;",
		"struct S { float `1; int b `}; S s; `} int `Pass;",
		"void f() { float `line; `goto x; a = matrix`; }",
		"float a = `09, b = `1lul, c = `4294967296, d = {`};",
		"const `const float a; `ps_2_0 float f();",
		"technique { pass { A = B `C; } } float a = `@;",
		"void f() { { {`{",
	} {
		parts := strings.Split(strings.Replace(marked, "`{", "`", 1), "`")
		_, log := parse(strings.Join(parts, ""), target.FXC)
		if len(log.Diagnostics) != len(parts)-1 {
			t.Errorf("%s: got %v", marked, log.Diagnostics)
			continue
		}
		for i, d := range log.Diagnostics {
			want := base + source.Pos(len(strings.Join(parts[:i+1], "")))
			if d.Pos != want && parts[i+1] != "" {
				t.Errorf("%s: %q is at %d, not %d", marked, d.Text, d.Pos, want)
			}
		}
	}
}

func TestPackingAppliesFromWhereItStands(t *testing.T) {
	names := scan.NewNames()
	tokens := scan.All("matrix a; cbuffer { @ matrix b; }", base, names, 0)
	tokens[5] = scan.Token{Kind: scan.PackRowMajor}
	decls := Parse(tokens, names, &target.Options{}, &diag.Log{}).Decls
	a, b := decls[0].(*VarDecl), decls[1].(*BufferDecl).Members[0].(*VarDecl)
	if a.Type.Packing != types.DefaultOrder || b.Type.Packing != types.RowMajor {
		t.Errorf("got %v and %v", a.Type.Packing, b.Type.Packing)
	}
}

func TestLimits(t *testing.T) {
	for _, unit := range []string{"(", "-", "{", "a[", "a = ", "a ? b : ", "if (a) ", "vector<", "struct {", "enum : ", "a + ", "a.", "a::"} {
		_, log := parse("void f() {"+strings.Repeat(unit+" ", 2*MaxChain), target.DXC)
		if len(log.Diagnostics) != 1 || log.Diagnostics[0].Code != diag.LimitReached {
			t.Errorf("%q: got %v", unit, log.Diagnostics)
		}
	}
	flat := "void f() { a" + strings.Repeat(" + a", 5000) + ";" + strings.Repeat("if (a) a; else ", 5000) + "; }"
	if _, log := parse(flat, target.FXC); log.Failed() {
		t.Error(log.Diagnostics)
	}
}

const sample = `float4x4 m : register(c0); struct V { float4 p : POSITION; float2 t[2] : TEXCOORD; };
sampler s = sampler_state { Texture = <t>; };
float4 f(V v) : COLOR { for (int i = 0; i < 2; i++) v.p += tex2D(s, v.t[i].yx) * (float)2; return mul(v.p, m); }
technique T < int a = 1; > { pass { PixelShader = compile ps_2_0 f(); } }
`

func FuzzParse(f *testing.F) {
	f.Add(sample, false)
	f.Add("template<class T = int> struct A : B<T> { enum E { X }; T operator()(T a) { return a.template f<T>(); } };", true)
	f.Fuzz(func(t *testing.T, text string, modern bool) {
		dialect := target.FXC
		if modern {
			dialect = target.DXC
		}
		file, log := parse(text, dialect)
		if !log.Failed() && strings.Contains(outline(reflect.ValueOf(file.Decls), file.Names), "BadExpr()") {
			t.Error("a bad expression came without an error")
		}
	})
}

func BenchmarkParse(b *testing.B) {
	names := scan.NewNames()
	text := strings.Repeat(sample, 100)
	tokens := scan.All(text, base, names, 0)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		Parse(tokens, names, &target.Options{}, &diag.Log{})
	}
}

func TestMissingSemicolonIsOnItsOwnLine(t *testing.T) {
	for _, text := range []string{
		"float a = 1@\nfloat b;",
		"void f() {\n\tg()@\n}",
		"struct S { float x; }@\nS s;",
		"void f()@\nvoid g() {}",
	} {
		names, log := scan.NewNames(), &diag.Log{}
		Parse(scan.All(strings.Replace(text, "@", "", 1), 1, names, 0), names, &target.Options{}, log)
		if len(log.Diagnostics) != 1 || int(log.Diagnostics[0].Pos) != 1+strings.Index(text, "@") {
			t.Errorf("%q gives %v", text, log.Diagnostics)
		}
	}
}

func TestMistakesInTheHeadOfAType(t *testing.T) {
	for _, text := range []string{"template<class T> struct S { enum @Later e; };", "struct @[payload] S { int a; };"} {
		_, log := parse(strings.Replace(text, "@", "", 1), target.DXC)
		if len(log.Diagnostics) != 1 || int(log.Diagnostics[0].Pos) != 1+strings.Index(text, "@") {
			t.Errorf("%q gives %v", text, log.Diagnostics)
		}
	}
}
