package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// checksEffects reports whether techniques, states and annotations matter to this compilation.
func (c *checker) checksEffects() bool {
	stage := c.options.Profile.Stage
	return stage == target.Effect || stage == target.NoStage
}

// technique passes over those of Direct3D 10 and 11, which an fx_2_0 effect leaves out.
func (c *checker) technique(d *syntax.TechniqueDecl) {
	if !c.checksEffects() || d.Version != 9 {
		return
	}
	t := &typed.Technique{Name: c.text(d.Name.Name), Pos: d.Start, Annotations: c.annotations(d.Annotations)}
	for _, p := range d.Passes {
		t.Passes = append(t.Passes, typed.Pass{Name: c.text(p.Name.Name), Pos: p.Start, Annotations: c.annotations(p.Annotations), States: c.states(p.States)})
	}
	c.program.Techniques = append(c.program.Techniques, t)
}

func (c *checker) group(d *syntax.GroupDecl) {
	for _, t := range d.Techniques {
		c.technique(t)
	}
}

// isObjectLiteral reports whether e, as the initial value of an object of type want, belongs to the effect language.
func (c *checker) isObjectLiteral(e syntax.Expr, want types.Type) bool {
	switch e := e.(type) {
	case *syntax.Compile, *syntax.StateBlock, *syntax.Asm:
		return true
	case *syntax.Path:
		isNull := c.text(e.Name) == "NULL" || c.options.Dialect == target.D3DX9 && strings.EqualFold(c.text(e.Name), "NULL")
		return want.Kind == types.ObjectKind && isNull && c.lookup(e.Name) == nil
	case *syntax.Call:
		return types.VertexShader <= want.Object && want.Object <= types.ComputeShader
	}
	return false
}

// objectLiteral checks a state block, a shader or NULL. The wanted type is Invalid outside an initialiser.
// What the compilation has no use for becomes NULL.
func (c *checker) objectLiteral(e syntax.Expr, want types.Type) typed.Expr {
	pos := e.Span().Start
	if c.function != nil {
		return c.errorf(pos, diag.ObjectLiteralInFunction, "states and shaders cannot be defined inside a function")
	}
	block, isBlock := e.(*syntax.StateBlock)
	switch {
	case want.Kind == types.ObjectKind:
	case !isBlock:
		want = types.ObjectType(types.PixelShader)
	case strings.EqualFold(c.text(block.Keyword.Name), "stateblock_state"):
		want = types.ObjectType(types.StateBlock)
	default:
		want = types.ObjectType(types.Sampler)
	}
	if !c.checksEffects() {
		return &typed.Null{Node: node(want, pos)}
	}
	switch e := e.(type) {
	case *syntax.StateBlock:
		if types.Sampler <= want.Object && want.Object <= types.SamplerCube || want.Object == types.StateBlock {
			return &typed.StateBlock{Node: node(want, pos), States: c.states(e.States)}
		}
	case *syntax.Compile:
		return c.compile(e)
	case *syntax.Asm:
		return &typed.Asm{Node: node(want, pos), IsFragment: e.IsFragment, Decl: e.Decl, Code: e.Code, Names: c.names}
	case *syntax.Call:
		if want.Object == types.VertexShader || want.Object == types.PixelShader {
			return c.compileCall(e)
		}
	}
	return &typed.Null{Node: node(want, pos)}
}

func (c *checker) states(list []syntax.State) []typed.State {
	checked := make([]typed.State, len(list))
	for i := range list {
		c.step(&list[i])
		checked[i] = c.state(&list[i])
	}
	return checked
}

func (c *checker) state(s *syntax.State) typed.State {
	checked := typed.State{Name: c.text(s.Name.Name), Pos: s.Start, Index: typed.NoIndex}
	if s.Index != nil {
		index, _ := c.integer(s.Index, diag.NotConstant, "the index of a state")
		checked.Index = int(index)
		if index < 0 || index >= 1<<31 {
			c.errorf(s.Index.Span().Start, diag.InvalidState, "%d cannot be the index of a state", index)
		}
	}
	value := s.Value
	if s.Name.Name == scan.NoName {
		checked.Name, value = c.setter(s.Value)
		if value == nil {
			return checked
		}
	}
	if words, names := c.words(nil, value); names > 0 {
		checked.Words = words
	} else {
		checked.Value = c.stateValue(value, checked.Name)
	}
	return checked
}

// setter reads SetVertexShader(x) or SetPixelShader(x) as the name and value of a state.
func (c *checker) setter(e syntax.Expr) (string, syntax.Expr) {
	if call, ok := e.(*syntax.Call); ok && len(call.Args) == 1 {
		if name := c.calleeName(call); name == "SetVertexShader" || name == "SetPixelShader" {
			return strings.TrimPrefix(name, "Set"), call.Args[0]
		}
	}
	c.errorf(e.Span().Start, diag.InvalidState, "of the calls of Direct3D 10, this pass allows only SetVertexShader and SetPixelShader")
	return "", nil
}

func (c *checker) calleeName(call *syntax.Call) string {
	if p, ok := call.Callee.(*syntax.Path); ok && p.Qualifier == nil {
		return c.text(p.Name)
	}
	return ""
}

// words appends the operands of A | B, and counts the names among them. The count is negative if
// an operand is neither a number nor a name that only the state can give a meaning.
func (c *checker) words(list []typed.Word, e syntax.Expr) (_ []typed.Word, names int) {
	switch e := e.(type) {
	case *syntax.Paren:
		return c.words(list, e.X)
	case *syntax.Literal:
		return append(list, typed.Word{Pos: e.Start, Value: e.Value}), 0
	case *syntax.Path:
		sym := c.lookup(e.Name)
		if e.Qualifier == nil && (sym == nil || sym.kind != variableSymbol && sym.kind != constantSymbol) {
			return append(list, typed.Word{Name: c.text(e.Name), Pos: e.Start}), 1
		}
	case *syntax.Binary:
		if e.Op == scan.Pipe {
			list, left := c.words(list, e.X)
			list, right := c.words(list, e.Y)
			if left >= 0 && right >= 0 {
				return list, left + right
			}
		}
	}
	return nil, -1
}

func (c *checker) stateValue(e syntax.Expr, state string) typed.Expr {
	switch e := e.(type) {
	case *syntax.Paren:
		return c.stateValue(e.X, state)
	case *syntax.InitList:
		return c.stateNumbers(e, state)
	case *syntax.Call:
		if c.calleeName(e) == "CompileShader" {
			return c.compileCall(e)
		}
	}
	return c.expr(e)
}

// stateNumbers makes a vector of up to four numbers in braces, and an array of more.
func (c *checker) stateNumbers(list *syntax.InitList, state string) typed.Expr {
	// Doubles hold every float and every 32-bit integer, whichever the state turns out to take.
	x := c.initializer(list, types.Array(types.Of(types.Double), types.Unbounded), state)
	if isInvalid(x) || x.Type().Len() > 4 {
		return x
	}
	return &typed.Compose{Node: node(types.Vector(types.Double, x.Type().Len()), list.Start), Parts: []typed.Expr{x}}
}
