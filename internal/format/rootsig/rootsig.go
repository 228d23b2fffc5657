// Package rootsig owns Direct3D 12 root signatures of versions 1.0 and 1.1:
// their text, their rules and their encoding as the body of an RTS0 chunk.
package rootsig

import (
	"fmt"
	"math"
)

// Version is the version of a root signature, with its encoded value.
type Version uint32

// The versions. 1.1 adds flags to descriptors and ranges.
const (
	Version10 Version = 1
	Version11 Version = 2
)

// Signature says where a pipeline's shaders find their resources.
type Signature struct {
	Version    Version
	Flags      uint32
	Parameters []Parameter
	Samplers   []StaticSampler
}

// Parameter is a descriptor table, a run of constants or a single descriptor.
type Parameter struct {
	Kind       ParameterKind
	Visibility Stage
	Ranges     []Range // of a table

	Register, Space uint32
	Constants       uint32 // how many words
	Flags           uint32 // of a descriptor
}

// ParameterKind is the kind of a parameter, with its encoded value.
type ParameterKind uint32

// The kinds of parameter.
const (
	Table ParameterKind = iota
	Constants
	RootCBV
	RootSRV
	RootUAV
)

// Range is a run of descriptors in a table. Its fields stand in the order of their encoding.
type Range struct {
	Class           Class
	Count           uint32 // or Unbounded
	Register, Space uint32
	Flags           uint32
	Offset          uint32 // in the table, or appended
}

const (
	// Unbounded is the count of a range that takes all further registers.
	Unbounded = math.MaxUint32
	appended  = math.MaxUint32
)

// Class is a kind of register, with its encoded value.
type Class uint32

// The classes.
const (
	SRV Class = iota
	UAV
	CBV
	Sampler
)

func (c Class) letter() byte { return "tubs"[c] }

// Stage is a stage of the pipeline as a parameter's visibility encodes it.
type Stage uint32

// The stages. A compute shader sees what is visible to AllStages.
const (
	AllStages Stage = iota
	Vertex
	Hull
	Domain
	Geometry
	Pixel
	Amplification
	Mesh
)

// denial is the root flag that hides all resources from a stage.
func (s Stage) denial() uint32 {
	return [...]uint32{
		Vertex: 0x2, Hull: 0x4, Domain: 0x8, Geometry: 0x10, Pixel: 0x20, Amplification: 0x100, Mesh: 0x200,
	}[s]
}

// StaticSampler is a sampler whose state is fixed. Its fields stand in the order of their encoding; floats are bits.
type StaticSampler struct {
	Filter          uint32
	Address         [3]uint32
	MipLODBias      uint32
	MaxAnisotropy   uint32
	Comparison      uint32
	BorderColor     uint32
	MinLOD, MaxLOD  uint32
	Register, Space uint32
	Visibility      Stage
}

// Error is a mistake in a root signature, or a mismatch between one and a shader.
type Error struct {
	Code    int // FXC's number
	Message string
}

func (e *Error) Error() string { return e.Message }

const (
	codeSyntax        = 4612
	codeRepeatedFlags = 4613
	codeInvalid       = 4614
	codeMissing       = 4616
	codeRegisterClass = 4617
	codeNeedsVersion  = 4619
)

func errorf(code int, format string, args ...any) *Error {
	return &Error{code, "root signature: " + fmt.Sprintf(format, args...)}
}
