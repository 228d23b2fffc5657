// cs_6_7 from vulkan1.1
// has: OpGroupNonUniformQuadSwap; OpGroupNonUniformQuadBroadcast; OpGroupNonUniformPartitionNV; PartitionedExclusiveScanNV
// has: OpGroupNonUniformFMul; OpGroupNonUniformUMax; OpGroupNonUniformAllEqual; DerivativeGroupQuadsNV; OpCapability Int64Atomics; Aliased
RWByteAddressBuffer totals;
RWStructuredBuffer<float4> results;

[numthreads(8, 8, 1)] void main(uint2 id : SV_DispatchThreadID) {
    float4 x = results[id.x];
    uint4 peers = WaveMatch(id);
    results[0] = QuadReadAcrossX(x) + QuadReadLaneAt(x, 1) + QuadReadLaneAt(x, id.y) + QuadAny(x.x > 0) + ddx(x);
    results[1] = WaveActiveProduct(float2x2(x))._12 + WaveActiveAllEqual(x) + WaveActiveMax(id.x) + WaveActiveBallot(id.x);
    results[2] = WaveMultiPrefixSum(x, peers) + WaveMultiPrefixCountBits(id.y, peers) + WaveReadLaneFirst(x.x < 0);
    totals.InterlockedAdd64(8, WaveGetLaneCount());
    totals.Store(0, totals.Load(8));
}
