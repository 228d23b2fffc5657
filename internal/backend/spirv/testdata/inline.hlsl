// ps_6_0 from vulkan1.1
// has: OpExtension "SPV_EXT_shader_stencil_export"; StencilExportEXT; BuiltIn FragStencilRefEXT
[[vk::ext_extension("SPV_EXT_shader_stencil_export")]]
[[vk::ext_builtin_output(5014)]] static int stencil;

// has: GroupNonUniformShuffleRelative; OpGroupNonUniformShuffleUp
[[vk::ext_instruction(347)]] float up(uint scope, float x, uint delta);

// has: Location 7; UserSemantic "shade"; Component 1
struct Result { [[vk::ext_decorate(30, 7), vk::ext_decorate_string(5635, "shade")]] float4 colour : SV_Target; };

// has: DepthUnchanged; DenormFlushToZero 32; OpCapability Int64
[[vk::spvexecutionmode(16), vk::ext_extension("SPV_GOOGLE_hlsl_functionality1")]]
Result main([[vk::ext_decorate(31, 1)]] float x : X) {
	[[vk::ext_capability(11)]] vk::ext_execution_mode(4460, 32);
	stencil = 3;
	Result result = { up(vk::SubgroupScope, x, 1).xxxx };
	return result;
}
