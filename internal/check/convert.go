package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A cost ranks an implicit conversion, in the order measured on FXC. That of a call is the
// sum over its arguments, and each kind outweighs any likely number of those before it.
type cost int64

const (
	splatCost cost = 1 << (7 * iota)
	promotionCost
	toSignedCost
	toUnsignedCost
	lossCost
	familyCost
	truncationCost
	impossible
)

// conversionCost ranks the implicit conversion between two valid types.
func (c *checker) conversionCost(from, to types.Type) cost {
	if from.IsNumeric() && to.IsNumeric() {
		if !types.Identical(from, to) && (to.Enum() != nil || from.Enum() != nil && from.Enum().Scoped) {
			return impossible
		}
		return c.shapeCost(from, to) + c.scalarCost(from, to)
	}
	switch {
	case types.Identical(from, to):
		if from.Kind == types.Void {
			return impossible
		}
		return 0
	case holdsContent(from) && to.Kind != types.ObjectKind:
		return c.conversionCost(from.Elem(), to)
	case from.Kind == types.ObjectKind && to.Kind == types.ObjectKind:
		if c.objectConverts(from, to) {
			return promotionCost
		}
	case derivesFrom(from, to), from.Kind == types.StructKind && to.Kind == types.StructKind && c.records[to.Record()].isInterface:
		return familyCost
	case isUnbounded(to) && from.Kind == types.ArrayKind && types.Identical(from.Elem(), to.Elem()):
		return promotionCost
	case isAggregate(from) && isAggregate(to) && !c.keepsApart(from, to) && from.Leaves() == to.Leaves() && c.leavesFit(from, to, types.Identical):
		return familyCost
	}
	return impossible
}

// keepsApart reports whether only a cast leads from one aggregate to another, as between the structs of HLSL 2021.
func (c *checker) keepsApart(from, to types.Type) bool {
	return c.speaks(2021) && from.Innermost().Kind == types.StructKind && to.Innermost().Kind == types.StructKind
}

func isAggregate(t types.Type) bool { return t.Kind == types.ArrayKind || t.Kind == types.StructKind }

func (c *checker) objectConverts(from, to types.Type) bool {
	switch from.Object {
	case types.Sampler:
		return to.Object.IsSampler() && to.Object != types.SamplerComparison
	case types.HeapSampler:
		return to.Object.IsSampler()
	case types.HeapResource:
		return types.Buffer <= to.Object && to.Object <= types.AccelerationStructure
	}
	return from.Object == to.Object && types.Identical(from.Elem(), to.Elem()) && (from.Len() == to.Len() || from.Object.IsMultisampled())
}

// isLine reports whether t is a vector, or a matrix of one row or one column.
func isLine(t types.Type) bool { return t.Rows == 1 || t.Cols == 1 }

func (c *checker) shapeCost(from, to types.Type) cost {
	have, want := int(from.Rows*from.Cols), int(to.Rows*to.Cols)
	switch {
	case from.Kind == to.Kind && from.Rows == to.Rows && from.Cols == to.Cols:
		return 0
	case have == 1 && want > 1:
		return splatCost
	case want == 1 && have > 1:
		return truncationCost
	case from.Kind == types.MatrixKind && to.Kind == types.MatrixKind:
		if from.Rows >= to.Rows && from.Cols >= to.Cols {
			return truncationCost
		}
	case have == want && c.isModern():
		return splatCost
	case have == want:
		return 0
	case have > want && isLine(from) && isLine(to):
		return truncationCost
	}
	return impossible
}

func (c *checker) scalarCost(fromType, toType types.Type) cost {
	switch from, to := fromType.Scalar, toType.Scalar; {
	case from == to:
		if fromType.Enum() != toType.Enum() {
			return splatCost
		}
	case from.IsLiteral():
		return c.literalCost(from, to)
	case !from.IsFloat() && (to == types.Half || to == types.Float16):
		return familyCost + lossCost
	case from == types.Bool || !from.IsFloat() && to.IsFloat():
		return familyCost
	case from.IsFloat() && (to == types.Float || to == types.Double || to == types.Min16Float) && to > from:
		return promotionCost + c.distance(from, to)
	case from == types.Half || from.IsMinPrecision() && to == types.Half:
		return lossCost + promotionCost
	case from.IsFloat() || to == types.Bool:
		return lossCost
	default:
		return integerCost(from, to) + c.distance(from, to)
	}
	return 0
}

