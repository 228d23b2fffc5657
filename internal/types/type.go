// Package types defines HLSL's types, what a declaration says beside its type, and memory layouts.
//
// Every type is a sequence of leaves: scalars and objects, in declaration order, with a
// matrix's row by row whatever its packing. Casts, initialisers and the IR all count in leaves.
package types

import "strconv"

// Kind is the form of a type.
type Kind uint8

// The kinds. An Invalid type follows an error and silences further ones.
const (
	Invalid Kind = iota
	Void
	ScalarKind
	VectorKind
	MatrixKind
	ArrayKind
	StructKind
	ObjectKind
)

// Order is the packing of a matrix in memory.
type Order uint8

// The orders. The checker settles DefaultOrder in every declaration; layouts read it as ColumnMajor.
const (
	DefaultOrder Order = iota
	ColumnMajor
	RowMajor
)

// Norm is the unorm or snorm qualifier.
type Norm uint8

// The norms.
const (
	NoNorm Norm = iota
	Unorm
	Snorm
)

// Unbounded is the length of an array declared with empty brackets.
const Unbounded = -1

// A Type is a value of two words, so numeric types cost no allocation and no table.
// Compare types with Identical, which ignores the qualifiers Order and Norm.
type Type struct {
	Kind       Kind
	Scalar     Scalar
	Rows, Cols uint8 // a vector has one row
	Order      Order
	Norm       Norm
	Object     Object
	Combined   bool // a texture that has its own sampler, as vk::SampledTexture2D does
	detail     *detail
}

type detail struct {
	elem   Type
	length int
	leaves int
	record *Record
	enum   *Enum

	isSealed, hasObjects, hasNumbers bool // of a struct
}

// A Record is the definition of a struct.
type Record struct {
	Name   string  // empty if anonymous
	Alias  string  // what reflection calls it: with its namespaces, or by the typedef that defines it
	Fields []Field // those of Base come first; neighbouring bit-fields share one Field
	Base   *Record
	Inline *InlineType // nil unless the type is one of inline SPIR-V
	// Interfaces holds those that it names among its bases. Base may have more.
	Interfaces []*Record
	Attributes Attributes // as in struct [raypayload] P
	IsClass    bool       // it is declared with "class", which only mangled names tell
}

// An Enum is the definition of an enumeration, whose type is a scalar.
type Enum struct {
	Name   string
	Scoped bool
	// IsUnsigned tells that it has neither a stated base nor a negative value. Then a bit-field of it
	// has no sign, and reflection calls it a uint.
	IsUnsigned bool
}

// VoidType returns void.
func VoidType() Type { return Type{Kind: Void} }

// Of returns the scalar type s.
func Of(s Scalar) Type { return Type{Kind: ScalarKind, Scalar: s, Rows: 1, Cols: 1} }

// Vector returns the vector of n components; float1 is not float.
func Vector(s Scalar, n int) Type { return Type{Kind: VectorKind, Scalar: s, Rows: 1, Cols: uint8(n)} }

// Matrix returns the matrix type with the default order.
func Matrix(s Scalar, rows, cols int) Type {
	return Type{Kind: MatrixKind, Scalar: s, Rows: uint8(rows), Cols: uint8(cols)}
}

// Array returns the array of length elements.
func Array(elem Type, length int) Type {
	return Type{Kind: ArrayKind, detail: &detail{elem: elem, length: length, leaves: max(length, 0) * elem.Leaves()}}
}

// Struct returns the type of r. Its fields may be added later, since methods name the type.
func Struct(r *Record) Type { return Type{Kind: StructKind, detail: &detail{record: r}} }

// EnumType returns the type of e, with the underlying scalar s.
func EnumType(e *Enum, s Scalar) Type {
	t := Of(s)
	t.detail = &detail{enum: e}
	return t
}

// ObjectType returns an object type without template arguments.
func ObjectType(o Object) Type { return Type{Kind: ObjectKind, Object: o} }

