package effect

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func scalarBase(s types.Scalar) d3d9.BaseType {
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

// baseOf returns the type that an effect gives to an object, or BaseVoid if it has none.
func baseOf(o types.Object) d3d9.BaseType {
	switch o {
	case types.String:
		return d3d9.BaseString
	case types.LegacyTexture:
		return d3d9.BaseTexture
	case types.Texture1D:
		return d3d9.BaseTexture1D
	case types.Texture2D:
		return d3d9.BaseTexture2D
	case types.Texture3D:
		return d3d9.BaseTexture3D
	case types.TextureCube:
		return d3d9.BaseTextureCube
	case types.Sampler, types.Sampler1D, types.Sampler2D, types.Sampler3D, types.SamplerCube:
		return d3d9.BaseSampler + d3d9.BaseType(o-types.Sampler)
	case types.PixelShader:
		return d3d9.BasePixelShader
	case types.VertexShader:
		return d3d9.BaseVertexShader
	}
	return d3d9.BaseVoid
}

// parameters leaves out fragments, state blocks and the objects of later Direct3D versions, as FXC does.
func (c *compiler) parameters() (list []fx.Parameter) {
	for _, v := range c.program.Globals {
		element := v.Type.Innermost()
		switch {
		case element.Object == types.VertexFragment || element.Object == types.PixelFragment:
			c.checkFragments(v)
		case v.Storage != typed.Uniform, element.Kind == types.ObjectKind && baseOf(element.Object) == d3d9.BaseVoid:
		default:
			list = append(list, fx.Parameter{Value: c.variable(v), Shared: v.Modifiers.Has(types.Shared), Annotations: c.annotations(v.Annotations)})
		}
	}
	return list
}

func (c *compiler) annotations(vars []*typed.Var) (list []fx.Value) {
	for _, v := range vars {
		if element := v.Type.Innermost(); element.IsNumeric() || element.Object == types.String {
			list = append(list, c.variable(v))
		} else {
			c.log.Errorf(v.Pos, diag.InvalidEffect, "the annotation '%s' is a '%s', but must be numbers or strings", v.Name, v.Type)
		}
	}
	return list
}

// describe gives arrays of arrays one dimension.
func describe(f *types.Field) fx.Type {
	t := f.Type.Innermost()
	described := fx.Type{Name: f.Name, Semantic: f.Semantic, Base: scalarBase(t.Scalar), Rows: int(t.Rows), Columns: int(t.Cols)}
	for array := f.Type; array.Kind == types.ArrayKind; array = array.Elem() {
		described.Elements = max(described.Elements, 1) * array.Len()
	}
	switch t.Kind {
	case types.VectorKind:
		described.Class = d3d9.ClassVector
	case types.MatrixKind:
		described.Class = d3d9.ClassMatrixRows
	case types.ObjectKind:
		described.Class, described.Base = d3d9.ClassObject, baseOf(t.Object)
	case types.StructKind:
		described.Class = d3d9.ClassStruct
		for i := range t.Fields() {
			described.Members = append(described.Members, describe(&t.Fields()[i]))
		}
	}
	return described
}

func (c *compiler) variable(v *typed.Var) fx.Value {
	value := fx.Value{Type: describe(&v.Field)}
	switch {
	case value.Class == d3d9.ClassStruct && v.Type.HasObjects():
		c.log.Errorf(v.Pos, diag.InvalidEffect, "'%s' cannot be a parameter of an effect, since its struct holds more than numbers", v.Name)
	case value.IsTexture() && value.Elements > 0:
		c.log.Errorf(v.Pos, diag.InvalidEffect, "'%s' cannot be a parameter of an effect, which has no arrays of textures", v.Name)
	case value.Class == d3d9.ClassObject:
		c.objects(&value, v)
	case v.Init == nil:
		value.Numbers = make([]uint32, v.Type.Leaves())
	default:
		leaves, ok := lower.Default(v.Init)
		if !ok {
			c.log.Errorf(v.Init.Pos(), diag.NotConstant, "the value of '%s' must be a constant", v.Name)
		}
		for _, leaf := range leaves {
			value.Numbers = append(value.Numbers, bitsOf(leaf, scalarBase(leaf.Scalar)))
		}
	}
	return value
}

func bitsOf(value types.Constant, base d3d9.BaseType) uint32 {
	switch base {
	case d3d9.BaseFloat:
		return math.Float32bits(float32(value.Float()))
	case d3d9.BaseBool:
		return uint32(value.Convert(types.Bool).Int())
	}
	return uint32(value.Int())
}

// objects fills in the strings, shaders or samplers of a parameter.
func (c *compiler) objects(value *fx.Value, v *typed.Var) {
	count := max(value.Elements, 1)
	if value.IsSampler() {
		value.Samplers = make([][]fx.State, count)
	} else {
		value.Objects = make([][]byte, count)
	}
	for i, e := range elementsOf(v) {
		if i == count || !c.setObject(value, i, e) {
			c.log.Errorf(v.Init.Pos(), diag.NotConstant, "the value of '%s' must be a literal of type '%s'", v.Name, v.Type.Innermost())
			return
		}
	}
}

// setObject reports whether e is a literal for an element of the value.
func (c *compiler) setObject(value *fx.Value, i int, e typed.Expr) (ok bool) {
	switch e := e.(type) {
	case nil, *typed.Null:
		return true
	case *typed.String:
		if ok = value.Base == d3d9.BaseString; ok {
			value.Objects[i] = []byte(e.Text)
		}
	case *typed.StateBlock:
		if ok = value.IsSampler(); ok {
			value.Samplers[i] = c.states(e.States, inSampler)
		}
	case *typed.Compile, *typed.Asm:
		if ok = value.IsShader(); ok {
			c.shader(e, value.Base, &value.Objects[i])
		}
	}
	return ok
}

// elementsOf returns the objects in a variable's initial value, with nil for one that was never set.
func elementsOf(v *typed.Var) []typed.Expr {
	if v.Init == nil {
		return make([]typed.Expr, v.Type.Leaves())
	}
	return appendElements(nil, v.Init, v)
}

// appendElements looks through earlier static variables, and through shaders, which cannot change.
func appendElements(list []typed.Expr, e typed.Expr, owner *typed.Var) []typed.Expr {
	switch e := e.(type) {
	case *typed.Convert:
		return appendElements(list, e.X, owner)
	case *typed.Compose:
		for _, part := range e.Parts {
			list = appendElements(list, part, owner)
		}
		return list
	case *typed.Ref:
		object := e.Type().Innermost().Object
		if e.Var.ID < owner.ID && (e.Var.Storage == typed.Static || object == types.VertexShader || object == types.PixelShader) {
			return append(list, elementsOf(e.Var)...)
		}
	}
	return append(list, e)
}
