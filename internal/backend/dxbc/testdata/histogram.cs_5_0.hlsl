Texture2D<float3> image;
RWByteAddressBuffer bins;
RWTexture2D<float> brightness;
AppendStructuredBuffer<uint2> glare;
groupshared uint counts[64];

[numthreads(8, 8, 1)]
void main(uint2 pixel : SV_DispatchThreadID, uint thread : SV_GroupIndex)
{
    counts[thread] = 0;
    GroupMemoryBarrierWithGroupSync();
    float value = dot(image[pixel], float3(0.2, 0.7, 0.1));
    brightness[pixel] = value;
    if (value > 1)
        glare.Append(pixel);
    InterlockedAdd(counts[uint(saturate(value) * 63)], 1);
    GroupMemoryBarrierWithGroupSync();
    bins.InterlockedAdd(thread * 4, counts[thread]);
}
