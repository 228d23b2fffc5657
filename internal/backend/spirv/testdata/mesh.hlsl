// ms_6_5 from vulkan1.2
// has: OutputVertices 8; OutputPrimitivesEXT 4; OutputTrianglesEXT; OpSetMeshOutputsEXT; PerPrimitiveEXT
// has: BuiltIn PrimitiveTriangleIndicesEXT; BuiltIn CullPrimitiveEXT; BuiltIn ClipDistance; TaskPayloadWorkgroupEXT
struct Task { float scales[8]; };
struct Surface { float2 uv : TEXCOORD; float weights[2] : WEIGHT; };
struct Vertex { float4 position : SV_Position; Surface surface; float2 clip : SV_ClipDistance; };
struct Primitive { uint material : MATERIAL; bool culled : SV_CullPrimitive; uint layer : SV_RenderTargetArrayIndex; };

[outputtopology("triangle")] [numthreads(8, 1, 1)]
void main(uint id : SV_GroupIndex, in payload Task task,
          out vertices Vertex corners[8], out primitives Primitive faces[4], out indices uint3 triangles[4]) {
    SetMeshOutputCounts(8, 4);
    corners[id] = (Vertex)task.scales[id];
    corners[id].surface.weights[id & 1] = 2;
    corners[id].position.w = 1;
    if (id < 4) {
        triangles[id] = id + uint3(0, 1, 2);
        faces[id] = (Primitive)id;
    }
}
