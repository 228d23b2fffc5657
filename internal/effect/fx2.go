package effect

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/types"
)

// An fx2Writer puts a checked effect in the terms of fx_2_0.
type fx2Writer struct{ *compiler }

func (w fx2Writer) effect() *fx.Effect {
	effect := new(fx.Effect)
	for i := range w.Parameters {
		p := &w.Parameters[i]
		effect.Parameters = append(effect.Parameters, fx.Parameter{
			Value:       w.value(&p.Value),
			Shared:      p.Modifiers.Has(types.Shared),
			Annotations: w.values(p.Annotations),
		})
	}
	for _, t := range w.Techniques {
		technique := fx.Technique{Name: t.Name, Annotations: w.values(t.Annotations)}
		for _, p := range t.Passes {
			pass := fx.Pass{Name: p.Name, Annotations: w.values(p.Annotations), States: w.states(p.States, fxstate.InPass)}
			technique.Passes = append(technique.Passes, pass)
		}
		effect.Techniques = append(effect.Techniques, technique)
	}
	return effect
}

func (w fx2Writer) values(list []checked.Value) (values []fx.Value) {
	for i := range list {
		values = append(values, w.value(&list[i]))
	}
	return values
}

func (w fx2Writer) value(v *checked.Value) fx.Value {
	value := fx.Value{Type: fx2Type(&v.Field)}
	switch {
	case value.IsTexture() && value.Elements > 0:
		w.log.Errorf(v.Pos, diag.InvalidEffect,
			"'%s' cannot be a parameter of an fx_2_0 effect, which has no arrays of textures", v.Name)
	case value.IsTexture():
		value.Objects = make([][]byte, 1)
	case value.Class != d3d9.ClassObject:
		value.Numbers = make([]uint32, v.Type.Leaves())
		for i, leaf := range v.Numbers {
			value.Numbers[i] = bitsOf(leaf)
		}
	}
	for _, text := range v.Strings {
		value.Objects = append(value.Objects, []byte(text))
	}
	for _, use := range v.Shaders {
		value.Objects = append(value.Objects, w.codeOf(use))
	}
	for _, states := range v.Blocks {
		value.Samplers = append(value.Samplers, w.states(states, fxstate.InSampler))
	}
	return value
}

// bitsOf returns a number as all effects hold it: in 32 bits, and with 1 for true.
func bitsOf(value types.Constant) uint32 {
	if value.Scalar.IsFloat() {
		return math.Float32bits(float32(value.Float()))
	}
	return uint32(value.Int())
}

// fx2Type gives arrays of arrays one dimension.
func fx2Type(f *types.Field) fx.Type {
	t := f.Type.Innermost()
	described := fx.Type{
		Name: f.Name, Semantic: f.Semantic,
		Base: fx2Scalar(t.Scalar), Rows: int(t.Rows), Columns: int(t.Cols), Elements: elementCount(f.Type),
	}
	switch t.Kind {
	case types.VectorKind:
		described.Class = d3d9.ClassVector
	case types.MatrixKind:
		described.Class = d3d9.ClassMatrixRows
	case types.ObjectKind:
		described.Class, described.Base = d3d9.ClassObject, fx2Object(t.Object)
	case types.StructKind:
		described.Class = d3d9.ClassStruct
		for i := range t.Fields() {
			described.Members = append(described.Members, fx2Type(&t.Fields()[i]))
		}
	}
	return described
}

// elementCount multiplies the dimensions of an array. It returns 0 for any other type.
func elementCount(t types.Type) (count int) {
	for ; t.Kind == types.ArrayKind; t = t.Elem() {
		count = max(count, 1) * t.Len()
	}
	return count
}

func fx2Scalar(s types.Scalar) d3d9.BaseType {
	switch {
	case s == types.Bool:
		return d3d9.BaseBool
	case s.IsInteger():
		return d3d9.BaseInt
	case s.IsFloat():
		return d3d9.BaseFloat
	}
	return d3d9.BaseVoid
}

func fx2Object(o types.Object) d3d9.BaseType {
	return [...]d3d9.BaseType{
		types.String:        d3d9.BaseString,
		types.LegacyTexture: d3d9.BaseTexture,
		types.Texture1D:     d3d9.BaseTexture1D,
		types.Texture2D:     d3d9.BaseTexture2D,
		types.Texture3D:     d3d9.BaseTexture3D,
		types.TextureCube:   d3d9.BaseTextureCube,
		types.Sampler:       d3d9.BaseSampler,
		types.Sampler1D:     d3d9.BaseSampler1D,
		types.Sampler2D:     d3d9.BaseSampler2D,
		types.Sampler3D:     d3d9.BaseSampler3D,
		types.SamplerCube:   d3d9.BaseSamplerCube,
		types.VertexShader:  d3d9.BaseVertexShader,
		types.PixelShader:   d3d9.BasePixelShader,
	}[o]
}
