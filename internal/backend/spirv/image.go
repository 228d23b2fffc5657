package spirv

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// An image is a texture, typed buffer or subpass input that has been loaded.
type image struct {
	descriptor
	id, typ id
}

// texelType is the element type of an image, which a struct gives by its leaves.
func texelType(object types.Type) types.Type {
	switch elem := object.Elem(); {
	case elem.IsNumeric():
		return elem
	case elem.Kind == types.Invalid || elem.Leaves() == 0:
		return types.Vector(types.Float, 4)
	default:
		return types.Vector(elem.AppendScalars(nil)[0], elem.Leaves())
	}
}

// texelScalar is the type in which an image gives its components: none is narrower than 32 bits.
func texelScalar(object types.Type) types.Scalar {
	switch s := inMemory(texelType(object).Scalar); s {
	case types.Float16:
		return types.Float
	case types.Int16:
		return types.Int
	case types.Uint16:
		return types.Uint
	default:
		return s
	}
}

// formatOf returns the format that an attribute gives a storage image, or else that of its element type.
func (g *generator) formatOf(d *descriptor, forAtomics bool) spirv.Format {
	if attribute := d.field.Attribute("vk::image_format"); attribute != nil {
		name := strings.Replace(strings.ToLower(textArgument(attribute)), "r11g11b10f", "r11fg11fb10f", 1)
		format, known := spirv.FormatNamed(name)
		if !known {
			g.unsupported("'%s' has the unknown image format \"%s\"", d.name, textArgument(attribute))
		}
		return format
	}
	texel := texelType(d.object)
	if !d.object.Object.IsWritable() || texel.Norm != types.NoNorm || g.vulkan.UnknownFormats && !forAtomics {
		return 0
	}
	name := [...]string{1: "r", 2: "rg", 3: "rgb", 4: "rgba"}[min(texel.Leaves(), 4)]
	s := inMemory(texel.Scalar)
	name += strconv.Itoa(8 * s.Bytes())
	switch {
	case s.IsFloat():
		name += "f"
	case s.IsUnsigned():
		name += "ui"
	default:
		name += "i"
	}
	format, _ := spirv.FormatNamed(name)
	return format
}

func (g *generator) imageType(d *descriptor, forAtomics bool) id {
	o, s := d.object.Object, texelScalar(d.object)
	dim, isStorage := dimOf(o.Dimension()), o.IsWritable()
	switch s {
	case types.Double:
		g.unsupported("Vulkan has no images of doubles; use a structured buffer for '%s'", d.name)
	case types.Int64, types.Uint64:
		g.Require(spirv.CapInt64ImageEXT)
	}
	if dim == spirv.DimSubpassData {
		g.Require(spirv.CapInputAttachment)
	}
	g.needDim(dim, o)
	format := g.formatOf(d, forAtomics)
	if format.IsExtended() {
		g.Require(spirv.CapStorageImageExtendedFormats)
	}
	return g.Type(spirv.OpTypeImage, g.numberType(s, 1), uint32(dim), mayHoldDepth, flag(o.IsArrayed()), flag(o.IsMultisampled()),
		1+flag(isStorage || dim == spirv.DimSubpassData), uint32(format))
}

// mayHoldDepth is the Depth operand of an image type that does not say.
const mayHoldDepth = 2

func dimOf(d types.Dimension) spirv.Dim {
	return [...]spirv.Dim{
		types.NoDimension: spirv.DimSubpassData, types.DimBuffer: spirv.DimBuffer,
		types.Dim1D: spirv.Dim1D, types.Dim2D: spirv.Dim2D, types.Dim3D: spirv.Dim3D, types.DimCube: spirv.DimCube,
	}[d]
}

func (g *generator) needDim(dim spirv.Dim, o types.Object) {
	switch isStorage := o.IsWritable(); {
	case dim == spirv.Dim1D && isStorage:
		g.Require(spirv.CapImage1D)
	case dim == spirv.Dim1D:
		g.Require(spirv.CapSampled1D)
	case dim == spirv.DimBuffer && isStorage:
		g.Require(spirv.CapImageBuffer)
	case dim == spirv.DimBuffer:
		g.Require(spirv.CapSampledBuffer)
	case o == types.TextureCubeArray:
		g.Require(spirv.CapSampledCubeArray)
	case o == types.RWTexture2DMSArray:
		g.Require(spirv.CapImageMSArray)
		fallthrough
	case o == types.RWTexture2DMS:
		g.Require(spirv.CapStorageImageMultisample)
	}
}

