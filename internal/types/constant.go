package types

import "math"

// A Constant is a scalar known at compile time, already rounded or wrapped to its type.
type Constant struct {
	Scalar Scalar
	bits   uint64 // of a float64 or an int64
}

// FloatConstant returns x as a constant of any type s.
func FloatConstant(s Scalar, x float64) Constant {
	switch {
	case s == Bool:
		return BoolConstant(x != 0)
	case s == Float16:
		x = HalfToFloat(FloatToHalf(x))
	case s.IsInteger():
		return IntConstant(s, truncate(s, x))
	case s != Double && s != LiteralFloat:
		x = float64(float32(x))
	}
	return Constant{s, math.Float64bits(x)}
}

// truncate converts as the hardware does: NaN gives zero and the rest saturates.
func truncate(s Scalar, x float64) int64 {
	bits := 8 * s.Bytes()
	if s == LiteralInt {
		bits = 64
	}
	if !s.IsUnsigned() {
		bits--
	}
	limit := math.Ldexp(1, bits)
	switch {
	case x != x || x <= 0 && s.IsUnsigned():
		return 0
	case x >= limit:
		return int64(uint64(math.MaxUint64) >> (64 - bits))
	case x <= -limit:
		return -1 << bits
	case x > 0:
		return int64(uint64(x))
	}
	return int64(x)
}

// IntConstant returns n as a constant of any type s.
func IntConstant(s Scalar, n int64) Constant {
	switch {
	case s == Bool:
		return BoolConstant(n != 0)
	case s.IsFloat():
		return FloatConstant(s, float64(n))
	case s == LiteralInt:
		return Constant{s, uint64(n)}
	}
	spare := 64 - 8*s.Bytes()
	if s.IsUnsigned() {
		return Constant{s, uint64(n) << spare >> spare}
	}
	return Constant{s, uint64(n << spare >> spare)}
}

// BoolConstant returns b as a constant.
func BoolConstant(b bool) Constant {
	if b {
		return Constant{Bool, 1}
	}
	return Constant{Bool, 0}
}

// Float returns the value as a float.
func (c Constant) Float() float64 {
	switch {
	case c.Scalar.IsFloat():
		return math.Float64frombits(c.bits)
	case c.Scalar == Uint64:
		return float64(c.bits)
	}
	return float64(int64(c.bits))
}

// Int returns the value as an integer, dropping any fraction.
func (c Constant) Int() int64 {
	if c.Scalar.IsFloat() {
		return truncate(Int64, c.Float())
	}
	return int64(c.bits)
}

// Bool reports whether the value is other than zero.
func (c Constant) Bool() bool { return c.Float() != 0 }

// Convert casts c to s.
func (c Constant) Convert(s Scalar) Constant {
	if c.Scalar.IsFloat() || s.IsFloat() {
		return FloatConstant(s, c.Float())
	}
	return IntConstant(s, c.Int())
}

// Bits returns the value as a buffer holds it, in the low Scalar.Bytes bytes. True is 1.
func (c Constant) Bits() uint64 {
	switch {
	case c.Scalar == Float16:
		return uint64(FloatToHalf(c.Float()))
	case c.Scalar.IsFloat() && c.Scalar != Double:
		return uint64(math.Float32bits(float32(c.Float())))
	}
	spare := 64 - 8*c.Scalar.Bytes()
	return c.bits << spare >> spare
}
