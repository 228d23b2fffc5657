package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// working is the scalar in which values of an IR type are computed. Integers keep their sign only in memory.
func working(t ir.Type) types.Scalar {
	return [...]types.Scalar{
		ir.Bool: types.Bool, ir.I16: types.Uint16, ir.I32: types.Uint, ir.I64: types.Uint64,
		ir.F16: types.Float16, ir.F32: types.Float, ir.F64: types.Double, ir.Pointer: types.Uint,
	}[t]
}

// inMemory is the scalar in which a variable holds s.
func inMemory(s types.Scalar) types.Scalar {
	switch {
	case s.Bytes() != 4:
		return s
	case s.IsFloat():
		return types.Float
	case s == types.Bool || s.IsUnsigned():
		return types.Uint
	}
	return types.Int
}

func (g *generator) typeOf(t ir.Type) id { return g.numberType(working(t), 1) }

// numberType returns the type of a scalar, or of a vector where width is above 1.
func (g *generator) numberType(s types.Scalar, width int) id {
	known := &g.numbers[s][width]
	if *known != 0 {
		return *known
	}
	bits := 8 * uint32(s.Bytes())
	switch {
	case width > 1:
		*known = g.Type(spirv.OpTypeVector, g.numberType(s, 1), uint32(width))
	case s == types.Bool:
		*known = g.Type(spirv.OpTypeBool)
	case s.IsFloat():
		*known = g.Type(spirv.OpTypeFloat, bits)
	default:
		*known = g.Type(spirv.OpTypeInt, bits, flag(!s.IsUnsigned()))
	}
	switch s {
	case types.Float16:
		g.Require(spirv.CapFloat16)
	case types.Double:
		g.Require(spirv.CapFloat64)
	case types.Int16, types.Uint16:
		g.Require(spirv.CapInt16)
	case types.Int64, types.Uint64:
		g.Require(spirv.CapInt64)
	}
	return *known
}

