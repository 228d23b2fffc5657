// cs_6_5 from vulkan1.2
// has: OpRayQueryInitializeKHR; OpRayQueryConfirmIntersectionKHR; OpRayQueryGenerateIntersectionKHR; OpRayQueryTerminateKHR
// has: OpRayQueryGetIntersectionObjectToWorldKHR; OpRayQueryGetIntersectionCandidateAABBOpaqueKHR
RaytracingAccelerationStructure scene;
RWStructuredBuffer<float4> results;

void traverse(inout RayQuery<RAY_FLAG_CULL_OPAQUE> q) {
    while (q.Proceed()) {
        if (q.CandidateType() == CANDIDATE_NON_OPAQUE_TRIANGLE && q.CandidateTriangleFrontFace())
            q.CommitNonOpaqueTriangleHit();
        else if (q.CandidateProceduralPrimitiveNonOpaque())
            q.CommitProceduralPrimitiveHit(q.RayTMin() + q.CandidateObjectRayOrigin().x);
        else
            q.Abort();
    }
}

struct Walker { float depth; RayQuery<RAY_FLAG_CULL_OPAQUE, 0> query; };

[numthreads(1, 1, 1)] void main() {
    RayDesc ray = { results[0].xyz, 0, results[1].xyz, 1 };
    RayQuery<RAY_FLAG_CULL_OPAQUE> q;
    q.TraceRayInline(scene, RAY_FLAG_NONE, 0xff, ray);
    traverse(q);
    Walker walkers[2];
    walkers[1].query.TraceRayInline(scene, RAY_FLAG_NONE, 0xff, ray);
    traverse(walkers[1].query);
    if (q.CommittedStatus() == COMMITTED_TRIANGLE_HIT)
        results[0] = q.CommittedObjectToWorld3x4()[2] + float4(q.CommittedTriangleBarycentrics(), q.CommittedRayT(), q.CommittedInstanceID());
    results[1] = float4(q.WorldRayOrigin(), q.RayFlags() + q.CommittedInstanceContributionToHitGroupIndex());
}
