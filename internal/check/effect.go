package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// checksEffects reports whether techniques, states and annotations matter to this compilation.
func (c *checker) checksEffects() bool {
	stage := c.options.Profile.Stage
	return stage == target.Effect || stage == target.NoStage
}

// isForDirect3D9 reports whether the compilation is of an fx_2_0 effect.
func (c *checker) isForDirect3D9() bool { return c.options.Profile.IsD3D9() }

// keepsTechnique reports whether the effect has a technique. Each profile passes over those of the others, as in FXC.
func (c *checker) keepsTechnique(d *syntax.TechniqueDecl, inGroup bool) bool {
	switch profile := c.options.Profile; {
	case profile.Stage != target.Effect:
		return c.checksEffects()
	case c.isForDirect3D9(), profile.Variant == target.MonoGame:
		return d.Version == 9
	case profile.Major == 4:
		return d.Version == 10 && !inGroup
	}
	return d.Version >= 10
}

func (c *checker) technique(d *syntax.TechniqueDecl, group *typed.Group) {
	if !c.keepsTechnique(d, group != nil) {
		return
	}
	t := &typed.Technique{Name: c.text(d.Name.Name), Pos: d.Start, Version: d.Version, Group: group}
	t.Annotations = c.annotations(d.Annotations)
	for _, p := range d.Passes {
		pass := typed.Pass{Name: c.text(p.Name.Name), Pos: p.Start, Annotations: c.annotations(p.Annotations)}
		pass.States = c.states(p.States)
		t.Passes = append(t.Passes, pass)
	}
	c.program.Techniques = append(c.program.Techniques, t)
}

func (c *checker) group(d *syntax.GroupDecl) {
	group := &typed.Group{Name: c.text(d.Name.Name), Pos: d.Start, Annotations: c.annotations(d.Annotations)}
	for _, t := range d.Techniques {
		c.technique(t, group)
	}
}

// describeForEffect adds what only an effect keeps of a buffer.
func (c *checker) describeForEffect(b *typed.Buffer, d *syntax.BufferDecl) {
	b.IsSingle = d.IsSingle
	if d.IsShared {
		b.Modifiers |= types.Shared
	}
	if d.Suffixes != nil {
		b.Annotations = c.annotations(d.Annotations)
	}
}

// isObjectLiteral reports whether e, as the initial value of an object of type want, belongs to the effect language.
func (c *checker) isObjectLiteral(e syntax.Expr, want types.Type) bool {
	switch e := e.(type) {
	case *syntax.Compile, *syntax.StateBlock, *syntax.Asm:
		return true
	case *syntax.Path:
		isNull := c.text(e.Name) == "NULL" || c.options.Dialect == target.D3DX9 && strings.EqualFold(c.text(e.Name), "NULL")
		return want.Kind == types.ObjectKind && isNull && c.lookup(e.Name) == nil
	case *syntax.Call:
		return types.VertexShader <= want.Object && want.Object <= types.ComputeShader
	}
	return false
}

// objectLiteral checks a state block, a shader or NULL. The wanted type is Invalid outside an initialiser.
// What the compilation has no use for becomes NULL.
func (c *checker) objectLiteral(e syntax.Expr, want types.Type) typed.Expr {
	pos := e.Span().Start
	if c.function != nil {
		return c.errorf(pos, diag.ObjectLiteralInFunction, "states and shaders cannot be defined inside a function")
	}
	block, isBlock := e.(*syntax.StateBlock)
	switch {
	case want.Kind == types.ObjectKind:
	case !isBlock:
		want = types.ObjectType(types.PixelShader)
	case strings.EqualFold(c.text(block.Keyword.Name), "stateblock_state"):
		want = types.ObjectType(types.StateBlock)
	default:
		want = types.ObjectType(types.Sampler)
	}
	if !c.checksEffects() {
		return &typed.Null{Node: node(want, pos)}
	}
	switch e := e.(type) {
	case *syntax.StateBlock:
		if c.holdsStates(want.Object) {
			return &typed.StateBlock{Node: node(want, pos), States: c.states(e.States)}
		}
	case *syntax.Compile:
		if c.hasShaders(want.Object) {
			return c.compile(e)
		}
	case *syntax.Asm:
		return &typed.Asm{Node: node(want, pos), IsFragment: e.IsFragment, Decl: e.Decl, Code: e.Code, Names: c.names}
	case *syntax.Call:
		if c.hasShaders(want.Object) {
			return c.shaderCall(e)
		}
	}
	return &typed.Null{Node: node(want, pos)}
}

// holdsStates reports whether the effect keeps the states of an object.
func (c *checker) holdsStates(o types.Object) bool {
	switch o {
	case types.SamplerComparison, types.BlendState, types.DepthStencilState, types.RasterizerState:
		return !c.isForDirect3D9()
	}
	return o.IsSampler() || o == types.StateBlock
}

// hasShaders reports whether the effect keeps the code of an object. Direct3D 9 has only two stages.
func (c *checker) hasShaders(o types.Object) bool {
	return !c.isForDirect3D9() || o < types.GeometryShader || o > types.ComputeShader
}
