package d3d9

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// A lowerer rewrites the operations that take several instructions, where the IR's
// simplifications can still reach their parts.
type lowerer struct {
	*compiler
	*ir.Rewriter
	lanes map[*ir.Value]int
	uses  []int32 // by ID, before lowering
}

// lowerings holds the passes. Each returns nil for the values that it leaves alone, and none
// makes what another would rewrite, so that one walk serves them all.
var lowerings = [...]func(*lowerer, *ir.Value) *ir.Value{
	(*lowerer).bufferStore,
	(*lowerer).reinterpretation,
	(*lowerer).unsigned,
	(*lowerer).integerDivision,
	(*lowerer).floatDivision,
	(*lowerer).power,
	(*lowerer).trigonometry,
	(*lowerer).maskedProduct,
	(*lowerer).interpolation,
}

func (c *compiler) lower() {
	l := &lowerer{compiler: c, lanes: map[*ir.Value]int{}, uses: c.module.Uses()}
	l.countLanes(c.entry.Body)
	ir.Rewrite(c.module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if v.Op.IsArithmetic() && hasOnlyConstants(v) {
			return nil
		}
		l.Rewriter = r
		for _, pass := range &lowerings {
			if result := pass(l, v); result != nil {
				return result
			}
		}
		return nil
	})
	ir.Sweep(c.module)
}

func hasOnlyConstants(v *ir.Value) bool {
	for _, arg := range v.Args {
		if !arg.IsConst() {
			return false
		}
	}
	return true
}

// countLanes notes for each power, sine and cosine how many like it the same vector operation has.
func (l *lowerer) countLanes(block *ir.Block) {
	for start, end := 0, 0; start < len(block.Values); start = end {
		var counts [ir.OpCos - ir.OpPow + 1]int
		for ; end < len(block.Values) && block.Values[end].Pos == block.Values[start].Pos; end++ {
			if op := block.Values[end].Op; ir.OpPow <= op && op <= ir.OpCos {
				counts[op-ir.OpPow]++
			}
		}
		for _, v := range block.Values[start:end] {
			if ir.OpPow <= v.Op && v.Op <= ir.OpCos {
				l.lanes[v] = min(counts[v.Op-ir.OpPow], 4)
			} else if v.Flow != nil {
				for _, inner := range v.Flow.Blocks {
					l.countLanes(inner)
				}
			}
		}
	}
}

// bufferStore drops a write to a resource, as FXC does, so that one source can serve several models.
func (l *lowerer) bufferStore(v *ir.Value) *ir.Value {
	if v.Op != ir.OpImageStore && v.Op != ir.OpRawStore && (v.Op != ir.OpStore || v.Args[0].Place.Var.Storage != ir.Uniform) {
		return nil
	}
	l.log.Warnf(v.Pos, diag.Approximated, "%v has no writable resources; this store does nothing", l.options.Profile)
	return l.Drop()
}

// reinterpretation converts where asfloat would reinterpret, as FXC does: an integer here has no bits but a float's.
func (l *lowerer) reinterpretation(v *ir.Value) *ir.Value {
	if v.Op != ir.OpBitcast || !v.Type.IsFloat() {
		return nil
	}
	l.log.Warnf(v.Pos, diag.Approximated, "%v keeps integers as floats, so asfloat gives the integer's value", l.options.Profile)
	return l.Emit(ir.OpSToF, v.Type, v.Args[0])
}

// unsigned refuses the operations that could see a number wrap, since floats stand for integers and do not.
func (l *lowerer) unsigned(v *ir.Value) *ir.Value {
	switch v.Op {
	case ir.OpUDiv, ir.OpURem, ir.OpUMin, ir.OpUMax, ir.OpULt, ir.OpUGe, ir.OpUToF:
		for _, arg := range v.Args {
			if mayWrap(arg, 4) {
				l.log.Errorf(v.Pos, diag.UnsignedMayWrap,
					"%v cannot wrap an unsigned number that may fall below zero; use int", l.options.Profile)
			}
		}
	}
	return nil
}

func mayWrap(v *ir.Value, depth int) bool {
	switch {
	case v.IsNonNegative() || depth == 0:
		return false
	case v.Op == ir.OpConst || v.Op == ir.OpINeg:
		return true
	case v.Op == ir.OpIAdd || v.Op == ir.OpIMul:
		return mayWrap(v.Args[0], depth-1) || mayWrap(v.Args[1], depth-1)
	}
	return false
}

