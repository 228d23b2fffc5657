package main

import (
	"os"
	"os/exec"
	"testing"
	"time"
)

// These time whole processes, since start-up and the collector's settings belong to the command.
// TestMain has put it on the PATH.

// runBuild builds 2,000 permutations of a lit, shadowed and fogged material.
func runBuild(b *testing.B, folder, cores string, options ...string) {
	b.Helper()
	build := exec.CommandContext(b.Context(), "hlslc", "build", "testdata/build/material.cfg", "-o", folder)
	build.Args = append(build.Args, options...)
	build.Env = append(os.Environ(), "GOMAXPROCS="+cores)
	if output, err := build.CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
}

func BenchmarkBuild(b *testing.B) {
	for _, cores := range []string{"1", "2"} {
		b.Run("cores="+cores, func(b *testing.B) {
			for b.Loop() {
				runBuild(b, b.TempDir(), cores)
			}
		})
	}
	b.Run("unchanged", func(b *testing.B) {
		folder := b.TempDir()
		runBuild(b, folder, "2")
		for b.Loop() {
			runBuild(b, folder, "2")
		}
	})
}

// BenchmarkBuildGrowth reports how many times longer a build takes than a tenth of it, which is one of ten shards.
func BenchmarkBuildGrowth(b *testing.B) {
	var tenth, whole time.Duration
	for b.Loop() {
		start := time.Now()
		runBuild(b, b.TempDir(), "1", "--shard", "1/10")
		tenth += time.Since(start)
		start = time.Now()
		runBuild(b, b.TempDir(), "1")
		whole += time.Since(start)
	}
	b.ReportMetric(whole.Seconds()/tenth.Seconds(), "x-time")
}
