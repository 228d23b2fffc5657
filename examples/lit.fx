// An effect for FNA or XNA: a textured mesh under one light, with and without a highlight.
float4x4 World;
float4x4 ViewProjection;
float3 Eye;
float3 ToLight = {0, 1, 0};
float Shininess < string UIName = "Shininess"; > = 24;

texture Surface;
sampler2D SurfaceSampler = sampler_state { Texture = <Surface>; MinFilter = Linear; MagFilter = Linear; };

struct Varyings
{
    float2 at : TEXCOORD0;
    float3 normal : TEXCOORD1;
    float3 toEye : TEXCOORD2;
};

Varyings Transform(float4 position : POSITION, float3 normal : NORMAL, float2 at : TEXCOORD0, out float4 clip : POSITION)
{
    float4 world = mul(position, World);
    clip = mul(world, ViewProjection);
    Varyings v = {at, mul(normal, (float3x3)World), Eye - world.xyz};
    return v;
}

float4 Shade(Varyings v, uniform bool shiny) : COLOR
{
    float3 normal = normalize(v.normal);
    float4 colour = tex2D(SurfaceSampler, v.at);
    colour.rgb *= saturate(dot(normal, ToLight));
    if (shiny)
        colour.rgb += pow(saturate(dot(normal, normalize(normalize(v.toEye) + ToLight))), Shininess);
    return colour;
}

technique Matte { pass { VertexShader = compile vs_2_0 Transform(); PixelShader = compile ps_2_0 Shade(false); } }
technique Shiny { pass { VertexShader = compile vs_2_0 Transform(); PixelShader = compile ps_2_0 Shade(true); } }
