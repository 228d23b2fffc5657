package dxbc

import "github.com/hlslc/hlslc/internal/types"

const (
	wordSize     = 4
	registerSize = 16
)

// A layout gives types their offsets in one kind of memory. Objects take no room.
type layout struct {
	// inRegisters selects the rules of constant buffers: no vector straddles a register, and
	// array elements, matrix rows and structs each start one. Structured buffers have no padding.
	inRegisters bool
	records     map[*types.Record]*recordLayout
}

type recordLayout struct {
	offsets         []int
	size, alignment int
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

// vectors returns how a numeric type is stored: as count vectors of the given length.
func vectors(t types.Type) (count, length int) {
	if t.Kind == types.MatrixKind && t.Order != types.RowMajor {
		return int(t.Cols), int(t.Rows)
	}
	return int(t.Rows), int(t.Cols)
}

// locate returns the stored vector that holds a leaf of a numeric type, and its place there.
func locate(t types.Type, leaf int) (vector, component int) {
	row, column := leaf/int(t.Cols), leaf%int(t.Cols)
	if t.Kind == types.MatrixKind && t.Order != types.RowMajor {
		return column, row
	}
	return row, column
}

func (l *layout) padded(size int) int {
	if l.inRegisters {
		return roundUp(size, registerSize)
	}
	return size
}

// stride is the distance between the elements of an array of t.
func (l *layout) stride(t types.Type) int { return l.padded(l.size(t)) }

// size leaves out the padding after the last element, which a later scalar may use.
func (l *layout) size(t types.Type) int {
	switch t.Kind {
	case types.ArrayKind:
		return l.repeated(l.size(t.Elem()), t.Len())
	case types.StructKind:
		return l.record(t.Record()).size
	case types.ObjectKind:
		return 0
	}
	count, length := vectors(t)
	return l.repeated(length*t.Scalar.Bytes(), count)
}

func (l *layout) repeated(size, count int) int {
	if count < 1 {
		return 0
	}
	return l.padded(size)*(count-1) + size
}

func (l *layout) leafOffset(t types.Type, leaf int) int {
	_, length := vectors(t)
	vector, component := locate(t, leaf)
	return vector*l.padded(length*t.Scalar.Bytes()) + component*t.Scalar.Bytes()
}

func (l *layout) fieldOffset(t types.Type, field int) int { return l.record(t.Record()).offsets[field] }

func (l *layout) record(r *types.Record) *recordLayout {
	if known := l.records[r]; known != nil {
		return known
	}
	result := &recordLayout{offsets: make([]int, len(r.Fields)), alignment: wordSize}
	next := cursor{layout: l}
	for i := range r.Fields {
		result.offsets[i] = next.place(r.Fields[i].Type)
		result.alignment = max(result.alignment, l.alignment(r.Fields[i].Type))
	}
	result.size = next.end
	if !l.inRegisters {
		result.size = roundUp(result.size, result.alignment)
	}
	if l.records == nil {
		l.records = map[*types.Record]*recordLayout{}
	}
	l.records[r] = result
	return result
}

func (l *layout) alignment(t types.Type) int {
	t = t.Innermost()
	if t.Kind == types.StructKind {
		return l.record(t.Record()).alignment
	}
	return t.Scalar.Bytes()
}

// A cursor places one member after another.
type cursor struct {
	*layout
	end   int
	width int // the minimum precision of the last member, in bits, or 0
}

func (c *cursor) place(t types.Type) (offset int) {
	if t.Kind == types.ObjectKind {
		return c.end
	}
	offset = roundUp(c.end, c.alignment(t))
	size := c.size(t)
	width := minimumWidth(lastScalar(t))
	if c.inRegisters && (!t.IsNumeric() || offset%registerSize+size > registerSize || width != c.width) {
		offset = roundUp(offset, registerSize)
	}
	c.end, c.width = offset+size, width
	return offset
}

func lastScalar(t types.Type) types.Scalar {
	for t = t.Innermost(); t.Kind == types.StructKind && len(t.Fields()) > 0; {
		t = t.Fields()[len(t.Fields())-1].Type.Innermost()
	}
	return t.Scalar
}

// minimumWidth sorts scalars into the classes that may share a register of a constant buffer.
func minimumWidth(s types.Scalar) int {
	switch s {
	case types.Min10Float:
		return 10
	case types.Min12Int:
		return 12
	case types.Min16Float, types.Min16Int, types.Min16Uint:
		return 16
	}
	return 0
}

// eachNumeric visits the scalars, vectors and matrices of t with their offsets and first leaves.
func (l *layout) eachNumeric(t types.Type, offset, leaf int, visit func(t types.Type, offset, leaf int)) {
	switch t.Kind {
	case types.ArrayKind:
		for i, stride := 0, l.stride(t.Elem()); i < t.Len(); i++ {
			l.eachNumeric(t.Elem(), offset+i*stride, leaf+i*t.Elem().Leaves(), visit)
		}
	case types.StructKind:
		for i, at := range l.record(t.Record()).offsets {
			field := t.Fields()[i].Type
			l.eachNumeric(field, offset+at, leaf, visit)
			leaf += field.Leaves()
		}
	case types.ObjectKind:
	default:
		visit(t, offset, leaf)
	}
}
