float detail;
struct Point { float3 position : POSITION; };
struct Patch { float edges[3] : SV_TessFactor; float inside : SV_InsideTessFactor; float4 centre : CENTRE; };

Patch factors(const OutputPatch<Point, 3> points)
{
    Patch p;
    for (int i = 0; i < 3; i++)
        p.edges[i] = detail * distance(points[i].position, points[(i + 1) % 3].position);
    p.inside = max(p.edges[0], max(p.edges[1], p.edges[2]));
    p.centre = float4(points[0].position + points[1].position + points[2].position, 1.5) / 3;
    return p;
}

[domain("tri")] [partitioning("fractional_odd")] [outputtopology("triangle_cw")]
[outputcontrolpoints(3)] [patchconstantfunc("factors")] [maxtessfactor(15.0)]
Point main(InputPatch<Point, 3> points, uint i : SV_OutputControlPointID)
{
    Point p = { points[i].position * 2 };
    return p;
}
