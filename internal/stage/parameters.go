package stage

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// checkParameters reports those that do not suit the stage. It holds in model 6, whose compiler
// judges declarations where FXC judges only the signatures that come of them.
func (r *reader) checkParameters(s *Settings) {
	switch {
	case r.Stage.IsRay():
		r.checkRayParameters()
	case r.Stage == target.Geometry:
		r.checkGeometryParameters()
	case r.Stage == target.Hull, r.Stage == target.Domain:
		r.checkPatches(r.Params)
	case r.Stage == target.Mesh:
		r.checkMeshParameters(s.Topology)
	case r.Stage == target.Node:
		r.checkNodeParameters(s.Node)
	}
	for _, p := range r.Params {
		switch {
		case p.Type.Object.IsStream() && r.Stage != target.Geometry:
			r.refuse(p, "is a stream, which only a geometry shader has")
		case p.Type.Object.IsNodeObject() && r.Stage != target.Node:
			r.refuse(p, "belongs to a work graph, and this is no node shader")
		case p.Modifiers.Has(meshModifiers) && r.Stage != target.Mesh:
			r.refuse(p, "has a modifier that only a mesh shader knows")
		}
	}
}

// refuse reports what is wrong with a parameter.
func (r *reader) refuse(p *types.Field, format string, args ...any) {
	r.log.Errorf(p.Pos, diag.InvalidSignature, "the parameter '%s' "+format, append([]any{p.Name}, args...)...)
}

// direction returns which of In and Out a parameter has.
func direction(p *types.Field) types.Modifiers { return p.Modifiers & (types.In | types.Out) }

func (r *reader) checkGeometryParameters() {
	var primitive types.Modifiers
	streams := 0
	for _, p := range r.Params {
		own := p.Modifiers & types.Primitive
		switch vertices := PrimitiveVertices(own); {
		case p.Type.Object.IsStream():
			streams++
		case p.Modifiers.Has(types.Out):
			r.refuse(p, "cannot be an output: a geometry shader writes only to streams")
		case own == 0 && p.Type.Kind == types.ArrayKind:
			r.refuse(p, "is an array of vertices, so it needs a primitive type, such as triangle")
		case own == 0:
		case primitive != 0 && own != primitive:
			r.refuse(p, "has another primitive type than the one before it")
		case p.Type.Kind != types.ArrayKind || p.Type.Len() != vertices && r.isDirect3D():
			r.refuse(p, "must be an array of %d, which is the number of vertices in its primitive", vertices)
		}
		primitive |= own
	}
	switch {
	case r.Result.Kind != types.Void:
		r.log.Errorf(r.Pos, diag.InvalidSignature,
			"'%s' must return void: a geometry shader writes only to streams", r.Name)
	case streams == 0 && r.isDirect3D():
		r.log.Errorf(r.Pos, diag.InvalidSignature,
			"the geometry shader '%s' needs a stream, such as TriangleStream", r.Name)
	}
}

// checkPatches allows one patch of each kind.
func (r *reader) checkPatches(params []*types.Field) {
	for _, kind := range [...]types.Object{types.InputPatch, types.OutputPatch} {
		first := findPatch(params, kind)
		for _, p := range params {
			switch {
			case p.Type.Object != kind:
			case p != first:
				r.log.Errorf(r.Pos, diag.InvalidSignature, "'%s' has more than one %v", r.Name, kind)
			case kind == types.InputPatch && r.Stage == target.Domain && r.isDirect3D():
				r.refuse(p, "must be an OutputPatch, as a domain shader reads what the hull shader wrote")
			}
		}
	}
}

func findPatch(params []*types.Field, kind types.Object) *types.Field {
	for _, p := range params {
		if p.Type.Object == kind {
			return p
		}
	}
	return nil
}

