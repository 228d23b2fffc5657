package ir

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/source"
)

// A Builder appends values to a function. It folds constants, simplifies and numbers values as
// it goes, so what a method returns may be an older value or another operation than was asked for.
//
// Value numbering (common-subexpression elimination) is a hash table of what each value computes.
// An entry counts while its block is open, since exactly those values dominate the present point:
//
//	a = x * y                 %1 = fmul %x, %y
//	if (c) { b = y * x; }     b is %1
//	if (c) { d = x + 1; }     %2 = fadd %x, 1
//	e = x + 1                 %3 = fadd %x, 1, as the block of %2 has closed
type Builder struct {
	*Module
	// These are given to new values.
	Origin
	Vector VectorID
	Flags  Flags

	frames  []frame
	pending []*Value // the values of all open blocks, outermost first
	// isOpen says, by the number of a block, whether its values are visible. Values in no block have the number 0.
	isOpen []bool
	// reads holds the values that read writable memory since the last effect or the head of a loop.
	reads []*Value
}

// A frame is an open block.
type frame struct {
	block  *Block
	start  int // in pending
	number int32
	// ended says that no path reaches the present point. What is emitted from end on, in pending, is thrown away.
	ended bool
	end   int
}

// NewBuilder returns a builder without an open block. A module has one builder at a time.
func NewBuilder(m *Module) *Builder {
	m.numbering.reset()
	const usualDepth, usualBlocks = 8, 64
	return &Builder{
		Module:  m,
		frames:  arena.Reserve[frame](m.Arena, usualDepth),
		pending: arena.Reserve[*Value](m.Arena, m.ValueCount()),
		isOpen:  append(arena.Reserve[bool](m.Arena, usualBlocks), true),
	}
}

// BeginOperation starts the values of another operation of the source.
func (b *Builder) BeginOperation(pos source.Pos) {
	b.vectors++
	b.Vector = b.vectors
	b.Pos = pos
}

// Follow makes new values parts of the same operation of the source as v.
func (b *Builder) Follow(v *Value) {
	b.Origin = v.Origin
	b.Vector = v.Vector
	b.Flags = v.Flags
}

func (b *Builder) top() *frame { return &b.frames[len(b.frames)-1] }

// Emit gives the result of an operation without an immediate.
func (b *Builder) Emit(op Op, t Type, args ...*Value) *Value { return b.EmitAux(op, t, 0, args...) }

// Unary gives the result of an operation that has its operand's type.
func (b *Builder) Unary(op Op, x *Value) *Value { return b.EmitAux(op, x.Type, 0, x) }

// Binary gives the result of a comparison, or of an operation that has its operands' type.
func (b *Builder) Binary(op Op, x, y *Value) *Value {
	if op.IsComparison() {
		return b.EmitAux(op, Bool, 0, x, y)
	}
	return b.EmitAux(op, x.Type, 0, x, y)
}

// EmitAux gives the result of any operation but a construct or a pointer.
func (b *Builder) EmitAux(op Op, t Type, aux uint64, args ...*Value) *Value {
	return b.emit(nil, op, t, aux, args)
}

// Keep is EmitAux for a value taken out of a block. It reuses v where it stays as it is.
func (b *Builder) Keep(v *Value) *Value { return b.emit(v, v.Op, v.Type, v.Aux, v.Args) }

// emit takes a value to reuse, or nil.
func (b *Builder) emit(v *Value, op Op, t Type, aux uint64, args []*Value) *Value {
	if op.IsCommutative() && args[0].IsConst() {
		args[0], args[1] = args[1], args[0]
	}
	if simpler := b.simplify(op, t, aux, args); simpler != nil {
		return simpler
	}
	if op.HasEffect() {
		b.forgetReads()
		return b.add(v, op, t, aux, args)
	}
	entry := b.numbering.find(op, t, aux, args)
	switch old := *entry; {
	case old == nil:
		b.numbering.used++
	case b.isOpen[old.block] && !old.stale:
		old.Flags = sharedFlags(old.Flags, b.Flags)
		return old
	}
	v = b.add(v, op, t, aux, args)
	v.stale = false
	*entry = v
	if v.ReadsWritable() {
		b.reads = append(b.reads, v)
	}
	return v
}

// sharedFlags returns the flags of a value that serves two uses. Partial is a permission, so both must give it.
// The others are demands, so either may make them.
func sharedFlags(a, b Flags) Flags { return a&b&Partial | (a|b)&^Partial }

// add appends v, or if that is nil a new value.
func (b *Builder) add(v *Value, op Op, t Type, aux uint64, args []*Value) *Value {
	if v == nil {
		v = b.newValue(op, t)
		v.Aux = aux
		v.Args = b.copyList(args)
		v.Origin = b.Origin
		v.Vector = b.Vector
		v.Flags = b.Flags
	}
	b.append(v)
	return v
}

func (b *Builder) append(v *Value) {
	v.block = b.top().number
	b.pending = arena.Append(b.Arena, b.pending, v)
}

func (b *Builder) forgetReads() {
	for _, v := range b.reads {
		v.stale = true
	}
	b.reads = b.reads[:0]
}

// Add gives x + y, for floats or integers.
func (b *Builder) Add(x, y *Value) *Value { return b.Binary(pick(x, OpFAdd, OpIAdd), x, y) }

// Sub gives x - y, for floats or integers.
func (b *Builder) Sub(x, y *Value) *Value { return b.Add(x, b.Neg(y)) }

// Mul gives x * y, for floats or integers.
func (b *Builder) Mul(x, y *Value) *Value { return b.Binary(pick(x, OpFMul, OpIMul), x, y) }

// Neg gives -x, for floats or integers.
func (b *Builder) Neg(x *Value) *Value { return b.Unary(pick(x, OpFNeg, OpINeg), x) }

func pick(x *Value, forFloats, forIntegers Op) Op {
	if x.Type.IsFloat() {
		return forFloats
	}
	return forIntegers
}

// Not gives the complement of a Bool or an integer.
func (b *Builder) Not(x *Value) *Value { return b.Unary(OpNot, x) }

// Select gives then where cond holds, and otherwise the other.
func (b *Builder) Select(cond, then, other *Value) *Value {
	return b.Emit(OpSelect, then.Type, cond, then, other)
}

// Dot gives the sum of the products of one to four pairs of floats.
func (b *Builder) Dot(x, y []*Value) *Value {
	if len(x) == 1 {
		return b.Mul(x[0], y[0])
	}
	var args [8]*Value
	return b.Emit(OpDot, x[0].Type, append(append(args[:0], x...), y...)...)
}

// Extract gives a component of a tuple.
func (b *Builder) Extract(tuple *Value, component int) *Value {
	t := tuple.Type
	if component == StatusComponent && tuple.Op != OpIntrinsic {
		t = I32
	}
	return b.EmitAux(OpExtract, t, uint64(component), tuple)
}

// Access gives the result of a resource operation.
func (b *Builder) Access(op Op, t Type, a *Access) *Value {
	var room [16]*Value
	args, aux := room[:0], uint64(a.Mode)<<modeShift
	for g, values := range a.Groups {
		args = append(args, values...)
		aux |= uint64(len(values)) << (groupBits * g)
	}
	return b.EmitAux(op, t, aux, args...)
}
