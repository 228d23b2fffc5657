package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// sampledImage returns the texture of an operation joined with its sampler, and the scalar of its texels.
func (e *emitter) sampledImage(v *ir.Value) (*node, types.Scalar) {
	texture := e.descriptor(v.Operand(ir.Resource))
	if o := texture.object.Object; o.IsSampler() {
		image := e.imageOf(o, v.Dimension(), types.Float, spirv.UnknownFormat)
		return e.loadHandle(texture, e.Type(spirv.OpTypeSampledImage, image)), types.Float
	}
	t, s := e.Type(spirv.OpTypeSampledImage, e.imageType(texture, false)), texelScalar(texture.object)
	if texture.object.Combined {
		return e.loadHandle(texture, t), s
	}
	sampler := e.descriptor(v.Operand(ir.Sampler))
	b := binder{module: e.module}
	if texture.isCombined() && sampler.isCombined() && b.shareBinding(texture.resource, sampler.resource) {
		return e.loadHandle(texture, t), s
	}
	joined := e.emit(spirv.OpSampledImage, t, e.image(texture), e.loadHandle(sampler, e.Type(spirv.OpTypeSampler)))
	return diverge(joined, texture.isDivergent || sampler.isDivergent), s
}

// sampleOps returns the instruction of a sample, and its sparse form.
func sampleOps(compares, needsGradient bool) (op, sparse spirv.Op) {
	switch {
	case compares && needsGradient:
		return spirv.OpImageSampleDrefImplicitLod, spirv.OpImageSparseSampleDrefImplicitLod
	case compares:
		return spirv.OpImageSampleDrefExplicitLod, spirv.OpImageSparseSampleDrefExplicitLod
	case needsGradient:
		return spirv.OpImageSampleImplicitLod, spirv.OpImageSparseSampleImplicitLod
	}
	return spirv.OpImageSampleExplicitLod, spirv.OpImageSparseSampleExplicitLod
}

func (e *emitter) sampleOperands(v *ir.Value) (o imageOperands) {
	if v.Operand(ir.Bias) != nil {
		o.add(spirv.ImageBias, e.floats(v, ir.Bias))
	}
	if v.Operand(ir.Lod) != nil {
		o.add(spirv.ImageLod, e.floats(v, ir.Lod))
	}
	if v.Operand(ir.GradX) != nil {
		o.add(spirv.ImageGrad, e.floats(v, ir.GradX), e.floats(v, ir.GradY))
	}
	switch offset := v.Group(ir.Offset); {
	case len(offset) == 0:
	case allConstant(offset):
		o.add(spirv.ImageConstOffset, e.vectorAs(offset, e.scalar(types.Int)))
	case v.Op == ir.OpGather:
		e.need(spirv.CapImageGatherExtended)
		o.add(spirv.ImageOffset, e.vectorAs(offset, e.scalar(types.Int)))
	default:
		e.unsupported("Vulkan needs a constant offset in a sample")
	}
	if limit := v.Operand(ir.MinLod); limit != nil && !limit.Is(0) {
		e.need(spirv.CapMinLod)
		o.add(spirv.ImageMinLod, e.floats(v, ir.MinLod))
	}
	return o
}

func (e *emitter) sample(v *ir.Value) tuple {
	if v.NeedsGradient() {
		e.needGradients()
	}
	compares := v.Operand(ir.Compare) != nil
	op, sparse := sampleOps(compares, v.NeedsGradient())
	operands, coordinates := e.sampleOperands(v), e.floats(v, ir.Coord)
	sampled, s := e.sampledImage(v)
	if !compares {
		return e.readTexel(v, op, sparse, e.number(s, 4), e.withOperands(operands, sampled, coordinates))
	}
	t := e.readTexel(v, op, sparse, e.scalar(s), e.withOperands(operands, sampled, coordinates, e.floats(v, ir.Compare)))
	t.leaves = slices.Repeat([]*node{t.whole}, 4)
	return t
}

func (e *emitter) gather(v *ir.Value) tuple {
	operands, coordinates := e.sampleOperands(v), e.floats(v, ir.Coord)
	sampled, s := e.sampledImage(v)
	if v.Operand(ir.Compare) == nil {
		args := e.withOperands(operands, sampled, coordinates, e.constant(types.Int, float64(v.Mode())))
		return e.readTexel(v, spirv.OpImageGather, spirv.OpImageSparseGather, e.number(s, 4), args)
	}
	if v.Mode() != 0 {
		e.unsupported("Vulkan can gather with a comparison only from the red channel")
	}
	args := e.withOperands(operands, sampled, coordinates, e.floats(v, ir.Compare))
	return e.readTexel(v, spirv.OpImageDrefGather, spirv.OpImageSparseDrefGather, e.number(s, 4), args)
}

func (e *emitter) queryLod(v *ir.Value) tuple {
	e.need(spirv.CapImageQuery)
	e.needGradients()
	coordinates := e.floats(v, ir.Coord)
	sampled, _ := e.sampledImage(v)
	return tupleOf(e.emit(spirv.OpImageQueryLod, e.number(types.Float, 2), sampled, coordinates))
}