// CheckPatchFunction reports where a patch-constant function does not suit its hull shader.
func CheckPatchFunction(patch, hull Entry, s *Settings, options *target.Options, log *diag.Log) {
	if !options.Profile.AtLeast(6, 0) {
		return
	}
	r := reader{Entry: patch, options: options, profile: options.Profile, log: log}
	r.checkPatches(patch.Params)
	if p := findPatch(hull.Params, types.OutputPatch); p != nil {
		r.refuse(p, "is an OutputPatch, which the hull shader itself is still writing")
	}
	if p := findPatch(patch.Params, types.OutputPatch); p != nil && p.Type.Len() != s.OutputControlPoints {
		r.refuse(p, "has %d control points, but '%s' writes %d", p.Type.Len(), hull.Name, s.OutputControlPoints)
	}
	own, shared := findPatch(patch.Params, types.InputPatch), findPatch(hull.Params, types.InputPatch)
	if own != nil && shared != nil && own.Type.Len() != shared.Type.Len() {
		r.refuse(own, "has %d control points, but '%s' reads %d", own.Type.Len(), hull.Name, shared.Type.Len())
	}
}

const meshModifiers = types.Vertices | types.Indices | types.Primitives | types.Payload

func (r *reader) checkMeshParameters(topology Topology) {
	const mostElements = 256
	var seen types.Modifiers
	primitives := 0
	for _, p := range r.Params {
		role := p.Modifiers & meshModifiers
		isPerPrimitive := role.Has(types.Indices | types.Primitives)
		switch {
		case role == 0:
		case role&(role-1) != 0:
			r.refuse(p, "can have only one of the modifiers vertices, indices, primitives and payload")
		case seen.Has(role):
			r.refuse(p, "has the same modifier as one before it")
		case role == types.Payload && direction(p) != types.In:
			r.refuse(p, "is the payload, which a mesh shader can only read")
		case role == types.Payload && p.Type.Kind != types.StructKind && r.isDirect3D():
			r.refuse(p, "is the payload, which must be a struct")
		case role == types.Payload:
		case direction(p) != types.Out:
			r.refuse(p, "is an output of the mesh, and must be declared out")
		case p.Type.Kind != types.ArrayKind || p.Type.Len() < 1:
			r.refuse(p, "is an output of the mesh, and must be an array with a size")
		case p.Type.Len() > mostElements && r.isDirect3D():
			r.refuse(p, "has %d elements, but a mesh can have %d", p.Type.Len(), mostElements)
		case role == types.Indices && topology != 0 && !r.suitsIndices(p.Type.Elem(), topology):
			r.refuse(p, "must be an array of %v, to suit the outputtopology",
				types.Vector(types.Uint, topology.Vertices()))
		case isPerPrimitive && primitives != 0 && p.Type.Len() != primitives:
			r.log.Errorf(r.Pos, diag.InvalidSignature,
				"the indices and primitives of '%s' differ in number: %d and %d", r.Name, primitives, p.Type.Len())
		case isPerPrimitive:
			primitives = p.Type.Len()
		}
		seen |= role
	}
}

func (r *reader) suitsIndices(t types.Type, topology Topology) bool {
	isInteger := t.Scalar == types.Uint || t.Scalar.IsInteger() && !r.isDirect3D()
	return isInteger && t.Kind <= types.VectorKind && t.Leaves() == topology.Vertices()
}

// checkRayParameters sees to the payload, which all but two stages have, and to the attributes of a hit.
func (r *reader) checkRayParameters() {
	count, expected := 0, "no parameters"
	switch r.Stage {
	case target.Miss, target.Callable:
		count, expected = 1, "one parameter, an inout struct"
	case target.AnyHit, target.ClosestHit:
		count, expected = 2, "two parameters: the inout payload, and the attributes of the hit"
	}
	if len(r.Params) != count || r.Result.Kind != types.Void {
		r.log.Errorf(r.Pos, diag.InvalidSignature,
			"the %v shader '%s' must return void and have %s", r.Stage, r.Name, expected)
		return
	}
	for i, p := range r.Params {
		switch {
		case i == 0 && direction(p) != types.In|types.Out:
			r.refuse(p, "is the payload, and must be declared inout")
		case i == 1 && direction(p) != types.In:
			r.refuse(p, "holds the attributes of the hit, which can only be read")
		case p.Type.Kind != types.StructKind || p.Type.HasObjects():
			r.refuse(p, "must be a struct that holds only numbers")
		case !p.Type.HasNumbers() && r.isDirect3D():
			r.refuse(p, "cannot be an empty struct")
		case i == 0 && r.Stage != target.Callable && r.options.QualifiesPayloads():
			r.checkQualifiedPayload(p)
		}
	}
}
