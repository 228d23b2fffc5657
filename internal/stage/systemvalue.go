package stage

import "strings"

// A SystemValue is a semantic that the pipeline knows, such as SV_Position. The numbers are DXIL's.
type SystemValue uint8

// The system values.
const (
	NoSystemValue SystemValue = iota
	VertexID
	InstanceID
	Position
	RenderTargetArrayIndex
	ViewportArrayIndex
	ClipDistance
	CullDistance
	OutputControlPointID
	DomainLocation
	PrimitiveID
	GSInstanceID
	SampleIndex
	IsFrontFace
	Coverage
	InnerCoverage
	Target
	Depth
	DepthLessEqual
	DepthGreaterEqual
	StencilRef
	DispatchThreadID
	GroupID
	GroupIndex
	GroupThreadID
	TessFactor
	InsideTessFactor
	ViewID
	Barycentrics
	ShadingRate
	CullPrimitive
	StartVertexLocation
	StartInstanceLocation
)

// An Interpretation says how the pipeline treats a value at a signature point, and so how it is packed.
type Interpretation uint8

// The interpretations. Those up to Factor share the registers of a signature.
const (
	// Invalid is a semantic that cannot stand where it does.
	Invalid Interpretation = iota
	// Arbitrary values mean nothing to the pipeline.
	Arbitrary
	// Relayed is a system value that DXBC only passes on. DXIL takes it as arbitrary.
	Relayed
	// Interpreted values are read by the pipeline.
	Interpreted
	// Generated values are made by the pipeline.
	Generated
	// Distance is a clip or cull distance.
	Distance
	// Factor is a tessellation factor.
	Factor
	// RenderTarget values have the register that their index names.
	RenderTarget
	// NotPacked values are listed in the signature, without a register.
	NotPacked
	// Shadow values are listed likewise, though the code reads them with an operation of their own.
	Shadow
	// NotInSignature values are only read with such an operation.
	NotInSignature
	// Extension is a value that only [[vk::builtin]] or inline SPIR-V explains.
	Extension
)

// IsPacked reports whether such a value shares the registers of its signature with others.
func (i Interpretation) IsPacked() bool { return Arbitrary <= i && i <= Factor }

// numbers is the kind of component that a system value must have.
type numbers uint8

const (
	anyNumbers numbers = iota
	floats
	integers // or Bools
)

// A use is what a system value is at some points, from some shader model on.
type use struct {
	at    Point
	as    Interpretation
	model int // such as 41 for 4.1
}

// A definition is all that is known about a system value.
type definition struct {
	name    string
	numbers numbers
	width   int // the most components, or 0 where it may also have several rows
	uses    []use
}

const (
	// Here the names of the values that the rasteriser reads are free for the application's use.
	beforeMeaning = VertexIn | PatchConstants
	viewInstanced = VertexIn | HullIn | PatchIn | DomainIn | GeometryIn | PixelIn | MeshIn
)

var (
	distanceUses   = []use{{Vertices | MeshVertexOut, Distance, 40}, {beforeMeaning, Arbitrary, 40}}
	arrayIndexUses = []use{{Vertices | MeshPrimitiveOut, Interpreted, 40}, {beforeMeaning, Arbitrary, 40}}
	threadUses     = []use{{threadGroups, NotInSignature, 40}}
)

