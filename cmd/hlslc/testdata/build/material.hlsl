#include "lighting.hlsli"

cbuffer Frame {
    float4x4 shadowMatrix;
    float3 eye;
    float shadowTexel;
    float4 fog; // the colour, and the density
    Light lights[5];
};

Texture2D albedoMap, normalMap;
Texture2D<float> shadowMap;
SamplerState linearSampler;
SamplerComparisonState shadowSampler;

float shadow(float3 position) {
#if SHADOW_TAPS
    float4 p = mul(shadowMatrix, float4(position, 1));
    p.xyz /= p.w;
    float lit = 0;
    [unroll] for (int i = 0; i < SHADOW_TAPS; i++)
        lit += shadowMap.SampleCmpLevelZero(shadowSampler, p.xy + float2(i % 4, i / 4) * shadowTexel, p.z);
    return lit / SHADOW_TAPS;
#else
    return 1;
#endif
}

float clarity(float3 position) {
    float depth = distance(position, eye) * fog.w;
    return FOG == 1 ? saturate(1 - depth) : FOG == 2 ? exp(-depth) : FOG == 3 ? exp(-depth * depth) : exp(-depth * exp(-position.y));
}

float4 main(float3 position : POSITION, float3 normal : NORMAL, float4 tangent : TANGENT, float2 uv : TEXCOORD) : SV_Target {
    float4 albedo = albedoMap.Sample(linearSampler, uv);
#if ALPHA_TEST
    clip(albedo.a - 0.5);
#endif
    Surface s = { position, normalize(normal), normalize(eye - position), albedo.rgb, 0.5 };
#if NORMAL_MAP
    float4 bump = normalMap.Sample(linearSampler, uv);
    float3x3 frame = float3x3(tangent.xyz, cross(normal, tangent.xyz) * tangent.w, normal);
    s.normal = normalize(mul(bump.xyz * 2 - 1, frame));
    s.roughness = bump.a;
#endif
    float3 colour = shade(s, lights[0]) * shadow(position);
    [unroll] for (int i = 1; i < LIGHTS; i++)
        colour += shade(s, lights[i]);
#if FOG
    colour = lerp(fog.rgb, colour, clarity(position));
#endif
#if !HDR
    colour = sqrt(colour / (1 + colour));
#endif
    return float4(colour, albedo.a);
}
