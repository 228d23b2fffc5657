package spirv

import (
	"cmp"
	"strconv"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A descriptor is what a handle leads to: one binding of a resource, and any element of the array there.
type descriptor struct {
	resource *resource
	field    *types.Field // the innermost declaration
	name     string
	object   types.Type
	binding  int // counted from the resource's first

	// Vulkan has no arrays of arrays of descriptors, so all the dimensions are made one.
	length      int // 0 where there is no array
	element     *node
	isDivergent bool // by NonUniformResourceIndex
	isCoherent  bool
}

// descriptorOf returns the descriptor of all of a uniform, which member and addDimension narrow down.
func (u *uniformTable) descriptorOf(v *ir.Var) descriptor {
	d := descriptor{field: &v.Field, name: v.Name, object: v.Type, isCoherent: v.Modifiers.Has(types.GloballyCoherent)}
	if int(v.ID) < len(u.uniforms) {
		d.resource = u.uniforms[v.ID].resource
	}
	if d.resource == nil {
		u.unsupported("'%s' does not lead to one resource that the application binds", v.Name)
		d.resource = &resource{Field: d.field}
	}
	return d
}

func (u *uniformTable) heapDescriptor(object types.Type) descriptor {
	heap, name := &u.heaps[resourceHeap], types.HeapResource
	if object.Object.IsSampler() {
		heap, name = &u.heaps[samplerHeap], types.HeapSampler
	}
	return descriptor{resource: heap, field: heap.Field, name: name.String(), object: object, length: types.Unbounded}
}

// member narrows the descriptor of a struct to one field.
func (d descriptor) member(field int) descriptor {
	fields := d.object.Fields()
	for i := range field {
		d.binding += resourcesIn(fields[i].Type)
	}
	d.field = &fields[field]
	d.name += "." + d.field.Name
	d.object = d.field.Type
	d.isCoherent = d.isCoherent || d.field.Modifiers.Has(types.GloballyCoherent)
	return d
}

// bindsEachElement reports whether the elements of the array that d describes have bindings of their own.
func (u *uniformTable) bindsEachElement(d descriptor) bool {
	isFlattened := u.vulkan.FlattenArrays && d.length == 0 && d.object.Len() != types.Unbounded
	return isFlattened || d.object.Innermost().Kind == types.StructKind
}

// boundElement narrows the descriptor of an array to an element that has bindings of its own.
func (d descriptor) boundElement(index int) descriptor {
	d.object = d.object.Elem()
	d.binding += index * resourcesIn(d.object)
	d.name += "[" + strconv.Itoa(index) + "]"
	return d
}

// addDimension narrows the descriptor of an array to the elements that share its binding.
func (d descriptor) addDimension() descriptor {
	d.length = max(cmp.Or(d.length, 1)*d.object.Len(), types.Unbounded)
	d.object = d.object.Elem()
	return d
}

// view returns the place of a descriptor, seen as memory of some type.
func (u *uniformTable) view(d descriptor, class spirv.Class, m *memory) place {
	d.isCoherent = d.isCoherent || d.object.Object.IsOrdered()
	p := place{memory: m, isDivergent: d.isDivergent, isCoherent: d.isCoherent}
	t := m.typ
	if d.length != 0 {
		t = u.arrayType(t, d.length, 0)
		p.indices = append(make([]*node, 0, usualDepth), d.element)
	}
	p.root = u.viewVariable(d, u.Pointer(class, t))
	if d.length == types.Unbounded {
		u.need(spirv.CapRuntimeDescriptorArray)
	}
	if d.isDivergent {
		u.need(spirv.CapShaderNonUniform)
		u.need(divergentCapability(d.object.Object))
	}
	return p
}

func (u *uniformTable) viewVariable(d descriptor, pointer *node) *node {
	r := d.resource
	for _, v := range r.views {
		if v.binding == d.binding && v.variable.Type == pointer && v.isCoherent == d.isCoherent {
			return v.variable
		}
	}
	variable := u.Variable(pointer.Class(), pointer.Pointee())
	u.Name(variable, d.name)
	// Vulkan's own memory model says so at each access.
	if d.isCoherent && !u.hasMemoryModel() {
		u.Decorate(variable, spirv.Coherent)
	}
	if index := d.field.Attribute("vk::input_attachment_index"); index != nil && isSubpassInput(d.object.Object) {
		u.Decorate(variable, spirv.InputAttachmentIndex, uint32(argument(index, 0, 0)))
	}
	if r.owner == nil {
		u.applyTo(variable, d.field.Binding)
		u.describeObject(variable, d)
	}
	r.views = append(r.views, view{binding: d.binding, variable: variable, isCoherent: d.isCoherent})
	if d.object.Object.IsWritable() {
		u.markAliases(r)
	}
	return variable
}

// markAliases tells the driver to keep the order of accesses through the newest view and others of its binding.
func (u *uniformTable) markAliases(r *resource) {
	newest := &r.views[len(r.views)-1]
	for i := range r.views {
		other := &r.views[i]
		if other == newest || other.binding != newest.binding {
			continue
		}
		for _, v := range [...]*view{other, newest} {
			if !v.isAliased {
				v.isAliased = true
				u.Decorate(v.variable, spirv.Aliased)
			}
		}
	}
}

func isSubpassInput(o types.Object) bool { return o == types.SubpassInput || o == types.SubpassInputMS }

func divergentCapability(o types.Object) spirv.Capability {
	switch dimension := o.Dimension(); {
	case o == types.ConstantBuffer:
		return spirv.CapUniformBufferArrayNonUniformIndexing
	case o == types.TextureBuffer, dimension == types.DimStructured, dimension == types.DimRaw:
		return spirv.CapStorageBufferArrayNonUniformIndexing
	case isSubpassInput(o):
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

// handlePlace returns the place of an image, sampler or acceleration structure.
func (u *uniformTable) handlePlace(d descriptor, t *node) place {
	return u.view(d, spirv.ClassUniformConstant, &memory{typ: t})
}

// bufferPlace returns the place of the struct that a buffer holds, as contentOf makes it.
func (u *uniformTable) bufferPlace(d descriptor, elem types.Type) place {
	m, class := u.contentOf(d.object, elem)
	return u.view(d, class, m)
}

func (u *uniformTable) counterPlace(d descriptor) place {
	d.resource = u.counterOf(d.resource)
	d.name = "counter.var." + d.name
	return u.view(d, u.storageBufferClass(), u.counterContent())
}

// declareUnused declares the buffers and resources that no code has asked for, and returns all their variables.
func (u *uniformTable) declareUnused(stage target.Stage) (variables []*node) {
	for _, v := range u.vars {
		own := &u.uniforms[v.ID]
		u.pos = v.Pos
		if own.block != nil && own.block.class == spirv.ClassUniform {
			u.blockOf(v)
		}
		if own.resource != nil {
			u.declareAll(u.descriptorOf(v), stage)
		}
	}
	for _, r := range u.resources {
		for _, v := range r.views {
			variables = append(variables, v.variable)
		}
	}
	return variables
}

func (u *uniformTable) declareAll(d descriptor, stage target.Stage) {
	switch t := d.object; {
	case resourcesIn(t) == 0:
	case t.Kind == types.StructKind:
		for i := range t.Fields() {
			u.declareAll(d.member(i), stage)
		}
	case t.Kind != types.ArrayKind:
		u.declareOne(d, stage)
	case u.bindsEachElement(d):
		for i := range t.Len() {
			u.declareAll(d.boundElement(i), stage)
		}
	default:
		u.declareAll(d.addDimension(), stage)
	}
}

func (u *uniformTable) declareOne(d descriptor, stage target.Stage) {
	for _, v := range d.resource.views {
		if v.binding == d.binding {
			return
		}
	}
	switch o := d.object.Object; {
	case o == types.ConstantBuffer, o == types.TextureBuffer, o.Dimension() == types.DimStructured:
		u.bufferPlace(d, d.object.Elem())
	case o.Dimension() == types.DimRaw:
		u.bufferPlace(d, types.Of(types.Uint))
	case o == types.AccelerationStructure:
		if !u.Has(spirv.CapRayTracingKHR) && !u.Has(spirv.CapRayTracingNV) {
			u.needVersion(spirv.Version14, "an acceleration structure")
			u.need(spirv.CapRayQueryKHR)
		}
		u.handlePlace(d, u.Type(spirv.OpTypeAccelerationStructureKHR))
	case isSubpassInput(o) && stage != target.Pixel:
	case !o.IsSampler():
		t := u.imageType(d, false)
		if d.isCombined() {
			t = u.Type(spirv.OpTypeSampledImage, t)
		}
		u.handlePlace(d, t)
	case u.options.Dialect == target.DXC && !isCombined(d.resource):
		// In the other dialects, a sampler has the type that its use gives it.
		u.handlePlace(d, u.Type(spirv.OpTypeSampler))
	}
}

func (d descriptor) isCombined() bool { return d.object.Combined || isCombined(d.resource) }
