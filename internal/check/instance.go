package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// argumentScope returns the scope in which the parameters of t stand for the arguments known so far.
func (t *template) argumentScope(params []syntax.TemplateParam, arguments []argument) *scope {
	s := &scope{parent: t.scope, prefix: t.scope.prefix, isArguments: true}
	for i, a := range arguments {
		sym := symbol{kind: typeSymbol, typ: a.typ}
		if a.isValue {
			sym = constantOf(a.typ, a.value)
		}
		sym.name, sym.pos = params[i].Name.Name, params[i].Name.Pos
		s.symbols = append(s.symbols, &sym)
	}
	return s
}

// within runs work in a scope of a template, one instantiation deeper.
func (c *checker) within(s *scope, pos source.Pos, work func()) {
	if c.templateDepth >= maxTemplateDepth {
		c.fatalf(pos, diag.LimitReached, "templates are instantiated deeper than the limit of %d", maxTemplateDepth)
	}
	outer := c.environment
	c.environment = environment{scope: s, block: len(c.locals), templateDepth: c.templateDepth + 1}
	work()
	c.environment = outer
}

// explicitArguments evaluates the arguments in angle brackets, and leaves the others unknown.
func (c *checker) explicitArguments(t *template, list []syntax.Expr) (arguments []argument, ok bool) {
	arguments = make([]argument, len(t.params))
	for i, e := range list {
		if i == len(arguments) {
			c.errorf(e.Span().Start, diag.InvalidTemplate, "'%s' takes at most %d template arguments", c.text(t.name), i)
			return nil, false
		}
		arguments[i] = c.templateArgument(e, t.params[i].Type != nil)
		if arguments[i].typ.Kind == types.Invalid {
			return nil, false
		}
	}
	return arguments, true
}

func (c *checker) templateArgument(e syntax.Expr, isValue bool) argument {
	if !isValue {
		return argument{typ: c.typeArgument(e)}
	}
	n, ok := c.integer(e, diag.NotConstant, "this template argument")
	if !ok {
		return argument{}
	}
	return valueArgument(int(n))
}

func valueArgument(n int) argument {
	return argument{typ: types.Of(types.Int64), value: types.IntConstant(types.Int64, int64(n)), isValue: true}
}

// completeArguments fills in defaults, and gives each constant the type of its parameter.
func (c *checker) completeArguments(t *template, arguments []argument, pos source.Pos) bool {
	for i, p := range t.defaults {
		a := &arguments[i]
		if a.typ.Kind == types.Invalid && p.Default == nil {
			c.errorf(pos, diag.InvalidTemplate, "'%s' needs an argument for '%s'", c.text(t.name), c.text(p.Name.Name))
			return false
		}
		c.within(t.argumentScope(t.defaults, arguments[:i]), pos, func() {
			if a.typ.Kind == types.Invalid {
				*a = c.templateArgument(p.Default, p.Type != nil)
			}
			if p.Type == nil || a.typ.Kind == types.Invalid {
				return
			}
			a.typ = c.typeOf(p.Type)
			if a.typ.Kind == types.ScalarKind && !a.typ.Scalar.IsFloat() {
				a.value = a.value.Convert(a.typ.Scalar)
			} else if a.typ.Kind != types.Invalid {
				c.errorf(p.Type.Start, diag.InvalidTemplate, "a template parameter must be a type or an integer, not '%s'", a.typ)
				a.typ = types.Type{}
			}
		})
		if a.typ.Kind == types.Invalid {
			return false
		}
	}
	return true
}

// instanceOf returns the one instance of t with these arguments, and whether it is still to be made.
func (c *checker) instanceOf(t *template, arguments []argument, pos source.Pos) (found *instance, isNew bool) {
	key := spellArguments(arguments)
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
		t.instances = map[string][]*instance{}
	}
	found = &instance{arguments: arguments}
	t.instances[key] = append(t.instances[key], found)
	return found, true
}

// instantiateType returns the struct or alias that a name with template arguments stands for.
func (c *checker) instantiateType(t *template, p *syntax.Path) types.Type {
	arguments, ok := c.explicitArguments(t, p.Args)
	if !ok || !c.completeArguments(t, arguments, p.Start) {
		return types.Type{}
	}
	if alias, ok := t.decl.(*syntax.TypedefDecl); ok {
		var result types.Type
		c.within(t.argumentScope(t.params, arguments), p.Start, func() {
			result = c.arrayOf(c.typeOf(alias.Type), alias.Names[0].Dims, p.Start)
		})
		return result
	}
	in, isNew := c.instanceOf(t, arguments, p.Start)
	if !isNew {
		return in.typ
	}
	chosen, bound := c.specialisation(t, t.specialisations, arguments)
	s := chosen.argumentScope(chosen.params, bound)
	r := c.newRecord(c.text(t.name)+spellArguments(arguments), s)
	r.origin = t
	r.arguments = arguments
	in.typ = r.typ
	s.symbols = append(s.symbols, &symbol{kind: typeSymbol, name: t.name, typ: r.typ, symbolDetail: &symbolDetail{template: t}})
	if definition := structOf(chosen.decl); !definition.IsForward {
		c.define(r.Name, s, p.Start, func() { c.defineRecord(r, definition) })
		t.records = append(t.records, r)
		for _, static := range t.statics {
			c.instantiateStatic(r, static, p.Start)
		}
	}
	return r.typ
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

// want notes the first call of a function that is part of a template.
func (c *checker) want(f *function, pos source.Pos) {
	if !f.isLazy || f.isWanted {
		return
	}
	f.isWanted, f.depth = true, c.templateDepth+1
	if f.depth > maxTemplateDepth {
		c.fatalf(pos, diag.LimitReached, "templates are instantiated deeper than the limit of %d", maxTemplateDepth)
	}
	c.wanted = append(c.wanted, wantedBody{f, pos})
}

type wantedBody struct {
	function *function
	pos      source.Pos
}

// checkWantedBodies runs at the end of the file, where a template sees every overload that its arguments may bring.
func (c *checker) checkWantedBodies() {
	for i := 0; i < len(c.wanted); i++ {
		f := c.wanted[i].function
		c.noting(f.Name, c.wanted[i].pos, func() {
			if f.decl.Body == nil {
				c.findDefinition(f)
			}
			if f.isLazy && f.decl.Body != nil {
				c.body(f)
			}
		})
	}
}

// findDefinition looks for the body of an instance that was made from a prototype.
func (c *checker) findDefinition(f *function) {
	try := func(t *template, s *scope) {
		if d := t.decl.(*syntax.FuncDecl); d.Body != nil && d.Name.Name == f.decl.Name.Name && f.decl.Body == nil {
			c.within(s, f.Pos, func() {
				if other := c.signature(d, c.declaredType(d.Result)); f.hasSameParameters(other) {
					c.redeclare(f, other)
				}
			})
		}
	}
	if f.origin != nil {
		try(f.origin, f.origin.argumentScope(f.origin.params, f.arguments))
	} else if r := f.scope.record; r != nil && r.origin != nil {
		for _, t := range r.origin.methods {
			if len(t.params) == len(r.arguments) {
				s := t.argumentScope(t.params, r.arguments)
				s.parent = r.scope
				try(t, s)
			}
		}
	}
}
