package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// pointer returns the pointer to a place.
func (e *emitter) pointer(p place) *node {
	if len(p.indices) == 0 {
		return p.root
	}
	var room [1 + usualDepth]*node
	args := append(append(room[:0], p.root), p.indices...)
	return diverge(e.emit(spirv.OpAccessChain, e.Pointer(p.class(), p.memory.typ), args...), p.isDivergent)
}

// diverge marks what comes from a descriptor that NonUniformResourceIndex chose.
func diverge(n *node, isDivergent bool) *node {
	if isDivergent {
		n.Flags |= spirv.Divergent
	}
	return n
}

func (e *emitter) loadTuple(pointer *ir.Value) tuple {
	if v := pointer.Place.Var; v != nil && v.Storage == ir.Uniform && v.Attribute("vk::constant_id") != nil {
		return tupleOf(e.specialization(v))
	}
	p := e.resolve(pointer)
	return tuple{shape: p.memory.shape, whole: e.load(p, pointer.Place.Writable)}
}

func (e *emitter) load(p place, isWritable bool) *node {
	var room [4]*node
	args := append(room[:0], e.pointer(p))
	isVolatile := e.io != nil && slices.Contains(e.io.volatile, p.root)
	switch {
	case isVolatile && e.hasMemoryModel():
		args = append(args, e.Literal(uint32(spirv.MemoryVolatile)))
	case isWritable:
		args = e.appendMemoryOperands(args, p, spirv.MemoryMakeVisible)
	}
	n := e.emit(spirv.OpLoad, p.memory.typ, args...)
	if !isWritable && !isVolatile {
		n.Flags |= spirv.Unchanging
	}
	return n
}

func (e *emitter) store(p place, value *node) {
	var room [5]*node
	args := append(room[:0], e.pointer(p), value)
	e.emit(spirv.OpStore, nil, e.appendMemoryOperands(args, p, spirv.MemoryMakeAvailable)...)
}

// appendMemoryOperands adds the alignment of a device address, and what Vulkan's memory model needs to know.
func (e *emitter) appendMemoryOperands(args []*node, p place, publish spirv.MemoryOperands) []*node {
	var mask spirv.MemoryOperands
	if p.alignment != 0 {
		mask |= spirv.MemoryAligned
	}
	if e.hasMemoryModel() && isShared(p.class()) {
		mask |= spirv.MemoryNonPrivate
		if p.isCoherent {
			mask |= publish
		}
	}
	if mask == 0 {
		return args
	}
	args = append(args, e.Literal(uint32(mask)))
	if p.alignment != 0 {
		args = append(args, e.Literal(uint32(max(p.alignment, p.memory.scalar.Bytes()))))
	}
	if mask&publish != 0 {
		args = append(args, e.deviceScope())
	}
	return args
}

// isShared reports whether barriers order the accesses of several invocations to a class of memory.
func isShared(class spirv.Class) bool {
	switch class {
	case spirv.ClassUniform, spirv.ClassStorageBuffer, spirv.ClassPhysicalStorageBuffer, spirv.ClassWorkgroup:
		return true
	}
	return false
}

// storeLeaves writes the leaves that are not nil. Other invocations may be writing the rest.
func (e *emitter) storeLeaves(p place, leaves []*ir.Value) {
	m := p.memory
	if !slices.Contains(leaves[:m.leaves()], nil) {
		e.store(p, e.composite(m, leaves))
		return
	}
	for vector := range m.vectors {
		if whole := e.vectorAt(m, leaves, vector); whole != nil {
			e.store(e.vectorPlace(p, vector), whole)
			continue
		}
		for component := range m.width {
			leaf := m.leaf(vector, component)
			if leaves[leaf] != nil {
				e.store(e.leafPlace(p, leaf), e.getAs(leaves[leaf], e.scalar(m.scalar)))
			}
		}
	}
}

// copy moves a whole value between places without a layout.
func (e *emitter) copy(to, from place) {
	if to.memory.typ != from.memory.typ {
		e.unsupported("copy this argument from its buffer to a local variable first")
	}
	e.store(to, e.load(from, true))
}

func (e *emitter) bufferSize(v *ir.Value) *node {
	handle := v.Operand(ir.Resource)
	object, word := handle.Place.Type, e.scalar(types.Uint)
	length := func(elem types.Type) *node {
		return e.emit(spirv.OpArrayLength, word, e.pointer(e.bufferPlace(e.descriptor(handle), elem)), e.Literal(0))
	}
	switch dimension := object.Object.Dimension(); {
	case dimension == types.DimBuffer:
		e.need(spirv.CapImageQuery)
		return e.emit(spirv.OpImageQuerySize, word, e.image(e.descriptor(handle)))
	case v.Mode() == ir.Stride:
		return e.Uint(e.strideOf(object.Elem(), e.buffers.Storage))
	case dimension == types.DimStructured:
		return length(object.Elem())
	}
	return e.unsigned(spirv.OpIMul, length(types.Of(types.Uint)), e.Uint(types.Uint.Bytes()))
}

// interpolate reads an input of a pixel shader at some place in the pixel.
func (e *emitter) interpolate(v *ir.Value) tuple {
	input := v.Operand(ir.Resource)
	p := e.resolve(input)
	m := p.memory
	if m.scalar != types.Float {
		return e.loadTuple(input)
	}
	e.need(spirv.CapInterpolationFunction)
	op, args := spirv.ExtInterpolateAtCentroid, []*node{nil}
	if sample := v.Operand(ir.SampleIndex); sample != nil {
		op = spirv.ExtInterpolateAtSample
		args = append(args, e.get(sample))
	} else if len(v.Group(ir.Offset)) > 0 {
		op = spirv.ExtInterpolateAtOffset
		args = append(args, e.floats(v, ir.Offset))
	}
	var leaves []*node
	for i := range m.vectors {
		part := p
		if m.vectors > 1 {
			part = e.vectorPlace(p, i)
		}
		args[0] = e.pointer(part)
		vector := e.emitGLSL(op, part.memory.typ, args...)
		for component := range m.width {
			leaves = append(leaves, e.leaf(vector, part.memory.shape, component))
		}
	}
	return tuple{leaves: leaves}
}
