struct Light { float3 position; float range; float3 colour; uint layer; };
StructuredBuffer<Light> lights;
Texture2D albedo;
Texture2DArray<float> shadows;
TextureCube sky;
SamplerState smooth;
SamplerComparisonState nearer;
cbuffer Frame { float3 eye; uint lightCount; float4x4 toShadow[4]; };

static const float2 taps[3] = { float2(0, 0), float2(0.001, 0), float2(0, 0.001) };

float4 main(float4 screen : SV_Position, float3 world : WORLD, centroid float2 uv : UV, float3 normal : NORMAL,
            bool front : SV_IsFrontFace) : SV_Target
{
    float4 base = albedo.Sample(smooth, uv, int2(1, -1));
    clip(base.a - 0.5);
    float3 n = normalize(front ? normal : -normal);
    float3 sum = sky.SampleLevel(smooth, reflect(world - eye, n), 3).rgb;
    for (uint i = 0; i < lightCount; i++) {
        Light l = lights[i];
        float3 toLight = l.position - world;
        if (dot(toLight, toLight) > l.range * l.range)
            continue;
        float3 at = mul(float4(world, 1), toShadow[l.layer]).xyz;
        float lit = shadows.SampleCmpLevelZero(nearer, float3(at.xy + taps[uint(screen.x) % 3], l.layer), at.z);
        sum += l.colour * lit * saturate(dot(n, normalize(toLight)));
    }
    return float4(pow(base.rgb * sum, 1 / 2.2), base.a);
}
