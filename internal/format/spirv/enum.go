package spirv

// Model is the stage of an entry point.
type Model uint32

// The models.
const (
	ModelVertex                 Model = 0
	ModelTessellationControl    Model = 1
	ModelTessellationEvaluation Model = 2
	ModelGeometry               Model = 3
	ModelFragment               Model = 4
	ModelGLCompute              Model = 5
	ModelRayGenerationKHR       Model = 5313
	ModelIntersectionKHR        Model = 5314
	ModelAnyHitKHR              Model = 5315
	ModelClosestHitKHR          Model = 5316
	ModelMissKHR                Model = 5317
	ModelCallableKHR            Model = 5318
	ModelTaskEXT                Model = 5364
	ModelMeshEXT                Model = 5365
)

// Mode is an execution mode: a property of an entry point.
type Mode uint32

// The modes.
const (
	ModeInvocations                    Mode = 0
	ModeSpacingEqual                   Mode = 1
	ModeSpacingFractionalEven          Mode = 2
	ModeSpacingFractionalOdd           Mode = 3
	ModeVertexOrderCw                  Mode = 4
	ModeVertexOrderCcw                 Mode = 5
	ModeOriginUpperLeft                Mode = 7
	ModeEarlyFragmentTests             Mode = 9
	ModePointMode                      Mode = 10
	ModeDepthReplacing                 Mode = 12
	ModeDepthGreater                   Mode = 14
	ModeDepthLess                      Mode = 15
	ModeDepthUnchanged                 Mode = 16
	ModeLocalSize                      Mode = 17
	ModeInputPoints                    Mode = 19
	ModeInputLines                     Mode = 20
	ModeInputLinesAdjacency            Mode = 21
	ModeTriangles                      Mode = 22
	ModeInputTrianglesAdjacency        Mode = 23
	ModeQuads                          Mode = 24
	ModeIsolines                       Mode = 25
	ModeOutputVertices                 Mode = 26
	ModeOutputPoints                   Mode = 27
	ModeOutputLineStrip                Mode = 28
	ModeOutputTriangleStrip            Mode = 29
	ModeLocalSizeId                    Mode = 38
	ModePostDepthCoverage              Mode = 4446
	ModeDenormPreserve                 Mode = 4459
	ModeDenormFlushToZero              Mode = 4460
	ModeSignedZeroInfNanPreserve       Mode = 4461
	ModeRoundingModeRTE                Mode = 4462
	ModeRoundingModeRTZ                Mode = 4463
	ModeEarlyAndLateFragmentTestsAMD   Mode = 5017
	ModeStencilRefReplacingEXT         Mode = 5027
	ModeStencilRefUnchangedFrontAMD    Mode = 5079
	ModeStencilRefGreaterFrontAMD      Mode = 5080
	ModeStencilRefLessFrontAMD         Mode = 5081
	ModeStencilRefUnchangedBackAMD     Mode = 5082
	ModeStencilRefGreaterBackAMD       Mode = 5083
	ModeStencilRefLessBackAMD          Mode = 5084
	ModeOutputLinesEXT                 Mode = 5269
	ModeOutputPrimitivesEXT            Mode = 5270
	ModeDerivativeGroupQuadsNV         Mode = 5289
	ModeDerivativeGroupLinearNV        Mode = 5290
	ModeOutputTrianglesEXT             Mode = 5298
	ModePixelInterlockOrderedEXT       Mode = 5366
	ModeSampleInterlockOrderedEXT      Mode = 5368
	ModeShadingRateInterlockOrderedEXT Mode = 5370
	ModeMaximallyReconvergesKHR        Mode = 6023
)

// Class is the storage class of a variable or pointer.
type Class uint32

