package ir

import "math"

func (b *Builder) simplifyFloat(op Op, t Type, args []*Value) *Value {
	x, y := args[0], args[len(args)-1]
	if exact := b.simplifyExactly(op, x, y); exact != nil || b.Exact {
		return exact
	}
	switch op {
	case OpFAdd:
		return b.simplifySum(x, y)
	case OpFMul:
		return b.simplifyProduct(x, y)
	case OpFDiv:
		switch {
		case x.Is(0):
			return x
		case x == y:
			return b.Int(t, 1)
		case y.IsConst() && !y.Is(0) && t != F64:
			return b.Mul(x, b.Float(t, 1/y.Float()))
		case x.Is(1) && y.Op == OpSqrt:
			return b.Unary(OpRsqrt, y.Args[0])
		}
	case OpFRem:
		if x == y {
			return b.Const(t, 0)
		}
	case OpRcp:
		switch x.Op {
		case OpRcp:
			return x.Args[0]
		case OpSqrt:
			return b.Unary(OpRsqrt, x.Args[0])
		}
	case OpFAbs:
		if x.IsNonNegative() {
			return x
		}
	case OpFMin, OpFMax:
		return b.simplifyExtreme(op, x, y)
	case OpSaturate:
		switch {
		case x.Op == OpFMax && x.Args[1].IsConst() && x.Args[1].Float() <= 0,
			x.Op == OpFMin && x.Args[1].IsConst() && x.Args[1].Float() >= 1:
			return b.Unary(OpSaturate, x.Args[0])
		case x.Bounds().Within(0, 1) && !b.clampsNaN(x):
			return x
		}
	case OpTrunc:
		if x.IsNonNegative() {
			return b.Unary(OpFloor, x)
		}
	case OpPow:
		switch {
		case x.Is(1):
			return b.Int(t, 1)
		case x.IsConst() && x.Float() > 0:
			return b.Unary(OpExp2, b.Mul(y, b.Float(t, math.Log2(x.Float()))))
		}
	case OpLog2:
		if x.Op == OpExp2 {
			return x.Args[0]
		}
	case OpLerp:
		return b.simplifyLerp(args[0], args[1], args[2])
	case OpDot:
		return b.simplifyDot(args)
	}
	return nil
}

// simplifyExactly has the rules that change no result.
func (b *Builder) simplifyExactly(op Op, x, y *Value) *Value {
	switch op {
	case OpFNeg:
		if x.Op == OpFNeg {
			return x.Args[0]
		}
	case OpFAbs:
		if x.Op == OpFNeg || x.Op == OpFAbs {
			return b.Unary(OpFAbs, x.Args[0])
		}
	case OpFMul, OpFDiv:
		switch {
		case y.Is(1):
			return x
		case y.Is(-1):
			return b.Neg(x)
		case x.Op == OpFNeg && (y.Op == OpFNeg || y.IsConst()):
			return b.Binary(op, x.Args[0], b.Neg(y))
		}
	case OpPow:
		switch {
		case y.Is(0):
			return b.Int(x.Type, 1)
		case y.Is(1):
			return x
		}
	case OpFMin, OpFMax:
		if x == y {
			return x
		}
	case OpSaturate:
		if x.Op == OpSaturate {
			return x
		}
	case OpFloor, OpCeil, OpTrunc, OpRound:
		if x.IsWhole() {
			return x
		}
	}
	return nil
}

// IsWhole reports whether a float is known to have no fraction.
func (v *Value) IsWhole() bool { return v.isWhole(boundsDepth) }

func (v *Value) isWhole(depth int) bool {
	switch v.Op {
	case OpConst:
		return v.Float() == math.Trunc(v.Float())
	case OpFloor, OpCeil, OpTrunc, OpRound, OpSToF, OpUToF:
		return true
	case OpFNeg, OpFAbs:
		return depth > 0 && v.Args[0].isWhole(depth-1)
	case OpFAdd, OpFMul, OpFMin, OpFMax, OpSelect:
		last := len(v.Args) - 1
		return depth > 0 && v.Args[last].isWhole(depth-1) && v.Args[last-1].isWhole(depth-1)
	}
	return false
}

func areOpposite(x, y *Value, negate Op) bool {
	return x.Op == negate && x.Args[0] == y || y.Op == negate && y.Args[0] == x
}

