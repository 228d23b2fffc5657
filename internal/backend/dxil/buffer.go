package dxil

import (
	"math/bits"

	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// readsConstants reports whether an OpRawLoad is that of a constant buffer's register.
func readsConstants(v *ir.Value) bool { return objectOf(v) == types.ConstantBuffer }

// hasRawOperations reports whether the model has loads and stores that state their width and alignment.
// Before 6.2 raw and structured buffers use those of typed buffers.
func (e *emitter) hasRawOperations() bool { return e.c.program.Model >= 2 }

func (e *emitter) loadRaw(v *ir.Value) {
	t := e.typeOf(v.Type)
	if readsConstants(v) {
		e.setFields(v, e.op(format.CBufferLoadLegacy, t, e.getAll(v.Args)...))
		return
	}
	args := e.pad([]value{e.get(v.Args[0])}, v.Group(ir.Coord), 2, e.I32)
	if !e.hasRawOperations() || objectOf(v) == types.TextureBuffer {
		e.setTexel(v, e.op(format.BufferLoad, t, args...))
		return
	}
	count := int(v.Mode())
	if used := e.extracted[v.ID]; used>>ir.StatusComponent == 0 {
		count = bits.Len32(used)
	}
	e.setTexel(v, e.op(format.RawBufferLoad, t, append(args, e.Int8(1<<count-1), e.alignment(v, t))...))
}

func (e *emitter) storeRaw(v *ir.Value) {
	data := v.Group(ir.Data)
	t := e.typeOf(data[0].Type)
	args := e.pad([]value{e.get(v.Args[0])}, v.Group(ir.Coord), 2, e.I32)
	args = append(e.pad(args, data, maxComponents, t), e.Int8(1<<len(data)-1))
	if e.hasRawOperations() {
		e.op(format.RawBufferStore, t, append(args, e.alignment(v, t))...)
	} else {
		e.op(format.BufferStore, t, args...)
	}
}

// alignment is that of the component, except that a byte address promises no more than a word's.
func (e *emitter) alignment(v *ir.Value, t *bitcode.Type) value {
	if objectOf(v).Dimension() == types.DimRaw {
		return e.Int32(min(t.Bits/8, wordBytes))
	}
	return e.Int32(t.Bits / 8)
}

func (e *emitter) counter(v *ir.Value) value {
	step := 1
	if v.Mode() == ir.Decrement {
		step = -1
	}
	if r := e.c.ranges[v.Args[0].Place.Var]; r != nil && r.Count == 1 && !e.c.program.IsLibrary() {
		if e.c.counterSteps[r] == -step {
			e.errorf(diag.InvalidProgram, "a shader may increment or decrement the counter of '%s', but not both", r.Name)
		}
		e.c.counterSteps[r] = step
	}
	return e.op(format.BufferUpdateCounter, nil, e.get(v.Args[0]), e.Int8(step))
}

// atomics gives each operation's code in a resource, and in memory.
var atomics = [...]struct {
	resource int
	memory   bitcode.Atomic
}{
	ir.AtomicAdd:      {0, bitcode.AtomicAdd},
	ir.AtomicAnd:      {1, bitcode.AtomicAnd},
	ir.AtomicOr:       {2, bitcode.AtomicOr},
	ir.AtomicXor:      {3, bitcode.AtomicXor},
	ir.AtomicSMin:     {4, bitcode.AtomicMin},
	ir.AtomicSMax:     {5, bitcode.AtomicMax},
	ir.AtomicUMin:     {6, bitcode.AtomicUMin},
	ir.AtomicUMax:     {7, bitcode.AtomicUMax},
	ir.AtomicExchange: {8, bitcode.AtomicExchange},
}

// atomic works on integers, so a float is exchanged as its bits.
func (e *emitter) atomic(v *ir.Value) value {
	op, leaf := v.Mode().Atomic()
	switch isExchange := op == ir.AtomicExchange || op == ir.AtomicCompareExchange; {
	case v.Type.Bits() < 32, v.Type == ir.F64, v.Type.IsFloat() && !isExchange:
		e.errorf(diag.InvalidAtomic, "this atomic operation needs a 32-bit or 64-bit integer")
		return e.Zero(e.typeOf(v.Type))
	case v.Type == ir.I64 && e.c.program.Model < 6:
		e.errorf(diag.NeedsModel, "a 64-bit atomic operation needs shader model 6.6")
	}
	t := e.Integer(v.Type.Bits())
	var operands []value
	for _, group := range [...]ir.Group{ir.Compare, ir.Data} {
		if operand := v.Operand(group); operand != nil {
			operands = append(operands, e.reinterpret(e.get(operand), t))
		}
	}
	if objectOf(v) == types.NoObject {
		return e.reinterpret(e.memoryAtomic(op, e.leafAddress(v.Args[0], leaf), operands), e.typeOf(v.Type))
	}
	if r := e.c.ranges[v.Args[0].Place.Var]; r != nil && v.Type == ir.I64 {
		r.HasAtomic64 = true
	}
	opcode, args := format.AtomicCompareExchange, []value{e.get(v.Args[0])}
	if op != ir.AtomicCompareExchange {
		opcode, args = format.AtomicBinOp, append(args, e.Int32(atomics[op].resource))
	}
	args = append(e.pad(args, v.Group(ir.Coord), 3, e.I32), operands...)
	return e.reinterpret(e.op(opcode, t, args...), e.typeOf(v.Type))
}

func (e *emitter) memoryAtomic(op ir.Atomic, pointer value, operands []value) value {
	t := operands[0].Type
	pointer = e.reinterpret(pointer, e.Pointer(t, pointer.Type.Space))
	if op != ir.AtomicCompareExchange {
		return e.AtomicRMW(atomics[op].memory, pointer, operands[0])
	}
	return e.ExtractValue(e.Emit(bitcode.CompareExchange, e.Struct("", t, e.I1), pointer, operands[0], operands[1]), 0)
}

// reinterpret gives the bits of x another type of the same size.
func (e *emitter) reinterpret(x value, t *bitcode.Type) value {
	switch {
	case x.Type == t:
		return x
	case x.Op == bitcode.Scalar:
		return e.Const(t, x.Bits)
	}
	return e.Emit(bitcode.Bitcast, t, x)
}