// The classes.
const (
	ClassUniformConstant         Class = 0
	ClassInput                   Class = 1
	ClassUniform                 Class = 2
	ClassOutput                  Class = 3
	ClassWorkgroup               Class = 4
	ClassPrivate                 Class = 6
	ClassFunction                Class = 7
	ClassPushConstant            Class = 9
	ClassImage                   Class = 11
	ClassStorageBuffer           Class = 12
	ClassCallableDataKHR         Class = 5328
	ClassIncomingCallableDataKHR Class = 5329
	ClassRayPayloadKHR           Class = 5338
	ClassHitAttributeKHR         Class = 5339
	ClassIncomingRayPayloadKHR   Class = 5342
	ClassShaderRecordBufferKHR   Class = 5343
	ClassPhysicalStorageBuffer   Class = 5349
	ClassTaskPayloadWorkgroupEXT Class = 5402
)

// Dim is the shape of an image.
type Dim uint32

// The shapes.
const (
	Dim1D          Dim = 0
	Dim2D          Dim = 1
	Dim3D          Dim = 2
	DimCube        Dim = 3
	DimBuffer      Dim = 5
	DimSubpassData Dim = 6
)

// A Decoration is a property of an ID or of a member of a struct.
type Decoration uint32

// The decorations.
const (
	SpecId               Decoration = 1
	IsBlock              Decoration = 2
	IsBufferBlock        Decoration = 3
	RowMajor             Decoration = 4
	ColMajor             Decoration = 5
	ArrayStride          Decoration = 6
	MatrixStride         Decoration = 7
	IsBuiltIn            Decoration = 11
	NoPerspective        Decoration = 13
	Flat                 Decoration = 14
	Patch                Decoration = 15
	Centroid             Decoration = 16
	Sample               Decoration = 17
	Invariant            Decoration = 18
	Aliased              Decoration = 20
	Volatile             Decoration = 21
	Coherent             Decoration = 23
	NonWritable          Decoration = 24
	Stream               Decoration = 29
	Location             Decoration = 30
	Component            Decoration = 31
	Index                Decoration = 32
	Binding              Decoration = 33
	DescriptorSet        Decoration = 34
	Offset               Decoration = 35
	LinkageAttributes    Decoration = 41
	NoContraction        Decoration = 42
	InputAttachmentIndex Decoration = 43
	PerPrimitiveEXT      Decoration = 5271
	PerVertexKHR         Decoration = 5285
	NonUniform           Decoration = 5300
	CounterBuffer        Decoration = 5634
	UserSemantic         Decoration = 5635
	UserTypeGOOGLE       Decoration = 5636
)

// BuiltIn is the meaning of a variable that the pipeline supplies or reads.
type BuiltIn uint32