func (b *Builder) simplifySum(x, y *Value) *Value {
	switch {
	case y.Is(0):
		return x
	case areOpposite(x, y, OpFNeg):
		return b.Const(x.Type, 0)
	case y.IsConst() && x.Op == OpFAdd && x.Args[1].IsConst():
		return b.Add(x.Args[0], b.Add(x.Args[1], y))
	case y.IsConst() && x.Op == OpFNeg && x.Args[0].Op == OpFAdd && x.Args[0].Args[1].IsConst():
		return b.Add(b.Neg(x.Args[0].Args[0]), b.Sub(y, x.Args[0].Args[1]))
	}
	return nil
}

func (b *Builder) simplifyProduct(x, y *Value) *Value {
	switch {
	case y.Is(0):
		return b.Const(x.Type, 0)
	case y.IsConst() && x.Op == OpFMul && x.Args[1].IsConst():
		if factor := b.Mul(x.Args[1], y); !factor.Is(0) && !math.IsInf(factor.Float(), 0) {
			return b.Mul(x.Args[0], factor)
		}
	case x == y && x.Op == OpFAbs:
		return b.Mul(x.Args[0], x.Args[0])
	}
	return nil
}

func (b *Builder) clampsNaN(x *Value) bool { return b.NaN == NaNClamped && b.mayBeNaN(x) }

func (b *Builder) simplifyExtreme(op Op, x, y *Value) *Value {
	if !y.IsConst() {
		if op == OpFMax && areOpposite(x, y, OpFNeg) {
			return b.Unary(OpFAbs, x)
		}
		return nil
	}
	i, limit := x.Bounds(), y.Float()
	switch {
	case (op == OpFMin && i.High <= limit || op == OpFMax && i.Low >= limit) && !b.clampsNaN(x):
		return x
	case op == OpFMin && limit == 1 && x.Op == OpFMax && x.Args[1].Is(0),
		op == OpFMax && limit == 0 && x.Op == OpFMin && x.Args[1].Is(1):
		return b.Unary(OpSaturate, x.Args[0])
	case x.Op == op && x.Args[1].IsConst():
		return b.Binary(op, x.Args[0], b.Binary(op, x.Args[1], y))
	}
	return nil
}

func (b *Builder) simplifyLerp(from, to, weight *Value) *Value {
	switch {
	case from == to, weight.Is(0):
		return from
	case weight.Is(1):
		return to
	case from.Is(0), from.IsConst() && to.IsConst():
		return b.Add(b.Mul(weight, b.Sub(to, from)), from)
	case to.Is(0):
		return b.Add(b.Mul(weight, b.Neg(from)), from)
	}
	return nil
}

// simplifyDot drops the terms that are zero, and dissolves a dot with one variable term.
func (b *Builder) simplifyDot(args []*Value) *Value {
	if half := len(args) / 2; sameArgs(OpDot, args[:half], args[half:]) && isUnitVector(args[:half]) {
		return b.Int(args[0].Type, 1)
	}
	var left, right [4]*Value
	n := len(args) / 2
	kept := 0
	variable := 0
	for i := range n {
		if x, y := args[i], args[n+i]; !x.Is(0) && !y.Is(0) {
			left[kept], right[kept] = x, y
			kept++
			if !x.IsConst() || !y.IsConst() {
				variable++
			}
		}
	}
	if variable > 1 {
		if kept == n {
			return nil
		}
		return b.Dot(left[:kept], right[:kept])
	}
	sum := b.Const(args[0].Type, 0)
	for i := range kept {
		sum = b.Add(sum, b.Mul(left[i], right[i]))
	}
	return sum
}

// isUnitVector recognises the result of normalize.
func isUnitVector(v []*Value) bool {
	if v[0].Op != OpFMul || v[0].Args[1].Op != OpRsqrt {
		return false
	}
	scale := v[0].Args[1]
	square := scale.Args[0]
	if square.Op != OpDot || len(square.Args) != 2*len(v) {
		return false
	}
	for i, x := range v {
		if x.Op != OpFMul || x.Args[1] != scale || x.Args[0] != square.Args[i] || x.Args[0] != square.Args[len(v)+i] {
			return false
		}
	}
	return true
}
