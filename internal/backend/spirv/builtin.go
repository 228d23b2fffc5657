package spirv

import (
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/types"
)

// A builtIn is the variable that a system value, or a [[vk::builtin]], becomes at some signature points.
// Anywhere else it is an ordinary varying.
type builtIn struct {
	at      stage.Point
	builtIn spirv.BuiltIn
	scalar  types.Scalar
	width   int  // of a vector, or the length of an array; 0 for an array as long as the source needs
	isArray bool // that the leaves of several varyings fill
}

const (
	anywhere = ^stage.Point(0)
	// beforePixels is where a vertex has not yet met the rasteriser.
	beforePixels = stage.Vertices&^stage.PixelIn | stage.MeshVertexOut
	// lastVertices is where a value may leave for the rasteriser.
	lastVertices = stage.VertexOut | stage.DomainOut | stage.GeometryOut | stage.MeshPrimitiveOut
	distances    = stage.Vertices | stage.MeshVertexOut
)

// Package stage has said where each system value may stand, so most need not name their points again.
var systemValues = [...][]builtIn{
	stage.Position: {
		{beforePixels, spirv.BuiltInPosition, types.Float, 4, false},
		{stage.PixelIn, spirv.BuiltInFragCoord, types.Float, 4, false},
	},
	stage.ClipDistance:           {{distances, spirv.BuiltInClipDistance, types.Float, 0, true}},
	stage.CullDistance:           {{distances, spirv.BuiltInCullDistance, types.Float, 0, true}},
	stage.VertexID:               {{anywhere, spirv.BuiltInVertexIndex, types.Uint, 1, false}},
	stage.InstanceID:             {{stage.VertexIn, spirv.BuiltInInstanceIndex, types.Uint, 1, false}},
	stage.StartVertexLocation:    {{anywhere, spirv.BuiltInBaseVertex, types.Uint, 1, false}},
	stage.StartInstanceLocation:  {{anywhere, spirv.BuiltInBaseInstance, types.Uint, 1, false}},
	stage.Depth:                  {{anywhere, spirv.BuiltInFragDepth, types.Float, 1, false}},
	stage.DepthGreaterEqual:      {{anywhere, spirv.BuiltInFragDepth, types.Float, 1, false}},
	stage.DepthLessEqual:         {{anywhere, spirv.BuiltInFragDepth, types.Float, 1, false}},
	stage.IsFrontFace:            {{stage.PixelIn, spirv.BuiltInFrontFacing, types.Bool, 1, false}},
	stage.DispatchThreadID:       {{anywhere, spirv.BuiltInGlobalInvocationId, types.Uint, 3, false}},
	stage.GroupID:                {{anywhere, spirv.BuiltInWorkgroupId, types.Uint, 3, false}},
	stage.GroupThreadID:          {{anywhere, spirv.BuiltInLocalInvocationId, types.Uint, 3, false}},
	stage.GroupIndex:             {{anywhere, spirv.BuiltInLocalInvocationIndex, types.Uint, 1, false}},
	stage.OutputControlPointID:   {{anywhere, spirv.BuiltInInvocationId, types.Uint, 1, false}},
	stage.GSInstanceID:           {{anywhere, spirv.BuiltInInvocationId, types.Uint, 1, false}},
	stage.DomainLocation:         {{anywhere, spirv.BuiltInTessCoord, types.Float, 3, false}},
	stage.PrimitiveID:            {{anywhere, spirv.BuiltInPrimitiveId, types.Uint, 1, false}},
	stage.TessFactor:             {{anywhere, spirv.BuiltInTessLevelOuter, types.Float, 4, true}},
	stage.InsideTessFactor:       {{anywhere, spirv.BuiltInTessLevelInner, types.Float, 2, true}},
	stage.SampleIndex:            {{anywhere, spirv.BuiltInSampleId, types.Uint, 1, false}},
	stage.StencilRef:             {{anywhere, spirv.BuiltInFragStencilRefEXT, types.Uint, 1, false}},
	stage.Barycentrics:           {{anywhere, spirv.BuiltInBaryCoordKHR, types.Float, 3, false}},
	stage.RenderTargetArrayIndex: {{lastVertices | stage.PixelIn, spirv.BuiltInLayer, types.Uint, 1, false}},
	stage.ViewportArrayIndex:     {{lastVertices | stage.PixelIn, spirv.BuiltInViewportIndex, types.Uint, 1, false}},
	stage.Coverage:               {{anywhere, spirv.BuiltInSampleMask, types.Uint, 1, true}},
	stage.InnerCoverage:          {{anywhere, spirv.BuiltInFullyCoveredEXT, types.Bool, 1, false}},
	stage.ViewID:                 {{anywhere, spirv.BuiltInViewIndex, types.Uint, 1, false}},
	stage.CullPrimitive:          {{stage.MeshPrimitiveOut, spirv.BuiltInCullPrimitiveEXT, types.Bool, 1, false}},
	stage.ShadingRate: {
		{stage.PixelIn, spirv.BuiltInShadingRateKHR, types.Uint, 1, false},
		{lastVertices &^ stage.DomainOut, spirv.BuiltInPrimitiveShadingRateKHR, types.Uint, 1, false},
	},
}

// namedBuiltIn returns what an argument of [[vk::builtin]] names, or nil.
func namedBuiltIn(name string) *builtIn {
	const perVertexIn = stage.HullPointIn | stage.DomainPointIn | stage.GeometryVertexIn
	switch name {
	case "PointSize":
		return &builtIn{beforePixels, spirv.BuiltInPointSize, types.Float, 1, false}
	case "HelperInvocation":
		return &builtIn{stage.PixelIn, spirv.BuiltInHelperInvocation, types.Bool, 1, false}
	case "BaseVertex":
		return &builtIn{stage.VertexIn, spirv.BuiltInBaseVertex, types.Uint, 1, false}
	case "BaseInstance":
		return &builtIn{stage.VertexIn, spirv.BuiltInBaseInstance, types.Uint, 1, false}
	case "DrawIndex":
		return &builtIn{stage.VertexIn | stage.AmplificationIn | stage.MeshIn, spirv.BuiltInDrawIndex, types.Uint, 1, false}
	case "DeviceIndex":
		return &builtIn{anywhere &^ stage.Outputs &^ perVertexIn, spirv.BuiltInDeviceIndex, types.Uint, 1, false}
	}
	return nil
}

// meshIndices gives the built-in of a mesh shader's indices, by the vertices of a primitive.
var meshIndices = [...]builtIn{
	1: {anywhere, spirv.BuiltInPrimitivePointIndicesEXT, types.Uint, 1, false},
	2: {anywhere, spirv.BuiltInPrimitiveLineIndicesEXT, types.Uint, 2, false},
	3: {anywhere, spirv.BuiltInPrimitiveTriangleIndicesEXT, types.Uint, 3, false},
}
