package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

var models = [...]spirv.Model{
	target.Vertex:        spirv.ModelVertex,
	target.Hull:          spirv.ModelTessellationControl,
	target.Domain:        spirv.ModelTessellationEvaluation,
	target.Geometry:      spirv.ModelGeometry,
	target.Pixel:         spirv.ModelFragment,
	target.Compute:       spirv.ModelGLCompute,
	target.Amplification: spirv.ModelTaskEXT,
	target.Mesh:          spirv.ModelMeshEXT,
	target.RayGeneration: spirv.ModelRayGenerationKHR,
	target.Intersection:  spirv.ModelIntersectionKHR,
	target.AnyHit:        spirv.ModelAnyHitKHR,
	target.ClosestHit:    spirv.ModelClosestHitKHR,
	target.Miss:          spirv.ModelMissKHR,
	target.Callable:      spirv.ModelCallableKHR,
}

func hasGroups(s target.Stage) bool {
	return s == target.Compute || s == target.Mesh || s == target.Amplification
}

func isRayStage(s target.Stage) bool {
	return int(s) < len(models) && spirv.ModelRayGenerationKHR <= models[s] && models[s] <= spirv.ModelCallableKHR
}

// set gives the entry point an execution mode whose operands are numbers.
func (io *stageIO) set(mode spirv.Mode, operands ...int) {
	var args []*node
	for _, operand := range operands {
		args = append(args, io.Literal(uint32(operand)))
	}
	io.mode(io.out, mode, args...)
}

// describeStage declares the entry point's capabilities and execution modes, and returns its model.
func (io *stageIO) describeStage() spirv.Model {
	f := io.function
	switch f.Stage {
	case target.Vertex, target.Compute:
	case target.Pixel:
		io.describePixel()
	case target.Geometry:
		io.describeGeometry()
	case target.Hull, target.Domain:
		io.describeTessellation()
	case target.Mesh, target.Amplification:
		io.describeMesh()
	case target.Node:
		io.unsupported("Vulkan has no work graphs")
		return spirv.ModelGLCompute
	default:
		io.needRayTracing()
	}
	if io.vulkan.MaximalReconvergence {
		io.needExtension("SPV_KHR_maximal_reconvergence")
		io.set(spirv.ModeMaximallyReconvergesKHR)
	}
	for i := range f.Attributes {
		if a := &f.Attributes[i]; a.Name == "vk::spvexecutionmode" {
			io.set(spirv.Mode(argument(a, 0, 0)))
		}
	}
	return models[f.Stage]
}

// pixelMode returns the execution mode that an attribute of a pixel shader stands for.
func pixelMode(attribute string) (spirv.Mode, bool) {
	switch attribute {
	case "vk::post_depth_coverage":
		return spirv.ModePostDepthCoverage, true
	case "vk::depth_unchanged":
		return spirv.ModeDepthUnchanged, true
	case "vk::early_and_late_tests":
		return spirv.ModeEarlyAndLateFragmentTestsAMD, true
	case "vk::stencil_ref_unchanged_front":
		return spirv.ModeStencilRefUnchangedFrontAMD, true
	case "vk::stencil_ref_greater_equal_front":
		return spirv.ModeStencilRefGreaterFrontAMD, true
	case "vk::stencil_ref_less_equal_front":
		return spirv.ModeStencilRefLessFrontAMD, true
	case "vk::stencil_ref_unchanged_back":
		return spirv.ModeStencilRefUnchangedBackAMD, true
	case "vk::stencil_ref_greater_equal_back":
		return spirv.ModeStencilRefGreaterBackAMD, true
	case "vk::stencil_ref_less_equal_back":
		return spirv.ModeStencilRefLessBackAMD, true
	}
	return 0, false
}

func (io *stageIO) describePixel() {
	f := io.function
	io.set(spirv.ModeOriginUpperLeft)
	// Coverage after the depth test means nothing unless that test comes first.
	if f.Settings.EarlyDepthStencil || f.Attributes.Find("vk::post_depth_coverage") != nil {
		io.set(spirv.ModeEarlyFragmentTests)
	}
	for _, a := range f.Attributes {
		mode, ok := pixelMode(a.Name)
		if !ok {
			continue
		}
		if mode >= spirv.ModeEarlyAndLateFragmentTestsAMD {
			io.needExtension("SPV_AMD_shader_early_and_late_fragment_tests")
		}
		io.set(mode)
	}
	for _, v := range io.outputs {
		switch v.system {
		case stage.DepthGreaterEqual:
			io.set(spirv.ModeDepthGreater)
		case stage.DepthLessEqual:
			io.set(spirv.ModeDepthLess)
		}
	}
}

// needInterlock orders the critical sections of the invocations that cover the same part of the target.
func (io *stageIO) needInterlock() {
	mode := spirv.ModePixelInterlockOrderedEXT
	for _, v := range io.inputs {
		switch {
		case v.Modifiers.Has(types.Sample) || v.system == stage.SampleIndex:
			io.set(spirv.ModeSampleInterlockOrderedEXT)
			return
		case v.system == stage.ShadingRate:
			mode = spirv.ModeShadingRateInterlockOrderedEXT
		}
	}
	io.set(mode)
}

