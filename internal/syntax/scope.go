package syntax

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/scan"
)

// The grammar depends on what a name stands for:
//
//	(a) - b       a cast if a is a type, and otherwise a subtraction
//	a < b > (c)   a call if a is a template, and otherwise two comparisons
//
// So the parser follows declarations, but only as far as their class. Nearly every name has one class in all its
// scopes, and then no search is needed. Only for the others, the contested names, does it look into namespaces and
// structs.

// A nameClass is as much as the grammar needs to know of a name.
type nameClass uint8

const (
	undeclared nameClass = iota
	aValue
	aValueTemplate
	aType
	aTypeTemplate
)

func (c nameClass) isType() bool     { return c == aType || c == aTypeTemplate }
func (c nameClass) isTemplate() bool { return c == aValueTemplate || c == aTypeTemplate }

func (c nameClass) asTemplate() nameClass {
	if c.isType() {
		return aTypeTemplate
	}
	return aValueTemplate
}

// A shadow is what a name was before the current scope declared it.
type shadow struct {
	name    scan.Name
	class   nameClass
	shadows int32
}

// A namedScope is the file, a namespace or a struct. The specialisations of a template share one.
type namedScope struct {
	parent  *namedScope
	members []scopeMember
	byName  map[scan.Name]scopeMember // the first indexed members, once there are many and one is sought
	indexed int
	uses    []*namedScope // bases, and namespaces opened by using
}

type scopeMember struct {
	name  scan.Name
	class nameClass   // undeclared for a namespace
	scope *namedScope // of a namespace or struct
}

// An enteredScope is a namedScope that the parser is in.
type enteredScope struct {
	*namedScope
	mark     int // of its start in the shadows
	wasLocal bool
}

func (s *namedScope) own(name scan.Name) (scopeMember, bool) {
	const mostWithoutMap = 24
	if len(s.members)-s.indexed > mostWithoutMap {
		if s.byName == nil {
			s.byName = map[scan.Name]scopeMember{}
		}
		for _, m := range s.members[s.indexed:] {
			s.byName[m.name] = m
		}
		s.indexed = len(s.members)
	}
	for _, m := range slices.Backward(s.members[s.indexed:]) {
		if m.name == name {
			return m, true
		}
	}
	m, ok := s.byName[name]
	return m, ok
}

// find looks in s, which may be nil, and in the scopes that it uses.
func (s *namedScope) find(name scan.Name) (scopeMember, bool) {
	if s == nil {
		return scopeMember{}, false
	}
	m, ok := s.own(name)
	for i := 0; !ok && i < len(s.uses); i++ {
		m, ok = s.uses[i].own(name)
	}
	return m, ok
}

func (s *namedScope) use(other *namedScope) {
	if other == nil {
		return
	}
	for _, each := range append([]*namedScope{other}, other.uses...) {
		if !slices.Contains(s.uses, each) {
			s.uses = append(s.uses, each)
		}
	}
}

func (p *parser) current() *namedScope { return p.entered[len(p.entered)-1].namedScope }

// declare gives a name its class until the scope closes. The first name after "template<...>" is that of a template.
func (p *parser) declare(name scan.Name, class nameClass) {
	if p.inTemplate {
		p.inTemplate, p.templateName = false, name
		class = class.asTemplate()
	}
	p.shadow(name, class)
	if p.isLocal || !p.rules.CppDeclarations {
		return
	}
	s := p.current()
	m := scopeMember{name: name, class: class}
	if class.isType() {
		old, _ := s.own(name)
		m.scope = old.scope
	}
	s.members = append(s.members, m)
}

// shadow declares a name that no qualifier can reach.
func (p *parser) shadow(name scan.Name, class nameClass) {
	w := p.word(name)
	w.isContested = w.isContested || w.highest != undeclared && w.highest != class
	if w.class == class && !w.isContested {
		return
	}
	p.shadowed = append(p.shadowed, shadow{name, w.class, w.shadows})
	w.class = class
	w.highest = max(w.highest, class)
	w.shadows = int32(len(p.shadowed))
}

// classOf returns the class of an unqualified name.
func (p *parser) classOf(name scan.Name) nameClass {
	w := p.word(name)
	if !w.isContested {
		return w.class
	}
	for _, entered := range slices.Backward(p.entered) {
		if int(w.shadows) > entered.mark {
			break
		}
		if m, ok := entered.find(name); ok {
			return m.class
		}
	}
	return w.class
}

// classIn returns the class of a name after a qualifier or a dot. The scope is nil if the parser cannot tell which
// it is, as for the T in T::x; the class of a contested name is then a guess.
func (p *parser) classIn(s *namedScope, name scan.Name) (class nameClass, isCertain bool) {
	if m, ok := s.find(name); ok {
		return m.class, true
	}
	w := p.word(name)
	return w.highest, !w.isContested
}

// scopeNamed returns the namespace or struct of an unqualified name, or nil.
func (p *parser) scopeNamed(name scan.Name) *namedScope {
	for _, entered := range slices.Backward(p.entered) {
		if m, ok := entered.find(name); ok && m.class != aValue {
			return m.scope
		}
	}
	return nil
}

// scopeOf returns the namespace or struct that a path names, or nil.
func (p *parser) scopeOf(path *Path) *namedScope {
	var names []scan.Name
	for ; path.Qualifier != nil; path = path.Qualifier {
		names = append(names, path.Name)
	}
	s := p.entered[0].namedScope
	if path.Name != scan.NoName {
		s = p.scopeNamed(path.Name)
	}
	for _, name := range slices.Backward(names) {
		m, _ := s.find(name)
		s = m.scope
	}
	return s
}

func (p *parser) openScope() (mark int) { return len(p.shadowed) }

func (p *parser) closeScope(mark int) {
	for _, s := range slices.Backward(p.shadowed[mark:]) {
		w := &p.words[s.name]
		w.class, w.shadows = s.class, s.shadows
	}
	p.shadowed = p.shadowed[:mark]
}

// innerScope returns the namespace or struct of a name in outer, and makes it when it is first met.
func (p *parser) innerScope(outer *namedScope, name scan.Name) *namedScope {
	if outer == nil || name == scan.NoName || p.isLocal || !p.rules.CppDeclarations {
		return arena.New(p.arena, namedScope{})
	}
	m, _ := outer.own(name)
	if m.scope == nil {
		m.name, m.scope = name, arena.New(p.arena, namedScope{parent: outer})
		outer.members = append(outer.members, m)
	}
	return m.scope
}

// enter starts a namespace or a struct, or the definition of one of its members from outside.
// It returns what leave needs to end that.
func (p *parser) enter(s *namedScope) (depth int) {
	depth = len(p.entered)
	for ; s != nil && s != p.entered[depth-1].namedScope && len(p.entered) < depth+MaxNesting; s = s.parent {
		p.entered = append(p.entered, enteredScope{s, p.openScope(), p.isLocal})
	}
	slices.Reverse(p.entered[depth:])
	p.isLocal = p.isLocal && len(p.entered) == depth
	return depth
}

// leave keeps the types and templates of the scope known where they hide nothing,
// so that a name of one class needs no search from wherever it is used.
func (p *parser) leave(depth int) {
	if len(p.entered) == depth {
		return
	}
	outermost := p.entered[depth]
	for _, s := range slices.Backward(p.shadowed[outermost.mark:]) {
		w := &p.words[s.name]
		if s.class != undeclared || w.class == aValue {
			w.class = s.class
		}
		w.shadows = s.shadows
	}
	p.shadowed = p.shadowed[:outermost.mark]
	p.entered, p.isLocal = p.entered[:depth], outermost.wasLocal
}
