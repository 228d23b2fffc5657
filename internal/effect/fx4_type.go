package effect

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/types"
)

// A typeKey is equal for the types that one description serves.
type typeKey struct {
	element  types.Type
	elements int
}

// typeOf describes a type of the given declaration. An array of arrays gets one dimension.
func (w *fx4Writer) typeOf(t types.Type, owner *types.Field) *fx4.Type {
	element := t.Innermost()
	key := typeKey{element, elementCount(t)}
	if known := w.types[key]; known != nil {
		return known
	}
	described := &fx4.Type{Elements: uint32(key.elements)}
	switch {
	case element.IsInterface():
		describeInterface(described, element)
	case element.Kind == types.ObjectKind:
		w.describeObject(described, element, owner)
	case element.Kind == types.StructKind:
		w.describeStruct(described, element, owner)
	default:
		w.describeNumbers(described, element, owner)
	}
	if element.Kind != types.ObjectKind {
		described.Size = uint32(w.layout.Size(t))
		described.Stride = uint32(layout.RoundUp(w.layout.Size(element), layout.RegisterSize))
		described.PackedSize = uint32(4 * t.Leaves())
	}
	w.types[key] = described
	return described
}

func (w *fx4Writer) refuseType(t types.Type, owner *types.Field) {
	w.log.Errorf(owner.Pos, diag.InvalidEffect,
		"'%s' cannot be a parameter, since %v has no type '%s'", owner.Name, w.options.Profile, t)
}

func fx4Scalar(s types.Scalar) fx4.Scalar {
	switch {
	case s == types.Bool:
		return fx4.Bool
	case s.IsFloat():
		return fx4.Float
	case s.IsUnsigned():
		return fx4.Uint
	}
	return fx4.Int
}

func (w *fx4Writer) describeNumbers(described *fx4.Type, t types.Type, owner *types.Field) {
	if t.Scalar == types.Half {
		t.Scalar = types.Float
	}
	if t.Scalar.IsMinPrecision() || t.Scalar.Bytes() != 4 {
		w.refuseType(t, owner)
	}
	described.Name = t.String()
	described.Class = fx4.NumericClass
	described.Scalar = fx4Scalar(t.Scalar)
	described.Rows, described.Columns = uint32(t.Rows), uint32(t.Cols)
	switch t.Kind {
	case types.ScalarKind:
		described.Shape = fx4.ScalarShape
	case types.VectorKind:
		described.Shape = fx4.VectorShape
	default:
		described.Shape = fx4.MatrixShape
		described.IsColumnMajor = t.Order != types.RowMajor
	}
}

// describeStruct gives the fields that a struct inherits as one member, "$super".
func (w *fx4Writer) describeStruct(described *fx4.Type, t types.Type, owner *types.Field) {
	described.Name = t.String()
	described.Class = fx4.StructClass
	first := 0
	if base := t.Record().Base; base != nil {
		described.Base = w.typeOf(types.Struct(base), owner)
		described.Members = []fx4.Member{{Name: "$super", Type: described.Base}}
		first = len(base.Fields)
	}
	for i := first; i < len(t.Fields()); i++ {
		f := &t.Fields()[i]
		offset := uint32(w.layout.FieldOffset(t, i))
		member := fx4.Member{Name: f.Name, Semantic: f.Semantic, Offset: offset, Type: w.typeOf(f.Type, owner)}
		described.Members = append(described.Members, member)
	}
	for _, implemented := range t.Record().Interfaces {
		// Here, FXC describes an interface as an empty struct.
		described.Interfaces = append(described.Interfaces, &fx4.Type{Name: implemented.Name, Class: fx4.StructClass})
	}
	if len(t.Fields()) == 0 && w.Version != fx4.FX50 {
		w.log.Errorf(owner.Pos, diag.InvalidEffect, "'%s' holds a struct without members, which needs fx_5_0", owner.Name)
	}
}

// describeInterface gives each element the size of a register, as FXC does.
func describeInterface(described *fx4.Type, t types.Type) {
	described.Name = t.String()
	described.Class = fx4.InterfaceClass
	described.Stride = layout.RegisterSize
	described.Size = layout.RegisterSize * uint32(described.Count())
	described.PackedSize = described.Size
}

func (w *fx4Writer) describeObject(described *fx4.Type, t types.Type, owner *types.Field) {
	described.Class = fx4.ObjectClass
	described.Name = t.Object.String()
	switch {
	case t.Object == types.String:
		described.Name = "String"
	case t.Object.IsSampler() && t.Object != types.SamplerComparison:
		described.Name = "SamplerState"
	}
	if int(t.Object) < len(fx4Objects) {
		described.Object = fx4Objects[t.Object]
	}
	if described.Object == 0 {
		w.refuseType(t, owner)
	}
}

var fx4Objects = [...]fx4.Object{
	types.String:                  fx4.String,
	types.LegacyTexture:           fx4.Texture,
	types.Sampler:                 fx4.Sampler,
	types.Sampler1D:               fx4.Sampler,
	types.Sampler2D:               fx4.Sampler,
	types.Sampler3D:               fx4.Sampler,
	types.SamplerCube:             fx4.Sampler,
	types.SamplerComparison:       fx4.Sampler,
	types.Buffer:                  fx4.TypedBuffer,
	types.Texture1D:               fx4.Texture1D,
	types.Texture1DArray:          fx4.Texture1DArray,
	types.Texture2D:               fx4.Texture2D,
	types.Texture2DArray:          fx4.Texture2DArray,
	types.Texture2DMS:             fx4.Texture2DMS,
	types.Texture2DMSArray:        fx4.Texture2DMSArray,
	types.Texture3D:               fx4.Texture3D,
	types.TextureCube:             fx4.TextureCube,
	types.TextureCubeArray:        fx4.TextureCubeArray,
	types.StructuredBuffer:        fx4.StructuredBuffer,
	types.ByteAddressBuffer:       fx4.ByteAddressBuffer,
	types.RWBuffer:                fx4.RWBuffer,
	types.RWTexture1D:             fx4.RWTexture1D,
	types.RWTexture1DArray:        fx4.RWTexture1DArray,
	types.RWTexture2D:             fx4.RWTexture2D,
	types.RWTexture2DArray:        fx4.RWTexture2DArray,
	types.RWTexture3D:             fx4.RWTexture3D,
	types.RWStructuredBuffer:      fx4.RWStructuredBuffer,
	types.RWByteAddressBuffer:     fx4.RWByteAddressBuffer,
	types.AppendStructuredBuffer:  fx4.AppendStructuredBuffer,
	types.ConsumeStructuredBuffer: fx4.ConsumeStructuredBuffer,
	types.VertexShader:            fx4.VertexShader,
	types.PixelShader:             fx4.PixelShader,
	types.GeometryShader:          fx4.GeometryShader,
	types.HullShader:              fx4.HullShader5,
	types.DomainShader:            fx4.DomainShader5,
	types.ComputeShader:           fx4.ComputeShader5,
	types.BlendState:              fx4.BlendState,
	types.DepthStencilState:       fx4.DepthStencilState,
	types.RasterizerState:         fx4.RasterizerState,
	types.DepthStencilView:        fx4.DepthStencilView,
	types.RenderTargetView:        fx4.RenderTargetView,
}
