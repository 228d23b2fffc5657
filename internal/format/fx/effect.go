// Package fx encodes, decodes and lists fx_2_0 effects, and the preshader programs inside them.
// It knows nothing of HLSL.
package fx

import (
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/fxstate"
)

// An Effect is parameters, and techniques whose passes set states from them.
type Effect struct {
	Parameters []Parameter
	Techniques []Technique
}

// A Parameter is a variable that the application can set.
type Parameter struct {
	Value
	Shared      bool
	Annotations []Value
}

// A Technique is a list of passes.
type Technique struct {
	Name        string
	Annotations []Value
	Passes      []Pass
}

// A Pass is a list of states.
type Pass struct {
	Name        string
	Annotations []Value
	States      []State
}

// A Type describes a value or a member of a struct, with its name.
type Type struct {
	Name, Semantic string
	Class          d3d9.Class
	Base           d3d9.BaseType
	Rows, Columns  int // of numbers
	Elements       int // 0 if it is no array
	Members        []Type
}

// A Value is a type and its contents, in the order of its elements and members.
type Value struct {
	Type
	Numbers  []uint32  // matrices row by row
	Objects  [][]byte  // a string's text or a shader's code; empty for a texture and for no shader
	Samplers [][]State // the states of each sampler
}

// A State is one assignment in a pass or sampler. With a Reference it takes that parameter, with
// an Expression that result, and with both that element of the parameter. Its Value then gives only a type.
type State struct {
	Op    fxstate.Op
	Index uint32
	Value
	Reference  string
	Expression *Program
}

// InSampler is the Index of the states that a sampler holds.
const InSampler = 256

// IsSampler reports whether t is a sampler or an array of them.
func (t *Type) IsSampler() bool { return d3d9.BaseSampler <= t.Base && t.Base <= d3d9.BaseSamplerCube }

// IsTexture reports whether t is a texture.
func (t *Type) IsTexture() bool { return d3d9.BaseTexture <= t.Base && t.Base <= d3d9.BaseTextureCube }

// IsShader reports whether t is a shader or an array of them.
func (t *Type) IsShader() bool {
	return t.Base == d3d9.BasePixelShader || t.Base == d3d9.BaseVertexShader
}

// AppendBases appends the base type of each number in a value of type t.
func (t *Type) AppendBases(list []d3d9.BaseType) []d3d9.BaseType {
	for range max(t.Elements, 1) {
		for i := range t.Members {
			list = t.Members[i].AppendBases(list)
		}
		for range t.Rows * t.Columns {
			list = append(list, t.Base)
		}
	}
	return list
}

const (
	signature = 0xfeff0901
	none      = 0xffffffff
	sharedBit = 1
)

// What a resource gives to the state that it belongs to.
const (
	usageCode      = iota // a shader, or an expression for a number
	usageReference        // the name of a parameter
	usageSelector         // the name of an array, and an expression for the index
)

// An address says which state a resource belongs to. For a sampler's, technique is none and
// index is that of the parameter; for a pass's, element is none.
type address struct{ technique, index, element, state uint32 }
