package hlslc_test

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/hlslc/hlslc"
)

// repeat joins n lines, in which %[1]d is the line's number.
func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i+1)
	}
	return text.String()
}

func mustCompile(b *testing.B, options hlslc.Options) {
	if _, err := hlslc.Compile(b.Context(), options); err != nil {
		b.Fatal(err)
	}
}

const smallSize, factor = 200, 10

// BenchmarkScaling compiles each kind of input at two sizes. Ten times the input should cost at most 15 times as much.
func BenchmarkScaling(b *testing.B) {
	main := func(body string) string {
		return "float4 k; float4 main(float4 x : TEXCOORD) : SV_Target {\n" + body + "return x; }"
	}
	for _, kind := range []struct {
		name   string
		source func(n int) string
	}{
		{"functions", func(n int) string {
			return repeat(n, "float4 f%[1]d(float4 x) { if (x.x > %[1]d) return x.wzyx; return x * x + %[1]d; }") + main(repeat(n, "x = f%[1]d(x);"))
		}},
		{"statements", func(n int) string { return main(repeat(n, "float4 v%[1]d = x.yzwx * k + %[1]d; x = max(v%[1]d, x);")) }},
		{"iterations", func(n int) string {
			return main(fmt.Sprintf("[unroll] for (int i = 0; i < %d; i++) x = frac(x.yzwx * k + i);", n))
		}},
		{"macros", func(n int) string {
			return repeat(n, "#define M%[1]d(a) ((a) * k + %[1]d)") + main(repeat(n, "x = M%[1]d(x);"))
		}},
		{"uniforms", func(n int) string {
			return repeat(n, "float4 u%[1]d = %[1]d;") + main(repeat(n, "x = x * x + u%[1]d;"))
		}},
	} {
		for _, profile := range []string{"ps_3_sw", "ps_5_0", "ps_6_0"} {
			if kind.name == "iterations" && profile == "ps_6_0" {
				continue // a long loop is left to the Vulkan driver
			}
			small := hlslc.Options{Profile: profile, Source: []byte(kind.source(smallSize))}
			if profile == "ps_6_0" {
				small.SPIRV = &hlslc.SPIRVOptions{}
			}
			large := small
			large.Source = []byte(kind.source(factor * smallSize))
			b.Run(kind.name+"/"+profile, func(b *testing.B) { benchmarkGrowth(b, small, large) })
		}
	}
}

// benchmarkGrowth takes turns between the sizes, since a shared machine changes its pace from second to second.
// It collects only between turns. Otherwise the small compiles would share one piece of memory, while the large
// one paid the system for fresh pages.
func benchmarkGrowth(b *testing.B, small, large hlslc.Options) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	var ofSmall, ofLarge cost
	for b.Loop() {
		ofSmall.add(b, small, factor)
		ofLarge.add(b, large, 1)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(1000*ofLarge.seconds/float64(b.N), "ms/large")
	b.ReportMetric(ofLarge.seconds/ofSmall.seconds, "x-time")
	b.ReportMetric(ofLarge.bytes/ofSmall.bytes, "x-memory")
}

type cost struct{ seconds, bytes float64 }

// add counts the mean of some compiles.
func (c *cost) add(b *testing.B, options hlslc.Options, compiles int) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	for range compiles {
		mustCompile(b, options)
	}
	c.seconds += time.Since(start).Seconds() / float64(compiles)
	runtime.ReadMemStats(&after)
	c.bytes += float64(after.TotalAlloc-before.TotalAlloc) / float64(compiles)
}

func BenchmarkExamples(b *testing.B) {
	for _, example := range [][2]string{{"sepia.hlsl", "ps_2_0"}, {"lit.fx", "fx_2_0"}, {"histogram.hlsl", "cs_5_0"}} {
		b.Run(example[0], func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustCompile(b, hlslc.Options{FS: os.DirFS("examples"), File: example[0], Profile: example[1]})
			}
		})
	}
}
