package check

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// An argument is what a parameter of a template stands for. The zero value is one that is not yet known.
type argument struct {
	kind       argumentKind
	qualifiers qualifiers
	typ        types.Type // the type itself, or that of the value
	value      types.Constant
	template   *template
}

type argumentKind uint8

const (
	unknownArgument argumentKind = iota
	typeArgument
	valueArgument
	templateArgument
)

func kindOf(param *syntax.TemplateParam) argumentKind {
	switch {
	case param.Type != nil:
		return valueArgument
	case param.IsTemplate:
		return templateArgument
	}
	return typeArgument
}

// argumentOfType drops what is no part of a type's identity, or else the first use
// of an instance would decide it for all.
func argumentOfType(t qualifiedType) argument {
	if t.Kind == types.Invalid {
		return argument{}
	}
	if inner := t.Innermost(); inner.Order != types.DefaultOrder || inner.Norm != types.NoNorm {
		inner.Order, inner.Norm = types.DefaultOrder, types.NoNorm
		t.Type = withInnermost(t.Type, inner)
	}
	return argument{kind: typeArgument, typ: t.Type, qualifiers: t.qualifiers & (constant | reference)}
}

func argumentOfValue(n int) argument {
	return argument{kind: valueArgument, typ: types.Of(types.Int64), value: types.IntConstant(types.Int64, int64(n))}
}

func (a argument) equals(b argument) bool {
	switch {
	case a.kind != b.kind:
		return false
	case a.kind == valueArgument:
		return a.value.Int() == b.value.Int()
	}
	return a.template == b.template && a.qualifiers == b.qualifiers && types.Identical(a.typ, b.typ)
}

// hashArguments gives equal arguments the same number.
func (c *checker) hashArguments(arguments []argument) (hash uint64) {
	mix := func(n int64) { hash = (hash ^ uint64(n)) * 1099511628211 }
	for _, a := range arguments {
		t := a.typ
		if a.kind == valueArgument {
			mix(a.value.Int())
			continue
		}
		for ; t.Kind == types.ArrayKind || t.Kind == types.ObjectKind; t = t.Elem() {
			mix(int64(t.Len())<<8 | int64(t.Object))
		}
		if t.Kind == types.StructKind {
			mix(int64(c.records[t.Record()].number))
		}
		mix(int64(t.Scalar)<<16 | int64(t.Rows)<<8 | int64(t.Cols))
	}
	return hash
}

func (c *checker) spellArguments(arguments []argument) string {
	const longest = 200 // a recursive template can double the length at each step
	words := make([]string, len(arguments))
	for i, a := range arguments {
		switch a.kind {
		case valueArgument:
			words[i] = strconv.FormatInt(a.value.Int(), 10)
		case templateArgument:
			words[i] = c.text(a.template.name)
		default:
			words[i] = qualifiedType{a.typ, a.qualifiers}.String()
		}
	}
	text := strings.Join(words, ", ")
	return "<" + text[:min(len(text), longest)] + ">"
}