func (g *generator) image(handle *ir.Value) image {
	im := image{descriptor: g.descriptorOf(handle)}
	im.typ = g.imageType(&im.descriptor, false)
	if im.object.Combined || isCombined(im.resource) {
		combined := g.loadHandle(&im.descriptor, g.Type(spirv.OpTypeSampledImage, im.typ))
		im.id = g.markNonUniform(g.Emit(spirv.OpImage, im.typ, combined), im.nonUniform)
	} else {
		im.id = g.loadHandle(&im.descriptor, im.typ)
	}
	return im
}

// imageOperands collects the optional operands of an image instruction, which must be added in the order of their bits.
type imageOperands struct {
	mask spirv.ImageOperands
	ids  []id
}

func (o *imageOperands) add(bit spirv.ImageOperands, ids ...id) {
	o.mask, o.ids = o.mask|bit, append(o.ids, ids...)
}

// after returns all the operands of the instruction.
func (o *imageOperands) after(fixed ...id) []uint32 {
	if o.mask == 0 {
		return fixed
	}
	return append(append(fixed, uint32(o.mask)), o.ids...)
}

// readTexel emits an instruction that gives a texel, or its sparse form where the code takes the status.
func (g *generator) readTexel(v *ir.Value, op, sparse spirv.Op, s types.Scalar, width int, operands []uint32) tuple {
	if !g.takes(v, ir.StatusComponent) {
		return g.emitTuple(op, s, width, operands...)
	}
	g.Require(spirv.CapSparseResidency)
	pair := g.Emit(sparse, g.Type(spirv.OpTypeStruct, g.typeOf(ir.I32), g.numberType(s, width)), operands...)
	t := g.emitTuple(spirv.OpCompositeExtract, s, width, pair, 1)
	t.status = g.Emit(spirv.OpCompositeExtract, g.typeOf(ir.I32), pair, 0)
	return t
}

func (g *generator) imageLoad(v *ir.Value) tuple {
	im := g.image(v.Operand(ir.Resource))
	o, s := im.object.Object, texelScalar(im.object)
	if o == types.SubpassInput || o == types.SubpassInputMS {
		return g.subpassLoad(im, v.Operand(ir.SampleIndex))
	}
	var operands imageOperands
	if lod := v.Operand(ir.Lod); lod != nil && hasLevels(o) {
		operands.add(spirv.ImageLod, g.get(lod))
	} else if hasLevels(o) {
		operands.add(spirv.ImageLod, g.uint(0))
	}
	if sample := v.Operand(ir.SampleIndex); sample != nil {
		operands.add(spirv.ImageSample, g.get(sample))
	} else if o.IsMultisampled() {
		operands.add(spirv.ImageSample, g.uint(0))
	}
	all := operands.after(im.id, g.texelCoordinates(v))
	if !o.IsWritable() {
		return g.readTexel(v, spirv.OpImageFetch, spirv.OpImageSparseFetch, s, 4, all)
	}
	if g.formatOf(&im.descriptor, false) == 0 {
		g.Require(spirv.CapStorageImageReadWithoutFormat)
	}
	return g.readTexel(v, spirv.OpImageRead, spirv.OpImageSparseRead, s, 4, all)
}

func hasLevels(o types.Object) bool {
	return !o.IsWritable() && !o.IsMultisampled() && o.Dimension() != types.DimBuffer
}

// texelCoordinates adds any offset to the coordinates, so that it need not be constant.
func (g *generator) texelCoordinates(v *ir.Value) id {
	coordinates, offset := v.Group(ir.Coord), v.Group(ir.Offset)
	if len(offset) == 0 {
		return g.plainVector(coordinates...)
	}
	parts := make([]id, len(coordinates))
	for i, coordinate := range coordinates {
		parts[i] = g.get(coordinate)
		if i < len(offset) {
			parts[i] = g.integer(spirv.OpIAdd, parts[i], g.get(offset[i]))
		}
	}
	return g.construct(types.Uint, parts...)
}

func (g *generator) subpassLoad(im image, sample *ir.Value) tuple {
	var operands imageOperands
	if sample != nil {
		operands.add(spirv.ImageSample, g.get(sample))
	}
	zero := g.constant(types.Int, 0)
	here := g.Constant(spirv.OpConstantComposite, g.numberType(types.Int, 2), zero, zero)
	return g.emitTuple(spirv.OpImageRead, texelScalar(im.object), 4, operands.after(im.id, here)...)
}

