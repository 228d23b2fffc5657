package pack

import "slices"

// ps_2_0 allows three levels of dependent texture reads, and counts by register: a read also depends on
// whatever its destination held before. So the order that needs the fewest registers can be the deepest.
// Reads that run side by side, in a phase, cannot depend on each other in either way.
//
//	fewest registers                      in one phase
//	texld r0, t0        level 0           texld r0, t0        level 0
//	texld r1, t1        level 0           texld r1, t1        level 0
//	add   r0, r0, r1                      texld r2, t2        level 0
//	texld r1, t2        level 1           texld r3, t3        level 0
//	add   r0, r0, r1                      add   r0, r0, r1
//	texld r1, t3        level 2           ...

// inPhases returns an order that follows plain, but runs texture reads in phases of at most size.
// A kill counts as a read too, but takes up a register for nothing, so it joins the phases only if withKills is set.
func (s *scheduler) inPhases(plain []instrID, size int, withKills bool) []instrID {
	s.reset()
	s.holdTextures, s.phasesKills = true, withKills
	defer func() { s.holdTextures = false }()
	blocked := make([]bool, len(s.instrs))
	for _, b := range s.blocks {
		body := plain[b.start:b.tail]
		s.runPhase(s.directReads(body, size))
		phases := 0
		for i, id := range body {
			if !s.done[id] && s.isTextureRead(id) && phases <= 2*s.DependentReads {
				s.runPhase(s.readyReads(body[i:], size, blocked))
				phases++
			}
			s.demand(id)
		}
		s.finish(b)
	}
	return s.out
}

func (g *graph) isKill(id instrID) bool {
	return g.instrs[id].op.has(TextureRead) && g.instrs[id].width == 0
}

func (s *scheduler) isTextureRead(id instrID) bool {
	return s.instrs[id].op.has(TextureRead) && (s.phasesKills || !s.isKill(id))
}

// directReads returns the first reads that need no computation.
func (s *scheduler) directReads(body []instrID, size int) (phase []instrID) {
	for _, id := range body {
		if len(phase) < size && s.isTextureRead(id) && len(s.dependencies.of(int32(id))) == 0 {
			phase = append(phase, id)
		}
	}
	return phase
}

// readyReads returns the first reads that wait for no other read.
func (s *scheduler) readyReads(rest []instrID, size int, blocked []bool) (phase []instrID) {
	for _, id := range rest {
		blocked[id] = false
		if s.done[id] {
			continue
		}
		for _, dependency := range s.dependencies.of(int32(id)) {
			if !s.done[dependency] && !s.onlyFollows(id, instrID(dependency), phase) {
				blocked[id] = blocked[id] || blocked[dependency] || s.isTextureRead(instrID(dependency))
			}
		}
		if len(phase) < size && s.isTextureRead(id) && !blocked[id] {
			phase = append(phase, id)
		}
	}
	return phase
}

// onlyFollows reports whether a read comes after a kill of its phase, from which it takes no value.
func (s *scheduler) onlyFollows(id, dependency instrID, phase []instrID) bool {
	return s.isTextureRead(id) && s.isKill(dependency) && slices.Contains(phase, dependency)
}

func (s *scheduler) runPhase(phase []instrID) {
	for _, id := range phase {
		for _, dependency := range s.dependencies.of(int32(id)) {
			if !slices.Contains(phase, instrID(dependency)) {
				s.demand(instrID(dependency))
			}
		}
	}
	for _, id := range phase {
		s.run(id)
	}
	s.runEager()
}

// highestOrder returns the order of a program's most dependent texture read.
// Orders belong to whole registers, and overwriting one never lowers its order.
func (p *Program) highestOrder() (highest int) {
	orders := make([]int, p.Temps) // 0 until the register is written, then 1 + its order
	for i := range p.Code {
		in := &p.Code[i]
		target, order := in.Dest, 0
		if in.Mask == 0 {
			if !in.Op.has(TextureRead) {
				continue
			}
			target = in.Sources[0].Location // a kill counts as a read into its operand
		}
		if target.File != Temp {
			continue
		}
		for _, s := range in.Sources {
			if s.File == Temp {
				order = max(order, orders[s.Number])
			}
		}
		order = max(order, orders[target.Number])
		if in.Op.has(TextureRead) {
			highest = max(highest, order)
			order++
		}
		orders[target.Number] = max(order, 1)
	}
	return highest
}
