package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

func isObject(t types.Type) bool { return t.Kind == types.ObjectKind }

// at begins the operation of e, with its position and precision. It follows the lowering of e's operands.
func (l *lowerer) at(e typed.Expr) {
	l.BeginOperation(e.Pos())
	l.Flags = 0
	if s := e.Type().Scalar; s == types.Half && !l.can.MinimumPrecision || s.IsMinPrecision() {
		l.Flags = ir.Partial
	}
}

func (l *lowerer) one(v *ir.Value) []*ir.Value {
	list := l.NewList(1)
	list[0] = v
	return list
}

// each gives the list of n values that leaf computes.
func (l *lowerer) each(n int, leaf func(i int) *ir.Value) []*ir.Value {
	list := l.NewList(n)
	for i := range list {
		list[i] = leaf(i)
	}
	return list
}

// expr gives the leaves of an expression. The caller must not change the list.
func (l *lowerer) expr(e typed.Expr) []*ir.Value {
	leaves := l.compute(e)
	if l.can.MinimumPrecision && e.Type().Scalar.IsMinPrecision() {
		return l.each(len(leaves), func(i int) *ir.Value { return l.roundToMinimum(leaves[i], e.Type().Scalar) })
	}
	return leaves
}

// roundToMinimum takes a value of a minimum precision through 16 bits, so that a back end can tell its width.
func (l *lowerer) roundToMinimum(v *ir.Value, s types.Scalar) *ir.Value {
	switch {
	case v == nil:
		return nil
	case s.IsFloat():
		return l.Emit(ir.OpFToF, ir.F32, l.Emit(ir.OpFToF, ir.F16, v))
	case s.IsUnsigned():
		return l.Emit(ir.OpUToI, ir.I32, l.Emit(ir.OpUToI, ir.I16, v))
	}
	return l.Emit(ir.OpSToI, ir.I32, l.Emit(ir.OpUToI, ir.I16, v))
}

func (l *lowerer) compute(e typed.Expr) []*ir.Value {
	l.spend(1)
	switch e := e.(type) {
	case *typed.Constant:
		return l.one(l.Literal(e.Value))
	case *typed.Ref, *typed.Member, *typed.Base, *typed.Content:
		return l.read(e)
	case *typed.Index:
		return l.subscript(e)
	case *typed.Swizzle:
		whole := l.expr(e.X)
		return l.each(int(e.Count), func(i int) *ir.Value { return whole[e.Leaves[i]] })
	case *typed.Bits:
		return l.one(l.extractBits(l.expr(e.X)[0], e))
	case *typed.Heap:
		index := l.index(e.Index)
		return l.one(l.markNonUniform(l.Heap(e.Type(), index), index))
	case *typed.Convert:
		return l.convertExpr(e)
	case *typed.Compose:
		return l.compose(e)
	case *typed.Unary:
		return l.unary(e)
	case *typed.Binary:
		return l.binary(e)
	case *typed.Conditional:
		return l.conditional(e)
	case *typed.Assign:
		_, leaves := l.assign(e)
		return leaves
	case *typed.Update:
		_, leaves := l.update(e)
		return leaves
	case *typed.Sequence:
		l.expr(e.First)
		return l.expr(e.Then)
	case *typed.Call:
		return l.call(e)
	case *typed.Builtin:
		return l.builtin(e)
	}
	return l.undefined(e.Type()) // the strings, shaders and state blocks of an effect have no value in code
}

func (l *lowerer) read(e typed.Expr) []*ir.Value {
	from := l.locate(e, reading)
	l.BeginOperation(e.Pos())
	l.Flags = 0
	return from.read(l)
}

func (l *lowerer) subscript(e *typed.Index) []*ir.Value {
	if !e.X.Type().IsNumeric() {
		return l.read(e)
	}
	if _, isConstant := e.Index.(*typed.Constant); l.rules.VectorBeforeIndex && !isConstant {
		return l.reference(e, reading).read(l)
	}
	index := l.index(e.Index)
	whole := location{typ: e.X.Type(), values: l.expr(e.X)}
	return l.numericPart(whole, index, e).read(l)
}

func (l *lowerer) unary(e *typed.Unary) []*ir.Value {
	x := l.expr(e.X)
	l.at(e)
	return l.each(len(x), func(i int) *ir.Value {
		switch {
		case e.Op == scan.Not || e.Op == scan.Tilde:
			return l.negated(x[i])
		case e.Op == scan.Minus && x[i].Type != ir.Bool:
			return l.Neg(x[i])
		}
		return x[i]
	})
}

func (l *lowerer) binary(e *typed.Binary) []*ir.Value {
	x := l.expr(e.X)
	if e.ShortCircuit {
		decided := func() []*ir.Value { return l.one(l.Bool(e.Op == scan.OrOr)) }
		rest := func() []*ir.Value { return l.expr(e.Y) }
		if e.Op == scan.OrOr {
			return l.choose(x[0], e, decided, rest)
		}
		return l.choose(x[0], e, rest, decided)
	}
	isGuard := (e.Op == scan.AndAnd || e.Op == scan.OrOr) && x[0].IsConst()
	y := l.guardedExpr(e.Y, isGuard)
	l.at(e)
	scalar := e.X.Type().Scalar
	return l.each(len(x), func(i int) *ir.Value {
		return l.compared(e.Op, x[i], y[i], l.operate(e.Op, scalar, x[i], y[i]))
	})
}

// guardedExpr lowers an operand that always runs, but whose value a constant may have made idle.
func (l *lowerer) guardedExpr(e typed.Expr, mayBeIdle bool) []*ir.Value {
	if !mayBeIdle {
		return l.expr(e)
	}
	l.guards++
	l.iteration.idleOperands++
	leaves := l.expr(e)
	l.iteration.idleOperands--
	l.guards--
	return leaves
}

func (l *lowerer) conditional(e *typed.Conditional) []*ir.Value {
	cond := l.expr(e.Cond)
	if e.ShortCircuit {
		then := func() []*ir.Value { return l.expr(e.Then) }
		other := func() []*ir.Value { return l.expr(e.Else) }
		return l.choose(cond[0], e, then, other)
	}
	then := l.guardedExpr(e.Then, cond[0].IsConst())
	other := l.guardedExpr(e.Else, cond[0].IsConst())
	l.at(e)
	return l.each(len(then), func(i int) *ir.Value { return l.Select(cond[i%len(cond)], then[i], other[i]) })
}
