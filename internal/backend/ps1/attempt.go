package ps1

import (
	"math"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
)

// A tactic is a choice in selection that helps some shaders and harms others.
type tactic uint8

const (
	extractLate      tactic = 1 << iota // compute a scalar in red or green and then fetch it, rather than fetch its inputs
	gatherEarly                         // compute unlike lanes one by one, rather than gather their inputs
	repeatConditions                    // compute the condition of each cnd anew
	copyResult                          // gather the colour in another register, since r0 may hold what it is gathered from
	allTactics       = 1<<iota - 1
)

// maxWork ends the selection of a shader that is far too large.
const maxWork = 256

// A strategy is the choices of one attempt.
type strategy struct {
	tactics     tactic
	hoistHeight int // the first phase of ps_1_4 gets the expressions up to this height
	hoistsAlpha bool
}

// An attempt compiles the shader in one way.
type attempt struct {
	*compiler
	strategy
	consulted   tactic
	work        int
	early, late *phase
	pool        []*literalRegister

	hasTwoPhases bool
	addresses    map[*origin]*value // of dependent reads
	killed       []*value

	// The outcome.
	oversized      ir.Interval // literals that no register can hold
	lacksRegisters bool
	longest, total int // slots of the longer phase and of both
}

func (a *attempt) follows(t tactic) bool {
	a.consulted |= t
	return a.tactics&t != 0
}

// bestAttempt tries each strategy that could matter. It uses a first phase for room only if it must.
func (c *compiler) bestAttempt() (best *attempt) {
	try := func(s strategy) {
		var consulted tactic
		for s.tactics = 0; s.tactics <= allTactics; s.tactics++ {
			if s.tactics&^consulted == 0 {
				a := c.attempt(s)
				consulted |= a.consulted
				if best == nil || a.rank() < best.rank() {
					best = a
				}
			}
		}
	}
	try(strategy{})
	tallest := max(lanes(c.result[:3]).tallest().height, c.result[alphaLane].height)
	for height := 1; c.is14() && !best.fits() && best.longest <= maxOps/2 && height <= min(tallest, maxOps/2); height++ {
		try(strategy{hoistHeight: height})
		try(strategy{hoistHeight: height, hoistsAlpha: true})
	}
	return best
}

func (c *compiler) attempt(s strategy) *attempt {
	a := &attempt{compiler: c, strategy: s, addresses: map[*origin]*value{}}
	a.early = &phase{attempt: a}
	a.late = &phase{attempt: a, conditions: map[*expr]operand{}}
	for _, def := range binding.Defs(c.options) {
		a.pool = append(a.pool, &literalRegister{def.Values, d3d9.MaskAll, d3d9.Reg(d3d9.RegConst, def.Register), true})
	}
	a.late.output(lanes(c.result[:3]), colourPipe)
	a.late.output(lanes{c.result[alphaLane]}, alphaPipe)
	if c.is14() {
		a.handOver()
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
		present, fits := p.placeArrivals()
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
	return a.longest <= a.profile.Limits().ArithmeticSlots && !a.lacksRegisters && a.oversized == ir.Interval{} && a.work <= maxWork
}

// rank is lowest for the best code, or for the failure that comes nearest to fitting.
func (a *attempt) rank() int {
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
		a.errorf(a.entry.Pos, diag.TooManyArithmeticSlots, "the shader needs many times the %d arithmetic slots that %v allows%s", limit, a.profile, where)
	case b != ir.Interval{}:
		a.errorf(a.entry.Pos, diag.CannotMap, "the shader needs a number of magnitude %v, and the registers of %v hold only from %v to %v",
			float32(max(-b.Low, b.High)), a.profile, -a.largest(), a.largest())
	case a.longest > limit:
		a.errorf(a.entry.Pos, diag.TooManyArithmeticSlots, "the shader needs at least %d arithmetic slots, %d more than the %d that %v allows%s",
			a.longest, a.longest-limit, limit, a.profile, where)
	default:
		a.errorf(a.entry.Pos, diag.TooManyTemporaries, "the shader needs more values at once than the %d registers of %v can hold", registerCount, a.profile)
	}
}
