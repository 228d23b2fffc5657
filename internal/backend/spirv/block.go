package spirv

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A block is a cbuffer, a tbuffer, the loose uniforms, or a variable that is push constants or a shader record.
type block struct {
	resource
	class     spirv.Class
	isTexture bool
	isGlobals bool
	isWhole   bool // the block is one variable, and has no members
	members   []*ir.Var
	offsets   []int  // of the loose uniforms
	base      *block // of an overlay: another view of the same buffer

	variable id
	memory   *memory
}

// specialClass returns the storage class that an attribute gives a block in place of a descriptor.
func specialClass(f *types.Field) (spirv.Class, bool) {
	switch {
	case f.Attribute("vk::push_constant") != nil:
		return spirv.ClassPushConstant, true
	case f.Attribute("vk::shader_record_ext") != nil, f.Attribute("vk::shader_record_nv") != nil:
		return spirv.ClassShaderRecordBufferKHR, true
	}
	return spirv.ClassUniform, false
}

// newBlock returns the block whose first member is v.
func (g *generator) newBlock(v *ir.Var) *block {
	b := &block{resource: resource{class: 'b', slots: 1}, isGlobals: v.Buffer == nil}
	if b.isGlobals {
		b.Field = (&types.Field{Name: "$Globals", Pos: v.Pos})
		if g.vulkan.Globals != nil {
			b.at, b.isBound = *g.vulkan.Globals, true
		}
	} else {
		b.Field, b.isTexture = &v.Buffer.Field, v.Buffer.IsTexture
		if b.isTexture {
			b.resource.class = 't'
		}
	}
	b.class, _ = specialClass(b.Field)
	return b
}

// blockPlace returns the place of a uniform that is not a resource.
func (g *generator) blockPlace(h *home) place {
	if h.block.isGlobals && h.block.offsets == nil {
		g.placeGlobals(h.block, layouts[g.vulkan.Layout].uniform)
	}
	b := h.block
	if b.variable == 0 {
		g.declareBlock(b)
	}
	if b.class == spirv.ClassPushConstant {
		if g.pushConstants != nil && g.pushConstants != b {
			g.unsupported("an entry point can use one block of push constants, and this uses '%s' and '%s'", g.pushConstants.Name, b.Name)
		}
		g.pushConstants = b
	}
	g.use(b.variable, b.class)
	p := place{variable: b.variable, class: b.class, memory: b.memory}
	if !b.isWhole || b.isWrapped() {
		p = g.member(p, h.member)
	}
	return p
}

// content is the type that a block which is one variable holds.
func (b *block) content() types.Type {
	if b.Type.Object == types.ConstantBuffer {
		return b.Type.Elem()
	}
	return b.Type
}

// isWrapped reports whether a block that is one variable needs a struct around it.
func (b *block) isWrapped() bool { return b.content().Kind != types.StructKind }

func (g *generator) declareBlock(b *block) {
	record := &types.Record{Fields: make([]types.Field, len(b.members))}
	for i, v := range b.members {
		record.Fields[i] = v.Field
	}
	switch {
	case b.isWhole && b.isWrapped():
		record.Fields = []types.Field{{Name: b.Name, Type: b.content(), Pos: b.Pos}}
	case b.isWhole:
		record = b.content().Record()
	}
	rules := layouts[g.vulkan.Layout]
	switch {
	case b.class != spirv.ClassUniform:
		b.memory = g.structMemory(record, rules.storage, nil)
		g.Decorate(b.memory.id, spirv.Block)
	case b.isTexture:
		b.memory = g.structMemory(record, rules.texture, nil)
		b.class = g.markStorageBuffer(b.memory, true)
	default:
		b.memory = g.structMemory(record, rules.uniform, b.offsets)
		g.Decorate(b.memory.id, spirv.Block)
	}
	g.need16BitAccess(b.memory, b.class, b.isTexture)
	g.Name(b.memory.id, "type."+b.Name)
	b.variable = g.Variable(b.class, b.memory.id)
	g.Name(b.variable, b.Name)
	owner := cmp.Or(b.base, b)
	owner.views = append(owner.views, view{variable: b.variable})
}

