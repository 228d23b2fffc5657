package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// concrete gives a literal the type that it has when nothing else decides.
func concrete(s types.Scalar) types.Scalar {
	switch s {
	case types.LiteralInt:
		return types.Int
	case types.LiteralFloat:
		return types.Float
	}
	return s
}

// convert is the implicit conversion of x, with its errors and warnings.
func (c *checker) convert(x typed.Expr, to types.Type) typed.Expr {
	from := x.Type()
	switch {
	case from == to && from.Kind != types.Void:
		return x
	case from.Kind == types.Invalid || to.Kind == types.Invalid:
		return invalid(x.Pos())
	}
	price := c.conversionCost(from, to)
	switch {
	case price >= impossible:
		var notes []diag.Note
		if c.castExists(from, to) {
			notes = []diag.Note{{Text: "a cast would allow it"}}
		}
		return c.report(x.Pos(), diag.CannotConvert, notes, "cannot convert '%s' to '%s'", from, to)
	case price >= truncationCost:
		c.log.Warnf(x.Pos(), diag.Truncation, "'%s' is cut down to '%s'", from, to)
	}
	if losesPrecision(from.Scalar, to.Scalar) && c.rules.WarnsOfSignAndPrecision && !c.isConstantExpr(x) {
		c.log.Warnf(x.Pos(), diag.Narrowing, "'%s' loses precision as '%s'", from, to)
	}
	return c.cast(x, to)
}

func losesPrecision(from, to types.Scalar) bool {
	isCounted := from > types.Bool && !from.IsLiteral() && (to.IsMinPrecision() || to.IsFloat())
	return isCounted && precision(to) < precision(from)
}

// explicit is a cast, with its errors.
func (c *checker) explicit(x typed.Expr, to types.Type, pos source.Pos) typed.Expr {
	if from := x.Type(); from.Kind == types.StructKind {
		c.warnOfConversionOperator(c.records[from.Record()], to, pos)
	}
	switch from := x.Type(); {
	case from.Kind == types.Invalid || !c.isStorable(to, pos):
		return invalid(pos)
	case castsAddress(from, to):
		return c.castAddress(x, to)
	case c.castsBitFields(from, to):
		return c.castWithBitFields(x, to)
	case !c.castExists(from, to):
		return c.errorf(pos, diag.CannotConvert, "cannot cast '%s' to '%s'", from, to)
	}
	return c.cast(x, to)
}

// warnOfConversionOperator points out that a cast takes the struct's first values, as in DXC, and calls nothing.
func (c *checker) warnOfConversionOperator(r *record, to types.Type, pos source.Pos) {
	for _, f := range r.conversions {
		if types.Identical(f.Result.Type, to) {
			c.log.Warnf(pos, diag.IgnoredConversion, "a cast does not use '%s'; call it as a method", f.Name)
		}
	}
}

// castsBitFields reports whether a cast must count bit-fields, and has enough values if it does.
func (c *checker) castsBitFields(from, to types.Type) bool {
	if !c.hasBitFields(from) && !c.hasBitFields(to) || from.HasObjects() || to.HasObjects() {
		return false
	}
	isPlain := types.Identical(from, to) || derivesFrom(from, to) || to.Kind == types.ScalarKind
	return !isPlain && c.valuesIn(from) > 1 && c.valuesIn(from) >= c.valuesIn(to)
}

func (c *checker) castExists(from, to types.Type) bool {
	switch {
	case from.IsNumeric() && to.IsNumeric():
		return c.shapeCost(from, to) < impossible
	case c.conversionCost(from, to) < impossible:
		return true
	case holdsContent(from) && to.Kind != types.ObjectKind:
		return c.castExists(from.Elem(), to)
	case from.Kind == types.Void || to.Kind == types.Void:
		return false
	case from.IsNumeric() && from.Leaves() == 1:
		return !to.HasObjects()
	case from.Leaves() < to.Leaves():
		return false
	case from.Leaves() > to.Leaves() && !c.rules.TruncatesMatrixCasts && (isTable(from) || isTable(to)):
		return false
	}
	return !from.HasObjects() && !to.HasObjects() || c.leavesFit(from, to, c.leafConverts)
}

func (c *checker) leafConverts(from, to types.Type) bool {
	if from.Kind == types.ObjectKind && to.Kind == types.ObjectKind {
		return c.objectConverts(from, to)
	}
	return from.IsNumeric() && to.IsNumeric()
}

// leavesFit reports whether each leaf of to suits the one of from in the same place.
func (c *checker) leavesFit(from, to types.Type, suits func(from, to types.Type) bool) bool {
	have := appendLeaves(nil, from)
	for i, want := range appendLeaves(nil, to) {
		if !suits(have[i], want) {
			return false
		}
	}
	return true
}

func appendLeaves(list []types.Type, t types.Type) []types.Type {
	switch t.Kind {
	case types.ArrayKind:
		for range t.Len() {
			list = appendLeaves(list, t.Elem())
		}
	case types.StructKind:
		for i := range t.Fields() {
			list = appendLeaves(list, t.Fields()[i].Type)
		}
	case types.ObjectKind:
		list = append(list, t)
	default:
		for range t.Leaves() {
			list = append(list, types.Of(t.Scalar))
		}
	}
	return list
}

// cast builds a conversion that is known to exist.
func (c *checker) cast(x typed.Expr, to types.Type) typed.Expr {
	from := x.Type()
	if from == to || from.Kind == types.Invalid || types.Identical(from, to) || isUnbounded(to) || isUnbounded(from) {
		return x
	}
	switch x := x.(type) {
	case *typed.Constant:
		if !to.IsNumeric() {
			break
		}
		k := c.constant(x.Value.Convert(to.Scalar), x.At)
		if to.Kind == types.ScalarKind {
			k.T = to
			return k
		}
		return arena.New(c.arena, typed.Convert{Node: node(to, x.At), X: k})
	case *typed.Convert:
		if k, ok := x.X.(*typed.Constant); ok && from.Scalar.IsLiteral() {
			return c.cast(k, to)
		}
	case *typed.Conditional:
		// The arms of "c ? 1 : 0" take the wanted type themselves, which keeps their width and saves a conversion.
		if from.Scalar.IsLiteral() && to.IsNumeric() && from.Scalar != to.Scalar {
			t := from.WithScalar(to.Scalar)
			retyped := *x
			retyped.T = t
			retyped.Then, retyped.Else = c.cast(x.Then, t), c.cast(x.Else, t)
			return c.cast(&retyped, to)
		}
	case *typed.Heap:
		return &typed.Heap{Node: node(to, x.At), Index: x.Index}
	}
	switch {
	case holdsContent(from) && to.Kind != types.ObjectKind:
		return c.cast(content(x), to)
	case from.Implements(to):
		return c.upcast(x, to)
	case derivesFrom(from, to):
		return &typed.Base{Node: node(to, x.Pos()), X: x}
	}
	return arena.New(c.arena, typed.Convert{Node: node(to, x.Pos()), X: x})
}
