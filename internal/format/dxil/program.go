// Package dxil encodes the containers of shader model 6. It knows nothing of HLSL.
//
// DXIL is LLVM 3.7 bitcode (package bitcode) under conventions: what LLVM lacks is a call of an [Opcode], and all
// that a driver must know beside the code is metadata. The container around it repeats some of that in flat tables,
// so that the Direct3D 12 runtime need not read bitcode:
//
//	SFI0              the optional hardware features that the code needs
//	ISG1, OSG1, PSG1  the input, output and patch constant signatures
//	PSV0              what pipeline state validation needs: bindings, and which inputs each output depends on
//	RTS0              the root signature
//	RDAT              of a library, in place of all those but SFI0: its functions, resources and subobjects
//	ILDB, ILDN        the module with debug data, and the name of a file to which that may move
//	STAT              the module again, with names and layouts but no code, for reflection
//	HASH              a digest of the code, by which tools know a shader
//	DXIL              the module
//
// Microsoft's validator demands that all these agree to the byte. So a [Program] states each fact once, and
// [Program.Encode] derives the metadata and every part from it, and the features from the code itself.
package dxil

import "github.com/hlslc/hlslc/internal/format/dxil/bitcode"

// A Program is a shader or a library.
type Program struct {
	Module    *bitcode.Module // the code, without the metadata that the other fields stand for
	Kind      Kind
	Model     int     // the minor version of shader model 6, which is also that of DXIL 1
	Validator Version // whose rules and layouts the container follows
	Producer  string

	// Options holds the flags that the code does not decide: Unoptimized, AllResourcesBound and Native16Bit.
	Options           Flags
	ResourcesMayAlias bool

	Debug *Debug // or nil

	Entries   []*Entry    // one, except in a library
	Resources []*Resource // those of each class in the order of their IDs

	Structs   []StructAnnotation
	Functions []FunctionAnnotation // of a library

	Payloads   []PayloadAnnotation
	Subobjects []Subobject
	// BindingSpace is where a linker is to put the unbound resources of a library, if HasBindingSpace.
	BindingSpace    int
	HasBindingSpace bool
}

// A Version is that of a validator, with the major number in the high byte.
type Version uint16

// The versions at which something changed that this package writes.
const (
	NoValidator Version = 0 // the container is not signed, and has the newest layouts
	Validator10 Version = 0x100 + iota - 1
	Validator11
	_
	Validator13
	Validator14
	Validator15
	Validator16
	Validator17
	Validator18
	Validator19
)

// AtLeast reports whether v has the rules that came with another version.
func (v Version) AtLeast(other Version) bool { return v == NoValidator || v >= other }

// Kind is the kind of a shader.
type Kind uint8

// The kinds. Library is also the kind of a function that is no shader.
const (
	Pixel Kind = iota
	Vertex
	Geometry
	Hull
	Domain
	Compute
	Library
	RayGeneration
	Intersection
	AnyHit
	ClosestHit
	Miss
	Callable
	Mesh
	Amplification
	Node
)

// Prefix returns the start of the name of k's profiles, such as "ps", or "" if it has none.
func (k Kind) Prefix() string {
	return [Node + 1]string{"ps", "vs", "gs", "hs", "ds", "cs", "lib", Mesh: "ms", Amplification: "as"}[k]
}

// IsRay reports whether k is a stage of ray tracing.
func (k Kind) IsRay() bool { return RayGeneration <= k && k <= Callable }

// HasGroups reports whether the threads of k run in groups that share memory.
func (k Kind) HasGroups() bool { return inGroups.Has(k) }

// An Entry is a shader's function with what the pipeline must know of it. Fields of other stages are zero.
type Entry struct {
	Function *bitcode.Function
	Name     string
	Kind     Kind

	Inputs, Outputs Signature
	// PatchConstants are a hull shader's outputs and a domain shader's inputs for each patch,
	// and a mesh shader's outputs for each primitive.
	PatchConstants Signature
	Dependencies   Dependencies
	RootSignature  []byte

	EarlyDepth bool
	Threads    [3]int
	WaveSize   WaveSize

	Geometry     GeometryState
	Tessellation TessellationState
	Mesh         MeshState
	Node         *NodeState

	PayloadSize    int // of a ray, callable, mesh or amplification shader
	AttributesSize int // of a hit shader
}

// WaveSize is the sizes of wave that a shader accepts. Min is 0 for any, and Max is 0 for Min alone.
type WaveSize struct{ Min, Max, Preferred int }

// GeometryState describes a geometry shader.
type GeometryState struct {
	Input       InputPrimitive
	MaxVertices int
	Streams     int // a mask
	Output      Topology
	Instances   int
}

// InputPrimitive is what a geometry shader receives.
type InputPrimitive uint8

// The input primitives. A patch of n control points is FirstPatch + n - 1.
const (
	PointInput             InputPrimitive = 1
	LineInput              InputPrimitive = 2
	TriangleInput          InputPrimitive = 3
	LineAdjacencyInput     InputPrimitive = 6
	TriangleAdjacencyInput InputPrimitive = 7
	FirstPatch             InputPrimitive = 8
)

// Topology is what a geometry shader emits.
type Topology uint8

// The topologies.
const (
	PointList     Topology = 1
	LineStrip     Topology = 3
	TriangleStrip Topology = 5
)

// TessellationState describes a hull shader. A domain shader has only Domain and InputPoints.
type TessellationState struct {
	PatchFunction             *bitcode.Function
	InputPoints, OutputPoints int
	Domain                    TessellatorDomain
	Partitioning              Partitioning
	Output                    TessellatorOutput
	MaxFactor                 float32
}

// TessellatorDomain is the shape of a patch.
type TessellatorDomain uint8

// The domains.
const (
	IsolineDomain TessellatorDomain = iota + 1
	TriangleDomain
	QuadDomain
)

// Partitioning is how the tessellator divides an edge.
type Partitioning uint8

// The partitionings.
const (
	IntegerPartitioning Partitioning = iota + 1
	Pow2Partitioning
	FractionalOdd
	FractionalEven
)

// TessellatorOutput is the primitive that the tessellator makes.
type TessellatorOutput uint8

// The outputs.
const (
	PointOutput TessellatorOutput = iota + 1
	LineOutput
	ClockwiseOutput
	CounterclockwiseOutput
)

// MeshState describes a mesh shader.
type MeshState struct {
	MaxVertices, MaxPrimitives int
	Topology                   MeshTopology
}

// MeshTopology is the primitive that a mesh shader makes.
type MeshTopology uint8

// The topologies.
const (
	MeshLines MeshTopology = iota + 1
	MeshTriangles
)

// IsLibrary reports whether p is a library.
func (p *Program) IsLibrary() bool { return p.Kind == Library }

// SizeOf returns the bytes that a type takes in p's memory.
func (p *Program) SizeOf(t *bitcode.Type) int {
	if p.Options&Native16Bit != 0 {
		return t.Size(2)
	}
	return t.Size(4)
}

// entryOf returns the entry whose function is f, or nil.
func (p *Program) entryOf(f *bitcode.Function) *Entry {
	for _, e := range p.Entries {
		if e.Function == f {
			return e
		}
	}
	return nil
}
