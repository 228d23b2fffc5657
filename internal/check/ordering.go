package check

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
)

// Partial ordering chooses among the templates that match. One is more specialised than another if the other's
// patterns can be made into its own, and not the other way round:
//
//	A: S<T, U>    B: S<T, T>    C: S<vector<T, N>, int>    D: S<float3, int>
//
// B and C are more specialised than A, and D than C. B and C are unordered, so arguments that matched both would be
// ambiguous. It is deduction again, with patterns in the place of the known types.
type ordering struct {
	c     *checker
	bound []*pattern // by parameter of the more general template

	// mustBeFixed holds the parameters of non-deduced patterns that met a known type. They could give
	// that type for all arguments only if they are known too.
	mustBeFixed paramSet
}

// covers reports whether general matches all that special does. Non-deduced patterns count only if isStrict.
func (c *checker) covers(general *template, patterns, special []pattern, isStrict bool) bool {
	o := ordering{c: c, bound: make([]*pattern, len(general.params))}
	for i := range min(len(patterns), len(special)) {
		if !o.match(&patterns[i], special[i]) {
			return false
		}
	}
	for i, p := range o.bound {
		if isStrict && o.mustBeFixed&paramBit(i) != 0 && p != nil && p.kind != fixedPattern {
			return false
		}
	}
	return true
}

func (o *ordering) match(p *pattern, a pattern) bool {
	switch {
	case p.kind == nonDeducedPattern:
		if a.kind != nonDeducedPattern {
			o.mustBeFixed |= p.mentions
		}
		return true
	case p.kind == fixedPattern:
		return a.kind == fixedPattern && matchesFixed(p.fixed, a.fixed)
	case p.qualifiers&^(a.qualifiers|a.fixed.qualifiers) != 0:
		return false
	}
	a.qualifiers &^= p.qualifiers
	a.fixed.qualifiers &^= p.qualifiers
	if p.kind == parameterPattern {
		return o.bind(p.param, a)
	}
	if a.kind == fixedPattern {
		a = o.unfold(a.fixed)
	}
	if !o.matchHead(p, a) || a.qualifiers != 0 {
		return false
	}
	for i := range min(len(p.parts), len(a.parts)) {
		if !o.match(&p.parts[i], a.parts[i]) {
			return false
		}
	}
	return true
}

func (o *ordering) matchHead(p *pattern, a pattern) bool {
	switch {
	case p.kind == instancePattern:
		return a.kind == instancePattern && a.head == p.head
	case a.kind == appliedPattern:
		return o.bind(p.param, pattern{kind: parameterPattern, param: a.param})
	}
	named := argument{kind: templateArgument, template: a.head.template}
	return named.template != nil && o.bind(p.param, pattern{kind: fixedPattern, fixed: named})
}

func (o *ordering) bind(param int, a pattern) bool {
	if o.bound[param] == nil {
		o.bound[param] = &a
	}
	return o.bound[param].equals(a)
}

// unfold writes a known type as an instance of fixed patterns, such as float3 as vector<float, 3>.
func (o *ordering) unfold(a argument) pattern {
	h, arguments := o.c.takeApart(a, 0)
	parts := make([]pattern, len(arguments))
	for i, part := range arguments {
		parts[i] = pattern{kind: fixedPattern, fixed: part}
	}
	return instanceOfPatterns(h, parts)
}

// compareTemplates is negative if a is the more specialised, positive if b is, and 0 if neither.
// It looks at the first n patterns of each.
func (c *checker) compareTemplates(a, b *template, n int, isStrict bool) int {
	p, q := c.patternsOf(a), c.patternsOf(b)
	p, q = p[:min(n, len(p))], q[:min(n, len(q))]
	switch aCovers, bCovers := c.covers(a, p, q, isStrict), c.covers(b, q, p, isStrict); {
	case aCovers == bCovers:
		return 0
	case bCovers:
		return -1
	}
	return 1
}

// chooseSpecialisation returns the declaration that defines an instance, with the arguments for its own parameters.
func (c *checker) chooseSpecialisation(in *instance, pos source.Pos) (best *template, arguments []argument) {
	best, arguments = in.template, in.arguments
	compare := func(a, b *template) int { return c.compareTemplates(a, b, len(in.arguments), true) }
	var matching []*template
	for _, t := range in.template.specialisations {
		deduced := c.matchSpecialisation(t, in)
		if deduced == nil {
			continue
		}
		if len(matching) == 0 || compare(t, best) < 0 {
			best, arguments = t, deduced
		}
		matching = append(matching, t)
	}
	for _, t := range matching {
		if t != best && compare(best, t) >= 0 {
			c.ambiguousSpecialisation(in, best, t, pos)
			break
		}
	}
	return best, arguments
}

// ambiguousSpecialisation is an error even in a trial, as it is one of the program and not of a substitution.
func (c *checker) ambiguousSpecialisation(in *instance, a, b *template, pos source.Pos) {
	name := c.text(in.template.name) + c.spellArguments(in.arguments)
	c.mainLog.Add(diag.Diagnostic{
		Pos:  pos,
		Code: diag.InvalidTemplate,
		Text: "several specialisations suit '" + name + "', and none is the most specialised",
		Notes: []diag.Note{
			{Pos: a.decl.Span().Start, Text: "one is here"},
			{Pos: b.decl.Span().Start, Text: "another is here"},
		},
	})
}