func integerCost(from, to types.Scalar) (total cost) {
	switch {
	case precision(to) < precision(from):
		total = lossCost
	case precision(to) > precision(from):
		total = promotionCost
	}
	switch {
	case to.IsUnsigned() && !from.IsUnsigned():
		total += toUnsignedCost
	case from.IsUnsigned() && !to.IsUnsigned() && total < lossCost:
		total += toSignedCost
	}
	return max(total, promotionCost)
}

// distance makes the nearer of two wider types the better in DXC's language, which has many widths.
func (c *checker) distance(from, to types.Scalar) cost {
	if c.isModern() && precision(to) > 2*precision(from) {
		return splatCost
	}
	return 0
}

// literalCost ranks the types that a literal can adapt to. FXC likes the usual ones of its family alike.
func (c *checker) literalCost(from, to types.Scalar) (total cost) {
	switch {
	case to == types.Bool || from.IsFloat() && !to.IsFloat():
		total = lossCost
	case from.IsFloat() != to.IsFloat() || to.IsMinPrecision():
		total = familyCost
	}
	switch {
	case !c.isModern() || to == types.Int || to == types.Float:
		return total
	case to == types.Uint:
		return total + promotionCost
	}
	return total + 2*promotionCost
}

// precision gives the bits that a type promises.
func precision(s types.Scalar) int {
	switch {
	case s == types.Min10Float || s == types.Min12Int:
		return 12
	case s.IsMinPrecision():
		return 16
	}
	return 8 * s.Bytes()
}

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
	if losesPrecision(from.Scalar, to.Scalar) && !c.isModern() && !c.isConstantExpr(x) {
		c.log.Warnf(x.Pos(), diag.Narrowing, "'%s' loses precision as '%s'", from, to)
	}
	return c.cast(x, to)
}

func losesPrecision(from, to types.Scalar) bool {
	return from > types.Bool && !from.IsLiteral() && (to.IsMinPrecision() || to.IsFloat()) && precision(to) < precision(from)
}

// explicit is a cast, with its errors.
func (c *checker) explicit(x typed.Expr, to types.Type, pos source.Pos) typed.Expr {
	switch from := x.Type(); {
	case from.Kind == types.Invalid || !c.isStorable(to, pos):
		return invalid(pos)
	case !c.castExists(from, to):
		return c.errorf(pos, diag.CannotConvert, "cannot cast '%s' to '%s'", from, to)
	}
	return c.cast(x, to)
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
	case from.Leaves() > to.Leaves() && !c.isModern() && (from.Kind == types.MatrixKind && !isLine(from) || to.Kind == types.MatrixKind && !isLine(to)):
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
	if from == to || from.Kind == types.Invalid || types.Identical(from, to) || isUnbounded(to) {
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
		return c.nodes.converts.New(typed.Convert{Node: node(to, x.At), X: k})
	case *typed.Convert:
		if k, ok := x.X.(*typed.Constant); ok && from.Scalar.IsLiteral() {
			return c.cast(k, to)
		}
	case *typed.Conditional:
		// The arms of "c ? 1 : 0" take the wanted type themselves, which keeps their width and saves a conversion.
		if from.Scalar.IsLiteral() && to.IsNumeric() && from.Scalar != to.Scalar {
			t := from.WithScalar(to.Scalar)
			return c.cast(&typed.Conditional{Node: node(t, x.At), ShortCircuit: x.ShortCircuit, Cond: x.Cond, Then: c.cast(x.Then, t), Else: c.cast(x.Else, t)}, to)
		}
	case *typed.Heap:
		return &typed.Heap{Node: node(to, x.At), Index: x.Index}
	}
	switch {
	case holdsContent(from) && to.Kind != types.ObjectKind:
		return c.cast(content(x), to)
	case derivesFrom(from, to):
		return &typed.Base{Node: node(to, x.Pos()), X: x}
	}
	return c.nodes.converts.New(typed.Convert{Node: node(to, x.Pos()), X: x})
}
