package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/types"
)

// A deduction reads the arguments of a template off known types:
//
//	pattern   vector<T, N>   const T     Box<T>        typename T::Tag
//	type      float3         const int   Crate         anything
//	gives     float, 3       int         no match      nothing
type deduction struct {
	c         *checker
	arguments []argument
}

// decompose takes an instance apart. Other types give the zero head.
func (c *checker) decompose(t types.Type) (head, []argument) {
	of := func(t types.Type) argument { return argumentOfType(qualifiedType{Type: t}) }
	rows, columns := argumentOfValue(int(t.Rows)), argumentOfValue(int(t.Cols))
	switch in := c.predefinedInstances[t]; {
	case in != nil:
		return head{template: in.template}, in.arguments
	case t.Kind == types.VectorKind:
		return head{kind: t.Kind}, []argument{of(types.Of(t.Scalar)), columns}
	case t.Kind == types.MatrixKind:
		return head{kind: t.Kind}, []argument{of(types.Of(t.Scalar)), rows, columns}
	case t.Object == types.RayQuery:
		return head{kind: t.Kind, object: t.Object}, []argument{argumentOfValue(t.Len()), argumentOfValue(0)}
	case t.Kind == types.ArrayKind || t.Kind == types.ObjectKind:
		return head{kind: t.Kind, object: t.Object}, []argument{of(t.Elem()), argumentOfValue(t.Len())}
	case t.Kind == types.StructKind:
		if in := c.records[t.Record()].instance; in != nil {
			return head{template: in.template}, in.arguments
		}
	}
	return head{}, nil
}

// takeApart is decompose for an argument with qualifiers, of which the pattern has matched some.
// The rest pass to the elements of an array, and keep any other type from being an instance.
func (c *checker) takeApart(a argument, matched qualifiers) (head, []argument) {
	rest := a.qualifiers &^ matched
	if a.kind != typeArgument || rest&reference != 0 || rest != 0 && a.typ.Kind != types.ArrayKind {
		return head{}, nil
	}
	h, parts := c.decompose(a.typ)
	if rest != 0 {
		parts[0].qualifiers = rest
	}
	return h, parts
}

func (d *deduction) match(p *pattern, a argument) bool {
	switch {
	case p.kind == nonDeducedPattern:
		return true
	case p.kind == fixedPattern:
		return matchesFixed(p.fixed, a)
	case p.qualifiers&^a.qualifiers != 0 || p.qualifiers != 0 && a.qualifiers&reference != 0:
		return false
	case p.kind == parameterPattern:
		a.qualifiers &^= p.qualifiers
		return d.bind(p.param, a)
	}
	h, parts := d.c.takeApart(a, p.qualifiers)
	switch {
	case len(parts) < len(p.parts) || h.template != nil && len(parts) > len(p.parts):
		return false
	case p.kind == appliedPattern:
		if h.template == nil || !d.bind(p.param, argument{kind: templateArgument, template: h.template}) {
			return false
		}
	case h != p.head:
		return false
	}
	for i := range p.parts {
		if !d.match(&p.parts[i], parts[i]) {
			return false
		}
	}
	return true
}

// matchesFixed compares values in the type of the argument, so that -1 matches a uint of all ones.
func matchesFixed(fixed, a argument) bool {
	if fixed.kind == valueArgument && a.kind == valueArgument {
		fixed.value = fixed.value.Convert(a.value.Scalar)
	}
	return fixed.equals(a)
}

func (d *deduction) bind(param int, a argument) bool {
	known := &d.arguments[param]
	if known.kind == unknownArgument {
		*known = a
	}
	return known.equals(a)
}

// deduceFromCall fills in the arguments that a call of a function template leaves out.
// A parameter that names only arguments given in brackets deduces nothing, and takes any conversion.
func (c *checker) deduceFromCall(t *template, arguments []argument, given []types.Type, result types.Type) bool {
	var unknown paramSet
	for i, a := range arguments {
		if a.kind == unknownArgument {
			unknown |= paramBit(i)
		}
	}
	d, patterns := deduction{c, arguments}, c.patternsOf(t)
	for i, actual := range given {
		if p := &patterns[i]; p.mentions&unknown != 0 && !d.matchOrBase(p, actual) {
			return false
		}
	}
	last := &patterns[len(patterns)-1]
	if result.Kind != types.Invalid && last.mentions&unknown != 0 && !d.matchOrBase(last, result) {
		return false
	}
	// A literal has a type of its own while it is deduced, so f(x, 1.0) finds no T for f(T, T).
	for i, a := range arguments {
		if unknown&paramBit(i) != 0 && a.kind == typeArgument && a.typ.Scalar.IsLiteral() {
			arguments[i].typ = a.typ.WithScalar(concrete(a.typ.Scalar))
		}
		if a.kind != unknownArgument && a.kind != kindOf(&t.params[i]) {
			return false
		}
	}
	return true
}

// matchOrBase also lets an instance of a template match through the structs that derive from it.
func (d *deduction) matchOrBase(p *pattern, t types.Type) bool {
	if t.Kind != types.StructKind || p.kind != instancePattern && p.kind != appliedPattern {
		return d.match(p, argumentOfType(qualifiedType{Type: t}))
	}
	before := slices.Clone(d.arguments)
	for r := t.Record(); r != nil; r = r.Base {
		if d.match(p, argumentOfType(qualifiedType{Type: d.c.records[r].typ})) {
			return true
		}
		copy(d.arguments, before)
	}
	return false
}

// matchSpecialisation returns the arguments with which a partial specialisation gives an instance, or nil.
// What is deduced is then substituted and compared, which is how "enable_if_t<condition>" takes part.
func (c *checker) matchSpecialisation(t *template, in *instance) []argument {
	d, patterns := deduction{c, make([]argument, len(t.params))}, c.patternsOf(t)
	for i := range patterns {
		if i >= len(in.arguments) || !d.match(&patterns[i], in.arguments[i]) {
			return nil
		}
	}
	for i, a := range d.arguments {
		if a.kind != kindOf(&t.params[i]) {
			return nil
		}
	}
	pos := t.decl.Span().Start
	var substituted []argument
	substitute := func() { substituted = c.allArguments(in.template, t.written, pos) }
	isSound := c.tentatively(func() {
		if c.completeArguments(t, d.arguments, pos) {
			c.within(c.argumentScope(t, d.arguments), pos, substitute)
		}
	})
	if !isSound || !slices.EqualFunc(substituted, in.arguments, argument.equals) {
		return nil
	}
	return d.arguments
}
