#include "light.hlsli"

float4 main(float4 v : TEXCOORD) : COLOR
{
#if WAVY
    v = frac(v);
#endif
    return /* é 😀 */ v * sun.range;
}
