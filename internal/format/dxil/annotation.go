package dxil

import "github.com/hlslc/hlslc/internal/format/dxil/bitcode"

// A StructAnnotation says what an LLVM struct has lost of its source: names, signs and the layout in a constant buffer.
type StructAnnotation struct {
	Type   *bitcode.Type
	Size   int // in a constant buffer
	Fields []FieldAnnotation
	// Element is the template argument of a resource's type, or nil.
	Element *bitcode.Type
}

// A FieldAnnotation describes a field of a struct, or a parameter.
type FieldAnnotation struct {
	Name       string
	Offset     int           // in a constant buffer
	Component  ComponentType // of a number or an array of numbers
	VectorSize int           // or 0 for a scalar or a matrix
	Matrix     MatrixAnnotation
	Semantic   string
	IsUsed     bool // of a constant buffer's variable
	// BitFields share this field, which then has no name. Their offsets and widths are in bits.
	BitFields []FieldAnnotation
	BitWidth  int
}

// A MatrixAnnotation has no Rows where a field is no matrix.
type MatrixAnnotation struct {
	Rows, Columns int
	IsRowMajor    bool
}

// A FunctionAnnotation describes the parameters of a library's function to a linker.
type FunctionAnnotation struct {
	Function *bitcode.Function
	Params   []ParamAnnotation // the result, and then the parameters
}

// A ParamAnnotation describes a parameter or a result.
type ParamAnnotation struct {
	FieldAnnotation
	Direction Direction
}

// Direction says which way a parameter passes its value.
type Direction uint8

// The directions.
const (
	In Direction = iota
	Out
	InOut
)

// A PayloadAnnotation says which ray stages may read and write each field of a payload.
type PayloadAnnotation struct {
	Type   *bitcode.Type
	Fields []PayloadAccess
}

// PayloadAccess has four bits for each of the caller and the closest-hit, miss and any-hit shaders,
// of which the lowest allows reading and the next writing.
type PayloadAccess uint16

// The tags of !dx.typeAnnotations, of a field within it, and the orders of a matrix.
const (
	structsTag   = 0
	functionsTag = 1

	matrixTag     = 2
	offsetTag     = 3
	semanticTag   = 4
	nameTag       = 6
	componentTag  = 7
	usedTag       = 9
	bitFieldsTag  = 11
	bitWidthTag   = 12
	vectorSizeTag = 13

	rowMajor    = 1
	columnMajor = 2
)

func (d *describer) addAnnotations() {
	var lists []*bitcode.Metadata
	if d.forReflection && len(d.Structs) > 0 {
		list := []*bitcode.Metadata{d.Number(structsTag)}
		for i := range d.Structs {
			list = append(list, d.Wrap(d.Undef(d.Structs[i].Type)), d.structAnnotation(&d.Structs[i]))
		}
		lists = append(lists, d.Tuple(list...))
	}
	if len(d.Program.Functions) > 0 {
		list := []*bitcode.Metadata{d.Number(functionsTag)}
		for _, f := range d.Program.Functions {
			list = append(list, d.Wrap(f.Function.Address), d.functionAnnotation(f))
		}
		lists = append(lists, d.Tuple(list...))
	}
	if len(lists) > 0 {
		d.AddNamed("dx.typeAnnotations", lists...)
	}
}

func (d *describer) structAnnotation(s *StructAnnotation) *bitcode.Metadata {
	list := []*bitcode.Metadata{d.Number(s.Size)}
	for i := range s.Fields {
		list = append(list, d.fieldAnnotation(&s.Fields[i]))
	}
	if s.Element != nil {
		const templateArgumentsTag, typeArgumentTag = 0, 0
		argument := d.Tuple(d.Number(typeArgumentTag), d.Wrap(d.Undef(s.Element)))
		list = append(list, d.Tuple(d.Number(templateArgumentsTag), d.Tuple(argument)))
	}
	return d.Tuple(list...)
}

func (d *describer) fieldAnnotation(f *FieldAnnotation) *bitcode.Metadata {
	tags := d.newTags()
	if f.Name != "" {
		tags.add(nameTag, d.Text(f.Name))
	}
	if f.Name != "" || f.BitFields != nil || f.BitWidth != 0 {
		tags.add(offsetTag, d.Number(f.Offset))
	}
	if m := f.Matrix; m.Rows != 0 {
		order := columnMajor
		if m.IsRowMajor {
			order = rowMajor
		}
		tags.add(matrixTag, d.Numbers(m.Rows, m.Columns, order))
	}
	if f.Semantic != "" {
		tags.add(semanticTag, d.Text(f.Semantic))
	}
	if f.Component != NoComponent {
		tags.add(componentTag, d.Number(int(f.Component)))
	}
	if f.IsUsed {
		tags.add(usedTag, d.truth(true))
	}
	if f.BitFields != nil {
		var list []*bitcode.Metadata
		for i := range f.BitFields {
			list = append(list, d.fieldAnnotation(&f.BitFields[i]))
		}
		tags.add(bitFieldsTag, d.Tuple(list...))
	}
	if f.BitWidth != 0 {
		tags.add(bitWidthTag, d.Number(f.BitWidth))
	}
	if f.VectorSize != 0 {
		tags.add(vectorSizeTag, d.Number(f.VectorSize))
	}
	return d.Tuple(tags.list...)
}

func (d *describer) functionAnnotation(f FunctionAnnotation) *bitcode.Metadata {
	var list []*bitcode.Metadata
	noSemanticIndexes := d.Tuple()
	for _, p := range f.Params {
		list = append(list, d.Tuple(d.Number(int(p.Direction)), d.fieldAnnotation(&p.FieldAnnotation), noSemanticIndexes))
	}
	return d.Tuple(list...)
}

func (d *describer) addPayloadAnnotations() {
	const payloadsTag, accessTag = 0, 0
	if len(d.Payloads) == 0 {
		return
	}
	list := []*bitcode.Metadata{d.Number(payloadsTag)}
	for _, payload := range d.Payloads {
		var fields []*bitcode.Metadata
		for _, access := range payload.Fields {
			fields = append(fields, d.Numbers(accessTag, int(access)))
		}
		list = append(list, d.Wrap(d.Undef(payload.Type)), d.Tuple(fields...))
	}
	d.AddNamed("dx.dxrPayloadAnnotations", d.Tuple(list...))
}
