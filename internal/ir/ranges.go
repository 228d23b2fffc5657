package ir

import (
	"math"
	"slices"
)

// Ranges finds bounds however far back they lie, by remembering those that it has found.
// An unrolled loop asks it whether a pass can still run: in "i < min(n, 4)", none can after the fourth.
type Ranges struct {
	// Unwrapped says that integers do not wrap, as where floats stand for them.
	Unwrapped bool
	known     map[*Value]Interval
}

// Assume tells r what only its user knows, such as the range of a thread's number.
func (r *Ranges) Assume(v *Value, i Interval) {
	if r.known == nil {
		r.known = map[*Value]Interval{}
	}
	r.known[v] = i
}

// Of returns an interval that holds v.
func (r *Ranges) Of(v *Value) Interval {
	if r.known == nil {
		r.known = map[*Value]Interval{}
	}
	return r.of(v, rangesDepth)
}

// rangesDepth only bounds the recursion, since Ranges visits each value once.
const rangesDepth = 100

// RulesOut reports whether a condition fails for all numbers that its operands may be.
func (r *Ranges) RulesOut(cond *Value) bool {
	return r.rulesOut(cond, boundsDepth)
}

func (r *Ranges) rulesOut(cond *Value, conjunctions int) bool {
	switch op := cond.Op; op {
	case OpAnd:
		return conjunctions > 0 && (r.rulesOut(cond.Args[0], conjunctions-1) || r.rulesOut(cond.Args[1], conjunctions-1))
	case OpFLt, OpSLt, OpULt, OpFGe, OpSGe, OpUGe:
		x, y := r.Of(cond.Args[0]), r.Of(cond.Args[1])
		switch {
		case cond.Args[0].Type == I64, (op == OpULt || op == OpUGe) && (x.Low < 0 || y.Low < 0):
		case op == OpFLt || op == OpSLt || op == OpULt:
			return x.Low >= y.High
		default:
			return x.High < y.Low
		}
	}
	return false
}

// ofChoice unites what the arms of a branch give a phi. An undefined value may be any, so it adds nothing.
func (r *Ranges) ofChoice(phi *Value, depth int) Interval {
	column := slices.Index(phi.Flow.End.Phis, phi)
	all := Interval{math.Inf(1), math.Inf(-1)}
	for _, from := range phi.Flow.End.From {
		if v := from.Args[column]; v.Op != OpUndef {
			i := r.of(v, depth)
			all = Interval{min(all.Low, i.Low), max(all.High, i.High)}
		}
	}
	return all
}
