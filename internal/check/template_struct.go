package check

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

func (c *checker) structTemplate(t *template, s *syntax.Struct) {
	old := c.declared(t.name)
	if s.HasArgs && old == nil {
		old = c.lookup(t.name)
	}
	var primary *template
	if old != nil && old.kind == templateSymbol && structOf(old.template.decl) != nil {
		primary = old.template
	}
	switch {
	case s.HasArgs && primary == nil:
		c.errorf(s.Name.Pos, diag.InvalidTemplate, "there is no struct template '%s' to specialise", c.text(t.name))
	case s.HasArgs && len(t.params) == 0:
		c.specialiseStruct(primary, s)
	case s.HasArgs:
		c.addSpecialisation(primary, t, s.Name.Pos)
	case primary == nil || len(t.params) != len(primary.params):
		c.declare(s.Name, templateOf(templateSymbol, t))
	case s.IsForward:
		t.earlier, primary.earlier = primary.earlier, t
	case structOf(primary.decl).IsForward:
		earlier := *primary
		primary.earlier = &earlier
		primary.params, primary.decl = t.params, t.decl
		primary.scope, primary.horizon = t.scope, t.horizon
	default:
		c.redefinition(s.Name, old)
	}
}

// addSpecialisation adds a partial one, or defines one that was only declared.
func (c *checker) addSpecialisation(primary, t *template, pos source.Pos) {
	isForward := func(t *template) bool { return structOf(t.decl) != nil && structOf(t.decl).IsForward }
	for i, old := range primary.specialisations {
		if isForward(old) && c.haveSamePatterns(old, t) {
			primary.specialisations[i] = t
			return
		}
	}
	if len(t.written) > len(primary.params) {
		c.errorf(pos, diag.InvalidTemplate, "'%s' takes at most %d template arguments", c.text(t.name), len(primary.params))
		return
	}
	primary.specialisations = append(primary.specialisations, t)
}

// specialiseStruct gives one instance a definition of its own, which is an ordinary struct.
func (c *checker) specialiseStruct(primary *template, s *syntax.Struct) {
	name := &syntax.Path{Range: source.Range{Start: s.Name.Pos, End: s.Name.Pos}, Args: s.Args}
	t := c.instantiateType(primary, name)
	if t.Kind == types.Invalid {
		return
	}
	r := c.records[t.Record()]
	if r.isDefined {
		c.errorf(s.Name.Pos, diag.InvalidTemplate, "'%s' was defined or used before this specialisation", r.Name)
		return
	}
	r.instantiate = nil
	if !s.IsForward {
		c.placeInstance(r, &scope{parent: c.scope, prefix: c.scope.prefix, isArguments: true, horizon: c.scope.horizon})
		c.defineRecord(r, s)
	}
}

// declareInstance makes the type of a struct's instance.
func (c *checker) declareInstance(in *instance) {
	t := in.template
	r := c.newRecord(c.text(t.name)+c.spellArguments(in.arguments), t.scope)
	r.instance, in.typ.Type = in, r.typ
	r.instantiate = func(pos source.Pos) { c.defineInstance(r, pos) }
}

// defineInstance checks the members of an instance, from the specialisation that suits it best.
// If that has no definition yet, the instance stays incomplete, and a later use tries again.
func (c *checker) defineInstance(r *record, pos source.Pos) {
	chosen, arguments := c.chooseSpecialisation(r.instance, pos)
	definition := structOf(chosen.decl)
	if definition.IsForward || r.isDefined {
		return
	}
	s := c.argumentScope(chosen, arguments)
	c.placeInstance(r, s)
	c.define(r.Name, s, pos, func() { c.defineRecord(r, definition) })
	chosen.records = append(chosen.records, r)
	for _, member := range chosen.outsideMembers {
		c.defineOutsideMember(member, r, pos)
	}
}

// placeInstance puts the members of r under the arguments of its definition, and lets the template's name stand for r.
func (c *checker) placeInstance(r *record, arguments *scope) {
	self := templateOf(typeSymbol, r.instance.template)
	self.name, self.typ = r.instance.template.name, r.typ
	self.isDependent = true
	arguments.symbols = append(arguments.symbols, arena.New(c.arena, self))
	r.scope.parent, r.scope.horizon = arguments, arguments.horizon
}

// outsideMember keeps a definition such as "template<class T> T Box<T>::get() {...}" for the instances of
// its struct, past and future. The owner is the "Box<T>".
func (c *checker) outsideMember(t *template, owner *syntax.Path) {
	sym := c.resolve(owner)
	if sym == nil {
		return
	}
	if sym.kind != templateSymbol || structOf(sym.template.decl) == nil {
		c.wrongKind(owner, sym, "a struct template")
		return
	}
	t.name, t.written = owner.Name, owner.Args
	of := sym.template
	for _, specialisation := range of.specialisations {
		if c.haveSamePatterns(specialisation, t) {
			of = specialisation
		}
	}
	of.outsideMembers = append(of.outsideMembers, t)
	for _, r := range of.records {
		c.defineOutsideMember(t, r, owner.Start)
	}
}

// defineOutsideMember checks the definition with the arguments that make its qualifier name r.
func (c *checker) defineOutsideMember(t *template, r *record, pos source.Pos) {
	if arguments := c.matchSpecialisation(t, r.instance); arguments != nil {
		c.define(r.Name, c.argumentScope(t, arguments), pos, func() { c.declaration(t.decl) })
	}
}
