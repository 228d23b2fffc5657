package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// unevaluated checks an expression for its type alone. It instantiates no body and makes no variable.
func (c *checker) unevaluated(e syntax.Expr) typed.Expr {
	was := c.isUnevaluated
	c.isUnevaluated = true
	x := c.expr(e)
	c.isUnevaluated = was
	return x
}

func (c *checker) sizeof(e *syntax.Sizeof) typed.Expr {
	t, isType := c.asType(e.X)
	if name := plainPath(e.X); !isType && name != nil {
		t.Type = c.unevaluated(name).Type()
	} else if !isType {
		t.Type = c.unevaluated(e.X).Type()
	}
	switch {
	case !c.isStorable(t.Type, e.Start):
		return invalid(e.Start)
	case t.HasObjects() || isUnbounded(t.Type):
		return c.errorf(e.Start, diag.NumericExpected, "'%s' has no size", t)
	}
	return c.constant(types.IntConstant(types.Uint, int64(c.sizeOf(t.Type))), e.Start)
}

// decltype follows C++: a name or a member gives the type that it was declared with, any other
// expression that names a place gives a reference, and a value gives its plain type.
func (c *checker) decltype(e syntax.Expr) qualifiedType {
	x := c.unevaluated(e)
	t := qualifiedType{Type: x.Type()}
	_, isSwizzle := x.(*typed.Swizzle)
	switch e := e.(type) {
	case *syntax.Path:
		if !isInvalid(x) && c.resolve(e).isConstVariable() {
			t.qualifiers = constant
		}
		return t
	case *syntax.Member:
		if !isSwizzle {
			return t
		}
	}
	if namesPlace(x) {
		t.qualifiers = reference
		if _, obstacle := c.destination(x); obstacle != "" {
			t.qualifiers |= constant
		}
	}
	return t
}

// isConstVariable counts the uniforms, which are const to DXC.
func (sym *symbol) isConstVariable() bool {
	if sym.kind == variableTemplateSymbol {
		return sym.template.decl.(*syntax.VarDecl).Type.Modifiers.Has(types.Const)
	}
	v := sym.variable
	return v != nil && (v.Modifiers.Has(types.Const) || v.Storage == typed.Uniform && !v.Type.HasObjects())
}

// namesPlace reports whether x is an lvalue to DXC, which does not count a plain assignment.
func namesPlace(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Ref:
		return true
	case *typed.Update:
		return !x.YieldsOld
	case *typed.Convert:
		return false
	case *typed.Index:
		return x.X.Type().Kind == types.ObjectKind || namesPlace(x.X)
	}
	whole := typed.WholeOf(x)
	return whole != nil && namesPlace(whole)
}
