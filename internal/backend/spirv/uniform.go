package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A uniformTable declares what the application supplies: buffers, images and specialisation constants.
// A variable is declared when the code first asks for it, and gets its binding when all code is written.
type uniformTable struct {
	*typeTable
	vars      []*ir.Var
	uniforms  []uniform   // by Var.ID
	resources []*resource // in the order in which they take bindings
	heaps     [heapCount]resource
	contents  map[contentKey]*memory
}

// A uniform is where a Var of that storage lives. A struct of numbers and resources has both a block and a resource.
type uniform struct {
	isUsed   bool
	block    *block
	member   int // of block
	resource *resource
	constant *node // of a specialisation constant
}

// The descriptor heaps, in the order in which they take bindings.
const (
	resourceHeap = iota
	samplerHeap
	counterHeap
	heapCount
)

// newUniformTable sorts the uniforms of a module into blocks and resources.
func newUniformTable(tt *typeTable, m *ir.Module, isUsed []bool) *uniformTable {
	u := &uniformTable{typeTable: tt, vars: m.Vars, uniforms: make([]uniform, len(m.Vars))}
	u.contents = map[contentKey]*memory{}
	for i := range u.heaps {
		u.heaps[i] = resource{Field: &types.Field{}, count: 1}
	}
	// Once a source has a struct of resources, DXC gives each element of every array a binding.
	spreadArrays := u.vulkan.FlattenArrays || slices.ContainsFunc(m.Vars, func(v *ir.Var) bool {
		return v.Storage == ir.Uniform && v.Type.Innermost().Kind == types.StructKind && v.Type.HasObjects()
	})
	// A buffer that holds nothing but statics takes a binding all the same.
	empty := slices.DeleteFunc(slices.Clone(m.Buffers), func(b *ir.Buffer) bool {
		return len(b.Members) > 0 || !b.HasStatics
	})
	blocks := map[*ir.Buffer]*block{}
	for _, v := range m.Vars {
		if v.Storage != ir.Uniform {
			continue
		}
		for len(empty) > 0 && (empty[0].Order < v.Order || v.IsParameter) {
			u.enlist(u.newBlock(empty[0], v))
			empty = empty[1:]
		}
		u.uniforms[v.ID].isUsed = isUsed[v.ID]
		u.add(v, blocks, spreadArrays)
	}
	for _, buffer := range empty {
		u.enlist(u.newBlock(buffer, nil))
	}
	return u
}

func (u *uniformTable) add(v *ir.Var, blocks map[*ir.Buffer]*block, spreadArrays bool) {
	own := &u.uniforms[v.ID]
	if v.Buffer != nil && v.Buffer.HasStatics && blocks[v.Buffer] == nil {
		blocks[v.Buffer] = u.newBlock(v.Buffer, v)
	}
	switch class := blockClass(&v.Field); {
	case v.Attribute("vk::constant_id") != nil:
	case class != spirv.ClassUniform && v.Buffer == nil:
		own.block = &block{resource: resource{Field: &v.Field}, class: class, isWhole: true}
	case isInlineResource(v.Type):
		own.resource = &resource{Field: &v.Field, class: 't', count: 1}
		u.resources = append(u.resources, own.resource)
	default:
		u.addResource(v, spreadArrays)
		if v.Type.HasObjects() && !v.Type.HasNumbers() {
			break
		}
		if blocks[v.Buffer] == nil {
			blocks[v.Buffer] = u.newBlock(v.Buffer, v)
			if v.Buffer == nil {
				u.enlist(blocks[nil])
			}
		}
		own.block = blocks[v.Buffer]
		own.member = len(own.block.members)
		own.block.members = append(own.block.members, v)
	}
	// A buffer comes after the resources that are declared inside it.
	if v.Buffer != nil && blocks[v.Buffer] != nil && v == v.Buffer.Members[len(v.Buffer.Members)-1] {
		u.enlist(blocks[v.Buffer])
	}
}

// enlist gives a block its turn for a binding, if it needs one.
func (u *uniformTable) enlist(b *block) {
	if b.class == spirv.ClassUniform {
		u.resources = append(u.resources, &b.resource)
	}
}

