package analysis

import (
	"slices"
	"strings"
	"sync"

	"github.com/hlslc/hlslc/internal/types"
)

// A word is a name that the language knows without a declaration, with a line about it.
type word struct {
	name       string
	parameters string // of an attribute, with their parentheses
	summary    string
}

// findWord ignores letter case, as semantics and attributes do.
func findWord(list []word, name string) (word, bool) {
	if i := slices.IndexFunc(list, func(w word) bool { return strings.EqualFold(w.name, name) }); i >= 0 {
		return list[i], true
	}
	return word{}, false
}

var directives = strings.Fields("include define undef if ifdef ifndef elif else endif pragma error warning line")

var pragmas = strings.Fields("once pack_matrix warning message def")

// keywords holds those of all dialects.
var keywords = strings.Fields(`
	break case cbuffer centroid class column_major compile const continue default discard do else enum export extern
	false for globallycoherent groupshared if in indices inline inout interface line lineadj linear namespace
	nointerpolation noperspective operator out pass payload point precise primitives return row_major sample
	sampler_state shared sizeof snorm static struct switch tbuffer technique technique10 technique11 template triangle
	triangleadj true typedef typename uniform unorm unsigned using vertices volatile while`)

// typeNames holds the built-in types of all dialects, with the matrices that are in common use.
var typeNames = sync.OnceValue(func() []string {
	names := strings.Fields("void vector matrix SamplerState")
	for scalar := range strings.FieldsSeq(`float int uint bool half double min16float min16int min16uint
		float16_t float32_t float64_t int16_t int32_t int64_t uint16_t uint32_t uint64_t`) {
		names = append(names, scalar, scalar+"2", scalar+"3", scalar+"4")
	}
	for shape := range strings.FieldsSeq("2x2 2x3 2x4 3x2 3x3 3x4 4x2 4x3 4x4") {
		names = append(names, "float"+shape, "half"+shape, "int"+shape, "uint"+shape)
	}
	for o := types.String; o <= types.RenderTargetView; o++ {
		names = append(names, o.String())
	}
	return names
})

var attributes = []word{
	{"unroll", "(count)", "Repeats the body of the loop in the code, at most count times if that is given."},
	{"loop", "", "Keeps the loop as a loop."},
	{"fastopt", "", "Asks for less work on the loop at compile time."},
	{"allow_uav_condition", "", "Lets the end of the loop depend on a writable resource."},
	{"branch", "", "Runs only the side of the if or switch that is taken."},
	{"flatten", "", "Runs all sides of the if or switch, and selects the results."},
	{"forcecase", "", "Keeps the switch as a switch."},
	{"call", "", "Keeps each case of the switch apart."},
	{"numthreads", "(x, y, z)", "The size of a thread group."},
	{"earlydepthstencil", "", "Tests depth and stencil before the pixel shader runs."},
	{"maxvertexcount", "(count)", "The most vertices that one run of the geometry shader emits."},
	{"instance", "(count)", "How many times the geometry shader runs for each primitive."},
	{"domain", "(kind)", `The kind of patch: "tri", "quad" or "isoline".`},
	{"partitioning", "(scheme)", `How edges are cut: "integer", "pow2", "fractional_even" or "fractional_odd".`},
	{"outputtopology", "(topology)", `What is made: "point", "line", "triangle_cw", "triangle_ccw" or "triangle".`},
	{"outputcontrolpoints", "(count)", "How many control points the hull shader writes."},
	{"patchconstantfunc", "(function)", "The name, in quotes, of the function that computes the tessellation factors."},
	{"maxtessfactor", "(factor)", "The largest tessellation factor that the hull shader gives."},
	{"clipplanes", "(planes)", "Up to six float4 uniforms that clip the position."},
	{"RootSignature", "(text)", "The Direct3D 12 root signature of the shader."},
	{"shader", "(stage)", `Makes the function an entry point of a library, as in "closesthit".`},
	{"WaveSize", "(lanes)", "The number of lanes that each wave must have."},
	{"vk::binding", "(binding, set)", "The descriptor of a resource in Vulkan."},
	{"vk::counter_binding", "(binding)", "The descriptor of a buffer's counter in Vulkan."},
	{"vk::location", "(location)", "The location of an input or output in Vulkan."},
	{"vk::index", "(index)", "The index of an output for dual-source blending."},
	{"vk::offset", "(bytes)", "The offset of a member in its buffer."},
	{"vk::push_constant", "", "Makes the struct the block of push constants."},
	{"vk::constant_id", "(id)", "Makes the constant a specialisation constant."},
	{"vk::input_attachment_index", "(index)", "The attachment that a subpass input reads."},
	{"vk::builtin", "(name)", "Binds the variable to a built-in of SPIR-V."},
	{"vk::image_format", "(format)", `The format of a storage image, as in "rgba8".`},
	{"vk::combinedImageSampler", "", "Joins the texture and the sampler that share a binding."},
	{"vk::shader_record_ext", "", "Takes the buffer from the shader's record in the binding table."},
}

