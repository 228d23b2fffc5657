// Package dxbc compiles the IR to the code and containers of shader models 4.0 to 5.1.
//
// The interface comes first, since applications depend on it being FXC's: stage attributes,
// signatures, buffer layouts and registers. Then operations that the model lacks are expanded,
// a selector describes each function to package pack, and an emitter turns the packed code into
// instructions. Declarations are written last, from what the code turned out to use.
package dxbc

import (
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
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

	stage                           stageSettings
	ports                           []*port // by Var.ID
	inputs, outputs, patchConstants []*port

	registers, tight layout
	uniforms         []uniform // by Var.ID
	buffers          []*buffer
	claims           []*claim
	legacyClaims     map[*claim]*claim // the textures of a Direct3D 9 sampler
	resources        map[resourceKey]*resource
	bound            []*resource // in the order of their registers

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
	stage := [...]format.Stage{
		target.Vertex: format.VertexStage, target.Pixel: format.PixelStage, target.Geometry: format.GeometryStage,
		target.Hull: format.HullStage, target.Domain: format.DomainStage, target.Compute: format.ComputeStage,
	}[p.Stage]
	return &compiler{
		module: m, entry: m.Entries[0], options: options, profile: p, log: log,
		version:   format.Version{Stage: stage, Major: p.Major, Minor: p.Minor},
		registers: layout{inRegisters: true},
		ports:     make([]*port, len(m.Vars)), uniforms: make([]uniform, len(m.Vars)),
	}
}

func (c *compiler) compile() *format.Shader {
	s := &format.Shader{}
	// Each step relies on those before it having succeeded.
	for _, step := range [...]func(){
		c.readAttributes,
		c.findPorts,
		c.packSignatures,
		c.checkStage,
		c.expand,
		c.layOutBuffers,
		c.claimRegisters,
		c.findResources,
		c.allocateRegisters,
		func() { s.Program = c.program() },
		c.checkOutputs,
		func() { s.RootSignature = c.rootSignature() },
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
