package check

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A function is one overload of a name. That of a template has only a name, decl, home, order and generic.
type function struct {
	typed.Func
	decl     *syntax.FuncDecl // the definition, once it has been met
	scope    *scope           // where the names in its body are looked up
	home     *scope           // the namespace or struct that declares it
	order    int32            // of its first declaration in a namespace; see scope.horizon
	owner    *record          // of a method that is not static
	params   []*typed.Var     // without the receiver
	required int              // the parameters that have no default

	generic       *template
	instance      *instance
	isLazy        bool // part of a template, so its body is checked only if it is called
	isWanted      bool
	isSpecialised bool // it has a definition of its own, in place of that of its template
	depth         int  // of the instantiations that led to its first call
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
	if d.Name.Qualifier != nil && !c.enterQualifier(d.Name.Qualifier) {
		return
	}
	c.buffer = nil
	r := c.scope.home().record
	if d.Name.Qualifier != nil && c.scope.isGeneric() && !outer.scope.isGeneric() {
		c.specialiseFunction(d) // a method of an instance, without its "template<>"
		return
	}
	c.checkOperator(d)
	f := c.addFunction(c.signature(d, result))
	switch {
	case d.Body == nil || f.decl != d:
	case f.isLazy || r != nil && (!r.isComplete || r.defersBodies):
		r.methods = append(r.methods, f)
	default:
		c.body(f)
		if r == nil {
			c.program.Functions = append(c.program.Functions, &f.Func)
		}
	}
}

// addFunction enters f among the overloads of its name, and returns the function that calls will refer to.
func (c *checker) addFunction(f *function) *function {
	set := c.overloadSet(f.decl)
	for _, old := range set.overloads {
		if old.home == f.home && f.hasSameParameters(old) && c.haveSameSpellings(f, old) {
			return c.redeclare(old, f)
		}
	}
	if f.decl.Name.Qualifier != nil && f.home.record != nil {
		c.errorf(f.Pos, diag.Undeclared, "'%s' is not declared in its struct", f)
	}
	c.addOverload(set, f)
	return f
}

func (c *checker) addOverload(set *symbol, f *function) {
	if f.home.record == nil {
		f.order = c.nextOrder()
	} else if strings.HasPrefix(c.text(set.name), "operator ") {
		f.home.record.conversions = append(f.home.record.conversions, f)
	}
	set.overloads = arena.Append(c.arena, set.overloads, f)
}

// checkOperator refuses the operators that HLSL does not let a program define.
func (c *checker) checkOperator(d *syntax.FuncDecl) {
	name := c.text(d.Name.Name)
	spelling, ok := strings.CutPrefix(name, "operator")
	if !ok || !strings.ContainsAny(spelling, "+-*/%&|^~!=<>([, ") {
		return
	}
	c.needLanguage(d.Name.Start, 2021, "overloaded operators")
	isComparison := spelling == "==" || spelling == "!=" || spelling == "<=" || spelling == ">="
	switch {
	case c.scope.home().record == nil:
		c.errorf(d.Name.Start, diag.InvalidOperator, "'%s' must be a method of a struct", name)
	case spelling == "++" || spelling == "--" || strings.HasSuffix(spelling, "=") && !isComparison:
		c.errorf(d.Name.Start, diag.InvalidOperator, "'%s' changes its operand, so HLSL cannot overload it", name)
	}
}

// localPrototype declares a function of the enclosing namespace from inside a body.
func (c *checker) localPrototype(d *syntax.FuncDecl) {
	if d.Body != nil || d.Name.Qualifier != nil {
		c.errorf(d.Name.Start, diag.Syntax, "a function cannot be defined inside another")
		return
	}
	outer := c.environment
	c.environment = environment{scope: c.scope.enclosingNamespace(), block: len(c.locals)}
	c.functionDecl(d)
	c.environment = outer
}

