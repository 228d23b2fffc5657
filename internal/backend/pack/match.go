package pack

import (
	"math"

	"github.com/hlslc/hlslc/internal/ir"
)

// A match is a way to write two Lanewise instructions as one.
type match struct {
	score int // how well the operands suit each other; negative if they cannot share registers
	op    Op
	arity int
	views [2]view
	flip  bool // both factors of the second change their signs
}

// A view says for each operand of a match which of an instruction's own it is, or what stands in for it.
type view [4]int8

const (
	zeroOperand = -1 - iota
	oneOperand
	anyOperand // multiplied by zero
)

// The degrees of affinity between two scalars.
const (
	unrelated    = -100
	unitable     = 1
	mergeable    = 2
	sameRegister = 4
)

func (g *graph) affinity(x, y Ref) int {
	switch {
	case g.shareRegister(x, y):
		return sameRegister
	case !x.isTemp() || !y.isTemp() || x.modifiers() != y.modifiers():
		return unrelated
	case g.vregs.holding(x.node()).size+g.vregs.holding(y.node()).size > 4:
		return unrelated
	case g.instrs[g.producer(x)].op == g.instrs[g.producer(y)].op:
		return mergeable
	}
	return unitable
}

// compatible reports whether two instructions agree in all but their operations, operands and places.
func compatible(a, b *instr) bool {
	return a != b && a.category == b.category && a.width+b.width <= 4 && a.saturate == b.saturate &&
		a.op.Shape == Lanewise && b.op.Shape == Lanewise && a.flags&ir.Precise == b.flags&ir.Precise
}

// matchAlike matches two instructions that have the same operation.
func (g *graph) matchAlike(a, b *instr) match {
	if a.op != b.op {
		return match{score: unrelated}
	}
	x, y := g.operandsOf(a), g.operandsOf(b)
	m := match{op: a.op, arity: len(x), views: [2]view{{0, 1, 2, 3}, {0, 1, 2, 3}}}
	if a.op.has(Commutes) {
		straight := g.affinity(x[0].Lanes[0], y[0].Lanes[0]) + g.affinity(x[1].Lanes[0], y[1].Lanes[0])
		crossed := g.affinity(x[0].Lanes[0], y[1].Lanes[0]) + g.affinity(x[1].Lanes[0], y[0].Lanes[0])
		m.score = max(straight, crossed)
		if crossed > straight {
			m.views[1] = view{1, 0, 2, 3}
		}
		x, y = x[2:], y[2:]
	}
	for i := range x {
		m.score += g.affinity(x[i].Lanes[0], y[i].Lanes[0])
	}
	return m
}

// match is matchAlike, or else matchAsMads.
func (g *graph) match(a, b *instr) match {
	if m := g.matchAlike(a, b); m.score >= 0 {
		return m
	}
	return g.matchAsMads(a, b)
}

var (
	madViews  = [2]view{{0, 1, 2}, {1, 0, 2}}
	mulViews  = [2]view{{0, 1, zeroOperand}, {1, 0, zeroOperand}}
	addViews  = [2]view{{0, oneOperand, 1}, {1, oneOperand, 0}}
	moveViews = [2]view{{0, oneOperand, zeroOperand}, {anyOperand, zeroOperand, 0}}
)

// viewsAsMad returns the ways to read an instruction as x*y + z, in floats or in integers, or nil.
func (g *graph) viewsAsMad(in *instr, integer bool) *[2]view {
	mad := g.Mad
	mul := g.Mul
	add := g.Add
	if integer {
		mad = g.IntMad
		mul = g.IntMul
		add = g.IntAdd
	}
	switch in.op {
	case mad:
		return &madViews
	case mul:
		return &mulViews
	case add:
		return &addViews
	case g.Move:
		// Float arithmetic need not keep the bits of what may be an integer.
		isFloat := in.saturate || g.argument(in, 0).modifiers() != 0 || !g.hasIntegers()
		if isFloat != integer {
			return &moveViews
		}
	}
	return nil
}

// matchAsMads matches moves, sums and products with each other by adding zeros and multiplying by ones.
// That joins again the vector operations in which the IR has simplified only some lanes:
//
//	mul t1, v0.x, 2
//	add t2, v0.y, 3        mad (t1, t2), v0.xy, (2, 1), (0, 3)
func (g *graph) matchAsMads(a, b *instr) match {
	best := match{score: unrelated}
	integer := a.op.has(IntModifiers) || b.op.has(IntModifiers)
	as, bs := g.viewsAsMad(a, integer), g.viewsAsMad(b, integer)
	if as == nil || bs == nil || a.category == copies || !g.mayRound(a) || !g.Mad.exists() {
		return best
	}
	for _, av := range as {
		for _, bv := range bs {
			if m := g.rateAsMads(a, b, av, bv, integer); m.score > best.score {
				best = m
			}
		}
	}
	return best
}

