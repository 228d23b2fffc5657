// gs_6_0 from vulkan1.0
// has: OpEmitStreamVertex; OpEndStreamPrimitive; Stream 1; Invocations 4; InputLinesAdjacency; BuiltIn ViewportIndex
struct Drawn { float4 position : SV_Position; uint viewport : SV_ViewportArrayIndex; };
struct Captured { float size : SIZE; };

[instance(4)] [maxvertexcount(2)]
void main(lineadj float4 ends[4] : SV_Position, uint instance : SV_GSInstanceID,
          inout PointStream<Drawn> drawn, inout PointStream<Captured> captured) {
    Drawn d = { ends[instance], instance };
    Captured c = { distance(ends[1], ends[2]) };
    drawn.Append(d);
    captured.Append(c);
    captured.RestartStrip();
}
