// Command hlslc compiles HLSL. It takes the options of FXC and DXC; run "hlslc help" for the list.
package main

import (
	"context"
	"os"
	"runtime/debug"

	"github.com/hlslc/hlslc/internal/command"
)

// collectorPercent puts off the first garbage collection until the heap holds 16 MB. A typical compile
// ends before that, and a build, whose jobs leave little alive, collects once in several jobs.
const collectorPercent = 400

func main() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(collectorPercent)
	}
	os.Exit(command.Main(context.Background()))
}
