package target

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Vulkan holds the options of SPIR-V output.
type Vulkan struct {
	Minor     int  // of the Vulkan version
	SPIRV14   bool // vulkan1.1spirv1.4
	Universal bool // universal1.5, which has what Vulkan 1.2 has, and linking

	Layout    BufferLayout
	Shifts    []BindingShift
	Registers []RegisterBinding

	InvertY              bool   // -fvk-invert-y
	DXPositionW          bool   // -fvk-use-dx-position-w
	ZeroInstance         bool   // -fvk-support-nonzero-base-instance
	ZeroVertex           bool   // -fvk-support-nonzero-base-vertex
	AutoShift            bool   // -fvk-auto-shift-bindings
	Alphabetical         bool   // -fvk-stage-io-order=alpha
	UnknownFormats       bool   // -fspv-use-unknown-image-format
	RawRowMajor          bool   // -fspv-use-legacy-buffer-matrix-order
	FlattenArrays        bool   // -fspv-flatten-resource-arrays
	KeepInputs           bool   // -fspv-preserve-interface
	KeepBindings         bool   // -fspv-preserve-bindings
	Reflect              bool   // -fspv-reflect
	MemoryModel          bool   // -fspv-use-vulkan-memory-model
	MaximalReconvergence bool   // -fspv-enable-maximal-reconvergence
	FiniteMath           bool   // -ffinite-math-only
	DefaultSet           int    // -auto-binding-space
	MaxID                uint32 // -fspv-max-id, or 0
	EntryName            string // -fspv-entrypoint-name

	Extensions []string   // -fspv-extension; all are allowed where it is empty
	Debug      SPIRVDebug // -fspv-debug

	// These are set by -fvk-bind-globals, -fvk-bind-resource-heap and the like.
	Globals, ResourceHeap, SamplerHeap, CounterHeap *Descriptor
}

// A Descriptor is the place of a resource in Vulkan.
type Descriptor struct{ Binding, Set int }

// BufferLayout chooses the offsets of buffer members.
type BufferLayout uint8

// The layouts: DXC's default, and -fvk-use-dx-layout, -gl-layout and -scalar-layout.
const (
	RelaxedLayout BufferLayout = iota
	DXLayout
	GLLayout
	ScalarLayout
)

// A BindingShift is one -fvk-b-shift or its like.
type BindingShift struct {
	Class  byte // 'b', 't', 'u' or 's'
	Space  int  // AllSpaces for "all"
	Amount int
}

// A RegisterBinding is one -fvk-bind-register.
type RegisterBinding struct {
	Class        byte
	Index, Space int
	Binding, Set int
}

// AllSpaces is the Space of a shift that applies to every register space.
const AllSpaces = -1

// SetEnvironment reads the value of -fspv-target-env. An empty one is vulkan1.0.
func (v *Vulkan) SetEnvironment(name string) error {
	name = cmp.Or(name, "vulkan1.0")
	switch name {
	case "vulkan1.0", "vulkan1.1", "vulkan1.2", "vulkan1.3":
		v.Minor = int(name[len(name)-1] - '0')
	case "vulkan1.1spirv1.4":
		v.Minor = 1
		v.SPIRV14 = true
	case "universal1.5":
		v.Minor = 2
		v.Universal = true
	default:
		const known = "vulkan1.0 to vulkan1.3, vulkan1.1spirv1.4 and universal1.5"
		return fmt.Errorf("unknown Vulkan environment '%s'; there are %s", name, known)
	}
	return nil
}

// Environment is the inverse of SetEnvironment.
func (v *Vulkan) Environment() string {
	switch {
	case v.SPIRV14:
		return "vulkan1.1spirv1.4"
	case v.Universal:
		return "universal1.5"
	}
	return fmt.Sprint("vulkan1.", v.Minor)
}

// SPIRVMinor returns the second number of the version of SPIR-V.
func (v *Vulkan) SPIRVMinor() int {
	if v.SPIRV14 {
		return 4
	}
	return [...]int{0, 3, 5, 6}[min(v.Minor, 3)]
}

// AllowExtension reads a value of -fspv-extension. Any name of the right form is taken,
// since one that no code needs changes nothing.
func (v *Vulkan) AllowExtension(name string) error {
	if name != "KHR" && !strings.HasPrefix(name, "SPV_") {
		return fmt.Errorf("'%s' is no SPIR-V extension; write a name such as SPV_KHR_multiview, or KHR for all those", name)
	}
	v.Extensions = append(v.Extensions, name)
	return nil
}

// Allows reports whether a module may use an extension.
func (v *Vulkan) Allows(extension string) bool {
	return len(v.Extensions) == 0 || slices.Contains(v.Extensions, extension) ||
		strings.HasPrefix(extension, "SPV_KHR_") && slices.Contains(v.Extensions, "KHR")
}

// SPIRVDebug is a set of the kinds of debug data.
type SPIRVDebug uint8

// The kinds. The last two are NonSemantic.Shader.DebugInfo.100.
const (
	DebugFiles SPIRVDebug = 1 << iota
	DebugText
	DebugLines
	DebugTool
	DebugVariables
	DebugVariablesText
)

// AddDebug reads a value of -fspv-debug.
func (v *Vulkan) AddDebug(name string) error {
	switch name {
	case "file":
		v.Debug |= DebugFiles
	case "source":
		v.Debug |= DebugFiles | DebugText
	case "line":
		v.Debug |= DebugFiles | DebugText | DebugLines
	case "tool":
		v.Debug |= DebugTool
	case "vulkan", "rich":
		v.Debug |= DebugVariables
	case "vulkan-with-source", "rich-with-source":
		v.Debug |= DebugVariables | DebugVariablesText
	default:
		const known = "file, source, line, tool, vulkan and vulkan-with-source"
		return fmt.Errorf("unknown kind of debug data '%s'; there are %s", name, known)
	}
	return nil
}

// DebugParts returns what a module with debug data holds. Without -fspv-debug that is all that the extensions allow.
func (v *Vulkan) DebugParts() SPIRVDebug {
	const core = DebugFiles | DebugText | DebugLines | DebugTool
	switch {
	case v.Debug != 0:
		return v.Debug
	case v.Minor >= 3 || v.Allows("SPV_KHR_non_semantic_info"):
		return core | DebugVariables | DebugVariablesText
	}
	return core
}
