package spirv

import (
	"strings"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// stages is a set of stages.
type stages uint32

const (
	vs stages = 1 << target.Vertex
	hs stages = 1 << target.Hull
	ds stages = 1 << target.Domain
	gs stages = 1 << target.Geometry
	ps stages = 1 << target.Pixel
	ms stages = 1 << target.Mesh

	threads  = 1<<target.Compute | ms | 1<<target.Amplification
	vertices = vs | hs | ds | gs | ms
)

func (s stages) has(stage target.Stage) bool { return s>>stage&1 != 0 }

// An adjustment makes up for a difference between what Vulkan and Direct3D mean by a varying.
type adjustment uint8

const (
	noAdjustment adjustment = iota
	invertY
	invertW
	fromFirstVertex
	fromFirstInstance
	pixelCorner // Direct3D 9 numbers pixels by their corners
	faceSign    // and gives the face as 1 or -1
	clampColor  // and before model 3 clamps the colours that a vertex shader writes
)

// A systemValue is a semantic, or the argument of [[vk::builtin]], that becomes a built-in variable
// where some stages read it and others write it. Anywhere else it is an ordinary varying.
type systemValue struct {
	name            string
	inputs, outputs stages
	builtIn         spirv.BuiltIn
	scalar          types.Scalar
	width           int // of a vector; negative for the length of an array
}

// anyLength is the width of an array that is as long as the source needs.
const anyLength = -1 << 8

var systemValues = [...]systemValue{
	{"SV_Position", hs | ds | gs, vertices, spirv.BuiltInPosition, types.Float, 4},
	{"SV_Position", ps, 0, spirv.BuiltInFragCoord, types.Float, 4},
	{"SV_ClipDistance", hs | ds | gs | ps, vertices, spirv.BuiltInClipDistance, types.Float, anyLength},
	{"SV_CullDistance", hs | ds | gs | ps, vertices, spirv.BuiltInCullDistance, types.Float, anyLength},
	{"SV_VertexID", vs, 0, spirv.BuiltInVertexIndex, types.Uint, 1},
	{"SV_InstanceID", vs, 0, spirv.BuiltInInstanceIndex, types.Uint, 1},
	{"SV_StartVertexLocation", vs, 0, spirv.BuiltInBaseVertex, types.Uint, 1},
	{"SV_StartInstanceLocation", vs, 0, spirv.BuiltInBaseInstance, types.Uint, 1},
	{"SV_Depth", 0, ps, spirv.BuiltInFragDepth, types.Float, 1},
	{"SV_DepthGreaterEqual", 0, ps, spirv.BuiltInFragDepth, types.Float, 1},
	{"SV_DepthLessEqual", 0, ps, spirv.BuiltInFragDepth, types.Float, 1},
	{"SV_IsFrontFace", ps, 0, spirv.BuiltInFrontFacing, types.Bool, 1},
	{"SV_DispatchThreadID", threads, 0, spirv.BuiltInGlobalInvocationId, types.Uint, 3},
	{"SV_GroupID", threads, 0, spirv.BuiltInWorkgroupId, types.Uint, 3},
	{"SV_GroupThreadID", threads, 0, spirv.BuiltInLocalInvocationId, types.Uint, 3},
	{"SV_GroupIndex", threads, 0, spirv.BuiltInLocalInvocationIndex, types.Uint, 1},
	{"SV_OutputControlPointID", hs, 0, spirv.BuiltInInvocationId, types.Uint, 1},
	{"SV_GSInstanceID", gs, 0, spirv.BuiltInInvocationId, types.Uint, 1},
	{"SV_DomainLocation", ds, 0, spirv.BuiltInTessCoord, types.Float, 3},
	{"SV_PrimitiveID", hs | ds | gs | ps, gs | ms, spirv.BuiltInPrimitiveId, types.Uint, 1},
	{"SV_TessFactor", ds, hs, spirv.BuiltInTessLevelOuter, types.Float, -4},
	{"SV_InsideTessFactor", ds, hs, spirv.BuiltInTessLevelInner, types.Float, -2},
	{"SV_SampleIndex", ps, 0, spirv.BuiltInSampleId, types.Uint, 1},
	{"SV_StencilRef", 0, ps, spirv.BuiltInFragStencilRefEXT, types.Uint, 1},
	{"SV_Barycentrics", ps, 0, spirv.BuiltInBaryCoordKHR, types.Float, 3},
	{"SV_RenderTargetArrayIndex", ps, vs | ds | gs | ms, spirv.BuiltInLayer, types.Uint, 1},
	{"SV_ViewportArrayIndex", ps, vs | ds | gs | ms, spirv.BuiltInViewportIndex, types.Uint, 1},
	{"SV_Coverage", ps, ps, spirv.BuiltInSampleMask, types.Uint, -1},
	{"SV_InnerCoverage", ps, 0, spirv.BuiltInFullyCoveredEXT, types.Bool, 1},
	{"SV_ViewID", vertices | ps, 0, spirv.BuiltInViewIndex, types.Uint, 1},
	{"SV_ShadingRate", ps, 0, spirv.BuiltInShadingRateKHR, types.Uint, 1},
	{"SV_ShadingRate", 0, vs | gs | ms, spirv.BuiltInPrimitiveShadingRateKHR, types.Uint, 1},
	{"SV_CullPrimitive", 0, ms, spirv.BuiltInCullPrimitiveEXT, types.Bool, 1},

	{"vk::PointSize", hs | ds | gs, vertices, spirv.BuiltInPointSize, types.Float, 1},
	{"vk::HelperInvocation", ps, 0, spirv.BuiltInHelperInvocation, types.Bool, 1},
	{"vk::BaseVertex", vs, 0, spirv.BuiltInBaseVertex, types.Uint, 1},
	{"vk::BaseInstance", vs, 0, spirv.BuiltInBaseInstance, types.Uint, 1},
	{"vk::DrawIndex", vs | threads&^(1<<target.Compute), 0, spirv.BuiltInDrawIndex, types.Uint, 1},
	{"vk::DeviceIndex", vertices | ps | threads, 0, spirv.BuiltInDeviceIndex, types.Uint, 1},
}

// hasLegacySemantics reports whether COLOR, POSITION and the like mean what they do in Direct3D 9.
func (g *generator) hasLegacySemantics() bool {
	return g.isDirect3D9() || g.options.Compatible
}

// interpret settles what a varying's semantic means in its stage.
func (g *generator) interpret(v *varying) {
	stage := g.function.Stage
	v.name, v.index, v.isCentroid = strings.ToUpper(v.Semantic), v.SemanticIndex, v.Modifiers.Has(types.Centroid)
	if g.hasLegacySemantics() {
		g.modernize(v)
	}
	stated := textArgument(v.Attribute("vk::builtin"))
	name := v.name
	if stated != "" {
		name = "vk::" + stated
	}
	known := false
	for i := range systemValues {
		s := &systemValues[i]
		if len(s.name) != len(name) || !strings.EqualFold(s.name, name) {
			continue
		}
		known = true
		if (v.isOutput && s.outputs.has(stage) || !v.isOutput && s.inputs.has(stage)) && s.fits(v, stage) {
			v.isBuiltIn = true
			v.builtIn = s.builtIn
			v.system = s
		}
	}
	if stated != "" && !known {
		g.unsupported("[[vk::builtin(\"%s\")]] is not supported", stated)
	} else {
		v.isAbsent = !v.isBuiltIn && strings.HasPrefix(name, "vk::")
		if v.isAbsent && g.isDeclared(v) {
			g.unsupported("a %v shader cannot use the built-in %s in this direction", stage, strings.TrimPrefix(name, "vk::"))
		}
	}
	if v.isBuiltIn {
		g.refine(v)
	}
}

// fits reports whether a varying is per vertex, or is not, as the built-in variable must be.
func (s *systemValue) fits(v *varying, stage target.Stage) bool {
	switch s.builtIn {
	case spirv.BuiltInPosition, spirv.BuiltInPointSize, spirv.BuiltInClipDistance, spirv.BuiltInCullDistance:
		return !v.isPatch
	}
	return v.vertices == 0 || stage == target.Mesh
}

// modernize gives a semantic of Direct3D 9 its later name.
func (g *generator) modernize(v *varying) {
	if semantic, ok := strings.CutSuffix(v.name, "_CENTROID"); ok {
		name, index := types.SplitSemantic(semantic)
		v.name = name
		v.index = index + v.index
		v.isCentroid = true
	}
	stage := g.function.Stage
	switch isPixel := stage == target.Pixel; {
	case v.name == "POSITION" && v.index == 0 && (v.isOutput || stage != target.Vertex):
		v.name = "SV_POSITION"
	case v.name == "PSIZE" && v.index == 0 && (v.isOutput || stage != target.Vertex):
		v.name = "vk::PointSize"
	case v.name == "COLOR" && v.isOutput && isPixel:
		v.name = "SV_TARGET"
	case v.name == "COLOR" && v.isOutput && g.options.Profile.Major < 3:
		v.adjustment = clampColor
	case v.name == "DEPTH" && v.isOutput && isPixel:
		v.name = "SV_DEPTH"
	case v.name == "VPOS" && isPixel:
		v.name = "SV_POSITION"
		if g.isDirect3D9() {
			v.adjustment = pixelCorner
		}
	case v.name == "VFACE" && isPixel:
		v.name = "SV_ISFRONTFACE"
		if v.Type.Scalar != types.Bool {
			v.adjustment = faceSign
		}
	}
}

// refine applies the options and modifiers that bear on a built-in varying.
func (g *generator) refine(v *varying) {
	switch b := v.builtIn; {
	case b == spirv.BuiltInPosition && v.isOutput && g.vulkan.InvertY && g.function.Stage != target.Hull:
		v.adjustment = invertY
	case b == spirv.BuiltInFragCoord && g.vulkan.DXPositionW && v.adjustment == noAdjustment:
		v.adjustment = invertW
	case b == spirv.BuiltInVertexIndex && g.vulkan.ZeroVertex:
		v.adjustment = fromFirstVertex
	case b == spirv.BuiltInInstanceIndex && g.vulkan.ZeroInstance:
		v.adjustment = fromFirstInstance
	case b == spirv.BuiltInBaryCoordKHR && v.Modifiers.Has(types.NoPerspective):
		v.builtIn = spirv.BuiltInBaryCoordNoPerspKHR
	case v.name == "SV_DEPTHGREATEREQUAL":
		g.mode(spirv.ModeDepthGreater)
	case v.name == "SV_DEPTHLESSEQUAL":
		g.mode(spirv.ModeDepthLess)
	}
}

// needBuiltIn declares the capability and execution mode that a built-in variable needs in this stage.
func (g *generator) needBuiltIn(b spirv.BuiltIn) {
	stage := g.function.Stage
	switch b {
	case spirv.BuiltInPointSize:
		if stage == target.Geometry {
			g.Require(spirv.CapGeometryPointSize)
		} else if (hs | ds).has(stage) {
			g.Require(spirv.CapTessellationPointSize)
		}
	case spirv.BuiltInLayer, spirv.BuiltInViewportIndex, spirv.BuiltInPrimitiveId:
		switch {
		case b != spirv.BuiltInPrimitiveId && (vs | ds).has(stage):
			g.Require(spirv.CapShaderViewportIndexLayerEXT)
		case b == spirv.BuiltInViewportIndex && stage != target.Mesh:
			g.Require(spirv.CapMultiViewport)
		case stage == target.Pixel:
			g.Require(spirv.CapGeometry)
		}
	case spirv.BuiltInFragDepth:
		g.mode(spirv.ModeDepthReplacing)
	case spirv.BuiltInFragStencilRefEXT:
		g.Require(spirv.CapStencilExportEXT)
		g.mode(spirv.ModeStencilRefReplacingEXT)
	case spirv.BuiltInClipDistance:
		g.Require(spirv.CapClipDistance)
	case spirv.BuiltInCullDistance:
		g.Require(spirv.CapCullDistance)
	case spirv.BuiltInSampleId:
		g.Require(spirv.CapSampleRateShading)
	case spirv.BuiltInBaseVertex, spirv.BuiltInBaseInstance, spirv.BuiltInDrawIndex:
		g.Require(spirv.CapDrawParameters)
	case spirv.BuiltInDeviceIndex:
		g.Require(spirv.CapDeviceGroup)
	case spirv.BuiltInViewIndex:
		g.Require(spirv.CapMultiView)
	case spirv.BuiltInShadingRateKHR, spirv.BuiltInPrimitiveShadingRateKHR:
		g.Require(spirv.CapFragmentShadingRateKHR)
	case spirv.BuiltInFullyCoveredEXT:
		g.Require(spirv.CapFragmentFullyCoveredEXT)
	case spirv.BuiltInBaryCoordKHR, spirv.BuiltInBaryCoordNoPerspKHR:
		g.Require(spirv.CapFragmentBarycentricKHR)
	}
}
