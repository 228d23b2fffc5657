package ir

func (b *Builder) simplifyInteger(op Op, x, y *Value) *Value {
	// Constants gather through these, as in (x + 1) + 2.
	if op.IsCommutative() && y.IsConst() && x.Op == op && x.Args[1].IsConst() && !b.outgrows(op, x.Args[1], y) {
		return b.Binary(op, x.Args[0], b.Binary(op, x.Args[1], y))
	}
	zero := func() *Value { return b.Const(x.Type, 0) }
	switch op {
	case OpINeg, OpNot, OpReverseBits:
		if x.Op == op {
			return x.Args[0]
		}
	case OpIAdd:
		switch {
		case y.Is(0):
			return x
		case areOpposite(x, y, OpINeg):
			return zero()
		}
	case OpIMul:
		switch {
		case y.Is(0):
			return y
		case y.Is(1):
			return x
		case y.Is(-1):
			return b.Neg(x)
		}
	case OpSDiv, OpUDiv:
		if y.Is(1) {
			return x
		}
	case OpSRem, OpURem:
		if y.Is(1) {
			return zero()
		}
	case OpSMin, OpSMax, OpUMin, OpUMax:
		return b.simplifyIntegerExtreme(op, x, y)
	case OpAnd:
		switch {
		case y.Is(0):
			return y
		case x == y, y.Is(-1), y.IsConst() && y.Aux&(y.Aux+1) == 0 && x.Bounds().Within(0, float64(y.Aux)):
			return x
		}
	case OpOr:
		switch {
		case y.Is(-1):
			return y
		case x == y, y.Is(0):
			return x
		}
	case OpXor:
		switch {
		case y.Is(0):
			return x
		case x == y:
			return zero()
		}
	case OpShl, OpSShr, OpUShr:
		return b.simplifyShift(op, x, y)
	}
	return nil
}

// outgrows reports whether an operation on constants must be left to run, since no constant can hold its result.
func (b *Builder) outgrows(op Op, x, y *Value) bool {
	if !b.Unwrapped || x.Type != I32 {
		return false
	}
	var result int64
	switch op {
	case OpINeg:
		result = -x.Int()
	case OpIAdd:
		result = x.Int() + y.Int()
	case OpIMul:
		result = x.Int() * y.Int()
	}
	return result != int64(int32(result))
}

func (b *Builder) simplifyIntegerExtreme(op Op, x, y *Value) *Value {
	less := OpSLt
	if op == OpUMin || op == OpUMax {
		less = OpULt
	}
	switch isMin := op == OpSMin || op == OpUMin; {
	case x == y:
		return x
	case !y.IsConst():
	case isMin && b.decide(less, y, x) == never, !isMin && b.decide(less, x, y) == never:
		return x
	}
	return nil
}

func (b *Builder) simplifyShift(op Op, x, count *Value) *Value {
	width := uint64(x.Type.Bits())
	switch {
	case x.Is(0), count.Is(0):
		return x
	case count.Op == OpAnd && count.Args[1].Is(int64(width-1)):
		return b.Binary(op, x, count.Args[0])
	case !count.IsConst():
	case count.Aux >= width:
		return b.Binary(op, x, b.Const(count.Type, count.Aux%width))
	case x.Op == op && x.Args[1].IsConst() && x.Args[1].Aux+count.Aux < width:
		return b.Binary(op, x.Args[0], b.Add(x.Args[1], count))
	}
	return nil
}
