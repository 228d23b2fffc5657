package pack

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/source"
)

// A laneMove is one lane of the copies that end a block.
type laneMove struct {
	to, from         Location
	toLane, fromLane uint8
	bits             uint32 // of a literal
}

func (e *emitter) collectMoves(in *instr) {
	for i, result := range in.results[:in.width] {
		var m laneMove
		m.to, m.toLane = e.locate(result)
		if r := e.operands[in.operands].Lanes[i]; r.isLiteral() {
			m.from.File, m.bits = Literal, e.node(r).value
		} else {
			m.from, m.fromLane = e.locate(r.node())
		}
		if m.to != m.from || m.toLane != m.fromLane {
			e.moves = append(e.moves, m)
		}
	}
}

// writeMoves sequentialises a parallel copy. The moves to the phis of a block must act as if at once,
// so none may overwrite a lane that another has yet to read, and a cycle needs a spare register:
//
//	r0, r1, r2 = r1, r0, r0        mov r2, r0
//	                               mov r3, r0
//	                               mov r0, r1
//	                               mov r1, r3
func (e *emitter) writeMoves(pos source.Pos) {
	if len(e.moves) == 0 {
		return
	}
	slices.SortStableFunc(e.moves, func(a, b laneMove) int { return int(a.to.Number - b.to.Number) })
	if e.readers == nil {
		e.readers = arena.Make[[4]int32](e.arena, e.temps)
	}
	e.countReaders(e.moves, 1)
	// A move is split only when no whole one can be written, and a register saved only when no lane can.
	for spare := int32(e.temps); len(e.moves) > 0; {
		if !e.writeSafeMoves(pos, true) && !e.writeSafeMoves(pos, false) {
			e.saveSource(pos, spare)
			spare++
			e.program.Temps = max(e.program.Temps, int(spare))
		}
	}
}

// writeSafeMoves writes the moves whose destinations nothing else reads, and reports whether there were any.
func (e *emitter) writeSafeMoves(pos source.Pos, wholeOnly bool) bool {
	pending, left := e.moves, e.moves[:0]
	for len(pending) > 0 {
		// Bring the moves between the same two registers together. There are at most four to one register.
		size := 1
		for i := 1; i < len(pending) && pending[i].to == pending[0].to && wholeOnly && !e.FewSwizzles; i++ {
			if pending[i].from == pending[0].from {
				pending[size], pending[i] = pending[i], pending[size]
				size++
			}
		}
		group := pending[:size]
		pending = pending[size:]
		e.countReaders(group, -1)
		if slices.ContainsFunc(group, func(m laneMove) bool { return e.readers[m.to.Number][m.toLane] > 0 }) {
			e.countReaders(group, 1)
			left = append(left, group...)
		} else {
			e.writeMove(pos, group)
		}
	}
	progress := len(left) < len(e.moves)
	e.moves = left
	return progress
}

func (e *emitter) countReaders(group []laneMove, change int32) {
	for _, m := range group {
		if m.from.File == Temp && int(m.from.Number) < len(e.readers) {
			e.readers[m.from.Number][m.fromLane] += change
		}
	}
}

// saveSource breaks a cycle by copying a register that is still to be read to a spare one.
func (e *emitter) saveSource(pos source.Pos, spare int32) {
	saved := e.moves[0].to
	var group []laneMove
	for lane, count := range e.readers[saved.Number] {
		if count > 0 {
			to := Location{Number: spare}
			group = append(group, laneMove{to: to, from: saved, toLane: uint8(lane), fromLane: uint8(lane)})
		}
	}
	e.writeMove(pos, group)
	e.readers[saved.Number] = [4]int32{}
	for i := range e.moves {
		if e.moves[i].from == saved {
			e.moves[i].from.Number = spare
		}
	}
}

func (e *emitter) writeMove(pos source.Pos, group []laneMove) {
	out := Instruction{Pos: pos, Op: e.Move, Dest: group[0].to, Sources: e.newSources(1)}
	s := &out.Sources[0]
	var p pattern
	uniform := true
	for _, m := range group {
		out.Mask |= 1 << m.toLane
		p[m.toLane], s.Bits[m.toLane] = m.fromLane+1, m.bits
		uniform = uniform && m.bits == group[0].bits
	}
	s.Location, s.Read = group[0].from, out.Mask
	if bits := group[0].bits; uniform {
		s.Bits = [4]uint32{bits, bits, bits, bits}
	}
	s.Swizzle = e.swizzle(p, s.File == Literal)
	e.program.Code = append(e.program.Code, out)
}
