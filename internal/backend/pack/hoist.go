package pack

import "github.com/hlslc/hlslc/internal/arena"

// hoistCopies moves the copies of a branch that does nothing else to before its If, where that leaves an
// else, or all of a conditional break, with nothing to hold. The phis must be free at that time.
func (a *allocator) hoistCopies() {
	for i := len(a.regions) - 1; i > 0; i-- {
		r := &a.regions[i]
		b := a.blocks[r.first]
		if r.kind > leaving || r.first != r.last || b.start != b.tail || a.hoisted != nil && a.hoisted[r.opener] != 0 {
			continue
		}
		now := a.time[a.order[a.blocks[r.opener].end-1]]
		early := lifetime{{from: now, to: now + 1}}
		var buffer [16]nodeID
		written, free := buffer[:0], true
		for _, id := range a.copiesOf(b) {
			in := &a.instrs[id]
			for k, result := range in.results[:in.width] {
				slot, source := a.slotOf(result), a.operands[in.operands].Lanes[k]
				if !source.isTemp() || a.slotOf(source.node()) != slot {
					written = append(written, slot)
					free = free && !a.lifetimes[slot].conflicts(early)
				}
			}
		}
		if !free || len(written) == 0 {
			continue
		}
		if a.hoisted == nil {
			a.hoisted = arena.Make[int32](a.arena, len(a.blocks))
		}
		a.hoisted[r.opener] = r.first
		for _, slot := range written {
			a.lifetimes[slot] = a.lifetimes[slot].with(early[0])
		}
	}
}

func (a *allocator) copiesOf(b block) []instrID {
	end := b.tail
	for end < b.end && a.instrs[a.order[end]].role == copies {
		end++
	}
	return a.order[b.tail:end]
}

func (a *allocator) isHoisted(b block) bool {
	if a.hoisted == nil || b.region == 0 {
		return false
	}
	r := &a.regions[b.region]
	return a.hoisted[r.opener] == r.first
}
