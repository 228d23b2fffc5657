// ps_6_6 from vulkan1.0
// has: BuiltIn SampleMask; BuiltIn FragStencilRefEXT; BuiltIn BaryCoordKHR; PerVertexKHR; Centroid; NoPerspective; EarlyFragmentTests
// has: InterpolateAtOffset; InterpolateAtSample; OpDPdyFine; Helper; NoContraction
// has: SampleInterlockOrderedEXT; OpBeginInvocationInterlockEXT; OpDemoteToHelperInvocation
RasterizerOrderedTexture2D<float4> blended;

[earlydepthstencil]
float4 main(float4 at : SV_Position, centroid noperspective float2 uv : UV, nointerpolation float3 corner : CORNER,
            float3 weights : SV_Barycentrics, uint sample : SV_SampleIndex, uint view : SV_ViewID, uint rate : SV_ShadingRate,
            uint primitive : SV_PrimitiveID, inout uint coverage : SV_Coverage, out uint stencil : SV_StencilRef) : SV_Target {
    clip(uv.x);
    blended[at.xy] *= 0.5;
    coverage &= view + rate + primitive;
    stencil = IsHelperLane();
    precise float exact = at.x * at.y + ddy_fine(uv.y);
    float2 moved = EvaluateAttributeSnapped(uv, int2(-8, 7)) + EvaluateAttributeAtSample(uv, sample);
    return float4(moved, exact, dot(weights, GetAttributeAtVertex(corner, 2) - corner));
}
