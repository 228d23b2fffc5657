package lower

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// atomicOp gives the signed form where there are two.
func atomicOp(id builtin.ID) (ir.Atomic, bool) {
	switch id {
	case builtin.InterlockedAdd, builtin.MethodInterlockedAdd, builtin.MethodInterlockedAdd64:
		return ir.AtomicAdd, true
	case builtin.InterlockedAnd, builtin.MethodInterlockedAnd, builtin.MethodInterlockedAnd64:
		return ir.AtomicAnd, true
	case builtin.InterlockedOr, builtin.MethodInterlockedOr, builtin.MethodInterlockedOr64:
		return ir.AtomicOr, true
	case builtin.InterlockedXor, builtin.MethodInterlockedXor, builtin.MethodInterlockedXor64:
		return ir.AtomicXor, true
	case builtin.InterlockedMin, builtin.MethodInterlockedMin, builtin.MethodInterlockedMin64:
		return ir.AtomicSMin, true
	case builtin.InterlockedMax, builtin.MethodInterlockedMax, builtin.MethodInterlockedMax64:
		return ir.AtomicSMax, true
	case builtin.InterlockedExchange, builtin.MethodInterlockedExchange, builtin.MethodInterlockedExchange64,
		builtin.MethodInterlockedExchangeFloat:
		return ir.AtomicExchange, true
	case builtin.InterlockedCompareExchange, builtin.InterlockedCompareExchangeFloatBitwise,
		builtin.InterlockedCompareStore, builtin.InterlockedCompareStoreFloatBitwise,
		builtin.MethodInterlockedCompareExchange, builtin.MethodInterlockedCompareExchange64,
		builtin.MethodInterlockedCompareExchangeFloatBitwise, builtin.MethodInterlockedCompareStore,
		builtin.MethodInterlockedCompareStore64, builtin.MethodInterlockedCompareStoreFloatBitwise:
		return ir.AtomicCompareExchange, true
	}
	return 0, false
}

// atomic lowers the Interlocked functions and methods.
func (c invocation) atomic() ([]*ir.Value, bool) {
	op, ok := atomicOp(c.e.ID)
	if !ok {
		return nil, false
	}
	operand := 1
	if c.e.ID.IsMethod() {
		operand = 2
	}
	switch isUnsigned := c.scalar(operand).IsUnsigned(); {
	case op == ir.AtomicSMin && isUnsigned:
		op = ir.AtomicUMin
	case op == ir.AtomicSMax && isUnsigned:
		op = ir.AtomicUMax
	}
	var a ir.Access
	if op == ir.AtomicCompareExchange {
		a.Set(ir.Compare, c.args[operand]...)
		operand++
	}
	data := c.args[operand][0]
	// The operands of FXC's exchange keep their own types, and only their bits move.
	switch c.e.ID {
	case builtin.MethodInterlockedExchange:
		data = c.Emit(ir.OpBitcast, ir.I32, data)
	case builtin.InterlockedExchange:
		data = c.Emit(ir.OpBitcast, ir.TypeOf(c.scalar(0)), data)
	}
	a.Set(ir.Data, data)
	if c.e.ID.IsMethod() {
		a.Set(ir.Resource, c.args[0]...)
		a.Set(ir.Coord, c.args[1]...)
		c.applyAtomic(op, a, 0, 0)
	} else {
		c.atomicOn(c.outs[0], 0, op, a)
	}
	return nil, true
}

func (c invocation) atomicOn(to lvalue, leaf int, op ir.Atomic, a ir.Access) {
	switch to := to.(type) {
	case picked:
		c.atomicOn(to.whole, int(to.leaves[leaf]), op, a)
		return
	case converted:
		// A cast between int and uint chooses the kind of minimum or maximum.
		from := to.from
		if from.IsNumeric() && from.Scalar.IsInteger() && ir.TypeOf(from.Scalar) == ir.TypeOf(to.to.Scalar) {
			c.atomicOn(to.whole, sourceLeaf(from, to.to, leaf), op, a)
			return
		}
	case indexed:
		to.cases(c.lowerer, func(part lvalue) { c.atomicOn(part, leaf, op, a) })
		return
	case *texel:
		if to.typ.Leaves() == 1 {
			a.Groups[ir.Resource] = to.access.Groups[ir.Resource]
			a.Groups[ir.Coord] = to.access.Groups[ir.Coord]
			c.applyAtomic(op, a, 0, 1)
			return
		}
	case location:
		if isShared(to) && to.pointer.Place.Writable {
			a.Set(ir.Resource, to.pointer)
			c.applyAtomic(op, a, leaf, 1)
			return
		}
	}
	c.fail(c.e.Pos(), diag.InvalidAtomic, "%v needs a scalar in groupshared memory or in a writable resource", c.e.ID)
}

func (c invocation) applyAtomic(op ir.Atomic, a ir.Access, leaf, out int) {
	a.Mode = ir.AtomicMode(op, leaf)
	old := c.Access(ir.OpAtomic, a.Groups[ir.Data][0].Type, &a)
	if out < len(c.e.Outs) {
		c.setOut(out, c.Emit(ir.OpBitcast, ir.TypeOf(c.e.Outs[out].Type.Scalar), old))
	}
}
