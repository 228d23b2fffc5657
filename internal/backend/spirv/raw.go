package spirv

import (
	"math"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A rawAccess is an address in a byte-address buffer, which SPIR-V sees as an array of words.
type rawAccess struct {
	words   place
	address *ir.Value
	first   id // the word that holds the address
}

func (g *generator) rawAccess(v *ir.Value, word types.Scalar) rawAccess {
	d := g.descriptorOf(v.Operand(ir.Resource))
	a := rawAccess{words: g.member(g.bufferPlace(&d, types.Of(word)), 0), address: v.Operand(ir.Coord)}
	if !a.address.IsConst() {
		a.first = g.integer(spirv.OpShiftRightLogical, g.get(a.address), g.uint(2+flag(word.Bytes() == 8)))
	}
	return a
}

// word returns the pointer to the nth word from the address.
func (g *generator) word(a rawAccess, n int) id {
	index, elem := a.first, a.words.memory.elem
	if a.address.IsConst() {
		index = g.uint(uint32(int(a.address.Aux)/elem.size + n))
	} else if n > 0 {
		index = g.integer(spirv.OpIAdd, index, g.uint(uint32(n)))
	}
	return g.chain(a.words, elem.id, index)
}

// halfWord returns the pointer to the word that holds the nth 16 bits from the address, and their position in it.
func (g *generator) halfWord(a rawAccess, n int) (pointer, shift id) {
	address := g.integer(spirv.OpIAdd, g.get(a.address), g.uint(uint32(2*n)))
	pointer = g.chain(a.words, g.typeOf(ir.I32), g.integer(spirv.OpShiftRightLogical, address, g.uint(2)))
	return pointer, g.integer(spirv.OpShiftLeftLogical, g.integer(spirv.OpBitwiseAnd, address, g.uint(2)), g.uint(3))
}

// reinterpret changes the type of a number, and none of its bits.
func (g *generator) reinterpret(x id, from, to types.Scalar) id {
	if from == to || from == types.Bool || to == types.Bool {
		return g.cast(x, from, to)
	}
	return g.Emit(spirv.OpBitcast, g.numberType(to, 1), x)
}

func (g *generator) rawLoad(v *ir.Value) tuple {
	a := g.rawAccess(v, types.Uint)
	s := working(v.Type)
	word := g.typeOf(ir.I32)
	leaves := make([]id, v.Mode())
	for i := range leaves {
		switch {
		case !g.takes(v, i):
		case s.Bytes() == 2:
			pointer, shift := g.halfWord(a, i)
			bits := g.integer(spirv.OpShiftRightLogical, g.Emit(spirv.OpLoad, word, pointer), shift)
			leaves[i] = g.reinterpret(g.cast(bits, types.Uint, types.Uint16), types.Uint16, s)
		case s.Bytes() == 8:
			low := g.Emit(spirv.OpLoad, word, g.word(a, 2*i))
			high := g.Emit(spirv.OpLoad, word, g.word(a, 2*i+1))
			leaves[i] = g.Emit(spirv.OpBitcast, g.typeOf(v.Type), g.construct(types.Uint, low, high))
		default:
			leaves[i] = g.reinterpret(g.Emit(spirv.OpLoad, word, g.word(a, i)), types.Uint, s)
		}
	}
	return tupleOfLeaves(s, leaves...)
}

func (g *generator) rawStore(v *ir.Value) {
	a := g.rawAccess(v, types.Uint)
	for i, data := range v.Group(ir.Data) {
		x, s := g.get(data), working(data.Type)
		switch s.Bytes() {
		case 2:
			// Atomics spare the other half of the word, which another invocation may be writing.
			pointer, shift := g.halfWord(a, i)
			bits := g.cast(g.reinterpret(x, s, types.Uint16), types.Uint16, types.Uint)
			keep := g.Emit(spirv.OpNot, g.typeOf(ir.I32), g.integer(spirv.OpShiftLeftLogical, g.uint(math.MaxUint16), shift))
			g.emitAtomic(spirv.OpAtomicAnd, types.Uint, pointer, scopeDevice, keep)
			g.emitAtomic(spirv.OpAtomicOr, types.Uint, pointer, scopeDevice, g.integer(spirv.OpShiftLeftLogical, bits, shift))
		case 8:
			low, high := g.halves(x)
			g.Body.Add(spirv.OpStore, g.word(a, 2*i), low)
			g.Body.Add(spirv.OpStore, g.word(a, 2*i+1), high)
		default:
			g.Body.Add(spirv.OpStore, g.word(a, i), g.reinterpret(x, s, types.Uint))
		}
	}
}
