package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// sampledImage returns the texture of an operation joined with its sampler, and the scalar of its texels.
func (g *generator) sampledImage(v *ir.Value) (id, types.Scalar) {
	texture := g.descriptorOf(v.Operand(ir.Resource))
	if texture.object.Object.IsSampler() {
		dim := dimOf(v.Dimension())
		g.needDim(dim, texture.object.Object)
		t := g.Type(spirv.OpTypeImage, g.typeOf(ir.F32), uint32(dim), mayHoldDepth, 0, 0, 1, 0)
		return g.loadHandle(&texture, g.Type(spirv.OpTypeSampledImage, t)), types.Float
	}
	t := g.Type(spirv.OpTypeSampledImage, g.imageType(&texture, false))
	if texture.object.Combined {
		return g.loadHandle(&texture, t), texelScalar(texture.object)
	}
	sampler := g.descriptorOf(v.Operand(ir.Sampler))
	if isCombined(texture.resource) && isCombined(sampler.resource) && g.shareBinding(texture.resource, sampler.resource) {
		return g.loadHandle(&texture, t), texelScalar(texture.object)
	}
	joined := g.Emit(spirv.OpSampledImage, t, g.image(v.Operand(ir.Resource)).id, g.loadHandle(&sampler, g.Type(spirv.OpTypeSampler)))
	return g.markNonUniform(joined, texture.nonUniform || sampler.nonUniform), texelScalar(texture.object)
}

func (g *generator) shareBinding(a, b *resource) bool {
	first, ok := g.statedBinding(a)
	second, _ := g.statedBinding(b)
	return ok && first == second
}

// floats returns a group of arguments as 32-bit floats.
func (g *generator) floats(v *ir.Value, group ir.Group) id {
	return g.vector(v.Group(group), types.Float, types.Float)
}

func (g *generator) sampleCoordinates(v *ir.Value) id {
	if v.Operand(ir.Divisor) == nil {
		return g.floats(v, ir.Coord)
	}
	// The projecting instructions do not serve cubes.
	coordinates, divisor := v.Group(ir.Coord), g.floats(v, ir.Divisor)
	parts := make([]id, len(coordinates))
	for i, coordinate := range coordinates {
		parts[i] = g.Emit(spirv.OpFDiv, g.typeOf(ir.F32), g.getAs(coordinate, types.Float, types.Float), divisor)
	}
	return g.construct(types.Float, parts...)
}

// sampleOps is indexed by whether a sample compares and whether its level is explicit. Each has its sparse form second.
var sampleOps = [2][2][2]spirv.Op{
	{
		{spirv.OpImageSampleImplicitLod, spirv.OpImageSparseSampleImplicitLod},
		{spirv.OpImageSampleExplicitLod, spirv.OpImageSparseSampleExplicitLod},
	},
	{
		{spirv.OpImageSampleDrefImplicitLod, spirv.OpImageSparseSampleDrefImplicitLod},
		{spirv.OpImageSampleDrefExplicitLod, spirv.OpImageSparseSampleDrefExplicitLod},
	},
}

func (g *generator) sample(v *ir.Value) tuple {
	var operands imageOperands
	if v.Operand(ir.Bias) != nil {
		operands.add(spirv.ImageBias, g.floats(v, ir.Bias))
	}
	if v.Operand(ir.Lod) != nil {
		operands.add(spirv.ImageLod, g.floats(v, ir.Lod))
	}
	if v.Operand(ir.GradX) != nil {
		operands.add(spirv.ImageGrad, g.floats(v, ir.GradX), g.floats(v, ir.GradY))
	}
	if offset := v.Group(ir.Offset); len(offset) > 0 {
		if !allConstant(offset) {
			g.unsupported("Vulkan needs a constant offset in a sample")
		}
		g.addOffset(&operands, offset)
	}
	if limit := v.Operand(ir.MinLod); limit != nil && !limit.Is(0) {
		g.Require(spirv.CapMinLod)
		operands.add(spirv.ImageMinLod, g.floats(v, ir.MinLod))
	}
	if v.NeedsGradient() {
		g.needGradients()
	}
	coordinates, compares := g.sampleCoordinates(v), v.Operand(ir.Compare) != nil
	ops := sampleOps[flag(compares)][flag(!v.NeedsGradient())]
	sampled, s := g.sampledImage(v)
	if !compares {
		return g.readTexel(v, ops[0], ops[1], s, 4, operands.after(sampled, coordinates))
	}
	t := g.readTexel(v, ops[0], ops[1], s, 1, operands.after(sampled, coordinates, g.floats(v, ir.Compare)))
	t.width, t.leaves = 4, slices.Repeat([]id{t.id}, 4)
	return t
}

func (g *generator) addOffset(operands *imageOperands, offset []*ir.Value) {
	bit := spirv.ImageConstOffset
	if !allConstant(offset) {
		g.Require(spirv.CapImageGatherExtended)
		bit = spirv.ImageOffset
	}
	operands.add(bit, g.vector(offset, types.Int, types.Int))
}

// gather with four offsets takes each component from a gather of its own, as Direct3D defines it.
func (g *generator) gather(v *ir.Value) tuple {
	offsets := v.Group(ir.Offset)
	if len(offsets) <= 2 {
		return g.gatherAt(v, offsets)
	}
	result := tupleOfLeaves(texelScalar(v.Operand(ir.Resource).Place.Type), make([]id, 4)...)
	for i := range result.leaves {
		one := g.gatherAt(v, offsets[2*i:2*i+2])
		result.leaves[i] = g.extract(&one, i, one.scalar)
		if result.status == 0 {
			result.status = one.status
		} else {
			resident := g.Emit(spirv.OpImageSparseTexelsResident, g.typeOf(ir.Bool), one.status)
			result.status = g.Emit(spirv.OpSelect, g.typeOf(ir.I32), resident, result.status, one.status)
		}
	}
	return result
}

func (g *generator) gatherAt(v *ir.Value, offset []*ir.Value) tuple {
	var operands imageOperands
	if len(offset) > 0 {
		g.addOffset(&operands, offset)
	}
	coordinates := g.floats(v, ir.Coord)
	sampled, s := g.sampledImage(v)
	if v.Operand(ir.Compare) == nil {
		channel := g.constant(types.Int, uint64(v.Mode()))
		return g.readTexel(v, spirv.OpImageGather, spirv.OpImageSparseGather, s, 4, operands.after(sampled, coordinates, channel))
	}
	if v.Mode() != 0 {
		g.unsupported("Vulkan can gather with a comparison only from the red channel")
	}
	return g.readTexel(v, spirv.OpImageDrefGather, spirv.OpImageSparseDrefGather, s, 4, operands.after(sampled, coordinates, g.floats(v, ir.Compare)))
}

func (g *generator) queryLod(v *ir.Value) tuple {
	g.Require(spirv.CapImageQuery)
	g.needGradients()
	coordinates := g.floats(v, ir.Coord)
	sampled, _ := g.sampledImage(v)
	return g.emitTuple(spirv.OpImageQueryLod, types.Float, 2, sampled, coordinates)
}
