cbuffer Camera : register(b0) { float4x4 viewProjection; float4 clipPlane; };
cbuffer Skeleton : register(b1) { float4x3 bones[48]; };

struct Vertex { float3 position : POSITION; float3 normal : NORMAL; uint4 bones : BLENDINDICES; float4 weights : BLENDWEIGHT; };
struct Pixel { float4 position : SV_Position; float3 normal : NORMAL; float shade : SHADE; float side : SV_ClipDistance; };

Pixel main(Vertex v, uint instance : SV_InstanceID)
{
    float4x3 skin = 0;
    [unroll] for (int i = 0; i < 4; i++)
        skin += bones[v.bones[i]] * v.weights[i];
    float4 world = float4(mul(float4(v.position, 1), skin), 1);
    Pixel p = { mul(world, viewProjection), normalize(mul(v.normal, (float3x3)skin)), instance % 3, dot(world, clipPlane) };
    return p;
}
