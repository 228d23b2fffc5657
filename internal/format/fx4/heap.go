package fx4

// A heap collects what the records point to. Each method adds one thing and returns its offset.
type heap struct {
	version Version
	data    section
	texts   map[string]uint32
	types   map[*Type]uint32
	code    map[*byte]uint32 // by its first byte, since passes that compile alike share one slice
}

func newHeap(version Version) heap {
	return heap{
		version: version,
		data:    make(section, 4, 4096), // offset 0 stands for nothing
		texts:   map[string]uint32{},
		types:   map[*Type]uint32{},
		code:    map[*byte]uint32{},
	}
}

func (h *heap) words(words ...uint32) uint32 {
	if len(words) == 0 {
		return 0
	}
	offset := uint32(len(h.data))
	h.data.words(words...)
	return offset
}

// name is text for what may be left out.
func (h *heap) name(text string) uint32 {
	if text == "" {
		return 0
	}
	return h.text(text)
}

func (h *heap) text(text string) uint32 {
	offset, known := h.texts[text]
	if !known {
		offset = uint32(len(h.data))
		h.texts[text] = offset
		h.data = append(append(h.data, text...), 0)
		h.data.align()
	}
	return offset
}

// blob adds data after its size. Offset 0 serves as an empty blob.
func (h *heap) blob(data []byte) uint32 {
	if len(data) == 0 {
		return 0
	}
	offset, known := h.code[&data[0]]
	if !known {
		offset = h.words(uint32(len(data)))
		h.code[&data[0]] = offset
		h.data = append(h.data, data...)
		h.data.align()
	}
	return offset
}

func (h *heap) typ(t *Type) uint32 {
	if offset, known := h.types[t]; known || t == nil {
		return offset
	}
	record := []uint32{h.name(t.Name), uint32(t.Class), t.Elements, t.Size, t.Stride, t.PackedSize}
	switch t.Class {
	case NumericClass:
		shape := uint32(t.Shape) | t.Rows<<rowsShift | t.Columns<<columnsShift
		record = append(record, shape|uint32(t.Scalar)<<scalarShift|flag(t.IsColumnMajor, 1<<columnMajorShift))
	case ObjectClass:
		record = append(record, uint32(t.Object))
	case StructClass:
		record = h.appendStruct(record, t)
	}
	h.types[t] = h.words(record...)
	return h.types[t]
}

func (h *heap) appendStruct(record []uint32, t *Type) []uint32 {
	record = append(record, uint32(len(t.Members)))
	for _, m := range t.Members {
		record = append(record, h.name(m.Name), h.name(m.Semantic), m.Offset, h.typ(m.Type))
	}
	if h.version != FX50 {
		return record
	}
	record = append(record, h.typ(t.Base), uint32(len(t.Interfaces)))
	for _, implemented := range t.Interfaces {
		record = append(record, h.typ(implemented))
	}
	// A 64-bit build of Effects11 steps over eight bytes for each interface, which must lie inside the heap.
	return append(record, make([]uint32, len(t.Interfaces))...)
}

func (h *heap) instances(list []Instance) uint32 {
	var record []uint32
	for _, instance := range list {
		record = append(record, h.name(instance.Name), instance.Element)
	}
	return h.words(record...)
}

// A shaderRecord describes a shader. The shorter records are its first one or two words.
type shaderRecord [9]uint32

// The words of a shaderRecord.
const (
	shaderCode          = 0
	shaderStreams       = 1 // and the three after it
	shaderStreamCount   = 5
	shaderRasterized    = 6
	shaderInstanceCount = 7
	shaderInstances     = 8
)

// The lengths of the records of shaders, in words.
const (
	plainShaderLength    = 1
	streamShaderLength   = 2
	extendedShaderLength = len(shaderRecord{})
)

func shaderRecordLength(o Object) int {
	switch {
	case o.isExtendedShader():
		return extendedShaderLength
	case o == GeometryShaderSO:
		return streamShaderLength
	}
	return plainShaderLength
}

func (h *heap) shader(s *Shader) shaderRecord {
	record := shaderRecord{
		shaderCode:          h.blob(s.Code),
		shaderStreamCount:   uint32(len(s.Streams)),
		shaderRasterized:    s.RasterizedStream,
		shaderInstanceCount: uint32(len(s.Instances)),
		shaderInstances:     h.instances(s.Instances),
	}
	for i, declaration := range s.Streams {
		record[shaderStreams+i] = h.name(declaration)
	}
	return record
}

func (h *heap) stateValue(s *State, form Form) uint32 {
	switch form {
	case FromVariable:
		return h.name(s.Variable)
	case FromElement:
		return h.words(h.name(s.Variable), s.Element)
	case FromVariableIndex:
		return h.words(h.name(s.Variable), h.name(s.IndexVariable))
	case FromExpressionIndex:
		return h.words(h.name(s.Variable), h.blob(encodeExpression(s.Expression)))
	case FromExpression:
		return h.blob(encodeExpression(s.Expression))
	case FromShader:
		record := h.shader(&s.Shader)
		return h.words(record[:streamShaderLength]...)
	case fromExtendedShader:
		record := h.shader(&s.Shader)
		return h.words(record[:]...)
	}
	offset := h.words(uint32(len(s.Constants)))
	for _, c := range s.Constants {
		h.words(uint32(c.Scalar), c.Bits)
	}
	return offset
}
