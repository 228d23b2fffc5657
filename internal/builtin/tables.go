// Code generated from builtin.def. DO NOT EDIT.

package builtin

import (
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

var functions = [...]function{
	AcceptHitAndEndSearch:                  {"AcceptHitAndEndSearch", 0, 1, 6, 3, 1 << target.AnyHit},
	AddUint64:                              {"AddUint64", 1, 2, 4, 0, 0},
	AllMemoryBarrier:                       {"AllMemoryBarrier", 3, 1, 4, 0, 0},
	AllMemoryBarrierWithGroupSync:          {"AllMemoryBarrierWithGroupSync", 4, 1, 4, 0, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	CallShader:                             {"CallShader", 5, 1, 6, 3, 1<<target.RayGeneration | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	CheckAccessFullyMapped:                 {"CheckAccessFullyMapped", 6, 1, 5, 0, 0},
	D3DCOLORtoUBYTE4:                       {"D3DCOLORtoUBYTE4", 7, 1, 1, 1, 0},
	DeviceMemoryBarrier:                    {"DeviceMemoryBarrier", 8, 1, 4, 0, 0},
	DeviceMemoryBarrierWithGroupSync:       {"DeviceMemoryBarrierWithGroupSync", 9, 1, 4, 0, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DispatchMesh:                           {"DispatchMesh", 10, 1, 6, 5, 1 << target.Amplification},
	DispatchRaysDimensions:                 {"DispatchRaysDimensions", 11, 1, 6, 3, 1<<target.RayGeneration | 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	DispatchRaysIndex:                      {"DispatchRaysIndex", 12, 1, 6, 3, 1<<target.RayGeneration | 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss | 1<<target.Callable},
	EvaluateAttributeAtCentroid:            {"EvaluateAttributeAtCentroid", 13, 1, 5, 0, 1 << target.Pixel},
	EvaluateAttributeAtSample:              {"EvaluateAttributeAtSample", 14, 1, 5, 0, 1 << target.Pixel},
	EvaluateAttributeCentroid:              {"EvaluateAttributeCentroid", 15, 1, 5, 0, 1 << target.Pixel},
	EvaluateAttributeSnapped:               {"EvaluateAttributeSnapped", 16, 1, 5, 0, 1 << target.Pixel},
	GeometryIndex:                          {"GeometryIndex", 17, 1, 6, 5, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	GetAttributeAtVertex:                   {"GetAttributeAtVertex", 18, 1, 6, 1, 1 << target.Pixel},
	GetRenderTargetSampleCount:             {"GetRenderTargetSampleCount", 19, 1, 4, 0, 1 << target.Pixel},
	GetRenderTargetSamplePosition:          {"GetRenderTargetSamplePosition", 20, 1, 4, 0, 1 << target.Pixel},
	GroupMemoryBarrier:                     {"GroupMemoryBarrier", 21, 1, 4, 0, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	GroupMemoryBarrierWithGroupSync:        {"GroupMemoryBarrierWithGroupSync", 22, 1, 4, 0, 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	HitKind:                                {"HitKind", 23, 1, 6, 3, 1<<target.AnyHit | 1<<target.ClosestHit},
	IgnoreHit:                              {"IgnoreHit", 24, 1, 6, 3, 1 << target.AnyHit},
	InstanceID:                             {"InstanceID", 25, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	InstanceIndex:                          {"InstanceIndex", 26, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	InterlockedAdd:                         {"InterlockedAdd", 27, 1, 5, 0, 0},
	InterlockedAnd:                         {"InterlockedAnd", 28, 1, 5, 0, 0},
	InterlockedCompareExchange:             {"InterlockedCompareExchange", 29, 1, 5, 0, 0},
	InterlockedCompareExchangeFloatBitwise: {"InterlockedCompareExchangeFloatBitwise", 30, 1, 6, 6, 0},
	InterlockedCompareStore:                {"InterlockedCompareStore", 31, 1, 5, 0, 0},
	InterlockedCompareStoreFloatBitwise:    {"InterlockedCompareStoreFloatBitwise", 32, 1, 6, 6, 0},
	InterlockedExchange:                    {"InterlockedExchange", 33, 1, 5, 0, 0},
	InterlockedMax:                         {"InterlockedMax", 34, 1, 5, 0, 0},
	InterlockedMin:                         {"InterlockedMin", 35, 1, 5, 0, 0},
	InterlockedOr:                          {"InterlockedOr", 36, 1, 5, 0, 0},
	InterlockedXor:                         {"InterlockedXor", 37, 1, 5, 0, 0},
	IsHelperLane:                           {"IsHelperLane", 38, 1, 6, 0, 0},
	NonUniformResourceIndex:                {"NonUniformResourceIndex", 39, 1, 5, 1, 0},
	ObjectRayDirection:                     {"ObjectRayDirection", 40, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectRayOrigin:                        {"ObjectRayOrigin", 41, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld:                          {"ObjectToWorld", 42, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld3x4:                       {"ObjectToWorld3x4", 43, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	ObjectToWorld4x3:                       {"ObjectToWorld4x3", 44, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	PrimitiveIndex:                         {"PrimitiveIndex", 45, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	Process2DQuadTessFactorsAvg:            {"Process2DQuadTessFactorsAvg", 46, 1, 5, 0, 1 << target.Hull},
	Process2DQuadTessFactorsMax:            {"Process2DQuadTessFactorsMax", 47, 1, 5, 0, 1 << target.Hull},
	Process2DQuadTessFactorsMin:            {"Process2DQuadTessFactorsMin", 48, 1, 5, 0, 1 << target.Hull},
	ProcessIsolineTessFactors:              {"ProcessIsolineTessFactors", 49, 1, 5, 0, 1 << target.Hull},
	ProcessQuadTessFactorsAvg:              {"ProcessQuadTessFactorsAvg", 50, 1, 5, 0, 1 << target.Hull},
	ProcessQuadTessFactorsMax:              {"ProcessQuadTessFactorsMax", 51, 1, 5, 0, 1 << target.Hull},
	ProcessQuadTessFactorsMin:              {"ProcessQuadTessFactorsMin", 52, 1, 5, 0, 1 << target.Hull},
	ProcessTriTessFactorsAvg:               {"ProcessTriTessFactorsAvg", 53, 1, 5, 0, 1 << target.Hull},
	ProcessTriTessFactorsMax:               {"ProcessTriTessFactorsMax", 54, 1, 5, 0, 1 << target.Hull},
	ProcessTriTessFactorsMin:               {"ProcessTriTessFactorsMin", 55, 1, 5, 0, 1 << target.Hull},
	QuadAll:                                {"QuadAll", 56, 1, 6, 7, 0},
	QuadAny:                                {"QuadAny", 57, 1, 6, 7, 0},
	QuadReadAcrossDiagonal:                 {"QuadReadAcrossDiagonal", 58, 1, 6, 0, 0},
	QuadReadAcrossX:                        {"QuadReadAcrossX", 59, 1, 6, 0, 0},
	QuadReadAcrossY:                        {"QuadReadAcrossY", 60, 1, 6, 0, 0},
	QuadReadLaneAt:                         {"QuadReadLaneAt", 61, 1, 6, 0, 0},
	RayFlags:                               {"RayFlags", 62, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	RayTCurrent:                            {"RayTCurrent", 63, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	RayTMin:                                {"RayTMin", 64, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	ReportHit:                              {"ReportHit", 65, 1, 6, 3, 1 << target.Intersection},
	SetMeshOutputCounts:                    {"SetMeshOutputCounts", 66, 1, 6, 5, 1 << target.Mesh},
	TraceRay:                               {"TraceRay", 67, 1, 6, 3, 1<<target.RayGeneration | 1<<target.ClosestHit | 1<<target.Miss},
	WaveActiveAllEqual:                     {"WaveActiveAllEqual", 68, 1, 6, 0, 0},
	WaveActiveAllTrue:                      {"WaveActiveAllTrue", 69, 1, 6, 0, 0},
	WaveActiveAnyTrue:                      {"WaveActiveAnyTrue", 70, 1, 6, 0, 0},
	WaveActiveBallot:                       {"WaveActiveBallot", 71, 1, 6, 0, 0},
	WaveActiveBitAnd:                       {"WaveActiveBitAnd", 72, 1, 6, 0, 0},
	WaveActiveBitOr:                        {"WaveActiveBitOr", 73, 1, 6, 0, 0},
	WaveActiveBitXor:                       {"WaveActiveBitXor", 74, 1, 6, 0, 0},
	WaveActiveCountBits:                    {"WaveActiveCountBits", 75, 1, 6, 0, 0},
	WaveActiveMax:                          {"WaveActiveMax", 76, 1, 6, 0, 0},
	WaveActiveMin:                          {"WaveActiveMin", 77, 1, 6, 0, 0},
	WaveActiveProduct:                      {"WaveActiveProduct", 78, 1, 6, 0, 0},
	WaveActiveSum:                          {"WaveActiveSum", 79, 1, 6, 0, 0},
	WaveGetLaneCount:                       {"WaveGetLaneCount", 80, 1, 6, 0, 0},
	WaveGetLaneIndex:                       {"WaveGetLaneIndex", 81, 1, 6, 0, 0},
	WaveIsFirstLane:                        {"WaveIsFirstLane", 82, 1, 6, 0, 0},
	WaveMatch:                              {"WaveMatch", 83, 1, 6, 5, 0},
	WaveMultiPrefixBitAnd:                  {"WaveMultiPrefixBitAnd", 84, 1, 6, 5, 0},
	WaveMultiPrefixBitOr:                   {"WaveMultiPrefixBitOr", 85, 1, 6, 5, 0},
	WaveMultiPrefixBitXor:                  {"WaveMultiPrefixBitXor", 86, 1, 6, 5, 0},
	WaveMultiPrefixCountBits:               {"WaveMultiPrefixCountBits", 87, 1, 6, 5, 0},
	WaveMultiPrefixProduct:                 {"WaveMultiPrefixProduct", 88, 1, 6, 5, 0},
	WaveMultiPrefixSum:                     {"WaveMultiPrefixSum", 89, 1, 6, 5, 0},
	WavePrefixCountBits:                    {"WavePrefixCountBits", 90, 1, 6, 0, 0},
	WavePrefixProduct:                      {"WavePrefixProduct", 91, 1, 6, 0, 0},
	WavePrefixSum:                          {"WavePrefixSum", 92, 1, 6, 0, 0},
	WaveReadLaneAt:                         {"WaveReadLaneAt", 93, 1, 6, 0, 0},
	WaveReadLaneFirst:                      {"WaveReadLaneFirst", 94, 1, 6, 0, 0},
	WorldRayDirection:                      {"WorldRayDirection", 95, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	WorldRayOrigin:                         {"WorldRayOrigin", 96, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit | 1<<target.Miss},
	WorldToObject:                          {"WorldToObject", 97, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	WorldToObject3x4:                       {"WorldToObject3x4", 98, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	WorldToObject4x3:                       {"WorldToObject4x3", 99, 1, 6, 3, 1<<target.Intersection | 1<<target.AnyHit | 1<<target.ClosestHit},
	Abort:                                  {"abort", 100, 1, 4, 0, 0},
	Abs:                                    {"abs", 101, 1, 1, 1, 0},
	Acos:                                   {"acos", 102, 1, 1, 1, 0},
	All:                                    {"all", 103, 1, 1, 1, 0},
	And:                                    {"and", 104, 1, 6, 0, 0},
	Any:                                    {"any", 105, 1, 1, 1, 0},
	Asdouble:                               {"asdouble", 106, 1, 5, 0, 0},
	Asfloat:                                {"asfloat", 107, 1, 4, 0, 0},
	Asfloat16:                              {"asfloat16", 108, 1, 6, 2, 0},
	Asin:                                   {"asin", 109, 1, 1, 1, 0},
	Asint:                                  {"asint", 110, 1, 4, 0, 0},
	Asint16:                                {"asint16", 111, 1, 6, 2, 0},
	Asuint:                                 {"asuint", 112, 2, 4, 0, 0},
	Asuint16:                               {"asuint16", 114, 1, 6, 2, 0},
	Atan:                                   {"atan", 115, 1, 1, 1, 0},
	Atan2:                                  {"atan2", 116, 1, 1, 1, 0},
	Ceil:                                   {"ceil", 117, 1, 1, 1, 0},
	Clamp:                                  {"clamp", 118, 1, 1, 1, 0},
	Clip:                                   {"clip", 119, 1, 1, 1, 1 << target.Pixel},
	Cos:                                    {"cos", 120, 1, 1, 1, 0},
	Cosh:                                   {"cosh", 121, 1, 1, 1, 0},
	Countbits:                              {"countbits", 122, 1, 4, 0, 0},
	Cross:                                  {"cross", 123, 1, 1, 1, 0},
	Ddx:                                    {"ddx", 124, 1, 2, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdxCoarse:                              {"ddx_coarse", 125, 1, 5, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdxFine:                                {"ddx_fine", 126, 1, 5, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	Ddy:                                    {"ddy", 127, 1, 2, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdyCoarse:                              {"ddy_coarse", 128, 1, 5, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	DdyFine:                                {"ddy_fine", 129, 1, 5, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	Degrees:                                {"degrees", 130, 1, 1, 1, 0},
	Determinant:                            {"determinant", 131, 1, 1, 1, 0},
	Distance:                               {"distance", 132, 1, 1, 1, 0},
	Dot:                                    {"dot", 133, 1, 1, 1, 0},
	Dot2add:                                {"dot2add", 134, 1, 6, 4, 0},
	Dot4addI8packed:                        {"dot4add_i8packed", 135, 1, 6, 4, 0},
	Dot4addU8packed:                        {"dot4add_u8packed", 136, 1, 6, 4, 0},
	Dst:                                    {"dst", 137, 1, 1, 1, 0},
	Errorf:                                 {"errorf", 138, 1, 4, 0, 0},
	Exp:                                    {"exp", 139, 1, 1, 1, 0},
	Exp2:                                   {"exp2", 140, 1, 1, 1, 0},
	F16tof32:                               {"f16tof32", 141, 1, 4, 0, 0},
	F32tof16:                               {"f32tof16", 142, 1, 4, 0, 0},
	Faceforward:                            {"faceforward", 143, 1, 1, 1, 0},
	Firstbithigh:                           {"firstbithigh", 144, 1, 4, 0, 0},
	Firstbitlow:                            {"firstbitlow", 145, 1, 4, 0, 0},
	Floor:                                  {"floor", 146, 1, 1, 1, 0},
	Fma:                                    {"fma", 147, 1, 5, 0, 0},
	Fmod:                                   {"fmod", 148, 1, 1, 1, 0},
	Frac:                                   {"frac", 149, 1, 1, 1, 0},
	Frexp:                                  {"frexp", 150, 1, 1, 1, 0},
	Fwidth:                                 {"fwidth", 151, 1, 2, 0, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	Isfinite:                               {"isfinite", 152, 1, 1, 1, 0},
	Isinf:                                  {"isinf", 153, 1, 1, 1, 0},
	Isnan:                                  {"isnan", 154, 1, 1, 1, 0},
	Ldexp:                                  {"ldexp", 155, 1, 1, 1, 0},
	Length:                                 {"length", 156, 1, 1, 1, 0},
	Lerp:                                   {"lerp", 157, 1, 1, 1, 0},
	Lit:                                    {"lit", 158, 1, 1, 1, 0},
	Log:                                    {"log", 159, 1, 1, 1, 0},
	Log10:                                  {"log10", 160, 1, 1, 1, 0},
	Log2:                                   {"log2", 161, 1, 1, 1, 0},
	Mad:                                    {"mad", 162, 1, 1, 1, 0},
	Max:                                    {"max", 163, 1, 1, 1, 0},
	Min:                                    {"min", 164, 1, 1, 1, 0},
	Modf:                                   {"modf", 165, 1, 1, 1, 0},
	Msad4:                                  {"msad4", 166, 1, 5, 0, 0},
	Mul:                                    {"mul", 167, 1, 1, 1, 0},
	Noise:                                  {"noise", 168, 1, 1, 1, 0},
	Normalize:                              {"normalize", 169, 1, 1, 1, 0},
	Or:                                     {"or", 170, 1, 6, 0, 0},
	PackClampS8:                            {"pack_clamp_s8", 171, 1, 6, 6, 0},
	PackClampU8:                            {"pack_clamp_u8", 172, 1, 6, 6, 0},
	PackS8:                                 {"pack_s8", 173, 1, 6, 6, 0},
	PackU8:                                 {"pack_u8", 174, 1, 6, 6, 0},
	Pow:                                    {"pow", 175, 1, 1, 1, 0},
	Printf:                                 {"printf", 176, 1, 4, 0, 0},
	Radians:                                {"radians", 177, 1, 1, 1, 0},
	Rcp:                                    {"rcp", 178, 1, 1, 1, 0},
	Reflect:                                {"reflect", 179, 1, 1, 1, 0},
	Refract:                                {"refract", 180, 1, 1, 1, 0},
	Reversebits:                            {"reversebits", 181, 1, 4, 0, 0},
	Round:                                  {"round", 182, 1, 1, 1, 0},
	Rsqrt:                                  {"rsqrt", 183, 1, 1, 1, 0},
	Saturate:                               {"saturate", 184, 1, 1, 1, 0},
	Select:                                 {"select", 185, 1, 6, 0, 0},
	Sign:                                   {"sign", 186, 1, 1, 1, 0},
	Sin:                                    {"sin", 187, 1, 1, 1, 0},
	Sincos:                                 {"sincos", 188, 1, 1, 1, 0},
	Sinh:                                   {"sinh", 189, 1, 1, 1, 0},
	Smoothstep:                             {"smoothstep", 190, 1, 1, 1, 0},
	Sqrt:                                   {"sqrt", 191, 1, 1, 1, 0},
	Step:                                   {"step", 192, 1, 1, 1, 0},
	Tan:                                    {"tan", 193, 1, 1, 1, 0},
	Tanh:                                   {"tanh", 194, 1, 1, 1, 0},
	Tex1D:                                  {"tex1D", 195, 2, 1, 1, 0},
	Tex1Dbias:                              {"tex1Dbias", 197, 1, 1, 1, 0},
	Tex1Dgrad:                              {"tex1Dgrad", 198, 1, 1, 1, 0},
	Tex1Dlod:                               {"tex1Dlod", 199, 1, 1, 1, 0},
	Tex1Dproj:                              {"tex1Dproj", 200, 1, 1, 1, 0},
	Tex2D:                                  {"tex2D", 201, 2, 1, 1, 0},
	Tex2Dbias:                              {"tex2Dbias", 203, 1, 1, 1, 0},
	Tex2Dgrad:                              {"tex2Dgrad", 204, 1, 1, 1, 0},
	Tex2Dlod:                               {"tex2Dlod", 205, 1, 1, 1, 0},
	Tex2Dproj:                              {"tex2Dproj", 206, 1, 1, 1, 0},
	Tex3D:                                  {"tex3D", 207, 2, 1, 1, 0},
	Tex3Dbias:                              {"tex3Dbias", 209, 1, 1, 1, 0},
	Tex3Dgrad:                              {"tex3Dgrad", 210, 1, 1, 1, 0},
	Tex3Dlod:                               {"tex3Dlod", 211, 1, 1, 1, 0},
	Tex3Dproj:                              {"tex3Dproj", 212, 1, 1, 1, 0},
	TexCUBE:                                {"texCUBE", 213, 2, 1, 1, 0},
	TexCUBEbias:                            {"texCUBEbias", 215, 1, 1, 1, 0},
	TexCUBEgrad:                            {"texCUBEgrad", 216, 1, 1, 1, 0},
	TexCUBElod:                             {"texCUBElod", 217, 1, 1, 1, 0},
	TexCUBEproj:                            {"texCUBEproj", 218, 1, 1, 1, 0},
	Transpose:                              {"transpose", 219, 1, 1, 1, 0},
	Trunc:                                  {"trunc", 220, 1, 1, 1, 0},
	UnpackS8s16:                            {"unpack_s8s16", 221, 1, 6, 6, 0},
	UnpackS8s32:                            {"unpack_s8s32", 222, 1, 6, 6, 0},
	UnpackU8u16:                            {"unpack_u8u16", 223, 1, 6, 6, 0},
	UnpackU8u32:                            {"unpack_u8u32", 224, 1, 6, 6, 0},
	MethodAbort:                            {"Abort", 225, 1, 6, 5, 0},
	MethodAppend:                           {"Append", 226, 1, 1, 1, 0},
	MethodCalculateLevelOfDetail:           {"CalculateLevelOfDetail", 227, 2, 4, 1, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodCalculateLevelOfDetailUnclamped:  {"CalculateLevelOfDetailUnclamped", 229, 2, 4, 1, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodCandidateGeometryIndex:           {"CandidateGeometryIndex", 231, 1, 6, 5, 0},
	MethodCandidateInstanceContributionToHitGroupIndex: {"CandidateInstanceContributionToHitGroupIndex", 232, 1, 6, 5, 0},
	MethodCandidateInstanceID:                          {"CandidateInstanceID", 233, 1, 6, 5, 0},
	MethodCandidateInstanceIndex:                       {"CandidateInstanceIndex", 234, 1, 6, 5, 0},
	MethodCandidateObjectRayDirection:                  {"CandidateObjectRayDirection", 235, 1, 6, 5, 0},
	MethodCandidateObjectRayOrigin:                     {"CandidateObjectRayOrigin", 236, 1, 6, 5, 0},
	MethodCandidateObjectToWorld3x4:                    {"CandidateObjectToWorld3x4", 237, 1, 6, 5, 0},
	MethodCandidateObjectToWorld4x3:                    {"CandidateObjectToWorld4x3", 238, 1, 6, 5, 0},
	MethodCandidatePrimitiveIndex:                      {"CandidatePrimitiveIndex", 239, 1, 6, 5, 0},
	MethodCandidateProceduralPrimitiveNonOpaque:        {"CandidateProceduralPrimitiveNonOpaque", 240, 1, 6, 5, 0},
	MethodCandidateTriangleBarycentrics:                {"CandidateTriangleBarycentrics", 241, 1, 6, 5, 0},
	MethodCandidateTriangleFrontFace:                   {"CandidateTriangleFrontFace", 242, 1, 6, 5, 0},
	MethodCandidateTriangleRayT:                        {"CandidateTriangleRayT", 243, 1, 6, 5, 0},
	MethodCandidateType:                                {"CandidateType", 244, 1, 6, 5, 0},
	MethodCandidateWorldToObject3x4:                    {"CandidateWorldToObject3x4", 245, 1, 6, 5, 0},
	MethodCandidateWorldToObject4x3:                    {"CandidateWorldToObject4x3", 246, 1, 6, 5, 0},
	MethodCommitNonOpaqueTriangleHit:                   {"CommitNonOpaqueTriangleHit", 247, 1, 6, 5, 0},
	MethodCommitProceduralPrimitiveHit:                 {"CommitProceduralPrimitiveHit", 248, 1, 6, 5, 0},
	MethodCommittedGeometryIndex:                       {"CommittedGeometryIndex", 249, 1, 6, 5, 0},
	MethodCommittedInstanceContributionToHitGroupIndex: {"CommittedInstanceContributionToHitGroupIndex", 250, 1, 6, 5, 0},
	MethodCommittedInstanceID:                          {"CommittedInstanceID", 251, 1, 6, 5, 0},
	MethodCommittedInstanceIndex:                       {"CommittedInstanceIndex", 252, 1, 6, 5, 0},
	MethodCommittedObjectRayDirection:                  {"CommittedObjectRayDirection", 253, 1, 6, 5, 0},
	MethodCommittedObjectRayOrigin:                     {"CommittedObjectRayOrigin", 254, 1, 6, 5, 0},
	MethodCommittedObjectToWorld3x4:                    {"CommittedObjectToWorld3x4", 255, 1, 6, 5, 0},
	MethodCommittedObjectToWorld4x3:                    {"CommittedObjectToWorld4x3", 256, 1, 6, 5, 0},
	MethodCommittedPrimitiveIndex:                      {"CommittedPrimitiveIndex", 257, 1, 6, 5, 0},
	MethodCommittedRayT:                                {"CommittedRayT", 258, 1, 6, 5, 0},
	MethodCommittedStatus:                              {"CommittedStatus", 259, 1, 6, 5, 0},
	MethodCommittedTriangleBarycentrics:                {"CommittedTriangleBarycentrics", 260, 1, 6, 5, 0},
	MethodCommittedTriangleFrontFace:                   {"CommittedTriangleFrontFace", 261, 1, 6, 5, 0},
	MethodCommittedWorldToObject3x4:                    {"CommittedWorldToObject3x4", 262, 1, 6, 5, 0},
	MethodCommittedWorldToObject4x3:                    {"CommittedWorldToObject4x3", 263, 1, 6, 5, 0},
	MethodConsume:                                      {"Consume", 264, 1, 1, 1, 0},
	MethodDecrementCounter:                             {"DecrementCounter", 265, 1, 5, 0, 0},
	MethodGather:                                       {"Gather", 266, 2, 4, 1, 0},
	MethodGatherAlpha:                                  {"GatherAlpha", 268, 3, 4, 1, 0},
	MethodGatherBlue:                                   {"GatherBlue", 271, 3, 4, 1, 0},
	MethodGatherCmp:                                    {"GatherCmp", 274, 2, 5, 0, 0},
	MethodGatherCmpAlpha:                               {"GatherCmpAlpha", 276, 3, 5, 0, 0},
	MethodGatherCmpBlue:                                {"GatherCmpBlue", 279, 3, 5, 0, 0},
	MethodGatherCmpGreen:                               {"GatherCmpGreen", 282, 3, 5, 0, 0},
	MethodGatherCmpRed:                                 {"GatherCmpRed", 285, 3, 5, 0, 0},
	MethodGatherGreen:                                  {"GatherGreen", 288, 3, 4, 1, 0},
	MethodGatherRed:                                    {"GatherRed", 291, 3, 4, 1, 0},
	MethodGetDimensions:                                {"GetDimensions", 294, 8, 1, 1, 0},
	MethodGetSamplePosition:                            {"GetSamplePosition", 302, 1, 4, 1, 0},
	MethodIncrementCounter:                             {"IncrementCounter", 303, 1, 5, 0, 0},
	MethodInterlockedAdd:                               {"InterlockedAdd", 304, 1, 5, 0, 0},
	MethodInterlockedAdd64:                             {"InterlockedAdd64", 305, 1, 6, 6, 0},
	MethodInterlockedAnd:                               {"InterlockedAnd", 306, 1, 5, 0, 0},
	MethodInterlockedAnd64:                             {"InterlockedAnd64", 307, 1, 6, 6, 0},
	MethodInterlockedCompareExchange:                   {"InterlockedCompareExchange", 308, 1, 5, 0, 0},
	MethodInterlockedCompareExchange64:                 {"InterlockedCompareExchange64", 309, 1, 6, 6, 0},
	MethodInterlockedCompareExchangeFloatBitwise:       {"InterlockedCompareExchangeFloatBitwise", 310, 1, 6, 6, 0},
	MethodInterlockedCompareStore:                      {"InterlockedCompareStore", 311, 1, 5, 0, 0},
	MethodInterlockedCompareStore64:                    {"InterlockedCompareStore64", 312, 1, 6, 6, 0},
	MethodInterlockedCompareStoreFloatBitwise:          {"InterlockedCompareStoreFloatBitwise", 313, 1, 6, 6, 0},
	MethodInterlockedExchange:                          {"InterlockedExchange", 314, 1, 5, 0, 0},
	MethodInterlockedExchange64:                        {"InterlockedExchange64", 315, 1, 6, 6, 0},
	MethodInterlockedExchangeFloat:                     {"InterlockedExchangeFloat", 316, 1, 6, 6, 0},
	MethodInterlockedMax:                               {"InterlockedMax", 317, 1, 5, 0, 0},
	MethodInterlockedMax64:                             {"InterlockedMax64", 318, 2, 6, 6, 0},
	MethodInterlockedMin:                               {"InterlockedMin", 320, 1, 5, 0, 0},
	MethodInterlockedMin64:                             {"InterlockedMin64", 321, 2, 6, 6, 0},
	MethodInterlockedOr:                                {"InterlockedOr", 323, 1, 5, 0, 0},
	MethodInterlockedOr64:                              {"InterlockedOr64", 324, 1, 6, 6, 0},
	MethodInterlockedXor:                               {"InterlockedXor", 325, 1, 5, 0, 0},
	MethodInterlockedXor64:                             {"InterlockedXor64", 326, 1, 6, 6, 0},
	MethodLoad:                                         {"Load", 327, 5, 1, 1, 0},
	MethodLoad2:                                        {"Load2", 332, 1, 1, 1, 0},
	MethodLoad3:                                        {"Load3", 333, 1, 1, 1, 0},
	MethodLoad4:                                        {"Load4", 334, 1, 1, 1, 0},
	MethodProceed:                                      {"Proceed", 335, 1, 6, 5, 0},
	MethodRayFlags:                                     {"RayFlags", 336, 1, 6, 5, 0},
	MethodRayTMin:                                      {"RayTMin", 337, 1, 6, 5, 0},
	MethodRestartStrip:                                 {"RestartStrip", 338, 1, 1, 1, 0},
	MethodSample:                                       {"Sample", 339, 2, 1, 1, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleBias:                                   {"SampleBias", 341, 2, 1, 1, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleCmp:                                    {"SampleCmp", 343, 2, 1, 1, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleCmpBias:                                {"SampleCmpBias", 345, 2, 6, 8, 1<<target.Pixel | 1<<target.Compute | 1<<target.Mesh | 1<<target.Amplification},
	MethodSampleCmpGrad:                                {"SampleCmpGrad", 347, 2, 6, 8, 0},
	MethodSampleCmpLevel:                               {"SampleCmpLevel", 349, 2, 6, 7, 0},
	MethodSampleCmpLevelZero:                           {"SampleCmpLevelZero", 351, 2, 1, 1, 0},
	MethodSampleGrad:                                   {"SampleGrad", 353, 2, 1, 1, 0},
	MethodSampleLevel:                                  {"SampleLevel", 355, 2, 1, 1, 0},
	MethodStore:                                        {"Store", 357, 1, 1, 1, 0},
	MethodStore2:                                       {"Store2", 358, 1, 1, 1, 0},
	MethodStore3:                                       {"Store3", 359, 1, 1, 1, 0},
	MethodStore4:                                       {"Store4", 360, 1, 1, 1, 0},
	MethodSubpassLoad:                                  {"SubpassLoad", 361, 2, 1, 1, 1 << target.Pixel},
	MethodTraceRayInline:                               {"TraceRayInline", 363, 1, 6, 5, 0},
	MethodWorldRayDirection:                            {"WorldRayDirection", 364, 1, 6, 5, 0},
	MethodWorldRayOrigin:                               {"WorldRayOrigin", 365, 1, 6, 5, 0},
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
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // RayFlags
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 0},                                                                                    // RayTCurrent
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 0},                                                                                    // RayTMin
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 3, false, 58, 61, 0},                                                                                   // ReportHit
	{Pattern{Base: BaseVoid}, 2, false, 61, 63, 0},                                                                                                        // SetMeshOutputCounts
	{Pattern{Base: BaseVoid}, 8, false, 63, 71, 0},                                                                                                        // TraceRay
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 37, 38, 0},                                                               // WaveActiveAllEqual
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 57, 58, 0},                                                                                   // WaveActiveAllTrue
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 57, 58, 0},                                                                                   // WaveActiveAnyTrue
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 57, 58, 0},                                                       // WaveActiveBallot
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                                                 // WaveActiveBitAnd
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                                                 // WaveActiveBitOr
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                                                 // WaveActiveBitXor
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 57, 58, 0},                                                                                   // WaveActiveCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveMax
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveMin
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                                  // WaveActiveSum
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // WaveGetLaneCount
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 0},                                                                                     // WaveGetLaneIndex
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 0},                                                                                     // WaveIsFirstLane
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 12, 13, 0},                                                       // WaveMatch
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 72, 74, 0},                                                                                 // WaveMultiPrefixBitAnd
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 72, 74, 0},                                                                                 // WaveMultiPrefixBitOr
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 2, false, 72, 74, 0},                                                                                 // WaveMultiPrefixBitXor
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 2, false, 74, 76, 0},                                                                                   // WaveMultiPrefixCountBits
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 76, 78, 0},                                                                                  // WaveMultiPrefixProduct
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 76, 78, 0},                                                                                  // WaveMultiPrefixSum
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
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // acos
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 37, 38, 0},                                                                                   // all
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 2, false, 79, 81, 0},                                                               // and
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 1, false, 37, 38, 0},                                                                                   // any
	{Pattern{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared}, 2, false, 81, 83, 0},                                                             // asdouble
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                              // asfloat
	{Pattern{Base: BaseFixed, Scalar: types.Float16, Shape: ShapeShared}, 1, false, 84, 85, 0},                                                            // asfloat16
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // asin
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                                // asint
	{Pattern{Base: BaseFixed, Scalar: types.Int16, Shape: ShapeShared}, 1, false, 84, 85, 0},                                                              // asint16
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 83, 84, 0},                                                               // asuint
	{Pattern{Base: BaseVoid}, 3, false, 85, 88, 0},                                                                                                        // asuint
	{Pattern{Base: BaseFixed, Scalar: types.Uint16, Shape: ShapeShared}, 1, false, 84, 85, 0},                                                             // asuint16
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // atan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 88, 90, 0},                                                                                    // atan2
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ceil
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 3, false, 90, 93, 0},                                                                                  // clamp
	{Pattern{Base: BaseVoid}, 1, false, 78, 79, 0},                                                                                                        // clip
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // cos
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // cosh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                               // countbits
	{Pattern{Base: BaseReal, Shape: ShapeSized, Cols: 3}, 2, false, 93, 95, 0},                                                                            // cross
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ddx
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ddx_coarse
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ddx_fine
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ddy
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ddy_coarse
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // ddy_fine
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // degrees
	{Pattern{Base: BaseReal}, 1, false, 95, 96, 0},                                                                                                        // determinant
	{Pattern{Base: BaseReal}, 2, false, 96, 98, 0},                                                                                                        // distance
	{Pattern{Base: BaseNumber}, 2, false, 98, 100, 0},                                                                                                     // dot
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 100, 103, 0},                                                                                // dot2add
	{Pattern{Base: BaseFixed, Scalar: types.Int}, 3, false, 103, 106, 0},                                                                                  // dot4add_i8packed
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 3, false, 106, 109, 0},                                                                                 // dot4add_u8packed
	{Pattern{Base: BaseNumber, Shape: ShapeSized, Cols: 4}, 2, false, 109, 111, 0},                                                                        // dst
	{Pattern{Base: BaseVoid}, 1, true, 111, 112, 0},                                                                                                       // errorf
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // exp
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // exp2
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeShared}, 1, false, 112, 113, 0},                                                            // f16tof32
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 113, 114, 0},                                                             // f32tof16
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 3, false, 114, 117, 0},                                                                                  // faceforward
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                               // firstbithigh
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                               // firstbitlow
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // floor
	{Pattern{Base: BaseFixed, Scalar: types.Double, Shape: ShapeShared}, 3, false, 117, 120, 0},                                                           // fma
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 88, 90, 0},                                                                                    // fmod
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // frac
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 120, 122, 0},                                                                                  // frexp
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // fwidth
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                               // isfinite
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                               // isinf
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                               // isnan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 88, 90, 0},                                                                                    // ldexp
	{Pattern{Base: BaseReal}, 1, false, 122, 123, 0},                                                                                                      // length
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 3, false, 123, 126, 0},                                                                                  // lerp
	{Pattern{Base: BaseReal, Shape: ShapeSized, Cols: 4}, 3, false, 126, 129, 0},                                                                          // lit
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // log
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // log10
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // log2
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 3, false, 90, 93, 0},                                                                                  // mad
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 129, 131, 0},                                                                                // max
	{Pattern{Base: BaseNumber, Shape: ShapeShared}, 2, false, 129, 131, 0},                                                                                // min
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 120, 122, 0},                                                                                  // modf
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 3, false, 131, 134, 0},                                                     // msad4
	{Pattern{Base: BaseSpecial}, 2, false, 129, 131, 0},                                                                                                   // mul
	{Pattern{Base: BaseReal}, 1, false, 122, 123, 0},                                                                                                      // noise
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 1, false, 122, 123, 0},                                                                                  // normalize
	{Pattern{Base: BaseFixed, Scalar: types.Bool, Shape: ShapeShared}, 2, false, 79, 81, 0},                                                               // or
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 134, 135, 0},                                                                                 // pack_clamp_s8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 134, 135, 0},                                                                                 // pack_clamp_u8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 134, 135, 0},                                                                                 // pack_s8
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 134, 135, 0},                                                                                 // pack_u8
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 88, 90, 0},                                                                                    // pow
	{Pattern{Base: BaseVoid}, 1, true, 111, 112, 0},                                                                                                       // printf
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // radians
	{Pattern{Base: BaseWide, Shape: ShapeShared}, 1, false, 135, 136, 0},                                                                                  // rcp
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 2, false, 96, 98, 0},                                                                                    // reflect
	{Pattern{Base: BaseReal, Shape: ShapeVector}, 3, false, 136, 139, 0},                                                                                  // refract
	{Pattern{Base: BaseInteger, Shape: ShapeShared}, 1, false, 71, 72, 0},                                                                                 // reversebits
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // round
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // rsqrt
	{Pattern{Base: BaseWide, Shape: ShapeShared}, 1, false, 135, 136, 0},                                                                                  // saturate
	{Pattern{Base: BaseAny, Shape: ShapeShared}, 3, false, 139, 142, 0},                                                                                   // select
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeShared}, 1, false, 12, 13, 0},                                                                // sign
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // sin
	{Pattern{Base: BaseVoid}, 3, false, 142, 145, 0},                                                                                                      // sincos
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // sinh
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 3, false, 123, 126, 0},                                                                                  // smoothstep
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // sqrt
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 2, false, 88, 90, 0},                                                                                    // step
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // tan
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // tanh
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 145, 147, 0},                                                    // tex1D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 147, 151, 0},                                                    // tex1D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 151, 153, 0},                                                    // tex1Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 147, 151, 0},                                                    // tex1Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 151, 153, 0},                                                    // tex1Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 151, 153, 0},                                                    // tex1Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 153, 155, 0},                                                    // tex2D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 155, 159, 0},                                                    // tex2D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 159, 161, 0},                                                    // tex2Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 155, 159, 0},                                                    // tex2Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 159, 161, 0},                                                    // tex2Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 159, 161, 0},                                                    // tex2Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 161, 163, 0},                                                    // tex3D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 163, 167, 0},                                                    // tex3D
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 167, 169, 0},                                                    // tex3Dbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 163, 167, 0},                                                    // tex3Dgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 167, 169, 0},                                                    // tex3Dlod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 167, 169, 0},                                                    // tex3Dproj
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 169, 171, 0},                                                    // texCUBE
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 171, 175, 0},                                                    // texCUBE
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 175, 177, 0},                                                    // texCUBEbias
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 4, false, 171, 175, 0},                                                    // texCUBEgrad
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 175, 177, 0},                                                    // texCUBElod
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 4}, 2, false, 175, 177, 0},                                                    // texCUBEproj
	{Pattern{Base: BaseSpecial}, 1, false, 37, 38, 0},                                                                                                     // transpose
	{Pattern{Base: BaseReal, Shape: ShapeShared}, 1, false, 78, 79, 0},                                                                                    // trunc
	{Pattern{Base: BaseFixed, Scalar: types.Int16, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                        // unpack_s8s16
	{Pattern{Base: BaseFixed, Scalar: types.Int, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                          // unpack_s8s32
	{Pattern{Base: BaseFixed, Scalar: types.Uint16, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                       // unpack_u8u16
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 6, 7, 0},                                                         // unpack_u8u32
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                        // Abort
	{Pattern{Base: BaseVoid}, 1, false, 177, 178, 1<<types.AppendStructuredBuffer | 1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream}, // Append
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 178, 180, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetail
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 180, 182, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetail
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 178, 180, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetailUnclamped
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 2, false, 180, 182, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCube | 1<<types.TextureCubeArray}, // CalculateLevelOfDetailUnclamped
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
	{Pattern{Base: BaseVoid}, 1, false, 182, 183, 1 << types.RayQuery},                                                             // CommitProceduralPrimitiveHit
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
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 183, 187, 1<<types.Texture2D | 1<<types.Texture2DArray},       // Gather
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 187, 190, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // Gather
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 183, 187, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 190, 197, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 187, 190, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 183, 187, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 190, 197, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 187, 190, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 197, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmp
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 206, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmp
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 197, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 206, 214, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 206, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpAlpha
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 197, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 206, 214, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 206, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpBlue
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 197, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 206, 214, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 206, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 197, 202, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 7, false, 206, 214, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 3, false, 202, 206, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherCmpRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 183, 187, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 190, 197, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 187, 190, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherGreen
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 183, 187, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 6, false, 190, 197, 1<<types.Texture2D | 1<<types.Texture2DArray},       // GatherRed
	{Pattern{Base: BaseTexel, Shape: ShapeSized, Cols: 4}, 2, false, 187, 190, 1<<types.TextureCube | 1<<types.TextureCubeArray},   // GatherRed
	{Pattern{Base: BaseVoid}, 1, false, 214, 215, 1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer | 1<<types.Texture1D | 1<<types.RWTexture1D | 1<<types.OrderedTexture1D},     // GetDimensions
	{Pattern{Base: BaseVoid}, 2, false, 215, 217, 1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.AppendStructuredBuffer | 1<<types.ConsumeStructuredBuffer},                                                                          // GetDimensions
	{Pattern{Base: BaseVoid}, 2, false, 215, 217, 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D},                                                      // GetDimensions
	{Pattern{Base: BaseVoid}, 3, false, 217, 220, 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray | 1<<types.Texture2DMS | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D}, // GetDimensions
	{Pattern{Base: BaseVoid}, 4, false, 220, 224, 1<<types.Texture2DMSArray | 1<<types.RWTexture2DMSArray},                                                                                                                                                                                  // GetDimensions
	{Pattern{Base: BaseVoid}, 3, false, 224, 227, 1 << types.Texture1D},                                                                                                                                    // GetDimensions
	{Pattern{Base: BaseVoid}, 4, false, 227, 231, 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.TextureCube},                                                                                     // GetDimensions
	{Pattern{Base: BaseVoid}, 5, false, 231, 236, 1<<types.Texture2DArray | 1<<types.Texture3D | 1<<types.TextureCubeArray},                                                                                // GetDimensions
	{Pattern{Base: BaseFixed, Scalar: types.Float, Shape: ShapeSized, Cols: 2}, 1, false, 19, 20, 1<<types.Texture2DMS | 1<<types.Texture2DMSArray | 1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray}, // GetSamplePosition
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer},                                                                         // IncrementCounter
	{Pattern{Base: BaseVoid}, 2, false, 236, 239, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAdd
	{Pattern{Base: BaseVoid}, 2, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAdd64
	{Pattern{Base: BaseVoid}, 2, false, 236, 239, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAnd
	{Pattern{Base: BaseVoid}, 2, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedAnd64
	{Pattern{Base: BaseVoid}, 4, false, 242, 246, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareExchange
	{Pattern{Base: BaseVoid}, 4, false, 246, 250, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareExchange64
	{Pattern{Base: BaseVoid}, 4, false, 250, 254, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareExchangeFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 106, 109, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareStore
	{Pattern{Base: BaseVoid}, 3, false, 254, 257, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareStore64
	{Pattern{Base: BaseVoid}, 3, false, 257, 260, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedCompareStoreFloatBitwise
	{Pattern{Base: BaseVoid}, 3, false, 236, 239, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedExchange
	{Pattern{Base: BaseVoid}, 3, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedExchange64
	{Pattern{Base: BaseVoid}, 3, false, 260, 263, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedExchangeFloat
	{Pattern{Base: BaseVoid}, 2, false, 263, 266, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMax
	{Pattern{Base: BaseVoid}, 2, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMax64
	{Pattern{Base: BaseVoid}, 2, false, 266, 269, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMax64
	{Pattern{Base: BaseVoid}, 2, false, 263, 266, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMin
	{Pattern{Base: BaseVoid}, 2, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMin64
	{Pattern{Base: BaseVoid}, 2, false, 266, 269, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedMin64
	{Pattern{Base: BaseVoid}, 2, false, 236, 239, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedOr
	{Pattern{Base: BaseVoid}, 2, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedOr64
	{Pattern{Base: BaseVoid}, 2, false, 236, 239, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedXor
	{Pattern{Base: BaseVoid}, 2, false, 239, 242, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                        // InterlockedXor64
	{Pattern{Base: BaseElement}, 1, false, 269, 272, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                                     // Load
	{Pattern{Base: BaseElement}, 2, false, 272, 276, 1<<types.Texture2DMS | 1<<types.Texture2DMSArray},                                                                                                     // Load
	{Pattern{Base: BaseElement}, 2, false, 276, 279, 1<<types.RWTexture2DMS | 1<<types.RWTexture2DMSArray},                                                                                                 // Load
	{Pattern{Base: BaseElement}, 1, false, 279, 281, 1<<types.Buffer | 1<<types.RWBuffer | 1<<types.OrderedBuffer | 1<<types.StructuredBuffer | 1<<types.RWStructuredBuffer | 1<<types.OrderedStructuredBuffer | 1<<types.RWTexture1D | 1<<types.RWTexture1DArray | 1<<types.RWTexture2D | 1<<types.RWTexture2DArray | 1<<types.RWTexture3D | 1<<types.OrderedTexture1D | 1<<types.OrderedTexture1DArray | 1<<types.OrderedTexture2D | 1<<types.OrderedTexture2DArray | 1<<types.OrderedTexture3D}, // Load
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 1, false, 281, 283, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                             // Load
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 2}, 1, false, 281, 283, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer}, // Load2
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 3}, 1, false, 281, 283, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer}, // Load3
	{Pattern{Base: BaseFixed, Scalar: types.Uint, Shape: ShapeSized, Cols: 4}, 1, false, 281, 283, 1<<types.ByteAddressBuffer | 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer}, // Load4
	{Pattern{Base: BaseFixed, Scalar: types.Bool}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                                           // Proceed
	{Pattern{Base: BaseFixed, Scalar: types.Uint}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                                           // RayFlags
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 0, false, 0, 0, 1 << types.RayQuery},                                                                                                          // RayTMin
	{Pattern{Base: BaseVoid}, 0, false, 0, 0, 1<<types.PointStream | 1<<types.LineStream | 1<<types.TriangleStream},                                                                               // RestartStrip
	{Pattern{Base: BaseElement}, 2, false, 283, 288, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // Sample
	{Pattern{Base: BaseElement}, 2, false, 288, 292, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // Sample
	{Pattern{Base: BaseElement}, 3, false, 292, 298, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // SampleBias
	{Pattern{Base: BaseElement}, 3, false, 298, 303, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // SampleBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 303, 309, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmp
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 309, 314, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmp
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 314, 321, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 321, 327, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpBias
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 5, false, 327, 335, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpGrad
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 5, false, 335, 342, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpGrad
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 342, 348, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpLevel
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 4, false, 309, 314, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpLevel
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 348, 353, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray},                              // SampleCmpLevelZero
	{Pattern{Base: BaseFixed, Scalar: types.Float}, 3, false, 202, 206, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                         // SampleCmpLevelZero
	{Pattern{Base: BaseElement}, 4, false, 353, 360, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // SampleGrad
	{Pattern{Base: BaseElement}, 4, false, 360, 366, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // SampleGrad
	{Pattern{Base: BaseElement}, 3, false, 366, 371, 1<<types.Texture1D | 1<<types.Texture1DArray | 1<<types.Texture2D | 1<<types.Texture2DArray | 1<<types.Texture3D},                            // SampleLevel
	{Pattern{Base: BaseElement}, 3, false, 288, 292, 1<<types.TextureCube | 1<<types.TextureCubeArray},                                                                                            // SampleLevel
	{Pattern{Base: BaseVoid}, 2, false, 61, 63, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                                 // Store
	{Pattern{Base: BaseVoid}, 2, false, 371, 373, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                               // Store2
	{Pattern{Base: BaseVoid}, 2, false, 373, 375, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                               // Store3
	{Pattern{Base: BaseVoid}, 2, false, 375, 377, 1<<types.RWByteAddressBuffer | 1<<types.OrderedByteAddressBuffer},                                                                               // Store4
	{Pattern{Base: BaseElement}, 0, false, 0, 0, 1 << types.SubpassInput},                                                                                                                         // SubpassLoad
	{Pattern{Base: BaseElement}, 1, false, 19, 20, 1 << types.SubpassInputMS},                                                                                                                     // SubpassLoad
	{Pattern{Base: BaseVoid}, 4, false, 377, 381, 1 << types.RayQuery},                                                                                                                            // TraceRayInline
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
	{"HIT_KIND_TRIANGLE_FRONT_FACE", 0xFE},
	{"HIT_KIND_TRIANGLE_BACK_FACE", 0xFF},
	{"COMMITTED_NOTHING", 0},
	{"COMMITTED_TRIANGLE_HIT", 1},
	{"COMMITTED_PROCEDURAL_PRIMITIVE_HIT", 2},
	{"CANDIDATE_NON_OPAQUE_TRIANGLE", 0},
	{"CANDIDATE_PROCEDURAL_PRIMITIVE", 1},
}