// The built-ins.
const (
	BuiltInPosition                    BuiltIn = 0
	BuiltInPointSize                   BuiltIn = 1
	BuiltInClipDistance                BuiltIn = 3
	BuiltInCullDistance                BuiltIn = 4
	BuiltInInstanceId                  BuiltIn = 6
	BuiltInPrimitiveId                 BuiltIn = 7
	BuiltInInvocationId                BuiltIn = 8
	BuiltInLayer                       BuiltIn = 9
	BuiltInViewportIndex               BuiltIn = 10
	BuiltInTessLevelOuter              BuiltIn = 11
	BuiltInTessLevelInner              BuiltIn = 12
	BuiltInTessCoord                   BuiltIn = 13
	BuiltInFragCoord                   BuiltIn = 15
	BuiltInFrontFacing                 BuiltIn = 17
	BuiltInSampleId                    BuiltIn = 18
	BuiltInSamplePosition              BuiltIn = 19
	BuiltInSampleMask                  BuiltIn = 20
	BuiltInFragDepth                   BuiltIn = 22
	BuiltInHelperInvocation            BuiltIn = 23
	BuiltInWorkgroupSize               BuiltIn = 25
	BuiltInWorkgroupId                 BuiltIn = 26
	BuiltInLocalInvocationId           BuiltIn = 27
	BuiltInGlobalInvocationId          BuiltIn = 28
	BuiltInLocalInvocationIndex        BuiltIn = 29
	BuiltInSubgroupSize                BuiltIn = 36
	BuiltInSubgroupLocalInvocationId   BuiltIn = 41
	BuiltInVertexIndex                 BuiltIn = 42
	BuiltInInstanceIndex               BuiltIn = 43
	BuiltInBaseVertex                  BuiltIn = 4424
	BuiltInBaseInstance                BuiltIn = 4425
	BuiltInDrawIndex                   BuiltIn = 4426
	BuiltInPrimitiveShadingRateKHR     BuiltIn = 4432
	BuiltInDeviceIndex                 BuiltIn = 4438
	BuiltInViewIndex                   BuiltIn = 4440
	BuiltInShadingRateKHR              BuiltIn = 4444
	BuiltInFragStencilRefEXT           BuiltIn = 5014
	BuiltInFullyCoveredEXT             BuiltIn = 5264
	BuiltInBaryCoordKHR                BuiltIn = 5286
	BuiltInBaryCoordNoPerspKHR         BuiltIn = 5287
	BuiltInPrimitivePointIndicesEXT    BuiltIn = 5294
	BuiltInPrimitiveLineIndicesEXT     BuiltIn = 5295
	BuiltInPrimitiveTriangleIndicesEXT BuiltIn = 5296
	BuiltInCullPrimitiveEXT            BuiltIn = 5299
	BuiltInLaunchIdKHR                 BuiltIn = 5319
	BuiltInLaunchSizeKHR               BuiltIn = 5320
	BuiltInWorldRayOriginKHR           BuiltIn = 5321
	BuiltInWorldRayDirectionKHR        BuiltIn = 5322
	BuiltInObjectRayOriginKHR          BuiltIn = 5323
	BuiltInObjectRayDirectionKHR       BuiltIn = 5324
	BuiltInRayTminKHR                  BuiltIn = 5325
	BuiltInRayTmaxKHR                  BuiltIn = 5326
	BuiltInInstanceCustomIndexKHR      BuiltIn = 5327
	BuiltInObjectToWorldKHR            BuiltIn = 5330
	BuiltInWorldToObjectKHR            BuiltIn = 5331
	BuiltInHitTNV                      BuiltIn = 5332
	BuiltInHitKindKHR                  BuiltIn = 5333
	BuiltInIncomingRayFlagsKHR         BuiltIn = 5351
	BuiltInRayGeometryIndexKHR         BuiltIn = 5352
)

// A Capability is an optional feature that a module declares.
type Capability uint32

