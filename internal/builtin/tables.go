// Code generated from builtin.def. DO NOT EDIT.

package builtin

import (
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

var functions = [...]function{
	AcceptHitAndEndSearch:                  {"AcceptHitAndEndSearch", 0, 1, 6, 3, FamilyOpaque, 1 << target.AnyHit},
	AddUint64:                              {"AddUint64", 1, 2, 4, 0, FamilyBits, 0},
	AllMemoryBarrier:                       {"AllMemoryBarrier", 3, 1, 4, 0, FamilyPipeline, 0},
	AllMemoryBarrierWithGroupSync:          {"AllMemoryBarrierWithGroupSync", 4, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	Barrier:                                {"Barrier", 5, 1, 6, 8, FamilyOpaque, 0},
	CallShader:                             {"CallShader", 6, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	CheckAccessFullyMapped:                 {"CheckAccessFullyMapped", 7, 1, 5, 0, FamilyOpaque, 0},
	D3DCOLORtoUBYTE4:                       {"D3DCOLORtoUBYTE4", 8, 1, 1, 1, FamilyBits, 0},
	DeviceMemoryBarrier:                    {"DeviceMemoryBarrier", 9, 1, 4, 0, FamilyPipeline, 0},
	DeviceMemoryBarrierWithGroupSync:       {"DeviceMemoryBarrierWithGroupSync", 10, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	DispatchMesh:                           {"DispatchMesh", 11, 1, 6, 5, FamilyOpaque, 1 << target.Amplification},
	DispatchRaysDimensions:                 {"DispatchRaysDimensions", 12, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	DispatchRaysIndex:                      {"DispatchRaysIndex", 13, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	EvaluateAttributeAtCentroid:            {"EvaluateAttributeAtCentroid", 14, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	EvaluateAttributeAtSample:              {"EvaluateAttributeAtSample", 15, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	EvaluateAttributeCentroid:              {"EvaluateAttributeCentroid", 16, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	EvaluateAttributeSnapped:               {"EvaluateAttributeSnapped", 17, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	GeometryIndex:                          {"GeometryIndex", 18, 1, 6, 5, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	GetAttributeAtVertex:                   {"GetAttributeAtVertex", 19, 1, 6, 1, FamilyOpaque, 1 << target.Pixel},
	GetRemainingRecursionLevels:            {"GetRemainingRecursionLevels", 20, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	GetRenderTargetSampleCount:             {"GetRenderTargetSampleCount", 21, 1, 4, 0, FamilyPipeline, 1 << target.Pixel},
	GetRenderTargetSamplePosition:          {"GetRenderTargetSamplePosition", 22, 1, 4, 0, FamilyPipeline, 1 << target.Pixel},
	GroupMemoryBarrier:                     {"GroupMemoryBarrier", 23, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	GroupMemoryBarrierWithGroupSync:        {"GroupMemoryBarrierWithGroupSync", 24, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	HitKind:                                {"HitKind", 25, 1, 6, 3, FamilyOpaque, 1<<target.AnyHit | 1<<target.ClosestHit},
	IgnoreHit:                              {"IgnoreHit", 26, 1, 6, 3, FamilyOpaque, 1 << target.AnyHit},
	InstanceID:                             {"InstanceID", 27, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	InstanceIndex:                          {"InstanceIndex", 28, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	InterlockedAdd:                         {"InterlockedAdd", 29, 1, 5, 0, FamilyAtomic, 0},
	InterlockedAnd:                         {"InterlockedAnd", 30, 1, 5, 0, FamilyAtomic, 0},
	InterlockedCompareExchange:             {"InterlockedCompareExchange", 31, 1, 5, 0, FamilyAtomic, 0},
	InterlockedCompareExchangeFloatBitwise: {"InterlockedCompareExchangeFloatBitwise", 32, 1, 6, 0, FamilyAtomic, 0},
	InterlockedCompareStore:                {"InterlockedCompareStore", 33, 1, 5, 0, FamilyAtomic, 0},
	InterlockedCompareStoreFloatBitwise:    {"InterlockedCompareStoreFloatBitwise", 34, 1, 6, 0, FamilyAtomic, 0},
	InterlockedExchange:                    {"InterlockedExchange", 35, 1, 5, 0, FamilyAtomic, 0},
	InterlockedMax:                         {"InterlockedMax", 36, 1, 5, 0, FamilyAtomic, 0},
	InterlockedMin:                         {"InterlockedMin", 37, 1, 5, 0, FamilyAtomic, 0},
	InterlockedOr:                          {"InterlockedOr", 38, 1, 5, 0, FamilyAtomic, 0},
	InterlockedXor:                         {"InterlockedXor", 39, 1, 5, 0, FamilyAtomic, 0},
	IsHelperLane:                           {"IsHelperLane", 40, 1, 6, 0, FamilyOpaque, 0},
	NonUniformResourceIndex:                {"NonUniformResourceIndex", 41, 1, 5, 1, FamilyPipeline, 0},
	ObjectRayDirection:                     {"ObjectRayDirection", 42, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectRayOrigin:                        {"ObjectRayOrigin", 43, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld:                          {"ObjectToWorld", 44, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld3x4:                       {"ObjectToWorld3x4", 45, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld4x3:                       {"ObjectToWorld4x3", 46, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	PrimitiveIndex:                         {"PrimitiveIndex", 47, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	Process2DQuadTessFactorsAvg:            {"Process2DQuadTessFactorsAvg", 48, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	Process2DQuadTessFactorsMax:            {"Process2DQuadTessFactorsMax", 49, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	Process2DQuadTessFactorsMin:            {"Process2DQuadTessFactorsMin", 50, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessIsolineTessFactors:              {"ProcessIsolineTessFactors", 51, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessQuadTessFactorsAvg:              {"ProcessQuadTessFactorsAvg", 52, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessQuadTessFactorsMax:              {"ProcessQuadTessFactorsMax", 53, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessQuadTessFactorsMin:              {"ProcessQuadTessFactorsMin", 54, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessTriTessFactorsAvg:               {"ProcessTriTessFactorsAvg", 55, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessTriTessFactorsMax:               {"ProcessTriTessFactorsMax", 56, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessTriTessFactorsMin:               {"ProcessTriTessFactorsMin", 57, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	QuadAll:                                {"QuadAll", 58, 1, 6, 0, FamilyOpaque, 0},
	QuadAny:                                {"QuadAny", 59, 1, 6, 0, FamilyOpaque, 0},
	QuadReadAcrossDiagonal:                 {"QuadReadAcrossDiagonal", 60, 1, 6, 0, FamilyOpaque, 0},
	QuadReadAcrossX:                        {"QuadReadAcrossX", 61, 1, 6, 0, FamilyOpaque, 0},
	QuadReadAcrossY:                        {"QuadReadAcrossY", 62, 1, 6, 0, FamilyOpaque, 0},
	QuadReadLaneAt:                         {"QuadReadLaneAt", 63, 1, 6, 0, FamilyOpaque, 0},
	RawBufferLoad:                          {"RawBufferLoad", 64, 1, 6, 0, FamilyOpaque, 0},
	RawBufferStore:                         {"RawBufferStore", 65, 1, 6, 0, FamilyOpaque, 0},
	RayFlags:                               {"RayFlags", 66, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	RayTCurrent:                            {"RayTCurrent", 67, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	RayTMin:                                {"RayTMin", 68, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	ReadClock:                              {"ReadClock", 69, 1, 6, 0, FamilyOpaque, 0},
	ReportHit:                              {"ReportHit", 70, 1, 6, 3, FamilyOpaque, 1 << target.Intersection},
	SetMeshOutputCounts:                    {"SetMeshOutputCounts", 71, 1, 6, 5, FamilyOpaque, 1 << target.Mesh},
	TraceRay:                               {"TraceRay", 72, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.ClosestHit | 1<<target.Miss},
	WaveActiveAllEqual:                     {"WaveActiveAllEqual", 73, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveAllTrue:                      {"WaveActiveAllTrue", 74, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveAnyTrue:                      {"WaveActiveAnyTrue", 75, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBallot:                       {"WaveActiveBallot", 76, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBitAnd:                       {"WaveActiveBitAnd", 77, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBitOr:                        {"WaveActiveBitOr", 78, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBitXor:                       {"WaveActiveBitXor", 79, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveCountBits:                    {"WaveActiveCountBits", 80, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveMax:                          {"WaveActiveMax", 81, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveMin:                          {"WaveActiveMin", 82, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveProduct:                      {"WaveActiveProduct", 83, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveSum:                          {"WaveActiveSum", 84, 1, 6, 0, FamilyOpaque, 0},
	WaveGetLaneCount:                       {"WaveGetLaneCount", 85, 1, 6, 0, FamilyOpaque, 0},
	WaveGetLaneIndex:                       {"WaveGetLaneIndex", 86, 1, 6, 0, FamilyOpaque, 0},
	WaveIsFirstLane:                        {"WaveIsFirstLane", 87, 1, 6, 0, FamilyOpaque, 0},
	WaveMatch:                              {"WaveMatch", 88, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixBitAnd:                  {"WaveMultiPrefixBitAnd", 89, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixBitOr:                   {"WaveMultiPrefixBitOr", 90, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixBitXor:                  {"WaveMultiPrefixBitXor", 91, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixCountBits:               {"WaveMultiPrefixCountBits", 92, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixProduct:                 {"WaveMultiPrefixProduct", 93, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixSum:                     {"WaveMultiPrefixSum", 94, 1, 6, 5, FamilyOpaque, 0},
	WavePrefixCountBits:                    {"WavePrefixCountBits", 95, 1, 6, 0, FamilyOpaque, 0},
	WavePrefixProduct:                      {"WavePrefixProduct", 96, 1, 6, 0, FamilyOpaque, 0},
	WavePrefixSum:                          {"WavePrefixSum", 97, 1, 6, 0, FamilyOpaque, 0},
	WaveReadLaneAt:                         {"WaveReadLaneAt", 98, 1, 6, 0, FamilyOpaque, 0},
	WaveReadLaneFirst:                      {"WaveReadLaneFirst", 99, 1, 6, 0, FamilyOpaque, 0},
	WorldRayDirection:                      {"WorldRayDirection", 100, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	WorldRayOrigin:                         {"WorldRayOrigin", 101, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	WorldToObject:                          {"WorldToObject", 102, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	WorldToObject3x4:                       {"WorldToObject3x4", 103, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	WorldToObject4x3:                       {"WorldToObject4x3", 104, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	Abort:                                  {"abort", 105, 1, 4, 0, FamilyOpaque, 0},
	Abs:                                    {"abs", 106, 1, 1, 1, FamilyArithmetic, 0},
	Acos:                                   {"acos", 107, 1, 1, 1, FamilyOperation, 0},
	All:                                    {"all", 108, 1, 1, 1, FamilyArithmetic, 0},
	And:                                    {"and", 109, 1, 6, 0, FamilyOperation, 0},
	Any:                                    {"any", 110, 1, 1, 1, FamilyArithmetic, 0},
	Asdouble:                               {"asdouble", 111, 1, 5, 0, FamilyOperation, 0},
	Asfloat:                                {"asfloat", 112, 1, 4, 0, FamilyOperation, 0},
	Asfloat16:                              {"asfloat16", 113, 1, 6, 2, FamilyOperation, 0},
	Asin:                                   {"asin", 114, 1, 1, 1, FamilyOperation, 0},
	Asint:                                  {"asint", 115, 1, 4, 0, FamilyOperation, 0},
	Asint16:                                {"asint16", 116, 1, 6, 2, FamilyOperation, 0},
	Asuint:                                 {"asuint", 117, 2, 4, 0, FamilyBits, 0},
	Asuint16:                               {"asuint16", 119, 1, 6, 2, FamilyOperation, 0},
	Atan:                                   {"atan", 120, 1, 1, 1, FamilyOperation, 0},
	Atan2:                                  {"atan2", 121, 1, 1, 1, FamilyOperation, 0},
	Ceil:                                   {"ceil", 122, 1, 1, 1, FamilyOperation, 0},
	Clamp:                                  {"clamp", 123, 1, 1, 1, FamilyArithmetic, 0},
	Clip:                                   {"clip", 124, 1, 1, 1, FamilyPipeline, 1 << target.Pixel},
	Cos:                                    {"cos", 125, 1, 1, 1, FamilyOperation, 0},
	Cosh:                                   {"cosh", 126, 1, 1, 1, FamilyOperation, 0},
	Countbits:                              {"countbits", 127, 1, 4, 0, FamilyOperation, 0},
	Cross:                                  {"cross", 128, 1, 1, 1, FamilyGeometry, 0},
	Ddx:                                    {"ddx", 129, 1, 2, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	DdxCoarse:                              {"ddx_coarse", 130, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	DdxFine:                                {"ddx_fine", 131, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	Ddy:                                    {"ddy", 132, 1, 2, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	DdyCoarse:                              {"ddy_coarse", 133, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	DdyFine:                                {"ddy_fine", 134, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	Degrees:                                {"degrees", 135, 1, 1, 1, FamilyArithmetic, 0},
	Determinant:                            {"determinant", 136, 1, 1, 1, FamilyGeometry, 0},
	Distance:                               {"distance", 137, 1, 1, 1, FamilyGeometry, 0},
	Dot:                                    {"dot", 138, 1, 1, 1, FamilyGeometry, 0},
	Dot2add:                                {"dot2add", 139, 1, 6, 4, FamilyBits, 0},
	Dot4addI8packed:                        {"dot4add_i8packed", 140, 1, 6, 4, FamilyBits, 0},
	Dot4addU8packed:                        {"dot4add_u8packed", 141, 1, 6, 4, FamilyBits, 0},
	Dst:                                    {"dst", 142, 1, 1, 1, FamilyGeometry, 0},
	Errorf:                                 {"errorf", 143, 1, 4, 0, FamilyPipeline, 0},
	Exp:                                    {"exp", 144, 1, 1, 1, FamilyArithmetic, 0},
	Exp2:                                   {"exp2", 145, 1, 1, 1, FamilyOperation, 0},
	ExtExecutionMode:                       {"ext_execution_mode", 146, 1, 6, 0, FamilyOpaque, 0},
	ExtExecutionModeId:                     {"ext_execution_mode_id", 147, 1, 6, 0, FamilyOpaque, 0},
	ExtInstruction:                         {"ext_instruction", 148, 1, 6, 0, FamilyOpaque, 0},
	F16tof32:                               {"f16tof32", 149, 1, 4, 0, FamilyOperation, 0},
	F32tof16:                               {"f32tof16", 150, 1, 4, 0, FamilyOperation, 0},
	Faceforward:                            {"faceforward", 151, 1, 1, 1, FamilyGeometry, 0},
	Firstbithigh:                           {"firstbithigh", 152, 1, 4, 0, FamilyBits, 0},
	Firstbitlow:                            {"firstbitlow", 153, 1, 4, 0, FamilyOperation, 0},
	Floor:                                  {"floor", 154, 1, 1, 1, FamilyOperation, 0},
	Fma:                                    {"fma", 155, 1, 5, 0, FamilyOperation, 0},
	Fmod:                                   {"fmod", 156, 1, 1, 1, FamilyOperation, 0},
	Frac:                                   {"frac", 157, 1, 1, 1, FamilyOperation, 0},
	Frexp:                                  {"frexp", 158, 1, 1, 1, FamilyArithmetic, 0},
	Fwidth:                                 {"fwidth", 159, 1, 2, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	Isfinite:                               {"isfinite", 160, 1, 1, 1, FamilyArithmetic, 0},
	Isinf:                                  {"isinf", 161, 1, 1, 1, FamilyOperation, 0},
	Isnan:                                  {"isnan", 162, 1, 1, 1, FamilyOperation, 0},
	Isnormal:                               {"isnormal", 163, 1, 6, 0, FamilyArithmetic, 0},
	Ldexp:                                  {"ldexp", 164, 1, 1, 1, FamilyArithmetic, 0},
	Length:                                 {"length", 165, 1, 1, 1, FamilyGeometry, 0},
	Lerp:                                   {"lerp", 166, 1, 1, 1, FamilyOperation, 0},
	Lit:                                    {"lit", 167, 1, 1, 1, FamilyGeometry, 0},
	Log:                                    {"log", 168, 1, 1, 1, FamilyArithmetic, 0},
	Log10:                                  {"log10", 169, 1, 1, 1, FamilyArithmetic, 0},
	Log2:                                   {"log2", 170, 1, 1, 1, FamilyOperation, 0},
	Mad:                                    {"mad", 171, 1, 1, 1, FamilyArithmetic, 0},
	Max:                                    {"max", 172, 1, 1, 1, FamilyArithmetic, 0},
	Min:                                    {"min", 173, 1, 1, 1, FamilyArithmetic, 0},
	Modf:                                   {"modf", 174, 1, 1, 1, FamilyArithmetic, 0},
	Msad4:                                  {"msad4", 175, 1, 5, 0, FamilyBits, 0},
	Mul:                                    {"mul", 176, 1, 1, 1, FamilyGeometry, 0},
	Noise:                                  {"noise", 177, 1, 1, 1, FamilyGeometry, 0},
	Normalize:                              {"normalize", 178, 1, 1, 1, FamilyGeometry, 0},
	Or:                                     {"or", 179, 1, 6, 0, FamilyOperation, 0},
	PackClampS8:                            {"pack_clamp_s8", 180, 1, 6, 6, FamilyBits, 0},
	PackClampU8:                            {"pack_clamp_u8", 181, 1, 6, 6, FamilyBits, 0},
	PackS8:                                 {"pack_s8", 182, 1, 6, 6, FamilyBits, 0},
	PackU8:                                 {"pack_u8", 183, 1, 6, 6, FamilyBits, 0},
	Pow:                                    {"pow", 184, 1, 1, 1, FamilyArithmetic, 0},
	Printf:                                 {"printf", 185, 1, 4, 0, FamilyPipeline, 0},
	Radians:                                {"radians", 186, 1, 1, 1, FamilyArithmetic, 0},
	Rcp:                                    {"rcp", 187, 1, 1, 1, FamilyOperation, 0},
	Reflect:                                {"reflect", 188, 1, 1, 1, FamilyGeometry, 0},
	Refract:                                {"refract", 189, 1, 1, 1, FamilyGeometry, 0},
	ReinterpretPointerCast:                 {"reinterpret_pointer_cast", 190, 1, 6, 0, FamilyOpaque, 0},
	Reversebits:                            {"reversebits", 191, 1, 4, 0, FamilyOperation, 0},
	Round:                                  {"round", 192, 1, 1, 1, FamilyOperation, 0},
	Rsqrt:                                  {"rsqrt", 193, 1, 1, 1, FamilyOperation, 0},
	Saturate:                               {"saturate", 194, 1, 1, 1, FamilyOperation, 0},
	Select:                                 {"select", 195, 1, 6, 0, FamilyOperation, 0},
	Sign:                                   {"sign", 196, 1, 1, 1, FamilyArithmetic, 0},
	Sin:                                    {"sin", 197, 1, 1, 1, FamilyOperation, 0},
	Sincos:                                 {"sincos", 198, 1, 1, 1, FamilyArithmetic, 0},
	Sinh:                                   {"sinh", 199, 1, 1, 1, FamilyOperation, 0},
	Smoothstep:                             {"smoothstep", 200, 1, 1, 1, FamilyArithmetic, 0},
	Sqrt:                                   {"sqrt", 201, 1, 1, 1, FamilyOperation, 0},
	StaticPointerCast:                      {"static_pointer_cast", 202, 1, 6, 0, FamilyOpaque, 0},
	Step:                                   {"step", 203, 1, 1, 1, FamilyArithmetic, 0},
	Tan:                                    {"tan", 204, 1, 1, 1, FamilyOperation, 0},
	Tanh:                                   {"tanh", 205, 1, 1, 1, FamilyOperation, 0},
	Tex1D:                                  {"tex1D", 206, 2, 1, 1, FamilyLegacySample, 0},
	Tex1Dbias:                              {"tex1Dbias", 208, 1, 1, 1, FamilyLegacySample, 0},
	Tex1Dgrad:                              {"tex1Dgrad", 209, 1, 1, 1, FamilyLegacySample, 0},
	Tex1Dlod:                               {"tex1Dlod", 210, 1, 1, 1, FamilyLegacySample, 0},
	Tex1Dproj:                              {"tex1Dproj", 211, 1, 1, 1, FamilyLegacySample, 0},
	Tex2D:                                  {"tex2D", 212, 2, 1, 1, FamilyLegacySample, 0},
	Tex2Dbias:                              {"tex2Dbias", 214, 1, 1, 1, FamilyLegacySample, 0},
	Tex2Dgrad:                              {"tex2Dgrad", 215, 1, 1, 1, FamilyLegacySample, 0},
	Tex2Dlod:                               {"tex2Dlod", 216, 1, 1, 1, FamilyLegacySample, 0},
	Tex2Dproj:                              {"tex2Dproj", 217, 1, 1, 1, FamilyLegacySample, 0},
	Tex3D:                                  {"tex3D", 218, 2, 1, 1, FamilyLegacySample, 0},
	Tex3Dbias:                              {"tex3Dbias", 220, 1, 1, 1, FamilyLegacySample, 0},
	Tex3Dgrad:                              {"tex3Dgrad", 221, 1, 1, 1, FamilyLegacySample, 0},
	Tex3Dlod:                               {"tex3Dlod", 222, 1, 1, 1, FamilyLegacySample, 0},
	Tex3Dproj:                              {"tex3Dproj", 223, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBE:                                {"texCUBE", 224, 2, 1, 1, FamilyLegacySample, 0},
	TexCUBEbias:                            {"texCUBEbias", 226, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBEgrad:                            {"texCUBEgrad", 227, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBElod:                             {"texCUBElod", 228, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBEproj:                            {"texCUBEproj", 229, 1, 1, 1, FamilyLegacySample, 0},
	Transpose:                              {"transpose", 230, 1, 1, 1, FamilyGeometry, 0},
	Trunc:                                  {"trunc", 231, 1, 1, 1, FamilyOperation, 0},
	UnpackS8s16:                            {"unpack_s8s16", 232, 1, 6, 6, FamilyBits, 0},
	UnpackS8s32:                            {"unpack_s8s32", 233, 1, 6, 6, FamilyBits, 0},
	UnpackU8u16:                            {"unpack_u8u16", 234, 1, 6, 6, FamilyBits, 0},
	UnpackU8u32:                            {"unpack_u8u32", 235, 1, 6, 6, FamilyBits, 0},
	MethodAbort:                            {"Abort", 236, 1, 6, 5, FamilyOpaque, 0},
	MethodAppend:                           {"Append", 237, 1, 1, 1, FamilyResource, 0},
	MethodCalculateLevelOfDetail:           {"CalculateLevelOfDetail", 238, 2, 4, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	MethodCalculateLevelOfDetailUnclamped:  {"CalculateLevelOfDetailUnclamped", 240, 2, 4, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	MethodCandidateGeometryIndex:           {"CandidateGeometryIndex", 242, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateInstanceContributionToHitGroupIndex: {"CandidateInstanceContributionToHitGroupIndex", 243, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateInstanceID:                          {"CandidateInstanceID", 244, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateInstanceIndex:                       {"CandidateInstanceIndex", 245, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectRayDirection:                  {"CandidateObjectRayDirection", 246, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectRayOrigin:                     {"CandidateObjectRayOrigin", 247, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectToWorld3x4:                    {"CandidateObjectToWorld3x4", 248, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectToWorld4x3:                    {"CandidateObjectToWorld4x3", 249, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidatePrimitiveIndex:                      {"CandidatePrimitiveIndex", 250, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateProceduralPrimitiveNonOpaque:        {"CandidateProceduralPrimitiveNonOpaque", 251, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateTriangleBarycentrics:                {"CandidateTriangleBarycentrics", 252, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateTriangleFrontFace:                   {"CandidateTriangleFrontFace", 253, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateTriangleRayT:                        {"CandidateTriangleRayT", 254, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateType:                                {"CandidateType", 255, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateWorldToObject3x4:                    {"CandidateWorldToObject3x4", 256, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateWorldToObject4x3:                    {"CandidateWorldToObject4x3", 257, 1, 6, 5, FamilyOpaque, 0},
	MethodCommitNonOpaqueTriangleHit:                   {"CommitNonOpaqueTriangleHit", 258, 1, 6, 5, FamilyOpaque, 0},
	MethodCommitProceduralPrimitiveHit:                 {"CommitProceduralPrimitiveHit", 259, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedGeometryIndex:                       {"CommittedGeometryIndex", 260, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedInstanceContributionToHitGroupIndex: {"CommittedInstanceContributionToHitGroupIndex", 261, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedInstanceID:                          {"CommittedInstanceID", 262, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedInstanceIndex:                       {"CommittedInstanceIndex", 263, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectRayDirection:                  {"CommittedObjectRayDirection", 264, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectRayOrigin:                     {"CommittedObjectRayOrigin", 265, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectToWorld3x4:                    {"CommittedObjectToWorld3x4", 266, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectToWorld4x3:                    {"CommittedObjectToWorld4x3", 267, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedPrimitiveIndex:                      {"CommittedPrimitiveIndex", 268, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedRayT:                                {"CommittedRayT", 269, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedStatus:                              {"CommittedStatus", 270, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedTriangleBarycentrics:                {"CommittedTriangleBarycentrics", 271, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedTriangleFrontFace:                   {"CommittedTriangleFrontFace", 272, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedWorldToObject3x4:                    {"CommittedWorldToObject3x4", 273, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedWorldToObject4x3:                    {"CommittedWorldToObject4x3", 274, 1, 6, 5, FamilyOpaque, 0},
	MethodConsume:                                      {"Consume", 275, 1, 1, 1, FamilyResource, 0},
	MethodCount:                                        {"Count", 276, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodDecrementCounter:                             {"DecrementCounter", 277, 1, 5, 0, FamilyResource, 0},
	MethodFinishedCrossGroupSharing:                    {"FinishedCrossGroupSharing", 278, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodGather:                                       {"Gather", 279, 2, 4, 1, FamilyResource, 0},
	MethodGatherAlpha:                                  {"GatherAlpha", 281, 3, 4, 1, FamilyResource, 0},
	MethodGatherBlue:                                   {"GatherBlue", 284, 3, 4, 1, FamilyResource, 0},
	MethodGatherCmp:                                    {"GatherCmp", 287, 2, 5, 0, FamilyResource, 0},
	MethodGatherCmpAlpha:                               {"GatherCmpAlpha", 289, 3, 5, 0, FamilyResource, 0},
	MethodGatherCmpBlue:                                {"GatherCmpBlue", 292, 3, 5, 0, FamilyResource, 0},
	MethodGatherCmpGreen:                               {"GatherCmpGreen", 295, 3, 5, 0, FamilyResource, 0},
	MethodGatherCmpRed:                                 {"GatherCmpRed", 298, 3, 5, 0, FamilyResource, 0},
	MethodGatherGreen:                                  {"GatherGreen", 301, 3, 4, 1, FamilyResource, 0},
	MethodGatherRaw:                                    {"GatherRaw", 304, 1, 6, 7, FamilyResource, 0},
	MethodGatherRed:                                    {"GatherRed", 305, 3, 4, 1, FamilyResource, 0},
	MethodGet:                                          {"Get", 308, 2, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodGetDimensions:                                {"GetDimensions", 310, 8, 1, 1, FamilyResource, 0},
	MethodGetGroupNodeOutputRecords:                    {"GetGroupNodeOutputRecords", 318, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodGetSamplePosition:                            {"GetSamplePosition", 319, 1, 4, 1, FamilyResource, 0},
	MethodGetThreadNodeOutputRecords:                   {"GetThreadNodeOutputRecords", 320, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodGroupIncrementOutputCount:                    {"GroupIncrementOutputCount", 321, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodIncrementCounter:                             {"IncrementCounter", 322, 1, 5, 0, FamilyResource, 0},
	MethodInterlockedAdd:                               {"InterlockedAdd", 323, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedAdd64:                             {"InterlockedAdd64", 324, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedAnd:                               {"InterlockedAnd", 325, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedAnd64:                             {"InterlockedAnd64", 326, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedCompareExchange:                   {"InterlockedCompareExchange", 327, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedCompareExchange64:                 {"InterlockedCompareExchange64", 328, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedCompareExchangeFloatBitwise:       {"InterlockedCompareExchangeFloatBitwise", 329, 1, 6, 0, FamilyAtomic, 0},
	MethodInterlockedCompareStore:                      {"InterlockedCompareStore", 330, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedCompareStore64:                    {"InterlockedCompareStore64", 331, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedCompareStoreFloatBitwise:          {"InterlockedCompareStoreFloatBitwise", 332, 1, 6, 0, FamilyAtomic, 0},
	MethodInterlockedExchange:                          {"InterlockedExchange", 333, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedExchange64:                        {"InterlockedExchange64", 334, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedExchangeFloat:                     {"InterlockedExchangeFloat", 335, 1, 6, 0, FamilyAtomic, 0},
	MethodInterlockedMax:                               {"InterlockedMax", 336, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedMax64:                             {"InterlockedMax64", 337, 2, 6, 6, FamilyAtomic, 0},
	MethodInterlockedMin:                               {"InterlockedMin", 339, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedMin64:                             {"InterlockedMin64", 340, 2, 6, 6, FamilyAtomic, 0},
	MethodInterlockedOr:                                {"InterlockedOr", 342, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedOr64:                              {"InterlockedOr64", 343, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedXor:                               {"InterlockedXor", 344, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedXor64:                             {"InterlockedXor64", 345, 1, 6, 6, FamilyAtomic, 0},
	MethodIsValid:                                      {"IsValid", 346, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodLoad:                                         {"Load", 347, 5, 1, 1, FamilyResource, 0},
	MethodLoad2:                                        {"Load2", 352, 1, 1, 1, FamilyResource, 0},
	MethodLoad3:                                        {"Load3", 353, 1, 1, 1, FamilyResource, 0},
	MethodLoad4:                                        {"Load4", 354, 1, 1, 1, FamilyResource, 0},
	MethodOutputComplete:                               {"OutputComplete", 355, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodProceed:                                      {"Proceed", 356, 1, 6, 5, FamilyOpaque, 0},
	MethodRayFlags:                                     {"RayFlags", 357, 1, 6, 5, FamilyOpaque, 0},
	MethodRayTMin:                                      {"RayTMin", 358, 1, 6, 5, FamilyOpaque, 0},
	MethodRestartStrip:                                 {"RestartStrip", 359, 1, 1, 1, FamilyResource, 0},
	MethodSample:                                       {"Sample", 360, 2, 1, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	MethodSampleBias:                                   {"SampleBias", 362, 2, 1, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	MethodSampleCmp:                                    {"SampleCmp", 364, 2, 1, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	MethodSampleCmpBias:                                {"SampleCmpBias", 366, 2, 6, 8, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification | 1<<target.Node},
	MethodSampleCmpGrad:                                {"SampleCmpGrad", 368, 2, 6, 8, FamilyResource, 0},
	MethodSampleCmpLevel:                               {"SampleCmpLevel", 370, 2, 6, 7, FamilyResource, 0},
	MethodSampleCmpLevelZero:                           {"SampleCmpLevelZero", 372, 2, 1, 1, FamilyResource, 0},
	MethodSampleGrad:                                   {"SampleGrad", 374, 2, 1, 1, FamilyResource, 0},
	MethodSampleLevel:                                  {"SampleLevel", 376, 2, 1, 1, FamilyResource, 0},
	MethodStore:                                        {"Store", 378, 1, 1, 1, FamilyResource, 0},
	MethodStore2:                                       {"Store2", 379, 1, 1, 1, FamilyResource, 0},
	MethodStore3:                                       {"Store3", 380, 1, 1, 1, FamilyResource, 0},
	MethodStore4:                                       {"Store4", 381, 1, 1, 1, FamilyResource, 0},
	MethodSubpassLoad:                                  {"SubpassLoad", 382, 2, 1, 1, FamilyOpaque, 1 << target.Pixel},
	MethodThreadIncrementOutputCount:                   {"ThreadIncrementOutputCount", 384, 1, 6, 8, FamilyOpaque, 1 << target.Node},
	MethodTraceRayInline:                               {"TraceRayInline", 385, 1, 6, 5, FamilyOpaque, 0},
	MethodWorldRayDirection:                            {"WorldRayDirection", 386, 1, 6, 5, FamilyOpaque, 0},
	MethodWorldRayOrigin:                               {"WorldRayOrigin", 387, 1, 6, 5, FamilyOpaque, 0},
	MethodWriteSamplerFeedback:                         {"WriteSamplerFeedback", 388, 1, 6, 5, FamilyOpaque, 1 << target.Pixel},
	MethodWriteSamplerFeedbackBias:                     {"WriteSamplerFeedbackBias", 389, 1, 6, 5, FamilyOpaque, 1 << target.Pixel},
	MethodWriteSamplerFeedbackGrad:                     {"WriteSamplerFeedbackGrad", 390, 1, 6, 5, FamilyOpaque, 0},
	MethodWriteSamplerFeedbackLevel:                    {"WriteSamplerFeedbackLevel", 391, 1, 6, 5, FamilyOpaque, 0},
}

var signatures = [...]Signature{
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // AcceptHitAndEndSearch
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2}, 2, false, 0, 2, [2]uint64{}},              // AddUint64
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 2, false, 2, 4, [2]uint64{}},              // AddUint64
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // AllMemoryBarrier
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // AllMemoryBarrierWithGroupSync
	{Pattern{Base: BaseVoid}, 2, false, 4, 6, [2]uint64{}},                                                               // Barrier
	{Pattern{Base: BaseVoid}, 2, false, 6, 8, [2]uint64{}},                                                               // CallShader
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 8, 9, [2]uint64{}},                                          // CheckAccessFullyMapped
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 4}, 1, false, 9, 10, [2]uint64{}},              // D3DCOLORtoUBYTE4
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // DeviceMemoryBarrier
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // DeviceMemoryBarrierWithGroupSync
	{Pattern{Base: BaseVoid}, 4, false, 10, 14, [2]uint64{}},                                                             // DispatchMesh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{}},              // DispatchRaysDimensions
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{}},              // DispatchRaysIndex
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // EvaluateAttributeAtCentroid
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 15, 17, [2]uint64{}},                                       // EvaluateAttributeAtSample
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // EvaluateAttributeCentroid
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 17, 19, [2]uint64{}},                                       // EvaluateAttributeSnapped
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // GeometryIndex
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 2, false, 19, 21, [2]uint64{}},                                          // GetAttributeAtVertex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // GetRemainingRecursionLevels
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // GetRenderTargetSampleCount
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 1, false, 21, 22, [2]uint64{}},           // GetRenderTargetSamplePosition
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // GroupMemoryBarrier
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // GroupMemoryBarrierWithGroupSync
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // HitKind
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // IgnoreHit
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // InstanceID
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // InstanceIndex
	{Pattern{Base: BaseVoid}, 2, false, 22, 25, [2]uint64{}},                                                             // InterlockedAdd
	{Pattern{Base: BaseVoid}, 2, false, 22, 25, [2]uint64{}},                                                             // InterlockedAnd
	{Pattern{Base: BaseVoid}, 4, false, 25, 29, [2]uint64{}},                                                             // InterlockedCompareExchange
	{Pattern{Base: BaseVoid}, 4, false, 29, 33, [2]uint64{}},                                                             // InterlockedCompareExchangeFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 33, 36, [2]uint64{}},                                                             // InterlockedCompareStore
	{Pattern{Base: BaseVoid}, 3, false, 36, 39, [2]uint64{}},                                                             // InterlockedCompareStoreFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 22, 25, [2]uint64{}},                                                             // InterlockedExchange
	{Pattern{Base: BaseVoid}, 2, false, 22, 25, [2]uint64{}},                                                             // InterlockedMax
	{Pattern{Base: BaseVoid}, 2, false, 22, 25, [2]uint64{}},                                                             // InterlockedMin
	{Pattern{Base: BaseVoid}, 2, false, 22, 25, [2]uint64{}},                                                             // InterlockedOr
	{Pattern{Base: BaseVoid}, 2, false, 22, 25, [2]uint64{}},                                                             // InterlockedXor
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{}},                                          // IsHelperLane
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 39, 40, [2]uint64{}},                                          // NonUniformResourceIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{}},             // ObjectRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{}},             // ObjectRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{}},    // ObjectToWorld
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{}},    // ObjectToWorld3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, [2]uint64{}},    // ObjectToWorld4x3
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // PrimitiveIndex
	{Pattern{Base: BaseVoid}, 5, false, 40, 45, [2]uint64{}},                                                             // Process2DQuadTessFactorsAvg
	{Pattern{Base: BaseVoid}, 5, false, 40, 45, [2]uint64{}},                                                             // Process2DQuadTessFactorsMax
	{Pattern{Base: BaseVoid}, 5, false, 40, 45, [2]uint64{}},                                                             // Process2DQuadTessFactorsMin
	{Pattern{Base: BaseVoid}, 4, false, 45, 49, [2]uint64{}},                                                             // ProcessIsolineTessFactors
	{Pattern{Base: BaseVoid}, 5, false, 49, 54, [2]uint64{}},                                                             // ProcessQuadTessFactorsAvg
	{Pattern{Base: BaseVoid}, 5, false, 49, 54, [2]uint64{}},                                                             // ProcessQuadTessFactorsMax
	{Pattern{Base: BaseVoid}, 5, false, 49, 54, [2]uint64{}},                                                             // ProcessQuadTessFactorsMin
	{Pattern{Base: BaseVoid}, 5, false, 54, 59, [2]uint64{}},                                                             // ProcessTriTessFactorsAvg
	{Pattern{Base: BaseVoid}, 5, false, 54, 59, [2]uint64{}},                                                             // ProcessTriTessFactorsMax
	{Pattern{Base: BaseVoid}, 5, false, 54, 59, [2]uint64{}},                                                             // ProcessTriTessFactorsMin
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 59, 60, [2]uint64{}},                                        // QuadAll
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 59, 60, [2]uint64{}},                                        // QuadAny
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 39, 40, [2]uint64{}},                                          // QuadReadAcrossDiagonal
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 39, 40, [2]uint64{}},                                          // QuadReadAcrossX
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 39, 40, [2]uint64{}},                                          // QuadReadAcrossY
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 2, false, 19, 21, [2]uint64{}},                                          // QuadReadLaneAt
	{Pattern{Base: BaseSpecial}, 1, false, 60, 62, [2]uint64{}},                                                          // RawBufferLoad
	{Pattern{Base: BaseVoid}, 2, false, 62, 65, [2]uint64{}},                                                             // RawBufferStore
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // RayFlags
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, [2]uint64{}},                                         // RayTCurrent
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, [2]uint64{}},                                         // RayTMin
	{Pattern{Base: BaseFixed, Scalar: types.Uint64}, 1, false, 8, 9, [2]uint64{}},                                        // ReadClock
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 3, false, 65, 68, [2]uint64{}},                                        // ReportHit
	{Pattern{Base: BaseVoid}, 2, false, 68, 70, [2]uint64{}},                                                             // SetMeshOutputCounts
	{Pattern{Base: BaseVoid}, 8, false, 70, 78, [2]uint64{}},                                                             // TraceRay
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 39, 40, [2]uint64{}},                    // WaveActiveAllEqual
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 59, 60, [2]uint64{}},                                        // WaveActiveAllTrue
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 59, 60, [2]uint64{}},                                        // WaveActiveAnyTrue
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 59, 60, [2]uint64{}},            // WaveActiveBallot
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                                      // WaveActiveBitAnd
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                                      // WaveActiveBitOr
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                                      // WaveActiveBitXor
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 59, 60, [2]uint64{}},                                        // WaveActiveCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // WaveActiveMax
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // WaveActiveMin
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // WaveActiveProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // WaveActiveSum
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // WaveGetLaneCount
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{}},                                          // WaveGetLaneIndex
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{}},                                          // WaveIsFirstLane
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 14, 15, [2]uint64{}},            // WaveMatch
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 79, 81, [2]uint64{}},                                      // WaveMultiPrefixBitAnd
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 79, 81, [2]uint64{}},                                      // WaveMultiPrefixBitOr
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 79, 81, [2]uint64{}},                                      // WaveMultiPrefixBitXor
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 2, false, 81, 83, [2]uint64{}},                                        // WaveMultiPrefixCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 83, 85, [2]uint64{}},                                       // WaveMultiPrefixProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 83, 85, [2]uint64{}},                                       // WaveMultiPrefixSum
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 59, 60, [2]uint64{}},                                        // WavePrefixCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // WavePrefixProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // WavePrefixSum
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 2, false, 19, 21, [2]uint64{}},                                          // WaveReadLaneAt
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 39, 40, [2]uint64{}},                                          // WaveReadLaneFirst
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{}},             // WorldRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{}},             // WorldRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{}},    // WorldToObject
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{}},    // WorldToObject3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, [2]uint64{}},    // WorldToObject4x3
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // abort
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                                       // abs
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // acos
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 39, 40, [2]uint64{}},                                        // all
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 2, false, 86, 88, [2]uint64{}},                    // and
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 39, 40, [2]uint64{}},                                        // any
	{Pattern{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared}, 2, false, 88, 90, [2]uint64{}},                  // asdouble
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared}, 1, false, 90, 91, [2]uint64{}},                   // asfloat
	{Pattern{Base: BaseFixed, Scalar: types.Float16, Shape: ShapeShared}, 1, false, 91, 92, [2]uint64{}},                 // asfloat16
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // asin
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeShared}, 1, false, 90, 91, [2]uint64{}},                     // asint
	{Pattern{Base: BaseFixed, Scalar: types.Int16, Shape: ShapeShared}, 1, false, 91, 92, [2]uint64{}},                   // asint16
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 90, 91, [2]uint64{}},                    // asuint
	{Pattern{Base: BaseVoid}, 3, false, 92, 95, [2]uint64{}},                                                             // asuint
	{Pattern{Base: BaseFixed, Scalar: types.Uint16, Shape: ShapeShared}, 1, false, 91, 92, [2]uint64{}},                  // asuint16
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // atan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 95, 97, [2]uint64{}},                                         // atan2
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ceil
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 3, false, 97, 100, [2]uint64{}},                                      // clamp
	{Pattern{Base: BaseVoid}, 1, false, 85, 86, [2]uint64{}},                                                             // clip
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // cos
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // cosh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                    // countbits
	{Pattern{Base: BaseReal, Shape: ShapeSized, Cols: 3}, 2, false, 100, 102, [2]uint64{}},                               // cross
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ddx
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ddx_coarse
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ddx_fine
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ddy
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ddy_coarse
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // ddy_fine
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // degrees
	{Pattern{Base: BaseReal}, 1, false, 102, 103, [2]uint64{}},                                                           // determinant
	{Pattern{Base: BaseReal}, 2, false, 103, 105, [2]uint64{}},                                                           // distance
	{Pattern{Base: BaseNumber}, 2, false, 105, 107, [2]uint64{}},                                                         // dot
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 107, 110, [2]uint64{}},                                     // dot2add
	{Pattern{Base: BaseFixed, Scalar: types.Int}, 3, false, 110, 113, [2]uint64{}},                                       // dot4add_i8packed
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 3, false, 113, 116, [2]uint64{}},                                      // dot4add_u8packed
	{Pattern{Base: BaseNumber, Shape: ShapeSized, Cols: 4}, 2, false, 116, 118, [2]uint64{}},                             // dst
	{Pattern{Base: BaseVoid}, 1, true, 118, 119, [2]uint64{}},                                                            // errorf
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // exp
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // exp2
	{Pattern{Base: BaseVoid}, 1, true, 8, 9, [2]uint64{}},                                                                // ext_execution_mode
	{Pattern{Base: BaseVoid}, 1, true, 8, 9, [2]uint64{}},                                                                // ext_execution_mode_id
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{}},                                                               // ext_instruction
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared}, 1, false, 119, 120, [2]uint64{}},                 // f16tof32
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 120, 121, [2]uint64{}},                  // f32tof16
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 3, false, 121, 124, [2]uint64{}},                                       // faceforward
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                    // firstbithigh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                    // firstbitlow
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // floor
	{Pattern{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared}, 3, false, 124, 127, [2]uint64{}},                // fma
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 95, 97, [2]uint64{}},                                         // fmod
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // frac
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 127, 129, [2]uint64{}},                                       // frexp
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // fwidth
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                    // isfinite
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                    // isinf
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                    // isnan
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                    // isnormal
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 95, 97, [2]uint64{}},                                         // ldexp
	{Pattern{Base: BaseReal}, 1, false, 129, 130, [2]uint64{}},                                                           // length
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 3, false, 130, 133, [2]uint64{}},                                       // lerp
	{Pattern{Base: BaseReal, Shape: ShapeSized, Cols: 4}, 3, false, 133, 136, [2]uint64{}},                               // lit
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // log
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // log10
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // log2
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 3, false, 97, 100, [2]uint64{}},                                      // mad
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 136, 138, [2]uint64{}},                                     // max
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 136, 138, [2]uint64{}},                                     // min
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 127, 129, [2]uint64{}},                                       // modf
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 3, false, 138, 141, [2]uint64{}},          // msad4
	{Pattern{Base: BaseSpecial}, 2, false, 136, 138, [2]uint64{}},                                                        // mul
	{Pattern{Base: BaseReal}, 1, false, 129, 130, [2]uint64{}},                                                           // noise
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 1, false, 129, 130, [2]uint64{}},                                       // normalize
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 2, false, 86, 88, [2]uint64{}},                    // or
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 141, 142, [2]uint64{}},                                      // pack_clamp_s8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 141, 142, [2]uint64{}},                                      // pack_clamp_u8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 141, 142, [2]uint64{}},                                      // pack_s8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 141, 142, [2]uint64{}},                                      // pack_u8
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 95, 97, [2]uint64{}},                                         // pow
	{Pattern{Base: BaseVoid}, 1, true, 118, 119, [2]uint64{}},                                                            // printf
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // radians
	{Pattern{Base: BaseWide, Shape: ShapeShared}, 1, false, 142, 143, [2]uint64{}},                                       // rcp
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 2, false, 103, 105, [2]uint64{}},                                       // reflect
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 3, false, 143, 146, [2]uint64{}},                                       // refract
	{Pattern{Base: BaseSpecial}, 1, false, 146, 147, [2]uint64{}},                                                        // reinterpret_pointer_cast
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 78, 79, [2]uint64{}},                                      // reversebits
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // round
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // rsqrt
	{Pattern{Base: BaseWide, Shape: ShapeShared}, 1, false, 142, 143, [2]uint64{}},                                       // saturate
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 3, false, 147, 150, [2]uint64{}},                                        // select
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeShared}, 1, false, 14, 15, [2]uint64{}},                     // sign
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // sin
	{Pattern{Base: BaseVoid}, 3, false, 150, 153, [2]uint64{}},                                                           // sincos
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // sinh
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 3, false, 130, 133, [2]uint64{}},                                       // smoothstep
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // sqrt
	{Pattern{Base: BaseSpecial}, 1, false, 146, 147, [2]uint64{}},                                                        // static_pointer_cast
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 95, 97, [2]uint64{}},                                         // step
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // tan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // tanh
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 153, 155, [2]uint64{}},         // tex1D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 155, 159, [2]uint64{}},         // tex1D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 159, 161, [2]uint64{}},         // tex1Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 155, 159, [2]uint64{}},         // tex1Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 159, 161, [2]uint64{}},         // tex1Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 159, 161, [2]uint64{}},         // tex1Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 161, 163, [2]uint64{}},         // tex2D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 163, 167, [2]uint64{}},         // tex2D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 167, 169, [2]uint64{}},         // tex2Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 163, 167, [2]uint64{}},         // tex2Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 167, 169, [2]uint64{}},         // tex2Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 167, 169, [2]uint64{}},         // tex2Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 169, 171, [2]uint64{}},         // tex3D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 171, 175, [2]uint64{}},         // tex3D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 175, 177, [2]uint64{}},         // tex3Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 171, 175, [2]uint64{}},         // tex3Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 175, 177, [2]uint64{}},         // tex3Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 175, 177, [2]uint64{}},         // tex3Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 177, 179, [2]uint64{}},         // texCUBE
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 179, 183, [2]uint64{}},         // texCUBE
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 183, 185, [2]uint64{}},         // texCUBEbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 179, 183, [2]uint64{}},         // texCUBEgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 183, 185, [2]uint64{}},         // texCUBElod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 183, 185, [2]uint64{}},         // texCUBEproj
	{Pattern{Base: BaseSpecial}, 1, false, 39, 40, [2]uint64{}},                                                          // transpose
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 85, 86, [2]uint64{}},                                         // trunc
	{Pattern{Base: BaseFixed, Scalar: types.Int16, Shape: ShapeSized, Cols: 4}, 1, false, 8, 9, [2]uint64{}},             // unpack_s8s16
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 4}, 1, false, 8, 9, [2]uint64{}},               // unpack_s8s32
	{Pattern{Base: BaseFixed, Scalar: types.Uint16, Shape: ShapeSized, Cols: 4}, 1, false, 8, 9, [2]uint64{}},            // unpack_u8u16
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 8, 9, [2]uint64{}},              // unpack_u8u32
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}}, // Abort
	{Pattern{Base: BaseVoid}, 1, false, 185, 186, [2]uint64{(1<<types.AppendStructuredBuffer | 1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream) % (1 << 64), (1<<types.AppendStructuredBuffer | 1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream) >> 64}},                                                                                                                                                 // Append
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 186, 188, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}}, // CalculateLevelOfDetail
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 188, 190, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}}, // CalculateLevelOfDetail
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 186, 188, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}}, // CalculateLevelOfDetailUnclamped
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 188, 190, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}}, // CalculateLevelOfDetailUnclamped
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateGeometryIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateInstanceContributionToHitGroupIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateInstanceID
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateInstanceIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                              // CandidateObjectRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                              // CandidateObjectRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CandidateObjectToWorld3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CandidateObjectToWorld4x3
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidatePrimitiveIndex
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateProceduralPrimitiveNonOpaque
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                              // CandidateTriangleBarycentrics
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateTriangleFrontFace
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                          // CandidateTriangleRayT
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CandidateType
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CandidateWorldToObject3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CandidateWorldToObject4x3
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                                                // CommitNonOpaqueTriangleHit
	{Pattern{Base: BaseVoid}, 1, false, 190, 191, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                                            // CommitProceduralPrimitiveHit
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedGeometryIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedInstanceContributionToHitGroupIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedInstanceID
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedInstanceIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                              // CommittedObjectRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                              // CommittedObjectRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CommittedObjectToWorld3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CommittedObjectToWorld4x3
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedPrimitiveIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                          // CommittedRayT
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedStatus
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                              // CommittedTriangleBarycentrics
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                                           // CommittedTriangleFrontFace
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CommittedWorldToObject3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // CommittedWorldToObject4x3
	{Pattern{Base: BaseElement}, 0, false, 0, 0, [2]uint64{(1 << types.ConsumeStructuredBuffer) % (1 << 64), (1 << types.ConsumeStructuredBuffer) >> 64}},                                                                                                                                                                                                               // Consume
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1<<types.GroupNodeInputRecords | 1<<types.RWGroupNodeInputRecords | 1<<types.EmptyNodeInput) % (1 << 64), (1<<types.GroupNodeInputRecords | 1<<types.RWGroupNodeInputRecords | 1<<types.EmptyNodeInput) >> 64}},                                                                           // Count
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer) % (1 << 64), (1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer) >> 64}},                                                                                                                                     // DecrementCounter
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{(1 << types.RWDispatchNodeInputRecord) % (1 << 64), (1 << types.RWDispatchNodeInputRecord) >> 64}},                                                                                                                                                                                         // FinishedCrossGroupSharing
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 191, 195, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // Gather
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 195, 198, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // Gather
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 191, 195, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 198, 205, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 195, 198, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 191, 195, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 198, 205, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 195, 198, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 205, 210, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmp
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 210, 214, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherCmp
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 205, 210, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 214, 222, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 210, 214, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 205, 210, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 214, 222, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 210, 214, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 205, 210, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 214, 222, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 210, 214, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 205, 210, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 214, 222, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 210, 214, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 191, 195, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 198, 205, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 195, 198, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 191, 195, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherRaw
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 191, 195, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 198, 205, [2]uint64{(1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                                                                                                                                             // GatherRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 195, 198, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                                     // GatherRed
	{Pattern{Base: BaseElement}, 0, false, 0, 0, [2]uint64{(1<<types.DispatchNodeInputRecord | 1<<types.RWDispatchNodeInputRecord | 1<<types.ThreadNodeInputRecord | 1<<types.RWThreadNodeInputRecord) % (1 << 64), (1<<types.DispatchNodeInputRecord | 1<<types.RWDispatchNodeInputRecord | 1<<types.ThreadNodeInputRecord | 1<<types.RWThreadNodeInputRecord) >> 64}}, // Get
	{Pattern{Base: BaseElement}, 0, false, 8, 9, [2]uint64{(1<<types.GroupNodeInputRecords | 1<<types.RWGroupNodeInputRecords | 1<<types.ThreadNodeOutputRecords | 1<<types.GroupNodeOutputRecords) % (1 << 64), (1<<types.GroupNodeInputRecords | 1<<types.RWGroupNodeInputRecords | 1<<types.ThreadNodeOutputRecords | 1<<types.GroupNodeOutputRecords) >> 64}},       // Get
	{Pattern{Base: BaseVoid}, 1, false, 222, 223, [2]uint64{(1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer | 1<<types.Texture1D | 1<<types.RWTexture1D | 1<<types.OrderedTexture1D) % (1 << 64), (1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer | 1<<types.Texture1D | 1<<types.RWTexture1D | 1<<types.OrderedTexture1D) >> 64}},                                                                             // GetDimensions
	{Pattern{Base: BaseVoid}, 2, false, 223, 225, [2]uint64{(1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.AppendStructuredBuffer | 1<<types.ConsumeStructuredBuffer) % (1 << 64), (1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.AppendStructuredBuffer | 1<<types.ConsumeStructuredBuffer) >> 64}},                                                                                                                                                                                                                       // GetDimensions
	{Pattern{Base: BaseVoid}, 2, false, 223, 225, [2]uint64{(1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D | 1<<types.FeedbackTexture2D) % (1 << 64), (1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D | 1<<types.FeedbackTexture2D) >> 64}},                                                                                                                     // GetDimensions
	{Pattern{Base: BaseVoid}, 3, false, 225, 228, [2]uint64{(1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray | 1<<types.Texture2DMS | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D | 1<<types.FeedbackTexture2DArray) % (1 << 64), (1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray | 1<<types.Texture2DMS | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D | 1<<types.FeedbackTexture2DArray) >> 64}}, // GetDimensions
	{Pattern{Base: BaseVoid}, 4, false, 228, 232, [2]uint64{(1<<types.Texture2DMSArray | 1<<types.RWTexture2DMSArray) % (1 << 64), (1<<types.Texture2DMSArray | 1<<types.RWTexture2DMSArray) >> 64}},                                                                                                                                                 // GetDimensions
	{Pattern{Base: BaseVoid}, 3, false, 232, 235, [2]uint64{(1 << types.Texture1D) % (1 << 64), (1 << types.Texture1D) >> 64}},                                                                                                                                                                                                                       // GetDimensions
	{Pattern{Base: BaseVoid}, 4, false, 235, 239, [2]uint64{(1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube) % (1 << 64), (1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube) >> 64}},                                                                                                                         // GetDimensions
	{Pattern{Base: BaseVoid}, 5, false, 239, 244, [2]uint64{(1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray) >> 64}},                                                                                                               // GetDimensions
	{Pattern{Base: BaseElement}, 1, false, 8, 9, [2]uint64{(1 << types.NodeOutput) % (1 << 64), (1 << types.NodeOutput) >> 64}},                                                                                                                                                                                                                      // GetGroupNodeOutputRecords
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 1, false, 21, 22, [2]uint64{(1<<types.Texture2DMS | 1<<types.Texture2DMSArray | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray) % (1 << 64), (1<<types.Texture2DMS | 1<<types.Texture2DMSArray | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray) >> 64}}, // GetSamplePosition
	{Pattern{Base: BaseElement}, 1, false, 8, 9, [2]uint64{(1 << types.NodeOutput) % (1 << 64), (1 << types.NodeOutput) >> 64}},                                                                                                                                                                                                                      // GetThreadNodeOutputRecords
	{Pattern{Base: BaseVoid}, 1, false, 8, 9, [2]uint64{(1 << types.EmptyNodeOutput) % (1 << 64), (1 << types.EmptyNodeOutput) >> 64}},                                                                                                                                                                                                               // GroupIncrementOutputCount
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer) % (1 << 64), (1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer) >> 64}},                                                                                                                  // IncrementCounter
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedAdd
	{Pattern{Base: BaseVoid}, 2, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedAdd64
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedAnd
	{Pattern{Base: BaseVoid}, 2, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedAnd64
	{Pattern{Base: BaseVoid}, 4, false, 250, 254, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedCompareExchange
	{Pattern{Base: BaseVoid}, 4, false, 254, 258, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedCompareExchange64
	{Pattern{Base: BaseVoid}, 4, false, 258, 262, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedCompareExchangeFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 113, 116, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedCompareStore
	{Pattern{Base: BaseVoid}, 3, false, 262, 265, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedCompareStore64
	{Pattern{Base: BaseVoid}, 3, false, 265, 268, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedCompareStoreFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 244, 247, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedExchange
	{Pattern{Base: BaseVoid}, 3, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedExchange64
	{Pattern{Base: BaseVoid}, 3, false, 268, 271, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedExchangeFloat
	{Pattern{Base: BaseVoid}, 2, false, 271, 274, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedMax
	{Pattern{Base: BaseVoid}, 2, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedMax64
	{Pattern{Base: BaseVoid}, 2, false, 274, 277, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedMax64
	{Pattern{Base: BaseVoid}, 2, false, 271, 274, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedMin
	{Pattern{Base: BaseVoid}, 2, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedMin64
	{Pattern{Base: BaseVoid}, 2, false, 274, 277, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedMin64
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedOr
	{Pattern{Base: BaseVoid}, 2, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedOr64
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedXor
	{Pattern{Base: BaseVoid}, 2, false, 247, 250, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                                               // InterlockedXor64
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{(1<<types.NodeOutput | 1<<types.EmptyNodeOutput) % (1 << 64), (1<<types.NodeOutput | 1<<types.EmptyNodeOutput) >> 64}},                                                                                                                                                  // IsValid
	{Pattern{Base: BaseElement}, 1, false, 277, 280, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) >> 64}},                            // Load
	{Pattern{Base: BaseElement}, 2, false, 280, 284, [2]uint64{(1<<types.Texture2DMS | 1<<types.Texture2DMSArray) % (1 << 64), (1<<types.Texture2DMS | 1<<types.Texture2DMSArray) >> 64}},                                                                                                                                                            // Load
	{Pattern{Base: BaseElement}, 2, false, 284, 287, [2]uint64{(1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray) % (1 << 64), (1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray) >> 64}},                                                                                                                                                    // Load
	{Pattern{Base: BaseElement}, 1, false, 287, 289, [2]uint64{(1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.RWTexture1D | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture1D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D) % (1 << 64), (1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.RWTexture1D | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture1D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D) >> 64}}, // Load
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 289, 291, [2]uint64{(1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                             // Load
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2}, 1, false, 289, 291, [2]uint64{(1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}}, // Load2
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 1, false, 289, 291, [2]uint64{(1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}}, // Load3
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 289, 291, [2]uint64{(1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}}, // Load4
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{(1<<types.ThreadNodeOutputRecords | 1<<types.GroupNodeOutputRecords) % (1 << 64), (1<<types.ThreadNodeOutputRecords | 1<<types.GroupNodeOutputRecords) >> 64}},                                                                                                            // OutputComplete
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // Proceed
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                     // RayFlags
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                    // RayTMin
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, [2]uint64{(1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream) % (1 << 64), (1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream) >> 64}},                                                                                                        // RestartStrip
	{Pattern{Base: BaseElement}, 2, false, 291, 296, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) >> 64}},         // Sample
	{Pattern{Base: BaseElement}, 2, false, 296, 300, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                         // Sample
	{Pattern{Base: BaseElement}, 3, false, 300, 306, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) >> 64}},         // SampleBias
	{Pattern{Base: BaseElement}, 3, false, 306, 311, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                         // SampleBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 311, 317, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                // SampleCmp
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 317, 322, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                      // SampleCmp
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 322, 329, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                // SampleCmpBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 329, 335, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                      // SampleCmpBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 5, false, 335, 343, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                // SampleCmpGrad
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 5, false, 343, 350, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                      // SampleCmpGrad
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 350, 356, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                // SampleCmpLevel
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 317, 322, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                      // SampleCmpLevel
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 356, 361, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray) >> 64}},                                // SampleCmpLevelZero
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 210, 214, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                      // SampleCmpLevelZero
	{Pattern{Base: BaseElement}, 4, false, 361, 368, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) >> 64}},         // SampleGrad
	{Pattern{Base: BaseElement}, 4, false, 368, 374, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                         // SampleGrad
	{Pattern{Base: BaseElement}, 3, false, 374, 379, [2]uint64{(1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) % (1 << 64), (1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D) >> 64}},         // SampleLevel
	{Pattern{Base: BaseElement}, 3, false, 296, 300, [2]uint64{(1<<types.TextureCube | 1<<types.TextureCubeArray) % (1 << 64), (1<<types.TextureCube | 1<<types.TextureCubeArray) >> 64}},                                                                                                                                         // SampleLevel
	{Pattern{Base: BaseVoid}, 2, false, 68, 70, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                              // Store
	{Pattern{Base: BaseVoid}, 2, false, 379, 381, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                            // Store2
	{Pattern{Base: BaseVoid}, 2, false, 381, 383, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                            // Store3
	{Pattern{Base: BaseVoid}, 2, false, 383, 385, [2]uint64{(1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) % (1 << 64), (1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer) >> 64}},                                                                                                            // Store4
	{Pattern{Base: BaseElement}, 0, false, 0, 0, [2]uint64{(1 << types.SubpassInput) % (1 << 64), (1 << types.SubpassInput) >> 64}},                                                                                                                                                                                               // SubpassLoad
	{Pattern{Base: BaseElement}, 1, false, 21, 22, [2]uint64{(1 << types.SubpassInputMS) % (1 << 64), (1 << types.SubpassInputMS) >> 64}},                                                                                                                                                                                         // SubpassLoad
	{Pattern{Base: BaseVoid}, 1, false, 8, 9, [2]uint64{(1 << types.EmptyNodeOutput) % (1 << 64), (1 << types.EmptyNodeOutput) >> 64}},                                                                                                                                                                                            // ThreadIncrementOutputCount
	{Pattern{Base: BaseVoid}, 4, false, 385, 389, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                                                                      // TraceRayInline
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                        // WorldRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, [2]uint64{(1 << types.RayQuery) % (1 << 64), (1 << types.RayQuery) >> 64}},                                                                                                                                                        // WorldRayOrigin
	{Pattern{Base: BaseVoid}, 3, false, 389, 393, [2]uint64{(1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) % (1 << 64), (1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) >> 64}},                                                                                                                    // WriteSamplerFeedback
	{Pattern{Base: BaseVoid}, 4, false, 393, 398, [2]uint64{(1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) % (1 << 64), (1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) >> 64}},                                                                                                                    // WriteSamplerFeedbackBias
	{Pattern{Base: BaseVoid}, 5, false, 398, 404, [2]uint64{(1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) % (1 << 64), (1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) >> 64}},                                                                                                                    // WriteSamplerFeedbackGrad
	{Pattern{Base: BaseVoid}, 4, false, 389, 393, [2]uint64{(1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) % (1 << 64), (1<<types.FeedbackTexture2D | 1<<types.FeedbackTexture2DArray) >> 64}},                                                                                                                    // WriteSamplerFeedbackLevel
}

var parameters = [...]Pattern{
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseValue, Modifiers: 3},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseAny, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Modifiers: 1},
	{Base: BaseFirst, Modifiers: 3},
	{Base: BaseFirst, Modifiers: 1},
	{Base: BaseFirst, Modifiers: 2},
	{Base: BaseFirst, Modifiers: 3},
	{Base: BaseFirst, Modifiers: 1},
	{Base: BaseFirst, Modifiers: 1},
	{Base: BaseFirst, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 3},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFirst, Modifiers: 3},
	{Base: BaseFirst, Modifiers: 1},
	{Base: BaseFirst, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 3},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseAny, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Bool, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseOpaque, Object: types.AccelerationStructure, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseRay, Modifiers: 1},
	{Base: BaseValue, Modifiers: 3},
	{Base: BaseInteger, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseInteger, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Bool, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseBits, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFirst, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared, Modifiers: 2},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeMatrix, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Half, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Half, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseOpaque, Object: types.String, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 2},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Modifiers: 1},
	{Base: BaseReal, Modifiers: 1},
	{Base: BaseReal, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseNumber, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseInteger, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseWide, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeVector, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseAny, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseAny, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 1},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 2},
	{Base: BaseReal, Shape: ShapeShared, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler1D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler1D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler1D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler2D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler2D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler2D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler3D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler3D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler3D, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseOpaque, Object: types.SamplerCube, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseOpaque, Object: types.SamplerCube, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseOpaque, Object: types.SamplerCube, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseElement, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseInteger, Modifiers: 1},
	{Base: BaseInteger, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int64, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int64, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeLevel, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.SamplerComparison, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Int, Shape: ShapeAxes, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 2},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseOpaque, Object: types.AccelerationStructure, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Modifiers: 1},
	{Base: BaseRay, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
	{Base: BaseValue, Modifiers: 1},
	{Base: BaseOpaque, Object: types.Sampler, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeCoordinates, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Float, Modifiers: 1},
}

var constants = [...]Constant{
	{"RAY_FLAG_NONE", 0},
	{"RAY_FLAG_FORCE_OPAQUE", 0x01},
	{"RAY_FLAG_FORCE_NON_OPAQUE", 0x02},
	{"RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH", 0x04},
	{"RAY_FLAG_SKIP_CLOSEST_HIT_SHADER", 0x08},
	{"RAY_FLAG_CULL_BACK_FACING_TRIANGLES", 0x10},
	{"RAY_FLAG_CULL_FRONT_FACING_TRIANGLES", 0x20},
	{"RAY_FLAG_CULL_OPAQUE", 0x40},
	{"RAY_FLAG_CULL_NON_OPAQUE", 0x80},
	{"RAY_FLAG_SKIP_TRIANGLES", 0x100},
	{"RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES", 0x200},
	{"RAY_FLAG_FORCE_OMM_2_STATE", 0x400},
	{"RAYQUERY_FLAG_NONE", 0},
	{"RAYQUERY_FLAG_ALLOW_OPACITY_MICROMAPS", 1},
	{"HIT_KIND_TRIANGLE_FRONT_FACE", 0xFE},
	{"HIT_KIND_TRIANGLE_BACK_FACE", 0xFF},
	{"COMMITTED_NOTHING", 0},
	{"COMMITTED_TRIANGLE_HIT", 1},
	{"COMMITTED_PROCEDURAL_PRIMITIVE_HIT", 2},
	{"CANDIDATE_NON_OPAQUE_TRIANGLE", 0},
	{"CANDIDATE_PROCEDURAL_PRIMITIVE", 1},
	{"RAYTRACING_PIPELINE_FLAG_NONE", 0},
	{"RAYTRACING_PIPELINE_FLAG_SKIP_TRIANGLES", 0x100},
	{"RAYTRACING_PIPELINE_FLAG_SKIP_PROCEDURAL_PRIMITIVES", 0x200},
	{"RAYTRACING_PIPELINE_FLAG_ALLOW_OPACITY_MICROMAPS", 0x400},
	{"STATE_OBJECT_FLAG_ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITONS", 1},
	{"STATE_OBJECT_FLAG_ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS", 2},
	{"STATE_OBJECT_FLAGS_ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITONS", 1},
	{"STATE_OBJECT_FLAGS_ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS", 2},
	{"STATE_OBJECT_FLAG_ALLOW_STATE_OBJECT_ADDITIONS", 4},
	{"SAMPLER_FEEDBACK_MIN_MIP", 0},
	{"SAMPLER_FEEDBACK_MIP_REGION_USED", 1},
	{"UAV_MEMORY", 1},
	{"GROUP_SHARED_MEMORY", 2},
	{"NODE_INPUT_MEMORY", 4},
	{"NODE_OUTPUT_MEMORY", 8},
	{"ALL_MEMORY", 15},
	{"GROUP_SYNC", 1},
	{"GROUP_SCOPE", 2},
	{"DEVICE_SCOPE", 4},
}