func (io *stageIO) describeGeometry() {
	f := io.function
	io.need(spirv.CapGeometry)
	io.set(spirv.ModeInvocations, max(f.Settings.Instances, 1))
	io.set(spirv.ModeOutputVertices, f.Settings.MaxVertices)
	if f.ControlPoints > 0 && !f.Primitive.Has(types.Primitive) {
		io.unsupported("a geometry shader cannot receive patches in Vulkan")
	}
	io.set([...]spirv.Mode{
		0: spirv.ModeInputPoints, 1: spirv.ModeInputPoints, 2: spirv.ModeInputLines, 3: spirv.ModeTriangles,
		4: spirv.ModeInputLinesAdjacency, 6: spirv.ModeInputTrianglesAdjacency,
	}[stage.PrimitiveVertices(f.Primitive)])
	switch {
	case slices.Contains(f.Streams, types.TriangleStream):
		io.set(spirv.ModeOutputTriangleStrip)
	case slices.Contains(f.Streams, types.LineStream):
		io.set(spirv.ModeOutputLineStrip)
	default:
		io.set(spirv.ModeOutputPoints)
	}
	if len(f.Streams) > 1 {
		io.need(spirv.CapGeometryStreams)
	}
}

func (io *stageIO) describeTessellation() {
	settings := &io.function.Settings
	io.need(spirv.CapTessellation)
	switch settings.Domain {
	case stage.Isoline:
		io.set(spirv.ModeIsolines)
	case stage.Tri:
		io.set(spirv.ModeTriangles)
	case stage.Quad:
		io.set(spirv.ModeQuads)
	}
	if io.function.Stage == target.Domain {
		return
	}
	io.set(spirv.ModeOutputVertices, max(settings.OutputControlPoints, 1))
	switch settings.Partitioning {
	case stage.Integer:
		io.set(spirv.ModeSpacingEqual)
	case stage.FractionalEven:
		io.set(spirv.ModeSpacingFractionalEven)
	case stage.FractionalOdd:
		io.set(spirv.ModeSpacingFractionalOdd)
	case stage.Pow2:
		io.unsupported("Vulkan has no pow2 partitioning")
	}
	switch settings.Topology {
	case stage.Points:
		io.set(spirv.ModePointMode)
	case stage.TrianglesClockwise:
		io.set(spirv.ModeVertexOrderCw)
	case stage.TrianglesCounterclockwise:
		io.set(spirv.ModeVertexOrderCcw)
	}
}

func (io *stageIO) describeMesh() {
	f := io.function
	io.needVersion(spirv.Version14, "the "+f.Stage.String()+" stage")
	io.need(spirv.CapMeshShadingEXT)
	if f.Stage == target.Amplification {
		return
	}
	vertices, primitives := 1, 1
	if io.indices != nil {
		primitives = io.indices.vertices
	}
	for _, v := range io.outputs {
		if v.point == stage.MeshPrimitiveOut {
			primitives = max(primitives, v.vertices)
		} else {
			vertices = max(vertices, v.vertices)
		}
	}
	io.set([...]spirv.Mode{
		1: spirv.ModeOutputPoints, 2: spirv.ModeOutputLinesEXT, 3: spirv.ModeOutputTrianglesEXT,
	}[f.Settings.Topology.Vertices()])
	io.set(spirv.ModeOutputVertices, vertices)
	io.set(spirv.ModeOutputPrimitivesEXT, primitives)
}

// hasSquareQuads reports whether a quad is a square of threads and not four in a row, as it is from model 6.6 on.
func (io *stageIO) hasSquareQuads() bool {
	size := io.function.Settings.Threads
	return io.function.Stage == target.Compute && io.options.Profile.AtLeast(6, 6) && size[0]%2 == 0 && size[1]%2 == 0
}

// needGradients makes the invocations of the stage run in quads.
func (io *stageIO) needGradients() {
	s, size := io.function.Stage, io.function.Settings.Threads
	if s == target.Pixel {
		return
	}
	if !hasGroups(s) {
		io.unsupported("a %v shader has no gradients in Vulkan; sample with an explicit level", s)
		return
	}
	if s != target.Compute {
		io.needExtension(spirv.KHRComputeDerivatives) // NVIDIA's older one serves compute shaders only
	}
	switch {
	case size[0]%2 == 0 && size[1]%2 == 0:
		io.set(spirv.ModeDerivativeGroupQuadsNV)
	case size[0]%4 == 0 && size[1] == 1 && size[2] == 1:
		io.set(spirv.ModeDerivativeGroupLinearNV)
	default:
		io.unsupported("gradients need a thread group of even width and height, or one row of a multiple of 4 threads")
	}
}
