package lower

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// Which loops unroll. The weights are trips times the body's summary weight.
const (
	// maxCountedTrips is as far as a loop's head is run ahead to count its trips.
	maxCountedTrips = 256
	// freeWeight is about what the counter, test and jumps of a loop cost. Four times this makes public
	// shaders 1% longer, and 0 leaves loops that cost more than their bodies.
	freeWeight = 16
	// indexWeight is what it is worth to keep an array in registers. On public model 5 shaders
	// the size is within 0.1% from 0 to here, and 1% larger at four times this, for one array fewer in memory.
	indexWeight = 200
	// slotWeight is what it is worth to avoid selects: the instructions that every model 3 device has room for.
	slotWeight = 512
)

// A tripCount is how often a loop runs unless its body leaves it.
type tripCount struct {
	count    int
	known    bool
	tooMany  bool // more than maxCountedTrips
	counters []counterRange
}

// A counterRange is the values that a cell which only a loop's head assigns has at the start of a trip.
type counterRange struct {
	cell         int
	inBody, ever ir.Interval // without and with the value that fails the test
}

func (l *lowerer) headCounters(summary *loopSummary) (counters []counterRange) {
	none := ir.Interval{Low: math.Inf(1), High: math.Inf(-1)}
	for _, v := range summary.head.assigned {
		home := l.variables[v]
		isNumber := v.Type.Kind == types.ScalarKind && v.Type.Scalar != types.Bool
		if isNumber && home.hasCells && home.pointer == nil && !summary.body.known[v] {
			counters = append(counters, counterRange{home.base, none, none})
		}
	}
	return counters
}

// setBounds gives the phis of a loop's counters their ranges, of which the narrower holds only past the opening test.
func (t tripCount) setBounds(phis []*ir.Value, cells []int, inBody bool) {
	for _, c := range t.counters {
		switch column := slices.Index(cells, c.cell); {
		case column < 0 || !t.known:
		case inBody:
			phis[column].SetBounds(c.inBody)
		default:
			phis[column].SetBounds(c.ever)
		}
	}
}

// countTrips runs the head of a loop alone, in a block that is thrown away.
func (l *lowerer) countTrips(s *typed.Loop, summary *loopSummary) (trips tripCount) {
	bodyAssigns := func(v *typed.Var) bool { return summary.body.known[v] }
	bodyDecides := slices.ContainsFunc(summary.head.reads, bodyAssigns)
	if s.Cond == nil || summary.head.calls || bodyDecides && s.TestsLast {
		return trips
	}
	r := l.enter()
	l.Begin()
	l.guards++
	if s.TestsLast {
		trips.count++
	}
	trips.counters = l.headCounters(summary)
	for ; ; trips.count++ {
		for i, c := range trips.counters {
			now := l.get(c.cell).Bounds()
			trips.counters[i].inBody = c.ever
			trips.counters[i].ever = ir.Interval{Low: min(c.ever.Low, now.Low), High: max(c.ever.High, now.High)}
		}
		cond := l.condition(s)
		trips.known = cond.Is(0)
		if trips.known || bodyDecides || !cond.IsConst() || len(summary.head.assigned) == 0 {
			break
		}
		trips.tooMany = trips.count == maxCountedTrips
		if trips.tooMany {
			break
		}
		l.step(s)
	}
	l.guards--
	l.End()
	l.undo(r)
	return trips
}

// planLoop chooses between unrolling a loop and rolling it: by need, then by the source's wish, then by cost.
func (l *lowerer) planLoop(s *typed.Loop, summary *loopSummary) (trips tripCount, unrolls bool) {
	if l.plan.unrolled[s] || l.plan.tries(s) || s.Hint == typed.RemoveFlow && !l.can.FlowHints {
		return trips, true
	}
	if l.can.StaticLoops {
		trips = l.countTrips(s, summary)
	}
	leaves := summary.body.breaks+summary.body.returns > 0
	switch {
	case !l.canRoll(trips, leaves):
		return trips, true
	case !trips.known:
		return trips, false
	case trips.count <= 1, s.Hint == typed.RemoveFlow:
		return trips, true
	case s.Hint == typed.KeepFlow, l.options.Flow == target.PreferFlow, l.options.SkipOptimization:
		return trips, false
	}
	return trips, l.options.Flow == target.AvoidFlow || !leaves && (trips.count-1)*summary.body.weight <= freeWeight
}

