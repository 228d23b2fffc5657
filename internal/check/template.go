package check

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A template is a generic function, struct, alias or variable, or a partial specialisation of one. Nothing in it is
// checked when it is declared. An instance is made by checking its syntax in a scope that gives the parameters their
// arguments, and that hides the declarations which came later.
type template struct {
	name    scan.Name
	params  []syntax.TemplateParam
	decl    syntax.Decl
	scope   *scope
	horizon int32 // see scope.horizon

	earlier    *template // the forward declaration of a struct, which may hold defaults
	definition *template // of a function whose first declaration has no body

	written  []syntax.Expr // the arguments that a specialisation or an outside member is declared for
	patterns []pattern     // of those, or of a function's parameters and result; made when first needed

	instances       map[uint64][]*instance // by the hash of their arguments
	specialisations []*template
	outsideMembers  []*template // definitions of the members of a struct
	records         []*record   // the complete instances that were made from this very declaration

	// build makes the instances of a predefined template. It takes any number of arguments.
	build func(arguments []argument, pos source.Pos) types.Type
}

func structOf(d syntax.Decl) *syntax.Struct {
	if v, ok := d.(*syntax.VarDecl); ok && len(v.Vars) == 0 {
		return v.Type.Struct
	}
	return nil
}

func (c *checker) newTemplate(d *syntax.TemplateDecl) *template {
	// The template can see its own name, which takes the next order.
	return &template{params: d.Params, decl: d.Decl, scope: c.scope, horizon: cmp.Or(c.scope.horizon, c.lastOrder+1)}
}

func (c *checker) templateDecl(d *syntax.TemplateDecl) {
	c.needLanguage(d.Start, 2021, "templates")
	if d.IsInstantiation {
		c.explicitInstantiation(d)
		return
	}
	t, qualifier := c.newTemplate(d), qualifierOf(d.Decl)
	if owner := t.genericQualifier(qualifier); owner != nil {
		c.outsideMember(t, owner)
		return
	}
	if _, isNested := d.Decl.(*syntax.TemplateDecl); len(d.Params) == 0 && (isNested || isMemberOfInstance(d.Decl)) {
		c.declaration(d.Decl) // "template<>" only announces the arguments in the qualifier
		return
	}
	outer := c.scope
	if qualifier == nil || c.enterQualifier(qualifier) {
		t.scope = c.scope
		c.declareTemplate(t, d.Start)
	}
	c.scope = outer
}

func (c *checker) declareTemplate(t *template, pos source.Pos) {
	variable, isVariable := t.decl.(*syntax.VarDecl)
	switch d := t.decl.(type) {
	case *syntax.FuncDecl:
		t.name = d.Name.Name
		c.functionTemplate(t, d)
	case *syntax.TypedefDecl:
		t.name = d.Names[0].Name.Name
		c.declare(d.Names[0].Name, templateOf(templateSymbol, t))
	default:
		if s := structOf(d); s != nil {
			t.name, t.written = s.Name.Name, s.Args
			c.structTemplate(t, s)
		} else if isVariable && len(variable.Vars) == 1 {
			t.name, t.written = variable.Vars[0].Name.Name, variable.Vars[0].Args
			c.variableTemplate(t, variable)
		} else {
			c.errorf(pos, diag.InvalidTemplate, "only a function, a struct, an alias or one variable can be a template")
		}
	}
}

func templateOf(kind symbolKind, t *template) symbol {
	return symbol{kind: kind, symbolDetail: &symbolDetail{template: t}}
}

// qualifierOf returns what stands before the last "::" in the declared name, or nil.
func qualifierOf(d syntax.Decl) *syntax.Path {
	switch d := d.(type) {
	case *syntax.TemplateDecl:
		return qualifierOf(d.Decl)
	case *syntax.FuncDecl:
		return d.Name.Qualifier
	case *syntax.VarDecl:
		if s := structOf(d); s != nil {
			return s.Qualifier
		}
		if len(d.Vars) > 0 {
			return d.Vars[0].Qualifier
		}
	}
	return nil
}

// isMemberOfInstance reports whether d declares a static member or a struct as in "Box<int>::size".
// A function is not counted, since only its struct can tell whether it is a template itself.
func isMemberOfInstance(d syntax.Decl) bool {
	v, ok := d.(*syntax.VarDecl)
	if s := structOf(d); s != nil {
		return s.Qualifier != nil && !s.HasArgs
	}
	return ok && len(v.Vars) == 1 && v.Vars[0].Qualifier != nil && len(v.Vars[0].Args) == 0
}

// genericQualifier returns the outermost part of a qualifier whose arguments name parameters of t, or nil.
func (t *template) genericQualifier(q *syntax.Path) (found *syntax.Path) {
	for ; q != nil; q = q.Qualifier {
		if slices.ContainsFunc(q.Args, func(e syntax.Expr) bool { return t.mentions(e) != 0 }) {
			found = q
		}
	}
	return found
}

// explicitInstantiation checks the instance that is named, although nothing uses it.
func (c *checker) explicitInstantiation(d *syntax.TemplateDecl) {
	f, isFunction := d.Decl.(*syntax.FuncDecl)
	switch s := structOf(d.Decl); {
	case isFunction && f.Body == nil:
		c.instantiateFunction(f)
	case s != nil && s.IsForward:
		name := &syntax.Path{Range: s.Range, Name: s.Name.Name, NamePos: s.Name.Pos, Qualifier: s.Qualifier}
		name.HasArgs, name.Args = s.HasArgs, s.Args
		if t := c.typeArgument(name); c.isStorable(t, s.Start) && t.Kind == types.StructKind {
			for _, method := range c.records[t.Record()].methods {
				c.want(method, s.Start)
			}
		}
	default:
		c.errorf(d.Start, diag.InvalidTemplate, "'template' needs '<', or the declaration of a function or struct to make")
	}
}
