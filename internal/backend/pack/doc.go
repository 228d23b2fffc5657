// Package pack turns scalar SSA into four-wide instructions with registers, for the Direct3D 9 and DXBC back ends.
//
// A back end describes its target as a Machine, and each value of the IR through a Builder. What
// it gets back is a Program whose operands are legal: it has only to encode them.
//
// # Choosing instructions
//
// Every instruction starts as one lane. A dot product becomes a dp instruction or a chain of mads,
// by where its operands will lie: the same matrix product is four of either, but only one form needs
// no transposing. Sums that spell out a dot product become one. Products are fused into sums, and clamps
// into what they clamp.
//
// # Grouping lanes
//
// Two instructions merge if neither depends on the other, and if their results, and each pair of their
// operands, can share a register. A virtual register (vreg) is the promise that up to four temporaries will.
// Promises are kept, so a merge never causes a move, and their order decides the quality:
//
//  1. Lanes that one source expression computes alike are merged, which restores the author's vectors.
//  2. From the readers backwards, whatever computes the lanes of one operand is merged. That finds the
//     vectors that were written a component at a time, or that folding has taken apart.
//  3. An instruction that computes nothing but lanes of an output writes it directly. The operands that must
//     be whole, such as coordinates, get the moves that they still need.
//  4. Lanes that are still empty are filled with any independent work nearby.
//
// Moves, sums and products can all be written as mads, and merge with each other in that form.
// A topological order keeps the test for independence local, and a bound on that
// search and on the partners tried keeps the whole linear.
//
// # Meeting the target's rules
//
// Operands beyond the read ports are copied. Where few swizzles exist, lanes are chosen by spreading
// outward from those that are fixed, and an instruction that no swizzle suits is split again.
//
// # Allocating registers
//
// Each block is scheduled on demand, depth first, with instructions that free lanes run early. Lifetimes
// come from the structure of the code, without data-flow iteration, and have holes in the branches that do not
// need a value. Only now, with lifetimes known, may temporaries take turns in a lane: moves and phis are coalesced,
// and each vreg takes the first register with room. The copies to phis that remain are ordered so as to act at once.
//
// A program that needs too many temporaries or dependent reads is tried again with its texture reads in
// phases, in source order, and without step 4.
package pack
