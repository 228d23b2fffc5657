package spirv

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
)

// readShader reads a file of testdata, whose first line gives its profile and the oldest Vulkan that has its features.
func readShader(t testing.TB, path string) shader {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	s := shader{source: string(text)}
	if _, err := fmt.Sscanf(s.source, "// %s from vulkan1.%d", &s.profile, &s.Minor); err != nil {
		t.Fatal(err)
	}
	return s
}

// Lavapipe cannot run these shaders. They must be valid for every version, and their listings hold what their "has" lines say.
func TestFeaturesThatAreOnlyValidated(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.hlsl")
	for _, path := range paths {
		for s := readShader(t, path); s.Minor <= 3; s.Minor++ {
			t.Run(fmt.Sprint(filepath.Base(path), "/vulkan1.", s.Minor), func(t *testing.T) {
				listing := s.decode(t).List()
				for line := range strings.Lines(s.source) {
					if wanted, ok := strings.CutPrefix(strings.TrimSpace(line), "// has: "); ok {
						for want := range strings.SplitSeq(wanted, "; ") {
							if !strings.Contains(listing, want) {
								t.Errorf("the listing lacks %q", want)
							}
						}
					}
				}
			})
		}
	}
}

func BenchmarkCompile(b *testing.B) {
	shaders := map[string]shader{"textures": readShader(b, "testdata/textures.hlsl"), "rays": readShader(b, "testdata/rays.hlsl")}
	for _, count := range []int{300, 3000} {
		var declarations, statements strings.Builder
		for i := range count {
			fmt.Fprintf(&declarations, "StructuredBuffer<float4> b%d; float4 u%[1]d;\n", i)
			fmt.Fprintf(&statements, "[branch] if (x.x > u%d.x) x = x * b%[1]d[0] + u%[1]d;\n", i)
		}
		s := shader{profile: "ps_6_0", source: declarations.String() + "float4 main(float4 x : X) : SV_Target {" + statements.String() + "return x; }"}
		s.Minor = 2
		shaders[fmt.Sprint(count, " resources")] = s
	}
	for name, s := range shaders {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				b.StopTimer()
				m, options := s.optimized(b)
				log := &diag.Log{}
				b.StartTimer()
				if Compile(b.Context(), m, options, log) == nil {
					b.Fatal(log.Diagnostics)
				}
				m.Release()
			}
		})
	}
}
