package spirv

import (
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/testing/frontend"
	"github.com/hlslc/hlslc/internal/testing/vulkan"
)

func TestMain(m *testing.M) {
	ir.VerifyAlways()
	os.Exit(m.Run())
}

// A shader is a source and how to compile it. The entry point is main unless one is named.
type shader struct {
	source, profile, entry string
	native16, unoptimized  bool
	target.Vulkan
}

// optimized runs the stages before the back end, which must all succeed.
func (s shader) optimized(t testing.TB) (*ir.Module, *target.Options) {
	t.Helper()
	options := frontend.Options(t, s.profile)
	options.Native16Bit = s.native16
	options.SkipOptimization = s.unoptimized
	options.Vulkan = &s.Vulkan
	if s.entry != "" {
		s.source = "#define " + s.entry + " main\n" + s.source
	}
	m, log := frontend.Module(t, s.source, options)
	if log.Failed() {
		t.Fatal(log.Diagnostics)
	}
	return m, options
}

// try returns the module, or else the back end's errors.
func (s shader) try(t testing.TB) (module []byte, errors string) {
	t.Helper()
	m, options := s.optimized(t)
	log := &diag.Log{}
	module = Compile(t.Context(), m, options, log)
	for _, d := range log.Diagnostics {
		errors += d.Text + "\n"
	}
	return module, errors
}

// compile returns the module, which spirv-val has accepted.
func (s shader) compile(t testing.TB) []byte {
	t.Helper()
	module, errors := s.try(t)
	if module == nil {
		t.Fatal(errors)
	}
	if s.Layout == target.DXLayout || s.Layout == target.ScalarLayout {
		vulkan.Validate(t, module, "--scalar-block-layout")
	} else {
		vulkan.Validate(t, module)
	}
	return module
}

func (s shader) decode(t testing.TB) *spirv.Module {
	t.Helper()
	m, err := spirv.Decode(s.compile(t))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func (s shader) reflect(t testing.TB) *spirv.Interface {
	t.Helper()
	described, err := s.decode(t).Reflect()
	if err != nil {
		t.Fatal(err)
	}
	return described
}

type number interface {
	float32 | float64 | uint16 | int32 | uint32 | int64
}

func bytesOf[T number](values ...T) []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, values)
	return data
}

func storage(binding int, data []byte) *vulkan.Resource {
	return &vulkan.Resource{Binding: binding, Kind: spirv.StorageBuffer, Data: data}
}

// expect compares the start of a resource with numbers. Floats may differ by rounding.
func expect[T number](t testing.TB, r *vulkan.Resource, want ...T) {
	t.Helper()
	got := make([]T, len(want))
	if _, err := binary.Decode(r.Data, binary.LittleEndian, got); err != nil {
		t.Fatal(err)
	}
	var wrong strings.Builder
	for i := range want {
		isFloat := T(1)/2 != 0
		if got[i] != want[i] && !(isFloat && math.Abs(float64(got[i]-want[i])) <= 1e-4*max(1, math.Abs(float64(want[i])))) {
			fmt.Fprintf(&wrong, "\n[%d] is %v, want %v", i, got[i], want[i])
		}
	}
	if wrong.Len() > 0 {
		t.Error(wrong.String())
	}
}
