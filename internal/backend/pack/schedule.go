package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A scheduler orders each block so that few temporaries are live at once. It computes a value when
// the first instruction that needs it is due, and lets an instruction that frees as many
// lanes as it fills run as soon as it can. This is list scheduling for register pressure:
//
//	t1 = texld a            t1 = texld a
//	t2 = texld b            t2 = texld b
//	t3 = texld c            t4 = t1 + t2        frees two registers before t3 takes one
//	t4 = t1 + t2            t3 = texld c
//	t5 = t4 + t3            t5 = t4 + t3
type scheduler struct {
	*graph
	dependencies, dependents lists

	out     []instrID
	done    []bool
	waiting []int32 // by instruction: its dependencies that have not run
	readers []int32 // by instruction: its dependents that have not run
	unread  []int32 // by node: its reads that have not run
	eager   []instrID
	// passed holds the instructions that were ready but freed too little, oldest first.
	passed []instrID
	live   int // lanes that the block has filled and not freed
	// holdTextures keeps texture reads from running early, so that they stay in their phases.
	holdTextures bool
	// phasesKills makes kills count as texture reads when phases are formed.
	phasesKills bool
}

func (g *graph) newScheduler() *scheduler {
	s := &scheduler{graph: g}
	s.dependencies.starts = arena.Make[int32](g.arena, len(g.instrs)+2)
	s.dependencies.values = arena.Reserve[int32](g.arena, 2*len(g.order))
	var buffer [8]instrID
	for id := range g.instrs {
		if in := &g.instrs[id]; in.category != dead && !in.endsBlock() {
			dependencies := g.appendDependencies(buffer[:0], in)
			for i, dependency := range dependencies {
				if !slices.Contains(dependencies[:i], dependency) {
					s.dependencies.values = append(s.dependencies.values, int32(dependency))
				}
			}
		}
		s.dependencies.starts[id+1] = int32(len(s.dependencies.values))
	}
	s.dependents = s.dependencies.transposed(g.arena)

	// The longer chain comes first, so that the result of the shorter one does not wait for it.
	depth := arena.Make[int32](g.arena, len(g.instrs))
	for _, id := range g.order {
		dependencies := s.dependencies.of(int32(id))
		slices.SortStableFunc(dependencies, func(a, b int32) int { return int(depth[b] - depth[a]) })
		if len(dependencies) > 0 {
			depth[id] = depth[dependencies[0]] + 1
		}
	}
	s.done = arena.Make[bool](g.arena, len(g.instrs))
	s.waiting = depth
	s.unread = arena.Make[int32](g.arena, len(g.nodes))
	s.readers = arena.Make[int32](g.arena, len(g.instrs))
	s.passed = arena.Reserve[instrID](g.arena, len(g.order))
	return s
}

func (s *scheduler) reset() {
	s.out = arena.Reserve[instrID](s.arena, len(s.order))
	clear(s.done)
	clear(s.unread)
	var buffer [16]nodeID
	for _, id := range s.order {
		s.waiting[id], s.readers[id] = int32(len(s.dependencies.of(int32(id)))), int32(len(s.dependents.of(int32(id))))
		for _, read := range s.appendReads(buffer[:0], &s.instrs[id]) {
			s.unread[read]++
		}
	}
}

// forPressure returns a new order for the graph, with the same bounds of blocks.
func (s *scheduler) forPressure() []instrID {
	s.reset()
	for _, b := range s.blocks {
		for _, id := range s.order[b.start:b.tail] {
			if s.instrs[id].isOrdered() || len(s.dependents.of(int32(id))) == 0 {
				s.demand(id)
			}
		}
		s.finish(b)
	}
	return s.out
}

func (s *scheduler) finish(b block) {
	for _, id := range s.order[b.tail:b.end] {
		s.run(id)
	}
	s.passed, s.live = s.passed[:0], 0
}

// demand runs an instruction after all that it depends on.
func (s *scheduler) demand(id instrID) {
	if s.done[id] {
		return
	}
	s.demandDependencies(id)
	if !s.done[id] {
		s.run(id)
		s.runEager()
		if s.live > crowdedLanes && !s.holdTextures {
			s.runPassed()
		}
	}
}

// crowdedLanes is the pressure at which work that nothing demands yet is taken up. On public model 5
// shaders that saves a tenth of all temporaries, and anything from 12 to 48 is within 2% of this.
const crowdedLanes = 24

// runPassed runs the oldest ready instruction whose operands have few other readers. Where several
// sums read the same taps, that starts the next sum, whose later steps all free lanes.
func (s *scheduler) runPassed() {
	const fewReads = 8 // at 2 the saving is lost, and 32 adds nothing to it
	var buffer [16]nodeID
	for len(s.passed) > 0 {
		id := s.passed[0]
		s.passed = s.passed[1:]
		if s.done[id] {
			continue
		}
		in, nearlyFree := &s.instrs[id], 0
		for _, read := range s.appendReads(buffer[:0], in) {
			if s.unread[read] <= fewReads {
				nearlyFree++
			}
		}
		if nearlyFree >= 2*int(in.width) {
			s.run(id)
			s.runEager()
			return
		}
	}
}

func (s *scheduler) demandDependencies(id instrID) {
	for _, dependency := range s.dependencies.of(int32(id)) {
		s.demand(instrID(dependency))
	}
}

func (s *scheduler) run(id instrID) {
	s.done[id] = true
	s.out = append(s.out, id)
	in := &s.instrs[id]
	if in.category != stores {
		s.live += int(in.width)
	}
	var buffer [16]nodeID
	for _, read := range s.appendReads(buffer[:0], in) {
		s.unread[read]--
		if s.unread[read] == 0 {
			s.live--
		}
	}
	for _, dependency := range s.dependencies.of(int32(id)) {
		s.wakeLastReader(dependency)
	}
	for _, dependent := range slices.Backward(s.dependents.of(int32(id))) {
		s.waiting[dependent]--
		if s.waiting[dependent] == 0 {
			s.eager = append(s.eager, instrID(dependent))
		}
	}
}

// wakeLastReader looks again at the one reader of an instruction that is left, which would now free its results.
func (s *scheduler) wakeLastReader(id int32) {
	s.readers[id]--
	if s.readers[id] != 1 {
		return
	}
	for _, dependent := range s.dependents.of(id) {
		if !s.done[dependent] && s.waiting[dependent] == 0 {
			s.eager = append(s.eager, instrID(dependent))
		}
	}
}

func (s *scheduler) runEager() {
	for len(s.eager) > 0 {
		id := s.eager[len(s.eager)-1]
		s.eager = s.eager[:len(s.eager)-1]
		switch in := &s.instrs[id]; {
		case s.done[id] || s.holdTextures && in.op.has(TextureRead):
		case s.relieves(in):
			s.run(id)
		default:
			s.passed = append(s.passed, id)
		}
	}
}

// relieves reports whether running in now would free at least as many lanes as it fills.
func (s *scheduler) relieves(in *instr) bool {
	var buffer [16]nodeID
	reads := s.appendReads(buffer[:0], in)
	freed := 0
	for _, read := range reads {
		s.unread[read]--
		if s.unread[read] == 0 {
			freed++
		}
	}
	for _, read := range reads {
		s.unread[read]++
	}
	if in.category == stores {
		return freed > 0
	}
	return freed > 0 && freed >= int(in.width)
}
