package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
)

const (
	wordSize     = 4
	registerSize = layout.RegisterSize
)

var resourceFiles = [binding.Classes]format.File{
	binding.Sampler: format.Sampler,
	binding.SRV:     format.Resource,
	binding.UAV:     format.UAV,
	binding.CBV:     format.ConstantBuffer,
}

// A bufferUse is what the declaration of a constant buffer says about the code that reads it.
type bufferUse struct {
	length    int // in registers
	isIndexed bool
}

// bind lays out the buffers and gives the resources their registers.
func (c *compiler) bind() {
	renderTargets := 0
	for _, p := range c.outputs {
		if p.Interpretation == stage.RenderTarget {
			renderTargets = max(renderTargets, p.Register+p.Height)
		}
	}
	c.Table = binding.Bind(c.module, renderTargets, c.options, c.log)
	if c.Table != nil {
		c.bufferUses = make([]bufferUse, len(c.Resources))
	}
}

// rank orders false before true.
func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}
