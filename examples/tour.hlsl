#define TAPS 2
sampler2D image;
float2 spacing;

float4 tap(float2 uv, int i) { return tex2D(image, uv + spacing * i); }

float4 main(float2 uv : TEXCOORD0) : COLOR {
    float2 sum = 0;
    for (int i = 0; i < TAPS; i++) sum += tap(uv, i).xy;
    if (sum.x > 1) sum *= 0.5;
    return float4(sum, 0, 1);
}
