package vectorize

import "github.com/hlslc/hlslc/internal/format/spirv"

// A shape sums up how a scalar is computed, leaving out which component of each vector it reads
// and the values of constants. So a.x*k + 1 and a.y*k + 2 have one shape, and are siblings: as
// one vector they need no construct, all the way down.
//
// Shapes only guide choices. Two that collide cost some instructions, and never a wrong result.
type shape struct {
	hash uint32
	// component is one more than the component that the scalar reads of its first vector, or 0 if it reads none.
	component uint8
	// weight counts the extracts and operations that the scalar needs and a sibling could share, up to maxWeight.
	weight uint8
}

// maxWeight is enough to outweigh the extracts and the shuffle that a pack may cost.
const maxWeight = 4

func mix(a, b uint32) uint32 { return (a<<5 ^ a>>27 ^ b) * 0x9e3779b1 }

// shapeOf needs the shapes of n's operands. Only the numbers of blocks and of nodes within the function
// enter it, so that declarations for a debugger cannot change the code.
func (p *packer) shapeOf(n *node, block, serial int) shape {
	if vector, component := componentOf(n); vector != nil {
		return shape{hash: mix(p.state(vector).shape.hash, 1), component: uint8(component + 1), weight: 1}
	}
	if n.Type == nil || !n.Type.IsScalar() || !n.IsComponentwise() && !n.Is(spirv.OpPhi) {
		return shape{hash: mix(uint32(serial), 2)}
	}
	s := shape{hash: mix(uint32(n.Op), n.Word)}
	if n.Op == spirv.OpPhi {
		s.hash = mix(s.hash, uint32(block))
	}
	var operands uint32
	for _, arg := range n.Args {
		inner := p.state(arg).shape
		if n.IsCommutative() {
			operands += mix(inner.hash, 3)
		} else {
			operands = mix(operands, inner.hash)
		}
		if s.component == 0 {
			s.component = inner.component
		}
		s.weight = min(s.weight+inner.weight, maxWeight)
	}
	s.hash = mix(s.hash, operands)
	if s.component != 0 {
		s.weight = min(s.weight+1, maxWeight)
	}
	return s
}

// likeness rates two scalars as neighbours in a vector.
func (p *packer) likeness(a, b *node) int {
	switch {
	case a == b, a.IsConstant() && b.IsConstant():
		return 3
	case p.state(a).shape.hash == p.state(b).shape.hash:
		return 2
	case a.Op == b.Op && a.Word == b.Word:
		return 1
	}
	return 0
}

// areSiblings reports whether two scalars are computed alike from different components.
func (p *packer) areSiblings(a, b *node) bool {
	x, y := p.state(a).shape, p.state(b).shape
	return x.hash == y.hash && x.component != y.component
}

// areIsomorphic reports whether one vector instruction can do the work of both scalars.
func areIsomorphic(a, b *node) bool {
	if a.Op != b.Op || a.Word != b.Word || a.Type != b.Type || a.Flags != b.Flags || len(a.Args) != len(b.Args) {
		return false
	}
	for i, arg := range a.Args {
		if arg.Type != b.Args[i].Type {
			return false
		}
	}
	return true
}
