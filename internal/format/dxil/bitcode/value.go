package bitcode

import "encoding/binary"

// Op says what a value is.
type Op uint8

// The operations. Each comment gives the Args, and any meaning of Bits.
const (
	Undef     Op = iota
	Scalar       // an integer or a float; Bits: its bits, zero-extended
	Zero         // the zero of a pointer or an aggregate
	Aggregate    // (elements...): a constant struct, array or vector
	GlobalAddress
	FunctionAddress
	Parameter // Bits: its index

	Add // Add to Xor: (x, y)
	Sub
	Mul
	UDiv
	SDiv
	URem
	SRem
	Shl
	LShr
	AShr
	And
	Or
	Xor
	FAdd // FAdd to FRem: (x, y)
	FSub
	FMul
	FDiv
	FRem

	Trunc // Trunc to AddrSpaceCast: (x)
	ZExt
	SExt
	FPToUI
	FPToSI
	UIToFP
	SIToFP
	FPTrunc
	FPExt
	PtrToInt
	IntToPtr
	Bitcast
	AddrSpaceCast

	Compare        // (x, y); Bits: a Predicate
	Select         // (condition, then, else)
	ExtractElement // (vector, index)
	InsertElement  // (vector, element, index)
	ShuffleVector  // (first, second, mask)
	ExtractValue   // (aggregate); Bits: the index
	InsertValue    // (aggregate, element); Bits: the index
	Phi            // (a value for each of Targets)
	Call           // (callee, arguments...)

	Alloca          // (count); Bits: the alignment in bytes
	GetElementPtr   // (pointer, indices...)
	Load            // (pointer); Bits: the alignment in bytes
	Store           // (pointer, value); Bits: the alignment in bytes
	AtomicRMW       // (pointer, value); Bits: an Atomic
	CompareExchange // (pointer, expected, new): the old value and whether it matched

	Return      // (value) or ()
	Branch      // () with one target, or (condition) with two
	Switch      // (selector, labels...); the first target is the default
	Unreachable // ()
)

// Flags qualifies a value.
type Flags uint8

// The flags.
const (
	Constant Flags = 1 << iota // it stands in no block: a constant, a constant expression or an address
	Fast                       // float arithmetic that may be rearranged
	InBounds                   // of a GetElementPtr
	NoUnsignedWrap
	NoSignedWrap
	Exact
	Volatile
)

// Predicate is the relation that a Compare tests. The values are those of the encoding.
type Predicate uint8

// The predicates of floats. An ordered one fails for NaN, and an unordered one holds.
const (
	FloatFalse Predicate = iota
	OrderedEQ
	OrderedGT
	OrderedGE
	OrderedLT
	OrderedLE
	OrderedNE
	Ordered
	Unordered
	UnorderedEQ
	UnorderedGT
	UnorderedGE
	UnorderedLT
	UnorderedLE
	UnorderedNE
	FloatTrue
)

// The predicates of integers.
const (
	EQ Predicate = iota + 32
	NE
	UnsignedGT
	UnsignedGE
	UnsignedLT
	UnsignedLE
	SignedGT
	SignedGE
	SignedLT
	SignedLE
)

// Atomic is the operation of an AtomicRMW. The values are those of the encoding.
type Atomic uint8

// The atomics.
const (
	AtomicExchange Atomic = iota
	AtomicAdd
	AtomicSub
	AtomicAnd
	AtomicNand
	AtomicOr
	AtomicXor
	AtomicMax
	AtomicMin
	AtomicUMax
	AtomicUMin
)

// A Value is a constant, an address, a parameter or an instruction.
type Value struct {
	Op    Op
	Flags Flags
	ID    int32 // unique in the pool, and below Pool.ValueCount
	// Origin belongs to whoever builds the module, to find the source of an instruction. It is not encoded.
	Origin uint32
	Type   *Type
	Bits   uint64
	Args   []*Value

	Targets     []*Block // of a Branch or Switch, or the blocks from which a Phi receives
	Attachments []Attachment
	Debug       *Debug
	Global      *Global   // of a GlobalAddress
	Function    *Function // of a FunctionAddress
}

