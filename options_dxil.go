package hlslc

import (
	"errors"
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/target"
)

// DXILOptions holds the options of shader model 6 for Direct3D 12. They have no effect on other output.
type DXILOptions struct {
	RootSignatureMacro string // -rootsig-define
	// ValidatorVersion is -validator-version: "1.0" to "1.9", or "0.0" for an unsigned container. It is "1.8" if empty.
	ValidatorVersion  string
	Denormals         string // -denorm: "any", "preserve" or "ftz"
	PackOptimized     bool   // -pack-optimized
	ResourcesMayAlias bool   // -res-may-alias
	ReserveUnused     bool   // -flegacy-resource-reservation
	BindingSpace      *int   // -auto-binding-space

	// These concern libraries.
	Exports           []Export // -exports
	ExportAll         bool     // -default-linkage external
	PayloadQualifiers *bool    // -enable-payload-qualifiers or -disable-payload-qualifiers; by default, on from 6.7
	ExportShadersOnly bool     // -export-shaders-only
}

// An Export is a function that a library offers, and the name under which it does. That is its own if Name is empty.
type Export struct{ Function, Name string }

// apply puts the options in those of the stages.
func (o *DXILOptions) apply(t *target.Options) (err error) {
	switch mode := strings.ToLower(o.Denormals); mode {
	case "", "any", "preserve", "ftz":
		t.DXIL.Denormals = mode
	default:
		return fmt.Errorf("unknown mode of denormals '%s'; there are any, preserve and ftz", o.Denormals)
	}
	if o.BindingSpace != nil && *o.BindingSpace < 0 {
		return errors.New("a binding space cannot be negative")
	}
	t.DXIL.RootSignatureMacro = o.RootSignatureMacro
	t.DXIL.ResourcesMayAlias = o.ResourcesMayAlias
	t.DXIL.PayloadQualifiers = o.PayloadQualifiers
	t.PackOptimized = o.PackOptimized
	t.ReserveUnused = o.ReserveUnused
	t.BindingSpace = o.BindingSpace
	t.Library = target.LibraryOptions{ExportsAll: o.ExportAll, ShadersOnly: o.ExportShadersOnly}
	for _, export := range o.Exports {
		if export.Name == "" {
			export.Name = export.Function
		}
		t.Library.Exports = append(t.Library.Exports, target.Export(export))
	}
	t.DXIL.Validator, err = parseValidatorVersion(o.ValidatorVersion)
	return err
}

func parseValidatorVersion(text string) (*target.Version, error) {
	switch {
	case text == "":
		return nil, nil
	case text == "0.0":
		return &target.Version{}, nil
	case len(text) == len("1.8") && strings.HasPrefix(text, "1.") && '0' <= text[2] && text[2] <= '9':
		return &target.Version{Major: 1, Minor: int(text[2] - '0')}, nil
	}
	return nil, fmt.Errorf("unknown validator version '%s'; there are 1.0 to 1.9, and 0.0 for none", text)
}
