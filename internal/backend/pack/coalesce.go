package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// An allocator gives each temporary a lane of a register. It works on live ranges: a live range is
// temporaries that take turns in one lane, since their lifetimes do not overlap, and is named by one of them.
type allocator struct {
	*graph
	order     []instrID
	time      []int32    // by instruction
	coalesced vregs      // like those of the graph, but their members are live ranges
	parent    []nodeID   // leads from a temporary to its live range
	lifetimes []lifetime // by live range
	// apart lists by vreg the temporaries that must lie in other registers. It is nil if none must.
	apart [][]nodeID

	// hoisted gives, by the block that an If ends, the branch whose copies run before it. It is nil if there are none.
	hoisted []int32

	register []int32 // by vreg, counted from 1
	temps    int
}

func (g *graph) newAllocator(order []instrID) *allocator {
	t := g.newTimeline(order)
	a := &allocator{graph: g, order: order, time: t.time, coalesced: g.vregs.clone(), lifetimes: t.lifetimes()}
	a.parent = arena.Make[nodeID](g.arena, len(g.nodes))
	for id := range a.parent {
		a.parent[id] = nodeID(id)
	}
	var buffer [16]nodeID
	for _, id := range order {
		in := &g.instrs[id]
		if !in.op.has(Apart) || in.category != computes || in.width == 0 {
			continue
		}
		if a.apart == nil {
			a.apart = arena.Make[[]nodeID](g.arena, len(g.nodes))
		}
		for _, read := range g.appendReads(buffer[:0], in) {
			from, to := a.coalesced.of[read], a.coalesced.of[in.results[0]]
			a.apart[from], a.apart[to] = append(a.apart[from], in.results[0]), append(a.apart[to], read)
		}
	}
	return a
}

func (a *allocator) rangeOf(id nodeID) nodeID {
	for a.parent[id] != id {
		a.parent[id] = a.parent[a.parent[id]]
		id = a.parent[id]
	}
	return id
}

func (a *allocator) vregOf(id nodeID) nodeID { return a.coalesced.of[a.rangeOf(id)] }

// coalesce gives the two sides of moves the same live ranges where their lifetimes allow it. Those in
// inner loops come first, and otherwise program order, in which lifetimes grow at their ends.
//
//	loop                       loop
//		add t2, t1, 1              add t1, t1, 1
//		mov t1, t2             endloop
//	endloop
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
		if in.category == copies {
			weight++
		}
		return weight
	}
	slices.SortStableFunc(moves, func(x, y instrID) int { return weight(y) - weight(x) })
	for _, id := range moves {
		a.coalesceMove(&a.instrs[id])
	}
}

// An overlay places the live ranges of one vreg over those of another, or beside them.
type overlay struct {
	onto, from vreg
	target     [4]int // for each live range of from, its index in onto, or -1
}

func (a *allocator) coalesceMove(in *instr) {
	sources := a.operands[in.operands].Lanes
	to, from := a.vregOf(in.results[0]), a.vregOf(sources[0].node())
	if to == from {
		for i, result := range in.results[:in.width] {
			a.shareWithinVreg(a.rangeOf(result), a.rangeOf(sources[i].node()))
		}
		return
	}
	if a.apart != nil && slices.ContainsFunc(a.apart[to], func(other nodeID) bool { return a.vregOf(other) == from }) {
		return
	}
	o := overlay{onto: a.coalesced.all[to], from: a.coalesced.all[from], target: [4]int{-1, -1, -1, -1}}
	for i, result := range in.results[:in.width] {
		source := o.from.index(a.rangeOf(sources[i].node()))
		target := o.onto.index(a.rangeOf(result))
		if o.target[source] == target {
			continue
		}
		if o.target[source] >= 0 || !a.fits(&o, source, target) {
			return
		}
		o.target[source] = target
	}
	if a.placeRest(&o, 0) {
		a.apply(&o, to, from)
	}
}

// fits reports whether a live range can become a member of onto. A target beyond its size is an empty lane.
func (a *allocator) fits(o *overlay, source, target int) bool {
	pin := o.from.pins[source]
	switch {
	case slices.Contains(o.target[:], target):
		return false
	case pin != 0 && o.onto.pins[target] != pin && (o.onto.pins[target] != 0 || o.onto.pinned()&(1<<(pin-1)) != 0):
		return false
	}
	return !a.lifetimes[o.from.members[source]].conflicts(a.lifetimes[o.onto.members[target]])
}

// placeRest finds targets for the live ranges that have none, empty ones first.
func (a *allocator) placeRest(o *overlay, source int) bool {
	if source == int(o.from.size) {
		return true
	}
	if o.target[source] >= 0 {
		return a.placeRest(o, source+1)
	}
	for i := range 4 {
		if target := (int(o.onto.size) + i) % 4; a.fits(o, source, target) {
			o.target[source] = target
			if a.placeRest(o, source+1) {
				return true
			}
			o.target[source] = -1
		}
	}
	return false
}

func (a *allocator) apply(o *overlay, to, from nodeID) {
	b := &a.coalesced.all[to]
	for source, member := range o.from.members[:o.from.size] {
		target := o.target[source]
		if target >= int(o.onto.size) {
			target = int(b.size)
			b.members[target], a.coalesced.of[member] = member, to
			b.size++
		} else {
			a.absorb(b.members[target], member)
		}
		b.pins[target] |= o.from.pins[source]
	}
	a.coalesced.all[from] = vreg{}
	if a.apart != nil {
		a.apart[to] = append(a.apart[to], a.apart[from]...)
	}
}

func (a *allocator) absorb(live, other nodeID) {
	a.parent[other] = live
	a.lifetimes[live] = a.lifetimes[live].union(a.lifetimes[other])
	a.lifetimes[other] = nil
}

func (a *allocator) shareWithinVreg(x, y nodeID) {
	b := a.coalesced.holding(x)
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
