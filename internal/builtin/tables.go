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
	AllMemoryBarrierWithGroupSync:          {"AllMemoryBarrierWithGroupSync", 4, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	CallShader:                             {"CallShader", 5, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	CheckAccessFullyMapped:                 {"CheckAccessFullyMapped", 6, 1, 5, 0, FamilyOpaque, 0},
	D3DCOLORtoUBYTE4:                       {"D3DCOLORtoUBYTE4", 7, 1, 1, 1, FamilyBits, 0},
	DeviceMemoryBarrier:                    {"DeviceMemoryBarrier", 8, 1, 4, 0, FamilyPipeline, 0},
	DeviceMemoryBarrierWithGroupSync:       {"DeviceMemoryBarrierWithGroupSync", 9, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DispatchMesh:                           {"DispatchMesh", 10, 1, 6, 5, FamilyOpaque, 1 << target.Amplification},
	DispatchRaysDimensions:                 {"DispatchRaysDimensions", 11, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	DispatchRaysIndex:                      {"DispatchRaysIndex", 12, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	EvaluateAttributeAtCentroid:            {"EvaluateAttributeAtCentroid", 13, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	EvaluateAttributeAtSample:              {"EvaluateAttributeAtSample", 14, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	EvaluateAttributeCentroid:              {"EvaluateAttributeCentroid", 15, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	EvaluateAttributeSnapped:               {"EvaluateAttributeSnapped", 16, 1, 5, 0, FamilyPipeline, 1 << target.Pixel},
	GeometryIndex:                          {"GeometryIndex", 17, 1, 6, 5, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	GetAttributeAtVertex:                   {"GetAttributeAtVertex", 18, 1, 6, 1, FamilyOpaque, 1 << target.Pixel},
	GetRenderTargetSampleCount:             {"GetRenderTargetSampleCount", 19, 1, 4, 0, FamilyPipeline, 1 << target.Pixel},
	GetRenderTargetSamplePosition:          {"GetRenderTargetSamplePosition", 20, 1, 4, 0, FamilyPipeline, 1 << target.Pixel},
	GroupMemoryBarrier:                     {"GroupMemoryBarrier", 21, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	GroupMemoryBarrierWithGroupSync:        {"GroupMemoryBarrierWithGroupSync", 22, 1, 4, 0, FamilyPipeline, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	HitKind:                                {"HitKind", 23, 1, 6, 3, FamilyOpaque, 1<<target.AnyHit | 1<<target.ClosestHit},
	IgnoreHit:                              {"IgnoreHit", 24, 1, 6, 3, FamilyOpaque, 1 << target.AnyHit},
	InstanceID:                             {"InstanceID", 25, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	InstanceIndex:                          {"InstanceIndex", 26, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	InterlockedAdd:                         {"InterlockedAdd", 27, 1, 5, 0, FamilyAtomic, 0},
	InterlockedAnd:                         {"InterlockedAnd", 28, 1, 5, 0, FamilyAtomic, 0},
	InterlockedCompareExchange:             {"InterlockedCompareExchange", 29, 1, 5, 0, FamilyAtomic, 0},
	InterlockedCompareExchangeFloatBitwise: {"InterlockedCompareExchangeFloatBitwise", 30, 1, 6, 0, FamilyAtomic, 0},
	InterlockedCompareStore:                {"InterlockedCompareStore", 31, 1, 5, 0, FamilyAtomic, 0},
	InterlockedCompareStoreFloatBitwise:    {"InterlockedCompareStoreFloatBitwise", 32, 1, 6, 0, FamilyAtomic, 0},
	InterlockedExchange:                    {"InterlockedExchange", 33, 1, 5, 0, FamilyAtomic, 0},
	InterlockedMax:                         {"InterlockedMax", 34, 1, 5, 0, FamilyAtomic, 0},
	InterlockedMin:                         {"InterlockedMin", 35, 1, 5, 0, FamilyAtomic, 0},
	InterlockedOr:                          {"InterlockedOr", 36, 1, 5, 0, FamilyAtomic, 0},
	InterlockedXor:                         {"InterlockedXor", 37, 1, 5, 0, FamilyAtomic, 0},
	IsHelperLane:                           {"IsHelperLane", 38, 1, 6, 0, FamilyOpaque, 0},
	NonUniformResourceIndex:                {"NonUniformResourceIndex", 39, 1, 5, 1, FamilyPipeline, 0},
	ObjectRayDirection:                     {"ObjectRayDirection", 40, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectRayOrigin:                        {"ObjectRayOrigin", 41, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld:                          {"ObjectToWorld", 42, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld3x4:                       {"ObjectToWorld3x4", 43, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld4x3:                       {"ObjectToWorld4x3", 44, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	PrimitiveIndex:                         {"PrimitiveIndex", 45, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	Process2DQuadTessFactorsAvg:            {"Process2DQuadTessFactorsAvg", 46, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	Process2DQuadTessFactorsMax:            {"Process2DQuadTessFactorsMax", 47, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	Process2DQuadTessFactorsMin:            {"Process2DQuadTessFactorsMin", 48, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessIsolineTessFactors:              {"ProcessIsolineTessFactors", 49, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessQuadTessFactorsAvg:              {"ProcessQuadTessFactorsAvg", 50, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessQuadTessFactorsMax:              {"ProcessQuadTessFactorsMax", 51, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessQuadTessFactorsMin:              {"ProcessQuadTessFactorsMin", 52, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessTriTessFactorsAvg:               {"ProcessTriTessFactorsAvg", 53, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessTriTessFactorsMax:               {"ProcessTriTessFactorsMax", 54, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	ProcessTriTessFactorsMin:               {"ProcessTriTessFactorsMin", 55, 1, 5, 0, FamilyTessellation, 1 << target.Hull},
	QuadAll:                                {"QuadAll", 56, 1, 6, 7, FamilyOpaque, 0},
	QuadAny:                                {"QuadAny", 57, 1, 6, 7, FamilyOpaque, 0},
	QuadReadAcrossDiagonal:                 {"QuadReadAcrossDiagonal", 58, 1, 6, 0, FamilyOpaque, 0},
	QuadReadAcrossX:                        {"QuadReadAcrossX", 59, 1, 6, 0, FamilyOpaque, 0},
	QuadReadAcrossY:                        {"QuadReadAcrossY", 60, 1, 6, 0, FamilyOpaque, 0},
	QuadReadLaneAt:                         {"QuadReadLaneAt", 61, 1, 6, 0, FamilyOpaque, 0},
	RawBufferLoad:                          {"RawBufferLoad", 62, 1, 6, 0, FamilyOpaque, 0},
	RawBufferStore:                         {"RawBufferStore", 63, 1, 6, 0, FamilyOpaque, 0},
	RayFlags:                               {"RayFlags", 64, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	RayTCurrent:                            {"RayTCurrent", 65, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	RayTMin:                                {"RayTMin", 66, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	ReportHit:                              {"ReportHit", 67, 1, 6, 3, FamilyOpaque, 1 << target.Intersection},
	SetMeshOutputCounts:                    {"SetMeshOutputCounts", 68, 1, 6, 5, FamilyOpaque, 1 << target.Mesh},
	TraceRay:                               {"TraceRay", 69, 1, 6, 3, FamilyOpaque, 1<<target.RayGeneration | 1<<target.ClosestHit | 1<<target.Miss},
	WaveActiveAllEqual:                     {"WaveActiveAllEqual", 70, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveAllTrue:                      {"WaveActiveAllTrue", 71, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveAnyTrue:                      {"WaveActiveAnyTrue", 72, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBallot:                       {"WaveActiveBallot", 73, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBitAnd:                       {"WaveActiveBitAnd", 74, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBitOr:                        {"WaveActiveBitOr", 75, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveBitXor:                       {"WaveActiveBitXor", 76, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveCountBits:                    {"WaveActiveCountBits", 77, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveMax:                          {"WaveActiveMax", 78, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveMin:                          {"WaveActiveMin", 79, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveProduct:                      {"WaveActiveProduct", 80, 1, 6, 0, FamilyOpaque, 0},
	WaveActiveSum:                          {"WaveActiveSum", 81, 1, 6, 0, FamilyOpaque, 0},
	WaveGetLaneCount:                       {"WaveGetLaneCount", 82, 1, 6, 0, FamilyOpaque, 0},
	WaveGetLaneIndex:                       {"WaveGetLaneIndex", 83, 1, 6, 0, FamilyOpaque, 0},
	WaveIsFirstLane:                        {"WaveIsFirstLane", 84, 1, 6, 0, FamilyOpaque, 0},
	WaveMatch:                              {"WaveMatch", 85, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixBitAnd:                  {"WaveMultiPrefixBitAnd", 86, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixBitOr:                   {"WaveMultiPrefixBitOr", 87, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixBitXor:                  {"WaveMultiPrefixBitXor", 88, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixCountBits:               {"WaveMultiPrefixCountBits", 89, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixProduct:                 {"WaveMultiPrefixProduct", 90, 1, 6, 5, FamilyOpaque, 0},
	WaveMultiPrefixSum:                     {"WaveMultiPrefixSum", 91, 1, 6, 5, FamilyOpaque, 0},
	WavePrefixCountBits:                    {"WavePrefixCountBits", 92, 1, 6, 0, FamilyOpaque, 0},
	WavePrefixProduct:                      {"WavePrefixProduct", 93, 1, 6, 0, FamilyOpaque, 0},
	WavePrefixSum:                          {"WavePrefixSum", 94, 1, 6, 0, FamilyOpaque, 0},
	WaveReadLaneAt:                         {"WaveReadLaneAt", 95, 1, 6, 0, FamilyOpaque, 0},
	WaveReadLaneFirst:                      {"WaveReadLaneFirst", 96, 1, 6, 0, FamilyOpaque, 0},
	WorldRayDirection:                      {"WorldRayDirection", 97, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	WorldRayOrigin:                         {"WorldRayOrigin", 98, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	WorldToObject:                          {"WorldToObject", 99, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	WorldToObject3x4:                       {"WorldToObject3x4", 100, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	WorldToObject4x3:                       {"WorldToObject4x3", 101, 1, 6, 3, FamilyOpaque, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	Abort:                                  {"abort", 102, 1, 4, 0, FamilyOpaque, 0},
	Abs:                                    {"abs", 103, 1, 1, 1, FamilyArithmetic, 0},
	Acos:                                   {"acos", 104, 1, 1, 1, FamilyOperation, 0},
	All:                                    {"all", 105, 1, 1, 1, FamilyArithmetic, 0},
	And:                                    {"and", 106, 1, 6, 0, FamilyOperation, 0},
	Any:                                    {"any", 107, 1, 1, 1, FamilyArithmetic, 0},
	Asdouble:                               {"asdouble", 108, 1, 5, 0, FamilyOperation, 0},
	Asfloat:                                {"asfloat", 109, 1, 4, 0, FamilyOperation, 0},
	Asfloat16:                              {"asfloat16", 110, 1, 6, 2, FamilyOperation, 0},
	Asin:                                   {"asin", 111, 1, 1, 1, FamilyOperation, 0},
	Asint:                                  {"asint", 112, 1, 4, 0, FamilyOperation, 0},
	Asint16:                                {"asint16", 113, 1, 6, 2, FamilyOperation, 0},
	Asuint:                                 {"asuint", 114, 2, 4, 0, FamilyBits, 0},
	Asuint16:                               {"asuint16", 116, 1, 6, 2, FamilyOperation, 0},
	Atan:                                   {"atan", 117, 1, 1, 1, FamilyOperation, 0},
	Atan2:                                  {"atan2", 118, 1, 1, 1, FamilyOperation, 0},
	Ceil:                                   {"ceil", 119, 1, 1, 1, FamilyOperation, 0},
	Clamp:                                  {"clamp", 120, 1, 1, 1, FamilyArithmetic, 0},
	Clip:                                   {"clip", 121, 1, 1, 1, FamilyPipeline, 1 << target.Pixel},
	Cos:                                    {"cos", 122, 1, 1, 1, FamilyOperation, 0},
	Cosh:                                   {"cosh", 123, 1, 1, 1, FamilyOperation, 0},
	Countbits:                              {"countbits", 124, 1, 4, 0, FamilyOperation, 0},
	Cross:                                  {"cross", 125, 1, 1, 1, FamilyGeometry, 0},
	Ddx:                                    {"ddx", 126, 1, 2, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdxCoarse:                              {"ddx_coarse", 127, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdxFine:                                {"ddx_fine", 128, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	Ddy:                                    {"ddy", 129, 1, 2, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdyCoarse:                              {"ddy_coarse", 130, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdyFine:                                {"ddy_fine", 131, 1, 5, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	Degrees:                                {"degrees", 132, 1, 1, 1, FamilyArithmetic, 0},
	Determinant:                            {"determinant", 133, 1, 1, 1, FamilyGeometry, 0},
	Distance:                               {"distance", 134, 1, 1, 1, FamilyGeometry, 0},
	Dot:                                    {"dot", 135, 1, 1, 1, FamilyGeometry, 0},
	Dot2add:                                {"dot2add", 136, 1, 6, 4, FamilyBits, 0},
	Dot4addI8packed:                        {"dot4add_i8packed", 137, 1, 6, 4, FamilyBits, 0},
	Dot4addU8packed:                        {"dot4add_u8packed", 138, 1, 6, 4, FamilyBits, 0},
	Dst:                                    {"dst", 139, 1, 1, 1, FamilyGeometry, 0},
	Errorf:                                 {"errorf", 140, 1, 4, 0, FamilyPipeline, 0},
	Exp:                                    {"exp", 141, 1, 1, 1, FamilyArithmetic, 0},
	Exp2:                                   {"exp2", 142, 1, 1, 1, FamilyOperation, 0},
	F16tof32:                               {"f16tof32", 143, 1, 4, 0, FamilyOperation, 0},
	F32tof16:                               {"f32tof16", 144, 1, 4, 0, FamilyOperation, 0},
	Faceforward:                            {"faceforward", 145, 1, 1, 1, FamilyGeometry, 0},
	Firstbithigh:                           {"firstbithigh", 146, 1, 4, 0, FamilyBits, 0},
	Firstbitlow:                            {"firstbitlow", 147, 1, 4, 0, FamilyOperation, 0},
	Floor:                                  {"floor", 148, 1, 1, 1, FamilyOperation, 0},
	Fma:                                    {"fma", 149, 1, 5, 0, FamilyOperation, 0},
	Fmod:                                   {"fmod", 150, 1, 1, 1, FamilyOperation, 0},
	Frac:                                   {"frac", 151, 1, 1, 1, FamilyOperation, 0},
	Frexp:                                  {"frexp", 152, 1, 1, 1, FamilyArithmetic, 0},
	Fwidth:                                 {"fwidth", 153, 1, 2, 0, FamilyPipeline, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	Isfinite:                               {"isfinite", 154, 1, 1, 1, FamilyArithmetic, 0},
	Isinf:                                  {"isinf", 155, 1, 1, 1, FamilyOperation, 0},
	Isnan:                                  {"isnan", 156, 1, 1, 1, FamilyOperation, 0},
	Isnormal:                               {"isnormal", 157, 1, 6, 0, FamilyArithmetic, 0},
	Ldexp:                                  {"ldexp", 158, 1, 1, 1, FamilyArithmetic, 0},
	Length:                                 {"length", 159, 1, 1, 1, FamilyGeometry, 0},
	Lerp:                                   {"lerp", 160, 1, 1, 1, FamilyOperation, 0},
	Lit:                                    {"lit", 161, 1, 1, 1, FamilyGeometry, 0},
	Log:                                    {"log", 162, 1, 1, 1, FamilyArithmetic, 0},
	Log10:                                  {"log10", 163, 1, 1, 1, FamilyArithmetic, 0},
	Log2:                                   {"log2", 164, 1, 1, 1, FamilyOperation, 0},
	Mad:                                    {"mad", 165, 1, 1, 1, FamilyArithmetic, 0},
	Max:                                    {"max", 166, 1, 1, 1, FamilyArithmetic, 0},
	Min:                                    {"min", 167, 1, 1, 1, FamilyArithmetic, 0},
	Modf:                                   {"modf", 168, 1, 1, 1, FamilyArithmetic, 0},
	Msad4:                                  {"msad4", 169, 1, 5, 0, FamilyBits, 0},
	Mul:                                    {"mul", 170, 1, 1, 1, FamilyGeometry, 0},
	Noise:                                  {"noise", 171, 1, 1, 1, FamilyGeometry, 0},
	Normalize:                              {"normalize", 172, 1, 1, 1, FamilyGeometry, 0},
	Or:                                     {"or", 173, 1, 6, 0, FamilyOperation, 0},
	PackClampS8:                            {"pack_clamp_s8", 174, 1, 6, 6, FamilyBits, 0},
	PackClampU8:                            {"pack_clamp_u8", 175, 1, 6, 6, FamilyBits, 0},
	PackS8:                                 {"pack_s8", 176, 1, 6, 6, FamilyBits, 0},
	PackU8:                                 {"pack_u8", 177, 1, 6, 6, FamilyBits, 0},
	Pow:                                    {"pow", 178, 1, 1, 1, FamilyArithmetic, 0},
	Printf:                                 {"printf", 179, 1, 4, 0, FamilyPipeline, 0},
	Radians:                                {"radians", 180, 1, 1, 1, FamilyArithmetic, 0},
	Rcp:                                    {"rcp", 181, 1, 1, 1, FamilyOperation, 0},
	Reflect:                                {"reflect", 182, 1, 1, 1, FamilyGeometry, 0},
	Refract:                                {"refract", 183, 1, 1, 1, FamilyGeometry, 0},
	Reversebits:                            {"reversebits", 184, 1, 4, 0, FamilyOperation, 0},
	Round:                                  {"round", 185, 1, 1, 1, FamilyOperation, 0},
	Rsqrt:                                  {"rsqrt", 186, 1, 1, 1, FamilyOperation, 0},
	Saturate:                               {"saturate", 187, 1, 1, 1, FamilyOperation, 0},
	Select:                                 {"select", 188, 1, 6, 0, FamilyOperation, 0},
	Sign:                                   {"sign", 189, 1, 1, 1, FamilyArithmetic, 0},
	Sin:                                    {"sin", 190, 1, 1, 1, FamilyOperation, 0},
	Sincos:                                 {"sincos", 191, 1, 1, 1, FamilyArithmetic, 0},
	Sinh:                                   {"sinh", 192, 1, 1, 1, FamilyOperation, 0},
	Smoothstep:                             {"smoothstep", 193, 1, 1, 1, FamilyArithmetic, 0},
	Sqrt:                                   {"sqrt", 194, 1, 1, 1, FamilyOperation, 0},
	Step:                                   {"step", 195, 1, 1, 1, FamilyArithmetic, 0},
	Tan:                                    {"tan", 196, 1, 1, 1, FamilyOperation, 0},
	Tanh:                                   {"tanh", 197, 1, 1, 1, FamilyOperation, 0},
	Tex1D:                                  {"tex1D", 198, 2, 1, 1, FamilyLegacySample, 0},
	Tex1Dbias:                              {"tex1Dbias", 200, 1, 1, 1, FamilyLegacySample, 0},
	Tex1Dgrad:                              {"tex1Dgrad", 201, 1, 1, 1, FamilyLegacySample, 0},
	Tex1Dlod:                               {"tex1Dlod", 202, 1, 1, 1, FamilyLegacySample, 0},
	Tex1Dproj:                              {"tex1Dproj", 203, 1, 1, 1, FamilyLegacySample, 0},
	Tex2D:                                  {"tex2D", 204, 2, 1, 1, FamilyLegacySample, 0},
	Tex2Dbias:                              {"tex2Dbias", 206, 1, 1, 1, FamilyLegacySample, 0},
	Tex2Dgrad:                              {"tex2Dgrad", 207, 1, 1, 1, FamilyLegacySample, 0},
	Tex2Dlod:                               {"tex2Dlod", 208, 1, 1, 1, FamilyLegacySample, 0},
	Tex2Dproj:                              {"tex2Dproj", 209, 1, 1, 1, FamilyLegacySample, 0},
	Tex3D:                                  {"tex3D", 210, 2, 1, 1, FamilyLegacySample, 0},
	Tex3Dbias:                              {"tex3Dbias", 212, 1, 1, 1, FamilyLegacySample, 0},
	Tex3Dgrad:                              {"tex3Dgrad", 213, 1, 1, 1, FamilyLegacySample, 0},
	Tex3Dlod:                               {"tex3Dlod", 214, 1, 1, 1, FamilyLegacySample, 0},
	Tex3Dproj:                              {"tex3Dproj", 215, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBE:                                {"texCUBE", 216, 2, 1, 1, FamilyLegacySample, 0},
	TexCUBEbias:                            {"texCUBEbias", 218, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBEgrad:                            {"texCUBEgrad", 219, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBElod:                             {"texCUBElod", 220, 1, 1, 1, FamilyLegacySample, 0},
	TexCUBEproj:                            {"texCUBEproj", 221, 1, 1, 1, FamilyLegacySample, 0},
	Transpose:                              {"transpose", 222, 1, 1, 1, FamilyGeometry, 0},
	Trunc:                                  {"trunc", 223, 1, 1, 1, FamilyOperation, 0},
	UnpackS8s16:                            {"unpack_s8s16", 224, 1, 6, 6, FamilyBits, 0},
	UnpackS8s32:                            {"unpack_s8s32", 225, 1, 6, 6, FamilyBits, 0},
	UnpackU8u16:                            {"unpack_u8u16", 226, 1, 6, 6, FamilyBits, 0},
	UnpackU8u32:                            {"unpack_u8u32", 227, 1, 6, 6, FamilyBits, 0},
	MethodAbort:                            {"Abort", 228, 1, 6, 5, FamilyOpaque, 0},
	MethodAppend:                           {"Append", 229, 1, 1, 1, FamilyResource, 0},
	MethodCalculateLevelOfDetail:           {"CalculateLevelOfDetail", 230, 2, 4, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodCalculateLevelOfDetailUnclamped:  {"CalculateLevelOfDetailUnclamped", 232, 2, 4, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodCandidateGeometryIndex:           {"CandidateGeometryIndex", 234, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateInstanceContributionToHitGroupIndex: {"CandidateInstanceContributionToHitGroupIndex", 235, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateInstanceID:                          {"CandidateInstanceID", 236, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateInstanceIndex:                       {"CandidateInstanceIndex", 237, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectRayDirection:                  {"CandidateObjectRayDirection", 238, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectRayOrigin:                     {"CandidateObjectRayOrigin", 239, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectToWorld3x4:                    {"CandidateObjectToWorld3x4", 240, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateObjectToWorld4x3:                    {"CandidateObjectToWorld4x3", 241, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidatePrimitiveIndex:                      {"CandidatePrimitiveIndex", 242, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateProceduralPrimitiveNonOpaque:        {"CandidateProceduralPrimitiveNonOpaque", 243, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateTriangleBarycentrics:                {"CandidateTriangleBarycentrics", 244, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateTriangleFrontFace:                   {"CandidateTriangleFrontFace", 245, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateTriangleRayT:                        {"CandidateTriangleRayT", 246, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateType:                                {"CandidateType", 247, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateWorldToObject3x4:                    {"CandidateWorldToObject3x4", 248, 1, 6, 5, FamilyOpaque, 0},
	MethodCandidateWorldToObject4x3:                    {"CandidateWorldToObject4x3", 249, 1, 6, 5, FamilyOpaque, 0},
	MethodCommitNonOpaqueTriangleHit:                   {"CommitNonOpaqueTriangleHit", 250, 1, 6, 5, FamilyOpaque, 0},
	MethodCommitProceduralPrimitiveHit:                 {"CommitProceduralPrimitiveHit", 251, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedGeometryIndex:                       {"CommittedGeometryIndex", 252, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedInstanceContributionToHitGroupIndex: {"CommittedInstanceContributionToHitGroupIndex", 253, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedInstanceID:                          {"CommittedInstanceID", 254, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedInstanceIndex:                       {"CommittedInstanceIndex", 255, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectRayDirection:                  {"CommittedObjectRayDirection", 256, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectRayOrigin:                     {"CommittedObjectRayOrigin", 257, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectToWorld3x4:                    {"CommittedObjectToWorld3x4", 258, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedObjectToWorld4x3:                    {"CommittedObjectToWorld4x3", 259, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedPrimitiveIndex:                      {"CommittedPrimitiveIndex", 260, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedRayT:                                {"CommittedRayT", 261, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedStatus:                              {"CommittedStatus", 262, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedTriangleBarycentrics:                {"CommittedTriangleBarycentrics", 263, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedTriangleFrontFace:                   {"CommittedTriangleFrontFace", 264, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedWorldToObject3x4:                    {"CommittedWorldToObject3x4", 265, 1, 6, 5, FamilyOpaque, 0},
	MethodCommittedWorldToObject4x3:                    {"CommittedWorldToObject4x3", 266, 1, 6, 5, FamilyOpaque, 0},
	MethodConsume:                                      {"Consume", 267, 1, 1, 1, FamilyResource, 0},
	MethodDecrementCounter:                             {"DecrementCounter", 268, 1, 5, 0, FamilyResource, 0},
	MethodGather:                                       {"Gather", 269, 2, 4, 1, FamilyResource, 0},
	MethodGatherAlpha:                                  {"GatherAlpha", 271, 3, 4, 1, FamilyResource, 0},
	MethodGatherBlue:                                   {"GatherBlue", 274, 3, 4, 1, FamilyResource, 0},
	MethodGatherCmp:                                    {"GatherCmp", 277, 2, 5, 0, FamilyResource, 0},
	MethodGatherCmpAlpha:                               {"GatherCmpAlpha", 279, 3, 5, 0, FamilyResource, 0},
	MethodGatherCmpBlue:                                {"GatherCmpBlue", 282, 3, 5, 0, FamilyResource, 0},
	MethodGatherCmpGreen:                               {"GatherCmpGreen", 285, 3, 5, 0, FamilyResource, 0},
	MethodGatherCmpRed:                                 {"GatherCmpRed", 288, 3, 5, 0, FamilyResource, 0},
	MethodGatherGreen:                                  {"GatherGreen", 291, 3, 4, 1, FamilyResource, 0},
	MethodGatherRed:                                    {"GatherRed", 294, 3, 4, 1, FamilyResource, 0},
	MethodGetDimensions:                                {"GetDimensions", 297, 8, 1, 1, FamilyResource, 0},
	MethodGetSamplePosition:                            {"GetSamplePosition", 305, 1, 4, 1, FamilyResource, 0},
	MethodIncrementCounter:                             {"IncrementCounter", 306, 1, 5, 0, FamilyResource, 0},
	MethodInterlockedAdd:                               {"InterlockedAdd", 307, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedAdd64:                             {"InterlockedAdd64", 308, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedAnd:                               {"InterlockedAnd", 309, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedAnd64:                             {"InterlockedAnd64", 310, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedCompareExchange:                   {"InterlockedCompareExchange", 311, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedCompareExchange64:                 {"InterlockedCompareExchange64", 312, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedCompareExchangeFloatBitwise:       {"InterlockedCompareExchangeFloatBitwise", 313, 1, 6, 0, FamilyAtomic, 0},
	MethodInterlockedCompareStore:                      {"InterlockedCompareStore", 314, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedCompareStore64:                    {"InterlockedCompareStore64", 315, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedCompareStoreFloatBitwise:          {"InterlockedCompareStoreFloatBitwise", 316, 1, 6, 0, FamilyAtomic, 0},
	MethodInterlockedExchange:                          {"InterlockedExchange", 317, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedExchange64:                        {"InterlockedExchange64", 318, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedExchangeFloat:                     {"InterlockedExchangeFloat", 319, 1, 6, 0, FamilyAtomic, 0},
	MethodInterlockedMax:                               {"InterlockedMax", 320, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedMax64:                             {"InterlockedMax64", 321, 2, 6, 6, FamilyAtomic, 0},
	MethodInterlockedMin:                               {"InterlockedMin", 323, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedMin64:                             {"InterlockedMin64", 324, 2, 6, 6, FamilyAtomic, 0},
	MethodInterlockedOr:                                {"InterlockedOr", 326, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedOr64:                              {"InterlockedOr64", 327, 1, 6, 6, FamilyAtomic, 0},
	MethodInterlockedXor:                               {"InterlockedXor", 328, 1, 5, 0, FamilyAtomic, 0},
	MethodInterlockedXor64:                             {"InterlockedXor64", 329, 1, 6, 6, FamilyAtomic, 0},
	MethodLoad:                                         {"Load", 330, 5, 1, 1, FamilyResource, 0},
	MethodLoad2:                                        {"Load2", 335, 1, 1, 1, FamilyResource, 0},
	MethodLoad3:                                        {"Load3", 336, 1, 1, 1, FamilyResource, 0},
	MethodLoad4:                                        {"Load4", 337, 1, 1, 1, FamilyResource, 0},
	MethodProceed:                                      {"Proceed", 338, 1, 6, 5, FamilyOpaque, 0},
	MethodRayFlags:                                     {"RayFlags", 339, 1, 6, 5, FamilyOpaque, 0},
	MethodRayTMin:                                      {"RayTMin", 340, 1, 6, 5, FamilyOpaque, 0},
	MethodRestartStrip:                                 {"RestartStrip", 341, 1, 1, 1, FamilyResource, 0},
	MethodSample:                                       {"Sample", 342, 2, 1, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleBias:                                   {"SampleBias", 344, 2, 1, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleCmp:                                    {"SampleCmp", 346, 2, 1, 1, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleCmpBias:                                {"SampleCmpBias", 348, 2, 6, 8, FamilyResource, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleCmpGrad:                                {"SampleCmpGrad", 350, 2, 6, 8, FamilyResource, 0},
	MethodSampleCmpLevel:                               {"SampleCmpLevel", 352, 2, 6, 7, FamilyResource, 0},
	MethodSampleCmpLevelZero:                           {"SampleCmpLevelZero", 354, 2, 1, 1, FamilyResource, 0},
	MethodSampleGrad:                                   {"SampleGrad", 356, 2, 1, 1, FamilyResource, 0},
	MethodSampleLevel:                                  {"SampleLevel", 358, 2, 1, 1, FamilyResource, 0},
	MethodStore:                                        {"Store", 360, 1, 1, 1, FamilyResource, 0},
	MethodStore2:                                       {"Store2", 361, 1, 1, 1, FamilyResource, 0},
	MethodStore3:                                       {"Store3", 362, 1, 1, 1, FamilyResource, 0},
	MethodStore4:                                       {"Store4", 363, 1, 1, 1, FamilyResource, 0},
	MethodSubpassLoad:                                  {"SubpassLoad", 364, 2, 1, 1, FamilyOpaque, 1 << target.Pixel},
	MethodTraceRayInline:                               {"TraceRayInline", 366, 1, 6, 5, FamilyOpaque, 0},
	MethodWorldRayDirection:                            {"WorldRayDirection", 367, 1, 6, 5, FamilyOpaque, 0},
	MethodWorldRayOrigin:                               {"WorldRayOrigin", 368, 1, 6, 5, FamilyOpaque, 0},
}

var signatures = [...]Signature{
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // AcceptHitAndEndSearch
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2}, 2, false, 0, 2, 0},                                                         // AddUint64
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 2, false, 2, 4, 0},                                                         // AddUint64
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // AllMemoryBarrier
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // AllMemoryBarrierWithGroupSync
	{Pattern{Base: BaseVoid}, 2, false, 4, 6, 0},                                                                                                          // CallShader
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 6, 7, 0},                                                                                     // CheckAccessFullyMapped
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 4}, 1, false, 7, 8, 0},                                                          // D3DCOLORtoUBYTE4
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // DeviceMemoryBarrier
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // DeviceMemoryBarrierWithGroupSync
	{Pattern{Base: BaseVoid}, 4, false, 8, 12, 0},                                                                                                         // DispatchMesh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 0},                                                         // DispatchRaysDimensions
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 0},                                                         // DispatchRaysIndex
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // EvaluateAttributeAtCentroid
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 13, 15, 0},                                                                                  // EvaluateAttributeAtSample
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // EvaluateAttributeCentroid
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 15, 17, 0},                                                                                  // EvaluateAttributeSnapped
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // GeometryIndex
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 2, false, 17, 19, 0},                                                                                     // GetAttributeAtVertex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // GetRenderTargetSampleCount
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 1, false, 19, 20, 0},                                                      // GetRenderTargetSamplePosition
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // GroupMemoryBarrier
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // GroupMemoryBarrierWithGroupSync
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // HitKind
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // IgnoreHit
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // InstanceID
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // InstanceIndex
	{Pattern{Base: BaseVoid}, 2, false, 20, 23, 0},                                                                                                        // InterlockedAdd
	{Pattern{Base: BaseVoid}, 2, false, 20, 23, 0},                                                                                                        // InterlockedAnd
	{Pattern{Base: BaseVoid}, 4, false, 23, 27, 0},                                                                                                        // InterlockedCompareExchange
	{Pattern{Base: BaseVoid}, 4, false, 27, 31, 0},                                                                                                        // InterlockedCompareExchangeFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 31, 34, 0},                                                                                                        // InterlockedCompareStore
	{Pattern{Base: BaseVoid}, 3, false, 34, 37, 0},                                                                                                        // InterlockedCompareStoreFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 20, 23, 0},                                                                                                        // InterlockedExchange
	{Pattern{Base: BaseVoid}, 2, false, 20, 23, 0},                                                                                                        // InterlockedMax
	{Pattern{Base: BaseVoid}, 2, false, 20, 23, 0},                                                                                                        // InterlockedMin
	{Pattern{Base: BaseVoid}, 2, false, 20, 23, 0},                                                                                                        // InterlockedOr
	{Pattern{Base: BaseVoid}, 2, false, 20, 23, 0},                                                                                                        // InterlockedXor
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 0},                                                                                     // IsHelperLane
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                                                     // NonUniformResourceIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 0},                                                        // ObjectRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 0},                                                        // ObjectRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 0},                                               // ObjectToWorld
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 0},                                               // ObjectToWorld3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, 0},                                               // ObjectToWorld4x3
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // PrimitiveIndex
	{Pattern{Base: BaseVoid}, 5, false, 38, 43, 0},                                                                                                        // Process2DQuadTessFactorsAvg
	{Pattern{Base: BaseVoid}, 5, false, 38, 43, 0},                                                                                                        // Process2DQuadTessFactorsMax
	{Pattern{Base: BaseVoid}, 5, false, 38, 43, 0},                                                                                                        // Process2DQuadTessFactorsMin
	{Pattern{Base: BaseVoid}, 4, false, 43, 47, 0},                                                                                                        // ProcessIsolineTessFactors
	{Pattern{Base: BaseVoid}, 5, false, 47, 52, 0},                                                                                                        // ProcessQuadTessFactorsAvg
	{Pattern{Base: BaseVoid}, 5, false, 47, 52, 0},                                                                                                        // ProcessQuadTessFactorsMax
	{Pattern{Base: BaseVoid}, 5, false, 47, 52, 0},                                                                                                        // ProcessQuadTessFactorsMin
	{Pattern{Base: BaseVoid}, 5, false, 52, 57, 0},                                                                                                        // ProcessTriTessFactorsAvg
	{Pattern{Base: BaseVoid}, 5, false, 52, 57, 0},                                                                                                        // ProcessTriTessFactorsMax
	{Pattern{Base: BaseVoid}, 5, false, 52, 57, 0},                                                                                                        // ProcessTriTessFactorsMin
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 57, 58, 0},                                                                                   // QuadAll
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 57, 58, 0},                                                                                   // QuadAny
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                                                     // QuadReadAcrossDiagonal
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                                                     // QuadReadAcrossX
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                                                     // QuadReadAcrossY
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 2, false, 17, 19, 0},                                                                                     // QuadReadLaneAt
	{Pattern{Base: BaseSpecial}, 1, false, 58, 60, 0},                                                                                                     // RawBufferLoad
	{Pattern{Base: BaseVoid}, 2, false, 60, 63, 0},                                                                                                        // RawBufferStore
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // RayFlags
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 0},                                                                                    // RayTCurrent
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 0},                                                                                    // RayTMin
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 3, false, 63, 66, 0},                                                                                   // ReportHit
	{Pattern{Base: BaseVoid}, 2, false, 66, 68, 0},                                                                                                        // SetMeshOutputCounts
	{Pattern{Base: BaseVoid}, 8, false, 68, 76, 0},                                                                                                        // TraceRay
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                               // WaveActiveAllEqual
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 57, 58, 0},                                                                                   // WaveActiveAllTrue
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 57, 58, 0},                                                                                   // WaveActiveAnyTrue
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 57, 58, 0},                                                       // WaveActiveBallot
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                                                 // WaveActiveBitAnd
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                                                 // WaveActiveBitOr
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                                                 // WaveActiveBitXor
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 57, 58, 0},                                                                                   // WaveActiveCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveMax
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveMin
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveSum
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // WaveGetLaneCount
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // WaveGetLaneIndex
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 0},                                                                                     // WaveIsFirstLane
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 12, 13, 0},                                                       // WaveMatch
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 77, 79, 0},                                                                                 // WaveMultiPrefixBitAnd
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 77, 79, 0},                                                                                 // WaveMultiPrefixBitOr
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 77, 79, 0},                                                                                 // WaveMultiPrefixBitXor
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 2, false, 79, 81, 0},                                                                                   // WaveMultiPrefixCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 81, 83, 0},                                                                                  // WaveMultiPrefixProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 81, 83, 0},                                                                                  // WaveMultiPrefixSum
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 57, 58, 0},                                                                                   // WavePrefixCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WavePrefixProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WavePrefixSum
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 2, false, 17, 19, 0},                                                                                     // WaveReadLaneAt
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                                                     // WaveReadLaneFirst
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 0},                                                        // WorldRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 0},                                                        // WorldRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 0},                                               // WorldToObject
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 0},                                               // WorldToObject3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, 0},                                               // WorldToObject4x3
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 0},                                                                                                          // abort
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // abs
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // acos
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 37, 38, 0},                                                                                   // all
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 2, false, 84, 86, 0},                                                               // and
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 37, 38, 0},                                                                                   // any
	{Pattern{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared}, 2, false, 86, 88, 0},                                                             // asdouble
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared}, 1, false, 88, 89, 0},                                                              // asfloat
	{Pattern{Base: BaseFixed, Scalar: types.Float16, Shape: ShapeShared}, 1, false, 89, 90, 0},                                                            // asfloat16
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // asin
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeShared}, 1, false, 88, 89, 0},                                                                // asint
	{Pattern{Base: BaseFixed, Scalar: types.Int16, Shape: ShapeShared}, 1, false, 89, 90, 0},                                                              // asint16
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 88, 89, 0},                                                               // asuint
	{Pattern{Base: BaseVoid}, 3, false, 90, 93, 0},                                                                                                        // asuint
	{Pattern{Base: BaseFixed, Scalar: types.Uint16, Shape: ShapeShared}, 1, false, 89, 90, 0},                                                             // asuint16
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // atan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 93, 95, 0},                                                                                    // atan2
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ceil
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 3, false, 95, 98, 0},                                                                                  // clamp
	{Pattern{Base: BaseVoid}, 1, false, 83, 84, 0},                                                                                                        // clip
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // cos
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // cosh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                               // countbits
	{Pattern{Base: BaseReal, Shape: ShapeSized, Cols: 3}, 2, false, 98, 100, 0},                                                                           // cross
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ddx
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ddx_coarse
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ddx_fine
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ddy
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ddy_coarse
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // ddy_fine
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // degrees
	{Pattern{Base: BaseReal}, 1, false, 100, 101, 0},                                                                                                      // determinant
	{Pattern{Base: BaseReal}, 2, false, 101, 103, 0},                                                                                                      // distance
	{Pattern{Base: BaseNumber}, 2, false, 103, 105, 0},                                                                                                    // dot
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 105, 108, 0},                                                                                // dot2add
	{Pattern{Base: BaseFixed, Scalar: types.Int}, 3, false, 108, 111, 0},                                                                                  // dot4add_i8packed
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 3, false, 111, 114, 0},                                                                                 // dot4add_u8packed
	{Pattern{Base: BaseNumber, Shape: ShapeSized, Cols: 4}, 2, false, 114, 116, 0},                                                                        // dst
	{Pattern{Base: BaseVoid}, 1, true, 116, 117, 0},                                                                                                       // errorf
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // exp
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // exp2
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared}, 1, false, 117, 118, 0},                                                            // f16tof32
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 118, 119, 0},                                                             // f32tof16
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 3, false, 119, 122, 0},                                                                                  // faceforward
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                               // firstbithigh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                               // firstbitlow
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // floor
	{Pattern{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared}, 3, false, 122, 125, 0},                                                           // fma
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 93, 95, 0},                                                                                    // fmod
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // frac
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 125, 127, 0},                                                                                  // frexp
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // fwidth
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                               // isfinite
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                               // isinf
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                               // isnan
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                               // isnormal
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 93, 95, 0},                                                                                    // ldexp
	{Pattern{Base: BaseReal}, 1, false, 127, 128, 0},                                                                                                      // length
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 3, false, 128, 131, 0},                                                                                  // lerp
	{Pattern{Base: BaseReal, Shape: ShapeSized, Cols: 4}, 3, false, 131, 134, 0},                                                                          // lit
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // log
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // log10
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // log2
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 3, false, 95, 98, 0},                                                                                  // mad
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 134, 136, 0},                                                                                // max
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 134, 136, 0},                                                                                // min
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 125, 127, 0},                                                                                  // modf
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 3, false, 136, 139, 0},                                                     // msad4
	{Pattern{Base: BaseSpecial}, 2, false, 134, 136, 0},                                                                                                   // mul
	{Pattern{Base: BaseReal}, 1, false, 127, 128, 0},                                                                                                      // noise
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 1, false, 127, 128, 0},                                                                                  // normalize
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 2, false, 84, 86, 0},                                                               // or
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 139, 140, 0},                                                                                 // pack_clamp_s8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 139, 140, 0},                                                                                 // pack_clamp_u8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 139, 140, 0},                                                                                 // pack_s8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 139, 140, 0},                                                                                 // pack_u8
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 93, 95, 0},                                                                                    // pow
	{Pattern{Base: BaseVoid}, 1, true, 116, 117, 0},                                                                                                       // printf
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // radians
	{Pattern{Base: BaseWide, Shape: ShapeShared}, 1, false, 140, 141, 0},                                                                                  // rcp
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 2, false, 101, 103, 0},                                                                                  // reflect
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 3, false, 141, 144, 0},                                                                                  // refract
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 76, 77, 0},                                                                                 // reversebits
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // round
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // rsqrt
	{Pattern{Base: BaseWide, Shape: ShapeShared}, 1, false, 140, 141, 0},                                                                                  // saturate
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 3, false, 144, 147, 0},                                                                                   // select
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                // sign
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // sin
	{Pattern{Base: BaseVoid}, 3, false, 147, 150, 0},                                                                                                      // sincos
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // sinh
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 3, false, 128, 131, 0},                                                                                  // smoothstep
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // sqrt
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 93, 95, 0},                                                                                    // step
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // tan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // tanh
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 150, 152, 0},                                                    // tex1D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 152, 156, 0},                                                    // tex1D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 156, 158, 0},                                                    // tex1Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 152, 156, 0},                                                    // tex1Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 156, 158, 0},                                                    // tex1Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 156, 158, 0},                                                    // tex1Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 158, 160, 0},                                                    // tex2D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 160, 164, 0},                                                    // tex2D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 164, 166, 0},                                                    // tex2Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 160, 164, 0},                                                    // tex2Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 164, 166, 0},                                                    // tex2Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 164, 166, 0},                                                    // tex2Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 166, 168, 0},                                                    // tex3D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 168, 172, 0},                                                    // tex3D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 172, 174, 0},                                                    // tex3Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 168, 172, 0},                                                    // tex3Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 172, 174, 0},                                                    // tex3Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 172, 174, 0},                                                    // tex3Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 174, 176, 0},                                                    // texCUBE
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 176, 180, 0},                                                    // texCUBE
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 180, 182, 0},                                                    // texCUBEbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 176, 180, 0},                                                    // texCUBEgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 180, 182, 0},                                                    // texCUBElod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 180, 182, 0},                                                    // texCUBEproj
	{Pattern{Base: BaseSpecial}, 1, false, 37, 38, 0},                                                                                                     // transpose
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                                    // trunc
	{Pattern{Base: BaseFixed, Scalar: types.Int16, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                        // unpack_s8s16
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                          // unpack_s8s32
	{Pattern{Base: BaseFixed, Scalar: types.Uint16, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                       // unpack_u8u16
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                         // unpack_u8u32
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                        // Abort
	{Pattern{Base: BaseVoid}, 1, false, 182, 183, 1<<types.AppendStructuredBuffer | 1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream}, // Append
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 183, 185, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetail
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 185, 187, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetail
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 183, 185, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetailUnclamped
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 185, 187, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetailUnclamped
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateGeometryIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateInstanceContributionToHitGroupIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateInstanceID
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateInstanceIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 1 << types.RayQuery},               // CandidateObjectRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 1 << types.RayQuery},               // CandidateObjectRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 1 << types.RayQuery},      // CandidateObjectToWorld3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, 1 << types.RayQuery},      // CandidateObjectToWorld4x3
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidatePrimitiveIndex
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateProceduralPrimitiveNonOpaque
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 0, false, 0, 0, 1 << types.RayQuery},               // CandidateTriangleBarycentrics
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateTriangleFrontFace
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 1 << types.RayQuery},                                           // CandidateTriangleRayT
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CandidateType
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 1 << types.RayQuery},      // CandidateWorldToObject3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, 1 << types.RayQuery},      // CandidateWorldToObject4x3
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 1 << types.RayQuery},                                                                 // CommitNonOpaqueTriangleHit
	{Pattern{Base: BaseVoid}, 1, false, 187, 188, 1 << types.RayQuery},                                                             // CommitProceduralPrimitiveHit
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedGeometryIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedInstanceContributionToHitGroupIndex
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedInstanceID
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedInstanceIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 1 << types.RayQuery},               // CommittedObjectRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 1 << types.RayQuery},               // CommittedObjectRayOrigin
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 1 << types.RayQuery},      // CommittedObjectToWorld3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, 1 << types.RayQuery},      // CommittedObjectToWorld4x3
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedPrimitiveIndex
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 1 << types.RayQuery},                                           // CommittedRayT
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedStatus
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 0, false, 0, 0, 1 << types.RayQuery},               // CommittedTriangleBarycentrics
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 1 << types.RayQuery},                                            // CommittedTriangleFrontFace
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4, Rows: 3}, 0, false, 0, 0, 1 << types.RayQuery},      // CommittedWorldToObject3x4
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3, Rows: 4}, 0, false, 0, 0, 1 << types.RayQuery},      // CommittedWorldToObject4x3
	{Pattern{Base: BaseElement}, 0, false, 0, 0, 1 << types.ConsumeStructuredBuffer},                                               // Consume
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer}, // DecrementCounter
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 188, 192, 1<<types.Texture2D | 1<<types.Texture2DArray},       // Gather
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 192, 195, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // Gather
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 188, 192, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 195, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 192, 195, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 188, 192, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 195, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 192, 195, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 207, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmp
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 207, 211, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmp
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 207, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 211, 219, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 207, 211, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 207, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 211, 219, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 207, 211, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 207, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 211, 219, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 207, 211, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 207, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 211, 219, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 207, 211, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 188, 192, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 195, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 192, 195, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 188, 192, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 195, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 192, 195, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherRed
	{Pattern{Base: BaseVoid}, 1, false, 219, 220, 1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer | 1<<types.Texture1D | 1<<types.RWTexture1D | 1<<types.OrderedTexture1D},     // GetDimensions
	{Pattern{Base: BaseVoid}, 2, false, 220, 222, 1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.AppendStructuredBuffer | 1<<types.ConsumeStructuredBuffer},                                                                          // GetDimensions
	{Pattern{Base: BaseVoid}, 2, false, 220, 222, 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D},                                                      // GetDimensions
	{Pattern{Base: BaseVoid}, 3, false, 222, 225, 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray | 1<<types.Texture2DMS | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D}, // GetDimensions
	{Pattern{Base: BaseVoid}, 4, false, 225, 229, 1<<types.Texture2DMSArray | 1<<types.RWTexture2DMSArray},                                                                                                                                                                                  // GetDimensions
	{Pattern{Base: BaseVoid}, 3, false, 229, 232, 1 << types.Texture1D},                                                                                                                                    // GetDimensions
	{Pattern{Base: BaseVoid}, 4, false, 232, 236, 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube},                                                                                     // GetDimensions
	{Pattern{Base: BaseVoid}, 5, false, 236, 241, 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray},                                                                                // GetDimensions
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 1, false, 19, 20, 1<<types.Texture2DMS | 1<<types.Texture2DMSArray | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray}, // GetSamplePosition
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer},                                                                         // IncrementCounter
	{Pattern{Base: BaseVoid}, 2, false, 241, 244, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAdd
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAdd64
	{Pattern{Base: BaseVoid}, 2, false, 241, 244, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAnd
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAnd64
	{Pattern{Base: BaseVoid}, 4, false, 247, 251, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareExchange
	{Pattern{Base: BaseVoid}, 4, false, 251, 255, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareExchange64
	{Pattern{Base: BaseVoid}, 4, false, 255, 259, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareExchangeFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 111, 114, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareStore
	{Pattern{Base: BaseVoid}, 3, false, 259, 262, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareStore64
	{Pattern{Base: BaseVoid}, 3, false, 262, 265, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareStoreFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 241, 244, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedExchange
	{Pattern{Base: BaseVoid}, 3, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedExchange64
	{Pattern{Base: BaseVoid}, 3, false, 265, 268, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedExchangeFloat
	{Pattern{Base: BaseVoid}, 2, false, 268, 271, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMax
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMax64
	{Pattern{Base: BaseVoid}, 2, false, 271, 274, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMax64
	{Pattern{Base: BaseVoid}, 2, false, 268, 271, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMin
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMin64
	{Pattern{Base: BaseVoid}, 2, false, 271, 274, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMin64
	{Pattern{Base: BaseVoid}, 2, false, 241, 244, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedOr
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedOr64
	{Pattern{Base: BaseVoid}, 2, false, 241, 244, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedXor
	{Pattern{Base: BaseVoid}, 2, false, 244, 247, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedXor64
	{Pattern{Base: BaseElement}, 1, false, 274, 277, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                                     // Load
	{Pattern{Base: BaseElement}, 2, false, 277, 281, 1<<types.Texture2DMS | 1<<types.Texture2DMSArray},                                                                                                     // Load
	{Pattern{Base: BaseElement}, 2, false, 281, 284, 1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray},                                                                                                 // Load
	{Pattern{Base: BaseElement}, 1, false, 284, 286, 1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.RWTexture1D | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture1D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D}, // Load
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 286, 288, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                             // Load
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2}, 1, false, 286, 288, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer}, // Load2
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 1, false, 286, 288, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer}, // Load3
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 286, 288, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer}, // Load4
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                                           // Proceed
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                                           // RayFlags
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                                          // RayTMin
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream},                                                                               // RestartStrip
	{Pattern{Base: BaseElement}, 2, false, 288, 293, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // Sample
	{Pattern{Base: BaseElement}, 2, false, 293, 297, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // Sample
	{Pattern{Base: BaseElement}, 3, false, 297, 303, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // SampleBias
	{Pattern{Base: BaseElement}, 3, false, 303, 308, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // SampleBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 308, 314, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmp
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 314, 319, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmp
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 319, 326, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 326, 332, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 5, false, 332, 340, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpGrad
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 5, false, 340, 347, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpGrad
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 347, 353, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpLevel
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 314, 319, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpLevel
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 353, 358, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpLevelZero
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 207, 211, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpLevelZero
	{Pattern{Base: BaseElement}, 4, false, 358, 365, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // SampleGrad
	{Pattern{Base: BaseElement}, 4, false, 365, 371, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // SampleGrad
	{Pattern{Base: BaseElement}, 3, false, 371, 376, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // SampleLevel
	{Pattern{Base: BaseElement}, 3, false, 293, 297, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // SampleLevel
	{Pattern{Base: BaseVoid}, 2, false, 66, 68, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                 // Store
	{Pattern{Base: BaseVoid}, 2, false, 376, 378, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                               // Store2
	{Pattern{Base: BaseVoid}, 2, false, 378, 380, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                               // Store3
	{Pattern{Base: BaseVoid}, 2, false, 380, 382, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                               // Store4
	{Pattern{Base: BaseElement}, 0, false, 0, 0, 1 << types.SubpassInput},                                                                                                                         // SubpassLoad
	{Pattern{Base: BaseElement}, 1, false, 19, 20, 1 << types.SubpassInputMS},                                                                                                                     // SubpassLoad
	{Pattern{Base: BaseVoid}, 4, false, 382, 386, 1 << types.RayQuery},                                                                                                                            // TraceRayInline
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 1 << types.RayQuery},                                                                              // WorldRayDirection
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 3}, 0, false, 0, 0, 1 << types.RayQuery},                                                                              // WorldRayOrigin
}

var parameters = [...]Pattern{
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
	{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4, Modifiers: 1},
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
}
