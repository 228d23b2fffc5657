package check

import (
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

func (c *checker) technique(*syntax.TechniqueDecl) {}

func (c *checker) group(d *syntax.GroupDecl) {
	for _, t := range d.Techniques {
		c.technique(t)
	}
}

// isObjectLiteral reports whether e, as the initial value of an object of type want, belongs to the effect language.
func (c *checker) isObjectLiteral(e syntax.Expr, want types.Type) bool {
	switch e := e.(type) {
	case *syntax.Compile, *syntax.StateBlock, *syntax.Asm:
		return true
	case *syntax.Path:
		return want.Kind == types.ObjectKind && c.text(e.Name) == "NULL"
	case *syntax.Call:
		return types.VertexShader <= want.Object && want.Object <= types.ComputeShader
	}
	return false
}

// objectLiteral checks a state block, a shader or NULL. The wanted type is Invalid outside an initialiser.
func (c *checker) objectLiteral(e syntax.Expr, want types.Type) typed.Expr {
	pos := e.Span().Start
	if c.function != nil {
		return c.errorf(pos, diag.ObjectLiteralInFunction, "states and shaders cannot be defined inside a function")
	}
	if want.Kind != types.ObjectKind {
		want = types.ObjectType(types.PixelShader)
		if _, ok := e.(*syntax.StateBlock); ok {
			want = types.ObjectType(types.Sampler)
		}
	}
	return &typed.Null{Node: node(want, pos)}
}
