package preprocess

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// lines formats a line for each number below count, which is its first argument; the second is one more.
func lines(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format+"\n", i, i+1)
	}
	return text.String()
}

func nest(count int, open, middle, end string) string {
	return strings.Repeat(open, count) + middle + strings.Repeat(end, count)
}

func excesses() []struct{ name, text, limit string } {
	return []struct{ name, text, limit string }{
		{"include depth", `#include "self"`, "deeper than the limit of 200"},
		{"inclusions", `#include "wide"`, "includes exceed the limit of 100000"},
		{"included text", strings.Repeat("#include \"long\"\n", 70), "limit of 64 MB"},
		{"doubling", lines(40, "#define M%d M%[2]d M%[2]d") + "M0", "tokens"},
		{"doubling to nothing", lines(40, "#define M%d M%[2]d M%[2]d") + "#define M40\nM0", "tokens"},
		{"doubling arguments", "#define D(a) a a\n" + nest(40, "D(", "x", ")"), "tokens"},
		{"doubling a word", "#define J(a) a##a\n#define D(a) J(a)\n" + nest(40, "D(", "x", ")"), "tokens"},
		{"doubling a string", "#define J(a) #a\n#define D(a) J(a)\n" + nest(40, "D(", "x", ")"), "tokens"},
		{"long names", lines(30, "#define M%d M%[2]d M%[2]d") + "#define M30 a::" + strings.Repeat("b", 1<<16) + "\nM0", "tokens"},
		{"endless", "#define G(a) a(a)\nG(G)", "limit of"},
		{"macro depth", lines(maxMacroDepth+2, "#define M%d M%d") + "M0", "deeper than the limit of 100000"},
		{"argument depth", "#define I(a) a\n" + nest(1100, "I(", "x", ")"), "deeper than the limit of 1000"},
		{"conditionals", strings.Repeat("#if 1\n", maxConditionals+1), "deeper than the limit of 10000"},
		{"parentheses", "#if " + nest(2000, "(", "1", ")"), "deeper than the limit of 1000"},
		{"choices", "#if " + nest(2000, "1?1:", "1", ""), "deeper than the limit of 1000"},
		{"errors", strings.Repeat("#odd\n", 200), "limit of 100 errors"},
		{"warnings", strings.Repeat("#warning\n", maxRemarks+1), "limit of 10000"},
	}
}

func excessOptions() *Options {
	return optionsOf(target.FXC).withFiles(
		"self", `#include "self"`, "long", "//"+strings.Repeat(" ", 1<<20), "empty", "",
		"wide", strings.Repeat("#include \"row\"\n", 400), "row", strings.Repeat("#include \"empty\"\n", 400))
}

func TestLimits(t *testing.T) {
	options := excessOptions()
	for _, c := range excesses() {
		t.Run(c.name, func(t *testing.T) {
			o := run(c.text, options)
			o.says(t, c.limit)
			if !o.log.Failed() {
				t.Error("the run did not fail")
			}
		})
	}
}

func TestLongInputIsNoExcess(t *testing.T) {
	for _, d := range dialects {
		run(lines(20000, "#define M%d M%d")+"M0\n"+choose(strings.Repeat("1+", 5000)+"1 == 5001"), optionsOf(d.dialect)).want(t, "M20000 yes")
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	log := new(diag.Log)
	outcome{Run(ctx, source.NewFile("a", []byte("a")), optionsOf(target.FXC), log), log}.want(t, "E9003")
}

func BenchmarkRefusal(b *testing.B) {
	options := excessOptions()
	for _, c := range excesses() {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				run(c.text, options)
			}
		})
	}
}

func BenchmarkPreprocess(b *testing.B) {
	const unit = `#define SCALE%[1]d(v) ((v) * %[2]d.0f)
#if QUALITY > %[1]d
float unused%[1]d(float x) { return x * x + sin(x); }
#endif
// Shades with the scale of its number.
float4 shade%[1]d(float3 normal, float2 uv) {
	return tex2D(albedo, SCALE%[1]d(uv)) * saturate(dot(normal, light));
}`
	for _, macros := range []int{10, 2000, 20000} {
		file := source.NewFile("a", []byte(lines(macros, unit)))
		for _, text := range []bool{false, true} {
			b.Run(fmt.Sprintf("macros=%d/text=%t", macros, text), func(b *testing.B) {
				options := optionsOf(target.FXC)
				options.Text = text
				b.SetBytes(int64(len(file.Text)))
				b.ReportAllocs()
				for b.Loop() {
					Run(b.Context(), file, options, new(diag.Log))
				}
			})
		}
	}
}
