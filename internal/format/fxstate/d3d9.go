package fxstate

// The states of Direct3D 9 that are treated apart from the rest.
const (
	OpVertexShader  Op = 146
	OpPixelShader   Op = 147
	OpTexture       Op = 164
	OpMagFilter     Op = 169
	OpMinFilter     Op = 170
	OpMipFilter     Op = 171
	OpMipMapLodBias Op = 172
	OpSampler       Op = 178
)

const (
	stages    = 8
	samplers  = 261 // 16 for pixels; from 256, one for displacement and four for vertices
	unlimited = 1<<31 - 1
)

// d3d9States is in the order of the states' numbers in an fx_2_0 file.
var d3d9States = [...]definition{
	// Render states.
	{"ZEnable", Integer, 0, depthModes},
	{"FillMode", Integer, 0, fillModes},
	{"ShadeMode", Integer, 0, shadeModes},
	{"ZWriteEnable", Integer, 0, booleans},
	{"AlphaTestEnable", Integer, 0, booleans},
	{"LastPixel", Integer, 0, booleans},
	{"SrcBlend", Integer, 0, blendFactors},
	{"DestBlend", Integer, 0, blendFactors},
	{"CullMode", Integer, 0, cullModes},
	{"ZFunc", Integer, 0, comparisons},
	{"AlphaRef", Integer, 0, ""},
	{"AlphaFunc", Integer, 0, comparisons},
	{"DitherEnable", Integer, 0, booleans},
	{"AlphaBlendEnable", Integer, 0, booleans},
	{"FogEnable", Integer, 0, booleans},
	{"SpecularEnable", Integer, 0, booleans},
	{"FogColor", Integer, 0, ""},
	{"FogTableMode", Integer, 0, fogModes},
	{"FogStart", Float, 0, ""},
	{"FogEnd", Float, 0, ""},
	{"FogDensity", Float, 0, ""},
	{"RangeFogEnable", Integer, 0, booleans},
	{"StencilEnable", Integer, 0, booleans},
	{"StencilFail", Integer, 0, stencilOps},
	{"StencilZFail", Integer, 0, stencilOps},
	{"StencilPass", Integer, 0, stencilOps},
	{"StencilFunc", Integer, 0, comparisons},
	{"StencilRef", Integer, 0, ""},
	{"StencilMask", Integer, 0, ""},
	{"StencilWriteMask", Integer, 0, ""},
	{"TextureFactor", Integer, 0, ""},
	{"Wrap0", Integer, 0, wrapAxes},
	{"Wrap1", Integer, 0, wrapAxes},
	{"Wrap2", Integer, 0, wrapAxes},
	{"Wrap3", Integer, 0, wrapAxes},
	{"Wrap4", Integer, 0, wrapAxes},
	{"Wrap5", Integer, 0, wrapAxes},
	{"Wrap6", Integer, 0, wrapAxes},
	{"Wrap7", Integer, 0, wrapAxes},
	{"Wrap8", Integer, 0, wrapAxes},
	{"Wrap9", Integer, 0, wrapAxes},
	{"Wrap10", Integer, 0, wrapAxes},
	{"Wrap11", Integer, 0, wrapAxes},
	{"Wrap12", Integer, 0, wrapAxes},
	{"Wrap13", Integer, 0, wrapAxes},
	{"Wrap14", Integer, 0, wrapAxes},
	{"Wrap15", Integer, 0, wrapAxes},
	{"Clipping", Integer, 0, booleans},
	{"Lighting", Integer, 0, booleans},
	{"Ambient", Integer, 0, ""},
	{"FogVertexMode", Integer, 0, fogModes},
	{"ColorVertex", Integer, 0, booleans},
	{"LocalViewer", Integer, 0, booleans},
	{"NormalizeNormals", Integer, 0, booleans},
	{"DiffuseMaterialSource", Integer, 0, colourSources},
	{"SpecularMaterialSource", Integer, 0, colourSources},
	{"AmbientMaterialSource", Integer, 0, colourSources},
	{"EmissiveMaterialSource", Integer, 0, colourSources},
	{"VertexBlend", Integer, 0, vertexBlends},
	{"ClipPlaneEnable", Integer, 0, clipPlanes},
	{"PointSize", Float, 0, ""},
	{"PointSize_Min", Float, 0, ""},
	{"PointSize_Max", Float, 0, ""},
	{"PointSpriteEnable", Integer, 0, booleans},
	{"PointScaleEnable", Integer, 0, booleans},
	{"PointScale_A", Float, 0, ""},
	{"PointScale_B", Float, 0, ""},
	{"PointScale_C", Float, 0, ""},
	{"MultiSampleAntialias", Integer, 0, booleans},
	{"MultiSampleMask", Integer, 0, ""},
	{"PatchEdgeStyle", Integer, 0, edgeStyles},
	{"DebugMonitorToken", Integer, 0, ""},
	{"IndexedVertexBlendEnable", Integer, 0, booleans},
	{"ColorWriteEnable", Integer, 0, channels},
	{"TweenFactor", Float, 0, ""},
	{"BlendOp", Integer, 0, blendOps},
	{"PositionDegree", Integer, 0, degrees},
	{"NormalDegree", Integer, 0, degrees},
	{"ScissorTestEnable", Integer, 0, booleans},
	{"SlopeScaleDepthBias", Float, 0, ""},
	{"AntialiasedLineEnable", Integer, 0, booleans},
	{"MinTessellationLevel", Float, 0, ""},
	{"MaxTessellationLevel", Float, 0, ""},
	{"AdaptiveTess_X", Float, 0, ""},
	{"AdaptiveTess_Y", Float, 0, ""},
	{"AdaptiveTess_Z", Float, 0, ""},
	{"AdaptiveTess_W", Float, 0, ""},
	{"EnableAdaptiveTessellation", Integer, 0, booleans},
	{"TwoSidedStencilMode", Integer, 0, booleans},
	{"CCW_StencilFail", Integer, 0, stencilOps},
	{"CCW_StencilZFail", Integer, 0, stencilOps},
	{"CCW_StencilPass", Integer, 0, stencilOps},
	{"CCW_StencilFunc", Integer, 0, comparisons},
	{"ColorWriteEnable1", Integer, 0, channels},
	{"ColorWriteEnable2", Integer, 0, channels},
	{"ColorWriteEnable3", Integer, 0, channels},
	{"BlendFactor", Integer, 0, ""},
	{"SRGBWriteEnable", Integer, 0, booleans},
	{"DepthBias", Float, 0, ""},
	{"SeparateAlphaBlendEnable", Integer, 0, booleans},
	{"SrcBlendAlpha", Integer, 0, blendFactors},
	{"DestBlendAlpha", Integer, 0, blendFactors},
	{"BlendOpAlpha", Integer, 0, blendOps},

	// Texture stages.
	{"ColorOp", Integer, stages, stageOps},
	{"ColorArg0", Integer, stages, stageArguments},
	{"ColorArg1", Integer, stages, stageArguments},
	{"ColorArg2", Integer, stages, stageArguments},
	{"AlphaOp", Integer, stages, stageOps},
	{"AlphaArg0", Integer, stages, stageArguments},
	{"AlphaArg1", Integer, stages, stageArguments},
	{"AlphaArg2", Integer, stages, stageArguments},
	{"ResultArg", Integer, stages, stageArguments},
	{"BumpEnvMat00", Float, stages, ""},
	{"BumpEnvMat01", Float, stages, ""},
	{"BumpEnvMat10", Float, stages, ""},
	{"BumpEnvMat11", Float, stages, ""},
	{"TexCoordIndex", Integer, stages, coordinateSources},
	{"BumpEnvLScale", Float, stages, ""},
	{"BumpEnvLOffset", Float, stages, ""},
	{"TextureTransformFlags", Integer, stages, transformFlags},
	{"Constant", Integer, stages, ""},

	// Geometry, transforms, the material and lights.
	{"PatchSegments", Float, 0, ""},
	{"FVF", Integer, 0, vertexFormats},
	{"ProjectionTransform", Transform, 0, ""},
	{"ViewTransform", Transform, 0, ""},
	{"WorldTransform", Transform, 256, ""},
	{"TextureTransform", Transform, stages, ""},
	{"MaterialDiffuse", Colour, 0, ""},
	{"MaterialAmbient", Colour, 0, ""},
	{"MaterialSpecular", Colour, 0, ""},
	{"MaterialEmissive", Colour, 0, ""},
	{"MaterialPower", Float, 0, ""},
	{"LightType", Integer, unlimited, lightTypes},
	{"LightDiffuse", Colour, unlimited, ""},
	{"LightSpecular", Colour, unlimited, ""},
	{"LightAmbient", Colour, unlimited, ""},
	{"LightPosition", Vector, unlimited, ""},
	{"LightDirection", Vector, unlimited, ""},
	{"LightRange", Float, unlimited, ""},
	{"LightFalloff", Float, unlimited, ""},
	{"LightAttenuation0", Float, unlimited, ""},
	{"LightAttenuation1", Float, unlimited, ""},
	{"LightAttenuation2", Float, unlimited, ""},
	{"LightTheta", Float, unlimited, ""},
	{"LightPhi", Float, unlimited, ""},
	{"LightEnable", Integer, unlimited, booleans},

	// Shaders and their constants.
	{"VertexShader", VertexShader, 0, ""},
	{"PixelShader", PixelShader, 0, ""},
	{"VertexShaderConstantF", FloatConstants, unlimited, ""},
	{"VertexShaderConstantB", BoolConstants, unlimited, booleans},
	{"VertexShaderConstantI", IntConstants, unlimited, ""},
	{"VertexShaderConstant", FloatConstants, unlimited, ""},
	{"VertexShaderConstant1", FloatConstants, unlimited, ""},
	{"VertexShaderConstant2", FloatConstants, unlimited, ""},
	{"VertexShaderConstant3", FloatConstants, unlimited, ""},
	{"VertexShaderConstant4", FloatConstants, unlimited, ""},
	{"PixelShaderConstantF", FloatConstants, unlimited, ""},
	{"PixelShaderConstantB", BoolConstants, unlimited, booleans},
	{"PixelShaderConstantI", IntConstants, unlimited, ""},
	{"PixelShaderConstant", FloatConstants, unlimited, ""},
	{"PixelShaderConstant1", FloatConstants, unlimited, ""},
	{"PixelShaderConstant2", FloatConstants, unlimited, ""},
	{"PixelShaderConstant3", FloatConstants, unlimited, ""},
	{"PixelShaderConstant4", FloatConstants, unlimited, ""},

	// Samplers.
	{"Texture", Texture, samplers, ""},
	{"AddressU", Integer, samplers, addressModes},
	{"AddressV", Integer, samplers, addressModes},
	{"AddressW", Integer, samplers, addressModes},
	{"BorderColor", Integer, samplers, ""},
	{"MagFilter", Integer, samplers, filters},
	{"MinFilter", Integer, samplers, filters},
	{"MipFilter", Integer, samplers, filters},
	{"MipMapLodBias", Float, samplers, ""},
	{"MaxMipLevel", Integer, samplers, ""},
	{"MaxAnisotropy", Integer, samplers, ""},
	{"SRGBTexture", Integer, samplers, booleans},
	{"ElementIndex", Integer, samplers, ""},
	{"DMapOffset", Integer, samplers, ""},
	{"Sampler", Sampler, samplers, ""},
}

