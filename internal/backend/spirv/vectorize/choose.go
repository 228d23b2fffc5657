package vectorize

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// This file chooses the lanes of a pack, and estimates how many instructions it saves.

// canJoin reports whether other can be a lane beside n.
func (p *packer) canJoin(n, other *node) bool {
	s := p.state(other)
	if s.isDone || s.block != p.state(n).block || !areIsomorphic(n, other) {
		return false
	}
	// The phis of a block run at the same moment, so none has to move.
	return s.pending == 0 || n.Op == spirv.OpPhi
}

// lanesFromSeed appends n and those parts of its seed that can join it, in the order of the seed.
func (p *packer) lanesFromSeed(lanes []*node, n *node) []*node {
	seed := p.state(n).seed
	if seed == nil {
		return append(lanes, n)
	}
	for _, part := range seed.Args {
		if (part == n || p.canJoin(n, part)) && !slices.Contains(lanes, part) {
			lanes = append(lanes, part)
		}
	}
	return lanes
}

// siblingReach is how far back siblings are sought. It spans four lanes of the longest intrinsics, such as smoothstep.
const siblingReach = 40

// addSiblings adds the lanes that no seed asks for, as in a colour whose alpha goes its own way at the end.
func (p *packer) addSiblings(lanes, before []*node) []*node {
	first, seeded := lanes[0], len(lanes)
	// A lighter sibling saves no more than its extract costs.
	const leastWeight = 2
	if own := p.state(first).shape; own.weight < leastWeight || seeded > 1 && own.weight == leastWeight {
		return lanes
	}
	reach := siblingReach
	for _, other := range slices.Backward(before) {
		if reach == 0 || len(lanes) == maxLanes {
			break
		}
		if other.Op == spirv.OpWatch {
			continue
		}
		reach--
		if every(lanes, func(lane *node) bool { return p.areSiblings(lane, other) }) && p.canJoin(first, other) {
			lanes = append(lanes, other)
		}
	}
	if len(lanes) > seeded {
		p.sortByComponent(lanes)
	}
	return lanes
}

func (p *packer) sortByComponent(scalars []*node) {
	slices.SortStableFunc(scalars, func(a, b *node) int {
		return cmp.Compare(p.state(a).shape.component, p.state(b).shape.component)
	})
}

// gainAtUsers counts the instructions that a pack saves, in itself and at its users.
func (p *packer) gainAtUsers(lanes []*node) int {
	gain := len(lanes) - 1
	if seed := p.state(lanes[0]).seed; seed != nil && slices.Equal(seed.Args, lanes) {
		gain++
	}
	for _, lane := range lanes {
		if s := p.state(lane); s.isUsedAsScalar || s.seed == nil {
			gain-- // for an extract
		}
	}
	return gain
}

// gainAtOperand counts the instructions that are saved if user takes the scalars as one vector.
func (p *packer) gainAtOperand(user *node, scalars []*node) int {
	first := scalars[0]
	switch {
	case every(scalars, (*node).IsConstant):
		return 0
	case areSame(scalars):
		if user.Op == spirv.OpFMul {
			return 0 // it becomes an OpVectorTimesScalar
		}
		return -1
	}
	siblings, alike := 0, 0
	for i, scalar := range scalars[1:] {
		if p.areSiblings(scalars[i], scalar) {
			siblings++
		}
		if scalar.Op == first.Op && scalar.Word == first.Word {
			alike++
		}
	}
	switch {
	case siblings > 0:
		return siblings * int(p.state(first).shape.weight)
	case alike == len(scalars)-1 && (first.IsComponentwise() || first.Op == spirv.OpPhi || first.Op == spirv.OpDot):
		return 0 // they may be packed in their turn
	}
	return -1 // for a construct
}
