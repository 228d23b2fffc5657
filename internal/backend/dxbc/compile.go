// Package dxbc compiles the IR to the code and containers of shader models 4.0 to 5.1.
//
// A table of passes settles the interface, which package binding makes the same as FXC's, and
// rewrites what the model has no instruction for. Then a selector describes each function to
// package pack, and an emitter turns the packed code into instructions. Declarations are written
// last, from what the code turned out to use, and the format's validator has the final word.
package dxbc

import (
	"context"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/linetable"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler holds what all the functions of one shader share.
type compiler struct {
	unit    pass.Unit
	module  *ir.Module
	entry   *ir.Function
	options *target.Options
	profile target.Profile
	version format.Version
	log     *diag.Log

	settings    *stage.Settings
	streams     uint64 // a bit for each stream of a geometry shader that is used at all
	passThrough bool   // the hull shader has no control point phase

	ports                           []*port // by Var.ID
	inputs, outputs, patchConstants []*port

	*binding.Table
	bufferUses []bufferUse // by the ID of a constant buffer
	linkage    linkage

	constants constantTable
	shared    []*ir.Var // in the order of their g registers
	features  format.Features
	precise   bool // some instruction must not be refactored
}

var passes = []pass.Pass[*compiler]{
	{Name: "pack signatures", Run: (*compiler).findPorts},
	{Name: "check barriers", Run: (*compiler).checkBarriers},
	{Name: "unindex inputs", Run: (*compiler).unindexInputs}, // needs to know which inputs share registers
	{Name: "polyfill", Run: (*compiler).polyfill},
	{Name: "clamp indexes", Run: (*compiler).clampIndexes}, // after the rewrites that may make an index constant
	{Name: "bind resources", Run: (*compiler).bind},        // after those that may leave one unused
	{Name: "link classes", Run: (*compiler).linkClasses},
}

// Compile returns the shader of a module's entry point, or nil after reporting errors.
// It changes the module, and the result lives only until that is released. A level 9
// profile needs [CompileLevel9].
func Compile(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) *format.Shader {
	return newCompiler(ctx, m, options, log).compile()
}

var stages = [...]format.Stage{
	target.Vertex:   format.VertexStage,
	target.Pixel:    format.PixelStage,
	target.Geometry: format.GeometryStage,
	target.Hull:     format.HullStage,
	target.Domain:   format.DomainStage,
	target.Compute:  format.ComputeStage,
}

func newCompiler(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) *compiler {
	p := options.Profile
	return &compiler{
		unit:     pass.Unit{Module: m, Context: ctx, Options: options, Log: log},
		module:   m,
		entry:    m.Entries[0],
		options:  options,
		profile:  p,
		version:  format.Version{Stage: stages[p.Stage], Major: p.Major, Minor: p.Minor},
		log:      log,
		settings: &m.Entries[0].Settings,
	}
}

func (c *compiler) compile() *format.Shader {
	errorsBefore := c.log.Errors()
	if !pass.Run(&c.unit, c, passes) {
		return nil
	}
	program := c.program()
	if c.log.Errors() > errorsBefore {
		return nil
	}
	c.checkOutputs()
	s := &format.Shader{
		Program:        program,
		Inputs:         c.signature(c.inputs),
		Outputs:        c.signature(c.outputs),
		PatchConstants: c.signature(c.patchConstants),
		Reflection:     c.reflect(),
		Statistics:     format.Measure(program),
		Features:       c.features,
		Linkage:        c.describeLinkage(),
		Lines:          c.lines(program),
		RootSignature:  c.RootSignature(c.settings.RootSignature, c.profile.Stage),
	}
	if c.log.Errors() == errorsBefore {
		c.validate(s)
	}
	if c.log.Errors() > errorsBefore {
		return nil
	}
	return s
}

// validate reports what would keep a finished shader from loading, at the source of the instruction at fault.
func (c *compiler) validate(s *format.Shader) {
	for _, violation := range s.Validate() {
		pos := c.entry.Pos
		if at := violation.Instruction; at >= 0 && s.Program.Code[at].Pos != source.NoPos {
			pos = s.Program.Code[at].Pos
		}
		c.log.Errorf(pos, diag.InvalidProgram, "%s", violation.Message)
	}
}

// lines returns the debug data, or nil if none was asked for.
func (c *compiler) lines(p *format.Program) *linetable.Table {
	if c.module.Debug == nil {
		return nil
	}
	positions := make([]source.Pos, len(p.Code))
	for i := range p.Code {
		positions[i] = p.Code[i].Pos
	}
	return linetable.New(c.module.Debug.Sources, c.entry.Name, positions)
}

// model returns the shader model as a number such as 41.
func (c *compiler) model() int { return stage.Model(c.profile) }

// rewrite passes the values that match through replace, and reports whether there were any.
// A Rewrite costs much more than a walk, and most shaders give a pass nothing to do.
func (c *compiler) rewrite(matches func(*ir.Value) bool, replace func(*ir.Rewriter, *ir.Value) *ir.Value) bool {
	if !c.any(matches) {
		return false
	}
	ir.Rewrite(c.module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		if matches(v) {
			return replace(r, v)
		}
		return nil
	})
	return true
}

func (c *compiler) any(matches func(*ir.Value) bool) bool {
	return c.entry.Body.Any(matches) || c.entry.Patch != nil && c.entry.Patch.Body.Any(matches)
}

func (c *compiler) walk(visit func(*ir.Value)) {
	for f := range c.module.Functions() {
		f.Body.Walk(visit)
	}
}
