package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A record is what the checker knows of a struct, class or interface.
type record struct {
	types.Record
	typ           types.Type
	scope         *scope
	isComplete    bool
	isSubobject   bool
	defersBodies  bool // its methods are still being declared
	weight, depth int
	plainField    symbolDetail // shared by the fields that are no bit-fields
	methods       []*function  // those with a body inside the struct

	bitFields []*symbol // in order, with those of the base
	usedBits  int       // of the last field, or 0 if it holds no bit-fields

	origin    *template // nil unless the struct is an instance
	arguments []argument
}

func (c *checker) newRecord(name string, parent *scope) *record {
	r := &record{Record: types.Record{Name: name}}
	if name != "" {
		r.Alias = parent.prefix + name
	}
	r.typ, r.plainField.owner = types.Struct(&r.Record), r
	r.scope = &scope{parent: parent, prefix: parent.prefix + name + "::", record: r}
	if c.records == nil {
		c.records = map[*types.Record]*record{}
	}
	c.records[&r.Record] = r
	return r
}

func (c *checker) structType(s *syntax.Struct) types.Type {
	var r *record
	if old := c.declared(s.Name.Name); old != nil && old.kind == typeSymbol && hasMembers(old.typ) {
		r = c.records[old.typ.Record()]
		if !s.IsForward && (r.isComplete || r == c.scope.record) {
			r = nil
		}
	}
	if r == nil {
		r = c.newRecord(c.text(s.Name.Name), c.scope)
		if s.IsInterface {
			r.typ = types.InterfaceType(&r.Record)
		}
		c.declare(s.Name, symbol{kind: typeSymbol, typ: r.typ})
	}
	if !s.IsForward {
		c.defineRecord(r, s)
	}
	return r.typ
}

func (c *checker) defineRecord(r *record, s *syntax.Struct) {
	outer := c.environment
	c.scope, c.buffer = r.scope, nil
	r.Fields = make([]types.Field, 0, len(s.Members))
	r.scope.symbols = make([]*symbol, 0, len(s.Members))
	for _, base := range s.Bases {
		c.inherit(r, base)
	}

	// A signature may use the whole struct, and a body any other method.
	for _, d := range s.Members {
		if !declaresFunction(d) {
			c.declaration(d)
		}
	}
	r.isComplete, r.defersBodies = true, true
	r.typ.Seal()
	for _, d := range s.Members {
		if declaresFunction(d) {
			c.declaration(d)
		}
	}
	c.environment, r.defersBodies = outer, false
	c.relateToInterfaces(r, s)
	for _, f := range r.methods {
		if !f.isLazy {
			c.body(f)
		}
	}
}

func declaresFunction(d syntax.Decl) bool {
	if t, ok := d.(*syntax.TemplateDecl); ok {
		d = t.Decl
	}
	_, ok := d.(*syntax.FuncDecl)
	return ok
}

func (c *checker) inherit(r *record, name *syntax.Path) {
	t := c.typeArgument(name)
	if !c.isStorable(t, name.Start) {
		return
	}
	if !hasMembers(t) {
		c.errorf(name.Start, diag.InvalidBase, "a base must be a struct, class or interface, not '%s'", t)
		return
	}
	switch base := c.records[t.Record()]; {
	case t.IsInterface():
		r.Interfaces = append(r.Interfaces, &base.Record)
	case r.Base != nil:
		c.errorf(name.Start, diag.SeveralBases, "'%s' already has the base '%s', and any other must be an interface", r.typ, r.Base.Name)
	default:
		r.Base, r.weight, r.depth = &base.Record, base.weight, c.nest(t, name.Start)
		r.Fields = append(r.Fields, base.Fields...)
		r.bitFields = append(r.bitFields, base.bitFields...)
		r.scope.use(base.scope)
	}
}

func derivesFrom(t, base types.Type) bool {
	if t.Kind != types.StructKind || base.Kind != types.StructKind {
		return false
	}
	for r := t.Record().Base; r != nil; r = r.Base {
		if r == base.Record() {
			return true
		}
	}
	return false
}

