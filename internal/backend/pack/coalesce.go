package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// An allocator gives each temporary a lane of a register. Its bundles hold slots rather than
// temporaries: a slot is temporaries whose lifetimes do not overlap, named by one of them.
type allocator struct {
	*graph
	order     []instrID
	time      []int32 // by instruction
	slots     bundles
	parent    []nodeID   // leads from a temporary to its slot
	lifetimes []lifetime // by slot
	// enemies lists by bundle the temporaries that must lie in other registers. It is nil if none must.
	enemies [][]nodeID

	// hoisted gives, by the block that an If ends, the branch whose copies run before it. It is nil if there are none.
	hoisted []int32

	register []int32 // by bundle, counted from 1
	temps    int
}

func (g *graph) newAllocator(order []instrID) *allocator {
	t := g.newTimeline(order)
	a := &allocator{graph: g, order: order, time: t.time, slots: g.bundles.clone(), lifetimes: t.lifetimes()}
	a.parent = arena.Make[nodeID](g.arena, len(g.nodes))
	for id := range a.parent {
		a.parent[id] = nodeID(id)
	}
	var buffer [16]nodeID
	for _, id := range order {
		in := &g.instrs[id]
		if !in.op.has(Apart) || in.role != computes || in.width == 0 {
			continue
		}
		if a.enemies == nil {
			a.enemies = arena.Make[[]nodeID](g.arena, len(g.nodes))
		}
		for _, read := range g.appendReads(buffer[:0], in) {
			from, to := a.slots.of[read], a.slots.of[in.results[0]]
			a.enemies[from], a.enemies[to] = append(a.enemies[from], in.results[0]), append(a.enemies[to], read)
		}
	}
	return a
}

func (a *allocator) slotOf(id nodeID) nodeID {
	for a.parent[id] != id {
		a.parent[id] = a.parent[a.parent[id]]
		id = a.parent[id]
	}
	return id
}

func (a *allocator) bundleOf(id nodeID) nodeID { return a.slots.of[a.slotOf(id)] }

// coalesce gives the two sides of moves the same slots where their lifetimes allow it. Those in
// inner loops come first, and otherwise program order, in which lifetimes grow at their ends.
func (a *allocator) coalesce() {
	var moves []instrID
	for _, id := range a.order {
		if a.isPlainMove(&a.instrs[id]) {
			moves = append(moves, id)
		}
	}
	weight := func(id instrID) int {
		in := &a.instrs[id]
		weight := 2 * int(a.regions[a.blocks[in.block].region].loops)
		if in.role == copies {
			weight++
		}
		return weight
	}
	slices.SortStableFunc(moves, func(x, y instrID) int { return weight(y) - weight(x) })
	for _, id := range moves {
		a.coalesceMove(&a.instrs[id])
	}
}

// An overlay places the slots of one bundle over those of another, or beside them.
type overlay struct {
	onto, from bundle
	cell       [4]int // for each slot of from, its index in onto, or -1
}

func (a *allocator) coalesceMove(in *instr) {
	sources := a.operands[in.operands].Lanes
	to, from := a.bundleOf(in.results[0]), a.bundleOf(sources[0].node())
	if to == from {
		for i, result := range in.results[:in.width] {
			a.shareWithinBundle(a.slotOf(result), a.slotOf(sources[i].node()))
		}
		return
	}
	if a.enemies != nil && slices.ContainsFunc(a.enemies[to], func(enemy nodeID) bool { return a.bundleOf(enemy) == from }) {
		return
	}
	o := overlay{onto: a.slots.all[to], from: a.slots.all[from], cell: [4]int{-1, -1, -1, -1}}
	for i, result := range in.results[:in.width] {
		slot := o.from.index(a.slotOf(sources[i].node()))
		cell := o.onto.index(a.slotOf(result))
		if o.cell[slot] == cell {
			continue
		}
		if o.cell[slot] >= 0 || !a.fits(&o, slot, cell) {
			return
		}
		o.cell[slot] = cell
	}
	if a.placeRest(&o, 0) {
		a.apply(&o, to, from)
	}
}

// fits reports whether a slot can take a cell, which is beyond the size of onto if it is empty.
func (a *allocator) fits(o *overlay, slot, cell int) bool {
	pin := o.from.pins[slot]
	switch {
	case slices.Contains(o.cell[:], cell):
		return false
	case pin != 0 && o.onto.pins[cell] != pin && (o.onto.pins[cell] != 0 || o.onto.pinned()&(1<<(pin-1)) != 0):
		return false
	}
	return !a.lifetimes[o.from.members[slot]].conflicts(a.lifetimes[o.onto.members[cell]])
}

// placeRest finds cells for the slots that have none, empty ones first.
func (a *allocator) placeRest(o *overlay, slot int) bool {
	if slot == int(o.from.size) {
		return true
	}
	if o.cell[slot] >= 0 {
		return a.placeRest(o, slot+1)
	}
	for i := range 4 {
		if cell := (int(o.onto.size) + i) % 4; a.fits(o, slot, cell) {
			o.cell[slot] = cell
			if a.placeRest(o, slot+1) {
				return true
			}
			o.cell[slot] = -1
		}
	}
	return false
}

func (a *allocator) apply(o *overlay, to, from nodeID) {
	b := &a.slots.all[to]
	for slot, member := range o.from.members[:o.from.size] {
		cell := o.cell[slot]
		if cell >= int(o.onto.size) {
			cell = int(b.size)
			b.members[cell], a.slots.of[member] = member, to
			b.size++
		} else {
			a.absorb(b.members[cell], member)
		}
		b.pins[cell] |= o.from.pins[slot]
	}
	a.slots.all[from] = bundle{}
	if a.enemies != nil {
		a.enemies[to] = append(a.enemies[to], a.enemies[from]...)
	}
}

func (a *allocator) absorb(slot, other nodeID) {
	a.parent[other] = slot
	a.lifetimes[slot] = a.lifetimes[slot].union(a.lifetimes[other])
	a.lifetimes[other] = nil
}

func (a *allocator) shareWithinBundle(x, y nodeID) {
	b := a.slots.holding(x)
	i, k := b.index(x), b.index(y)
	if x == y || b.pins[i] != 0 && b.pins[k] != 0 || a.lifetimes[x].conflicts(a.lifetimes[y]) {
		return
	}
	a.absorb(x, y)
	b.pins[i] |= b.pins[k]
	b.size--
	b.members[k], b.pins[k] = b.members[b.size], b.pins[b.size]
	b.members[b.size], b.pins[b.size] = 0, 0
}
