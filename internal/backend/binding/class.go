package binding

import (
	"strconv"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A Class is a kind of register that the application binds.
type Class uint8

// The classes, in the order that FXC's reflection lists them.
const (
	Sampler Class = iota
	SRV           // shader resource views: what is only read
	UAV           // unordered access views
	CBV           // constant buffers
	// Classes is their number, and NoClass that of an object without registers.
	Classes
	NoClass = Classes
)

// Letter returns what the class's registers start with.
func (c Class) Letter() byte { return "stub"[c] }

func (c Class) plural() string {
	return [...]string{"samplers", "textures", "unordered access views", "constant buffers"}[c]
}

// ClassOf returns the class of an object's registers.
func ClassOf(o types.Object) Class {
	switch {
	case o.IsSampler():
		return Sampler
	case o.IsWritable():
		return UAV
	case o == types.ConstantBuffer:
		return CBV
	case o == types.TextureBuffer || o == types.AccelerationStructure || o.Dimension() != types.NoDimension:
		return SRV
	}
	return NoClass
}

// ObjectCount counts the objects of a class in t. An unbounded array counts as one element.
func ObjectCount(t types.Type, c Class) int {
	switch {
	case t.Kind == types.ArrayKind:
		return max(t.Len(), 1) * ObjectCount(t.Elem(), c)
	case t.Kind == types.StructKind:
		return objectsBefore(t, len(t.Fields()), c)
	case t.Kind == types.ObjectKind && ClassOf(t.Object) == c:
		return 1
	}
	return 0
}

func objectsBefore(t types.Type, field int, c Class) (n int) {
	for i := range field {
		n += ObjectCount(t.Fields()[i].Type, c)
	}
	return n
}

// HandleOf returns the pointer to the object that a pointer leads to or into, or nil.
func HandleOf(pointer *ir.Value) *ir.Value {
	for pointer.Place.Type.Kind != types.ObjectKind {
		if pointer.Op == ir.OpVar {
			return nil
		}
		pointer = pointer.Args[0]
	}
	return pointer
}

// ElementWithin counts the objects of a class that come before a pointer's target in a whole that it
// is derived from, or in its variable if that is nil. An index that is not constant counts as zero,
// and makes the count inexact.
func ElementWithin(whole, pointer *ir.Value, c Class) (element int, exact bool) {
	exact = true
	for ; pointer != whole && pointer.Op != ir.OpVar; pointer = pointer.Args[0] {
		switch {
		case pointer.Op == ir.OpMember:
			element += objectsBefore(pointer.Args[0].Place.Type, int(pointer.Aux), c)
		case pointer.Args[1].IsConst():
			element += int(pointer.Args[1].Int()) * ObjectCount(pointer.Place.Type, c)
		default:
			exact = false
		}
	}
	return element, exact
}

// pathOf spells a pointer as reflection does: "lights[1].shadow" in DXBC, and "lights.1.shadow" in DXIL.
func (t *Table) pathOf(pointer *ir.Value) string {
	if pointer.Op == ir.OpVar {
		return pointer.Place.Var.Name
	}
	outer := pointer.Args[0]
	if pointer.Op == ir.OpMember {
		return t.pathOf(outer) + "." + outer.Place.Type.Fields()[pointer.Aux].Name
	}
	index := strconv.FormatUint(pointer.Args[1].Aux, 10)
	if t.isDXIL {
		return t.pathOf(outer) + "." + index
	}
	return t.pathOf(outer) + "[" + index + "]"
}
