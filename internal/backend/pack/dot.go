package pack

import (
	"math"
	"slices"
)

// A home is where a scalar will probably lie: scalars with one home can be read as one operand.
type home uint64

func (g *graph) homeOf(r Ref) home {
	n := g.node(r)
	key := uint64(n.file)<<60 | uint64(r.modifiers())<<56
	switch in := &g.instrs[n.def]; {
	case n.file == Literal:
		return home(key)
	case n.isPhi:
		return home(key | 1<<54 | uint64(n.value))
	case n.file != Temp:
		return home(key | uint64(n.value))
	case in.width > 1:
		return home(key | 2<<54 | uint64(n.def))
	default:
		return home(key | uint64(in.op.Code)<<32 | uint64(in.run))
	}
}

// neighbours estimates how many scalars share the home of a temporary.
func (g *graph) neighbours(r Ref) int {
	n := g.node(r)
	if n.isPhi {
		return 1
	}
	if in := &g.instrs[n.def]; in.width > 1 {
		count := 0
		for _, result := range in.results {
			count += int(min(g.nodes[result].uses, 1))
		}
		return count
	}
	count, in := 1, &g.instrs[n.def]
	for _, step := range [2]int{-1, 1} {
		for id := int(n.def) + step; 0 < id && id < len(g.instrs) && count < 4 && max(id-int(n.def), int(n.def)-id) < 16; id += step {
			other := &g.instrs[id]
			if other.run != in.run {
				break
			}
			if other.role != dead && other.op == in.op {
				count++
			}
		}
	}
	return count
}

// gatherCost estimates the moves that bring the lanes of an operand to one register.
func (g *graph) gatherCost(o *Operand) int {
	var buffer [4]home
	homes, moves, temps, room := buffer[:0], 0, 0, 4
	for _, r := range o.Lanes {
		if r == 0 || slices.Contains(homes, g.homeOf(r)) {
			continue
		}
		homes = append(homes, g.homeOf(r))
		if g.isTemp(r) && r.modifiers() == 0 {
			temps++
			room -= g.neighbours(r)
		} else {
			moves++
		}
	}
	switch {
	case len(homes) == 1:
		return 0
	case room < 0:
		return moves + temps - 1
	}
	return moves
}

func (o *Operand) length() int {
	if n := slices.Index(o.Lanes[:], 0); n >= 0 {
		return n
	}
	return 4
}

// chooseDots decides the form of each dot product. Those of one source expression, such as a
// matrix product, are decided together: as products and sums they share instructions.
func (g *graph) chooseDots() {
	var buffer [16]instrID
	family := buffer[:0]
	for _, id := range g.order {
		in := &g.instrs[id]
		if in.role != sums {
			continue
		}
		if len(family) > 0 {
			first := &g.instrs[family[0]]
			if len(family) == cap(family) || first.run != in.run || g.operands[first.operands].length() != g.operands[in.operands].length() {
				g.chooseDotsOf(family)
				family = family[:0]
			}
		}
		family = append(family, id)
	}
	if len(family) > 0 {
		g.chooseDotsOf(family)
	}
}

func (g *graph) chooseDotsOf(family []instrID) {
	length := g.operands[g.instrs[family[0]].operands].length()
	if op := g.Dot[length]; op.exists() && g.costAsDots(family) <= g.costAsChains(family, length) {
		for _, id := range family {
			g.instrs[id].op, g.instrs[id].role = op, computes
		}
		return
	}
	g.expandDots(family, length)
}

func (g *graph) costAsDots(family []instrID) int {
	var buffer [32][4]Ref
	gathered, cost := buffer[:0], len(family)
	for _, id := range family {
		for _, o := range g.operandsOf(&g.instrs[id]) {
			if !slices.Contains(gathered, o.Lanes) {
				gathered = append(gathered, o.Lanes)
				cost += g.gatherCost(&o)
			}
		}
	}
	return cost
}

func (g *graph) costAsChains(family []instrID, length int) int {
	cost := 0
	for term := range length {
		var buffer [16][2]home
		kinds := buffer[:0]
		for _, id := range family {
			operands := g.operandsOf(&g.instrs[id])
			x, y := g.homeOf(operands[0].Lanes[term]), g.homeOf(operands[1].Lanes[term])
			if kind := [2]home{min(x, y), max(x, y)}; !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
		cost += max(len(kinds), (len(family)+3)/4)
	}
	return cost
}

// expandDots writes each dot product as a chain of products and sums, which fuse turns into mads.
func (g *graph) expandDots(family []instrID, length int) {
	var byOne [4][2]bool
	for term := range length {
		for side := range 2 {
			byOne[term][side] = !slices.ContainsFunc(family, func(id instrID) bool {
				return !g.isFloat(g.operandsOf(&g.instrs[id])[side].Lanes[term], 1)
			})
		}
	}
	for _, id := range family {
		operands := [2]Operand(g.operandsOf(&g.instrs[id]))
		var sum Ref
		for term := range length {
			x, y := operands[0].Lanes[term], operands[1].Lanes[term]
			switch {
			case byOne[term][0]:
				x = y
			case !byOne[term][1]:
				x = g.deriveScalar(id, g.Mul, x, y)
			}
			switch term {
			case 0:
				sum = x
			case length - 1:
				g.instrs[id].role = computes
				g.setArguments(&g.instrs[id], g.Add, sum, x)
			default:
				sum = g.deriveScalar(id, g.Add, sum, x)
			}
		}
	}
}

func (g *graph) isFloat(r Ref, x float32) bool {
	return g.isLiteral(r) && g.node(r).value == math.Float32bits(x)
}
