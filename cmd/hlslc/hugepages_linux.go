package main

import (
	"syscall"
	"unsafe"
)

// skipped keeps the blocks of preferHugePages on the heap.
var skipped *[64 << 10]byte

// preferHugePages asks the kernel to back the next megabytes of the heap with huge pages, which
// replaces most of a small compile's page faults with one or two. The runtime maps its heap a chunk
// at a time and has touched the current one, so the rest of that is skipped with blocks that are
// never touched. If the runtime or the kernel behaves otherwise, only the gain is lost.
func preferHugePages() {
	const chunk = 4 << 20
	next := func() uintptr {
		skipped = new([64 << 10]byte)
		return uintptr(unsafe.Pointer(skipped)) &^ (chunk - 1)
	}
	first := next()
	for range chunk / len(skipped) {
		if start := next(); start != first {
			_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, chunk, syscall.MADV_HUGEPAGE)
			return
		}
	}
}
