// ps_6_8 from vulkan1.0
// has: Bias|ConstOffset|MinLod; OpImageSampleDrefExplicitLod; OpImageSparseSampleImplicitLod; OpImageSparseTexelsResident
// has: OpCapability ImageGatherExtended; OpImageQueryLod; OpImageQuerySamples; InputAttachmentIndex 1; NonUniform
// has: 2 0 0 2 Rgba8; 2 1 0 2 Rg32ui; OpCapability StorageImageWriteWithoutFormat; Coherent
Texture1DArray<int2> strips;
Texture2D maps[];
Texture2DMSArray<float4> resolved;
Texture3D<float3> volume;
TextureCubeArray<float> shadows;
SamplerState smooth;
SamplerComparisonState less;
[[vk::input_attachment_index(1)]] SubpassInput<float2> earlier;
[[vk::input_attachment_index(2)]] SubpassInputMS earlierSamples;
[[vk::image_format("rgba8")]] RWTexture2D<float> bytes;
globallycoherent RWTexture2DArray<uint2> pairs;
RWTexture3D<unorm float4> normalized;

float4 main(float4 uv : TEXCOORD, int2 at : AT) : SV_Target {
    Texture2D map = maps[NonUniformResourceIndex(at.x)];
    uint status, width, height, layers, samples, levels;
    float4 sum = map.SampleBias(smooth, uv.xy, 1, int2(-1, 2), 3) + map.Sample(smooth, uv.xy, 0, 0, status);
    sum += CheckAccessFullyMapped(status) + map.CalculateLevelOfDetail(smooth, uv.xy);
    sum += map.GatherGreen(smooth, uv.xy, at) + map.GatherRed(smooth, uv.xy, at, -at, 0, 1) + map.GatherCmp(less, uv.xy, 0.5);
    sum += shadows.SampleCmp(less, uv, 0.5) + shadows.SampleCmpLevel(less, uv, 0.5, 2) + volume.SampleGrad(smooth, uv.xyz, 1, uv.w).z;
    shadows.GetDimensions(1, width, height, layers, levels);
    sum += width + layers + levels + strips.Load(int3(at, 0), 1).y;
    resolved.GetDimensions(width, height, layers, samples);
    sum += resolved.Load(at.xyx, samples - 1) + resolved.GetSamplePosition(at.y).x;
    bytes[at] = earlier.SubpassLoad().y;
    pairs[at.xyx] += 1;
    normalized[at.xyx] = earlierSamples.SubpassLoad(1);
    return sum;
}
