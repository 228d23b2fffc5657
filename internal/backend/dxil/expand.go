package dxil

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// expand rewrites what DXIL has no operation for, or has only in another form.
func expand(c *compiler) bool {
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		switch x := v.Args; v.Op {
		case ir.OpRcp:
			return r.Binary(ir.OpFDiv, r.Int(v.Type, 1), x[0])
		case ir.OpPow:
			return r.Unary(ir.OpExp2, r.Mul(r.Unary(ir.OpLog2, x[0]), x[1]))
		case ir.OpLerp:
			return r.Add(r.Mul(r.Sub(x[1], x[0]), x[2]), x[0])
		case ir.OpAtan2:
			return atan2(r.Builder, x[0], x[1])
		case ir.OpDot, ir.OpFRem:
			return expandDouble(r.Builder, v)
		case ir.OpIsNaN, ir.OpIsInf:
			return testAsFloat(r.Builder, v)
		case ir.OpSample:
			if len(v.Group(ir.Sampler)) == 0 {
				c.Log.Errorf(v.Pos, diag.NotSupported, "DXIL samples a texture only with a separate sampler")
			}
		}
		return nil
	})
	return true
}

// atan2 turns the angle of y/x into the right quadrant. Dividing by zero gives the right angles on the y axis.
func atan2(b *ir.Builder, y, x *ir.Value) *ir.Value {
	zero := b.Const(x.Type, 0)
	isBelow := b.Binary(ir.OpFLt, y, zero)
	signed := func(angle float64) *ir.Value {
		return b.Select(isBelow, b.Float(x.Type, -angle), b.Float(x.Type, angle))
	}
	angle := b.Unary(ir.OpAtan, b.Binary(ir.OpFDiv, y, x))
	angle = b.Select(b.Binary(ir.OpFLt, x, zero), b.Add(angle, signed(math.Pi)), angle)
	return b.Select(b.Binary(ir.OpFEq, x, zero), signed(math.Pi/2), angle)
}

// expandDouble writes out a dot product or a remainder of doubles, and leaves those of other types.
func expandDouble(b *ir.Builder, v *ir.Value) *ir.Value {
	if v.Type != ir.F64 {
		return nil
	}
	if v.Op == ir.OpFRem {
		x, y := v.Args[0], v.Args[1]
		whole := b.Emit(ir.OpSToF, ir.F64, b.Emit(ir.OpFToS, ir.I64, b.Binary(ir.OpFDiv, x, y)))
		return b.Sub(x, b.Mul(whole, y))
	}
	pairs := len(v.Args) / 2
	total := b.Mul(v.Args[0], v.Args[pairs])
	for i := 1; i < pairs; i++ {
		total = b.Add(total, b.Mul(v.Args[i], v.Args[pairs+i]))
	}
	return total
}

// testAsFloat widens the operand of isnan or isinf, which before model 6.9 take no half.
func testAsFloat(b *ir.Builder, v *ir.Value) *ir.Value {
	if v.Args[0].Type == ir.F32 {
		return nil
	}
	return b.Emit(v.Op, ir.Bool, b.Emit(ir.OpFToF, ir.F32, v.Args[0]))
}
