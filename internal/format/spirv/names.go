package spirv

import (
	"iter"
	"strconv"
	"strings"
)

// An enumeration is the names of an operand's values. It is text because only listings and attributes read it.
type enumeration string

func (e enumeration) all() iter.Seq2[uint32, string] {
	return func(yield func(uint32, string) bool) {
		value := 0
		for entry := range strings.FieldsSeq(string(e)) {
			name, number, explicit := strings.Cut(entry, "=")
			if explicit {
				value, _ = strconv.Atoi(number)
			}
			if !yield(uint32(value), name) {
				return
			}
			value++
		}
	}
}

// name spells a value; one without a name is given as a raw word.
func (e enumeration) name(value uint32) string {
	for v, name := range e.all() {
		if v == value {
			return name
		}
	}
	return "!" + strconv.FormatUint(uint64(value), 10)
}

// flags spells a set of bits.
func (e enumeration) flags(value uint32) string {
	var names []string
	rest := value
	for bit, name := range e.all() {
		if rest&bit != 0 {
			names, rest = append(names, name), rest&^bit
		}
	}
	if value == 0 || rest != 0 {
		return e.name(value)
	}
	return strings.Join(names, "|")
}

// enumerationOf interprets a capital letter of a form.
func enumerationOf(kind byte) (names enumeration, isFlags bool) {
	switch kind {
	case 'A':
		return "Logical PhysicalStorageBuffer64=5348", false
	case 'C':
		return capabilityNames, false
	case 'D':
		return dimNames, false
	case 'E':
		return modelNames, false
	case 'F':
		return formatNames, false
	case 'G':
		return groupOperationNames, false
	case 'K':
		return memoryOperandNames, true
	case 'L':
		return languageNames, false
	case 'M':
		return modeNames, false
	case 'O':
		return imageOperandNames, true
	case 'P':
		return "None Unroll DontUnroll", true
	case 'Q':
		return "None Flatten DontFlatten", true
	case 'S':
		return classNames, false
	case 'U':
		return "None Inline DontInline", true
	case 'Y':
		return "Simple GLSL450 OpenCL Vulkan", false
	}
	return "", false
}

func (m Model) String() string { return modelNames.name(uint32(m)) }

func (b BuiltIn) String() string { return builtInNames.name(uint32(b)) }

// Format is the texel format of a storage image.
type Format uint32

// UnknownFormat leaves the format to the view that the application binds.
const UnknownFormat Format = 0

// FormatNamed returns the format with the given name in any letter case.
func FormatNamed(name string) (Format, bool) {
	for value, known := range formatNames.all() {
		if strings.EqualFold(name, known) {
			return Format(value), true
		}
	}
	return 0, false
}

func (f Format) String() string { return formatNames.name(uint32(f)) }

// IsInteger reports whether a shader reads f as integers, rather than as floats.
func (f Format) IsInteger() bool { return strings.HasSuffix(f.String(), "i") }

// Is64Bit reports whether f has components of 64 bits.
func (f Format) Is64Bit() bool { return strings.Contains(f.String(), "64") }

// IsExtended reports whether f needs CapStorageImageExtendedFormats.
func (f Format) IsExtended() bool {
	return 6 <= f && f <= 20 || 25 <= f && f <= 29 || 34 <= f && f <= 39
}

