package check

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// This file checks the expressions of states. What each state takes is left to package effect/checked.

func (c *checker) states(list []syntax.State) []typed.State {
	checked := make([]typed.State, 0, len(list))
	for i := range list {
		s := &list[i]
		c.step(s)
		if s.Name.Name == scan.NoName {
			checked = c.appendSetter(checked, s.Value)
		} else {
			checked = append(checked, c.state(c.text(s.Name.Name), c.stateIndex(s.Index), s.Value, s.Start))
		}
	}
	return checked
}

func (c *checker) stateIndex(e syntax.Expr) int {
	if e == nil {
		return typed.NoIndex
	}
	index, _ := c.integer(e, diag.NotConstant, "the index of a state")
	if index < 0 || index >= 1<<31 {
		c.errorf(e.Span().Start, diag.InvalidState, "%d cannot be the index of a state", index)
	}
	return int(index)
}

func (c *checker) state(name string, index int, value syntax.Expr, pos source.Pos) typed.State {
	checked := typed.State{Name: name, Pos: pos, Index: index}
	if words, names := c.words(nil, value); names > 0 {
		checked.Words = words
		return checked
	}
	outer := c.stateName
	c.stateName = name
	checked.Value = c.stateValue(value, name)
	c.stateName = outer
	return checked
}

// namedValue returns what a word means inside the expression of the current state, as in "solid ? Back : None".
func (c *checker) namedValue(p *syntax.Path) (typed.Expr, bool) {
	for _, generation := range [...]fxstate.Generation{fxstate.Direct3D9, fxstate.Direct3D10} {
		isOwn := c.options.Profile.Stage != target.Effect || c.isForDirect3D9() == (generation == fxstate.Direct3D9)
		op, known := generation.Named(c.stateName)
		if !isOwn || !known || !c.isStateWord(p) {
			continue
		}
		if value, ok := op.Words().Value(c.text(p.Name)); ok {
			return c.constant(types.IntConstant(types.Int, int64(value)), p.Start), true
		}
	}
	return nil, false
}

// A setter is a call that stands for states.
type setter struct {
	name   string
	states []string // one for each argument
}

var setters = [...]setter{
	{"SetVertexShader", []string{"VertexShader"}},
	{"SetHullShader", []string{"HullShader"}},
	{"SetDomainShader", []string{"DomainShader"}},
	{"SetGeometryShader", []string{"GeometryShader"}},
	{"SetPixelShader", []string{"PixelShader"}},
	{"SetComputeShader", []string{"ComputeShader"}},
	{"SetRasterizerState", []string{"RasterizerState"}},
	{"SetDepthStencilState", []string{"DepthStencilState", "DS_StencilRef"}},
	{"SetBlendState", []string{"BlendState", "AB_BlendFactor", "AB_SampleMask"}},
	{setTargets, []string{"RenderTargetView", "DepthStencilView"}},
}

// setTargets takes any number of render targets, and then one depth target.
const setTargets = "OMSetRenderTargets"

// setterOf returns the setter that a call names, or reports an error and returns nil.
func (c *checker) setterOf(call *syntax.Call) *setter {
	name := c.calleeName(call)
	i := slices.IndexFunc(setters[:], func(s setter) bool { return s.name == name })
	if i < 0 {
		c.errorf(call.Start, diag.Syntax, "'%s' is no function that sets a state", name)
		return nil
	}
	return &setters[i]
}

// appendSetter appends the states of a call such as SetBlendState(state, factor, mask).
func (c *checker) appendSetter(list []typed.State, e syntax.Expr) []typed.State {
	call, isCall := e.(*syntax.Call)
	if !isCall {
		c.errorf(e.Span().Start, diag.Syntax, "a state is set by '=', or by a call such as SetPixelShader")
		return list
	}
	setter, count := c.setterOf(call), len(call.Args)
	if setter == nil {
		return list
	}
	if count < len(setter.states) || count > len(setter.states) && setter.name != setTargets {
		c.errorf(call.Start, diag.InvalidState,
			"'%s' takes (%s), not %d arguments", setter.name, strings.Join(setter.states, ", "), count)
		return list
	}
	// The first argument comes last, since a loader applies an object with the settings that it has read before it.
	for i := 1; i <= count; i++ {
		name, index := setter.stateOf(i%count, count)
		value := call.Args[i%count]
		list = append(list, c.state(name, index, value, value.Span().Start))
	}
	return list
}

func (s *setter) stateOf(argument, arguments int) (name string, index int) {
	switch {
	case s.name != setTargets:
		return s.states[argument], typed.NoIndex
	case argument == arguments-1:
		return s.states[1], 0
	}
	return s.states[0], argument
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
		isValue := sym != nil && (sym.kind == variableSymbol || sym.kind == constantSymbol)
		// MonoGame's states never look a name up, so a uniform called Alpha does not hide the channel.
		if e.Qualifier == nil && (!isValue || c.options.Profile.Variant == target.MonoGame) {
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
		if c.isShaderCall(e) {
			return c.shaderCall(e)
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
