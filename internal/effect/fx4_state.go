package effect

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func (w *fx4Writer) states(list []checked.State) []fx4.State {
	states := make([]fx4.State, len(list))
	for i := range list {
		s, state := &list[i], &states[i]
		state.Op, state.Index = s.Op, uint32(s.Index)
		switch s.Form {
		case checked.Null:
			state.Form, state.Constants = fx4.FromConstants, []fx4.Constant{{Scalar: fx4.Int}}
		case checked.FromConstants:
			state.Form, state.Constants = fx4.FromConstants, fx4Constants(s)
		case checked.FromExpression:
			w.numbers(state, s.Expression)
		case checked.FromParameter:
			w.reference(state, s.Reference)
		case checked.FromShader:
			state.Form, state.Shader = fx4.FromShader, w.shader(s.Shader)
		}
	}
	return states
}

// fx4Constants keeps numbers as they were written, since the loader converts them.
func fx4Constants(s *checked.State) (list []fx4.Constant) {
	leaves := s.Constants
	if s.Type.Scalar == types.Double { // a list in braces, whose integers a float might not hold
		_, leaves = s.Converted()
	}
	for _, leaf := range leaves {
		list = append(list, fx4.Constant{Scalar: fx4Scalar(leaf.Scalar), Bits: bitsOf(leaf)})
	}
	return list
}

func (w *fx4Writer) reference(state *fx4.State, r checked.Reference) {
	state.Variable = r.Var.Name
	switch {
	case r.Index != nil:
		w.index(state, r.Index)
	case r.Element != checked.NoElement:
		state.Form, state.Element = fx4.FromElement, uint32(r.Element)
	default:
		state.Form = fx4.FromVariable
	}
}

// index makes a state take the element that is chosen when the pass begins.
func (w *fx4Writer) index(state *fx4.State, index typed.Expr) {
	index = asWritten(index)
	// FXC names only a uint. Effects11 runs no expressions but follows an int too, so fx_5_0 names both.
	isNamed := index.Type().Scalar == types.Uint || index.Type().Scalar == types.Int && w.Version == fx4.FX50
	if v := uniformOf(index); v != nil && isNamed {
		state.Form, state.IndexVariable = fx4.FromVariableIndex, v.Name
		return
	}
	state.Form, state.Expression = fx4.FromExpressionIndex, w.evaluated(converted(index, types.Of(types.Uint)))
}

func uniformOf(e typed.Expr) *typed.Var {
	if ref, ok := e.(*typed.Ref); ok && ref.Var.Storage == typed.Uniform {
		return ref.Var
	}
	return nil
}

// numbers makes a state take numbers from parameters: by copying where that is enough, or else by an expression.
func (w *fx4Writer) numbers(state *fx4.State, e typed.Expr) {
	wanted := types.Of(checked.ScalarOf(state.Op.Kind()))
	if state.Op.Kind() == fxstate.Float4 {
		wanted = types.Vector(types.Float, 4)
	}
	if copiesAs(e.Type(), wanted) && w.copyFrom(state, e) {
		return
	}
	if state.Op.Kind() == fxstate.Unsigned && e.Type().Scalar.IsFloat() {
		wanted.Scalar = types.Int // DepthBias may be negative
	}
	e = converted(e, wanted)
	if wanted.Scalar == types.Bool {
		e = converted(e, types.Of(types.Uint))
	}
	state.Form, state.Expression = fx4.FromExpression, w.evaluated(e)
}

// copiesAs reports whether the bits of a value of type t mean the same as a value of the wanted type.
func copiesAs(t, wanted types.Type) bool {
	switch {
	case t.Kind == types.MatrixKind || t.Leaves() != wanted.Leaves():
		return false
	case t.Scalar == types.Bool:
		return wanted.Scalar == types.Bool
	}
	return t.Scalar.IsFloat() == wanted.Scalar.IsFloat()
}

// copyFrom reports whether e is a part of a parameter that the loader can find without an expression.
func (w *fx4Writer) copyFrom(state *fx4.State, e typed.Expr) bool {
	if v := uniformOf(e); v != nil {
		state.Form, state.Variable = fx4.FromVariable, v.Name
		return true
	}
	if v, offset := w.locate(e); v != nil {
		state.Form = fx4.FromElement
		state.Variable, state.Element = v.Name, uint32(offset/4)
		return true
	}
	element, isElement := e.(*typed.Index)
	if !isElement || element.X.Type().Kind != types.ArrayKind || uniformOf(element.X) == nil {
		return false
	}
	state.Variable = uniformOf(element.X).Name
	w.index(state, element.Index)
	return true
}

// locate returns the parameter of which e is a member or an element with a constant index, and the offset in bytes.
func (w *fx4Writer) locate(e typed.Expr) (v *typed.Var, offset int) {
	switch e := e.(type) {
	case *typed.Member:
		v, offset = w.locate(e.X)
		return v, offset + w.layout.FieldOffset(e.X.Type(), e.Field)
	case *typed.Index:
		array := e.X.Type()
		index, isConstant := lower.Evaluate(e.Index)
		if !isConstant || array.Kind != types.ArrayKind || index[0].Int() < 0 || index[0].Int() >= int64(array.Len()) {
			return nil, 0
		}
		v, offset = w.locate(e.X)
		return v, offset + int(index[0].Int())*w.layout.Stride(array.Elem())
	}
	return uniformOf(e), 0
}

// evaluated returns the program of an expression that the loader must run.
func (w *fx4Writer) evaluated(e typed.Expr) *fx.Program {
	if w.Version == fx4.FX50 {
		w.log.Warnf(e.Pos(), diag.UnloadableExpression,
			"Effects11 refuses an effect that computes a state; use a constant, a parameter of the state's type, "+
				"or an array with an integer parameter as its index")
	}
	return w.expression(e)
}
