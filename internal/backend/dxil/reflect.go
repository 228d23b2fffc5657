package dxil

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// A reflector makes the types of resources, with the annotations from which reflection reads their layouts.
// These are the types as the application sees them: a matrix is the vectors that it is stored as,
// minimum precision takes a word, and objects are left out.
type reflector struct {
	*compiler
	structs map[*types.Record]*bitcode.Type
	classes map[string]*bitcode.Type
}

// typeOf returns the type of one register of a resource.
func (r *reflector) typeOf(resource *binding.Resource) *bitcode.Type {
	t := resource.Object
	switch {
	case resource.Buffer != nil:
		return r.buffer(resource.Buffer)
	case t.Object == types.ConstantBuffer || t.Object == types.TextureBuffer:
		s := format.StructAnnotation{Size: r.bindings.Constants.Size(t.Elem())}
		s.Fields = []format.FieldAnnotation{annotate(resourceName(resource), t.Elem(), 0)}
		s.Fields[0].IsUsed = true
		return r.add(resourceName(resource), s, r.stored(t.Elem()))
	case t.Object.IsFeedback():
		return r.ops.Struct("class."+template(t.Object.String(), strconv.Itoa(t.Len())), r.ops.I32)
	case t.Elem().Kind == types.Invalid:
		return r.ops.Struct("struct."+objectName(t.Object), r.ops.I32)
	}
	arguments := spell(t.Elem())
	if t.Object.IsMultisampled() {
		arguments += ", " + strconv.Itoa(t.Len())
	}
	name := "class." + template(objectName(t.Object), arguments)
	if t.Object.Dimension() != types.DimStructured {
		return r.ops.Struct(name, r.types.shaped(t.Elem(), r.types.scalar(t.Elem().Scalar)))
	}
	return r.structuredBuffer(name, t.Elem())
}

func (r *reflector) structuredBuffer(name string, element types.Type) *bitcode.Type {
	stored := r.stored(element)
	key := name + strconv.Itoa(int(element.Innermost().Order))
	if known := r.classes[key]; known != nil && known.Fields[0] == stored {
		return known
	}
	s := format.StructAnnotation{Size: r.bindings.Constants.Size(element), Element: stored}
	s.Fields = []format.FieldAnnotation{annotate("h", element, 0)}
	r.classes[key] = r.add(name, s, stored)
	return r.classes[key]
}

func (r *reflector) add(name string, s format.StructAnnotation, fields ...*bitcode.Type) *bitcode.Type {
	s.Type = r.ops.NewStruct(name, fields...)
	r.program.Structs = append(r.program.Structs, s)
	return s.Type
}

func (r *reflector) buffer(b *binding.Buffer) *bitcode.Type {
	s := format.StructAnnotation{Size: b.Size}
	var fields []*bitcode.Type
	for _, v := range b.Members {
		uniform := r.bindings.Uniforms[v.ID]
		field := annotate(v.Name, v.Type, uniform.Offset)
		field.IsUsed, field.Semantic = uniform.Used, v.Semantic
		s.Fields = append(s.Fields, field)
		fields = append(fields, r.stored(v.Type))
	}
	return r.add(b.Name, s, fields...)
}

func (r *reflector) stored(t types.Type) *bitcode.Type {
	switch t.Kind {
	case types.ArrayKind:
		return r.ops.Array(r.stored(t.Elem()), max(t.Len(), 0))
	case types.StructKind:
		return r.record(t.Record())
	}
	component := r.types.scalar(fullPrecision(t.Scalar))
	if t.Kind != types.MatrixKind {
		return r.types.shaped(t, component)
	}
	count, length := layout.Vectors(t)
	if count == 1 {
		return r.ops.Vector(component, length)
	}
	return r.ops.Array(r.ops.Vector(component, length), count)
}

// record lists a base as the first field.
func (r *reflector) record(record *types.Record) *bitcode.Type {
	if t := r.structs[record]; t != nil {
		return t
	}
	placed := r.bindings.Constants.Struct(record)
	s := format.StructAnnotation{Size: placed.Size}
	var fields []*bitcode.Type
	first := 0
	if base := record.Base; base != nil && len(base.Fields) > 0 {
		s.Fields = append(s.Fields, format.FieldAnnotation{Name: base.Name})
		fields = append(fields, r.record(base))
		first = len(base.Fields)
	}
	for i := first; i < len(record.Fields); i++ {
		if f := &record.Fields[i]; f.Type.Innermost().Kind != types.ObjectKind {
			field := annotate(f.Name, f.Type, placed.Offsets[i])
			field.Semantic = f.Semantic
			if f.Binding != nil && f.BitFields != nil {
				field.Name, field.BitFields = "", annotateBits(f.BitFields)
			}
			s.Fields = append(s.Fields, field)
			fields = append(fields, r.stored(f.Type))
		}
	}
	// DXC's reflection takes the prefix off again. It keeps these types apart from those in memory.
	name := "hostlayout." + structName(record)
	if placed.Size == 0 {
		r.structs[record] = r.ops.NewStruct(name, fields...)
	} else {
		r.structs[record] = r.add(name, s, fields...)
	}
	return r.structs[record]
}

func annotateBits(list []types.BitField) (fields []format.FieldAnnotation) {
	for _, bits := range list {
		field := format.FieldAnnotation{Name: bits.Name, Offset: bits.Offset, BitWidth: bits.Width}
		field.Component = componentType(bits.Type)
		fields = append(fields, field)
	}
	return fields
}

func annotate(name string, t types.Type, offset int) format.FieldAnnotation {
	field := format.FieldAnnotation{Name: name, Offset: offset}
	t = t.Innermost()
	if t.IsNumeric() {
		field.Component = componentType(t)
	}
	if enum := t.Enum(); enum != nil && enum.IsUnsigned {
		field.Component = format.Uint32
	}
	switch t.Kind {
	case types.VectorKind:
		field.VectorSize = t.Len()
	case types.MatrixKind:
		field.Matrix = format.MatrixAnnotation{Rows: int(t.Rows), Columns: int(t.Cols)}
		field.Matrix.IsRowMajor = t.Order == types.RowMajor
	}
	return field
}
