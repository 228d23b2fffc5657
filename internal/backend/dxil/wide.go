package dxil

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
)

// splitWideData moves 64-bit numbers as pairs of words where DXIL has no wider access:
// in textures and typed buffers, and before model 6.3 in raw and structured buffers.
//
//	%1 = imageload.f64 @b, %i          %1 = imageload.i32 @b, %i
//	%2 = extract %1, 1                 %2 = makedouble (extract %1, 2), (extract %1, 3)
func splitWideData(c *compiler) bool {
	splitsRaw := c.program.Model < 3
	isWide := func(v *ir.Value) bool {
		switch v.Op {
		case ir.OpImageLoad, ir.OpSample, ir.OpGather:
			return v.Type.Bits() == 64 && (v.Op != ir.OpGather || v.Mode() != ir.RawChannel)
		case ir.OpRawLoad:
			return v.Type.Bits() == 64 && splitsRaw && !readsConstants(v)
		case ir.OpImageStore, ir.OpRawStore:
			return v.Operand(ir.Data).Type.Bits() == 64 && (splitsRaw || v.Op == ir.OpImageStore)
		}
		return false
	}
	if !c.any(isWide) {
		return false
	}
	rewriteTuples(c.Module, func(r *tupleRewriter, v *ir.Value) *ir.Value {
		switch {
		case !isWide(v):
			return nil
		case v.Op == ir.OpImageLoad || v.Op == ir.OpRawLoad:
			return r.replaceLeaves(v, loadWide(r, v))
		case v.Op == ir.OpImageStore || v.Op == ir.OpRawStore:
			storeWide(r.Builder, v)
			return r.Drop()
		}
		c.Log.Errorf(v.Pos, diag.SampledIntegers, "a texture of 64-bit numbers can be loaded from, but not sampled")
		return nil
	})
	return true
}

const (
	maxComponents = 4 // of one access
	wordBytes     = 4
)

func loadWide(r *tupleRewriter, v *ir.Value) []*ir.Value {
	a, count := v.Access(), maxComponents/2
	if v.Op == ir.OpRawLoad {
		count = int(a.Mode)
	}
	var leaves []*ir.Value
	for len(leaves) < count {
		pairs := min(count-len(leaves), maxComponents/2)
		if v.Op == ir.OpRawLoad {
			a.Mode = ir.Mode(2 * pairs)
		}
		words := r.Access(v.Op, ir.I32, &a)
		if leaves == nil {
			r.statuses[v] = words
		}
		for i := range pairs {
			leaves = append(leaves, joinWords(r.Builder, v.Type, r.Extract(words, 2*i), r.Extract(words, 2*i+1)))
		}
		advance(r.Builder, &a, maxComponents*wordBytes)
	}
	return leaves
}

func storeWide(b *ir.Builder, v *ir.Value) {
	var words []*ir.Value
	for _, leaf := range v.Group(ir.Data) {
		low, high := splitWords(b, leaf)
		words = append(words, low, high)
	}
	a := v.Access()
	for len(words) > 0 {
		count := min(len(words), maxComponents)
		a.Set(ir.Data, words[:count]...)
		b.Access(v.Op, ir.Void, &a)
		words = words[count:]
		advance(b, &a, count*wordBytes)
	}
}

// advance moves a raw or structured access on by some bytes, which are its last coordinate.
func advance(b *ir.Builder, a *ir.Access, bytes int) {
	coordinates := append([]*ir.Value(nil), a.Groups[ir.Coord]...)
	last := len(coordinates) - 1
	coordinates[last] = b.Add(coordinates[last], word(b, bytes))
	a.Set(ir.Coord, coordinates...)
}

func joinWords(b *ir.Builder, t ir.Type, low, high *ir.Value) *ir.Value {
	if t == ir.F64 {
		return b.Emit(ir.OpMakeDouble, t, low, high)
	}
	upper := b.Binary(ir.OpShl, b.Emit(ir.OpUToI, t, high), b.Const(t, 32))
	return b.Binary(ir.OpOr, upper, b.Emit(ir.OpUToI, t, low))
}

func splitWords(b *ir.Builder, x *ir.Value) (low, high *ir.Value) {
	if x.Type == ir.F64 {
		return b.Emit(ir.OpDoubleLow, ir.I32, x), b.Emit(ir.OpDoubleHigh, ir.I32, x)
	}
	return b.Emit(ir.OpUToI, ir.I32, x), b.Emit(ir.OpUToI, ir.I32, b.Binary(ir.OpUShr, x, b.Const(x.Type, 32)))
}
