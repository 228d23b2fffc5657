package fx4

import (
	"encoding/binary"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fxstate"
)

func state(name string, s State) State {
	s.Op, _ = fxstate.Direct3D10.Named(name)
	return s
}

func object(name string, kind Object) Variable {
	return Variable{Name: name, Type: &Type{Name: "object", Class: ObjectClass, Object: kind}, Register: None}
}

func sample(version Version) *Effect {
	number := &Type{
		Name: "float", Class: NumericClass, Size: 4, Stride: 16, PackedSize: 4,
		Shape: ScalarShape, Scalar: Float, Rows: 1, Columns: 1,
	}
	pair := &Type{Name: "Pair", Class: StructClass, Elements: 2, Size: 20, Stride: 16, PackedSize: 8}
	pair.Members = []Member{{Name: "x", Semantic: "X", Type: number}}
	expression := &fx.Program{
		Inputs: d3d9.ConstantTable{Target: "tx"},
		Words:  []uint32{1, 2, 3, 4},
		Code:   []fx.Instruction{{Op: fx.Mov, Width: 1, Src: []fx.Operand{{Location: fx.Location{Bank: fx.Literals}}}}},
	}
	title, sampler := object("title", String), object("s", Sampler)
	title.Strings = []string{"text"}
	sampler.Blocks = [][]State{{
		state("Filter", State{Form: FromConstants, Constants: []Constant{{Int, 21}}}),
		state("MinLOD", State{Form: FromExpression, Expression: expression}),
		state("Texture", State{Form: FromElement, Variable: "maps", Element: 1}),
	}}
	pass := Pass{Name: "P", States: []State{
		state("GeometryShader", State{Form: FromShader, Shader: Shader{Code: []byte{1, 2, 3}, Streams: []string{"A.x"}}}),
		state("BlendState", State{Form: FromVariableIndex, Variable: "blends", IndexVariable: "i"}),
		state("PixelShader", State{Form: FromExpressionIndex, Variable: "shaders", Expression: expression}),
	}}
	e := &Effect{
		Version: version,
		Buffers: []Buffer{{Name: "B", Size: 48, Register: 2, Members: []Variable{
			{Name: "pairs", Type: pair, Offset: 16, HasOffset: true, Numbers: []uint32{1, 2}},
		}}},
		Objects: []Variable{title, sampler},
		Groups:  []Group{{Techniques: []Technique{{Name: "T", Passes: []Pass{pass}}}}},
	}
	if version != FX50 {
		e.SharedObjects = []Variable{object("pooled", Texture2D)}
		return e
	}
	pair.Interfaces = []*Type{{Name: "I", Class: StructClass}}
	instances := []Instance{{"pairs", 1}}
	e.Interfaces = []Variable{{Name: "i", Type: &Type{Name: "I", Class: InterfaceClass}, Instances: instances}}
	bound := object("bound", PixelShader5)
	bound.Shaders = []Shader{{Code: []byte{4}, Instances: instances}}
	e.Objects = append(e.Objects, bound)
	return e
}

func TestRoundTrip(t *testing.T) {
	for _, version := range []Version{FX40, FX41, FX50} {
		data := sample(version).Encode()
		got, err := Decode(data)
		if !IsEffect(data) || err != nil || !reflect.DeepEqual(got, sample(version)) {
			t.Errorf("%v: got %+v, %v\nwant %+v", version, got, err, sample(version))
		}
	}
}

func TestTruncatedEffectIsRefused(t *testing.T) {
	data := sample(FX50).Encode()
	for size := range len(data) {
		if _, err := Decode(data[:size]); err == nil {
			t.Fatalf("%d of %d bytes decode", size, len(data))
		}
	}
}

// Whatever decodes must list without a panic, and most damage must be noticed.
func TestDamagedEffect(t *testing.T) {
	const trials = 3000
	data := sample(FX50).Encode()
	random := rand.New(rand.NewPCG(1, 2))
	refused := 0
	for range trials {
		damaged := slices.Clone(data)
		word := random.Uint32() >> random.IntN(32)
		binary.LittleEndian.PutUint32(damaged[4*random.IntN(len(data)/4):], word)
		effect, err := Decode(damaged)
		if err != nil {
			refused++
			continue
		}
		if text, _ := effect.List(dxbc.ListOptions{}); text == "" {
			t.Fatal("an effect that decodes has no listing")
		}
	}
	if refused < trials/2 {
		t.Errorf("only %d of %d damaged files are refused", refused, trials)
	}
}
