// Templates and 16-bit types, for model 6.2.
Texture2D<float4> scene;
SamplerState linearClamp;
float2 stride;

template<typename Colour, int radius>
Colour blur(float2 at)
{
    Colour total = 0;
    [unroll] for (int i = -radius; i <= radius; i++)
        total += Colour(scene.Sample(linearClamp, at + i * stride));
    return total / (2 * radius + 1);
}

float4 main(float2 at : TEXCOORD0) : SV_Target
{
    return blur<half4, 1>(at);
}
