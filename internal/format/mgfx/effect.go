// Package mgfx owns MonoGame's effect file, in versions 10 and 11: its form in memory, its encoding,
// its listing, and the .xnb file that can hold it. It knows nothing of HLSL.
package mgfx

// The versions. Version 11 adds the names of each shader's file and function.
const (
	OldestVersion = 10
	NewestVersion = 11
)

// An Effect refers to its buffers, shaders and parameters by their indexes.
type Effect struct {
	Version    uint8
	Profile    Profile
	Buffers    []Buffer
	Shaders    []Shader
	Parameters []Parameter
	Techniques []Technique
}

// A Profile is the graphics interface that the shaders are for.
type Profile uint8

// The profiles, with their encoded values.
const (
	OpenGL Profile = iota
	DirectX11
)

// A Buffer is memory that the runtime fills from parameters.
type Buffer struct {
	Name    string // of the array of uniforms in GLSL
	Size    int
	Members []Member
}

// MaxBufferSize is the largest size that the runtime reads as positive.
const MaxBufferSize = 1<<15 - 1

// RegisterSize is the distance in a buffer between the elements of an array, and the columns of a matrix.
const RegisterSize = 16

// A Member is the place of a parameter in a buffer.
type Member struct {
	Parameter int32
	Offset    uint16
}

// A Shader is GLSL text or a DXBC container, with what the runtime must bind to it.
type Shader struct {
	IsVertex    bool
	File, Entry string
	Code        []byte
	Samplers    []Sampler
	Buffers     []int // by slot
	Attributes  []Attribute
}

// A Sampler binds the texture of a parameter.
type Sampler struct {
	Shape                    Shape
	TextureSlot, SamplerSlot uint8
	State                    *SamplerState // nil leaves that of the device
	Name                     string        // in GLSL
	Parameter                int
}

// A Shape is a kind of texture.
type Shape uint8

// The shapes, with their encoded values.
const (
	Shape2D Shape = iota
	ShapeCube
	ShapeVolume
	Shape1D
)

// Type returns the type of a parameter that holds such a texture.
func (s Shape) Type() Type { return [...]Type{Texture2D, TextureCube, Texture3D, Texture1D}[s] }

// An Attribute is an input of a vertex shader in GLSL.
type Attribute struct {
	Name  string
	Usage Usage
	Index uint8
}

// A Usage is the meaning of a part of a vertex.
type Usage uint8

// The usages, with their encoded values.
const (
	Position Usage = iota
	Color
	TexCoord
	Normal
	Binormal
	Tangent
	BlendIndices
	BlendWeight
	Depth
	Fog
	PointSize
	Sample
	TessFactor
)

// A Parameter is a value that the game sets by name. An array has Elements, and other numbers have a Value.
type Parameter struct {
	Class         Class
	Type          Type
	Name          string
	Rows, Columns uint8
	Elements      []Parameter
	Value         []uint32 // column by column; for OpenGL, integers and booleans are floats too
}

// A Class is the shape of a parameter.
type Class uint8

// The classes, with their encoded values.
const (
	Scalar Class = iota
	Vector
	Matrix
	Object
)

// A Type is what a parameter is made of.
type Type uint8

// The types, with their encoded values.
const (
	Bool        Type = 1
	Int         Type = 2
	Float       Type = 3
	Texture1D   Type = 6
	Texture2D   Type = 7
	Texture3D   Type = 8
	TextureCube Type = 9
)

// A Technique is a list of passes.
type Technique struct {
	Name   string
	Passes []Pass
}

// A Pass sets shaders and states. What it does not set stays as the device has it.
type Pass struct {
	Name                      string
	VertexShader, PixelShader int // or NoShader
	Blend                     *BlendState
	DepthStencil              *DepthStencilState
	Rasterizer                *RasterizerState
}

// NoShader is the index of a shader that a pass does not set.
const NoShader = -1
