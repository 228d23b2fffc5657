package fx

import (
	"reflect"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fxstate"
)

func sample() *Effect {
	number := func(n uint32) Value {
		return Value{Type: Type{Class: d3d9.ClassMatrixRows, Base: d3d9.BaseInt, Rows: 1, Columns: 1}, Numbers: []uint32{n}}
	}
	object := func(name string, base d3d9.BaseType, content []byte) Value {
		return Value{Type: Type{Name: name, Class: d3d9.ClassObject, Base: base}, Objects: [][]byte{content}}
	}
	scalar := &d3d9.Type{Base: d3d9.BaseFloat, Rows: 1, Columns: 1, Elements: 1}
	program := &Program{
		Inputs:   d3d9.ConstantTable{Target: "tx", Constants: []d3d9.Constant{{Name: "x", Set: d3d9.SetFloat, Count: 1, Type: scalar}}},
		Literals: []float64{2, 3, 4, 5},
		Code: []Instruction{{
			Op: Mul, Width: 2, FirstIsScalar: true, Dst: Operand{Location: Location{Outputs, 0}},
			Src: []Operand{{Location{Inputs, 0}, []Location{{Temporaries, 5}}}, {Location: Location{Literals, 1}}},
		}},
	}
	member := Type{Name: "v", Semantic: "V", Class: d3d9.ClassVector, Base: d3d9.BaseInt, Rows: 1, Columns: 2}
	sampler := Value{Type: Type{Name: "s", Class: d3d9.ClassObject, Base: d3d9.BaseSampler2D, Elements: 2}, Samplers: [][]State{
		{{Op: fxstate.OpMinFilter, Index: InSampler, Value: number(2)}},
		{{Op: fxstate.OpTexture, Index: InSampler, Value: object("", d3d9.BaseTexture, nil), Reference: "t"}},
	}}
	return &Effect{
		Parameters: []Parameter{
			{Value: Value{Type: Type{Name: "pair", Class: d3d9.ClassStruct, Elements: 2, Members: []Type{member}}, Numbers: []uint32{1, 2, 3, 4}}, Shared: true},
			{Value: object("t", d3d9.BaseTexture, nil), Annotations: []Value{object("file", d3d9.BaseString, []byte("a.dds"))}},
			{Value: sampler},
		},
		Techniques: []Technique{{Name: "T", Passes: []Pass{{Name: "P", States: []State{
			{Op: 10, Value: number(0), Expression: program},
			{Op: fxstate.OpVertexShader, Value: object("", d3d9.BaseVertexShader, nil), Reference: "list", Expression: program},
			{Op: fxstate.OpPixelShader, Value: object("", d3d9.BasePixelShader, []byte{0, 2, 0xff, 0xff, 0xff, 0xff, 0, 0})},
		}}}}},
	}
}

func TestRoundTrip(t *testing.T) {
	got, err := Decode(sample().Encode())
	if err != nil || !reflect.DeepEqual(got, sample()) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, sample())
	}
}

func TestListing(t *testing.T) {
	text, err := sample().List(d3d9.ListOptions{})
	for _, want := range []string{
		"} pair[2] = { 1, 2, 3, 4 };", `texture t < string file = "a.dds"; >;`,
		"mul oC0.xy, c0[r1.y].x, (3, 4)", "list[expression {", "ps_2_0",
	} {
		if err != nil || !strings.Contains(text, want) {
			t.Errorf("the listing lacks %q: %v\n%s", want, err, text)
		}
	}
}

func TestTruncatedEffectIsRefused(t *testing.T) {
	data := sample().Encode()
	for size := range len(data) {
		if _, err := Decode(data[:size]); err == nil {
			t.Fatalf("%d of %d bytes decode", size, len(data))
		}
	}
}
