package spirv

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A resource is a declaration that takes bindings, whether or not the code uses it.
type resource struct {
	*types.Field
	class byte // the letter of its registers
	slots int  // the bindings that it takes
	views []view

	at      target.Descriptor
	isBound bool
	counter *resource
	owner   *resource // of a counter
}

// A view is a variable through which the code sees one of a resource's bindings.
type view struct {
	slot     int
	typ      id
	variable id
	aliased  bool
}

// The descriptor heaps, in the order in which they take bindings.
const (
	resourceHeap = iota
	samplerHeap
	counterHeap
	heapCount
)

// collectUniforms sorts the uniforms into blocks and resources, in the order that decides their bindings.
func (g *generator) collectUniforms() {
	// Once a source has a struct of resources, DXC gives each element of every array a binding.
	spreadArrays := g.vulkan.FlattenArrays || slices.ContainsFunc(g.module.Vars, func(v *ir.Var) bool {
		return v.Storage == ir.Uniform && v.Type.Innermost().Kind == types.StructKind && v.Type.HasObjects()
	})
	blocks := map[*ir.Buffer]*block{}
	for _, v := range g.module.Vars {
		if v.Storage != ir.Uniform {
			continue
		}
		h, isFirst := &g.homes[v.ID], false
		switch class, special := specialClass(&v.Field); {
		case v.Attribute("vk::constant_id") != nil:
		case special && v.Buffer == nil:
			h.block = &block{resource: resource{Field: &v.Field}, class: class, isWhole: true}
		default:
			g.addResource(v, spreadArrays)
			if v.Type.HasObjects() && !v.Type.HasNumbers() {
				break
			}
			isFirst = blocks[v.Buffer] == nil
			if isFirst {
				blocks[v.Buffer] = g.newBlock(v)
			}
			h.block = blocks[v.Buffer]
			h.member, h.block.members = len(h.block.members), append(h.block.members, v)
		}
		// A buffer comes after the resources that are declared inside it.
		takesTurn := v.Buffer == nil && isFirst || v.Buffer != nil && v == v.Buffer.Members[len(v.Buffer.Members)-1]
		if b := blocks[v.Buffer]; takesTurn && b != nil && b.class == spirv.ClassUniform {
			g.resources = append(g.resources, &b.resource)
		}
	}
}

func (g *generator) addResource(v *ir.Var, spreadArrays bool) {
	slots := resourcesIn(v.Type)
	if slots == 0 {
		return
	}
	if !spreadArrays {
		slots = 1
	}
	r := &resource{Field: &v.Field, class: registerClass(v.Type), slots: slots}
	g.homes[v.ID].resource, g.resources = r, append(g.resources, r)
	if o := v.Type.Innermost().Object; o == types.AppendStructuredBuffer || o == types.ConsumeStructuredBuffer {
		g.counterOf(r)
	}
}

// isResource tells the objects that take a descriptor from those that only effects know.
func isResource(o types.Object) bool { return types.Sampler <= o && o <= types.AccelerationStructure }

