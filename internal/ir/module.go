package ir

import (
	"iter"
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A Module is one shader, or the shaders of a library.
type Module struct {
	Entries []*Function
	Exports []*Function // the other functions of a library that have a body
	Imports []*Function // indexed by the Aux of OpCall
	// Vars is indexed by Var.ID. It starts with every uniform of the source, used or not, in
	// declaration order, since layouts and registers depend on them all.
	Vars       []*Var
	Buffers    []*Buffer
	Subobjects []types.Subobject // of a library
	Calls      []Call            // indexed by the Aux of OpIntrinsic
	// Exact forbids the simplifications that could change a float's last bit, sign of zero or NaN.
	Exact bool
	NaN   NaNRule
	// HalvesGoUp says that OpRound does not go to even, as in Direct3D 9.
	HalvesGoUp bool
	// Unwrapped says that integers grow past 32 bits rather than wrap, as the floats that Direct3D 9 has for them do.
	Unwrapped bool
	// Requirements are the capabilities and extensions that inline SPIR-V asks for.
	Requirements types.Attributes
	// Debug is nil unless debug data was asked for.
	Debug *Debug

	store
}

// A NaNRule says how much care the simplifications that Exact forbids still take of NaN.
type NaNRule uint8

// The rules.
const (
	// NaNCompared keeps what comparisons make of NaN, as FXC does from model 4 on.
	NaNCompared NaNRule = iota
	// NaNClamped also keeps every min, max and saturate, with which shaders for DXC remove NaN.
	NaNClamped
	// NaNIgnored is for Direct3D 9, which does not define it.
	NaNIgnored
)

// Linkage says who calls a function, and who defines it.
type Linkage uint8

// The linkages. All but Shader occur only in a library, and have the Stage target.Library.
const (
	Shader      Linkage = iota // an entry point, or the patch-constant function of a hull shader
	Exported                   // other libraries may call it. Its own library has it inlined
	Imported                   // another library defines it, so it has no Body
	Constructor                // runs the initialisers of Static variables that are no constants
)

// A Function is a unit of code that the format keeps apart.
type Function struct {
	Linkage    Linkage
	Name       string
	Pos        source.Pos
	Stage      target.Stage
	Attributes types.Attributes // for those that only one format knows
	Settings   stage.Settings   // what the attributes of an entry point say
	Body       *Block
	// Inputs and Outputs are in declaration order, with the result before the parameters.
	// A Patch shares with its hull shader the Vars of the inputs that both declare.
	Inputs, Outputs []*Var
	Patch           *Function
	MeshIndices     *Var // the indices parameter of a mesh shader

	// A function that is no Shader passes everything in Parameter variables, which a back end may turn into values.
	// Their Modifiers say which are In and Out. Result is nil for void.
	// The Params of a Shader are those without a semantic: payloads, hit attributes, a mesh's outputs, a node's ports.
	Params []*Var
	Result *Var
	// ExportNames holds the names that -exports gives the function, if it renames it.
	ExportNames []string

	Primitive     types.Modifiers // what a geometry shader receives
	Streams       []types.Object  // what it emits
	ControlPoints int             // of the InputPatch, or of a domain shader's OutputPatch
}

// Functions yields all that have a body: each entry point with its patch-constant function, and then the exports.
func (m *Module) Functions() iter.Seq[*Function] {
	return func(yield func(*Function) bool) {
		for _, f := range m.Entries {
			if !yield(f) || f.Patch != nil && !yield(f.Patch) {
				return
			}
		}
		slices.Values(m.Exports)(yield)
	}
}

// Storage is the kind of memory that a Var is.
type Storage uint8

// The storages.
const (
	// Uniform is a number, object, or aggregate of either, that the application supplies.
	Uniform Storage = iota
	// Input is a numeric type, or an array of one, with one semantic.
	Input
	// Output is the like. It is only stored to: once at the end of the function, or before each OpEmit.
	// Components that the source leaves unset are not stored.
	Output
	// ControlPoint is a hull shader's Output (its Origin) as the patch-constant function reads it.
	ControlPoint
	// Table is a constant array of scalars or vectors that is indexed at run time.
	Table
	// Local is an aggregate indexed at run time, a ray query, or an argument of an OpIntrinsic.
	// It is undefined until stored to. Direct3D 9 code has none.
	Local
	// GroupShared is shared by a thread group.
	GroupShared
	// RayPayload is the inout parameter of a ray or callable shader.
	RayPayload
	// HitAttributes is the attributes parameter of a hit shader.
	HitAttributes
	// MeshPayload is the payload parameter of a mesh shader.
	MeshPayload
	// MeshOutput is a vertices, primitives or indices parameter. Its Parts are the Outputs that
	// its element's fields map to, depth first.
	MeshOutput
	// Parameter is a parameter or the result of a function that is no Shader.
	// Where it is an object, its root is the handle.
	Parameter
	// Static is a variable that the functions of a library share within a thread. It starts as its Init.
	Static
	// External is a variable to which inline SPIR-V gives a storage class, or a built-in to write.
	External
	// Instance is what the application binds to a Uniform interface (its Origin), seen as one class: an array
	// with an element for each of the interface's. The interface's Parts are its Instances.
	Instance
)

// isWritable reports whether the shader can change the memory itself, rather than what its objects refer to.
func (s Storage) isWritable() bool {
	return s != Uniform && s != Input && s != ControlPoint && s != Table && s != Instance
}

// A Var is memory that pointers lead into. In an Input or Output, Field is that of the innermost
// declaration with the modifiers of all that enclose it, and Semantic has no index.
type Var struct {
	types.Field
	ID      int32
	Storage Storage

	Init        []types.Constant // the leaves of a Table or Static, or a Uniform's default; zero values for objects
	Buffer      *Buffer          // the cbuffer or tbuffer of a Uniform, or nil
	IsParameter bool             // a Uniform that is a parameter of the entry point

	// Varying says what the semantic of an entry point's Input, Output or ControlPoint means.
	Varying         *stage.Varying
	SemanticIndex   int
	WrittenSemantic string // as the source spells it
	WrittenIndex    int    // that of the semantic in the source, which the fields of a struct may share
	OpensStruct     bool   // it is the first leaf of a struct
	// IsPixelPosition marks the one input that a pixel shader gets as a number, and not as a plane to interpolate.
	IsPixelPosition bool
	// PerVertex says that Type's outermost array is over the vertices of a primitive, patch or mesh.
	PerVertex bool
	Stream    int
	Origin    *Var
	Parts     []*Var
}

// A Buffer is a cbuffer or tbuffer.
type Buffer struct {
	types.Field
	IsTexture  bool
	HasStatics bool // or other variables that are no members
	Members    []*Var
}

// A Place is what a pointer points to. Var is nil below an OpHeap.
type Place struct {
	Var  *Var
	Type types.Type
	// Writable says that the memory can change while the shader runs, so that loads keep their order.
	Writable bool
}

// A Call describes an OpIntrinsic: a built-in that no pass looks into, such as a wave or ray operation.
//
// The value's Args follow Params. A numeric argument that is only read gives its leaves. Any
// other (an object, an aggregate, an out parameter) gives one pointer. OpExtract takes the leaves of Result.
// Where that is an object, as the records that a node allocates are, the value itself is its handle.
type Call struct {
	ID     builtin.ID
	Params []Param
	Result types.Type
	// Attributes are those of the function behind builtin.ExtInstruction, which passes even aggregates as leaves.
	Attributes types.Attributes
}

// A Param is one argument of a Call.
type Param struct {
	Type      types.Type
	ByPointer bool

	// These serve inline SPIR-V and printf.
	IsLiteral, IsReference bool
	Text                   string // of a string, which has no value among the Args
}

// AddVar gives v its ID and adds it to the module.
func (m *Module) AddVar(v *Var) *Var {
	v.ID = int32(len(m.Vars))
	m.Vars = append(m.Vars, v)
	return v
}

// TypeOf returns the IR type of an HLSL scalar, and Pointer for NoScalar.
func TypeOf(s types.Scalar) Type {
	switch {
	case s == types.NoScalar:
		return Pointer
	case s == types.Bool:
		return Bool
	case s.IsFloat():
		return [...]Type{2: F16, 4: F32, 8: F64}[s.Bytes()]
	}
	return [...]Type{2: I16, 4: I32, 8: I64}[s.Bytes()]
}
