package lower

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// The limits of unrolling: for a loop whose end depends on run-time values, which is FXC's limit, and for any.
const (
	maxGuardedTrips = 1024
	maxTrips        = 1 << 17
)

// maxNestedIterations bounds the iterations that stand in the branch of the one before. Direct3D 11 allows
// 64 levels of nesting, so this leaves most of them to the loop's own body and to what surrounds it.
// The size of public shaders does not depend on it.
const maxNestedIterations = 8

// An unroller runs the iterations of one loop.
//
// Where the condition is constant, an iteration simply runs. The first ones that depend on a run-time
// condition nest. Later ones follow each other, guarded by the flag of a predicated break:
//
//	nested                          guarded
//	if (0 < n) {                    if (0 < n) body(0); else taken = true;
//		body(0);                    if (!taken) { if (1 < n) body(1); else taken = true; }
//		if (1 < n) body(1);
//	}
//
// Direct3D 9 has only the guarded form: there, branches are mostly flattened, and the nested form would
// keep the results of all iterations alive until the end.
type unroller struct {
	*lowerer
	loop    *typed.Loop
	summary *loopSummary
	end     *jumpTarget
	ranges  ir.Ranges

	valuesBefore int // the size of the module where the loop starts
	guarded      int // the iterations so far that the program may not reach
	inRange      int // the iterations up to the last that did not overrun an array
	// isCutShort says that there was a finding, so that the rest of the loop would be work in vain.
	isCutShort bool
}

func (l *lowerer) unroll(s *typed.Loop, summary *loopSummary) {
	l.guards++
	l.iteration.guards++ // the iterations that are not guarded are as sure to run as the loop
	l.withPredicatedTarget(breakJump, nil, func() {
		u := unroller{lowerer: l, loop: s, summary: summary, end: l.innermost(breakJump), valuesBefore: l.ValueCount()}
		u.ranges.Unwrapped = l.can.OnlyFloats
		u.runFrom(0)
	})
	l.iteration.guards--
	l.guards--
}

func (u *unroller) runFrom(trip int) {
	for isOver := false; !isOver && !u.isUnreachable() && !u.isCutShort; trip++ {
		jumped := u.hasJumped(u.targets)
		if u.loop.Limit > 0 && trip == u.loop.Limit {
			u.lastTest(jumped)
			return
		}
		if !jumped.Is(0) {
			u.guarded++
		}
		if !u.mayGoOn(trip) {
			return
		}
		u.unlessJumped(jumped, func() {
			cond := u.test(trip)
			switch {
			case jumped.Is(0) && cond.Is(0):
				isOver = true
			case jumped.Is(0) && !cond.IsConst() && u.nestedIterations < maxNestedIterations && !u.can.OnlyFloats:
				u.nest(trip, cond)
				isOver = true
			default:
				u.guard(trip, cond)
			}
		})
	}
}

// lastTest follows the last iteration that [unroll(n)] allows. The test of a do loop belongs to the
// iteration before it, so its side effects, as in "while (++i < 4)", still happen.
func (u *unroller) lastTest(jumped *ir.Value) {
	if u.loop.TestsLast {
		u.unlessJumped(jumped, func() { u.condition(u.loop) })
	}
}

// mayGoOn applies the limits of unrolling.
func (u *unroller) mayGoOn(trip int) bool {
	isTooLong := trip > maxCountedTrips || u.ValueCount()-u.valuesBefore > maxValues/4
	if isTooLong && u.plan.tries(u.loop) {
		u.findings.endless.add(u.loop)
		u.isCutShort = true
		return false
	}
	if u.loop.Limit == 0 && u.guarded > maxGuardedTrips || trip > maxTrips {
		u.cannotUnroll(u.loop, trip-1)
	}
	return true
}

// test returns the condition on which an iteration runs.
func (u *unroller) test(trip int) *ir.Value {
	if trip == 0 && u.loop.TestsLast {
		return u.Bool(true)
	}
	cond := u.condition(u.loop)
	switch {
	case cond.IsConst():
	case u.ranges.RulesOut(cond):
		return u.Bool(false)
	case u.loop.Limit == 0 && u.needConstant(cond):
		u.isCutShort = true // after this iteration, whose body may have findings too
	}
	return cond
}

// nest runs an iteration and all that follow it in one branch.
func (u *unroller) nest(trip int, cond *ir.Value) {
	u.guarded++
	u.nestedIterations++
	u.branch(cond, typed.NoHint, u.loop.Pos, func() {
		if u.runIteration(trip, cond) {
			u.runFrom(trip + 1)
		}
	}, nil)
	u.nestedIterations--
}

// guard runs an iteration, or breaks where its condition fails.
func (u *unroller) guard(trip int, cond *ir.Value) {
	leave := func() { u.jump(u.end) }
	u.branch(cond, typed.NoHint, u.loop.Pos, func() {
		if !u.runIteration(trip, cond) {
			leave()
		}
	}, leave)
}

// runIteration reports false if it has run nothing, because the loop must end before this iteration.
func (u *unroller) runIteration(trip int, cond *ir.Value) bool {
	if u.loop.Limit > 0 || cond.IsConst() && u.guarded == 0 {
		u.body()
		return true
	}
	return u.runWatched(trip, !cond.IsConst())
}

func (u *unroller) body() { u.bodyOnce(u.loop, u.summary, func() { u.step(u.loop) }) }

func (l *lowerer) cannotUnroll(s *typed.Loop, trips int) {
	why := "the profile has no such loop"
	switch {
	case s.Hint == typed.RemoveFlow:
		why = "it has the attribute unroll"
	case l.plan.unrolled[s]:
		why = "it holds an index that must be constant, or a gradient"
	}
	code := diag.CannotUnroll
	if s.Hint == typed.KeepFlow && l.plan.unrolled[s] {
		code = diag.CannotLoop
	}
	l.fail(s.Pos, code,
		"this loop must be unrolled, since %s, but does not end within %d iterations; [unroll(n)] gives it a bound",
		why, trips)
}
