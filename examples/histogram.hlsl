// A compute shader for cs_5_0 or model 6: counts an image's pixels by brightness.
#ifndef SIDE
#define SIDE 8
#endif
#define BINS (SIDE * SIDE)

Texture2D<float4> image : register(t0);
RWStructuredBuffer<uint> histogram : register(u1);
groupshared uint counts[BINS];

[numthreads(SIDE, SIDE, 1)]
void main(uint2 pixel : SV_DispatchThreadID, uint thread : SV_GroupIndex)
{
    counts[thread] = 0;
    GroupMemoryBarrierWithGroupSync();

    uint2 size;
    image.GetDimensions(size.x, size.y);
    if (all(pixel < size))
    {
        float brightness = saturate(dot(image[pixel].rgb, float3(0.299, 0.587, 0.114)));
        InterlockedAdd(counts[uint(brightness * (BINS - 1))], 1);
    }
    GroupMemoryBarrierWithGroupSync();

    InterlockedAdd(histogram[thread], counts[thread]);
}
