package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func (c *checker) namespace(d *syntax.NamespaceDecl) {
	outer := c.scope
	if d.Name.Name != scan.NoName {
		sym := c.own(outer, d.Name.Name)
		if sym == nil || sym.kind != namespaceSymbol {
			members := &scope{parent: outer, prefix: outer.prefix + c.text(d.Name.Name) + "::", isNamespace: true}
			sym = c.declare(d.Name, symbol{kind: namespaceSymbol, symbolDetail: &symbolDetail{members: members}})
		}
		c.scope, c.hasNamespaces = sym.members, true
	}
	c.declarations(d.Members)
	c.scope = outer
}

func (c *checker) using(d *syntax.UsingDecl) {
	sym := c.resolve(d.Name)
	switch {
	case sym == nil:
	case !d.IsNamespace:
		c.usingName(syntax.Ident{Pos: d.Name.Start, Name: d.Name.Name}, sym)
	case sym.kind != namespaceSymbol:
		c.wrongKind(d.Name, sym, "a namespace")
	case c.inBlock():
		for _, opened := range append([]*scope{sym.members}, sym.members.uses...) {
			c.bind(syntax.Ident{}, symbol{kind: namespaceSymbol, symbolDetail: &symbolDetail{members: opened}})
		}
	default:
		c.scope.use(sym.members)
	}
}

// usingName declares a copy of a symbol. Functions join those that the scope already has.
func (c *checker) usingName(name syntax.Ident, sym *symbol) {
	alias := *sym
	alias.isPredefined = false
	if sym.kind == functionSymbol && sym.intrinsic == 0 {
		overloads := c.visibleOverloads(sym)
		if old := c.declared(name.Name); old != nil && old.kind == functionSymbol {
			old.overloads = addOverloads(old.overloads, overloads)
			return
		}
		alias.symbolDetail = &symbolDetail{sameName: sym.sameName, overloads: slices.Clone(overloads)}
	}
	c.bind(name, alias)
}

// visibleOverloads leaves out the functions that came after the template being checked.
func (c *checker) visibleOverloads(sym *symbol) []*function {
	horizon := c.scope.horizon
	isLater := func(f *function) bool { return f.order > horizon }
	if horizon == 0 || !slices.ContainsFunc(sym.overloads, isLater) {
		return sym.overloads
	}
	return slices.DeleteFunc(slices.Clone(sym.overloads), isLater)
}

// argumentDependentLookup adds the functions that the namespaces of the arguments' types declare.
// It is the one way in which a template can call what is declared after it:
//
//	template<class T> float shade(T light) { return power(light); }
//	struct Sun { ... };
//	float power(Sun sun);      // found for shade(sun)
//	float power(float watts);  // not found for shade(1.0f), as a float belongs to no namespace
func (c *checker) argumentDependentLookup(found []*function, call *syntax.Call, args []typed.Expr) []*function {
	if !c.hasNamespaces && !c.scope.isGeneric() {
		return found
	}
	var namespaces []*scope
	for _, arg := range args {
		namespaces = c.appendAssociated(namespaces, arg.Type(), 0)
	}
	isDependent := func(e syntax.Expr) bool { return c.isDependent(e) }
	for _, namespace := range namespaces {
		sym := c.own(namespace, call.Callee.(*syntax.Path).Name)
		if sym == nil || sym.kind != functionSymbol {
			continue
		}
		overloads := c.visibleOverloads(sym)
		if len(overloads) < len(sym.overloads) && slices.ContainsFunc(call.Args, isDependent) {
			overloads = sym.overloads
		}
		found = addOverloads(found, overloads)
	}
	return found
}

// appendAssociated adds the namespaces of a type, of its bases and of its template arguments.
// To DXC, vectors, matrices and objects are templates of the global namespace.
func (c *checker) appendAssociated(list []*scope, t types.Type, depth int) []*scope {
	const deepest = 4 // of template arguments within each other, whose number may double at each level
	add := func(s *scope) {
		if !slices.Contains(list, s) {
			list = append(list, s)
		}
	}
	t = t.Innermost()
	switch {
	case t.Enum() != nil:
		add(c.enums[t.Enum()].scope.enclosingNamespace())
	case t.Kind == types.StructKind:
		for base := t.Record(); base != nil; base = base.Base {
			add(c.records[base].scope.enclosingNamespace())
		}
		if in := c.records[t.Record()].instance; in != nil && depth < deepest {
			for _, a := range in.arguments {
				list = c.appendAssociated(list, a.typ, depth+1)
			}
		}
	case t.Kind == types.ObjectKind:
		add(c.global)
		list = c.appendAssociated(list, t.Elem(), depth)
	case t.Kind == types.VectorKind || t.Kind == types.MatrixKind:
		add(c.global)
	}
	return list
}
