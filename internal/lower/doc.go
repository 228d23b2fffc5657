// Package lower turns a typed program into IR by symbolic execution.
//
// Each variable is a row of cells that hold the IR values of its leaves, so assigning to a variable
// emits nothing, and SSA form falls out. A call runs its callee's body in place, which is inlining,
// and a loop that is to be unrolled simply runs:
//
//	float sum = 0;                      cell sum = 0
//	for (int i = 0; i < 2; i++)         cell i = 0, and 0 < 2 holds
//		sum += twice(v[i]);             %1 = fmul %v.x, 2       cell sum = %1
//	                                    cell i = 1, and 1 < 2 holds
//	                                    %2 = fmul %v.y, 2
//	                                    %3 = fadd %1, %2        cell sum = %3
//
// A condition or an index that is constant on one path is already folded when it is met there, so
// dead paths are never built. Where paths meet, the cells that differ become phis (branch.go).
//
// # Attempts
//
// Some choices depend on code further on: a loop must unroll because its counter picks a sampler, or
// an array must live in memory because it is indexed at run time. An attempt notes each such finding
// and goes on to the end, with code that will be thrown away. Lowering then starts over with all the
// findings in its plan. Most shaders need one attempt, and a thousand loops need no more than one does.
//
// # Where to read on
//
//   - Variables: environment.go, location.go, lvalue.go; indexed at run time: dynamic.go, choice.go.
//   - Statements: stmt.go, branch.go, jump.go, switch.go.
//   - Loops: loopplan.go chooses between loop.go and unroll.go.
//   - Expressions: expr.go, call.go, and builtin.go, which leads to a file for each family of intrinsics.
//   - The outside: entry.go, signature.go, library.go, globals.go, debug.go.
package lower
