package check

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// shaderCall checks the calls that make a shader.
func (c *checker) shaderCall(e *syntax.Call) typed.Expr {
	switch c.calleeName(e) {
	case "ConstructGSWithSO":
		return c.streamOutput(e)
	case "BindInterfaces":
		return c.bindInterfaces(e)
	}
	return c.compileCall(e)
}

// compileCall checks CompileShader(profile, f(args)), which is Direct3D 10's way to write compile.
func (c *checker) compileCall(e *syntax.Call) typed.Expr {
	if c.calleeName(e) == "CompileShader" && len(e.Args) == 2 {
		profile, isName := e.Args[0].(*syntax.Path)
		call, isCall := e.Args[1].(*syntax.Call)
		if isName && isCall {
			name := syntax.Ident{Pos: profile.Start, Name: profile.Name}
			return c.compile(&syntax.Compile{Range: e.Range, Profile: name, Call: call})
		}
	}
	return c.errorf(e.Start, diag.InvalidState,
		"a shader is written 'compile profile function(arguments)' or 'CompileShader(profile, function(arguments))'")
}

func (c *checker) compile(e *syntax.Compile) typed.Expr {
	profile, ok := target.ParseProfile(c.text(e.Profile.Name))
	if !ok || profile.Stage > target.Compute {
		return c.errorf(e.Profile.Pos, diag.InvalidProfile,
			"'%s' is no profile of an effect's shader", c.text(e.Profile.Name))
	}
	name, ok := e.Call.Callee.(*syntax.Path)
	if !ok {
		return c.errorf(e.Call.Start, diag.WrongKindOfName, "only a function can be compiled")
	}
	sym, args := c.resolve(name), c.arguments(nil, e.Call.Args)
	switch {
	case sym == nil || anyInvalid(args):
		return invalid(e.Start)
	case sym.kind != functionSymbol || sym.intrinsic != 0:
		return c.wrongKind(name, sym, "a function of this file")
	}
	f := c.shaderOverload(sym, name, args)
	if f == nil {
		return invalid(e.Start)
	}
	compiled := &typed.Compile{IsFragment: e.IsFragment, Profile: profile, Func: &f.Func}
	compiled.Node = node(shaderType(profile, e.IsFragment), e.Start)
	bound := boundParameters(f, len(args))
	for _, p := range f.params {
		switch i := slices.Index(bound, p); {
		case !p.IsUniformParameter():
		case 0 <= i && i < len(args):
			compiled.Args = append(compiled.Args, c.convert(args[i], p.Type))
		default:
			compiled.Args = append(compiled.Args, p.Init)
		}
	}
	return compiled
}

func shaderType(profile target.Profile, isFragment bool) types.Type {
	switch {
	case isFragment && profile.Stage == target.Vertex:
		return types.ObjectType(types.VertexFragment)
	case isFragment:
		return types.ObjectType(types.PixelFragment)
	}
	return types.ObjectType([...]types.Object{
		target.Vertex:   types.VertexShader,
		target.Pixel:    types.PixelShader,
		target.Geometry: types.GeometryShader,
		target.Hull:     types.HullShader,
		target.Domain:   types.DomainShader,
		target.Compute:  types.ComputeShader,
	}[profile.Stage])
}

// boundParameters returns the parameters that receive the arguments of a compile expression. An
// object that is not declared uniform takes one only if there are more than the others can take.
func boundParameters(f *function, arguments int) []*typed.Var {
	all := slices.DeleteFunc(slices.Clone(f.params), func(p *typed.Var) bool { return !p.IsUniformParameter() })
	declared := slices.DeleteFunc(slices.Clone(all), func(p *typed.Var) bool { return !p.Modifiers.Has(types.Uniform) })
	if arguments > len(declared) {
		return all
	}
	return declared
}

// shaderOverload chooses the function whose uniform parameters fit the arguments best, or returns nil.
func (c *checker) shaderOverload(sym *symbol, name *syntax.Path, args []typed.Expr) *function {
	best := choice{cost: impossible}
	for _, f := range sym.overloads {
		switch total := c.uniformCost(boundParameters(f, len(args)), args); {
		case f.generic != nil || f.owner != nil || total == impossible || total > best.cost:
		case total == best.cost:
			best.rival = f
		default:
			best = choice{function: f, cost: total}
		}
	}
	if best.function == nil {
		c.report(name.Start, diag.NoOverload, candidateNotes(sym.overloads),
			"the uniform parameters of '%s' cannot take (%s)", c.text(name.Name), spellTypes(args))
		return nil
	}
	return c.chosen(best, sym.overloads, name, args)
}

func (c *checker) uniformCost(params []*typed.Var, args []typed.Expr) (total cost) {
	if len(args) > len(params) {
		return impossible
	}
	for i, p := range params {
		if i < len(args) {
			total = min(total+c.passingCost(args[i].Type(), p.Type, p.Modifiers), impossible)
		} else if p.Init == nil {
			return impossible
		}
	}
	return total
}