func flag(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// literal returns the words of a number, given its bits.
func literal(s types.Scalar, bits uint64) []uint32 {
	words := [2]uint32{uint32(bits), uint32(bits >> 32)}
	if s == types.Int16 {
		words[0] = uint32(int16(bits))
	}
	return words[:max(s.Bytes()/4, 1)]
}

func (g *generator) constant(s types.Scalar, bits uint64) id {
	switch t := g.numberType(s, 1); {
	case s != types.Bool:
		return g.Constant(spirv.OpConstant, t, literal(s, bits)...)
	case bits != 0:
		return g.Constant(spirv.OpConstantTrue, t)
	default:
		return g.Constant(spirv.OpConstantFalse, t)
	}
}

// number returns x as a constant of any scalar.
func (g *generator) number(s types.Scalar, x float64) id {
	return g.constant(s, types.FloatConstant(s, x).Bits())
}

func (g *generator) uint(n uint32) id { return g.constant(types.Uint, uint64(n)) }

// integer applies an operation of two unsigned 32-bit operands.
func (g *generator) integer(op spirv.Op, x, y id) id { return g.Emit(op, g.typeOf(ir.I32), x, y) }

// get returns the ID of a scalar value. Those that an operation can often do without, such as the
// negation in a subtraction, are emitted here and serve until the open block ends.
func (g *generator) get(v *ir.Value) id {
	if known := g.ids[v.ID]; known != 0 {
		return known
	}
	switch v.Op {
	case ir.OpConst:
		g.ids[v.ID] = g.constant(working(v.Type), v.Aux)
		return g.ids[v.ID]
	case ir.OpExtract:
		g.ids[v.ID] = g.extract(&g.tuples[g.ids[v.Args[0].ID]], int(v.Aux), working(v.Type))
	case ir.OpFNeg, ir.OpINeg:
		g.ids[v.ID] = g.arithmetic(v)
	default:
		// Zero, unlike OpUndef, cannot let a driver drop the code around it.
		return g.constant(working(v.Type), 0)
	}
	g.onDemand = append(g.onDemand, v.ID)
	return g.ids[v.ID]
}

// cast converts between any two scalars. A float becomes an integer as if that had a sign.
func (g *generator) cast(x id, from, to types.Scalar) id {
	if from == to {
		return x
	}
	t := g.numberType(to, 1)
	switch {
	case from == types.Bool:
		return g.Emit(spirv.OpSelect, t, x, g.number(to, 1), g.number(to, 0))
	case to == types.Bool && from.IsFloat():
		return g.Emit(spirv.OpFUnordNotEqual, t, x, g.number(from, 0))
	case to == types.Bool:
		return g.Emit(spirv.OpINotEqual, t, x, g.number(from, 0))
	case from.IsFloat() && to.IsFloat():
		return g.Emit(spirv.OpFConvert, t, x)
	case from.IsFloat():
		return g.Emit(spirv.OpConvertFToS, t, x)
	case to.IsFloat() && from.IsUnsigned():
		return g.Emit(spirv.OpConvertUToF, t, x)
	case to.IsFloat():
		return g.Emit(spirv.OpConvertSToF, t, x)
	case from.Bytes() == to.Bytes():
		return g.Emit(spirv.OpBitcast, t, x)
	case !from.IsUnsigned():
		return g.Emit(spirv.OpSConvert, t, x)
	}
	unsigned := working(ir.TypeOf(to))
	return g.cast(g.Emit(spirv.OpUConvert, g.numberType(unsigned, 1), x), unsigned, to)
}

// getAs returns v, which the source declares as one scalar, as another.
func (g *generator) getAs(v *ir.Value, declared, stored types.Scalar) id {
	from := working(v.Type)
	if v.Type.IsInt() && !declared.IsUnsigned() && (stored.IsFloat() || stored.Bytes() != from.Bytes()) {
		signed := [...]types.Scalar{ir.I16: types.Int16, ir.I32: types.Int, ir.I64: types.Int64}[v.Type]
		if v.IsConst() {
			return g.constant(stored, v.Constant(signed).Convert(stored).Bits())
		}
		return g.cast(g.cast(g.get(v), from, signed), signed, stored)
	}
	switch {
	case v.IsConst() && ir.TypeOf(stored) == v.Type:
		return g.constant(stored, v.Aux)
	case v.IsConst():
		return g.constant(stored, v.Constant(from).Convert(stored).Bits())
	}
	return g.cast(g.get(v), from, stored)
}

// vector returns values as one vector of the stored scalar, or as a scalar if there is only one.
func (g *generator) vector(values []*ir.Value, declared, stored types.Scalar) id {
	if len(values) == 1 {
		return g.getAs(values[0], declared, stored)
	}
	if whole := g.regroup(values, stored); whole != 0 {
		return whole
	}
	var room [4]id
	parts := room[:len(values)]
	for i, v := range values {
		parts[i] = g.getAs(v, declared, stored)
	}
	if allConstant(values) {
		return g.Constant(spirv.OpConstantComposite, g.numberType(stored, len(parts)), parts...)
	}
	return g.construct(stored, parts...)
}

// plainVector returns values as a vector of their working scalar.
func (g *generator) plainVector(values ...*ir.Value) id {
	s := working(values[0].Type)
	return g.vector(values, s, s)
}

func (g *generator) construct(s types.Scalar, parts ...id) id {
	if len(parts) == 1 {
		return parts[0]
	}
	return g.Emit(spirv.OpCompositeConstruct, g.numberType(s, len(parts)), parts...)
}

// regroup returns the vector of values without taking them apart if they all come from one, and else 0.
func (g *generator) regroup(values []*ir.Value, stored types.Scalar) id {
	first := values[0]
	if first.Op != ir.OpExtract || first.Type != ir.TypeOf(stored) {
		return 0
	}
	t := &g.tuples[g.ids[first.Args[0].ID]]
	if t.leaves != nil || t.scalar != stored || t.vectors != 1 || t.width == 1 {
		return 0
	}
	operands := append(make([]uint32, 0, 6), t.id, t.id)
	inOrder := len(values) == t.width
	for i, v := range values {
		if v.Op != ir.OpExtract || v.Args[0] != first.Args[0] || int(v.Aux) >= t.width {
			return 0
		}
		operands, inOrder = append(operands, uint32(v.Aux)), inOrder && int(v.Aux) == i
	}
	if inOrder {
		return t.id
	}
	return g.Emit(spirv.OpVectorShuffle, g.numberType(stored, len(values)), operands...)
}

func allConstant(values []*ir.Value) bool {
	for _, v := range values {
		if !v.IsConst() {
			return false
		}
	}
	return true
}

// A shape is how SPIR-V holds the leaves of a numeric type: as vectors, each of some width.
// A level of size 1 is left out, so one vector of width 1 is a scalar.
type shape struct {
	scalar         types.Scalar
	vectors, width int
	transposed     bool // successive leaves lie in successive vectors
}

func vectorShape(s types.Scalar, width int) shape { return shape{scalar: s, vectors: 1, width: width} }

func (s shape) count() int { return s.vectors * s.width }

// leaf returns which leaf a component of a vector is.
func (s shape) leaf(vector, component int) int {
	if s.transposed {
		return component*s.vectors + vector
	}
	return vector*s.width + component
}

// appendPath appends the indices that lead to a leaf.
func (s shape) appendPath(path []uint32, leaf int) []uint32 {
	vector, component := leaf/s.width, leaf%s.width
	if s.transposed {
		vector, component = leaf%s.vectors, leaf/s.vectors
	}
	if s.vectors > 1 {
		path = append(path, uint32(vector))
	}
	if s.width > 1 {
		path = append(path, uint32(component))
	}
	return path
}

// A tuple is the result of an operation with several components: one composite, or else a list of leaves.
type tuple struct {
	shape
	id     id
	leaves []id
	status id // of a sparse image operation
}

func (g *generator) emitTuple(op spirv.Op, s types.Scalar, width int, operands ...uint32) tuple {
	return tuple{shape: vectorShape(s, width), id: g.Emit(op, g.numberType(s, width), operands...)}
}

func tupleOfLeaves(s types.Scalar, leaves ...id) tuple {
	return tuple{shape: vectorShape(s, len(leaves)), leaves: leaves}
}

// extract returns a component as the given scalar. One that the tuple lacks is zero.
func (g *generator) extract(t *tuple, component int, as types.Scalar) id {
	switch {
	case component == ir.StatusComponent && t.status != 0:
		return t.status
	case component >= t.count():
		return g.constant(as, 0)
	case t.leaves != nil:
		return g.cast(t.leaves[component], t.scalar, as)
	case t.count() == 1:
		return g.cast(t.id, t.scalar, as)
	}
	operands := t.appendPath(append(make([]uint32, 0, 3), t.id), component)
	return g.cast(g.Emit(spirv.OpCompositeExtract, g.numberType(t.scalar, 1), operands...), t.scalar, as)
}

// split takes a tuple apart, so that its leaves can be changed.
func (g *generator) split(t tuple) tuple {
	leaves := make([]id, t.count())
	for i := range leaves {
		leaves[i] = g.extract(&t, i, t.scalar)
	}
	return tupleOfLeaves(t.scalar, leaves...)
}

// takes reports whether the code uses a component of a tuple.
func (g *generator) takes(v *ir.Value, component int) bool { return g.taken[v.ID]>>component&1 != 0 }
