package ps1

import (
	"slices"

	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
)

// kind is one of the few operations that ps_1_x has.
type kind uint8

const (
	literal kind = iota
	leaf         // a component of a terminal
	sum          // a literal stands second
	product      // a literal stands second; negation is a product with -1
	clamp        // to the range from 0 to 1
	blend        // weight, to, from
	dot          // three components, and three more
	choice       // a test, the result where it is not negative, and the result where it is
)

// Lanes of a register, and two answers for an expression that has no lane of its own.
const (
	blue       = 2
	alphaLane  = 3
	anyLane    = -1
	mixedLanes = -2
)

// An expr is a scalar. Equal expressions are one pointer.
type expr struct {
	shape
	ir.Interval
	pos    source.Pos
	height int
	lane   int              // the one colour lane in which it can be computed without moving anything
	reads  [sample + 1]bool // the kinds of terminal on which its bounds rest
	isLate bool             // it needs v# or a dependent read, which the first phase of ps_1_4 lacks
}

type shape struct {
	kind      kind
	args      [6]*expr
	number    float64
	terminal  *terminal
	component int
}

func (e *expr) is(number float64) bool { return e.kind == literal && e.number == number }

func (e *expr) isLeafOf(k terminalKind) bool { return e.kind == leaf && e.terminal.kind == k }

// factor returns the literal of a product that has one.
func (e *expr) factor() (float64, bool) {
	if e.kind == product && e.args[1].kind == literal {
		return e.args[1].number, true
	}
	return 0, false
}

func (e *expr) isNegation() bool { return e.kind == product && e.args[1].is(-1) }

// algebra makes expressions, and simplifies those that involve literals.
type algebra struct {
	known map[shape]*expr
	pos   source.Pos
}

func (a *algebra) intern(s shape, bounds ir.Interval) *expr {
	if e := a.known[s]; e != nil {
		return e
	}
	e := &expr{shape: s, Interval: bounds, pos: a.pos, lane: anyLane}
	for _, arg := range s.args {
		if arg == nil {
			break
		}
		e.height, e.isLate = max(e.height, arg.height+1), e.isLate || arg.isLate
		for kind, isRead := range arg.reads {
			e.reads[kind] = e.reads[kind] || isRead
		}
		switch {
		case s.kind == dot || arg.lane == anyLane:
		case e.lane == anyLane:
			e.lane = arg.lane
		case e.lane != arg.lane:
			e.lane = mixedLanes
		}
	}
	a.known[s] = e
	return e
}

func (a *algebra) number(x float64) *expr {
	x = float64(float32(x)) + 0 // the sum turns -0 into 0
	return a.intern(shape{kind: literal, number: x}, ir.Interval{Low: x, High: x})
}

func (a *algebra) add(x, y *expr) *expr {
	if x.kind == literal {
		x, y = y, x
	}
	switch {
	case x.kind == literal:
		return a.number(x.number + y.number)
	case y.is(0):
		return x
	case y.kind == literal && x.kind == sum && x.args[1].kind == literal:
		return a.add(x.args[0], a.add(x.args[1], y))
	case y.kind == literal && x.isNegation() && x.args[0].kind == sum && x.args[0].args[1].kind == literal:
		return a.add(a.neg(x.args[0].args[0]), a.sub(y, x.args[0].args[1]))
	}
	return a.intern(shape{kind: sum, args: [6]*expr{x, y}}, ir.Interval{Low: x.Low + y.Low, High: x.High + y.High})
}

func (a *algebra) neg(x *expr) *expr    { return a.mul(x, a.number(-1)) }
func (a *algebra) sub(x, y *expr) *expr { return a.add(x, a.neg(y)) }

func (a *algebra) mul(x, y *expr) *expr {
	if x.kind == literal {
		x, y = y, x
	}
	switch factor, isScaled := x.factor(); {
	case x.kind == literal:
		return a.number(x.number * y.number)
	case y.is(1):
		return x
	case y.is(0):
		return y
	case y.kind == literal && isScaled:
		return a.mul(x.args[0], a.number(factor*y.number))
	case x.isNegation():
		return a.neg(a.mul(x.args[0], y))
	case y.isNegation():
		return a.neg(a.mul(x, y.args[0]))
	}
	return a.intern(shape{kind: product, args: [6]*expr{x, y}}, productBounds(x, y))
}

