package ir

import (
	"math"

	"github.com/hlslc/hlslc/internal/types"
)

// IsConst reports whether v is a constant.
func (v *Value) IsConst() bool { return v.Op == OpConst }

// Float returns the value of a float constant.
func (v *Value) Float() float64 {
	switch v.Type {
	case F16:
		return types.HalfToFloat(uint16(v.Aux))
	case F64:
		return math.Float64frombits(v.Aux)
	}
	return float64(math.Float32frombits(uint32(v.Aux)))
}

// Int returns the value of an integer constant, read as signed. Aux is the unsigned reading.
func (v *Value) Int() int64 {
	spare := 64 - v.Type.Bits()
	return int64(v.Aux) << spare >> spare
}

// Is reports whether v is the constant n, of any type. Both zeros of a float are 0, and true is 1.
func (v *Value) Is(n int64) bool {
	switch {
	case v.Op != OpConst:
		return false
	case v.Type.IsFloat():
		return v.Float() == float64(n)
	case v.Type == Bool:
		return int64(v.Aux) == n
	}
	return v.Int() == n
}

// Constant returns a constant value as the HLSL scalar s.
func (v *Value) Constant(s types.Scalar) types.Constant {
	switch {
	case v.Type.IsFloat():
		return types.FloatConstant(s, v.Float())
	case v.Type == Bool || s.IsUnsigned():
		return types.IntConstant(s, int64(v.Aux))
	}
	return types.IntConstant(s, v.Int())
}

// Const returns the constant with the given bits. Equal constants are one value.
func (m *Module) Const(t Type, bits uint64) *Value {
	spare := 64 - t.Bits()
	return m.floating(OpConst, t, bits<<spare>>spare)
}

// Float returns x rounded to the float type t.
func (m *Module) Float(t Type, x float64) *Value {
	switch t {
	case F16:
		return m.Const(t, uint64(types.FloatToHalf(x)))
	case F64:
		return m.Const(t, math.Float64bits(x))
	}
	return m.Const(t, uint64(math.Float32bits(float32(x))))
}

// Int returns n as a constant of any numeric type t.
func (m *Module) Int(t Type, n int64) *Value {
	if t.IsFloat() {
		return m.Float(t, float64(n))
	}
	return m.Const(t, uint64(n))
}

// Bool returns true or false.
func (m *Module) Bool(b bool) *Value {
	bit := 0
	if b {
		bit = 1
	}
	if m.bools[bit] == nil {
		m.bools[bit] = m.Const(Bool, uint64(bit))
	}
	return m.bools[bit]
}

// Literal returns an HLSL constant.
func (m *Module) Literal(c types.Constant) *Value { return m.Const(TypeOf(c.Scalar), c.Bits()) }

// Undef returns the undefined value of a type.
func (m *Module) Undef(t Type) *Value { return m.floating(OpUndef, t, 0) }

// Token returns a constant that stands for an object with no place in memory, such as a stream.
// No finished code uses one.
func (m *Module) Token(n int) *Value { return m.floating(OpConst, Pointer, uint64(n)) }

// Number returns the value of any constant. An integer is read as signed, and true is 1.
func (v *Value) Number() float64 {
	switch {
	case v.Type.IsFloat():
		return v.Float()
	case v.Type == Bool:
		return float64(v.Aux)
	}
	return float64(v.Int())
}
