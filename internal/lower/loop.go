package lower

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// The limits of unrolling: for a loop whose end depends on run-time values, and for any.
const (
	maxGuardedTrips = 1024
	maxTrips        = 1 << 17
)

// A rolledLoop is a loop that stays one in the IR.
type rolledLoop struct {
	source *typed.Loop
	flow   *ir.Flow
	first  []*ir.Value
	trips  tripCount
	unsure int // the lowerer's, where the body starts
	// shortIndices are the values by which every pass indexes an array of at most fewTrips elements.
	shortIndices []*ir.Value
}

func (l *lowerer) loop(s *typed.Loop) {
	summary := l.summaries.ofLoop(s)
	if trips, unrolls := l.planLoop(s, summary); unrolls {
		l.unroll(s, summary)
	} else {
		l.roll(s, summary, trips)
	}
}

func (l *lowerer) condition(s *typed.Loop) *ir.Value {
	if s.Cond == nil {
		return l.Bool(true)
	}
	return l.expr(s.Cond)[0]
}

func (l *lowerer) step(s *typed.Loop) {
	if s.Step != nil {
		l.expr(s.Step)
	}
}

// bodyOnce runs a loop's body with a virtual continue, and then its step.
func (l *lowerer) bodyOnce(s *typed.Loop, summary *loopSummary, next func()) {
	if summary.body.continues > 0 {
		l.virtually(continueJump, nil, func() { l.stmts(summary.stmts) })
	} else {
		l.stmt(s.Body)
	}
	l.unlessGone(l.gone(l.targets), next)
}

func (l *lowerer) unroll(s *typed.Loop, summary *loopSummary) {
	l.unsure++
	l.pass.unsure++ // the passes that are not guarded are as sure as the loop
	l.virtually(breakJump, nil, func() {
		end := l.innermost(breakJump)
		step := func() { l.step(s) }
		body := func() { l.bodyOnce(s, summary, step) }
		leave := func() { l.jump(end) }
		watch := overrunWatch{loop: s, body: body, leave: leave}
		ranges := ir.Ranges{Unwrapped: l.options.EmulatesIntegers()}
		for trip, guarded := 0, 0; !l.stopped() && (s.Limit == 0 || trip < s.Limit); trip++ {
			gone := l.gone(l.targets)
			if !gone.Is(0) {
				guarded++
			}
			if s.Limit == 0 && guarded > maxGuardedTrips || trip > maxTrips {
				l.cannotUnroll(s, trip-1)
			}
			l.unlessGone(gone, func() {
				cond := l.Bool(true)
				if trip > 0 || !s.TestsLast {
					cond = l.condition(s)
				}
				if !cond.IsConst() && ranges.RulesOut(cond) {
					cond = l.Bool(false)
				}
				if !cond.IsConst() && s.Limit == 0 && l.needConstant(cond) {
					panic(abandon{})
				}
				if s.Limit > 0 || cond.IsConst() && guarded == 0 {
					l.branch(cond, typed.NoHint, s.Pos, body, leave)
				} else {
					l.branch(cond, typed.NoHint, s.Pos, func() { l.watchedPass(&watch, trip, !cond.IsConst()) }, leave)
				}
			})
		}
	})
	l.pass.unsure--
	l.unsure--
}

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

func (l *lowerer) roll(s *typed.Loop, summary *loopSummary, trips tripCount) {
	carried, objects := l.carriedSlots(summary)
	loop := &rolledLoop{source: s, flow: &ir.Flow{Hint: ir.Hint(s.Hint)}, first: l.valuesOf(carried), trips: trips, unsure: l.unsure}
	if trips.known {
		loop.flow.Trips = trips.count
	}
	l.rolled, l.loops = append(l.rolled, loop), append(l.loops, loop)
	handles := l.valuesOf(objects)

	r := l.enter()
	l.Pos = s.Pos
	l.BeginLoop(loop.flow, loop.first)
	for i, index := range carried {
		l.set(index, loop.flow.Head.Phis[i])
	}
	end := l.pushBreak(loop.flow, r)
	test := func() { l.branch(l.Contrary(l.condition(s)), typed.NoHint, s.Pos, end.take, nil) }
	again := func() {
		if l.step(s); s.TestsLast {
			test()
		}
		if l.Ended() {
			return
		}
		if !slices.Equal(handles, l.valuesOf(objects)) {
			l.findings.unrolled.add(s) // no register holds an object
		}
		l.Leave(ir.Continue, &loop.flow.Head, l.valuesOf(carried))
	}
	if trips.confine(loop.flow.Head.Phis, carried, false); !s.TestsLast {
		test()
		trips.confine(loop.flow.Head.Phis, carried, true)
	}
	if l.flow.Continue {
		l.targets = append(l.targets, &jumpTarget{kind: continueJump, take: again})
		l.stmts(summary.stmts)
		l.popTarget()
	} else if !l.Ended() {
		l.bodyOnce(s, summary, again)
	}
	l.popTarget()
	trips.confine(loop.flow.Head.Phis, carried, false)
	loop.flow.Blocks = []*ir.Block{l.End()}
	l.undo(r)
	l.rolled = l.rolled[:len(l.rolled)-1]

	if len(end.paths) == 0 {
		l.fail(s.Pos, diag.InfiniteLoop, "this loop never ends")
	}
	l.Pos = s.Pos
	l.close(ir.OpLoop, loop.flow, end.paths, loop.first...)
	if l.flow.MaxTrips > 0 {
		l.checkRepetition(loop, carried)
	}
	l.keepLeaving()
}

// carriedSlots lists the slots that a loop may change, numbers and objects apart.
func (l *lowerer) carriedSlots(summary *loopSummary) (numbers, objects []int) {
	add := func(v *typed.Var) {
		home := l.variables[v]
		if !home.hasSlots || home.pointer != nil {
			return
		}
		for index := home.base; index < home.base+v.Type.Leaves(); index++ {
			if l.get(index).Type == ir.Pointer {
				objects = append(objects, index)
			} else {
				numbers = append(numbers, index)
			}
		}
	}
	for _, v := range summary.head.assigned {
		add(v)
	}
	for _, v := range summary.body.assigned {
		if !summary.head.known[v] {
			add(v)
		}
	}
	l.spend(len(numbers))
	return numbers, objects
}

func (l *lowerer) valuesOf(slots []int) []*ir.Value {
	values := l.NewList(len(slots))
	for i, index := range slots {
		values[i] = l.get(index)
	}
	return values
}
