package vectorize

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/format/spirv"
)

// Pack replaces groups of isomorphic scalar instructions, the lanes, by one vector instruction each.
//
// It walks the function backwards, so it knows all the users of a scalar when it meets it. If one
// of them is a construct, that is the seed: its other parts are the candidates for the other lanes.
//
//	a = p + q            v = (construct p r) + (construct q s)
//	b = r + s      =>    a = v.x
//	construct a b        b = v.y
//	                     construct a b
//
// The lanes stay, as extracts, so no user changes. The new constructs are the seeds for p, q, r and s.
//
// The vector stands where the last lane stood. So an earlier lane may join only if all its users
// come later than that, which also keeps out lanes that depend on each other. Code only ever moves
// down within its block, and no scheduling is needed.
func Pack(b *spirv.Builder, f *spirv.Function) {
	p := packer{Builder: b, function: f}
	// Packing the phis of a loop puts seeds at its end, which the walk has passed. One more walk
	// takes them up. Loops that nest deeper than this keep some scalars.
	const maxWalks = 4
	for range maxWalks {
		p.walk()
		if !p.seededBehind {
			break
		}
	}
}

type packer struct {
	*spirv.Builder
	function *spirv.Function
	states   []state // by index

	current      int32   // the number of the block being walked
	placed       []*node // its new code, last first
	made         []*node // the new instructions of the pack being built, in order
	seededBehind bool
}

// A state is what the walk knows about a node.
type state struct {
	shape shape
	block int32 // the number of the block that holds the node, or that it labels, from 1
	// pending counts the uses that the walk has yet to pass.
	pending int32
	seed    *node // the widest construct that has the node as a part

	isUsed         bool // by an instruction that the walk has passed, or by a phi
	isUsedAsScalar bool
	isDone         bool // placed, moved or dropped
}

func (p *packer) state(n *node) *state { return at(&p.states, n) }

func (p *packer) walk() {
	p.survey()
	p.seededBehind = false
	for i, block := range slices.Backward(p.function.Blocks) {
		p.current = int32(i + 1)
		p.block(block)
	}
}

// survey finds the block, the shape and the uses of each node.
func (p *packer) survey() {
	clear(p.states)
	if p.states == nil {
		p.states = arena.Make[state](p.Arena, p.NodeCount()*3/2)
	}
	serial := 0
	for i, block := range p.function.Blocks {
		p.state(block.Label).block = int32(i + 1)
		for _, n := range block.Code {
			if n.Op == spirv.OpWatch {
				continue
			}
			serial++
			shape := p.shapeOf(n, i, serial)
			own := p.state(n)
			own.shape = shape
			own.block = int32(i + 1)
			for _, arg := range n.Args {
				if n.Op == spirv.OpPhi {
					p.state(arg).isUsed = true
				} else {
					p.state(arg).pending++
				}
			}
		}
	}
}

func (p *packer) block(block *spirv.Block) {
	if header := p.loopClosedBy(block); header != nil {
		// The code after the loop has seeds for its phis, and those give the seeds for its body.
		p.packPhis(header)
	}
	phis := len(block.Phis())
	p.placed = p.placed[:0]
	for i := len(block.Code) - 1; i >= phis; i-- {
		n := block.Code[i]
		if !p.state(n).isDone && !p.tryPack(n, block.Code[phis:i]) {
			p.place(n)
		}
	}
	slices.Reverse(p.placed)
	block.Code = append(block.Code[:phis], p.placed...)
	p.packPhis(block)
	for _, phi := range block.Phis() {
		for _, arg := range phi.Args {
			p.state(arg).isUsedAsScalar = true
		}
	}
}

// loopClosedBy returns the header of the loop to which a block branches back, or nil.
func (p *packer) loopClosedBy(block *spirv.Block) *spirv.Block {
	if exit := block.Code[len(block.Code)-1]; exit.Is(spirv.OpBranch) {
		if target := p.state(exit.Args[0]).block; target < p.current {
			return p.function.Blocks[target-1]
		}
	}
	return nil
}

// place leaves n where it stands, and notes its uses.
func (p *packer) place(n *node) {
	p.placed = arena.Append(p.Arena, p.placed, n)
	if n.Op == spirv.OpWatch {
		return
	}
	p.state(n).isDone = true
	isSeed := scalarsOf(n) != nil && !areSame(n.Args)
	for _, arg := range n.Args {
		s := p.state(arg)
		s.pending--
		s.isUsed = true
		switch {
		case !isSeed:
			s.isUsedAsScalar = true
		case s.seed == nil || len(n.Args) > len(s.seed.Args):
			s.seed = n
		}
	}
}

