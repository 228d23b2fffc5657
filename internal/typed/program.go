// Package typed is the checked program: every name is resolved, every template instantiated,
// every overload chosen and every conversion explicit. It does not change after checking,
// so the shaders of an effect are lowered from it side by side.
package typed

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// A Program is one checked translation unit. Its lists are in declaration order.
type Program struct {
	Globals    []*Var // with the members of buffers, static members and static locals
	Buffers    []*Buffer
	Functions  []*Func // those outside structs that have bodies
	Techniques []*Technique
	Subobjects []types.Subobject
	// Requirements are the capabilities and extensions of SPIR-V that hold whatever is compiled.
	Requirements types.Attributes
	VarCount     int         // one more than the highest Var.ID
	Sources      *source.Set // what its positions refer to; the driver sets it for debug data
}

// Storage is where a variable lives.
type Storage uint8

// The storages. Uniform covers every global that the application supplies, objects too.
const (
	Local Storage = iota
	Parameter
	Static
	Uniform
	GroupShared
	External // with a built-in or a storage class of inline SPIR-V
)

// A Var is a variable or a parameter.
type Var struct {
	types.Field
	ID           int32
	Storage      Storage
	IsAtomic     bool    // an inout parameter that is the target of an atomic, which a copy would not serve
	IsReferenced bool    // it is converted to an interface, through which any function may change it
	Init         Expr    // of the variable's type: an initialiser, or the default of a uniform or parameter
	Buffer       *Buffer // nil outside a cbuffer or tbuffer
	Annotations  []*Var
}

// IsUniformParameter reports whether the application, or an effect, supplies this parameter of an entry point.
func (v *Var) IsUniformParameter() bool {
	o := v.Type.Innermost().Object
	if o == types.Interface { // without the modifier, the application always binds it
		return v.Modifiers.Has(types.Uniform)
	}
	isBetweenStages := o.IsStream() || o == types.InputPatch || o == types.OutputPatch || o.IsNodeObject()
	return v.Modifiers.Has(types.Uniform) || o != types.NoObject && !isBetweenStages
}

// A Buffer is a cbuffer or tbuffer. Its Field has a name, registers and attributes, but no type.
type Buffer struct {
	types.Field
	IsTexture   bool
	HasStatics  bool // or other variables that are no members
	IsSingle    bool // the clones of an effect share it
	Annotations []*Var
}

// A Func is a function, method or operator.
type Func struct {
	Name       string // with its namespaces
	Pos        source.Pos
	Result     types.Field
	Params     []*Var // a method's first is its receiver, which has Out if the method may change it
	Attributes types.Attributes
	ClipPlanes []Expr // the float4 uniforms that its attribute clipplanes names
	Body       *Block // nil if it was never defined

	// DeferredErrors count only if the function is compiled, as FXC passes over them in unused code.
	DeferredErrors []diag.Diagnostic

	Abstract
}

// IsMethod reports whether the first parameter is a receiver.
func (f *Func) IsMethod() bool { return len(f.Params) > 0 && f.Params[0].Name == "this" }

// A Group is an fxgroup.
type Group struct {
	Name        string
	Pos         source.Pos
	Annotations []*Var
}

// IsInstruction reports whether f stands for an instruction of inline SPIR-V.
func (f *Func) IsInstruction() bool {
	for _, a := range f.Attributes {
		if (a.Name == "vk::ext_instruction" || a.Name == "vk::ext_type_def") && len(a.Args) > 0 {
			return true
		}
	}
	return false
}

// A Technique is a list of passes.
type Technique struct {
	Version     int    // 9, 10 or 11
	Group       *Group // nil outside a group
	Name        string
	Pos         source.Pos
	Annotations []*Var
	Passes      []Pass
}

// A Pass sets states.
type Pass struct {
	Name        string
	Pos         source.Pos
	Annotations []*Var
	States      []State
}

// A State is one assignment in a pass or a state block. It has either Words or a Value.
type State struct {
	Name  string
	Pos   source.Pos
	Index int    // or NoIndex
	Words []Word // the operands of A | B, whose meaning depends on the state
	Value Expr
}

// NoIndex is the Index of a State that was written without one.
const NoIndex = -1

// A Word is a named value such as LINEAR, or a number where Name is empty.
type Word struct {
	Name  string
	Pos   source.Pos
	Value types.Constant
}
