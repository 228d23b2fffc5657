// A post-processing pixel shader that compiles for ps_2_0 and every later model.
Texture2D scene : register(t0);
SamplerState pointClamp : register(s0);
float strength = 0.8;

static const float3 luminance = {0.299, 0.587, 0.114};
static const float3 paper = {1.2, 1.0, 0.8};

float4 main(float2 at : TEXCOORD0) : SV_Target
{
    float4 colour = scene.Sample(pointClamp, at);
    float3 toned = dot(colour.rgb, luminance) * paper;
    return float4(lerp(colour.rgb, saturate(toned), strength), colour.a);
}
