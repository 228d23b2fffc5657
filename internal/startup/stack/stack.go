// Package stack gives a goroutine, in one step, the stack that a typical compile needs.
//
// Left alone, the runtime doubles a stack five times on the way there. Each time it reads the tables of every function
// on that stack, which in a fresh process means page faults all over the executable.
//
// The package imports nothing, so it is initialised before the standard library, which would cause the first two steps.
package stack

func init() { Grow() }

// Grow is cheapest at the very start of a goroutine.
func Grow() { reserve(-1) }

// reserve has a frame that needs a stack of 64 KB. It touches none of it unless index is in range.
//
//go:noinline
func reserve(index int) byte {
	if index < 0 {
		return 0
	}
	var frame [40 << 10]byte
	frame[index] = 1
	return frame[index/2]
}
