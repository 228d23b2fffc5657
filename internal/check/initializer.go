package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// initializer checks the initial value of name. For an array without a size, the result's type has one.
func (c *checker) initializer(e syntax.Expr, t types.Type, name string) typed.Expr {
	list, isList := e.(*syntax.InitList)
	if !isList {
		x := c.initialValue(e, t.Innermost())
		if isUnbounded(t) && !isInvalid(x) && (x.Type().Kind != types.ArrayKind || isUnbounded(x.Type())) {
			return c.errorf(x.Pos(), diag.ImplicitArrayMismatch,
				"the size of '%s' cannot be taken from a value of type '%s'", name, x.Type())
		}
		return c.convert(x, t)
	}
	start := len(c.exprs)
	c.flatten(list, t.Innermost())
	parts := arena.Pop(c.arena, &c.exprs, start)
	have, ok := c.countLeaves(parts)
	if !ok || t.Kind == types.Invalid {
		return invalid(list.Start)
	}
	if isUnbounded(t) {
		each := c.valuesIn(t.Elem())
		if each == 0 || have == 0 || have%each != 0 {
			return c.errorf(list.Start, diag.ImplicitArrayMismatch,
				"%d values do not fill whole elements of '%s', which take %d each", have, name, each)
		}
		t = c.sizedArray(t.Elem(), int64(have/each), list.Start)
		if t.Kind == types.Invalid {
			return invalid(list.Start)
		}
	}
	if want := c.valuesIn(t); have != want && have != want+c.paddingIn(t) {
		return c.errorf(list.Start, diag.CannotConvert,
			"'%s' of type '%s' takes %d values, not %d", name, t, want, have)
	}
	hasBitFields := func(part typed.Expr) bool { return c.hasBitFields(part.Type()) }
	if c.hasAnyBitFields && (c.hasBitFields(t) || slices.ContainsFunc(parts, hasBitFields) || have > t.Leaves()) {
		return c.composeWithBitFields(parts, t, list.Start)
	}
	return c.compose(parts, t, list.Start)
}

// flatten pushes the values of a list onto c.exprs; inner braces mean nothing.
func (c *checker) flatten(list *syntax.InitList, innermost types.Type) {
	for _, e := range list.Elems {
		if inner, ok := e.(*syntax.InitList); ok {
			c.flatten(inner, innermost)
			continue
		}
		x := c.initialValue(e, innermost)
		if !holdsContent(innermost) {
			x = content(x)
		}
		if x.Type().Implements(innermost) {
			x = c.upcast(x, innermost)
		}
		c.exprs = append(c.exprs, x)
	}
}

// initialValue checks one value for a variable whose elements have the given type.
func (c *checker) initialValue(e syntax.Expr, innermost types.Type) typed.Expr {
	if c.isObjectLiteral(e, innermost) {
		return c.effectValue(e, innermost)
	}
	return c.expr(e)
}

func (c *checker) countLeaves(parts []typed.Expr) (count int, ok bool) {
	for _, part := range parts {
		t := part.Type()
		if t.Kind == types.Void {
			c.errorf(part.Pos(), diag.CannotConvert, "this has no value")
		}
		if t.Kind == types.Invalid || t.Kind == types.Void {
			return 0, false
		}
		count += c.valuesIn(t)
	}
	return count, true
}

// compose joins parts that have as many leaves as t.
func (c *checker) compose(parts []typed.Expr, t types.Type, pos source.Pos) typed.Expr {
	hasObjects := t.HasObjects()
	for _, part := range parts {
		hasObjects = hasObjects || !part.Type().IsNumeric() && part.Type().HasObjects()
	}
	if hasObjects {
		want := appendLeaves(nil, t)
		for i, part := range parts {
			if _, isHeap := part.(*typed.Heap); isHeap && c.leafConverts(part.Type(), want[0]) {
				parts[i] = c.cast(part, want[0])
			}
			for _, have := range appendLeaves(nil, part.Type()) {
				if !c.leafConverts(have, want[0]) {
					return c.errorf(part.Pos(), diag.CannotConvert, "cannot convert '%s' to '%s'", have, want[0])
				}
				want = want[1:]
			}
		}
	}
	if len(parts) == 1 && !isAggregate(t) && parts[0].Type().Kind == t.Kind && t.Kind != types.MatrixKind {
		return c.cast(parts[0], t)
	}
	if inner := t.Innermost(); inner.IsNumeric() {
		for i, part := range parts {
			if part.Type().Scalar.IsLiteral() {
				parts[i] = c.cast(part, part.Type().WithScalar(inner.Scalar))
			}
		}
	}
	return arena.New(c.arena, typed.Compose{Node: node(t, pos), Parts: parts})
}

// construct checks a call such as float3(v.xy, 1).
func (c *checker) construct(t types.Type, args []typed.Expr, pos source.Pos) typed.Expr {
	have, ok := c.countLeaves(args)
	switch {
	case !ok || t.Kind == types.Invalid:
		return invalid(pos)
	case t.Object == types.RayQuery && len(args) == 0:
		return c.temporary(t, pos)
	case c.rules.FunctionalCasts && len(args) == 1 && (!t.IsNumeric() || t.Kind == types.ScalarKind):
		return c.explicit(args[0], t, pos)
	case !t.IsNumeric():
		return c.errorf(pos, diag.InvalidElement,
			"only scalars, vectors and matrices have constructors; initialise '%s' with braces", t)
	case have != t.Leaves():
		return c.errorf(pos, diag.ConstructorCount, "'%s' is made of %d components, not %d", t, t.Leaves(), have)
	}
	if slices.ContainsFunc(args, func(arg typed.Expr) bool { return c.hasBitFields(arg.Type()) }) {
		return c.composeWithBitFields(args, t, pos)
	}
	return c.compose(args, t, pos)
}
