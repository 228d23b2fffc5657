package pack

import "slices"

// addressWindow bounds how many instructions ahead indices are looked for. It is the length of a vs_1_1 shader.
const addressWindow = 128

// addressLane returns the lane of the Address register that holds an index. If it must be loaded,
// the indices that are needed next and lie in the same register are loaded along with it.
func (e *emitter) addressLane(index Ref) uint8 {
	holds := e.address[:e.AddressLanes]
	if lane := slices.Index(holds, index); lane >= 0 {
		return uint8(lane)
	}
	wanted := e.nextIndices(index)
	from, _ := e.locate(index.node())
	var load Operand
	for _, next := range wanted {
		if slices.Contains(holds, next) || next != index && !e.isAtHand(next, from) {
			continue
		}
		lane := slices.IndexFunc(holds, func(held Ref) bool { return !slices.Contains(wanted, held) })
		holds[lane], load.Lanes[lane] = next, next
	}
	pos := e.instrs[e.upcoming[0]].pos
	out := Instruction{Pos: pos, Op: e.LoadAddress, Dest: Location{File: Address}, Sources: e.newSources(1)}
	out.Sources[0] = e.source(&load)
	out.Mask = out.Sources[0].Read
	e.program.Code = append(e.program.Code, out)
	return uint8(slices.Index(holds, index))
}

// nextIndices returns an index and those needed after it, as many as the Address register holds.
func (e *emitter) nextIndices(index Ref) []Ref {
	wanted := append(make([]Ref, 0, 4), index)
	for _, id := range e.upcoming[:min(len(e.upcoming), addressWindow)] {
		for _, o := range e.operandsOf(&e.instrs[id]) {
			if len(wanted) == e.AddressLanes {
				return wanted
			}
			if r := o.first(); r.isRelative() {
				if next := e.registers[e.node(r).value].Relative[0]; !slices.Contains(wanted, next) {
					wanted = append(wanted, next)
				}
			}
		}
	}
	return wanted
}

// isAtHand reports whether an index that the block will need is in the given register now.
func (e *emitter) isAtHand(index Ref, register Location) bool {
	if def := e.producer(index); def != 0 && e.time[def] >= e.time[e.upcoming[0]] {
		return false
	}
	location, _ := e.locate(index.node())
	return location == register
}
