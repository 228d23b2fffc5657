package pack

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A span is the times from up to, but not including, to. The nth instruction reads at 2n and writes at 2n+1.
type span struct {
	from, to int32
	// holds names the value, which a copy has in common with its original. It is 0 for a phi, whose value changes.
	holds nodeID
}

// A lifetime is sorted spans that do not overlap, and touch only where the value changes.
type lifetime []span

// after returns the index of the first span that ends after a time.
func (a lifetime) after(time int32) int {
	low, high := 0, len(a)
	for low < high {
		if middle := (low + high) / 2; a[middle].to <= time {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// conflicts reports whether the two would need one lane for different values at some time.
func (a lifetime) conflicts(b lifetime) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	for _, s := range a {
		b = b[b.after(s.from):]
		for i := 0; i < len(b) && b[i].from < s.to; i++ {
			if s.holds == 0 || s.holds != b[i].holds {
				return true
			}
		}
	}
	return false
}

// with returns the lifetime and a span together, which must hold the same where they overlap. It may reuse a's memory.
func (a lifetime) with(s span) lifetime {
	if len(a) == 0 || a[len(a)-1].to < s.from {
		return append(a, s)
	}
	first := a.after(s.from - 1)
	if a[first].to == s.from && a[first].holds != s.holds {
		first++
	}
	last := first
	for ; last < len(a) && a[last].from <= s.to && a[last].holds == s.holds; last++ {
		s.from, s.to = min(s.from, a[last].from), max(s.to, a[last].to)
	}
	if last == first+1 {
		a[first] = s
		return a
	}
	return slices.Replace(a, first, last, s)
}

// union returns both lifetimes together. It may reuse the memory of either.
func (a lifetime) union(b lifetime) lifetime {
	if len(a) < len(b) {
		a, b = b, a
	}
	for _, s := range b {
		a = a.with(s)
	}
	return a
}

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
	t := &timeline{graph: g, order: order, time: arena.Make[int32](g.arena, len(g.instrs)), blocks: arena.Make[span](g.arena, len(g.blocks)), ends: arena.Make[int32](g.arena, len(g.regions))}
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
		if k > 0 && t.instrs[id].role == copies && t.instrs[t.order[int(b.start)+k-1]].role == copies {
			t.now -= 2
		}
		t.time[id] = t.now
		t.now += 2
	}
	t.now += 2
	t.blocks[i] = span{from: start, to: t.now}
}

// lifetimes returns, by node, when each temporary holds a value that may still be read.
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
		for i := 0; i < int(in.width) && in.role != stores; i++ {
			if written := (span{now + 1, now + 2, held[in.results[i]]}); in.role == copies {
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
		if in.role == stores || in.role == copies {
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
