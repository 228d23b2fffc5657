package pack

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/ir"
)

// fuse folds products into sums, clamps into what they clamp, and signs into products, while every
// instruction is still one lane. The reader takes over the work, and what it read dies if that was its last use.
//
//	mul t1, a, b
//	add t2, t1, c
//	mov_sat t3, t2        mad_sat t3, a, b, c
func (g *graph) fuse() {
	absorbed := g.countAbsorbing()
	for i := range g.blocks {
		body := g.order[g.blocks[i].start:g.blocks[i].tail]
		for len(body) > 0 {
			size := 1
			for size < len(body) && g.instrs[body[size]].run == g.instrs[body[0]].run {
				size++
			}
			g.fuseRun(body[:size], absorbed)
			body = body[size:]
		}
	}
}

// fuseRun fuses the lanes of one source expression alike, so that they can still share an instruction:
// where one lane's product dies, those of its neighbours are computed twice at no cost.
func (g *graph) fuseRun(run []instrID, absorbed []int32) {
	fusedRun := int32(-1)
	for _, id := range run {
		in := &g.instrs[id]
		for side := 1; side >= 0 && g.isSum(in); side-- {
			r := g.argument(in, side)
			if product := g.productFor(in, r); product != nil && absorbed[r.node()] == g.node(r).uses {
				fusedRun = product.run
				g.fuseProduct(in, side)
			}
		}
	}
	for _, id := range run {
		in := &g.instrs[id]
		for side := 1; side >= 0 && g.isSum(in); side-- {
			if product := g.productFor(in, g.argument(in, side)); product != nil && product.run == fusedRun {
				g.fuseProduct(in, side)
			}
		}
		if g.isSum(in) && in.op == g.Add && !g.startChainWith(in, 0) {
			g.startChainWith(in, 1)
		}
		if in.op == g.Move && in.category != loads {
			g.absorbSigns(id)
		}
		if in := &g.instrs[id]; in.op == g.Move && in.saturate {
			g.fuseClamp(in)
		}
	}
}

func (g *graph) isSum(in *instr) bool {
	return in.category == computes && (in.op == g.Add || in.op == g.IntAdd)
}

// mayRound reports whether in may be rewritten in a way that changes its last bit or sign of zero.
func (g *graph) mayRound(in *instr) bool { return !g.Exact && in.flags&ir.Precise == 0 }

// localProducer returns the pure instruction of reader's block that computes r without clamping it, or nil.
func (g *graph) localProducer(reader *instr, r Ref) *instr {
	if in := &g.instrs[g.producer(r)]; in.isPure() && in.block == reader.block && !in.saturate {
		return in
	}
	return nil
}

// productFor returns the product that computes the operand r of a sum, if the two can be one instruction.
func (g *graph) productFor(sum *instr, r Ref) *instr {
	product := g.localProducer(sum, r)
	switch {
	case product == nil || r&absolute != 0:
		return nil
	case sum.op == g.Add && product.op == g.Mul && g.Mad.exists() && g.mayRound(sum) && g.mayRound(product):
		return product
	case sum.op == g.IntAdd && product.op == g.IntMul && g.IntMad.exists() && g.IntMad.accepts(r):
		return product
	}
	return nil
}

// countAbsorbing counts, for each product, the sums that would absorb it. A sum of two takes the one with fewer uses.
func (g *graph) countAbsorbing() []int32 {
	count := arena.Make[int32](g.arena, len(g.nodes))
	for _, id := range g.order {
		if in := &g.instrs[id]; g.isSum(in) {
			x, y := g.argument(in, 0), g.argument(in, 1)
			switch takesX := g.productFor(in, x) != nil; {
			case g.productFor(in, y) != nil && (!takesX || g.node(y).uses <= g.node(x).uses):
				count[y.node()]++
			case takesX:
				count[x.node()]++
			}
		}
	}
	return count
}

func (g *graph) fuseProduct(sum *instr, side int) {
	r, addend := g.argument(sum, side), g.argument(sum, 1-side)
	product := &g.instrs[g.producer(r)]
	x := g.argument(product, 0)
	y := g.argument(product, 1)
	op := g.Mad
	switch {
	case sum.op == g.IntAdd:
		op, x = g.IntMad, x^r.modifiers()
		if x.isLiteral() && x.modifiers() != 0 {
			x = g.addLiteral(-g.node(x).value)
		}
	case r&negated != 0:
		x, y = g.negateProduct(x, y)
	}
	sum.flags &= product.flags | ^ir.Partial
	g.setArguments(sum, op, x, y, addend)
}

// chainLimit bounds the mads that an addend is moved past.
const chainLimit = 8

// startChainWith rewrites (a*b + c*d) + e as (a*b + e) + c*d, which has no lone product,
// if the other side of a sum is such a chain.
func (g *graph) startChainWith(sum *instr, side int) bool {
	top := g.argument(sum, 1-side)
	for r, depth := top, 0; depth < chainLimit && g.mayRound(sum); depth++ {
		link := g.privateProducer(sum, r)
		if link == nil || r.modifiers() != 0 || link.flags != sum.flags {
			break
		}
		if link.op == g.Mul && depth > 0 {
			g.setArguments(link, g.Mad, g.argument(link, 0), g.argument(link, 1), g.argument(sum, side))
			sum.op = g.Mad
			g.setOperands(sum, g.operandsOf(&g.instrs[g.producer(top)])...)
			return true
		}
		if link.op != g.Mad {
			break
		}
		r = g.argument(link, 2)
	}
	return false
}

// negateProduct returns the factors of -(x*y). A literal takes the sign, so that lanes of either sign look alike.
func (g *graph) negateProduct(x, y Ref) (Ref, Ref) {
	if y.isLiteral() || y&negated != 0 && !x.isLiteral() {
		return x, g.negate(y)
	}
	return g.negate(x), y
}

// absorbSigns replaces the negated sums and products that only a move reads with ones of the other sign.
func (g *graph) absorbSigns(move instrID) {
	lanes := g.operands[g.instrs[move].operands].Lanes
	for i, r := range lanes {
		in := &g.instrs[move]
		source := g.localProducer(in, r)
		if r.modifiers() != negated || source == nil || g.node(r).uses != 1 || !g.mayRound(source) {
			continue
		}
		var args [3]Ref
		switch source.op {
		case g.Add:
			args[0], args[1] = g.negate(g.argument(source, 0)), g.negate(g.argument(source, 1))
		case g.Mad:
			args[2] = g.negate(g.argument(source, 2))
			fallthrough
		case g.Mul:
			args[0], args[1] = g.negateProduct(g.argument(source, 0), g.argument(source, 1))
		default:
			continue
		}
		if in.category == computes {
			in.flags |= source.flags
			g.setArguments(in, source.op, args[:source.arity]...)
			return
		}
		opposite := g.deriveScalar(g.producer(r), source.op, args[:source.arity]...)
		g.operands[g.instrs[move].operands].Lanes[i] = opposite
	}
}

func (g *graph) fuseClamp(clamp *instr) {
	r := g.argument(clamp, 0)
	source := g.localProducer(clamp, r)
	if source == nil || r.modifiers() != 0 || g.node(r).uses != 1 || !source.op.has(Saturates) {
		return
	}
	if source.op.Shape != Lanewise && source.op.Shape != Replicated {
		return
	}
	clamp.op, clamp.flags = source.op, source.flags|clamp.flags&ir.Precise
	g.setOperands(clamp, g.operandsOf(source)...)
}
