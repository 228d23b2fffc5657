package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// walkMemory visits the numeric types and objects at a pointer, with the position of their first leaf.
func (l *lowerer) walkMemory(p *ir.Value, first int, visit func(p *ir.Value, first int)) {
	switch t := p.Place.Type; t.Kind {
	case types.ArrayKind:
		for i := range t.Len() {
			l.walkMemory(l.Index(p, l.Int(ir.I32, int64(i))), first+i*t.Elem().Leaves(), visit)
		}
	case types.StructKind:
		for i := range t.Fields() {
			l.walkMemory(l.Member(p, i), first, visit)
			first += t.Fields()[i].Type.Leaves()
		}
	default:
		l.spend(t.Leaves())
		visit(p, first)
	}
}

func (l *lowerer) readAll(p *ir.Value) []*ir.Value {
	leaves := l.NewList(p.Place.Type.Leaves())
	l.walkMemory(p, 0, func(p *ir.Value, first int) {
		if isObject(p.Place.Type) {
			leaves[first] = p
			return
		}
		tuple := l.Load(p)
		for i := range p.Place.Type.Leaves() {
			leaves[first+i] = l.Extract(tuple, i)
		}
		if l.holdsBoolWords(p) {
			l.rememberWords(leaves[first:first+p.Place.Type.Leaves()], l.Emit(ir.OpLoad, ir.I32, p))
		}
	})
	return leaves
}

// writeAll stores the first leaves of what lies at a pointer, except those that are nil.
func (l *lowerer) writeAll(p *ir.Value, leaves []*ir.Value) {
	if !slices.ContainsFunc(leaves, func(v *ir.Value) bool { return v != nil && v.Op != ir.OpUndef }) {
		return
	}
	if !p.Place.Writable {
		l.fail(l.Pos, diag.NotAddressable, "this memory can only be read")
	}
	l.walkMemory(p, 0, func(p *ir.Value, first int) {
		if first >= len(leaves) {
			return
		}
		part := leaves[first : first+p.Place.Type.Leaves()]
		if l.holdsBoolWords(p) {
			part = l.wordsOf(part)
		}
		l.Store(p, part)
	})
}

// spill returns a pointer to a new copy of the leaves.
func (l *lowerer) spill(t types.Type, leaves []*ir.Value) *ir.Value {
	pointer := l.Root(l.newLocal(types.Field{Name: "argument", Type: t, Pos: l.Pos}))
	l.writeAll(pointer, leaves)
	return pointer
}
