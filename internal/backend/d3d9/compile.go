package d3d9

import (
	"context"
	"strings"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/backend/pack"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler holds what the steps share. The packed code names registers, samplers and
// controls by their places in these lists, since real numbers depend on what survives packing.
type compiler struct {
	pass.Unit
	entry   *ir.Function
	profile d3d9.Profile
	limits  *d3d9.Limits

	// These say what was present at the start, so that a pass with no work costs nothing.
	has              ir.OpSet
	storesToResource bool

	constants []constant
	varyings  []varying
	samples   []*ir.Value
	controls  []control
	defs      []target.Def
}

// Each pass runs once, in this order.
var passes = []pass.Pass[*compiler]{
	{Name: "check outputs", Run: (*compiler).checkOutputs},
	{Name: "check size", Run: (*compiler).checkSize},
	{Name: "drop resource stores", Run: (*compiler).dropResourceStores},
	{Name: "check unsigned", Run: (*compiler).checkUnsigned}, // before expand turns divisions into floats
	{Name: "drop repeated discards", Run: (*compiler).dropRepeatedDiscards},
	{Name: "expand polyfills", Run: (*compiler).expandPolyfills}, // before expand, since they divide
	{Name: "expand to floats", Run: (*compiler).expand},
	{Name: "combine choices", Run: (*compiler).combineChoices}, // last, to see the selects of the others
}

// Compile returns the shader for the entry point of m, or nil after an error.
// It changes m, and the shader lives in its arena.
func Compile(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) *d3d9.Shader {
	profile, ok := profileFor(options.Profile)
	if !ok {
		log.Errorf(source.NoPos, diag.NotSupported, "%v is no profile of Direct3D 9", options.Profile)
		return nil
	}
	c := &compiler{
		Unit:    pass.Unit{Module: m, Context: ctx, Options: options, Log: log},
		entry:   m.Entries[0],
		profile: profile,
		limits:  profile.Limits(),
		defs:    binding.Defs(options),
	}
	c.entry.Body.Walk(func(v *ir.Value) {
		c.has.Add(v.Op)
		c.storesToResource = c.storesToResource || isResourceStore(v)
	})
	if !pass.Run(&c.Unit, c, passes) {
		return nil
	}
	return c.generate()
}

// generate turns the finished IR into code. It returns nil after an error.
func (c *compiler) generate() *d3d9.Shader {
	errorsBefore := c.Log.Errors()
	hasStopped := func() bool { return c.Log.Errors() > errorsBefore || c.Cancelled() }

	program := pack.Pack(c.machine(), c.Module, c.entry.Body, newSelector(c))
	if hasStopped() {
		return nil
	}
	if c.Options.Dump == target.DumpPacked {
		c.Log.Show("packed "+c.entry.Name, program.List(func(code uint16) string { return d3d9.Opcode(code).String() }))
	}
	shader, positions := c.emit(program)
	if hasStopped() {
		return nil
	}
	c.validate(shader, program, positions)
	if hasStopped() {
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
	c.Log.Errorf(pos, diag.CannotMap, "%v has no instruction for %s", c.Options.Profile, what)
}
