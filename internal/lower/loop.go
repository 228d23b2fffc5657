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
	// carried holds the cells that have phis, and first their values before the loop.
	carried []int
	first   []*ir.Value
	// objects holds the cells of objects that the loop is expected to leave alone, and handles their values.
	objects []int
	handles []*ir.Value
	trips   tripCount
	guards  int // the lowerer's, where the body starts

	// These choose the register set of a count in Direct3D 9.
	indexes   []loopIndex
	end       int  // the place of its break among the lowerer's targets
	hasJumped bool // the body so far may break, continue or return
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

// bodyOnce runs a loop's body with a predicated continue, and then its step.
func (l *lowerer) bodyOnce(s *typed.Loop, summary *loopSummary, next func()) {
	if summary.body.continues > 0 {
		l.withPredicatedTarget(continueJump, nil, func() { l.block(summary.stmts) })
	} else {
		l.stmt(s.Body)
	}
	l.unlessJumped(l.hasJumped(l.targets), next)
}

// roll makes a loop of the IR. Each cell that the loop may change gets a phi at its head:
//
//	for (i = 0; i < n; i++)         %1 = loop %i, %sum = 0, 0 {
//		sum += a[i];                    if sge %i, %n { break %sum }
//	                                    continue iadd %i, 1; fadd %sum, ...
//	                                }
func (l *lowerer) roll(s *typed.Loop, summary *loopSummary, trips tripCount) {
	loop := &rolledLoop{source: s, flow: &ir.Flow{Hint: ir.Hint(s.Hint)}, trips: trips, guards: l.guards}
	loop.carried, loop.objects = l.carriedCells(s, summary)
	loop.first = l.valuesOf(loop.carried)
	loop.handles = l.valuesOf(loop.objects)
	if trips.known {
		loop.flow.Trips = trips.count
	}
	l.loops = append(l.loops, loop)

	l.rolled = append(l.rolled, loop)
	exits := l.rolledBody(loop, summary)
	l.rolled = l.rolled[:len(l.rolled)-1]
	if len(exits) == 0 && !l.can.EndlessLoops && !l.Ended() {
		l.fail(s.Pos, diag.InfiniteLoop, "this loop never ends")
	}

	l.BeginOperation(s.Pos)
	unchanged := unchangedPhis(loop.flow, loop.first)
	for _, p := range exits {
		for i, u := range p.updates {
			p.updates[i].value = cmp.Or(unchanged[u.value], u.value)
		}
	}
	l.close(ir.OpLoop, loop.flow, exits, loop.first...)
	if l.can.MaxTrips > 0 {
		l.checkRepetition(loop, loop.carried)
	}
	l.keepLeaving()
}

// rolledBody runs the test, the body and the step once, on phis. It returns the paths that leave the loop.
func (l *lowerer) rolledBody(loop *rolledLoop, summary *loopSummary) []path {
	s, flow := loop.source, loop.flow
	r := l.enter()
	l.BeginOperation(s.Pos)
	l.BeginLoop(flow, loop.first)
	for i, index := range loop.carried {
		l.set(index, flow.Head.Phis[i])
	}
	loop.end = len(l.targets)
	end := l.pushBreak(flow, r)
	test := func() { l.breakUnlessTrue(s, end) }
	again := func() {
		l.step(s)
		if s.TestsLast {
			test()
		}
		if !l.Ended() {
			l.checkObjects(loop)
			l.Leave(ir.Continue, &flow.Head, l.valuesOf(loop.carried))
		}
	}
	loop.trips.setBounds(flow.Head.Phis, loop.carried, false)
	if !s.TestsLast {
		test()
		loop.trips.setBounds(flow.Head.Phis, loop.carried, true)
	}
	if l.can.Continue {
		l.targets = append(l.targets, &jumpTarget{kind: continueJump, take: again})
		l.block(summary.stmts)
		l.popTarget()
	} else if !l.Ended() {
		l.bodyOnce(s, summary, again)
	}
	l.popTarget()
	loop.trips.setBounds(flow.Head.Phis, loop.carried, false)
	flow.Blocks = []*ir.Block{l.End()}
	l.undo(r)
	return end.paths
}

// breakUnlessTrue is the test of a rolled loop.
func (l *lowerer) breakUnlessTrue(s *typed.Loop, end *jumpTarget) {
	breakUnless := func(cond *ir.Value) { l.branch(l.Invert(l.fromFloats(cond)), typed.NoHint, s.Pos, end.take, nil) }
	parts := l.splitTest(s)
	if parts == nil {
		breakUnless(l.condition(s))
	}
	for _, part := range parts {
		if !l.Ended() {
			breakUnless(l.expr(part)[0])
		}
	}
}

// checkObjects makes a finding if an iteration has changed which object a variable holds.
func (l *lowerer) checkObjects(loop *rolledLoop) {
	switch {
	case slices.Equal(loop.handles, l.valuesOf(loop.objects)):
	case l.rules.ChoosesResources && !loop.trips.known && !l.plan.carryObjects[loop.source]:
		l.findings.carryObjects.add(loop.source)
	default:
		l.findings.unrolled.add(loop.source)
	}
}

// unchangedPhis maps the phis that no iteration changes to their first values, where those are constant.
// A variable is carried whole, so without this a loop over v.y would hide that an outer counter v.x is constant.
func unchangedPhis(flow *ir.Flow, first []*ir.Value) (unchanged map[*ir.Value]*ir.Value) {
	for column, phi := range flow.Head.Phis {
		changes := func(from *ir.Block) bool { return from.Args[column] != phi }
		if first[column].IsConst() && !slices.ContainsFunc(flow.Head.From, changes) {
			if unchanged == nil {
				unchanged = map[*ir.Value]*ir.Value{}
			}
			unchanged[phi] = first[column]
		}
	}
	return unchanged
}

// carriedCells lists the cells that a loop may change: those that get phis, and apart from them those of objects.
func (l *lowerer) carriedCells(s *typed.Loop, summary *loopSummary) (numbers, objects []int) {
	add := func(v *typed.Var) {
		home := l.variables[v]
		if !home.hasCells || home.pointer != nil {
			return
		}
		for index := home.base; index < home.base+v.Type.Leaves(); index++ {
			// A constant handle is a stream or a patch, which no phi can choose.
			if v := l.get(index); v.Type == ir.Pointer && (v.IsConst() || !l.plan.carryObjects[s]) {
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

func (l *lowerer) valuesOf(cells []int) []*ir.Value {
	values := l.NewList(len(cells))
	for i, index := range cells {
		values[i] = l.get(index)
	}
	return values
}
