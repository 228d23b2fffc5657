package pack

// fillWindow is the number of earlier, partly filled instructions that each one is tried with.
const fillWindow = 48

// A round of filling takes the merges that are more likely to stand in the way of others than the one before.
type round uint8

const (
	withinRegisters round = iota // the operands already share registers
	uniting
	rewriting // sums and products become mads
	roundCount
)

// fill merges whatever independent instructions can still share one. Every vector that the program needs
// has its register by now, so each merge saves an instruction and costs only longer lifetimes.
func (g *graph) fill() {
	m := g.newMerger()
	m.families = g.findFamilies()
	open := make([]instrID, 0, 2*fillWindow)
	for round := range roundCount {
		open = open[:0]
		for _, b := range g.blocks {
			for _, id := range g.order[b.start:b.end] {
				if !m.isWorthFilling(id) || m.fillFrom(open[max(len(open)-fillWindow, 0):], id, round) {
					continue
				}
				if len(open) == cap(open) {
					open = open[:copy(open, open[fillWindow:])]
				}
				open = append(open, id)
			}
		}
	}
}

// isWorthFilling leaves out the moves that coalescing may yet remove.
func (m *merger) isWorthFilling(id instrID) bool {
	in := &m.instrs[id]
	return in.canGrow() && !m.isPlainMove(in)
}

// isPlainMove reports whether in only moves temporaries to temporaries.
func (g *graph) isPlainMove(in *instr) bool {
	if in.op != g.Move || in.saturate || in.role != computes && in.role != copies {
		return false
	}
	source := g.argument(in, 0)
	return g.isTemp(source) && source.modifiers() == 0
}

// fillFrom merges an instruction with the best of the open ones that will take it.
func (m *merger) fillFrom(open []instrID, id instrID, round round) bool {
	in := &m.instrs[id]
	region := m.blocks[in.block].region
	var scores [fillWindow]int
	for i, other := range open {
		if candidate := &m.instrs[other]; compatible(candidate, in) && m.blocks[candidate.block].region == region {
			scores[i] = m.rate(candidate, in, round)
		}
	}
	const attempts = 4
	for range attempts {
		best := 0
		for i, score := range scores[:len(open)] {
			if score >= scores[best] {
				best = i
			}
		}
		if scores[best] <= 0 {
			break
		}
		scores[best] = 0
		if merged := m.merge(open[best], id); merged != 0 {
			open[best] = merged
			m.mergeProducers(merged)
			return true
		}
	}
	return false
}

// rate says how good a merge would be. It is not positive if the round does not take it.
func (m *merger) rate(a, b *instr, round round) int {
	var score int
	switch {
	case round == rewriting:
		score = m.matchAsMads(a, b).score
	case a.op == b.op:
		score = m.matchAlike(a, b).score
	}
	switch {
	case score <= 0 || round == withinRegisters && score < sameRegister*int(a.arity):
		return 0
	case a.block != b.block:
		if !m.canRunIn(b, a.block) {
			return 0
		}
		return score
	case m.shareRegister(a.results[0].ref(), b.results[0].ref()):
		return 2 * (score + sameRegister)
	case a.run == b.run:
		return 2*score + 1
	}
	return 2 * score
}

// families joins the bundles that moves connect. All of a family want one register, so together
// they must not need more than four lanes. A nil families allows everything.
type families struct {
	parent []nodeID
	lanes  []uint8
}

func (g *graph) findFamilies() *families {
	var f *families
	for _, id := range g.order {
		in := &g.instrs[id]
		if !g.isPlainMove(in) {
			continue
		}
		if f == nil {
			f = &families{parent: make([]nodeID, len(g.nodes)), lanes: make([]uint8, len(g.nodes))}
			for i, bundle := range g.bundles.of {
				f.parent[i], f.lanes[i] = bundle, g.bundles.all[bundle].size
			}
		}
		a, b := f.find(in.results[0]), f.find(g.argument(in, 0).node())
		f.parent[b], f.lanes[a] = a, max(f.lanes[a], f.lanes[b])
	}
	return f
}

func (f *families) find(id nodeID) nodeID {
	for f.parent[id] != id {
		f.parent[id] = f.parent[f.parent[id]]
		id = f.parent[id]
	}
	return id
}

// allow reports whether the unions in a log, which holds the two bundles of each, leave every family room.
func (f *families) allow(log []savedBundle) bool {
	for i := 0; f != nil && i < len(log); i += 2 {
		if a, b := f.find(log[i].id), f.find(log[i+1].id); a != b && f.lanes[a]+f.lanes[b] > 4 {
			return false
		}
	}
	return true
}

func (f *families) commit(log []savedBundle) {
	for i := 0; f != nil && i < len(log); i += 2 {
		a, b := f.find(log[i].id), f.find(log[i+1].id)
		if a != b {
			f.parent[b], f.lanes[a] = a, min(f.lanes[a]+f.lanes[b], 4)
		}
		f.lanes[a] = max(f.lanes[a], log[i].size+log[i+1].size)
	}
}