func productBounds(x, y *expr) ir.Interval {
	corners := []float64{x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High}
	if x == y {
		return ir.Interval{Low: 0, High: slices.Max(corners)}
	}
	return ir.Interval{Low: slices.Min(corners), High: slices.Max(corners)}
}

func saturate(x float64) float64 { return min(max(x, 0), 1) }

func (a *algebra) saturate(x *expr) *expr {
	switch {
	case x.kind == literal:
		return a.number(saturate(x.number))
	case x.Within(0, 1) && !x.reads[coordinate] && !x.reads[sample]: // the bounds of those are only assumed
		return x
	}
	e := a.intern(shape{kind: clamp, args: [6]*expr{x}}, ir.Interval{Low: 0, High: 1})
	clear(e.reads[:])
	return e
}

func union(x, y ir.Interval) ir.Interval {
	return ir.Interval{Low: min(x.Low, y.Low), High: max(x.High, y.High)}
}

// lerp uses lrp only for a weight from 0 to 1, since hardware clamps others.
func (a *algebra) lerp(from, to, weight *expr) *expr {
	if !weight.Within(0, 1) {
		return a.add(a.mul(weight, a.sub(to, from)), from)
	}
	return a.intern(shape{kind: blend, args: [6]*expr{weight, to, from}}, union(to.Interval, from.Interval))
}

func (a *algebra) dot(x, y lanes) *expr {
	var bounds ir.Interval
	for i := range x {
		term := productBounds(x[i], y[i])
		bounds = ir.Interval{Low: bounds.Low + term.Low, High: bounds.High + term.High}
	}
	return a.intern(shape{kind: dot, args: [6]*expr{x[0], x[1], x[2], y[0], y[1], y[2]}}, bounds)
}

// vectors returns the operands of a dot.
func (e *expr) vectors() (x, y lanes) { return lanes(e.args[:3]), lanes(e.args[3:]) }

func (a *algebra) choose(test, ifNotNegative, ifNegative *expr) *expr {
	switch {
	case ifNotNegative == ifNegative || test.kind == literal && test.number >= 0:
		return ifNotNegative
	case test.kind == literal:
		return ifNegative
	}
	return a.intern(shape{kind: choice, args: [6]*expr{test, ifNotNegative, ifNegative}},
		union(ifNotNegative.Interval, ifNegative.Interval))
}

// lanes is what a colour instruction computes, with nil in the lanes that do not matter.
// An alpha instruction uses only the first.
type lanes [3]*expr

func everywhere(e *expr) lanes { return lanes{e, e, e} }

// tallest returns the lane with the most work below it, which the others are matched against.
func (l lanes) tallest() (tallest *expr) {
	for _, e := range l {
		if e != nil && (tallest == nil || e.height > tallest.height || tallest.kind == literal) {
			tallest = e
		}
	}
	return tallest
}

func (l lanes) all(match func(*expr) bool) bool {
	return !slices.ContainsFunc(l[:], func(e *expr) bool { return e != nil && !match(e) })
}

func (l lanes) are(k kind) bool { return l.all(func(e *expr) bool { return e.kind == k }) }

func (l lanes) equal(number float64) bool { return l.all(func(e *expr) bool { return e.is(number) }) }

// isScalar reports whether the lanes hold one expression.
func (l lanes) isScalar() bool { return l.all(func(e *expr) bool { return e == l.tallest() }) }

func (l lanes) each(f func(*expr) *expr) lanes {
	for i, e := range l {
		if e != nil {
			l[i] = f(e)
		}
	}
	return l
}

func (l lanes) arg(i int) lanes { return l.each(func(e *expr) *expr { return e.args[i] }) }

func (l lanes) bounds() ir.Interval {
	bounds := l.tallest().Interval
	for _, e := range l {
		if e != nil {
			bounds = union(bounds, e.Interval)
		}
	}
	return bounds
}

// isInPlace reports whether the lanes are those of one register, unswizzled.
func (l lanes) isInPlace() bool {
	for i, e := range l {
		if e != nil && (e.kind != leaf || e.lane != i || e.terminal != l.tallest().terminal) {
			return false
		}
	}
	return true
}
