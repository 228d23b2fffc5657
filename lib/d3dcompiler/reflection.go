//go:build library && windows

package main

// #include "reflection.h"
import "C"

import (
	"unsafe"

	"github.com/hlslc/hlslc/internal/d3dcompiler"
	"github.com/hlslc/hlslc/internal/format/dxbc"
)

//export hlslcReflect
func hlslcReflect(code C.Bytes, out *C.Reflection) C.HRESULT {
	result := guarded(func() d3dcompiler.Result {
		shader, status := d3dcompiler.Reflect(view(code))
		if status == d3dcompiler.OK {
			f := filler{out: out, types: map[typeUse]*C.Type{}, identities: map[*dxbc.Type]C.UINT{}}
			f.shader(shader)
		}
		return d3dcompiler.Result{Status: status}
	})
	return C.HRESULT(result.Status)
}

// A filler copies a shader's description into the C memory of a Reflection.
type filler struct {
	out        *C.Reflection
	types      map[typeUse]*C.Type
	identities map[*dxbc.Type]C.UINT // from 1
}

// A typeUse is a type at an offset in a struct, which Direct3D makes a part of the type's description.
type typeUse struct {
	typ    *dxbc.Type
	offset uint32
}

func allocate[T any](f *filler, count int) []T {
	var element T
	memory := C.reflection_allocate(f.out, C.SIZE_T(count), C.SIZE_T(unsafe.Sizeof(element)))
	if memory == nil {
		panic("out of memory")
	}
	return unsafe.Slice((*T)(memory), count)
}

// list makes a C array with an element for each of from.
func list[From, To any](f *filler, from []From, fill func(*To, From)) *To {
	to := allocate[To](f, len(from))
	for i := range from {
		fill(&to[i], from[i])
	}
	return unsafe.SliceData(to)
}

func (f *filler) text(text string) *C.char {
	terminated := allocate[byte](f, len(text)+1)
	copy(terminated, text)
	return (*C.char)(unsafe.Pointer(&terminated[0]))
}

func (f *filler) textOrNull(text string) *C.char {
	if text == "" {
		return nil
	}
	return f.text(text)
}

func (f *filler) shader(s *d3dcompiler.Shader) {
	out := f.out
	out.desc = description(s)
	out.desc.Creator = f.textOrNull(s.Reflection.Creator)
	out.buffers = list(f, s.Reflection.Buffers, f.buffer)
	out.bindings = list(f, s.Reflection.Bindings, func(to *C.D3D12_SHADER_INPUT_BIND_DESC, b dxbc.Binding) {
		if !s.Reflection.HasSpaces() {
			b.ID = b.Slot
		}
		f.binding(to, b)
	})
	out.inputs = list(f, s.Inputs, f.parameter)
	out.outputs = list(f, s.Outputs, f.parameter)
	out.patch_constants = list(f, s.PatchConstants, f.parameter)

	out.moves = C.UINT(s.Moves)
	out.conditional_moves = C.UINT(s.ConditionalMoves)
	out.conversions = C.UINT(s.Conversions)
	out.bitwise = C.UINT(s.Bitwise)
	out.per_sample = C.UINT(s.PerSample)
	out.interface_slots = C.UINT(s.InterfaceSlots)
	out.feature_level = C.UINT(s.FeatureLevel)
	out.requires = C.UINT64(s.Requires)
	for axis, threads := range s.ThreadGroup {
		out.thread_group[axis] = C.UINT(threads)
	}
}

func description(s *d3dcompiler.Shader) C.D3D11_SHADER_DESC {
	return C.D3D11_SHADER_DESC{
		Version:                 C.UINT(s.Version),
		Flags:                   C.UINT(s.Reflection.Flags),
		ConstantBuffers:         C.UINT(len(s.Reflection.Buffers)),
		BoundResources:          C.UINT(len(s.Reflection.Bindings)),
		InputParameters:         C.UINT(len(s.Inputs)),
		OutputParameters:        C.UINT(len(s.Outputs)),
		PatchConstantParameters: C.UINT(len(s.PatchConstants)),

		InstructionCount:            C.UINT(s.Instructions),
		TempRegisterCount:           C.UINT(s.Temps),
		TempArrayCount:              C.UINT(s.TempArrays),
		DefCount:                    C.UINT(s.Defs),
		DclCount:                    C.UINT(s.Dcls),
		TextureNormalInstructions:   C.UINT(s.Samples),
		TextureLoadInstructions:     C.UINT(s.Loads),
		TextureCompInstructions:     C.UINT(s.Compares),
		TextureBiasInstructions:     C.UINT(s.Biases),
		TextureGradientInstructions: C.UINT(s.Gradients),
		FloatInstructionCount:       C.UINT(s.Floats),
		IntInstructionCount:         C.UINT(s.Ints),
		UintInstructionCount:        C.UINT(s.Uints),
		StaticFlowControlCount:      C.UINT(s.StaticFlow),
		DynamicFlowControlCount:     C.UINT(s.DynamicFlow),
		MacroInstructionCount:       C.UINT(s.Macros),
		ArrayInstructionCount:       C.UINT(s.Arrays),
		CutInstructionCount:         C.UINT(s.Cuts),
		EmitInstructionCount:        C.UINT(s.Emits),
		cBarrierInstructions:        C.UINT(s.Barriers),
		cInterlockedInstructions:    C.UINT(s.Atomics),
		cTextureStoreInstructions:   C.UINT(s.Stores),

		GSOutputTopology:       C.D3D_PRIMITIVE_TOPOLOGY(s.OutputTopology),
		GSMaxOutputVertexCount: C.UINT(s.MaxOutputs),
		InputPrimitive:         C.D3D_PRIMITIVE(s.InputPrimitive),
		cGSInstanceCount:       C.UINT(s.Figures.Instances),
		cControlPoints:         C.UINT(s.ControlPoints),
		HSOutputPrimitive:      C.D3D_TESSELLATOR_OUTPUT_PRIMITIVE(s.TessellatorOutput),
		HSPartitioning:         C.D3D_TESSELLATOR_PARTITIONING(s.Partitioning),
		TessellatorDomain:      C.D3D_TESSELLATOR_DOMAIN(s.Domain),
	}
}

