package bitcode

import (
	"encoding/binary"
	"strconv"
)

// TypeKind is the form of a type.
type TypeKind uint8

// The kinds of type.
const (
	VoidType TypeKind = iota
	IntegerType
	FloatType
	PointerType
	VectorType
	ArrayType
	StructType
	FunctionType
	MetadataType
	LabelType
)

// A Type is an LLVM type. A [Pool] holds each type once, so types are compared as pointers.
type Type struct {
	Kind   TypeKind
	Bits   int     // the width of an integer or a float
	Len    int     // of an array or a vector
	Space  int     // the address space of a pointer
	Elem   *Type   // the element, the pointee, or the result of a function
	Fields []*Type // of a struct, or the parameters of a function
	Name   string  // of a struct, unless it is a literal one

	id int32 // dense within the pool
}

// typeKey identifies every type but a named struct.
type typeKey struct {
	kind   TypeKind
	number int
	elem   *Type
	fields string
}

func (p *Pool) newType(t Type) *Type {
	t.id = p.typeCount
	p.typeCount++
	return &t
}

func (p *Pool) internType(t Type) *Type {
	var room [64]byte
	fields := room[:0]
	for _, field := range t.Fields {
		fields = binary.AppendUvarint(fields, uint64(field.id))
	}
	key := typeKey{t.Kind, t.Bits + t.Len + t.Space, t.Elem, string(fields)}
	known := p.types[key]
	if known == nil {
		known = p.newType(t)
		p.types[key] = known
	}
	return known
}

// Integer returns the integer type of a width. The usual ones are fields of the pool.
func (p *Pool) Integer(bits int) *Type { return p.internType(Type{Kind: IntegerType, Bits: bits}) }

// Pointer returns the type of a pointer into an address space.
func (p *Pool) Pointer(to *Type, space int) *Type {
	return p.internType(Type{Kind: PointerType, Elem: to, Space: space})
}

// Vector returns the type <n x elem>.
func (p *Pool) Vector(elem *Type, n int) *Type {
	return p.internType(Type{Kind: VectorType, Elem: elem, Len: n})
}

// Array returns the type [n x elem].
func (p *Pool) Array(elem *Type, n int) *Type {
	return p.internType(Type{Kind: ArrayType, Elem: elem, Len: n})
}

// Signature returns the type of a function. It keeps params.
func (p *Pool) Signature(result *Type, params ...*Type) *Type {
	return p.internType(Type{Kind: FunctionType, Elem: result, Fields: params})
}

// Struct returns the struct with a name, which the first call defines. An empty name gives a literal struct.
// It keeps fields.
func (p *Pool) Struct(name string, fields ...*Type) *Type {
	if name == "" {
		return p.internType(Type{Kind: StructType, Fields: fields})
	}
	if p.structs[name] == nil {
		p.structs[name] = p.newType(Type{Kind: StructType, Name: name, Fields: fields})
	}
	return p.structs[name]
}

// NewStruct returns a struct unlike any other. If its name is taken, it gets a number after it.
func (p *Pool) NewStruct(name string, fields ...*Type) *Type {
	free := name
	for n := 0; p.structs[free] != nil; n++ {
		free = name + "." + strconv.Itoa(n)
	}
	return p.Struct(free, fields...)
}

// At returns the type of a field or an element.
func (t *Type) At(index int) *Type {
	if t.Kind == StructType {
		return t.Fields[index]
	}
	return t.Elem
}

// Alignment returns the alignment in bytes. In DXIL a vector is aligned as its components are.
func (t *Type) Alignment(narrowest int) int {
	switch t.Kind {
	case VectorType, ArrayType:
		return t.Elem.Alignment(narrowest)
	case StructType:
		alignment := 1
		for _, field := range t.Fields {
			alignment = max(alignment, field.Alignment(narrowest))
		}
		return alignment
	}
	return t.Size(narrowest)
}

// Size returns the bytes that t takes in memory. Narrowest is those of a 16-bit number:
// 2 where such numbers are native, and 4 where they only state a minimum precision.
func (t *Type) Size(narrowest int) int {
	switch {
	case t.Kind == VectorType || t.Kind == ArrayType:
		return t.Len * t.Elem.Size(narrowest)
	case t.Kind == StructType:
		size := 0
		for _, field := range t.Fields {
			size = roundUp(size, field.Alignment(narrowest)) + field.Size(narrowest)
		}
		return roundUp(size, t.Alignment(narrowest))
	case t.Bits == 16:
		return narrowest
	case t.Bits == 64:
		return 8
	}
	return 4
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }
