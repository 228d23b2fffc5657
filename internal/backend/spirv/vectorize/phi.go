package vectorize

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// packPhis packs those of a block. The constructs for a vector phi stand at the ends of the blocks that lead to it:
//
//	then: ...                    then: s = construct a b
//	else: ...              =>    else: t = construct c d
//	x = phi a c                  v = phi s t
//	y = phi b d                  x = v.x
//	construct x y                y = v.y
func (p *packer) packPhis(block *spirv.Block) {
	phis := block.Phis()
	var vectors, extracts []*node
	for i, phi := range slices.Backward(phis) {
		if phi.Op != spirv.OpPhi || !phi.Type.IsScalar() {
			continue
		}
		var room [maxLanes]*node
		lanes := p.addSiblings(p.lanesFromSeed(room[:0], phi), phis[:i])
		if len(lanes) == 1 || p.gainOfPhis(lanes) < 0 {
			continue
		}
		vector := p.vectorPhi(lanes)
		for component, lane := range lanes {
			p.becomeExtract(lane, vector, component)
		}
		vectors = append(vectors, vector)
		extracts = append(extracts, lanes...)
	}
	if vectors == nil {
		return
	}
	rest := block.Code[len(phis):]
	scalars := slices.DeleteFunc(phis, func(n *node) bool { return n.Op != spirv.OpPhi })
	slices.Reverse(vectors)
	block.Code = slices.Concat(scalars, vectors, extracts, rest)
	for _, extract := range extracts {
		p.state(extract).isDone = false // it is in the block's code, where the walk may yet meet it
	}
}

// received appends what each lane receives from the path whose value is at an index of their operands.
func received(scalars, lanes []*node, index int) []*node {
	for _, lane := range lanes {
		scalars = append(scalars, lane.Args[index])
	}
	return scalars
}

func (p *packer) gainOfPhis(lanes []*node) int {
	gain := p.gainAtUsers(lanes)
	for i := 0; i < len(lanes[0].Args); i += 2 {
		var room [maxLanes]*node
		gain += p.gainAtOperand(lanes[0], received(room[:0], lanes, i))
	}
	return gain
}

func (p *packer) vectorPhi(lanes []*node) *node {
	first := lanes[0]
	vector := p.New(spirv.OpPhi, p.Vector(first.Type, len(lanes)), first.Args...)
	vector.Origin = first.Origin
	for i := 0; i < len(first.Args); i += 2 {
		var room [maxLanes]*node
		number := p.state(first.Args[i+1]).block
		path := p.function.Blocks[number-1]
		end := path.ExitIndex()
		vector.Args[i] = p.gather(received(room[:0], lanes, i), path.Code[end])
		path.Code = slices.Insert(path.Code, end, vector.Args[i])
		p.seededBehind = p.seededBehind || number > p.current
	}
	p.made = p.made[:0]
	return vector
}
