package checked

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// objectKinds holds what each kind of state takes. Textures and samplers have more types than the one here.
var objectKinds = [...]struct {
	object types.Object
	phrase string
}{
	fxstate.Texture:           {types.LegacyTexture, "a texture"},
	fxstate.Sampler:           {types.Sampler, "a sampler"},
	fxstate.RasterizerState:   {types.RasterizerState, "a RasterizerState"},
	fxstate.DepthStencilState: {types.DepthStencilState, "a DepthStencilState"},
	fxstate.BlendState:        {types.BlendState, "a BlendState"},
	fxstate.RenderTargetView:  {types.RenderTargetView, "a RenderTargetView"},
	fxstate.DepthStencilView:  {types.DepthStencilView, "a DepthStencilView"},
	fxstate.VertexShader:      {types.VertexShader, "a vertex shader"},
	fxstate.PixelShader:       {types.PixelShader, "a pixel shader"},
	fxstate.GeometryShader:    {types.GeometryShader, "a geometry shader"},
	fxstate.HullShader:        {types.HullShader, "a hull shader"},
	fxstate.DomainShader:      {types.DomainShader, "a domain shader"},
	fxstate.ComputeShader:     {types.ComputeShader, "a compute shader"},
}

func takesObject(kind fxstate.Kind, e typed.Expr) bool {
	_, isAssembly := e.(*typed.Asm) // only the assembler learns its stage
	switch object := e.Type().Object; {
	case isAssembly:
		return kind.IsShader()
	case kind == fxstate.Texture && types.Buffer <= object && object <= types.TextureCubeArray:
		return true
	case kind == fxstate.Sampler:
		return object.IsSampler()
	}
	return e.Type().Object == objectKinds[kind].object
}

// objectState checks the value of a state that takes an object.
func (c *checker) objectState(state *State, s *typed.State) {
	constant, isConstant := s.Value.(*typed.Constant)
	switch {
	case len(s.Words) == 1 && strings.EqualFold(s.Words[0].Name, "NULL"):
	case isConstant && !constant.Value.Bool(): // 0 is NULL too
	case s.Value == nil:
		c.log.Errorf(s.Words[0].Pos, diag.Undeclared, "'%s' is not declared", s.Words[0].Name)
	default:
		c.object(state, s.Value)
	}
}

func (c *checker) object(state *State, e typed.Expr) {
	kind := state.Op.Kind()
	if !takesObject(kind, e) {
		c.log.Errorf(e.Pos(), diag.InvalidState,
			"'%v' takes %s, not %s", state.Op, objectKinds[kind].phrase, spelled(e.Type()))
		return
	}
	if isShaderLiteral(e) {
		c.inlineShader(state, e)
		return
	}
	if reference, ok := c.reference(e); ok {
		c.checkReference(state, reference)
		return
	}
	if ref, ok := e.(*typed.Ref); ok && ref.Var.Storage == typed.Static {
		value := elementsOf(ref.Var)[0]
		if inner, isRef := value.(*typed.Ref); value != nil && (!isRef || inner.Var.Storage != typed.Static) {
			c.object(state, value)
			return
		}
	}
	c.log.Errorf(e.Pos(), diag.InvalidState,
		"'%v' takes the name of a parameter or an element of one, or for a shader also its code", state.Op)
}

func (c *checker) inlineShader(state *State, e typed.Expr) {
	if !c.holdsModelOf(e) {
		c.refuseModel(e)
		return
	}
	c.checkBound(e, e.Pos())
	state.Form, state.Shader = FromShader, c.shader(e, objectKinds[state.Op.Kind()].object)
}

// reference reports whether e is a parameter or an element of one.
func (c *checker) reference(e typed.Expr) (Reference, bool) {
	r := Reference{Element: NoElement}
	if element, ok := e.(*typed.Index); ok {
		e, r.Index = element.X, element.Index
	}
	ref, ok := e.(*typed.Ref)
	if !ok || !c.isParameter(ref.Var) {
		return r, false
	}
	r.Var = ref.Var
	if r.Index == nil {
		return r, true
	}
	if leaves, isConstant := lower.Evaluate(r.Index); isConstant {
		n := leaves[0].Int()
		if n < 0 || n >= int64(r.Var.Type.Len()) {
			c.log.Errorf(r.Index.Pos(), diag.IndexOutOfRange, "'%s' has no element %d", r.Var.Name, n)
			n = 0
		}
		r.Element, r.Index = int(n), nil
	}
	return r, true
}

// checkReference makes a state take a parameter, if the loader could follow the reference.
func (c *checker) checkReference(state *State, r Reference) {
	state.Form, state.Reference = FromParameter, r
	kind := state.Op.Kind()
	switch {
	case kind.IsShader():
		for i, e := range elementsOf(r.Var) {
			if !isShaderLiteral(e) || r.Element != NoElement && r.Element != i {
				continue
			}
			if !c.holdsModelOf(e) {
				c.refuseModel(e)
			}
			c.checkBound(e, state.Pos)
		}
	case c.isDirect3D9() && (r.Index != nil || r.Element != NoElement):
		c.log.Errorf(state.Pos, diag.InvalidState, "in fx_2_0, '%v' takes a whole parameter, not an element", state.Op)
	case kind == fxstate.Texture && r.Index != nil:
		c.log.Errorf(r.Index.Pos(), diag.InvalidState, "the texture of a sampler needs a constant index")
	}
}
