package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A location is a variable or a temporary, or a member or element of one. It is in memory where it
// has a pointer, in cells where it has a variable, and otherwise among the values.
type location struct {
	typ      types.Type
	pointer  *ir.Value
	variable *typed.Var
	values   []*ir.Value
	offset   int         // the first cell or value, with each of subscripts taken as 0
	dynamic  []subscript // outermost first
}

// A subscript is an index that is known only at run time.
type subscript struct {
	index         *ir.Value
	stride, count int
}

type intent bool

const (
	reading intent = false
	writing intent = true
)

func memoryAt(pointer *ir.Value) location { return location{typ: pointer.Place.Type, pointer: pointer} }

func (l *lowerer) locate(e typed.Expr, use intent) location {
	switch e := e.(type) {
	case *typed.Ref:
		if use == writing && e.Var.Storage == typed.Uniform && !l.plan.copied[e.Var] {
			// The next attempt starts with a copy of the uniform. This one writes to a temporary.
			l.findings.copied.add(e.Var)
			return location{typ: e.Type(), values: l.read(e)}
		}
		return l.locationOf(e.Var)
	case *typed.Member:
		p := l.locate(e.X, use)
		if p.pointer != nil {
			return memoryAt(l.Member(p.pointer, e.Field))
		}
		p.offset += p.typ.FieldLeaf(e.Field)
		p.typ = e.Type()
		return p
	case *typed.Base:
		p := l.locate(e.X, use)
		p.typ = e.Type() // its leaves come first
		return p
	case *typed.Content:
		return memoryAt(l.Content(l.handle(e.X)))
	case *typed.Index:
		switch t := e.X.Type(); {
		case t.Kind == types.ArrayKind:
			index := l.index(e.Index)
			array := l.locate(e.X, use)
			if use == writing && l.can.FixedSharedStores && isInsideSharedElement(array.pointer) {
				l.needConstant(index)
			}
			return l.element(array, e, index)
		case isObject(t):
			return l.objectElement(e)
		}
	}
	return location{typ: e.Type(), values: l.expr(e)}
}

func (l *lowerer) locationOf(v *typed.Var) location {
	home, bound := l.variables[v]
	if !bound {
		l.bindLate(v)
		home = l.variables[v]
	}
	if home.pointer != nil {
		return memoryAt(home.pointer)
	}
	return location{typ: v.Type, variable: v, offset: home.base}
}

func (l *lowerer) index(e typed.Expr) *ir.Value {
	index := l.expr(e)[0]
	l.at(e)
	if s := e.Type().Scalar; !s.IsUnsigned() {
		return l.cast(index, s, types.Int)
	}
	return l.cast(index, e.Type().Scalar, types.Uint)
}

// inRange checks a constant index. Code that may never run, such as a guarded iteration, is excused.
func (l *lowerer) inRange(index *ir.Value, count int, e *typed.Index) bool {
	if count == types.Unbounded || index.Aux < uint64(count) {
		return true
	}
	if l.guards == 0 {
		l.fail(e.Pos(), diag.IndexOutOfRange, "the index %d is outside %v", index.Int(), e.X.Type())
	}
	l.noteOverrun(index)
	return false
}

func (l *lowerer) element(p location, e *typed.Index, index *ir.Value) location {
	elem, count := e.Type(), p.typ.Len()
	l.noteIndex(index, count)
	if index.Op == ir.OpUndef || count == 1 && !index.IsConst() {
		index = l.Int(ir.I32, 0)
	}
	if index.IsConst() && !l.inRange(index, count, e) {
		return location{typ: elem, values: l.filled(elem, l.zero)}
	}
	if p.pointer != nil {
		if index.IsConst() || l.canIndex(p.pointer) {
			return memoryAt(l.markNonUniform(l.Index(p.pointer, index), index))
		}
		p = location{typ: p.typ, values: p.read(l)}
	}
	p.typ = elem
	if index.IsConst() {
		p.offset += int(index.Aux) * elem.Leaves()
	} else {
		p.dynamic = append(slices.Clip(p.dynamic), subscript{index, elem.Leaves(), count})
	}
	return p
}

func isInsideSharedElement(p *ir.Value) bool {
	return p != nil && p.Op != ir.OpVar && p.Place.Var != nil && p.Place.Var.Storage == ir.GroupShared
}

func (l *lowerer) zero(t ir.Type) *ir.Value {
	if t == ir.Pointer {
		return l.Undef(t)
	}
	return l.Const(t, 0)
}

// canIndex reports whether the target can index the array at a pointer at run time.
func (l *lowerer) canIndex(array *ir.Value) bool {
	switch v := array.Place.Var; {
	case array.Place.Type.Innermost().IsInterface():
		return true // a call through it says whether the target can link classes
	case array.Place.Type.HasObjects():
		return l.can.IndexObjects
	case v != nil && v.Storage == ir.Input:
		return l.can.IndexInputs
	}
	return l.can.IndexUniforms
}

func (l *lowerer) markNonUniform(pointer, index *ir.Value) *ir.Value {
	if pointer.Place.Type.HasObjects() && isNonUniform(index, 4) {
		pointer.Flags |= ir.NonUniform
	}
	return pointer
}

func isNonUniform(v *ir.Value, depth int) bool {
	return v.Flags&ir.NonUniform != 0 || depth > 0 && v.Op.IsArithmetic() &&
		slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return isNonUniform(arg, depth-1) })
}

func (l *lowerer) objectElement(e *typed.Index) location {
	if address, ok := e.X.(*typed.Heap); ok && address.T.Object == types.DeviceAddress {
		return memoryAt(l.Index(l.Heap(address.T, l.expr(address.Index)[0]), l.Int(ir.I32, 0)))
	}
	handle := l.handle(e.X)
	switch t := e.X.Type(); {
	case handle.IsConst():
		patch := location{typ: types.Array(t.Elem(), t.Len()), values: l.ports[handle.Aux].leaves}
		return l.element(patch, e, l.index(e.Index))
	case t.Object.Dimension() == types.DimStructured, t.Object.IsNodeObject():
		return memoryAt(l.Index(handle, l.index(e.Index)))
	}
	return location{typ: e.Type(), values: l.texel(handle, e).read(l)}
}

func (p location) leaf(l *lowerer, at int) *ir.Value {
	if p.variable != nil {
		return l.get(at)
	}
	return p.values[at]
}

func (p location) read(l *lowerer) []*ir.Value {
	n := p.typ.Leaves()
	l.spend(n)
	switch {
	case p.pointer != nil:
		return l.readAll(p.pointer)[:n]
	case len(p.dynamic) > 0:
		return l.readDynamic(p)
	case p.variable == nil:
		return p.values[p.offset : p.offset+n]
	}
	leaves := l.NewList(n)
	for i := range leaves {
		leaves[i] = l.get(p.offset + i)
	}
	return leaves
}

func (p location) write(l *lowerer, leaves []*ir.Value) {
	l.spend(len(leaves))
	if p.variable != nil {
		l.qualify(leaves, p.variable.Modifiers)
	}
	switch {
	case p.pointer != nil:
		l.writeAll(p.pointer, leaves)
	case p.variable == nil: // a temporary, or beyond an array
	case len(p.dynamic) > 0:
		l.avoidSelects(p)
		l.writeDynamic(p.offset, p.dynamic, l.Bool(true), leaves)
	default:
		for i, leaf := range leaves {
			if leaf != nil {
				l.set(p.offset+i, leaf)
			}
		}
	}
}
