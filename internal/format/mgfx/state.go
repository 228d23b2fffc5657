package mgfx

import "math"

// The fields of the states are in the order, and of the sizes, that they have in a file.

// A BlendState says how pixels join those of the target.
type BlendState struct {
	AlphaFunction, AlphaDestination, AlphaSource uint8
	Factor                                       [4]uint8
	ColorFunction, ColorDestination, ColorSource uint8
	WriteChannels                                [4]uint8 // by target
	MultiSampleMask                              int32
}

// A DepthStencilState holds the tests of depth and stencil.
type DepthStencilState struct {
	BackDepthFail, BackFail, BackFunction, BackPass uint8

	DepthEnable      bool
	DepthFunction    uint8
	DepthWriteEnable bool
	StencilReference int32
	StencilDepthFail uint8
	StencilEnable    bool
	StencilFail      uint8
	StencilFunction  uint8
	StencilMask      int32
	StencilPass      uint8
	StencilWriteMask int32
	TwoSided         bool
}

// A RasterizerState says how triangles become pixels.
type RasterizerState struct {
	CullMode            uint8
	DepthBias           float32
	FillMode            uint8
	MultiSample         bool
	ScissorTest         bool
	SlopeScaleDepthBias float32
}

// A SamplerState says how a texture is read.
type SamplerState struct {
	AddressU, AddressV, AddressW uint8
	BorderColor                  [4]uint8 // red first
	Filter                       Filter
	MaxAnisotropy                int32
	MaxMipLevel                  int32
	LodBias                      float32
}

// The values of the states' enumerations, as an effect spells them, in the order of their encoded values from 0.
const (
	Blends = "One Zero SrcColor InvSrcColor SrcAlpha InvSrcAlpha DestColor InvDestColor DestAlpha InvDestAlpha " +
		"BlendFactor InvBlendFactor SrcAlphaSat"
	BlendFunctions    = "Add Subtract RevSubtract Min Max"
	Comparisons       = "Always Never Less LessEqual Equal GreaterEqual Greater NotEqual"
	StencilOperations = "Keep Zero Replace Incr Decr IncrSat DecrSat Invert"
	CullModes         = "None CW CCW"
	FillModes         = "Solid WireFrame"
	AddressModes      = "Wrap Clamp Mirror Border"
)

// Some of Blends.
const (
	BlendOne uint8 = iota
	BlendZero
	BlendSourceColor
	BlendInverseSourceColor
	BlendSourceAlpha
	BlendInverseSourceAlpha
	BlendDestinationColor
	BlendInverseDestinationColor
	BlendDestinationAlpha
	BlendInverseDestinationAlpha
)

// A Filter joins the filters for minifying, for magnifying and between mipmaps.
type Filter uint8

// The filters, with their encoded values.
const (
	Linear Filter = iota
	Point
	Anisotropic
	LinearMipPoint
	PointMipLinear
	MinLinearMagPointMipLinear
	MinLinearMagPointMipPoint
	MinPointMagLinearMipLinear
	MinPointMagLinearMipPoint
)

// AllChannels has a bit for each of red, green, blue and alpha.
const AllChannels = 15

var white = [4]uint8{255, 255, 255, 255}

// NewBlendState returns the runtime's default, which replaces the target's pixels.
func NewBlendState() *BlendState {
	return &BlendState{
		AlphaDestination: BlendZero,
		ColorDestination: BlendZero,
		Factor:           white,
		WriteChannels:    [4]uint8{AllChannels, AllChannels, AllChannels, AllChannels},
		MultiSampleMask:  math.MaxInt32,
	}
}

// NewDepthStencilState returns the runtime's default, which tests and writes depth.
func NewDepthStencilState() *DepthStencilState {
	const lessEqual = 3
	return &DepthStencilState{
		DepthEnable:      true,
		DepthFunction:    lessEqual,
		DepthWriteEnable: true,
		StencilMask:      math.MaxInt32,
		StencilWriteMask: math.MaxInt32,
	}
}

// NewRasterizerState returns the runtime's default.
func NewRasterizerState() *RasterizerState {
	const counterClockwise = 2
	return &RasterizerState{CullMode: counterClockwise, MultiSample: true}
}

// NewSamplerState returns the runtime's default, which wraps and is linear.
func NewSamplerState() *SamplerState { return &SamplerState{BorderColor: white, MaxAnisotropy: 4} }