// The names of enumerants. Each has the value after its "=", or else one more than the name before it.
const (
	languageNames enumeration = `Unknown ESSL GLSL OpenCL_C OpenCL_CPP HLSL`
	modelNames    enumeration = `
		Vertex TessellationControl TessellationEvaluation Geometry Fragment GLCompute RayGenerationKHR=5313
		IntersectionKHR AnyHitKHR ClosestHitKHR MissKHR CallableKHR TaskEXT=5364 MeshEXT`
	modeNames enumeration = `
		Invocations SpacingEqual SpacingFractionalEven SpacingFractionalOdd VertexOrderCw VertexOrderCcw
		PixelCenterInteger OriginUpperLeft OriginLowerLeft EarlyFragmentTests PointMode Xfb DepthReplacing
		DepthGreater=14 DepthLess DepthUnchanged LocalSize LocalSizeHint InputPoints InputLines InputLinesAdjacency
		Triangles InputTrianglesAdjacency Quads Isolines OutputVertices OutputPoints OutputLineStrip
		OutputTriangleStrip LocalSizeId=38 PostDepthCoverage=4446 DenormPreserve=4459 DenormFlushToZero
		SignedZeroInfNanPreserve RoundingModeRTE RoundingModeRTZ EarlyAndLateFragmentTestsAMD=5017
		StencilRefReplacingEXT=5027 StencilRefUnchangedFrontAMD=5079 StencilRefGreaterFrontAMD
		StencilRefLessFrontAMD StencilRefUnchangedBackAMD StencilRefGreaterBackAMD StencilRefLessBackAMD
		OutputLinesEXT=5269 OutputPrimitivesEXT DerivativeGroupQuadsNV=5289 DerivativeGroupLinearNV
		OutputTrianglesEXT=5298 PixelInterlockOrderedEXT=5366 SampleInterlockOrderedEXT=5368
		ShadingRateInterlockOrderedEXT=5370 MaximallyReconvergesKHR=6023`
	classNames enumeration = `
		UniformConstant Input Uniform Output Workgroup CrossWorkgroup Private Function Generic PushConstant
		AtomicCounter Image StorageBuffer CallableDataKHR=5328 IncomingCallableDataKHR RayPayloadKHR=5338
		HitAttributeKHR IncomingRayPayloadKHR=5342 ShaderRecordBufferKHR PhysicalStorageBuffer=5349
		TaskPayloadWorkgroupEXT=5402`
	dimNames    enumeration = `1D 2D 3D Cube Rect Buffer SubpassData`
	formatNames enumeration = `
		Unknown Rgba32f Rgba16f R32f Rgba8 Rgba8Snorm Rg32f Rg16f R11fG11fB10f R16f Rgba16 Rgb10A2 Rg16 Rg8 R16 R8
		Rgba16Snorm Rg16Snorm Rg8Snorm R16Snorm R8Snorm Rgba32i Rgba16i Rgba8i R32i Rg32i Rg16i Rg8i R16i R8i
		Rgba32ui Rgba16ui Rgba8ui R32ui Rgb10a2ui Rg32ui Rg16ui Rg8ui R16ui R8ui R64ui R64i`
	decorationNames enumeration = `
		RelaxedPrecision SpecId Block BufferBlock RowMajor ColMajor ArrayStride MatrixStride BuiltIn=11
		NoPerspective=13 Flat Patch Centroid Sample Invariant Aliased=20 Volatile Coherent=23 NonWritable
		NonReadable Stream=29 Location Component Index Binding DescriptorSet Offset LinkageAttributes=41
		NoContraction InputAttachmentIndex PerPrimitiveEXT=5271 PerVertexKHR=5285 NonUniform=5300 CounterBuffer=5634
		UserSemantic UserTypeGOOGLE`
	builtInNames enumeration = `
		Position PointSize ClipDistance=3 CullDistance InstanceId=6 PrimitiveId InvocationId Layer ViewportIndex
		TessLevelOuter TessLevelInner TessCoord FragCoord=15 PointCoord FrontFacing SampleId SamplePosition
		SampleMask FragDepth=22 HelperInvocation NumWorkgroups WorkgroupSize WorkgroupId LocalInvocationId
		GlobalInvocationId LocalInvocationIndex SubgroupSize=36 SubgroupLocalInvocationId=41 VertexIndex
		InstanceIndex BaseVertex=4424 BaseInstance DrawIndex PrimitiveShadingRateKHR=4432 DeviceIndex=4438
		ViewIndex=4440 ShadingRateKHR=4444 FragStencilRefEXT=5014 FullyCoveredEXT=5264 BaryCoordKHR=5286
		BaryCoordNoPerspKHR PrimitivePointIndicesEXT=5294 PrimitiveLineIndicesEXT PrimitiveTriangleIndicesEXT
		CullPrimitiveEXT=5299 LaunchIdKHR=5319 LaunchSizeKHR WorldRayOriginKHR WorldRayDirectionKHR
		ObjectRayOriginKHR ObjectRayDirectionKHR RayTminKHR RayTmaxKHR InstanceCustomIndexKHR ObjectToWorldKHR=5330
		WorldToObjectKHR HitTNV HitKindKHR IncomingRayFlagsKHR=5351 RayGeometryIndexKHR`
	capabilityNames enumeration = `
		Matrix Shader Geometry Tessellation Linkage=5 Float16=9 Float64 Int64 Int64Atomics Int16=22
		TessellationPointSize GeometryPointSize ImageGatherExtended StorageImageMultisample=27 ClipDistance=32
		CullDistance SampleRateShading=35 Int8=39 InputAttachment SparseResidency MinLod Sampled1D Image1D
		SampledCubeArray SampledBuffer ImageBuffer ImageMSArray StorageImageExtendedFormats ImageQuery
		DerivativeControl InterpolationFunction GeometryStreams=54 StorageImageReadWithoutFormat
		StorageImageWriteWithoutFormat MultiViewport GroupNonUniform=61 GroupNonUniformVote
		GroupNonUniformArithmetic GroupNonUniformBallot GroupNonUniformShuffle GroupNonUniformShuffleRelative
		GroupNonUniformQuad=68 ShaderLayer
		ShaderViewportIndex FragmentShadingRateKHR=4422 DrawParameters=4427 StorageBuffer16BitAccess=4433
		UniformAndStorageBuffer16BitAccess StoragePushConstant16 StorageInputOutput16 DeviceGroup MultiView=4439
		SampleMaskPostDepthCoverage=4447 DenormPreserve=4464 DenormFlushToZero SignedZeroInfNanPreserve
		RoundingModeRTE RoundingModeRTZ RayQueryKHR=4472 RayTraversalPrimitiveCullingKHR=4478 RayTracingKHR
		StencilExportEXT=5013 Int64ImageEXT=5016 ShaderClockKHR=5055 ShaderViewportIndexLayerEXT=5254
		FragmentFullyCoveredEXT=5265 MeshShadingEXT=5283 FragmentBarycentricKHR ComputeDerivativeGroupQuadsNV=5288
		GroupNonUniformPartitionedNV=5297 ShaderNonUniform=5301 RuntimeDescriptorArray
		UniformBufferArrayNonUniformIndexing=5306 SampledImageArrayNonUniformIndexing
		StorageBufferArrayNonUniformIndexing StorageImageArrayNonUniformIndexing
		InputAttachmentArrayNonUniformIndexing UniformTexelBufferArrayNonUniformIndexing
		StorageTexelBufferArrayNonUniformIndexing RayTracingNV=5340 VulkanMemoryModel=5345
		PhysicalStorageBufferAddresses=5347
		ComputeDerivativeGroupLinearNV=5350 FragmentShaderSampleInterlockEXT=5363
		FragmentShaderShadingRateInterlockEXT=5372 FragmentShaderPixelInterlockEXT=5378 DemoteToHelperInvocation`
	groupOperationNames enumeration = `
		Reduce InclusiveScan ExclusiveScan ClusteredReduce PartitionedReduceNV=6 PartitionedInclusiveScanNV
		PartitionedExclusiveScanNV`
	imageOperandNames enumeration = `
		None Bias Lod Grad=4 ConstOffset=8 Offset=16 ConstOffsets=32 Sample=64 MinLod=128 MakeTexelAvailable=256
		MakeTexelVisible=512 NonPrivateTexel=1024`
	extendedNames enumeration = `
		Round=1 RoundEven Trunc FAbs SAbs FSign SSign Floor Ceil Fract Radians Degrees Sin Cos Tan Asin Acos Atan
		Sinh Cosh Tanh Asinh Acosh Atanh Atan2 Pow Exp Log Exp2 Log2 Sqrt InverseSqrt Determinant MatrixInverse Modf
		ModfStruct FMin UMin SMin FMax UMax SMax FClamp UClamp SClamp FMix IMix Step SmoothStep Fma Frexp
		FrexpStruct Ldexp PackSnorm4x8 PackUnorm4x8 PackSnorm2x16 PackUnorm2x16 PackHalf2x16 PackDouble2x32
		UnpackSnorm2x16 UnpackUnorm2x16 UnpackHalf2x16 UnpackSnorm4x8 UnpackUnorm4x8 UnpackDouble2x32 Length
		Distance Cross Normalize FaceForward Reflect Refract FindILsb FindSMsb FindUMsb InterpolateAtCentroid
		InterpolateAtSample InterpolateAtOffset NMin NMax NClamp`
	memoryOperandNames enumeration = `
		None Volatile Aligned Nontemporal=4 MakePointerAvailable=8 MakePointerVisible=16 NonPrivatePointer=32`
	debugNames enumeration = `
		DebugCompilationUnit=1 DebugTypeBasic DebugTypeArray=5 DebugTypeVector DebugTypeFunction=8
		DebugTypeComposite=10 DebugTypeMember DebugFunction=20 DebugLexicalBlock DebugScope=23 DebugNoScope
		DebugInlinedAt DebugLocalVariable DebugDeclare=28 DebugValue DebugExpression=31 DebugSource=35
		DebugFunctionDefinition=101 DebugSourceContinued DebugLine DebugEntryPoint=107 DebugTypeMatrix`
)
