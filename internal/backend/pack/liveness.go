package pack

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A timeline numbers the instructions. A branch that leaves its loop or switch is numbered after the
// rest of it, where the values that only the rest needs are dead, as they are when the branch runs.
type timeline struct {
	*graph
	order    []instrID
	time     []int32 // by instruction: when it reads
	blocks   []span
	ends     []int32 // by region: when it and the branches that leave it are over
	now      int32
	deferred []int32
}

func (g *graph) newTimeline(order []instrID) *timeline {
	t := &timeline{
		graph:  g,
		order:  order,
		time:   arena.Make[int32](g.arena, len(g.instrs)),
		blocks: arena.Make[span](g.arena, len(g.blocks)),
		ends:   arena.Make[int32](g.arena, len(g.regions)),
	}
	t.numberRegion(0)
	return t
}

func (t *timeline) numberRegion(id int32) {
	r, waiting := &t.regions[id], len(t.deferred)
	for i := r.first; i <= r.last; i++ {
		inner := t.graph.blocks[i].region
		if inner == id {
			t.numberBlock(i)
			continue
		}
		if t.regions[inner].kind == leaving {
			t.deferred = append(t.deferred, inner)
		} else {
			t.numberRegion(inner)
		}
		i = t.regions[inner].last
	}
	if r.kind == loopBody || r.kind == switchCase {
		for i := waiting; i < len(t.deferred); i++ {
			t.numberRegion(t.deferred[i])
		}
		t.deferred = t.deferred[:waiting]
	}
	t.ends[id] = t.now
}

func (t *timeline) numberBlock(i int32) {
	b, start := t.graph.blocks[i], t.now
	for k, id := range t.order[b.start:b.end] {
		if k > 0 && t.instrs[id].category == copies && t.instrs[t.order[int(b.start)+k-1]].category == copies {
			t.now -= 2
		}
		t.time[id] = t.now
		t.now += 2
	}
	t.now += 2
	t.blocks[i] = span{from: start, to: t.now}
}

// lifetimes returns, by node, when each temporary holds a value that may still be read.
//
// This is liveness analysis without iteration. From each read it climbs the regions up to the definition.
// A branch on the way adds a span from its own start, and a loop stretches the span to its end:
//
//	t1 = ...            |
//	if                  |
//		...                     a hole: this branch may use the lane of t1
//	else                |
//		loop            |
//			read t1     |
//		endloop         |       the next iteration reads it again
//	endif
func (t *timeline) lifetimes() []lifetime {
	type extra struct {
		node nodeID
		span
	}
	var extras []extra
	held := t.originals()
	own := arena.Make[span](t.arena, len(t.nodes)) // the part in the region that defines the node
	var buffer [16]nodeID
	for _, id := range t.order {
		in, now := &t.instrs[id], t.time[id]
		for _, read := range t.appendReads(buffer[:0], in) {
			home, from := t.birth(read)
			region, to := t.graph.blocks[in.block].region, now+1
			if t.regions[home].kind == loopBody && now >= t.ends[home] {
				// A counted loop leaves its results in the phis of its head.
				home, from = t.regions[home].parent, t.ends[home]
			}
			for ; region != home; region = t.regions[region].parent {
				r := &t.regions[region]
				if r.kind == loopBody {
					to = t.ends[region]
					continue
				}
				extras = arena.Append(t.arena, extras, extra{read, span{t.blocks[r.first].from, to, held[read]}})
				to = t.blocks[r.opener].to
			}
			if s := &own[read]; s.to == 0 || s.from == from {
				*s = span{from, max(s.to, to), held[read]}
			} else {
				extras = arena.Append(t.arena, extras, extra{read, span{from, to, held[read]}})
			}
		}
		for i := 0; i < int(in.width) && in.category != stores; i++ {
			if written := (span{now + 1, now + 2, held[in.results[i]]}); in.category == copies {
				extras = arena.Append(t.arena, extras, extra{in.results[i], written})
			} else {
				own[in.results[i]] = written
			}
		}
	}
	lifetimes := arena.Make[lifetime](t.arena, len(t.nodes))
	for id := range own {
		if own[id].to != 0 {
			lifetimes[id] = own[id : id+1 : id+1]
		}
	}
	if len(extras) == 0 {
		return lifetimes
	}
	byNode := buildLists(t.arena, len(t.nodes), func(add func(key, value int32)) {
		for i := range extras {
			add(int32(extras[i].node), int32(i))
		}
	})
	spans := arena.Reserve[span](t.arena, 2*len(extras))
	for id := range lifetimes {
		more := byNode.of(int32(id))
		if len(more) == 0 {
			continue
		}
		life := append(lifetime(spans[len(spans):]), lifetimes[id]...)
		for _, i := range more {
			life = life.with(extras[i].span)
		}
		spans = spans[:len(spans)+len(life)]
		lifetimes[id] = slices.Clip(life)
	}
	return lifetimes
}

// originals returns by node what its spans hold: itself, or the first of the temporaries that it is a copy of.
func (t *timeline) originals() []nodeID {
	held := arena.Make[nodeID](t.arena, len(t.nodes))
	for _, id := range t.order {
		in := &t.instrs[id]
		if in.category == stores || in.category == copies {
			continue
		}
		isCopy := t.isPlainMove(in)
		for i, result := range in.results[:in.width] {
			held[result] = result
			if isCopy {
				held[result] = cmp.Or(held[t.operands[in.operands].Lanes[i].node()], result)
			}
		}
	}
	return held
}

// birth returns the region in which a temporary is defined, and when.
func (t *timeline) birth(id nodeID) (region, time int32) {
	n := &t.nodes[id]
	if n.isPhi {
		return t.graph.blocks[n.value].region, t.blocks[n.value].from
	}
	return t.graph.blocks[t.instrs[n.def].block].region, t.time[n.def] + 1
}
