package lower

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// Direct3D 9 has three sets of registers for uniforms: b# for static branches, i# for the counts of loops,
// and c# for all other uses. An application that sets registers by number fills those that FXC chose, and FXC
// chooses by how the source is spelled:
//
//	if (b) x = tex2D(s, uv);                    b0
//	if (b == true) x = tex2D(s, uv);            c0
//	for (i = 0; i < n; i++) x += w[i];          i0 if w has five elements, and c0 if it has four
//
// The IR forgets spellings, so this file follows those rules while they can still be seen. All were found by
// running FXC. The one that weighs the size of a branch is in opt/flatten.go.

func (l *lowerer) hasRegisterSets() bool { return l.can.OnlyFloats && l.can.StaticBranches }

// staticBool returns the uniform that a condition is or negates, if a bool register could hold it.
func (l *lowerer) staticBool(cond *ir.Value) *ir.Var {
	if !l.hasRegisterSets() || cond.Type != ir.Bool {
		return nil
	}
	if cond.Op == ir.OpNot {
		cond = cond.Args[0]
	}
	if v, _, ok := cond.UniformLeaf(); ok {
		return v
	}
	return nil
}

// isOnlyIn reports whether the source binds a uniform to one class of register, and not to the other.
func (l *lowerer) isOnlyIn(v *ir.Var, class, other byte) bool {
	_, inClass := v.Register(class, l.options.Profile)
	_, inOther := v.Register(other, l.options.Profile)
	return inClass && !inOther
}

// fromFloats makes a static bool come from a float register, unless the source leaves it none.
func (l *lowerer) fromFloats(cond *ir.Value) *ir.Value {
	switch v := l.staticBool(cond); {
	case v == nil || l.isOnlyIn(v, 'b', 'c'):
		return cond
	case cond.Op == ir.OpNot:
		return l.Not(l.fromFloats(cond.Args[0]))
	}
	load := cond.Args[0]
	return l.Extract(l.EmitAux(ir.OpLoad, load.Type, ir.AsNumber, load.Args[0]), int(cond.Aux))
}

// negated is the operator "!". FXC sees through one on a bool uniform, but not through two.
func (l *lowerer) negated(x *ir.Value) *ir.Value {
	if x.Op == ir.OpNot {
		x = l.fromFloats(x)
	}
	return l.Invert(x)
}

// compared follows a binary operator. FXC sees a bool uniform through a comparison with false, but not with true.
func (l *lowerer) compared(op scan.Kind, x, y, result *ir.Value) *ir.Value {
	if (op == scan.Equal || op == scan.NotEqual) && (x.Is(1) || y.Is(1)) {
		return l.fromFloats(result)
	}
	return result
}

// branchCondition returns the condition of an if statement. A uniform that is bound to c# stays there.
func (l *lowerer) branchCondition(s *typed.If) *ir.Value {
	cond := l.expr(s.Cond)[0]
	if v := l.staticBool(cond); v != nil && l.isOnlyIn(v, 'c', 'b') {
		return l.fromFloats(cond)
	}
	return cond
}

// testsTwice reports whether "if (b) return x; rest" must stay two branches, as it does in FXC:
// each then takes the uniform from the set that its own size asks for.
func (l *lowerer) testsTwice(cond *ir.Value) bool {
	v := l.staticBool(cond)
	return v != nil && !l.isOnlyIn(v, 'b', 'c')
}

// afterStaticBranch follows "if (!b) return", whose rest is guarded by a second negation.
func (l *lowerer) afterStaticBranch() {
	for _, t := range l.targets {
		if !t.isNative() && l.get(t.taken).Op == ir.OpNot {
			l.set(t.taken, l.fromFloats(l.get(t.taken)))
		}
	}
}

// staticHint keeps a branch on a bool uniform whose arms have sampled, or in a vertex shader indexed at run time.
// FXC does so even where their results turn out to be unused.
func (l *lowerer) staticHint(cond *ir.Value, hint ir.Hint, fetchesBefore int) ir.Hint {
	if l.fetches > fetchesBefore && hint == ir.NoHint && l.options.Flow != target.AvoidFlow &&
		l.staticBool(cond) != nil {
		return ir.KeepFlow
	}
	return hint
}

// A loopIndex is a subscript that is no constant, in the body of a rolled loop.
type loopIndex struct {
	index  *ir.Value
	length int
	isSure bool // every iteration uses it
}

func (l *lowerer) noteIndex(index *ir.Value, length int) {
	if !l.hasRegisterSets() || index.IsConst() {
		return
	}
	if l.can.IndexUniforms {
		l.fetches++
	}
	if n := len(l.rolled); n > 0 {
		loop := l.rolled[n-1]
		loop.indexes = append(loop.indexes, loopIndex{index, length, loop.guards == l.guards && !loop.hasJumped})
	}
}

// noteJump marks the rolled loops whose iteration a jump to t ends.
func (l *lowerer) noteJump(t *jumpTarget) {
	if !l.hasRegisterSets() {
		return
	}
	place := slices.Index(l.targets, t)
	if t.kind == continueJump {
		place-- // to the break of the same loop
	}
	for _, loop := range l.rolled {
		loop.hasJumped = loop.hasJumped || place <= loop.end
	}
}

// tripsInRange returns how often a counter that rises from 0 by ones keeps the index within its array.
func (x loopIndex) tripsInRange(counter *ir.Value, most int) (trips int) {
	for ; trips <= most; trips++ {
		at, isKnown := valueAt(x.index, counter, float64(trips))
		if !isKnown {
			return math.MaxInt
		}
		if at < 0 || at >= float64(x.length) {
			break
		}
	}
	if trips == 0 { // an index such as i-1, which the code must guard
		return math.MaxInt
	}
	return trips
}

