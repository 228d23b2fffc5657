package lower_test

import (
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/irvm"
)

const shapes = `
interface Shape { float area(); void grow(float by, out float before); };
class Square : Shape {
	float side;
	float area() { return side * side; }
	void grow(float by, out float before) { before = side; side += by; }
};
class Cube : Square { float area() { return 6 * side * side; } };
float twice(Shape s) { return 2 * s.area(); }
float grown(Shape s, int times) { float last = 0; [loop] for (int i = 0; i < times; i++) s.grow(1, last); return last; }
`

func TestInterfacesOfKnownClasses(t *testing.T) {
	const instances = "Square s; s.side = a.z; Cube c; c.side = a.y;\n"
	for _, c := range []struct {
		name, body string
		want       [4]float64
	}{
		{"each class has its method", "return float4(twice(s), twice(c), 0, 0);", [4]float64{18, 48, 0, 0}},
		{"a variable refers", "Shape x = s; s.side = 5; return x.area();", [4]float64{25, 25, 25, 25}},
		{
			"an inherited method changes its object",
			"Shape x = c; float old; x.grow(1, old); return float4(old, c.side, x.area(), 0);",
			[4]float64{2, 3, 54, 0},
		},
		{"a loop in a callee", "float old = grown(s, n.w); return float4(old, s.side, 0, 0);", [4]float64{7, 8, 0, 0}},
		{
			"a loop around the callee",
			"Shape x = s; [loop] for (int i = 0; i < n.x; i++) grown(x, 2); return s.side;",
			[4]float64{7, 7, 7, 7},
		},
		{
			"an array",
			"Shape all[2] = {s, c}; float sum = 0; for (int i = 0; i < 2; i++) sum += all[i].area(); return sum;",
			[4]float64{33, 33, 33, 33},
		},
		{"a branch", "Shape x = s; [branch] if (n.y < 0) x = c; return x.area();", [4]float64{24, 24, 24, 24}},
		{"a choice", "Shape x = s, y = c; Shape z = n.y < 0 ? y : x; return z.area();", [4]float64{24, 24, 24, 24}},
	} {
		for _, profile := range []string{"ps_3_0", "ps_5_0", "ps_6_0"} {
			t.Run(c.name+"/"+profile, func(t *testing.T) {
				m, log := frontend.Module(t, shader(shapes, instances+c.body), frontend.Options(t, profile))
				if m == nil {
					t.Fatal(log.Diagnostics)
				}
				if got := irvm.Run(m, uniforms).Outputs; [4]float64(got) != c.want {
					t.Errorf("got %v, want %v", got, c.want)
				}
			})
		}
	}
}

func TestInterfaceErrors(t *testing.T) {
	for _, c := range []struct {
		declarations, body string
		code               diag.Code
	}{
		{"interface I { float x; };", "", diag.InterfaceData},
		{"interface I { float f() { return 1; } };", "", diag.InterfaceBody},
		{"interface I : Shape { };", "", diag.InterfaceBase},
		{"class C : Shape { float area() { return 1; } };", "", diag.MethodMissing},
		{"class C : Square { int area() { return 1; } };", "", diag.MethodResult},
		{"struct S { Shape s; };", "", diag.InterfaceMember},
		{"cbuffer B { Shape s; }", "", diag.InterfaceInBuffer},
		{"Shape s[2][2];", "", diag.InterfaceDimensions},
		{"class C { float area() { return 1; } } c;", "return twice(c);", diag.CannotConvert},
		{"Shape s;", "return s.area();", diag.NeedsClassLinkage},
		{"", "Shape s; return s.area();", diag.Uninitialized},
		{"Square s;", "return grown(s, 2);", diag.UniformChanged},
	} {
		source := shader(shapes+c.declarations, c.body+"return 0;")
		if got := compile.Error(t, hlslc.Options{Profile: "ps_4_0"}, source); got.Code != int(c.code) {
			t.Errorf("%s %s: got %v, want X%d", c.declarations, c.body, got, c.code)
		}
	}
}
