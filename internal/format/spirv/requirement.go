package spirv

// The two extensions that give gradients to compute shaders.
const (
	NVComputeDerivatives  = "SPV_NV_compute_shader_derivatives"
	KHRComputeDerivatives = "SPV_KHR_compute_shader_derivatives"
)

// Extension names the extension that a module of some version needs for c, or gives "".
func (c Capability) Extension(version Version) string {
	name, core := c.extension()
	if core != 0 && version >= core {
		return ""
	}
	return name
}

// extension names the extension that defines c, and the version, if any, that made it part of the core.
func (c Capability) extension() (name string, core Version) {
	switch c {
	case CapDrawParameters:
		return "SPV_KHR_shader_draw_parameters", Version13
	case CapStorageBuffer16BitAccess, CapUniformAndStorageBuffer16BitAccess,
		CapStoragePushConstant16, CapStorageInputOutput16:
		return "SPV_KHR_16bit_storage", Version13
	case CapDeviceGroup:
		return "SPV_KHR_device_group", Version13
	case CapMultiView:
		return "SPV_KHR_multiview", Version13
	case CapDemoteToHelperInvocation:
		return "SPV_EXT_demote_to_helper_invocation", Version16
	case CapPhysicalStorageBufferAddresses:
		return "SPV_KHR_physical_storage_buffer", Version15
	case CapVulkanMemoryModel:
		return "SPV_KHR_vulkan_memory_model", Version15
	case CapDenormPreserve, CapDenormFlushToZero, CapSignedZeroInfNanPreserve, CapRoundingModeRTE, CapRoundingModeRTZ:
		return "SPV_KHR_float_controls", Version14
	case CapShaderClockKHR:
		return "SPV_KHR_shader_clock", 0
	case CapFragmentShadingRateKHR:
		return "SPV_KHR_fragment_shading_rate", 0
	case CapSampleMaskPostDepthCoverage:
		return "SPV_KHR_post_depth_coverage", 0
	case CapRayQueryKHR:
		return "SPV_KHR_ray_query", 0
	case CapRayTracingKHR:
		return "SPV_KHR_ray_tracing", 0
	case CapRayTracingNV:
		return "SPV_NV_ray_tracing", 0
	case CapStencilExportEXT:
		return "SPV_EXT_shader_stencil_export", 0
	case CapInt64ImageEXT:
		return "SPV_EXT_shader_image_int64", 0
	case CapShaderViewportIndexLayerEXT:
		return "SPV_EXT_shader_viewport_index_layer", 0
	case CapFragmentFullyCoveredEXT:
		return "SPV_EXT_fragment_fully_covered", 0
	case CapMeshShadingEXT:
		return "SPV_EXT_mesh_shader", 0
	case CapFragmentBarycentricKHR:
		return "SPV_KHR_fragment_shader_barycentric", 0
	case CapComputeDerivativeGroupQuadsNV, CapComputeDerivativeGroupLinearNV:
		return NVComputeDerivatives, 0
	case CapGroupNonUniformPartitionedNV:
		return "SPV_NV_shader_subgroup_partitioned", 0
	case CapFragmentShaderSampleInterlockEXT, CapFragmentShaderPixelInterlockEXT,
		CapFragmentShaderShadingRateInterlockEXT:
		return "SPV_EXT_fragment_shader_interlock", 0
	}
	if CapShaderNonUniform <= c && c <= CapStorageTexelBufferArrayNonUniformIndexing {
		return "SPV_EXT_descriptor_indexing", Version15
	}
	return "", 0
}

