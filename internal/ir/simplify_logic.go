package ir

func (b *Builder) simplifyLogic(op Op, x, y *Value) *Value {
	switch op {
	case OpNot:
		switch {
		case x.Op == OpNot:
			return x.Args[0]
		case b.hasInverse(x):
			return b.Binary(x.Op.Inverse(), x.Args[0], x.Args[1])
		}
	case OpAnd, OpOr:
		decisive := op == OpOr
		switch {
		case y == b.Bool(decisive), b.areInverse(x, y):
			return b.Bool(decisive)
		case y.IsConst(), x == y, x.Op == op && (x.Args[0] == y || x.Args[1] == y):
			return x
		case y.Op == op && (y.Args[0] == x || y.Args[1] == x):
			return y
		}
	case OpXor:
		switch {
		case y.Is(0):
			return x
		case y.Is(1):
			return b.Not(x)
		case x == y:
			return b.Bool(false)
		}
	}
	return nil
}

func (b *Builder) areInverse(x, y *Value) bool {
	return areOpposite(x, y, OpNot) || b.hasInverse(x) && y.Op == x.Op.Inverse() && sameArgs(x.Op, x.Args, y.Args)
}

// hasInverse reports whether v is a comparison that fails exactly where another holds.
// Both x < y and x >= y fail for NaN.
func (b *Builder) hasInverse(v *Value) bool {
	return v.Op.IsComparison() && (v.Op != OpFLt && v.Op != OpFGe || !b.Exact && b.NaN == NaNIgnored)
}

// Invert is Not, except that it turns x < y into x >= y although they differ for NaN.
// FXC does so where the source negates a comparison.
func (b *Builder) Invert(x *Value) *Value {
	if x.Op.IsComparison() && !b.Exact && b.NaN != NaNClamped {
		return b.Binary(x.Op.Inverse(), x.Args[0], x.Args[1])
	}
	return b.Not(x)
}

// mayBeNaN is false where v is known to be a number, or the module does not care.
func (b *Builder) mayBeNaN(v *Value) bool {
	switch v.Op {
	case OpConst, OpSToF, OpUToF, OpSaturate:
		return false
	}
	return v.Type.IsFloat() && b.NaN != NaNIgnored
}

func (b *Builder) simplifySelect(cond, then, other *Value) *Value {
	switch {
	case cond.Is(1), then == other, other.Op == OpUndef:
		return then
	case cond.Is(0), cond.Op == OpUndef, then.Op == OpUndef:
		return other
	case cond.Op == OpNot:
		return b.Select(cond.Args[0], other, then)
	case then.Type == Bool && (then.Is(1) || then == cond):
		return b.Binary(OpOr, cond, other)
	case then.Type == Bool && (other.Is(0) || other == cond):
		return b.Binary(OpAnd, cond, then)
	case then.Type == Bool && then.Is(0):
		return b.Binary(OpAnd, b.Not(cond), other)
	case then.Type == Bool && other.Is(1):
		return b.Binary(OpOr, b.Not(cond), then)
	case then.Op == OpSelect && then.Args[0] == cond:
		return b.Select(cond, then.Args[1], other)
	case other.Op == OpSelect && other.Args[0] == cond:
		return b.Select(cond, then, other.Args[2])
	case then.Op == OpSelect && b.areInverse(then.Args[0], cond):
		return b.Select(cond, then.Args[2], other)
	case other.Op == OpSelect && b.areInverse(other.Args[0], cond):
		return b.Select(cond, then, other.Args[1])
	}
	return nil
}

type outcome uint8

const (
	sometimes outcome = iota
	always
	never
)

// decide settles a comparison by the bounds of its operands.
func (b *Builder) decide(op Op, x, y *Value) outcome {
	if b.Exact && x.Type.IsFloat() {
		return sometimes
	}
	// The rest deals only with == and <.
	holds, fails := always, never
	switch op {
	case OpFNe, OpINe, OpFGe, OpSGe, OpUGe:
		op = op.Inverse()
		holds = never
		fails = always
	}
	isEquality := op == OpFEq || op == OpIEq
	switch {
	case x == y && op == OpIEq:
		return holds
	case x == y && !isEquality, op == OpULt && y.Is(0):
		return fails
	case !x.IsConst() && !y.IsConst():
		return sometimes
	}
	switch i, j := x.Bounds(), y.Bounds(); {
	case op == OpULt && (i.Low < 0 || j.Low < 0), x.Type == I64:
	case isEquality && (i.High < j.Low || j.High < i.Low), !isEquality && i.Low >= j.High:
		return fails
	case !isEquality && i.High < j.Low:
		return holds
	}
	return sometimes
}

func (b *Builder) simplifyComparison(op Op, x, y *Value) *Value {
	// Bounds say nothing of NaN, so an outcome must be the one that NaN gives too.
	if known := b.decide(op, x, y); known != sometimes {
		holdsForNaN := op == OpFNe
		if (known == always) == holdsForNaN || !b.mayBeNaN(x) && !b.mayBeNaN(y) {
			return b.Bool(known == always)
		}
	}
	if (op == OpFEq || op == OpFNe) && y.Is(0) && (x.Op == OpFNeg || x.Op == OpFAbs) {
		return b.Binary(op, x.Args[0], y)
	}
	return nil
}
