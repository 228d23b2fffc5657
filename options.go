package hlslc

import (
	"io/fs"

	"github.com/hlslc/hlslc/internal/disk"
)

// Options says what to compile, and how. Comments name the command's options that set the fields.
type Options struct {
	// File names the source in messages. Includes are looked for beside it.
	File string
	// Source is the contents of File. If it is nil, File is read from FS.
	Source []byte
	// FS holds File and its includes. Nothing outside it is read; if it is nil, nothing is.
	FS          fs.FS
	IncludeDirs []string // -I, as folders of FS
	// EnvironmentDirs holds the folders of the variable INCLUDE, which are searched last.
	EnvironmentDirs []string
	Macros          []Macro // -D and -U, applied in order

	Profile string // -T, such as "ps_2_0"
	Entry   string // -E; "main" if empty

	Dialect              Dialect
	LanguageVersion      int    // -HV: 2016, 2017, 2018, 2021, or 2029 for 202x; 2021 if 0
	DXCVersion           string // -dxc-version, as in "1.8.2505.0"
	LegacyMacroExpansion bool   // -flegacy-macro-expansion
	Enable16BitTypes     bool   // -enable-16bit-types
	BackwardsCompatible  bool   // -Gec
	Strict               bool   // -Ges
	RowMajor             bool   // -Zpr

	Optimization      Optimization
	Flow              Flow
	PartialPrecision  bool // -Gpp
	IEEE              bool // -Gis
	NoPreshader       bool // -Op
	ChildEffect       bool // -Gch
	UnboundedTables   bool // -enable_unbounded_descriptor_tables
	AllResourcesBound bool // -all_resources_bound
	RootSignature10   bool // -force_rootsig_ver rootsig_1_0
	Debug             bool // -Zi
	Strip             Parts

	// SPIRV, if not nil, asks for a Vulkan module in place of Direct3D bytecode.
	SPIRV *SPIRVOptions
	DXIL  DXILOptions

	MonoGame MonoGameOptions

	WarningsAsErrors bool  // -WX
	NoWarnings       bool  // -no-warnings
	DisabledWarnings []int // -Wno-, by Diagnostic.Code
	ErrorWarnings    []int // -Werror=: these are errors, even without WarningsAsErrors
	PlainWarnings    []int // -Wno-error=: these stay warnings, even with it

	// Dump asks for one stage of the compilation in [Report.Dump]: "tokens", "typed", "ir" or "packed".
	// The text is for people, and its form may change.
	Dump string
}

// OSFiles returns all the operating system's files, for [Options.FS]. Unlike [os.DirFS] it takes
// absolute names and "..", so a source can include any file that the process may read.
func OSFiles() fs.FS { return disk.FS{} }

// A Macro is one definition made before the source is read, or the removal of one.
type Macro struct {
	Name     string // may have parameters, as in "SQUARE(x)"
	Value    string
	Undefine bool
}

// A Dialect settles the points on which Microsoft's documents and compilers disagree.
type Dialect uint8

// The dialects. DefaultDialect is DXC from shader model 6, D3DX9 for ps_1_x, and otherwise FXC.
const (
	DefaultDialect Dialect = iota
	FXC
	D3DX9
	DXC
)

// Optimization is how hard the compiler works on the code. Only OptimizeNone differs:
// the numbered levels are accepted for the sake of existing builds, and all give the default's code.
type Optimization uint8

// The levels: none chosen, -Od, and -O0 to -O3.
const (
	OptimizeDefault Optimization = iota
	OptimizeNone
	Optimize0
	Optimize1
	Optimize2
	Optimize3
)

// Flow is what becomes of a branch or loop that has no attribute.
type Flow uint8

// The preferences: the compiler's choice, -Gfa and -Gfp.
const (
	FlowDefault Flow = iota
	AvoidFlow
	PreferFlow
)

// Parts is a set of the parts that a [Container] runs without.
type Parts uint8

// The parts that -Qstrip_reflect, -Qstrip_debug, -Qstrip_priv and -Qstrip_rootsignature remove.
const (
	ReflectionPart Parts = 1 << iota
	DebugPart
	PrivatePart
	RootSignaturePart
)

// MonoGameOptions holds the options of the profiles "mgfx_opengl" and "mgfx_directx_11", which are MonoGame's effects.
type MonoGameOptions struct {
	Version int  // -mgfx-version: 10 or 11; the first if 0
	XNB     bool // -xnb: wrap the effect for Content.Load
}

// SPIRVOptions holds the options of Vulkan modules.
type SPIRVOptions struct {
	Environment string // -fspv-target-env: "vulkan1.0" to "vulkan1.3" and the like; the first if empty
	Layout      Layout
	InvertY     bool // -fvk-invert-y
	Shifts      []BindingShift
	Registers   []RegisterBinding // if there are any, they place every resource

	EntryName             string // -fspv-entrypoint-name
	DefaultSet            int    // -auto-binding-space
	ShiftAutomatic        bool   // -fvk-auto-shift-bindings
	AlphabeticalLocations bool   // -fvk-stage-io-order=alpha
	DXPositionW           bool   // -fvk-use-dx-position-w
	NonzeroBaseInstance   bool   // -fvk-support-nonzero-base-instance
	NonzeroBaseVertex     bool   // -fvk-support-nonzero-base-vertex
	LegacyMatrixOrder     bool   // -fspv-use-legacy-buffer-matrix-order
	UnknownImageFormats   bool   // -fspv-use-unknown-image-format
	FlattenResourceArrays bool   // -fspv-flatten-resource-arrays
	PreserveInterface     bool   // -fspv-preserve-interface
	PreserveBindings      bool   // -fspv-preserve-bindings

	Reflect              bool   // -fspv-reflect
	VulkanMemoryModel    bool   // -fspv-use-vulkan-memory-model
	MaximalReconvergence bool   // -fspv-enable-maximal-reconvergence
	FiniteMath           bool   // -ffinite-math-only
	MaxID                uint32 // -fspv-max-id; 0 for the limit that every driver has

	Extensions []string // -fspv-extension: if there are any, the module uses no others
	Debug      []string // -fspv-debug: if there are any, the module has these kinds of debug data

	// These are set by -fvk-bind-globals, -fvk-bind-resource-heap and their like.
	Globals, ResourceHeap, SamplerHeap, CounterHeap *Descriptor
}

// A Descriptor is the place of a resource in Vulkan.
type Descriptor struct{ Binding, Set int }

// A Layout chooses the offsets of buffer members in a Vulkan module.
type Layout uint8

// The layouts: DXC's default, and -fvk-use-dx-layout, -fvk-use-gl-layout and -fvk-use-scalar-layout.
const (
	DefaultLayout Layout = iota
	DXLayout
	GLLayout
	ScalarLayout
)

// A BindingShift adds to the bindings of one class of registers, as -fvk-b-shift and its like do.
type BindingShift struct {
	Class  byte // 'b', 't', 'u' or 's'
	Space  int  // or AllSpaces
	Amount int
}

// A RegisterBinding gives the resource at one register its place in Vulkan, as -fvk-bind-register does.
type RegisterBinding struct {
	Class        byte // 'b', 't', 'u' or 's'
	Index, Space int
	Binding, Set int
}

// AllSpaces is the Space of a BindingShift that applies to every register space.
const AllSpaces = -1