// Capability returns the one that a mode needs beyond that of its stage.
func (m Mode) Capability() (c Capability, ok bool) {
	switch m {
	case ModePostDepthCoverage:
		return CapSampleMaskPostDepthCoverage, true
	case ModeDenormPreserve:
		return CapDenormPreserve, true
	case ModeDenormFlushToZero:
		return CapDenormFlushToZero, true
	case ModeSignedZeroInfNanPreserve:
		return CapSignedZeroInfNanPreserve, true
	case ModeRoundingModeRTE:
		return CapRoundingModeRTE, true
	case ModeRoundingModeRTZ:
		return CapRoundingModeRTZ, true
	case ModeStencilRefReplacingEXT:
		return CapStencilExportEXT, true
	case ModeStencilRefUnchangedFrontAMD, ModeStencilRefGreaterFrontAMD, ModeStencilRefLessFrontAMD,
		ModeStencilRefUnchangedBackAMD, ModeStencilRefGreaterBackAMD, ModeStencilRefLessBackAMD:
		return CapStencilExportEXT, true
	case ModeDerivativeGroupQuadsNV:
		return CapComputeDerivativeGroupQuadsNV, true
	case ModeDerivativeGroupLinearNV:
		return CapComputeDerivativeGroupLinearNV, true
	case ModePixelInterlockOrderedEXT:
		return CapFragmentShaderPixelInterlockEXT, true
	case ModeSampleInterlockOrderedEXT:
		return CapFragmentShaderSampleInterlockEXT, true
	case ModeShadingRateInterlockOrderedEXT:
		return CapFragmentShaderShadingRateInterlockEXT, true
	}
	return 0, false
}

// Capability returns the one that a built-in needs in every stage.
func (b BuiltIn) Capability() (c Capability, ok bool) {
	switch b {
	case BuiltInClipDistance:
		return CapClipDistance, true
	case BuiltInCullDistance:
		return CapCullDistance, true
	case BuiltInSampleId, BuiltInSamplePosition:
		return CapSampleRateShading, true
	case BuiltInSubgroupSize, BuiltInSubgroupLocalInvocationId:
		return CapGroupNonUniform, true
	case BuiltInBaseVertex, BuiltInBaseInstance, BuiltInDrawIndex:
		return CapDrawParameters, true
	case BuiltInDeviceIndex:
		return CapDeviceGroup, true
	case BuiltInViewIndex:
		return CapMultiView, true
	case BuiltInShadingRateKHR, BuiltInPrimitiveShadingRateKHR:
		return CapFragmentShadingRateKHR, true
	case BuiltInFullyCoveredEXT:
		return CapFragmentFullyCoveredEXT, true
	case BuiltInBaryCoordKHR, BuiltInBaryCoordNoPerspKHR:
		return CapFragmentBarycentricKHR, true
	}
	return 0, false
}

// Capability returns the one that an operation needs, for the families that shaders commonly spell out.
func (op Op) Capability() (c Capability, ok bool) {
	for _, family := range operationFamilies {
		if family.first <= op && op <= family.last {
			return family.capability, true
		}
	}
	return 0, false
}

var operationFamilies = [...]struct {
	first, last Op
	capability  Capability
}{
	{OpImageQuerySizeLod, OpImageQuerySamples, CapImageQuery},
	{OpDPdxFine, OpFwidthCoarse, CapDerivativeControl},
	{OpImageSparseSampleImplicitLod, OpImageSparseTexelsResident, CapSparseResidency},
	{OpGroupNonUniformElect, OpGroupNonUniformElect, CapGroupNonUniform},
	{OpGroupNonUniformAll, OpGroupNonUniformAllEqual, CapGroupNonUniformVote},
	{OpGroupNonUniformBroadcast, OpGroupNonUniformBallotFindMSB, CapGroupNonUniformBallot},
	{OpGroupNonUniformShuffle, OpGroupNonUniformShuffleXor, CapGroupNonUniformShuffle},
	{OpGroupNonUniformShuffleUp, OpGroupNonUniformShuffleDown, CapGroupNonUniformShuffleRelative},
	{OpGroupNonUniformIAdd, OpGroupNonUniformLogicalXor, CapGroupNonUniformArithmetic},
	{OpGroupNonUniformQuadBroadcast, OpGroupNonUniformQuadSwap, CapGroupNonUniformQuad},
	{OpReadClockKHR, OpReadClockKHR, CapShaderClockKHR},
	{OpDemoteToHelperInvocation, OpIsHelperInvocationEXT, CapDemoteToHelperInvocation},
}
