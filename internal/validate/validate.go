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

// A validator checks one entry point or exported function at a time.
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
	v := validator{module: m, options: options, format: options.Format(), log: log}
	for _, v.entry = range m.Entries {
		v.checkShader()
	}
	if v.format != target.DXIL {
		return
	}
	for _, v.entry = range m.Exports {
		v.checkLinkage(v.entry)
		v.checkCode(v.entry)
		v.checkMemory(v.entry)
	}
	for _, f := range m.Imports {
		v.checkLinkage(f)
	}
}

func (v *validator) checkShader() {
	before := v.log.Errors()
	for _, f := range v.functions() {
		v.checkVaryings(f, f.Inputs)
		v.checkVaryings(f, f.Outputs)
	}
	if v.log.Errors() > before {
		return
	}
	v.checkStage()
	if !v.options.Profile.AtLeast(6, 0) {
		return // the older models differ in their instructions, which is for the back end to know
	}
	v.checkMeshStages()
	for _, f := range v.functions() {
		v.checkCode(f)
		if v.format == target.DXIL {
			v.checkMemory(f)
		}
	}
	if v.format == target.DXIL {
		v.checkOutputsWritten(v.entry)
	}
}

// functions returns the entry point, and its patch-constant function if it has one.
func (v *validator) functions() []*ir.Function {
	if v.entry.Patch == nil {
		return []*ir.Function{v.entry}
	}
	return []*ir.Function{v.entry, v.entry.Patch}
}

// isDirect3D reports whether the limits of Direct3D hold. Those of Vulkan are up to the device.
func (v *validator) isDirect3D() bool { return v.format != target.SPIRV }

// failAtEntry reports an error at the name of the entry point.
func (v *validator) failAtEntry(code diag.Code, format string, args ...any) {
	v.log.Errorf(v.entry.Pos, code, format, args...)
}
