package effect

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/types"
)

func (w fx2Writer) states(list []checked.State, holder fxstate.Holder) []fx.State {
	states := make([]fx.State, 0, len(list))
	for i := range list {
		s := &list[i]
		if s.Op == fxstate.OpSampler && s.Form == checked.Null {
			continue // no sampler sets no states
		}
		state := w.state(s)
		if holder == fxstate.InSampler {
			state.Index = fx.InSampler
		}
		states = append(states, state)
	}
	return states
}

func (w fx2Writer) state(s *checked.State) fx.State {
	state := fx.State{Op: s.Op, Index: uint32(s.Index)}
	switch s.Form {
	case checked.Null:
		setNumbers(&state, types.Of(types.Int), make([]types.Constant, 1))
	case checked.FromConstants:
		// The loader converts the result of an expression to what the state takes, but not a constant.
		element, leaves := s.Converted()
		setNumbers(&state, element, leaves)
		if s.Type.Kind == types.ArrayKind && element.Kind == types.ScalarKind {
			state.Elements, state.Rows = 0, len(leaves)
		}
	case checked.FromExpression:
		setNumbers(&state, s.Type, make([]types.Constant, s.Type.Leaves()))
		state.Expression = w.expression(s.Expression)
	case checked.FromParameter:
		w.reference(&state, s.Reference)
	case checked.FromShader:
		state.Type = fx.Type{Class: d3d9.ClassObject, Base: d3d9.BaseVertexShader}
		if s.Op == fxstate.OpPixelShader {
			state.Base = d3d9.BasePixelShader
		}
		state.Objects = [][]byte{w.codeOf(s.Shader)}
	}
	return state
}

func (w fx2Writer) reference(state *fx.State, r checked.Reference) {
	state.Type = fx.Type{Class: d3d9.ClassObject, Base: fx2Object(r.Var.Type.Innermost().Object)}
	state.Reference = r.Var.Name
	if r.Element != checked.NoElement {
		state.Reference += "[" + strconv.Itoa(r.Element) + "]"
	}
	if r.Index != nil {
		state.Expression = w.expression(asWritten(r.Index)) // the loader makes an integer of the result
	}
}

// setNumbers types a state's value as FXC does: everything is a matrix, and a vector is one column.
func setNumbers(state *fx.State, t types.Type, leaves []types.Constant) {
	element := t.Innermost()
	state.Type = fx.Type{Class: d3d9.ClassMatrixRows, Base: fx2Scalar(element.Scalar), Rows: element.Leaves(), Columns: 1}
	if element.Kind == types.MatrixKind {
		state.Rows, state.Columns = int(element.Rows), int(element.Cols)
	}
	if t.Kind == types.ArrayKind || len(leaves) > element.Leaves() {
		state.Elements = len(leaves) / element.Leaves()
	}
	if kind := state.Op.Kind(); fxstate.FloatConstants <= kind && kind <= fxstate.BoolConstants {
		state.Class = d3d9.ClassMatrixColumns
	}
	for _, leaf := range leaves {
		state.Numbers = append(state.Numbers, bitsOf(leaf))
	}
}
