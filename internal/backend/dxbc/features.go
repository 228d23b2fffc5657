package dxbc

import (
	"slices"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

const (
	uavsOfDirect3D11  = 8
	maxStructureBytes = 2048
)

// noteFeatures records what an instruction needs of a device.
func (c *compiler) noteFeatures(op format.Opcode) {
	switch {
	case format.DAdd <= op && op <= format.FtoD:
		c.features |= format.NeedsDoubles
	case format.DDiv <= op && op <= format.UtoD && op != format.Msad:
		c.features |= format.NeedsDoubles | format.NeedsDoubleExtensions
	case c.profile.IsLevel9() && (op == format.SampleC || op == format.SampleCLz):
		c.features |= format.NeedsLevel9Comparison
	}
}

// noteInterfaceFeatures records what the signatures and resources need of a device.
func (c *compiler) noteInterfaceFeatures() {
	need := func(feature format.Features, needed bool) {
		if needed {
			c.features |= feature
		}
	}
	kind := c.profile.Stage
	for _, p := range slices.Concat(c.inputs, c.outputs, c.patchConstants) {
		isArrayIndex := p.system == format.RenderTargetArrayIndex || p.system == format.ViewportArrayIndex
		need(format.NeedsArrayIndexFromAnyStage, isArrayIndex && p.Point.In(stage.VertexOut|stage.DomainOut))
		need(format.NeedsStencilRef, p.file == format.OutputStencilRef)
		need(format.NeedsInnerCoverage, p.file == format.InnerCoverage)
		need(format.NeedsMinPrecision, p.Scalar().IsMinPrecision())
	}
	for _, r := range c.Resources {
		d := r.Object.Object.Dimension()
		need(format.NeedsRawAndStructured, c.profile.Major < 5 && kind != target.Compute && (d == types.DimRaw || d == types.DimStructured))
		need(format.NeedsRasterizerOrder, r.Object.Object.IsOrdered())
		need(format.NeedsUAVsAtEveryStage, r.Class == binding.UAV && kind != target.Pixel && kind != target.Compute)
		need(format.Needs64UAVs, r.Class == binding.UAV && !c.version.HasSpaces() && r.Register() >= uavsOfDirect3D11)
	}
}

func (c *compiler) globalFlags() (flags format.Controls) {
	for _, f := range [...]struct {
		flag format.Controls
		set  bool
	}{
		{format.EnableDoubles, c.features&format.NeedsDoubles != 0},
		{format.EarlyDepthStencil, c.settings.EarlyDepthStencil && c.profile.Major >= 5},
		{format.EnableRawAndStructured, c.features&format.NeedsRawAndStructured != 0},
		{format.EnableMinPrecision, c.features&format.NeedsMinPrecision != 0},
		{format.EnableDoubleExtensions, c.features&format.NeedsDoubleExtensions != 0},
		{format.EnableShaderExtensions, c.features&format.NeedsShaderExtensions != 0},
		{format.AllResourcesBound, c.options.AllResourcesBound && c.version.HasSpaces()},
		{format.SkipOptimization, c.options.SkipOptimization && c.profile.Major >= 5},
	} {
		if f.set {
			flags |= f.flag
		}
	}
	// Model 4 cannot mark single instructions as precise, and the first runtimes know no flags at all.
	knowsFlags := flags != 0 || stage.Model(c.profile) > 40 || c.profile.Stage == target.Compute
	if knowsFlags && (c.profile.Major >= 5 || !c.precise) {
		flags |= format.RefactoringAllowed
	}
	return flags
}

// checkResources refuses the kinds of resource that the profile lacks.
func (c *compiler) checkResources() {
	for _, r := range c.Resources {
		o := r.Object.Object
		fail := func(code diag.Code, problem string) {
			c.log.Errorf(r.Pos, code, "'%s' cannot be used in %v: %s", r.Path, c.profile, problem)
		}
		switch stride := c.Stride(r); {
		case r.Class == binding.UAV && c.profile.Major < 5 && c.profile.Stage != target.Compute:
			fail(diag.ResourceUnavailable, "before model 5 only compute shaders have unordered access views")
		case r.Class == binding.UAV && c.profile.Major < 5 && o != types.RWStructuredBuffer && o != types.RWByteAddressBuffer:
			fail(diag.ResourceUnavailable, "it has only raw and structured views")
		case o.IsOrdered() && c.profile.Stage != target.Pixel:
			fail(diag.ResourceUnavailable, "only pixel shaders have rasteriser-ordered views")
		case o.IsWritable() && o.IsMultisampled():
			fail(diag.ResourceUnavailable, "multisampled views need shader model 6.7")
		case o == types.TextureCubeArray && stage.Model(c.profile) < 41:
			fail(diag.ResourceUnavailable, "cube arrays need shader model 4.1")
		case o.IsMultisampled() && r.Object.Len() == 0 && stage.Model(c.profile) < 41:
			fail(diag.ResourceUnavailable, "its type must state the number of samples")
		case stride > maxStructureBytes || stride == 0 && o.Dimension() == types.DimStructured:
			fail(diag.StructureSize, "an element of a structured buffer must have from 4 to 2048 bytes")
		}
	}
}
