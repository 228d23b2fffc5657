package ps1

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

func newOp(code d3d9.Opcode, operands ...operand) *op { return &op{code: code, operands: operands} }

// compute returns the last instruction of some lanes, after emitting those that it reads.
func (p *phase) compute(l lanes, pipe pipe) *op {
	l = p.asLoaded(l)
	e := l.tallest()
	p.work++
	if p.work > maxWork {
		return newOp(d3d9.OpMov, p.literals(lanes{p.number(0)}, pipe))
	}
	inner, _ := peelModifier(l, p.is14())
	if _, isReady := p.ready(inner, pipe); isReady || p.hoists(l, pipe) || pipe == alphaPipe && p.needsColour(e) {
		return newOp(d3d9.OpMov, p.operand(l, pipe))
	}
	if pipe == colourPipe && l.isScalar() && !isInOwnLane(l) && p.needsExtraction(e) {
		var own lanes
		own[e.lane] = e
		return newOp(d3d9.OpDp3, p.operand(own, pipe), p.laneMask(own))
	}
	if o := p.withResultModifier(l, pipe); o != nil {
		return o
	}
	switch {
	case l.are(literal):
		return p.largeLiteral(l, pipe)
	case l.are(blend):
		return newOp(d3d9.OpLrp, p.operand(l.arg(0), pipe), p.operand(l.arg(1), pipe), p.operand(l.arg(2), pipe))
	case l.are(choice) && (p.profile != d3d9.PS11 || l.arg(0).isScalar()):
		return p.choice(l, pipe)
	case l.isScalar() && e.kind == dot:
		return p.dotProduct(e)
	case l.isScalar() && e.kind == leaf: // blue, which only the alpha pipe can spread
		return newOp(d3d9.OpMov, p.plain(l, pipe))
	}
	if o := p.multiplyAdd(l, pipe); o != nil {
		return o
	}
	return p.gather(l)
}

// maxShift is the largest power of two by which a result can be scaled.
func (c *compiler) maxShift() int {
	if c.is14() {
		return 3
	}
	return 2
}

func (c *compiler) hasShift(shift int) bool {
	return shift <= c.maxShift() && (shift >= -1 || c.is14() && shift >= -3)
}

// shiftOf finds a product that a result modifier can do.
func (c *compiler) shiftOf(e *expr) (int, bool) {
	factor, _ := e.factor()
	fraction, exponent := math.Frexp(factor)
	return exponent - 1, fraction == 0.5 && c.hasShift(exponent-1)
}

func (p *phase) withResultModifier(l lanes, pipe pipe) *op {
	e := l.tallest()
	if e.kind == clamp && l.all(func(e *expr) bool { return e.Within(0, 1) }) {
		inner := l.each(func(e *expr) *expr {
			if e.kind == clamp {
				return e.args[0]
			}
			return e
		})
		o := p.modifiable(p.compute(inner, pipe), inner, pipe, 0)
		o.saturate = true
		return o
	}
	if shift, ok := p.shiftOf(e); ok && l.are(product) && l.arg(1).isScalar() {
		return p.modifiable(p.compute(l.arg(0), pipe), l.arg(0), pipe, shift)
	}
	return nil
}

// modifiable shifts the result of an op, or of a move after it if the op cannot take a modifier.
func (p *phase) modifiable(o *op, l lanes, pipe pipe, shift int) *op {
	if o.base != nil || o.saturate && shift != 0 || !p.hasShift(o.shift+shift) {
		o = newOp(d3d9.OpMov, p.emit(o, l, pipe).whole())
	}
	o.shift += shift
	return o
}

// shiftToFit returns the power of two that brings literals into the range of constant registers.
func shiftToFit(literals ...lanes) (shift int) {
	for _, l := range literals {
		for b := l.bounds(); max(-b.Low, b.High) > math.Ldexp(1, shift) && shift < math.MaxInt8; {
			shift++
		}
	}
	return shift
}

func (c *compiler) shrink(l lanes, shift int) lanes {
	return l.each(func(e *expr) *expr { return c.mul(e, c.number(math.Ldexp(1, -shift))) })
}

func (p *phase) largeLiteral(l lanes, pipe pipe) *op {
	if !l.bounds().Within(-p.maxMagnitude(), p.maxMagnitude()) {
		p.oversized = l.bounds()
		return newOp(d3d9.OpMov, p.literals(lanes{p.number(0)}, pipe))
	}
	o := newOp(d3d9.OpMov, p.literals(p.shrink(l, shiftToFit(l)), pipe))
	o.shift = shiftToFit(l)
	return o
}

func (p *phase) dotProduct(e *expr) *op {
	x, y := e.vectors()
	if x.are(literal) {
		x, y = y, x
	}
	shift := 0
	if y.are(literal) && p.hasShift(shiftToFit(y)) {
		shift = shiftToFit(y)
	}
	o := newOp(d3d9.OpDp3, p.operand(x, colourPipe), p.operand(p.shrink(y, shift), colourPipe))
	o.shift = shift
	return o
}

// choice uses cnd, which tests for more than a half, where cmp is missing or costs more.
func (p *phase) choice(l lanes, pipe pipe) *op {
	tests := l.arg(0)
	halves := tests.each(func(e *expr) *expr { return p.sub(p.number(0.5), e) })
	ifNotNegative, ifNegative := p.operand(l.arg(1), pipe), p.operand(l.arg(2), pipe)
	switch {
	case !p.is14() && tests.isScalar():
		return newOp(d3d9.OpCnd, p.condition(halves.tallest()), ifNegative, ifNotNegative)
	case p.is14() && halves.tallest().height < tests.tallest().height:
		return newOp(d3d9.OpCnd, p.operand(halves, pipe), ifNegative, ifNotNegative)
	}
	return newOp(d3d9.OpCmp, p.operand(tests, pipe), ifNotNegative, ifNegative)
}

// laneMask returns a literal with 1 in the lanes that are wanted and 0 in the others.
func (p *phase) laneMask(l lanes) operand {
	mask := everywhere(p.number(0))
	for i, e := range l {
		if e != nil {
			mask[i] = p.number(1)
		}
	}
	return p.literals(mask, colourPipe)
}

func sharesInstruction(l lanes) bool {
	isAligned := true
	for i, e := range l {
		isAligned = isAligned && (e == nil || e.lane == i && similarity(e, l.tallest(), 2) == 4)
	}
	return isAligned || l.isScalar() || l.are(literal)
}

// gather computes lanes that have nothing in common one group at a time. Before ps_1_4,
// which has write masks, it adds up their products with masks.
func (p *phase) gather(l lanes) (last *op) {
	var done lanes
	for first, e := range l {
		if e == nil || done[first] != nil {
			continue
		}
		var group lanes
		var mask d3d9.Mask
		for i, other := range l {
			trial := group
			trial[i] = other
			if i >= first && other != nil && done[i] == nil && trial != l && sharesInstruction(trial) {
				group, mask = trial, mask|1<<i
			}
		}
		var earlier *value
		if last != nil {
			earlier = p.emit(last, done, colourPipe)
		}
		switch {
		case p.is14():
			last = p.compute(group, colourPipe)
			last.base, last.mask = earlier, mask
		case earlier == nil:
			last = newOp(d3d9.OpMul, p.operand(group, colourPipe), p.laneMask(group))
		default:
			last = newOp(d3d9.OpMad, p.operand(group, colourPipe), p.laneMask(group), earlier.whole())
		}
		for i := range done {
			if mask.Has(i) {
				done[i] = l[i]
			}
		}
	}
	return last
}
