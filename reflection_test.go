package hlslc_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/testing/compile"
)

var rewrite = flag.Bool("rewrite", false, "write the expected reflection anew")

// Each source in testdata/reflection starts with its profile, and has its reflection beside it.
func TestReflection(t *testing.T) {
	paths, err := filepath.Glob("testdata/reflection/*.hlsl")
	if len(paths) == 0 {
		t.Fatal("no sources: ", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			source, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			head := strings.Fields(string(source))
			options := hlslc.Options{Source: source, Profile: head[1]}
			if head[2] == "-spirv" {
				options.SPIRV = &hlslc.SPIRVOptions{}
			}
			got := reflectionOf(t, options)
			compareWithFile(t, got, strings.TrimSuffix(path, "hlsl")+"json")
			fromCode := reflectionOf(t, hlslc.Options{Source: compile.With(t, options, string(source)).Code})
			if got.Format == "source" { // it says more than the code does
				if fromCode.Format != "dxil" || len(fromCode.Entries) != len(got.Entries) || len(fromCode.Resources) != len(got.Resources) {
					t.Errorf("the code gives %+v, but the source %+v", fromCode, got)
				}
				return
			}
			fromCode.Profile = got.Profile
			if len(got.Entries) > 0 {
				fromCode.Entries[0].Name = got.Entries[0].Name
			}
			if !reflect.DeepEqual(fromCode, got) {
				t.Errorf("the code gives %+v, but the source %+v", fromCode, got)
			}
		})
	}
}

func reflectionOf(t *testing.T, options hlslc.Options) *hlslc.Reflection {
	t.Helper()
	result, err := hlslc.Reflect(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return result.Reflection
}

func compareWithFile(t *testing.T, r *hlslc.Reflection, path string) {
	t.Helper()
	got, err := json.MarshalIndent(r, "", "  ")
	got = append(got, '\n')
	if err == nil && *rewrite {
		err = os.WriteFile(path, got, 0o644)
	}
	if want, _ := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("the reflection is not that of %s: %v\n%s", path, err, got)
	}
}

func TestNumbersThatJSONLacks(t *testing.T) {
	numbers := []hlslc.Number{0.1, 4294967295, 1e30, hlslc.Number(math.Inf(-1)), hlslc.Number(math.NaN())}
	text, err := json.Marshal(numbers)
	if want := `[0.1,4294967295,1e+30,"-Inf","NaN"]`; string(text) != want {
		t.Fatalf("got %s, %v; want %s", text, err, want)
	}
	var back []hlslc.Number
	if err := json.Unmarshal(text, &back); err != nil || !reflect.DeepEqual(back[:4], numbers[:4]) || !math.IsNaN(float64(back[4])) {
		t.Errorf("got back %v, %v", back, err)
	}
}