// placeGlobals gives the loose uniforms their offsets: that of a c register, or else after all those.
// Sources for Direct3D 9 may give two uniforms one register, where an entry point reads only one or a part of it.
// A struct cannot hold both, so the later or unused one moves to an overlay.
func (g *generator) placeGlobals(b *block, l layout) {
	offsets := make([]int, len(b.members))
	taken := map[int]bool{}
	end := 0
	for _, used := range [...]bool{true, false} {
		for i, v := range b.members {
			h := &g.homes[v.ID]
			register, ok := v.Register('c', g.options.Profile)
			if h.used != used || !ok {
				continue
			}
			offsets[i] = register.Index * registerBytes
			last := offsets[i] + g.memoryOf(v.Type, l).size
			for r := register.Index; r*registerBytes < last; r++ {
				if taken[r] && h.block == b {
					h.block = &block{resource: b.resource, class: b.class, members: []*ir.Var{v}, offsets: offsets[i : i+1], base: b}
					h.member = 0
				}
				taken[r] = true
			}
			end = max(end, last)
		}
	}
	all := b.members
	b.members = nil
	for i, v := range all {
		if _, ok := v.Register('c', g.options.Profile); !ok {
			m := g.memoryOf(v.Type, l)
			offsets[i] = l.place(m, end)
			end = offsets[i] + m.size
		}
		if h := &g.homes[v.ID]; h.block == b {
			h.member, b.members, b.offsets = len(b.members), append(b.members, v), append(b.offsets, offsets[i])
		}
	}
}

// markStorageBuffer decorates the struct of a storage buffer, and returns the class of its variables.
func (g *generator) markStorageBuffer(m *memory, readOnly bool) spirv.Class {
	for _, member := range m.members {
		if readOnly && member.memory != nil {
			g.DecorateMember(m.id, member.index, spirv.NonWritable)
		}
	}
	if g.Version() < spirv.Version14 {
		g.Decorate(m.id, spirv.BufferBlock)
	} else {
		g.Decorate(m.id, spirv.Block)
	}
	return g.storageBufferClass()
}

func (g *generator) storageBufferClass() spirv.Class {
	if g.Version() < spirv.Version14 {
		return spirv.ClassUniform
	}
	return spirv.ClassStorageBuffer
}

func (g *generator) need16BitAccess(m *memory, class spirv.Class, isStorageBuffer bool) {
	switch {
	case !m.has16Bits:
	case class == spirv.ClassInput || class == spirv.ClassOutput:
		g.Require(spirv.CapStorageInputOutput16)
	case class == spirv.ClassPushConstant:
		g.Require(spirv.CapStoragePushConstant16)
	case class == spirv.ClassUniform && !isStorageBuffer:
		g.Require(spirv.CapUniformAndStorageBuffer16BitAccess)
	default:
		g.Require(spirv.CapStorageBuffer16BitAccess)
	}
}

// specialization returns the value of a uniform with [[vk::constant_id]].
func (g *generator) specialization(v *ir.Var) tuple {
	h, s := &g.homes[v.ID], v.Type.Scalar
	if s != types.Bool {
		s = inMemory(s)
	}
	if v.Type.Kind != types.ScalarKind {
		g.unsupported("the specialization constant '%s' must be a scalar", v.Name)
		return tuple{}
	}
	if h.variable == 0 {
		var bits uint64
		if len(v.Init) > 0 {
			bits = v.Init[0].Convert(s).Bits()
		}
		t := g.numberType(s, 1)
		number := uint32(argument(v.Attribute("vk::constant_id"), 0, 0))
		switch {
		case s != types.Bool:
			h.variable = g.SpecConstant(spirv.OpSpecConstant, t, number, literal(s, bits)...)
		case bits != 0:
			h.variable = g.SpecConstant(spirv.OpSpecConstantTrue, t, number)
		default:
			h.variable = g.SpecConstant(spirv.OpSpecConstantFalse, t, number)
		}
		g.Name(h.variable, v.Name)
	}
	return tuple{shape: vectorShape(s, 1), id: h.variable}
}
