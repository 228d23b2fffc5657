// Package ir is the intermediate representation: static single assignment (SSA) form over scalars,
// inside structured control flow.
//
//	float2 main(float2 v : V) : R {       vertex main {
//		if (v.x < 0) v = -v;                  %1 = load.f32 @V0
//		return v;                             %2 = extract.f32 %1 #0
//	}                                         %3 = extract.f32 %1 #1
//	                                          %4 = flt.bool %2, 0
//	                                          %5, %6 = if %4 {
//	                                              %7 = fneg.f32 %2
//	                                              %8 = fneg.f32 %3
//	                                              next %7, %8
//	                                          } else {
//	                                              next %2, %3
//	                                          }
//	                                          store @R0, %5, %6 #3
//	                                      }
//
// # Scalars
//
// There are no vectors. Lowering splits every value into its leaves, so that constant folding, value
// numbering and dead-code elimination work on single components. Instructions that hardware performs
// on several components at once (loads, samples) yield a tuple, from which OpExtract takes scalars.
//
// # Structure
//
// There are no jumps. A construct (OpIf, OpLoop, OpSwitch) is a value that holds blocks. A value is
// visible later in its own block and in the blocks nested there. It leaves a block only as an argument
// of the block's exit, which the phis of a Join receive: above, %5 and %6. So dominance is nesting, and
// needs no analysis. Constants, OpUndef and OpVar stand in no block and are visible everywhere.
//
// # Functions
//
// Lowering inlines every function whose body it has. Calls remain only where a library meets other
// libraries: see Linkage.
//
// # Changing code
//
// A Builder folds, simplifies and numbers each value as it is emitted. Rewrite sends existing code
// through a Builder again, so a pass states only its own rule and gets the rest for free.
// RemoveDeadCode then removes what has lost its last use.
package ir
