// lib_6_5 from vulkan1.2
// has: OpEntryPoint RayGenerationKHR; OpEntryPoint IntersectionKHR; OpEntryPoint CallableKHR; OpTraceRayKHR
// has: OpExecuteCallableKHR; OpReportIntersectionKHR; OpIgnoreIntersectionKHR; OpTerminateRayKHR
// has: ShaderRecordBufferKHR; BuiltIn ObjectToWorldKHR; OpCapability RayTraversalPrimitiveCullingKHR
GlobalRootSignature signature = { "UAV(u0)," "SRV(t0)" };
TriangleHitGroup group = { "", "closest" };
RaytracingPipelineConfig1 pipeline = { 1, RAYTRACING_PIPELINE_FLAG_SKIP_TRIANGLES };
struct Payload { float3 colour; bool missed; };
struct Sphere { float3 normal; };
struct Record { float radius; };

RaytracingAccelerationStructure scene;
RWTexture2D<float4> image;
[[vk::shader_record_ext]] ConstantBuffer<Record> record;

[shader("raygeneration")] void generate() {
    RayDesc ray = { float3(DispatchRaysIndex()) / DispatchRaysDimensions(), 0, float3(0, 0, 1), 100 };
    Payload payloads[2] = (Payload[2])0;
    TraceRay(scene, RAY_FLAG_SKIP_TRIANGLES, 0xff, 0, 1, 0, ray, payloads[0]);
    CallShader(0, payloads[1]);
    image[DispatchRaysIndex().xy] = float4(payloads[0].colour, payloads[1].missed);
}

[shader("intersection")] void intersect() {
    Sphere s = { ObjectRayOrigin() };
    if (!ReportHit(record.radius, 1, s))
        ReportHit(RayTCurrent() + WaveGetLaneIndex(), 2, s);
}

[shader("anyhit")] void filter(inout Payload p, BuiltInTriangleIntersectionAttributes hit) {
    p.colour.x = hit.barycentrics.y;
    if (HitKind() == HIT_KIND_TRIANGLE_BACK_FACE)
        IgnoreHit();
    p.colour.y = InstanceID() + InstanceIndex() + PrimitiveIndex() + GeometryIndex();
    AcceptHitAndEndSearch();
}

[shader("closesthit")] void shade(inout Payload p, Sphere s) {
    RayDesc ray = { mul(ObjectToWorld3x4(), float4(s.normal, 1)), RayTMin(), WorldToObject4x3()[3], 1 };
    TraceRay(scene, RayFlags(), 1, 0, 1, 0, ray, p);
}

[shader("miss")] void sky(inout Payload p) { p.colour = WorldRayDirection(); p.missed = true; }

[shader("callable")] void invert(inout Payload p) { p.missed = !p.missed; }
