// Package validate holds a module to the rules of its stage, once for all targets and before any
// back end sees it. It runs after optimisation, because most rules concern only what is still used.
//
// For DXIL it stands in for Microsoft's validator, which never sees the code that hlslc signs.
package validate

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/target"
)

// A validator checks one entry point.
type validator struct {
	module  *ir.Module
	entry   *ir.Function
	options *target.Options
	format  target.Format
	log     *diag.Log
}

// Module reports what is wrong with the shaders of a module.
func Module(m *ir.Module, options *target.Options, log *diag.Log) {
	if options.Profile.IsD3D9() {
		return // each of those profiles has registers of its own, which its back end knows
	}
	for _, entry := range m.Entries {
		v := validator{module: m, entry: entry, options: options, format: options.Format(), log: log}
		before := log.Errors()
		v.checkVaryings()
		if log.Errors() == before {
			v.checkStage()
		}
	}
}

// isDirect3D reports whether the limits of Direct3D hold. Those of Vulkan are up to the device.
func (v *validator) isDirect3D() bool { return v.format != target.SPIRV }

// failAtEntry reports an error at the name of the entry point.
func (v *validator) failAtEntry(code diag.Code, format string, args ...any) {
	v.log.Errorf(v.entry.Pos, code, format, args...)
}
