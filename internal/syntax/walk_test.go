package syntax

import (
	"reflect"
	"testing"

	"github.com/hlslc/hlslc/internal/target"
)

// reachable counts by reflection the nodes under v, so that a new field or node cannot be forgotten by Inspect.
func reachable(v reflect.Value, counts map[string]int) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() {
			reachable(v.Elem(), counts)
		}
	case reflect.Slice:
		for i := range v.Len() {
			reachable(v.Index(i), counts)
		}
	case reflect.Struct:
		if field, ok := v.Type().FieldByName("Range"); ok && field.Anonymous {
			counts[v.Type().Name()]++
		}
		for _, value := range v.Fields() {
			reachable(value, counts)
		}
	}
}

func TestInspectReachesEveryNode(t *testing.T) {
	for dialect, text := range map[target.Dialect]string{
		target.FXC: sample + `
			cbuffer B : register(b1[2]) { float a : packoffset(c1.y); float b[2] < int c = 1; > = {1, -(2)}; }
			typedef float Pair[2];
			fxgroup g < int a = 1; > { technique11 t { pass < int b = 2; > { A[1] = 2; SetPixelShader(NULL); } } }
			[numthreads(1, 1, 1)] void g() {
				[branch] if (a) return; else { discard; }
				[call] switch (a) { case 1: break; default: a = a ? (int[2])b : "text"; }
				[loop] do continue; while (a);
			}`,
		target.DXC: `
			namespace n { enum E : uint { A = 1 }; struct Base { uint bits : 3; }; }
			using n::E;
			_Static_assert(sizeof(int) == 4, "size");
			template<class T, int N = 2> struct S : n::Base { static T x; };
			template<class T> struct S<T, 1> {};
			template<class T, int N> T S<T, N>::x = 0;
			template<class T> static const int size = 1;
			template<> static const int size<int> = 2;`,
	} {
		file, log := parse(text, dialect)
		if log.Failed() {
			t.Fatal(log.Diagnostics)
		}
		got, want := map[string]int{}, map[string]int{}
		reachable(reflect.ValueOf(file.Decls), want)
		file.Inspect(func(n Node) bool {
			got[reflect.TypeOf(n).Elem().Name()]++
			return true
		})
		if !reflect.DeepEqual(got, want) {
			t.Errorf("visited %v,\nand the tree has %v", got, want)
		}
	}
}
