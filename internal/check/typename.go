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

// qualifiers are the part of a written type that only the checker needs.
type qualifiers uint8

const (
	constant  qualifiers = 1 << iota
	reference            // only __decltype gives one; it makes a different template argument, and nothing else
	coherent
)

// A qualifiedType is what a typedef or a template parameter stands for.
type qualifiedType struct {
	types.Type
	qualifiers qualifiers
}

func (t qualifiedType) String() string {
	text := t.Type.String()
	if t.qualifiers&constant != 0 {
		text = "const " + text
	}
	if t.qualifiers&reference != 0 {
		text += "&"
	}
	return text
}

// modifiers returns those that the qualifiers add to a declaration.
func (q qualifiers) modifiers() (m types.Modifiers) {
	if q&constant != 0 {
		m |= types.Const
	}
	if q&coherent != 0 {
		m |= types.GloballyCoherent
	}
	return m
}

// typeOf resolves the type of a value.
func (c *checker) typeOf(s *syntax.Type) types.Type {
	t := c.qualifiedTypeOf(s).Type
	if isUnbounded(t) {
		c.errorf(s.Start, diag.ImplicitDimension, "this array type needs a size")
		return types.Type{}
	}
	return t
}

// qualifiedTypeOf resolves a type, defining any struct or enum in it.
// Its matrices have an order only if the source gives one.
func (c *checker) qualifiedTypeOf(s *syntax.Type) qualifiedType {
	t := c.namedType(s)
	if t.Kind == types.Invalid {
		return t
	}
	if s.IsUnsigned || s.IsTagged {
		t.Type = c.prefixed(t.Type, s)
	}
	if s.Modifiers.Has(packingModifiers | normModifiers) {
		t.Type = c.qualify(t.Type, s)
	}
	if t.Kind == types.MatrixKind {
		t.Type = withOrder(t.Type, s.Packing)
	}
	if s.Modifiers.Has(types.Const) && t.qualifiers&reference == 0 {
		t.qualifiers |= constant
	}
	if s.Modifiers.Has(types.GloballyCoherent) {
		t.qualifiers |= coherent
	}
	if len(s.Dims) > 0 {
		t = c.qualifiedArray(t, s.Dims, s.Start)
	}
	return t
}

// namedType resolves a type without its modifiers and dimensions.
func (c *checker) namedType(s *syntax.Type) (t qualifiedType) {
	switch {
	case s.Name != nil:
		if s.IsTagged {
			c.declareByTag(s.Name)
		}
		if sym := c.resolveOr(s.Name, diag.Syntax); sym != nil {
			t = c.qualifiedSymbolType(sym, s.Name)
		}
	case s.Struct != nil:
		t.Type = c.structType(s.Struct)
	case s.Enum != nil:
		t.Type = c.enumType(s.Enum)
	case s.Decltype != nil:
		t = c.decltype(s.Decltype)
	case s.IsUnsigned:
		t.Type = types.Of(types.Int)
	case s.IsAuto:
		c.errorf(s.Start, diag.Syntax, "only a variable with an initial value can be 'auto'")
	}
	return t
}

// declareByTag lets "struct Name" in a prototype declare a struct that is defined later.
func (c *checker) declareByTag(name *syntax.Path) {
	if !c.rules.CppNameLookup || name.Qualifier != nil || c.function != nil || c.lookup(name.Name) != nil {
		return
	}
	outer := c.scope
	c.scope = outer.enclosingNamespace()
	c.declaredStruct(&syntax.Struct{Name: syntax.Ident{Pos: name.NamePos, Name: name.Name}, IsForward: true})
	c.scope = outer
}

// declaredType is typeOf for something that is stored, whose matrices all have an order.
func (c *checker) declaredType(s *syntax.Type) types.Type { return c.settled(c.typeOf(s)) }

// baseType returns the type that all the names of a declaration start from.
func (c *checker) baseType(d *syntax.VarDecl) (t qualifiedType) {
	if d.Type.IsAuto && len(d.Vars) > 0 && d.Vars[0].Init != nil {
		t.Type = content(c.unevaluated(d.Vars[0].Init)).Type()
	} else {
		t = c.qualifiedTypeOf(d.Type)
	}
	if t.qualifiers&reference != 0 && d.Type.Decltype != nil {
		c.errorf(d.Type.Start, diag.InvalidElement, "this is the reference '%s', and HLSL has no variables of those", t)
	}
	t.Type = c.settled(t.Type)
	return t
}

// settled makes the choices that a type may leave open until it is stored.
func (c *checker) settled(t types.Type) types.Type {
	switch {
	case t.Kind != types.MatrixKind && t.Kind != types.ArrayKind:
		if t.Scalar.IsLiteral() {
			t.Scalar = concrete(t.Scalar)
		}
		return t
	case c.options.RowMajor:
		return withOrder(t, types.RowMajor)
	}
	return withOrder(t, types.ColumnMajor)
}

