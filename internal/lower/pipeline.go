package lower

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// pipeline lowers the built-ins that speak to a stage's fixed hardware.
func (c invocation) pipeline() ([]*ir.Value, bool) {
	switch c.e.ID {
	case builtin.Ddx:
		return c.derivative(ir.OpDDX, ir.AnyDerivative)
	case builtin.DdxCoarse:
		return c.derivative(ir.OpDDX, ir.Coarse)
	case builtin.DdxFine:
		return c.derivative(ir.OpDDX, ir.Fine)
	case builtin.Ddy:
		return c.derivative(ir.OpDDY, ir.AnyDerivative)
	case builtin.DdyCoarse:
		return c.derivative(ir.OpDDY, ir.Coarse)
	case builtin.DdyFine:
		return c.derivative(ir.OpDDY, ir.Fine)
	case builtin.Fwidth:
		return c.mapped(func(x *ir.Value) *ir.Value {
			return c.Add(c.Unary(ir.OpFAbs, c.Unary(ir.OpDDX, x)), c.Unary(ir.OpFAbs, c.Unary(ir.OpDDY, x)))
		})
	case builtin.Clip:
		x := c.args[0]
		below := c.each(len(x), func(i int) *ir.Value { return c.Binary(ir.OpFLt, x[i], c.Const(x[i].Type, 0)) })
		c.Emit(ir.OpDiscard, ir.Void, c.reduce(ir.OpOr, below))
	case builtin.AllMemoryBarrier:
		c.barrier(ir.GroupMemory | ir.DeviceMemory)
	case builtin.AllMemoryBarrierWithGroupSync:
		c.barrier(ir.GroupMemory | ir.DeviceMemory | ir.GroupSync)
	case builtin.DeviceMemoryBarrier:
		c.barrier(ir.DeviceMemory)
	case builtin.DeviceMemoryBarrierWithGroupSync:
		c.barrier(ir.DeviceMemory | ir.GroupSync)
	case builtin.GroupMemoryBarrier:
		c.barrier(ir.GroupMemory)
	case builtin.GroupMemoryBarrierWithGroupSync:
		c.barrier(ir.GroupMemory | ir.GroupSync)
	case builtin.MethodAppend:
		stream := c.stream()
		c.writeOutputs(stream.outputs, c.args[1])
		c.EmitAux(ir.OpEmit, ir.Void, uint64(stream.stream))
	case builtin.MethodRestartStrip:
		c.EmitAux(ir.OpCut, ir.Void, uint64(c.stream().stream))
	case builtin.GetRenderTargetSampleCount:
		return c.one(c.Access(ir.OpSampleCount, ir.I32, &ir.Access{})), true
	case builtin.GetRenderTargetSamplePosition:
		return c.samplePosition(nil, c.args[0]), true
	case builtin.EvaluateAttributeAtCentroid, builtin.EvaluateAttributeCentroid,
		builtin.EvaluateAttributeAtSample, builtin.EvaluateAttributeSnapped:
		return c.mapped(c.evaluateInput)
	case builtin.NonUniformResourceIndex:
		return c.mapped(func(x *ir.Value) *ir.Value {
			if !x.IsConst() && x.Op != ir.OpUndef {
				x.Flags |= ir.NonUniform
			}
			return x
		})
	case builtin.Printf, builtin.Errorf: // only a reference rasteriser would show them
		if c.options.Format() == target.DXIL {
			c.fail(c.e.Pos(), diag.NotSupported, "DXIL has no %v", c.e.ID)
		}
	default:
		return nil, false
	}
	return nil, true
}

func (c invocation) derivative(op ir.Op, kind ir.Derivative) ([]*ir.Value, bool) {
	return c.mapped(func(x *ir.Value) *ir.Value { return c.EmitAux(op, x.Type, uint64(kind), x) })
}

func (c invocation) stream() port {
	if !c.args[0][0].IsConst() {
		c.fail(c.e.Pos(), diag.CannotMap, "a stream must be an inout parameter of the entry point, and no uniform")
	}
	return c.ports[c.args[0][0].Aux]
}

func (c invocation) barrier(parts ir.Barrier) {
	c.requireStage()
	c.EmitAux(ir.OpBarrier, ir.Void, uint64(parts))
}

// inputBehind returns the pointer to the input that x was loaded from, and x's leaf in it.
func (c invocation) inputBehind(x *ir.Value) (*ir.Value, int) {
	if x.Op == ir.OpExtract && x.Args[0].Op == ir.OpLoad {
		if p := x.Args[0].Args[0]; p.Place.Var != nil && p.Place.Var.Storage == ir.Input {
			return p, int(x.Aux)
		}
	}
	c.fail(c.e.Pos(), diag.CannotMap, "%v needs an input of the shader, unchanged", c.e.ID)
	return nil, 0
}

func (c invocation) evaluateInput(x *ir.Value) *ir.Value {
	c.requireStage()
	input, leaf := c.inputBehind(x)
	var a ir.Access
	a.Set(ir.Resource, input)
	switch c.e.ID {
	case builtin.EvaluateAttributeAtSample:
		a.Set(ir.SampleIndex, c.args[1]...)
	case builtin.EvaluateAttributeSnapped:
		a.Set(ir.Offset, c.args[1]...)
	}
	return c.Extract(c.Access(ir.OpEvaluate, x.Type, &a), leaf)
}
