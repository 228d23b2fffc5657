package spirv

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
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

	variable *node
	memory   *memory
}

// blockClass returns the storage class of a block, which an attribute may take out of the descriptor sets.
func blockClass(f *types.Field) spirv.Class {
	switch {
	case f.Attribute("vk::push_constant") != nil:
		return spirv.ClassPushConstant
	case f.Attribute("vk::shader_record_ext") != nil, f.Attribute("vk::shader_record_nv") != nil:
		return spirv.ClassShaderRecordBufferKHR
	}
	return spirv.ClassUniform
}

// newBlock returns the block of a buffer or, where that is nil, of the loose uniforms from first on.
func (u *uniformTable) newBlock(buffer *ir.Buffer, first *ir.Var) *block {
	b := &block{resource: resource{class: 'b', count: 1}, isGlobals: buffer == nil}
	if b.isGlobals {
		b.Field = &types.Field{Name: "$Globals", Pos: first.Pos}
		if u.vulkan.Globals != nil {
			b.at = *u.vulkan.Globals
			b.isBound = true
		}
	} else {
		b.Field = &buffer.Field
		b.isTexture = buffer.IsTexture
	}
	if b.isTexture {
		b.resource.class = 't'
	}
	b.class = blockClass(b.Field)
	return b
}

// blockOf returns the declared block that holds a uniform.
func (u *uniformTable) blockOf(v *ir.Var) *block {
	own := &u.uniforms[v.ID]
	if own.block.isGlobals && own.block.offsets == nil {
		u.placeGlobals(own.block)
	}
	if own.block.variable == nil {
		u.declareBlock(own.block)
	}
	return own.block
}

// content is the type that a block which is one variable holds.
func (b *block) content() types.Type {
	if b.Type.Object == types.ConstantBuffer {
		return b.Type.Elem()
	}
	return b.Type
}

// isOwnStruct reports whether a block is one variable that needs no struct around it.
func (b *block) isOwnStruct() bool {
	return b.isWhole && b.content().Kind == types.StructKind && b.content().Inline() == nil
}

func (b *block) record() *types.Record {
	switch {
	case b.isOwnStruct():
		return b.content().Record()
	case b.isWhole:
		return &types.Record{Fields: []types.Field{{Name: b.Name, Type: b.content(), Pos: b.Pos}}}
	}
	record := &types.Record{Fields: make([]types.Field, len(b.members))}
	for i, v := range b.members {
		record.Fields[i] = v.Field
	}
	return record
}

func (u *uniformTable) declareBlock(b *block) {
	kind := "cbuffer"
	switch {
	case b.class != spirv.ClassUniform:
		b.memory = u.structMemory(b.record(), u.buffers.Storage, nil)
		u.MakeBlock(b.memory.typ, spirv.IsBlock)
	case b.isTexture:
		kind = "tbuffer"
		b.memory = u.structMemory(b.record(), u.buffers.Texture, nil)
		b.class = u.storageBufferClass()
		u.makeStorageBuffer(b.memory, true)
	default:
		b.memory = u.structMemory(b.record(), u.buffers.Uniform, b.offsets)
		u.MakeBlock(b.memory.typ, spirv.IsBlock)
	}
	u.need16BitAccess(b.memory, b.class, b.isTexture)
	u.Name(b.memory.typ, "type."+b.Name)
	b.variable = u.Variable(b.class, b.memory.typ)
	u.Name(b.variable, b.Name)
	u.applyTo(b.variable, b.Binding)
	if !b.isGlobals && !b.isWhole {
		u.describeUserType(b.variable, kind)
	}
	owner := cmp.Or(b.base, b)
	owner.views = append(owner.views, view{variable: b.variable})
}

