// Package d3d9 compiles the IR for Direct3D 9, from vs_1_1 and ps_2_0 to the 3_sw profiles.
//
// The machine has only floats. An integer is a whole one, and a Bool is 1 or 0. The work has four steps:
//
//  1. A table of passes rewrites what the machine lacks in terms of what it has.
//  2. Instruction selection describes each scalar to package pack, which makes vector instructions
//     and allocates temporaries.
//  3. Binding gives registers to the uniforms, samplers, inputs and outputs that the packed code still uses.
//  4. The emitter spells the packed code out, and format/d3d9 validates it.
//
// For "return v.x < 0 ? v / k : v" in ps_3_0, with a float2 v:
//
//	the IR                      after the passes            the code
//	%1 = flt %v0, 0             %1 = flt %v0, 0             rcp r0.w, c0.x
//	%2 = fdiv %v0, %k           %2 = rcp %k                 mul r0.xy, v0, r0.w
//	%3 = fdiv %v1, %k           %3 = fmul %v0, %2           cmp oC0.xy, v0.x, v0, r0
//	%4 = select %1, %2, %v0     %4 = fmul %v1, %2
//	%5 = select %1, %3, %v1     %5 = select %1, %3, %v0
//	                            %6 = select %1, %4, %v1
package d3d9
