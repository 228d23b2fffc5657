package spirv

import (
	"cmp"
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A layout is a set of rules for offsets and strides. Under noLayout the driver chooses them.
type layout uint8

const (
	explicit       layout = 1 << iota
	alignVectors          // a vector of two is aligned to its size, and one of three or four to that of four
	packVectors           // a member that is a vector need only stay within a register
	alignRegisters        // arrays, matrices and structs start a register
	padStructs            // a struct's size is a multiple of its alignment
	trimLast              // the last element of an array or matrix has no padding

	noLayout  layout = 0
	natural          = explicit | padStructs
	registers        = explicit | packVectors | alignRegisters | trimLast
	std430           = natural | alignVectors
	std140           = std430 | alignRegisters

	registerBytes = 16
	maxBytes      = math.MaxInt32
)

func (l layout) has(rule layout) bool { return l&rule != 0 }

// layouts gives the rules of each kind of buffer under each option.
var layouts = [...]struct{ uniform, texture, storage layout }{
	target.RelaxedLayout: {std140 | packVectors, std430 | packVectors, std430 | packVectors},
	target.GLLayout:      {std140, std430, std430},
	target.ScalarLayout:  {natural, natural, natural},
	target.DXLayout:      {registers, registers, natural},
}

// A memory is a type as a variable holds it.
type memory struct {
	id          id
	size, align int
	has16Bits   bool

	shape                // of a numeric type
	matrixStride int     // of a float matrix, or an array of them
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

type memoryKey struct {
	types.Type
	record *types.Record // in place of a struct's Type, of which one struct may have several
	layout layout
	buffer types.Object // set in the key of the struct that a kind of buffer makes of the type
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

func (g *generator) memoryOf(t types.Type, l layout) *memory {
	key := memoryKey{Type: t, layout: l}
	if t.Kind == types.StructKind {
		key = memoryKey{record: t.Record(), layout: l}
	}
	m := g.memories[key]
	if m != nil {
		return m
	}
	switch t.Kind {
	case types.ArrayKind:
		m = g.arrayMemory(g.memoryOf(t.Elem(), l), t.Len(), l)
	case types.StructKind:
		m = g.structMemory(t.Record(), l, nil)
		g.Name(m.id, t.String())
	case types.ObjectKind:
		if t.Object != types.RayQuery {
			g.unsupported("SPIR-V cannot keep a %v in a variable that is indexed at run time", t)
		}
		g.Require(spirv.CapRayQueryKHR)
		m = &memory{id: g.Type(spirv.OpTypeRayQueryKHR), align: 1}
	default:
		m = g.numericMemory(t, l)
	}
	g.memories[key] = m
	return m
}

func (g *generator) numericMemory(t types.Type, l layout) *memory {
	s := inMemory(t.Scalar)
	rows := int(t.Rows)
	cols := int(t.Cols)
	byColumn := t.Kind == types.MatrixKind && t.Order != types.RowMajor && l != noLayout
	count, width := rows, cols
	if byColumn {
		count, width = cols, rows
	}
	// A single row or column is a vector, except where Direct3D's rules spread it over registers.
	if count == 1 || width == 1 && !l.has(trimLast) {
		return g.vectorMemory(s, rows*cols, l)
	}
	vector := g.vectorMemory(s, width, l)
	if !s.IsFloat() || width == 1 {
		m := g.arrayMemory(vector, count, l)
		m.shape = shape{scalar: s, vectors: count, width: width, transposed: byColumn}
		return m
	}
	// An HLSL row is a SPIR-V column, so that both index a matrix alike.
	m := &memory{shape: shape{scalar: s, vectors: rows, width: cols}, columnMajor: byColumn, has16Bits: vector.has16Bits}
	m.id = g.Type(spirv.OpTypeMatrix, g.numberType(s, cols), uint32(rows))
	m.matrixStride, m.size, m.align = l.repeat(vector, count)
	return m
}

func (g *generator) vectorMemory(s types.Scalar, width int, l layout) *memory {
	m := &memory{id: g.numberType(s, width), shape: vectorShape(s, width), size: width * s.Bytes(), align: s.Bytes(), has16Bits: s.Bytes() == 2}
	if l.has(alignVectors) {
		m.align *= [...]int{1: 1, 2: 2, 3: 4, 4: 4}[width]
	}
	return m
}

// repeat measures count elements in a row.
func (l layout) repeat(elem *memory, count int) (stride, size, align int) {
	align = elem.align
	if l.has(alignRegisters) {
		align = max(align, registerBytes)
	}
	stride = roundUp(max(elem.size, 1), align)
	size = min(stride*count, maxBytes)
	if l.has(trimLast) && count > 0 {
		size -= stride - elem.size
	}
	return stride, size, align
}

func (g *generator) arrayMemory(elem *memory, length int, l layout) *memory {
	m := &memory{elem: elem, matrixStride: elem.matrixStride, columnMajor: elem.columnMajor, has16Bits: elem.has16Bits}
	m.stride, m.size, m.align = l.repeat(elem, max(length, 0))
	if l == noLayout {
		m.stride = 0
	}
	m.id = g.arrayType(elem.id, length, m.stride)
	return m
}

func (g *generator) arrayType(elem id, length, stride int) id {
	if length == types.Unbounded {
		return g.Array(elem, 0, stride)
	}
	return g.Array(elem, g.uint(uint32(max(length, 1))), stride)
}

// place returns the first offset from start on at which a member may lie.
func (l layout) place(m *memory, start int) int {
	if m.vectors != 1 || !l.has(packVectors) {
		return roundUp(start, m.align)
	}
	offset := roundUp(start, m.align)
	if bytes := m.scalar.Bytes(); bytes <= 4 {
		offset = roundUp(start, bytes)
	}
	if offset%registerBytes+min(m.size, registerBytes) > registerBytes {
		return roundUp(offset, registerBytes)
	}
	return offset
}

// finish returns the size and alignment of a struct whose members reach to end.
func (l layout) finish(end, align int) (int, int) {
	if l.has(alignRegisters) {
		align = max(align, registerBytes)
	}
	if l.has(padStructs) {
		end = roundUp(end, align)
	}
	return end, align
}

// structMemory makes a new struct type. Where offsets is given, it overrides the layout.
func (g *generator) structMemory(r *types.Record, l layout, offsets []int) *memory {
	m := &memory{members: make([]member, len(r.Fields)), align: 1}
	ids := make([]id, 0, len(r.Fields))
	for i := range r.Fields {
		t := r.Fields[i].Type
		if l != noLayout && t.HasObjects() && !t.HasNumbers() {
			continue
		}
		inner := g.memoryOf(t, l)
		m.members[i] = member{memory: inner, index: len(ids)}
		m.has16Bits = m.has16Bits || inner.has16Bits
		ids = append(ids, inner.id)
	}
	m.id = g.Struct(ids...)
	if l != noLayout {
		m.arrange(r, l, offsets)
		g.checkOffsets(m, r)
	}
	for i, member := range m.members {
		if member.memory != nil {
			g.describeMember(m.id, member, r.Fields[i].Name, l)
		}
	}
	return m
}

// arrange gives a struct its offsets, size and alignment.
func (m *memory) arrange(r *types.Record, l layout, offsets []int) {
	next := 0
	for i := range m.members {
		member, field := &m.members[i], &r.Fields[i]
		for base := r.Base; base != nil; base = base.Base {
			if i > 0 && i == len(base.Fields) {
				next, m.align = l.finish(next, m.align)
			}
		}
		if member.memory == nil {
			continue
		}
		if offsets != nil {
			member.offset = offsets[i]
		} else {
			member.offset = l.place(member.memory, next)
			if packed, ok := field.Offset(); ok {
				member.offset = packed
			}
			member.offset = argument(field.Attribute("vk::offset"), 0, member.offset)
			next = member.offset + member.size
		}
		m.size = max(m.size, member.offset+member.size)
		m.align = max(m.align, member.align)
	}
	m.size, m.align = l.finish(m.size, m.align)
}

// checkOffsets reports the members of a struct that the source has put where they cannot lie.
func (g *generator) checkOffsets(m *memory, r *types.Record) {
	order := make([]int, 0, len(m.members))
	for i, member := range m.members {
		if member.memory != nil {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(m.members[a].offset, m.members[b].offset) })
	for n, i := range order {
		member, field := m.members[i], &r.Fields[i]
		switch {
		case member.offset < 0 || member.offset+member.size >= maxBytes:
			g.log.Errorf(field.Pos, diag.LimitReached, "'%s' does not lie within the first 2 GB of its buffer", field.Name)
		case member.offset%min(member.align, max(member.scalar.Bytes(), 2)) != 0:
			g.log.Errorf(field.Pos, diag.NotSupported, "'%s' is not aligned at offset %d", field.Name, member.offset)
		case n > 0 && m.members[order[n-1]].offset+m.members[order[n-1]].size > member.offset:
			g.log.Errorf(field.Pos, diag.NotSupported, "'%s' at offset %d overlaps '%s' in this layout", field.Name, member.offset, r.Fields[order[n-1]].Name)
		}
	}
}

func (g *generator) describeMember(outer id, m member, name string, l layout) {
	if name != "" {
		g.NameMember(outer, m.index, name)
	}
	if l == noLayout {
		return
	}
	g.DecorateMember(outer, m.index, spirv.Offset, uint32(m.offset))
	if m.matrixStride != 0 {
		order := spirv.ColMajor
		if m.columnMajor {
			order = spirv.RowMajor
		}
		g.DecorateMember(outer, m.index, spirv.MatrixStride, uint32(m.matrixStride))
		g.DecorateMember(outer, m.index, order)
	}
}
