package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

func isUnbounded(t types.Type) bool { return t.Kind == types.ArrayKind && t.Len() == types.Unbounded }

func (c *checker) qualifiedArray(element qualifiedType, dims []syntax.Expr, pos source.Pos) qualifiedType {
	if element.qualifiers&reference != 0 && len(dims) > 0 {
		c.errorf(pos, diag.InvalidElement, "there are no arrays of the reference '%s'", element)
		return qualifiedType{}
	}
	return qualifiedType{c.arrayOf(element.Type, dims, pos), element.qualifiers}
}

// arrayOf applies dimensions to t. Only the outermost may be left empty.
func (c *checker) arrayOf(t types.Type, dims []syntax.Expr, pos source.Pos) types.Type {
	for i := len(dims) - 1; i >= 0 && t.Kind != types.Invalid; i-- {
		switch {
		case t.Kind == types.Void:
			c.errorf(pos, diag.VoidVariable, "there are no arrays of void")
			return types.Type{}
		case isUnbounded(t):
			c.errorf(pos, diag.ImplicitInnerDimension, "only the first size of an array can be left out")
			return types.Type{}
		case dims[i] == nil:
			t = types.Array(t, types.Unbounded)
			continue
		}
		n, ok := c.integer(dims[i], diag.DimensionNotConstant, "the size of an array")
		if !ok {
			return types.Type{}
		}
		t = c.sizedArray(t, n, dims[i].Span().Start)
	}
	return t
}

func (c *checker) sizedArray(elem types.Type, n int64, pos source.Pos) types.Type {
	if inner := elem.Innermost(); inner.Kind == types.StructKind {
		c.completed(inner, pos)
	}
	limit := int64(maxLeaves)
	if c.rules.LimitsArrayElements {
		limit = maxLegacyElements
		for t := elem; t.Kind == types.ArrayKind; t = t.Elem() {
			limit /= int64(t.Len())
		}
	}
	switch {
	case n < 1 || n > limit:
		c.errorf(pos, diag.DimensionRange, "the size of this array must be from 1 to %d, not %d", limit, n)
	case n*int64(c.weight(elem)) > maxLeaves:
		c.errorf(pos, diag.LimitReached, "this array passes the limit of %d components in one type", maxLeaves)
	default:
		c.nest(elem, pos)
		return types.Array(elem, int(n))
	}
	return types.Type{}
}

// nest returns the depth of a type that directly holds t.
func (c *checker) nest(t types.Type, pos source.Pos) int {
	depth := 1
	for ; t.Kind == types.ArrayKind; t = t.Elem() {
		depth++
	}
	if t.Kind == types.StructKind {
		depth += c.records[t.Record()].depth
	}
	if depth > maxTypeDepth {
		c.fatalf(pos, diag.LimitReached, "types nest deeper than the limit of %d", maxTypeDepth)
	}
	return depth
}

// weight is like Leaves, but counts an empty struct as one, so that it bounds every walk of t.
func (c *checker) weight(t types.Type) int {
	switch t.Kind {
	case types.ArrayKind:
		return max(t.Len(), 1) * c.weight(t.Elem())
	case types.StructKind:
		return max(c.records[t.Record()].weight, 1)
	}
	return t.Leaves()
}
