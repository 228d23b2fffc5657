// lib_6_3
RaytracingAccelerationStructure Scene : register(t1);
RWTexture2D<float4> Image;
cbuffer Frame { float3 Eye; uint64_t Seed; };
struct Payload { float4 colour; };

[shader("raygeneration")] void Cast() {
    RayDesc ray = { Eye, 0, float3(0, 0, 1), 100 };
    Payload payload = (Payload)0;
    TraceRay(Scene, RAY_FLAG_NONE, 0xff, 0, 1, 0, ray, payload);
    Image[DispatchRaysIndex().xy] = payload.colour;
}

[shader("compute")] [numthreads(8, 4, 1)] void Clear(uint2 at : SV_DispatchThreadID) { Image[at] = 0; }
