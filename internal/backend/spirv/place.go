package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A place is where a pointer of the IR leads: a variable, or other pointer, and a path into it.
type place struct {
	root    *node
	indices []*node
	memory  *memory

	alignment   int // known of a device address, in bytes; 0 elsewhere
	isDivergent bool
	isCoherent  bool
}

// usualDepth is room for the indices of nearly every place.
const usualDepth = 6

func (p place) class() spirv.Class { return p.root.Type.Class() }

// step returns the place of a part that lies at a multiple of an offset.
func (p place) step(index *node, to *memory, offset int) place {
	if p.indices == nil {
		p.indices = make([]*node, 0, usualDepth)
	}
	p.indices = append(p.indices, index)
	p.memory = to
	if p.alignment != 0 {
		bits := p.alignment | offset
		p.alignment = bits & -bits
	}
	return p
}

func (m *module) member(p place, field int) place {
	if p.memory.isInline {
		return p
	}
	part := p.memory.members[field]
	return p.step(m.Uint(part.index), part.memory, part.offset)
}

func (p place) element(index *node) place { return p.step(index, p.memory.elem, p.memory.stride) }

// leafPlace returns the place of one scalar of a numeric place.
func (e *emitter) leafPlace(p place, leaf int) place {
	m := p.memory
	vector, component := m.locate(leaf)
	if m.vectors > 1 {
		p = e.vectorPlace(p, vector)
	}
	if m.width > 1 {
		p = p.step(e.Uint(component), e.memoryOf(types.Of(m.scalar), noLayout), m.scalar.Bytes())
	}
	return p
}

func (e *emitter) vectorPlace(p place, vector int) place {
	m := p.memory
	return p.step(e.Uint(vector), e.memoryOf(types.Vector(m.scalar, m.width), noLayout), m.scalar.Bytes())
}

// resolve follows a pointer to anything but a resource.
func (e *emitter) resolve(p *ir.Value) place {
	if p.Op == ir.OpVar {
		return e.variable(p.Place.Var)
	}
	outer := p.Args[0]
	switch {
	case p.Op == ir.OpMember:
		return e.member(e.resolve(outer), int(p.Aux))
	case p.Op == ir.OpIndex && outer.Place.Type.Kind == types.ArrayKind:
		return e.resolve(outer).element(e.get(p.Args[1]))
	case outer.Place.Type.Object == types.DeviceAddress:
		return e.addressed(outer)
	case outer.Op == ir.OpVar && blockClass(&outer.Place.Var.Field) != spirv.ClassUniform:
		return e.resolve(outer) // a ConstantBuffer of push constants
	}
	buffer := e.bufferPlace(e.descriptor(outer), p.Place.Type)
	switch {
	case p.Op == ir.OpIndex:
		return e.member(buffer, 0).element(e.get(p.Args[1]))
	case p.Place.Type.Kind != types.StructKind:
		return e.member(buffer, 0)
	}
	return buffer
}

// addressed returns the place at a device address, where data lies as in a structured buffer.
func (e *emitter) addressed(handle *ir.Value) place {
	e.need(spirv.CapPhysicalStorageBufferAddresses)
	t := handle.Place.Type
	// The data is wrapped in a struct, since only a member can say how a matrix is packed.
	m, class := e.contentOf(t, t.Elem())
	op, address := spirv.OpConvertUToPtr, handle.Args[0]
	typ := e.typeOf(address)
	if address.Type != ir.I64 {
		// A vk::BufferPointer is two words, which spares it the capability of 64-bit integers.
		op, typ = spirv.OpBitcast, e.number(types.Uint, 2)
	}
	root := e.emit(op, e.Pointer(class, m.typ), e.getAs(address, typ))
	return e.member(place{root: root, memory: m, alignment: t.Len()}, 0)
}

// descriptor follows a pointer to an object.
func (e *emitter) descriptor(p *ir.Value) descriptor {
	var d descriptor
	switch p.Op {
	case ir.OpVar:
		return e.descriptorOf(p.Place.Var)
	case ir.OpMember:
		return e.descriptor(p.Args[0]).member(int(p.Aux))
	case ir.OpHeap:
		d = e.heapDescriptor(p.Place.Type)
		d.element = e.get(p.Args[0])
		d.isCoherent = p.Flags&ir.Coherent != 0
	default:
		d = e.indexDescriptor(e.descriptor(p.Args[0]), p.Args[1])
	}
	d.isDivergent = d.isDivergent || p.Flags&ir.NonUniform != 0
	return d
}

