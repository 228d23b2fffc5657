package ps1

import (
	"cmp"
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// translate turns the function into expressions for the colour and for the tests that discard the pixel.
func (c *compiler) translate() {
	c.exprs = ir.ByID[*expr](c.Module)
	for _, v := range c.entry.Body.Values {
		c.pos = v.Pos
		switch {
		case v.Op == ir.OpStore:
			c.store(v)
		case v.Op == ir.OpDiscard:
			first := len(c.killTests)
			c.discard(v.Args[0])
			// The tests of a vector then stand in their own lanes, with those of no lane last.
			slices.SortStableFunc(c.killTests[first:], func(a, b *expr) int {
				return cmp.Compare(uint(a.lane), uint(b.lane))
			})
		case v.Op == ir.OpSample:
			c.addSample(v)
		case v.Op == ir.OpLoad || v.Type == ir.Pointer:
		default:
			c.exprs[v.ID] = c.arithmetic(v)
		}
		if c.failed {
			return
		}
	}
}

// of returns a value as a number: integers are floats, and a Bool is 1 or 0.
func (c *compiler) of(v *ir.Value) *expr {
	switch {
	case v == nil || v.Op == ir.OpUndef:
		return c.number(0)
	case !v.IsConst():
		return c.exprs[v.ID]
	case v.Type.IsFloat():
		return c.number(v.Float())
	case v.Type == ir.Bool:
		return c.number(float64(v.Aux))
	}
	return c.number(float64(v.Int()))
}

func (c *compiler) arithmetic(v *ir.Value) *expr {
	arg := func(i int) *expr { return c.of(v.Args[i]) }
	switch v.Op {
	case ir.OpExtract:
		return c.extract(v)
	case ir.OpFNeg, ir.OpINeg:
		return c.neg(arg(0))
	case ir.OpFAdd, ir.OpIAdd:
		return c.add(arg(0), arg(1))
	case ir.OpFMul, ir.OpIMul:
		return c.mul(arg(0), arg(1))
	case ir.OpFma:
		return c.add(c.mul(arg(0), arg(1)), arg(2))
	case ir.OpSaturate:
		return c.saturate(arg(0))
	case ir.OpLerp:
		return c.lerp(arg(0), arg(1), arg(2))
	case ir.OpDot:
		return c.dotProduct(v.Args)
	case ir.OpFAbs:
		return c.minMax(arg(0), c.neg(arg(0)), true)
	case ir.OpFMin, ir.OpSMin, ir.OpFMax, ir.OpSMax:
		return c.minMax(arg(0), arg(1), v.Op == ir.OpFMax || v.Op == ir.OpSMax)
	case ir.OpSelect:
		return c.selection(v.Args[0], arg(1), arg(2))
	case ir.OpFToF, ir.OpSToF, ir.OpUToF:
		return arg(0)
	case ir.OpFDiv:
		if divisor := arg(1); divisor.kind == literal && !divisor.is(0) {
			return c.mul(arg(0), c.number(1/divisor.number))
		}
	case ir.OpFToS, ir.OpFToU:
		if v.Args[0].IsWhole() {
			return arg(0)
		}
	}
	if v.Type == ir.Bool {
		return c.boolAsNumber(v)
	}
	return c.cannot(v.Pos, describe(v.Op))
}

func describe(op ir.Op) string {
	switch op {
	case ir.OpFDiv, ir.OpFRem, ir.OpRcp, ir.OpSDiv, ir.OpUDiv, ir.OpSRem, ir.OpURem:
		return "dividing by what is not a literal"
	case ir.OpSqrt, ir.OpRsqrt:
		return "square roots, which length and normalize need too"
	case ir.OpExp2, ir.OpLog2, ir.OpPow:
		return "powers and logarithms"
	case ir.OpSin, ir.OpCos:
		return "trigonometry"
	case ir.OpFloor, ir.OpCeil, ir.OpTrunc, ir.OpRound, ir.OpFrac, ir.OpFToS, ir.OpFToU:
		return "rounding"
	case ir.OpDDX, ir.OpDDY:
		return "gradients"
	case ir.OpIf, ir.OpLoop, ir.OpSwitch:
		return "flow control"
	}
	return "this operation"
}

// dotProduct uses dp3 for the first three terms. A fourth costs a mad, which is what dp4 takes before ps_1_4.
func (c *compiler) dotProduct(args []*ir.Value) *expr {
	n := len(args) / 2
	total := c.number(0)
	first := 0
	if n >= 3 {
		var x, y lanes
		for i := range x {
			x[i], y[i] = c.of(args[i]), c.of(args[n+i])
		}
		total, first = c.dot(x, y), 3
	}
	for i := first; i < n; i++ {
		total = c.add(c.mul(c.of(args[i]), c.of(args[n+i])), total)
	}
	return total
}

func (c *compiler) minMax(x, y *expr, isMax bool) *expr {
	bounds := ir.Interval{Low: min(x.Low, y.Low), High: min(x.High, y.High)}
	if isMax {
		bounds = ir.Interval{Low: max(x.Low, y.Low), High: max(x.High, y.High)}
	}
	var e *expr
	switch difference := c.sub(x, y); {
	case isMax && y.is(0) && x.High <= 1, !isMax && y.is(1) && x.Low >= 0:
		return c.saturate(x)
	case isMax && y == c.neg(x) && !c.is14() && x.Within(-1, 1):
		e, bounds.Low = c.add(c.saturate(x), c.saturate(y)), 0
	case isMax && y == c.neg(x):
		e, bounds.Low = c.choose(x, x, y), 0
	case !c.is14() && difference.High <= 2:
		// cmp is missing or costs two slots, and cnd has one condition for all lanes.
		scale := max(math.Ceil(difference.High), 1)
		excess := c.mul(c.saturate(c.mul(difference, c.number(1/scale))), c.number(scale))
		e = c.sub(x, excess)
		if isMax {
			e = c.add(y, excess)
		}
	case isMax:
		e = c.choose(difference, x, y)
	default:
		e = c.choose(difference, y, x)
	}
	e.Interval = ir.Interval{Low: max(e.Low, bounds.Low), High: min(e.High, bounds.High)}
	return e
}

func (c *compiler) boolAsNumber(v *ir.Value) *expr {
	switch v.Op {
	case ir.OpNot:
		return c.sub(c.number(1), c.of(v.Args[0]))
	case ir.OpAnd:
		return c.mul(c.of(v.Args[0]), c.of(v.Args[1]))
	case ir.OpOr:
		return c.saturate(c.add(c.of(v.Args[0]), c.of(v.Args[1])))
	case ir.OpXor:
		difference := c.sub(c.of(v.Args[0]), c.of(v.Args[1]))
		return c.mul(difference, difference)
	}
	if v.Op.IsComparison() {
		return c.selection(v, c.number(1), c.number(0))
	}
	return c.cannot(v.Pos, describe(v.Op))
}

func (c *compiler) selection(condition *ir.Value, then, other *expr) *expr {
	if condition.Op == ir.OpNot {
		return c.selection(condition.Args[0], other, then)
	} else if !condition.Op.IsComparison() {
		return c.choose(c.sub(c.number(0.5), c.of(condition)), other, then)
	}
	x, y := c.of(condition.Args[0]), c.of(condition.Args[1])
	switch condition.Op {
	case ir.OpFNe, ir.OpINe, ir.OpFLt, ir.OpSLt, ir.OpULt:
		then, other = other, then
	}
	switch condition.Op {
	case ir.OpFEq, ir.OpIEq, ir.OpFNe, ir.OpINe:
		then = c.choose(c.sub(y, x), then, other)
	}
	return c.choose(c.sub(x, y), then, other)
}

// maxKillTests is more than the texture slots can test, and keeps a tangle of conditions from being walked for long.
const maxKillTests = 24

// discard splits a condition into tests, any of which discards the pixel by being negative.
func (c *compiler) discard(condition *ir.Value) {
	switch {
	case len(c.killTests) > maxKillTests:
	case condition.Op == ir.OpOr:
		c.discard(condition.Args[0])
		c.discard(condition.Args[1])
	case condition.Op == ir.OpFLt:
		c.killTests = append(c.killTests, c.sub(c.of(condition.Args[0]), c.of(condition.Args[1])))
	default:
		c.killTests = append(c.killTests, c.selection(condition, c.number(-1), c.number(0)))
	}
	c.killPos = c.pos
	if len(c.killTests) > maxKillTests {
		c.errorf(c.pos, diag.CannotMap,
			"the shader discards on more conditions than %v has texture slots for", c.profile)
	}
}

func (c *compiler) store(v *ir.Value) {
	if v.Args[0].Place.Var.Storage != ir.Output {
		c.cannot(v.Pos, "writing to this variable")
		return
	}
	leaves := v.Stored()
	for i := range c.result {
		c.result[i] = c.of(leaves[i])
		if c.result[i].kind == literal {
			c.result[i] = c.saturate(c.result[i])
		}
	}
}
