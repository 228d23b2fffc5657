package ps1

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

const (
	maxOps   = 64   // of one phase: four times what can fit
	maxSteps = 4000 // of one search, which then keeps the best that it has found
)

// A slot is the ops that run together, by pipe, and the registers that they write.
type slot struct {
	ops       [2]*op
	registers [2]int
}

// A state is which ops have run, and what each half of each register holds that is still needed.
type state struct {
	done    uint64
	holders [2][registerCount]*value
}

// A scheduler orders and pairs the ops of a phase and gives them registers. Those choices constrain one another,
// and a phase is tiny, so it searches them together by branch and bound.
type scheduler struct {
	*compiler
	ops     []*op // those with the longest chains of readers first
	chains  map[*op]int
	classes [registerCount]uint64 // registers of one class are interchangeable
	unread  map[*value]int

	path, best []slot
	limit      int // the cost that a schedule must beat
	reached    map[state]int
	steps      int
}

func newScheduler(p *phase) *scheduler {
	s := &scheduler{
		compiler: p.compiler,
		ops:      slices.Clone(p.ops),
		chains:   map[*op]int{},
		unread:   map[*value]int{},
		reached:  map[state]int{},
	}
	for i, o := range slices.Backward(p.ops) {
		s.chains[o] += s.profile.SlotsOf(o.code)
		for v := range o.reads {
			s.unread[v]++
			if v.writer != nil {
				s.chains[v.writer] = max(s.chains[v.writer], s.chains[o])
			}
		}
		for r := range s.classes {
			s.classes[r] |= uint64(o.result.allowed>>r&1) << i
		}
	}
	slices.SortStableFunc(s.ops, func(a, b *op) int { return s.chains[b] - s.chains[a] })
	return s
}

// leastCost bounds the slots that the ops still to run will take.
func (s *scheduler) leastCost(done uint64) (cost int) {
	var pipes [2]int
	for i, o := range s.ops {
		if i >= maxOps || done>>i&1 == 0 {
			pipes[o.result.pipe] += s.profile.SlotsOf(o.code)
			cost = max(cost, s.chains[o])
		}
	}
	return max(cost, pipes[colourPipe], pipes[alphaPipe])
}

// run returns the best schedule that it finds, with its cost, and leaves the registers in the values.
func (s *scheduler) run(present []*value) (best []slot, cost int, found bool) {
	var start state
	for _, v := range present {
		start.holders[v.pipe][v.register] = v
	}
	s.limit = math.MaxInt
	s.search(start, 0)
	for _, slot := range s.best {
		for pipe, o := range slot.ops {
			if o != nil {
				o.result.register = slot.registers[pipe]
			}
		}
	}
	return s.best, s.limit, s.limit != math.MaxInt
}

func (s *scheduler) search(now state, cost int) {
	left := s.leastCost(now.done)
	if before, seen := s.reached[now]; cost+left >= s.limit || seen && before <= cost || s.steps > maxSteps {
		return
	}
	s.reached[now], s.steps = cost, s.steps+1
	if left == 0 {
		s.best, s.limit = slices.Clone(s.path), cost
		return
	}
	alphas := s.runnable(&now, alphaPipe)
	for _, colour := range s.runnable(&now, colourPipe) {
		for _, alpha := range alphas {
			if cost+left < s.limit && (colour >= 0 || alpha >= 0) {
				s.try(now, [2]int{colour, alpha}, cost)
			}
		}
	}
}

// runnable lists the ops of a pipe whose operands are there, and then -1 for none.
func (s *scheduler) runnable(now *state, pipe pipe) (indexes []int) {
next:
	for i, o := range s.ops {
		if now.done>>i&1 != 0 || o.result.pipe != pipe {
			continue
		}
		for v := range o.reads {
			if now.holders[v.pipe][v.register] != v {
				continue next
			}
		}
		indexes = append(indexes, i)
	}
	return append(indexes, -1)
}

// try runs a pair of ops with each choice of registers.
func (s *scheduler) try(next state, indexes [2]int, cost int) {
	var ops [2]*op
	var operands []operand
	slots := 0
	for pipe, i := range indexes {
		if i >= 0 {
			ops[pipe], next.done = s.ops[i], next.done|1<<i
			operands = append(operands, s.ops[i].operands...)
			slots = max(slots, s.profile.SlotsOf(s.ops[i].code))
		}
	}
	if !s.hasPorts(ops, operands) {
		return
	}
	s.countReads(ops, &next, -1)
	defer s.countReads(ops, &next, 1)
	for _, colour := range s.destinations(&next, ops[colourPipe], 1) {
		for _, alpha := range s.destinations(&next, ops[alphaPipe], colour) {
			after, chosen := next, slot{ops, [2]int{colour, alpha}}
			for pipe, o := range ops {
				if r := chosen.registers[pipe]; o != nil {
					o.result.register, after.holders[pipe][r] = r, o.result
				}
			}
			s.path = append(s.path, chosen)
			s.search(after, cost+slots)
			s.path = s.path[:len(s.path)-1]
		}
	}
}

// countReads frees the registers of values that are read for the last time, or undoes the count.
func (s *scheduler) countReads(ops [2]*op, next *state, change int) {
	for _, o := range ops {
		if o == nil {
			continue
		}
		for v := range o.reads {
			s.unread[v] += change
			if s.unread[v] == 0 && !v.isLiveOut {
				next.holders[v.pipe][v.register] = nil
			}
		}
	}
}

// hasPorts checks the limits on registers of one kind that a slot reads, which ps_1_4 does not have.
func (s *scheduler) hasPorts(ops [2]*op, operands []operand) bool {
	textures := func(operands []operand) int {
		var set d3d9.Mask
		for _, source := range operands {
			if !source.isFixed() && source.register >= firstTexture {
				set |= 1 << (source.register - firstTexture)
			}
		}
		return set.Count()
	}
	for _, o := range ops {
		if o != nil && s.profile == d3d9.PS11 && textures(o.operands) > 2 {
			return false
		}
	}
	return s.is14() || constantCount(operands) <= 3 && textures(operands) <= 3
}

// destinations lists one free register of each class, starting at a preferred one.
func (s *scheduler) destinations(next *state, o *op, preferred int) (registers []int) {
	if o == nil {
		return []int{preferred}
	} else if o.base != nil {
		return []int{o.base.register}
	}
	for i := range registerCount {
		r := (preferred + i) % registerCount
		isAlike := func(other int) bool {
			return s.classes[other] == s.classes[r] && (s.is14() || other >= firstTexture == (r >= firstTexture))
		}
		isRead := func(source operand) bool { return !source.isFixed() && source.register == r }
		isFree := next.holders[o.result.pipe][r] == nil && o.result.allowed>>r&1 != 0
		overlaps := o.code == d3d9.OpCmp && !s.is14() && slices.ContainsFunc(o.operands, isRead)
		if isFree && !overlaps && !slices.ContainsFunc(registers, isAlike) {
			registers = append(registers, r)
		}
	}
	return registers
}
