package check

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A pattern is a type or a value that is written in terms of the parameters of a template. Deduction matches it
// against an argument, and partial ordering against another pattern. Aliases are expanded, as they cannot be matched:
//
//	template<class T> using Pair = vector<T, 2>;
//	template<class T, int N> struct Traits<const Pair<T>[N], typename T::Tag>;
//
//	const Pair<T>[N]   array(vector(parameter 0, fixed 2), parameter 1), constant
//	typename T::Tag    nonDeduced
type pattern struct {
	kind       patternKind
	qualifiers qualifiers
	mentions   paramSet
	fixed      argument  // of a fixedPattern
	param      int       // of a parameterPattern or an appliedPattern
	head       head      // of an instancePattern
	parts      []pattern // the arguments of an instance
	text       string    // of a nonDeducedPattern, with numbers for the names of parameters
}

type patternKind uint8

const (
	nonDeducedPattern patternKind = iota // as in T::type or N + 1, where no argument can be read off
	fixedPattern                         // it names no parameter
	parameterPattern
	instancePattern // of a known template
	appliedPattern  // an instance of a template that is itself a parameter
)

// A head is what an instance is made from: a template, or one of the built-in forms that act as templates.
// An array counts as an instance with two arguments, its element and its length.
type head struct {
	template *template
	kind     types.Kind
	object   types.Object
}

// A paramSet has a bit for each parameter of a template. Those from the 64th on share one.
type paramSet uint64

func paramBit(i int) paramSet { return 1 << min(i, 63) }

// param returns the index of the parameter that a path starts with, or -1.
func (t *template) param(p *syntax.Path) int {
	if p.Qualifier != nil || p.Name == scan.NoName {
		return -1
	}
	return slices.IndexFunc(t.params, func(param syntax.TemplateParam) bool { return param.Name.Name == p.Name })
}

// mentions returns the parameters that a piece of syntax names.
func (t *template) mentions(n syntax.Node) (set paramSet) {
	syntax.Inspect(n, func(n syntax.Node) bool {
		if p, ok := n.(*syntax.Path); ok && t.param(p) >= 0 {
			set |= paramBit(t.param(p))
		}
		return true
	})
	return set
}

// patternsOf returns those of a specialisation's arguments, or of a function's parameters followed by its result.
func (c *checker) patternsOf(t *template) []pattern {
	if t.patterns != nil {
		return t.patterns
	}
	b := newPatternBuilder(c, t)
	var patterns []pattern
	b.inScope(func() {
		for _, e := range t.written {
			patterns = append(patterns, b.build(e))
		}
		if d, ok := t.decl.(*syntax.FuncDecl); ok && t.written == nil {
			for _, p := range d.Params {
				patterns = append(patterns, b.withDims(b.build(p.Type), declarator(p).Dims).unqualified())
			}
			patterns = append(patterns, b.build(d.Result).unqualified())
		}
	})
	t.patterns = patterns
	return patterns
}

// unqualified drops the const of a parameter, which is no part of a function's type.
func (p pattern) unqualified() pattern {
	p.qualifiers, p.fixed.qualifiers = 0, 0
	return p
}

// A patternBuilder reads syntax from the scope of one template.
type patternBuilder struct {
	c        *checker
	template *template
	params   []pattern // what each parameter stands for: itself, or an argument of the alias being expanded
}

// inScope runs work where the template is declared. An error there makes a pattern that deduces nothing,
// and shows again when arguments are substituted.
func (b *patternBuilder) inScope(work func()) {
	c := b.c
	c.tentatively(func() { c.within(c.argumentScope(b.template, nil), b.template.decl.Span().Start, work) })
}

func (b *patternBuilder) build(e syntax.Expr) pattern {
	if b.template.mentions(e) == 0 {
		if a := b.c.argument(e, unknownArgument); a.kind != unknownArgument {
			return pattern{kind: fixedPattern, fixed: a}
		}
		return b.nonDeduced(e)
	}
	switch e := e.(type) {
	case *syntax.Paren:
		return b.build(e.X)
	case *syntax.Path:
		return b.path(e)
	case *syntax.Type:
		if e.Name == nil || e.IsUnsigned {
			break
		}
		p := b.withDims(b.build(e.Name), e.Dims)
		if e.Modifiers.Has(types.Const) {
			p.qualifiers |= constant
			p.fixed.qualifiers |= constant
		}
		return p
	}
	return b.nonDeduced(e)
}

func (b *patternBuilder) withDims(element pattern, dims []syntax.Expr) pattern {
	for _, dim := range slices.Backward(dims) {
		length := pattern{kind: fixedPattern, fixed: argumentOfValue(types.Unbounded)}
		if dim != nil {
			length = b.build(dim)
		}
		element = instanceOfPatterns(head{kind: types.ArrayKind}, []pattern{element, length})
	}
	return element
}

func instanceOfPatterns(h head, parts []pattern) pattern {
	p := pattern{kind: instancePattern, head: h, parts: parts}
	for i := range parts {
		p.mentions |= parts[i].mentions
	}
	return p
}

