package pack

import "github.com/hlslc/hlslc/internal/arena"

// hoistCopies moves the copies of a branch that does nothing else to before its If, where that leaves an
// else, or all of a conditional break, with nothing to hold. The phis must be free at that time.
//
//	                           mov r0, c0
//	if x                       if x
//		mul r0, a, b               mul r0, a, b
//	else                       endif
//		mov r0, c0
//	endif
func (a *allocator) hoistCopies() {
	for i := len(a.regions) - 1; i > 0; i-- {
		r := &a.regions[i]
		b := a.blocks[r.first]
		isArm := r.kind == branch || r.kind == leaving
		if !isArm || r.first != r.last || b.start != b.tail || a.hoisted != nil && a.hoisted[r.opener] != 0 {
			continue
		}
		now := a.time[a.order[a.blocks[r.opener].end-1]]
		early := lifetime{{from: now, to: now + 1}}
		var buffer [16]nodeID
		written, free := buffer[:0], true
		for _, id := range a.copiesOf(b) {
			in := &a.instrs[id]
			for k, result := range in.results[:in.width] {
				live, source := a.rangeOf(result), a.operands[in.operands].Lanes[k]
				if !source.isTemp() || a.rangeOf(source.node()) != live {
					written = append(written, live)
					free = free && !a.lifetimes[live].conflicts(early)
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
		for _, live := range written {
			a.lifetimes[live] = a.lifetimes[live].with(early[0])
		}
	}
}

func (a *allocator) copiesOf(b block) []instrID {
	end := b.tail
	for end < b.end && a.instrs[a.order[end]].category == copies {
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
