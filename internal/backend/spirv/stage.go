package spirv

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// mode gives the entry point an execution mode, unless it has it.
func (g *generator) mode(mode spirv.Mode, operands ...uint32) {
	if !slices.Contains(g.modes, mode) {
		g.modes = append(g.modes, mode)
		g.Mode(g.self, mode, operands...)
	}
}

// attribute returns the first argument of one of the entry point's attributes.
func (g *generator) attribute(name string, absent int) int {
	return argument(g.function.Attributes.Find(name), 0, absent)
}

func (g *generator) textAttribute(name string) string {
	return strings.ToLower(textArgument(g.function.Attributes.Find(name)))
}

func (g *generator) hasGroups() bool {
	stage := g.function.Stage
	return stage == target.Compute || stage == target.Mesh || stage == target.Amplification
}

func (g *generator) groupSize() (size [3]uint32) {
	for i := range size {
		size[i] = uint32(argument(g.function.Attributes.Find("numthreads"), i, 1))
	}
	return size
}

// describeStage declares the entry point's capabilities and execution modes, and returns its model.
func (g *generator) describeStage() spirv.Model {
	stage := g.function.Stage
	if g.hasGroups() {
		size := g.groupSize()
		g.mode(spirv.ModeLocalSize, size[:]...)
	}
	switch stage {
	case target.Pixel:
		g.describePixel()
	case target.Geometry:
		g.describeGeometry()
	case target.Hull, target.Domain:
		g.describeTessellation()
	case target.Mesh, target.Amplification:
		g.needVersion(spirv.Version14, "a "+stage.String()+" shader")
		g.Require(spirv.CapMeshShadingEXT)
	case target.Vertex, target.Compute:
	default:
		g.needVersion(spirv.Version14, "ray tracing")
		g.Require(spirv.CapRayTracingKHR)
	}
	return [...]spirv.Model{
		target.Vertex: spirv.ModelVertex, target.Pixel: spirv.ModelFragment, target.Geometry: spirv.ModelGeometry,
		target.Hull: spirv.ModelTessellationControl, target.Domain: spirv.ModelTessellationEvaluation,
		target.Compute: spirv.ModelGLCompute, target.Mesh: spirv.ModelMeshEXT, target.Amplification: spirv.ModelTaskEXT,
		target.RayGeneration: spirv.ModelRayGenerationKHR, target.Intersection: spirv.ModelIntersectionKHR,
		target.AnyHit: spirv.ModelAnyHitKHR, target.ClosestHit: spirv.ModelClosestHitKHR,
		target.Miss: spirv.ModelMissKHR, target.Callable: spirv.ModelCallableKHR,
	}[stage]
}

func (g *generator) describePixel() {
	g.mode(spirv.ModeOriginUpperLeft)
	for _, a := range g.function.Attributes {
		switch a.Name {
		case "vk::post_depth_coverage":
			g.Require(spirv.CapSampleMaskPostDepthCoverage)
			g.mode(spirv.ModePostDepthCoverage)
			fallthrough
		case "earlydepthstencil":
			g.mode(spirv.ModeEarlyFragmentTests)
		case "vk::depth_unchanged":
			g.mode(spirv.ModeDepthUnchanged)
		}
	}
}

func (g *generator) describeGeometry() {
	f := g.function
	g.Require(spirv.CapGeometry)
	g.mode(spirv.ModeInvocations, uint32(g.attribute("instance", 1)))
	g.mode(spirv.ModeOutputVertices, uint32(g.attribute("maxvertexcount", 1)))
	switch {
	case f.Primitive.Has(types.Line):
		g.mode(spirv.ModeInputLines)
	case f.Primitive.Has(types.LineAdj):
		g.mode(spirv.ModeInputLinesAdjacency)
	case f.Primitive.Has(types.Triangle):
		g.mode(spirv.ModeTriangles)
	case f.Primitive.Has(types.TriangleAdj):
		g.mode(spirv.ModeInputTrianglesAdjacency)
	case f.ControlPoints > 0:
		g.unsupported("a geometry shader cannot receive patches in Vulkan")
	default:
		g.mode(spirv.ModeInputPoints)
	}
	switch {
	case slices.Contains(f.Streams, types.TriangleStream):
		g.mode(spirv.ModeOutputTriangleStrip)
	case slices.Contains(f.Streams, types.LineStream):
		g.mode(spirv.ModeOutputLineStrip)
	default:
		g.mode(spirv.ModeOutputPoints)
	}
	if len(f.Streams) > 1 {
		g.Require(spirv.CapGeometryStreams)
	}
}

func (g *generator) describeTessellation() {
	g.Require(spirv.CapTessellation)
	switch g.textAttribute("domain") {
	case "tri":
		g.mode(spirv.ModeTriangles)
	case "quad":
		g.mode(spirv.ModeQuads)
	case "isoline":
		g.mode(spirv.ModeIsolines)
	}
	if g.function.Stage == target.Domain {
		return
	}
	g.mode(spirv.ModeOutputVertices, uint32(g.outputControlPoints()))
	switch g.textAttribute("partitioning") {
	case "integer":
		g.mode(spirv.ModeSpacingEqual)
	case "fractional_even":
		g.mode(spirv.ModeSpacingFractionalEven)
	case "fractional_odd":
		g.mode(spirv.ModeSpacingFractionalOdd)
	case "pow2":
		g.unsupported("Vulkan has no pow2 partitioning")
	}
	switch g.textAttribute("outputtopology") {
	case "point":
		g.mode(spirv.ModePointMode)
	case "triangle_cw":
		g.mode(spirv.ModeVertexOrderCw)
	case "triangle_ccw":
		g.mode(spirv.ModeVertexOrderCcw)
	}
}

func (g *generator) outputControlPoints() int { return max(g.attribute("outputcontrolpoints", 1), 1) }