// overloadSet returns the symbol that holds the functions of d's name in the current scope.
func (c *checker) overloadSet(d *syntax.FuncDecl) *symbol {
	if sym := c.declared(d.Name.Name); sym != nil && sym.kind == functionSymbol {
		if len(sym.overloads) >= maxOverloads {
			c.fatalf(d.Name.Start, diag.LimitReached,
				"'%s' has more overloads than the limit of %d", c.text(sym.name), maxOverloads)
		}
		return sym
	}
	detail := arena.New(c.arena, symbolDetail{sameName: builtin.IntrinsicNamed(c.text(d.Name.Name))})
	name := syntax.Ident{Pos: d.Name.Start, Name: d.Name.Name}
	return c.declare(name, symbol{kind: functionSymbol, symbolDetail: detail})
}

// signature checks all of a function but its body.
func (c *checker) signature(d *syntax.FuncDecl, result types.Type) *function {
	f := arena.New(c.arena, function{decl: d, scope: c.scope, home: c.scope.home()})
	// The methods of a local struct cannot wait, since they see names that end with the function around them.
	f.isLazy = c.scope.isGeneric() && (c.function == nil || c.scope.isArguments)
	f.Name, f.Pos = c.scope.prefix+c.text(d.Name.Name), d.Name.Start
	f.Result = types.Field{Name: f.Name, Pos: f.Pos, Type: result, Modifiers: d.Result.Modifiers}
	c.forbid(d.Result, notOnFunction, diag.InvalidModifier, "a function")
	c.bindings(&f.Result, d.Attributes, d.Suffixes)
	if f.Result.Binding != nil {
		f.Attributes, f.ClipPlanes = f.Result.Attributes, c.clipPlanes(d.Attributes, f.Result.Attributes)
	}
	if result.Kind == types.Void && f.Result.Semantic != "" && !c.rules.SemanticsAnywhere {
		c.errorf(f.Pos, diag.VoidSemantic, "'%s' returns nothing, so it cannot have a semantic", f.Name)
	}

	f.Params = arena.Reserve[*typed.Var](c.arena, len(d.Params)+1)
	if r := f.home.record; r != nil && !d.Result.Modifiers.Has(types.Static) {
		f.owner = r
		receiver := types.Field{Name: "this", Type: r.typ, Pos: f.Pos, Modifiers: types.In}
		f.Params = append(f.Params, c.newVar(receiver, typed.Parameter))
	}
	first := len(f.Params)
	for i, p := range d.Params {
		v := c.parameter(p, d.Body == nil || f.isLazy || f.home.record != nil)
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

// parameter checks one parameter. In a declaration without a body, its struct may be incomplete.
func (c *checker) parameter(d *syntax.VarDecl, onlyDeclares bool) *typed.Var {
	s := declarator(d)
	f := c.describe(d, s, c.baseType(d), onlyDeclares && c.rules.CppNameLookup)
	c.forbid(d.Type, notOnParameter, diag.InvalidParameterModifier, "a parameter")
	if !f.Modifiers.Has(types.Out) {
		f.Modifiers |= types.In
	} else {
		c.forbid(d.Type, types.Uniform, diag.InvalidParameterModifier, "an out parameter")
	}
	c.checkString(&f)
	if !f.Modifiers.Has(types.In) && !c.rules.CppDeclarations {
		c.forbid(d.Type, types.Const, diag.ConstOutput, "an out parameter")
	}
	switch inner := f.Type.Innermost(); {
	case isUnbounded(f.Type) && !(c.rules.LooseResourceParameters && inner.Kind == types.ObjectKind):
		c.errorf(f.Pos, diag.ImplicitDimension, "the parameter '%s' needs an array size", f.Name)
		f.Type = types.Type{}
	case f.Modifiers.Has(types.Out) && hidesStream(f.Type):
		c.errorf(f.Pos, diag.InvalidStream, "the parameter '%s' must be one stream and nothing else", f.Name)
	}
	v := c.newVar(f, typed.Parameter)
	c.noteSynonym(v, d.Type)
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
		c.errorf(f.Pos, diag.InitializerNotAllowed,
			"the parameter '%s' holds an object, so it cannot have a default", f.Name)
	case !c.isConstantExpr(v.Init):
		c.errorf(v.Init.Pos(), diag.NotConstant, "the default of '%s' must be a constant", f.Name)
	}
	return v
}

// hidesStream reports whether t holds a stream among other things.
func hidesStream(t types.Type) bool {
	isStream := func(leaf types.Type) bool { return leaf.Object.IsStream() }
	return isAggregate(t) && t.Leaves() > 1 && t.HasObjects() && t.Contains(isStream)
}

func (f *function) hasSameParameters(other *function) bool {
	return f.generic == nil && other.generic == nil && f.decl.IsConst == other.decl.IsConst &&
		slices.EqualFunc(f.params, other.params, func(a, b *typed.Var) bool {
			isSameType := a.Type.Kind != types.Invalid && types.Identical(a.Type, b.Type)
			return isSameType && a.Modifiers&direction == b.Modifiers&direction
		})
}

// redeclare merges a later declaration into the function that earlier calls refer to, and returns the one to define.
func (c *checker) redeclare(old, f *function) *function {
	first := []diag.Note{{Pos: old.Pos, Text: "the first declaration is here"}}
	switch {
	case f.decl.Body == nil || old.isSpecialised:
		return old
	case old.decl.Body != nil:
		c.redefinedFunction(old, f)
		return f
	case !types.Identical(old.Result.Type, f.Result.Type) && old.isValid() && f.isValid():
		c.report(f.Pos, diag.Redefinition, first, "'%s' was declared to return '%s'", f, old.Result.Type)
		return f
	}
	for _, p := range f.params {
		if p.Init != nil && !c.rules.CppDefaultArguments {
			c.report(p.Pos, diag.RepeatedDefault, first, "the default of '%s' belongs in the first declaration", p.Name)
		}
	}
	c.mergeAttributes(old, f)
	old.takeDefinition(f)
	return old
}

func (c *checker) redefinedFunction(old, f *function) {
	first := []diag.Note{{Pos: old.Pos, Text: "the first declaration is here"}}
	c.report(f.Pos, diag.Redefinition, first, "'%s' is already defined", f)
}

func (c *checker) mergeAttributes(old, definition *function) {
	if c.rules.MergesAttributes {
		old.Attributes = append(definition.Attributes, old.Attributes...)
	}
}

// takeDefinition gives f the body and the parameters of another declaration. It keeps its own defaults.
func (f *function) takeDefinition(definition *function) {
	for i, p := range definition.params {
		if p.Init == nil {
			p.Init = f.params[i].Init
		}
		f.params[i] = p
	}
	f.decl, f.scope = definition.decl, definition.scope
	f.Pos, f.Result = definition.Pos, definition.Result
	f.required = min(f.required, definition.required)
}

func (c *checker) body(f *function) {
	if f.decl.Body.IsSkipped {
		f.Body = &typed.Block{}
		return
	}
	outer := c.environment
	c.environment = environment{scope: f.scope, function: f, block: len(c.locals), templateDepth: f.depth}
	if f.Result.Type.Kind == types.StructKind && !c.isStorable(f.Result.Type, f.Pos) {
		f.Result.Type = types.Type{}
	}
	if f.owner != nil {
		if this := c.names.Lookup("this"); this != scan.NoName {
			c.bind(syntax.Ident{Pos: f.Pos, Name: this}, symbol{variable: f.Params[0], isDependent: f.home.isGeneric()})
		}
	}
	for i, p := range f.params {
		if p.Type.Kind == types.StructKind && !c.isStorable(p.Type, p.Pos) {
			p.Type = types.Type{}
		}
		d := f.decl.Params[i]
		c.declare(declarator(d).Name, symbol{variable: p, isDependent: c.isDependent(d)})
	}
	f.Body = c.statements(f.decl.Body.Stmts)
	c.closeBlock(0)
	if kind := f.Result.Type.Kind; kind != types.Void && kind != types.Invalid {
		c.checkReturns(f)
	}
	c.environment = outer
}

// checkReturns finds the ways to the end of a function that must return a value.
func (c *checker) checkReturns(f *function) {
	switch {
	case c.exits(f.Body)&fallsOff == 0:
	case c.rules.TracesMissingReturns:
		f.Body.Stmts = append(f.Body.Stmts, &typed.Return{Pos: f.Pos, IsMissing: true})
	default:
		closingBrace := f.decl.Body.End - 1
		c.log.Warnf(closingBrace, diag.ReachesEnd, "'%s' can reach its end without returning a value", f.Name)
	}
}
