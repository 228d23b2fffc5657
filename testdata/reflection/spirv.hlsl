// ps_6_0 -spirv
struct Push { float2 offset; row_major float2x3 turn; };
[[vk::push_constant]] Push Draw;
[[vk::constant_id(7)]] const float Gain = 0.25;
[[vk::binding(3, 1)]] StructuredBuffer<float4> Colours;
Texture2D Images[] : register(t0, space2);

float4 main(float4 at : SV_Position, nointerpolation uint index : INDEX) : SV_Target1 {
    return Images[index][at.xy + Draw.offset] * Colours[index] * Gain;
}
