package bitcode

// The records of constantsBlock that hlslc only reads.
const (
	constantString  = 8
	constantCString = 9
	constantBinary  = 10
	constantCompare = 17
)

// A constantReader reads one block of constants. They may name those that follow them, so each is
// made when it is first needed.
type constantReader struct {
	*reader
	first   uint64 // the number of the block's first constant
	pending []pendingConstant
}

type pendingConstant struct {
	*record
	t       *Type
	isBegun bool
}

func (r *reader) readConstants(entries []record) {
	c := constantReader{reader: r, first: uint64(len(r.values))}
	t := r.I32
	for i := range entries {
		switch e := &entries[i]; {
		case e.isBlock:
		case e.code == constantSetType:
			t = r.typeAt(e.at(0))
		default:
			c.pending = append(c.pending, pendingConstant{record: e, t: t})
			r.values = append(r.values, nil)
		}
	}
	for i := range c.pending {
		c.constant(c.first + uint64(i))
	}
}

func (c *constantReader) constant(number uint64) *Value {
	if v := c.valueAt(number); v != nil {
		return v
	}
	p := &c.pending[number-c.first]
	if p.isBegun {
		fail("constant %d is part of itself", number)
	}
	p.isBegun = true
	c.values[number] = c.read(p.record, p.t)
	return c.values[number]
}

func (c *constantReader) read(e *record, t *Type) *Value {
	switch e.code {
	case constantNull:
		return c.Zero(t)
	case constantUndef:
		return c.Undef(t)
	case constantInteger:
		return c.number(t, unsigned(e.at(0)))
	case constantFloat:
		return c.number(t, e.at(0))
	case constantAggregate:
		return c.aggregate(t, e.operands, func(_ *Type, n uint64) *Value { return c.constant(n) })
	case constantData, constantString:
		return c.aggregate(t, e.operands, c.number)
	case constantCString:
		return c.aggregate(t, append(e.operands, 0), c.number)
	case constantCast:
		return c.Expression(castOp(e.at(0)), 0, t, c.constant(e.at(2)))
	case constantBinary:
		return c.Expression(binaryOp(e.at(0), t), 0, t, c.constant(e.at(1)), c.constant(e.at(2)))
	case constantCompare:
		v := c.NewValue(Compare, t, c.constant(e.at(1)), c.constant(e.at(2)))
		v.Flags, v.Bits = Constant, e.at(3)
		return v
	case constantGEP:
		return c.address(e, t, 0)
	case constantInBoundsGEP:
		return c.address(e, t, InBounds)
	}
	fail("DXIL has no constant with the code %d", e.code)
	return nil
}

func (c *constantReader) number(t *Type, bits uint64) *Value {
	if t.Kind != IntegerType && t.Kind != FloatType {
		fail("a number has another kind of type")
	}
	return c.Const(t, bits)
}

func (c *constantReader) aggregate(t *Type, operands []uint64, element func(*Type, uint64) *Value) *Value {
	if len(operands) != partCount(t) {
		fail("a constant has %d elements, and its type %d", len(operands), partCount(t))
	}
	elements := make([]*Value, len(operands))
	for i, n := range operands {
		elements[i] = element(t.At(i), n)
	}
	return c.Aggregate(t, elements...)
}

// partCount returns the number of fields or elements in a type.
func partCount(t *Type) int {
	if t.Kind == StructType {
		return len(t.Fields)
	}
	return t.Len
}

// address reads pairs of a type and a value, before which the type of the pointee may stand.
func (c *constantReader) address(e *record, t *Type, flags Flags) *Value {
	var args []*Value
	for i := len(e.operands)%2 + 1; i < len(e.operands); i += 2 {
		args = append(args, c.constant(e.operands[i]))
	}
	if len(args) == 0 {
		fail("an address has no base")
	}
	pointee(args[0].Type)
	return c.Expression(GetElementPtr, flags, t, args...)
}

func castOp(code uint64) Op {
	if code > uint64(AddrSpaceCast-Trunc) {
		fail("there is no cast %d", code)
	}
	return Trunc + Op(code)
}

func binaryOp(code uint64, t *Type) Op {
	if code > uint64(Xor-Add) {
		fail("there is no binary operation %d", code)
	}
	op := Add + Op(code)
	if scalarOf(t).Kind != FloatType {
		return op
	}
	for i, shared := range floatOpcodes {
		if shared == op {
			return FAdd + Op(i)
		}
	}
	fail("floats have no binary operation %d", code)
	return 0
}

// scalarOf returns the type of a vector's components, and any other type as it is.
func scalarOf(t *Type) *Type {
	if t.Kind == VectorType {
		return t.Elem
	}
	return t
}
