package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A deduction finds the arguments of a template by matching what is written against known types.
// It only collects: the caller substitutes the arguments and compares the outcome.
type deduction struct {
	c           *checker
	template    *template
	arguments   []argument
	given       int // the explicit arguments, which nothing overrules
	hasConflict bool
}

// param returns the index of the template parameter that e is, or -1.
func (t *template) param(e syntax.Expr) int {
	p := pathOf(e)
	if p == nil || p.Qualifier != nil || p.HasArgs {
		return -1
	}
	return slices.IndexFunc(t.params, func(param syntax.TemplateParam) bool { return param.Name.Name == p.Name })
}

func pathOf(e syntax.Expr) *syntax.Path {
	if t, ok := e.(*syntax.Type); ok {
		return t.Name
	}
	p, _ := e.(*syntax.Path)
	return p
}

func (d *deduction) match(pattern syntax.Expr, a argument) {
	if t, ok := pattern.(*syntax.Type); ok && !a.isValue {
		a.typ = d.matchDims(t.Dims, a.typ)
	}
	i, p := d.template.param(pattern), pathOf(pattern)
	switch {
	case a.typ.Kind == types.Invalid || p == nil:
	case i < 0 && !a.isValue:
		for i, part := range d.c.argumentsOf(a.typ, p) {
			if i < len(p.Args) {
				d.match(p.Args[i], part)
			}
		}
	case i < d.given || a.isValue != (d.template.params[i].Type != nil):
	case d.arguments[i].typ.Kind == types.Invalid:
		a.typ.Order = types.DefaultOrder
		d.arguments[i] = a
	case !d.arguments[i].equals(a):
		d.hasConflict = true
	}
}

// matchDims matches array sizes and returns the type of the elements.
func (d *deduction) matchDims(dims []syntax.Expr, t types.Type) types.Type {
	for _, dim := range dims {
		if t.Kind != types.ArrayKind {
			return types.Type{}
		}
		d.match(dim, valueArgument(t.Len()))
		t = t.Elem()
	}
	return t
}

// argumentsOf returns the template arguments with which the name in p would give t.
func (c *checker) argumentsOf(t types.Type, p *syntax.Path) []argument {
	name := c.text(p.Name)
	switch {
	case !p.HasArgs:
	case name == "vector" && (t.Kind == types.VectorKind || t.Kind == types.ScalarKind):
		return []argument{{typ: types.Of(concrete(t.Scalar))}, valueArgument(int(t.Cols))}
	case name == "matrix" && t.Kind == types.MatrixKind:
		return []argument{{typ: types.Of(t.Scalar)}, valueArgument(int(t.Rows)), valueArgument(int(t.Cols))}
	case t.Object == types.RayQuery:
		return []argument{valueArgument(t.Len())}
	case t.Kind == types.ObjectKind:
		return []argument{{typ: t.Elem()}, valueArgument(t.Len())}
	case t.Kind == types.StructKind:
		for base := t.Record(); base != nil; base = base.Base {
			if r := c.records[base]; r.origin != nil && r.origin.name == p.Name {
				return r.arguments
			}
		}
	}
	return nil
}

// deduceCall returns the instance of a function template for arguments of the given types, or nil.
func (c *checker) deduceCall(t *template, explicit []syntax.Expr, given []types.Type) *function {
	decl := t.decl.(*syntax.FuncDecl)
	d := deduction{c: c, template: t, given: len(explicit)}
	ok := false
	c.tentatively(func() { d.arguments, ok = c.explicitArguments(t, explicit) })
	if !ok || len(given) > len(decl.Params) {
		return nil
	}
	// A literal adapts, so it decides a parameter only if nothing else does.
	for _, literals := range [...]bool{false, true} {
		for i, actual := range given {
			if p := decl.Params[i]; actual.Scalar.IsLiteral() == literals {
				if literals {
					actual = actual.WithScalar(concrete(actual.Scalar))
				}
				d.match(p.Type, argument{typ: d.matchDims(declarator(p).Dims, actual)})
			}
		}
		if d.hasConflict && !literals {
			return nil
		}
	}
	c.tentatively(func() { ok = c.completeArguments(t, d.arguments, decl.Start) })
	if !ok {
		return nil
	}
	in, isNew := c.instanceOf(t, d.arguments, decl.Start)
	if isNew {
		var f *function
		if c.tentatively(func() {
			c.within(t.argumentScope(t.params, d.arguments), decl.Start, func() { f = c.signature(decl, c.declaredType(decl.Result)) })
		}) {
			f.Name += spellArguments(d.arguments)
			f.origin = t
			f.arguments = d.arguments
			in.function = f
		}
	}
	return in.function
}

// specialisation returns the most particular candidate for the arguments of t, or else t, with its own arguments.
func (c *checker) specialisation(t *template, candidates []*template, arguments []argument) (best *template, bound []argument) {
	best, bound = t, arguments
	bestScore := -1
	for _, s := range candidates {
		patterns := s.patterns()
		d := deduction{c: c, template: s, arguments: make([]argument, len(s.params))}
		score := len(t.params) - min(len(s.params), len(t.params))
		for i, pattern := range patterns[:min(len(patterns), len(arguments))] {
			d.match(pattern, arguments[i])
			score += s.particularity(pattern)
		}
		fits := false
		c.tentatively(func() {
			if d.hasConflict || !c.completeArguments(s, d.arguments, s.decl.Span().Start) {
				return
			}
			c.within(s.argumentScope(s.params, d.arguments), s.decl.Span().Start, func() {
				written, ok := c.explicitArguments(t, patterns)
				fits = ok && c.completeArguments(t, written, s.decl.Span().Start) && slices.EqualFunc(written, arguments, argument.equals)
			})
		})
		if fits && score >= bestScore {
			best = s
			bound = d.arguments
			bestScore = score
		}
	}
	return best, bound
}

// particularity counts the parts of a pattern that are not parameters of t.
func (t *template) particularity(pattern syntax.Expr) (n int) {
	if typ, ok := pattern.(*syntax.Type); ok {
		n = len(typ.Dims)
	}
	if t.param(pattern) >= 0 {
		return n
	}
	if p := pathOf(pattern); p != nil && p.HasArgs {
		for _, arg := range p.Args {
			n += t.particularity(arg)
		}
		return n + 1
	}
	return n + 4 // more than any vector<T, n> or matrix<T, r, c> that gives the same type
}

// haveSameForm reports whether two function templates declare the same parameters.
func (c *checker) haveSameForm(a, b *template) bool {
	var same func(x, y syntax.Expr) bool
	same = func(x, y syntax.Expr) bool {
		p, q := pathOf(x), pathOf(y)
		if p == nil || q == nil {
			return p == q
		}
		return a.param(x) == b.param(y) && (a.param(x) >= 0 || p.Name == q.Name && slices.EqualFunc(p.Args, q.Args, same))
	}
	return len(a.params) == len(b.params) &&
		slices.EqualFunc(a.decl.(*syntax.FuncDecl).Params, b.decl.(*syntax.FuncDecl).Params, func(x, y *syntax.VarDecl) bool {
			return same(x.Type, y.Type) && slices.EqualFunc(declarator(x).Dims, declarator(y).Dims, same)
		})
}
