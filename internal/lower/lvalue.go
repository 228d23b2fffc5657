package lower

import (
	"math"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An lvalue is something to assign to, with its indexes already computed.
type lvalue interface {
	read(l *lowerer) []*ir.Value
	// write leaves alone the leaves that are nil.
	write(l *lowerer, leaves []*ir.Value)
}

func (l *lowerer) lvalue(e typed.Expr) lvalue { return l.reference(e, writing) }

// reference computes the indexes in e, and leaves the reading or writing for later.
func (l *lowerer) reference(e typed.Expr, use intent) lvalue {
	switch e := e.(type) {
	case *typed.Swizzle:
		return picked{l.reference(e.X, use), e.X.Type().Leaves(), e.Leaves[:e.Count]}
	case *typed.Convert:
		if use == writing {
			return converted{l.lvalue(e.X), e.X.Type(), e.Type()}
		}
	case *typed.Bits:
		return bitField{l.reference(e.X, use), e}
	case *typed.Assign:
		to, _ := l.assign(e)
		return to
	case *typed.Update:
		if !e.YieldsOld {
			to, _ := l.update(e)
			return to
		}
	case *typed.Member:
		if index, ok := e.X.(*typed.Index); ok && isImage(index.X.Type()) {
			t := e.X.Type()
			return picked{l.reference(e.X, use), t.Leaves(), leafRun(t.FieldLeaf(e.Field), e.Type().Leaves())}
		}
	case *typed.Index:
		switch {
		case e.X.Type().IsNumeric() && l.rules.VectorBeforeIndex:
			whole := l.reference(e.X, use)
			return l.numericPart(whole, l.index(e.Index), e)
		case e.X.Type().IsNumeric():
			index := l.index(e.Index)
			return l.numericPart(l.reference(e.X, use), index, e)
		case isImage(e.X.Type()):
			return l.texel(l.handle(e.X), e)
		}
	}
	return l.locate(e, use)
}

func leafRun(first, count int) []uint8 {
	return []uint8{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}[first : first+count]
}

// numericPart is a component of a vector or a row of a matrix.
func (l *lowerer) numericPart(whole lvalue, index *ir.Value, e *typed.Index) lvalue {
	t, width := e.X.Type(), e.Type().Leaves()
	count := t.Leaves() / width
	l.noteIndex(index, count)
	switch {
	case index.Op == ir.OpUndef || count == 1:
		return picked{whole, t.Leaves(), leafRun(0, width)}
	case !index.IsConst():
		worth := math.MaxInt
		if l.can.IndexLocals {
			worth = indexWeight
		}
		l.preferConstant(index, worth)
		return indexed{whole, subscript{index, width, count}}
	case !l.inRange(index, count, e):
		return location{typ: e.Type(), values: l.filled(e.Type(), l.zero)}
	}
	return picked{whole, t.Leaves(), leafRun(int(index.Aux)*width, width)}
}

// picked is some leaves of a whole that has size of them.
type picked struct {
	whole  lvalue
	size   int
	leaves []uint8
}

func (p picked) read(l *lowerer) []*ir.Value {
	whole := p.whole.read(l)
	return l.each(len(p.leaves), func(i int) *ir.Value { return whole[p.leaves[i]] })
}

func (p picked) write(l *lowerer, leaves []*ir.Value) {
	whole := l.NewList(p.size)
	for i, leaf := range leaves {
		whole[p.leaves[i]] = leaf
	}
	p.whole.write(l, whole)
}

// indexed is a component or row that is chosen at run time.
type indexed struct {
	whole lvalue
	subscript
}

func (p indexed) read(l *lowerer) []*ir.Value {
	whole := p.whole.read(l)
	return l.each(p.stride, func(leaf int) *ir.Value {
		return l.selectByIndex(l.each(p.count, func(i int) *ir.Value { return whole[i*p.stride+leaf] }), p.index)
	})
}

// cases calls visit in a branch for each value of the index, with that part.
func (p indexed) cases(l *lowerer, visit func(part lvalue)) {
	for i := range p.count {
		l.branch(l.Binary(ir.OpIEq, p.index, l.Int(ir.I32, int64(i))), typed.KeepFlow, l.Pos, func() {
			visit(picked{p.whole, p.count * p.stride, leafRun(i*p.stride, p.stride)})
		}, nil)
	}
}

func (p indexed) write(l *lowerer, leaves []*ir.Value) {
	if isShared(p.whole) || isCast(p.whole) {
		// Writing back the other components would undo what other threads do to them, or round them.
		p.cases(l, func(part lvalue) { part.write(l, leaves) })
		return
	}
	old := p.whole.read(l)
	p.whole.write(l, l.each(len(old), func(i int) *ir.Value {
		if leaves[i%p.stride] == nil {
			return nil
		}
		return l.Select(l.Binary(ir.OpIEq, p.index, l.Int(ir.I32, int64(i/p.stride))), leaves[i%p.stride], old[i])
	}))
}

func isCast(v lvalue) bool {
	switch v := v.(type) {
	case picked:
		return isCast(v.whole)
	case indexed:
		return isCast(v.whole)
	case converted:
		return true
	}
	return false
}

func isShared(v lvalue) bool {
	switch v := v.(type) {
	case picked:
		return isShared(v.whole)
	case indexed:
		return isShared(v.whole)
	case location:
		return v.pointer != nil && (v.pointer.Place.Var == nil || v.pointer.Place.Var.Storage != ir.Local)
	}
	return false
}

// converted is a whole seen as another type.
type converted struct {
	whole    lvalue
	from, to types.Type
}

func (c converted) read(l *lowerer) []*ir.Value { return l.convert(c.whole.read(l), c.from, c.to) }

// write converts straight to the type that is stored, so the casts in between only reshape.
func (c converted) write(l *lowerer, leaves []*ir.Value) {
	whole := l.NewList(c.from.Leaves())
	for i, scalar := range c.to.AppendScalars(nil) {
		if leaves[i] != nil {
			whole[sourceLeaf(c.from, c.to, i)] = l.cast(leaves[i], scalar, storedScalar(c, i, scalar))
		}
	}
	c.whole.write(l, whole)
}

// storedScalar returns the type of a leaf beneath all casts, given its type as v shows it.
func storedScalar(v lvalue, leaf int, shown types.Scalar) types.Scalar {
	switch v := v.(type) {
	case picked:
		return storedScalar(v.whole, int(v.leaves[leaf]), shown)
	case indexed:
		return storedScalar(v.whole, leaf, shown) // all components of a vector or matrix have one type
	case converted:
		leaf = sourceLeaf(v.from, v.to, leaf)
		return storedScalar(v.whole, leaf, v.from.AppendScalars(nil)[leaf])
	}
	return shown
}

type bitField struct {
	unit lvalue
	bits *typed.Bits
}

func (f bitField) read(l *lowerer) []*ir.Value {
	return l.one(l.extractBits(f.unit.read(l)[0], f.bits))
}

func (f bitField) write(l *lowerer, leaves []*ir.Value) {
	f.unit.write(l, l.one(l.insertBits(f.unit.read(l)[0], leaves[0], f.bits)))
}
