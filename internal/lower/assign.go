package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// sides lowers the target and the value of an assignment, in the order of the dialect.
func (l *lowerer) sides(target, value typed.Expr) (lvalue, []*ir.Value) {
	if l.rules.TargetBeforeValue {
		to := l.lvalue(target)
		return to, l.expr(value)
	}
	leaves := l.expr(value)
	return l.lvalue(target), leaves
}

// assign returns the target as well as the value, since "(a = b) = c" assigns to it again.
func (l *lowerer) assign(e *typed.Assign) (lvalue, []*ir.Value) {
	to, leaves := l.sides(e.Target, e.Value)
	l.at(e)
	to.write(l, leaves)
	return to, l.asStored(to, leaves)
}

// update is assign for a compound assignment, ++ and --. It reads the target after both sides have run.
func (l *lowerer) update(e *typed.Update) (lvalue, []*ir.Value) {
	to, y := l.sides(e.Target, e.Value)
	old := to.read(l)
	l.at(e)
	t := e.Value.Type()
	x := l.convert(old, e.Target.Type(), t)
	results := l.each(len(x), func(i int) *ir.Value { return l.operate(e.Op, t.Scalar, x[i], y[i]) })
	results = l.convert(results, t, e.Target.Type())
	to.write(l, results)
	if e.YieldsOld {
		return to, old
	}
	return to, l.asStored(to, results)
}

// asStored returns the value of an assignment, which a bit-field has cut to its width.
func (l *lowerer) asStored(to lvalue, leaves []*ir.Value) []*ir.Value {
	field, isBitField := to.(bitField)
	if !isBitField {
		return leaves
	}
	unit := l.insertBits(l.Const(ir.TypeOf(field.bits.X.Type().Scalar), 0), leaves[0], field.bits)
	return l.one(l.extractBits(unit, field.bits))
}
