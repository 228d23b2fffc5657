package spirv

import (
	"cmp"
	"strconv"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A descriptor is what a handle leads to: one binding of a resource, and any element of the array there.
type descriptor struct {
	resource   *resource
	field      *types.Field // the innermost declaration
	name       string
	object     types.Type
	slot       int
	length     int // of the array, with all its dimensions made one; 0 where there is none
	element    id
	nonUniform bool
}

// descriptorOf follows a pointer to an object.
func (g *generator) descriptorOf(p *ir.Value) descriptor {
	var d descriptor
	switch p.Op {
	case ir.OpVar:
		v := p.Place.Var
		d.resource = g.homes[v.ID].resource
		d.field = &v.Field
		d.name = v.Name
		if d.resource == nil {
			g.unsupported("'%s' does not lead to one resource that the application binds", v.Name)
			d.resource = &resource{Field: d.field}
		}
	case ir.OpHeap:
		d = descriptor{resource: &g.heaps[resourceHeap], field: &types.Field{}, name: types.HeapResource.String(), length: types.Unbounded}
		if p.Place.Type.Object.IsSampler() {
			d.resource, d.name = &g.heaps[samplerHeap], types.HeapSampler.String()
		}
		d.element = g.get(p.Args[0])
	case ir.OpMember:
		d = g.descriptorOf(p.Args[0])
		fields := p.Args[0].Place.Type.Fields()
		for i := range p.Aux {
			d.slot += resourcesIn(fields[i].Type)
		}
		d.field = &fields[p.Aux]
		d.name += "." + d.field.Name
	case ir.OpIndex:
		d = g.descriptorOf(p.Args[0])
		g.indexDescriptor(&d, p.Args[0].Place.Type, p.Args[1])
	}
	d.object = p.Place.Type
	d.nonUniform = d.nonUniform || p.Flags&ir.NonUniform != 0
	return d
}

// bindsEachElement reports whether the elements of an array have bindings of their own.
func (g *generator) bindsEachElement(d *descriptor, array types.Type) bool {
	return array.Innermost().Kind == types.StructKind || g.vulkan.FlattenArrays && d.length == 0 && array.Len() != types.Unbounded
}

// addDimension multiplies the length, since Vulkan has no arrays of arrays of descriptors.
func (d *descriptor) addDimension(length int) {
	d.length = max(cmp.Or(d.length, 1)*length, types.Unbounded)
}

func (g *generator) indexDescriptor(d *descriptor, array types.Type, index *ir.Value) {
	switch {
	case g.bindsEachElement(d, array):
		if !index.IsConst() {
			g.unsupported("each element of '%s' has bindings of its own, so it needs a constant index", d.name)
		}
		d.slot += int(index.Aux) * resourcesIn(array.Elem())
		d.name += "[" + strconv.Itoa(int(index.Aux)) + "]"
	case d.length == 0:
		d.length, d.element = array.Len(), g.get(index)
	default:
		d.addDimension(array.Len())
		d.element = g.integer(spirv.OpIAdd, g.integer(spirv.OpIMul, d.element, g.uint(uint32(array.Len()))), g.get(index))
	}
}

// view returns the place of a descriptor, seen as memory of some type.
func (g *generator) view(d *descriptor, class spirv.Class, m *memory) place {
	t := m.id
	if d.length != 0 {
		t = g.arrayType(t, d.length, 0)
	}
	p := place{variable: g.viewVariable(d, class, t), class: class, memory: m, nonUniform: d.nonUniform}
	g.use(p.variable, class)
	if d.length != 0 {
		p.indices = append(make([]id, 0, 6), d.element)
	}
	if d.length == types.Unbounded {
		g.Require(spirv.CapRuntimeDescriptorArray)
	}
	if d.nonUniform {
		g.Require(spirv.CapShaderNonUniform)
		g.Require(nonUniformCapability(d.object.Object))
	}
	return p
}

func (g *generator) viewVariable(d *descriptor, class spirv.Class, t id) id {
	r := d.resource
	for _, v := range r.views {
		if v.slot == d.slot && v.typ == t {
			return v.variable
		}
	}
	variable := g.Variable(class, t)
	g.Name(variable, d.name)
	if d.field.Modifiers.Has(types.GloballyCoherent) || d.object.Object.IsOrdered() {
		g.Decorate(variable, spirv.Coherent)
	}
	if o := d.object.Object; o == types.SubpassInput || o == types.SubpassInputMS {
		if index := d.field.Attribute("vk::input_attachment_index"); index != nil {
			g.Decorate(variable, spirv.InputAttachmentIndex, uint32(argument(index, 0, 0)))
		}
	}
	r.views = append(r.views, view{slot: d.slot, typ: t, variable: variable})
	if d.object.Object.IsWritable() {
		g.markAliases(r, d.slot)
	}
	return variable
}

// markAliases tells the driver to keep the order of accesses through several views of one binding.
func (g *generator) markAliases(r *resource, slot int) {
	newest := &r.views[len(r.views)-1]
	for i := range r.views {
		if other := &r.views[i]; other != newest && other.slot == slot {
			for _, v := range [...]*view{other, newest} {
				if !v.aliased {
					v.aliased = true
					g.Decorate(v.variable, spirv.Aliased)
				}
			}
		}
	}
}

func nonUniformCapability(o types.Object) spirv.Capability {
	switch dimension := o.Dimension(); {
	case o == types.ConstantBuffer:
		return spirv.CapUniformBufferArrayNonUniformIndexing
	case o == types.TextureBuffer, dimension == types.DimStructured, dimension == types.DimRaw:
		return spirv.CapStorageBufferArrayNonUniformIndexing
	case o == types.SubpassInput, o == types.SubpassInputMS:
		return spirv.CapInputAttachmentArrayNonUniformIndexing
	case o == types.Buffer:
		return spirv.CapUniformTexelBufferArrayNonUniformIndexing
	case dimension == types.DimBuffer:
		return spirv.CapStorageTexelBufferArrayNonUniformIndexing
	case o.IsWritable():
		return spirv.CapStorageImageArrayNonUniformIndexing
	}
	return spirv.CapSampledImageArrayNonUniformIndexing
}

// loadHandle returns the image, sampler or acceleration structure that a descriptor holds.
func (g *generator) loadHandle(d *descriptor, t id) id {
	handle := g.Emit(spirv.OpLoad, t, g.pointer(g.view(d, spirv.ClassUniformConstant, &memory{id: t})))
	return g.markNonUniform(handle, d.nonUniform)
}

func (g *generator) markNonUniform(x id, nonUniform bool) id {
	if nonUniform {
		g.Decorate(x, spirv.NonUniform)
	}
	return x
}

// bufferPlace returns the place of the struct that a buffer holds. That of a structured
// or raw buffer has one member, an array of elem.
func (g *generator) bufferPlace(d *descriptor, elem types.Type) place {
	o, rules := d.object.Object, layouts[g.vulkan.Layout]
	key := memoryKey{Type: elem, buffer: types.StructuredBuffer}
	if elem.Kind == types.StructKind {
		key.Type, key.record = types.Type{}, elem.Record()
	}
	switch {
	case o == types.ConstantBuffer:
		key.buffer, key.layout = o, rules.uniform
	case o == types.TextureBuffer:
		key.buffer, key.layout = o, rules.texture
	case o.IsWritable():
		key.buffer, key.layout = types.RWStructuredBuffer, rules.storage
	default:
		key.layout = rules.storage
	}
	class := g.storageBufferClass()
	if o == types.ConstantBuffer {
		class = spirv.ClassUniform
	}
	m := g.memories[key]
	if m == nil {
		m = g.bufferMemory(key.buffer, elem, key.layout)
		g.memories[key] = m
		g.Name(m.id, "type."+d.object.String())
		g.need16BitAccess(m, class, o != types.ConstantBuffer)
	}
	return g.view(d, class, m)
}

func (g *generator) bufferMemory(o types.Object, elem types.Type, l layout) *memory {
	if o.Dimension() == types.DimStructured {
		elem = types.Array(elem, types.Unbounded)
	}
	record := &types.Record{Fields: []types.Field{{Type: elem, Pos: g.pos}}}
	if elem.Kind == types.StructKind {
		record = elem.Record()
	}
	m := g.structMemory(record, l, nil)
	if o == types.ConstantBuffer {
		g.Decorate(m.id, spirv.Block)
	} else {
		g.markStorageBuffer(m, !o.IsWritable())
	}
	return m
}

// count moves the counter of a structured buffer, which Vulkan keeps in a buffer of its own.
func (g *generator) count(v *ir.Value) id {
	d := g.descriptorOf(v.Operand(ir.Resource))
	d.resource, d.name = g.counterOf(d.resource), "counter.var."+d.name
	key := memoryKey{buffer: types.AppendStructuredBuffer}
	if g.memories[key] == nil {
		m := g.structMemory(&types.Record{Fields: []types.Field{{Name: "counter", Type: types.Of(types.Uint)}}}, std430, nil)
		g.markStorageBuffer(m, false)
		g.Name(m.id, "type.ACSBuffer.counter")
		g.memories[key] = m
	}
	counter := g.pointer(g.member(g.view(&d, g.storageBufferClass(), g.memories[key]), 0))
	if v.Mode() == ir.Increment {
		return g.emitAtomic(spirv.OpAtomicIAdd, types.Uint, counter, scopeDevice, g.uint(1))
	}
	return g.integer(spirv.OpISub, g.emitAtomic(spirv.OpAtomicISub, types.Uint, counter, scopeDevice, g.uint(1)), g.uint(1))
}

func (g *generator) bufferSize(v *ir.Value) id {
	handle := v.Operand(ir.Resource)
	dimension := handle.Place.Type.Object.Dimension()
	if dimension == types.DimBuffer {
		g.Require(spirv.CapImageQuery)
		return g.Emit(spirv.OpImageQuerySize, g.typeOf(ir.I32), g.image(handle).id)
	}
	if v.Mode() == ir.Stride {
		return g.uint(uint32(g.memoryOf(types.Array(handle.Place.Type.Elem(), types.Unbounded), layouts[g.vulkan.Layout].storage).stride))
	}
	d := g.descriptorOf(handle)
	if dimension == types.DimStructured {
		return g.Emit(spirv.OpArrayLength, g.typeOf(ir.I32), g.pointer(g.bufferPlace(&d, d.object.Elem())), 0)
	}
	words := g.Emit(spirv.OpArrayLength, g.typeOf(ir.I32), g.pointer(g.bufferPlace(&d, types.Of(types.Uint))), 0)
	return g.integer(spirv.OpIMul, words, g.uint(4))
}
