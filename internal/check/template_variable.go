package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// variableTemplate declares a generic variable, specialises one, or defines a static member of a generic struct.
func (c *checker) variableTemplate(t *template, d *syntax.VarDecl) {
	v := &d.Vars[0]
	switch old := c.declared(t.name); {
	case v.Qualifier != nil:
		c.staticOfTemplate(t, v.Qualifier)
	case !d.Type.Modifiers.Has(types.Static) && len(v.Args) == 0:
		c.errorf(v.Name.Pos, diag.InvalidTemplate, "the variable template '%s' must be static", c.text(t.name))
	case len(v.Args) == 0:
		c.declare(v.Name, symbol{kind: variableTemplateSymbol, symbolDetail: &symbolDetail{template: t}})
	case old == nil || old.kind != variableTemplateSymbol:
		c.errorf(v.Name.Pos, diag.InvalidTemplate, "there is no variable template '%s' to specialise", c.text(t.name))
	default:
		old.template.specialisations = append(old.template.specialisations, t)
	}
}

// instantiateVariable returns the value of a variable template with the arguments of p.
func (c *checker) instantiateVariable(t *template, p *syntax.Path) typed.Expr {
	arguments, ok := c.explicitArguments(t, p.Args)
	if !ok || !c.completeArguments(t, arguments, p.Start) {
		return invalid(p.Start)
	}
	in, isNew := c.instanceOf(t, arguments, p.Start)
	if isNew {
		chosen, bound := c.specialisation(t, t.specialisations, arguments)
		d := chosen.decl.(*syntax.VarDecl)
		name := t.scope.prefix + c.text(t.name) + spellArguments(arguments)
		c.define(name, chosen.argumentScope(chosen.params, bound), p.Start, func() {
			v := c.newVar(c.describe(d, &d.Vars[0], c.declaredType(d.Type), false), typed.Static)
			v.Name = name
			c.initialize(v, d.Vars[0].Init)
			in.variable, c.program.Globals = v, append(c.program.Globals, v)
		})
	}
	if in.variable == nil {
		return c.errorf(p.Start, diag.InvalidTemplate, "'%s%s' is defined in terms of itself", c.text(t.name), spellArguments(arguments))
	}
	return c.valueOf(&symbol{variable: in.variable}, p)
}

// staticOfTemplate keeps the definition of a static member for the instances of its struct, past and future.
func (c *checker) staticOfTemplate(definition *template, owner *syntax.Path) {
	switch sym := c.resolve(owner); {
	case sym == nil:
	case sym.kind != templateSymbol || !owner.HasArgs:
		c.wrongKind(owner, sym, "a template with its arguments")
	default:
		sym.template.statics = append(sym.template.statics, definition)
		for _, r := range sym.template.records {
			c.instantiateStatic(r, definition, owner.Start)
		}
	}
}

// instantiateStatic applies a definition to an instance, if it is the one of that member that fits best.
func (c *checker) instantiateStatic(r *record, definition *template, pos source.Pos) {
	rivals := slices.DeleteFunc(slices.Clone(r.origin.statics), func(t *template) bool { return t.name != definition.name })
	chosen, bound := c.specialisation(r.origin, rivals, r.arguments)
	member := c.own(r.scope, definition.name)
	if chosen != definition || member == nil || member.kind != variableSymbol {
		return
	}
	if len(definition.params) == 0 {
		member.variable.Init = nil // a definition for one instance replaces the generic one
	}
	if member.variable.Init == nil {
		c.define(r.Name, definition.argumentScope(definition.params, bound), pos, func() { c.declaration(definition.decl) })
	}
}
