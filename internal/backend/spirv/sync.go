package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// The scopes and the memory semantics, which instructions take as constants.
const (
	scopeDevice     = 1
	scopeWorkgroup  = 2
	scopeSubgroup   = 3
	scopeInvocation = 4

	relaxed         = 0
	acquireRelease  = 0x8
	uniformMemory   = 0x40
	workgroupMemory = 0x100
	imageMemory     = 0x800
)

func (g *generator) barrier(b ir.Barrier) {
	scope, semantics := uint32(scopeWorkgroup), uint32(acquireRelease)
	if b&ir.GroupMemory != 0 && g.hasGroups() {
		semantics |= workgroupMemory
	}
	if b&ir.DeviceMemory != 0 {
		scope, semantics = scopeDevice, semantics|uniformMemory|imageMemory
	}
	if semantics == acquireRelease {
		semantics = relaxed
	}
	if b&ir.GroupSync != 0 {
		g.Body.Add(spirv.OpControlBarrier, g.uint(scopeWorkgroup), g.uint(scope), g.uint(semantics))
	} else if semantics != relaxed {
		g.Body.Add(spirv.OpMemoryBarrier, g.uint(scope), g.uint(semantics))
	}
}

var atomicOps = [...]spirv.Op{
	ir.AtomicAdd: spirv.OpAtomicIAdd, ir.AtomicAnd: spirv.OpAtomicAnd, ir.AtomicOr: spirv.OpAtomicOr, ir.AtomicXor: spirv.OpAtomicXor,
	ir.AtomicSMin: spirv.OpAtomicSMin, ir.AtomicSMax: spirv.OpAtomicSMax, ir.AtomicUMin: spirv.OpAtomicUMin, ir.AtomicUMax: spirv.OpAtomicUMax,
	ir.AtomicExchange: spirv.OpAtomicExchange,
}

func (g *generator) emitAtomic(op spirv.Op, s types.Scalar, pointer id, scope uint32, x id) id {
	return g.Emit(op, g.numberType(s, 1), pointer, g.uint(scope), g.uint(relaxed), x)
}

func (g *generator) atomic(v *ir.Value) id {
	op, leaf := v.Mode().Atomic()
	data := v.Operand(ir.Data)
	pointer, s, scope := g.atomicTarget(v, leaf)
	if s.Bytes() == 8 {
		g.Require(spirv.CapInt64Atomics)
	}
	if s.IsFloat() && op != ir.AtomicExchange || s.Bytes() != working(data.Type).Bytes() {
		g.unsupported("Vulkan has no such atomic operation on a %v; use an integer resource or a raw buffer", s)
	}
	x := g.reinterpret(g.get(data), working(data.Type), s)
	if op != ir.AtomicCompareExchange {
		return g.reinterpret(g.emitAtomic(atomicOps[op], s, pointer, scope, x), s, working(v.Type))
	}
	compare := v.Operand(ir.Compare)
	expected := g.reinterpret(g.get(compare), working(compare.Type), s)
	old := g.Emit(spirv.OpAtomicCompareExchange, g.numberType(s, 1), pointer, g.uint(scope), g.uint(relaxed), g.uint(relaxed), x, expected)
	return g.reinterpret(old, s, working(v.Type))
}

// atomicTarget returns the pointer to the scalar that an atomic changes, its type and who can see it.
func (g *generator) atomicTarget(v *ir.Value, leaf int) (pointer id, s types.Scalar, scope uint32) {
	handle := v.Operand(ir.Resource)
	switch t := handle.Place.Type; {
	case t.Kind != types.ObjectKind:
		p := g.resolve(handle)
		scope = scopeDevice
		if p.class == spirv.ClassWorkgroup || p.class == spirv.ClassTaskPayloadWorkgroupEXT {
			scope = scopeWorkgroup
		}
		return g.leafPointer(p, leaf), p.memory.scalar, scope
	case t.Object.Dimension() == types.DimRaw:
		s = types.Uint
		if v.Operand(ir.Data).Type.Bits() == 64 {
			s = types.Uint64
		}
		return g.word(g.rawAccess(v, s), 0), s, scopeDevice
	}
	d := g.descriptorOf(handle)
	s = texelScalar(d.object)
	image := g.pointer(g.view(&d, spirv.ClassUniformConstant, &memory{id: g.imageType(&d, true)}))
	pointer = g.Emit(spirv.OpImageTexelPointer, g.Pointer(spirv.ClassImage, g.numberType(s, 1)), image, g.plainVector(v.Group(ir.Coord)...), g.uint(0))
	return g.markNonUniform(pointer, d.nonUniform), s, scopeDevice
}

// criticalSection returns the first and last values of a function's body that
// use a rasteriser-ordered view, or -1 for both.
func (g *generator) criticalSection(body *ir.Block) (first, last int) {
	first, last = -1, -1
	if g.function.Stage != target.Pixel {
		return first, last
	}
	for i := range body.Values {
		if one := (ir.Block{Values: body.Values[i : i+1]}); one.Any(isOrderedAccess) {
			last = i
			if first < 0 {
				first = i
			}
		}
	}
	if first < 0 {
		return first, last
	}
	if slices.ContainsFunc(g.function.Inputs, g.runsPerSample) {
		g.Require(spirv.CapFragmentShaderSampleInterlockEXT)
		g.mode(spirv.ModeSampleInterlockOrderedEXT)
	} else {
		g.Require(spirv.CapFragmentShaderPixelInterlockEXT)
		g.mode(spirv.ModePixelInterlockOrderedEXT)
	}
	return first, last
}

func (g *generator) runsPerSample(input *ir.Var) bool {
	v := g.homes[input.ID].varying
	return input.Modifiers.Has(types.Sample) || v.isBuiltIn && v.builtIn == spirv.BuiltInSampleId
}

func (g *generator) isInterlocked() bool {
	return slices.Contains(g.modes, spirv.ModePixelInterlockOrderedEXT) || slices.Contains(g.modes, spirv.ModeSampleInterlockOrderedEXT)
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
