package hlslc

import (
	"math"
	"strconv"
	"strings"
)

// ReflectionVersion is the Version of a Reflection. It rises when a field is removed or changes its
// meaning, but not when one is added.
const ReflectionVersion = 1

// A Reflection describes what an application needs to know to use a shader or effect.
// Its JSON form is what "hlslc reflect" prints. A field that a format does not record is left empty.
type Reflection struct {
	Version int `json:"version"`
	// Format is "d3d9", "effect", "dxbc", "dxil" or "spirv", or "source" for a model 6 source without SPIR-V.
	Format  string       `json:"format"`
	Profile string       `json:"profile,omitempty"`
	Entries []EntryPoint `json:"entries,omitempty"`
	// Constants holds Direct3D 9 uniforms, an effect's parameters, or specialisation constants.
	Constants  []Variable  `json:"constants,omitempty"`
	Resources  []Resource  `json:"resources,omitempty"`
	Techniques []Technique `json:"techniques,omitempty"`
	Groups     []Group     `json:"groups,omitempty"`

	// These are what an effect binds to one of its shaders.
	StreamOutput     []string `json:"streamOutput,omitempty"` // a declaration for each stream
	RasterizedStream *int     `json:"rasterizedStream,omitempty"`
	Instances        []string `json:"instances,omitempty"` // one for each interface parameter
}

// An EntryPoint is one shader.
type EntryPoint struct {
	Name           string    `json:"name,omitempty"`
	Stage          string    `json:"stage"` // as the [shader] attribute spells it
	ThreadGroup    []int     `json:"threadGroup,omitempty"`
	Inputs         []Varying `json:"inputs,omitempty"`
	Outputs        []Varying `json:"outputs,omitempty"`
	PatchConstants []Varying `json:"patchConstants,omitempty"`
}

// A Varying is an input or output of a stage.
type Varying struct {
	Semantic string `json:"semantic,omitempty"` // with its index, as in "TEXCOORD0"
	Type     string `json:"type"`
	Elements int    `json:"elements,omitempty"`
	Register string `json:"register,omitempty"` // with its components, as in "v1.xy"
	Stream   int    `json:"stream,omitempty"`
	Location *int   `json:"location,omitempty"` // in SPIR-V
	BuiltIn  string `json:"builtIn,omitempty"`  // in SPIR-V
}

// A Variable is a uniform, a parameter, an annotation, or a member of a buffer or struct.
type Variable struct {
	Name     string `json:"name"`
	Type     string `json:"type"`               // of one element, as HLSL spells it; or "struct"
	Elements int    `json:"elements,omitempty"` // 0 if it is no array, and -1 without a bound
	RowMajor bool   `json:"rowMajor,omitempty"`
	Semantic string `json:"semantic,omitempty"`
	Shared   bool   `json:"shared,omitempty"`

	Register  string `json:"register,omitempty"` // the first, as in "c4"
	Registers int    `json:"registers,omitempty"`
	Offset    *int   `json:"offset,omitempty"` // in bytes, from the start of the buffer or struct
	Size      int    `json:"size,omitempty"`
	Stride    int    `json:"stride,omitempty"` // of an array in SPIR-V
	Used      *bool  `json:"used,omitempty"`
	ID        *int   `json:"id,omitempty"` // of a specialisation constant

	Members []Variable `json:"members,omitempty"`
	// Default is the initial numbers, in the order of an initialiser: matrices row by row.
	Default     []Number      `json:"default,omitempty"`
	Strings     []string      `json:"strings,omitempty"`
	Samplers    [][]State     `json:"samplers,omitempty"`  // the states of each element
	States      [][]State     `json:"states,omitempty"`    // the like, of other state objects
	Instances   []string      `json:"instances,omitempty"` // what each element of an interface is bound to
	Shaders     []*Reflection `json:"shaders,omitempty"`   // nil for NULL
	Annotations []Variable    `json:"annotations,omitempty"`
}

// A Resource is a buffer, texture or sampler, or an array of them.
type Resource struct {
	Name string `json:"name"`
	// Type is "cbuffer", "tbuffer" or an object of HLSL, such as "Texture2D" or "sampler2D".
	// In SPIR-V it is the type of the descriptor, such as "sampledImage".
	Type     string `json:"type"`
	Element  string `json:"element,omitempty"` // what a texture or typed buffer holds, as in "float4"
	Count    int    `json:"count"`             // -1 for an array without a bound
	Register string `json:"register,omitempty"`
	Space    int    `json:"space,omitempty"`
	Set      *int   `json:"set,omitempty"`     // in SPIR-V
	Binding  *int   `json:"binding,omitempty"` // in SPIR-V
	// Size is that of a constant buffer, or of a structured buffer's element, in bytes.
	Size        int        `json:"size,omitempty"`
	Members     []Variable `json:"members,omitempty"`
	Annotations []Variable `json:"annotations,omitempty"` // of a buffer in an effect
}

// A Group is an fxgroup. Its techniques name it.
type Group struct {
	Name        string     `json:"name"`
	Annotations []Variable `json:"annotations,omitempty"`
}

// A Technique is a list of passes.
type Technique struct {
	Name        string     `json:"name"`
	Annotations []Variable `json:"annotations,omitempty"`
	Passes      []Pass     `json:"passes,omitempty"`
	Group       string     `json:"group,omitempty"`
}

// A Pass is a list of states.
type Pass struct {
	Name        string     `json:"name"`
	Annotations []Variable `json:"annotations,omitempty"`
	States      []State    `json:"states,omitempty"`
}

// A State is one assignment in a pass or state object.
type State struct {
	Name  string   `json:"name"`
	Index *int     `json:"index,omitempty"`
	Value []Number `json:"value,omitempty"` // of a constant
	Word  string   `json:"word,omitempty"`  // the name of Value, as in "LINEAR"
	// Parameter is the variable that the state takes, or the array that it takes one of.
	Parameter string `json:"parameter,omitempty"`
	// Reads lists the parameters from which the value, or the index into Parameter, is computed.
	Reads  []string    `json:"reads,omitempty"`
	Shader *Reflection `json:"shader,omitempty"`
}

// A Number is a float, an integer, or a bool as 0 or 1. JSON has no infinities and no NaN,
// so those are the strings "+Inf", "-Inf" and "NaN".
type Number float64

// MarshalJSON implements [encoding/json.Marshaler].
func (n Number) MarshalJSON() ([]byte, error) {
	x, format := float64(n), byte('g')
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		format = 'f'
	}
	text := strconv.FormatFloat(x, format, -1, 64)
	if math.IsNaN(x) || math.IsInf(x, 0) {
		text = strconv.Quote(text)
	}
	return []byte(text), nil
}

// UnmarshalJSON implements [encoding/json.Unmarshaler].
func (n *Number) UnmarshalJSON(text []byte) error {
	x, err := strconv.ParseFloat(strings.Trim(string(text), `"`), 64)
	*n = Number(x)
	return err
}
