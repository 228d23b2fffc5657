package effect

import (
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/backend/preshader"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/opt"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// value fills in what a state is set to, and reports whether the state is to be kept.
func (c *compiler) value(state *fx.State, s *typed.State) bool {
	switch kind := state.Op.Kind(); {
	case kind >= fx.Texture && len(s.Words) == 1 && strings.EqualFold(s.Words[0].Name, "NULL"):
		setNumbers(state, types.Of(types.Int), []types.Constant{{}})
		return kind != fx.Sampler
	case kind >= fx.Texture && s.Value == nil:
		c.log.Errorf(s.Words[0].Pos, diag.Undeclared, "'%s' is not declared", s.Words[0].Name)
	case kind >= fx.Texture:
		c.object(state, s.Value)
	case s.Value == nil:
		c.constant(state, s, types.Of(types.Uint), []types.Constant{c.words(state.Op, s.Words)})
	default:
		c.numbers(state, s)
	}
	return true
}

func (c *compiler) words(op fx.Op, words []typed.Word) types.Constant {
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
	return types.IntConstant(types.Uint, bits)
}

// fits reports whether a state can take a value of type t, and if not, says what it takes.
func (c *compiler) fits(op fx.Op, s *typed.State, t types.Type) bool {
	ok, wanted := t.Innermost().IsNumeric(), "numbers"
	switch count := t.Leaves(); op.Kind() {
	case fx.Integer:
		ok = t.IsNumeric() && (count == 1 || count == 4 && t.Scalar.IsFloat())
		wanted = "one number, or a colour of four floats"
	case fx.Float:
		ok, wanted = t.IsNumeric() && count == 1, "one number"
	case fx.Vector:
		ok, wanted = ok && (count == 3 || count == 4), "three or four numbers"
	case fx.Colour:
		ok = ok && (count == 3 || count == 4 || count == 1 && t.Scalar.IsInteger())
		wanted = "three or four numbers, or a colour in one integer"
	case fx.Transform:
		ok, wanted = ok && (t.Kind == types.MatrixKind || count == 16), "a matrix"
	}
	if !ok {
		c.log.Errorf(s.Pos, diag.InvalidState, "'%s' takes %s, not %s", s.Name, wanted, spelled(t))
	}
	return ok
}

// spelled hides the doubles that the checker gives to a list in braces.
func spelled(t types.Type) string {
	if t.Innermost().Scalar == types.Double {
		return "a list of " + strconv.Itoa(t.Leaves())
	}
	return "'" + t.String() + "'"
}

func (c *compiler) numbers(state *fx.State, s *typed.State) {
	t := s.Value.Type()
	if t.Innermost().IsNumeric() {
		if leaves, isConstant := lower.Evaluate(s.Value); isConstant {
			c.constant(state, s, t, leaves)
			return
		}
	}
	if c.fits(state.Op, s, t) {
		// The loader converts the result to what the state takes.
		setNumbers(state, t, make([]types.Constant, t.Leaves()))
		state.Expression = c.expression(s.Value)
	}
}

// constant converts a value to what the state takes, since the loader does not.
func (c *compiler) constant(state *fx.State, s *typed.State, t types.Type, leaves []types.Constant) {
	if !c.fits(state.Op, s, t) {
		return
	}
	scalar := types.Float
	switch kind := state.Op.Kind(); {
	case kind == fx.Integer && len(leaves) == 4:
		scalar = types.Int
		t = types.Of(types.Int)
		leaves = []types.Constant{packColour(leaves)}
	case kind == fx.Colour && len(leaves) == 1:
		t, leaves = types.Vector(types.Float, 4), unpackColour(leaves[0])
	case kind == fx.Transform && len(leaves) == 16:
		t = types.Matrix(types.Float, 4, 4)
	case kind == fx.Integer || kind == fx.IntConstants:
		scalar = types.Int
	case kind == fx.BoolConstants:
		scalar = types.Bool
	}
	setNumbers(state, t.Innermost().WithScalar(scalar), leaves)
	if t.Kind == types.ArrayKind && t.Innermost().Kind == types.ScalarKind {
		state.Elements, state.Rows = 0, len(leaves)
	}
}

// setNumbers types a state's value as FXC does: everything is a matrix, and a vector is one column.
func setNumbers(state *fx.State, t types.Type, leaves []types.Constant) {
	element := t.Innermost()
	state.Type = fx.Type{Class: d3d9.ClassMatrixRows, Base: scalarBase(element.Scalar), Rows: element.Leaves(), Columns: 1}
	if element.Kind == types.MatrixKind {
		state.Rows, state.Columns = int(element.Rows), int(element.Cols)
	}
	if t.Kind == types.ArrayKind || len(leaves) > element.Leaves() {
		state.Elements = len(leaves) / element.Leaves()
	}
	if kind := state.Op.Kind(); fx.FloatConstants <= kind && kind <= fx.BoolConstants {
		state.Class = d3d9.ClassMatrixColumns
	}
	for _, leaf := range leaves {
		state.Numbers = append(state.Numbers, bitsOf(leaf, state.Base))
	}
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
	return types.IntConstant(types.Uint, bits)
}

func unpackColour(colour types.Constant) (channels []types.Constant) {
	for _, shift := range channelShifts {
		channels = append(channels, types.FloatConstant(types.Float, float64(colour.Int()>>shift&255)/255))
	}
	return channels
}

// expression returns the program that computes e from the parameters, or nil after an error.
func (c *compiler) expression(e typed.Expr) *fx.Program {
	m := lower.Expression(c.ctx, c.program, e, c.options, c.log)
	if m == nil {
		return nil
	}
	// The optimiser approximates functions that a program has instructions for, so it runs only where needed.
	program, obstacle := preshader.Expression(m, e.Type())
	if obstacle != nil {
		opt.Run(c.ctx, m, c.options, c.log)
		program, obstacle = preshader.Expression(m, e.Type())
	}
	switch {
	case obstacle != nil:
		c.log.Errorf(max(obstacle.Pos, e.Pos()), diag.InvalidState, "the expression of a state is limited to arithmetic on parameters, without bit operators or textures")
	case !program.Fits():
		c.log.Errorf(e.Pos(), diag.LimitReached, "the code of this expression is larger than the 128 KB that an effect can hold")
	}
	return program
}

// object handles the states that take a texture, sampler or shader.
func (c *compiler) object(state *fx.State, e typed.Expr) {
	state.Type = fx.Type{Class: d3d9.ClassObject, Base: baseOf(e.Type().Object)}
	kind := state.Op.Kind()
	wanted := ""
	ok := false
	switch _, isAssembly := e.(*typed.Asm); kind {
	case fx.Texture:
		wanted, ok = "a texture", state.IsTexture()
	case fx.Sampler:
		wanted, ok = "a sampler", state.IsSampler()
	case fx.VertexShader:
		wanted, ok = "a vertex shader", isAssembly || state.Base == d3d9.BaseVertexShader
		state.Base = d3d9.BaseVertexShader
	default:
		wanted, ok = "a pixel shader", state.Base == d3d9.BasePixelShader
	}
	if !ok {
		c.log.Errorf(e.Pos(), diag.InvalidState, "'%v' takes %s, not %s", state.Op, wanted, spelled(e.Type()))
		return
	}
	switch e := e.(type) {
	case *typed.Compile, *typed.Asm:
		state.Objects = make([][]byte, 1)
		c.shader(e, state.Base, &state.Objects[0])
		return
	case *typed.Ref:
		if e.Var.Storage == typed.Uniform {
			state.Reference = e.Var.Name
			return
		}
		if value := elementsOf(e.Var)[0]; value != nil && !isReferenceTo(value, typed.Static) {
			c.object(state, value)
			return
		}
	case *typed.Index:
		if array, ok := e.X.(*typed.Ref); ok && array.Var.Storage == typed.Uniform && state.IsShader() {
			c.element(state, array.Var, e.Index)
			return
		}
	}
	c.log.Errorf(e.Pos(), diag.InvalidState, "'%v' takes the name of a parameter, or for a shader also its code or an element of an array", state.Op)
}

func isReferenceTo(e typed.Expr, storage typed.Storage) bool {
	ref, ok := e.(*typed.Ref)
	return ok && ref.Var.Storage == storage
}

func (c *compiler) element(state *fx.State, array *typed.Var, index typed.Expr) {
	state.Reference = array.Name
	if leaves, isConstant := lower.Evaluate(index); isConstant {
		n := leaves[0].Int()
		if n < 0 || n >= int64(array.Type.Len()) {
			c.log.Errorf(index.Pos(), diag.IndexOutOfRange, "'%s' has no element %d", array.Name, n)
		}
		state.Reference += "[" + strconv.FormatInt(n, 10) + "]"
		return
	}
	// The loader makes an integer of the result.
	if converted, ok := index.(*typed.Convert); ok && converted.X.Type().Leaves() == 1 {
		index = converted.X
	}
	state.Expression = c.expression(index)
}
