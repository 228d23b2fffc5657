package checked

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// modelsOf returns the first and last major versions of the effects that have a kind of object.
func modelsOf(o types.Object) (first, last uint8) {
	switch o {
	case types.String, types.LegacyTexture, types.Texture1D, types.Texture2D, types.Texture3D, types.TextureCube,
		types.Sampler, types.Sampler1D, types.Sampler2D, types.Sampler3D, types.SamplerCube,
		types.VertexShader, types.PixelShader:
		return 2, 5
	case types.Buffer, types.Texture1DArray, types.Texture2DArray, types.TextureCubeArray,
		types.Texture2DMS, types.Texture2DMSArray, types.SamplerComparison, types.GeometryShader,
		types.BlendState, types.DepthStencilState, types.RasterizerState,
		types.RenderTargetView, types.DepthStencilView:
		return 4, 5
	case types.StateBlock, types.VertexFragment, types.PixelFragment:
		return 0, 0
	}
	return 5, 5
}

// isParameter leaves out fragments, state blocks and the objects of later Direct3D versions, as FXC does.
func (c *checker) isParameter(v *typed.Var) bool {
	element := v.Type.Innermost()
	if v.Storage != typed.Uniform || element.Kind != types.ObjectKind {
		return v.Storage == typed.Uniform
	}
	first, last := modelsOf(element.Object)
	return first <= c.profile.Major && c.profile.Major <= last
}

func (c *checker) parameters() {
	for _, v := range c.program.Globals {
		if object := v.Type.Innermost().Object; object == types.VertexFragment || object == types.PixelFragment {
			c.checkFragments(v)
		}
		if c.isParameter(v) {
			c.Parameters = append(c.Parameters, Parameter{c.value(v), c.annotations(v.Annotations)})
		}
	}
}

func (c *checker) annotations(vars []*typed.Var) (list []Value) {
	for _, v := range vars {
		element := v.Type.Innermost()
		isStructOfNumbers := !c.isDirect3D9() && !element.HasObjects()
		if element.IsNumeric() || element.Object == types.String || isStructOfNumbers {
			list = append(list, c.value(v))
		} else {
			c.log.Errorf(v.Pos, diag.InvalidEffect,
				"the annotation '%s' is a '%s', but must be numbers or strings", v.Name, v.Type)
		}
	}
	return list
}

func (c *checker) value(v *typed.Var) Value {
	value := Value{Var: v}
	switch element := v.Type.Innermost(); {
	case element.Kind == types.ObjectKind:
		c.objects(&value)
	case element.HasObjects():
		c.log.Errorf(v.Pos, diag.InvalidEffect,
			"'%s' cannot be a parameter of an effect, since its struct holds more than numbers", v.Name)
	case v.Init != nil:
		leaves, isConstant := lower.Default(v.Init)
		if !isConstant {
			c.log.Errorf(v.Init.Pos(), diag.NotConstant, "the value of '%s' must be a constant", v.Name)
		}
		value.Numbers = leaves
	}
	return value
}

// holderOf reports whether an object holds states, and as what.
func holderOf(o types.Object) (fxstate.Holder, bool) {
	switch o {
	case types.RasterizerState:
		return fxstate.InRasterizerState, true
	case types.DepthStencilState:
		return fxstate.InDepthStencilState, true
	case types.BlendState:
		return fxstate.InBlendState, true
	}
	return fxstate.InSampler, o.IsSampler()
}

// objects fills in the strings, states, shaders or instances of a value.
func (c *checker) objects(value *Value) {
	elements, element := elementsOf(value.Var), value.Type.Innermost()
	isLiteral := len(elements) == value.Type.Leaves()
	for _, e := range elements {
		isLiteral = isLiteral && c.appendObject(value, e)
	}
	if !isLiteral {
		c.log.Errorf(value.Init.Pos(), diag.NotConstant,
			"the value of '%s' must be a literal of type '%s'", value.Name, element)
	}
}

// appendObject reports whether e is a literal for the next element of the value. It is nil if there is none.
func (c *checker) appendObject(value *Value, e typed.Expr) (isLiteral bool) {
	if _, isNull := e.(*typed.Null); isNull {
		e = nil
	}
	object := value.Type.Innermost().Object
	holder, holdsStates := holderOf(object)
	switch {
	case object == types.String:
		text, isString := e.(*typed.String)
		if !isString {
			text = new(typed.String)
		}
		value.Strings = append(value.Strings, text.Text)
		return isString || e == nil
	case holdsStates:
		block, isBlock := e.(*typed.StateBlock)
		if !isBlock {
			block = new(typed.StateBlock)
		}
		value.Blocks = append(value.Blocks, c.states(block.States, holder))
		return isBlock || e == nil
	case isShader(object):
		var use ShaderUse
		if isShaderLiteral(e) && c.holdsModelOf(e) {
			use = c.shader(e, object)
		}
		value.Shaders = append(value.Shaders, use)
		return isShaderLiteral(e) || e == nil
	case object == types.Interface && e != nil:
		value.Instances = append(value.Instances, c.instance(e))
		return true
	}
	return e == nil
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
		isFixed := e.Var.Storage == typed.Static || isShader(e.Type().Innermost().Object)
		if e.Var.ID < owner.ID && isFixed {
			return append(list, elementsOf(e.Var)...)
		}
	}
	return append(list, e)
}
