package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

var meshTopologies = [...]struct {
	name    string
	mode    spirv.Mode
	indices systemValue
}{
	{"point", spirv.ModeOutputPoints, systemValue{builtIn: spirv.BuiltInPrimitivePointIndicesEXT, scalar: types.Uint, width: 1}},
	{"line", spirv.ModeOutputLinesEXT, systemValue{builtIn: spirv.BuiltInPrimitiveLineIndicesEXT, scalar: types.Uint, width: 2}},
	{"triangle", spirv.ModeOutputTrianglesEXT, systemValue{builtIn: spirv.BuiltInPrimitiveTriangleIndicesEXT, scalar: types.Uint, width: 3}},
}

// meshTopology returns the index in meshTopologies of what the mesh shader makes.
func (g *generator) meshTopology() int {
	name := g.textAttribute("outputtopology")
	for i := range meshTopologies {
		if meshTopologies[i].name == name {
			return i
		}
	}
	g.unsupported("a mesh shader needs [outputtopology(\"line\")] or [outputtopology(\"triangle\")]")
	return 0
}

// meshIndices returns the varying of the indices parameter, which has no semantic.
func (g *generator) meshIndices(v *ir.Var) *varying {
	if g.indices == nil {
		system := &meshTopologies[g.meshTopology()].indices
		g.indices = &varying{
			Var: v, declared: v.Type.Elem(), vertices: v.Type.Len(),
			isOutput: true, isBuiltIn: true, builtIn: system.builtIn, system: system,
		}
	}
	return g.indices
}

// describeMesh gives a mesh shader whose code is written its execution modes.
func (g *generator) describeMesh() {
	g.pos = g.function.Pos
	vertices, primitives := 1, 1
	if g.indices != nil {
		primitives = g.indices.vertices
	}
	for _, output := range g.function.Outputs {
		if v := g.homes[output.ID].varying; v.isPrimitive {
			primitives = max(primitives, v.vertices)
		} else {
			vertices = max(vertices, v.vertices)
		}
	}
	g.mode(meshTopologies[g.meshTopology()].mode)
	g.mode(spirv.ModeOutputVertices, uint32(vertices))
	g.mode(spirv.ModeOutputPrimitivesEXT, uint32(primitives))
}

// meshPlace follows a pointer into an array of vertices or primitives, of which each field is a variable of its own.
func (g *generator) meshPlace(pointer *ir.Value) place {
	var steps []*ir.Value
	for p := pointer; p.Op != ir.OpVar; p = p.Args[0] {
		steps = append(steps, p)
	}
	slices.Reverse(steps)
	part, rest := 0, steps[1:]
	for ; len(rest) > 0 && rest[0].Args[0].Place.Type.Innermost().Kind == types.StructKind; rest = rest[1:] {
		step, outer := rest[0], rest[0].Args[0].Place.Type
		switch {
		case step.Op == ir.OpMember:
			for i := range step.Aux {
				part += partsOf(outer.Fields()[i].Type)
			}
		case step.Args[1].IsConst() && step.Args[1].Aux < uint64(outer.Len()):
			part += int(step.Args[1].Aux) * partsOf(outer.Elem())
		default:
			g.unsupported("an array of structs in the output of a mesh shader needs a constant index")
		}
	}
	var v *varying
	if whole := pointer.Place.Var; whole.Modifiers.Has(types.Indices) {
		v = g.meshIndices(whole)
	} else {
		v = g.homes[whole.Parts[part].ID].varying
	}
	p := g.index(g.varyingPlace(v, false), g.get(steps[0].Args[1]))
	for _, step := range rest {
		p = g.index(p, g.get(step.Args[1]))
	}
	return p
}

// partsOf counts the varyings that a type is split into.
func partsOf(t types.Type) int {
	switch {
	case t.Innermost().Kind != types.StructKind:
		return 1
	case t.Kind == types.ArrayKind:
		return t.Len() * partsOf(t.Elem())
	}
	count := 0
	for i := range t.Fields() {
		count += partsOf(t.Fields()[i].Type)
	}
	return count
}

// dispatchMesh ends an amplification shader, once all its threads have written their parts of the payload.
func (g *generator) dispatchMesh(c *call) {
	payload := g.payload(c, 3, spirv.ClassTaskPayloadWorkgroupEXT)
	g.barrier(ir.GroupMemory | ir.GroupSync)
	g.terminate(c.Value, spirv.OpEmitMeshTasksEXT, g.get(c.args[0][0]), g.get(c.args[1][0]), g.get(c.args[2][0]), payload.variable)
}
