package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An instance is a template with arguments.
type instance struct {
	template  *template
	arguments []argument

	typ      qualifiedType // of a struct or an alias
	variable *typed.Var
	function *function // nil after a substitution failure
}

// instanceOf returns the one instance of t with these arguments, and whether it is still to be made.
func (c *checker) instanceOf(t *template, arguments []argument, pos source.Pos) (found *instance, isNew bool) {
	key := c.hashArguments(arguments)
	for _, each := range t.instances[key] {
		if slices.EqualFunc(each.arguments, arguments, argument.equals) {
			return each, false
		}
	}
	c.instances++
	if c.instances > maxInstances {
		c.fatalf(pos, diag.LimitReached, "templates have more instances than the limit of %d", maxInstances)
	}
	if t.instances == nil {
		t.instances = map[uint64][]*instance{}
	}
	found = &instance{template: t, arguments: arguments}
	t.instances[key] = append(t.instances[key], found)
	return found, true
}

// instantiateType returns the type that a name with template arguments stands for. A struct is only declared by that;
// its members wait until something needs them.
func (c *checker) instantiateType(t *template, p *syntax.Path) qualifiedType {
	arguments := c.allArguments(t, p.Args, p.Start)
	if arguments == nil {
		return qualifiedType{}
	}
	in, _ := c.instanceOf(t, arguments, p.Start)
	switch alias, isAlias := t.decl.(*syntax.TypedefDecl); {
	case in.typ.Kind != types.Invalid:
	case t.build != nil:
		c.buildPredefined(in, p.Start)
	case isAlias:
		c.within(c.argumentScope(t, arguments), p.Start, func() {
			in.typ = c.aliasedType(c.qualifiedTypeOf(alias.Type), &alias.Names[0])
			c.requireFor(in.typ.Type, alias.Attributes)
		})
	default:
		c.declareInstance(in)
	}
	return in.typ
}

// define checks the definition of an instance. That outlives any trial that asked for it, so its errors are final.
func (c *checker) define(name string, s *scope, pos source.Pos, work func()) {
	log := c.log
	c.log = c.mainLog
	c.noting(name, pos, func() { c.within(s, pos, work) })
	c.log = log
}

// noting adds the place that asked for an instance to the errors in it.
func (c *checker) noting(name string, pos source.Pos, work func()) {
	const mostNotes = 8
	first := len(c.log.Diagnostics)
	work()
	for i := first; i < len(c.log.Diagnostics); i++ {
		if d := &c.log.Diagnostics[i]; len(d.Notes) < mostNotes {
			d.Notes = append(d.Notes, diag.Note{Pos: pos, Text: "in '" + name + "', which is first used here"})
		}
	}
}
