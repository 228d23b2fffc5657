package ir

// simplify returns a simpler value for an operation, or nil. This is constant folding and algebraic
// simplification, done as each value is emitted:
//
//	t = x * 1        t is x
//	u = t + 2        u = x + 2
//	v = u + 3        v = x + 5, and u is dead unless something else uses it
//
// The rules look at operands only and never add work, so they hold however often an operand is used.
// A constant stands second.
func (b *Builder) simplify(op Op, t Type, aux uint64, args []*Value) *Value {
	if !op.IsArithmetic() {
		return b.simplifyOther(op, t, aux, args)
	}
	if op == OpSelect {
		return b.simplifySelect(args[0], args[1], args[2])
	}
	constants := 0
	for i, arg := range args {
		if arg.Op == OpUndef {
			// Shaders add to variables that they never set, and expect them to start at zero.
			args[i] = b.Const(arg.Type, 0)
			return b.EmitAux(op, t, aux, args...)
		}
		if arg.IsConst() {
			constants++
		}
	}
	switch {
	case constants == len(args) && b.outgrows(op, args[0], args[len(args)-1]):
		return nil
	case constants == len(args):
		return b.Fold(op, t, args)
	case constants == len(args)-1 && constants < 2 && !isCheapOnChoice(op):
		if folded := b.foldChoice(op, t, args); folded != nil {
			return folded
		}
	}
	x, y := args[0], args[len(args)-1]
	switch op.Class() {
	case FloatArithmetic, FloatTest:
		return b.simplifyFloat(op, t, args)
	case FloatComparison, IntegerComparison:
		return b.simplifyComparison(op, x, y)
	case Conversion, Reinterpretation:
		return b.simplifyConversion(op, t, x)
	}
	if t == Bool {
		return b.simplifyLogic(op, x, y)
	}
	return b.simplifyInteger(op, x, y)
}

// isCheapOnChoice names the operations that fuse with their neighbours, so that
// moving them into a choice of constants would gain nothing and spoil its 1 and 0.
func isCheapOnChoice(op Op) bool {
	return op == OpFNeg || op == OpINeg || op == OpFMul || op == OpFAdd || op == OpIAdd
}

// foldChoice applies an operation to both constants of a select: (c ? 2 : 4) < 3 is c ? true : false, which is c.
func (b *Builder) foldChoice(op Op, t Type, args []*Value) *Value {
	for i, choice := range args {
		if choice.Op != OpSelect || !choice.Args[1].IsConst() || !choice.Args[2].IsConst() {
			continue
		}
		var room [2]*Value
		with := append(room[:0], args...)
		with[i] = choice.Args[1]
		then := b.Fold(op, t, with)
		with[i] = choice.Args[2]
		return b.Select(choice.Args[0], then, b.Fold(op, t, with))
	}
	return nil
}

func (b *Builder) simplifyOther(op Op, t Type, aux uint64, args []*Value) *Value {
	switch op {
	case OpDDX, OpDDY:
		if args[0].IsConst() {
			return b.Const(t, 0)
		}
	case OpDiscard:
		if args[0].Is(0) {
			return b.Undef(Void)
		}
	case OpExtract:
		return b.tableEntry(args[0], aux, t)
	}
	return nil
}

// tableEntry returns the constant that a load from a Table gives at a constant index, or nil.
func (b *Builder) tableEntry(load *Value, component uint64, t Type) *Value {
	if load.Op != OpLoad || load.Args[0].Op != OpIndex {
		return nil
	}
	element := load.Args[0]
	table, index := element.Place.Var, element.Args[1]
	if table == nil || table.Storage != Table || !index.IsConst() {
		return nil
	}
	at := index.Aux*uint64(element.Place.Type.Leaves()) + component
	if at >= uint64(len(table.Init)) || TypeOf(table.Init[at].Scalar) != t {
		return nil
	}
	return b.Literal(table.Init[at])
}

func (b *Builder) simplifyConversion(op Op, t Type, x *Value) *Value {
	switch {
	case x.Type == t && (op == OpFToF || op == OpSToI || op == OpUToI || op == OpBitcast):
		return x
	case op == OpBitcast && x.Op == OpBitcast:
		return b.Emit(op, t, x.Args[0])
	case (op == OpSToI || op == OpUToI) && (x.Op == OpSToI || x.Op == OpUToI) && x.Args[0].Type == t && t < x.Type:
		return x.Args[0]
	case op == OpFToF && x.Op == OpFToF && x.Args[0].Type < x.Type:
		return b.Emit(op, t, x.Args[0])
	case (op == OpFToS || op == OpFToU) && x.Op == OpTrunc:
		return b.Emit(op, t, x.Args[0])
	case op == OpFToS && x.Op == OpSToF && x.Args[0].Type == t && x.Type != F16 && x.Bounds().Within(-1<<24, 1<<24):
		return x.Args[0]
	case op == OpDoubleLow && x.Op == OpMakeDouble:
		return x.Args[0]
	case op == OpDoubleHigh && x.Op == OpMakeDouble:
		return x.Args[1]
	}
	return nil
}
