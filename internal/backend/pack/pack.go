package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
)

// Pack selects and packs one function of m.
func Pack(machine *Machine, m *ir.Module, body *ir.Block, selector Selector) *Program {
	g := build(machine, m, body, selector)
	g.simplify()
	g.vectorize()
	p := g.fit()
	if machine.PoolsLiterals {
		machine.poolLiterals(p)
	}
	return p
}

// simplify chooses the instructions while each is still one lane.
func (g *graph) simplify() {
	g.removeDeadCode()
	g.arrange()
	// Every rewriting adds operands.
	before := len(g.operands)
	c := g.newClasses()
	c.chooseDots()
	c.findDots()
	if len(g.operands) > before {
		g.removeDeadCode()
		g.arrange()
	}
	before = len(g.operands)
	g.fuse()
	if len(g.operands) > before {
		g.removeDeadCode()
		g.arrange()
	}
}

// vectorize brings the lanes of every operand to one register.
func (g *graph) vectorize() {
	g.assignVregs()
	g.group()
	g.divideStores()
	g.arrange()
	before := len(g.instrs)
	g.gather()
	if len(g.instrs) > before {
		g.arrange()
	}
}

// fit returns the shortest program, unless only a longer one is within the machine's limits.
// Filling lanes and sharing copies lengthen lifetimes and tie texture reads together.
func (g *graph) fit() *Program {
	var unfilled *graph
	if g.mayExceedLimits() {
		unfilled = g.clone()
	}
	g.fill()
	best := g.finish(true)
	if unfilled != nil && g.excess(best) > 0 {
		if longer := unfilled.finish(false); g.excess(longer) < g.excess(best) {
			return longer
		}
	}
	return best
}

func (g *graph) textureReads() (count int) {
	for _, id := range g.order {
		if g.instrs[id].op.has(TextureRead) {
			count++
		}
	}
	return count
}

// mayExceedLimits rules out the programs too short to run out of registers or levels of reads.
func (g *graph) mayExceedLimits() bool {
	return g.Temps > 0 && len(g.order) > 2*g.Temps || g.DependentReads > 0 && g.textureReads() > g.DependentReads
}

// finish makes the grouped instructions legal, and tries schedules until one is within the machine's limits.
func (g *graph) finish(shareCopies bool) *Program {
	g.arrange()
	before := len(g.instrs)
	g.respectPorts(shareCopies)
	if len(g.instrs) > before {
		g.arrange()
	}
	before = len(g.instrs)
	if g.FewSwizzles {
		g.chooseLanes()
		if len(g.instrs) > before {
			g.arrange()
		}
	}
	s := g.newScheduler()
	plain := s.forPressure()
	best := g.realize(plain)
	excess := g.excess(best)
	try := func(order []instrID) {
		p := g.realize(order)
		if e := g.excess(p); e < excess {
			best, excess = p, e
		}
	}
	if excess > 0 && g.DependentReads > 0 {
		tryPhases := func(withKills bool) {
			for size := min(g.textureReads(), max(g.Temps, largestPhase)); size > 1 && excess > 0; size -= 1 + size/16 {
				try(s.inPhases(plain, size, withKills))
			}
		}
		tryPhases(false)
		if slices.ContainsFunc(g.order, g.isKill) {
			tryPhases(true)
		}
	}
	if excess > 0 {
		try(g.order)
	}
	return best
}

// largestPhase is the number of texture reads that a phase may have where temporaries do not limit it.
const largestPhase = 12

// realize allocates registers for the instructions in the given order.
func (g *graph) realize(order []instrID) *Program {
	a := g.newAllocator(order)
	a.coalesce()
	a.hoistCopies()
	a.allocate()
	return a.emit()
}

// excess says how far a program is beyond the machine's limits.
func (m *Machine) excess(p *Program) (excess int) {
	if m.Temps > 0 {
		excess += max(p.Temps-m.Temps, 0)
	}
	if m.DependentReads > 0 {
		excess += max(p.highestOrder()-m.DependentReads, 0)
	}
	return excess
}
