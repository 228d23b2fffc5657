package dxil

// The operations of shader models 6.0 to 6.8, under the names and numbers of the specification.
const (
	LoadInput                                     Opcode = 4
	StoreOutput                                   Opcode = 5
	FAbs                                          Opcode = 6
	Saturate                                      Opcode = 7
	IsNaN                                         Opcode = 8
	IsInf                                         Opcode = 9
	IsFinite                                      Opcode = 10
	IsNormal                                      Opcode = 11
	Cos                                           Opcode = 12
	Sin                                           Opcode = 13
	Tan                                           Opcode = 14
	Acos                                          Opcode = 15
	Asin                                          Opcode = 16
	Atan                                          Opcode = 17
	Hcos                                          Opcode = 18
	Hsin                                          Opcode = 19
	Htan                                          Opcode = 20
	Exp                                           Opcode = 21
	Frc                                           Opcode = 22
	Log                                           Opcode = 23
	Sqrt                                          Opcode = 24
	Rsqrt                                         Opcode = 25
	RoundNearest                                  Opcode = 26
	RoundDown                                     Opcode = 27
	RoundUp                                       Opcode = 28
	RoundToZero                                   Opcode = 29
	Bfrev                                         Opcode = 30
	Countbits                                     Opcode = 31
	FirstbitLo                                    Opcode = 32
	FirstbitHi                                    Opcode = 33
	FirstbitSHi                                   Opcode = 34
	FMax                                          Opcode = 35
	FMin                                          Opcode = 36
	IMax                                          Opcode = 37
	IMin                                          Opcode = 38
	UMax                                          Opcode = 39
	UMin                                          Opcode = 40
	IMul                                          Opcode = 41
	UMul                                          Opcode = 42
	UDiv                                          Opcode = 43
	UAddc                                         Opcode = 44
	USubb                                         Opcode = 45
	FMad                                          Opcode = 46
	Fma                                           Opcode = 47
	IMad                                          Opcode = 48
	UMad                                          Opcode = 49
	Msad                                          Opcode = 50
	Ibfe                                          Opcode = 51
	Ubfe                                          Opcode = 52
	Bfi                                           Opcode = 53
	Dot2                                          Opcode = 54
	Dot3                                          Opcode = 55
	Dot4                                          Opcode = 56
	CreateHandle                                  Opcode = 57
	CBufferLoadLegacy                             Opcode = 59
	Sample                                        Opcode = 60
	SampleBias                                    Opcode = 61
	SampleLevel                                   Opcode = 62
	SampleGrad                                    Opcode = 63
	SampleCmp                                     Opcode = 64
	SampleCmpLevelZero                            Opcode = 65
	TextureLoad                                   Opcode = 66
	TextureStore                                  Opcode = 67
	BufferLoad                                    Opcode = 68
	BufferStore                                   Opcode = 69
	BufferUpdateCounter                           Opcode = 70
	CheckAccessFullyMapped                        Opcode = 71
	GetDimensions                                 Opcode = 72
	TextureGather                                 Opcode = 73
	TextureGatherCmp                              Opcode = 74
	Texture2DMSGetSamplePosition                  Opcode = 75
	RenderTargetGetSamplePosition                 Opcode = 76
	RenderTargetGetSampleCount                    Opcode = 77
	AtomicBinOp                                   Opcode = 78
	AtomicCompareExchange                         Opcode = 79
	Barrier                                       Opcode = 80
	CalculateLOD                                  Opcode = 81
	Discard                                       Opcode = 82
	DerivCoarseX                                  Opcode = 83
	DerivCoarseY                                  Opcode = 84
	DerivFineX                                    Opcode = 85
	DerivFineY                                    Opcode = 86
	EvalSnapped                                   Opcode = 87
	EvalSampleIndex                               Opcode = 88
	EvalCentroid                                  Opcode = 89
	SampleIndex                                   Opcode = 90
	Coverage                                      Opcode = 91
	InnerCoverage                                 Opcode = 92
	ThreadId                                      Opcode = 93
	GroupId                                       Opcode = 94
	ThreadIdInGroup                               Opcode = 95
	FlattenedThreadIdInGroup                      Opcode = 96
	EmitStream                                    Opcode = 97
	CutStream                                     Opcode = 98
	EmitThenCutStream                             Opcode = 99
	GSInstanceID                                  Opcode = 100
	MakeDouble                                    Opcode = 101
	SplitDouble                                   Opcode = 102
	LoadOutputControlPoint                        Opcode = 103
	LoadPatchConstant                             Opcode = 104
	DomainLocation                                Opcode = 105
	StorePatchConstant                            Opcode = 106
	OutputControlPointID                          Opcode = 107
	PrimitiveID                                   Opcode = 108
	WaveIsFirstLane                               Opcode = 110
	WaveGetLaneIndex                              Opcode = 111
	WaveGetLaneCount                              Opcode = 112
	WaveAnyTrue                                   Opcode = 113
	WaveAllTrue                                   Opcode = 114
	WaveActiveAllEqual                            Opcode = 115
	WaveActiveBallot                              Opcode = 116
	WaveReadLaneAt                                Opcode = 117
	WaveReadLaneFirst                             Opcode = 118
	WaveActiveOp                                  Opcode = 119
	WaveActiveBit                                 Opcode = 120
	WavePrefixOp                                  Opcode = 121
	QuadReadLaneAt                                Opcode = 122
	QuadOp                                        Opcode = 123
	LegacyF32ToF16                                Opcode = 130
	LegacyF16ToF32                                Opcode = 131
	LegacyDoubleToFloat                           Opcode = 132
	LegacyDoubleToSInt32                          Opcode = 133
	LegacyDoubleToUInt32                          Opcode = 134
	WaveAllBitCount                               Opcode = 135
	WavePrefixBitCount                            Opcode = 136
	AttributeAtVertex                             Opcode = 137
	ViewID                                        Opcode = 138
	RawBufferLoad                                 Opcode = 139
	RawBufferStore                                Opcode = 140
	InstanceID                                    Opcode = 141
	InstanceIndex                                 Opcode = 142
	HitKind                                       Opcode = 143
	RayFlags                                      Opcode = 144
	DispatchRaysIndex                             Opcode = 145
	DispatchRaysDimensions                        Opcode = 146
	WorldRayOrigin                                Opcode = 147
	WorldRayDirection                             Opcode = 148
	ObjectRayOrigin                               Opcode = 149
	ObjectRayDirection                            Opcode = 150
	ObjectToWorld                                 Opcode = 151
	WorldToObject                                 Opcode = 152
	RayTMin                                       Opcode = 153
	RayTCurrent                                   Opcode = 154
	IgnoreHit                                     Opcode = 155
	AcceptHitAndEndSearch                         Opcode = 156
	TraceRay                                      Opcode = 157
	ReportHit                                     Opcode = 158
	CallShader                                    Opcode = 159
	CreateHandleForLib                            Opcode = 160
	PrimitiveIndex                                Opcode = 161
	Dot2AddHalf                                   Opcode = 162
	Dot4AddI8Packed                               Opcode = 163
	Dot4AddU8Packed                               Opcode = 164
	WaveMatch                                     Opcode = 165
	WaveMultiPrefixOp                             Opcode = 166
	WaveMultiPrefixBitCount                       Opcode = 167
	SetMeshOutputCounts                           Opcode = 168
	EmitIndices                                   Opcode = 169
	GetMeshPayload                                Opcode = 170
	StoreVertexOutput                             Opcode = 171
	StorePrimitiveOutput                          Opcode = 172
	DispatchMesh                                  Opcode = 173
	WriteSamplerFeedback                          Opcode = 174
	WriteSamplerFeedbackBias                      Opcode = 175
	WriteSamplerFeedbackLevel                     Opcode = 176
	WriteSamplerFeedbackGrad                      Opcode = 177
	AllocateRayQuery                              Opcode = 178
	RayQueryTraceRayInline                        Opcode = 179
	RayQueryProceed                               Opcode = 180
	RayQueryAbort                                 Opcode = 181
	RayQueryCommitNonOpaqueTriangleHit            Opcode = 182
	RayQueryCommitProceduralPrimitiveHit          Opcode = 183
	RayQueryCommittedStatus                       Opcode = 184
	RayQueryCandidateType                         Opcode = 185
	RayQueryCandidateObjectToWorld3x4             Opcode = 186
	RayQueryCandidateWorldToObject3x4             Opcode = 187
	RayQueryCommittedObjectToWorld3x4             Opcode = 188
	RayQueryCommittedWorldToObject3x4             Opcode = 189
	RayQueryCandidateProceduralPrimitiveNonOpaque Opcode = 190
	RayQueryCandidateTriangleFrontFace            Opcode = 191
	RayQueryCommittedTriangleFrontFace            Opcode = 192
	RayQueryCandidateTriangleBarycentrics         Opcode = 193
	RayQueryCommittedTriangleBarycentrics         Opcode = 194
	RayQueryRayFlags                              Opcode = 195
	RayQueryWorldRayOrigin                        Opcode = 196
	RayQueryWorldRayDirection                     Opcode = 197
	RayQueryRayTMin                               Opcode = 198
	RayQueryCandidateTriangleRayT                 Opcode = 199
	RayQueryCommittedRayT                         Opcode = 200
	RayQueryCandidateInstanceIndex                Opcode = 201
	RayQueryCandidateInstanceID                   Opcode = 202
	RayQueryCandidateGeometryIndex                Opcode = 203
	RayQueryCandidatePrimitiveIndex               Opcode = 204
	RayQueryCandidateObjectRayOrigin              Opcode = 205
	RayQueryCandidateObjectRayDirection           Opcode = 206
	RayQueryCommittedInstanceIndex                Opcode = 207
	RayQueryCommittedInstanceID                   Opcode = 208
	RayQueryCommittedGeometryIndex                Opcode = 209
	RayQueryCommittedPrimitiveIndex               Opcode = 210
	RayQueryCommittedObjectRayOrigin              Opcode = 211
	RayQueryCommittedObjectRayDirection           Opcode = 212
	GeometryIndex                                 Opcode = 213
	RayQueryCandidateHitGroupContribution         Opcode = 214
	RayQueryCommittedHitGroupContribution         Opcode = 215
	AnnotateHandle                                Opcode = 216
	CreateHandleFromBinding                       Opcode = 217
	CreateHandleFromHeap                          Opcode = 218
	Unpack4x8                                     Opcode = 219
	Pack4x8                                       Opcode = 220
	IsHelperLane                                  Opcode = 221
	QuadVote                                      Opcode = 222
	TextureGatherRaw                              Opcode = 223
	SampleCmpLevel                                Opcode = 224
	TextureStoreSample                            Opcode = 225
	AllocateNodeOutputRecords                     Opcode = 238
	GetNodeRecordPtr                              Opcode = 239
	IncrementOutputCount                          Opcode = 240
	OutputComplete                                Opcode = 241
	GetInputRecordCount                           Opcode = 242
	FinishedCrossGroupSharing                     Opcode = 243
	BarrierByMemoryType                           Opcode = 244
	BarrierByMemoryHandle                         Opcode = 245
	BarrierByNodeRecordHandle                     Opcode = 246
	CreateNodeOutputHandle                        Opcode = 247
	IndexNodeHandle                               Opcode = 248
	AnnotateNodeHandle                            Opcode = 249
	CreateNodeInputRecordHandle                   Opcode = 250
	AnnotateNodeRecordHandle                      Opcode = 251
	NodeOutputIsValid                             Opcode = 252
	GetRemainingRecursionLevels                   Opcode = 253
	SampleCmpGrad                                 Opcode = 254
	SampleCmpBias                                 Opcode = 255
	StartVertexLocation                           Opcode = 256
	StartInstanceLocation                         Opcode = 257
)

