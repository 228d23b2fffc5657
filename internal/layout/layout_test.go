package layout_test

import (
	"slices"
	"testing"

	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

func derived(base *types.Record, members ...types.Type) types.Type {
	r := &types.Record{Base: base}
	if base != nil {
		r.Fields = slices.Clone(base.Fields)
	}
	for _, t := range members {
		r.Fields = append(r.Fields, types.Field{Type: t})
	}
	t := types.Struct(r)
	t.Seal()
	return t
}

func structOf(members ...types.Type) types.Type { return derived(nil, members...) }

func TestOffsets(t *testing.T) {
	var (
		float    = types.Of(types.Float)
		half     = types.Of(types.Float16)
		example  = structOf(float, types.Vector(types.Float, 3), types.Array(float, 2), types.Vector(types.Float, 2))
		minimums = structOf(float, types.Of(types.Min16Float), types.Of(types.Min10Float), float)
		halves   = structOf(half, types.Vector(types.Float16, 4), types.Vector(types.Float16, 4), float)
		empty    = structOf(float, structOf(), float)
		thin     = structOf(types.Matrix(types.Float, 1, 3), float)
		child    = derived(structOf(types.Of(types.Double), float).Record(), float)
	)
	for _, test := range []struct {
		name    string
		rules   layout.Rules
		t       types.Type
		offsets []int
		size    int
	}{
		{"packed", layout.Packed, example, []int{0, 4, 16, 24}, 32},
		{"constant buffer", layout.ConstantBuffer, example, []int{0, 4, 16, 36}, 44},
		{"std430", layout.Std430, example, []int{0, 16, 28, 40}, 48},
		{"std140", layout.Std140, example, []int{0, 16, 32, 64}, 80},
		{"relaxed std140", layout.RelaxedStd140, example, []int{0, 4, 16, 48}, 64},
		{"Direct3D 9", layout.Direct3D9, example, []int{0, 16, 32, 64}, 80},
		{"minimum precision in DXBC", layout.ConstantBuffer, minimums, []int{0, 16, 32, 48}, 52},
		{"minimum precision in DXIL", layout.ConstantBufferDXIL, minimums, []int{0, 4, 8, 12}, 16},
		{"16 bits in registers", layout.ConstantBufferDXIL, halves, []int{0, 2, 16, 24}, 28},
		{"16 bits packed", layout.Packed, halves, []int{0, 2, 10, 20}, 24},
		{"an empty struct in DXBC", layout.ConstantBuffer, empty, []int{0, 16, 16}, 20},
		{"an empty struct in DXIL", layout.ConstantBufferDXIL, empty, []int{0, 16, 16}, 20},
		{"one row in registers", layout.ConstantBuffer, thin, []int{0, 36}, 40},
		{"one row in std140", layout.Std140, thin, []int{0, 12}, 16},
		{"a base in DXBC", layout.Packed, child, []int{0, 8, 12}, 16},
		{"a base in Vulkan", layout.Scalar, child, []int{0, 8, 16}, 24},
	} {
		l := layout.New(test.rules)
		got := l.Struct(test.t.Record())
		if !slices.Equal(got.Offsets, test.offsets) || got.Size != test.size {
			t.Errorf("%s: offsets %v and size %d, want %v and %d", test.name, got.Offsets, got.Size, test.offsets, test.size)
		}
		last := len(test.offsets) - 1
		if test.rules.Size(test.t) != test.size || test.rules.FieldOffset(test.t, last) != test.offsets[last] {
			t.Errorf("%s: the rules alone answer otherwise than a layouter", test.name)
		}
	}
}

func TestLeavesOfMatrices(t *testing.T) {
	byColumn := types.Matrix(types.Float, 2, 3)
	byRow := byColumn
	byRow.Order = types.RowMajor
	for _, test := range []struct {
		rules layout.Rules
		t     types.Type
		want  []int
	}{
		{layout.ConstantBuffer, byColumn, []int{0, 16, 32, 4, 20, 36}},
		{layout.ConstantBuffer, byRow, []int{0, 4, 8, 16, 20, 24}},
		{layout.Packed, byColumn, []int{0, 8, 16, 4, 12, 20}},
		{layout.Std430, byRow, []int{0, 4, 8, 16, 20, 24}},
	} {
		l := layout.New(test.rules)
		for leaf, want := range test.want {
			if got := l.LeafOffset(test.t, leaf); got != want {
				t.Errorf("rules %#x: leaf %d lies at %d, want %d", test.rules, leaf, got, want)
			}
		}
	}
}

func TestMembersOfDXILBuffers(t *testing.T) {
	float := types.Of(types.Float)
	members := []types.Type{float, structOf(), float, types.Of(types.Min16Float), types.Of(types.Min12Int), float}
	l := layout.New(layout.ConstantBufferDXIL)
	var cursor layout.Cursor
	for i, want := range []int{0, 4, 4, 16, 20, 32} {
		if got := l.Place(&cursor, members[i]); got != want {
			t.Errorf("member %d lies at %d, want %d", i, got, want)
		}
	}
}
