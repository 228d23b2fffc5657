float2 size;
struct Point { float4 position : SV_Position; };
struct Corner { float4 position : SV_Position; float2 uv : UV; uint layer : SV_RenderTargetArrayIndex; };

[maxvertexcount(4)]
void main(point Point p[1], uint id : SV_PrimitiveID, inout TriangleStream<Corner> corners)
{
    for (uint i = 0; i < 4; i++) {
        float2 uv = float2(i & 1, i >> 1);
        Corner c = { p[0].position + float4(uv * size, 0, 0), uv, id };
        corners.Append(c);
    }
    corners.RestartStrip();
}
