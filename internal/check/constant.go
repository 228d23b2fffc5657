package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// integer evaluates an expression that must be one constant; what names it in the error.
func (c *checker) integer(e syntax.Expr, code diag.Code, what string) (int64, bool) {
	if name := plainPath(e); name != nil {
		e = name // the parser may have taken a dependent name for a type
	}
	value, ok := c.constantValue(c.expr(e), e.Span().Start, code, what)
	if ok && value.Scalar.IsFloat() && !c.rules.ConvertsConstants {
		c.errorf(e.Span().Start, code, "%s must be an integer", what)
		return 0, false
	}
	return value.Int(), ok
}

func (c *checker) constantValue(x typed.Expr, pos source.Pos, code diag.Code, what string) (types.Constant, bool) {
	value, ok := c.scalarValue(x)
	if !ok && !isInvalid(x) {
		var notes []diag.Note
		if ref, isRef := x.(*typed.Ref); isRef && ref.Var.Storage == typed.Uniform {
			notes = []diag.Note{{Pos: ref.Var.Pos, Text: "a global is a uniform unless it is declared 'static const'"}}
		}
		c.report(pos, code, notes, "%s must be a constant scalar", what)
	}
	return value, ok
}

// scalarValue returns the value of x if it is a constant of one component.
func (c *checker) scalarValue(x typed.Expr) (types.Constant, bool) {
	if t := x.Type(); !t.IsNumeric() || t.Leaves() != 1 {
		return types.Constant{}, false
	}
	if k, ok := x.(*typed.Constant); ok {
		return k.Value, true
	}
	if c.evaluate != nil && c.isConstantExpr(x) {
		if leaves, ok := c.evaluate(x); ok {
			return leaves[0], true
		}
	}
	return types.Constant{}, false
}

// isConstantExpr reports whether x is made only of literals, constant variables, operators and intrinsics.
func (c *checker) isConstantExpr(x typed.Expr) bool {
	return !anyPart(x, func(part typed.Expr) bool {
		switch part := part.(type) {
		case *typed.Ref:
			return !c.isConstant[part.Var.ID]
		case *typed.Builtin:
			return len(part.Args) == 0 || mayChangeState(part)
		case *typed.Heap:
			return true
		}
		return isInvalid(part) || mayChangeState(part)
	})
}

func hasEffect(x typed.Expr) bool { return anyPart(x, mayChangeState) }

// mayChangeState judges one node, without its operands.
func mayChangeState(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Builtin:
		return x.ID.IsMethod() || len(x.Outs) > 0 || x.T.Kind == types.Void
	case *typed.Call, *typed.Assign, *typed.Update:
		return true
	}
	return false
}

// readsLocal reports whether x needs a value that exists only while its function runs.
func (c *checker) readsLocal(x typed.Expr) bool {
	return anyPart(x, func(part typed.Expr) bool {
		ref, ok := part.(*typed.Ref)
		return ok && (ref.Var.Storage == typed.Local || ref.Var.Storage == typed.Parameter) && !c.isConstant[ref.Var.ID]
	})
}

// anyPart reports whether match holds for x or any expression inside it.
func anyPart(x typed.Expr, match func(typed.Expr) bool) bool {
	if match(x) {
		return true
	}
	anyOf := func(parts ...typed.Expr) bool {
		return slices.ContainsFunc(parts, func(part typed.Expr) bool { return anyPart(part, match) })
	}
	switch x := x.(type) {
	case *typed.Index:
		return anyOf(x.X, x.Index)
	case *typed.Heap:
		return anyOf(x.Index)
	case *typed.Compose:
		return anyOf(x.Parts...)
	case *typed.Unary:
		return anyOf(x.X)
	case *typed.Binary:
		return anyOf(x.Y, x.X)
	case *typed.Conditional:
		return anyOf(x.Cond, x.Then, x.Else)
	case *typed.Assign:
		return anyOf(x.Target, x.Value)
	case *typed.Update:
		return anyOf(x.Target, x.Value)
	case *typed.Sequence:
		return anyOf(x.First, x.Then)
	case *typed.Call:
		return anyOf(x.Args...)
	case *typed.Builtin:
		return anyOf(x.Args...)
	}
	whole := typed.WholeOf(x)
	return whole != nil && anyOf(whole)
}

func (c *checker) assertion(d *syntax.AssertDecl) {
	if holds, ok := c.integer(d.Cond, diag.NotConstant, "an assertion"); !ok || holds != 0 {
		return
	}
	message := ""
	if text, ok := d.Message.(*syntax.StringLiteral); ok {
		message = ": " + text.Text
	}
	c.errorf(d.Start, diag.AssertionFailed, "the assertion is false%s", message)
}
