package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

const (
	packingModifiers = types.RowMajorModifier | types.ColumnMajorModifier
	normModifiers    = types.UnormModifier | types.SnormModifier
)

// typeOf resolves a type, defining any struct or enum in it. Its matrices have an order only if the source gives one.
func (c *checker) typeOf(s *syntax.Type) (t types.Type) {
	switch {
	case s.Struct != nil:
		t = c.structType(s.Struct)
	case s.Enum != nil:
		t = c.enumType(s.Enum)
	case s.Name != nil:
		if sym := c.resolveOr(s.Name, diag.Syntax); sym != nil {
			t = c.symbolType(sym, s.Name)
		}
	case s.IsUnsigned:
		t = types.Of(types.Int)
	}
	if t.Kind != types.Invalid && (s.IsUnsigned || s.IsTagged) {
		t = c.prefixed(t, s)
	}
	if s.Modifiers.Has(packingModifiers|normModifiers) && t.Kind != types.Invalid {
		t = c.qualify(t, s)
	}
	if t.Kind != types.ArrayKind || c.rules.RepacksTypedefs {
		t = withOrder(t, s.Packing)
	}
	if len(s.Dims) == 0 {
		return t
	}
	t = c.arrayOf(t, s.Dims, s.Start)
	if isUnbounded(t) {
		c.errorf(s.Start, diag.ImplicitDimension, "this array type needs a size")
		return types.Type{}
	}
	return t
}

// prefixed applies the "unsigned" or "struct" before the name of t.
func (c *checker) prefixed(t types.Type, s *syntax.Type) types.Type {
	switch {
	case s.IsTagged && hasMembers(t) && (c.rules.CppNameLookup || t.Record().Name == c.text(s.Name.Name)):
	case s.IsTagged:
		c.errorf(s.Name.Start, diag.Redefinition, "'%s' is not the name of a struct", c.text(s.Name.Name))
	case t.Scalar == types.Int || t.Scalar == types.Min16Int || t.Scalar == types.Int16 || t.Scalar == types.Int64:
		t.Scalar++ // each stands before its unsigned twin
	case !t.Scalar.IsUnsigned() || !c.rules.RepeatsUnsigned:
		c.errorf(s.Start, diag.UnsignedType, "only a signed integer can be made unsigned, and this is '%s'", t)
	}
	return t
}

// declaredType is typeOf for something that is stored, whose matrices all have an order.
func (c *checker) declaredType(s *syntax.Type) types.Type { return c.settled(c.typeOf(s)) }

func (c *checker) settled(t types.Type) types.Type {
	if c.options.RowMajor {
		return withOrder(t, types.RowMajor)
	}
	return withOrder(t, types.ColumnMajor)
}

