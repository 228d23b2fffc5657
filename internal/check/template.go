package check

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A template is a generic function, struct, alias or variable. An instance is made by checking
// its declaration again, in a scope that gives the parameters their arguments.
type template struct {
	name            scan.Name
	params          []syntax.TemplateParam
	decl            syntax.Decl
	scope           *scope
	defaults        []syntax.TemplateParam // the params of the first declaration
	instances       map[string][]*instance // by the spelling of the arguments
	specialisations []*template
	methods         []*template // of a struct, defined outside it
	statics         []*template // likewise its static members
	records         []*record   // the instances of a struct, in order
}

// An argument is a type, or a constant of that type. The zero value is one not yet deduced.
type argument struct {
	typ     types.Type
	value   types.Constant
	isValue bool
}

type instance struct {
	arguments []argument
	typ       types.Type
	variable  *typed.Var
	function  *function // nil if the arguments do not suit the signature
}

func (a argument) equals(b argument) bool {
	return a.isValue == b.isValue && a.value.Int() == b.value.Int() && (a.isValue || types.Identical(a.typ, b.typ))
}

func spellArguments(arguments []argument) string {
	const longest = 200 // a recursive template can double the length at each step
	words := make([]string, len(arguments))
	for i, a := range arguments {
		words[i] = a.typ.String()
		if a.isValue {
			words[i] = strconv.FormatInt(a.value.Int(), 10)
		}
	}
	text := strings.Join(words, ", ")
	return "<" + text[:min(len(text), longest)] + ">"
}

// isGeneric reports whether s lies inside an instance of a template.
func (s *scope) isGeneric() bool {
	for s != nil && !s.isArguments {
		s = s.parent
	}
	return s != nil
}

func structOf(d syntax.Decl) *syntax.Struct {
	if v, ok := d.(*syntax.VarDecl); ok && len(v.Vars) == 0 {
		return v.Type.Struct
	}
	return nil
}

// patterns returns the arguments that a specialisation, or the definition of a static member, is written for.
func (t *template) patterns() []syntax.Expr {
	if s := structOf(t.decl); s != nil {
		return s.Args
	}
	v := &t.decl.(*syntax.VarDecl).Vars[0]
	if v.Qualifier != nil {
		return v.Qualifier.Args
	}
	return v.Args
}

func (c *checker) templateDecl(d *syntax.TemplateDecl) {
	c.needLanguage(d.Start, 2021, "templates")
	t := &template{params: d.Params, defaults: d.Params, decl: d.Decl, scope: c.scope}
	switch inner := d.Decl.(type) {
	case *syntax.FuncDecl:
		t.name = inner.Name.Name
		c.functionTemplate(t, inner)
	case *syntax.TypedefDecl:
		t.name = inner.Names[0].Name.Name
		c.declare(inner.Names[0].Name, symbol{kind: templateSymbol, symbolDetail: &symbolDetail{template: t}})
	default:
		if s := structOf(inner); s != nil {
			t.name = s.Name.Name
			c.structTemplate(t, s)
		} else if v, ok := inner.(*syntax.VarDecl); ok && len(v.Vars) == 1 {
			t.name = v.Vars[0].Name.Name
			c.variableTemplate(t, v)
		} else {
			c.errorf(d.Start, diag.InvalidTemplate, "only a function, a struct, an alias or one variable can be a template")
		}
	}
}

func (c *checker) structTemplate(t *template, s *syntax.Struct) {
	old := c.declared(t.name)
	switch isKnown := old != nil && old.kind == templateSymbol && structOf(old.template.decl) != nil; {
	case len(s.Args) > 0 && !isKnown:
		c.errorf(s.Name.Pos, diag.InvalidTemplate, "there is no struct template '%s' to specialise", c.text(t.name))
	case len(s.Args) > 0:
		old.template.specialisations = append(old.template.specialisations, t)
	case isKnown && s.IsForward:
	case isKnown && structOf(old.template.decl).IsForward && len(t.params) == len(old.template.params):
		old.template.params, old.template.decl = t.params, t.decl
	default:
		c.declare(s.Name, symbol{kind: templateSymbol, symbolDetail: &symbolDetail{template: t}})
	}
}

func (c *checker) functionTemplate(t *template, d *syntax.FuncDecl) {
	outer := c.scope
	defer func() { c.scope = outer }()
	if q := d.Name.Qualifier; q != nil && q.HasArgs && len(t.params) > 0 {
		if sym := c.resolve(q); sym != nil && sym.kind != templateSymbol {
			c.wrongKind(q, sym, "a template")
		} else if sym != nil {
			sym.template.methods = append(sym.template.methods, t)
		}
		return
	} else if q != nil {
		c.scope = c.qualifier(q)
		if c.scope == nil {
			return
		}
		t.scope = c.scope
	}
	set := c.overloadSet(d)
	if len(t.params) == 0 {
		c.specialiseFunction(set, d)
		return
	}
	for _, old := range set.overloads {
		if old.generic != nil && old.decl.Body == nil && c.haveSameForm(old.generic, t) {
			old.generic.params = t.params
			old.generic.decl = d
			old.decl = d
			return
		}
	}
	f := &function{decl: d, generic: t}
	f.Name, f.Pos = c.scope.prefix+c.text(t.name), d.Name.Start
	set.overloads = append(set.overloads, f)
}

// specialiseFunction gives one instance of a function template a body of its own.
func (c *checker) specialiseFunction(set *symbol, d *syntax.FuncDecl) {
	f := c.signature(d, c.declaredType(d.Result))
	given := make([]types.Type, len(f.params))
	for i, p := range f.params {
		given[i] = p.Type
	}
	for _, candidate := range set.overloads {
		old := candidate
		if candidate.generic != nil {
			old = c.deduceCall(candidate.generic, d.Name.Args, given)
		}
		if old != nil && old.isLazy && f.hasSameParameters(old) {
			if d.Body != nil {
				copy(old.params, f.params)
				old.decl = d
				old.scope = f.scope
				old.isLazy = false
				c.body(old)
			}
			return
		}
	}
	c.errorf(f.Pos, diag.InvalidTemplate, "there is no function template that '%s' specialises", f)
}
