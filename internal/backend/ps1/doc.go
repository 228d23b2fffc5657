// Package ps1 compiles the IR for ps_1_1 to ps_1_4.
//
// These profiles are register combiners rather than processors: a few texture instructions feed eight slots,
// each of which runs one instruction on a colour and one on an alpha, with hardly any swizzles.
//
//  1. Translation turns the IR into expression trees, in the few operations that exist.
//  2. Instruction selection matches whole colours and alphas against instructions and their modifiers.
//  3. A branch-and-bound search pairs the instructions and gives them registers.
//
// Shaders are so small that the last two steps are tried with several heuristics, and the best result is kept.
// Here the scale and the bias become modifiers, and the alpha takes no slot of its own:
//
//	float4 t = tex2D(s, uv);                                tex t0
//	return float4(2 * (t.rgb - 0.5) * c.rgb, t.a + c.a);    mul r0.xyz, t0_bx2, v0
//	                                                      + add r0.w, t0.w, v0.w
package ps1
