package spirv

import (
	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A call is an OpIntrinsic with its arguments sorted by parameter.
type call struct {
	*ir.Call
	value *ir.Value
	args  [][]*ir.Value
}

func callOf(m *ir.Module, v *ir.Value) call {
	c := call{Call: &m.Calls[v.Aux], value: v}
	rest := v.Args
	for _, p := range c.Params {
		count := p.Type.Leaves()
		switch {
		case p.ByPointer:
			count = 1
		case p.Type.Object == types.String:
			count = 0
		}
		c.args = append(c.args, rest[:count])
		rest = rest[count:]
	}
	return c
}

// arg returns the only value of an argument.
func (c call) arg(index int) *ir.Value { return c.args[index][0] }

func (e *emitter) intrinsic(v *ir.Value) tuple {
	c := callOf(e.source, v)
	switch c.ID {
	case builtin.CheckAccessFullyMapped:
		e.need(spirv.CapSparseResidency)
		return tupleOf(e.emit(spirv.OpImageSparseTexelsResident, e.scalar(types.Bool), e.get(c.arg(0))))
	case builtin.IsHelperLane:
		return tupleOf(e.isHelper())
	case builtin.MethodSubpassLoad:
		var sample *ir.Value
		if len(c.args) > 1 {
			sample = c.arg(1)
		}
		return e.subpassLoad(e.descriptor(c.arg(0)), sample)
	case builtin.ReadClock:
		e.need(spirv.CapShaderClockKHR)
		return tupleOf(e.emit(spirv.OpReadClockKHR, e.scalar(types.Uint64), e.get(c.arg(0))))
	case builtin.Printf:
		e.print(c)
	case builtin.SetMeshOutputCounts:
		word := e.scalar(types.Uint)
		e.emit(spirv.OpSetMeshOutputsEXT, nil, e.getAs(c.arg(0), word), e.getAs(c.arg(1), word))
	case builtin.DispatchMesh:
		e.dispatchMesh(c)
	case builtin.ExtInstruction:
		return e.inlineInstruction(c)
	case builtin.ExtExecutionMode, builtin.ExtExecutionModeId:
		e.inlineMode(c)
	default:
		for _, family := range [...]func(call) (tuple, bool){e.wave, e.ray, e.rayQuery} {
			if t, ok := family(c); ok {
				return t
			}
		}
		e.unsupported("%v has no counterpart in Vulkan", c.ID)
	}
	return tuple{}
}

func (e *emitter) isHelper() *node {
	switch {
	case e.function.Stage != target.Pixel:
		return e.constant(types.Bool, 0)
	case e.Version() >= spirv.Version16:
		return e.builtIn(spirv.BuiltInHelperInvocation, types.Of(types.Bool))
	}
	e.need(spirv.CapDemoteToHelperInvocation)
	return e.emit(spirv.OpIsHelperInvocationEXT, e.scalar(types.Bool))
}

// builtIn loads a built-in input of a numeric type.
func (e *emitter) builtIn(b spirv.BuiltIn, t types.Type) *node {
	if e.io == nil {
		e.unsupported("an exported function cannot read the built-in %v", b)
		return e.Intern(spirv.OpUndef, e.memoryOf(t, noLayout).typ)
	}
	return e.load(e.io.placeOf(e.io.builtInPort(b, spirv.ClassInput, t)), false)
}

// print writes a printf, which Vulkan's validation layer and RenderDoc show.
func (e *emitter) print(c call) {
	const debugPrintf = 1
	format := e.Declare(spirv.OpString, nil, e.Text(c.Params[0].Text))
	args := []*node{e.needNonSemantic("NonSemantic.DebugPrintf"), e.Literal(debugPrintf), format}
	for i, p := range c.Params[1:] {
		args = append(args, e.composite(e.memoryOf(p.Type, noLayout), c.args[1+i]))
	}
	e.emit(spirv.OpExtInst, e.Type(spirv.OpTypeVoid), args...)
}

// dispatchMesh ends an amplification shader, once all its threads have written their parts of the payload.
func (e *emitter) dispatchMesh(c call) {
	payload := e.payload(c, spirv.ClassTaskPayloadWorkgroupEXT)
	e.barrier(ir.GroupMemory | ir.GroupSync)
	word := e.scalar(types.Uint)
	x := e.getAs(c.arg(0), word)
	y := e.getAs(c.arg(1), word)
	z := e.getAs(c.arg(2), word)
	e.terminate(c.value, spirv.OpEmitMeshTasksEXT, x, y, z, payload.root)
}

// placePayload gives the variable that a call hands to another shader the storage class that the call needs,
// which saves a copy. Only the first call decides.
func (t *translation) placePayload(v *ir.Value) {
	class, storage := spirv.ClassRayPayloadKHR, ir.Local
	switch t.source.Calls[v.Aux].ID {
	case builtin.TraceRay:
	case builtin.CallShader:
		class = spirv.ClassCallableDataKHR
	case builtin.DispatchMesh:
		class, storage = spirv.ClassTaskPayloadWorkgroupEXT, ir.GroupShared
	default:
		return
	}
	last := v.Args[len(v.Args)-1]
	if last.Op != ir.OpVar || last.Place.Var.Storage != storage {
		return
	}
	_, isPlaced := t.payloads[last.Place.Var]
	// Another entry point may want the same group-shared variable in its usual class.
	if !isPlaced && (storage == ir.Local || len(t.source.Entries) == 1) {
		t.payloads[last.Place.Var] = class
	}
}

// payload returns a whole variable of the given class that holds the last argument.
func (e *emitter) payload(c call, class spirv.Class) place {
	last := len(c.args) - 1
	if arg := c.arg(last); arg.Op == ir.OpVar && e.payloads[arg.Place.Var] == class {
		return e.resolve(arg)
	}
	p := e.newPlace(class, c.Params[last].Type)
	e.fill(p, c, last)
	return p
}

func (e *emitter) newPlace(class spirv.Class, t types.Type) place {
	m := e.memoryOf(t, noLayout)
	return place{root: e.Variable(class, m.typ), memory: m}
}

// fill stores an argument of a call in a place.
func (e *emitter) fill(p place, c call, index int) {
	if c.Params[index].ByPointer {
		e.copy(p, e.resolve(c.arg(index)))
	} else {
		e.storeLeaves(p, c.args[index])
	}
}
