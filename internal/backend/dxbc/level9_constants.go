package dxbc

import (
	"cmp"
	"maps"
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

type bufferRow struct {
	buffer *binding.Buffer
	row    int
}

// eachRow visits the rows of a buffer that a load may read a leaf from.
func (d *downleveller) eachRow(pointer *ir.Value, leaf int, visit func(bufferRow)) {
	u := &d.Uniforms[pointer.Place.Var.ID]
	offset, indexes := d.split(pointer)
	first := u.Offset + offset + d.Constants.LeafOffset(pointer.Place.Type, leaf)
	last := first
	if len(indexes) > 0 {
		first, last = u.Offset, u.Offset+d.Constants.Size(pointer.Place.Var.Type)-1
	}
	for row := first / registerSize; row <= last/registerSize; row++ {
		visit(bufferRow{u.Buffer, row})
	}
}

// split returns the constant offset of a pointer into a buffer, and its steps by run-time indexes.
func (d *downleveller) split(pointer *ir.Value) (offset int, indexed []*ir.Value) {
	for ; pointer.Op != ir.OpVar; pointer = pointer.Args[0] {
		switch {
		case pointer.Op == ir.OpMember:
			offset += d.Constants.FieldOffset(pointer.Args[0].Place.Type, int(pointer.Aux))
		case pointer.Args[1].IsConst():
			offset += int(pointer.Args[1].Int()) * d.Constants.Stride(pointer.Place.Type)
		default:
			indexed = append(indexed, pointer)
		}
	}
	return offset, indexed
}

// isMapped reports whether a pointer leads into a constant buffer that the model 4 code binds.
func (d *downleveller) isMapped(pointer *ir.Value) bool {
	v := pointer.Place.Var
	return v.Storage == ir.Uniform && binding.HandleOf(pointer) == nil &&
		!d.Uniforms[v.ID].Buffer.IsTexture && len(d.Uniforms[v.ID].Buffer.Claim.Resources) > 0
}

// mapConstants gives a float register to each row of a buffer that the code may read.
func (d *downleveller) mapConstants() bool {
	d.targets = map[bufferRow]int{}
	d.floats.Entries[0].Body.Walk(func(v *ir.Value) {
		if d.readsMapped(v) {
			d.eachRow(v.Args[0].Args[0], int(v.Aux), func(r bufferRow) { d.targets[r] = 0 })
		}
	})
	next := 0
	if d.profile.Stage == target.Vertex {
		d.tables.Runtime = []format.RuntimeMapping{{Value: format.PositionOffset}}
		next = 1
	}
	conversions := d.conversions()
	inOrder := func(a, b bufferRow) int { return cmp.Or(a.buffer.Claim.Slot-b.buffer.Claim.Slot, a.row-b.row) }
	for _, r := range slices.SortedFunc(maps.Keys(d.targets), inOrder) {
		d.addMapping(format.ConstantMapping{
			Buffer:      uint16(r.buffer.Claim.Slot),
			First:       uint16(r.row),
			Count:       1,
			Target:      uint16(next),
			Conversions: conversions[r],
		})
		d.targets[r] = next
		next++
	}
	d.constants = d.addUniform("the constants", types.Array(types.Vector(types.Float, 4), max(next, 1)), 'c', 0)
	return false
}

// readsMapped reports whether v is read from a constant buffer that the model 4 code binds.
func (d *downleveller) readsMapped(v *ir.Value) bool {
	return v.Op == ir.OpExtract && v.Args[0].Op == ir.OpLoad && d.isMapped(v.Args[0].Args[0])
}

// addMapping adds one row, as a longer run of the last mapping where it can.
func (d *downleveller) addMapping(m format.ConstantMapping) {
	if n := len(d.tables.Constants); n > 0 {
		last := &d.tables.Constants[n-1]
		if last.Buffer == m.Buffer && last.First+last.Count == m.First && last.Conversions == m.Conversions {
			last.Count++
			return
		}
	}
	d.tables.Constants = append(d.tables.Constants, m)
}

func (d *downleveller) loadConstant(v, pointer *ir.Value) *ir.Value {
	u := &d.Uniforms[pointer.Place.Var.ID]
	offset, indexed := d.split(pointer)
	offset += u.Offset + d.Constants.LeafOffset(pointer.Place.Type, int(v.Aux))
	index := d.Int(ir.I32, 0)
	for _, step := range indexed {
		index = d.Add(index, d.Mul(step.Args[1], d.Int(ir.I32, int64(d.registerCount(step.Place.Type)))))
	}
	index = d.Add(index, d.Int(ir.I32, int64(d.targets[bufferRow{u.Buffer, offset / registerSize}])))
	return d.component(d.Index(d.Root(d.constants), index), v.Type, offset%registerSize/wordSize)
}

// conversions says, for the rows that hold any, which components are not floats.
func (d *downleveller) conversions() map[bufferRow][4]format.Conversion {
	all := map[bufferRow][4]format.Conversion{}
	for _, b := range d.Buffers {
		for _, v := range b.Members {
			if !d.Uniforms[v.ID].Used {
				continue
			}
			d.Constants.EachNumeric(v.Type, d.Uniforms[v.ID].Offset, func(t types.Type, offset, _ int) {
				for leaf := 0; leaf < t.Leaves() && !t.Scalar.IsFloat(); leaf++ {
					at := offset + d.Constants.LeafOffset(t, leaf)
					row := all[bufferRow{b, at / registerSize}]
					row[at%registerSize/wordSize] = conversionOf(t.Scalar)
					all[bufferRow{b, at / registerSize}] = row
				}
			})
		}
	}
	return all
}

func conversionOf(s types.Scalar) format.Conversion {
	switch {
	case s == types.Bool:
		return format.FromBool
	case s.IsUnsigned():
		return format.FromUint
	}
	return format.FromInt
}

// mapLoops gives an integer register to each uniform that a loop counts up to.
func (d *downleveller) mapLoops() bool {
	const maxTrips = 255
	d.limits = map[*ir.Value]*ir.Var{}
	registers := map[format.ScalarMapping]*ir.Var{} // by a mapping without its Target
	d.floats.Entries[0].Body.Walk(func(v *ir.Value) {
		if v.Op != ir.OpLoop {
			return
		}
		count, ok := v.Count(maxTrips)
		if !ok || count.Limit == nil || !d.readsMapped(count.Limit) {
			return
		}
		pointer := count.Limit.Args[0].Args[0]
		offset, indexed := d.split(pointer)
		if len(indexed) > 0 {
			return
		}
		u := &d.Uniforms[pointer.Place.Var.ID]
		offset += u.Offset + d.Constants.LeafOffset(pointer.Place.Type, int(count.Limit.Aux))
		from := format.ScalarMapping{
			Buffer:    uint16(u.Buffer.Claim.Slot),
			Register:  uint16(offset / registerSize),
			Component: uint16(offset % registerSize / wordSize),
		}
		if registers[from] == nil {
			mapping := from
			mapping.Target = uint16(len(d.tables.Loops))
			d.tables.Loops = append(d.tables.Loops, mapping)
			registers[from] = d.addUniform(pointer.Place.Var.Name, types.Of(types.Int), 'i', int(mapping.Target))
		}
		d.limits[count.Test.Args[0]] = registers[from]
	})
	return false
}

// countTo makes the test of a loop read its limit from an integer register.
func (d *downleveller) countTo(test *ir.Value, register *ir.Var) {
	limit := d.component(d.Root(register), ir.I32, 0)
	if t := test.Args[1].Type; t.IsFloat() {
		limit = d.Emit(ir.OpSToF, t, limit)
	}
	test.Args[1] = limit
}
