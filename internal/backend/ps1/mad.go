package ps1

import "github.com/hlslc/hlslc/internal/format/d3d9"

// A madForm writes an expression as a*b + c. Every expression has one, so that lanes
// which simplification has made unlike can still share an instruction.
type madForm [3]*expr

// forms returns the ways of writing an expression, the best first.
func (p *phase) forms(e *expr) []madForm {
	zero, one := p.number(0), p.number(1)
	if e.isNegation() && e.args[0].kind == sum {
		e = p.add(p.neg(e.args[0].args[0]), p.neg(e.args[0].args[1]))
	}
	switch e.kind {
	case literal:
		return []madForm{{nil, zero, e}}
	case product:
		return append(p.productForms(e, zero), madForm{nil, zero, e})
	case sum:
		x, y := e.args[0], e.args[1]
		if !p.isFusable(x) && (p.isFusable(y) || y.isNegation()) {
			x, y = y, x
		}
		var forms []madForm
		if p.isFusable(x) || x.isNegation() {
			forms = p.productForms(x, y)
		}
		forms = append(forms, madForm{x, one, y}, madForm{y, one, x})
		return append(forms, p.productForms(y, x)...)
	}
	return []madForm{{e, one, zero}, {one, e, zero}, {nil, zero, e}}
}

// isFusable reports whether an expression is a product that no source modifier can do.
func (p *phase) isFusable(e *expr) bool {
	inner, modifier := modifierOf(e, p.is14())
	return e.kind == product && (modifier == d3d9.ModNone || e.isNegation() && inner.kind == product)
}

func (p *phase) productForms(e, addend *expr) []madForm {
	if e.kind != product {
		return nil
	}
	a, b := e.args[0], e.args[1]
	if e.isNegation() && a.kind == product {
		a, b = a.args[0], a.args[1]
		if a.isLeafOf(uniform) {
			b = p.neg(b)
		} else {
			a = p.neg(a)
		}
	}
	return []madForm{{a, b, addend}, {b, a, addend}}
}

// similarity scores how well two expressions would share an instruction.
func similarity(x, y *expr, depth int) int {
	switch {
	case x == nil || y == nil:
		return 2
	case x == y || x.kind == y.kind && (x.kind == literal || x.kind == leaf && x.terminal == y.terminal):
		return 4
	case x.kind != y.kind || x.kind == leaf:
		return 0
	case depth == 0:
		return 2
	}
	return 1 + (similarity(x.args[0], y.args[0], depth-1)+similarity(x.args[1], y.args[1], depth-1))*3/8
}

// split writes each lane in the form that is most like the best form of the tallest.
func (p *phase) split(l lanes) (a, b, c lanes) {
	model := p.forms(l.tallest())[0]
	for i, e := range l {
		if e == nil {
			continue
		}
		best := -1
		for _, f := range p.forms(e) {
			score := similarity(f[0], model[0], 2) + similarity(f[1], model[1], 2) + similarity(f[2], model[2], 2)
			if score > best {
				a[i] = f[0]
				b[i] = f[1]
				c[i] = f[2]
				best = score
			}
		}
	}
	return a, b, c
}

// multiplyAdd returns add, sub, mul or mad, or nil if the lanes are better gathered.
func (p *phase) multiplyAdd(l lanes, pipe pipe) *op {
	a, b, c := p.split(l)
	isScattered := func(l lanes) bool { return l.are(leaf) && !l.isInPlace() && !l.isScalar() }
	if b.equal(1) && c.equal(0) || a == l {
		return nil
	}
	if !l.isScalar() && (isScattered(a) || isScattered(b) || isScattered(c)) && p.follows(gatherEarly) {
		return nil
	}
	if b.are(literal) && (shiftToFit(b) > 0 || c.are(literal) && shiftToFit(c) > 0) {
		return p.scaledDown(a, b, c, pipe)
	}
	return p.terms(a, b, c, pipe)
}

func (p *phase) terms(a, b, c lanes, pipe pipe) *op {
	switch {
	case c.equal(0):
		return newOp(d3d9.OpMul, p.operand(a, pipe), p.operand(b, pipe))
	case b.equal(1):
		return newOp(d3d9.OpAdd, p.operand(a, pipe), p.operand(c, pipe))
	case b.equal(-1):
		return newOp(d3d9.OpSub, p.operand(c, pipe), p.operand(a, pipe))
	}
	return newOp(d3d9.OpMad, p.operand(a, pipe), p.operand(b, pipe), p.operand(c, pipe))
}

// scaledDown handles literals beyond 1: it computes a fraction of the result, and shifts that back.
func (p *phase) scaledDown(a, b, c lanes, pipe pipe) *op {
	shift := shiftToFit(b)
	if c.are(literal) {
		shift = shiftToFit(b, c)
	}
	step := min(shift, p.maxShift())
	b, c = p.shrink(b, step), p.shrink(c, step)
	var o *op
	if step == shift {
		o = p.terms(a, b, c, pipe)
	} else {
		fraction := c
		for i, e := range a {
			if e != nil {
				fraction[i] = p.add(p.mul(e, b[i]), c[i])
			}
		}
		o = newOp(d3d9.OpMov, p.plain(fraction, pipe))
	}
	o.shift = step
	return o
}
