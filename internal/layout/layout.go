package layout

import (
	"math"

	"github.com/hlslc/hlslc/internal/types"
)

// MaxSize is where the sizes of arrays stop growing, so that absurd types cannot overflow.
const MaxSize = math.MaxInt32

// An Extent is the room that a type needs, in bytes.
type Extent struct {
	Size      int
	Alignment int
}

// A Struct is the layout of a struct.
type Struct struct {
	Extent
	Offsets []int // by field
}

// A Layouter follows one set of rules. It serves one goroutine.
type Layouter struct {
	rules     Rules
	remembers bool
	structs   map[*types.Record]*Struct
}

// New returns a layouter that lays each struct out once, for those who ask many questions.
func New(rules Rules) Layouter { return Layouter{rules: rules, remembers: true} }

// Rules returns what l follows.
func (l *Layouter) Rules() Rules { return l.rules }

// Size answers as a [Layouter] does, without allocating or remembering.
func (r Rules) Size(t types.Type) int {
	l := Layouter{rules: r}
	return l.Size(t)
}

// FieldOffset answers as a [Layouter] does, without allocating or remembering.
func (r Rules) FieldOffset(t types.Type, field int) int {
	l := Layouter{rules: r}
	return l.FieldOffset(t, field)
}

// Vectors returns how a numeric type is stored: as count vectors of the given length.
func Vectors(t types.Type) (count, length int) {
	if isColumnMajor(t) {
		return int(t.Cols), int(t.Rows)
	}
	return int(t.Rows), int(t.Cols)
}

// Locate returns the stored vector that holds a leaf of a numeric type, and the leaf's place there.
func Locate(t types.Type, leaf int) (vector, component int) {
	row, column := leaf/int(t.Cols), leaf%int(t.Cols)
	if isColumnMajor(t) {
		return column, row
	}
	return row, column
}

func isColumnMajor(t types.Type) bool { return t.Kind == types.MatrixKind && t.Order != types.RowMajor }

// Size returns the bytes of t. In a constant buffer that leaves out the padding after the last element.
func (l *Layouter) Size(t types.Type) int { return l.Measure(t).Size }

// Stride returns the distance between the elements of an array of t.
func (l *Layouter) Stride(t types.Type) int { return l.stride(l.Measure(t)) }

// Measure returns the size and alignment of t.
func (l *Layouter) Measure(t types.Type) Extent {
	switch {
	case t.Kind == types.ArrayKind:
		return l.repeat(l.Measure(t.Elem()), max(t.Len(), 0))
	case t.Inline() != nil:
		return Extent{Size: t.Inline().Size, Alignment: t.Inline().Alignment}
	case t.Kind == types.StructKind && l.remembers:
		return l.Struct(t.Record()).Extent
	case t.Kind == types.StructKind:
		return l.placeFields(t.Record(), func(_, _ int) {})
	case !t.IsNumeric():
		return Extent{Alignment: 1}
	case t.Kind == types.MatrixKind && t.Scalar.Bytes() == 2 && l.rules.has(wideMatrices):
		return l.Measure(t.WithScalar(types.Float))
	case l.IsVector(t):
		return l.vector(t.Scalar, t.Leaves())
	}
	count, length := Vectors(t)
	return l.repeat(l.vector(t.Scalar, length), count)
}

// IsVector reports whether a numeric type is stored as one vector. That holds for a matrix of one row
// or column too, except where the rules of registers give each of its components a register.
func (l *Layouter) IsVector(t types.Type) bool {
	count, length := Vectors(t)
	return count == 1 || length == 1 && !l.rules.has(trimLast|wholeRegisters)
}

// VectorStride returns the distance between the stored vectors of a matrix.
func (l *Layouter) VectorStride(t types.Type) int {
	_, length := Vectors(t)
	if l.IsVector(t) {
		return length * t.Scalar.Bytes()
	}
	return l.stride(l.vector(t.Scalar, length))
}

// LeafOffset returns where a leaf of a numeric type lies.
func (l *Layouter) LeafOffset(t types.Type, leaf int) int {
	vector, component := Locate(t, leaf)
	bytes := t.Scalar.Bytes()
	if l.rules.has(wholeRegisters) {
		bytes = RegisterSize / 4
	}
	return vector*l.VectorStride(t) + component*bytes
}

// FieldOffset returns where a field of a struct starts.
func (l *Layouter) FieldOffset(t types.Type, field int) (offset int) {
	if l.remembers {
		return l.Struct(t.Record()).Offsets[field]
	}
	l.placeFields(t.Record(), func(i, at int) {
		if i == field {
			offset = at
		}
	})
	return offset
}

// Struct returns the layout of a struct.
func (l *Layouter) Struct(r *types.Record) *Struct {
	if known := l.structs[r]; known != nil {
		return known
	}
	s := &Struct{Offsets: make([]int, len(r.Fields))}
	s.Extent = l.placeFields(r, func(field, offset int) { s.Offsets[field] = offset })
	if l.structs == nil {
		l.structs = map[*types.Record]*Struct{}
	}
	l.structs[r] = s
	return s
}

// EachNumeric visits the scalars, vectors and matrices of a t that lies at an offset,
// and gives each its own offset and the number of its first leaf.
func (l *Layouter) EachNumeric(t types.Type, offset int, visit func(t types.Type, offset, leaf int)) {
	l.eachNumeric(t, offset, 0, visit)
}

func (l *Layouter) eachNumeric(t types.Type, offset, leaf int, visit func(types.Type, int, int)) {
	switch {
	case t.Kind == types.ArrayKind:
		stride, leaves := l.Stride(t.Elem()), t.Elem().Leaves()
		for i := range t.Len() {
			l.eachNumeric(t.Elem(), offset+i*stride, leaf+i*leaves, visit)
		}
	case t.Kind == types.StructKind:
		for i, at := range l.Struct(t.Record()).Offsets {
			field := t.Fields()[i].Type
			l.eachNumeric(field, offset+at, leaf, visit)
			leaf += field.Leaves()
		}
	case t.IsNumeric():
		visit(t, offset, leaf)
	}
}

func (l *Layouter) vector(s types.Scalar, length int) Extent {
	if l.rules.has(wholeRegisters) {
		return Extent{Size: RegisterSize, Alignment: RegisterSize}
	}
	e := Extent{Size: length * s.Bytes(), Alignment: s.Bytes()}
	if l.rules.has(alignVectors) && length > 1 {
		e.Alignment *= RoundUp(length, 2)
	}
	return e
}

// aggregateAlignment returns the alignment of an array, matrix or struct whose parts need the given one.
func (l *Layouter) aggregateAlignment(parts int) int {
	if l.rules.has(alignAggregates) {
		return max(parts, RegisterSize)
	}
	return parts
}

func (l *Layouter) stride(element Extent) int {
	if l.rules.has(vulkan) {
		element.Size = max(element.Size, 1)
	}
	return RoundUp(element.Size, l.aggregateAlignment(element.Alignment))
}

// repeat measures count elements in a row.
func (l *Layouter) repeat(element Extent, count int) Extent {
	stride := l.stride(element)
	size := int(min(int64(stride)*int64(count), MaxSize))
	if l.rules.has(trimLast) && count > 0 {
		size -= stride - element.Size
	}
	return Extent{Size: size, Alignment: l.aggregateAlignment(element.Alignment)}
}
