package check

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A function is one overload of a name. That of a template has only a name, decl and generic.
type function struct {
	typed.Func
	decl     *syntax.FuncDecl // the definition, once it has been met
	scope    *scope           // where the names in its body are looked up
	owner    *record          // of a method that is not static
	params   []*typed.Var     // without the receiver
	required int              // the parameters that have no default

	generic   *template
	origin    *template // of an instance
	arguments []argument
	isLazy    bool // part of a template, so its body is checked only if it is called
	isWanted  bool
	depth     int // of the instantiations that led to its first call
}

func (f *function) String() string {
	params := make([]string, len(f.params))
	for i, p := range f.params {
		params[i] = directionPrefix(p.Modifiers) + p.Type.String()
	}
	return f.Name + "(" + strings.Join(params, ", ") + ")"
}

func directionPrefix(m types.Modifiers) string {
	return [...]string{types.Out: "out ", types.In | types.Out: "inout "}[m&(types.In|types.Out)]
}

func (c *checker) functionDecl(d *syntax.FuncDecl) {
	outer := c.environment
	defer func() { c.environment = outer }()
	result := c.declaredType(d.Result)
	if d.Name.Qualifier != nil {
		c.scope = c.qualifier(d.Name.Qualifier)
		if c.scope == nil {
			return
		}
	}
	c.buffer = nil
	f := c.signature(d, result)
	if strings.HasPrefix(c.text(d.Name.Name), "operator") && !isIdentifier(c.text(d.Name.Name)) {
		c.needLanguage(f.Pos, 2021, "overloaded operators")
	}
	set := c.overloadSet(d)
	if i := slices.IndexFunc(set.overloads, f.hasSameParameters); i >= 0 {
		f = c.redeclare(set.overloads[i], f)
	} else {
		if d.Name.Qualifier != nil && c.scope.record != nil {
			c.errorf(f.Pos, diag.Undeclared, "'%s' is not declared in its struct", f)
		}
		set.overloads = append(set.overloads, f)
	}
	switch r := c.scope.record; {
	case d.Body == nil:
	case r != nil && r.defersBodies:
		r.methods = append(r.methods, f)
	default:
		c.body(f)
		if r == nil {
			c.program.Functions = append(c.program.Functions, &f.Func)
		}
	}
}

// localPrototype declares a function of the enclosing namespace from inside a body.
func (c *checker) localPrototype(d *syntax.FuncDecl) {
	if d.Body != nil || d.Name.Qualifier != nil {
		c.errorf(d.Name.Start, diag.Syntax, "a function cannot be defined inside another")
		return
	}
	outer, home := c.environment, c.scope
	for home.record != nil || home.isArguments {
		home = home.parent
	}
	c.environment = environment{scope: home, block: len(c.locals)}
	c.functionDecl(d)
	c.environment = outer
}

func isIdentifier(name string) bool { return !strings.ContainsAny(name, "+-*/%&|^~!=<>([, ") }

// overloadSet returns the symbol that holds the functions of d's name in the current scope.
func (c *checker) overloadSet(d *syntax.FuncDecl) *symbol {
	if sym := c.declared(d.Name.Name); sym != nil && sym.kind == functionSymbol {
		if len(sym.overloads) >= maxOverloads {
			c.fatalf(d.Name.Start, diag.LimitReached, "'%s' has more overloads than the limit of %d", c.text(sym.name), maxOverloads)
		}
		return sym
	}
	return c.declare(syntax.Ident{Pos: d.Name.Start, Name: d.Name.Name}, symbol{kind: functionSymbol, symbolDetail: &symbolDetail{}})
}

// enclosingRecord returns the struct whose member is being declared, looking past template arguments.
func (s *scope) enclosingRecord() *record {
	if s.isArguments {
		return s.parent.record
	}
	return s.record
}

// signature checks all of a function but its body.
func (c *checker) signature(d *syntax.FuncDecl, result types.Type) *function {
	f := &function{decl: d, scope: c.scope, isLazy: c.scope.isGeneric()}
	f.Name, f.Pos = c.scope.prefix+c.text(d.Name.Name), d.Name.Start
	f.Result = types.Field{Name: f.Name, Pos: f.Pos, Type: result, Modifiers: d.Result.Modifiers}
	c.forbid(d.Result, types.In|types.Out|types.Extern|types.Uniform|types.GroupShared|types.Volatile, diag.InvalidModifier, "a function")
	c.bindings(&f.Result, d.Attributes, d.Suffixes)
	if f.Result.Binding != nil {
		f.Attributes, f.ClipPlanes = f.Result.Attributes, c.clipPlanes(d.Attributes, f.Result.Attributes)
	}
	if result.Kind == types.Void && f.Result.Semantic != "" && !c.rules.SemanticsAnywhere {
		c.errorf(f.Pos, diag.VoidSemantic, "'%s' returns nothing, so it cannot have a semantic", f.Name)
	}

	f.Params = make([]*typed.Var, 0, len(d.Params)+1)
	if r := c.scope.enclosingRecord(); r != nil && !d.Result.Modifiers.Has(types.Static) {
		f.owner = r
		f.Params = append(f.Params, c.newVar(types.Field{Name: "this", Type: r.typ, Pos: f.Pos, Modifiers: types.In}, typed.Parameter))
	}
	first := len(f.Params)
	for i, p := range d.Params {
		v := c.parameter(p, d.Body == nil)
		f.Params = append(f.Params, v)
		if declarator(p).Init != nil {
			continue
		}
		if f.required != i {
			c.errorf(v.Pos, diag.MissingDefault, "'%s' needs a default, since a parameter before it has one", v.Name)
		}
		f.required = i + 1
	}
	f.params = f.Params[first:]
	return f
}

