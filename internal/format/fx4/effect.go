// Package fx4 encodes, decodes and lists the effects of Direct3D 10 and 11: fx_4_0, fx_4_1 and fx_5_0.
// It knows nothing of HLSL.
//
// A file is a header of counts, then a heap of strings, types, values and shaders, and then records
// that point into the heap: buffers, objects, interfaces and techniques, in that order.
// Before fx_5_0 the file is the one chunk of a DXBC container.
package fx4

import (
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fxstate"
)

// Version is the first word of a file.
type Version uint32

// The versions.
const (
	FX40 Version = 0xfeff1001
	FX41 Version = 0xfeff1011
	FX50 Version = 0xfeff2001
)

func (v Version) String() string {
	switch v {
	case FX40:
		return "fx_4_0"
	case FX41:
		return "fx_4_1"
	}
	return "fx_5_0"
}

// None stands for a register or element that was not given.
const None = 0xffffffff

// An Effect is variables, and techniques whose passes set states from them.
type Effect struct {
	Version    Version
	Buffers    []Buffer
	Objects    []Variable
	Interfaces []Variable
	Groups     []Group // before fx_5_0, at most one, without a name

	// A child effect takes these from an effect pool. They have no values and no annotations.
	SharedBuffers []Buffer
	SharedObjects []Variable
}

// A Buffer is a cbuffer or tbuffer.
type Buffer struct {
	Name        string
	Size        uint32
	IsTexture   bool
	IsSingle    bool // the clones of the effect share it
	Register    uint32
	Annotations []Variable
	Members     []Variable
}

// A Variable is a member of a buffer, an object, an interface or an annotation.
// It has at most one of the lists of values, with an entry for each element.
type Variable struct {
	Name, Semantic string
	Type           *Type
	Annotations    []Variable

	Offset    uint32 // of a member of a buffer, in bytes
	HasOffset bool   // the source chose the offset
	Register  uint32 // of an object

	Numbers   []uint32 // without padding; matrices row by row
	Strings   []string
	Blocks    [][]State
	Shaders   []Shader
	Instances []Instance
}

// A Shader is code, with what is bound to it. NULL has no code.
type Shader struct {
	Code []byte

	// Streams holds the declarations of stream output: one, or in fx_5_0 four, of which some may be empty.
	Streams          []string
	RasterizedStream uint32

	Instances []Instance // for the interface parameters of its entry point
}

// isExtended reports whether only the longer record of fx_5_0 can describe the shader.
func (s *Shader) isExtended() bool { return len(s.Streams) > 1 || len(s.Instances) > 0 }

// An Instance names a class instance or an interface variable, or an element of an array of them.
type Instance struct {
	Name    string
	Element uint32
}

// A Group is an fxgroup. The techniques outside all groups form one without a name.
type Group struct {
	Name        string
	Annotations []Variable
	Techniques  []Technique
}

// A Technique is a list of passes.
type Technique struct {
	Name        string
	Annotations []Variable
	Passes      []Pass
}

// A Pass is a list of states.
type Pass struct {
	Name        string
	Annotations []Variable
	States      []State
}

// A State is one assignment in a pass or state object. Its Form says which other fields count.
type State struct {
	Op    fxstate.Op
	Index uint32
	Form  Form

	Constants     []Constant
	Variable      string
	Element       uint32 // of an array of objects; in a numeric variable, the offset in scalars
	IndexVariable string
	Expression    *fx.Program
	Shader        Shader
}

// Form is the way in which a state gets its value.
type Form uint32

// The forms, with their encoded values.
const (
	FromConstants       Form = 1 + iota // Constants; NULL is one zero
	FromVariable                        // Variable
	FromElement                         // Variable[Element]
	FromVariableIndex                   // Variable[IndexVariable]
	FromExpressionIndex                 // Variable[Expression]
	FromExpression                      // Expression
	FromShader                          // Shader
	fromExtendedShader                  // in a file, a Shader with the longer record
)

// A Constant is a number as it was written. The loader converts it to what the state takes.
type Constant struct {
	Scalar Scalar
	Bits   uint32
}

// The flags of records.
const (
	textureBufferFlag = 1
	singleBufferFlag  = 2
	ownOffsetFlag     = 4
)

const (
	effectTag  = "FX10"
	maxStreams = 4
)