// definitions is the one table of system values.
var definitions = [...]definition{
	VertexID:   {"SV_VertexID", integers, 1, []use{{VertexIn, Interpreted, 40}}},
	InstanceID: {"SV_InstanceID", integers, 1, []use{{VertexIn, Interpreted, 40}, {Vertices, Relayed, 40}}},
	Position: {"SV_Position", floats, 4, []use{
		{Vertices | MeshVertexOut, Interpreted, 40},
		{beforeMeaning, Arbitrary, 40},
	}},
	RenderTargetArrayIndex: {"SV_RenderTargetArrayIndex", integers, 1, arrayIndexUses},
	ViewportArrayIndex:     {"SV_ViewportArrayIndex", integers, 1, arrayIndexUses},
	ClipDistance:           {"SV_ClipDistance", floats, 0, distanceUses},
	CullDistance:           {"SV_CullDistance", floats, 0, distanceUses},
	OutputControlPointID:   {"SV_OutputControlPointID", integers, 1, []use{{HullIn, NotInSignature, 50}}},
	DomainLocation:         {"SV_DomainLocation", floats, 3, []use{{DomainIn, NotInSignature, 50}}},
	PrimitiveID: {"SV_PrimitiveID", integers, 1, []use{
		{GeometryOut | PixelIn, Generated, 40},
		{GeometryIn, Shadow, 40},
		{HullIn | PatchIn | DomainIn, NotInSignature, 50},
		{MeshPrimitiveOut, Interpreted, 65},
	}},
	GSInstanceID:      {"SV_GSInstanceID", integers, 1, []use{{GeometryIn, NotInSignature, 50}}},
	SampleIndex:       {"SV_SampleIndex", integers, 1, []use{{PixelIn, Shadow, 41}}},
	IsFrontFace:       {"SV_IsFrontFace", integers, 1, []use{{GeometryOut | PixelIn, Generated, 40}}},
	Coverage:          {"SV_Coverage", integers, 1, []use{{PixelIn, NotInSignature, 50}, {PixelOut, NotPacked, 41}}},
	InnerCoverage:     {"SV_InnerCoverage", integers, 1, []use{{PixelIn, NotInSignature, 50}}},
	Target:            {"SV_Target", anyNumbers, 0, []use{{PixelOut, RenderTarget, 40}}},
	Depth:             {"SV_Depth", floats, 1, []use{{PixelOut, NotPacked, 40}}},
	DepthLessEqual:    {"SV_DepthLessEqual", floats, 1, []use{{PixelOut, NotPacked, 50}}},
	DepthGreaterEqual: {"SV_DepthGreaterEqual", floats, 1, []use{{PixelOut, NotPacked, 50}}},
	StencilRef:        {"SV_StencilRef", integers, 1, []use{{PixelOut, NotPacked, 50}}},
	DispatchThreadID:  {"SV_DispatchThreadID", integers, 3, threadUses},
	GroupID:           {"SV_GroupID", integers, 3, threadUses},
	GroupIndex:        {"SV_GroupIndex", integers, 1, threadUses},
	GroupThreadID:     {"SV_GroupThreadID", integers, 3, threadUses},
	TessFactor:        {"SV_TessFactor", floats, 0, []use{{PatchConstants, Factor, 50}}},
	InsideTessFactor:  {"SV_InsideTessFactor", floats, 0, []use{{PatchConstants, Factor, 50}}},
	ViewID:            {"SV_ViewID", integers, 1, []use{{viewInstanced, NotInSignature, 61}}},
	Barycentrics:      {"SV_Barycentrics", floats, 3, []use{{PixelIn, NotPacked, 61}}},
	ShadingRate:       {"SV_ShadingRate", integers, 1, []use{{Vertices | MeshPrimitiveOut, Interpreted, 64}}},
	CullPrimitive: {"SV_CullPrimitive", integers, 1, []use{
		{MeshPrimitiveOut, NotPacked, 65},
		{PixelIn, NotInSignature, 60},
	}},
	StartVertexLocation:   {"SV_StartVertexLocation", integers, 1, []use{{VertexIn, NotInSignature, 68}}},
	StartInstanceLocation: {"SV_StartInstanceLocation", integers, 1, []use{{VertexIn, NotInSignature, 68}}},
}

// direct3D9Names holds the names that Direct3D 9 has for system values.
var direct3D9Names = [...]struct {
	name   string
	at     Point
	system SystemValue
}{
	{"VPOS", PixelIn, Position},
	{"POSITION", Vertices | MeshVertexOut, Position},
	{"VFACE", PixelIn, IsFrontFace},
	{"COLOR", PixelOut, Target},
	{"DEPTH", PixelOut, Depth},
}

// String returns the semantic as the documents spell it, or "" for NoSystemValue.
func (s SystemValue) String() string { return definitions[s].name }

// IsInteger reports whether s is always an unsigned integer, whatever type the source gives it.
func (s SystemValue) IsInteger() bool { return definitions[s].numbers == integers }

// IsDepth reports whether s is one of the three kinds of depth.
func (s SystemValue) IsDepth() bool {
	return s == Depth || s == DepthLessEqual || s == DepthGreaterEqual
}

// Width returns the most components that s has, or 0 where it may also have several rows.
func (s SystemValue) Width() int { return definitions[s].width }

// Direct3D9Name returns what models 1 to 3 call s at a point, or "" if they lack it.
func (s SystemValue) Direct3D9Name(at Point) string {
	for _, old := range direct3D9Names {
		if old.system == s && at.In(old.at) {
			return old.name
		}
	}
	return ""
}

// LookUp returns the system value that a semantic without its index names, in any letter case.
func LookUp(semantic string) SystemValue {
	for s := range definitions {
		if name := definitions[s].name; len(name) == len(semantic) && strings.EqualFold(name, semantic) {
			return SystemValue(s)
		}
	}
	return NoSystemValue
}

// fromDirect3D9 returns the system value that a semantic was in Direct3D 9, if any.
func fromDirect3D9(semantic string, index int, at Point) SystemValue {
	for _, old := range direct3D9Names {
		isFurtherPosition := old.name == "POSITION" && index > 0
		if at.In(old.at) && strings.EqualFold(old.name, semantic) && !isFurtherPosition {
			return old.system
		}
	}
	return NoSystemValue
}

// useAt returns what s is at a point. The zero value says that it cannot stand there.
func (s SystemValue) useAt(at Point) use {
	for _, u := range definitions[s].uses {
		if at.In(u.at) {
			return u
		}
	}
	return use{}
}