// placeGlobals gives the loose uniforms their offsets: that of a c register, or else after all those.
//
// Sources for Direct3D 9 may give two uniforms one register, where an entry point reads only one or a part of it.
// A struct cannot hold both, so the later or unused one moves to an overlay.
func (u *uniformTable) placeGlobals(b *block) {
	l := u.layouter(u.buffers.Uniform)
	var cursor layout.Cursor
	offsets := make([]int, len(b.members))
	isTaken := map[int]bool{}
	for _, isUsed := range [...]bool{true, false} {
		for i, v := range b.members {
			own := &u.uniforms[v.ID]
			register, ok := v.Register('c', u.options.Profile)
			if own.isUsed != isUsed || !ok {
				continue
			}
			offsets[i] = register.Index * layout.RegisterSize
			l.PlaceAt(&cursor, v.Type, offsets[i])
			for r := register.Index; r*layout.RegisterSize < cursor.Next; r++ {
				if isTaken[r] && own.block == b {
					own.block = b.overlay(v, offsets[i])
					own.member = 0
				}
				isTaken[r] = true
			}
		}
	}
	cursor.Next = cursor.End
	all := b.members
	b.members = nil
	for i, v := range all {
		if _, ok := v.Register('c', u.options.Profile); !ok {
			offsets[i] = l.Place(&cursor, v.Type)
		}
		if own := &u.uniforms[v.ID]; own.block == b {
			own.member = len(b.members)
			b.members = append(b.members, v)
			b.offsets = append(b.offsets, offsets[i])
		}
	}
}

func (b *block) overlay(v *ir.Var, offset int) *block {
	return &block{
		resource: b.resource, class: b.class, isGlobals: true, base: b,
		members: []*ir.Var{v}, offsets: []int{offset},
	}
}

// makeStorageBuffer decorates the struct of a storage buffer.
func (u *uniformTable) makeStorageBuffer(m *memory, isReadOnly bool) {
	for _, member := range m.members {
		if isReadOnly && member.memory != nil {
			u.DecorateMember(m.typ, member.index, spirv.NonWritable)
		}
	}
	if u.storageBufferClass() == spirv.ClassUniform {
		u.MakeBlock(m.typ, spirv.IsBufferBlock)
	} else {
		u.MakeBlock(m.typ, spirv.IsBlock)
	}
}

func (u *uniformTable) storageBufferClass() spirv.Class {
	if u.Version() < spirv.Version14 {
		return spirv.ClassUniform
	}
	return spirv.ClassStorageBuffer
}

// A contentKey names the struct that a kind of buffer makes of a type.
type contentKey struct {
	memoryKey
	kind types.Object
}

// contentOf returns the struct that a buffer object holds, and the class of its variables.
// That of a structured or raw buffer has one member, an array of elem.
func (u *uniformTable) contentOf(object, elem types.Type) (*memory, spirv.Class) {
	kind := object.Object
	rules, class := u.buffers.Storage, u.storageBufferClass()
	switch {
	case kind == types.ConstantBuffer:
		rules, class = u.buffers.Uniform, spirv.ClassUniform
	case kind == types.TextureBuffer:
		rules = u.buffers.Texture
	case kind == types.DeviceAddress:
		class = spirv.ClassPhysicalStorageBuffer
	case kind.IsWritable():
		kind = types.RWStructuredBuffer
	default:
		kind = types.StructuredBuffer
	}
	key := contentKey{keyOf(elem, rules), kind}
	if m := u.contents[key]; m != nil {
		return m, class
	}

	if kind == types.StructuredBuffer || kind == types.RWStructuredBuffer {
		elem = types.Array(elem, types.Unbounded)
	}
	record := &types.Record{Fields: []types.Field{{Type: elem, Pos: u.pos}}}
	if elem.Kind == types.StructKind && kind != types.DeviceAddress {
		record = elem.Record()
	}
	m := u.structMemory(record, rules, nil)
	if kind == types.ConstantBuffer || kind == types.DeviceAddress {
		u.MakeBlock(m.typ, spirv.IsBlock)
	} else {
		u.makeStorageBuffer(m, !kind.IsWritable())
	}
	u.Name(m.typ, "type."+object.String())
	u.need16BitAccess(m, class, kind != types.ConstantBuffer)
	u.contents[key] = m
	return m, class
}

// counterContent returns the struct of a counter, which Vulkan keeps in a buffer of its own.
func (u *uniformTable) counterContent() *memory {
	key := contentKey{kind: types.AppendStructuredBuffer}
	if u.contents[key] == nil {
		record := &types.Record{Fields: []types.Field{{Name: "counter", Type: types.Of(types.Uint)}}}
		m := u.structMemory(record, layout.Std430, nil)
		u.makeStorageBuffer(m, false)
		u.Name(m.typ, "type.ACSBuffer.counter")
		u.contents[key] = m
	}
	return u.contents[key]
}
