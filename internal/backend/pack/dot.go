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
// mul(v, m) is the same two dot products whichever way m is stored, but only one form suits each:
//
//	columns of m in c0, c1        rows of m in c0, c1
//	dp2 r0.x, v0, c0              mul r0.xy, v0.x, c0
//	dp2 r0.y, v0, c1              mad r0.xy, v0.y, c1, r0
func (c *classes) chooseDots() {
	for i := 0; i < len(c.order); i++ {
		first := &c.instrs[c.order[i]]
		if first.category != sums {
			c.classify(c.order[i])
			continue
		}
		length, size := c.operands[first.operands].length(), 1
		for ; size < maxDotsTogether && i+size < len(c.order); size++ {
			in := &c.instrs[c.order[i+size]]
			isAlike := in.category == sums && in.run == first.run && c.operands[in.operands].length() == length
			if !isAlike || c.readsAny(in, c.order[i:i+size]) {
				break
			}
		}
		c.chooseDotsOf(c.order[i:i+size], length)
		i += size - 1
	}
}

// maxDotsTogether is the size of the largest matrix.
const maxDotsTogether = 16

func (g *graph) readsAny(in *instr, among []instrID) bool {
	var buffer [8]instrID
	isAmong := func(id instrID) bool { return slices.Contains(among, id) }
	return slices.ContainsFunc(g.appendDependencies(buffer[:0], in), isAmong)
}

func (c *classes) chooseDotsOf(dots []instrID, length int) {
	op := c.Dot[length]
	// A precise product has one form, so that it is the same in every shader.
	if !op.exists() || c.mayRound(&c.instrs[dots[0]]) && c.costAsDots(dots) > c.costAsChains(dots, length) {
		c.expandDots(dots, length)
		return
	}
	for _, id := range dots {
		c.instrs[id].op, c.instrs[id].category = op, computes
		c.classify(id)
	}
}

func (c *classes) costAsDots(dots []instrID) int {
	var buffer [32][4]Ref
	gathered, cost := buffer[:0], len(dots)
	for _, id := range dots {
		for _, o := range c.operandsOf(&c.instrs[id]) {
			if !slices.Contains(gathered, o.Lanes) {
				gathered = append(gathered, o.Lanes)
				cost += c.gatherCost(&o)
			}
		}
	}
	return cost
}

func (c *classes) costAsChains(dots []instrID, length int) int {
	cost := 0
	for term := range length {
		var buffer [16][2]home
		kinds := buffer[:0]
		for _, id := range dots {
			operands := c.operandsOf(&c.instrs[id])
			x, y := c.homeOf(operands[0].Lanes[term]), c.homeOf(operands[1].Lanes[term])
			if kind := [2]home{min(x, y), max(x, y)}; !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
		cost += max(len(kinds), (len(dots)+3)/4)
	}
	return cost
}

// expandDots writes each dot product as a chain of products and sums, which fuse turns into mads.
func (c *classes) expandDots(dots []instrID, length int) {
	var byOne [4][2]bool
	for term := range length {
		for side := range 2 {
			byOne[term][side] = !slices.ContainsFunc(dots, func(id instrID) bool {
				return !c.isFloat(c.operandsOf(&c.instrs[id])[side].Lanes[term], 1)
			})
		}
	}
	for _, id := range dots {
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
				c.instrs[id].category = computes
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
