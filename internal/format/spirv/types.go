package spirv

// Type returns the type that op declares with the operands.
func (b *Builder) Type(op Op, args ...*Node) *Node { return b.intern(op, nil, 0, args) }

// Int returns an integer type.
func (b *Builder) Int(bits int, signed bool) *Node {
	signedness := b.Literal(0)
	if signed {
		signedness = b.Literal(1)
	}
	return b.Type(OpTypeInt, b.Literal(uint32(bits)), signedness)
}

// Float returns a floating-point type.
func (b *Builder) Float(bits int) *Node { return b.Type(OpTypeFloat, b.Literal(uint32(bits))) }

// Vector returns a vector type, or the scalar itself where there is one component.
func (b *Builder) Vector(scalar *Node, components int) *Node {
	if components == 1 {
		return scalar
	}
	return b.Type(OpTypeVector, scalar, b.Literal(uint32(components)))
}

// Matrix returns a matrix type.
func (b *Builder) Matrix(column *Node, columns int) *Node {
	return b.Type(OpTypeMatrix, column, b.Literal(uint32(columns)))
}

// Array returns the array type whose length is a constant, or is open where that is nil.
// A stride of 0 leaves the layout to the driver.
func (b *Builder) Array(elem, length *Node, stride int) *Node {
	op, args := OpTypeArray, []*Node{elem, length}
	if length == nil {
		op, args = OpTypeRuntimeArray, args[:1]
	}
	before := b.count
	array := b.intern(op, nil, uint32(stride), args)
	if isNew := array.Index >= before; isNew && stride != 0 {
		b.Decorate(array, ArrayStride, uint32(stride))
	}
	return array
}

// Struct returns a new struct type: those with equal members differ in names and decorations.
func (b *Builder) Struct(members ...*Node) *Node { return b.Declare(OpTypeStruct, nil, members...) }

// MakeBlock decorates a struct as the content of a buffer, with IsBlock or IsBufferBlock.
func (b *Builder) MakeBlock(t *Node, d Decoration) {
	t.Word = uint32(d)
	b.Decorate(t, d)
}

// Pointer returns a pointer type.
func (b *Builder) Pointer(class Class, to *Node) *Node {
	return b.Type(OpTypePointer, b.Literal(uint32(class)), to)
}

// Constant returns the scalar of a type that has the given bits.
func (b *Builder) Constant(typ *Node, bits uint64) *Node {
	switch {
	case typ.Op != OpTypeBool:
		var room [2]*Node
		return b.Intern(OpConstant, typ, b.AppendNumber(room[:0], typ, bits)...)
	case bits != 0:
		return b.Intern(OpConstantTrue, typ)
	}
	return b.Intern(OpConstantFalse, typ)
}

// Uint returns a constant of 32 bits without a sign.
func (b *Builder) Uint(n int) *Node { return b.Constant(b.Int(32, false), uint64(n)) }

// AppendNumber appends the literals that spell a number of a type.
func (b *Builder) AppendNumber(args []*Node, typ *Node, bits uint64) []*Node {
	spare := 64 - typ.Width()
	if typ.IsSigned() {
		bits = uint64(int64(bits) << spare >> spare)
	} else {
		bits = bits << spare >> spare
	}
	args = append(args, b.Literal(uint32(bits)))
	if spare == 0 {
		args = append(args, b.Literal(uint32(bits>>32)))
	}
	return args
}

// The methods below are for nodes that are types.

// IsScalar reports whether t is a Boolean, integer or floating-point type.
func (t *Node) IsScalar() bool { return OpTypeBool <= t.Op && t.Op <= OpTypeFloat }

// IsBlock reports whether t is the struct of a buffer.
func (t *Node) IsBlock() bool { return t.Op == OpTypeStruct && t.Word != 0 }

// IsSigned reports whether t is an integer type with a sign.
func (t *Node) IsSigned() bool { return t.Op == OpTypeInt && t.Args[1].Word != 0 }

// Width returns the bits of an integer or floating-point type.
func (t *Node) Width() int { return int(t.Args[0].Word) }

// Components counts those of a vector type. Any other type has one.
func (t *Node) Components() int {
	if t.Op == OpTypeVector {
		return int(t.Args[1].Word)
	}
	return 1
}

// Scalar returns the component type of a vector or matrix type, and else t.
func (t *Node) Scalar() *Node {
	for t.Op == OpTypeVector || t.Op == OpTypeMatrix {
		t = t.Args[0]
	}
	return t
}

// Parts counts the components, columns, elements or members of a type. It is 0 where their number is not fixed.
func (t *Node) Parts() int {
	switch t.Op {
	case OpTypeVector, OpTypeMatrix:
		return int(t.Args[1].Word)
	case OpTypeStruct:
		return len(t.Args)
	case OpTypeArray:
		if length := t.Args[1]; length.IsConstant() {
			return int(length.Bits())
		}
	}
	return 0
}

// Part returns the type of a component, column, element or member.
func (t *Node) Part(index int) *Node {
	if t.Op == OpTypeStruct {
		return t.Args[index]
	}
	return t.Args[0]
}

// Class returns the storage class of a pointer type.
func (t *Node) Class() Class { return Class(t.Args[0].Word) }

// Pointee returns what a pointer type points to.
func (t *Node) Pointee() *Node { return t.Args[1] }
