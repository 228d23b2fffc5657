package dxilvm

import (
	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
)

// texelSize is the bytes of an element of a typed buffer or texture, and of a register of a constant buffer.
const texelSize = 16

func resourceName(g *bitcode.Global) string { return dxil.Unmangled(g.Name) }

// handle returns an element of a resource.
func (t *thread) handle(declared *dxil.Resource, element uint64) value {
	elements := t.bound[declared]
	if element >= uint64(len(elements)) {
		stop("nothing is bound to element %d of '%s'", element, declared.Name)
	}
	return value{declared: declared, resource: elements[element]}
}

// handleAt returns the handle of a register in the first resource that matches.
func (t *thread) handleAt(register uint64, matches func(*dxil.Resource) bool) value {
	for _, r := range t.Resources {
		if matches(r) {
			return t.handle(r, register-uint64(r.First))
		}
	}
	stop("a handle is made of a resource that is not declared")
	return value{}
}

func (t *thread) resourceOperation(op dxil.Opcode, call *bitcode.Value, x []value) (value, bool) {
	switch op {
	case dxil.CreateHandle:
		return t.handleAt(x[2].bits, func(r *dxil.Resource) bool {
			return uint64(r.Class) == x[0].bits && uint64(r.ID) == x[1].bits
		}), true
	case dxil.CreateHandleFromBinding:
		const first, space, class = 0, 2, 3
		binding := x[0].cells
		return t.handleAt(x[1].bits, func(r *dxil.Resource) bool {
			return uint64(r.Class) == binding[class] && uint64(r.Space) == binding[space] &&
				uint64(r.First) == binding[first]
		}), true
	case dxil.CreateHandleForLib:
		return t.handle(x[0].declared, x[0].bits), true
	case dxil.AnnotateHandle:
		return x[0], true
	case dxil.CBufferLoadLegacy:
		return t.load(x[0], texelSize*x[1].bits, call.Type.Fields), true
	case dxil.BufferLoad, dxil.RawBufferLoad:
		return t.load(x[0], bufferOffset(x[0], x[1:]), call.Type.Fields), true
	case dxil.TextureLoad:
		return t.load(x[0], texelOffset(x[0], x[2:]), call.Type.Fields), true
	case dxil.BufferStore, dxil.RawBufferStore:
		t.store(x[0], bufferOffset(x[0], x[1:]), dxil.Arguments(call)[3].Type, x[3:7], x[7].bits)
	case dxil.TextureStore:
		t.store(x[0], texelOffset(x[0], x[1:]), dxil.Arguments(call)[4].Type, x[4:8], x[8].bits)
	case dxil.AtomicBinOp, dxil.AtomicCompareExchange:
		return t.atomic(op, call.Type, x), true
	case dxil.BufferUpdateCounter:
		return value{bits: uint64(count(x[0], int8(x[1].bits)))}, true
	case dxil.GetDimensions:
		return dimensions(x[0]), true
	default:
		return value{}, false
	}
	return value{}, true
}

func bufferOffset(h value, coordinates []value) uint64 {
	switch h.declared.Shape {
	case dxil.RawBuffer:
		return coordinates[0].bits
	case dxil.StructuredBuffer:
		return coordinates[0].bits*uint64(h.declared.Size) + coordinates[1].bits
	case dxil.TypedBuffer, dxil.TextureBuffer:
		return coordinates[0].bits * texelSize
	}
	return texelOffset(h, coordinates)
}

func texelOffset(h value, coordinates []value) uint64 {
	if h.declared.Shape != dxil.Texture2D {
		stop("the machine has textures only of two dimensions")
	}
	x, y := coordinates[0].bits, coordinates[1].bits
	width := uint64(h.resource.Width)
	if x >= width {
		return uint64(len(h.resource.Data))
	}
	return (y*width + x) * texelSize
}

// load reads numbers in a row. What lies beyond the end is 0.
func (t *thread) load(h value, offset uint64, parts []*bitcode.Type) value {
	cells := make([]uint64, len(parts))
	for i, part := range parts {
		size := uint64(t.SizeOf(part))
		if offset+size <= uint64(len(h.resource.Data)) {
			for at := range size {
				cells[i] |= uint64(h.resource.Data[offset+at]) << (8 * at)
			}
		}
		if uint64(part.Bits) < 8*size { // minimum precision, which the buffer holds in full
			cells[i] = resize(part, 8*int(size), part.Bits, cells[i])
		}
		offset += size
	}
	return value{cells: cells}
}

func resize(t *bitcode.Type, from, to int, bits uint64) uint64 {
	if t.Kind == bitcode.FloatType {
		return fromFloat(to, toFloat(from, bits))
	}
	return wrap(t, bits)
}

// store writes the numbers that a mask selects. What lies beyond the end is dropped.
func (t *thread) store(h value, offset uint64, part *bitcode.Type, numbers []value, mask uint64) {
	if h.declared.Class != dxil.UAV {
		stop("'%s' is written, but is no unordered access view", h.declared.Name)
	}
	size := uint64(t.SizeOf(part))
	for i, number := range numbers {
		if uint64(part.Bits) < 8*size {
			number.bits = resize(part, part.Bits, 8*int(size), number.bits)
		}
		if mask>>i&1 != 0 && offset+size <= uint64(len(h.resource.Data)) {
			for at := range size {
				h.resource.Data[offset+at] = byte(number.bits >> (8 * at))
			}
		}
		offset += size
	}
}

// atomicKinds gives the LLVM operation for each of AtomicBinOp.
var atomicKinds = [...]bitcode.Atomic{
	bitcode.AtomicAdd, bitcode.AtomicAnd, bitcode.AtomicOr, bitcode.AtomicXor, bitcode.AtomicMin, bitcode.AtomicMax,
	bitcode.AtomicUMin, bitcode.AtomicUMax, bitcode.AtomicExchange,
}

func (t *thread) atomic(op dxil.Opcode, number *bitcode.Type, x []value) value {
	coordinates := x[1:]
	if op == dxil.AtomicBinOp {
		coordinates = x[2:]
	}
	offset := bufferOffset(x[0], coordinates)
	old := t.load(x[0], offset, []*bitcode.Type{number}).cells[0]
	next := x[5]
	if op == dxil.AtomicBinOp {
		next.bits = atomic(atomicKinds[x[1].bits], number, old, next.bits)
	} else if old != x[4].bits {
		next.bits = old
	}
	t.store(x[0], offset, number, []value{next}, 1)
	return value{bits: old}
}

// count gives the counter before it rises, and after it falls.
func count(h value, step int8) uint32 {
	if !h.declared.HasCounter {
		stop("'%s' is declared without a counter", h.declared.Name)
	}
	before := h.resource.Counter
	h.resource.Counter += uint32(step)
	if step > 0 {
		return before
	}
	return h.resource.Counter
}

func dimensions(h value) value {
	size := uint64(len(h.resource.Data))
	switch h.declared.Shape {
	case dxil.RawBuffer:
	case dxil.Texture2D:
		width := uint64(h.resource.Width)
		return value{cells: []uint64{width, size / texelSize / width, 0, 1}}
	default:
		size /= bufferOffset(h, []value{{bits: 1}, {}})
	}
	return value{cells: []uint64{size, 0, 0, 0}}
}
