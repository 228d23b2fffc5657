package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// loadHandle returns the image, sampler or acceleration structure that a descriptor holds.
func (e *emitter) loadHandle(d descriptor, t *node) *node {
	return diverge(e.load(e.handlePlace(d, t), false), d.isDivergent)
}

func (e *emitter) image(d descriptor) *node {
	t := e.imageType(d, false)
	if !d.isCombined() {
		return e.loadHandle(d, t)
	}
	combined := e.loadHandle(d, e.Type(spirv.OpTypeSampledImage, t))
	return diverge(e.emit(spirv.OpImage, t, combined), d.isDivergent)
}

// imageOperands collects the optional operands of an image instruction. They must be added in the order of their bits.
type imageOperands struct {
	mask spirv.ImageOperands
	args []*node
}

func (o *imageOperands) add(bit spirv.ImageOperands, args ...*node) {
	o.mask |= bit
	o.args = append(o.args, args...)
}

// withOperands returns all the operands of an image instruction.
func (e *emitter) withOperands(o imageOperands, fixed ...*node) []*node {
	if o.mask == 0 {
		return fixed
	}
	return slices.Concat(fixed, []*node{e.Literal(uint32(o.mask))}, o.args)
}

// readTexel emits an instruction that gives a texel, or its sparse form where the code takes the status.
func (e *emitter) readTexel(v *ir.Value, op, sparse spirv.Op, texel *node, args []*node) tuple {
	if !e.takes(v, ir.StatusComponent) {
		return tupleOf(e.emit(op, texel, args...))
	}
	e.need(spirv.CapSparseResidency)
	pair := e.emit(sparse, e.Type(spirv.OpTypeStruct, e.scalar(types.Uint), texel), args...)
	t := tupleOf(e.extract(pair, 1))
	t.status = e.extract(pair, 0)
	return t
}

func hasLevels(o types.Object) bool {
	return !o.IsWritable() && !o.IsMultisampled() && o.Dimension() != types.DimBuffer
}

// orZero returns an optional integer argument of a resource operation.
func (e *emitter) orZero(v *ir.Value) *node {
	if v == nil {
		return e.Uint(0)
	}
	return e.get(v)
}

// texelOperands returns those of a read or write of one texel.
func (e *emitter) texelOperands(v *ir.Value, d descriptor, publish spirv.ImageOperands) (o imageOperands) {
	object := d.object.Object
	if hasLevels(object) {
		o.add(spirv.ImageLod, e.orZero(v.Operand(ir.Lod)))
	}
	if object.IsMultisampled() {
		o.add(spirv.ImageSample, e.orZero(v.Operand(ir.SampleIndex)))
	}
	if e.hasMemoryModel() && object.IsWritable() {
		if d.isCoherent || object.IsOrdered() {
			o.add(publish, e.deviceScope())
		}
		o.add(spirv.ImageNonPrivate)
	}
	return o
}

func (e *emitter) imageLoad(v *ir.Value) tuple {
	d := e.descriptor(v.Operand(ir.Resource))
	if isSubpassInput(d.object.Object) {
		return e.subpassLoad(d, v.Operand(ir.SampleIndex))
	}
	image, coordinates := e.image(d), e.vector(v.Group(ir.Coord)...)
	args := e.withOperands(e.texelOperands(v, d, spirv.ImageMakeVisible), image, coordinates)
	texel := e.number(texelScalar(d.object), 4)
	if !d.object.Object.IsWritable() {
		return e.readTexel(v, spirv.OpImageFetch, spirv.OpImageSparseFetch, texel, args)
	}
	if e.formatOf(d, false) == spirv.UnknownFormat {
		e.need(spirv.CapStorageImageReadWithoutFormat)
	}
	return e.readTexel(v, spirv.OpImageRead, spirv.OpImageSparseRead, texel, args)
}

func (e *emitter) subpassLoad(d descriptor, sample *ir.Value) tuple {
	var operands imageOperands
	if sample != nil {
		operands.add(spirv.ImageSample, e.get(sample))
	}
	zero := e.constant(types.Int, 0)
	here := e.Intern(spirv.OpConstantComposite, e.number(types.Int, 2), zero, zero)
	args := e.withOperands(operands, e.image(d), here)
	return tupleOf(e.emit(spirv.OpImageRead, e.number(texelScalar(d.object), 4), args...))
}

func (e *emitter) imageStore(v *ir.Value) {
	d := e.descriptor(v.Operand(ir.Resource))
	format := e.formatOf(d, false)
	if format == spirv.UnknownFormat {
		e.need(spirv.CapStorageImageWriteWithoutFormat)
	}
	declared, stored := e.scalar(inMemory(texelType(d.object).Scalar)), e.scalar(texelScalar(d.object))
	var room [4]*node
	texel := room[:0]
	for _, component := range v.Group(ir.Data) {
		texel = append(texel, e.convert(e.getAs(component, declared), stored))
	}
	// A texel must have every channel of the image, which only a format taken from the element type is sure to match.
	if format == spirv.UnknownFormat || d.field.Attribute("vk::image_format") != nil {
		for len(texel) < len(room) {
			texel = append(texel, texel[0])
		}
	}
	image, coordinates := e.image(d), e.vector(v.Group(ir.Coord)...)
	operands := e.texelOperands(v, d, spirv.ImageMakeAvailable)
	e.emit(spirv.OpImageWrite, nil, e.withOperands(operands, image, coordinates, e.construct(texel...))...)
}

func (e *emitter) imageSize(v *ir.Value) tuple {
	e.need(spirv.CapImageQuery)
	d := e.descriptor(v.Operand(ir.Resource))
	image, o := e.image(d), d.object.Object
	width := o.Coordinates()
	if o.Dimension() == types.DimCube {
		width--
	}
	if !hasLevels(o) {
		return tupleOf(e.emit(spirv.OpImageQuerySize, e.number(types.Uint, width), image))
	}
	size := tupleOf(e.emit(spirv.OpImageQuerySizeLod, e.number(types.Uint, width), image, e.orZero(v.Operand(ir.Lod))))
	const levels = 3
	if !e.takes(v, levels) {
		return size
	}
	leaves := slices.Repeat([]*node{e.Uint(0)}, levels+1)
	for i := range width {
		leaves[i] = e.leaf(size.whole, size.shape, i)
	}
	leaves[levels] = e.emit(spirv.OpImageQueryLevels, e.scalar(types.Uint), image)
	return tuple{leaves: leaves}
}

func (e *emitter) sampleCount(v *ir.Value) *node {
	handle := v.Operand(ir.Resource)
	if handle == nil {
		e.unsupported("Vulkan does not tell a shader about the samples of its render target")
		return e.Uint(0)
	}
	e.need(spirv.CapImageQuery)
	return e.emit(spirv.OpImageQuerySamples, e.scalar(types.Uint), e.image(e.descriptor(handle)))
}
