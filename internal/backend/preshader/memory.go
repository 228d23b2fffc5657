package preshader

import (
	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

func registersOf(t types.Type) int { return binding.Size(t, d3d9.SetFloat) }

// offsetOf returns where a leaf of a numeric type lies, in components.
func offsetOf(t types.Type, leaf int) int {
	register, lane := layout.Locate(t, leaf)
	return 4*register + lane
}

// load returns the place of one leaf of a load.
func (w *writer) load(leaf *ir.Value) fx.Operand {
	pointer := leaf.Args[0].Args[0]
	place := w.address(pointer)
	place.Offset += uint32(offsetOf(pointer.Place.Type, int(leaf.Aux)))
	if leaf.Type == ir.Bool && w.machine == Words {
		return w.isSet(place)
	}
	return place
}

func (w *writer) address(pointer *ir.Value) fx.Operand {
	if pointer.Op == ir.OpVar {
		return fx.Operand{Location: w.start(pointer.Place.Var)}
	}
	if known := w.operands[pointer.ID]; known.Bank != fx.NoBank {
		return known
	}
	outer := pointer.Args[0]
	place, stride := w.address(outer), registersOf(pointer.Place.Type)
	switch {
	case pointer.Op == ir.OpMember:
		for _, f := range outer.Place.Type.Fields()[:pointer.Aux] {
			place.Offset += uint32(4 * registersOf(f.Type))
		}
	case pointer.Args[1].IsConst():
		place.Offset += uint32(4 * stride * int(pointer.Args[1].Int()))
	default:
		place.Indexes = w.index(w.value(pointer.Args[1]), stride, place.Indexes)
	}
	w.operands[pointer.ID] = place
	return place
}

// index returns the place of element*stride plus any outer index. A plain parameter is used as it is,
// which is the only form of indexing that MojoShader runs.
func (w *writer) index(element fx.Operand, stride int, outer []fx.Location) []fx.Location {
	if stride != 1 {
		element = w.compute(ir.OpIMul, []fx.Operand{element, w.integer(int64(stride))})
	}
	for _, base := range outer {
		element = w.compute(ir.OpIAdd, []fx.Operand{element, {Location: base}})
	}
	if len(element.Indexes) > 0 {
		element = w.emit(fx.Mov, element)
	}
	return []fx.Location{element.Location}
}

// start gives a uniform its input registers, or a table its literals, when it is first read.
func (w *writer) start(v *ir.Var) fx.Location {
	place, known := w.starts[v]
	switch {
	case known:
	case v.Storage == ir.Table:
		place = w.table(v)
	default:
		place = w.input(v)
	}
	w.starts[v] = place
	return place
}

func (w *writer) input(v *ir.Var) fx.Location {
	input := d3d9.Constant{
		Name:  v.Name,
		Set:   d3d9.SetFloat,
		Index: w.registers,
		Count: registersOf(v.Type),
		Type:  binding.TypeOf(v.Type),
	}
	if w.machine == Floats {
		input.Default = binding.Default(v, d3d9.SetFloat) // D3DX refuses a table without room for it
	}
	w.Inputs.Constants = append(w.Inputs.Constants, input)
	w.registers += input.Count
	return fx.Location{Bank: fx.Inputs, Offset: uint32(4 * input.Index)}
}
