package dxbc

// Reflection describes a shader's resources and the layout of its buffers.
type Reflection struct {
	Version
	Flags    CompileFlags
	Creator  string
	Bindings []Binding
	Buffers  []BufferLayout
}

// CompileFlags records the options of the compiler, as the D3DCOMPILE flags.
type CompileFlags uint32

const (
	CompiledDebug             CompileFlags = 1 << 0
	CompiledUnoptimised       CompileFlags = 1 << 2
	CompiledRowMajor          CompileFlags = 1 << 3
	CompiledColumnMajor       CompileFlags = 1 << 4
	CompiledPartialPrecision  CompileFlags = 1 << 5
	CompiledNoPreshader       CompileFlags = 1 << 8
	CompiledAvoidFlow         CompileFlags = 1 << 9
	CompiledPreferFlow        CompileFlags = 1 << 10
	CompiledStrict            CompileFlags = 1 << 11
	CompiledCompatible        CompileFlags = 1 << 12
	CompiledIEEEStrict        CompileFlags = 1 << 13
	CompiledAllResourcesBound CompileFlags = 1 << 21
)

// A Binding is a resource, or an array of them, and its registers.
type Binding struct {
	Name    string
	Kind    BindingKind
	Returns ReturnType
	View    View
	// Samples is the sample count of a multisampled texture, the stride of a structured buffer,
	// or NotMultisampled for other typed resources.
	Samples   uint32
	Slot      uint32
	Count     uint32 // 0 if unbounded
	Flags     BindingFlags
	Space, ID uint32 // from model 5.1
}

// NotMultisampled is the Samples of a plain texture or typed buffer.
const NotMultisampled = 1<<32 - 1

// A BindingKind is the kind of a resource.
type BindingKind uint32

const (
	BindConstantBuffer BindingKind = iota
	BindTextureBuffer
	BindTexture
	BindSampler
	BindTypedUAV
	BindStructured
	BindStructuredUAV
	BindRaw
	BindRawUAV
	BindAppend
	BindConsume
	BindCounterUAV
	BindAccelerationStructure // only in model 6
)

// File returns the registers that resources of the kind are bound to.
func (k BindingKind) File() File {
	switch k {
	case BindConstantBuffer:
		return ConstantBuffer
	case BindSampler:
		return Sampler
	case BindTextureBuffer, BindTexture, BindStructured, BindRaw, BindAccelerationStructure:
		return Resource
	}
	return UAV
}

// A View is the shape of a resource, as reflection states it.
type View uint32

const (
	ViewBuffer View = iota + 1
	View1D
	View1DArray
	View2D
	View2DArray
	View2DMS
	View2DMSArray
	View3D
	ViewCube
	ViewCubeArray
)

// BindingFlags holds details of a Binding.
type BindingFlags uint32

const (
	BindingUserPacked BindingFlags = 1 << 0
	BindingComparison BindingFlags = 1 << 1
	BindingUnused     BindingFlags = 1 << 4
)

// Components returns the flags of a typed resource whose elements have n components.
func Components(n int) BindingFlags { return BindingFlags(n-1) & 3 << 2 }

// Components is the inverse of the function [Components].
func (f BindingFlags) Components() int { return int(f>>2&3) + 1 }

// A BufferLayout describes a constant or texture buffer, or a structured buffer's element.
type BufferLayout struct {
	Name      string
	Kind      BufferKind
	Size      uint32
	Flags     uint32
	Variables []Variable
}

// A BufferKind says what a BufferLayout describes.
type BufferKind uint32

const (
	ConstantLayout BufferKind = iota
	TextureLayout
	InterfaceLayout
	ElementLayout
)

// A Variable is a member of a buffer.
type Variable struct {
	Name         string
	Offset, Size uint32
	Flags        VariableFlags
	Type         *Type
	Default      []byte // Size bytes, or nil
	// The textures and samplers that a struct holds, from model 5.0.
	Textures, Samplers Range
}

// A Range is a run of registers.
type Range struct{ First, Count uint32 }

// VariableFlags holds details of a Variable.
type VariableFlags uint32

const (
	VariableUserPacked VariableFlags = 1 << iota
	VariableUsed
	VariableInterface
	VariableInterfaceParameter
)

// A Type is the type of a variable. Types that are one pointer are written once.
type Type struct {
	Name          string // from model 5.0
	Class         Class
	Base          BaseType
	Rows, Columns uint16
	Elements      uint16 // 0 if not an array
	Members       []Member

	// From model 5.0.
	Referent   *Type   // the interface that a type of InterfacePointerClass points to
	Super      *Type   // the base of a class
	Interfaces []*Type // those that a class names as bases
}

// A Member is a field of a struct.
type Member struct {
	Name   string
	Type   *Type
	Offset uint32
}

// A Class is the shape of a type.
type Class uint16

const (
	ScalarClass Class = iota
	VectorClass
	RowMajorClass
	ColumnMajorClass
	ObjectClass
	StructClass
	InterfaceClass
	InterfacePointerClass
)

// A BaseType is the type of a component, numbered as D3D_SHADER_VARIABLE_TYPE is.
type BaseType uint16

const (
	VoidType             BaseType = 0
	BoolType             BaseType = 1
	IntType              BaseType = 2
	FloatType            BaseType = 3
	UintType             BaseType = 19
	InterfacePointerType BaseType = 37
	DoubleType           BaseType = 39
	Min10FloatType       BaseType = 53
	Min16FloatType       BaseType = 54
	Min12IntType         BaseType = 55
	Min16IntType         BaseType = 56
	Min16UintType        BaseType = 57

	// These occur only in model 6.
	Int16Type   BaseType = 58
	Uint16Type  BaseType = 59
	Float16Type BaseType = 60
	Int64Type   BaseType = 61
	Uint64Type  BaseType = 62
)

// String returns the type's name in HLSL.
func (t BaseType) String() string {
	switch t {
	case VoidType:
		return "void"
	case BoolType:
		return "bool"
	case IntType:
		return "int"
	case FloatType:
		return "float"
	case UintType:
		return "uint"
	case DoubleType:
		return "double"
	case Min10FloatType:
		return "min10float"
	case Min16FloatType:
		return "min16float"
	case Min12IntType:
		return "min12int"
	case Min16IntType:
		return "min16int"
	case Min16UintType:
		return "min16uint"
	case Int16Type, Uint16Type, Float16Type, Int64Type, Uint64Type:
		return [...]string{"int16_t", "uint16_t", "float16_t", "int64_t", "uint64_t"}[t-Int16Type]
	}
	return "object"
}
