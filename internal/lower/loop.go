package lower

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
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
		l.step(s)
		if s.TestsLast {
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
	trips.confine(loop.flow.Head.Phis, carried, false)
	if !s.TestsLast {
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
	unchanged := unchangedPhis(loop.flow, loop.first)
	for _, p := range end.paths {
		for i, u := range p.updates {
			p.updates[i].value = cmp.Or(unchanged[u.value], u.value)
		}
	}
	l.close(ir.OpLoop, loop.flow, end.paths, loop.first...)
	if l.flow.MaxTrips > 0 {
		l.checkRepetition(loop, carried)
	}
	l.keepLeaving()
}

// unchangedPhis maps the phis that no pass changes to their first values, where those are constant.
// A variable is carried whole, so without this a loop over v.y would hide that an outer counter v.x is constant.
func unchangedPhis(flow *ir.Flow, first []*ir.Value) (unchanged map[*ir.Value]*ir.Value) {
	for column, phi := range flow.Head.Phis {
		if first[column].IsConst() && !slices.ContainsFunc(flow.Head.From, func(b *ir.Block) bool { return b.Args[column] != phi }) {
			if unchanged == nil {
				unchanged = map[*ir.Value]*ir.Value{}
			}
			unchanged[phi] = first[column]
		}
	}
	return unchanged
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
