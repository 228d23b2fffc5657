package pack

import "slices"

// group restores the vectors that the source had or that an instruction needs.
func (g *graph) group() {
	m := g.newMerger()
	m.findSinks()
	m.pinOperands()
	m.mergeIsomorphic()
	for _, id := range slices.Backward(g.order) {
		if g.instrs[id].role != dead {
			m.mergeProducers(id)
		}
		if g.instrs[id].role == copies {
			m.mergeCopies(id)
		}
	}
}

func (m *merger) findSinks() {
	m.sink = make([]instrID, len(m.nodes))
	for _, id := range m.order {
		if in := &m.instrs[id]; in.role == stores && m.nodes[in.results[0]].file == Output {
			for _, r := range m.operands[in.operands].Lanes {
				if m.isTemp(r) {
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
			m.bundles.begin()
			for lane, r := range o.Lanes {
				if m.isTemp(r) && r.modifiers() == 0 {
					m.bundles.pin(r.node(), lane)
				}
			}
		}
	}
}

// mergeIsomorphic merges the lanes of one source expression that are computed alike from alike operands.
// More than four such lanes could be divided in several ways, so they are left to their readers.
func (m *merger) mergeIsomorphic() {
	type class struct {
		shape  uint64
		size   int32
		leader instrID
	}
	shapes := make([]uint64, len(m.instrs))
	classOf := make([]int32, len(m.instrs))
	classes := make([]class, 1, len(m.order)+1)
	known := newTable(len(m.order))
	for _, id := range m.order {
		shape := m.shapeOf(id, shapes)
		if shapes[id] = shape; !m.instrs[id].canGrow() {
			continue
		}
		c := known.find(shape, func(c int32) bool { return classes[c].shape == shape })
		if *c == 0 {
			*c = int32(len(classes))
			classes = append(classes, class{shape: shape, leader: id})
		}
		classOf[id] = *c
		classes[*c].size++
	}
	for _, id := range m.order {
		in := &m.instrs[id]
		if in.role == copies {
			m.mergeCopiesFromOneBundle(id)
		} else if c := &classes[classOf[id]]; classOf[id] != 0 && c.size <= 4 && c.leader != id {
			if c.leader = m.merge(c.leader, id); c.leader == 0 {
				c.leader = id
			}
		}
	}
}

// shapeOf hashes how an instruction is computed, leaving out which lanes and literals it reads.
func (m *merger) shapeOf(id instrID, shapes []uint64) uint64 {
	in := &m.instrs[id]
	shape := mix(in.op.hash(), uint64(in.run))
	switch {
	case in.op.Shape == Replicated:
		return shape
	case in.op.Shape != Lanewise || in.role == loads:
		return mix(0, uint64(id))
	}
	sum := uint64(0)
	for i, o := range m.operandsOf(in) {
		r := o.Lanes[0]
		source := shapes[m.producer(r)]
		if m.producer(r) == 0 {
			source = uint64(m.homeOf(r))
		}
		if i < 2 && in.op.has(Commutes) {
			i = 0
		}
		sum += mix(mix(0, source), uint64(i)<<8|uint64(r.modifiers()))
	}
	return mix(shape, sum)
}

// copyWindow bounds how far apart two copies of a block may stand and still be tried together.
const copyWindow = 16

// earlierCopies returns the copies that precede one in its block.
func (m *merger) earlierCopies(id instrID) []instrID {
	end := int32(m.rank[id] >> 20)
	return m.order[max(m.blocks[m.instrs[id].block].tail, end-copyWindow):end]
}

// mergeCopiesFromOneBundle lets the phis that receive a vector share a register.
func (m *merger) mergeCopiesFromOneBundle(id instrID) {
	source := m.argument(&m.instrs[id], 0)
	for _, other := range m.earlierCopies(id) {
		if in := &m.instrs[other]; in.role == copies && m.isTemp(source) && m.shareRegister(source, m.argument(in, 0)) && m.merge(other, id) != 0 {
			return
		}
	}
}

// mergeCopies lets what goes to the phis of one register be a vector.
func (m *merger) mergeCopies(id instrID) {
	phi := m.instrs[id].results[0].ref()
	for _, other := range m.earlierCopies(id) {
		if in := &m.instrs[other]; in.role == copies && m.shareRegister(phi, in.results[0].ref()) && m.merge(other, id) != 0 {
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
			if m.instrs[id].role != dead {
				m.mergeProducers(id)
			}
		}
	}
}

// uniteLanes puts as many of the temporaries as fit in one bundle.
func (g *graph) uniteLanes(lanes [4]Ref) {
	g.bundles.begin()
	for i, x := range lanes {
		for _, y := range lanes[:i] {
			if g.isTemp(x) && g.isTemp(y) && g.bringTogether(y, x) {
				break
			}
		}
	}
}