func (g *graph) rateAsMads(a, b *instr, av, bv view, integer bool) match {
	m := match{op: g.Mad, arity: 3, views: [2]view{av, bv}}
	var x, y [3]Ref
	for k := range 3 {
		x[k], y[k] = g.firstInView(a, av[k]), g.firstInView(b, bv[k])
	}
	switch {
	case av[0] == anyOperand && bv[0] == anyOperand:
		return match{score: unrelated}
	case av[0] == anyOperand || bv[0] == anyOperand:
		x[0], y[0] = max(x[0], y[0]), max(x[0], y[0])
		if !integer && !g.mayMultiplyByZero(a, b, av, bv) {
			return match{score: unrelated}
		}
	case !integer && (x[0]^y[0])&negated != 0 && !y[0].isLiteral():
		m.flip, y[0] = true, y[0]^negated
		if !y[1].isLiteral() {
			y[1] ^= negated
		}
	}
	for k := range 3 {
		m.score += g.affinity(x[k], y[k])
	}
	mul, add := g.Mul, g.Add
	if integer {
		m.op = g.IntMad
		mul = g.IntMul
		add = g.IntAdd
	}
	switch {
	case av[2] == zeroOperand && bv[2] == zeroOperand:
		m.op, m.arity = mul, 2
	case av[1] == oneOperand && bv[1] == oneOperand && !m.flip:
		m.op = add
		m.arity = 2
		m.views = [2]view{{av[0], av[2]}, {bv[0], bv[2]}}
	}
	return m
}

// mayMultiplyByZero reports whether a move can borrow the factor of its partner. Zero times an infinity
// is no zero, so the factor must be an input, or else already be part of the same coordinates.
func (g *graph) mayMultiplyByZero(move, partner *instr, moveView, partnerView view) bool {
	if moveView[0] != anyOperand {
		move, partner = partner, move
		partnerView = moveView
	}
	factor := &g.operandsOf(partner)[partnerView[0]]
	if g.hasIntegers() {
		return false
	}
	file := g.node(factor.first()).file
	return file == Input || file == Coordinate ||
		move.isCoordinate && factor.isUniform() && g.shareRegister(move.results[0].ref(), partner.results[0].ref())
}

// hasIntegers tells the machines that follow IEEE 754, and whose registers may hold any bits.
func (m *Machine) hasIntegers() bool { return m.IntAdd.exists() }

func (g *graph) firstInView(in *instr, k int8) Ref {
	switch {
	case k >= 0:
		return g.argument(in, int(k))
	case k == anyOperand:
		return 0
	}
	return zeroLiteral
}

// zeroLiteral is the first node of every graph.
const zeroLiteral = 1<<flagBits | inLiteral

// joinedOperands returns the operands of the one instruction that a match makes of two.
func (g *graph) joinedOperands(a, b *instr, m *match) (joined [4]Operand) {
	for k := range m.arity {
		lanes := &joined[k].Lanes
		g.fillFromView(lanes[:a.width], a, m.views[0][k], m.op)
		g.fillFromView(lanes[a.width:][:b.width], b, m.views[1][k], m.op)
		first := joined[k].first()
		for i := range a.width + b.width {
			if lanes[i] == 0 {
				lanes[i] = first
			} else if m.flip && k < 2 && i >= a.width {
				lanes[i] = g.negate(lanes[i])
			}
		}
	}
	return joined
}

func (g *graph) fillFromView(lanes []Ref, in *instr, k int8, op Op) {
	filler := Ref(0)
	switch {
	case k >= 0:
		copy(lanes, g.operandsOf(in)[k].Lanes[:])
		return
	case k == zeroOperand:
		filler = zeroLiteral
	case k == oneOperand && op.has(IntModifiers):
		filler = g.addLiteral(1)
	case k == oneOperand:
		filler = g.addLiteral(math.Float32bits(1))
	}
	for i := range lanes {
		lanes[i] = filler
	}
}

// bringOperandsTogether unites the temporaries that share an operand.
// Lane split is the first of the second instruction.
func (g *graph) bringOperandsTogether(operands []Operand, split uint8) bool {
	for k := range operands {
		if !g.bringTogether(operands[k].Lanes[0], operands[k].Lanes[split]) {
			return false
		}
	}
	return true
}

// absorb gives a the lanes of b, which dies.
func (g *graph) absorb(a, b *instr, op Op, operands []Operand) {
	a.op = op
	if len(operands) <= int(a.arity) {
		a.arity = uint8(copy(g.operandsOf(a), operands))
	} else {
		g.setOperands(a, operands...)
	}
	a.width += uint8(copy(a.results[a.width:], b.results[:b.width]))
	a.flags &= b.flags
	a.isCoordinate = a.isCoordinate && b.isCoordinate
	b.category = dead
}