func resourcesIn(t types.Type) int {
	switch t.Kind {
	case types.ArrayKind:
		return max(t.Len(), 1) * resourcesIn(t.Elem())
	case types.StructKind:
		count := 0
		for i := range t.Fields() {
			count += resourcesIn(t.Fields()[i].Type)
		}
		return count
	}
	return int(flag(isResource(t.Object)))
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
func (g *generator) counterOf(r *resource) *resource {
	if r == &g.heaps[resourceHeap] {
		return &g.heaps[counterHeap]
	}
	if r.counter == nil {
		r.counter = &resource{Field: &types.Field{Pos: r.Pos}, class: 'u', slots: r.slots, owner: r}
		g.resources = append(g.resources, r.counter)
	}
	return r.counter
}

// A binder hands out the bindings of descriptor sets.
type binder struct {
	used map[target.Descriptor]bool
	// floors holds, for a place where a search began, the binding below which all was found taken.
	floors map[target.Descriptor]int
}

func (b *binder) bind(r *resource, at target.Descriptor) {
	r.at, r.isBound = at, true
	for slot := range r.slots {
		b.used[target.Descriptor{Binding: at.Binding + slot, Set: at.Set}] = true
	}
}

// bindNext gives r the first free bindings from a place on.
func (b *binder) bindNext(r *resource, from target.Descriptor) {
	at := target.Descriptor{Binding: max(from.Binding, b.floors[from]), Set: from.Set}
	for b.used[at] {
		at.Binding++
	}
	b.floors[from] = at.Binding
	for slot := 0; slot < r.slots; slot++ {
		if b.used[target.Descriptor{Binding: at.Binding + slot, Set: at.Set}] {
			at.Binding, slot = at.Binding+slot+1, -1
		}
	}
	b.bind(r, at)
}

// assignBindings honours attributes and registers first, and then fills the gaps in the order of declaration.
func (g *generator) assignBindings() {
	b := binder{used: map[target.Descriptor]bool{}, floors: map[target.Descriptor]int{}}
	options := [heapCount]*target.Descriptor{g.vulkan.ResourceHeap, g.vulkan.SamplerHeap, g.vulkan.CounterHeap}
	for i := range g.heaps {
		if heap := &g.heaps[i]; len(heap.views) > 0 || i == resourceHeap && len(g.heaps[counterHeap].views) > 0 {
			heap.Field, heap.slots = &types.Field{}, 1
			g.resources = append(g.resources, heap)
			if options[i] != nil {
				heap.at, heap.isBound = *options[i], true
			}
		}
	}
	for _, r := range g.resources {
		if at, ok := g.statedBinding(r); ok {
			b.bind(r, at)
		}
	}
	for _, r := range g.resources {
		if !r.isBound {
			from := target.Descriptor{Set: g.setOf(r)}
			if g.vulkan.AutoShift {
				from.Binding = g.shiftOf(r.class, from.Set)
			}
			b.bindNext(r, from)
		}
		for _, v := range r.views {
			g.Decorate(v.variable, spirv.DescriptorSet, uint32(r.at.Set))
			g.Decorate(v.variable, spirv.Binding, uint32(r.at.Binding+v.slot))
		}
	}
}

// statedBinding returns the binding that an option, an attribute or a register gives r.
func (g *generator) statedBinding(r *resource) (at target.Descriptor, ok bool) {
	if r.isBound {
		return r.at, true
	}
	if len(g.vulkan.Registers) > 0 {
		return g.mappedBinding(r), true
	}
	stated := r.Attribute("vk::binding")
	if r.owner != nil {
		stated = r.owner.Attribute("vk::counter_binding")
	}
	at.Set = g.setOf(r)
	if stated != nil {
		at.Binding = argument(stated, 0, 0)
		return at, true
	}
	register, ok := g.statedRegister(r)
	if !ok || register.Class == 0 {
		return at, false
	}
	if register.Class == 's' && isCombined(r) {
		register.Class = 't'
	}
	at.Binding = register.Index + g.shiftOf(register.Class, at.Set)
	return at, true
}

// mappedBinding returns the binding that -fvk-bind-register gives r. That option leaves nothing to other rules.
func (g *generator) mappedBinding(r *resource) target.Descriptor {
	register, _ := g.statedRegister(r)
	for _, m := range slices.Backward(g.vulkan.Registers) {
		if m.Class == register.Class && m.Index == register.Index && m.Space == register.Space {
			return target.Descriptor{Binding: m.Binding, Set: m.Set}
		}
	}
	g.pos = r.Pos
	switch {
	case len(r.views) == 0:
	case r.owner != nil:
		g.unsupported("-fvk-bind-register cannot place the counter of '%s'", r.owner.Name)
	case register.Class == 0:
		g.unsupported("with -fvk-bind-register, '%s' needs a register or an option that binds it", cmp.Or(r.Name, "a descriptor heap"))
	default:
		g.unsupported("'%s' needs -fvk-bind-register %c%d %d", r.Name, register.Class, register.Index, register.Space)
	}
	return target.Descriptor{}
}

func isCombined(r *resource) bool {
	return r.Field != nil && r.Attribute("vk::combinedimagesampler") != nil
}

func (g *generator) statedRegister(r *resource) (types.Register, bool) {
	for _, class := range [...]byte{r.class, 't', 'u', 's', 'b', 0} {
		if register, ok := r.Register(class, g.options.Profile); ok {
			return register, true
		}
	}
	return types.Register{}, false
}

func (g *generator) setOf(r *resource) int {
	if r.owner != nil {
		r = r.owner
	}
	if stated := r.Attribute("vk::binding"); stated != nil {
		return argument(stated, 1, g.vulkan.DefaultSet)
	}
	if register, ok := g.statedRegister(r); ok && register.HasSpace {
		return register.Space
	}
	return g.vulkan.DefaultSet
}

// shiftOf returns what the last option that applies adds to the registers of a class.
func (g *generator) shiftOf(class byte, space int) int {
	for _, shift := range slices.Backward(g.vulkan.Shifts) {
		if shift.Class == class && (shift.Space == space || shift.Space == target.AllSpaces) {
			return shift.Amount
		}
	}
	return 0
}
