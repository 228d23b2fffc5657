package dxbc

import (
	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/types"
)

// kindOf returns what reflection calls a resource.
func kindOf(r *binding.Resource) format.BindingKind {
	o := r.Object.Object
	switch dimension := o.Dimension(); {
	case r.Class == binding.Sampler:
		return format.BindSampler
	case r.Class == binding.CBV:
		return format.BindConstantBuffer
	case r.IsTextureBuffer():
		return format.BindTextureBuffer
	case o == types.StructuredBuffer:
		return format.BindStructured
	case o == types.ByteAddressBuffer:
		return format.BindRaw
	case o == types.AccelerationStructure:
		return format.BindAccelerationStructure
	case r.Class == binding.SRV:
		return format.BindTexture
	case o == types.AppendStructuredBuffer:
		return format.BindAppend
	case o == types.ConsumeStructuredBuffer:
		return format.BindConsume
	case r.HasCounter:
		return format.BindCounterUAV
	case dimension == types.DimStructured:
		return format.BindStructuredUAV
	case dimension == types.DimRaw:
		return format.BindRawUAV
	}
	return format.BindTypedUAV
}

// dimensionOf returns the shape of a texture or view. A tbuffer is a typed buffer.
func dimensionOf(o types.Object) format.Dimension {
	choose := func(single, array format.Dimension) format.Dimension {
		if o.IsArrayed() {
			return array
		}
		return single
	}
	switch o.Dimension() {
	case types.Dim1D:
		return choose(format.Texture1D, format.Texture1DArray)
	case types.Dim2D:
		if o.IsMultisampled() {
			return choose(format.Texture2DMS, format.Texture2DMSArray)
		}
		return choose(format.Texture2D, format.Texture2DArray)
	case types.Dim3D:
		return format.Texture3D
	case types.DimCube:
		return choose(format.TextureCube, format.TextureCubeArray)
	case types.DimStructured:
		return format.StructuredBuffer
	case types.DimRaw:
		return format.RawBuffer
	}
	return format.Buffer
}

var views = [...]format.View{
	format.Buffer: format.ViewBuffer, format.Texture1D: format.View1D, format.Texture1DArray: format.View1DArray,
	format.Texture2D: format.View2D, format.Texture2DArray: format.View2DArray,
	format.Texture2DMS: format.View2DMS, format.Texture2DMSArray: format.View2DMSArray, format.Texture3D: format.View3D,
	format.TextureCube: format.ViewCube, format.TextureCubeArray: format.ViewCubeArray,
}

// texelType returns the element type of a typed resource, which is float4 where none is written.
func texelType(object types.Type) types.Type {
	if t := object.Elem(); t.Kind != types.Invalid {
		return t
	}
	return types.Vector(types.Float, 4)
}

// returnTypes says what each component of a resource gives.
func returnTypes(object types.Type) format.ReturnTypes {
	if d := object.Object.Dimension(); d == types.NoDimension || d == types.DimStructured || d == types.DimRaw {
		return format.ReturnMixed.All()
	}
	texel := texelType(object)
	first := texel.Innermost()
	for first.Kind == types.StructKind && len(first.Fields()) > 0 {
		first = first.Fields()[0].Type.Innermost()
	}
	switch s := first.Scalar; {
	case s == types.Double:
		const pair = format.ReturnTypes(format.ReturnDouble | format.ReturnContinued<<4)
		if texel.Leaves() > 1 {
			return pair<<8 | pair
		}
		return format.ReturnUnused.All()&0xff00 | pair
	case first.Norm == types.Unorm:
		return format.ReturnUNorm.All()
	case first.Norm == types.Snorm:
		return format.ReturnSNorm.All()
	case s.IsFloat():
		return format.ReturnFloat.All()
	case s.IsUnsigned() || s == types.Bool:
		return format.ReturnUint.All()
	}
	return format.ReturnInt.All()
}
