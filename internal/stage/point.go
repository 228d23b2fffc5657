// Package stage knows how a shader meets the pipeline around it: what the attributes of an entry
// point set ([Settings]), and what the semantic of each input and output means ([Varying]).
//
// Lowering reads both into the IR, and package validate has them checked before any back end runs,
// so a back end may take them to be right.
package stage

import "github.com/hlslc/hlslc/internal/target"

// A Point is a signature point: a place where values enter or leave a stage.
// The same semantic can mean something else at each. Points are bits, so a Point is also a set of them.
type Point uint32

// The signature points. The zero value is a place where nothing can stand, such as a compute shader's output.
const (
	VertexIn Point = 1 << iota
	VertexOut
	HullIn       // the parameters of a hull shader beside its patch
	HullPointIn  // the InputPatch of a hull shader or its patch-constant function
	HullPointOut // the control point that a hull shader returns
	PatchIn      // the parameters of a patch-constant function beside its patches
	PatchOut     // the patch constants
	DomainIn     // the patch constants again, and the other parameters beside the patch
	DomainPointIn
	DomainOut
	GeometryIn // the parameters of a geometry shader beside its vertices
	GeometryVertexIn
	GeometryOut
	PixelIn
	PixelOut
	ComputeIn // of a compute or node shader
	AmplificationIn
	MeshIn
	MeshVertexOut
	MeshPrimitiveOut
)

// Sets of points.
const (
	// Vertices are the points that a vertex passes on its way from the vertex shader to the pixel shader.
	Vertices = VertexOut | HullPointIn | HullPointOut | DomainPointIn | DomainOut |
		GeometryVertexIn | GeometryOut | PixelIn
	// PatchConstants are the two ends of the way from the hull shader to the domain shader.
	PatchConstants = PatchOut | DomainIn
	// Outputs are the points where values leave a stage.
	Outputs = VertexOut | HullPointOut | PatchOut | DomainOut | GeometryOut | PixelOut | MeshVertexOut | MeshPrimitiveOut

	threadGroups = ComputeIn | AmplificationIn | MeshIn
	interpolated = Vertices | MeshVertexOut | MeshPrimitiveOut
	// The application may name values of its own at these points.
	openToAll = VertexIn | interpolated | PatchConstants
)

// In reports whether p is one of a set of points.
func (p Point) In(set Point) bool { return p&set != 0 }

// A Place says where in a function's declaration an input or output stands.
type Place struct {
	Stage           target.Stage
	InPatchFunction bool
	IsOutput        bool
	PerVertex       bool // it is part of an array or patch of vertices
	PerPrimitive    bool // it is part of a mesh shader's primitives
}

// Point returns the signature point of a place.
func (p Place) Point() Point {
	switch {
	case p.IsOutput && p.InPatchFunction:
		return PatchOut
	case p.IsOutput && p.PerPrimitive:
		return MeshPrimitiveOut
	case p.IsOutput && p.Stage == target.Mesh && !p.PerVertex:
		return 0
	case p.IsOutput:
		return pointsOf(p.Stage).output
	case p.PerVertex:
		return pointsOf(p.Stage).vertices
	case p.InPatchFunction:
		return PatchIn
	}
	return pointsOf(p.Stage).input
}

type stagePoints struct{ input, vertices, output Point }

func pointsOf(s target.Stage) stagePoints {
	switch s {
	case target.Vertex:
		return stagePoints{input: VertexIn, output: VertexOut}
	case target.Hull:
		return stagePoints{HullIn, HullPointIn, HullPointOut}
	case target.Domain:
		return stagePoints{DomainIn, DomainPointIn, DomainOut}
	case target.Geometry:
		return stagePoints{GeometryIn, GeometryVertexIn, GeometryOut}
	case target.Pixel:
		return stagePoints{input: PixelIn, output: PixelOut}
	case target.Compute, target.Node:
		return stagePoints{input: ComputeIn}
	case target.Amplification:
		return stagePoints{input: AmplificationIn}
	case target.Mesh:
		return stagePoints{input: MeshIn, output: MeshVertexOut}
	}
	return stagePoints{}
}
