package polyfill

import (
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// project divides the coordinates of a sample by its divisor.
func project(b *ir.Builder, v *ir.Value) *ir.Value {
	a := v.Access()
	coordinates := slices.Clone(a.Groups[ir.Coord])
	for i, x := range coordinates {
		coordinates[i] = b.Binary(ir.OpFDiv, x, v.Operand(ir.Divisor))
	}
	a.Set(ir.Coord, coordinates...)
	a.Set(ir.Divisor)
	return b.Access(v.Op, v.Type, &a)
}

// addOffset adds the offset of a load to its coordinates.
func addOffset(b *ir.Builder, v *ir.Value) *ir.Value {
	a := v.Access()
	coordinates := slices.Clone(a.Groups[ir.Coord])
	for i, offset := range a.Groups[ir.Offset] {
		coordinates[i] = b.Add(coordinates[i], offset)
	}
	a.Set(ir.Coord, coordinates...)
	a.Set(ir.Offset)
	return b.Access(v.Op, v.Type, &a)
}

// gatherComponent takes a component of a gather with four offsets from a gather of its own, as Direct3D defines it.
func gatherComponent(b *ir.Builder, v *ir.Value, component int) *ir.Value {
	gatherFor := func(i int) *ir.Value {
		a := v.Access()
		a.Set(ir.Offset, a.Groups[ir.Offset][2*i:2*i+2]...)
		return b.Access(v.Op, v.Type, &a)
	}
	if component != ir.StatusComponent {
		return b.Extract(gatherFor(component), component)
	}
	// The status is that of any gather which missed.
	b.Calls = append(b.Calls, ir.Call{
		ID:     builtin.CheckAccessFullyMapped,
		Params: []ir.Param{{Type: types.Of(types.Uint)}},
		Result: types.Of(types.Bool),
	})
	var statuses [4]*ir.Value
	for i := range statuses {
		statuses[i] = b.Extract(gatherFor(i), component)
	}
	status := statuses[0]
	for _, next := range statuses[1:] {
		isMapped := b.Extract(b.EmitAux(ir.OpIntrinsic, ir.Bool, uint64(len(b.Calls)-1), next), 0)
		status = b.Select(isMapped, status, next)
	}
	return status
}

// standardPositions holds Direct3D's patterns of 1, 2, 4, 8 and 16 samples, as x and y in sixteenths of a pixel
// from the centre. A first sample at the centre puts each pattern at the index of its count.
var standardPositions = [...]int8{
	0, 0,
	0, 0,
	4, 4, -4, -4,
	-2, -6, 6, -2, -6, 2, 2, 6,
	1, -3, -1, 3, 5, 1, -3, -5, -5, 5, -7, -1, 3, 7, 7, -7,
	1, 1, -1, -3, -3, 2, 4, -1, -5, -2, 2, 5, 5, 3, 3, -5, -2, 6, 0, -7, -4, -6, -6, 4, -8, 0, 7, -4, 6, 7, -7, -8,
}

func addStandardPositions(m *ir.Module) *ir.Var {
	t := types.Array(types.Vector(types.Float, 2), len(standardPositions)/2)
	table := &ir.Var{Field: types.Field{Name: "standardPositions", Type: t}, Storage: ir.Table}
	for _, sixteenths := range standardPositions {
		table.Init = append(table.Init, types.FloatConstant(types.Float, float64(sixteenths)/16))
	}
	return m.AddVar(table)
}

// samplePosition assumes the standard patterns. A sample that does not exist is at the centre.
func samplePosition(b *ir.Builder, v *ir.Value, table *ir.Var) *ir.Value {
	const mostSamples = 16
	var a ir.Access
	a.Set(ir.Resource, v.Group(ir.Resource)...)
	count, sample := b.Access(ir.OpSampleCount, ir.I32, &a), v.Operand(ir.SampleIndex)
	isKnown := b.Binary(ir.OpUGe, b.Int(ir.I32, mostSamples), count)
	exists := b.Binary(ir.OpAnd, b.Binary(ir.OpULt, sample, count), isKnown)
	return b.Load(b.Index(b.Root(table), b.Select(exists, b.Add(count, sample), b.Int(ir.I32, 0))))
}
