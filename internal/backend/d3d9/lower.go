package d3d9

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// A lowerer rewrites the operations that take several instructions, where the IR's
// simplifications can still reach their parts.
type lowerer struct {
	*compiler
	*ir.Rewriter
	lanes map[*ir.Value]int
	uses  []int32 // by ID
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
	(*lowerer).nestedChoice,
}

// mayNeedLowering rules out the commonest operations, since many shaders have no others.
func mayNeedLowering(v *ir.Value) bool {
	switch v.Op {
	case ir.OpExtract, ir.OpLoad, ir.OpMember, ir.OpIndex, ir.OpSample, ir.OpDot, ir.OpRsqrt, ir.OpSqrt,
		ir.OpFNeg, ir.OpFAbs, ir.OpFAdd, ir.OpFMul, ir.OpFMin, ir.OpFMax, ir.OpSaturate:
		return false
	}
	return v.Op != ir.OpStore || v.Args[0].Place.Var.Storage != ir.Output
}

func (c *compiler) lower() {
	if !c.entry.Body.Any(mayNeedLowering) {
		return
	}
	l := &lowerer{compiler: c, lanes: map[*ir.Value]int{}, uses: c.module.Uses()}
	l.countLanes(c.entry.Body)
	ir.Rewrite(c.module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if v.Op.IsArithmetic() && hasOnlyConstants(v) {
			return nil
		}
		l.Rewriter = r
		for _, pass := range &lowerings {
			if result := pass(l, v); result != nil {
				l.inheritUses(result, v)
				return result
			}
		}
		return nil
	})
	ir.RemoveDeadCode(c.module)
}

func (l *lowerer) inheritUses(heir, v *ir.Value) {
	if missing := int(heir.ID) + 1 - len(l.uses); missing > 0 {
		l.uses = append(l.uses, make([]int32, missing)...)
	}
	l.uses[heir.ID] += l.uses[v.ID]
}

// isSole reports whether v is an op that has one use.
func (l *lowerer) isSole(v *ir.Value, op ir.Op) bool {
	return v.Op == op && int(v.ID) < len(l.uses) && l.uses[v.ID] == 1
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
		var counts [ir.OpCount]uint8
		for ; end < len(block.Values) && block.Values[end].Vector == block.Values[start].Vector; end++ {
			op := block.Values[end].Op
			counts[op] = min(counts[op]+1, 4)
		}
		for _, v := range block.Values[start:end] {
			if v.Op == ir.OpPow || v.Op == ir.OpSin || v.Op == ir.OpCos {
				l.lanes[v] = int(counts[v.Op])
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
