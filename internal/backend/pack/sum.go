package pack

import (
	"math"
	"slices"
)

// An addend is x*y in a sum, where y is zero if it is not a product.
type addend struct{ x, y Ref }

// termLimit bounds the addends of one sum that are looked at together.
const termLimit = 16

// findDots turns the scalar sums of products whose factors lie side by side into dot products, and reports whether it found any.
func (g *graph) findDots() (found bool) {
	var inner []bool
	for _, id := range slices.Backward(g.order) {
		root := &g.instrs[id]
		if root.role != computes || root.op != g.Add || !g.mayRound(root) {
			continue
		}
		if inner == nil {
			inner = make([]bool, len(g.instrs))
		}
		if inner[id] {
			continue
		}
		var buffer [termLimit + 1]addend
		addends := g.appendAddends(buffer[:0], root, 0, inner, 2)
		if g.neighbours(root.results[0].ref()) == 1 && g.formDots(id, addends) {
			found = true
		}
	}
	return found
}

// appendAddends appends the addends of a sum and of the sums that only it reads. There are to be pending more, with its own two.
func (g *graph) appendAddends(list []addend, sum *instr, sign Ref, inner []bool, pending int) []addend {
	for side := range 2 {
		r := g.argument(sum, side)
		in := g.localProducer(sum, r)
		switch {
		case in == nil || r&absolute != 0 || g.node(r).uses != 1 || !g.mayRound(in):
			list = append(list, addend{x: g.withSign(r, sign)})
		case in.op == g.Add && len(list)+pending < termLimit:
			inner[g.producer(r)] = true
			list = g.appendAddends(list, in, sign^r&negated, inner, pending+1)
		case in.op == g.Mul:
			x, y := g.argument(in, 0), g.argument(in, 1)
			if sign != r&negated {
				x, y = g.negateProduct(x, y)
			}
			list = append(list, addend{x, y})
		default:
			list = append(list, addend{x: g.withSign(r, sign)})
		}
		pending--
	}
	return list
}

func (g *graph) withSign(r, sign Ref) Ref {
	if sign != 0 {
		return g.negate(r)
	}
	return r
}

// factors returns an addend as a product whose second factor is the literal, if it has one, and carries the sign.
func (g *graph) factors(a addend) (x, y Ref) {
	if x, y = a.x, a.y; y == 0 {
		y = g.addLiteral(math.Float32bits(1))
	}
	if g.isLiteral(y) && x&negated != 0 {
		return x ^ negated, g.negate(y)
	}
	return x, y
}

// homesOf returns where the factors of an addend lie.
func (g *graph) homesOf(a addend) (x, y home) {
	if a.y == 0 || g.isLiteral(a.y) {
		return g.homeOf(a.x &^ negated), g.homeOf(zeroLiteral)
	}
	return g.homeOf(a.x), g.homeOf(a.y)
}

// formDots rewrites a sum with dot products, if that takes fewer instructions.
func (g *graph) formDots(root instrID, addends []addend) bool {
	var buffer [termLimit]Ref
	dots := buffer[:0]
	for i := 0; i < len(addends); i++ {
		members := g.dotWith(addends, i)
		length, products := len(members), 0
		for _, k := range members {
			products += int(min(addends[k].y, 1))
		}
		// Each addend costs one instruction, except a first one that is no product; a dot costs one, and its sum another.
		if !g.Dot[length].exists() || length == 2 && (length < len(addends) || products < length || len(dots) > 0) {
			continue
		}
		var x, y Operand
		for lane, k := range members {
			x.Lanes[lane], y.Lanes[lane] = g.factors(addends[k])
		}
		if length == len(addends) && len(dots) == 0 {
			g.instrs[root].op, g.instrs[root].role = Op{Shape: Replicated}, sums
			g.setOperands(&g.instrs[root], x, y)
			return true
		}
		dots = append(dots, g.addResult(g.derive(root, g.Dot[length], x, y)).ref())
		for _, k := range slices.Backward(members) {
			addends = slices.Delete(addends, k, k+1)
		}
		i--
	}
	if len(dots) == 0 {
		return false
	}
	for _, a := range addends {
		if a.y != 0 {
			a.x = g.deriveScalar(root, g.Mul, a.x, a.y)
		}
		dots = append(dots, a.x)
	}
	sum := dots[0]
	for _, r := range dots[1 : len(dots)-1] {
		sum = g.deriveScalar(root, g.Add, sum, r)
	}
	g.setArguments(&g.instrs[root], g.Add, sum, dots[len(dots)-1])
	return true
}

// dotWith returns the indices of up to four addends, from first on, whose factors have the homes of first's.
// It swaps the factors of those that have them the other way round.
func (g *graph) dotWith(addends []addend, first int) []int {
	members := append(make([]int, 0, 4), first)
	x, y := g.homesOf(addends[first])
	for k := first + 1; k < len(addends) && len(members) < 4 && !g.isLiteral(addends[first].x); k++ {
		a := &addends[k]
		ax, ay := g.homesOf(*a)
		if ax == y && ay == x && x != y && a.y != 0 {
			a.x, a.y, ax, ay = a.y, a.x, ay, ax
		}
		if ax == x && ay == y {
			members = append(members, k)
		}
	}
	return members
}
