package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/source"
)

// A Stage is a kind of shader.
type Stage uint16

const (
	PixelStage Stage = iota
	VertexStage
	GeometryStage
	HullStage
	DomainStage
	ComputeStage
	stageCount
)

// A Version is a stage and a shader model.
type Version struct {
	Stage        Stage
	Major, Minor uint8
}

// String returns the profile's name, such as "ps_5_0".
func (v Version) String() string {
	return string([]byte{"pvghdc?"[min(v.Stage, stageCount)], 's', '_', '0' + v.Major, '_', '0' + v.Minor})
}

// HasSpaces reports whether resources are ranges in register spaces, as from model 5.1.
// A declaration's operand then has the indexes [range][first][last], with the space as its last
// word of data, and a use has [range][register].
func (v Version) HasSpaces() bool { return v.Major > 5 || v.Major == 5 && v.Minor >= 1 }

// A Program is the code of a shader: declarations and instructions in one list.
type Program struct {
	Version
	Code []Instruction
}

func (p *Program) needsDebugLayer() bool {
	return slices.ContainsFunc(p.Code, func(in Instruction) bool {
		return in.Op == Abort || in.Op == DebugBreak || in.Op == CustomData && in.Controls == DebugMessage
	})
}

// An Instruction is an operation or a declaration.
type Instruction struct {
	Op       Opcode
	Controls Controls
	// Offset is added to the texel address of a sample or load; each is from -8 to 7.
	Offset [3]int8
	// From model 5.0, an access to a resource repeats its shape. Dimension is 0 if it does not.
	Dimension Dimension
	Stride    uint16
	Returns   ReturnTypes
	// Operands holds the destinations, then the sources.
	Operands []Operand
	// Data holds the words of a declaration that follow its operand, or the body of custom data.
	Data []uint32
	// Pos is where in the source a compiler made the instruction. It is not encoded.
	Pos source.Pos
}

// Controls holds the modifiers of an instruction, in their places in its first word.
// Their meaning depends on the opcode.
type Controls uint32

const (
	Saturate Controls = 1 << 13
	NonZero  Controls = 1 << 18 // a condition holds when its operand is not zero

	DynamicIndexed Controls = 1 << 11 // DclConstantBuffer and DclInterface

	GloballyCoherent  Controls = 1 << 16 // declarations of unordered access views
	RasterizerOrdered Controls = 1 << 17
	HasCounter        Controls = 1 << 23

	SyncThreads   Controls = 1 << 11
	SyncShared    Controls = 1 << 12
	SyncUAVGroup  Controls = 1 << 13
	SyncUAVGlobal Controls = 1 << 14

	RefactoringAllowed     Controls = 1 << 11 // DclGlobalFlags
	EnableDoubles          Controls = 1 << 12
	EarlyDepthStencil      Controls = 1 << 13
	EnableRawAndStructured Controls = 1 << 14
	SkipOptimization       Controls = 1 << 15
	EnableMinPrecision     Controls = 1 << 16
	EnableDoubleExtensions Controls = 1 << 17
	EnableShaderExtensions Controls = 1 << 18
	AllResourcesBound      Controls = 1 << 19

	ResInfoReciprocal Controls = 1 << 11
	ResInfoUint       Controls = 2 << 11
	SampleInfoUint    Controls = 1 << 11

	ComparisonSampler Controls = 1 << 11 // DclSampler

	ImmediateConstants Controls = 3 << 11 // CustomData: four words a register
	DebugMessage       Controls = 4 << 11 // CustomData: printf and errorf
)

const controlShift = 11

// Enum returns the controls of a declaration that states one enumerator or small number: a
// dimension, interpolation, primitive, topology, domain, partitioning or count of control points.
func Enum[E ~uint8](value E) Controls { return Controls(value) << controlShift }

// Enum is the inverse of the function [Enum], for all but dimensions.
func (c Controls) Enum() uint8 { return uint8(c >> controlShift & 63) }