// The classes that many operations on a ray query share.
const (
	queryInt   = "rayQuery_StateScalar.i32"
	queryFloat = "rayQuery_StateScalar.f32"
	queryBool  = "rayQuery_StateScalar.i1"
)

// operations describes each opcode. Those that only a converter from DXBC uses are left out.
var operations = [...]operation{
	LoadInput:    {"loadInput", "o:iici", 0, pure, anywhere},
	StoreOutput:  {"storeOutput", "v:iico", 0, 0, anywhere},
	FAbs:         {"unary", "o:o", 0, pure, anywhere},
	Saturate:     {"unary", "o:o", 0, pure, anywhere},
	IsNaN:        {"isSpecialFloat", "b:o", 0, pure, anywhere},
	IsInf:        {"isSpecialFloat", "b:o", 0, pure, anywhere},
	IsFinite:     {"isSpecialFloat", "b:o", 0, pure, anywhere},
	IsNormal:     {"isSpecialFloat", "b:o", 0, pure, anywhere},
	Cos:          {"unary", "o:o", 0, pure, anywhere},
	Sin:          {"unary", "o:o", 0, pure, anywhere},
	Tan:          {"unary", "o:o", 0, pure, anywhere},
	Acos:         {"unary", "o:o", 0, pure, anywhere},
	Asin:         {"unary", "o:o", 0, pure, anywhere},
	Atan:         {"unary", "o:o", 0, pure, anywhere},
	Hcos:         {"unary", "o:o", 0, pure, anywhere},
	Hsin:         {"unary", "o:o", 0, pure, anywhere},
	Htan:         {"unary", "o:o", 0, pure, anywhere},
	Exp:          {"unary", "o:o", 0, pure, anywhere},
	Frc:          {"unary", "o:o", 0, pure, anywhere},
	Log:          {"unary", "o:o", 0, pure, anywhere},
	Sqrt:         {"unary", "o:o", 0, pure, anywhere},
	Rsqrt:        {"unary", "o:o", 0, pure, anywhere},
	RoundNearest: {"unary", "o:o", 0, pure, anywhere},
	RoundDown:    {"unary", "o:o", 0, pure, anywhere},
	RoundUp:      {"unary", "o:o", 0, pure, anywhere},
	RoundToZero:  {"unary", "o:o", 0, pure, anywhere},
	Bfrev:        {"unary", "o:o", 0, pure, anywhere},
	Countbits:    {"unaryBits", "i:o", 0, pure, anywhere},
	FirstbitLo:   {"unaryBits", "i:o", 0, pure, anywhere},
	FirstbitHi:   {"unaryBits", "i:o", 0, pure, anywhere},
	FirstbitSHi:  {"unaryBits", "i:o", 0, pure, anywhere},
	FMax:         {"binary", "o:oo", 0, pure, anywhere},
	FMin:         {"binary", "o:oo", 0, pure, anywhere},
	IMax:         {"binary", "o:oo", 0, pure, anywhere},
	IMin:         {"binary", "o:oo", 0, pure, anywhere},
	UMax:         {"binary", "o:oo", 0, pure, anywhere},
	UMin:         {"binary", "o:oo", 0, pure, anywhere},
	IMul:         {"binaryWithTwoOuts.i32", "2:ii", 0, pure, anywhere},
	UMul:         {"binaryWithTwoOuts.i32", "2:ii", 0, pure, anywhere},
	UDiv:         {"binaryWithTwoOuts.i32", "2:ii", 0, pure, anywhere},
	UAddc:        {"binaryWithCarryOrBorrow.i32", "K:ii", 0, pure, anywhere},
	USubb:        {"binaryWithCarryOrBorrow.i32", "K:ii", 0, pure, anywhere},
	FMad:         {"tertiary", "o:ooo", 0, pure, anywhere},
	Fma:          {"tertiary", "o:ooo", 0, pure, anywhere},
	IMad:         {"tertiary", "o:ooo", 0, pure, anywhere},
	UMad:         {"tertiary", "o:ooo", 0, pure, anywhere},
	Msad:         {"tertiary", "o:ooo", 0, pure, anywhere},
	Ibfe:         {"tertiary", "o:ooo", 0, pure, anywhere},
	Ubfe:         {"tertiary", "o:ooo", 0, pure, anywhere},
	Bfi:          {"quaternary.i32", "i:iiii", 0, pure, anywhere},
	Dot2:         {"dot2", "o:oooo", 0, pure, anywhere},
	Dot3:         {"dot3", "o:oooooo", 0, pure, anywhere},
	Dot4:         {"dot4", "o:oooooooo", 0, pure, anywhere},

	CreateHandle:                  {"createHandle", "H:ciib", 0, reads, anywhere},
	CBufferLoadLegacy:             {"cbufferLoadLegacy", "C:Hi", 0, reads, anywhere},
	Sample:                        {"sample", "R:HHffffiiif", 0, reads | gradient, inQuads},
	SampleBias:                    {"sampleBias", "R:HHffffiiiff", 0, reads | gradient, inQuads},
	SampleLevel:                   {"sampleLevel", "R:HHffffiiif", 0, reads, anywhere},
	SampleGrad:                    {"sampleGrad", "R:HHffffiiifffffff", 0, reads, anywhere},
	SampleCmp:                     {"sampleCmp", "R:HHffffiiiff", 0, reads | gradient, inQuads},
	SampleCmpLevelZero:            {"sampleCmpLevelZero", "R:HHffffiiif", 0, reads, anywhere},
	TextureLoad:                   {"textureLoad", "R:Hiiiiiii", 0, reads, anywhere},
	TextureStore:                  {"textureStore", "v:Hiiiooooc", 0, 0, anywhere},
	BufferLoad:                    {"bufferLoad", "R:Hii", 0, reads, anywhere},
	BufferStore:                   {"bufferStore", "v:Hiiooooc", 0, 0, anywhere},
	BufferUpdateCounter:           {"bufferUpdateCounter", "i:Hc", 0, 0, anywhere},
	CheckAccessFullyMapped:        {"checkAccessFullyMapped.i32", "b:i", 0, reads, anywhere},
	GetDimensions:                 {"getDimensions", "D:Hi", 0, reads, anywhere},
	TextureGather:                 {"textureGather", "R:HHffffiii", 0, reads, anywhere},
	TextureGatherCmp:              {"textureGatherCmp", "R:HHffffiiif", 0, reads, anywhere},
	Texture2DMSGetSamplePosition:  {"texture2DMSGetSamplePosition", "P:Hi", 0, reads, anywhere},
	RenderTargetGetSamplePosition: {"renderTargetGetSamplePosition", "P:i", 0, reads, inPixel},
	RenderTargetGetSampleCount:    {"renderTargetGetSampleCount", "i:", 0, reads, inPixel},
	AtomicBinOp:                   {"atomicBinOp", "o:Hiiiio", 0, 0, anywhere},
	AtomicCompareExchange:         {"atomicCompareExchange", "o:Hiiioo", 0, 0, anywhere},
	Barrier:                       {"barrier", "v:i", 0, unique, anywhere},
	CalculateLOD:                  {"calculateLOD.f32", "f:HHfffb", 0, reads | gradient, inQuads},

	Discard:         {"discard", "v:b", 0, 0, inPixel},
	DerivCoarseX:    {"unary", "o:o", 0, pure | gradient, inQuads},
	DerivCoarseY:    {"unary", "o:o", 0, pure | gradient, inQuads},
	DerivFineX:      {"unary", "o:o", 0, pure | gradient, inQuads},
	DerivFineY:      {"unary", "o:o", 0, pure | gradient, inQuads},
	EvalSnapped:     {"evalSnapped", "o:iicii", 0, pure, inPixel},
	EvalSampleIndex: {"evalSampleIndex", "o:iici", 0, pure, inPixel},
	EvalCentroid:    {"evalCentroid", "o:iic", 0, pure, inPixel},
	SampleIndex:     {"sampleIndex.i32", "i:", 0, pure, inPixel},
	Coverage:        {"coverage.i32", "i:", 0, pure, inPixel},
	InnerCoverage:   {"innerCoverage.i32", "i:", 0, pure, inPixel},

	ThreadId:                 {"threadId.i32", "i:i", 0, pure, inGroups},
	GroupId:                  {"groupId.i32", "i:i", 0, pure, inGroups},
	ThreadIdInGroup:          {"threadIdInGroup.i32", "i:i", 0, pure, inGroups},
	FlattenedThreadIdInGroup: {"flattenedThreadIdInGroup.i32", "i:", 0, pure, inGroups},
	EmitStream:               {"emitStream", "v:c", 0, 0, inGeometry},
	CutStream:                {"cutStream", "v:c", 0, 0, inGeometry},
	EmitThenCutStream:        {"emitThenCutStream", "v:c", 0, 0, inGeometry},
	GSInstanceID:             {"gsInstanceID.i32", "i:", 0, pure, inGeometry},
	MakeDouble:               {"makeDouble.f64", "d:ii", 0, pure, anywhere},
	SplitDouble:              {"splitDouble.f64", "S:d", 0, pure, anywhere},
	LoadOutputControlPoint:   {"loadOutputControlPoint", "o:iici", 0, pure, inDomain | inHull},
	LoadPatchConstant:        {"loadPatchConstant", "o:iic", 0, pure, inDomain | inHull},
	DomainLocation:           {"domainLocation.f32", "f:c", 0, pure, inDomain},
	StorePatchConstant:       {"storePatchConstant", "v:iico", 0, 0, inHull},
	OutputControlPointID:     {"outputControlPointID.i32", "i:", 0, pure, inHull},
	PrimitiveID:              {"primitiveID.i32", "i:", 0, pure, inGeometry | inDomain | inHull},

	WaveIsFirstLane:    {"waveIsFirstLane", "b:", 0, wave, anywhere},
	WaveGetLaneIndex:   {"waveGetLaneIndex", "i:", 0, reads | wave, anywhere},
	WaveGetLaneCount:   {"waveGetLaneCount", "i:", 0, pure | wave, anywhere},
	WaveAnyTrue:        {"waveAnyTrue", "b:b", 0, wave, anywhere},
	WaveAllTrue:        {"waveAllTrue", "b:b", 0, wave, anywhere},
	WaveActiveAllEqual: {"waveActiveAllEqual", "b:o", 0, wave, anywhere},
	WaveActiveBallot:   {"waveActiveBallot", "4:b", 0, wave, anywhere},
	WaveReadLaneAt:     {"waveReadLaneAt", "o:oi", 0, wave, anywhere},
	WaveReadLaneFirst:  {"waveReadLaneFirst", "o:o", 0, wave, anywhere},
	WaveActiveOp:       {"waveActiveOp", "o:occ", 0, wave, anywhere},
	WaveActiveBit:      {"waveActiveBit", "o:oc", 0, wave, anywhere},
	WavePrefixOp:       {"wavePrefixOp", "o:occ", 0, wave, anywhere},
	QuadReadLaneAt:     {"quadReadLaneAt", "o:oi", 0, wave, inQuads},
	QuadOp:             {"quadOp", "o:oc", 0, wave, inQuads},

	LegacyF32ToF16:       {"legacyF32ToF16", "i:f", 0, pure, anywhere},
	LegacyF16ToF32:       {"legacyF16ToF32", "f:i", 0, pure, anywhere},
	LegacyDoubleToFloat:  {"legacyDoubleToFloat", "f:d", 0, pure, anywhere},
	LegacyDoubleToSInt32: {"legacyDoubleToSInt32", "i:d", 0, pure, anywhere},
	LegacyDoubleToUInt32: {"legacyDoubleToUInt32", "i:d", 0, pure, anywhere},
	WaveAllBitCount:      {"waveAllOp", "i:b", 0, wave, anywhere},
	WavePrefixBitCount:   {"wavePrefixOp", "i:b", 0, wave, anywhere},
	AttributeAtVertex:    {"attributeAtVertex", "o:iicc", 1, pure, inPixel},
	ViewID:               {"viewID.i32", "i:", 1, pure, inVertex | inHull | inDomain | inGeometry | inPixel | inMesh},
	RawBufferLoad:        {"rawBufferLoad", "R:Hiici", 2, reads | linkable, anywhere},
	RawBufferStore:       {"rawBufferStore", "v:Hiiooooci", 2, linkable, anywhere},

	InstanceID:             {"instanceID.i32", "i:", 3, pure, inHits},
	InstanceIndex:          {"instanceIndex.i32", "i:", 3, pure, inHits},
	HitKind:                {"hitKind.i32", "i:", 3, pure, inHits},
	RayFlags:               {"rayFlags.i32", "i:", 3, pure, inHits | inMiss},
	DispatchRaysIndex:      {"dispatchRaysIndex.i32", "i:c", 3, pure, inRays},
	DispatchRaysDimensions: {"dispatchRaysDimensions.i32", "i:c", 3, pure, inRays},
	WorldRayOrigin:         {"worldRayOrigin.f32", "f:c", 3, pure, inHits | inMiss},
	WorldRayDirection:      {"worldRayDirection.f32", "f:c", 3, pure, inHits | inMiss},
	ObjectRayOrigin:        {"objectRayOrigin.f32", "f:c", 3, pure, inHits},
	ObjectRayDirection:     {"objectRayDirection.f32", "f:c", 3, pure, inHits},
	ObjectToWorld:          {"objectToWorld.f32", "f:ic", 3, pure, inHits},
	WorldToObject:          {"worldToObject.f32", "f:ic", 3, pure, inHits},
	RayTMin:                {"rayTMin.f32", "f:", 3, pure, inHits | inMiss},
	RayTCurrent:            {"rayTCurrent.f32", "f:", 3, reads, inHits | inMiss},
	IgnoreHit:              {"ignoreHit", "v:", 3, ends, inAnyHit},
	AcceptHitAndEndSearch:  {"acceptHitAndEndSearch", "v:", 3, ends, inAnyHit},
	TraceRay:               {"traceRay", "v:Hiiiiiffffffffo", 3, 0, inTracers},
	ReportHit:              {"reportHit", "b:fio", 3, 0, inLibrary | inIntersection},
	CallShader:             {"callShader", "v:io", 3, 0, inTracers | inCallable},
	CreateHandleForLib:     {"createHandleForLib", "H:o", 3, reads | linkable, anywhere},
	PrimitiveIndex:         {"primitiveIndex.i32", "i:", 3, pure, inHits},

	Dot2AddHalf:             {"dot2AddHalf.f32", "f:fhhhh", 4, pure, anywhere},
	Dot4AddI8Packed:         {"dot4AddPacked.i32", "i:iii", 4, pure, anywhere},
	Dot4AddU8Packed:         {"dot4AddPacked.i32", "i:iii", 4, pure, anywhere},
	WaveMatch:               {"waveMatch", "4:o", 5, wave, anywhere},
	WaveMultiPrefixOp:       {"waveMultiPrefixOp", "o:oiiiicc", 5, wave, anywhere},
	WaveMultiPrefixBitCount: {"waveMultiPrefixBitCount", "i:biiii", 5, wave, anywhere},

	SetMeshOutputCounts:  {"setMeshOutputCounts", "v:ii", 5, 0, inMesh},
	EmitIndices:          {"emitIndices", "v:iiii", 5, 0, inMesh},
	GetMeshPayload:       {"getMeshPayload", "o:", 5, reads, inMesh},
	StoreVertexOutput:    {"storeVertexOutput", "v:iicoi", 5, 0, inMesh},
	StorePrimitiveOutput: {"storePrimitiveOutput", "v:iicoi", 5, 0, inMesh},
	DispatchMesh:         {"dispatchMesh", "v:iiio", 5, 0, inAmplification},

	WriteSamplerFeedback:      {"writeSamplerFeedback", "v:HHHfffff", 5, gradient | feedback, inLibrary | inPixel},
	WriteSamplerFeedbackBias:  {"writeSamplerFeedbackBias", "v:HHHffffff", 5, gradient | feedback, inLibrary | inPixel},
	WriteSamplerFeedbackLevel: {"writeSamplerFeedbackLevel", "v:HHHfffff", 5, feedback, anywhere},
	WriteSamplerFeedbackGrad:  {"writeSamplerFeedbackGrad", "v:HHHfffffffffff", 5, feedback, anywhere},

	AllocateRayQuery:                     {"allocateRayQuery", "i:i", 5, 0, anywhere},
	RayQueryTraceRayInline:               {"rayQuery_TraceRayInline", "v:iHiiffffffff", 5, 0, anywhere},
	RayQueryProceed:                      {"rayQuery_Proceed.i1", "b:i", 5, 0, anywhere},
	RayQueryAbort:                        {"rayQuery_Abort", "v:i", 5, 0, anywhere},
	RayQueryCommitNonOpaqueTriangleHit:   {"rayQuery_CommitNonOpaqueTriangleHit", "v:i", 5, 0, anywhere},
	RayQueryCommitProceduralPrimitiveHit: {"rayQuery_CommitProceduralPrimitiveHit", "v:if", 5, 0, anywhere},

	RayQueryCommittedStatus:                       {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCandidateType:                         {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCandidateObjectToWorld3x4:             {"rayQuery_StateMatrix.f32", "f:iic", 5, reads, anywhere},
	RayQueryCandidateWorldToObject3x4:             {"rayQuery_StateMatrix.f32", "f:iic", 5, reads, anywhere},
	RayQueryCommittedObjectToWorld3x4:             {"rayQuery_StateMatrix.f32", "f:iic", 5, reads, anywhere},
	RayQueryCommittedWorldToObject3x4:             {"rayQuery_StateMatrix.f32", "f:iic", 5, reads, anywhere},
	RayQueryCandidateProceduralPrimitiveNonOpaque: {queryBool, "b:i", 5, reads, anywhere},
	RayQueryCandidateTriangleFrontFace:            {queryBool, "b:i", 5, reads, anywhere},
	RayQueryCommittedTriangleFrontFace:            {queryBool, "b:i", 5, reads, anywhere},
	RayQueryCandidateTriangleBarycentrics:         {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryCommittedTriangleBarycentrics:         {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryRayFlags:                              {queryInt, "i:i", 5, reads, anywhere},
	RayQueryWorldRayOrigin:                        {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryWorldRayDirection:                     {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryRayTMin:                               {queryFloat, "f:i", 5, reads, anywhere},
	RayQueryCandidateTriangleRayT:                 {queryFloat, "f:i", 5, reads, anywhere},
	RayQueryCommittedRayT:                         {queryFloat, "f:i", 5, reads, anywhere},
	RayQueryCandidateInstanceIndex:                {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCandidateInstanceID:                   {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCandidateGeometryIndex:                {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCandidatePrimitiveIndex:               {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCandidateObjectRayOrigin:              {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryCandidateObjectRayDirection:           {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryCommittedInstanceIndex:                {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCommittedInstanceID:                   {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCommittedGeometryIndex:                {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCommittedPrimitiveIndex:               {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCommittedObjectRayOrigin:              {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	RayQueryCommittedObjectRayDirection:           {"rayQuery_StateVector.f32", "f:ic", 5, reads, anywhere},
	GeometryIndex:                                 {"geometryIndex.i32", "i:", 5, pure, inHits},

	RayQueryCandidateHitGroupContribution: {queryInt, "i:i", 5, reads, anywhere},
	RayQueryCommittedHitGroupContribution: {queryInt, "i:i", 5, reads, anywhere},

	AnnotateHandle:          {"annotateHandle", "H:HA", 6, pure | linkable, anywhere},
	CreateHandleFromBinding: {"createHandleFromBinding", "H:Bib", 6, pure | linkable, anywhere},
	CreateHandleFromHeap:    {"createHandleFromHeap", "H:ibb", 6, pure, anywhere},
	Unpack4x8:               {"unpack4x8", "V:ci", 6, pure, anywhere},
	Pack4x8:                 {"pack4x8", "i:coooo", 6, pure, anywhere},
	IsHelperLane:            {"isHelperLane.i1", "b:", 6, reads, anywhere},
	QuadVote:                {"quadVote.i1", "b:bc", 7, wave | linkable, inQuads},
	TextureGatherRaw:        {"textureGatherRaw", "R:HHffffii", 7, reads, anywhere},
	SampleCmpLevel:          {"sampleCmpLevel", "R:HHffffiiiff", 7, reads, anywhere},
	TextureStoreSample:      {"textureStoreSample", "v:Hiiiooooci", 7, 0, anywhere},

	AllocateNodeOutputRecords:   {"allocateNodeOutputRecords", "E:Nib", 8, 0, inNode},
	GetNodeRecordPtr:            {"getNodeRecordPtr", "o:Ei", 8, pure, inNode},
	IncrementOutputCount:        {"incrementOutputCount", "v:Nib", 8, 0, inNode},
	OutputComplete:              {"outputComplete", "v:E", 8, 0, inNode},
	GetInputRecordCount:         {"getInputRecordCount", "i:E", 8, reads, inNode},
	FinishedCrossGroupSharing:   {"finishedCrossGroupSharing", "b:E", 8, 0, inNode},
	BarrierByMemoryType:         {"barrierByMemoryType", "v:ii", 8, unique | linkable, anywhere},
	BarrierByMemoryHandle:       {"barrierByMemoryHandle", "v:Hi", 8, unique, anywhere},
	BarrierByNodeRecordHandle:   {"barrierByNodeRecordHandle", "v:Ei", 8, unique, inNode},
	CreateNodeOutputHandle:      {"createNodeOutputHandle", "N:i", 8, pure, inNode},
	IndexNodeHandle:             {"indexNodeHandle", "N:Ni", 8, pure, inNode},
	AnnotateNodeHandle:          {"annotateNodeHandle", "N:Nn", 8, pure, inNode},
	CreateNodeInputRecordHandle: {"createNodeInputRecordHandle", "E:i", 8, pure, inNode},
	AnnotateNodeRecordHandle:    {"annotateNodeRecordHandle", "E:Ee", 8, pure, inNode},
	NodeOutputIsValid:           {"nodeOutputIsValid", "b:N", 8, reads, inNode},
	GetRemainingRecursionLevels: {"getRemainingRecursionLevels", "i:", 8, reads, inNode},

	SampleCmpGrad:         {"sampleCmpGrad", "R:HHffffiiiffffffff", 8, reads, anywhere},
	SampleCmpBias:         {"sampleCmpBias", "R:HHffffiiifff", 8, reads | gradient, inQuads},
	StartVertexLocation:   {"startVertexLocation.i32", "i:", 8, pure, inVertex},
	StartInstanceLocation: {"startInstanceLocation.i32", "i:", 8, pure, inVertex},
}
