package types

import "github.com/hlslc/hlslc/internal/source"

// A Subobject is a global with which a library sets up Direct3D's ray-tracing pipeline:
//
//	TriangleHitGroup solid = { "", "shade" };
type Subobject struct {
	Name    string
	Pos     source.Pos
	Kind    SubobjectKind
	Texts   []string // its fields, which are either all strings or all numbers
	Numbers []int
}

// SubobjectKind is the type of a Subobject.
type SubobjectKind uint8

// The kinds.
const (
	NoSubobject SubobjectKind = iota
	StateObjectConfig
	GlobalRootSignature
	LocalRootSignature
	SubobjectToExportsAssociation
	RaytracingShaderConfig
	RaytracingPipelineConfig
	RaytracingPipelineConfig1
	TriangleHitGroup
	ProceduralPrimitiveHitGroup
)

// PayloadAccess says which stages may read and write a field of a ray's payload. The bits are DXIL's.
type PayloadAccess uint16

// A PayloadStage is one that a payload passes.
type PayloadStage uint8

// The stages.
const (
	Caller PayloadStage = iota
	ClosestHit
	Miss
	AnyHit
)

// Reads returns the access of read(s).
func (s PayloadStage) Reads() PayloadAccess { return 1 << (4 * s) }

// Writes returns the access of write(s).
func (s PayloadStage) Writes() PayloadAccess { return 2 << (4 * s) }

// PayloadAccess returns what the qualifiers of a field allow, which is nothing if it has none.
func (b *Binding) PayloadAccess() PayloadAccess {
	if b == nil {
		return 0
	}
	return b.Access
}
