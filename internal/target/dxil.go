package target

// DXILOptions holds the options that only DXIL output has.
type DXILOptions struct {
	// Validator is nil for the default. The version 0.0 leaves the container unsigned.
	Validator *Version
	// Denormals is "any", "preserve" or "ftz", or empty without -denorm.
	Denormals         string
	ResourcesMayAlias bool
	// PayloadQualifiers is nil unless -enable-payload-qualifiers or -disable-payload-qualifiers is given.
	PayloadQualifiers *bool

	// RootSignatureMacro is the name that -rootsig-define gives.
	// The driver puts its text in RootSignature once the source is preprocessed.
	RootSignatureMacro string
	RootSignature      *string
}

// QualifiesPayloads reports whether the read() and write() qualifiers of ray payloads count.
func (o *Options) QualifiesPayloads() bool {
	if choice := o.DXIL.PayloadQualifiers; choice != nil {
		return *choice && o.Profile.AtLeast(6, 6)
	}
	return o.Format() == DXIL && o.Profile.AtLeast(6, 7)
}

// A Version has two numbers, as in 1.8.
type Version struct{ Major, Minor int }
