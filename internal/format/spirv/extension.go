package spirv

// extension names the extension that defines c, and the version, if any, that made it part of the core.
func (c Capability) extension() (name string, core Version) {
	switch c {
	case CapDrawParameters:
		return "SPV_KHR_shader_draw_parameters", Version13
	case CapStorageBuffer16BitAccess, CapUniformAndStorageBuffer16BitAccess, CapStoragePushConstant16, CapStorageInputOutput16:
		return "SPV_KHR_16bit_storage", Version13
	case CapDeviceGroup:
		return "SPV_KHR_device_group", Version13
	case CapMultiView:
		return "SPV_KHR_multiview", Version13
	case CapDemoteToHelperInvocation:
		return "SPV_EXT_demote_to_helper_invocation", Version16
	case CapPhysicalStorageBufferAddresses:
		return "SPV_KHR_physical_storage_buffer", Version15
	case CapFragmentShadingRateKHR:
		return "SPV_KHR_fragment_shading_rate", 0
	case CapSampleMaskPostDepthCoverage:
		return "SPV_KHR_post_depth_coverage", 0
	case CapRayQueryKHR:
		return "SPV_KHR_ray_query", 0
	case CapRayTracingKHR:
		return "SPV_KHR_ray_tracing", 0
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
		return "SPV_NV_compute_shader_derivatives", 0
	case CapGroupNonUniformPartitionedNV:
		return "SPV_NV_shader_subgroup_partitioned", 0
	case CapFragmentShaderSampleInterlockEXT, CapFragmentShaderPixelInterlockEXT:
		return "SPV_EXT_fragment_shader_interlock", 0
	}
	if CapShaderNonUniform <= c && c <= CapStorageTexelBufferArrayNonUniformIndexing {
		return "SPV_EXT_descriptor_indexing", Version15
	}
	return "", 0
}
