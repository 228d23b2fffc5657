struct Point { float3 position : POSITION; };
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; float4 centre : CENTRE; };

[domain("tri")]
float4 main(Patch patch, const OutputPatch<Point, 3> points, float3 at : SV_DomainLocation) : SV_Position
{
    float3 flat = at.x * points[0].position + at.y * points[1].position + at.z * points[2].position;
    return float4(lerp(flat, patch.centre.xyz, patch.centre.w), 1);
}
