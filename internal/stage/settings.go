package stage

import (
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// Settings is what the attributes of an entry point fix for the pipeline.
// Each field is zero in the stages that it does not concern.
type Settings struct {
	// Of the stages with thread groups.
	Threads  [3]int
	WaveSize WaveSize

	// Of a pixel shader.
	EarlyDepthStencil bool
	// HelperLanesInWaves is [WaveOpsIncludeHelperLanes].
	HelperLanesInWaves bool

	// Of a geometry shader.
	MaxVertices int
	Instances   int // 0 without the attribute

	// Of a hull shader. A domain shader has only the Domain, and a mesh shader only the Topology.
	Domain              Domain
	Partitioning        Partitioning
	Topology            Topology
	OutputControlPoints int
	MaxTessFactor       float32 // 0 without the attribute

	// RootSignature has no position where there is none.
	RootSignature Text

	// Node is nil except in a node of a work graph.
	Node *Node
}

// A Text is the string that an attribute holds.
type Text struct {
	Text string
	Pos  source.Pos
}

// WaveSize is the lane counts that a shader can run with. [WaveSize(n)] sets only Min.
type WaveSize struct{ Min, Max, Preferred int }

// Domain is the shape that the tessellator divides. The numbers are those of DXBC and DXIL.
type Domain uint8

// The domains.
const (
	Isoline Domain = 1 + iota
	Tri
	Quad
)

// Factors returns how many values a patch has of SV_TessFactor or SV_InsideTessFactor.
func (d Domain) Factors(s SystemValue) int {
	if s == InsideTessFactor {
		return [...]int{Tri: 1, Quad: 2}[d]
	}
	return [...]int{Isoline: 2, Tri: 3, Quad: 4}[d]
}

// Partitioning is how the tessellator rounds its factors. The numbers are those of DXBC and DXIL.
type Partitioning uint8

// The partitionings.
const (
	Integer Partitioning = 1 + iota
	Pow2
	FractionalOdd
	FractionalEven
)

// Topology is the primitives that the tessellator or a mesh shader makes.
// The numbers of the tessellator's four are those of DXBC and DXIL.
type Topology uint8

// The topologies. A mesh shader has Lines or Triangles, and in Vulkan also Points.
const (
	Points Topology = 1 + iota
	Lines
	TrianglesClockwise
	TrianglesCounterclockwise
	Triangles
)

// Vertices returns how many vertices make one primitive.
func (t Topology) Vertices() int { return min(int(t), 3) }

// PrimitiveVertices returns how many vertices the input of a geometry shader has with a modifier
// such as triangle, or 0 without one.
func PrimitiveVertices(m types.Modifiers) int {
	switch {
	case m.Has(types.Point):
		return 1
	case m.Has(types.Line):
		return 2
	case m.Has(types.Triangle):
		return 3
	case m.Has(types.LineAdj):
		return 4
	case m.Has(types.TriangleAdj):
		return 6
	}
	return 0
}

// Node is what the attributes of a node shader say about its place in a work graph.
type Node struct {
	Launch            Launch
	IsProgramEntry    bool
	ID                NodeID // the function's name unless [NodeID] gives another
	SharesInputOf     NodeID // without a name where it shares none
	RootArguments     int    // [NodeLocalRootArgumentsTableIndex], or -1
	DispatchGrid      [3]int // zero without the attribute, as are the next two
	MaxDispatchGrid   [3]int
	MaxRecursionDepth int
}

// A NodeID names a node, or one of an array of nodes.
type NodeID struct {
	Name  string
	Index int
}

// Launch is the way in which records start the threads of a node. The numbers are DXIL's.
type Launch uint8

// The launches.
const (
	Broadcasting Launch = 1 + iota
	Coalescing
	Thread
)

// HasGroups reports whether the threads of such a node work in groups.
func (l Launch) HasGroups() bool { return l != Thread }

// The limits of Direct3D that several rules share.
const (
	MaxRegisters      = 32 // in a signature
	MaxRenderTargets  = 8
	MaxStreams        = 4
	MaxControlPoints  = 32
	MaxDistances      = 8    // clip and cull distances together
	MaxEmittedScalars = 1024 // by one run of a geometry shader
)
