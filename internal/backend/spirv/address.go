package spirv

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/types"
)

// accessAddress copies between a variable and a device address, where data lies as in a structured buffer.
func (g *generator) accessAddress(c *call) {
	const address, data, alignment = 0, 1, 2
	g.Require(spirv.CapPhysicalStorageBufferAddresses)
	t := c.params[data].Type
	var local place
	if c.params[data].ByPointer {
		local = g.resolve(c.args[data][0])
	} else {
		local = g.newPlace(spirv.ClassFunction, t)
		g.fill(local, c, data)
	}
	// Only a member of a struct can say how a matrix is packed.
	far := place{class: spirv.ClassPhysicalStorageBuffer}
	key := memoryKey{Type: t, layout: layouts[g.vulkan.Layout].storage, buffer: types.RWByteAddressBuffer}
	far.memory = g.memories[key]
	if far.memory == nil {
		far.memory = g.structMemory(&types.Record{Fields: []types.Field{{Type: t, Pos: g.pos}}}, key.layout, nil)
		g.memories[key] = far.memory
		g.Decorate(far.memory.id, spirv.Block)
		g.need16BitAccess(far.memory, far.class, true)
	}
	far.variable = g.Emit(spirv.OpConvertUToPtr, g.Pointer(far.class, far.memory.id), g.get(c.args[address][0]))
	transfer{g, c.function == builtin.RawBufferStore}.copy(local, g.member(far, 0), t, int(c.args[alignment][0].Aux))
}

// A transfer copies piece by piece, since the two sides have different layouts.
type transfer struct {
	*generator
	stores bool
}

// alignmentAt returns what is left of an alignment at an offset.
func alignmentAt(alignment, offset int) int {
	bits := alignment | offset
	return bits & -bits
}

func (x transfer) copy(local, far place, t types.Type, alignment int) {
	switch m := far.memory; {
	case t.Kind == types.StructKind:
		for i, member := range m.members {
			x.copy(x.member(local, i), x.member(far, i), t.Fields()[i].Type, alignmentAt(alignment, member.offset))
		}
	case t.Kind == types.ArrayKind:
		for i := range t.Len() {
			index := x.uint(uint32(i))
			x.copy(x.index(local, index), x.index(far, index), t.Elem(), alignmentAt(alignment, i*m.stride))
		}
	case m.vectors == 1 && m.id == local.memory.id:
		x.move(x.pointer(local), x.pointer(far), m.id, max(alignment, m.scalar.Bytes()))
	default:
		for leaf := range t.Leaves() {
			x.move(x.leafPointer(local, leaf), x.leafPointer(far, leaf), x.numberType(m.scalar, 1), m.scalar.Bytes())
		}
	}
}

func (x transfer) move(local, far, t id, alignment int) {
	const aligned = 2 // of the memory operands
	if x.stores {
		x.Body.Add(spirv.OpStore, far, x.Emit(spirv.OpLoad, t, local), aligned, uint32(alignment))
	} else {
		x.Body.Add(spirv.OpStore, local, x.Emit(spirv.OpLoad, t, far, aligned, uint32(alignment)))
	}
}
