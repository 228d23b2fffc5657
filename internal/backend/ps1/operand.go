package ps1

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// A phase selects the instructions of a shader, or of one of the two phases of ps_1_4.
// It works from the results down, and keeps each value that it has computed for later use.
type phase struct {
	*attempt
	ops        []*op
	values     []*value
	conditions map[*expr]operand
	slots      []slot
}

// operand returns lanes as a source, with a modifier if one does part of the work.
func (p *phase) operand(l lanes, pipe pipe) operand {
	if source, ok := p.ready(l, pipe); ok {
		return source
	}
	inner, modifier := peelModifier(l, p.is14())
	source := p.plain(inner, pipe)
	isSaturated := source.writer != nil && source.writer.saturate
	if modifier.Negates() && isSaturated && p.profile == d3d9.PS11 { // which that profile forbids
		source = p.emit(newOp(d3d9.OpMov, source), inner, pipe).whole()
	}
	source.modifier = modifier
	return source
}

var modifiers = [...]struct {
	scale, offset float64
	modifier      d3d9.SourceModifier
}{
	{-1, 0, d3d9.ModNegate},
	{1, -0.5, d3d9.ModBias},
	{-1, 0.5, d3d9.ModBiasNegate},
	{2, -1, d3d9.ModSign},
	{-2, 1, d3d9.ModSignNegate},
	{-1, 1, d3d9.ModComplement},
	{2, 0, d3d9.ModX2},
	{-2, 0, d3d9.ModX2Negate},
}

// peelModifier finds the modifier that all lanes share. Constants take none.
func peelModifier(l lanes, hasX2 bool) (lanes, d3d9.SourceModifier) {
	_, modifier := modifierOf(l.tallest(), hasX2)
	agree := true
	inner := l.each(func(e *expr) *expr {
		x, m := modifierOf(e, hasX2)
		agree = agree && m == modifier
		return x
	})
	if !agree {
		return l, d3d9.ModNone
	}
	return inner, modifier
}

// modifierOf takes as many scalings and offsets off an expression as add up to a modifier.
// Those with an offset are defined only for values from 0 to 1.
func modifierOf(e *expr, hasX2 bool) (inner *expr, modifier d3d9.SourceModifier) {
	inner = e
	for scale, offset := 1.0, 0.0; (e.kind == sum || e.kind == product) && e.args[1].kind == literal; {
		if e.kind == sum {
			offset += scale * e.args[1].number
		} else {
			scale *= e.args[1].number
		}
		e = e.args[0]
		for _, m := range modifiers {
			if m.scale == scale && m.offset == offset && !e.isLeafOf(uniform) &&
				(offset == 0 || e.Within(0, 1)) && (hasX2 || m.modifier < d3d9.ModX2) {
				inner, modifier = e, m.modifier
			}
		}
	}
	return inner, modifier
}

// ready returns lanes that some register already holds.
func (p *phase) ready(l lanes, pipe pipe) (operand, bool) {
	if l.are(literal) && l.bounds().Within(-1, 1) {
		return p.literals(l, pipe), true
	}
	l = p.asLoaded(l)
	if e := l.tallest(); e.kind == leaf {
		p.load(e)
	}
	for _, v := range p.values {
		for _, swizzle := range slices.Backward(p.swizzles(pipe)) {
			if v.supplies(l, swizzle) {
				return operand{value: v, swizzle: swizzle, wanted: l}, true
			}
		}
	}
	return operand{}, false
}

// asLoaded takes the clamp off coordinates, where texcoord has done that.
func (c *compiler) asLoaded(l lanes) lanes {
	return l.each(func(e *expr) *expr {
		if e.kind == clamp && e.args[0].isLeafOf(coordinate) && !c.is14() {
			return e.args[0]
		}
		return e
	})
}

func (v *value) supplies(l lanes, swizzle d3d9.Swizzle) bool {
	for i, e := range l {
		if lane := swizzle.At(i); e != nil &&
			((lane == alphaLane) != (v.pipe == alphaPipe) || v.holds[lane%alphaLane] != e) {
			return false
		}
	}
	return true
}

// load makes the half of a terminal that holds a leaf known to the phase.
func (p *phase) load(e *expr) {
	o := e.terminal
	v := &value{terminal: o, allowed: anyRegister, pipe: alphaPipe, holds: lanes{e}}
	if e.lane != anyLane {
		v.pipe, v.holds = colourPipe, lanes(o.leaves[:3])
		if o.kind == coordinate && o.leaves[alphaLane] != nil {
			v.holds[blue] = o.leaves[alphaLane]
		}
	}
	switch {
	case slices.ContainsFunc(p.values, func(old *value) bool { return old.holds == v.holds }):
	case o.isEarly && p == p.late:
		p.carry(v.holds)
	default:
		p.values = append(p.values, v)
	}
}

