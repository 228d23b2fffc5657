package dxbc

import (
	"cmp"
	"encoding/binary"
	"math"

	"github.com/hlslc/hlslc/internal/backend/binding"
	format "github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/layout"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

const creator = "hlslc"

// A reflector describes the bound resources and their buffers for D3DReflect.
type reflector struct {
	*compiler
	described  map[typeKey]*format.Type
	interfaces map[*types.Record]*format.Type
}

type typeKey struct {
	types.Type
	elements int
	layout   *layout.Layouter
}

func (c *compiler) reflect() *format.Reflection {
	r := reflector{compiler: c, described: map[typeKey]*format.Type{}}
	result := &format.Reflection{Version: c.version, Flags: compileFlags(c.options), Creator: creator}
	for i, b := range c.Buffers {
		if len(b.Claim.Resources) > 0 {
			result.Buffers = append(result.Buffers, r.bufferLayout(b))
		}
		if i == 1 && len(c.linkage.interfaces) > 0 { // after $Globals and $Params
			result.Buffers = append(result.Buffers, r.interfaceLayout())
		}
	}
	for _, res := range c.Resources {
		if c.profile.Major >= 5 || res == res.Resources[0] {
			result.Bindings = append(result.Bindings, r.bindingOf(res))
		}
		o := res.Object.Object
		if o == types.ConstantBuffer || o == types.TextureBuffer || o.Dimension() == types.DimStructured {
			result.Buffers = append(result.Buffers, r.contentLayout(res))
		}
	}
	return result
}

func compileFlags(o *target.Options) format.CompileFlags {
	return format.CompiledNoPreshader |
		when(o.Debug, format.CompiledDebug) |
		when(o.SkipOptimization, format.CompiledUnoptimised) |
		when(o.RowMajor, format.CompiledRowMajor) |
		when(o.PartialPrecision, format.CompiledPartialPrecision) |
		when(o.Flow == target.AvoidFlow, format.CompiledAvoidFlow) |
		when(o.Flow == target.PreferFlow, format.CompiledPreferFlow) |
		when(o.Strict, format.CompiledStrict) |
		when(o.Compatible, format.CompiledCompatible) |
		when(o.IEEE, format.CompiledIEEEStrict) |
		when(o.AllResourcesBound, format.CompiledAllResourcesBound)
}

func reflectedName(r *binding.Resource) string {
	if r.IsParameter && r.Modifiers.Has(types.Uniform) {
		return "$" + r.Path
	}
	return r.Path
}

func (r *reflector) bindingOf(res *binding.Resource) format.Binding {
	b := format.Binding{
		Name: reflectedName(res), Kind: kindOf(res), Slot: uint32(res.Register()), Count: uint32(res.Count),
		Space: uint32(res.Space), ID: uint32(res.ID),
	}
	switch {
	case res.Unbounded:
		b.Count = 0
	case r.profile.Major < 5: // an array is one binding, as far as it is used
		b.Slot, b.Count = uint32(res.Slot), uint32(res.Extent())
	}
	if res.Explicit && (!r.version.HasSpaces() || res.Buffer != nil) { // in model 5.1, FXC marks only these
		b.Flags |= format.BindingUserPacked
	}
	switch o := res.Object.Object; b.Kind {
	case format.BindConstantBuffer, format.BindTextureBuffer:
	case format.BindSampler:
		if o == types.SamplerComparison {
			b.Flags |= format.BindingComparison
		}
	case format.BindTexture, format.BindTypedUAV:
		b.Returns = returnTypes(res.Object).At(0)
		b.View = views[dimensionOf(o)]
		b.Samples = format.NotMultisampled
		b.Flags |= format.Components(texelType(res.Object).Leaves())
		if o.IsMultisampled() {
			b.Samples = uint32(res.Object.Len())
		}
	default:
		b.Returns = format.ReturnMixed
		b.View = format.ViewBuffer
		b.Samples = uint32(r.Stride(res))
	}
	return b
}

func (r *reflector) bufferLayout(b *binding.Buffer) format.BufferLayout {
	result := format.BufferLayout{
		Name:      b.Name,
		Size:      uint32(layout.RoundUp(b.Size, registerSize)),
		Variables: make([]format.Variable, len(b.Members)),
	}
	if b.IsTexture {
		result.Kind = format.TextureLayout
	}
	for i, v := range b.Members {
		u := &r.Uniforms[v.ID]
		result.Variables[i] = format.Variable{
			Name:     v.Name,
			Offset:   uint32(u.Offset),
			Size:     uint32(r.Constants.Size(v.Type)),
			Flags:    when(u.Used, format.VariableUsed),
			Type:     r.describe(v.Type, &r.Constants, ""),
			Default:  r.defaultValue(v),
			Textures: usedRange(u.Claims[binding.SRV]),
			Samplers: usedRange(u.Claims[binding.Sampler]),
		}
	}
	return result
}

// interfaceLayout lists the uniform interfaces, used or not. The offset of each is its first slot.
func (r *reflector) interfaceLayout() format.BufferLayout {
	result := format.BufferLayout{Name: "$ThisPointer", Kind: format.InterfaceLayout}
	for _, v := range r.module.Vars {
		iface := v.Type.Innermost()
		if v.Storage != ir.Uniform || !iface.IsInterface() {
			continue
		}
		variable := format.Variable{
			Name:   v.Name,
			Offset: math.MaxUint32,
			Flags:  format.VariableInterface | when(v.IsParameter, format.VariableInterfaceParameter),
			Type: &format.Type{
				Name:     iface.Record().Alias,
				Class:    format.InterfacePointerClass,
				Base:     format.InterfacePointerType,
				Rows:     1,
				Columns:  4,
				Elements: uint16(v.Type.Len()),
				Referent: r.describeInterface(iface.Record()),
			},
		}
		if linked := r.linkage.find(v); linked != nil {
			variable.Offset, variable.Size = uint32(linked.slot), uint32(v.Type.Leaves())
			variable.Flags |= format.VariableUsed
		}
		result.Variables = append(result.Variables, variable)
	}
	return result
}

// describeInterface gives one Type for each interface, since D3DReflect compares them by where they lie.
func (r *reflector) describeInterface(iface *types.Record) *format.Type {
	if r.interfaces == nil {
		r.interfaces = map[*types.Record]*format.Type{}
	}
	if r.interfaces[iface] == nil {
		r.interfaces[iface] = &format.Type{Name: iface.Alias, Class: format.InterfaceClass, Rows: 1}
	}
	return r.interfaces[iface]
}

func usedRange(k *binding.Claim) format.Range {
	if k == nil {
		return format.Range{}
	}
	return format.Range{First: uint32(k.Slot), Count: uint32(k.Extent())}
}

// contentLayout describes a ConstantBuffer, a TextureBuffer or the element of a structured buffer.
func (r *reflector) contentLayout(res *binding.Resource) format.BufferLayout {
	result := format.BufferLayout{Name: reflectedName(res)}
	name := res.Path
	l := &r.Constants
	t := res.Object.Elem()
	switch res.Object.Object {
	case types.ConstantBuffer:
	case types.TextureBuffer:
		result.Kind, result.Name = format.TextureLayout, "$$"+name
	default:
		result.Kind = format.ElementLayout
		name = "$Element"
		l = &r.Structured
		for outer := res.Type; r.IsRange(res.Claim) && outer.Kind == types.ArrayKind; outer = outer.Elem() {
			result.Name += "[0]"
		}
	}
	result.Size = uint32(l.Stride(t))
	result.Variables = []format.Variable{
		{Name: name, Size: uint32(l.Size(t)), Flags: format.VariableUsed, Type: r.describe(t, l, "")},
	}
	return result
}

// defaultValue returns an initialiser as the buffer would hold it. Like FXC, it fills
// a matrix column by column, so that reflection gives the transpose of what was written.
func (r *reflector) defaultValue(v *ir.Var) []byte {
	if v.Init == nil {
		return nil
	}
	data := make([]byte, r.Constants.Size(v.Type))
	r.Constants.EachNumeric(v.Type, 0, func(t types.Type, offset, first int) {
		rows, columns := int(t.Rows), int(t.Cols)
		for i, value := range v.Init[first:][:rows*columns] {
			at := data[offset+r.Constants.LeafOffset(t, i%rows*columns+i/rows):]
			switch bits := value.Bits(); {
			case t.Scalar == types.Double:
				binary.LittleEndian.PutUint64(at, bits)
			case t.Scalar == types.Bool:
				binary.LittleEndian.PutUint32(at, uint32(-bits))
			default:
				binary.LittleEndian.PutUint32(at, uint32(bits))
			}
		}
	})
	return data
}

// describe takes the scope in which a struct without a name is defined.
func (r *reflector) describe(t types.Type, l *layout.Layouter, scope string) *format.Type {
	key := typeKey{t.Innermost(), 0, l}
	for ; t.Kind == types.ArrayKind; t = t.Elem() {
		key.elements = max(key.elements, 1) * t.Len()
	}
	if known := r.described[key]; known != nil {
		return known
	}
	result := &format.Type{Base: baseType(t.Scalar), Rows: uint16(t.Rows), Columns: uint16(t.Cols)}
	name := t.String()
	switch {
	case t.Kind == types.ScalarKind && t.Scalar == types.Uint:
		name = "dword"
	case t.Kind == types.StructKind:
		name = cmp.Or(t.Record().Alias, scope+name)
		result = r.describeRecord(t.Record(), l, name)
	case t.Kind == types.VectorKind:
		result.Class = format.VectorClass
	case t.Kind == types.MatrixKind && t.Order == types.RowMajor:
		result.Class = format.RowMajorClass
	case t.Kind == types.MatrixKind:
		result.Class = format.ColumnMajorClass
	}
	result.Elements = uint16(min(key.elements, math.MaxUint16))
	if r.profile.Major >= 5 {
		result.Name = name
	}
	r.described[key] = result
	return result
}

func (r *reflector) describeRecord(record *types.Record, l *layout.Layouter, name string) *format.Type {
	result, inherited := &format.Type{Class: format.StructClass, Rows: 1}, 0
	if record.Base != nil {
		inherited = len(record.Base.Fields)
		result.Super = r.describe(types.Struct(record.Base), l, "")
		result.Members = []format.Member{{Name: "$super", Type: result.Super}}
	}
	for _, iface := range record.Interfaces {
		result.Interfaces = append(result.Interfaces, r.describeInterface(iface))
	}
	for i, offset := range l.Struct(record).Offsets {
		f := &record.Fields[i]
		if !f.Type.HasNumbers() {
			continue
		}
		result.Columns += uint16(f.Type.Leaves())
		if i >= inherited {
			member := format.Member{Name: f.Name, Type: r.describe(f.Type, l, name+"::"), Offset: uint32(offset)}
			result.Members = append(result.Members, member)
		}
	}
	return result
}

func baseType(s types.Scalar) format.BaseType {
	return [types.Double + 1]format.BaseType{
		types.Bool: format.BoolType, types.Int: format.IntType, types.Uint: format.UintType,
		types.Half: format.FloatType, types.Float: format.FloatType, types.Double: format.DoubleType,
		types.Min10Float: format.Min10FloatType, types.Min16Float: format.Min16FloatType,
		types.Min12Int: format.Min12IntType, types.Min16Int: format.Min16IntType, types.Min16Uint: format.Min16UintType,
		types.Int16: format.Int16Type, types.Uint16: format.Uint16Type, types.Float16: format.Float16Type,
		types.Int64: format.Int64Type, types.Uint64: format.Uint64Type,
	}[s]
}
