// Package vulkan checks SPIR-V in tests: it validates modules with spirv-val, and runs them on Mesa's
// lavapipe, which it loads at run time so that building needs nothing but Go.
package vulkan

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"testing"

	"github.com/hlslc/hlslc/internal/format/spirv"
)

// A Job is one dispatch or one draw.
type Job struct {
	// Shaders is a compute shader, or the stages of a graphics pipeline. Each module has one entry point.
	Shaders       [][]byte
	Resources     []*Resource
	PushConstants []byte
	// Addressed are buffers without a binding. Their device addresses follow the push constants, 8 bytes each.
	Addressed []*Resource
	Constants map[int][]byte // by specialization number

	Groups [3]int // of a dispatch; zero stands for one

	// Vertices holds the attributes of each vertex by location. They form
	// triangles, or patches where PatchSize is set.
	Vertices  [][][4]float32
	PatchSize int
	// Targets are the colour attachments, all of one size. They start with their Data.
	Targets []*Resource
}

// A Resource is a buffer, an image or a sampler. Running a job updates its Data.
type Resource struct {
	Set, Binding, Element int
	Kind                  spirv.Descriptor
	// Data holds an image level by level, and each level layer by layer.
	Data   []byte
	Format Format // of an image or a texel buffer

	View          View
	Width, Height int
	Depth         int // or the number of layers
	Levels        int

	MagLinear, MinLinear bool
	Address              Addressing
	Compare              Comparison
}

// A Format is a VkFormat and the size of its texel.
type Format struct{ Number, Bytes int }

// The formats that the project's tests use.
var (
	RGBA32Float = Format{109, 16}
	R32Float    = Format{100, 4}
	R32Uint     = Format{98, 4}
	Depth32     = Format{126, 4}
)

// View is the shape of an image.
type View int

// The shapes.
const (
	View2D View = iota
	View1D
	View3D
	ViewCube
	View2DArray
)

// Addressing is the VkSamplerAddressMode of a sampler.
type Addressing int

// The ways to treat coordinates outside an image.
const (
	Repeat Addressing = iota
	Mirror
	Clamp
	Border
)

// Comparison is the VkCompareOp of a sampler. The zero value makes a sampler that does not compare.
type Comparison int

// Less passes where the reference is less than the texel.
const Less Comparison = 1

// ErrUnavailable is the error of Execute on a machine without lavapipe.
var ErrUnavailable = errors.New("lavapipe is not available (Debian: libvulkan1 and mesa-vulkan-drivers)")

// Run executes a job, and fails the test if that does not succeed.
func Run(t testing.TB, job *Job) {
	t.Helper()
	if err := Execute(job); errors.Is(err, ErrUnavailable) {
		missing(t, err)
	} else if err != nil {
		t.Fatal(err)
	}
}

// Validate fails the test unless spirv-val accepts the module for the oldest Vulkan that its version allows.
func Validate(t testing.TB, module []byte, options ...string) {
	t.Helper()
	m, err := spirv.Decode(module)
	if err != nil {
		t.Fatal(err)
	}
	environment := map[spirv.Version]string{
		spirv.Version10: "vulkan1.0", spirv.Version13: "vulkan1.1", spirv.Version14: "vulkan1.1spv1.4",
		spirv.Version15: "vulkan1.2", spirv.Version16: "vulkan1.3",
	}[m.Version]
	options = append(options, "--relax-block-layout", "--target-env", environment, "-")
	command := exec.Command(Tool(t, "spirv-val"), options...)
	command.Stdin = bytes.NewReader(module)
	if messages, err := command.CombinedOutput(); err != nil {
		t.Fatalf("spirv-val: %v\n%s\n%s", err, messages, m.List())
	}
}

// Tool returns the path of a program of Debian's spirv-tools, spirv-cross or glslang-tools.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, err)
	}
	return path
}

// missing skips a test that lacks an outside program, except in CI, which must install them all.
func missing(t testing.TB, reason error) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatal(reason)
	}
	t.Skip(reason)
}
