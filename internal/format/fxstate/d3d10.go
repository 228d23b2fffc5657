package fxstate

// The states of Direct3D 10 that are treated apart from the rest.
const (
	OpGenerateMips   = firstD3D10 + 5 // has a number, but no loader runs it
	OpGeometryShader = firstD3D10 + 8
	opSrcBlend       = firstD3D10 + 38
	opBlendOpAlpha   = firstD3D10 + 43
)

// Where each holder's states begin in d3d10States.
const (
	firstRasterizerState   = firstD3D10 + 12
	firstDepthStencilState = firstD3D10 + 22
	firstBlendState        = firstD3D10 + 36
	firstSamplerState      = firstD3D10 + 45
	firstD3D11             = firstD3D10 + 56
)

// IsBlendEquation reports whether the state is a factor or operation of blending.
// Direct3D 10.0 has one of each for all render targets, and later versions one for each target.
func (op Op) IsBlendEquation() bool { return opSrcBlend <= op && op <= opBlendOpAlpha }

// NeedsDirect3D11 reports whether only fx_5_0 has the state.
func (op Op) NeedsDirect3D11() bool { return op >= firstD3D11 }

const renderTargets = 8

// d3d10States is in the order of the states' numbers in the files of fx_4_0 to fx_5_0.
var d3d10States = [...]definition{
	// Passes.
	{"RasterizerState", RasterizerState, 0, ""},
	{"DepthStencilState", DepthStencilState, 0, ""},
	{"BlendState", BlendState, 0, ""},
	{"RenderTargetView", RenderTargetView, renderTargets, ""},
	{"DepthStencilView", DepthStencilView, renderTargets, ""},
	{"GenerateMips", Texture, 0, ""},
	{"VertexShader", VertexShader, 0, ""},
	{"PixelShader", PixelShader, 0, ""},
	{"GeometryShader", GeometryShader, 0, ""},
	{"DS_StencilRef", Unsigned, 0, ""},
	{"AB_BlendFactor", Float4, 0, ""},
	{"AB_SampleMask", Unsigned, 0, ""},

	// RasterizerState.
	{"FillMode", Unsigned, 0, fillModes10},
	{"CullMode", Unsigned, 0, cullModes10},
	{"FrontCounterClockwise", Bool, 0, booleans},
	{"DepthBias", Unsigned, 0, ""},
	{"DepthBiasClamp", Float, 0, ""},
	{"SlopeScaledDepthBias", Float, 0, ""},
	{"DepthClipEnable", Bool, 0, booleans},
	{"ScissorEnable", Bool, 0, booleans},
	{"MultisampleEnable", Bool, 0, booleans},
	{"AntialiasedLineEnable", Bool, 0, booleans},

	// DepthStencilState.
	{"DepthEnable", Bool, 0, booleans},
	{"DepthWriteMask", Unsigned, 0, depthWriteMasks},
	{"DepthFunc", Unsigned, 0, comparisons10},
	{"StencilEnable", Bool, 0, booleans},
	{"StencilReadMask", Byte, 0, ""},
	{"StencilWriteMask", Byte, 0, ""},
	{"FrontFaceStencilFail", Unsigned, 0, stencilOps10},
	{"FrontFaceStencilDepthFail", Unsigned, 0, stencilOps10},
	{"FrontFaceStencilPass", Unsigned, 0, stencilOps10},
	{"FrontFaceStencilFunc", Unsigned, 0, comparisons10},
	{"BackFaceStencilFail", Unsigned, 0, stencilOps10},
	{"BackFaceStencilDepthFail", Unsigned, 0, stencilOps10},
	{"BackFaceStencilPass", Unsigned, 0, stencilOps10},
	{"BackFaceStencilFunc", Unsigned, 0, comparisons10},

	// BlendState.
	{"AlphaToCoverageEnable", Bool, 0, booleans},
	{"BlendEnable", Bool, renderTargets, booleans},
	{"SrcBlend", Unsigned, renderTargets, blendFactors10},
	{"DestBlend", Unsigned, renderTargets, blendFactors10},
	{"BlendOp", Unsigned, renderTargets, blendOps10},
	{"SrcBlendAlpha", Unsigned, renderTargets, blendFactors10},
	{"DestBlendAlpha", Unsigned, renderTargets, blendFactors10},
	{"BlendOpAlpha", Unsigned, renderTargets, blendOps10},
	{"RenderTargetWriteMask", Byte, renderTargets, ""},

	// Samplers.
	{"Filter", Unsigned, 0, filters10},
	{"AddressU", Unsigned, 0, addressModes10},
	{"AddressV", Unsigned, 0, addressModes10},
	{"AddressW", Unsigned, 0, addressModes10},
	{"MipLODBias", Float, 0, ""},
	{"MaxAnisotropy", Unsigned, 0, ""},
	{"ComparisonFunc", Unsigned, 0, comparisons10},
	{"BorderColor", Float4, 0, ""},
	{"MinLOD", Float, 0, ""},
	{"MaxLOD", Float, 0, ""},
	{"Texture", Texture, 0, ""},

	// Passes of Direct3D 11.
	{"HullShader", HullShader, 0, ""},
	{"DomainShader", DomainShader, 0, ""},
	{"ComputeShader", ComputeShader, 0, ""},
}

