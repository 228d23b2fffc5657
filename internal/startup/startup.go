// Package startup fits the process to a short life. A typical compile spends more time on the first touch
// of its code and memory than on computing. Only the command imports this: a library must leave its host alone.
package startup

import (
	"os"
	"runtime"
	"runtime/debug"
)

// The first collection comes at a heap of 16 MB, not 4 MB, and the rest as usual.
const firstPercent, laterPercent = 400, 100

// Prepare readies the process for compiling. It changes only how long that takes.
func Prepare() {
	preferHugePages()
	if os.Getenv("GOGC") == "" {
		deferCollection()
	}
}

// deferCollection keeps the collector idle through a typical compile, whose memory the process
// gives back a moment later anyway.
func deferCollection() {
	debug.SetGCPercent(firstPercent)
	// Package os has already started the goroutine of finalizers, and a cleanup would start another.
	runtime.SetFinalizer(new([64]byte), func(*[64]byte) { debug.SetGCPercent(laterPercent) })
}
