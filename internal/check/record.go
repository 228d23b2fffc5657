package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A record is what the checker knows of a struct, class or interface.
type record struct {
	types.Record
	typ           types.Type
	scope         *scope
	function      *function // around a local struct
	number        int       // tells it from the others in a hash
	isDefined     bool      // its definition has begun
	isComplete    bool      // and ended
	defersBodies  bool      // its last methods are still being declared
	subobject     types.SubobjectKind
	weight, depth int
	plainField    symbolDetail // shared by the fields that are no bit-fields
	conversions   []*function  // its conversion operators
	methods       []*function  // those whose bodies wait for the end of the struct, or for a call

	bitFields []*symbol // in order, with those of the base
	usedBits  int       // of the last field, or 0 if it holds no bit-fields
	padding   int       // counts the bit-fields without names

	instance    *instance
	instantiate func(source.Pos) // defines a struct of a template when its members are first needed
}

func (c *checker) newRecord(name string, parent *scope) *record {
	r := &record{Record: types.Record{Name: name}, number: len(c.records)}
	if name != "" {
		r.Alias = parent.prefix + name
	}
	r.typ, r.plainField.owner = types.Struct(&r.Record), r
	r.scope = &scope{parent: parent, prefix: parent.prefix + name + "::", record: r, horizon: parent.horizon}
	if c.records == nil {
		c.records = map[*types.Record]*record{}
	}
	c.records[&r.Record] = r
	return r
}

// completed returns the record of a struct, with its members if it can have them by now.
func (c *checker) completed(t types.Type, pos source.Pos) *record {
	r := c.records[t.Record()]
	if instantiate := r.instantiate; instantiate != nil && !r.isDefined {
		r.instantiate = nil // choosing a specialisation may ask for the same struct
		instantiate(pos)
		r.instantiate = instantiate
	}
	return r
}

func (c *checker) structType(s *syntax.Struct) types.Type {
	outer := c.scope
	defer func() { c.scope = outer }()
	if s.Qualifier != nil && !c.enterQualifier(s.Qualifier) {
		return types.Type{}
	}
	r := c.declaredStruct(s)
	switch {
	case r == nil:
		return types.Type{}
	case s.IsForward:
	case c.scope.isGeneric() && c.function == nil && s.Name.Name != scan.NoName:
		around := c.scope
		r.scope.parent, r.scope.horizon = around, around.horizon
		r.instantiate = func(pos source.Pos) { c.define(r.Name, around, pos, func() { c.defineRecord(r, s) }) }
	default:
		c.defineRecord(r, s)
	}
	return r.typ
}

// declaredStruct returns the record that s declares or defines, or nil after an error.
func (c *checker) declaredStruct(s *syntax.Struct) *record {
	if s.HasArgs {
		c.errorf(s.Name.Pos, diag.InvalidTemplate, "a specialisation needs 'template<>' before it")
		return nil
	}
	if old := c.declared(s.Name.Name); old != nil && old.isStruct() {
		if r := c.records[old.typ.Record()]; s.IsForward || !r.isDefined {
			return r
		}
	} else if s.Qualifier != nil {
		c.errorf(s.Name.Pos, diag.Undeclared, "the struct '%s%s' is not declared", c.scope.prefix, c.text(s.Name.Name))
		return nil
	}
	r := c.newRecord(c.text(s.Name.Name), c.scope)
	r.function = c.function
	if s.IsInterface {
		r.typ = types.InterfaceType(&r.Record)
	}
	c.declare(s.Name, symbol{kind: typeSymbol, typ: r.typ})
	return r
}

func (c *checker) defineRecord(r *record, s *syntax.Struct) {
	outer := c.environment
	c.scope, c.buffer = r.scope, nil
	r.isDefined = true
	r.Attributes, r.IsClass = c.attributes(s.Attributes), s.IsClass
	r.Fields = make([]types.Field, 0, len(s.Members))
	r.scope.symbols = arena.Reserve[*symbol](c.arena, len(s.Members))
	for _, base := range s.Bases {
		c.inherit(r, base)
	}
	var waiting []syntax.Decl
	for _, d := range s.Members {
		if c.needsWholeStruct(d) {
			waiting = append(waiting, d)
		} else {
			c.declaration(d)
		}
	}
	r.typ.Seal()
	c.declareWaiting(r, waiting)
	c.environment = outer
	c.relateToInterfaces(r, s)
	c.checkMethods(r)
}

// declareWaiting declares the methods whose signatures may use the whole struct. Their bodies still wait.
func (c *checker) declareWaiting(r *record, waiting []syntax.Decl) {
	r.isComplete, r.defersBodies = true, true
	c.declarations(waiting)
	r.defersBodies = false
}

// needsWholeStruct reports whether d is a method that is declared after all the fields. In DXC's language the others
// keep their place, since a later member may name them; only arrays and defaults need the size of the struct.
func (c *checker) needsWholeStruct(d syntax.Decl) bool {
	f, ok := d.(*syntax.FuncDecl)
	if !ok || !c.rules.CppNameLookup {
		return ok
	}
	return len(f.Result.Dims) > 0 || slices.ContainsFunc(f.Params, func(p *syntax.VarDecl) bool {
		return len(declarator(p).Dims) > 0 || declarator(p).Init != nil
	})
}

// checkMethods checks the bodies in a complete struct. Those of an inner struct wait for the outer one.
func (c *checker) checkMethods(r *record) {
	if outer := r.scope.parent.record; outer != nil && outer.isDefined && !outer.isComplete {
		outer.methods = append(outer.methods, r.methods...)
		return
	}
	for _, f := range r.methods {
		if !f.isLazy {
			c.body(f)
		}
	}
}

// unnamedMember adds a struct without a name or a variable. Its fields count as those of the struct around it.
func (c *checker) unnamedMember(d *syntax.VarDecl, t types.Type) {
	r := c.scope.record
	index := int32(len(r.Fields))
	c.field(d, &syntax.Declarator{}, types.Field{Type: t, Pos: d.Start, Order: c.nextOrder()})
	for _, inner := range c.records[t.Record()].scope.symbols {
		if inner.kind == fieldSymbol {
			detail := &symbolDetail{owner: r, inner: inner}
			member := symbol{kind: fieldSymbol, typ: inner.typ, index: index, symbolDetail: detail}
			c.declare(syntax.Ident{Pos: inner.pos, Name: inner.name}, member)
		}
	}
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
		c.errorf(name.Start, diag.SeveralBases,
			"'%s' already has the base '%s', and any other must be an interface", r.typ, r.Base.Name)
	default:
		r.Base = &base.Record
		r.weight, r.depth = base.weight, c.nest(t, name.Start)
		r.Fields = append(r.Fields, base.Fields...)
		r.bitFields = append(r.bitFields, base.bitFields...)
		r.scope.use(base.scope)
		r.scope.hasDependentBase = c.isDependent(name)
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
	c.forbid(d.Type, notOnMember, diag.InvalidModifier, "a member")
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
	if v.Suffixes != nil && v.Access != nil {
		c.payloadAccess(&f, v.Access)
	}
	if v.Suffixes != nil && v.BitWidth != nil {
		c.bitField(r, v, f)
		return
	}
	c.declare(v.Name, symbol{kind: fieldSymbol, typ: f.Type, index: int32(len(r.Fields)), symbolDetail: &r.plainField})
	r.Fields, r.usedBits = append(r.Fields, f), 0
}