// plain returns lanes as a source without a modifier, and computes them if it must.
func (p *phase) plain(l lanes, pipe pipe) operand {
	if source, ok := p.ready(l, pipe); ok {
		return source
	}
	l = p.asLoaded(l)
	switch e := l.tallest(); {
	case p.hoists(l, pipe):
		p.carry(l)
	case pipe == alphaPipe && p.needsColour(e):
		p.define(everywhere(e), colourPipe)
	case pipe == alphaPipe || !l.isScalar() || isInOwnLane(l):
		p.define(l, pipe)
	case p.needsColour(e):
		p.define(everywhere(e), colourPipe)
	default: // a scalar leaves the colour pipe free
		p.define(lanes{e}, alphaPipe)
	}
	source, _ := p.ready(l, pipe)
	return source
}

// isInOwnLane reports whether a scalar is wanted only in the lane from which its inputs come.
func isInOwnLane(l lanes) bool {
	var own lanes
	if e := l.tallest(); e.lane >= 0 {
		own[e.lane] = e
	}
	return l == own
}

// needsColour reports whether a scalar comes from dp3.
func (p *phase) needsColour(e *expr) bool {
	core := e
	if core.kind == clamp {
		core = core.args[0]
	}
	if _, isShift := p.shiftOf(core); isShift {
		core = core.args[0]
	}
	return core.kind == dot || p.needsExtraction(e)
}

// needsExtraction reports whether a scalar lies in red or green, from where before ps_1_4 only dp3 can fetch it.
func (p *phase) needsExtraction(e *expr) bool {
	return !p.is14() && e.lane >= 0 && e.lane < blue && (e.kind == leaf || p.follows(extractLate))
}

// define computes lanes, and keeps them for later use.
func (p *phase) define(l lanes, pipe pipe) *value {
	v := p.emit(p.compute(l, pipe), p.asLoaded(l), pipe)
	p.values = append(p.values, v)
	return v
}

func (p *phase) emit(o *op, l lanes, pipe pipe) *value {
	if e := l.tallest(); e != nil {
		o.pos = e.pos
	}
	if constantCount(o.operands) > p.profile.Limits().ConstantPorts {
		last := &o.operands[len(o.operands)-1]
		*last = p.emit(newOp(d3d9.OpMov, *last), last.wanted, pipe).whole()
	}
	o.result = &value{holds: l, pipe: pipe, writer: o, allowed: anyRegister}
	for v := range o.reads {
		v.readers++
	}
	p.ops = append(p.ops, o)
	return o.result
}

// whole returns a value as its own pipe reads it.
func (v *value) whole() operand {
	if v.pipe == alphaPipe {
		return operand{value: v, swizzle: d3d9.Replicate(alphaLane), wanted: v.holds}
	}
	return operand{value: v, swizzle: d3d9.SwizzleXYZW, wanted: v.holds}
}

// unswizzled returns lanes in a register that can be written, each in its place.
func (p *phase) unswizzled(l lanes, pipe pipe) *value {
	if !l.are(literal) {
		source, isReady := p.ready(l, pipe)
		if isReady && !source.isFixed() && source.pipe == pipe && source.swizzle == source.whole().swizzle {
			return source.value
		}
	}
	return p.define(l, pipe)
}

// output leaves one half of the result in r0.
func (p *phase) output(l lanes, pipe pipe) {
	v := p.unswizzled(l, pipe)
	isInR0 := v.terminal != nil && v.terminal.kind == sample && p.is14() && v.terminal.register().Index == 0
	// A value with other readers could hold r0 while a condition needs it.
	blocksCondition := v.readers > 0 && len(p.conditions) > 0
	if !isInR0 && (v.writer == nil || blocksCondition || v.writer.base != nil && p.follows(copyResult)) {
		v = p.emit(newOp(d3d9.OpMov, v.whole()), l, pipe)
	}
	v.restrict(onlyR0)
	v.isLiveOut = true
}

// condition computes the operand of cnd, which before ps_1_4 must be r0.a.
func (p *phase) condition(e *expr) operand {
	source, found := p.conditions[e]
	if !found || p.follows(repeatConditions) {
		source = p.emit(p.compute(lanes{e}, alphaPipe), lanes{e}, alphaPipe).whole()
		source.restrict(onlyR0)
		p.conditions[e] = source
	}
	return source
}
