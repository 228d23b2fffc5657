package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// The modifiers that each kind of declaration refuses.
const (
	direction      = types.In | types.Out
	linkage        = types.Extern | types.Uniform | types.Shared
	notOnFunction  = direction | types.Extern | types.Uniform | types.GroupShared | types.Volatile
	notOnParameter = types.Static | types.Extern | types.Shared | types.GroupShared | types.Inline | types.Export
	notOnMember    = direction | linkage | types.GroupShared | types.Inline | types.Primitive
	notOnLocal     = direction | linkage | types.Inline | types.Export | types.Primitive
	notOnGlobal    = direction | types.Inline | types.Primitive
	notOnTypedef   = ^(types.Const | types.Volatile | types.Precise | types.GloballyCoherent |
		packingModifiers | normModifiers)
)

// withOrder gives an order to a matrix, or an array of them, that has none.
func withOrder(t types.Type, order types.Order) types.Type {
	inner := t.Innermost()
	if inner.Kind == types.MatrixKind && inner.Order == types.DefaultOrder && order != types.DefaultOrder {
		inner.Order = order
		return withInnermost(t, inner)
	}
	return t
}

func withInnermost(t, inner types.Type) types.Type {
	if t.Kind != types.ArrayKind {
		return inner
	}
	return types.Array(withInnermost(t.Elem(), inner), t.Len())
}

// qualify applies row_major, column_major, unorm and snorm.
func (c *checker) qualify(t types.Type, s *syntax.Type) types.Type {
	inner := t.Innermost()
	if packing := s.Modifiers & packingModifiers; packing != 0 {
		order := types.ColumnMajor
		if packing == types.RowMajorModifier {
			order = types.RowMajor
		}
		contradictsTypedef := inner.Order != types.DefaultOrder && inner.Order != order
		switch {
		case inner.Kind != types.MatrixKind || t.Kind == types.ArrayKind && !c.rules.RepacksTypedefs:
			c.errorf(s.Start, diag.PackingOfNonMatrix, "only a matrix can be row_major or column_major, and this is '%s'", t)
		case packing == packingModifiers || contradictsTypedef && !c.rules.RepacksTypedefs:
			c.errorf(s.Start, diag.ConflictingModifiers, "a matrix cannot be both row_major and column_major")
		default:
			inner.Order = order
		}
	}
	switch norm := s.Modifiers & normModifiers; {
	case norm == 0:
	case norm == normModifiers:
		c.errorf(s.Start, diag.ConflictingModifiers, "a type cannot be both unorm and snorm")
	case !inner.Scalar.IsFloat():
		c.errorf(s.Start, diag.InvalidNorm, "only a floating-point type can be unorm or snorm, and this is '%s'", t)
	case norm == types.UnormModifier:
		inner.Norm = types.Unorm
	default:
		inner.Norm = types.Snorm
	}
	return withInnermost(t, inner)
}

// prefixed applies the "unsigned" or "struct" before the name of t.
func (c *checker) prefixed(t types.Type, s *syntax.Type) types.Type {
	switch {
	case s.IsTagged && hasMembers(t) && (c.rules.CppNameLookup || t.Record().Name == c.text(s.Name.Name)):
	case s.IsTagged:
		c.errorf(s.Name.Start, diag.Redefinition, "'%s' is not the name of a struct", c.text(s.Name.Name))
	case unsignedOf(t.Scalar) != t.Scalar:
		t.Scalar = unsignedOf(t.Scalar)
	case !t.Scalar.IsUnsigned() || !c.rules.RepeatsUnsigned:
		c.errorf(s.Start, diag.UnsignedType, "only a signed integer can be made unsigned, and this is '%s'", t)
	}
	return t
}

// forbid reports the first of the given modifiers that a type has.
func (c *checker) forbid(s *syntax.Type, modifiers types.Modifiers, code diag.Code, what string) {
	if found := s.Modifiers & modifiers; found != 0 {
		c.errorf(s.Start, code, "%s cannot be '%s'", what, modifierName(found))
	}
}

// modifierName spells the first modifier of a set.
func modifierName(m types.Modifiers) string {
	for i, name := range [...]string{
		"in", "out", "const", "static", "extern", "uniform", "shared", "groupshared", "volatile", "inline", "export",
		"precise", "globallycoherent", "row_major", "column_major", "unorm", "snorm", "linear", "centroid",
		"nointerpolation", "noperspective", "sample", "point", "line", "triangle", "lineadj", "triangleadj",
		"vertices", "indices", "primitives", "payload",
	} {
		if m>>i&1 != 0 {
			return name
		}
	}
	return ""
}
