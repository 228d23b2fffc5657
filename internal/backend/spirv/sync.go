package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// The scopes and the memory semantics, which instructions take as constants.
const (
	scopeDevice      = 1
	scopeWorkgroup   = 2
	scopeSubgroup    = 3
	scopeInvocation  = 4
	scopeQueueFamily = 5

	relaxed         = 0
	acquireRelease  = 0x8
	uniformMemory   = 0x40
	workgroupMemory = 0x100
	imageMemory     = 0x800
	outputMemory    = 0x1000
	makeAvailable   = 0x2000
	makeVisible     = 0x4000
)

// deviceScope is the widest scope that HLSL has. Vulkan's memory model asks a feature for the whole device,
// and the queue family is all that one draw or dispatch runs on.
func (m *module) deviceScope() *node {
	if m.hasMemoryModel() {
		return m.Uint(scopeQueueFamily)
	}
	return m.Uint(scopeDevice)
}

// semantics returns those of a barrier for some kinds of memory.
func (m *module) semantics(memory int) *node {
	switch {
	case memory == 0:
		return m.Uint(relaxed)
	case m.hasMemoryModel():
		return m.Uint(memory | acquireRelease | makeAvailable | makeVisible)
	}
	return m.Uint(memory | acquireRelease)
}

func (e *emitter) barrier(b ir.Barrier) {
	scope, memory := e.Uint(scopeWorkgroup), 0
	if b&ir.GroupMemory != 0 && (e.io == nil || hasGroups(e.function.Stage)) {
		memory |= workgroupMemory
	}
	if b&ir.DeviceMemory != 0 {
		scope = e.deviceScope()
		memory |= uniformMemory | imageMemory
	}
	if b&ir.GroupSync != 0 {
		e.emit(spirv.OpControlBarrier, nil, e.Uint(scopeWorkgroup), scope, e.semantics(memory))
	} else if memory != 0 {
		e.emit(spirv.OpMemoryBarrier, nil, scope, e.semantics(memory))
	}
}

// awaitControlPoints waits until each invocation of a hull shader has written its outputs.
func (e *emitter) awaitControlPoints() {
	scope, memory := e.Uint(scopeInvocation), 0
	if e.hasMemoryModel() {
		scope, memory = e.Uint(scopeWorkgroup), outputMemory
	}
	e.emit(spirv.OpControlBarrier, nil, e.Uint(scopeWorkgroup), scope, e.semantics(memory))
}

var atomicOps = [...]spirv.Op{
	ir.AtomicAdd:      spirv.OpAtomicIAdd,
	ir.AtomicAnd:      spirv.OpAtomicAnd,
	ir.AtomicOr:       spirv.OpAtomicOr,
	ir.AtomicXor:      spirv.OpAtomicXor,
	ir.AtomicSMin:     spirv.OpAtomicSMin,
	ir.AtomicSMax:     spirv.OpAtomicSMax,
	ir.AtomicUMin:     spirv.OpAtomicUMin,
	ir.AtomicUMax:     spirv.OpAtomicUMax,
	ir.AtomicExchange: spirv.OpAtomicExchange,
}

func (e *emitter) atomic(v *ir.Value) *node {
	op, leaf := v.Mode().Atomic()
	pointer := e.atomicTarget(v, leaf)
	t := pointer.Type.Pointee()
	scope, order := e.deviceScope(), e.Uint(relaxed)
	if class := pointer.Type.Class(); class == spirv.ClassWorkgroup || class == spirv.ClassTaskPayloadWorkgroupEXT {
		scope = e.Uint(scopeWorkgroup)
	}
	if t.Width() == 64 {
		e.need(spirv.CapInt64Atomics)
	}
	if t.Op == spirv.OpTypeFloat && op != ir.AtomicExchange || t.Width() != v.Type.Bits() {
		e.unsupported("Vulkan has no such atomic operation on this type; use an integer resource or a raw buffer")
	}
	data := e.getAs(v.Operand(ir.Data), t)
	var old *node
	if op == ir.AtomicCompareExchange {
		expected := e.getAs(v.Operand(ir.Compare), t)
		old = e.emit(spirv.OpAtomicCompareExchange, t, pointer, scope, order, order, data, expected)
	} else {
		old = e.emit(atomicOps[op], t, pointer, scope, order, data)
	}
	if v.Type.IsInt() && t.Op == spirv.OpTypeInt {
		return old
	}
	return e.convert(old, e.typeOf(v))
}

// atomicTarget returns the pointer to the scalar that an atomic changes.
func (e *emitter) atomicTarget(v *ir.Value, leaf int) *node {
	handle := v.Operand(ir.Resource)
	switch t := handle.Place.Type; {
	case t.Kind != types.ObjectKind:
		return e.pointer(e.leafPlace(e.resolve(handle), leaf))
	case t.Object.Dimension() == types.DimRaw && v.Type.Bits() == 64:
		return e.pointer(e.rawPlace(v, types.Uint64))
	case t.Object.Dimension() == types.DimRaw:
		return e.pointer(e.rawPlace(v, types.Uint))
	}
	d := e.descriptor(handle)
	image := e.pointer(e.handlePlace(d, e.imageType(d, true)))
	t := e.Pointer(spirv.ClassImage, e.scalar(texelScalar(d.object)))
	return diverge(e.emit(spirv.OpImageTexelPointer, t, image, e.vector(v.Group(ir.Coord)...), e.Uint(0)), d.isDivergent)
}

// count moves the counter of a structured buffer.
func (e *emitter) count(v *ir.Value) *node {
	counter := e.pointer(e.member(e.counterPlace(e.descriptor(v.Operand(ir.Resource))), 0))
	one := e.Uint(1)
	if v.Mode() == ir.Increment {
		return e.emit(spirv.OpAtomicIAdd, one.Type, counter, e.deviceScope(), e.Uint(relaxed), one)
	}
	old := e.emit(spirv.OpAtomicISub, one.Type, counter, e.deviceScope(), e.Uint(relaxed), one)
	return e.unsigned(spirv.OpISub, old, one)
}

// criticalSection returns the range of the values of a function's body that use a rasteriser-ordered view.
// Vulkan wants it entered and left exactly once.
func criticalSection(body *ir.Block) (from, to int) {
	for i := range body.Values {
		one := ir.Block{Values: body.Values[i : i+1]}
		if !one.Any(isOrderedAccess) {
			continue
		}
		if to == 0 {
			from = i
		}
		to = i + 1
	}
	return from, to
}

func isOrderedAccess(v *ir.Value) bool {
	if len(v.Args) == 0 || v.Type == ir.Pointer {
		return false
	}
	for p := v.Args[0]; p.Place != nil; p = p.Args[0] {
		if p.Place.Type.Object.IsOrdered() {
			return true
		}
		if p.Op == ir.OpVar {
			break
		}
	}
	return false
}
