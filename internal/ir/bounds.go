package ir

import "math"

// This is value-range analysis by interval arithmetic, run backwards from one value on demand:
//
//	%1 = saturate %0      [0, 1]
//	%2 = fmul %1, 4       [0, 4]
//	%3 = flt %2, 0        never holds, and fabs %2 is %2

// boundsDepth limits how far Bounds looks, which keeps it constant in time.
const boundsDepth = 5

// An Interval is the values that a number may have, NaN aside. An integer is read as signed.
type Interval struct{ Low, High float64 }

// Within reports whether all of i lies between low and high.
func (i Interval) Within(low, high float64) bool { return low <= i.Low && i.High <= high }

// Bounds returns an interval that holds v.
func (v *Value) Bounds() Interval { return (*Ranges)(nil).of(v, boundsDepth) }

// SetBounds records that a phi's values lie in an interval, which is widened to whole numbers of 32 bits.
func (v *Value) SetBounds(i Interval) {
	v.Aux = 0
	if i.Low <= i.High && i.Within(math.MinInt32, math.MaxInt32) {
		v.Aux = uint64(int32(math.Floor(i.Low)))<<32 | uint64(uint32(int32(math.Ceil(i.High))))
	}
}

// IsNonNegative reports whether v is known not to be below zero.
func (v *Value) IsNonNegative() bool { return v.Bounds().Low >= 0 }

// of looks at most depth operations back. A nil r remembers nothing.
func (r *Ranges) of(v *Value, depth int) Interval {
	if r == nil {
		return r.find(v, depth)
	}
	i, isKnown := r.known[v]
	if !isKnown {
		i = r.find(v, depth)
		r.known[v] = i
	}
	return i
}

func (r *Ranges) find(v *Value, depth int) Interval {
	whole := Interval{math.Inf(-1), math.Inf(1)}
	if v.Type.IsInt() && (r == nil || !r.Unwrapped) {
		limit := float64(uint64(1) << (v.Type.Bits() - 1))
		whole = Interval{-limit, limit - 1}
	}
	i := whole
	switch {
	case v.Type == I64: // float64 cannot hold these exactly
	case v.Op == OpConst && v.Type.IsFloat():
		i = Interval{v.Float(), v.Float()}
	case v.Op == OpConst:
		i = Interval{float64(v.Int()), float64(v.Int())}
	case v.Op == OpPhi && v.Aux != 0:
		i = Interval{float64(int32(v.Aux >> 32)), float64(int32(v.Aux))}
	case depth > 0 && v.Op == OpPhi && r != nil && v.Flow.Value != nil && v.Flow.Value.Op == OpIf:
		i = r.ofChoice(v, depth-1)
	case depth > 0 && v.Op.IsArithmetic():
		i = r.derive(v, depth-1, whole)
	}
	// This also catches integers that wrap, and the NaN of an infinity less an infinity.
	if !i.Within(whole.Low, whole.High) || i.Low > i.High {
		return whole
	}
	if v.Type == F32 {
		return Interval{float64(float32(i.Low)), float64(float32(i.High))}
	}
	return i
}

