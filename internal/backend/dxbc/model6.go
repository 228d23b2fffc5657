package dxbc

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// Describe returns the resources that a module of model 6 uses, or nil after reporting errors.
// That model lays out buffers and assigns registers as 5.1 does.
func Describe(m *ir.Module, options *target.Options, log *diag.Log) *format.Reflection {
	if len(m.Entries) == 0 {
		return &format.Reflection{}
	}
	for _, v := range m.Vars {
		if o := v.Type.Innermost().Object; o == types.SubpassInput || o == types.SubpassInputMS {
			log.Errorf(v.Pos, diag.ResourceUnavailable, "a %v exists only in Vulkan; add -spirv", o)
			return nil
		}
	}
	c := &compiler{module: m, options: options, profile: options.Profile, log: log}
	c.version = format.Version{Major: 5, Minor: 1}
	c.bind()
	if c.Table == nil {
		return nil
	}
	return c.reflect()
}
