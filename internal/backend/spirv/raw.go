package spirv

import (
	"math"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// lowerRawBuffers splits the accesses to byte-address buffers into words, since SPIR-V sees those as arrays of words.
// Afterwards each access is of one word, and its Coord counts words.
//
//	t = rawload.f32 b, at #2        i = ushr at, 2
//	x = extract t #1                t = rawload.i32 b, i + 1 #1
//	                                x = bitcast.f32 (extract t #0)
func (c *compiler) lowerRawBuffers() bool {
	isNeeded := false
	for f := range c.Functions() {
		isNeeded = isNeeded || f.Body.Any(isRawAccess)
	}
	if !isNeeded {
		return false
	}
	// The old loads die only after the walk, so one must never be taken for a new one. Their mode is not 0.
	ir.Rewrite(c.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		switch {
		case v.Op == ir.OpExtract && v.Args[0].Op == ir.OpRawLoad:
			if v.Aux == ir.StatusComponent {
				c.Log.Errorf(v.Pos, diag.NotSupported, "a load from a byte-address buffer has no status in Vulkan")
				return nil
			}
			return rawAccessOf(r, v.Args[0]).load(v.Type, int(v.Aux))
		case v.Op == ir.OpRawStore:
			for i, x := range v.Group(ir.Data) {
				rawAccessOf(r, v).store(x, i)
			}
			return r.Drop()
		case v.Op == ir.OpAtomic && isRawAccess(v):
			a := v.Access()
			a.Set(ir.Coord, r.Binary(ir.OpUShr, v.Operand(ir.Coord), r.Int(ir.I32, 1+int64(v.Type.Bits()/32))))
			return r.Access(v.Op, v.Type, &a)
		}
		return nil
	})
	return true
}

func isRawAccess(v *ir.Value) bool {
	isMemory := v.Op == ir.OpRawLoad || v.Op == ir.OpRawStore || v.Op == ir.OpAtomic
	return isMemory && v.Args[0].Place.Type.Object.Dimension() == types.DimRaw
}

// A rawAccess is an address in a byte-address buffer.
type rawAccess struct {
	*ir.Rewriter
	buffer, address *ir.Value
}

func rawAccessOf(r *ir.Rewriter, v *ir.Value) rawAccess {
	return rawAccess{r, v.Operand(ir.Resource), v.Operand(ir.Coord)}
}

func (a rawAccess) with(op ir.Op, x *ir.Value, n int) *ir.Value {
	return a.Binary(op, x, a.Int(x.Type, int64(n)))
}

// word returns the index of the nth word from the address.
func (a rawAccess) word(n int) *ir.Value {
	return a.with(ir.OpIAdd, a.with(ir.OpUShr, a.address, 2), n)
}

// halfWord returns the index of the word that holds the nth 16 bits from the address, and their position in it.
func (a rawAccess) halfWord(n int) (word, shift *ir.Value) {
	address := a.with(ir.OpIAdd, a.address, 2*n)
	return a.with(ir.OpUShr, address, 2), a.with(ir.OpShl, a.with(ir.OpAnd, address, 2), 3)
}

func (a rawAccess) access(op ir.Op, t ir.Type, mode ir.Mode, word *ir.Value, data ...*ir.Value) *ir.Value {
	groups := ir.Access{Mode: mode}
	groups.Set(ir.Resource, a.buffer)
	groups.Set(ir.Coord, word)
	groups.Set(ir.Data, data...)
	return a.Access(op, t, &groups)
}

func (a rawAccess) loadWord(word *ir.Value) *ir.Value {
	return a.Extract(a.access(ir.OpRawLoad, ir.I32, 0, word), 0)
}

// load gives the nth number of a type from the address.
func (a rawAccess) load(t ir.Type, n int) *ir.Value {
	switch t {
	case ir.Bool:
		return a.with(ir.OpINe, a.loadWord(a.word(n)), 0)
	case ir.I16, ir.F16:
		word, shift := a.halfWord(n)
		return a.Emit(ir.OpBitcast, t, a.Emit(ir.OpUToI, ir.I16, a.Binary(ir.OpUShr, a.loadWord(word), shift)))
	case ir.F64:
		return a.Emit(ir.OpMakeDouble, t, a.loadWord(a.word(2*n)), a.loadWord(a.word(2*n+1)))
	case ir.I64:
		low := a.Emit(ir.OpUToI, t, a.loadWord(a.word(2*n)))
		high := a.Emit(ir.OpUToI, t, a.loadWord(a.word(2*n+1)))
		return a.Binary(ir.OpOr, low, a.with(ir.OpShl, high, 32))
	}
	return a.Emit(ir.OpBitcast, t, a.loadWord(a.word(n)))
}

// store writes the nth number of x's type from the address.
func (a rawAccess) store(x *ir.Value, n int) {
	storeWord := func(n int, bits *ir.Value) { a.access(ir.OpRawStore, ir.Void, 0, a.word(n), bits) }
	switch x.Type {
	case ir.Bool:
		storeWord(n, a.Select(x, a.Int(ir.I32, 1), a.Int(ir.I32, 0)))
	case ir.I16, ir.F16:
		// Atomics spare the other half of the word, which another invocation may be writing.
		word, shift := a.halfWord(n)
		bits := a.Emit(ir.OpUToI, ir.I32, a.Emit(ir.OpBitcast, ir.I16, x))
		others := a.Not(a.Binary(ir.OpShl, a.Int(ir.I32, math.MaxUint16), shift))
		a.access(ir.OpAtomic, ir.I32, ir.AtomicMode(ir.AtomicAnd, 0), word, others)
		a.access(ir.OpAtomic, ir.I32, ir.AtomicMode(ir.AtomicOr, 0), word, a.Binary(ir.OpShl, bits, shift))
	case ir.F64:
		storeWord(2*n, a.Emit(ir.OpDoubleLow, ir.I32, x))
		storeWord(2*n+1, a.Emit(ir.OpDoubleHigh, ir.I32, x))
	case ir.I64:
		storeWord(2*n, a.Emit(ir.OpUToI, ir.I32, x))
		storeWord(2*n+1, a.Emit(ir.OpUToI, ir.I32, a.with(ir.OpUShr, x, 32)))
	default:
		storeWord(n, a.Emit(ir.OpBitcast, ir.I32, x))
	}
}
