package fx

import "strings"

// An Op says which state an assignment sets. Its value is the state's place in the table below.
type Op uint8

// The states that are treated apart from the rest.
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

// Kind is what a state takes.
type Kind uint8

// The kinds. An Integer may also be a colour packed in 32 bits.
const (
	Integer Kind = iota
	Float
	Vector
	Colour
	Transform
	FloatConstants
	IntConstants
	BoolConstants
	Texture
	Sampler
	VertexShader
	PixelShader
)

// OpNamed finds a state by its name, in any letter case.
func OpNamed(name string) (Op, bool) {
	for op := range states {
		if len(states[op].name) == len(name) && strings.EqualFold(states[op].name, name) {
			return Op(op), true
		}
	}
	return 0, false
}

// StateNames yields the name of every state.
func StateNames(yield func(string) bool) {
	for op := range states {
		if !yield(states[op].name) {
			return
		}
	}
}

func (op Op) String() string { return states[op].name }

// Kind returns what the state takes.
func (op Op) Kind() Kind { return states[op].kind }

// Indexes returns how many indexes the state has in a pass; 0 if it takes none.
func (op Op) Indexes() int { return int(states[op].indexes) }

// Words returns the state's named values.
func (op Op) Words() Words { return states[op].words }

// FitsSampler reports whether a sampler may hold the state.
func (op Op) FitsSampler() bool { return OpTexture <= op && op < OpSampler }

const (
	stages    = 8
	samplers  = 261 // 16 for pixels; from 256, one for displacement and four for vertices
	unlimited = 1<<31 - 1
)

var states = [...]struct {
	name    string
	kind    Kind
	indexes int32
	words   Words
}{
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