// tryPack makes n the last lane of a vector where that pays, and reports whether it has.
func (p *packer) tryPack(n *node, before []*node) bool {
	if n.Type == nil || !n.Type.IsScalar() || !n.IsComponentwise() && !n.Is(spirv.OpDot) {
		return false
	}
	var room [maxLanes]*node
	lanes := p.lanesFromSeed(room[:0], n)
	if n.Op == spirv.OpDot {
		return len(lanes) > 1 && p.packDots(lanes)
	}
	if p.packCross(lanes) {
		return true
	}
	lanes = p.addSiblings(lanes, before)
	if len(lanes) == 1 {
		return p.packReduction(n)
	}
	var columns [maxOperands][maxLanes]*node
	gain := p.gainAtUsers(lanes)
	p.alignOperands(lanes, &columns)
	for i := range n.Args {
		gain += p.gainAtOperand(n, columns[i][:len(lanes)])
	}
	if gain <= 0 {
		return false
	}
	var operands [maxOperands]*node
	for i := range n.Args {
		operands[i] = p.gather(columns[i][:len(lanes)], n)
	}
	vector := p.makeLike(lanes, n.Op, operands[:len(n.Args)]...)
	vector.Word = n.Word
	p.replace(lanes, vector)
	return true
}

// maxOperands is the most that a componentwise instruction has.
const maxOperands = 3

// alignOperands lists each operand by lanes.
// It swaps those of a commutative lane where that fits the first lane better.
func (p *packer) alignOperands(lanes []*node, columns *[maxOperands][maxLanes]*node) {
	model := lanes[0].Args
	for i, lane := range lanes {
		for j, arg := range lane.Args {
			columns[j][i] = arg
		}
		if !lane.IsCommutative() || model[0].Type != model[1].Type {
			continue
		}
		x, y := lane.Args[0], lane.Args[1]
		if p.likeness(model[0], y)+p.likeness(model[1], x) > p.likeness(model[0], x)+p.likeness(model[1], y) {
			columns[0][i], columns[1][i] = y, x
		}
	}
}

// make returns a new instruction for the pack being built, with the origin of a model.
func (p *packer) make(op spirv.Op, typ, model *node, args ...*node) *node {
	n := p.New(op, typ, args...)
	n.Origin = model.Origin
	for _, arg := range args {
		p.state(arg).pending++
	}
	p.made = append(p.made, n)
	return n
}

// makeLike returns a new instruction whose result has a component for each lane.
func (p *packer) makeLike(lanes []*node, op spirv.Op, args ...*node) *node {
	n := p.make(op, p.Vector(lanes[0].Type, len(lanes)), lanes[0], args...)
	n.Flags = lanes[0].Flags
	return n
}

// gather returns a new construct of scalars.
func (p *packer) gather(scalars []*node, model *node) *node {
	return p.make(spirv.OpCompositeConstruct, p.Vector(scalars[0].Type, len(scalars)), model, scalars...)
}

// replace turns the lanes into extracts from a vector, and places them and the new instructions.
func (p *packer) replace(lanes []*node, vector *node) {
	var old [maxLanes][]*node
	for i, lane := range slices.Backward(lanes) {
		old[i] = lane.Args
		p.becomeExtract(lane, vector, i)
		p.placed = append(p.placed, lane)
	}
	p.placeMade()
	for _, args := range old {
		p.release(args)
	}
}

func (p *packer) becomeExtract(lane, vector *node, component int) {
	lane.Op = spirv.OpCompositeExtract
	lane.Flags = spirv.HasResult
	lane.Word = 0
	lane.Args = p.List(vector, p.Literal(uint32(component)))
	p.state(lane).isDone = true
}

func (p *packer) placeMade() {
	for _, n := range slices.Backward(p.made) {
		p.place(n)
	}
	p.made = p.made[:0]
}

// release gives up one use of each node. One that has no other goes, so that it neither seeds nor holds up a pack.
func (p *packer) release(nodes []*node) {
	for _, n := range nodes {
		s := p.state(n)
		s.pending--
		if s.pending == 0 && !s.isUsed && !s.isDone && s.block != 0 && n.IsPure() {
			s.isDone = true
			p.release(n.Args)
		}
	}
}

// packReduction makes a tree of ors or ands over siblings an any or an all, and reports whether n is the root of one.
func (p *packer) packReduction(n *node) bool {
	op := spirv.OpAny
	if n.Op == spirv.OpLogicalAnd {
		op = spirv.OpAll
	} else if n.Op != spirv.OpLogicalOr {
		return false
	}
	var room [maxLanes]*node
	leaves := append(room[:0], n.Args...)
	for i := 0; i < len(leaves); {
		if inner := leaves[i]; inner.Is(n.Op) && len(leaves) < maxLanes {
			leaves[i] = inner.Args[0]
			leaves = append(leaves, inner.Args[1])
		} else {
			i++
		}
	}
	p.sortByComponent(leaves)
	for i, leaf := range leaves[1:] {
		if !p.areSiblings(leaves[i], leaf) {
			return false
		}
	}
	old := n.Args
	n.Op = op
	n.Args = p.List(p.gather(leaves, n))
	p.state(n).isDone = true
	p.placed = append(p.placed, n)
	p.placeMade()
	p.release(old)
	return true
}
