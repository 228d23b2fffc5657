package pack

import (
	"github.com/hlslc/hlslc/internal/arena"
)

// appendReads appends the temporaries that in reads, once for each lane and index.
func (g *graph) appendReads(list []nodeID, in *instr) []nodeID {
	operands := g.operandsOf(in)
	for k := range operands {
		lanes := &operands[k].Lanes
		read := lanes[:]
		if lanes[1]|lanes[2]|lanes[3] == 0 {
			read = lanes[:1]
		}
		for _, r := range read {
			if r.isTemp() {
				list = append(list, r.node())
			} else if r.isRelative() {
				list = g.appendIndices(list, r.node())
			}
		}
	}
	if in.category == stores {
		list = g.appendIndices(list, in.results[0])
	}
	return list
}

func (g *graph) appendIndices(list []nodeID, placed nodeID) []nodeID {
	for _, index := range g.registers[g.nodes[placed].value].Relative {
		if index.isTemp() {
			list = append(list, index.node())
		}
	}
	return list
}

// appendDependencies appends the instructions of its block that must precede in. Some may come more than once.
func (g *graph) appendDependencies(list []instrID, in *instr) []instrID {
	var buffer [16]nodeID
	last := instrID(0)
	for _, read := range g.appendReads(buffer[:0], in) {
		if n := &g.nodes[read]; n.def != last && !n.isPhi && g.instrs[n.def].block == in.block {
			list, last = append(list, n.def), n.def
		}
	}
	if in.after != 0 && in.category != copies {
		list = append(list, in.after)
	}
	return list
}

// arrange is a topological sort. It rebuilds order after instructions were added or removed,
// and keeps the order of creation where it can.
func (g *graph) arrange() {
	for i := range g.blocks {
		g.blocks[i].end = 0
	}
	for i := range g.instrs {
		if in := &g.instrs[i]; in.category != dead {
			g.blocks[in.block].end++
		}
	}
	total := int32(0)
	for i := range g.blocks {
		b := &g.blocks[i]
		size := b.end
		b.start = total
		b.end = total // it moves on as the block is filled
		total += size
	}
	g.order = arena.Grow(g.arena, g.order[:0], int(total))[:total] // all set below
	placed := arena.Make[bool](g.arena, len(g.instrs))
	for id := range g.instrs {
		if in := &g.instrs[id]; in.category != dead && !in.endsBlock() && !placed[id] {
			g.appendInOrder(instrID(id), placed)
		}
	}
	for i := range g.blocks {
		g.blocks[i].tail = g.blocks[i].end
	}
	for id := range g.instrs {
		if in := &g.instrs[id]; in.endsBlock() {
			g.appendToBlock(instrID(id))
		}
	}
}

func (g *graph) appendInOrder(id instrID, placed []bool) {
	placed[id] = true
	var buffer [8]instrID
	for _, dependency := range g.appendDependencies(buffer[:0], &g.instrs[id]) {
		if !placed[dependency] {
			g.appendInOrder(dependency, placed)
		}
	}
	g.appendToBlock(id)
}

func (g *graph) appendToBlock(id instrID) {
	b := &g.blocks[g.instrs[id].block]
	g.order[b.end] = id
	b.end++
}

// removeDeadCode counts the uses of every temporary, and removes the instructions that nothing needs.
func (g *graph) removeDeadCode() {
	for i := range g.nodes {
		g.nodes[i].uses = 0
	}
	needed := arena.Make[bool](g.arena, len(g.instrs))
	work := arena.Reserve[instrID](g.arena, 64)
	need := func(id instrID) {
		if !needed[id] {
			needed[id] = true
			work = append(work, id)
		}
	}
	var buffer [16]nodeID
	for id := range g.instrs {
		if g.instrs[id].hasEffect() {
			need(instrID(id))
		}
		for len(work) > 0 {
			in := &g.instrs[work[len(work)-1]]
			work = work[:len(work)-1]
			for _, read := range g.appendReads(buffer[:0], in) {
				n := &g.nodes[read]
				n.uses++
				if n.uses > 1 {
					continue
				}
				if !n.isPhi {
					need(n.def)
					continue
				}
				for move := n.def; move != 0; move = g.instrs[move].after {
					need(move)
				}
			}
		}
	}
	for id := range g.instrs {
		in := &g.instrs[id]
		// An earlier instruction has already been linked past the dead ones before it.
		if in.isOrdered() && in.after != 0 && !needed[in.after] {
			in.after = g.instrs[in.after].after
		}
		if !needed[id] {
			in.category = dead
		}
	}
}
