package check

import "github.com/hlslc/hlslc/internal/types"

// A cost ranks an implicit conversion, in the order measured on FXC. That of a call is the
// sum over its arguments, and each kind outweighs any likely number of those before it.
type cost int64

const (
	tieCost cost = 1 << (7 * iota) // hlslc's own, which settles what DXC calls ambiguous
	splatCost
	promotionCost
	toSignedCost
	toUnsignedCost
	lossCost
	familyCost
	truncationCost
	impossible

	// reshapeCost is that between float and float1, or float4 and float2x2, where the dialect counts it.
	reshapeCost = 8 * tieCost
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
	case derivesFrom(from, to), from.Implements(to):
		return familyCost
	case (isUnbounded(from) || isUnbounded(to)) && from.Kind == to.Kind && types.Identical(from.Elem(), to.Elem()):
		return promotionCost
	case isAggregate(from) && isAggregate(to) && !c.keepsApart(from, to) && c.haveSameLeafTypes(from, to):
		return familyCost
	}
	return impossible
}

// keepsApart reports whether only a cast leads from one aggregate to another, as between the structs of HLSL 2021.
func (c *checker) keepsApart(from, to types.Type) bool {
	isNamed := func(t types.Type) bool { return t.Record().Name != "" }
	from, to = from.Innermost(), to.Innermost()
	areStructs := from.Kind == types.StructKind && to.Kind == types.StructKind
	return c.rules.NominalStructs && areStructs && (isNamed(from) || isNamed(to))
}

// haveSameLeafTypes reports whether two arrays or structs differ only in how their leaves are grouped.
func (c *checker) haveSameLeafTypes(a, b types.Type) bool {
	return a.Leaves() == b.Leaves() && c.leavesFit(a, b, types.Identical)
}

func isAggregate(t types.Type) bool { return t.Kind == types.ArrayKind || t.Kind == types.StructKind }

func (c *checker) objectConverts(from, to types.Type) bool {
	switch from.Object {
	case types.Interface:
		return types.Identical(from, to)
	case types.Sampler:
		return to.Object.IsSampler() && to.Object != types.SamplerComparison
	case types.HeapSampler:
		return to.Object.IsSampler()
	case types.HeapResource:
		return types.Buffer <= to.Object && to.Object <= types.AccelerationStructure
	}
	haveSameCount := from.Len() == to.Len() || from.Object.IsMultisampled()
	return from.Object == to.Object && types.Identical(from.Elem(), to.Elem()) && haveSameCount
}

// isLine reports whether t is a vector, or a matrix of one row or one column.
func isLine(t types.Type) bool { return t.Rows == 1 || t.Cols == 1 }

// isTable reports whether t is a matrix of several rows and several columns.
func isTable(t types.Type) bool { return t.Kind == types.MatrixKind && !isLine(t) }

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
	case have == want && c.rules.FineConversionRanks:
		return reshapeCost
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
	case c.rules.FineConversionRanks && fineCost(from, to) != 0:
		return fineCost(from, to) + c.distance(from, to)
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

// fineCost gives the conversions that DXC ranks otherwise than FXC, and 0 for the rest.
func fineCost(from, to types.Scalar) cost {
	switch {
	case from == types.Bool:
		return familyCost
	case to == types.Bool:
		return lossCost
	case !from.IsInteger() || !to.IsInteger() || from.IsUnsigned() == to.IsUnsigned():
	case from.IsMinPrecision() && to.IsUnsigned():
		return familyCost
	case from.IsMinPrecision() && to.IsMinPrecision():
		return lossCost
	case to.IsUnsigned() && precision(to) > precision(from):
		return promotionCost + tieCost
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
	if c.rules.FineConversionRanks && precision(to) > 2*precision(from) {
		return tieCost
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
	case !c.rules.FineConversionRanks || to == types.Int || to == types.Float:
		return total
	case to == types.Uint:
		return total + tieCost
	}
	return total + 2*tieCost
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
