package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A merger joins Lanewise instructions while keeping the graph free of cycles. The first and the last
// of these cannot merge, since the merged instruction would have to both precede and follow the rcp:
//
//	mul t1, a, b
//	rcp t2, t1
//	mul t3, t2, c
type merger struct {
	*graph
	// position is a topological order: it rises along every dependency.
	// The gaps let an instruction move up without disturbing many others.
	position []int64
	index    []int32 // in order, which stays as it was before merging
	visited  []int32 // the search that last reached an instruction
	search   int32
	between  []instrID
	// sink is the store to an output that reads a temporary, if any.
	sink []instrID
	// webs, when set, limits unions so that copies can still be coalesced.
	webs *webs
}

// searchLimit bounds the instructions looked at to show that two are independent, and so keeps merging linear.
// On public shaders a higher limit finds no further merge.
const searchLimit = 96

// positionGap is the distance between the first positions of two neighbours.
const positionGap = 1 << 20

func (g *graph) newMerger() *merger {
	m := &merger{
		graph:    g,
		position: arena.Make[int64](g.arena, len(g.instrs)),
		index:    arena.Make[int32](g.arena, len(g.instrs)),
		visited:  arena.Make[int32](g.arena, len(g.instrs)),
	}
	m.between = arena.Reserve[instrID](g.arena, min(searchLimit, len(g.order)))
	for i, id := range g.order {
		m.index[id] = int32(i)
		m.position[id] = int64(i) * positionGap
	}
	return m
}

func (in *instr) canGrow() bool {
	return in.width < 4 && in.op.Shape == Lanewise && (in.category == copies || in.isPure())
}

// merge makes two instructions one, and returns it, or returns 0 and changes nothing.
func (m *merger) merge(first, second instrID) instrID {
	if m.position[first] > m.position[second] {
		first, second = second, first
	}
	a, b := &m.instrs[first], &m.instrs[second]
	if !compatible(a, b) || !a.canGrow() || !b.canGrow() || !m.canRunIn(b, a.block) {
		return 0
	}
	if m.divertsOutput(a, b) || m.divertsOutput(b, a) {
		return 0
	}
	match := m.match(a, b)
	if match.score < 0 {
		return 0
	}
	joined := m.joinedOperands(a, b, &match)
	operands := joined[:match.arity]
	home := b.block
	b.block = a.block
	m.vregs.begin()
	if !m.unite(a.results[0], b.results[0]) || !m.bringOperandsTogether(operands, a.width) ||
		!m.webs.allow(m.vregs.undo) || a.category != copies && !m.independent(first, second) {
		m.vregs.rollback(0)
		b.block = home
		return 0
	}
	m.webs.commit(m.vregs.undo)
	m.absorb(a, b, match.op, operands)
	if a.category != copies {
		for _, result := range b.results[:b.width] {
			m.nodes[result].def = first
		}
		m.hoistDependencies(first)
	}
	return first
}

// canRunIn reports whether in stands in a block, or can move up to it past whole constructs.
func (g *graph) canRunIn(in *instr, block int32) bool {
	if in.block == block {
		return true
	}
	if in.category == copies || in.block < block || g.blocks[in.block].region != g.blocks[block].region {
		return false
	}
	var buffer [16]nodeID
	return !slices.ContainsFunc(g.appendReads(buffer[:0], in), func(id nodeID) bool { return g.blockOf(id) > block })
}

// blockOf returns the block that computes a temporary, or that it opens as a phi.
func (g *graph) blockOf(id nodeID) int32 {
	if n := &g.nodes[id]; n.isPhi {
		return int32(n.value)
	}
	return g.instrs[g.nodes[id].def].block
}

// divertsOutput reports whether a could write an output directly, but not once it has the lanes of b.
func (m *merger) divertsOutput(a, b *instr) bool {
	if m.sink == nil || a.category == copies {
		return false
	}
	store := m.sink[a.results[0]]
	return store != 0 && m.sink[b.results[0]] != store && m.feedsOnly(a, &m.operands[m.instrs[store].operands])
}

// feedsOnly reports whether all the uses of in's results are lanes of one operand.
func (g *graph) feedsOnly(in *instr, o *Operand) bool {
	for _, result := range in.results[:in.width] {
		uses := g.nodes[result].uses
		for _, r := range o.Lanes {
			if r == result.ref() {
				uses--
			}
		}
		if uses != 0 {
			return false
		}
	}
	return true
}

// independent reports whether second is shown not to depend on first. It leaves in between
// those of second's ancestors that stand after first, each after its own ancestors.
func (m *merger) independent(first, second instrID) bool {
	m.search++
	m.between = m.between[:0]
	budget := searchLimit
	return m.avoids(second, first, &budget)
}

func (m *merger) avoids(from, target instrID, budget *int) bool {
	var buffer [8]instrID
	for _, id := range m.appendDependencies(buffer[:0], &m.instrs[from]) {
		if m.position[id] < m.position[target] || m.visited[id] == m.search {
			continue
		}
		m.visited[id] = m.search
		*budget--
		if id == target || *budget < 0 || !m.avoids(id, target, budget) {
			return false
		}
		m.between = append(m.between, id)
	}
	return true
}

// hoistDependencies restores the positions after an instruction took the lanes of a later one.
func (m *merger) hoistDependencies(merged instrID) {
	position := m.position[merged]
	for _, id := range slices.Backward(m.between) {
		position--
		m.position[id] = position
	}
	for _, id := range m.between {
		m.lowerDependencies(id)
	}
}

func (m *merger) lowerDependencies(id instrID) {
	var buffer [8]instrID
	for _, dependency := range m.appendDependencies(buffer[:0], &m.instrs[id]) {
		if m.position[dependency] >= m.position[id] {
			m.position[dependency] = m.position[id] - 1
			m.lowerDependencies(dependency)
		}
	}
}
