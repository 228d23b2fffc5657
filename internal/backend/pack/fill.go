package pack

import "github.com/hlslc/hlslc/internal/arena"

// fillWindow is the number of earlier, partly filled instructions that each one is tried with.
// On public shaders 10 gives 2% more instructions, and 160 only 0.4% fewer.
const fillWindow = 40

// A round of filling takes the merges that are more likely to stand in the way of others than the one before.
type round uint8

const (
	withinRegisters round = iota // the operands already share registers
	uniting
	rewriting // sums and products become mads
	roundCount
)

// A candidate is a partly filled instruction, with what rules out most partners at a glance.
type candidate struct {
	id instrID
	// kind is equal in those that the round could merge, and registers has a bit set for each that it touches.
	kind      uint32
	registers uint64
}

// fill merges whatever independent instructions can still share one. Every vector that the program needs
// has its register by now, so each merge saves an instruction and costs only longer lifetimes.
//
//	add r0.xy, v0, c0             mad r0.xyz, v0.xyw, (1, 1, 2), c0.xyz
//	mad r1.x, v0.w, 2, c0.z
func (g *graph) fill() {
	m := g.newMerger()
	m.webs = g.findWebs()
	open := arena.Reserve[candidate](g.arena, min(2*fillWindow, len(g.order)))
	for round := range roundCount {
		open = open[:0]
		for _, id := range g.order {
			if !m.isWorthFilling(id, round) {
				continue
			}
			c := m.candidateOf(id, round)
			if m.fillFrom(open[max(len(open)-fillWindow, 0):], c, round) {
				continue
			}
			if len(open) == 2*fillWindow {
				open = open[:copy(open, open[fillWindow:])]
			}
			open = append(open, c)
		}
	}
}

func (m *merger) candidateOf(id instrID, round round) candidate {
	in := &m.instrs[id]
	c := candidate{id: id, registers: 1 << (m.vregs.of[in.results[0]] % 64)}
	files := uint64(0)
	for k := range int(in.arity) {
		r := m.argument(in, k)
		register := uint64(r & (1<<flagBits - 1))
		if r.isTemp() {
			c.registers |= 1 << (m.vregs.of[r.node()] % 64)
		} else if !r.isLiteral() {
			register |= uint64(m.node(r).value) << flagBits
			c.registers |= 1 << (m.node(r).value % 64)
		}
		files += mix(0, register) >> 32
	}
	if round == uniting || c.registers&(c.registers-1) == 0 {
		c.registers = 1<<64 - 1
	}
	kind := mix(0, uint64(m.blocks[in.block].region))
	if round != rewriting {
		kind = mix(mix(kind, in.op.hash()), files)
	}
	c.kind = uint32(kind >> 32)
	return c
}

// isWorthFilling leaves out the moves that coalescing may yet remove.
func (m *merger) isWorthFilling(id instrID, round round) bool {
	in := &m.instrs[id]
	if !in.canGrow() || m.isPlainMove(in) {
		return false
	}
	return round != rewriting || m.viewsAsMad(in, false) != nil || m.viewsAsMad(in, true) != nil
}

// isPlainMove reports whether in only moves temporaries to temporaries.
func (g *graph) isPlainMove(in *instr) bool {
	if in.op != g.Move || in.saturate || in.category != computes && in.category != copies {
		return false
	}
	source := g.argument(in, 0)
	return source.isTemp() && source.modifiers() == 0
}

// The most partners that are rated for one instruction, and of those the most that are tried.
const (
	ratedLimit = 8
	triedLimit = 4
)

// fillFrom merges an instruction with the best of the open ones that will take it.
func (m *merger) fillFrom(open []candidate, c candidate, round round) bool {
	type rated struct{ index, score int }
	var buffer [ratedLimit]rated
	partners, in := buffer[:0], &m.instrs[c.id]
	for i := len(open) - 1; i >= 0 && len(partners) < ratedLimit; i-- {
		other := &open[i]
		if other.kind != c.kind || other.registers&c.registers == 0 {
			continue
		}
		if partner := &m.instrs[other.id]; partner.width == 4 || partner.category == dead {
			other.registers = 0
		} else if compatible(partner, in) {
			if score := m.rate(partner, in, round); score > 0 {
				partners = append(partners, rated{i, score})
			}
		}
	}
	for range min(triedLimit, len(partners)) {
		best := &partners[0]
		for i := range partners {
			if partners[i].score > best.score {
				best = &partners[i]
			}
		}
		if merged := m.merge(open[best.index].id, c.id); merged != 0 {
			open[best.index].id = merged
			m.mergeProducers(merged)
			return true
		}
		best.score = 0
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
