package dxbc

import (
	"math"
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// A listing is instructions in order.
type listing []format.Instruction

// state adds a declaration that has no operand.
func (l *listing) state(op format.Opcode, controls format.Controls, data ...uint32) {
	*l = append(*l, format.Instruction{Op: op, Controls: controls, Data: data})
}

func (l *listing) declare(op format.Opcode, controls format.Controls, o format.Operand, data ...uint32) {
	*l = append(*l, format.Instruction{Op: op, Controls: controls, Operands: []format.Operand{o}, Data: data})
}

// placeLast gives the last declaration the place at which to report what is wrong with it.
func (l listing) placeLast(pos source.Pos) { l[len(l)-1].Pos = pos }

// program compiles the functions, and puts their declarations before them.
// It returns nil if the compilation was cancelled.
func (c *compiler) program() *format.Program {
	uses := c.module.Uses()
	c.passThrough = c.passesThrough()
	var main, patch *phase
	size := 16 + len(c.Resources) + 2*len(c.ports)
	if !c.passThrough {
		main = c.compileFunction(c.entry, uses)
		size += len(main.code)
	}
	if c.unit.Cancelled() {
		return nil
	}
	if c.entry.Patch != nil {
		patch = c.compileFunction(c.entry.Patch, uses)
		size += len(patch.code)
	}
	c.checkResources()
	c.noteInterfaceFeatures()

	code := listing(arena.Reserve[format.Instruction](c.module.Arena, size))
	c.declareGlobals(&code)
	if c.profile.Stage == target.Hull {
		c.appendHullPhases(&code, main, patch)
	} else {
		main.appendTo(&code, c.outputs)
	}
	c.linkage.appendBodies(&code)
	return &format.Program{Version: c.version, Code: code}
}

// declareGlobals adds the declarations that all the phases of a hull shader share.
func (c *compiler) declareGlobals(code *listing) {
	c.declareTessellator(code)
	if flags := c.globalFlags(); flags != 0 {
		code.state(format.DclGlobalFlags, flags)
	}
	if c.settings.MaxTessFactor != 0 {
		code.state(format.DclMaxTessFactor, 0, math.Float32bits(c.settings.MaxTessFactor))
	}
	if len(c.constants.words) > 0 {
		code.state(format.CustomData, format.ImmediateConstants, c.constants.words...)
	}
	for _, class := range [...]binding.Class{binding.CBV, binding.Sampler, binding.SRV, binding.UAV} {
		for _, r := range c.Resources {
			if r.Class == class {
				*code = append(*code, c.declaration(r))
			}
		}
	}
	c.linkage.declare(code)
}

func (c *compiler) declareTessellator(code *listing) {
	switch c.profile.Stage {
	case target.Hull:
		code.state(format.HSDecls, 0)
		code.state(format.DclInputControlPoints, format.Enum(uint8(c.inputVertices())))
		code.state(format.DclOutputControlPoints, format.Enum(uint8(c.outputControlPoints())))
		code.state(format.DclDomain, format.Enum(c.settings.Domain))
		code.state(format.DclPartitioning, format.Enum(c.settings.Partitioning))
		code.state(format.DclTessellatorOutput, format.Enum(c.settings.Topology))
	case target.Domain:
		code.state(format.DclInputControlPoints, format.Enum(uint8(c.inputVertices())))
		code.state(format.DclDomain, format.Enum(c.settings.Domain))
	}
}

func (c *compiler) appendHullPhases(code *listing, controlPoints, patch *phase) {
	if c.passThrough {
		for _, p := range slices.Concat(c.inputs, c.outputs) {
			for row := range p.touched {
				p.touched[row] = p.Mask()
			}
		}
	} else {
		code.state(format.HSControlPointPhase, 0)
		controlPoints.appendTo(code, c.outputs)
	}
	if patch != nil {
		code.state(format.HSForkPhase, 0)
		patch.appendTo(code, c.patchConstants)
	}
}

// appendTo adds a function's own declarations, and then its code.
func (p *phase) appendTo(code *listing, outputs []*port) {
	p.widenIndexRanges()
	p.declareInputs(code)
	if p.profile.Stage != target.Geometry {
		p.declareOutputs(code, outputs, 0)
	}
	p.declareTemps(code)
	p.declareIndexRanges(code)
	switch t := p.settings.Threads; p.profile.Stage {
	case target.Geometry:
		p.declareStreams(code)
	case target.Compute:
		p.declareSharedMemory(code)
		code.state(format.DclThreadGroup, 0, uint32(t[0]), uint32(t[1]), uint32(t[2]))
	}
	*code = append(*code, p.code...)
}

func (p *phase) declareTemps(code *listing) {
	if p.temps > 0 {
		code.state(format.DclTemps, 0, uint32(p.temps))
	}
	total := p.temps
	for i, v := range p.arrays {
		total += p.registerCount(v.Type)
		code.state(format.DclIndexableTemp, 0, uint32(i), uint32(p.registerCount(v.Type)), 4)
	}
	if total > maxTemps {
		p.log.Errorf(p.function.Pos, diag.TooManyTemporaries,
			"'%s' needs %d temporary registers, but there are %d", p.function.Name, total, maxTemps)
	}
}

func (p *phase) declareStreams(code *listing) {
	if p.settings.Instances > 0 {
		code.state(format.DclGSInstances, 0, uint32(p.settings.Instances))
	}
	code.state(format.DclInputPrimitive, format.Enum(p.inputPrimitive()))
	for i, stream := range p.entry.Streams {
		if p.streams>>i&1 == 0 {
			continue
		}
		if p.profile.Major >= 5 {
			code.declare(format.DclStream, 0, format.Register(format.Stream, uint32(i)))
		}
		code.state(format.DclOutputTopology, format.Enum(topologyOf(stream)))
		p.declareOutputs(code, p.outputs, i)
	}
	code.state(format.DclMaxOut, 0, uint32(p.settings.MaxVertices))
}

func topologyOf(stream types.Object) format.Topology {
	switch stream {
	case types.PointStream:
		return format.PointList
	case types.LineStream:
		return format.LineStrip
	}
	return format.TriangleStrip
}
