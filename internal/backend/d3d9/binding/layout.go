// Package binding decides where a Direct3D 9 shader meets the application: the registers of uniforms
// and samplers, the constant table that describes them, and the meaning of semantics.
package binding

import (
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// Size returns the registers of a set that a type takes. Each vector has a float register to itself,
// and each scalar a bool or int register.
func Size(t types.Type, set d3d9.RegisterSet) int {
	if set != d3d9.SetFloat {
		return t.Leaves()
	}
	return layout.Direct3D9.Size(t) / layout.RegisterSize
}

func fieldOffset(t types.Type, field int, set d3d9.RegisterSet) int {
	if set != d3d9.SetFloat {
		return t.FieldLeaf(field)
	}
	return layout.Direct3D9.FieldOffset(t, field) / layout.RegisterSize
}

// Offset returns how many registers after the start of its variable a pointer leads.
// An index that is not constant counts as zero, and makes the offset inexact.
func Offset(pointer *ir.Value, set d3d9.RegisterSet) (offset int, exact bool) {
	for exact = true; pointer.Op != ir.OpVar; pointer = pointer.Args[0] {
		switch {
		case pointer.Op == ir.OpMember:
			offset += fieldOffset(pointer.Args[0].Place.Type, int(pointer.Aux), set)
		case pointer.Op == ir.OpContent:
		case pointer.Args[1].IsConst():
			offset += int(pointer.Args[1].Int()) * Size(pointer.Place.Type, set)
		default:
			exact = false
		}
	}
	return offset, exact
}

// Registers lays out the leaves of a type in float registers.
func Registers(t types.Type, leaves []types.Constant) [][4]float32 {
	registers := make([][4]float32, Size(t, d3d9.SetFloat))
	l := layout.New(layout.Direct3D9)
	l.EachNumeric(t, 0, func(t types.Type, offset, first int) {
		for leaf := range t.Leaves() {
			register, lane := layout.Locate(t, leaf)
			registers[offset/layout.RegisterSize+register][lane] = float32(leaves[first+leaf].Float())
		}
	})
	return registers
}