// integerDivision divides the magnitudes. Half is added to the dividend first: otherwise an
// inexact reciprocal could leave an exact quotient just below its whole number.
func (l *lowerer) integerDivision(v *ir.Value) *ir.Value {
	if v.Op < ir.OpSDiv || v.Op > ir.OpURem {
		return nil
	}
	x, y := l.Emit(ir.OpSToF, ir.F32, v.Args[0]), l.Emit(ir.OpSToF, ir.F32, v.Args[1])
	a, b, isSigned := x, y, v.Op == ir.OpSDiv || v.Op == ir.OpSRem
	if isSigned {
		a, b = l.Unary(ir.OpFAbs, x), l.Unary(ir.OpFAbs, y)
	}
	reciprocal := l.Unary(ir.OpRcp, b)
	var quotient *ir.Value
	switch half := l.number(0.5); {
	case b.IsConst() && isPowerOfTwo(b.Float()):
		quotient = l.Mul(a, reciprocal)
	case b.IsConst():
		quotient = l.Add(l.Mul(a, reciprocal), l.Mul(half, reciprocal))
	default:
		quotient = l.Mul(l.Add(a, half), reciprocal)
	}
	result, sign := l.Unary(ir.OpFloor, quotient), x
	if v.Op == ir.OpSRem || v.Op == ir.OpURem {
		result = l.Sub(a, l.Mul(result, b))
	} else if b != y {
		sign = l.Mul(x, y)
	}
	if isSigned {
		result = l.withSign(result, sign)
	}
	return l.Emit(ir.OpFToS, v.Type, result)
}

func isPowerOfTwo(x float64) bool {
	fraction, _ := math.Frexp(x)
	return fraction == 0.5
}

func (l *lowerer) number(x float64) *ir.Value { return l.Float(ir.F32, x) }

// withSign negates x where sign is negative.
func (l *lowerer) withSign(x, sign *ir.Value) *ir.Value {
	return l.Select(l.Binary(ir.OpFLt, sign, l.Const(sign.Type, 0)), l.Neg(x), x)
}

func (l *lowerer) floatDivision(v *ir.Value) *ir.Value {
	if v.Op != ir.OpFDiv && v.Op != ir.OpFRem {
		return nil
	}
	x, y := v.Args[0], v.Args[1]
	quotient := l.Mul(x, l.Unary(ir.OpRcp, y))
	if v.Op == ir.OpFDiv {
		return quotient
	}
	return l.Mul(l.withSign(l.Unary(ir.OpFrac, l.Unary(ir.OpFAbs, quotient)), quotient), y)
}

// maskedProduct turns a product with the 1 or 0 of a comparison into one cmp.
func (l *lowerer) maskedProduct(v *ir.Value) *ir.Value {
	if v.Op != ir.OpFMul || !l.profile.IsPixel() || l.Exact {
		return nil
	}
	for i, mask := range v.Args {
		if mask.Op != ir.OpSelect || !mask.Args[0].Op.IsArithmetic() {
			continue
		}
		if then, other := mask.Args[1], mask.Args[2]; then.Is(1) && other.Is(0) || then.Is(0) && other.Is(1) {
			return l.Select(mask.Args[0], l.Mul(v.Args[1-i], then), l.Mul(v.Args[1-i], other))
		}
	}
	return nil
}

// interpolation leaves lrp to pixel shaders, unless its far end is a product: then two mads take its place
// and the product's, and need no register of their own.
func (l *lowerer) interpolation(v *ir.Value) *ir.Value {
	if v.Op != ir.OpLerp {
		return nil
	}
	from, to, weight := v.Args[0], v.Args[1], v.Args[2]
	switch {
	case to.Op == ir.OpFMul && int(to.ID) < len(l.uses) && l.uses[to.ID] == 1:
		return l.Emit(ir.OpFma, v.Type, weight, l.Emit(ir.OpFma, v.Type, to.Args[0], to.Args[1], l.Neg(from)), from)
	case l.profile.IsPixel():
		return nil
	}
	return l.Emit(ir.OpFma, v.Type, weight, l.Sub(to, from), from)
}