// ObjectOf returns an object type with an element type and a count: the samples
// of a texture, the points of a patch or the flags of a ray query.
func ObjectOf(o Object, elem Type, count int) Type {
	return Type{Kind: ObjectKind, Object: o, detail: &detail{elem: elem, length: count}}
}

// IsNumeric reports whether t is a scalar, vector or matrix.
func (t Type) IsNumeric() bool { return ScalarKind <= t.Kind && t.Kind <= MatrixKind }

// WithScalar returns the numeric type of t's shape with components s.
func (t Type) WithScalar(s Scalar) Type {
	t.Scalar = s
	t.Norm = NoNorm
	t.detail = nil
	return t
}

// Elem returns what indexing t gives, or the element type of an object (Invalid if it has none).
func (t Type) Elem() Type {
	switch {
	case t.Kind == VectorKind:
		return Of(t.Scalar)
	case t.Kind == MatrixKind:
		return Vector(t.Scalar, int(t.Cols))
	case t.detail == nil:
		return Type{}
	}
	return t.detail.elem
}

// Len returns the number of elements, components or rows, or the count of an object.
func (t Type) Len() int {
	switch {
	case t.Kind == VectorKind:
		return int(t.Cols)
	case t.Kind == MatrixKind:
		return int(t.Rows)
	case t.detail == nil:
		return 0
	}
	return t.detail.length
}

// Record returns the definition of a struct type.
func (t Type) Record() *Record { return t.detail.record }

// Fields returns the fields of a struct type.
func (t Type) Fields() []Field { return t.detail.record.Fields }

// Enum returns the definition of an enumeration, or nil for any other type.
func (t Type) Enum() *Enum {
	if t.detail == nil {
		return nil
	}
	return t.detail.enum
}

// Innermost returns t without its array dimensions.
func (t Type) Innermost() Type {
	for t.Kind == ArrayKind {
		t = t.detail.elem
	}
	return t
}

// Identical reports whether a and b are the same type.
func Identical(a, b Type) bool {
	if a.Kind != b.Kind || a.Scalar != b.Scalar || a.Rows != b.Rows || a.Cols != b.Cols {
		return false
	}
	if a.Object != b.Object || a.Combined != b.Combined {
		return false
	}
	switch {
	case a.detail == b.detail:
		return true
	case a.Kind == StructKind || a.IsInterface():
		return a.Record() == b.Record()
	case a.Kind == ArrayKind || a.Kind == ObjectKind:
		return a.Len() == b.Len() && Identical(a.Elem(), b.Elem())
	}
	return a.Enum() == b.Enum()
}

// String spells t as HLSL does.
func (t Type) String() string {
	switch t.Kind {
	case Void:
		return "void"
	case ScalarKind:
		if e := t.Enum(); e != nil {
			return e.Name
		}
		return t.Scalar.String()
	case VectorKind:
		return t.Scalar.String() + strconv.Itoa(int(t.Cols))
	case MatrixKind:
		return t.Scalar.String() + strconv.Itoa(int(t.Rows)) + "x" + strconv.Itoa(int(t.Cols))
	case ArrayKind:
		text := t.Innermost().String()
		for ; t.Kind == ArrayKind; t = t.Elem() {
			text += "["
			if t.Len() != Unbounded {
				text += strconv.Itoa(t.Len())
			}
			text += "]"
		}
		return text
	case StructKind:
		if t.Record().Name == "" {
			return "<unnamed>"
		}
		return t.Record().Name
	case ObjectKind:
		if t.IsInterface() {
			return t.Record().Name
		}
		if t.Object.IsNodeObject() && t.Elem().Kind == ObjectKind {
			t = ObjectOf(t.Object, t.NodeRecord(), 0)
		}
		if t.Elem().Kind == Invalid {
			return t.Object.String()
		}
		if t.Combined {
			return "vk::Sampled" + t.Object.String() + "<" + t.Elem().String() + ">"
		}
		return t.Object.String() + "<" + t.Elem().String() + ">"
	}
	return "<invalid>"
}