// valueAt evaluates an index that is the counter, moved and scaled by constants.
func valueAt(v, counter *ir.Value, at float64) (float64, bool) {
	if v == counter {
		return at, true
	}
	if !v.Op.IsArithmetic() || len(v.Args) == 2 && !v.Args[1].IsConst() {
		return 0, false
	}
	x, isKnown := valueAt(v.Args[0], counter, at)
	switch v.Op {
	case ir.OpSToF, ir.OpUToF, ir.OpFToS, ir.OpFToU:
		return math.Trunc(x), isKnown
	case ir.OpINeg:
		return -x, isKnown
	case ir.OpIAdd:
		return x + v.Args[1].Number(), isKnown
	case ir.OpIMul:
		return x * v.Args[1].Number(), isKnown
	case ir.OpSDiv, ir.OpUDiv:
		return math.Trunc(x / v.Args[1].Number()), isKnown
	}
	return 0, false
}

// fewTrips is the most that FXC unrolls for its own sake, where an array bounds a loop that a uniform counts.
const fewTrips = 4

// chooseCountRegister decides whether the uniform that counts a loop is in i#. Where FXC unrolls the loop, or tests
// the counter itself, it is in c#. This unrolls too if an array is sure to end the loop, and otherwise only tests.
func (l *lowerer) chooseCountRegister(loop *rolledLoop, count ir.Count) {
	body := loop.flow.Blocks[0]
	isGuardedByCounter := body.Any(func(v *ir.Value) bool {
		return v.Op == ir.OpIf && v != count.Test && comparesWithConstant(v.Args[0], count.Counter)
	})
	sureTrips, unsureTrips := math.MaxInt, math.MaxInt
	for _, x := range loop.indexes {
		if inRange := x.tripsInRange(count.Counter, l.can.MaxTrips); x.isSure {
			sureTrips = min(sureTrips, inRange)
		} else {
			unsureTrips = min(unsureTrips, inRange)
		}
	}
	trips := sureTrips
	if !isGuardedByCounter {
		trips = min(trips, unsureTrips)
	}
	most := l.mostUnrolledTrips(loop)
	if loop.hasJumped && l.can.Loops && unsureTrips <= sureTrips {
		most = 0 // a jump may be what keeps the shortest array's index in range
	}
	_, isEndless := loop.source.Cond.(*typed.Constant)
	switch {
	case sureTrips <= most:
		l.findings.unrolled.add(loop.source)
	case trips <= most, loop.source.Cond == nil, isEndless, l.options.SkipOptimization:
		loop.flow.TestsCounter = l.can.Loops && !body.Any((*ir.Value).NeedsComputedGradient)
	}
}

func comparesWithConstant(cond, x *ir.Value) bool {
	return cond.Op.IsComparison() && slices.Contains(cond.Args, x) &&
		slices.ContainsFunc(cond.Args, (*ir.Value).IsConst)
}

// mostUnrolledTrips returns the most trips at which FXC unrolls a loop that a uniform counts.
func (l *lowerer) mostUnrolledTrips(loop *rolledLoop) int {
	body := loop.flow.Blocks[0]
	isWished := loop.source.Hint != typed.NoHint || l.options.Flow == target.PreferFlow
	switch {
	case isWished, body.Any(isKeptFlow):
		return 0
	case body.Any((*ir.Value).NeedsGradient):
		return l.can.MaxTrips
	case body.Any(isSlow):
		return 0
	}
	return fewTrips
}

func isKeptFlow(v *ir.Value) bool {
	return v.Op == ir.OpLoop || v.Op == ir.OpIf && v.Flow.Hint == ir.KeepFlow
}

// isSlow knows the operations for which FXC leaves a short loop rolled.
func isSlow(v *ir.Value) bool {
	switch v.Op {
	case ir.OpExp2, ir.OpLog2, ir.OpSinh, ir.OpCosh, ir.OpTanh, ir.OpDiscard:
		return true
	case ir.OpPow:
		return !v.Args[1].IsConst() || !v.Args[1].IsWhole()
	}
	return v.Op == ir.OpSample && v.Operand(ir.Lod) != nil
}

// splitTest takes "i < n && i < 8" apart, with the uniform's comparison first, so that i# can count the loop.
// It returns nil for any other condition.
func (l *lowerer) splitTest(s *typed.Loop) []typed.Expr {
	both, ok := s.Cond.(*typed.Binary)
	if !ok || both.Op != scan.AndAnd || !l.hasRegisterSets() || s.TestsLast {
		return nil
	}
	tests := []typed.Expr{both.X, both.Y}
	if _, isConstant := limitOf(tests[0]).(*typed.Constant); isConstant {
		slices.Reverse(tests)
	}
	uniform, isVariable := limitOf(tests[0]).(*typed.Ref)
	bound, isConstant := limitOf(tests[1]).(*typed.Constant)
	if !isVariable || uniform.Var.Storage != typed.Uniform || !isConstant || bound.Value.Int() <= fewTrips {
		return nil
	}
	return tests
}

// limitOf returns the right side of "variable < limit", or nil.
func limitOf(test typed.Expr) typed.Expr {
	less, ok := test.(*typed.Binary)
	if !ok || less.Op != scan.Less {
		return nil
	}
	if _, isVariable := less.X.(*typed.Ref); !isVariable {
		return nil
	}
	return less.Y
}
