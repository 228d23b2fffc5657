// Package builtin declares the intrinsics, the methods of objects and the predefined constants.
// builtin.def is the source; its generated tables are static data, so they cost nothing at start-up.
package builtin

//go:generate go run ./generate

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// An ID names an intrinsic or method, whatever its overload. The zero ID names none.
type ID uint16

type function struct {
	name         string
	first, count uint16 // in signatures
	major, minor uint8
	family       Family
	stages       uint32 // a bit for each target.Stage, or 0 for all
}

// A Family is a group of built-ins that are lowered alike.
type Family uint8

// The families.
const (
	FamilyOperation    Family = iota // one operation of the IR on each leaf, such as sqrt
	FamilyArithmetic                 // a formula on each leaf, such as smoothstep
	FamilyGeometry                   // a formula on whole vectors and matrices, such as cross
	FamilyBits                       // looks inside integers, such as pack_u8
	FamilyLegacySample               // tex2D and its like
	FamilyResource                   // a method of a texture, buffer or stream
	FamilyAtomic
	FamilyPipeline // speaks to a stage's fixed hardware, such as ddx
	FamilyTessellation
	FamilyOpaque // reaches the back end as it is, such as WaveActiveSum
)

// A Signature is one generic overload.
type Signature struct {
	Result     Pattern
	Required   uint8 // the number of parameters that a call must give
	IsVariadic bool
	first, end uint16    // in parameters
	objects    [2]uint64 // a bit for each types.Object that has the method
}

// A Pattern is the type of a parameter or result, which may depend on the call.
type Pattern struct {
	Base       Base
	Shape      Shape
	Scalar     types.Scalar // of a Fixed base
	Object     types.Object // of an Opaque base
	Rows, Cols uint8        // of a Sized shape; a vector has no Rows
	Modifiers  uint8        // types.In and types.Out
}

// Base is what the components of a Pattern are. The head of builtin.def explains each.
type Base uint8

// The bases. Those up to BaseFirst are classes.
const (
	BaseAny Base = iota
	BaseNumber
	BaseInteger
	BaseReal
	BaseWide
	BaseBits
	BaseFirst
	BaseTexel
	BaseFixed
	BaseVoid
	BaseOpaque
	BaseElement
	BaseValue
	BaseRay
	BaseSpecial
)

// IsClass reports whether the arguments decide the scalar type.
func (b Base) IsClass() bool { return b <= BaseFirst }

// Shape is how the components of a Pattern are arranged. The head of builtin.def explains each.
type Shape uint8

// The shapes.
const (
	ShapeScalar Shape = iota
	ShapeSized
	ShapeShared
	ShapeVector
	ShapeMatrix
	ShapeCoordinates
	ShapeLevel
	ShapeAxes
)

// A Constant is a predefined name of type uint.
type Constant struct {
	Name  string
	Value uint32
}

// String gives the name as HLSL spells it.
func (id ID) String() string { return functions[id].name }

// IsMethod reports whether id belongs to an object.
func (id ID) IsMethod() bool { return id >= firstMethod }

// Family says how id is lowered.
func (id ID) Family() Family { return functions[id].family }

// Signatures lists the overloads.
func (id ID) Signatures() []Signature {
	f := &functions[id]
	return signatures[f.first : f.first+f.count]
}

// Sampler returns the kind of sampler that is id's first parameter, or NoObject.
func (id ID) Sampler() types.Object {
	if params := id.Signatures()[0].Params(); len(params) > 0 && params[0].Object.IsSampler() {
		return params[0].Object
	}
	return types.NoObject
}

// Model returns the first shader model that has id.
func (id ID) Model() (major, minor uint8) { return functions[id].major, functions[id].minor }

// RunsIn reports whether id may be used in a stage. An exported function of a library may end up in any.
func (id ID) RunsIn(stage target.Stage) bool {
	return functions[id].stages == 0 || stage == target.Library || functions[id].stages>>stage&1 != 0
}

// Params lists the parameters, without a method's object.
func (s *Signature) Params() []Pattern { return parameters[s.first:s.end] }

// Serves reports whether the object has this overload of a method.
func (s *Signature) Serves(o types.Object) bool { return s.objects[o/64]>>(o%64)&1 != 0 }

// IntrinsicNamed returns the intrinsic with a name, or 0.
func IntrinsicNamed(name string) ID { return search(1, firstMethod, name) }

// MethodNamed returns the method with a name, or 0.
func MethodNamed(name string) ID { return search(firstMethod, Count, name) }

func search(first, end ID, name string) ID {
	i, ok := slices.BinarySearchFunc(functions[first:end], name, func(f function, name string) int {
		return strings.Compare(f.name, name)
	})
	if !ok {
		return 0
	}
	return first + ID(i)
}

// Constants lists the predefined constants of shader model 6.
func Constants() []Constant { return constants[:] }

// Serves reports whether id is a method of the object.
func (id ID) Serves(o types.Object) bool {
	return slices.ContainsFunc(id.Signatures(), func(s Signature) bool { return s.Serves(o) })
}
