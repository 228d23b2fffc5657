package pack

// Where dependent reads are limited, a texture read also depends on whatever its destination held
// before. Reads that run side by side, in a phase, cannot depend on each other in either way.

// inPhases returns an order that follows plain, but runs texture reads in phases of at most size.
func (s *scheduler) inPhases(plain []instrID, size int) []instrID {
	s.reset()
	s.holdTextures = true
	defer func() { s.holdTextures = false }()
	blocked := make([]bool, len(s.instrs))
	for _, b := range s.blocks {
		body := plain[b.start:b.tail]
		s.runPhase(s.directReads(body, size))
		phases := 0
		for i, id := range body {
			if !s.done[id] && s.isTextureRead(id) && phases <= s.DependentReads {
				s.runPhase(s.readyReads(body[i:], size, blocked))
				phases++
			}
			s.demand(id)
		}
		s.finish(b)
	}
	return s.out
}

func (s *scheduler) isTextureRead(id instrID) bool {
	return s.instrs[id].op.has(TextureRead) && s.instrs[id].width > 0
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
		if blocked[id] = false; s.done[id] {
			continue
		}
		for _, dependency := range s.dependencies.of(int32(id)) {
			blocked[id] = blocked[id] || !s.done[dependency] && (blocked[dependency] || s.isTextureRead(instrID(dependency)))
		}
		if len(phase) < size && s.isTextureRead(id) && !blocked[id] {
			phase = append(phase, id)
		}
	}
	return phase
}

func (s *scheduler) runPhase(phase []instrID) {
	for _, id := range phase {
		s.demandDependencies(id)
	}
	for _, id := range phase {
		s.run(id)
	}
	s.runEager()
}

// readLevels returns how many levels of texture reads a program has: one more than the order of its most dependent read.
func (p *Program) readLevels() int {
	// Each lane holds 0 until it is written, and then 1 + the highest order of the reads that it comes from.
	contents := make([][4]uint8, p.Temps)
	levels := 0
	for i := range p.Code {
		in := &p.Code[i]
		highest := uint8(0)
		for _, s := range in.Sources {
			for lane, from := range s.Swizzle {
				if s.File == Temp && s.Read&(1<<lane) != 0 {
					highest = max(highest, contents[s.Number][from])
				}
			}
		}
		writesTemp := in.Mask != 0 && in.Dest.File == Temp
		if in.Op.has(TextureRead) {
			if writesTemp {
				old := contents[in.Dest.Number]
				highest = max(highest, old[0], old[1], old[2], old[3])
			}
			highest = min(highest, 254) + 1
			levels = max(levels, int(highest))
		}
		for lane := range 4 {
			if writesTemp && in.Mask&(1<<lane) != 0 {
				contents[in.Dest.Number][lane] = max(highest, 1)
			}
		}
	}
	return levels
}
