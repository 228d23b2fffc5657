package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// When one entry point is compiled, the states and shaders of an effect give no code. FXC still wants
// each value to be a sound expression, in which an unknown name counts as an integer; so does this file.

func (c *checker) ignoredTechniques(list ...*syntax.TechniqueDecl) {
	for _, t := range list {
		for i := range t.Passes {
			c.ignoredStates(t.Passes[i].States)
		}
	}
}

func (c *checker) ignoredStates(states []syntax.State) {
	if c.checksEffects() || c.rules.SkipsEffects {
		return
	}
	outer := c.environment
	log := c.log
	statements := len(c.stmts)
	c.inIgnoredState, c.log = true, &diag.Log{}
	for i := range states {
		s := &states[i]
		if _, ok := s.Index.(*syntax.Literal); s.Index != nil && !ok {
			c.errorf(s.Index.Span().Start, diag.Syntax, "the index of a state must be a number")
		}
		if call, ok := s.Value.(*syntax.Call); ok && s.Name.Name == scan.NoName {
			c.ignoredSetter(call)
		} else {
			c.ignoredValue(s.Value)
		}
	}
	found := c.log.Diagnostics
	c.environment = outer
	c.log = log
	c.stmts = c.stmts[:statements]
	for _, d := range found {
		if d.Severity == diag.Error {
			c.report(d.Pos, d.Code, d.Notes, "%s", d.Text)
		}
	}
}

func (c *checker) ignoredSetter(call *syntax.Call) {
	if c.setterOf(call) == nil {
		return
	}
	for _, arg := range call.Args {
		c.ignoredValue(arg)
	}
}

func (c *checker) ignoredValue(e syntax.Expr) {
	if list, ok := e.(*syntax.InitList); ok {
		for _, each := range list.Elems {
			c.ignoredValue(each)
		}
		return
	}
	c.expr(e)
}

// isStateWord reports whether a name in a state has no meaning but the one that the state gives it.
func (c *checker) isStateWord(p *syntax.Path) bool {
	sym := c.lookup(p.Name)
	return p.Qualifier == nil && (sym == nil || !sym.isValue() && !isNumericName(c.text(p.Name), c.options))
}

func (c *checker) isShaderCall(call *syntax.Call) bool {
	switch c.calleeName(call) {
	case "CompileShader", "ConstructGSWithSO", "BindInterfaces":
		return c.lookup(call.Callee.(*syntax.Path).Name) == nil
	}
	return false
}

// effectValue checks a state block, a shader or NULL. The wanted type is Invalid outside an initialiser.
func (c *checker) effectValue(e syntax.Expr, want types.Type) typed.Expr {
	if c.checksEffects() || c.function != nil && !c.inIgnoredState {
		return c.objectLiteral(e, want)
	}
	object := types.PixelShader
	switch e := e.(type) {
	case *syntax.StateBlock:
		if c.options.Strict && e.Keyword.Name != scan.NoName {
			c.refuseLegacy(e.Start, c.text(e.Keyword.Name))
		}
		c.ignoredStates(e.States)
		object = types.StateBlock
		if c.text(e.Keyword.Name) == "sampler_state" && !want.Object.IsSampler() {
			return &typed.Null{Node: node(types.ObjectType(types.Sampler), e.Start)}
		}
	case *syntax.Compile:
		c.ignoredShader(e.Profile, e.Call)
	case *syntax.Call:
		c.ignoredShaderCall(e)
	}
	if want.Kind != types.ObjectKind {
		want = types.ObjectType(object)
	}
	return &typed.Null{Node: node(want, e.Span().Start)}
}

func (c *checker) ignoredShaderCall(e *syntax.Call) {
	switch name := c.calleeName(e); {
	case name == "CompileShader" && len(e.Args) == 2:
		profile, isName := e.Args[0].(*syntax.Path)
		if call, isCall := e.Args[1].(*syntax.Call); isName && isCall {
			c.ignoredShader(syntax.Ident{Pos: profile.Start, Name: profile.Name}, call)
		}
	case name == "ConstructGSWithSO" && (len(e.Args) == 2 || len(e.Args) == 6), name == "BindInterfaces":
	case c.isShaderCall(e):
		c.errorf(e.Start, diag.Syntax, "'%s' cannot take %d arguments", name, len(e.Args))
	default:
		c.errorf(e.Start, diag.NotConstant, "a shader is made by 'compile', CompileShader or ConstructGSWithSO")
	}
}

// ignoredShader checks that a function exists, and has uniform parameters for the arguments.
func (c *checker) ignoredShader(profile syntax.Ident, call *syntax.Call) {
	if p, ok := target.ParseProfile(c.text(profile.Name)); !ok || p.Major == 6 && !c.rules.Model6Names {
		c.errorf(profile.Pos, diag.InvalidProfile, "'%s' is no profile that an effect can use", c.text(profile.Name))
	}
	name, ok := call.Callee.(*syntax.Path)
	if !ok {
		return
	}
	sym, args := c.resolve(name), c.arguments(nil, call.Args)
	if sym != nil && sym.kind == functionSymbol && sym.intrinsic == 0 && !anyInvalid(args) {
		c.shaderOverload(sym, name, args)
	}
}

// dropsInitializer reports whether FXC passes over the initialiser of v: bare state blocks, which any
// variable may have one of for each leaf, or a uniform's list with numbers and objects in each other's places.
func (c *checker) dropsInitializer(v *typed.Var, init syntax.Expr) bool {
	if c.rules.SkipsEffects {
		return isEffectObject(v.Type.Innermost().Object)
	}
	if c.checksEffects() && v.Type.HasObjects() || isUnbounded(v.Type) {
		return false
	}
	values := []syntax.Expr{init}
	list, isList := init.(*syntax.InitList)
	if isList {
		values = list.Elems
	}
	if block, ok := values[0].(*syntax.StateBlock); !ok || block.Keyword.Name != scan.NoName {
		return isList && v.Storage == typed.Uniform && !c.checksEffects() && c.isMisplaced(values, v.Type)
	}
	for _, value := range values {
		c.ignoredStates(value.(*syntax.StateBlock).States)
	}
	if len(values) != v.Type.Leaves() && v.Type.Kind != types.Invalid {
		c.errorf(init.Span().Start, diag.CannotConvert,
			"'%s' of type '%s' takes %d state blocks, not %d", v.Name, v.Type, v.Type.Leaves(), len(values))
	}
	return true
}

// isEffectObject reports whether only an effect has a use for o.
func isEffectObject(o types.Object) bool {
	switch o {
	case types.LegacyTexture, types.VertexShader, types.PixelShader, types.GeometryShader, types.HullShader,
		types.DomainShader, types.ComputeShader, types.VertexFragment, types.PixelFragment, types.StateBlock,
		types.BlendState, types.DepthStencilState, types.RasterizerState, types.DepthStencilView, types.RenderTargetView:
		return true
	}
	return false
}

func (c *checker) isMisplaced(values []syntax.Expr, t types.Type) bool {
	inner := t.Innermost()
	return len(values) == t.Leaves() && slices.ContainsFunc(values, func(e syntax.Expr) bool {
		_, isNumber := e.(*syntax.Literal)
		call, isCall := e.(*syntax.Call)
		if inner.IsNumeric() {
			return c.isObjectLiteral(e, inner) || isCall && c.isShaderCall(call)
		}
		return isNumber && inner.Kind == types.ObjectKind
	})
}
