package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A Scope is the names of a block, function, struct, namespace or file, with those that it inherits or uses.
type Scope struct {
	Objects []*Object
	// IsOrdered tells that a name can be used only after its declaration, as everywhere but in a struct.
	IsOrdered bool
}

// ScopesAt returns the scopes around a place, the innermost first.
// The path holds the nodes that enclose the place, the outermost first.
func (info *Info) ScopesAt(path []syntax.Node) (scopes []Scope) {
	c := info.checker
	var seen []*scope
	addFrom := func(s *scope) {
		for ; s != nil && s != c.global && !slices.Contains(seen, s); s = s.parent {
			seen = append(seen, s)
			scopes = append(scopes, Scope{info.objectsIn(s), s.record == nil})
		}
	}
	for _, n := range slices.Backward(path) {
		switch n := n.(type) {
		case *syntax.Block, *syntax.Switch, *syntax.Loop:
			scopes = append(scopes, Scope{info.locals(n), true})
		case *syntax.FuncDecl:
			scopes = append(scopes, Scope{info.parameters(n), true})
			addFrom(info.scopeOf(n.Name.NamePos))
		case *syntax.Struct:
			addFrom(info.scopeOf(n.Name.Pos))
		case *syntax.NamespaceDecl:
			addFrom(info.scopeOf(n.Name.Pos))
		}
	}
	return append(scopes, Scope{info.objectsIn(c.global), true})
}

// Members returns what may follow the name of a namespace, struct or enum and "::".
func (info *Info) Members(o *Object) []*Object {
	if o.Kind == TypeObject && o.scope == nil {
		return info.objectsIn(info.scopeOf(o.Pos)) // a template, as it was checked without arguments
	}
	if o.Kind != TypeObject && o.Kind != NamespaceObject {
		return nil
	}
	return info.objectsIn(o.scope)
}

// MembersOf returns the fields, methods and inner declarations of a struct, and nothing for other types.
func (info *Info) MembersOf(t types.Type) []*Object {
	if !hasMembers(t) {
		return nil
	}
	members := info.objectsIn(info.checker.membersOf(t))
	// The fields of a built-in struct have symbols only once the source spells them.
	for _, f := range t.Fields() {
		if f.Pos == source.NoPos && !slices.ContainsFunc(members, func(o *Object) bool { return o.Name == f.Name }) {
			members = append(members, &Object{Kind: FieldObject, Name: f.Name, Type: f.Type})
		}
	}
	return members
}

// IsInVulkanNamespace reports whether an intrinsic is written after "vk::".
func IsInVulkanNamespace(id builtin.ID) bool { return isVulkanIntrinsic(id) }

// VulkanScopes lists the constants of that namespace.
func VulkanScopes() []string { return vulkanScopes[:] }

func (info *Info) objectsIn(s *scope) (list []*Object) {
	if s == nil {
		return nil
	}
	if s == info.checker.global {
		for _, m := range info.checker.bound {
			if m.global != nil && !m.global.isPredefined {
				list = info.appendObjects(list, m.global)
			}
		}
	}
	for _, each := range append([]*scope{s}, s.uses...) {
		for _, sym := range each.symbols {
			list = info.appendObjects(list, sym)
		}
	}
	return list
}

// definitionAt returns the object that the name at pos declares, or nil.
func (info *Info) definitionAt(pos source.Pos) *Object {
	if info.definedAt == nil {
		info.definedAt = make(map[source.Pos]*Object, len(info.Defs))
		for _, def := range info.Defs {
			info.definedAt[def.Pos] = def.Object
		}
	}
	return info.definedAt[pos]
}

func (info *Info) scopeOf(name source.Pos) *scope {
	if o := info.definitionAt(name); o != nil {
		return o.scope
	}
	return nil
}

func (info *Info) appendDefinition(list []*Object, name syntax.Ident) []*Object {
	if o := info.definitionAt(name.Pos); o != nil {
		return append(list, o)
	}
	return list
}

func (info *Info) parameters(f *syntax.FuncDecl) (list []*Object) {
	for _, param := range f.Params {
		list = info.appendDefinition(list, declarator(param).Name)
	}
	return list
}

// locals returns what is declared in a block, switch or loop, and outside the scopes within it.
func (info *Info) locals(statement syntax.Node) (list []*Object) {
	// Before HLSL 2021 only braces open a scope, so the counter of a loop outlives it.
	onlyBraces := !info.checker.rules.ScopedStatements
	syntax.Inspect(statement, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Block, *syntax.Switch, *syntax.FuncDecl:
			return n == statement
		case *syntax.Loop, *syntax.If:
			return n == statement || onlyBraces
		case *syntax.Declarator:
			list = info.appendDefinition(list, n.Name)
		case *syntax.Struct:
			list = info.appendDefinition(list, n.Name)
		case *syntax.Enum:
			list = info.appendDefinition(list, n.Name)
			for i := 0; i < len(n.Members) && !n.Scoped; i++ {
				list = info.appendDefinition(list, n.Members[i].Name)
			}
		case *syntax.Type, syntax.Stmt, *syntax.Case:
			return true
		}
		return false
	})
	return list
}
