package dxbc_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/backend/dxbc"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/testing/compile"
	"github.com/hlslc/hlslc/internal/testing/frontend"
)

// An example is a file of testdata, named NAME.PROFILE.hlsl.
type example struct{ name, profile, source string }

func examples(t testing.TB) (all []example) {
	paths, _ := filepath.Glob("testdata/*.hlsl")
	for _, path := range paths {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		name := strings.TrimSuffix(filepath.Base(path), ".hlsl")
		all = append(all, example{name, filepath.Ext(name)[1:], string(source)})
	}
	if len(all) == 0 {
		t.Fatal("testdata has no shaders")
	}
	return all
}

func tool(t *testing.T, name string) string {
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skipf("this test needs %s", name)
	}
	return path
}

// vkd3d translates DXBC to SPIR-V. It checks the checksum, and complains of what it cannot decode.
func TestVkd3dReadsContainers(t *testing.T) {
	translator, validator := tool(t, "vkd3d-compiler"), tool(t, "spirv-val")
	for _, e := range examples(t) {
		if strings.HasSuffix(e.profile, "5_1") { // older releases have no arrays of descriptors
			continue
		}
		t.Run(e.name, func(t *testing.T) {
			input := filepath.Join(t.TempDir(), "in.dxbc")
			output := filepath.Join(t.TempDir(), "out.spv")
			if err := os.WriteFile(input, compile.Code(t, e.profile, e.source), 0o644); err != nil {
				t.Fatal(err)
			}
			translate := exec.Command(translator, "-x", "dxbc-tpf", "-b", "spirv-binary", "-o", output, input)
			if text, err := translate.CombinedOutput(); err != nil || strings.Contains(string(text), "err:") || strings.Contains(string(text), "Unhandled instruction") {
				t.Fatalf("vkd3d-compiler: %v\n%s", err, text)
			}
			if text, err := exec.Command(validator, output).CombinedOutput(); err != nil {
				t.Errorf("the translation is invalid: %v\n%s", err, text)
			}
		})
	}
}

func BenchmarkCompile(b *testing.B) {
	for _, e := range examples(b) {
		b.Run(e.name, func(b *testing.B) {
			options := frontend.Options(b, e.profile)
			module, log := frontend.Module(b, e.source, options)
			b.ReportAllocs()
			for b.Loop() {
				shader := dxbc.Compile(b.Context(), module.Clone(), options, log)
				if shader == nil {
					b.Fatal(log.Diagnostics)
				}
				format.Encode(shader)
			}
		})
	}
}
