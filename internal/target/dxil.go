package target

// DXILOptions holds the options that only DXIL output has.
type DXILOptions struct {
	// Validator is nil for the default. The version 0.0 leaves the container unsigned.
	Validator *Version
	// Denormals is "any", "preserve" or "ftz", or empty without -denorm.
	Denormals         string
	ResourcesMayAlias bool

	// RootSignatureMacro is the name that -rootsig-define gives.
	// The driver puts its text in RootSignature once the source is preprocessed.
	RootSignatureMacro string
	RootSignature      *string
}

// A Version has two numbers, as in 1.8.
type Version struct{ Major, Minor int }
