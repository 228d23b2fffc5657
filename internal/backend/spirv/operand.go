package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// typeOf returns the type that was chosen for a scalar.
func (e *emitter) typeOf(v *ir.Value) *node {
	if inline, ok := e.integers.inlineType(v); ok {
		return e.memoryOf(inline, noLayout).typ
	}
	return e.scalar(scalarOf(v.Type, e.integers.isSigned(v)))
}

// get returns a scalar in the type that it has.
func (e *emitter) get(v *ir.Value) *node { return e.getLike(v, nil) }

// getLike is get for an operand whose sign does not matter. A constant takes the given type if that is as wide.
func (e *emitter) getLike(v *ir.Value, like *node) *node {
	if x := e.values[v.ID]; x != nil {
		return x
	}
	if like == nil || like.Op != spirv.OpTypeInt || !v.Type.IsInt() || like.Width() != v.Type.Bits() {
		like = e.typeOf(v)
	}
	// What is undefined becomes zero. Unlike OpUndef, that cannot let a driver drop the code around it.
	return e.Constant(like, v.Aux)
}

// getAs returns a scalar in exactly the given type.
func (e *emitter) getAs(v *ir.Value, typ *node) *node {
	switch {
	case e.values[v.ID] != nil || typ.IsScalar():
		return e.convert(e.getLike(v, typ), typ)
	case v.Op == ir.OpUndef || typ.Op != spirv.OpTypeVector:
		return e.Intern(spirv.OpUndef, typ) // a value of inline SPIR-V that was never set
	}
	return e.Intern(spirv.OpConstantNull, typ)
}

// convert changes a scalar's width or sign, or turns a bool into its form in memory and back.
func (e *emitter) convert(x, to *node) *node {
	from := x.Type
	switch {
	case from == to:
		return x
	case !from.IsScalar() || !to.IsScalar():
		e.unsupported("a value of a vk::SpirvType can change its type only through an inline instruction")
		return x
	case from.Op == spirv.OpTypeBool && x.IsConstant():
		return e.Constant(to, x.Bits())
	case from.Op == spirv.OpTypeBool:
		return e.emit(spirv.OpSelect, to, x, e.Constant(to, 1), e.Constant(to, 0))
	case to.Op == spirv.OpTypeBool:
		return e.emit(spirv.OpINotEqual, to, x, e.Constant(from, 0))
	case from.Width() == to.Width():
		return e.emit(spirv.OpBitcast, to, x)
	case from.Op == spirv.OpTypeFloat:
		return e.emit(spirv.OpFConvert, to, x)
	case from.IsSigned():
		return e.emit(spirv.OpSConvert, to, x)
	}
	return e.convert(e.emit(spirv.OpUConvert, e.Int(to.Width(), false), x), to)
}

// vectorAs returns values as one vector of the given component type, or as a scalar if there is only one.
func (e *emitter) vectorAs(values []*ir.Value, component *node) *node {
	var room [4]*node
	parts := room[:len(values)]
	for i, v := range values {
		parts[i] = e.getAs(v, component)
	}
	return e.construct(parts...)
}

// vector is vectorAs for an operand that may have either sign. It takes the type of the first variable.
func (e *emitter) vector(values ...*ir.Value) *node {
	component := e.typeOf(values[0])
	for _, v := range values {
		if x := e.values[v.ID]; x != nil {
			component = x.Type
			break
		}
	}
	return e.vectorAs(values, component)
}

// floats returns a group of a resource operation's arguments as 32-bit floats.
func (e *emitter) floats(v *ir.Value, group ir.Group) *node {
	return e.vectorAs(v.Group(group), e.scalar(types.Float))
}

func (e *emitter) construct(scalars ...*node) *node {
	if len(scalars) == 1 {
		return scalars[0]
	}
	return e.emit(spirv.OpCompositeConstruct, e.Vector(scalars[0].Type, len(scalars)), scalars...)
}

// composite returns the leaves of a numeric type as memory holds them.
func (e *emitter) composite(m *memory, leaves []*ir.Value) *node {
	if m.isInline {
		return e.getAs(leaves[0], m.typ)
	}
	var room [4]*node
	vectors := room[:m.vectors]
	for i := range vectors {
		vectors[i] = e.vectorAt(m, leaves, i)
	}
	if m.vectors == 1 {
		return vectors[0]
	}
	return e.emit(spirv.OpCompositeConstruct, m.typ, vectors...)
}

// vectorAt returns one of the vectors of which memory is made, or nil if one of its leaves is.
func (e *emitter) vectorAt(m *memory, leaves []*ir.Value, vector int) *node {
	var room [4]*ir.Value
	components := room[:m.width]
	for i := range components {
		components[i] = leaves[m.leaf(vector, i)]
		if components[i] == nil {
			return nil
		}
	}
	return e.vectorAs(components, e.scalar(m.scalar))
}

// unsigned applies an operation of two 32-bit integers that gives one without a sign.
func (e *emitter) unsigned(op spirv.Op, x, y *node) *node {
	return e.emit(op, e.scalar(types.Uint), x, y)
}

func allConstant(values []*ir.Value) bool {
	for _, v := range values {
		if !v.IsConst() {
			return false
		}
	}
	return true
}
