package ir

import "slices"

// A Count describes a counted loop: one whose opening test only compares an induction variable
// with a limit, so that hardware can perform the test.
//
//	loop %i = 0 {                   Counter is %i, Start is 0 and Step is 2
//		if sge %i, 8 { break }      this is Test; Trips is 4, and Final is 8
//		...
//		continue iadd %i, 2
//	}
type Count struct {
	// Test is an OpIf that follows no effect. It breaks with phis of the head or values from outside the loop.
	Test        *Value
	Counter     *Value // the phi that it tests
	Start, Step float64
	// Limit is how often the body runs, where the counter goes from 0 by ones to an integer
	// that is no constant. Otherwise it is nil, and Trips and Final are set.
	Limit *Value
	Trips int     // at most one more than was asked for
	Final float64 // the counter's value when the test fails
}

// Count analyses an OpLoop, following a counter for at most the given trips.
func (v *Value) Count(most int) (c Count, ok bool) {
	test, exitsWhen := v.Flow.openingTest()
	if test == nil || !test.Args[0].Op.IsComparison() {
		return c, false
	}
	cond := test.Args[0]
	exit := cond.Op
	if !exitsWhen {
		exit = exit.Inverse()
	}
	for side, operand := range cond.Args {
		counter, limit := withoutConversion(operand), cond.Args[1-side]
		start, step, ok := v.progression(counter)
		if !ok || start < 0 && (exit.IsUnsigned() || operand.Op == OpUToF) {
			continue
		}
		c = Count{Test: test, Counter: counter, Start: start, Step: step}
		if !limit.IsConst() {
			c.Limit = withoutConversion(limit)
			isAtLeast := exit == OpFGe || exit == OpSGe || exit == OpUGe
			return c, start == 0 && step == 1 && side == 0 && isAtLeast && c.Limit.Type.IsInt()
		}
		operands := [2]float64{limit.Number(), limit.Number()}
		for operands[side] = start; c.Trips <= most && !exit.holds(operands[0], operands[1]); c.Trips++ {
			operands[side] += step
			if counter.Type == F32 {
				operands[side] = float64(float32(operands[side]))
			}
		}
		c.Final = operands[side]
		return c, true
	}
	return c, false
}

// Addend returns what v adds to x, or nil if v is no sum of x.
func (v *Value) Addend(x *Value) *Value {
	if i := slices.Index(v.Args, x); i >= 0 && (v.Op == OpFAdd || v.Op == OpIAdd) {
		return v.Args[1-i]
	}
	return nil
}

func withoutConversion(v *Value) *Value {
	if v.Op == OpSToF || v.Op == OpUToF {
		return v.Args[0]
	}
	return v
}

func (op Op) holds(x, y float64) bool {
	switch op {
	case OpFEq, OpIEq:
		return x == y
	case OpFNe, OpINe:
		return x != y
	case OpFLt, OpSLt, OpULt:
		return x < y
	}
	return x >= y
}

func (f *Flow) openingTest() (test *Value, exitsWhen bool) {
	body := f.Blocks[0].Values
	i := slices.IndexFunc(body, func(v *Value) bool { return v.Flow != nil || v.Op.HasEffect() })
	if i < 0 || body[i].Op != OpIf {
		return nil, false
	}
	isComputed := func(arg *Value) bool { return slices.Contains(body[:i], arg) }
	for arm, block := range body[i].Flow.Blocks {
		if block.Exit == Break && len(block.Values) == 0 && !slices.ContainsFunc(block.Args, isComputed) {
			return body[i], arm == 0
		}
	}
	return nil, false
}

// progression describes a phi of the loop v that starts at a constant and moves by another.
func (v *Value) progression(phi *Value) (start, step float64, ok bool) {
	head := &v.Flow.Head
	i := slices.Index(head.Phis, phi)
	if i < 0 || !v.Args[i].IsConst() || len(head.From) != 1 {
		return 0, 0, false
	}
	by := head.From[0].Args[i].Addend(phi)
	if by == nil || !by.IsConst() {
		return 0, 0, false
	}
	return v.Args[i].Number(), by.Number(), true
}
