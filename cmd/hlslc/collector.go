package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

const (
	// firstPercent delays the first collection from a heap of 4 MB to one of 16 MB.
	firstPercent = 400
	laterPercent = 100
)

// deferCollection keeps the collector idle through a typical compile, whose memory the process
// gives back a moment later anyway. After the first collection, it runs as usual.
func deferCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(firstPercent)
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, laterPercent)
	preferHugePages()
}
