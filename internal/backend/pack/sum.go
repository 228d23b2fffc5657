package pack

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// An addend is x*y in a sum, where y is zero if it is not a product.
type addend struct{ x, y Ref }

// addendLimit bounds the addends of one sum that are looked at together.
const addendLimit = 16

// findDots turns the scalar sums of products whose factors lie side by side into dot products:
//
//	c.r*0.3 + c.g*0.6 + c.b*0.1        dp3 t, c, (0.3, 0.6, 0.1)
func (c *classes) findDots() {
	inner := arena.Make[bool](c.arena, len(c.instrs))
	for _, id := range slices.Backward(c.order) {
		root := &c.instrs[id]
		isSum := root.category == computes && root.op == c.Add
		if isSum && !inner[id] && c.mayRound(root) && c.isScalar(root.results[0].ref()) {
			var buffer [addendLimit]addend
			c.formDots(id, c.appendAddends(buffer[:0], root, 0, inner, 2))
		}
	}
}

func (c *classes) isScalar(r Ref) bool { return c.neighbours(r) == 1 }

// privateProducer returns the instruction that computes r for sum alone and may be rewritten, or nil.
func (g *graph) privateProducer(sum *instr, r Ref) *instr {
	if in := g.localProducer(sum, r); in != nil && r&absolute == 0 && g.node(r).uses == 1 && g.mayRound(in) {
		return in
	}
	return nil
}

// appendAddends appends the addends of a sum and of the scalar sums that only it reads.
// At least pending more are to come, counting its own two.
func (c *classes) appendAddends(list []addend, sum *instr, sign Ref, inner []bool, pending int) []addend {
	for side := range 2 {
		r := c.argument(sum, side)
		if sign != 0 {
			r = c.negate(r)
		}
		switch in := c.privateProducer(sum, r); {
		case in != nil && in.op == c.Add && c.isScalar(r) && len(list)+pending < addendLimit:
			inner[c.producer(r)] = true
			list = c.appendAddends(list, in, r&negated, inner, pending+1)
		case in != nil && in.op == c.Mul && c.isScalar(r):
			list = append(list, c.productOf(r))
		default:
			list = append(list, addend{x: r})
		}
		pending--
	}
	return list
}

func (g *graph) productOf(r Ref) (a addend) {
	in := &g.instrs[g.producer(r)]
	a.x, a.y = g.argument(in, 0), g.argument(in, 1)
	if r&negated != 0 {
		a.x, a.y = g.negateProduct(a.x, a.y)
	}
	return a
}

// factors returns an addend as a product whose second factor, if it is a literal, carries the sign.
func (g *graph) factors(a addend) (x, y Ref) {
	x, y = a.x, a.y
	if y == 0 {
		y = g.addLiteral(math.Float32bits(1))
	}
	if y.isLiteral() && x&negated != 0 {
		return x ^ negated, g.negate(y)
	}
	return x, y
}

// homesOf returns where the factors of an addend lie.
func (c *classes) homesOf(a addend) (x, y home) {
	if a.y == 0 || a.y.isLiteral() {
		return c.homeOf(a.x &^ negated), c.homeOf(zeroLiteral)
	}
	return c.homeOf(a.x), c.homeOf(a.y)
}

// formDots rewrites a sum with dot products, if that takes fewer instructions. An addend costs one,
// unless it is the first and no product. A dot product costs one, and adding it another.
func (c *classes) formDots(root instrID, addends []addend) {
	var buffer [addendLimit]Ref
	terms := buffer[:0]
	for i := 0; i < len(addends); i++ {
		var room [4]int
		members := c.appendAlike(room[:0], addends, i)
		op := c.Dot[len(members)]
		isWhole := len(members) == len(addends) && len(terms) == 0
		if !op.exists() {
			continue
		}
		x, y, products := c.dotOperands(&c.instrs[root], addends, members)
		if len(members) == 2 && (!isWhole || products < 2) {
			continue
		}
		if isWhole {
			c.instrs[root].op = op
			c.setOperands(&c.instrs[root], x, y)
			return
		}
		terms = append(terms, c.addResult(c.derive(root, op, x, y)).ref())
		for _, k := range slices.Backward(members) {
			addends = slices.Delete(addends, k, k+1)
		}
		i--
	}
	if len(terms) == 0 {
		return
	}
	for _, a := range addends {
		if a.y != 0 {
			a.x = c.deriveScalar(root, c.Mul, a.x, a.y)
		}
		terms = append(terms, a.x)
	}
	sum := terms[0]
	for _, r := range terms[1 : len(terms)-1] {
		sum = c.deriveScalar(root, c.Add, sum, r)
	}
	c.setArguments(&c.instrs[root], c.Add, sum, terms[len(terms)-1])
}

// appendAlike appends the indices of up to four addends, from first on, whose factors have the homes of first's.
// It swaps the factors of those that have them the other way round.
func (c *classes) appendAlike(members []int, addends []addend, first int) []int {
	members = append(members, first)
	x, y := c.homesOf(addends[first])
	for k := first + 1; k < len(addends) && len(members) < 4 && !addends[first].x.isLiteral(); k++ {
		a := &addends[k]
		ax, ay := c.homesOf(*a)
		if ax == y && ay == x && x != y && a.y != 0 {
			a.x, a.y = a.y, a.x
			ax, ay = ay, ax
		}
		if ax == x && ay == y {
			members = append(members, k)
		}
	}
	return members
}

// dotOperands returns the factors of some addends, and how many of those are products.
// Where they are all the lanes of one vector product, that is part of the dot product too.
func (c *classes) dotOperands(sum *instr, addends []addend, members []int) (x, y Operand, products int) {
	isVectorProduct := !slices.ContainsFunc(members, func(k int) bool {
		a := addends[k]
		in := c.privateProducer(sum, a.x)
		isLaneOfProduct := a.y == 0 && in != nil && in.op == c.Mul && c.neighbours(a.x) == len(members)
		return !isLaneOfProduct || a.x&negated != addends[members[0]].x&negated
	})
	for lane, k := range members {
		a := addends[k]
		if isVectorProduct {
			a = c.productOf(a.x)
		}
		if a.y != 0 {
			products++
		}
		x.Lanes[lane], y.Lanes[lane] = c.factors(a)
	}
	return x, y, products
}
