package lower

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// The limits of unrolling: for a loop whose end depends on run-time values, and for any.
const (
	maxGuardedTrips = 1024
	maxTrips        = 1 << 17
)

// maxNestedPasses bounds the passes that stand in the branch of the one before, since profiles limit nesting.
const maxNestedPasses = 8

// An unroller runs the passes of one loop.
//
// The first passes that depend on a run-time condition nest, as in "if (0 < n) { ...; if (1 < n) ... }". Later
// ones follow each other, guarded by the flag of a virtual break. Direct3D 9 has only that form: there, branches are
// mostly flattened, and the nested form would keep the results of all passes alive until the end.
type unroller struct {
	*lowerer
	loop    *typed.Loop
	summary *loopSummary
	end     *jumpTarget
	ranges  ir.Ranges
	guarded int // the passes so far that the program may not reach
	inRange int // the passes up to the last that did not overrun an array
}

func (l *lowerer) unroll(s *typed.Loop, summary *loopSummary) {
	l.unsure++
	l.pass.unsure++ // the passes that are not guarded are as sure as the loop
	l.virtually(breakJump, nil, func() {
		u := unroller{lowerer: l, loop: s, summary: summary, end: l.innermost(breakJump)}
		u.ranges.Unwrapped = l.options.EmulatesIntegers()
		u.runFrom(0)
	})
	l.pass.unsure--
	l.unsure--
}

func (u *unroller) runFrom(trip int) {
	for limit, isOver := u.loop.Limit, false; !isOver && !u.stopped() && (limit == 0 || trip < limit); trip++ {
		gone := u.gone(u.targets)
		if !gone.Is(0) {
			u.guarded++
		}
		if u.plan.tries(u.loop) && (trip > maxCountedTrips || u.ValueCount() > maxValues/4) {
			u.findings.endless.add(u.loop)
			panic(abandon{})
		}
		if limit == 0 && u.guarded > maxGuardedTrips || trip > maxTrips {
			u.cannotUnroll(u.loop, trip-1)
		}
		u.unlessGone(gone, func() {
			switch cond := u.test(trip); {
			case gone.Is(0) && cond.Is(0):
				isOver = true
			case gone.Is(0) && !cond.IsConst() && u.nestedPasses < maxNestedPasses && !u.options.EmulatesIntegers():
				u.nest(trip, cond)
				isOver = true
			default:
				u.guard(trip, cond)
			}
		})
	}
}

// test returns the condition on which a pass runs.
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
		panic(abandon{})
	}
	return cond
}

// nest runs a pass and all that follow it in one branch.
func (u *unroller) nest(trip int, cond *ir.Value) {
	u.guarded++
	u.nestedPasses++
	u.branch(cond, typed.NoHint, u.loop.Pos, func() {
		if u.runPass(trip, cond) {
			u.runFrom(trip + 1)
		}
	}, nil)
	u.nestedPasses--
}

// guard runs a pass, or breaks where its condition fails.
func (u *unroller) guard(trip int, cond *ir.Value) {
	leave := func() { u.jump(u.end) }
	u.branch(cond, typed.NoHint, u.loop.Pos, func() {
		if !u.runPass(trip, cond) {
			leave()
		}
	}, leave)
}

// runPass reports false if it has run nothing, because the loop must end before this pass.
func (u *unroller) runPass(trip int, cond *ir.Value) bool {
	if u.loop.Limit > 0 || cond.IsConst() && u.guarded == 0 {
		u.body()
		return true
	}
	return u.watchedPass(trip, !cond.IsConst())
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
	l.fail(s.Pos, code, "this loop must be unrolled, since %s, but does not end within %d iterations; [unroll(n)] gives it a bound", why, trips)
}
