// Package dxbc compiles the IR to the code and containers of shader models 4.0 to 5.1.
//
// The interface comes first, since applications depend on it being FXC's: package binding
// gives signatures, buffer layouts and registers. Then operations that the model lacks are expanded,
// a selector describes each function to package pack, and an emitter turns the packed code into
// instructions. Declarations are written last, from what the code turned out to use.
package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler holds what all the functions of one shader share.
type compiler struct {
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

	constants constantTable
	shared    []*ir.Var // in the order of their g registers
	features  format.Features
	precise   bool // some instruction must not be refactored
}

// Compile returns the shader of a module's entry point, or nil after reporting errors.
// It changes the module. A level 9 profile needs [CompileLevel9].
func Compile(m *ir.Module, options *target.Options, log *diag.Log) *format.Shader {
	return newCompiler(m, options, log).compile()
}

func newCompiler(m *ir.Module, options *target.Options, log *diag.Log) *compiler {
	p := options.Profile
	kind := [...]format.Stage{
		target.Vertex: format.VertexStage, target.Pixel: format.PixelStage, target.Geometry: format.GeometryStage,
		target.Hull: format.HullStage, target.Domain: format.DomainStage, target.Compute: format.ComputeStage,
	}[p.Stage]
	return &compiler{
		module: m, entry: m.Entries[0], options: options, profile: p, log: log,
		version:  format.Version{Stage: kind, Major: p.Major, Minor: p.Minor},
		settings: &m.Entries[0].Settings,
	}
}

func (c *compiler) compile() *format.Shader {
	s := &format.Shader{}
	// Each step relies on those before it having succeeded.
	for _, step := range [...]func(){
		c.findPorts,
		c.expand,
		c.bind,
		func() { s.Program = c.program() },
		c.checkOutputs,
		func() { s.RootSignature = c.RootSignature(c.settings.RootSignature, c.profile.Stage) },
	} {
		before := c.log.Errors()
		step()
		if c.log.Errors() > before {
			return nil
		}
	}
	s.Inputs, s.Outputs, s.PatchConstants = c.signature(c.inputs), c.signature(c.outputs), c.signature(c.patchConstants)
	s.Reflection, s.Statistics, s.Features = c.reflect(), format.Measure(s.Program), c.features
	return s
}