// The capabilities.
const (
	CapShader                                    Capability = 1
	CapGeometry                                  Capability = 2
	CapTessellation                              Capability = 3
	CapLinkage                                   Capability = 5
	CapFloat16                                   Capability = 9
	CapFloat64                                   Capability = 10
	CapInt64                                     Capability = 11
	CapInt64Atomics                              Capability = 12
	CapInt16                                     Capability = 22
	CapTessellationPointSize                     Capability = 23
	CapGeometryPointSize                         Capability = 24
	CapImageGatherExtended                       Capability = 25
	CapStorageImageMultisample                   Capability = 27
	CapClipDistance                              Capability = 32
	CapCullDistance                              Capability = 33
	CapSampleRateShading                         Capability = 35
	CapInt8                                      Capability = 39
	CapInputAttachment                           Capability = 40
	CapSparseResidency                           Capability = 41
	CapMinLod                                    Capability = 42
	CapSampled1D                                 Capability = 43
	CapImage1D                                   Capability = 44
	CapSampledCubeArray                          Capability = 45
	CapSampledBuffer                             Capability = 46
	CapImageBuffer                               Capability = 47
	CapImageMSArray                              Capability = 48
	CapStorageImageExtendedFormats               Capability = 49
	CapImageQuery                                Capability = 50
	CapDerivativeControl                         Capability = 51
	CapInterpolationFunction                     Capability = 52
	CapGeometryStreams                           Capability = 54
	CapStorageImageReadWithoutFormat             Capability = 55
	CapStorageImageWriteWithoutFormat            Capability = 56
	CapMultiViewport                             Capability = 57
	CapGroupNonUniform                           Capability = 61
	CapGroupNonUniformVote                       Capability = 62
	CapGroupNonUniformArithmetic                 Capability = 63
	CapGroupNonUniformBallot                     Capability = 64
	CapGroupNonUniformShuffle                    Capability = 65
	CapGroupNonUniformShuffleRelative            Capability = 66
	CapGroupNonUniformQuad                       Capability = 68
	CapShaderLayer                               Capability = 69
	CapShaderViewportIndex                       Capability = 70
	CapFragmentShadingRateKHR                    Capability = 4422
	CapDrawParameters                            Capability = 4427
	CapStorageBuffer16BitAccess                  Capability = 4433
	CapUniformAndStorageBuffer16BitAccess        Capability = 4434
	CapStoragePushConstant16                     Capability = 4435
	CapStorageInputOutput16                      Capability = 4436
	CapDeviceGroup                               Capability = 4437
	CapMultiView                                 Capability = 4439
	CapSampleMaskPostDepthCoverage               Capability = 4447
	CapDenormPreserve                            Capability = 4464
	CapDenormFlushToZero                         Capability = 4465
	CapSignedZeroInfNanPreserve                  Capability = 4466
	CapRoundingModeRTE                           Capability = 4467
	CapRoundingModeRTZ                           Capability = 4468
	CapRayQueryKHR                               Capability = 4472
	CapRayTraversalPrimitiveCullingKHR           Capability = 4478
	CapRayTracingKHR                             Capability = 4479
	CapStencilExportEXT                          Capability = 5013
	CapInt64ImageEXT                             Capability = 5016
	CapShaderClockKHR                            Capability = 5055
	CapShaderViewportIndexLayerEXT               Capability = 5254
	CapFragmentFullyCoveredEXT                   Capability = 5265
	CapMeshShadingEXT                            Capability = 5283
	CapFragmentBarycentricKHR                    Capability = 5284
	CapComputeDerivativeGroupQuadsNV             Capability = 5288
	CapGroupNonUniformPartitionedNV              Capability = 5297
	CapShaderNonUniform                          Capability = 5301
	CapRuntimeDescriptorArray                    Capability = 5302
	CapUniformBufferArrayNonUniformIndexing      Capability = 5306
	CapSampledImageArrayNonUniformIndexing       Capability = 5307
	CapStorageBufferArrayNonUniformIndexing      Capability = 5308
	CapStorageImageArrayNonUniformIndexing       Capability = 5309
	CapInputAttachmentArrayNonUniformIndexing    Capability = 5310
	CapUniformTexelBufferArrayNonUniformIndexing Capability = 5311
	CapStorageTexelBufferArrayNonUniformIndexing Capability = 5312
	CapRayTracingNV                              Capability = 5340
	CapVulkanMemoryModel                         Capability = 5345
	CapPhysicalStorageBufferAddresses            Capability = 5347
	CapComputeDerivativeGroupLinearNV            Capability = 5350
	CapFragmentShaderSampleInterlockEXT          Capability = 5363
	CapFragmentShaderShadingRateInterlockEXT     Capability = 5372
	CapFragmentShaderPixelInterlockEXT           Capability = 5378
	CapDemoteToHelperInvocation                  Capability = 5379
)

// ImageOperands says which optional operands follow in an image instruction; they stand in the order of the bits.
type ImageOperands uint32

// The operands.
const (
	ImageBias          ImageOperands = 1
	ImageLod           ImageOperands = 2
	ImageGrad          ImageOperands = 4
	ImageConstOffset   ImageOperands = 8
	ImageOffset        ImageOperands = 16
	ImageSample        ImageOperands = 64
	ImageMinLod        ImageOperands = 128
	ImageMakeAvailable ImageOperands = 256
	ImageMakeVisible   ImageOperands = 512
	ImageNonPrivate    ImageOperands = 1024
)

// MemoryOperands says the like of a load or store.
type MemoryOperands uint32

