package lower

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
)

// tessellation lowers the Process*TessFactors functions, which follow the hull shader's partitioning.
func (c invocation) tessellation() ([]*ir.Value, bool) {
	id := c.e.ID
	c.requireStage()
	p := partitioner{invocation: c, mode: c.settings.Partitioning}
	if id == builtin.ProcessIsolineTessFactors {
		c.setOut(0, p.round(p.clamp(c.args[0][0])))
		c.setOut(1, p.round(p.clamp(c.args[1][0])))
		return nil, true
	}
	edges, scales := c.args[0], c.args[1]
	c.setOut(0, c.each(len(edges), func(i int) *ir.Value { return p.round(p.clamp(edges[i])) })...)
	inside := c.each(len(scales), func(axis int) *ir.Value {
		if len(scales) == 2 {
			return p.inside([]*ir.Value{edges[axis], edges[axis+2]}, scales[axis])
		}
		return p.inside(edges, scales[0])
	})
	if len(edges) == 4 && len(inside) == 1 {
		inside = slices.Repeat(inside, 2)
	} else if len(inside) == 2 && p.mode == stage.FractionalOdd {
		both := c.Binary(ir.OpFMax, inside[0], inside[1])
		inside = []*ir.Value{p.avoidCollapse(inside[0], both), p.avoidCollapse(inside[1], both)}
	}
	c.setOut(1, c.each(len(inside), func(i int) *ir.Value { return p.round(inside[i]) })...)
	c.setOut(2, inside...)
	return nil, true
}

type partitioner struct {
	invocation
	mode stage.Partitioning
}

func (p partitioner) number(n int) *ir.Value { return p.Int(ir.F32, int64(n)) }

func (p partitioner) clamp(x *ir.Value) *ir.Value {
	low, high := 1, 64
	switch p.mode {
	case stage.FractionalOdd:
		high = 63
	case stage.FractionalEven:
		low = 2
	}
	return p.Binary(ir.OpFMin, p.Binary(ir.OpFMax, x, p.number(low)), p.number(high))
}

func (p partitioner) round(x *ir.Value) *ir.Value {
	switch p.mode {
	case stage.Integer:
		return p.Unary(ir.OpCeil, x)
	case stage.Pow2:
		const fraction, exponent = 0x007fffff, 0x7f800000
		carried := p.Add(p.Emit(ir.OpBitcast, ir.I32, x), p.word(fraction))
		return p.Emit(ir.OpBitcast, ir.F32, p.Binary(ir.OpAnd, carried, p.word(exponent)))
	}
	return x
}

// reduction is how the edges make an inside factor; OpFAdd stands for their mean.
func (p partitioner) reduction() ir.Op {
	id := p.e.ID
	if p.rules.SwapsTriangleFactors {
		switch id {
		case builtin.ProcessTriTessFactorsAvg:
			id = builtin.ProcessTriTessFactorsMin
		case builtin.ProcessTriTessFactorsMin:
			id = builtin.ProcessTriTessFactorsAvg
		}
	}
	switch name := id.String(); {
	case strings.HasSuffix(name, "Min"):
		return ir.OpFMin
	case strings.HasSuffix(name, "Max"):
		return ir.OpFMax
	}
	return ir.OpFAdd
}

func (p partitioner) inside(edges []*ir.Value, scale *ir.Value) *ir.Value {
	edges = p.each(len(edges), func(i int) *ir.Value { return p.Binary(ir.OpFMax, edges[i], p.number(1)) })
	mean := p.scale(p.reduce(ir.OpFAdd, edges), 1/float64(len(edges)))
	whole, instead := mean, mean
	switch op := p.reduction(); op {
	case ir.OpFMin:
		whole = p.reduce(op, edges)
	case ir.OpFMax:
		whole = p.reduce(op, edges)
		instead = whole
	}
	return p.avoidCollapse(p.clamp(p.Mul(whole, p.Unary(ir.OpSaturate, scale))), instead)
}

// avoidCollapse keeps an odd partitioning from scaling a factor below three segments.
func (p partitioner) avoidCollapse(factor, instead *ir.Value) *ir.Value {
	if p.mode != stage.FractionalOdd {
		return factor
	}
	three := p.number(3)
	return p.Select(p.Binary(ir.OpFLt, factor, three), p.Binary(ir.OpFMin, instead, three), factor)
}
