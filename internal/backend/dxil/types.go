package dxil

import (
	"strconv"

	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/types"
)

// A typeMaker gives HLSL types their LLVM types in memory.
type typeMaker struct {
	*bitcode.Pool
	// hasVectors is set in a library. A shader may have only arrays, even for vectors and matrices.
	hasVectors bool
	structs    map[*types.Record]*bitcode.Type
}

// scalar returns the type in which s is stored.
func (m *typeMaker) scalar(s types.Scalar) *bitcode.Type {
	isNarrow := s.Bytes() == 2 || s.IsMinPrecision()
	switch {
	case s.IsFloat() && isNarrow:
		return m.Half
	case s == types.Double:
		return m.Double
	case s.IsFloat():
		return m.Float
	case isNarrow:
		return m.I16
	case s.Bytes() == 8:
		return m.I64
	}
	return m.I32
}

// inMemory returns the type of a variable, a payload or a parameter that is passed by its address.
func (m *typeMaker) inMemory(t types.Type) *bitcode.Type {
	switch t.Kind {
	case types.ArrayKind:
		return m.Array(m.inMemory(t.Elem()), t.Len())
	case types.StructKind:
		return m.record(t.Record())
	case types.ScalarKind:
		return m.scalar(t.Scalar)
	}
	if !m.hasVectors {
		return m.Array(m.scalar(t.Scalar), t.Leaves())
	}
	return m.asValue(t)
}

// asValue returns the type of a numeric parameter or result, in which a Bool has one bit.
// Memory has the same type, except for Bools outside a matrix.
func (m *typeMaker) asValue(t types.Type) *bitcode.Type {
	component := m.scalar(t.Scalar)
	if t.Kind != types.MatrixKind {
		return m.shaped(t, component)
	}
	if t.Scalar == types.Bool {
		component = m.I1
	}
	name := "class.matrix." + cName(t.Scalar) + "." + strconv.Itoa(int(t.Rows)) + "." + strconv.Itoa(int(t.Cols))
	return m.Struct(name, m.Array(m.Vector(component, int(t.Cols)), int(t.Rows)))
}

// shaped returns a component, or the vector of them that is as long as t.
func (m *typeMaker) shaped(t types.Type, component *bitcode.Type) *bitcode.Type {
	if t.Kind == types.ScalarKind {
		return component
	}
	return m.Vector(component, t.Leaves())
}

// matrixPath returns the indexes of the nth number that a matrix stores. Its type has rows whatever its order.
func (m *typeMaker) matrixPath(t types.Type, n int) []value {
	if !m.hasVectors {
		return []value{m.Int32(n)}
	}
	return []value{m.Int32(0), m.Int32(n / int(t.Cols)), m.Int32(n % int(t.Cols))}
}

func (m *typeMaker) record(r *types.Record) *bitcode.Type {
	if t := m.structs[r]; t != nil {
		return t
	}
	fields := make([]*bitcode.Type, len(r.Fields))
	for i := range r.Fields {
		fields[i] = m.inMemory(r.Fields[i].Type)
	}
	if m.structs == nil {
		m.structs = map[*types.Record]*bitcode.Type{}
	}
	m.structs[r] = m.NewStruct(structName(r), fields...)
	return m.structs[r]
}

// The names of types are those that Clang gives them, by which reflection and debuggers know resources.

func structName(r *types.Record) string {
	if r.IsClass {
		return "class." + recordName(r)
	}
	return "struct." + recordName(r)
}

func recordName(r *types.Record) string {
	switch {
	case r.Alias != "":
		return r.Alias
	case r.Name != "":
		return r.Name
	}
	return "anon"
}

func cName(s types.Scalar) string {
	switch s {
	case types.Uint:
		return "unsigned int"
	case types.Int16:
		return "short"
	case types.Uint16:
		return "unsigned short"
	case types.Int64:
		return "long long"
	case types.Uint64:
		return "unsigned long long"
	case types.Float16:
		return "half"
	}
	return s.String()
}

// spell writes a type as an argument of a template.
func spell(t types.Type) string {
	switch t.Kind {
	case types.ScalarKind:
		return cName(t.Scalar)
	case types.VectorKind:
		return template("vector", cName(t.Scalar)+", "+strconv.Itoa(t.Len()))
	case types.MatrixKind:
		return template("matrix", cName(t.Scalar)+", "+strconv.Itoa(int(t.Rows))+", "+strconv.Itoa(int(t.Cols)))
	case types.StructKind:
		return recordName(t.Record())
	}
	text := spell(t.Innermost()) + " "
	for ; t.Kind == types.ArrayKind; t = t.Elem() {
		text += "[" + strconv.Itoa(t.Len()) + "]"
	}
	return text
}

func template(name, arguments string) string {
	if arguments[len(arguments)-1] == '>' {
		arguments += " "
	}
	return name + "<" + arguments + ">"
}

// objectName returns the name of a resource's type in the source.
func objectName(o types.Object) string {
	if o.IsSampler() && o != types.SamplerComparison {
		return "SamplerState"
	}
	return o.String()
}

// componentType returns how metadata names the components of a numeric type.
func componentType(t types.Type) format.ComponentType {
	s := t.Scalar
	width := 1 // counts 16, 32 and 64 bits from 0
	switch {
	case s.Bytes() == 2 || s.IsMinPrecision():
		width = 0
	case s.Bytes() == 8:
		width = 2
	}
	switch {
	case s == types.Bool:
		return format.Bool
	case s.IsUnsigned():
		return [...]format.ComponentType{format.Uint16, format.Uint32, format.Uint64}[width]
	case s.IsInteger():
		return [...]format.ComponentType{format.Int16, format.Int32, format.Int64}[width]
	case t.Norm == types.Snorm:
		return [...]format.ComponentType{format.SNormFloat16, format.SNormFloat32, format.SNormFloat64}[width]
	case t.Norm == types.Unorm:
		return [...]format.ComponentType{format.UNormFloat16, format.UNormFloat32, format.UNormFloat64}[width]
	}
	return [...]format.ComponentType{format.Float16, format.Float32, format.Float64}[width]
}
