// fx_2_0
shared float2 Size : SIZE < string label = "Size"; > = { 4, 3 };
int Choice;
texture Paper;
sampler2D Tap = sampler_state { Texture = <Paper>; MinFilter = Linear; };
float4 Shade(float2 at : TEXCOORD0) : COLOR { return tex2D(Tap, at); }
PixelShader Shaders[2] = { compile ps_2_0 Shade(), NULL };

technique Print < bool sorted = true; > {
    pass Ink {
        AddressU[1] = Clamp;
        PointSize = (Size.x * 2);
        PixelShader = Shaders[Choice];
    }
}
