package dxil

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/ir"
)

// rowOf and vertexOf take apart a pointer into a port.
func rowOf(p *ir.Value) *ir.Value    { return p.Args[1] }
func vertexOf(p *ir.Value) *ir.Value { return p.Args[0].Args[1] }

// component returns the arguments with which every access to a signature starts, and notes the use.
func (e *emitter) component(p *port, pointer *ir.Value, column int) []value {
	row := e.get(rowOf(pointer))
	p.element.Used |= 1 << column
	switch {
	case !row.IsConstant():
		p.element.Indexed |= 1 << column
	case row.Bits >= uint64(len(p.element.Indexes)):
		row = e.Int32(0) // the validator refuses this even where it never runs
	}
	return append(make([]value, 0, 5), e.Int32(p.id), row, e.Int8(column))
}

func (e *emitter) vertex(p *port, pointer *ir.Value) value {
	if p.perVertex {
		return e.get(vertexOf(pointer))
	}
	return e.Undef(e.I32)
}

func (e *emitter) loadInput(v *ir.Value, p *port) {
	pointer, t := v.Args[0], e.typeOf(v.Type)
	e.setLeaves(v, func(column int) value {
		switch p.operation {
		case format.LoadInput, format.LoadOutputControlPoint:
			return e.op(p.operation, t, append(e.component(p, pointer, column), e.vertex(p, pointer))...)
		case format.LoadPatchConstant:
			return e.op(p.operation, t, e.component(p, pointer, column)...)
		case format.ThreadId, format.GroupId, format.ThreadIdInGroup:
			return e.op(p.operation, nil, e.Int32(column))
		case format.DomainLocation:
			return e.op(p.operation, nil, e.Int8(column))
		case neverCulled:
			return e.Zero(t)
		}
		return e.op(p.operation, nil)
	})
}

func (e *emitter) storeOutput(v *ir.Value, p *port) {
	pointer := v.Args[0]
	if p.operation == format.EmitIndices {
		e.emitIndices(v)
		return
	}
	for column, leaf := range v.Stored() {
		if leaf == nil {
			continue
		}
		args := append(e.component(p, pointer, column), e.get(leaf))
		if p.perVertex {
			args = append(args, e.vertex(p, pointer))
		}
		e.op(p.operation, e.typeOf(leaf.Type), args...)
	}
}

func (e *emitter) emitIndices(v *ir.Value) {
	pointer, indices := v.Args[0], e.getAll(v.Args[1:])
	if len(indices) < pointer.Place.Type.Leaves() {
		e.errorf(diag.PartialTexelStore, "the indices of a primitive must be written all at once")
	}
	for len(indices) < 3 {
		indices = append(indices, e.Int32(0))
	}
	e.op(format.EmitIndices, nil, append([]value{e.get(vertexOf(pointer))}, indices[:3]...)...)
}

// evaluate reads an input at another place in the pixel, or at a vertex.
func (e *emitter) evaluate(v *ir.Value) {
	pointer := v.Args[0]
	p := e.c.ports[pointer.Place.Var]
	op, where := format.EvalCentroid, e.getAll(v.Args[1:])
	switch {
	case v.Operand(ir.Offset) != nil:
		op = format.EvalSnapped
	case v.Operand(ir.SampleIndex) != nil:
		op = format.EvalSampleIndex
	case v.Operand(ir.Coord) != nil:
		op, where[0] = format.AttributeAtVertex, e.vertexNumber(where[0])
	}
	name, isFlat := pointer.Place.Var.Name, p.element == nil || p.element.Interpolation == format.Constant
	switch {
	case op == format.AttributeAtVertex && (p.element == nil || !isFlat):
		e.errorf(diag.CannotMap, "GetAttributeAtVertex needs '%s' to be a nointerpolation input", name)
	case op != format.AttributeAtVertex && (isFlat || p.element.System == format.SVPosition):
		e.errorf(diag.CannotMap, "'%s' cannot be evaluated elsewhere, as it is not an interpolated attribute", name)
	default:
		e.setLeaves(v, func(column int) value {
			return e.op(op, e.typeOf(v.Type), append(e.component(p, pointer, column), where...)...)
		})
		return
	}
	e.setLeaves(v, func(int) value { return e.Zero(e.typeOf(v.Type)) })
}

func (e *emitter) vertexNumber(vertex value) value {
	if !vertex.IsConstant() || vertex.Bits > 2 {
		e.errorf(diag.IndexNotLiteral, "the vertex of GetAttributeAtVertex must be the constant 0, 1 or 2")
	}
	return e.Int8(int(vertex.Bits))
}