// IsConstant reports whether v is known before the code runs.
func (v *Value) IsConstant() bool { return v.Flags&Constant != 0 }

// Int returns an integer constant, read as signed. Bits is the unsigned reading.
func (v *Value) Int() int64 {
	spare := 64 - v.Type.Bits
	return int64(v.Bits) << spare >> spare
}

// Element returns a field or an element of a constant aggregate.
func (p *Pool) Element(aggregate *Value, index int) *Value {
	switch aggregate.Op {
	case Zero:
		return p.Zero(aggregate.Type.At(index))
	case Undef:
		return p.Undef(aggregate.Type.At(index))
	}
	return aggregate.Args[index]
}

// ValueCount is one more than the highest ID, and so the length of a table about values.
func (p *Pool) ValueCount() int { return int(p.valueCount) }

// chunkSize grows with the module, so that a small shader touches few pages.
func chunkSize(used int32) int { return min(max(int(used)/2, 32), 1024) }

// NewValue returns a value that is in no block and in no table. It copies args.
func (p *Pool) NewValue(op Op, t *Type, args ...*Value) *Value {
	if len(p.spareValues) == 0 {
		p.spareValues = make([]Value, chunkSize(p.valueCount))
	}
	v := &p.spareValues[0]
	p.spareValues = p.spareValues[1:]
	v.Op, v.Type = op, t
	v.ID = p.valueCount
	p.valueCount++
	if op <= FunctionAddress {
		v.Flags = Constant
	}
	if len(args) > len(p.spareOperands) {
		p.spareOperands = make([]*Value, max(len(args), 4*chunkSize(p.valueCount)))
	}
	v.Args = p.spareOperands[:len(args):len(args)]
	p.spareOperands = p.spareOperands[len(args):]
	copy(v.Args, args)
	return v
}

type scalarKey struct {
	op     Op
	typeID int32
	bits   uint64
}

func (p *Pool) scalar(op Op, t *Type, bits uint64) *Value {
	key := scalarKey{op, t.id, bits}
	v := p.scalars[key]
	if v == nil {
		v = p.NewValue(op, t)
		v.Bits = bits
		p.scalars[key] = v
	}
	return v
}

// Const returns the integer or float with the given bits. Equal constants are one value.
func (p *Pool) Const(t *Type, bits uint64) *Value {
	spare := 64 - t.Bits
	return p.scalar(Scalar, t, bits<<spare>>spare)
}

// Int32 returns an i32 constant.
func (p *Pool) Int32(n int) *Value { return p.Const(p.I32, uint64(n)) }

// Int8 returns an i8 constant.
func (p *Pool) Int8(n int) *Value { return p.Const(p.I8, uint64(n)) }

// Bool returns an i1 constant.
func (p *Pool) Bool(b bool) *Value {
	if b {
		return p.Const(p.I1, 1)
	}
	return p.Const(p.I1, 0)
}

// Undef returns the undefined value of a type.
func (p *Pool) Undef(t *Type) *Value { return p.scalar(Undef, t, 0) }

// Zero returns the value of any type whose bits are all zero.
func (p *Pool) Zero(t *Type) *Value {
	if t.Kind == IntegerType || t.Kind == FloatType {
		return p.scalar(Scalar, t, 0)
	}
	return p.scalar(Zero, t, 0)
}

type derivedKey struct {
	op     Op
	flags  Flags
	typeID int32
	args   string
}

// Expression returns a constant made of constants: an Aggregate, a cast or a GetElementPtr.
func (p *Pool) Expression(op Op, flags Flags, t *Type, args ...*Value) *Value {
	var room [32]byte
	ids := room[:0]
	for _, arg := range args {
		ids = binary.AppendUvarint(ids, uint64(arg.ID))
	}
	key := derivedKey{op, flags, t.id, string(ids)}
	v := p.derived[key]
	if v == nil {
		v = p.NewValue(op, t, args...)
		v.Flags = flags | Constant
		p.derived[key] = v
	}
	return v
}

// Aggregate returns a constant struct, array or vector.
func (p *Pool) Aggregate(t *Type, elements ...*Value) *Value {
	return p.Expression(Aggregate, 0, t, elements...)
}
