package pack

import (
	"math/bits"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A vreg is a virtual register: up to four temporaries that will share a register, each in a lane of its own.
// A temporary whose lane is already decided (precoloured) is said to be pinned.
type vreg struct {
	members [4]nodeID
	// pins holds for each member 1 + the lane that it must have, or 0.
	pins [4]uint8
	size uint8
}

// vregs partitions the temporaries. A vreg is named by one of its members.
type vregs struct {
	arena *arena.Arena
	of    []nodeID
	all   []vreg
	undo  []savedVreg
}

type savedVreg struct {
	id nodeID
	vreg
}

// start puts each of the nodes so far in a vreg of its own.
func (s *vregs) start(nodes int) {
	s.of = append(arena.Reserve[nodeID](s.arena, nodes+nodes/4+8), 0)
	s.all = append(arena.Reserve[vreg](s.arena, nodes+nodes/4+8), vreg{})
	s.undo = arena.Reserve[savedVreg](s.arena, 32)
	for id := 1; id < nodes; id++ {
		s.grow(nodeID(id))
	}
}

func (s *vregs) grow(id nodeID) {
	if s.of != nil {
		s.of = arena.Append(s.arena, s.of, id)
		s.all = arena.Append(s.arena, s.all, vreg{members: [4]nodeID{id}, size: 1})
	}
}

func (s *vregs) clone() vregs {
	return vregs{arena: s.arena, of: arena.Clone(s.arena, s.of), all: arena.Clone(s.arena, s.all)}
}

func (s *vregs) holding(id nodeID) *vreg { return &s.all[s.of[id]] }

// begin starts a series of changes that rollback takes back.
func (s *vregs) begin() { s.undo = s.undo[:0] }

func (s *vregs) save(id nodeID) { s.undo = append(s.undo, savedVreg{id, s.all[id]}) }

// rollback takes back all but the first keep entries of undo.
func (s *vregs) rollback(keep int) {
	for i := len(s.undo) - 1; i >= keep; i-- {
		saved := &s.undo[i]
		s.all[saved.id] = saved.vreg
		for _, member := range saved.members[:saved.size] {
			s.of[member] = saved.id
		}
	}
	s.undo = s.undo[:keep]
}

func (b *vreg) index(id nodeID) int { return slices.Index(b.members[:], id) }

// pinned returns the mask of the lanes that members must have.
func (b *vreg) pinned() (mask uint8) {
	for _, pin := range b.pins {
		mask |= 1 << pin >> 1
	}
	return mask
}

// pinOf returns 1 + the lane that a temporary must have, or 0.
func (s *vregs) pinOf(id nodeID) uint8 {
	b := s.holding(id)
	return b.pins[b.index(id)]
}

// pin requires a temporary to lie in a lane, if it can.
func (s *vregs) pin(id nodeID, lane int) bool {
	b := s.holding(id)
	i := b.index(id)
	if b.pins[i] != 0 || b.pinned()&(1<<lane) != 0 {
		return b.pins[i] == uint8(lane)+1
	}
	s.save(s.of[id])
	b.pins[i] = uint8(lane) + 1
	return true
}

// unite puts two temporaries in one vreg, if they fit.
func (g *graph) unite(x, y nodeID) bool {
	s := &g.vregs
	x, y = s.of[x], s.of[y]
	if x == y {
		return true
	}
	a, b := &s.all[x], &s.all[y]
	if a.size+b.size > 4 || a.pinned()&b.pinned() != 0 || g.keepsApart(x, y) || g.keepsApart(y, x) {
		return false
	}
	s.add(x, y)
	return true
}

// add moves the vreg of y to that of x, which has room for it.
func (s *vregs) add(x, y nodeID) {
	x, y = s.of[x], s.of[y]
	if x == y {
		return
	}
	a, b := &s.all[x], &s.all[y]
	s.save(x)
	s.save(y)
	for i, member := range b.members[:b.size] {
		a.members[a.size], a.pins[a.size] = member, b.pins[i]
		a.size++
		s.of[member] = x
	}
	*b = vreg{}
}

// keepsApart reports whether an Apart instruction writes to one vreg and reads from another.
func (g *graph) keepsApart(written, read nodeID) bool {
	b := &g.vregs.all[written]
	for _, member := range b.members[:b.size] {
		in := &g.instrs[g.producer(member.ref())]
		if !in.op.has(Apart) {
			continue
		}
		var buffer [16]nodeID
		for _, operand := range g.appendReads(buffer[:0], in) {
			if g.vregs.of[operand] == read {
				return true
			}
		}
	}
	return false
}

// assignVregs drops the components that nothing reads, and vregs the results of each instruction.
func (g *graph) assignVregs() {
	g.vregs.start(len(g.nodes))
	for _, id := range g.order {
		in := &g.instrs[id]
		if in.category == stores || in.width == 0 || in.width == 1 && in.op.Shape != InPlace {
			continue
		}
		keep := uint8(0)
		if in.op.Shape == InPlace {
			keep = in.op.Writes
		}
		for i, result := range in.results[:in.width] {
			if g.nodes[result].uses > 0 {
				keep |= 1 << i
			}
		}
		g.selectLanes(in, max(keep, 1))
		g.vregs.begin()
		for i, result := range in.results[:in.width] {
			g.unite(in.results[0], result)
			if in.op.Shape == InPlace {
				g.vregs.pin(result, int(in.components[i]))
			}
		}
	}
}

// shareRegister reports whether two scalars can already be lanes of one operand.
func (g *graph) shareRegister(x, y Ref) bool {
	switch {
	case (x^y)&(1<<flagBits-1) != 0:
		return false
	case x.isTemp():
		return g.vregs.of[x.node()] == g.vregs.of[y.node()]
	}
	return x.isLiteral() || g.node(x).value == g.node(y).value
}

// bringTogether makes two scalars fit to be lanes of one operand, if it can.
func (g *graph) bringTogether(x, y Ref) bool {
	if x.isTemp() && y.isTemp() {
		return x.modifiers() == y.modifiers() && g.unite(x.node(), y.node())
	}
	return g.shareRegister(x, y)
}

// remove takes a temporary that is no longer computed out of its vreg.
func (s *vregs) remove(id nodeID) {
	old := *s.holding(id)
	*s.holding(id) = vreg{}
	var rest vreg
	for i, member := range old.members[:old.size] {
		if member != id {
			rest.members[rest.size], rest.pins[rest.size] = member, old.pins[i]
			rest.size++
			s.of[member] = rest.members[0]
		}
	}
	s.all[rest.members[0]] = rest
	s.of[id], s.all[id] = id, vreg{members: [4]nodeID{id}, size: 1}
}

func bitCount(mask uint8) int { return bits.OnesCount8(mask) }
