// Package spirv turns IR into a SPIR-V module for Vulkan, with the bindings, locations and layouts that DXC gives.
//
// It works in three steps, which Compile lists:
//
//  1. Passes over the IR remove whatever has no instruction in SPIR-V.
//  2. An emitter writes each function, one scalar at a time.
//  3. The passes of package vectorize form vectors and matrices again.
//
// The emitter asks three tables for its declarations, and each makes them on first use: a typeTable,
// a uniformTable for what the application binds, and a stageIO for the inputs and outputs of an entry point.
package spirv

import (
	"context"

	"github.com/hlslc/hlslc/internal/backend/spirv/vectorize"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/pass"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A compiler is the state of the passes over the IR.
type compiler struct {
	*pass.Unit
	types  *typeTable
	stages []*stageIO // by entry point
}

var irPasses = []pass.Pass[*compiler]{
	{Name: "polyfill", Run: (*compiler).polyfill},
	{Name: "lower raw buffers", Run: (*compiler).lowerRawBuffers},
	{Name: "lower varyings", Run: (*compiler).lowerVaryings},
	{Name: "defer discards", Run: (*compiler).deferDiscards},
}

// A codePass rewrites one function of SPIR-V.
type codePass struct {
	name string
	run  func(*spirv.Builder, *spirv.Function)
	// movesCode marks a pass that -Od leaves out, so that statements stay in order.
	movesCode bool
}

var codePasses = [...]codePass{
	{name: "find idioms", run: vectorize.FindIdioms},
	{name: "eliminate dead code", run: vectorize.EliminateDeadCode}, // which would seed and hold up packs
	{name: "pack", run: vectorize.Pack, movesCode: true},
	{name: "merge accesses", run: vectorize.MergeAccesses, movesCode: true},
	{name: "fold composites", run: vectorize.FoldComposites},
	{name: "sink extracts", run: vectorize.SinkExtracts, movesCode: true},
	{name: "eliminate dead code", run: vectorize.EliminateDeadCode}, // so that uses can be counted
	{name: "narrow accesses", run: vectorize.NarrowAccesses, movesCode: true},
	{name: "eliminate dead code", run: vectorize.EliminateDeadCode, movesCode: true},
}

// Compile returns the bytes of the module, or nil after it has logged an error. options.Vulkan must be set.
func Compile(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) []byte {
	errorsBefore := log.Errors()
	out := newModule(options, log, m.Arena)
	c := &compiler{Unit: &pass.Unit{Module: m, Context: ctx, Options: options, Log: log}, types: newTypeTable(out)}
	c.prepare()
	if log.Errors() > errorsBefore || !pass.Run(c.Unit, c, irPasses) {
		return nil
	}
	t := newTranslation(c)
	t.emitFunctions(c.stages)
	t.bind()
	if log.Errors() > errorsBefore || !c.runCodePasses() {
		return nil
	}
	if t.debug != nil {
		t.debug.annotate()
	}
	data, err := out.Encode(options.Vulkan.MaxID)
	if err != nil {
		log.Errorf(source.NoPos, diag.LimitReached, "%v", err)
	}
	return data
}

// prepare settles what holds for the whole module.
func (c *compiler) prepare() {
	out := c.types.module
	if !out.vulkan.Universal {
		c.Exports = nil // Vulkan links nothing
	}
	if len(c.Entries)+len(c.Exports) == 0 {
		out.unsupported("a library for Vulkan needs a function with a [shader] attribute; " +
			"only -fspv-target-env=universal1.5 exports other functions")
	}
	if out.vulkan.MemoryModel {
		out.needVersion(spirv.Version13, "-fspv-use-vulkan-memory-model")
		if name := spirv.CapVulkanMemoryModel.Extension(out.Version()); name != "" {
			out.Extension(name) // the option allows it, whatever -fspv-extension says
		}
		out.need(spirv.CapVulkanMemoryModel)
	}
	// These may ask for the memory model too, which must be known before any access is written.
	out.require(c.Requirements)
	for _, f := range c.Entries {
		c.stages = append(c.stages, newStageIO(c.types, f))
	}
}

func (c *compiler) runCodePasses() bool {
	b := c.types.Builder
	c.showCode("emit")
	for _, p := range codePasses {
		if p.movesCode && c.Options.SkipOptimization {
			continue
		}
		for _, f := range b.Functions {
			if c.Cancelled() {
				return false
			}
			p.run(b, f)
		}
		c.showCode(p.name)
	}
	return true
}

// showCode adds the functions after a step to the dump, if that was asked for.
func (c *compiler) showCode(step string) {
	if c.Options.Dump == target.DumpPacked {
		c.Log.Show("after "+step, c.types.ListFunctions())
	}
}