// The operands.
const (
	MemoryVolatile      MemoryOperands = 1
	MemoryAligned       MemoryOperands = 2
	MemoryMakeAvailable MemoryOperands = 8
	MemoryMakeVisible   MemoryOperands = 16
	MemoryNonPrivate    MemoryOperands = 32
)

// Linkage says whether a module offers a function to others or takes it from them.
type Linkage uint32

// The linkages.
const (
	LinkageExport Linkage = 0
	LinkageImport Linkage = 1
)

// GroupOperation says which invocations of a subgroup contribute to a result.
type GroupOperation uint32

// The group operations.
const (
	GroupReduce                     GroupOperation = 0
	GroupExclusiveScan              GroupOperation = 2
	GroupPartitionedExclusiveScanNV GroupOperation = 8
)

// Extended is an instruction of the set GLSL.std.450.
type Extended uint32

// The extended instructions.
const (
	ExtRoundEven             Extended = 2
	ExtTrunc                 Extended = 3
	ExtFAbs                  Extended = 4
	ExtSAbs                  Extended = 5
	ExtFloor                 Extended = 8
	ExtCeil                  Extended = 9
	ExtFract                 Extended = 10
	ExtSin                   Extended = 13
	ExtCos                   Extended = 14
	ExtTan                   Extended = 15
	ExtAsin                  Extended = 16
	ExtAcos                  Extended = 17
	ExtAtan                  Extended = 18
	ExtSinh                  Extended = 19
	ExtCosh                  Extended = 20
	ExtTanh                  Extended = 21
	ExtAtan2                 Extended = 25
	ExtPow                   Extended = 26
	ExtExp                   Extended = 27
	ExtLog                   Extended = 28
	ExtExp2                  Extended = 29
	ExtLog2                  Extended = 30
	ExtSqrt                  Extended = 31
	ExtInverseSqrt           Extended = 32
	ExtFMin                  Extended = 37
	ExtUMin                  Extended = 38
	ExtSMin                  Extended = 39
	ExtFMax                  Extended = 40
	ExtUMax                  Extended = 41
	ExtSMax                  Extended = 42
	ExtFClamp                Extended = 43
	ExtFMix                  Extended = 46
	ExtFma                   Extended = 50
	ExtPackHalf2x16          Extended = 58
	ExtUnpackHalf2x16        Extended = 62
	ExtLength                Extended = 66
	ExtDistance              Extended = 67
	ExtCross                 Extended = 68
	ExtNormalize             Extended = 69
	ExtReflect               Extended = 71
	ExtFindILsb              Extended = 73
	ExtFindSMsb              Extended = 74
	ExtFindUMsb              Extended = 75
	ExtInterpolateAtCentroid Extended = 76
	ExtInterpolateAtSample   Extended = 77
	ExtInterpolateAtOffset   Extended = 78
	ExtNMin                  Extended = 79
	ExtNMax                  Extended = 80
	ExtNClamp                Extended = 81
)

// The names of the sets of extended instructions.
const (
	GLSLSet  = "GLSL.std.450"
	DebugSet = "NonSemantic.Shader.DebugInfo.100"
)

// Debug is an instruction of DebugSet.
type Debug uint32

// The debug instructions.
const (
	DebugCompilationUnit    Debug = 1
	DebugTypeBasic          Debug = 2
	DebugTypeArray          Debug = 5
	DebugTypeVector         Debug = 6
	DebugTypeFunction       Debug = 8
	DebugTypeComposite      Debug = 10
	DebugTypeMember         Debug = 11
	DebugFunction           Debug = 20
	DebugLexicalBlock       Debug = 21
	DebugScope              Debug = 23
	DebugNoScope            Debug = 24
	DebugInlinedAt          Debug = 25
	DebugLocalVariable      Debug = 26
	DebugDeclare            Debug = 28
	DebugValue              Debug = 29
	DebugExpression         Debug = 31
	DebugSource             Debug = 35
	DebugFunctionDefinition Debug = 101
	DebugSourceContinued    Debug = 102
	DebugLine               Debug = 103
	DebugEntryPoint         Debug = 107
	DebugTypeMatrix         Debug = 108
)