func (f *filler) binding(to *C.D3D12_SHADER_INPUT_BIND_DESC, b dxbc.Binding) {
	*to = C.D3D12_SHADER_INPUT_BIND_DESC{
		Name:       f.text(b.Name),
		Type:       C.D3D_SHADER_INPUT_TYPE(b.Kind),
		BindPoint:  C.UINT(b.Slot),
		BindCount:  C.UINT(b.Count),
		uFlags:     C.UINT(b.Flags),
		ReturnType: C.D3D_RESOURCE_RETURN_TYPE(b.Returns),
		Dimension:  C.D3D_SRV_DIMENSION(b.View),
		NumSamples: C.UINT(b.Samples),
		Space:      C.UINT(b.Space),
		uID:        C.UINT(b.ID),
	}
}

func (f *filler) parameter(to *C.D3D11_SIGNATURE_PARAMETER_DESC, e dxbc.Element) {
	*to = C.D3D11_SIGNATURE_PARAMETER_DESC{
		SemanticName:    f.text(e.Semantic),
		SemanticIndex:   C.UINT(e.Index),
		Register:        C.UINT(e.Register),
		SystemValueType: C.D3D_NAME(e.System),
		ComponentType:   C.D3D_REGISTER_COMPONENT_TYPE(e.Type),
		Mask:            C.BYTE(e.Mask),
		ReadWriteMask:   C.BYTE(e.Access),
		Stream:          C.UINT(e.Stream),
		MinPrecision:    C.D3D_MIN_PRECISION(e.Precision),
	}
}

func (f *filler) buffer(to *C.Buffer, b dxbc.BufferLayout) {
	C.buffer_init(to)
	to.desc = C.D3D11_SHADER_BUFFER_DESC{
		Name:      f.text(b.Name),
		Type:      C.D3D_CBUFFER_TYPE(b.Kind),
		Variables: C.UINT(len(b.Variables)),
		Size:      C.UINT(b.Size),
		uFlags:    C.UINT(b.Flags),
	}
	to.variables = list(f, b.Variables, func(variable *C.Variable, v dxbc.Variable) {
		variable.buffer = to
		f.variable(variable, v)
	})
}

func (f *filler) variable(to *C.Variable, v dxbc.Variable) {
	C.variable_init(to)
	to.type_of = f.typeAt(v.Type, 0)
	to.desc = C.D3D11_SHADER_VARIABLE_DESC{
		Name:         f.text(v.Name),
		StartOffset:  C.UINT(v.Offset),
		Size:         C.UINT(v.Size),
		uFlags:       C.UINT(v.Flags),
		StartTexture: firstSlot(v.Textures),
		TextureSize:  C.UINT(v.Textures.Count),
		StartSampler: firstSlot(v.Samplers),
		SamplerSize:  C.UINT(v.Samplers.Count),
	}
	if v.Default != nil {
		value := allocate[byte](f, len(v.Default))
		copy(value, v.Default)
		to.desc.DefaultValue = unsafe.Pointer(unsafe.SliceData(value))
	}
}

func firstSlot(r dxbc.Range) C.UINT {
	if r.Count == 0 {
		return ^C.UINT(0)
	}
	return C.UINT(r.First)
}

// typeAt gives nil for nil.
func (f *filler) typeAt(t *dxbc.Type, offset uint32) *C.Type {
	if known := f.types[typeUse{t, offset}]; known != nil || t == nil {
		return known
	}
	to := &allocate[C.Type](f, 1)[0]
	f.types[typeUse{t, offset}] = to
	if f.identities[t] == 0 {
		f.identities[t] = C.UINT(len(f.identities) + 1)
	}
	C.type_init(to)
	to.identity = f.identities[t]
	to.desc = C.D3D11_SHADER_TYPE_DESC{
		Class:    C.D3D_SHADER_VARIABLE_CLASS(t.Class),
		Type:     C.D3D_SHADER_VARIABLE_TYPE(t.Base),
		Rows:     C.UINT(t.Rows),
		Columns:  C.UINT(t.Columns),
		Elements: C.UINT(t.Elements),
		Members:  C.UINT(len(t.Members)),
		Offset:   C.UINT(offset),
		Name:     f.textOrNull(t.Name),
	}
	to.members = list(f, t.Members, func(typ **C.Type, m dxbc.Member) { *typ = f.typeAt(m.Type, m.Offset) })
	to.member_names = list(f, t.Members, func(name **C.char, m dxbc.Member) { *name = f.text(m.Name) })
	to.referent = f.typeAt(t.Referent, 0)
	to.base = f.typeAt(t.Super, 0)
	to.interfaces = list(f, t.Interfaces, func(typ **C.Type, from *dxbc.Type) { *typ = f.typeAt(from, 0) })
	to.interface_count = C.UINT(len(t.Interfaces))
	return to
}
