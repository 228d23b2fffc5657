// Package d3d9 compiles the IR for Direct3D 9, from vs_1_1 and ps_2_0 to the 3_sw profiles.
//
// The work has four steps. Lowering rewrites what the machine lacks in terms of what it has.
// Selection describes each scalar to package pack, which makes vector instructions and allocates
// temporaries. Binding gives registers to what the packed code still reads. Emission spells it out.
package d3d9

import (
	"strings"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler holds what the steps share. The packed code names registers, samplers and
// controls by their places in these lists, since real numbers depend on what survives packing.
type compiler struct {
	module  *ir.Module
	entry   *ir.Function
	options *target.Options
	profile d3d9.Profile
	limits  *d3d9.Limits
	log     *diag.Log

	constants []constant
	varyings  []varying
	samples   []*ir.Value
	controls  []control
	defs      []target.Def
}

// Compile returns the shader for the entry point of m, or nil after an error. It changes m.
func Compile(m *ir.Module, options *target.Options, log *diag.Log) *d3d9.Shader {
	profile, ok := profileFor(options.Profile)
	if !ok {
		log.Errorf(source.NoPos, diag.NotSupported, "%v is no profile of Direct3D 9", options.Profile)
		return nil
	}
	c := &compiler{
		module: m, entry: m.Entries[0], options: options, profile: profile, limits: profile.Limits(), log: log,
		defs: binding.Defs(options),
	}
	errors := log.Errors()
	c.checkOutputs()
	if c.cannotFit() {
		return nil
	}
	c.lower()
	program := pack.Pack(c.machine(), m, c.entry.Body, newSelector(c))
	if log.Errors() > errors {
		return nil
	}
	if options.Dump == target.DumpPacked {
		log.Show("packed "+c.entry.Name, program.List(func(code uint16) string { return d3d9.Opcode(code).String() }))
	}
	shader, places := c.emit(program)
	if log.Errors() == errors {
		c.validate(shader, program, places)
	}
	if log.Errors() > errors {
		return nil
	}
	return shader
}

// profileFor returns the Direct3D 9 profile that code for p is written in.
func profileFor(p target.Profile) (d3d9.Profile, bool) {
	name := p.String()
	switch stage, _, _ := strings.Cut(name, "_"); p.Variant {
	case target.Level91:
		name = stage + "_2_0"
	case target.Level93:
		name = stage + "_2_a"
	}
	return d3d9.ProfileNamed(name)
}

// cannot reports something that the profile has no way to express.
func (c *compiler) cannot(pos source.Pos, what string) {
	c.log.Errorf(pos, diag.CannotMap, "%v has no instruction for %s", c.options.Profile, what)
}
