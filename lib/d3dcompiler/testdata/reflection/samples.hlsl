// Each ENTRY.PROFILE.cso beside this file was compiled from it by hlslc. reflection.txt is what
// Microsoft's D3DReflect says of them; the flag -reference of the test writes it again.

struct Light { float3 direction; int kind; row_major float3x2 frame[2]; };
cbuffer Scene : register(b3) { Light sun; float2 fog = {1, 2}; float2 unused; };
Texture2D<float3> images[3];
SamplerState smooth;
RWStructuredBuffer<uint2> counts : register(u2);

float4 plain(float4 color : COLOR) : SV_Target { return color * fog.x; }

[earlydepthstencil]
min16float4 pixel(min16float2 uv : TEXCOORD3, uint index : SV_SampleIndex, out uint mask : SV_Coverage) : SV_Target1 {
	mask = index & 3;
	return images[1].Sample(smooth, uv).xyzz * sun.kind;
}

groupshared uint total;
[numthreads(2, 3, 4)] void compute(uint index : SV_GroupIndex) {
	InterlockedAdd(total, index);
	GroupMemoryBarrierWithGroupSync();
	counts[index] = total;
}

struct Vertex { float4 position : SV_Position; };

[instance(2)] [maxvertexcount(5)]
void geometry(line Vertex ends[2], inout PointStream<Vertex> first, inout PointStream<Vertex> second) {
	first.Append(ends[0]);
	second.Append(ends[1]);
}

struct Factors { float edges[2] : SV_TessFactor; };
Factors factors() { return (Factors)4; }

[domain("isoline")] [partitioning("pow2")] [outputtopology("line")] [outputcontrolpoints(3)]
[patchconstantfunc("factors")]
Vertex hull(InputPatch<Vertex, 4> patch, uint index : SV_OutputControlPointID) { return patch[index]; }

interface Surface { float4 shade(); };
class Flat : Surface { float4 color; float4 shade() { return color; } };
class Glowing : Flat { float glow; };
Glowing lamp;
Surface surfaces[2];

float4 linked() : SV_Target { return surfaces[1].shade() + lamp.glow; }
