package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

const uavsOfDirect3D11 = 8

// noteFeatures records what an instruction needs of a device.
func (c *compiler) noteFeatures(op format.Opcode) {
	switch flags := op.GlobalFlags(); {
	case flags&format.EnableDoubles != 0:
		c.features |= format.NeedsDoubles
	case flags&format.EnableDoubleExtensions != 0:
		c.features |= format.NeedsDoubles | format.NeedsDoubleExtensions
	case c.profile.IsLevel9() && (op == format.SampleC || op == format.SampleCLz):
		c.features |= format.NeedsLevel9Comparison
	}
}

// noteInterfaceFeatures records what the signatures and resources need of a device.
func (c *compiler) noteInterfaceFeatures() {
	for _, ports := range [...][]*port{c.inputs, c.outputs, c.patchConstants} {
		for _, p := range ports {
			c.features |= portFeatures(p)
		}
	}
	for _, r := range c.Resources {
		c.features |= c.resourceFeatures(r)
	}
}

func portFeatures(p *port) format.Features {
	isArrayIndex := p.system == format.RenderTargetArrayIndex || p.system == format.ViewportArrayIndex
	return when(isArrayIndex && p.Point.In(stage.VertexOut|stage.DomainOut), format.NeedsArrayIndexFromAnyStage) |
		when(p.file == format.OutputStencilRef, format.NeedsStencilRef) |
		when(p.file == format.InnerCoverage, format.NeedsInnerCoverage) |
		when(p.Scalar().IsMinPrecision(), format.NeedsMinPrecision)
}

func (c *compiler) resourceFeatures(r *binding.Resource) format.Features {
	o, isCompute := r.Object.Object, c.profile.Stage == target.Compute
	isUntyped := o.Dimension() == types.DimRaw || o.Dimension() == types.DimStructured
	isView := r.Class == binding.UAV
	return when(isUntyped && c.profile.Major < 5 && !isCompute, format.NeedsRawAndStructured) |
		when(o.IsOrdered(), format.NeedsRasterizerOrder) |
		when(isView && c.profile.Stage != target.Pixel && !isCompute, format.NeedsUAVsAtEveryStage) |
		when(isView && !c.version.HasSpaces() && r.Register() >= uavsOfDirect3D11, format.Needs64UAVs)
}

func (c *compiler) globalFlags() format.Controls {
	needs := func(f format.Features) bool { return c.features&f != 0 }
	isModel5 := c.profile.Major >= 5
	flags := when(needs(format.NeedsDoubles), format.EnableDoubles) |
		when(needs(format.NeedsRawAndStructured), format.EnableRawAndStructured) |
		when(needs(format.NeedsMinPrecision), format.EnableMinPrecision) |
		when(needs(format.NeedsDoubleExtensions), format.EnableDoubleExtensions) |
		when(needs(format.NeedsShaderExtensions), format.EnableShaderExtensions) |
		when(c.settings.EarlyDepthStencil && isModel5, format.EarlyDepthStencil) |
		when(c.options.AllResourcesBound && c.version.HasSpaces(), format.AllResourcesBound) |
		when(c.options.SkipOptimization && isModel5, format.SkipOptimization)

	// Model 4 cannot mark single instructions as precise, and the first runtimes know no flags at all.
	knowsFlags := flags != 0 || c.model() > 40 || c.profile.Stage == target.Compute
	return flags | when(knowsFlags && (isModel5 || !c.precise), format.RefactoringAllowed)
}
