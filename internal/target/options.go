package target

// A Dialect settles the points on which Microsoft's documents and compilers disagree.
type Dialect uint8

// The dialects: today's FXC, the DirectX 9 documents, and DXC.
const (
	FXC Dialect = iota
	D3DX9
	DXC
)

// FlowPreference is what to do with a branch or loop that has no attribute.
type FlowPreference uint8

// The preferences: none, -Gfa and -Gfp.
const (
	FlowAuto FlowPreference = iota
	AvoidFlow
	PreferFlow
)

// Options is everything, beside the source, that decides the code. Stages only read it.
type Options struct {
	Profile Profile
	Dialect Dialect
	Year    int // the language version of -HV; 0 outside the dxc dialect

	SkipOptimization bool // -Od
	Flow             FlowPreference
	RowMajor         bool // -Zpr
	Compatible       bool // -Gec
	Strict           bool // -Ges
	PartialPrecision bool // -Gpp
	IEEE             bool // -Gis
	NoPreshader      bool // -Op
	ChildEffect      bool // -Gch
	Native16Bit      bool // -enable-16bit-types

	// Defs holds the #pragma def registers that apply to any profile of this source.
	Defs []Def

	UnboundedTables   bool // -enable_unbounded_descriptor_tables
	AllResourcesBound bool // -all_resources_bound
	RootSignature10   bool // -force_rootsig_ver rootsig_1_0
	PackOptimized     bool // -pack-optimized
	ReserveUnused     bool // -flegacy-resource-reservation
	BindingSpace      *int // -auto-binding-space, for DXIL

	// Vulkan is set by -spirv.
	Vulkan *Vulkan
	DXIL   DXILOptions

	MonoGame MonoGameOptions

	Debug   bool // -Zi
	Library LibraryOptions
	Dump    Dump
}

// LibraryOptions says which functions of a library other code can reach.
type LibraryOptions struct {
	// ExportsAll exports every function that is not static, as -default-linkage external does.
	// Otherwise a function needs the keyword export.
	ExportsAll bool
	// ShadersOnly exports nothing but entry points, as -export-shaders-only does.
	ShadersOnly bool
	// Exports, from -exports, lists all the entry points and functions to keep, if it is not empty.
	Exports []Export
}

// An Export is a function of the source, and the name under which a library offers it.
type Export struct{ Function, Name string }

// Dump is the stage whose result --dump shows. It never changes the code.
type Dump uint8

// The stages that can be shown.
const (
	NoDump Dump = iota
	DumpTokens
	DumpTyped
	DumpIR
	DumpPacked
)

// Format is a kind of compiled code.
type Format uint8

// The formats. A level 9 profile is DXBC, though its container holds Direct3D 9 code as well.
const (
	DXBC Format = iota
	Direct3D9
	DXIL
	SPIRV
)

// Format returns the kind of code that the options ask for.
func (o *Options) Format() Format {
	switch {
	case o.Vulkan != nil:
		return SPIRV
	case o.Profile.AtLeast(6, 0):
		return DXIL
	case o.Profile.IsD3D9():
		return Direct3D9
	}
	return DXBC
}

// A Def is a constant register that the application keeps at known values.
type Def struct {
	Profile  Profile // Major is 0 where the pragma names only a stage
	Register int
	Values   [4]float32
}

// EmulatesIntegers reports whether the code runs on Direct3D 9's float-only machine.
func (o *Options) EmulatesIntegers() bool {
	return o.Vulkan == nil && (o.Profile.IsD3D9() || o.Profile.IsLevel9())
}
