package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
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
			return c.errorf(x.Pos(), diag.ImplicitArrayMismatch, "the size of '%s' cannot be taken from a value of type '%s'", name, x.Type())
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
			return c.errorf(list.Start, diag.ImplicitArrayMismatch, "%d values do not fill whole elements of '%s', which take %d each", have, name, each)
		}
		t = c.sizedArray(t.Elem(), int64(have/each), list.Start)
		if t.Kind == types.Invalid {
			return invalid(list.Start)
		}
	}
	if want := c.valuesIn(t); have != want {
		return c.errorf(list.Start, diag.CannotConvert, "'%s' of type '%s' takes %d values, not %d", name, t, want, have)
	}
	if c.hasBitFields(t) {
		return c.packBitFields(parts, t, list.Start)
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
		count += t.Leaves()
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
	return &typed.Compose{Node: node(t, pos), Parts: parts}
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
		return c.errorf(pos, diag.InvalidElement, "only scalars, vectors and matrices have constructors; initialise '%s' with braces", t)
	case have != t.Leaves():
		return c.errorf(pos, diag.ConstructorCount, "'%s' is made of %d components, not %d", t, t.Leaves(), have)
	}
	return c.compose(args, t, pos)
}

func (c *checker) hasBitFields(t types.Type) bool {
	t = t.Innermost()
	if t.Kind != types.StructKind || !c.rules.BitFields {
		return false
	}
	for i := range t.Fields() {
		if c.hasBitFields(t.Fields()[i].Type) {
			return true
		}
	}
	return len(c.records[t.Record()].bitFields) > 0
}

// valuesIn counts the values that a list needs for t: its leaves, but one for each bit-field.
func (c *checker) valuesIn(t types.Type) int {
	if !c.hasBitFields(t) {
		return t.Leaves()
	}
	return len(c.appendSlots(nil, t))
}

// A slot receives one value of a list: a whole leaf, or a bit-field in it.
type slot struct {
	leaf       types.Type
	bits       *symbol
	sharesLeaf bool // with the slot before
}

func (c *checker) appendSlots(list []slot, t types.Type) []slot {
	switch t.Kind {
	case types.ArrayKind:
		for range t.Len() {
			list = c.appendSlots(list, t.Elem())
		}
	case types.StructKind:
		bits := c.records[t.Record()].bitFields
		for i, f := range t.Fields() {
			first := len(list)
			for ; len(bits) > 0 && int(bits[0].index) == i; bits = bits[1:] {
				list = append(list, slot{f.Type, bits[0], len(list) > first})
			}
			if len(list) == first {
				list = c.appendSlots(list, f.Type)
			}
		}
	default:
		for _, leaf := range appendLeaves(nil, t) {
			list = append(list, slot{leaf: leaf})
		}
	}
	return list
}

// packBitFields composes t, joining the values of the bit-fields that share a leaf.
func (c *checker) packBitFields(parts []typed.Expr, t types.Type, pos source.Pos) typed.Expr {
	slots := c.appendSlots(nil, t)
	var packed []typed.Expr
	for _, part := range parts {
		own := slots[:part.Type().Leaves()]
		slots = slots[len(own):]
		for _, s := range own {
			if s.bits != nil && (len(own) > 1 || !part.Type().IsNumeric()) {
				return c.errorf(part.Pos(), diag.InvalidBitField, "each bit-field needs a scalar of its own, and this is '%s'", part.Type())
			}
		}
		if len(own) != 1 || own[0].bits == nil {
			packed = append(packed, part)
			continue
		}
		s := own[0]
		number := func(n int64) typed.Expr { return c.constant(types.IntConstant(s.leaf.Scalar, n), pos) }
		part = c.binary(scan.Amp, c.cast(c.cast(part, s.bits.typ), s.leaf), number(1<<s.bits.width-1), pos)
		part = c.binary(scan.Shl, part, number(int64(s.bits.offset)), pos)
		if last := len(packed) - 1; s.sharesLeaf {
			packed[last] = c.binary(scan.Pipe, packed[last], part, pos)
		} else {
			packed = append(packed, part)
		}
	}
	return c.compose(packed, t, pos)
}
