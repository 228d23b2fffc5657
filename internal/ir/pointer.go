package ir

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/types"
)

// Root returns the pointer to all of v.
func (m *Module) Root(v *Var) *Value {
	if missing := len(m.Vars) - len(m.roots); int(v.ID) >= len(m.roots) {
		m.roots = append(arena.Grow(m.Arena, m.roots, missing), m.NewList(missing)...)
	}
	if m.roots[v.ID] == nil {
		root := m.newValue(OpVar, Pointer)
		root.Pos = v.Pos
		root.Place = arena.New(m.Arena, Place{Var: v, Type: v.Type, Writable: v.Storage.isWritable()})
		m.roots[v.ID] = root
	}
	return m.roots[v.ID]
}

// Member gives the pointer to a field of a struct.
func (b *Builder) Member(p *Value, field int) *Value {
	return b.placed(b.EmitAux(OpMember, Pointer, uint64(field), p), p.Place, p.Place.Type.Fields()[field].Type)
}

// Index gives the pointer to an element of an array or a structured buffer.
func (b *Builder) Index(p, index *Value) *Value {
	return b.placed(b.Emit(OpIndex, Pointer, p, index), p.Place, p.Place.Type.Elem())
}

// Content gives the pointer to the struct inside a ConstantBuffer or TextureBuffer.
func (b *Builder) Content(p *Value) *Value {
	return b.placed(b.Emit(OpContent, Pointer, p), p.Place, p.Place.Type.Elem())
}

// Heap gives the handle of an object of type t in a descriptor heap.
func (b *Builder) Heap(t types.Type, index *Value) *Value {
	// Aux keeps apart the views of one descriptor as different types.
	return b.placed(b.EmitAux(OpHeap, Pointer, uint64(b.count), index), &Place{}, t)
}

// Chosen gives the handle of type t that a phi or select of handles is. See OpChosen.
func (b *Builder) Chosen(choice *Value, t types.Type) *Value {
	return b.placed(b.EmitAux(OpChosen, Pointer, uint64(b.count), choice), &Place{}, t) // Aux is as in Heap
}

func (b *Builder) placed(p *Value, outer *Place, t types.Type) *Value {
	if p.Place == nil {
		isWritable := outer.Writable || outer.Type.Object.IsWritable()
		p.Place = arena.New(b.Arena, Place{Var: outer.Var, Type: t, Writable: isWritable})
	}
	return p
}

// Load gives the tuple of the leaves at a pointer to a numeric type.
func (b *Builder) Load(p *Value) *Value { return b.Emit(OpLoad, TypeOf(p.Place.Type.Scalar), p) }

// Store writes the leaves of a numeric type, except those that are nil or undefined.
func (b *Builder) Store(p *Value, leaves []*Value) {
	var room [17]*Value
	args, mask := append(room[:0], p), uint64(0)
	for i, leaf := range leaves {
		if leaf != nil && leaf.Op != OpUndef {
			args = append(args, leaf)
			mask |= 1 << i
		}
	}
	if mask != 0 {
		b.EmitAux(OpStore, Void, mask, args...)
	}
}

// Stored returns the leaves of an OpStore by position, with nil for those that it does not write.
func (v *Value) Stored() (leaves [16]*Value) {
	rest := v.Args[1:]
	for i := range leaves {
		if v.Aux>>i&1 != 0 {
			leaves[i], rest = rest[0], rest[1:]
		}
	}
	return leaves
}

// AsNumber is the Aux of an OpLoad that reads a uniform as plain data, on a target that has
// separate registers for the uniforms that control flow.
const AsNumber = 1

// UniformLeaf returns the variable and the leaf in it that v is read from, if that is a fixed place in a Uniform
// and the read is not AsNumber.
func (v *Value) UniformLeaf() (variable *Var, leaf int, ok bool) {
	if v.Op != OpExtract || v.Args[0].Op != OpLoad || v.Args[0].Aux == AsNumber {
		return nil, 0, false
	}
	p := v.Args[0].Args[0]
	for leaf = int(v.Aux); p.Op != OpVar; p = p.Args[0] {
		switch {
		case p.Op == OpMember:
			leaf += p.Args[0].Place.Type.FieldLeaf(int(p.Aux))
		case p.Op == OpIndex && p.Args[1].IsConst():
			leaf += int(p.Args[1].Int()) * p.Place.Type.Leaves()
		default:
			return nil, 0, false
		}
	}
	return p.Place.Var, leaf, p.Place.Var.Storage == Uniform
}
