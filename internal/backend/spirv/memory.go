package spirv

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// A memory is an HLSL type as a variable holds it.
type memory struct {
	typ       *node
	has16Bits bool
	isInline  bool // a type of inline SPIR-V, whose one field stands for all of it

	shape                // of a numeric type
	matrixStride int     // of a float matrix with a layout, or an array of them
	columnMajor  bool    // of the same, in HLSL's terms
	elem         *memory // of an array
	stride       int
	members      []member // of a struct, by field
}

type member struct {
	*memory // nil where the field holds only resources, which live elsewhere
	index   int
	offset  int
}

// A shape is how SPIR-V holds the leaves of a numeric type: as vectors, each of some width.
// A level of size 1 is left out, so one vector of width 1 is a scalar.
type shape struct {
	scalar         types.Scalar
	vectors, width int
	transposed     bool // successive leaves lie in successive vectors
}

func vectorShape(s types.Scalar, width int) shape { return shape{scalar: s, vectors: 1, width: width} }

func (s shape) leaves() int { return s.vectors * s.width }

// leaf returns which leaf a component of a vector is.
func (s shape) leaf(vector, component int) int {
	if s.transposed {
		return component*s.vectors + vector
	}
	return vector*s.width + component
}

// locate is the inverse of leaf.
func (s shape) locate(leaf int) (vector, component int) {
	if s.transposed {
		return leaf % s.vectors, leaf / s.vectors
	}
	return leaf / s.width, leaf % s.width
}

// noLayout leaves offsets and strides to the driver.
const noLayout layout.Rules = 0

// A typeTable declares the SPIR-V types of variables. One struct of the source has a type for each layout.
type typeTable struct {
	*module
	buffers   layout.VulkanBuffers
	memories  map[memoryKey]*memory
	layouters map[layout.Rules]*layout.Layouter
	defined   map[int]*node // by the number of a vk::ext_type
}

type memoryKey struct {
	types.Type
	record *types.Record // in place of a struct's Type, of which one struct may have several
	rules  layout.Rules
}

func keyOf(t types.Type, rules layout.Rules) memoryKey {
	if t.Kind == types.StructKind {
		return memoryKey{record: t.Record(), rules: rules}
	}
	return memoryKey{Type: t, rules: rules}
}

func newTypeTable(m *module) *typeTable {
	return &typeTable{
		module:    m,
		buffers:   layout.ForVulkan(m.vulkan.Layout),
		memories:  map[memoryKey]*memory{},
		layouters: map[layout.Rules]*layout.Layouter{},
	}
}

func (tt *typeTable) layouter(rules layout.Rules) *layout.Layouter {
	if tt.layouters[rules] == nil {
		l := layout.New(rules)
		tt.layouters[rules] = &l
	}
	return tt.layouters[rules]
}

func (tt *typeTable) memoryOf(t types.Type, rules layout.Rules) *memory {
	key := keyOf(t, rules)
	m := tt.memories[key]
	switch {
	case m != nil:
		return m
	case t.Inline() != nil:
		m = &memory{typ: tt.inlineType(t.Inline()), isInline: true, shape: vectorShape(types.Uint, 1)}
	case t.Kind == types.ArrayKind:
		m = tt.arrayMemory(tt.memoryOf(t.Elem(), rules), t.Len(), tt.strideOf(t.Elem(), rules))
	case t.Kind == types.StructKind:
		m = tt.structMemory(t.Record(), rules, nil)
		tt.Name(m.typ, t.String())
	case t.Kind == types.ObjectKind:
		if t.Object != types.RayQuery {
			tt.unsupported("SPIR-V cannot keep a %v in a variable", t)
		}
		tt.need(spirv.CapRayQueryKHR)
		m = &memory{typ: tt.Type(spirv.OpTypeRayQueryKHR)}
	default:
		m = tt.numericMemory(t, rules)
	}
	tt.memories[key] = m
	return m
}

func (tt *typeTable) strideOf(elem types.Type, rules layout.Rules) int {
	if rules == noLayout {
		return 0
	}
	return tt.layouter(rules).Stride(elem)
}

func (tt *typeTable) numericMemory(t types.Type, rules layout.Rules) *memory {
	s := inMemory(t.Scalar)
	if rules == noLayout {
		t.Order = types.RowMajor
	}
	l := layout.New(rules)
	if l.IsVector(t) {
		return tt.vectorMemory(s, t.Leaves())
	}
	stride := 0
	if rules != noLayout {
		stride = l.VectorStride(t)
	}
	count, width := layout.Vectors(t)
	byColumn := t.Order != types.RowMajor
	if !s.IsFloat() || width == 1 {
		// SPIR-V has no such matrices.
		m := tt.arrayMemory(tt.vectorMemory(s, width), count, stride)
		m.shape = shape{scalar: s, vectors: count, width: width, transposed: byColumn}
		return m
	}
	// An HLSL row is a SPIR-V column, so that both index a matrix alike.
	rows, columns := int(t.Rows), int(t.Cols)
	return &memory{
		typ:          tt.Matrix(tt.number(s, columns), rows),
		has16Bits:    s.Bytes() == 2,
		shape:        shape{scalar: s, vectors: rows, width: columns},
		matrixStride: stride,
		columnMajor:  byColumn,
	}
}

func (tt *typeTable) vectorMemory(s types.Scalar, width int) *memory {
	return &memory{typ: tt.number(s, width), shape: vectorShape(s, width), has16Bits: s.Bytes() == 2}
}

