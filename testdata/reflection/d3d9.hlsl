// vs_2_0
float2x3 Turn : register(c4) = { 1, 2, 3, 4, 5, 0.1 };
struct Lamp { float2 at; float power; };
Lamp Lamps[2] : register(c8) = { 1, 2, 3, 4, 5, 6 };
float Unused;

void main(inout float4 at : POSITION, float2 uv : TEXCOORD3, out float2 result : TEXCOORD1, out float fog : FOG) {
    at.xyz += mul(uv, Turn);
    result = Lamps[1].at;
    fog = Lamps[1].power;
}
