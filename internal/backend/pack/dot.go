package pack

import (
	"math"
	"slices"
)

// gatherCost estimates the moves that bring the lanes of an operand to one register.
func (c *classes) gatherCost(o *Operand) int {
	var buffer [4]home
	homes := buffer[:0]
	moves := 0
	temps := 0
	room := 4
	for _, r := range o.Lanes {
		if r == 0 || slices.Contains(homes, c.homeOf(r)) {
			continue
		}
		homes = append(homes, c.homeOf(r))
		if r.isTemp() && r.modifiers() == 0 {
			temps++
			room -= c.neighbours(r)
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

// chooseDots classifies the instructions and decides the form of each dot product. Those of one source
// expression, such as a matrix product, are decided together: as products and sums they share instructions.
func (c *classes) chooseDots() {
	for i := 0; i < len(c.order); i++ {
		first := &c.instrs[c.order[i]]
		if first.role != sums {
			c.classify(c.order[i])
			continue
		}
		length, size := c.operands[first.operands].length(), 1
		for ; size < familyLimit && i+size < len(c.order); size++ {
			in := &c.instrs[c.order[i+size]]
			if in.role != sums || in.run != first.run || c.operands[in.operands].length() != length || c.readsAny(in, c.order[i:i+size]) {
				break
			}
		}
		c.chooseDotsOf(c.order[i:i+size], length)
		i += size - 1
	}
}

// familyLimit is the size of the largest matrix.
const familyLimit = 16

func (g *graph) readsAny(in *instr, among []instrID) bool {
	var buffer [8]instrID
	return slices.ContainsFunc(g.appendDependencies(buffer[:0], in), func(id instrID) bool { return slices.Contains(among, id) })
}

func (c *classes) chooseDotsOf(family []instrID, length int) {
	op := c.Dot[length]
	// A precise product has one form, so that it is the same in every shader.
	if !op.exists() || c.mayRound(&c.instrs[family[0]]) && c.costAsDots(family) > c.costAsChains(family, length) {
		c.expandDots(family, length)
		return
	}
	for _, id := range family {
		c.instrs[id].op, c.instrs[id].role = op, computes
		c.classify(id)
	}
}

func (c *classes) costAsDots(family []instrID) int {
	var buffer [32][4]Ref
	gathered, cost := buffer[:0], len(family)
	for _, id := range family {
		for _, o := range c.operandsOf(&c.instrs[id]) {
			if !slices.Contains(gathered, o.Lanes) {
				gathered = append(gathered, o.Lanes)
				cost += c.gatherCost(&o)
			}
		}
	}
	return cost
}

func (c *classes) costAsChains(family []instrID, length int) int {
	cost := 0
	for term := range length {
		var buffer [16][2]home
		kinds := buffer[:0]
		for _, id := range family {
			operands := c.operandsOf(&c.instrs[id])
			x, y := c.homeOf(operands[0].Lanes[term]), c.homeOf(operands[1].Lanes[term])
			if kind := [2]home{min(x, y), max(x, y)}; !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
		cost += max(len(kinds), (len(family)+3)/4)
	}
	return cost
}

// expandDots writes each dot product as a chain of products and sums, which fuse turns into mads.
func (c *classes) expandDots(family []instrID, length int) {
	var byOne [4][2]bool
	for term := range length {
		for side := range 2 {
			byOne[term][side] = !slices.ContainsFunc(family, func(id instrID) bool {
				return !c.isFloat(c.operandsOf(&c.instrs[id])[side].Lanes[term], 1)
			})
		}
	}
	for _, id := range family {
		operands := [2]Operand(c.operandsOf(&c.instrs[id]))
		var sum Ref
		for term := range length {
			x, y := operands[0].Lanes[term], operands[1].Lanes[term]
			switch {
			case byOne[term][0]:
				x = y
			case !byOne[term][1]:
				x = c.deriveClassified(id, c.Mul, x, y)
			}
			switch term {
			case 0:
				sum = x
			case length - 1:
				c.instrs[id].role = computes
				c.setArguments(&c.instrs[id], c.Add, sum, x)
				c.classify(id)
			default:
				sum = c.deriveClassified(id, c.Add, sum, x)
			}
		}
	}
}

func (c *classes) deriveClassified(user instrID, op Op, args ...Ref) Ref {
	r := c.deriveScalar(user, op, args...)
	c.classify(c.producer(r))
	return r
}

func (g *graph) isFloat(r Ref, x float32) bool {
	return r.isLiteral() && g.node(r).value == math.Float32bits(x)
}