func (u *uniformTable) addResource(v *ir.Var, spreadArrays bool) {
	count := resourcesIn(v.Type)
	if count == 0 {
		return
	}
	if !spreadArrays {
		count = 1
	}
	r := &resource{Field: &v.Field, class: registerClass(v.Type), count: count}
	u.uniforms[v.ID].resource = r
	u.resources = append(u.resources, r)
	if o := v.Type.Innermost().Object; o == types.AppendStructuredBuffer || o == types.ConsumeStructuredBuffer {
		u.counterOf(r)
	}
}

// isInlineResource reports whether t is of a vk::SpirvOpaqueType, which no buffer can hold.
func isInlineResource(t types.Type) bool {
	inline := t.Innermost().Inline()
	return inline != nil && inline.Size == 0
}

// resourcesIn counts the descriptors in t. The objects that only effects know have none.
func resourcesIn(t types.Type) int {
	switch {
	case t.Kind == types.ArrayKind:
		return max(t.Len(), 1) * resourcesIn(t.Elem())
	case t.Kind == types.StructKind:
		count := 0
		for i := range t.Fields() {
			count += resourcesIn(t.Fields()[i].Type)
		}
		return count
	case types.Sampler <= t.Object && t.Object <= types.AccelerationStructure:
		return 1
	}
	return 0
}

func registerClass(t types.Type) byte {
	switch o := t.Innermost().Object; {
	case o.IsSampler():
		return 's'
	case o.IsWritable():
		return 'u'
	case o == types.ConstantBuffer:
		return 'b'
	}
	return 't'
}

// counterOf returns the counter of a structured buffer, which takes a binding only once it is asked for.
func (u *uniformTable) counterOf(r *resource) *resource {
	if r == &u.heaps[resourceHeap] {
		r.counter = &u.heaps[counterHeap]
	}
	if r.counter == nil {
		r.counter = &resource{Field: &types.Field{Pos: r.Pos}, class: 'u', count: r.count, owner: r}
		u.resources = append(u.resources, r.counter)
	}
	return r.counter
}

// bind gives every variable that was declared its set and binding.
func (u *uniformTable) bind() {
	options := [heapCount]*target.Descriptor{u.vulkan.ResourceHeap, u.vulkan.SamplerHeap, u.vulkan.CounterHeap}
	for i := range u.heaps {
		heap := &u.heaps[i]
		if options[i] != nil {
			heap.at = *options[i]
			heap.isBound = true
		}
		if heap.isBound || len(heap.views) > 0 || heap.counter != nil {
			u.resources = append(u.resources, heap)
		}
	}
	b := binder{module: u.module}
	b.assign(u.resources)
	for _, r := range u.resources {
		for _, v := range r.views {
			u.Decorate(v.variable, spirv.DescriptorSet, uint32(r.at.Set))
			u.Decorate(v.variable, spirv.Binding, uint32(r.at.Binding+v.binding))
		}
		if u.vulkan.Reflect && r.counter != nil {
			u.linkCounters(r)
		}
	}
}

// specialization returns the value of a uniform with [[vk::constant_id]].
func (u *uniformTable) specialization(v *ir.Var) *node {
	own := &u.uniforms[v.ID]
	if own.constant != nil {
		return own.constant
	}
	if v.Type.Kind != types.ScalarKind {
		u.unsupported("the specialization constant '%s' must be a scalar", v.Name)
		return u.Uint(0)
	}
	var bits uint64
	if len(v.Init) > 0 {
		bits = v.Init[0].Convert(v.Type.Scalar).Bits()
	}
	switch t := u.scalar(v.Type.Scalar); {
	case v.Type.Scalar != types.Bool:
		own.constant = u.Declare(spirv.OpSpecConstant, t, u.AppendNumber(nil, t, bits)...)
	case bits != 0:
		own.constant = u.Declare(spirv.OpSpecConstantTrue, t)
	default:
		own.constant = u.Declare(spirv.OpSpecConstantFalse, t)
	}
	u.Decorate(own.constant, spirv.SpecId, uint32(argument(v.Attribute("vk::constant_id"), 0, 0)))
	u.Name(own.constant, v.Name)
	return own.constant
}
