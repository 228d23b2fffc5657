package hlslc_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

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

func benchmarkCompile(b *testing.B, options hlslc.Options) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := hlslc.Compile(b.Context(), options); err != nil {
			b.Fatal(err)
		}
	}
}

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
			for _, n := range []int{200, 2000} {
				options := hlslc.Options{Profile: profile, Source: []byte(kind.source(n))}
				if profile == "ps_6_0" {
					options.SPIRV = &hlslc.SPIRVOptions{}
				}
				b.Run(fmt.Sprintf("%s/%s/%d", kind.name, profile, n), func(b *testing.B) { benchmarkCompile(b, options) })
			}
		}
	}
}

func BenchmarkExamples(b *testing.B) {
	for _, example := range [][2]string{{"sepia.hlsl", "ps_2_0"}, {"lit.fx", "fx_2_0"}, {"histogram.hlsl", "cs_5_0"}} {
		b.Run(example[0], func(b *testing.B) {
			benchmarkCompile(b, hlslc.Options{FS: os.DirFS("examples"), File: example[0], Profile: example[1]})
		})
	}
}
