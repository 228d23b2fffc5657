package spirv

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/types"
)

// texelType is the element type of an image, which a struct gives by its leaves.
func texelType(object types.Type) types.Type {
	elem := object.Elem()
	switch {
	case elem.IsNumeric():
		return elem
	case elem.Kind == types.Invalid || elem.Leaves() == 0:
		return types.Vector(types.Float, 4)
	}
	return types.Vector(elem.AppendScalars(nil)[0], elem.Leaves())
}

// texelScalar is the type in which an image gives its components: none is narrower than 32 bits.
func texelScalar(object types.Type) types.Scalar {
	s := inMemory(texelType(object).Scalar)
	switch s {
	case types.Float16:
		return types.Float
	case types.Int16:
		return types.Int
	case types.Uint16:
		return types.Uint
	}
	return s
}

// formatOf returns the format that an attribute gives a storage image, or else that of its element type.
func (tt *typeTable) formatOf(d descriptor, forAtomics bool) spirv.Format {
	if attribute := d.field.Attribute("vk::image_format"); attribute != nil {
		return tt.statedFormat(d, attribute)
	}
	texel := texelType(d.object)
	if !d.object.Object.IsWritable() || texel.Norm != types.NoNorm || tt.vulkan.UnknownFormats && !forAtomics {
		return spirv.UnknownFormat
	}
	bits := 8 * texel.Scalar.Bytes()
	// These are computed in 32 bits, but an engine binds a view of 16. An atomic needs 32.
	if (texel.Scalar.IsMinPrecision() || texel.Scalar == types.Half) && !forAtomics {
		bits = 16
	}
	name := "rgba"[:min(texel.Leaves(), 4)] + strconv.Itoa(bits) + formatSuffix(inMemory(texel.Scalar))
	format, _ := spirv.FormatNamed(name)
	return format
}

func formatSuffix(s types.Scalar) string {
	switch {
	case s.IsFloat():
		return "f"
	case s.IsUnsigned():
		return "ui"
	}
	return "i"
}

func (tt *typeTable) statedFormat(d descriptor, attribute *types.Attribute) spirv.Format {
	written := textArgument(attribute)
	format, known := spirv.FormatNamed(strings.Replace(strings.ToLower(written), "r11g11b10f", "r11fg11fb10f", 1))
	s := texelScalar(d.object)
	switch {
	case !known:
		tt.log.Errorf(attribute.Pos, diag.AttributeMismatch, "'%s' has the unknown image format \"%s\"", d.name, written)
	case format == spirv.UnknownFormat:
	case format.IsInteger() == s.IsFloat(), format.Is64Bit() != (s.Bytes() == 8):
		tt.log.Errorf(attribute.Pos, diag.AttributeMismatch,
			"the image format \"%s\" does not hold the %v components of '%s'", written, s, d.name)
	}
	return format
}

func (tt *typeTable) imageType(d descriptor, forAtomics bool) *node {
	o, s := d.object.Object, texelScalar(d.object)
	switch s {
	case types.Double:
		tt.unsupported("Vulkan has no images of doubles; use a structured buffer for '%s'", d.name)
	case types.Int64, types.Uint64:
		tt.need(spirv.CapInt64ImageEXT)
	}
	format := tt.formatOf(d, forAtomics)
	if format.IsExtended() {
		tt.need(spirv.CapStorageImageExtendedFormats)
	}
	return tt.imageOf(o, o.Dimension(), s, format)
}

func (tt *typeTable) imageOf(o types.Object, dimension types.Dimension, s types.Scalar, format spirv.Format) *node {
	const mayHoldDepth, sampled, storage = 2, 1, 2
	dim := [...]spirv.Dim{
		types.NoDimension: spirv.DimSubpassData, types.DimBuffer: spirv.DimBuffer,
		types.Dim1D: spirv.Dim1D, types.Dim2D: spirv.Dim2D, types.Dim3D: spirv.Dim3D, types.DimCube: spirv.DimCube,
	}[dimension]
	tt.needDim(dim, o)
	use := tt.Literal(sampled)
	if o.IsWritable() || dim == spirv.DimSubpassData {
		use = tt.Literal(storage)
	}
	return tt.Type(spirv.OpTypeImage, tt.scalar(s), tt.Literal(uint32(dim)), tt.Literal(mayHoldDepth),
		tt.literal(o.IsArrayed()), tt.literal(o.IsMultisampled()), use, tt.Literal(uint32(format)))
}

func (tt *typeTable) needDim(dim spirv.Dim, o types.Object) {
	switch isStorage := o.IsWritable(); {
	case dim == spirv.DimSubpassData:
		tt.need(spirv.CapInputAttachment)
	case dim == spirv.Dim1D && isStorage:
		tt.need(spirv.CapImage1D)
	case dim == spirv.Dim1D:
		tt.need(spirv.CapSampled1D)
	case dim == spirv.DimBuffer && isStorage:
		tt.need(spirv.CapImageBuffer)
	case dim == spirv.DimBuffer:
		tt.need(spirv.CapSampledBuffer)
	case o == types.TextureCubeArray:
		tt.need(spirv.CapSampledCubeArray)
	case o == types.RWTexture2DMSArray:
		tt.need(spirv.CapImageMSArray)
		tt.need(spirv.CapStorageImageMultisample)
	case o == types.RWTexture2DMS:
		tt.need(spirv.CapStorageImageMultisample)
	}
}
