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
	*ir.Value
	function builtin.ID
	params   []ir.Param
	result   types.Type
	args     [][]*ir.Value
}

func (g *generator) callOf(v *ir.Value) *call {
	described := &g.module.Calls[v.Aux]
	c := &call{Value: v, function: described.ID, params: described.Params, result: described.Result}
	rest := v.Args
	for _, p := range c.params {
		count := 1
		if !p.ByPointer {
			count = p.Type.Leaves()
		}
		c.args, rest = append(c.args, rest[:count]), rest[count:]
	}
	return c
}

func (g *generator) intrinsic(v *ir.Value) tuple {
	c := g.callOf(v)
	switch c.function {
	case builtin.CheckAccessFullyMapped:
		g.Require(spirv.CapSparseResidency)
		return g.emitTuple(spirv.OpImageSparseTexelsResident, types.Bool, 1, g.get(v.Args[0]))
	case builtin.IsHelperLane:
		if g.function.Stage != target.Pixel {
			return tupleOfLeaves(types.Bool, g.constant(types.Bool, 0))
		}
		g.Require(spirv.CapDemoteToHelperInvocation)
		return g.emitTuple(spirv.OpIsHelperInvocationEXT, types.Bool, 1)
	case builtin.MethodSubpassLoad:
		var sample *ir.Value
		if len(v.Args) > 1 {
			sample = v.Args[1]
		}
		return g.subpassLoad(g.image(v.Args[0]), sample)
	case builtin.GetAttributeAtVertex:
		return g.attributeAtVertex(c)
	case builtin.SetMeshOutputCounts:
		g.Body.Add(spirv.OpSetMeshOutputsEXT, g.get(v.Args[0]), g.get(v.Args[1]))
		return tuple{}
	case builtin.RawBufferLoad, builtin.RawBufferStore:
		g.accessAddress(c)
		return tuple{}
	case builtin.DispatchMesh:
		g.dispatchMesh(c)
		return tuple{}
	}
	for _, family := range [...]func(*call) (tuple, bool){g.wave, g.ray, g.rayQuery} {
		if t, ok := family(c); ok {
			return t
		}
	}
	g.unsupported("%v has no counterpart in Vulkan", c.function)
	return tuple{}
}

// placePayload gives the variable that a call hands to another shader the storage class that the call needs,
// which saves a copy. Only the first call decides.
func (g *generator) placePayload(v *ir.Value) {
	class, storage := spirv.ClassRayPayloadKHR, ir.Local
	switch g.module.Calls[v.Aux].ID {
	case builtin.TraceRay:
	case builtin.CallShader:
		class = spirv.ClassCallableDataKHR
	case builtin.DispatchMesh:
		class, storage = spirv.ClassTaskPayloadWorkgroupEXT, ir.GroupShared
	default:
		return
	}
	if last := v.Args[len(v.Args)-1]; last.Op == ir.OpVar && last.Place.Var.Storage == storage {
		if h := &g.homes[last.Place.Var.ID]; h.class == 0 && (storage == ir.Local || len(g.module.Entries) == 1) {
			h.class = class
		}
	}
}

// payload returns a whole variable of the given class that holds an argument.
func (g *generator) payload(c *call, index int, class spirv.Class) place {
	if arg := c.args[index]; c.params[index].ByPointer && arg[0].Op == ir.OpVar && g.homes[arg[0].Place.Var.ID].class == class {
		return g.resolve(arg[0])
	}
	p := g.newPlace(class, c.params[index].Type)
	g.fill(p, c, index)
	return p
}

func (g *generator) newPlace(class spirv.Class, t types.Type) place {
	p := place{class: class, memory: g.memoryOf(t, noLayout)}
	p.variable = g.Variable(class, p.memory.id)
	g.use(p.variable, class)
	return p
}

// fill stores an argument of a call in a place.
func (g *generator) fill(p place, c *call, index int) {
	if c.params[index].ByPointer {
		g.copy(p, g.resolve(c.args[index][0]))
	} else {
		g.store(p, c.params[index].Type, c.args[index])
	}
}
