package binding

import (
	"math"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// Creator names the compiler in a constant table.
const Creator = "hlslc"

// Table describes the uniforms in use, once they are allocated.
func (all *Uniforms) Table() *d3d9.ConstantTable {
	table := &d3d9.ConstantTable{Creator: Creator, Constants: make([]d3d9.Constant, 0, len(all.used))}
	for _, u := range all.used {
		if u.Var.Storage != ir.Uniform {
			continue
		}
		c := d3d9.Constant{Name: u.Name(), Set: u.Set, Index: u.First, Count: u.Count, Explicit: u.explicit}
		if u.Set == d3d9.SetSampler {
			c.Type = samplerType(u)
		} else {
			c.Type, c.Default = TypeOf(u.Var.Type), Default(u.Var, u.Set)
		}
		table.Constants = append(table.Constants, c)
	}
	slices.SortFunc(table.Constants, func(a, b d3d9.Constant) int {
		if a.Name == b.Name {
			return int(a.Set) - int(b.Set)
		}
		return strings.Compare(a.Name, b.Name)
	})
	return table
}

func elements(t types.Type) int {
	n := 1
	for ; t.Kind == types.ArrayKind; t = t.Elem() {
		n *= t.Len()
	}
	return n
}

// TypeOf describes a type made of numbers. The table knows one dimension of arrays, and no unsigned integers.
func TypeOf(t types.Type) *d3d9.Type {
	inner := t.Innermost()
	described := &d3d9.Type{
		Base: d3d9.BaseFloat, Rows: int(inner.Rows), Columns: int(inner.Cols),
		Elements: elements(t),
	}
	switch {
	case inner.Scalar == types.Bool:
		described.Base = d3d9.BaseBool
	case inner.Scalar.IsInteger():
		described.Base = d3d9.BaseInt
	}
	switch {
	case inner.Kind == types.VectorKind:
		described.Class = d3d9.ClassVector
	case inner.Kind == types.MatrixKind && inner.Order != types.RowMajor:
		described.Class = d3d9.ClassMatrixColumns
	case inner.Kind == types.MatrixKind:
		described.Class = d3d9.ClassMatrixRows
	case inner.Kind == types.StructKind:
		described.Class, described.Base = d3d9.ClassStruct, d3d9.BaseVoid
		described.Rows, described.Columns = 1, inner.Leaves()
		fields := inner.Fields()
		if base := inner.Record().Base; base != nil {
			described.Members = []d3d9.Member{{Name: "$super", Type: TypeOf(types.Struct(base))}}
			fields = fields[len(base.Fields):]
		}
		for _, f := range fields {
			described.Members = append(described.Members, d3d9.Member{Name: f.Name, Type: TypeOf(f.Type)})
		}
	}
	return described
}

func samplerType(u *Uniform) *d3d9.Type {
	t := &d3d9.Type{Class: d3d9.ClassObject, Base: d3d9.BaseSampler1D, Rows: 1, Columns: 1}
	t.Elements = elements(u.Var.Type)
	dimension := u.Var.Type.Innermost().Object.Dimension()
	switch {
	case u.Texture != nil:
		t.Base = d3d9.BaseTexture1D
		t.Columns = 4
		t.Elements = elements(u.Texture.Type)
		dimension = u.dimension
		if texel := u.Texture.Type.Innermost().Elem(); texel.IsNumeric() {
			t.Columns = int(texel.Cols)
		}
	case dimension == types.NoDimension:
		dimension = max(u.dimension, types.Dim2D)
	}
	t.Base += d3d9.BaseType(dimension - types.Dim1D)
	return t
}

// Default returns the initial contents of a uniform's registers in one set, or nil if it has none.
func Default(v *ir.Var, set d3d9.RegisterSet) (words []uint32) {
	if v.Init == nil {
		return nil
	}
	if set == d3d9.SetBool {
		for _, leaf := range v.Init {
			words = append(words, uint32(leaf.Convert(types.Bool).Bits()))
		}
		return words
	}
	for _, register := range Registers(v.Type, v.Init) {
		if set == d3d9.SetInt && register[1] == 0 && register[2] == 0 {
			register[2] = 1 // a loop reads its count, its start and its step
		}
		for _, x := range register {
			if set == d3d9.SetInt {
				words = append(words, uint32(int32(x)))
			} else {
				words = append(words, math.Float32bits(x))
			}
		}
	}
	return words
}
