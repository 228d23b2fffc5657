// Package pack turns scalar SSA into four-wide instructions with registers.
package pack

import "github.com/hlslc/hlslc/internal/ir"

// Pack selects and packs one function of m.
func Pack(machine *Machine, m *ir.Module, body *ir.Block, selector Selector) *Program {
	b := newBuilder(machine, m, body, selector)
	b.selectValues(body, nil)
	g := &b.g
	g.regions[0].last = int32(len(g.blocks) - 1)

	g.prune()
	g.arrange()
	c, built := g.newClasses(), len(g.operands)
	c.chooseDots()
	c.findDots()
	if len(g.operands) > built {
		g.prune()
		g.arrange()
	}
	g.fuse()
	g.prune()
	g.arrange()

	g.bundleResults()
	g.group()
	g.divideStores()
	g.arrange()
	g.gather()
	g.arrange()
	if !g.mayExceedLimits() {
		g.fill()
		return g.finish(true)
	}
	// Filling lengthens lifetimes and ties texture reads together, so it is given up if the code does not fit.
	filled := g.clone()
	filled.fill()
	best := filled.finish(true)
	if machine.excess(best) > 0 {
		if plain := g.finish(false); machine.excess(plain) < machine.excess(best) {
			return plain
		}
	}
	return best
}

// mayExceedLimits rules out the programs too short to run out of registers or levels of reads.
func (g *graph) mayExceedLimits() bool {
	reads := 0
	for _, id := range g.order {
		if g.instrs[id].op.has(TextureRead) {
			reads++
		}
	}
	return g.Temps > 0 && len(g.order) > 2*g.Temps || g.DependentReads > 0 && reads > g.DependentReads
}

// finish makes the grouped instructions legal, and tries schedules until one is within the machine's limits.
func (g *graph) finish(shareCopies bool) *Program {
	g.arrange()
	g.respectPorts(shareCopies)
	if g.FewSwizzles {
		g.arrange()
		g.chooseLanes()
	}
	g.arrange()
	s := g.newScheduler()
	plain := s.forPressure()
	best := g.realize(plain)
	try := func(order []instrID) {
		if p := g.realize(order); g.excess(p) < g.excess(best) {
			best = p
		}
	}
	for size := max(g.Temps, 12); size > 1 && g.DependentReads > 0 && g.excess(best) > 0; size -= 1 + size/12 {
		try(s.inPhases(plain, size))
	}
	if g.excess(best) > 0 {
		try(g.order)
	}
	return best
}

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