func (g *generator) imageStore(v *ir.Value) {
	im := g.image(v.Operand(ir.Resource))
	var operands imageOperands
	if sample := v.Operand(ir.SampleIndex); sample != nil {
		operands.add(spirv.ImageSample, g.get(sample))
	} else if im.object.Object.IsMultisampled() {
		operands.add(spirv.ImageSample, g.uint(0))
	}
	format := g.formatOf(&im.descriptor, false)
	if format == 0 {
		g.Require(spirv.CapStorageImageWriteWithoutFormat)
	}
	// A texel must have every channel of the image, which only a format taken from the element type is sure to match.
	data := append(make([]*ir.Value, 0, 4), v.Group(ir.Data)...)
	for len(data) < 4 && (format == 0 || im.field.Attribute("vk::image_format") != nil) {
		data = append(data, data[0])
	}
	texel := g.vector(data, texelType(im.object).Scalar, texelScalar(im.object))
	g.Body.Add(spirv.OpImageWrite, operands.after(im.id, g.texelCoordinates(v), texel)...)
}

func (g *generator) imageSize(v *ir.Value) tuple {
	g.Require(spirv.CapImageQuery)
	im := g.image(v.Operand(ir.Resource))
	o := im.object.Object
	width := o.Coordinates()
	if o.Dimension() == types.DimCube {
		width--
	}
	if !hasLevels(o) {
		return g.emitTuple(spirv.OpImageQuerySize, types.Uint, width, im.id)
	}
	level := g.uint(0)
	if lod := v.Operand(ir.Lod); lod != nil {
		level = g.get(lod)
	}
	size := g.emitTuple(spirv.OpImageQuerySizeLod, types.Uint, width, im.id, level)
	const levels = 3
	if !g.takes(v, levels) {
		return size
	}
	leaves := make([]id, levels, levels+1)
	for i := range leaves {
		leaves[i] = g.extract(&size, i, types.Uint)
	}
	return tupleOfLeaves(types.Uint, append(leaves, g.Emit(spirv.OpImageQueryLevels, g.typeOf(ir.I32), im.id))...)
}

func (g *generator) sampleCount(v *ir.Value) id {
	handle := v.Operand(ir.Resource)
	if handle == nil {
		g.unsupported("Vulkan does not tell a shader about the samples of its render target")
		return 0
	}
	g.Require(spirv.CapImageQuery)
	return g.Emit(spirv.OpImageQuerySamples, g.typeOf(ir.I32), g.image(handle).id)
}

// standardPositions holds the patterns of 1, 2, 4, 8 and 16 samples, each at the index of its
// count, in sixteenths of a pixel from the centre.
var standardPositions = [32][2]int8{
	2: {4, 4},
	{-4, -4},
	{-2, -6},
	{6, -2},
	{-6, 2},
	{2, 6},
	{1, -3},
	{-1, 3},
	{5, 1},
	{-3, -5},
	{-5, 5},
	{-7, -1},
	{3, 7},
	{7, -7},
	{1, 1},
	{-1, -3},
	{-3, 2},
	{4, -1},
	{-5, -2},
	{2, 5},
	{5, 3},
	{3, -5},
	{-2, 6},
	{0, -7},
	{-4, -6},
	{-6, 4},
	{-8, 0},
	{7, -4},
	{6, 7},
	{-7, -8},
}

// samplePosition assumes the standard patterns, since Vulkan has no query. A sample that does not exist is at the centre.
func (g *generator) samplePosition(v *ir.Value) tuple {
	t := types.Array(types.Vector(types.Float, 2), len(standardPositions))
	table := place{class: spirv.ClassPrivate, memory: g.memoryOf(t, noLayout)}
	if g.positions == 0 {
		var leaves []types.Constant
		for _, p := range standardPositions {
			leaves = append(leaves, types.FloatConstant(types.Float, float64(p[0])/16), types.FloatConstant(types.Float, float64(p[1])/16))
		}
		g.positions = g.Variable(table.class, table.memory.id, g.constantOf(t, leaves))
	}
	table.variable = g.positions
	g.use(table.variable, table.class)
	count := g.sampleCount(v)
	sample := g.get(v.Operand(ir.SampleIndex))
	boolean := g.typeOf(ir.Bool)
	exists := g.Emit(spirv.OpLogicalAnd, boolean, g.Emit(spirv.OpULessThan, boolean, sample, count), g.Emit(spirv.OpULessThanEqual, boolean, count, g.uint(16)))
	return g.load(g.index(table, g.Emit(spirv.OpSelect, g.typeOf(ir.I32), exists, g.integer(spirv.OpIAdd, count, sample), g.uint(0))))
}
