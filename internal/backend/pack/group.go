package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// group is superword-level parallelism (SLP) vectorisation: it restores the vectors that the source had
// or that an instruction needs, from the readers backwards.
//
//	mul t1, v0.x, c0.x
//	mul t2, v0.y, c0.y            mul (t1, t2), v0.xy, c0.xy
//	texld t3, (t1, t2)            texld t3, (t1, t2)
func (g *graph) group() {
	m := g.newMerger()
	m.findSinks()
	m.pinOperands()
	m.mergeIsomorphic()
	for _, id := range slices.Backward(g.order) {
		if g.instrs[id].category != dead {
			m.mergeProducers(id)
		}
		if g.instrs[id].category == copies {
			m.mergeCopies(id)
		}
	}
}

func (m *merger) findSinks() {
	m.sink = arena.Make[instrID](m.arena, len(m.nodes))
	for _, id := range m.order {
		if in := &m.instrs[id]; in.category == stores && m.nodes[in.results[0]].file == Output {
			for _, r := range m.operands[in.operands].Lanes {
				if r.isTemp() {
					m.sink[r.node()] = id
				}
			}
		}
	}
}

// pinOperands gives the scalars of unswizzled operands their lanes before a merge can take those away.
func (m *merger) pinOperands() {
	for _, id := range m.order {
		for _, o := range m.operandsOf(&m.instrs[id]) {
			if !o.Unswizzled {
				continue
			}
			m.vregs.begin()
			for lane, r := range o.Lanes {
				if r.isTemp() && r.modifiers() == 0 {
					m.vregs.pin(r.node(), lane)
				}
			}
		}
	}
}

// mergeIsomorphic merges the lanes of one source expression that are computed alike from alike operands.
// More than four such lanes could be divided in several ways, so they are left to their readers.
func (m *merger) mergeIsomorphic() {
	c := m.newClasses()
	for _, id := range m.order {
		c.classify(id)
	}
	leaders := arena.Make[instrID](m.arena, len(c.all))
	for _, id := range m.order {
		switch leader := &leaders[c.of[id]]; {
		case m.instrs[id].category == copies:
			m.mergeCopiesFromOneVreg(id)
		case *leader == 0:
			*leader = id
		case c.all[c.of[id]].size <= 4:
			*leader = m.merge(*leader, id)
			if *leader == 0 {
				*leader = id
			}
		}
	}
}

// copyWindow bounds how far apart two copies of a block may stand and still be tried together.
const copyWindow = 16

// earlierCopies returns the copies that precede one in its block.
func (m *merger) earlierCopies(id instrID) []instrID {
	end := m.index[id]
	return m.order[max(m.blocks[m.instrs[id].block].tail, end-copyWindow):end]
}

// mergeCopiesFromOneVreg lets the phis that receive a vector share a register.
func (m *merger) mergeCopiesFromOneVreg(id instrID) {
	source := m.argument(&m.instrs[id], 0)
	for _, other := range m.earlierCopies(id) {
		in := &m.instrs[other]
		isFromSameRegister := in.category == copies && source.isTemp() && m.shareRegister(source, m.argument(in, 0))
		if isFromSameRegister && m.merge(other, id) != 0 {
			return
		}
	}
}

// mergeCopies lets what goes to the phis of one register be a vector.
func (m *merger) mergeCopies(id instrID) {
	phi := m.instrs[id].results[0].ref()
	for _, other := range m.earlierCopies(id) {
		in := &m.instrs[other]
		if in.category == copies && m.shareRegister(phi, in.results[0].ref()) && m.merge(other, id) != 0 {
			return
		}
	}
}

// mergeProducers merges the instructions that compute the lanes of each operand of a reader, and theirs in turn.
func (m *merger) mergeProducers(reader instrID) {
	for k := range m.instrs[reader].arity {
		in := &m.instrs[reader]
		lanes := m.operands[in.operands+int32(k)].Lanes
		if in.op.Shape != Lanewise {
			m.uniteLanes(lanes)
		}
		var buffer [4]instrID
		grown := buffer[:0]
		for i, x := range lanes {
			for _, y := range lanes[:i] {
				a, b := m.producer(x), m.producer(y)
				if a == 0 || b == 0 || a == b || x.modifiers() != y.modifiers() {
					continue
				}
				if merged := m.merge(a, b); merged != 0 && !slices.Contains(grown, merged) {
					grown = append(grown, merged)
				}
			}
		}
		for _, id := range grown {
			if m.instrs[id].category != dead {
				m.mergeProducers(id)
			}
		}
	}
}

// uniteLanes puts as many of the temporaries as fit in one vreg.
func (g *graph) uniteLanes(lanes [4]Ref) {
	g.vregs.begin()
	for i, x := range lanes {
		for _, y := range lanes[:i] {
			if x.isTemp() && y.isTemp() && g.bringTogether(y, x) {
				break
			}
		}
	}
}
