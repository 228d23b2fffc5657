package check

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func (c *checker) functionTemplate(t *template, d *syntax.FuncDecl) {
	switch {
	case len(t.params) == 0:
		c.specialiseFunction(d)
		return
	case d.Name.HasArgs:
		c.errorf(d.Name.Start, diag.InvalidTemplate, "a function template cannot be partly specialised; overload it")
		return
	}
	c.checkOperator(d)
	set := c.overloadSet(d)
	if old := c.earlierDeclaration(set, t); old != nil {
		c.redeclareTemplate(old, t)
		return
	}
	f := &function{decl: d, generic: t, home: c.scope.home()}
	f.Name, f.Pos = c.scope.prefix+c.text(t.name), d.Name.Start
	c.addOverload(set, f)
	t.horizon = cmp.Or(c.scope.horizon, c.lastOrder)
}

// earlierDeclaration returns the function template that t declares again, or nil.
func (c *checker) earlierDeclaration(set *symbol, t *template) *template {
	d := t.decl.(*syntax.FuncDecl)
	var undefined []*template
	for _, f := range set.overloads {
		old := f.generic
		if old == nil || f.home != c.scope.home() {
			continue
		}
		if len(old.params) != len(t.params) || len(f.decl.Params) != len(d.Params) {
			continue
		}
		// Two definitions are never one template, and not comparing them keeps large overload sets cheap.
		isQualified := d.Name.Qualifier != nil
		if (f.decl.Body == nil || d.Body == nil || isQualified) && c.haveSameSignature(old, t) {
			return old
		}
		if isQualified && f.decl.Body == nil && old.definition == nil {
			undefined = append(undefined, old)
		}
	}
	if len(undefined) == 1 {
		return undefined[0] // from outside, it may spell a dependent type in another way
	}
	return nil
}

func (c *checker) redeclareTemplate(old, t *template) {
	if t.decl.(*syntax.FuncDecl).Body != nil {
		old.definition = t
	}
}

// specialiseFunction gives a body of its own to one instance of a function template, or to a method of an instance.
func (c *checker) specialiseFunction(d *syntax.FuncDecl) {
	f := c.signature(d, c.declaredType(d.Result))
	old := c.namedInstance(f)
	switch {
	case old == nil:
		c.errorf(f.Pos, diag.InvalidTemplate, "there is no function template that '%s' specialises", f)
		c.skip(d.Name.Name)
	case old.isSpecialised && old.decl.Body != nil && d.Body != nil:
		c.redefinedFunction(old, f)
	case d.Body != nil || !old.isSpecialised:
		old.takeDefinition(f)
		old.isSpecialised, old.isLazy = true, f.isLazy
		if d.Body != nil && !old.isLazy {
			c.body(old)
		}
	}
}

// instantiateFunction checks the body of the instance that a prototype names.
func (c *checker) instantiateFunction(d *syntax.FuncDecl) {
	outer := c.scope
	defer func() { c.scope = outer }()
	result := c.declaredType(d.Result)
	if d.Name.Qualifier != nil && !c.enterQualifier(d.Name.Qualifier) {
		return
	}
	f := c.signature(d, result)
	if instance := c.namedInstance(f); instance != nil {
		c.want(instance, f.Pos)
	} else {
		c.errorf(f.Pos, diag.InvalidTemplate, "there is no function template with the instance '%s'", f)
	}
}

// namedInstance returns the instance of the most specialised template that has the signature of f, or nil.
func (c *checker) namedInstance(f *function) (best *function) {
	name := f.decl.Name
	set := c.lookup(name.Name)
	if set == nil || set.kind != functionSymbol {
		return nil
	}
	given := make([]types.Type, len(f.params))
	for i, p := range f.params {
		given[i] = p.Type
	}
	for _, candidate := range set.overloads {
		if candidate.generic != nil {
			candidate = c.deduceFunction(candidate.generic, name.Args, given, f.Result.Type)
		} else if name.HasArgs || !candidate.home.isGeneric() {
			continue
		}
		if candidate == nil || !f.hasSameParameters(candidate) || !types.Identical(f.Result.Type, candidate.Result.Type) {
			continue
		}
		if best == nil || c.breakTie(candidate, best, len(given)) < 0 {
			best = candidate
		}
	}
	return best
}

// deduceFunction returns the instance of a function template for arguments of the given types, or nil if deduction
// or substitution fails. The result type is Invalid in a call, and takes part only in a declaration.
func (c *checker) deduceFunction(t *template, explicit []syntax.Expr, given []types.Type, result types.Type) *function {
	decl := t.decl.(*syntax.FuncDecl)
	if len(given) > len(decl.Params) || len(given) < len(decl.Params) && declarator(decl.Params[len(given)]).Init == nil {
		return nil
	}
	var arguments []argument
	deduced := false
	c.tentatively(func() {
		arguments = c.explicitArguments(t, explicit)
		deduced = arguments != nil && c.deduceFromCall(t, arguments, given, result) &&
			c.completeArguments(t, arguments, decl.Start)
	})
	if !deduced {
		return nil
	}
	in, isNew := c.instanceOf(t, arguments, decl.Start)
	if !isNew {
		return in.function
	}
	var f *function
	substitute := func() { f = c.signature(decl, c.declaredType(decl.Result)) }
	if c.tentatively(func() { c.within(c.argumentScope(t, arguments), decl.Start, substitute) }) && f.isValid() {
		f.Name += c.spellArguments(arguments)
		f.instance, in.function = in, f
	}
	return in.function
}

// isValid reports whether a signature is free of errors, even of those that were reported before.
func (f *function) isValid() bool {
	isInvalid := func(v *typed.Var) bool { return v.Type.Kind == types.Invalid }
	return f.Result.Type.Kind != types.Invalid && !slices.ContainsFunc(f.params, isInvalid)
}

// want notes the first call of a function that is part of a template.
func (c *checker) want(f *function, pos source.Pos) {
	if !f.isLazy || f.isWanted || c.isUnevaluated {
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

// checkWantedBodies runs at the end of the file, where every definition and specialisation is known.
func (c *checker) checkWantedBodies() {
	for i := 0; i < len(c.wanted); i++ {
		f := c.wanted[i].function
		c.noting(f.Name, c.wanted[i].pos, func() {
			c.findDefinition(f)
			if f.isLazy && f.decl.Body != nil {
				c.body(f)
			}
		})
	}
}

// findDefinition gives an instance that was made from a prototype the body that came later.
func (c *checker) findDefinition(f *function) {
	if f.instance == nil || f.isSpecialised || f.instance.template.definition == nil {
		return
	}
	t := f.instance.template.definition
	d := t.decl.(*syntax.FuncDecl)
	c.within(c.argumentScope(t, f.instance.arguments), f.Pos, func() {
		definition := c.signature(d, f.Result.Type)
		if f.hasSameParameters(definition) {
			c.mergeAttributes(f, definition)
			f.takeDefinition(definition)
		}
	})
}
