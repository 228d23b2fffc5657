// ps_5_1
struct Lamp { float3 at; uint kind; };
cbuffer Frame : register(b1, space2) {
    float Gains[2] = { 0.5, 2 };
    row_major float2x3 Unused;
};
StructuredBuffer<Lamp> Lamps;
Texture2DArray<float2> Layers[4] : register(t3);
SamplerComparisonState Shadow;

float4 main(float3 at : TEXCOORD2, uint lamp : LAMP, out float depth : SV_Depth) : SV_Target {
    depth = Layers[1].SampleCmp(Shadow, at, Gains[1]);
    return Lamps[lamp].at.xyzz;
}