func (tt *typeTable) arrayMemory(elem *memory, length, stride int) *memory {
	return &memory{
		typ:          tt.arrayType(elem.typ, length, stride),
		has16Bits:    elem.has16Bits,
		matrixStride: elem.matrixStride,
		columnMajor:  elem.columnMajor,
		elem:         elem,
		stride:       stride,
	}
}

func (tt *typeTable) arrayType(elem *node, length, stride int) *node {
	if length == types.Unbounded {
		return tt.Array(elem, nil, stride)
	}
	return tt.Array(elem, tt.Uint(max(length, 1)), stride)
}

// structMemory makes a new struct type. Where offsets is given, it overrides the layout.
func (tt *typeTable) structMemory(r *types.Record, rules layout.Rules, offsets []int) *memory {
	if rules != noLayout && offsets == nil {
		offsets = tt.layouter(rules).Struct(r).Offsets
	}
	m := &memory{members: make([]member, len(r.Fields))}
	parts := make([]*node, 0, len(r.Fields))
	for i := range r.Fields {
		t := r.Fields[i].Type
		if rules != noLayout && t.HasObjects() && !t.HasNumbers() {
			continue
		}
		inner := tt.memoryOf(t, rules)
		m.members[i] = member{memory: inner, index: len(parts)}
		m.has16Bits = m.has16Bits || inner.has16Bits
		parts = append(parts, inner.typ)
	}
	m.typ = tt.Struct(parts...)
	for i := range m.members {
		member, field := &m.members[i], &r.Fields[i]
		if member.memory == nil {
			continue
		}
		if field.Name != "" {
			tt.NameMember(m.typ, member.index, field.Name)
		}
		if rules != noLayout {
			member.offset = offsets[i]
			tt.decorateLayout(m.typ, member, field)
		}
		tt.applyToMember(m.typ, member.index, field.Binding)
	}
	if rules != noLayout {
		tt.checkOffsets(m, r, tt.layouter(rules))
	}
	return m
}

func (tt *typeTable) decorateLayout(outer *node, m *member, field *types.Field) {
	if !isDecorated(field.Binding, spirv.Offset) {
		tt.DecorateMember(outer, m.index, spirv.Offset, uint32(m.offset))
	}
	if m.matrixStride == 0 {
		return
	}
	order := spirv.ColMajor
	if m.columnMajor {
		order = spirv.RowMajor
	}
	tt.DecorateMember(outer, m.index, spirv.MatrixStride, uint32(m.matrixStride))
	tt.DecorateMember(outer, m.index, order)
}

// checkOffsets reports the members of a struct that the source has put where they cannot lie.
func (tt *typeTable) checkOffsets(m *memory, r *types.Record, l *layout.Layouter) {
	order := make([]int, 0, len(m.members))
	for i, member := range m.members {
		if member.memory != nil {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(m.members[a].offset, m.members[b].offset) })
	var previous *types.Field
	end := 0
	for _, i := range order {
		offset, field := m.members[i].offset, &r.Fields[i]
		extent := l.Measure(field.Type)
		switch {
		case offset < 0 || offset+extent.Size >= layout.MaxSize:
			tt.log.Errorf(field.Pos, diag.LimitReached, "'%s' does not lie within the first 2 GB of its buffer", field.Name)
		case offset%min(extent.Alignment, max(m.members[i].scalar.Bytes(), 2)) != 0:
			tt.log.Errorf(field.Pos, diag.NotSupported, "'%s' is not aligned at offset %d", field.Name, offset)
		case offset < end:
			tt.log.Errorf(field.Pos, diag.NotSupported,
				"'%s' at offset %d overlaps '%s' in this layout", field.Name, offset, previous.Name)
		}
		previous = field
		end = offset + extent.Size
	}
}

// constantOf returns the constant of type t that has the given leaves.
func (tt *typeTable) constantOf(t types.Type, leaves []types.Constant) *node {
	m := tt.memoryOf(t, noLayout)
	if t.IsNumeric() && t.Leaves() == 1 {
		return tt.Constant(m.typ, leaves[0].Convert(t.Scalar).Bits())
	}
	elem := t.Elem()
	if t.IsNumeric() && m.vectors == 1 {
		elem = types.Of(t.Scalar)
	}
	parts := make([]*node, m.typ.Parts())
	for i := range parts {
		if t.Kind == types.StructKind {
			elem = t.Fields()[i].Type
		}
		parts[i] = tt.constantOf(elem, leaves)
		leaves = leaves[elem.Leaves():]
	}
	return tt.Intern(spirv.OpConstantComposite, m.typ, parts...)
}

// need16BitAccess declares what a variable of some class needs if it holds 16-bit numbers.
func (tt *typeTable) need16BitAccess(m *memory, class spirv.Class, isStorageBuffer bool) {
	switch {
	case !m.has16Bits:
	case class == spirv.ClassInput || class == spirv.ClassOutput:
		tt.need(spirv.CapStorageInputOutput16)
	case class == spirv.ClassPushConstant:
		tt.need(spirv.CapStoragePushConstant16)
	case class == spirv.ClassUniform && !isStorageBuffer:
		tt.need(spirv.CapUniformAndStorageBuffer16BitAccess)
	default:
		tt.need(spirv.CapStorageBuffer16BitAccess)
	}
}

// valueMemory is memoryOf for built-ins and parameters, which hold a bool as it is.
func (tt *typeTable) valueMemory(t types.Type) *memory {
	switch {
	case t.Scalar == types.Bool && t.Kind != types.MatrixKind:
		return tt.vectorMemory(types.Bool, t.Leaves())
	case t.Kind == types.ArrayKind:
		return tt.arrayMemory(tt.valueMemory(t.Elem()), t.Len(), 0)
	}
	return tt.memoryOf(t, noLayout)
}
