// Package binding decides where a Direct3D 9 shader meets the application: the registers of uniforms
// and samplers, the constant table that describes them, and the meaning of semantics.
package binding

import (
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// Size returns the registers of a set that a type takes. Each vector has a float register to itself,
// and each scalar a bool or int register.
func Size(t types.Type, set d3d9.RegisterSet) int {
	if set != d3d9.SetFloat {
		return t.Leaves()
	}
	switch {
	case t.Kind == types.ArrayKind:
		return max(t.Len(), 0) * Size(t.Elem(), set)
	case t.Kind == types.StructKind:
		return fieldOffset(t, len(t.Fields()), set)
	case isColumnMajor(t):
		return int(t.Cols)
	}
	return int(t.Rows)
}

func isColumnMajor(t types.Type) bool { return t.Kind == types.MatrixKind && t.Order != types.RowMajor }

func fieldOffset(t types.Type, field int, set d3d9.RegisterSet) (offset int) {
	for i := range field {
		offset += Size(t.Fields()[i].Type, set)
	}
	return offset
}

// Leaf returns the float register, counted from the type's first, and the lane of a leaf of a numeric type.
func Leaf(t types.Type, leaf int) (register, lane int) {
	row, column := leaf/int(t.Cols), leaf%int(t.Cols)
	if isColumnMajor(t) {
		return column, row
	}
	return row, column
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
	fill(registers, t, leaves)
	return registers
}

func fill(registers [][4]float32, t types.Type, leaves []types.Constant) {
	part := func(t types.Type) {
		fill(registers, t, leaves)
		registers, leaves = registers[Size(t, d3d9.SetFloat):], leaves[t.Leaves():]
	}
	switch {
	case t.Kind == types.ArrayKind:
		for range t.Len() {
			part(t.Elem())
		}
	case t.Kind == types.StructKind:
		for i := range t.Fields() {
			part(t.Fields()[i].Type)
		}
	case t.IsNumeric():
		for i := range t.Leaves() {
			register, lane := Leaf(t, i)
			registers[register][lane] = float32(leaves[i].Float())
		}
	}
}