// argumentScope returns the scope in which the first parameters of t stand for the arguments.
func (c *checker) argumentScope(t *template, arguments []argument) *scope {
	s := &scope{parent: t.scope, prefix: t.scope.prefix, isArguments: true, horizon: t.horizon}
	s.symbols = make([]*symbol, len(arguments))
	for i, a := range arguments {
		sym := symbol{kind: typeSymbol, typ: a.typ, qualifiers: a.qualifiers}
		switch a.kind {
		case valueArgument:
			sym = constantOf(a.typ, a.value)
		case templateArgument:
			sym = templateOf(templateSymbol, a.template)
		}
		sym.name, sym.pos = t.params[i].Name.Name, t.params[i].Name.Pos
		sym.isDependent = true
		s.symbols[i] = arena.New(c.arena, sym)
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
	c.isUnevaluated = c.log != c.mainLog
	work()
	c.environment = outer
}

// allArguments evaluates the arguments in angle brackets and the defaults of the others. It returns nil after an error.
func (c *checker) allArguments(t *template, written []syntax.Expr, pos source.Pos) []argument {
	arguments := c.explicitArguments(t, written)
	if arguments == nil || !c.completeArguments(t, arguments, pos) {
		return nil
	}
	return arguments
}

// explicitArguments evaluates the arguments in angle brackets, and leaves the others
// unknown. It returns nil after an error.
func (c *checker) explicitArguments(t *template, written []syntax.Expr) []argument {
	if len(written) > len(t.params) && t.build == nil {
		c.errorf(written[len(t.params)].Span().Start, diag.InvalidTemplate,
			"'%s' takes at most %d template arguments", c.text(t.name), len(t.params))
		return nil
	}
	arguments := make([]argument, max(len(t.params), len(written)))
	for i, e := range written {
		kind := unknownArgument
		if i < len(t.params) {
			kind = kindOf(&t.params[i])
		}
		arguments[i] = c.argument(e, kind)
		if arguments[i].kind == unknownArgument {
			return nil
		}
	}
	return arguments
}

// argument evaluates a template argument of the given kind, or of any if that is unknown.
func (c *checker) argument(e syntax.Expr, kind argumentKind) argument {
	name := plainPath(e)
	if kind == unknownArgument {
		kind = c.kindOfArgument(e)
	}
	switch kind {
	case typeArgument:
		return argumentOfType(c.qualifiedTypeArgument(e))
	case templateArgument:
		return c.templateNamed(e)
	}
	if name != nil {
		e = name // the parser may have taken a dependent name for a type
	}
	x := c.expr(e)
	value, ok := c.constantValue(x, e.Span().Start, diag.NotConstant, "this template argument")
	if ok && value.Scalar.IsFloat() {
		c.errorf(x.Pos(), diag.InvalidTemplate, "a template argument must be an integer, not '%s'", x.Type())
		ok = false
	}
	if !ok {
		return argument{}
	}
	return argument{kind: valueArgument, typ: x.Type(), value: value}
}

func (c *checker) kindOfArgument(e syntax.Expr) argumentKind {
	name := plainPath(e)
	if _, isType := e.(*syntax.Type); isType && name == nil {
		return typeArgument
	}
	var sym *symbol
	if name != nil {
		sym = c.resolve(name)
	}
	switch {
	case sym == nil || !sym.canQualify():
		return valueArgument
	case sym.kind == templateSymbol && !name.HasArgs:
		return templateArgument
	}
	return typeArgument
}

// plainPath returns the name that e is, if it is nothing more.
func plainPath(e syntax.Expr) *syntax.Path {
	if t, ok := e.(*syntax.Type); ok && t.Modifiers == 0 && !t.IsUnsigned && len(t.Dims) == 0 {
		return t.Name
	}
	p, _ := e.(*syntax.Path)
	return p
}

func (c *checker) templateNamed(e syntax.Expr) argument {
	if name := plainPath(e); name != nil && !name.HasArgs {
		sym := c.resolve(name)
		if sym == nil {
			return argument{}
		}
		if t := c.typeTemplate(sym); t != nil {
			return argument{kind: templateArgument, template: t}
		}
	}
	c.errorf(e.Span().Start, diag.InvalidTemplate,
		"this template argument must be the name of a struct or alias template")
	return argument{}
}

// typeTemplate returns the template that sym gives if arguments follow it, or nil.
// Inside an instance, the template's name is a type that may also take arguments.
func (c *checker) typeTemplate(sym *symbol) *template {
	if sym.symbolDetail == nil || sym.kind != templateSymbol && sym.kind != typeSymbol {
		return nil
	}
	return sym.template
}

// defaultOf returns the default of a parameter, with the declaration that gives it. Both are nil if there is none.
func (t *template) defaultOf(param int) (syntax.Expr, *template) {
	for ; t != nil; t = t.earlier {
		if e := t.params[param].Default; e != nil {
			return e, t
		}
	}
	return nil, nil
}

// completeArguments fills in defaults, and gives each constant the type of its parameter.
func (c *checker) completeArguments(t *template, arguments []argument, pos source.Pos) bool {
	for i := range t.params {
		param, a := &t.params[i], &arguments[i]
		if a.kind == unknownArgument {
			e, declaration := t.defaultOf(i)
			if e == nil {
				c.errorf(pos, diag.InvalidTemplate, "'%s' needs an argument for '%s'", c.text(t.name), c.text(param.Name.Name))
				return false
			}
			c.within(c.argumentScope(declaration, arguments[:i]), pos, func() { *a = c.argument(e, kindOf(param)) })
		}
		if a.kind == valueArgument {
			c.within(c.argumentScope(t, arguments[:i]), pos, func() { *a = c.convertArgument(*a, param.Type) })
		}
		if a.kind == unknownArgument {
			return false
		}
	}
	return true
}

func (c *checker) convertArgument(a argument, to *syntax.Type) argument {
	switch t := c.typeOf(to); {
	case t.Kind == types.ScalarKind && !t.Scalar.IsFloat():
		return argument{kind: valueArgument, typ: t, value: a.value.Convert(t.Scalar)}
	case t.Kind != types.Invalid:
		c.errorf(to.Start, diag.InvalidTemplate, "a template parameter must be a type or an integer, not '%s'", t)
	}
	return argument{}
}