func (b *patternBuilder) path(p *syntax.Path) pattern {
	param := b.template.param(p)
	switch {
	case param >= len(b.params) || p.Qualifier != nil && b.template.mentions(p.Qualifier) != 0:
		return b.nonDeduced(p)
	case param >= 0 && !p.HasArgs:
		return b.params[param]
	}
	parts := make([]pattern, len(p.Args))
	for i, e := range p.Args {
		parts[i] = b.build(e)
	}
	if param < 0 {
		return b.instance(p, b.c.resolve(p), parts)
	}
	switch bound := b.params[param]; {
	case bound.kind == parameterPattern:
		applied := instanceOfPatterns(head{}, parts)
		applied.kind, applied.param = appliedPattern, bound.param
		applied.mentions |= bound.mentions
		return applied
	case bound.fixed.kind == templateArgument:
		return b.instanceOfTemplate(bound.fixed.template, parts)
	}
	return b.nonDeduced(p)
}

func (b *patternBuilder) instance(p *syntax.Path, sym *symbol, parts []pattern) pattern {
	switch {
	case sym == nil:
	case b.c.typeTemplate(sym) != nil:
		return b.instanceOfTemplate(sym.template, parts)
	case sym.kind == typeSymbol && sym.isPredefined:
		// The defaults of vector and matrix are the sizes of the type that the bare name gives.
		h, defaults := b.c.decompose(sym.typ)
		for i := len(parts); i < len(defaults) && sym.typ.IsNumeric(); i++ {
			parts = append(parts, pattern{kind: fixedPattern, fixed: defaults[i]})
		}
		return instanceOfPatterns(h, parts)
	}
	return b.nonDeduced(p)
}

// instanceOfTemplate adds the defaults of t to its arguments, and expands it if it is an alias.
func (b *patternBuilder) instanceOfTemplate(t *template, parts []pattern) (result pattern) {
	for len(parts) < len(t.params) {
		e, declaration := t.defaultOf(len(parts))
		if e == nil {
			return pattern{}
		}
		inner := patternBuilder{c: b.c, template: declaration, params: parts}
		inner.inScope(func() { parts = append(parts, inner.build(e)) })
	}
	result = instanceOfPatterns(head{template: t}, parts)
	if alias, ok := t.decl.(*syntax.TypedefDecl); ok {
		inner := patternBuilder{c: b.c, template: t, params: parts}
		inner.inScope(func() { result = inner.withDims(inner.build(alias.Type), alias.Names[0].Dims) })
	}
	return result
}

// nonDeduced spells e in a way that is equal for two declarations of one template, whatever they call its parameters.
func (b *patternBuilder) nonDeduced(e syntax.Expr) (result pattern) {
	var text []byte
	syntax.Inspect(e, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Path:
			if i := b.template.param(n); i >= 0 && i < len(b.params) {
				text = b.c.appendPattern(text, &b.params[i])
				result.mentions |= b.params[i].mentions
			} else {
				text = append(text, b.c.text(n.Name)...)
			}
		case *syntax.Literal:
			text = strconv.AppendInt(text, n.Value.Int(), 10)
		case *syntax.Unary:
			text = append(text, n.Op.String()...)
		case *syntax.Binary:
			text = append(text, n.Op.String()...)
		default:
			return true
		}
		text = append(text, ' ')
		return true
	})
	result.text = shortened(text)
	return result
}

// shortened replaces a long text by its hash, since aliases of aliases can double the length at each step.
func shortened(text []byte) string {
	const longest = 256
	if len(text) <= longest {
		return string(text)
	}
	hash := fnv.New128a()
	hash.Write(text)
	return string(hash.Sum(nil))
}

func (c *checker) appendPattern(text []byte, p *pattern) []byte {
	text = fmt.Appendf(text, "(%d %d %d %v %s", p.kind, p.qualifiers, p.param, p.head.kind, p.text)
	if p.kind == fixedPattern {
		text = append(text, c.spellArguments([]argument{p.fixed})...)
	}
	if t := p.head.template; t != nil {
		text = append(text, c.text(t.name)...)
	}
	for i := range p.parts {
		text = c.appendPattern(text, &p.parts[i])
	}
	return append(text, ')')
}

func (p pattern) equals(q pattern) bool {
	return p.kind == q.kind && p.qualifiers == q.qualifiers && p.param == q.param && p.head == q.head &&
		p.text == q.text && p.fixed.equals(q.fixed) && slices.EqualFunc(p.parts, q.parts, pattern.equals)
}

func (c *checker) haveSamePatterns(a, b *template) bool {
	return len(a.params) == len(b.params) && slices.EqualFunc(c.patternsOf(a), c.patternsOf(b), pattern.equals)
}

// haveSameSignature reports whether two function templates are one. Overloads may differ only in
// the type of a constant parameter, where that holds their condition.
func (c *checker) haveSameSignature(a, b *template) bool {
	for i := range a.params {
		x, y := &a.params[i], &b.params[i]
		if kindOf(x) != kindOf(y) || x.Type != nil && c.spellGeneric(a, x.Type) != c.spellGeneric(b, y.Type) {
			return false
		}
	}
	return a.decl.(*syntax.FuncDecl).IsConst == b.decl.(*syntax.FuncDecl).IsConst && c.haveSamePatterns(a, b)
}

func (c *checker) spellGeneric(t *template, e syntax.Expr) string {
	b := newPatternBuilder(c, t)
	return b.nonDeduced(e).text
}

func newPatternBuilder(c *checker, t *template) *patternBuilder {
	b := &patternBuilder{c: c, template: t, params: make([]pattern, len(t.params))}
	for i := range b.params {
		b.params[i] = pattern{kind: parameterPattern, param: i, mentions: paramBit(i)}
	}
	return b
}