// withOrder gives an order to a matrix, or an array of them, that has none.
func withOrder(t types.Type, order types.Order) types.Type {
	if inner := t.Innermost(); inner.Kind == types.MatrixKind && inner.Order == types.DefaultOrder && order != types.DefaultOrder {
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

func isUnbounded(t types.Type) bool { return t.Kind == types.ArrayKind && t.Len() == types.Unbounded }

// qualify applies row_major, column_major, unorm and snorm.
func (c *checker) qualify(t types.Type, s *syntax.Type) types.Type {
	inner := t.Innermost()
	if packing := s.Modifiers & packingModifiers; packing != 0 {
		order := types.ColumnMajor
		if packing == types.RowMajorModifier {
			order = types.RowMajor
		}
		switch {
		case inner.Kind != types.MatrixKind || t.Kind == types.ArrayKind && !c.rules.RepacksTypedefs:
			c.errorf(s.Start, diag.PackingOfNonMatrix, "only a matrix can be row_major or column_major, and this is '%s'", t)
		case packing == packingModifiers || inner.Order != types.DefaultOrder && inner.Order != order && !c.rules.RepacksTypedefs:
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

// symbolType returns the type that a name stands for, with its template arguments applied.
func (c *checker) symbolType(sym *symbol, p *syntax.Path) types.Type {
	t := sym.typ
	if c.options.Strict && sym.isPredefined && isLegacyObject(t.Object, c.text(p.Name)) {
		c.refuseLegacy(p.Start, c.text(p.Name))
	}
	switch {
	case sym.kind == templateSymbol:
		return c.instantiateType(sym.template, p)
	case sym.kind != typeSymbol:
		c.wrongKind(p, sym, "a type")
	case sym.isPredefined && t.Kind == types.ObjectKind && t.Object.TakesArguments():
		object := c.objectType(t.Object, p)
		object.Combined = t.Combined && object.Kind != types.Invalid
		return object
	case !p.HasArgs:
		if t.Scalar.Bytes() == 2 && !c.options.Native16Bit {
			c.errorf(p.Start, diag.NeedsModel, "'%s' needs shader model 6_2 and -enable-16bit-types", t)
			break
		}
		return t
	case sym.isPredefined && (c.text(p.Name) == "vector" || c.text(p.Name) == "matrix"):
		return c.numericType(t, p)
	case sym.symbolDetail != nil && sym.template != nil:
		return c.instantiateType(sym.template, p)
	default:
		c.errorf(p.Start, diag.Syntax, "'%s' takes no template arguments", c.text(p.Name))
	}
	return types.Type{}
}

// isLegacyObject reports whether an object, as it is spelled, belongs to Direct3D 9 alone.
func isLegacyObject(o types.Object, spelling string) bool {
	return types.Sampler1D <= o && o <= types.SamplerCube || o == types.LegacyTexture || strings.HasPrefix(spelling, "texture")
}

func (c *checker) refuseLegacy(pos source.Pos, word string) {
	c.errorf(pos, diag.NotStrict, "'%s' belongs to Direct3D 9, whose forms -Ges refuses", word)
}

// numericType applies the arguments of vector<T, n> or matrix<T, rows, columns> to their defaults in t.
func (c *checker) numericType(t types.Type, p *syntax.Path) types.Type {
	sizes := []*uint8{&t.Rows, &t.Cols}
	if t.Kind == types.VectorKind {
		sizes = sizes[1:]
	}
	if len(p.Args) != 1+len(sizes) && (!c.rules.DefaultTypeArguments || len(p.Args) > 1+len(sizes)) {
		c.errorf(p.Start, diag.Syntax, "'%s' takes %d template arguments", c.text(p.Name), 1+len(sizes))
		return types.Type{}
	}
	if len(p.Args) == 0 {
		return t
	}
	elem := c.typeArgument(p.Args[0])
	if elem.Kind != types.ScalarKind {
		if elem.Kind != types.Invalid {
			c.errorf(p.Args[0].Span().Start, diag.InvalidElement, "the components of a %s must be scalars, not '%s'", c.text(p.Name), elem)
		}
		return types.Type{}
	}
	t.Scalar, t.Norm = elem.Scalar, elem.Norm
	for i, arg := range p.Args[1:] {
		n, ok := c.integer(arg, diag.DimensionNotConstant, "a size")
		if ok && (n < 1 || n > 4) {
			c.errorf(arg.Span().Start, diag.DimensionRange, "the size of a %s must be from 1 to 4, not %d", c.text(p.Name), n)
		}
		if n < 1 || n > 4 {
			return types.Type{}
		}
		*sizes[i] = uint8(n)
	}
	return t
}

// asType returns the type that a template argument or the operand of sizeof names, if it is no value.
func (c *checker) asType(e syntax.Expr) (types.Type, bool) {
	switch e := e.(type) {
	case *syntax.Type:
		return c.typeOf(e), true
	case *syntax.Path:
		sym := c.resolve(e)
		if sym == nil {
			return types.Type{}, true
		}
		if sym.kind == typeSymbol || sym.kind == templateSymbol {
			return c.symbolType(sym, e), true
		}
	}
	return types.Type{}, false
}

func (c *checker) typeArgument(e syntax.Expr) types.Type {
	t, ok := c.asType(e)
	if !ok {
		c.errorf(e.Span().Start, diag.Syntax, "this template argument must be a type")
	}
	return t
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

func (c *checker) typedef(d *syntax.TypedefDecl) {
	base := c.typeOf(d.Type)
	c.forbid(d.Type, ^(types.Const | types.Volatile | types.Precise | types.GloballyCoherent | packingModifiers | normModifiers), diag.InvalidModifier, "a typedef")
	for i := range d.Names {
		name := &d.Names[i]
		t := c.arrayOf(base, name.Dims, name.Name.Pos)
		if isUnbounded(t) {
			c.errorf(name.Name.Pos, diag.ImplicitDimension, "the array type '%s' needs a size", c.text(name.Name.Name))
			t = types.Type{}
		}
		if i == 0 && d.Type.Struct != nil && t.Kind == types.StructKind {
			t.Record().Alias = c.scope.prefix + c.text(name.Name.Name)
		}
		if old := c.declared(name.Name.Name); old != nil && old.kind == typeSymbol && c.rules.CppNameLookup && types.Identical(old.typ, t) {
			continue
		}
		c.declare(name.Name, symbol{kind: typeSymbol, typ: t, isConst: c.modifiers(d.Type).Has(types.Const)})
	}
}

// modifiers returns those written before a type, and the const of a typedef.
func (c *checker) modifiers(s *syntax.Type) types.Modifiers {
	if s.Name != nil && s.Name.Qualifier == nil {
		if sym := c.lookup(s.Name.Name); sym != nil && sym.isConst {
			return s.Modifiers | types.Const
		}
	}
	return s.Modifiers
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
