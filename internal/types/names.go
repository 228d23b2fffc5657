package types

import (
	"strings"

	"github.com/hlslc/hlslc/internal/target"
)

// Lookup returns the built-in type with the given name in the options' dialect. Names that take
// template arguments give their defaults: vector is float4, and Texture2D has no element type.
// With native 16-bit types, half and the minimum precisions arrive as those.
// A declaration of the same name hides a built-in one, so callers search their scopes first.
func Lookup(name string, options *target.Options) (Type, bool) {
	modern := options.Dialect == target.DXC
	if t, ok := lookupNumeric(name, modern); ok {
		if options.Native16Bit {
			if t.Scalar.IsMinPrecision() {
				t = t.Promoted()
			}
			t.Scalar = native(t.Scalar)
		}
		return t, true
	}
	switch name {
	case "void":
		return VoidType(), true
	case "vector":
		return Vector(Float, 4), true
	case "matrix":
		return Matrix(Float, 4, 4), true
	}
	if o := lookupObject(name); o != NoObject && (modern || !o.isModern()) {
		if o == EmptyNodeOutputArray {
			return ObjectOf(o, ObjectType(EmptyNodeOutput), 0), true
		}
		return ObjectType(o), true
	}
	if modern {
		return Type{}, false
	}
	return lookupAnyCase(name)
}

// promotion is the detail of every promoted type.
var promotion detail

// Promoted marks a numeric type as one that was written with a minimum precision, and has 16 bits only
// because of -enable-16bit-types. It is identical to the plain type, but aligned differently.
func (t Type) Promoted() Type {
	t.detail = &promotion
	return t
}

// IsPromoted reports whether t has the mark of [Type.Promoted].
func (t Type) IsPromoted() bool { return t.detail == &promotion }

// lookupNumeric reads a scalar's name and what may follow it: nothing, "3" or "3x4".
func lookupNumeric(name string, modern bool) (Type, bool) {
	stem, last := cutSize(name)
	if last == 0 {
		s := scalarNamed(name, modern)
		return Of(s), s != NoScalar
	}
	if beforeX, hasX := strings.CutSuffix(stem, "x"); hasX {
		stem, rows := cutSize(beforeX)
		s := scalarNamed(stem, modern)
		return Matrix(s, rows, last), s != NoScalar && rows != 0
	}
	s := scalarNamed(stem, modern)
	return Vector(s, last), s != NoScalar
}

// cutSize takes a digit from 1 to 4 off the end of a name. The size is 0 if there is none.
func cutSize(name string) (stem string, size int) {
	if end := len(name) - 1; end >= 0 && '1' <= name[end] && name[end] <= '4' {
		return name[:end], int(name[end] - '0')
	}
	return name, 0
}

func scalarNamed(name string, modern bool) Scalar {
	switch name {
	case "float":
		return Float
	case "int":
		return Int
	case "uint", "dword":
		return Uint
	case "half":
		return Half
	case "bool":
		return Bool
	case "double":
		return Double
	case "min16float":
		return Min16Float
	case "min10float":
		return Min10Float
	case "min16int":
		return Min16Int
	case "min12int":
		return Min12Int
	case "min16uint":
		return Min16Uint
	}
	if modern {
		return sizedScalarNamed(name)
	}
	return NoScalar
}

func sizedScalarNamed(name string) Scalar {
	switch name {
	case "float16_t":
		return Float16
	case "float32_t":
		return Float
	case "float64_t":
		return Double
	case "int16_t":
		return Int16
	case "int32_t":
		return Int
	case "int64_t":
		return Int64
	case "uint16_t":
		return Uint16
	case "uint32_t", "int8_t4_packed", "uint8_t4_packed":
		return Uint
	case "uint64_t":
		return Uint64
	}
	return NoScalar
}

func native(s Scalar) Scalar {
	switch s {
	case Half, Min16Float, Min10Float:
		return Float16
	case Min16Int, Min12Int:
		return Int16
	case Min16Uint:
		return Uint16
	}
	return s
}

// objectNameLengths has a bit for the length of each object's name, by its first letter.
// Every word of a shader is looked up, and this turns nearly all of them away at once.
var objectNameLengths = func() (lengths [256]uint64) {
	for i := range objects {
		if name := objects[i].name; name != "" {
			lengths[name[0]] |= 1 << len(name)
		}
	}
	return lengths
}()

func lookupObject(name string) Object {
	switch name {
	case "SamplerState":
		return Sampler
	case "texture1D":
		return Texture1D
	case "texture2D":
		return Texture2D
	case "texture3D":
		return Texture3D
	case "textureCUBE":
		return TextureCube
	}
	if name == "" || objectNameLengths[name[0]]&(1<<len(name)) == 0 {
		return NoObject
	}
	for o := String; int(o) < len(objects); o++ {
		// The descriptor heaps are variables; their types have no name.
		if objects[o].name == name && o != HeapResource && o != HeapSampler {
			return o
		}
	}
	return NoObject
}

func (o Object) isModern() bool {
	return SubpassInput <= o && o <= HeapSampler || o == RWTexture2DMS || o == RWTexture2DMSArray ||
		o.IsFeedback() || o.IsNodeObject()
}

// lookupAnyCase finds the names that the first effect language let people write in any letter case.
func lookupAnyCase(name string) (Type, bool) {
	is := func(word string) bool { return len(word) == len(name) && strings.EqualFold(word, name) }
	switch {
	case is("dword"):
		return Of(Uint), true
	case is("float"):
		return Of(Float), true
	case is("vector"):
		return Vector(Float, 4), true
	case is("matrix"):
		return Matrix(Float, 4, 4), true
	}
	for _, o := range [...]Object{String, LegacyTexture, VertexShader, PixelShader, GeometryShader} {
		if is(objects[o].name) {
			return ObjectType(o), true
		}
	}
	return Type{}, false
}

// TakesArguments reports whether the name of o may be followed by template arguments.
func (o Object) TakesArguments() bool {
	switch o {
	case ByteAddressBuffer, RWByteAddressBuffer, OrderedByteAddressBuffer,
		AccelerationStructure, HeapResource, HeapSampler:
		return false
	}
	return Buffer <= o && o <= OutputPatch || o.IsFeedback() || o.IsNodeObject() && objects[o].traits&empty == 0
}