// The named values.
const (
	booleans       = "FALSE TRUE"
	depthModes     = "FALSE TRUE USEW"
	fillModes      = "POINT=1 WIREFRAME SOLID"
	shadeModes     = "FLAT=1 GOURAUD PHONG"
	cullModes      = "NONE=1 CW CCW"
	comparisons    = "NEVER=1 LESS EQUAL LESSEQUAL GREATER NOTEQUAL GREATEREQUAL ALWAYS"
	fogModes       = "NONE EXP EXP2 LINEAR"
	stencilOps     = "KEEP=1 ZERO REPLACE INCRSAT DECRSAT INVERT INCR DECR"
	wrapAxes       = "COORD0=1 COORD1=2 COORD2=4 COORD3=8 U=1 V=2 W=4"
	colourSources  = "MATERIAL COLOR1 COLOR2"
	vertexBlends   = "DISABLE 1WEIGHTS 2WEIGHTS 3WEIGHTS TWEENING=255 0WEIGHTS"
	clipPlanes     = "CLIPPLANE0=1 CLIPPLANE1=2 CLIPPLANE2=4 CLIPPLANE3=8 CLIPPLANE4=16 CLIPPLANE5=32"
	edgeStyles     = "DISCRETE CONTINUOUS"
	channels       = "RED=1 GREEN=2 BLUE=4 ALPHA=8"
	blendOps       = "ADD=1 SUBTRACT REVSUBTRACT MIN MAX"
	degrees        = "LINEAR=1 QUADRATIC CUBIC QUINTIC=5"
	transformFlags = "DISABLE COUNT1 COUNT2 COUNT3 COUNT4 PROJECTED=256"
	lightTypes     = "POINT=1 SPOT DIRECTIONAL"
	addressModes   = "WRAP=1 MIRROR CLAMP BORDER MIRRORONCE"
	filters        = "NONE POINT LINEAR ANISOTROPIC PYRAMIDALQUAD=6 GAUSSIANQUAD"

	coordinateSources = `PASSTHRU CAMERASPACENORMAL=0x10000 CAMERASPACEPOSITION=0x20000
		CAMERASPACEREFLECTIONVECTOR=0x30000 SPHEREMAP=0x40000`

	stageArguments = `DIFFUSE CURRENT TEXTURE TFACTOR SPECULAR TEMP CONSTANT
		SELECTMASK=15 COMPLEMENT ALPHAREPLICATE=32`

	blendFactors = `ZERO=1 ONE SRCCOLOR INVSRCCOLOR SRCALPHA INVSRCALPHA DESTALPHA INVDESTALPHA
		DESTCOLOR INVDESTCOLOR SRCALPHASAT BOTHSRCALPHA BOTHINVSRCALPHA BLENDFACTOR INVBLENDFACTOR`

	stageOps = `DISABLE=1 SELECTARG1 SELECTARG2 MODULATE MODULATE2X MODULATE4X ADD ADDSIGNED ADDSIGNED2X
		SUBTRACT ADDSMOOTH BLENDDIFFUSEALPHA BLENDTEXTUREALPHA BLENDFACTORALPHA BLENDTEXTUREALPHAPM
		BLENDCURRENTALPHA PREMODULATE
		MODULATEALPHA_ADDCOLOR MODULATECOLOR_ADDALPHA MODULATEINVALPHA_ADDCOLOR MODULATEINVCOLOR_ADDALPHA
		BUMPENVMAP BUMPENVMAPLUMINANCE DOTPRODUCT3 MULTIPLYADD LERP`

	vertexFormats = `XYZ=2 XYZRHW=4 XYZB1=6 XYZB2=8 XYZB3=10 XYZB4=12 XYZB5=14 XYZW=0x4002
		NORMAL=0x10 PSIZE=0x20 DIFFUSE=0x40 SPECULAR=0x80
		TEX0=0 TEX1=0x100 TEX2=0x200 TEX3=0x300 TEX4=0x400 TEX5=0x500 TEX6=0x600 TEX7=0x700 TEX8=0x800
		LASTBETA_UBYTE4=0x1000 LASTBETA_D3DCOLOR=0x8000`
)