// The named values.
const (
	fillModes10     = "WIREFRAME=2 SOLID"
	cullModes10     = "NONE=1 FRONT BACK"
	depthWriteMasks = "ZERO ALL"
	comparisons10   = "NEVER=1 LESS EQUAL LESS_EQUAL GREATER NOT_EQUAL GREATER_EQUAL ALWAYS"
	stencilOps10    = "KEEP=1 ZERO REPLACE INCR_SAT DECR_SAT INVERT INCR DECR"
	blendOps10      = "ADD=1 SUBTRACT REV_SUBTRACT MIN MAX"
	addressModes10  = "WRAP=1 MIRROR CLAMP BORDER MIRROR_ONCE"

	blendFactors10 = `ZERO=1 ONE SRC_COLOR INV_SRC_COLOR SRC_ALPHA INV_SRC_ALPHA DEST_ALPHA INV_DEST_ALPHA
		DEST_COLOR INV_DEST_COLOR SRC_ALPHA_SAT BLEND_FACTOR=14 INV_BLEND_FACTOR
		SRC1_COLOR INV_SRC1_COLOR SRC1_ALPHA INV_SRC1_ALPHA`

	filters10 = `MIN_MAG_MIP_POINT MIN_MAG_POINT_MIP_LINEAR
		MIN_POINT_MAG_LINEAR_MIP_POINT=0x04 MIN_POINT_MAG_MIP_LINEAR
		MIN_LINEAR_MAG_MIP_POINT=0x10 MIN_LINEAR_MAG_POINT_MIP_LINEAR
		MIN_MAG_LINEAR_MIP_POINT=0x14 MIN_MAG_MIP_LINEAR
		ANISOTROPIC=0x55
		COMPARISON_MIN_MAG_MIP_POINT=0x80 COMPARISON_MIN_MAG_POINT_MIP_LINEAR
		COMPARISON_MIN_POINT_MAG_LINEAR_MIP_POINT=0x84 COMPARISON_MIN_POINT_MAG_MIP_LINEAR
		COMPARISON_MIN_LINEAR_MAG_MIP_POINT=0x90 COMPARISON_MIN_LINEAR_MAG_POINT_MIP_LINEAR
		COMPARISON_MIN_MAG_LINEAR_MIP_POINT=0x94 COMPARISON_MIN_MAG_MIP_LINEAR
		COMPARISON_ANISOTROPIC=0xd5
		TEXT_1BIT=0x80000000`
)
