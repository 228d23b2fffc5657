package preshader

import (
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// registersOf counts the registers of a type. A matrix takes one a column, whatever its declared order.
func registersOf(t types.Type) (count int) {
	switch t.Kind {
	case types.ArrayKind:
		return t.Len() * registersOf(t.Elem())
	case types.StructKind:
		for _, f := range t.Fields() {
			count += registersOf(f.Type)
		}
		return count
	case types.MatrixKind:
		return int(t.Cols)
	}
	return 1
}

// offsetOf returns where a leaf of a numeric type lies, in components.
func offsetOf(t types.Type, leaf int) int {
	if columns := int(t.Cols); t.Kind == types.MatrixKind {
		return 4*(leaf%columns) + leaf/columns
	}
	return leaf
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
		input := d3d9.Constant{Name: v.Name, Set: d3d9.SetFloat, Index: w.registers, Count: count, Type: describe(v.Type)}
		w.Inputs.Constants = append(w.Inputs.Constants, input)
		w.registers += count
	}
	w.starts[v] = place
	return place
}

func (w *writer) table(v *ir.Var) fx.Location {
	pad := func() { w.Literals = append(w.Literals, make([]float64, -len(w.Literals)&3)...) }
	pad()
	place, width := fx.Location{Bank: fx.Literals, Offset: uint32(len(w.Literals))}, v.Type.Innermost().Leaves()
	for i, c := range v.Init {
		if w.Literals = append(w.Literals, c.Float()); (i+1)%width == 0 {
			pad()
		}
	}
	return place
}

func describe(whole types.Type) *d3d9.Type {
	t := whole.Innermost()
	described := &d3d9.Type{Base: BaseOf(t.Scalar), Rows: int(t.Rows), Columns: int(t.Cols), Elements: whole.Leaves() / max(t.Leaves(), 1)}
	switch t.Kind {
	case types.VectorKind:
		described.Class = d3d9.ClassVector
	case types.MatrixKind:
		described.Class = d3d9.ClassMatrixColumns
	case types.StructKind:
		described.Class, described.Rows, described.Columns = d3d9.ClassStruct, 1, t.Leaves()
		for _, f := range t.Fields() {
			described.Members = append(described.Members, d3d9.Member{Name: f.Name, Type: describe(f.Type)})
		}
	}
	return described
}

// BaseOf returns the type that an effect gives to a scalar.
func BaseOf(s types.Scalar) d3d9.BaseType {
	switch {
	case s == types.Bool:
		return d3d9.BaseBool
	case s.IsInteger():
		return d3d9.BaseInt
	case s.IsFloat():
		return d3d9.BaseFloat
	}
	return d3d9.BaseVoid
}