func (e *emitter) indexDescriptor(array descriptor, index *ir.Value) descriptor {
	if e.bindsEachElement(array) {
		if !index.IsConst() {
			e.unsupported("each element of '%s' has bindings of its own, so it needs a constant index", array.name)
			return array.boundElement(0)
		}
		return array.boundElement(int(index.Aux))
	}
	d := array.addDimension()
	d.element = e.get(index)
	if array.length != 0 {
		row := e.unsigned(spirv.OpIMul, array.element, e.Uint(array.object.Len()))
		d.element = e.unsigned(spirv.OpIAdd, row, d.element)
	}
	return d
}

// variable returns the place of all of v, which it declares at the first use.
func (e *emitter) variable(v *ir.Var) place {
	switch {
	case v.Storage == ir.Uniform:
		return e.uniformPlace(v)
	case e.io != nil && e.io.ports[v] != nil:
		return e.io.placeOf(e.io.ports[v])
	}
	own := &e.variables[v.ID]
	if own.root != nil && (own.owner == nil || own.owner == e.out) {
		return own.place
	}
	if builtIn := inlineBuiltIn(v); builtIn != nil {
		return e.inlineBuiltInPlace(v, builtIn)
	}
	if v.Storage == ir.Input || v.Storage == ir.Output || v.Storage == ir.MeshOutput || v.Storage == ir.ControlPoint {
		e.unsupported("'%s' has another type in Vulkan, so an inline instruction cannot refer to it", v.Name)
	}
	own.memory = e.memoryOf(v.Type, noLayout)
	switch class := e.classOf(v); {
	case class == spirv.ClassFunction:
		own.root = e.Local(e.out, own.memory.typ)
		own.owner = e.out
	case class == spirv.ClassPrivate && v.Init != nil:
		own.root = e.Variable(class, own.memory.typ, e.constantOf(v.Type, v.Init))
	default:
		own.root = e.Variable(class, own.memory.typ)
	}
	if v.Name != "" {
		e.Name(own.root, v.Name)
	}
	e.applyTo(own.root, v.Binding)
	return own.place
}

func (e *emitter) classOf(v *ir.Var) spirv.Class {
	if stated := v.Attribute("vk::ext_storage_class"); stated != nil {
		return spirv.Class(argument(stated, 0, 0))
	}
	if class, isPayload := e.payloads[v]; isPayload {
		return class
	}
	switch v.Storage {
	case ir.Table, ir.Static:
		return spirv.ClassPrivate
	case ir.GroupShared:
		return spirv.ClassWorkgroup
	case ir.HitAttributes:
		return spirv.ClassHitAttributeKHR
	case ir.MeshPayload:
		return spirv.ClassTaskPayloadWorkgroupEXT
	case ir.RayPayload:
		if e.function.Stage == target.Callable {
			return spirv.ClassIncomingCallableDataKHR
		}
		return spirv.ClassIncomingRayPayloadKHR
	}
	return spirv.ClassFunction
}

func (e *emitter) uniformPlace(v *ir.Var) place {
	own := &e.uniforms[v.ID]
	if own.block == nil {
		// This is a resource of inline SPIR-V. Specialisation constants are only ever loaded.
		return e.view(e.descriptorOf(v), spirv.ClassUniformConstant, e.memoryOf(v.Type, noLayout))
	}
	b := e.blockOf(v)
	if b.class == spirv.ClassPushConstant {
		if e.pushConstants != nil && e.pushConstants != b {
			e.unsupported("an entry point can use one block of push constants, and this uses '%s' and '%s'",
				e.pushConstants.Name, b.Name)
		}
		e.pushConstants = b
	}
	p := place{root: b.variable, memory: b.memory}
	if b.isOwnStruct() {
		return p
	}
	return e.member(p, own.member)
}

// rawPlace returns the word of a byte-address buffer that a resource operation names, after lowerRawBuffers.
func (e *emitter) rawPlace(v *ir.Value, word types.Scalar) place {
	buffer := e.bufferPlace(e.descriptor(v.Operand(ir.Resource)), types.Of(word))
	return e.member(buffer, 0).element(e.get(v.Operand(ir.Coord)))
}
