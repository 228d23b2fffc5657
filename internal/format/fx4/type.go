package fx4

// A Type describes a variable. Sizes are in bytes, and are 0 for objects.
type Type struct {
	Name     string // of one element
	Class    Class
	Elements uint32 // 0 if it is no array

	Size       uint32 // in a buffer, without padding after the last element
	Stride     uint32
	PackedSize uint32 // without any padding

	// Of a NumericClass.
	Shape         Shape
	Scalar        Scalar
	Rows, Columns uint32
	IsColumnMajor bool

	// Of an ObjectClass.
	Object Object

	// Of a StructClass. Only fx_5_0 records what it derives from.
	Members    []Member
	Base       *Type
	Interfaces []*Type
}

// A Member is a field of a struct.
type Member struct {
	Name, Semantic string
	Offset         uint32
	Type           *Type
}

// Count returns how many elements a variable of the type has.
func (t *Type) Count() int { return int(max(t.Elements, 1)) }

// IsClassInstance reports whether the type, or one that it derives from, implements an interface.
func (t *Type) IsClassInstance() bool {
	return len(t.Interfaces) > 0 || t.Base != nil && t.Base.IsClassInstance()
}

// Scalars yields the type of each number in a value of type t.
func (t *Type) Scalars(yield func(Scalar) bool) { t.scalars(yield) }

func (t *Type) scalars(yield func(Scalar) bool) (more bool) {
	if t.PackedSize == 0 || t.Class == InterfaceClass {
		return true
	}
	for range t.Count() {
		for _, m := range t.Members {
			if !m.Type.scalars(yield) {
				return false
			}
		}
		for range t.Rows * t.Columns {
			if !yield(t.Scalar) {
				return false
			}
		}
	}
	return true
}

// Class is the form of a type.
type Class uint32

// The classes, with their encoded values.
const (
	NumericClass Class = 1 + iota
	ObjectClass
	StructClass
	InterfaceClass
)

// Shape tells float from float1 and float1x1.
type Shape uint32

// The shapes, with their encoded values.
const (
	ScalarShape Shape = 1 + iota
	VectorShape
	MatrixShape
)

// Scalar is the type of a number.
type Scalar uint32

// The scalars, with their encoded values.
const (
	Float Scalar = 1 + iota
	Int
	Uint
	Bool
)

// Object is the kind of an object.
type Object uint32

// The objects, with their encoded values. The kind of a shader also says which record describes each
// element: that of a GeometryShaderSO has a stream-output declaration, and those that end in 5 are extended.
const (
	String Object = 1 + iota
	BlendState
	DepthStencilState
	RasterizerState
	PixelShader
	VertexShader
	GeometryShader
	GeometryShaderSO
	Texture
	Texture1D
	Texture1DArray
	Texture2D
	Texture2DArray
	Texture2DMS
	Texture2DMSArray
	Texture3D
	TextureCube
	_
	RenderTargetView
	DepthStencilView
	Sampler
	TypedBuffer
	TextureCubeArray
	_
	PixelShader5
	VertexShader5
	GeometryShader5
	ComputeShader5
	HullShader5
	DomainShader5
	RWTexture1D
	RWTexture1DArray
	RWTexture2D
	RWTexture2DArray
	RWTexture3D
	RWBuffer
	ByteAddressBuffer
	RWByteAddressBuffer
	StructuredBuffer
	RWStructuredBuffer
	_
	_
	AppendStructuredBuffer
	ConsumeStructuredBuffer
)

// HoldsStates reports whether the object is a sampler or another state object.
func (o Object) HoldsStates() bool { return BlendState <= o && o <= RasterizerState || o == Sampler }

// IsShader reports whether the object is a shader of any stage.
func (o Object) IsShader() bool {
	return PixelShader <= o && o <= GeometryShaderSO || o.isExtendedShader()
}

func (o Object) isExtendedShader() bool { return PixelShader5 <= o && o <= DomainShader5 }

// IsUnordered reports whether the object is an unordered-access view.
func (o Object) IsUnordered() bool {
	return o >= RWTexture1D && o != ByteAddressBuffer && o != StructuredBuffer
}

// Holding returns the kind of shader variable that has o's stage, and room for all that the shaders say.
func (o Object) Holding(shaders []Shader) Object {
	for i := range shaders {
		switch s := &shaders[i]; {
		case !s.isExtended():
			if o == GeometryShader && len(s.Streams) > 0 {
				o = GeometryShaderSO
			}
		case o == PixelShader:
			o = PixelShader5
		case o == VertexShader:
			o = VertexShader5
		case o == GeometryShader || o == GeometryShaderSO:
			o = GeometryShader5
		}
	}
	return o
}

// The bit fields of the word that describes a numeric type.
const (
	scalarShift      = 3
	rowsShift        = 8
	columnsShift     = 11
	columnMajorShift = 14
)