func (l *lowerer) canRoll(trips tripCount, leaves bool) bool {
	f := &l.can
	switch {
	case f.MaxTrips > 0 && (trips.tooMany || trips.count > f.MaxTrips),
		f.MaxLoopDepth > 0 && len(l.rolled) >= f.MaxLoopDepth:
		return false
	case f.Loops:
		return true
	}
	return f.StaticLoops && !leaves && (trips.known || trips.count == 0)
}

// countersOf returns the enclosing loops whose unrolling would make v constant, or none if it would not.
// In "for (i...) for (j = i...) t[2*j]" the index needs both loops, and in "t[j + n]" of a uniform n none helps.
func (l *lowerer) countersOf(v *ir.Value) (loops []*rolledLoop) {
	budget := 256
	var isCounted func(v *ir.Value) bool
	isCounted = func(v *ir.Value) bool {
		budget--
		if v.IsConst() || budget < 0 {
			return budget >= 0
		}
		if v.Op == ir.OpPhi {
			for _, loop := range l.rolled {
				if column := slices.Index(loop.flow.Head.Phis, v); loop.flow == v.Flow && column >= 0 {
					loops = append(loops, loop)
					return isCounted(loop.first[column])
				}
			}
		}
		if v.Op == ir.OpVar {
			return v.Place.Var.Storage == ir.Table
		}
		isPure := v.Op.IsArithmetic() || v.Op == ir.OpExtract || v.Op == ir.OpLoad || v.Op == ir.OpIndex
		return isPure && !slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return !isCounted(arg) })
	}
	if len(l.rolled) == 0 || !isCounted(v) {
		return nil
	}
	return loops
}

// needConstant plans to unroll the loops that v depends on, and reports whether that will make it constant.
func (l *lowerer) needConstant(v *ir.Value) bool {
	loops := l.countersOf(v)
	for _, loop := range loops {
		l.findings.unrolled.add(loop.source)
	}
	return len(loops) > 0
}

// preferConstant is needConstant where other code would do, and unrolling is worth at most the given weight.
func (l *lowerer) preferConstant(v *ir.Value, worth int) bool {
	isTooDear := func(loop *rolledLoop) bool {
		weight := loop.trips.count * l.summaries.ofLoop(loop.source).body.weight
		return !loop.trips.known || loop.source.Hint == typed.KeepFlow || weight > worth
	}
	return !slices.ContainsFunc(l.countersOf(v), isTooDear) && l.needConstant(v)
}

// findDivergentLoops plans to unroll the loops in which neighbouring pixels
// may part while a gradient needs them together.
func (l *lowerer) findDivergentLoops() {
	if l.options.Profile.Stage != target.Pixel || l.can.DivergentGradients || l.can.OnlyFloats {
		return
	}
	var varying []bool
	for _, loop := range l.loops {
		if loop.flow.Value == nil || !loop.flow.Blocks[0].Any((*ir.Value).NeedsComputedGradient) {
			continue
		}
		if varying == nil {
			varying = l.Varying()
		}
		switch s := loop.source; {
		case !varying[loop.flow.Value.ID] || s.Hint == typed.KeepFlow:
		case loop.trips.known:
			l.findings.unrolled.add(s)
		case l.plan.endless[s]:
			l.log.Warnf(s.Pos, diag.VaryingGradient,
				"this loop varies between pixels and has no bound to unroll it to, so its gradients are undefined")
		default:
			l.findings.tried.add(s)
		}
	}
}