// field adds one member to the struct being defined.
func (c *checker) field(d *syntax.VarDecl, v *syntax.Declarator, f types.Field) {
	r := c.scope.record
	c.forbid(d.Type, types.In|types.Out|types.Extern|types.Uniform|types.Shared|types.GroupShared|types.Inline|types.Primitive, diag.InvalidModifier, "a member")
	switch {
	case isUnbounded(f.Type):
		c.errorf(f.Pos, diag.ImplicitDimension, "the member '%s' needs an array size", f.Name)
		f.Type = types.Type{}
	case v.Init != nil:
		c.errorf(f.Pos, diag.InitializerNotAllowed, "the member '%s' cannot have an initial value", f.Name)
	}
	r.depth = max(r.depth, c.nest(f.Type, f.Pos))
	r.weight += c.weight(f.Type)
	if r.weight > maxLeaves {
		c.fatalf(f.Pos, diag.LimitReached, "'%s' passes the limit of %d components in one type", r.typ, maxLeaves)
	}
	if v.Suffixes != nil && v.BitWidth != nil {
		c.bitField(r, v, f)
		return
	}
	c.declare(v.Name, symbol{kind: fieldSymbol, typ: f.Type, index: int32(len(r.Fields)), symbolDetail: &r.plainField})
	r.Fields, r.usedBits = append(r.Fields, f), 0
}

// bitField puts a member into the last field if that holds bit-fields of its size and has room.
func (c *checker) bitField(r *record, v *syntax.Declarator, f types.Field) {
	c.needLanguage(f.Pos, 2021, "bit-fields")
	n, ok := c.integer(v.BitWidth, diag.NotConstant, "the width of a bit-field")
	bits := 8 * f.Type.Scalar.Bytes()
	switch {
	case !ok || f.Type.Kind == types.Invalid:
	case f.Type.Kind != types.ScalarKind || f.Type.Scalar.IsFloat():
		c.errorf(f.Pos, diag.InvalidBitField, "a bit-field must be an integer, not '%s'", f.Type)
		f.Type = types.Type{}
	case n == 0 && v.Name.Name == scan.NoName:
		r.usedBits = 0
		return
	case n < 1 || n > int64(bits):
		c.errorf(f.Pos, diag.InvalidBitField, "a bit-field of '%s' has from 1 to %d bits, not %d", f.Type, bits, n)
	}
	width := int(min(max(n, 1), int64(bits)))
	if r.usedBits == 0 || r.usedBits+width > bits || 8*r.Fields[len(r.Fields)-1].Type.Scalar.Bytes() != bits {
		unit := f
		unit.Type = f.Type.WithScalar(f.Type.Scalar)
		if f.Type.Scalar == types.Bool {
			unit.Type = types.Of(types.Uint)
		}
		r.Fields, r.usedBits = append(r.Fields, unit), 0
	}
	detail := &symbolDetail{owner: r, offset: r.usedBits, width: width}
	sym := c.declare(v.Name, symbol{kind: fieldSymbol, typ: f.Type, index: int32(len(r.Fields) - 1), symbolDetail: detail})
	r.usedBits += width
	if v.Name.Name != scan.NoName {
		r.bitFields = append(r.bitFields, sym)
	}
}

func (c *checker) enumType(s *syntax.Enum) types.Type {
	c.needLanguage(s.Start, 2017, "enums")
	scalar := types.Int
	if s.Underlying != nil {
		switch t := c.typeOf(s.Underlying); {
		case t.Kind == types.ScalarKind && !t.Scalar.IsFloat():
			scalar = t.Scalar
		case t.Kind != types.Invalid:
			c.errorf(s.Underlying.Start, diag.IntegerExpected, "an enum must be based on an integer type, not '%s'", t)
		}
	}
	enum := &types.Enum{Name: c.text(s.Name.Name), Scoped: s.Scoped}
	t := types.EnumType(enum, scalar)
	members := &scope{parent: c.scope, prefix: c.scope.prefix + enum.Name + "::"}
	if c.enums == nil {
		c.enums = map[*types.Enum]*scope{}
	}
	c.enums[enum] = members
	c.declare(s.Name, symbol{kind: typeSymbol, typ: t})

	// Between the braces an enumerator is a plain integer, even that of a scoped enum.
	home, next := c.scope, int64(0)
	for _, m := range s.Members {
		c.scope = members
		if !s.Scoped {
			c.scope = home
		}
		if m.Value != nil {
			next, _ = c.integer(m.Value, diag.NotConstant, "the value of an enumerator")
		}
		sym := c.declare(m.Name, constantOf(types.Of(scalar), types.IntConstant(scalar, next)))
		next++
		if !s.Scoped {
			c.insert(members, sym)
		}
	}
	c.scope = home
	for _, sym := range members.symbols {
		sym.typ = t
	}
	return t
}