// declarator returns the one name of a parameter, which may be empty.
func declarator(p *syntax.VarDecl) *syntax.Declarator {
	if len(p.Vars) == 0 {
		return &syntax.Declarator{Range: p.Range, Name: syntax.Ident{Pos: p.Start}}
	}
	return &p.Vars[0]
}

func (c *checker) parameter(d *syntax.VarDecl, inPrototype bool) *typed.Var {
	s := declarator(d)
	f := c.describe(d, s, c.declaredType(d.Type), inPrototype && c.rules.CppNameLookup)
	c.forbid(d.Type, types.Static|types.Extern|types.Shared|types.GroupShared|types.Inline|types.Export, diag.InvalidParameterModifier, "a parameter")
	if !f.Modifiers.Has(types.Out) {
		f.Modifiers |= types.In
	} else {
		c.forbid(d.Type, types.Uniform, diag.InvalidParameterModifier, "an out parameter")
	}
	if !f.Modifiers.Has(types.In) {
		c.forbid(d.Type, types.Const, diag.ConstOutput, "an out parameter")
	}
	switch inner := f.Type.Innermost(); {
	case isUnbounded(f.Type) && !(c.rules.LooseResourceParameters && inner.Kind == types.ObjectKind):
		c.errorf(f.Pos, diag.ImplicitDimension, "the parameter '%s' needs an array size", f.Name)
		f.Type = types.Type{}
	case isAggregate(f.Type) && f.Modifiers.Has(types.Out) && f.Type.Leaves() > 1 && f.Type.HasObjects() && f.Type.Contains(func(t types.Type) bool { return t.Object.IsStream() }):
		c.errorf(f.Pos, diag.InvalidStream, "the parameter '%s' must be one stream and nothing else", f.Name)
	}
	v := c.newVar(f, typed.Parameter)
	if s.Init == nil {
		return v
	}
	if c.scope.isGeneric() && !c.tentatively(func() { c.initializer(s.Init, v.Type, v.Name) }) {
		return v // in a template, a default need suit only the instances that use it
	}
	v.Init = c.initializer(s.Init, v.Type, v.Name)
	switch {
	case isInvalid(v.Init):
	case f.Modifiers.Has(types.Out):
		c.errorf(f.Pos, diag.OutputDefault, "the out parameter '%s' cannot have a default", f.Name)
	case c.rules.CppDefaultArguments:
	case v.Type.HasObjects():
		c.errorf(f.Pos, diag.InitializerNotAllowed, "the parameter '%s' holds an object, so it cannot have a default", f.Name)
	case !c.isConstantExpr(v.Init):
		c.errorf(v.Init.Pos(), diag.NotConstant, "the default of '%s' must be a constant", f.Name)
	}
	return v
}

func (f *function) hasSameParameters(other *function) bool {
	return f.generic == nil && other.generic == nil && f.decl.IsConst == other.decl.IsConst &&
		slices.EqualFunc(f.params, other.params, func(a, b *typed.Var) bool {
			const direction = types.In | types.Out
			return a.Type.Kind != types.Invalid && types.Identical(a.Type, b.Type) && a.Modifiers&direction == b.Modifiers&direction
		})
}

// redeclare merges a later declaration into the function that earlier calls refer to, and returns the one to define.
func (c *checker) redeclare(old, f *function) *function {
	first := []diag.Note{{Pos: old.Pos, Text: "the first declaration is here"}}
	switch {
	case f.decl.Body == nil:
		return old
	case old.decl.Body != nil:
		c.report(f.Pos, diag.Redefinition, first, "'%s' is already defined", f)
		return f
	case !types.Identical(old.Result.Type, f.Result.Type) && old.Result.Type.Kind != types.Invalid && f.Result.Type.Kind != types.Invalid:
		c.report(f.Pos, diag.Redefinition, first, "'%s' was declared to return '%s'", f, old.Result.Type)
		return f
	}
	for i, p := range f.params {
		if p.Init != nil && !c.rules.CppDefaultArguments {
			c.report(p.Pos, diag.RepeatedDefault, first, "the default of '%s' belongs in the first declaration", p.Name)
		}
		if p.Init == nil {
			p.Init = old.params[i].Init
		}
	}
	copy(old.params, f.params)
	old.decl = f.decl
	old.scope = f.scope
	old.Pos = f.Pos
	old.Result = f.Result
	old.required = min(old.required, f.required)
	if c.rules.MergesAttributes { // FXC keeps only those of the first declaration
		old.Attributes = append(f.Attributes, old.Attributes...)
	}
	return old
}

func (c *checker) body(f *function) {
	outer := c.environment
	c.environment = environment{scope: f.scope, function: f, block: len(c.locals), templateDepth: f.depth}
	if this := c.names.Lookup("this"); f.owner != nil && this != scan.NoName {
		c.bind(syntax.Ident{Pos: f.Pos, Name: this}, symbol{variable: f.Params[0]})
	}
	for i, p := range f.params {
		c.declare(declarator(f.decl.Params[i]).Name, symbol{variable: p})
	}
	f.Body = c.statements(f.decl.Body.Stmts)
	c.closeBlock(0)
	if kind := f.Result.Type.Kind; kind != types.Void && kind != types.Invalid && c.rules.TracesMissingReturns && exits(f.Body)&fallsOff != 0 {
		f.Body.Stmts = append(f.Body.Stmts, &typed.Return{Pos: f.Pos, IsMissing: true})
	}
	c.environment = outer
}
