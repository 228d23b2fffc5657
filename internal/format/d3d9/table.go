package d3d9

// ConstantTable tells an application which registers hold which uniforms.
type ConstantTable struct {
	Creator   string
	Target    string // the profile's name; that of the shader when empty
	Flags     uint32
	Constants []Constant // sorted by name, since readers search them by halves
}

// Constant is the place of a uniform in one register set. A uniform may have one in each set.
type Constant struct {
	Name     string
	Set      RegisterSet
	Index    int  // first register
	Count    int  // registers in use, which may be fewer than the type has
	Explicit bool // the source chose the register
	Type     *Type

	// Default is nil or the initial contents of the registers of the whole type:
	// four words for each float or int register and one for each bool register.
	Default []uint32
}

// RegisterSet is a bank that holds uniforms.
type RegisterSet uint8

// The register sets, with their encoded values.
const (
	SetBool RegisterSet = iota
	SetInt
	SetFloat
	SetSampler
)

// RegisterType returns the set's bank.
func (s RegisterSet) RegisterType() RegisterType {
	return [...]RegisterType{RegConstBool, RegConstInt, RegConst, RegSampler}[s]
}

// Type is the type of a uniform or of one of its members.
type Type struct {
	Class    Class
	Base     BaseType // BaseVoid for a struct
	Rows     int      // 1 for all but matrices
	Columns  int      // for a struct, the number of its scalars
	Elements int      // 1 for what is not an array
	Members  []Member
}

// Member is a field of a struct.
type Member struct {
	Name string
	Type *Type
}

// Class is the shape of a type.
type Class uint8

// The classes, with their encoded values.
const (
	ClassScalar Class = iota
	ClassVector
	ClassMatrixRows
	ClassMatrixColumns
	ClassObject
	ClassStruct
)

// BaseType is the type of a component, or the kind of an object.
type BaseType uint8

// The base types, with their encoded values.
const (
	BaseVoid BaseType = iota
	BaseBool
	BaseInt
	BaseFloat
	BaseString
	BaseTexture
	BaseTexture1D
	BaseTexture2D
	BaseTexture3D
	BaseTextureCube
	BaseSampler
	BaseSampler1D
	BaseSampler2D
	BaseSampler3D
	BaseSamplerCube
	BasePixelShader
	BaseVertexShader
	BasePixelFragment
	BaseVertexFragment
)

var baseTypeNames = [...]string{
	"void", "bool", "int", "float", "string", "texture", "texture1D", "texture2D", "texture3D", "textureCUBE",
	"sampler", "sampler1D", "sampler2D", "sampler3D", "samplerCUBE",
	"pixelshader", "vertexshader", "pixelfragment", "vertexfragment",
}

func (b BaseType) String() string { return nameAt(baseTypeNames[:], int(b)) }

// Registers returns how many registers of a set the whole type takes.
func (t *Type) Registers(set RegisterSet) int {
	each := 1
	switch {
	case t.Class == ClassStruct:
		each = 0
		for _, m := range t.Members {
			each += m.Type.Registers(set)
		}
	case set == SetBool:
		each = t.Rows * t.Columns
	case t.Class == ClassMatrixRows:
		each = t.Rows
	case t.Class == ClassMatrixColumns:
		each = t.Columns
	}
	return each * max(t.Elements, 1)
}

// wordsPerRegister returns how much of a default value one register takes.
func (s RegisterSet) wordsPerRegister() int {
	if s == SetBool {
		return 1
	}
	return 4
}
