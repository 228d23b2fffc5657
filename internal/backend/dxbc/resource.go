package dxbc

import (
	"math"

	"github.com/hlslc/hlslc/internal/backend/binding"
	"github.com/hlslc/hlslc/internal/diag"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/stage"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

const (
	wordSize          = 4
	registerSize      = layout.RegisterSize
	maxStructureBytes = 2048
)

var resourceFiles = [binding.Classes]format.File{
	binding.Sampler: format.Sampler,
	binding.SRV:     format.Resource,
	binding.UAV:     format.UAV,
	binding.CBV:     format.ConstantBuffer,
}

// A bufferUse is what the declaration of a constant buffer says about the code that reads it.
type bufferUse struct {
	name      string
	length    int // in registers
	isIndexed bool
}

// registersFor returns how many registers hold a number of bytes.
func registersFor(bytes int) int { return layout.RoundUp(bytes, registerSize) / registerSize }

// bind lays out the buffers and gives the resources their registers.
func (c *compiler) bind() bool {
	renderTargets := 0
	for _, p := range c.outputs {
		if p.Interpretation == stage.RenderTarget {
			renderTargets = max(renderTargets, p.Register+p.Height)
		}
	}
	c.Table = binding.Bind(c.module, renderTargets, c.options, c.log)
	if c.Table == nil {
		return false
	}
	c.bufferUses = make([]bufferUse, len(c.Resources))
	for _, r := range c.Resources {
		if r.Class == binding.CBV {
			c.bufferUses[r.ID].name = r.Path
		}
	}
	for _, v := range c.Instances { // code reaches these through an interface, without naming their buffer
		if u := &c.Uniforms[v.ID]; u.Buffer != nil {
			use := &c.bufferUses[c.BufferResource(u.Buffer).ID]
			use.length = max(use.length, registersFor(u.Offset+c.Constants.Size(v.Type)))
		}
	}
	return false
}

// checkResources refuses the kinds of resource that the profile lacks.
func (c *compiler) checkResources() {
	for _, r := range c.Resources {
		if code, problem := c.resourceProblem(r); problem != "" {
			c.log.Errorf(r.Pos, code, "'%s' cannot be used in %v: %s", r.Path, c.profile, problem)
		}
	}
}

func (c *compiler) resourceProblem(r *binding.Resource) (diag.Code, string) {
	o := r.Object.Object
	isEarlyView := r.Class == binding.UAV && c.profile.Major < 5
	switch stride := c.Stride(r); {
	case isEarlyView && c.profile.Stage != target.Compute:
		return diag.ResourceUnavailable, "before model 5 only compute shaders have unordered access views"
	case isEarlyView && o != types.RWStructuredBuffer && o != types.RWByteAddressBuffer:
		return diag.ResourceUnavailable, "it has only raw and structured views"
	case o.IsOrdered() && c.profile.Stage != target.Pixel:
		return diag.ResourceUnavailable, "only pixel shaders have rasteriser-ordered views"
	case o.IsWritable() && o.IsMultisampled():
		return diag.ResourceUnavailable, "multisampled views need shader model 6.7"
	case o == types.TextureCubeArray && c.model() < 41:
		return diag.ResourceUnavailable, "cube arrays need shader model 4.1"
	case o.IsMultisampled() && c.model() < 41 && c.profile.Stage != target.Pixel:
		return diag.ResourceUnavailable, "before model 4.1 only pixel shaders have multisampled textures"
	case o.IsMultisampled() && c.model() < 41 && r.Object.Len() == 0:
		return diag.ResourceUnavailable, "its type must state the number of samples"
	case stride > maxStructureBytes || stride == 0 && o.Dimension() == types.DimStructured:
		return diag.StructureSize, "an element of a structured buffer must have from 4 to 2048 bytes"
	}
	return 0, ""
}

// declaration returns the declaration of a resource.
func (c *compiler) declaration(r *binding.Resource) format.Instruction {
	in := format.Instruction{Pos: r.Pos}
	o := format.Register(resourceFiles[r.Class], uint32(r.Register()))
	switch r.Class {
	case binding.CBV:
		use := c.bufferUses[r.ID]
		length := uint32(max(use.length, 1))
		in.Op, in.Controls = format.DclConstantBuffer, when(use.isIndexed, format.DynamicIndexed)
		if c.version.HasSpaces() {
			in.Data = []uint32{length}
		} else {
			o = format.Register(format.ConstantBuffer, uint32(r.Register()), length).With(format.Swizzled, format.Identity)
		}
	case binding.Sampler:
		in.Op = format.DclSampler
		in.Controls = when(r.Object.Object == types.SamplerComparison, format.ComparisonSampler)
	default:
		c.describeView(&in, r)
	}
	if c.version.HasSpaces() {
		last := uint32(r.Register() + r.Count - 1)
		if r.Unbounded {
			last = math.MaxUint32
		}
		o = format.Register(o.File, uint32(r.ID), uint32(r.Register()), last).With(format.Swizzled, format.Identity)
		in.Data = append(in.Data, uint32(r.Space))
	}
	in.Operands = []format.Operand{o}
	return in
}

// describeView fills in the declaration of a texture or buffer, whether or not it can be written.
func (c *compiler) describeView(in *format.Instruction, r *binding.Resource) {
	o := r.Object.Object
	raw := format.DclResourceRaw
	structured := format.DclResourceStructured
	typed := format.DclResource
	if r.Class == binding.UAV {
		raw = format.DclUAVRaw
		structured = format.DclUAVStructured
		typed = format.DclUAVTyped
		in.Controls |= when(r.Modifiers.Has(types.GloballyCoherent), format.GloballyCoherent)
		in.Controls |= when(o.IsOrdered(), format.RasterizerOrdered)
		in.Controls |= when(kindOf(r) == format.BindCounterUAV, format.HasCounter)
	}
	switch dimension := dimensionOf(o); dimension {
	case format.RawBuffer:
		in.Op = raw
	case format.StructuredBuffer:
		in.Op = structured
		in.Data = []uint32{uint32(c.Stride(r))}
	default:
		in.Op = typed
		in.Data = []uint32{uint32(returnTypes(r.Object))}
		in.Controls |= format.Enum(dimension)
		in.Controls |= when(o.IsMultisampled(), format.SampleCount(uint8(r.Object.Len())))
	}
}

// when returns some flags if a condition holds, and otherwise none.
func when[Flags ~uint8 | ~uint32 | ~uint64](holds bool, flags Flags) Flags {
	if holds {
		return flags
	}
	return 0
}

// bit is 1 for true and 0 for false.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
