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

// leaf returns the place of one leaf of what a pointer points to.
func (w *writer) leaf(pointer *ir.Value, leaf int) fx.Operand {
	place := w.address(pointer)
	place.Offset += uint32(offsetOf(pointer.Place.Type, leaf))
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
		place.Index = w.index(w.value(pointer.Args[1]), stride, place.Index)
	}
	w.operands[pointer.ID] = place
	return place
}

// index returns the place of element*stride + base. A plain parameter is used as it is, which
// is the only form of indexing that MojoShader runs.
func (w *writer) index(element fx.Operand, stride int, base fx.Location) fx.Location {
	if stride != 1 {
		element = w.emit(fx.Mul, element, w.literal(float64(stride)))
	}
	if base.Bank != fx.NoBank {
		element = w.emit(fx.Add, element, fx.Operand{Location: base})
	}
	if element.Index.Bank != fx.NoBank {
		element = w.emit(fx.Mov, element)
	}
	return element.Location
}

// start gives a uniform its input registers, or a table its literals, when it is first read.
func (w *writer) start(v *ir.Var) fx.Location {
	place, known := w.starts[v]
	switch {
	case known:
	case v.Storage == ir.Table:
		place = w.table(v)
	default:
		count := registersOf(v.Type)
		place = fx.Location{Bank: fx.Inputs, Offset: uint32(4 * w.registers)}
		input := d3d9.Constant{Name: v.Name, Set: d3d9.SetFloat, Index: w.registers, Count: count, Type: binding.TypeOf(v.Type)}
		w.Inputs.Constants = append(w.Inputs.Constants, input)
		w.registers += count
	}
	w.starts[v] = place
	return place
}

func (w *writer) table(v *ir.Var) fx.Location {
	pad := func() { w.Literals = append(w.Literals, make([]float64, -len(w.Literals)&3)...) }
	pad()
	place := fx.Location{Bank: fx.Literals, Offset: uint32(len(w.Literals))}
	width := v.Type.Innermost().Leaves()
	for i, c := range v.Init {
		w.Literals = append(w.Literals, c.Float())
		if (i+1)%width == 0 {
			pad()
		}
	}
	return place
}
