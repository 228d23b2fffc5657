package dxil

import (
	"slices"

	format "github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/dxil/bitcode"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// symbolOf returns the name of a function's code. The shaders of the graphics and compute pipelines keep theirs.
func (c *compiler) symbolOf(f *ir.Function) string {
	if len(f.ExportNames) > 0 {
		return c.symbolNamed(f, f.ExportNames[0])
	}
	return c.symbolNamed(f, f.Name)
}

func (c *compiler) symbolNamed(f *ir.Function, name string) string {
	if f.Linkage == ir.Shader && !f.Stage.IsRay() || f.Linkage == ir.Constructor {
		return c.uniqueName(name)
	}
	result := types.VoidType()
	if f.Result != nil {
		result = f.Result.Type
	}
	return c.uniqueName(mangleFunction(name, fieldsOf(f.Params), result))
}

// finishLibrary adds the further names of what is exported more than once, and all that is not code.
func finishLibrary(c *compiler) bool {
	if !c.program.IsLibrary() {
		return false
	}
	c.describeRayPipeline()
	for f := range c.Functions() {
		if f.Linkage == ir.Constructor {
			c.listConstructor(c.functions[f])
		}
		for i := 1; i < len(f.ExportNames); i++ {
			c.addAlias(f, f.ExportNames[i])
		}
	}
	return false
}

// addAlias defines a function again under another name. DXIL has no aliases, but the two can share their blocks.
func (c *compiler) addAlias(f *ir.Function, name string) {
	original := c.functions[f]
	alias := c.ops.AddFunction(c.symbolNamed(f, name), original.Type, original.Attributes...)
	alias.Params, alias.Blocks = original.Params, original.Blocks
	annotations := &c.program.Functions
	at := slices.IndexFunc(*annotations, func(a format.FunctionAnnotation) bool { return a.Function == original })
	*annotations = append(*annotations, format.FunctionAnnotation{Function: alias, Params: (*annotations)[at].Params})
	if s := c.shaders[f]; s != nil {
		entry := *s.Entry
		entry.Function, entry.Name = alias, alias.Name
		c.program.Entries = append(c.program.Entries, &entry)
	}
}

// listConstructor has a linker call a function at the start of each shader that uses the library.
func (c *compiler) listConstructor(f *bitcode.Function) {
	const lowestPriority = 65535
	m := c.ops.Module
	f.Linkage = bitcode.Internal
	noData := m.Zero(m.Pointer(m.I8, format.PrivateSpace))
	record := m.Aggregate(m.Struct("", m.I32, f.Address.Type, noData.Type), m.Int32(lowestPriority), f.Address, noData)
	list := m.AddGlobal("llvm.global_ctors", m.Array(record.Type, 1), format.PrivateSpace)
	list.Linkage, list.Init = bitcode.Appending, m.Aggregate(m.Array(record.Type, 1), record)
}
