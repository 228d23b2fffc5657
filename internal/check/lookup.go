package check

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// visible returns the symbol that s itself declares, unless the template being checked came before it.
func (c *checker) visible(s *scope, name scan.Name) *symbol {
	sym := c.own(s, name)
	if sym != nil && c.scope.isGeneric() && sym.order > c.scope.horizon && s.isNamespace {
		return nil
	}
	return sym
}

// member finds a name in s or in the scopes that it uses, but not in those around it.
func (c *checker) member(s *scope, name scan.Name) *symbol {
	sym := c.visible(s, name)
	if sym != nil {
		return sym
	}
	for _, used := range s.uses {
		sym = mergeOverloads(sym, c.visible(used, name))
		if sym != nil && s.record != nil {
			break // the nearest base hides the others
		}
	}
	return sym
}

// mergeOverloads joins two findings of one name, either of which may be nil. Only functions add up.
func mergeOverloads(first, second *symbol) *symbol {
	if first == nil || second == nil || first == second || first.kind != functionSymbol || second.kind != functionSymbol {
		return cmp.Or(first, second)
	}
	both := *first
	both.symbolDetail = &symbolDetail{sameName: first.sameName}
	both.overloads = addOverloads(first.overloads, second.overloads)
	return &both
}

// addOverloads returns the union of two lists, and changes neither.
func addOverloads(list, more []*function) []*function {
	union := slices.Clip(list)
	for _, f := range more {
		if !slices.Contains(list, f) {
			union = append(union, f)
		}
	}
	return union
}

// lookup finds an unqualified name, or returns nil.
//
// The names of a namespace that "using namespace" opens count as members of the nearest scope around both
// that namespace and the directive. So below the call chooses between two overloads; a::f does not hide ::f.
//
//	int f(int);
//	namespace a { int f(float); }
//	namespace b { using namespace a; int g() { return f(1); } }
func (c *checker) lookup(name scan.Name) *symbol {
	local := c.bound[name].local
	if local != nil && local.function == c.function && name != scan.NoName {
		return local
	}
	opened := c.openedInBlocks()
	for s := c.scope; s != nil; s = s.parent {
		var sym *symbol
		switch {
		case s.record == nil:
			sym = c.visible(s, name)
			opened = append(opened, s.uses...)
		case s.hasDependentBase:
			sym = c.own(s, name)
		default:
			sym = c.member(s, name)
		}
		for i, namespace := range opened {
			if namespace != nil && s.encloses(namespace) {
				sym = mergeOverloads(sym, c.visible(namespace, name))
				opened[i] = nil
			}
		}
		if sym != nil {
			return sym
		}
		if local != nil && s.record != nil && c.reachesLocal(s.record, local) {
			return local
		}
	}
	return c.predefined(name)
}

// openedInBlocks lists the namespaces that the current function has opened. Each is a local without a name.
func (c *checker) openedInBlocks() (list []*scope) {
	for sym := c.bound[scan.NoName].local; sym != nil && sym.function == c.function; sym = sym.hidden {
		list = append(list, sym.members)
	}
	return list
}

// reachesLocal lets the methods of a local struct see the types and constants of the function around it.
func (c *checker) reachesLocal(r *record, local *symbol) bool {
	return r.function == local.function && (local.kind != variableSymbol || c.isConstant[local.variable.ID])
}

// resolve finds a name with its qualifiers. Where there is none, it reports that and returns nil.
func (c *checker) resolve(p *syntax.Path) *symbol { return c.resolveOr(p, diag.Undeclared) }

// resolveOr is resolve with the code for an unknown name; to FXC an unknown type is a syntax error.
func (c *checker) resolveOr(p *syntax.Path, code diag.Code) *symbol {
	if p.Qualifier == nil {
		sym := c.lookup(p.Name)
		if sym == nil {
			c.undeclared(p, nil, code)
		}
		return c.recordUse(p, sym)
	}
	s := c.qualifier(p.Qualifier)
	if s == nil {
		return nil
	}
	sym := c.member(s, p.Name)
	if sym == nil && (s == c.global || s.prefix == "vk::") {
		sym = c.predefined(p.Name)
	}
	if sym == nil {
		c.undeclared(p, s, code)
	}
	return c.recordUse(p, sym)
}

// qualifier returns the scope that stands before "::", or nil after an error.
func (c *checker) qualifier(p *syntax.Path) *scope {
	if p.Name == scan.NoName {
		return c.global
	}
	sym := c.resolve(p)
	// A value does not hide a type here, so "Mode Mode = Mode::Fast" works.
	for s := c.scope; sym != nil && !sym.canQualify() && p.Qualifier == nil && s != nil; s = s.parent {
		sym = cmp.Or(c.member(s, p.Name), sym)
	}
	switch {
	case sym == nil:
		return nil
	case sym.kind == namespaceSymbol:
		return sym.members
	case sym.canQualify():
		switch t := c.symbolType(sym, p); {
		case t.Kind == types.Invalid:
			return nil
		case hasMembers(t):
			return c.completed(t, p.Start).scope
		case t.Enum() != nil:
			return c.enums[t.Enum()].scope
		}
	}
	c.errorf(p.Start, diag.WrongKindOfName, "'%s' is no namespace, struct or enum", c.text(p.Name))
	return nil
}

func (sym *symbol) canQualify() bool {
	return sym.kind == namespaceSymbol || sym.kind == typeSymbol || sym.kind == templateSymbol
}

// enterQualifier moves into the struct or namespace whose member is being defined from outside it,
// and takes the arguments of the definition's template along. It reports whether there is such a scope.
func (c *checker) enterQualifier(q *syntax.Path) bool {
	s, outer := c.qualifier(q), c.scope
	switch {
	case s == nil:
		return false
	case outer.isArguments:
		c.scope = outer.movedInto(s)
	case s.isGeneric():
		c.scope = &scope{parent: s, prefix: s.prefix, isArguments: true, horizon: c.lastOrder}
	default:
		c.scope = s
	}
	return true
}

// movedInto copies a chain of template arguments under a new parent.
func (s *scope) movedInto(parent *scope) *scope {
	if !s.isArguments {
		return parent
	}
	moved := *s
	moved.parent, moved.prefix = s.parent.movedInto(parent), parent.prefix
	return &moved
}

// isDependent reports whether a type or an expression varies with the arguments of the template being checked.
func (c *checker) isDependent(n syntax.Node) (found bool) {
	if !c.scope.isGeneric() {
		return false
	}
	syntax.Inspect(n, func(n syntax.Node) bool {
		if p, ok := n.(*syntax.Path); ok && p.Qualifier == nil && !found {
			sym := c.lookup(p.Name)
			found = sym != nil && sym.isDependent
		}
		return !found
	})
	return found
}

func (c *checker) wrongKind(p *syntax.Path, sym *symbol, wanted string) typed.Expr {
	return c.errorf(p.Start, diag.WrongKindOfName, "'%s' is %s, not %s", c.text(p.Name), sym.kind, wanted)
}