// symbolType returns the type that a name stands for, with its template arguments applied.
func (c *checker) symbolType(sym *symbol, p *syntax.Path) types.Type {
	return c.qualifiedSymbolType(sym, p).Type
}

func (c *checker) qualifiedSymbolType(sym *symbol, p *syntax.Path) qualifiedType {
	switch {
	case sym.kind == templateSymbol || p.HasArgs && c.typeTemplate(sym) != nil:
		return c.instantiateType(sym.template, p)
	case sym.kind != typeSymbol:
		c.wrongKind(p, sym, "a type")
	case sym.isPredefined:
		return qualifiedType{Type: c.predefinedType(sym.typ, p)}
	case !p.HasArgs:
		return qualifiedType{sym.typ, sym.qualifiers}
	default:
		c.errorf(p.Start, diag.Syntax, "'%s' takes no template arguments", c.text(p.Name))
	}
	return qualifiedType{}
}

func (c *checker) predefinedType(t types.Type, p *syntax.Path) types.Type {
	if c.options.Strict && isLegacyObject(t.Object, c.text(p.Name)) {
		c.refuseLegacy(p.Start, c.text(p.Name))
	}
	switch {
	case t.Kind == types.ObjectKind && t.Object.TakesArguments():
		object := c.objectType(t.Object, p)
		object.Combined = t.Combined && object.Kind != types.Invalid
		return object
	case !p.HasArgs && (t.Scalar.Bytes() != 2 || c.options.Native16Bit):
		return t
	case !p.HasArgs:
		c.errorf(p.Start, diag.NeedsModel, "'%s' needs shader model 6_2 and -enable-16bit-types", t)
	case c.text(p.Name) == "vector" || c.text(p.Name) == "matrix":
		return c.numericType(t, p)
	default:
		c.errorf(p.Start, diag.Syntax, "'%s' takes no template arguments", c.text(p.Name))
	}
	return types.Type{}
}

// isLegacyObject reports whether an object, as it is spelled, belongs to Direct3D 9 alone.
func isLegacyObject(o types.Object, spelling string) bool {
	hasDimension := o.IsSampler() && o.Dimension() != types.NoDimension
	return hasDimension || o == types.LegacyTexture || strings.HasPrefix(spelling, "texture")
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
			c.errorf(p.Args[0].Span().Start, diag.InvalidElement,
				"the components of a %s must be scalars, not '%s'", c.text(p.Name), elem)
		}
		return types.Type{}
	}
	t.Scalar, t.Norm = elem.Scalar, elem.Norm
	if elem.IsPromoted() {
		t = t.Promoted()
	}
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
func (c *checker) asType(e syntax.Expr) (qualifiedType, bool) {
	name := plainPath(e)
	if t, ok := e.(*syntax.Type); ok && (name == nil || name.Qualifier == nil) {
		return c.qualifiedTypeOf(t), true
	}
	if name == nil {
		return qualifiedType{}, false
	}
	switch sym := c.resolve(name); {
	case sym == nil:
		return qualifiedType{}, true
	case sym.kind == typeSymbol || sym.kind == templateSymbol:
		return c.qualifiedSymbolType(sym, name), true
	}
	return qualifiedType{}, false
}

func (c *checker) typeArgument(e syntax.Expr) types.Type { return c.qualifiedTypeArgument(e).Type }

func (c *checker) qualifiedTypeArgument(e syntax.Expr) qualifiedType {
	t, ok := c.asType(e)
	if !ok {
		c.errorf(e.Span().Start, diag.Syntax, "this template argument must be a type")
	}
	return t
}

func (c *checker) typedef(d *syntax.TypedefDecl) {
	base := c.qualifiedTypeOf(d.Type)
	c.forbid(d.Type, notOnTypedef, diag.InvalidModifier, "a typedef")
	for i := range d.Names {
		name := d.Names[i].Name
		t := c.aliasedType(base, &d.Names[i])
		c.requireFor(t.Type, d.Attributes)
		if i == 0 && d.Type.Struct != nil && t.Kind == types.StructKind {
			t.Record().Alias = c.scope.prefix + c.text(name.Name)
		}
		old := c.declared(name.Name)
		if old == nil || old.kind != typeSymbol || !c.rules.CppNameLookup || !types.Identical(old.typ, t.Type) {
			isDependent := c.inBlock() && c.isDependent(d)
			c.declare(name, symbol{kind: typeSymbol, typ: t.Type, qualifiers: t.qualifiers, isDependent: isDependent})
		}
	}
}

func (c *checker) aliasedType(base qualifiedType, name *syntax.Declarator) qualifiedType {
	t := c.qualifiedArray(base, name.Dims, name.Name.Pos)
	if isUnbounded(t.Type) && !c.rules.CppDeclarations {
		c.errorf(name.Name.Pos, diag.ImplicitDimension, "the array type '%s' needs a size", c.text(name.Name.Name))
		return qualifiedType{}
	}
	return t
}
