package ps1

import (
	"context"

	"github.com/hlslc/hlslc/internal/backend/d3d9/binding"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler holds what all attempts share.
type compiler struct {
	algebra
	pass.Unit
	entry    *ir.Function
	profile  d3d9.Profile
	uniforms *binding.Uniforms
	failed   bool

	exprs              []*expr // by the ID of an IR value
	terminals, samples []*terminal
	result             [4]*expr
	killTests          []*expr
	killPos            source.Pos

	stages        stages
	directKills   []*terminal
	computedKills []lanes

	best *attempt
}

// passes holds the steps before the emitter. They work on expression trees, and leave the IR as it is.
var passes = []pass.Pass[*compiler]{
	{Name: "check outputs", Run: reading((*compiler).checkOutputs)},
	{Name: "translate", Run: reading((*compiler).translate)},
	{Name: "bind", Run: reading((*compiler).bind)},
	{Name: "select and schedule", Run: reading((*compiler).selectAndSchedule)},
}

func reading(step func(*compiler)) func(*compiler) (changed bool) {
	return func(c *compiler) bool {
		step(c)
		return false
	}
}

// Compile returns the shader for the entry point of m, or nil after an error. The profile must be one of ps_1_x.
func Compile(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) *d3d9.Shader {
	c := &compiler{
		algebra: algebra{known: map[shape]*expr{}},
		Unit:    pass.Unit{Module: m, Context: ctx, Options: options, Log: log},
		entry:   m.Entries[0],
	}
	c.profile, _ = d3d9.ProfileNamed(options.Profile.String())
	c.uniforms = binding.NewUniforms(m, options, c.profile.Limits(), log)
	errorsBefore := log.Errors()
	if !pass.Run(&c.Unit, c, passes) {
		return nil
	}
	shader := c.best.emit()
	c.uniforms.CheckLimits()
	if log.Errors() == errorsBefore {
		c.validate(shader)
	}
	if log.Errors() > errorsBefore {
		return nil
	}
	c.best.warnOfClamping()
	return shader
}

func (c *compiler) is14() bool { return c.profile == d3d9.PS14 }

// errorf reports only the first error, since the others mostly follow from it.
func (c *compiler) errorf(pos source.Pos, code diag.Code, format string, args ...any) {
	if !c.failed {
		c.Log.Errorf(pos, code, format, args...)
	}
	c.failed = true
}

// cannot reports something that the profile has no way to express, and returns a stand-in for it.
func (c *compiler) cannot(pos source.Pos, what string) *expr {
	c.errorf(pos, diag.CannotMap, "%v has no instruction for %s", c.profile, what)
	return c.number(0)
}

func (c *compiler) checkOutputs() {
	for i := range c.result {
		c.result[i] = c.number(0)
	}
	for i, v := range c.entry.Outputs {
		switch out, ok := binding.Output(v, 0, c.profile); {
		case !ok || out.Register.Type != d3d9.RegColorOut || i > 0 || binding.Size(v.Type, d3d9.SetFloat) > 1:
			c.errorf(v.Pos, diag.InvalidSemantic, "the only output of a %v shader in HLSL is one COLOR0", c.profile)
		case v.Type.Leaves() != 4:
			c.errorf(v.Pos, diag.ColourTooNarrow, "%s must have four components", v.Semantic)
		}
	}
	if len(c.entry.Outputs) == 0 {
		c.errorf(c.entry.Pos, diag.ColourMissing, "a pixel shader must write all four components of COLOR0")
	}
}

// bind gives registers to uniforms and samplers, and finds a place for each texture instruction.
func (c *compiler) bind() {
	errors := c.Log.Errors()
	c.uniforms.Allocate()
	c.uniforms.CheckLimits()
	switch {
	case c.Log.Errors() > errors:
	case c.is14():
		c.planPhases()
	default:
		c.assignStages()
	}
}

// validate reports the limits that selection leaves to the format, such as that on texture slots.
func (c *compiler) validate(shader *d3d9.Shader) {
	for _, violation := range shader.Validate() {
		if violation.LimitCode != 0 {
			c.errorf(c.entry.Pos, diag.Code(violation.LimitCode), "the shader does not fit: %s", violation.Message)
		} else {
			c.errorf(c.entry.Pos, diag.Internal, "internal compiler error: %s", violation.Message)
		}
	}
}
