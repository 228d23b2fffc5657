// Package checked is the meaning of an effect, apart from any file format: its parameters with their
// values, and its techniques, whose states are known by number and hold what they can take.
//
// [Check] makes it from a typed program, by the same rules for both generations of effects.
// An encoder reports only what its own format lacks.
package checked

import (
	"github.com/hlslc/hlslc/internal/format/fxstate"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// An Effect has its lists in the order of the source.
type Effect struct {
	Buffers    []Buffer
	Parameters []Parameter
	Techniques []Technique
	Shaders    []*Shader // each once, however often it is used
}

// A Buffer is a cbuffer or tbuffer. The parameters in it point to its declaration.
type Buffer struct {
	*typed.Buffer
	Annotations []Value
}

// A Parameter is a global that the application can set.
type Parameter struct {
	Value
	Annotations []Value
}

// A Value is a parameter or annotation, with the one list that fits its type.
// Lists of objects have an entry for each element.
type Value struct {
	*typed.Var
	Numbers   []types.Constant // its leaves; nil without an initial value
	Strings   []string
	Blocks    [][]State // of samplers and other state objects
	Shaders   []ShaderUse
	Instances []Reference // of interfaces; nil without an initial value
}

// A Group is an fxgroup.
type Group struct {
	Name        string
	Annotations []Value
}

// A Technique is a list of passes.
type Technique struct {
	Name        string
	Group       *Group // nil outside a group
	Annotations []Value
	Passes      []Pass
}

// A Pass is a list of states, of which no two have the same Op and Index.
type Pass struct {
	Name        string
	Annotations []Value
	States      []State
}

// A State is one assignment. Its Form says which of the fields after it count.
type State struct {
	Op    fxstate.Op
	Index int // 0 where the state takes none
	Pos   source.Pos
	Form  Form

	Type       types.Type
	Constants  []types.Constant
	Expression typed.Expr
	Reference  Reference
	Shader     ShaderUse
}

// Form is the way in which a state gets its value.
type Form uint8

// The forms.
const (
	Null           Form = iota // no object
	FromConstants              // Constants, of Type, as they were written; see [State.Converted]
	FromExpression             // Expression, which computes numbers from parameters
	FromParameter              // Reference, to an object
	FromShader                 // Shader
)

// A Reference names a parameter, or an element of one.
type Reference struct {
	Var     *typed.Var
	Element int        // or NoElement
	Index   typed.Expr // chooses the element when the pass begins; otherwise nil
}

// NoElement is the Element of a Reference without a constant index.
const NoElement = -1

// A Shader is a compile expression or an asm block.
type Shader struct {
	ID       int // its place in Effect.Shaders
	Pos      source.Pos
	Stage    target.Stage
	Compile  *typed.Compile
	Assembly *typed.Asm
}

// A ShaderUse is a shader with what is bound to it.
type ShaderUse struct {
	Shader *Shader // nil for NULL

	// Streams holds the declarations of stream output: none, one, or four of which some may be empty.
	Streams          []string
	RasterizedStream uint32

	Instances []Reference // for the interface parameters of its entry point
}
