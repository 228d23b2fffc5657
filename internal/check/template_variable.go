package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// variableTemplate declares a generic variable, or specialises one.
func (c *checker) variableTemplate(t *template, d *syntax.VarDecl) {
	v := &d.Vars[0]
	switch old := c.declared(t.name); {
	case len(v.Args) == 0 && !d.Type.Modifiers.Has(types.Static):
		c.errorf(v.Name.Pos, diag.InvalidTemplate, "the variable template '%s' must be static", c.text(t.name))
	case len(v.Args) == 0:
		c.declare(v.Name, templateOf(variableTemplateSymbol, t))
	case old == nil || old.kind != variableTemplateSymbol:
		c.errorf(v.Name.Pos, diag.InvalidTemplate, "there is no variable template '%s' to specialise", c.text(t.name))
	default:
		c.addSpecialisation(old.template, t, v.Name.Pos)
	}
}

// instantiateVariable returns the value of a variable template with the arguments of p.
func (c *checker) instantiateVariable(t *template, p *syntax.Path) typed.Expr {
	arguments := c.allArguments(t, p.Args, p.Start)
	if arguments == nil {
		return invalid(p.Start)
	}
	in, isNew := c.instanceOf(t, arguments, p.Start)
	if isNew {
		c.defineVariable(in, p.Start)
	}
	if in.variable == nil {
		return c.errorf(p.Start, diag.InvalidTemplate,
			"'%s%s' is defined in terms of itself", c.text(t.name), c.spellArguments(arguments))
	}
	return c.variableValue(in.variable, p.Start)
}

func (c *checker) defineVariable(in *instance, pos source.Pos) {
	chosen, arguments := c.chooseSpecialisation(in, pos)
	d := chosen.decl.(*syntax.VarDecl)
	name := in.template.scope.prefix + c.text(chosen.name) + c.spellArguments(in.arguments)
	c.define(name, c.argumentScope(chosen, arguments), pos, func() {
		v := c.newVar(c.describe(d, &d.Vars[0], c.baseType(d), false), typed.Static)
		v.Name = name
		c.initialize(v, d.Vars[0].Init)
		in.variable, c.program.Globals = v, append(c.program.Globals, v)
	})
}
