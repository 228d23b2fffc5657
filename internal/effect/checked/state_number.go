package checked

import (
	"math"
	"strconv"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// numericState checks the value of a state that takes numbers.
func (c *checker) numericState(state *State, s *typed.State) {
	state.Form = FromConstants
	if s.Value == nil {
		state.Type = types.Of(types.Int)
		state.Constants = []types.Constant{c.words(state.Op, s.Words)}
	} else {
		state.Type = s.Value.Type()
		if state.Type.Innermost().IsNumeric() {
			state.Constants, _ = lower.Evaluate(s.Value)
		}
		if state.Constants == nil {
			state.Form, state.Expression = FromExpression, s.Value
		}
	}
	if wanted, fits := takes(state.Op.Kind(), state.Type, state.Form); !fits {
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' takes %s, not %s", s.Name, wanted, spelled(state.Type))
	}
}

// words joins the operands of A | B.
func (c *checker) words(op fxstate.Op, words []typed.Word) types.Constant {
	bits := int64(0)
	for _, w := range words {
		if value, known := op.Words().Value(w.Name); known || w.Name == "" {
			bits |= int64(value) | w.Value.Int()
			continue
		}
		nearest := spell.Nearest(w.Name, func(yield func(string) bool) {
			op.Words().All(func(name string, _ uint32) bool { return yield(name) })
		})
		c.misspelt(w.Pos, "'"+w.Name+"' is neither a value of "+op.String()+" nor a variable", nearest)
	}
	return types.IntConstant(types.Int, bits)
}

// takes says what a kind of state takes, and whether a value of type t is that.
func takes(kind fxstate.Kind, t types.Type, form Form) (wanted string, fits bool) {
	count, isNumbers := t.Leaves(), t.Innermost().IsNumeric()
	switch kind {
	case fxstate.Integer:
		return "one number, or a colour of four floats", t.IsNumeric() && (count == 1 || count == 4 && t.Scalar.IsFloat())
	case fxstate.Float, fxstate.Unsigned, fxstate.Byte, fxstate.Bool:
		// A vector that is computed loses its other components, as in an assignment.
		return "one number", t.IsNumeric() && (count == 1 || form == FromExpression)
	case fxstate.Float4:
		return "four numbers", t.IsNumeric() && count == 4
	case fxstate.Vector:
		return "three or four numbers", isNumbers && (count == 3 || count == 4)
	case fxstate.Colour:
		isPacked := count == 1 && t.Scalar.IsInteger()
		return "three or four numbers, or a colour in one integer", isNumbers && (count == 3 || count == 4 || isPacked)
	case fxstate.Transform:
		return "a matrix", isNumbers && (t.Kind == types.MatrixKind || count == 16)
	}
	return "numbers", isNumbers
}

// spelled hides the doubles that the checker gives to a list in braces.
func spelled(t types.Type) string {
	if t.Innermost().Scalar == types.Double {
		return "a list of " + strconv.Itoa(t.Leaves())
	}
	return "'" + t.String() + "'"
}

// ScalarOf returns the type of the numbers that a kind of state takes.
func ScalarOf(kind fxstate.Kind) types.Scalar {
	switch kind {
	case fxstate.Integer, fxstate.IntConstants:
		return types.Int
	case fxstate.Unsigned, fxstate.Byte:
		return types.Uint
	case fxstate.Bool, fxstate.BoolConstants:
		return types.Bool
	}
	return types.Float
}

// Converted returns the constants of a state in the form that the device takes, with the type of one element.
func (s *State) Converted() (types.Type, []types.Constant) {
	element, leaves := s.Type.Innermost(), s.Constants
	switch kind := s.Op.Kind(); {
	case kind == fxstate.Integer && len(leaves) == 4:
		return types.Of(types.Int), []types.Constant{packColour(leaves)}
	case kind == fxstate.Colour && len(leaves) == 1:
		return types.Vector(types.Float, 4), unpackColour(leaves[0])
	case kind == fxstate.Transform && len(leaves) == 16:
		element = types.Matrix(types.Float, 4, 4)
	}
	scalar := ScalarOf(s.Op.Kind())
	converted := make([]types.Constant, len(leaves))
	for i, leaf := range leaves {
		if scalar.IsInteger() {
			converted[i] = types.IntConstant(scalar, leaf.Int()) // wraps, so that 0xFFFFFFFF keeps its bits
		} else {
			converted[i] = leaf.Convert(scalar)
		}
	}
	return element.WithScalar(scalar), converted
}

// channelShifts holds the places of red, green, blue and alpha in a D3DCOLOR.
var channelShifts = [4]int{16, 8, 0, 24}

func packColour(channels []types.Constant) types.Constant {
	bits := int64(0)
	for i, channel := range channels {
		if x := channel.Float(); x > 0 {
			bits |= int64(math.Round(255*min(x, 1))) << channelShifts[i]
		}
	}
	return types.IntConstant(types.Int, bits)
}

func unpackColour(colour types.Constant) (channels []types.Constant) {
	for _, shift := range channelShifts {
		channels = append(channels, types.FloatConstant(types.Float, float64(colour.Int()>>shift&255)/255))
	}
	return channels
}