// Dimension returns the dimension in the declaration of a typed resource.
func (c Controls) Dimension() Dimension { return Dimension(c >> controlShift & 31) }

// SampleCount returns the controls that declare the samples of a multisampled texture.
func SampleCount(n uint8) Controls { return Controls(n&127) << 16 }

// SampleCount is the inverse of the function [SampleCount].
func (c Controls) SampleCount() uint8 { return uint8(c >> 16 & 127) }

// Precise returns the controls that forbid refactoring the given components of the result.
func Precise(mask uint8) Controls { return Controls(mask&15) << 19 }

// Precise is the inverse of the function [Precise].
func (c Controls) Precise() uint8 { return uint8(c >> 19 & 15) }

// A Dimension is the shape of a resource, as code states it.
type Dimension uint8

const (
	Buffer Dimension = iota + 1
	Texture1D
	Texture2D
	Texture2DMS
	Texture3D
	TextureCube
	Texture1DArray
	Texture2DArray
	Texture2DMSArray
	TextureCubeArray
	RawBuffer
	StructuredBuffer
)

// A ReturnType is what a typed resource gives.
type ReturnType uint8

const (
	ReturnUNorm ReturnType = iota + 1
	ReturnSNorm
	ReturnInt
	ReturnUint
	ReturnFloat
	ReturnMixed
	ReturnDouble
	ReturnContinued
	ReturnUnused
)

// ReturnTypes holds a ReturnType for each component, four bits each.
type ReturnTypes uint16

// All returns t for every component.
func (t ReturnType) All() ReturnTypes { return ReturnTypes(t) * 0x1111 }

// At returns the type of one component.
func (t ReturnTypes) At(component int) ReturnType { return ReturnType(t >> (4 * component) & 15) }

// An Interpolation says how a pixel shader's input varies over a primitive.
type Interpolation uint8

const (
	Constant Interpolation = iota + 1
	Linear
	LinearCentroid
	LinearNoPerspective
	LinearNoPerspectiveCentroid
	LinearSample
	LinearNoPerspectiveSample
)

// A Name is the system value that a declaration gives to a register.
type Name uint32

const (
	NamePosition Name = iota + 1
	NameClipDistance
	NameCullDistance
	NameRenderTargetArrayIndex
	NameViewportArrayIndex
	NameVertexID
	NamePrimitiveID
	NameInstanceID
	NameIsFrontFace
	NameSampleIndex
	NameQuadEdge    Name = 11 // the first of four
	NameQuadInside  Name = 15 // the first of two
	NameTriEdge     Name = 17 // the first of three
	NameTriInside   Name = 20
	NameLineDetail  Name = 21
	NameLineDensity Name = 22
)

// A Primitive is what a geometry shader reads.
type Primitive uint8

const (
	Point             Primitive = 1
	Line              Primitive = 2
	Triangle          Primitive = 3
	LineAdjacency     Primitive = 6
	TriangleAdjacency Primitive = 7
	Patch1            Primitive = 8 // the first of 32, by their number of control points
)

// A Topology is what a geometry shader writes.
type Topology uint8

const (
	PointList     Topology = 1
	LineStrip     Topology = 3
	TriangleStrip Topology = 5
)

// A Domain is the shape that the tessellator divides.
type Domain uint8

const (
	IsolineDomain Domain = iota + 1
	TriDomain
	QuadDomain
)

// A Partitioning says how the tessellator rounds its factors.
type Partitioning uint8

const (
	IntegerPartitioning Partitioning = iota + 1
	Pow2Partitioning
	FractionalOddPartitioning
	FractionalEvenPartitioning
)

// A TessellatorOutput is the kind of primitive that the tessellator makes.
type TessellatorOutput uint8

const (
	OutputPoint TessellatorOutput = iota + 1
	OutputLine
	OutputTriangleCW
	OutputTriangleCCW
)
