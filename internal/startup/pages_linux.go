package startup

import (
	"syscall"
	"unsafe"
)

// This file only gives the kernel advice. If it or the runtime behaves otherwise, only the gain is lost.

const (
	hugePage  = 2 << 20
	heapChunk = 4 << 20 // the runtime maps its heap in these steps
	// Each thread keeps up to cacheSize of free heap to itself, for blocks smaller than uncachedBlock.
	cacheSize, uncachedBlock = 512 << 10, 128 << 10
	// largeBlock is the least that needs no size class.
	largeBlock = 40 << 10
)

// skipped keeps the blocks of skip on the heap.
var skipped []byte

// skip takes memory that nothing will touch, and returns its address.
func skip(size uintptr) uintptr {
	skipped = make([]byte, size)
	return uintptr(unsafe.Pointer(&skipped[0]))
}

// preferHugePages has the next megabytes of the heap backed by huge pages, which replaces most of a small
// compile's page faults with one or two. Where the heap now ends there are small pages already, so it skips to a fresh place.
func preferHugePages() {
	end := skip(uncachedBlock)
	start := end&^(hugePage-1) + hugePage
	skip(max(start-end, uncachedBlock))
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, start, heapChunk-start%heapChunk, syscall.MADV_HUGEPAGE)
	for range cacheSize / largeBlock {
		if skip(largeBlock) >= start {
			break
		}
	}
}
