#include "gain.h"

float4 Tint <string Label = "Tint";> = {1, 0.5, 0.25, 1};
row_major float4x4 Transform;

float4 Place(float4 position : POSITION) : SV_Position { return mul(position, Transform) * LEVEL; }
float4 main(float4 color : COLOR0) : SV_Target { return color * Tint * gain * LEVEL; }

technique Tinted { pass First { CullMode = None; PixelShader = compile ps_2_0 main(); } }
