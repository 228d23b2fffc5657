package ps1

import (
	"math"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// A heuristic is a choice in selection that helps some shaders and harms others.
type heuristic uint8

const (
	// Compute a scalar in red or green and then fetch it, rather than fetch its inputs.
	extractLate heuristic = 1 << iota
	// Compute unlike lanes one by one, rather than gather their inputs.
	gatherEarly
	// Compute the condition of each cnd anew.
	repeatConditions
	// Gather the colour in another register, since r0 may hold what it is gathered from.
	copyResult

	allHeuristics = 1<<iota - 1
)

// maxWork ends the selection of a shader that is far too large: it is eight times the ops that two phases hold.
const maxWork = 256

// A strategy is the choices of one attempt.
type strategy struct {
	heuristics  heuristic
	hoistHeight int // the first phase of ps_1_4 gets the expressions up to this height
	hoistsAlpha bool
}

// An attempt compiles the shader in one way.
type attempt struct {
	*compiler
	strategy
	consulted   heuristic
	work        int
	early, late *phase
	pool        []*literalRegister

	hasTwoPhases bool
	addresses    map[*terminal]*value // of dependent reads
	killed       []*value

	// The outcome.
	oversized      ir.Interval // literals that no register can hold
	lacksRegisters bool
	longest, total int // slots of the longer phase and of both
}

func (a *attempt) follows(t heuristic) bool {
	a.consulted |= t
	return a.heuristics&t != 0
}

// selectAndSchedule tries each strategy that could matter. It uses a first phase for room only if it must.
func (c *compiler) selectAndSchedule() {
	c.tryHeuristics(strategy{})
	tallest := max(lanes(c.result[:3]).tallest().height, c.result[alphaLane].height)
	for height := 1; height <= min(tallest, maxOps/2) && c.needsFirstPhase(); height++ {
		if c.Cancelled() {
			return
		}
		c.tryHeuristics(strategy{hoistHeight: height})
		c.tryHeuristics(strategy{hoistHeight: height, hoistsAlpha: true})
	}
	if !c.best.fits() {
		c.best.reportFailure()
	}
}

// needsFirstPhase reports whether the best attempt is too long, but not by more than a first phase could take.
func (c *compiler) needsFirstPhase() bool {
	return c.is14() && !c.best.fits() && c.best.longest <= maxOps/2
}

// tryHeuristics leaves out the combinations that differ only in heuristics which no attempt has consulted.
func (c *compiler) tryHeuristics(s strategy) {
	var consulted heuristic
	for s.heuristics = 0; s.heuristics <= allHeuristics; s.heuristics++ {
		if s.heuristics&^consulted != 0 {
			continue
		}
		a := c.attempt(s)
		consulted |= a.consulted
		if c.best == nil || a.cost() < c.best.cost() {
			c.best = a
		}
	}
}

func (c *compiler) attempt(s strategy) *attempt {
	a := &attempt{compiler: c, strategy: s, addresses: map[*terminal]*value{}}
	a.early = &phase{attempt: a}
	a.late = &phase{attempt: a, conditions: map[*expr]operand{}}
	for _, def := range binding.Defs(c.Options) {
		a.pool = append(a.pool, &literalRegister{def.Values, d3d9.MaskAll, d3d9.Reg(d3d9.RegConst, def.Register), true})
	}
	a.late.output(lanes(c.result[:3]), colourPipe)
	a.late.output(lanes{c.result[alphaLane]}, alphaPipe)
	if c.is14() {
		a.linkPhases()
	}
	a.early.schedule()
	a.late.schedule()
	return a
}

// schedule searches only where the phase could fit, and otherwise records a bound.
func (p *phase) schedule() {
	s := newScheduler(p)
	cost := s.leastCost(0)
	if cost <= p.profile.Limits().ArithmeticSlots && !p.lacksRegisters {
		present, fits := p.placeLiveIns()
		if fits {
			var found int
			p.slots, found, fits = s.run(present)
			if fits {
				cost = found
			}
		}
		p.lacksRegisters = !fits
	}
	p.longest, p.total = max(p.longest, cost), p.total+cost
}

func (a *attempt) fits() bool {
	return a.longest <= a.profile.Limits().ArithmeticSlots && !a.lacksRegisters && a.oversized == ir.Interval{} &&
		a.work <= maxWork
}

// cost is lowest for the best code, or for the failure that comes nearest to fitting.
func (a *attempt) cost() int {
	switch {
	case a.fits():
		return a.total*maxOps + len(a.pool) - math.MaxInt16
	case a.work > maxWork:
		return math.MaxInt16
	}
	return a.longest
}

func (a *attempt) reportFailure() {
	limit, where := a.profile.Limits().ArithmeticSlots, ""
	if a.is14() {
		where = " in each of its two phases"
	}
	switch b := a.oversized; {
	case a.work > maxWork:
		a.errorf(a.entry.Pos, diag.TooManyArithmeticSlots,
			"the shader needs many times the %d arithmetic slots that %v allows%s", limit, a.profile, where)
	case b != ir.Interval{}:
		a.errorf(a.entry.Pos, diag.CannotMap,
			"the shader needs a number of magnitude %v, and the registers of %v hold only from %v to %v",
			float32(max(-b.Low, b.High)), a.profile, -a.maxMagnitude(), a.maxMagnitude())
	case a.longest > limit:
		a.errorf(a.entry.Pos, diag.TooManyArithmeticSlots,
			"the shader needs at least %d arithmetic slots, %d more than the %d that %v allows%s",
			a.longest, a.longest-limit, limit, a.profile, where)
	default:
		a.errorf(a.entry.Pos, diag.TooManyTemporaries,
			"the shader needs more values at once than the %d registers of %v can hold", registerCount, a.profile)
	}
}
