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

var scalarSpellings = [...]struct {
	prefix string
	scalar Scalar
	modern bool
}{
	{"float", Float, false},
	{"int", Int, false},
	{"uint", Uint, false},
	{"half", Half, false},
	{"bool", Bool, false},
	{"double", Double, false},
	{"dword", Uint, false},
	{"min16float", Min16Float, false},
	{"min10float", Min10Float, false},
	{"min16int", Min16Int, false},
	{"min12int", Min12Int, false},
	{"min16uint", Min16Uint, false},
	{"float16_t", Float16, true},
	{"float32_t", Float, true},
	{"float64_t", Double, true},
	{"int16_t", Int16, true},
	{"int32_t", Int, true},
	{"int64_t", Int64, true},
	{"uint16_t", Uint16, true},
	{"uint32_t", Uint, true},
	{"uint64_t", Uint64, true},
	{"int8_t4_packed", Uint, true},
	{"uint8_t4_packed", Uint, true},
}

func lookupNumeric(name string, modern bool) (Type, bool) {
	size := func(c byte) bool { return '1' <= c && c <= '4' }
	for _, s := range &scalarSpellings {
		shape, found := strings.CutPrefix(name, s.prefix)
		switch {
		case !found || s.modern && !modern:
		case shape == "":
			return Of(s.scalar), true
		case len(shape) == 1 && size(shape[0]):
			return Vector(s.scalar, int(shape[0]-'0')), true
		case len(shape) == 3 && size(shape[0]) && shape[1] == 'x' && size(shape[2]):
			return Matrix(s.scalar, int(shape[0]-'0'), int(shape[2]-'0')), true
		}
	}
	return Type{}, false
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
