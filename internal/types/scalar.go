package types

// Scalar is the component type of a numeric type.
type Scalar uint8

// The scalars. Half is 32 bits wide with a hint of low precision; under -enable-16bit-types the
// checker maps it, and the Min types, to the true 16-bit ones. The Literal types belong to
// constants without a suffix, which adapt to what they meet.
const (
	NoScalar Scalar = iota
	Bool
	LiteralInt
	Min12Int
	Min16Int
	Min16Uint
	Int16
	Uint16
	Int
	Uint
	Int64
	Uint64
	LiteralFloat
	Min10Float
	Min16Float
	Float16
	Half
	Float
	Double
)

var scalarNames = [...]string{
	"", "bool", "int", "min12int", "min16int", "min16uint", "int16_t", "uint16_t", "int", "uint", "int64_t", "uint64_t",
	"float", "min10float", "min16float", "float16_t", "half", "float", "double",
}

func (s Scalar) String() string { return scalarNames[s] }

// IsFloat reports whether s is a floating-point type.
func (s Scalar) IsFloat() bool { return s >= LiteralFloat }

// IsInteger reports whether s is an integer type; Bool is none.
func (s Scalar) IsInteger() bool { return LiteralInt <= s && s <= Uint64 }

// IsUnsigned reports whether s is an unsigned integer type.
func (s Scalar) IsUnsigned() bool { return s == Uint || s == Min16Uint || s == Uint16 || s == Uint64 }

// IsLiteral reports whether s is the type of a constant without a suffix.
func (s Scalar) IsLiteral() bool { return s == LiteralInt || s == LiteralFloat }

// IsMinPrecision reports whether s is one of the min* types.
func (s Scalar) IsMinPrecision() bool {
	return Min12Int <= s && s <= Min16Uint || s == Min10Float || s == Min16Float
}

// Bytes is the size of s in a buffer.
func (s Scalar) Bytes() int {
	switch s {
	case Int16, Uint16, Float16:
		return 2
	case Int64, Uint64, Double:
		return 8
	}
	return 4
}
