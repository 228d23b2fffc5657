package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An interface lists methods without bodies. A class that names it as a base must define them all,
// and converts to it. The checker gives each listed method its implementations, and lowering
// chooses among them.

// An upcast is the conversion of an instance to an interface.
type upcast struct {
	instance  typed.Expr
	iface     *record
	root      *typed.Var // the variable that holds the instance, or nil
	isOwnPart bool       // that is the receiver of the enclosing method
}

// abstractMethods returns the methods that an interface lists.
func abstractMethods(iface *record) (methods []*function) {
	for _, sym := range iface.scope.symbols {
		if sym.kind != functionSymbol {
			continue
		}
		for _, f := range sym.overloads {
			if f.owner == iface {
				methods = append(methods, f)
			}
		}
	}
	return methods
}

// relateToInterfaces runs when all the members of a record are declared.
func (c *checker) relateToInterfaces(r *record, s *syntax.Struct) {
	if r.typ.IsInterface() {
		c.checkInterface(r, s)
		return
	}
	for class := &r.Record; class != nil; class = class.Base {
		for _, iface := range class.Interfaces {
			for _, method := range abstractMethods(c.records[iface]) {
				c.implement(r, method, s.Name.Pos)
			}
		}
	}
}

func (c *checker) checkInterface(r *record, s *syntax.Struct) {
	if len(s.Bases) > 0 {
		c.errorf(s.Bases[0].Start, diag.InterfaceBase, "the interface '%s' cannot have a base", r.typ)
	} else if len(r.Fields) > 0 {
		c.errorf(r.Fields[0].Pos, diag.InterfaceData, "the interface '%s' can only have methods", r.typ)
	}
	for _, f := range r.methods {
		c.errorf(f.Pos, diag.InterfaceBody, "'%s' belongs to an interface, so it cannot have a body", f.Name)
	}
}

// implement records which method of a class stands for one of an interface.
func (c *checker) implement(class *record, method *function, pos source.Pos) {
	if method.ImplementationFor(class.typ) != nil { // a base names the same interface
		return
	}
	switch own := c.overriding(class, method); {
	case own == nil && c.rules.AbstractClasses:
	case own == nil:
		c.errorf(pos, diag.MethodMissing, "'%s' does not implement '%s'", class.typ, method)
	case !types.Identical(own.Result.Type, method.Result.Type):
		c.errorf(own.Pos, diag.MethodResult,
			"'%s' must return '%s', as '%s' does", own.Name, method.Result.Type, method.Name)
	default:
		c.want(own, pos)
		method.Implementations = append(method.Implementations, typed.Implementation{Class: class.typ, Method: &own.Func})
	}
}

// overriding returns the method of a class or its nearest base with the name and parameters of another, or nil.
func (c *checker) overriding(class *record, method *function) *function {
	sameParameter := func(a, b *typed.Var) bool {
		const direction = types.In | types.Out
		return types.Identical(a.Type, b.Type) && a.Modifiers&direction == b.Modifiers&direction
	}
	for r := &class.Record; r != nil; r = r.Base {
		sym := c.own(c.records[r].scope, method.decl.Name.Name)
		if sym == nil || sym.kind != functionSymbol {
			continue
		}
		for _, f := range sym.overloads {
			if f.owner != nil && f.generic == nil && slices.EqualFunc(f.params, method.params, sameParameter) {
				return f
			}
		}
	}
	return nil
}

// upcast converts an instance to an interface that its class implements.
func (c *checker) upcast(x typed.Expr, iface types.Type) typed.Expr {
	root, obstacle := c.destination(x)
	if obstacle != "" {
		root = nil
	}
	c.upcasts = append(c.upcasts, upcast{x, c.records[iface.Record()], root, root != nil && c.isReceiver(root)})
	return &typed.Convert{Node: node(iface, x.Pos()), X: x}
}

// noteUpcasts tells each method of an interface which variables a call of it may reach. It must
// precede settleReceivers, since a method that hands its object to an interface may change it that way.
func (c *checker) noteUpcasts() {
	for _, u := range c.upcasts {
		for _, method := range abstractMethods(u.iface) {
			own := method.ImplementationFor(u.instance.Type())
			if own == nil || u.root == nil {
				continue
			}
			u.root.IsReferenced = true
			method.Referents = append(method.Referents, typed.Referent{Var: u.root, Method: own})
			call := &typed.Call{Func: own, Args: []typed.Expr{u.instance}}
			c.receivers = append(c.receivers, receiverUse{call: call, root: u.root, isOwn: u.isOwnPart})
		}
	}
}

// checkInterfaceVariable refuses an interface where there is no slot for it.
func (c *checker) checkInterfaceVariable(f *types.Field) {
	switch {
	case !f.Type.Innermost().IsInterface() || c.inBlock() || f.Modifiers.Has(types.Static):
	case c.scope.record != nil && !c.rules.AbstractClasses:
		c.errorf(f.Pos, diag.InterfaceMember, "the member '%s' cannot be an interface", f.Name)
	case c.buffer != nil:
		c.errorf(f.Pos, diag.InterfaceInBuffer, "'%s' is an interface, so it cannot be in a buffer", f.Name)
	case f.Type.Kind == types.ArrayKind && f.Type.Elem().Kind == types.ArrayKind:
		c.errorf(f.Pos, diag.InterfaceDimensions, "an array of interfaces can have only one dimension")
	}
}

// hasMembers reports whether t is a struct, a class or an interface.
func hasMembers(t types.Type) bool { return t.Kind == types.StructKind || t.IsInterface() }