func (r *Ranges) derive(v *Value, depth int, whole Interval) Interval {
	arg := func(i int) Interval { return r.of(v.Args[i], depth) }
	nonNegative := Interval{0, whole.High}
	switch v.Op {
	case OpSaturate, OpFrac:
		return Interval{0, 1}
	case OpSin, OpCos:
		return Interval{-1, 1}
	case OpRsqrt, OpPow, OpUToF:
		return nonNegative
	case OpSqrt:
		return Interval{0, math.Sqrt(max(arg(0).High, 0))}
	case OpExp2:
		return Interval{0, math.Exp2(arg(0).High)}
	case OpCountBits:
		return Interval{0, 64}
	case OpFNeg, OpINeg:
		x := arg(0)
		return Interval{-x.High, -x.Low}
	case OpFAbs:
		x := arg(0)
		return Interval{max(x.Low, -x.High, 0), max(-x.Low, x.High)}
	case OpSToF:
		if v.Args[0].Type != I64 {
			return arg(0)
		}
	case OpFloor, OpCeil, OpRound:
		x := arg(0)
		return Interval{math.Floor(x.Low), math.Ceil(x.High)}
	case OpTrunc, OpFToS, OpFToU:
		if x := arg(0); v.Op != OpFToU || x.Low >= 0 {
			if v.Op == OpFToS && v.Type == I32 { // it saturates
				x = Interval{max(x.Low, whole.Low), min(x.High, whole.High)}
			}
			// NaN converts to zero.
			return Interval{min(math.Trunc(x.Low), 0), max(math.Trunc(x.High), 0)}
		}
	case OpFAdd, OpIAdd:
		if x := arg(0); x != whole {
			y := arg(1)
			return Interval{x.Low + y.Low, x.High + y.High}
		}
	case OpFMul, OpIMul:
		if v.Op == OpFMul && v.Args[0] == v.Args[1] {
			x := arg(0)
			return Interval{0, max(x.Low*x.Low, x.High*x.High)}
		}
		if x := arg(0); x != whole {
			return product(x, arg(1))
		}
	case OpRcp:
		if x := arg(0); x.Low >= 0 {
			return reciprocal(x)
		}
	case OpFDiv:
		if y := arg(1); y.Low > 0 || y.Low == 0 && arg(0).Low >= 0 {
			return product(arg(0), reciprocal(y))
		}
	case OpSDiv:
		if y := arg(1); y.Low == y.High && y.Low > 0 {
			x := arg(0)
			return Interval{math.Trunc(x.Low / y.Low), math.Trunc(x.High / y.Low)}
		}
	case OpFRem, OpSRem:
		if y := arg(1); y.Low > 0 {
			if v.Op == OpSRem {
				y.High--
			}
			return Interval{-y.High, y.High}
		}
	case OpDot:
		if n := len(v.Args) / 2; sameArgs(OpDot, v.Args[:n], v.Args[n:]) {
			return nonNegative
		}
	case OpFMin, OpSMin:
		x, y := arg(0), arg(1)
		return Interval{min(x.Low, y.Low), min(x.High, y.High)}
	case OpFMax, OpSMax:
		x, y := arg(0), arg(1)
		return Interval{max(x.Low, y.Low), max(x.High, y.High)}
	case OpSelect:
		x, y := arg(1), arg(2)
		return Interval{min(x.Low, y.Low), max(x.High, y.High)}
	case OpAnd, OpUMin:
		if y := arg(1); y.Low >= 0 {
			return Interval{0, y.High}
		}
	case OpURem:
		if y := arg(1); y.Low > 0 {
			return Interval{0, y.High - 1}
		}
	case OpUShr:
		if y := v.Args[1]; y.IsConst() && 0 < y.Aux && y.Aux < uint64(v.Type.Bits()) {
			if x := arg(0); x.Low >= 0 {
				return Interval{float64(uint64(x.Low) >> y.Aux), float64(uint64(min(x.High, 1<<62)) >> y.Aux)}
			}
			return Interval{0, float64(uint64(1)<<(uint64(v.Type.Bits())-y.Aux) - 1)}
		}
	}
	return whole
}

// reciprocal takes an interval without negative numbers.
func reciprocal(x Interval) Interval { return Interval{0, 1 / math.Abs(x.Low)} }

func product(x, y Interval) Interval {
	times := func(a, b float64) float64 {
		if a == 0 || b == 0 {
			return 0
		}
		return a * b
	}
	a := times(x.Low, y.Low)
	b := times(x.Low, y.High)
	c := times(x.High, y.Low)
	d := times(x.High, y.High)
	return Interval{min(a, b, c, d), max(a, b, c, d)}
}