var semantics = []word{
	{"SV_Position", "", "float4. The position in clip space; in a pixel shader, that of the pixel on the target."},
	{"SV_Target", "", "The colour for the render target of this index."},
	{"TEXCOORD", "", "Texture coordinates, or any value that passes from one stage to the next."},
	{"POSITION", "", "The position of a vertex. As an output in Direct3D 9, its position in clip space."},
	{"NORMAL", "", "The normal of a vertex."},
	{"COLOR", "", "A colour. As the output of a Direct3D 9 pixel shader, that for a render target."},
	{"TANGENT", "", "The tangent of a vertex."},
	{"BINORMAL", "", "The binormal of a vertex."},
	{"BLENDINDICES", "", "The bones that move a vertex."},
	{"BLENDWEIGHT", "", "How much each bone moves a vertex."},
	{"PSIZE", "", "float. The size of a point in Direct3D 9."},
	{"FOG", "", "float. The fog factor of a vertex in Direct3D 9."},
	{"VPOS", "", "float2. The position of the pixel in ps_3_0."},
	{"VFACE", "", "float. In ps_3_0, negative for a back face."},
	{"DEPTH", "", "float. The depth that a Direct3D 9 pixel shader writes."},
	{"SV_Depth", "", "float. The depth that the pixel shader writes."},
	{"SV_DepthGreaterEqual", "", "float. A depth that is promised to be no less than the interpolated one."},
	{"SV_DepthLessEqual", "", "float. A depth that is promised to be no more than the interpolated one."},
	{"SV_VertexID", "", "uint. The index of the vertex."},
	{"SV_InstanceID", "", "uint. The index of the instance."},
	{"SV_PrimitiveID", "", "uint. The index of the primitive."},
	{"SV_IsFrontFace", "", "bool. Whether the triangle faces the viewer."},
	{"SV_SampleIndex", "", "uint. The sample; reading it makes the shader run for each."},
	{"SV_Coverage", "", "uint. A bit for each sample that the pixel covers."},
	{"SV_InnerCoverage", "", "uint. Whether the pixel is surely inside the primitive."},
	{"SV_StencilRef", "", "uint. The stencil reference that the pixel shader writes."},
	{"SV_ClipDistance", "", "Distances to planes; what has a negative one is clipped."},
	{"SV_CullDistance", "", "Distances to planes; a primitive wholly behind one is dropped."},
	{"SV_RenderTargetArrayIndex", "", "uint. The layer of the target that receives the primitive."},
	{"SV_ViewportArrayIndex", "", "uint. The viewport of the primitive."},
	{"SV_DispatchThreadID", "", "uint3. The place of the thread in the whole dispatch."},
	{"SV_GroupID", "", "uint3. The place of the thread's group in the dispatch."},
	{"SV_GroupThreadID", "", "uint3. The place of the thread in its group."},
	{"SV_GroupIndex", "", "uint. The place of the thread in its group, as one number."},
	{"SV_GSInstanceID", "", "uint. Which run of the geometry shader this is."},
	{"SV_OutputControlPointID", "", "uint. The control point that the hull shader computes."},
	{"SV_DomainLocation", "", "The place of the vertex in its patch."},
	{"SV_TessFactor", "", "How finely each edge of the patch is cut."},
	{"SV_InsideTessFactor", "", "How finely the inside of the patch is cut."},
	{"SV_ViewID", "", "uint. The view that is being drawn."},
	{"SV_Barycentrics", "", "float3. The weights of the triangle's vertices at the pixel."},
	{"SV_ShadingRate", "", "uint. How many pixels one run of the pixel shader covers."},
	{"SV_CullPrimitive", "", "bool. Drops a primitive of a mesh shader."},
	{"SV_StartVertexLocation", "", "int. The first vertex of the draw."},
	{"SV_StartInstanceLocation", "", "uint. The first instance of the draw."},
}
