struct Material { float4 tint; uint image; };
ConstantBuffer<Material> materials[4] : register(b0, space1);
Texture2D images[8] : register(t2, space1);
SamplerState smooth;

[RootSignature("DescriptorTable(CBV(b0, space = 1, numDescriptors = 4), SRV(t2, space = 1, numDescriptors = 8)), StaticSampler(s0)")]
float4 main(float2 uv : UV, uint material : MATERIAL) : SV_Target
{
    Material m = materials[material];
    return m.tint * images[NonUniformResourceIndex(m.image)].Sample(smooth, uv);
}
