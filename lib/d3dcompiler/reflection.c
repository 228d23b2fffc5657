//go:build library && windows

/* D3DReflect, and the methods of a shader's reflection. */
#include "_cgo_export.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

typedef struct Block {
    struct Block *next;
    _Alignas(8) BYTE data[];
} Block;

void *reflection_allocate(Reflection *reflection, SIZE_T count, SIZE_T size) {
    Block *block = count <= MAXSSIZE_T / size ? calloc(1, sizeof(Block) + count * size) : NULL;
    if (!block) return NULL;
    block->next = reflection->blocks;
    reflection->blocks = block;
    return block->data;
}

/* One set of methods serves both interfaces, so self points to either of a Reflection's two objects. */
typedef ID3D11ShaderReflection Self;

static ID3D11ShaderReflectionVtbl methods11, methods12;

static BOOL is_direct3d12(Self *self) { return self->lpVtbl == &methods12; }

static Reflection *of(Self *self) {
    return (Reflection *)((BYTE *)self - (is_direct3d12(self) ? offsetof(Reflection, object12) : 0));
}

static ULONG STDMETHODCALLTYPE add_ref(Self *self) { return InterlockedIncrement(&of(self)->references); }

static ULONG STDMETHODCALLTYPE release(Self *self) {
    Reflection *r = of(self);
    ULONG left = InterlockedDecrement(&r->references);
    if (left > 0) return left;
    while (r->blocks) {
        Block *block = r->blocks;
        r->blocks = block->next;
        free(block);
    }
    free(r);
    return 0;
}

static HRESULT STDMETHODCALLTYPE query(Self *self, REFIID id, void **out) {
    if (!out) return E_POINTER;
    if (IsEqualIID(id, &IID_IUnknown) || IsEqualIID(id, &IID_ID3D11ShaderReflection)) {
        *out = &of(self)->object11;
    } else if (IsEqualIID(id, &IID_ID3D12ShaderReflection)) {
        *out = &of(self)->object12;
    } else {
        *out = NULL;
        return E_NOINTERFACE;
    }
    add_ref(self);
    return S_OK;
}

static HRESULT STDMETHODCALLTYPE describe(Self *self, D3D11_SHADER_DESC *desc) {
    if (!desc) return E_FAIL;
    *desc = of(self)->desc;
    return S_OK;
}

static ID3D11ShaderReflectionConstantBuffer *STDMETHODCALLTYPE buffer(Self *self, UINT index) {
    Reflection *r = of(self);
    return index < r->desc.ConstantBuffers ? &r->buffers[index].object : &absent_buffer.object;
}

static ID3D11ShaderReflectionConstantBuffer *STDMETHODCALLTYPE buffer_by_name(Self *self, const char *name) {
    Reflection *r = of(self);
    for (UINT i = 0; name && i < r->desc.ConstantBuffers; i++)
        if (strcmp(r->buffers[i].desc.Name, name) == 0) return &r->buffers[i].object;
    return &absent_buffer.object;
}

static ID3D11ShaderReflectionVariable *STDMETHODCALLTYPE variable_by_name(Self *self, const char *name) {
    Reflection *r = of(self);
    for (UINT i = 0; i < r->desc.ConstantBuffers; i++) {
        ID3D11ShaderReflectionVariable *variable = buffer_variable_by_name(&r->buffers[i].object, name);
        if (variable != &absent_variable.object) return variable;
    }
    return &absent_variable.object;
}

/* Direct3D 12's description of a binding is that of Direct3D 11 with two more fields. */
static HRESULT STDMETHODCALLTYPE binding(Self *self, UINT index, D3D11_SHADER_INPUT_BIND_DESC *desc) {
    Reflection *r = of(self);
    if (!desc || index >= r->desc.BoundResources) return E_INVALIDARG;
    memcpy(desc, &r->bindings[index], is_direct3d12(self) ? sizeof r->bindings[index] : sizeof *desc);
    return S_OK;
}

static HRESULT STDMETHODCALLTYPE binding_by_name(Self *self, const char *name, D3D11_SHADER_INPUT_BIND_DESC *desc) {
    Reflection *r = of(self);
    for (UINT i = 0; name && i < r->desc.BoundResources; i++)
        if (strcmp(r->bindings[i].Name, name) == 0) return binding(self, i, desc);
    return E_INVALIDARG;
}

typedef D3D11_SIGNATURE_PARAMETER_DESC Parameter;

static HRESULT parameter(Parameter *signature, UINT count, UINT index, Parameter *desc) {
    if (!desc || index >= count) return E_INVALIDARG;
    *desc = signature[index];
    return S_OK;
}

static HRESULT STDMETHODCALLTYPE input(Self *self, UINT index, Parameter *desc) {
    return parameter(of(self)->inputs, of(self)->desc.InputParameters, index, desc);
}

static HRESULT STDMETHODCALLTYPE output(Self *self, UINT index, Parameter *desc) {
    return parameter(of(self)->outputs, of(self)->desc.OutputParameters, index, desc);
}

static HRESULT STDMETHODCALLTYPE patch_constant(Self *self, UINT index, Parameter *desc) {
    return parameter(of(self)->patch_constants, of(self)->desc.PatchConstantParameters, index, desc);
}

static UINT STDMETHODCALLTYPE moves(Self *self) { return of(self)->moves; }
static UINT STDMETHODCALLTYPE conditional_moves(Self *self) { return of(self)->conditional_moves; }
static UINT STDMETHODCALLTYPE conversions(Self *self) { return of(self)->conversions; }
static UINT STDMETHODCALLTYPE bitwise(Self *self) { return of(self)->bitwise; }
static D3D_PRIMITIVE STDMETHODCALLTYPE input_primitive(Self *self) { return of(self)->desc.InputPrimitive; }
static BOOL STDMETHODCALLTYPE is_per_sample(Self *self) { return of(self)->per_sample; }
static UINT STDMETHODCALLTYPE interface_slots(Self *self) { return of(self)->interface_slots; }
static UINT64 STDMETHODCALLTYPE requirements(Self *self) { return of(self)->requires; }

static HRESULT STDMETHODCALLTYPE feature_level(Self *self, D3D_FEATURE_LEVEL *level) {
    if (!level) return E_INVALIDARG;
    if (!of(self)->feature_level) return E_FAIL;
    *level = of(self)->feature_level;
    return S_OK;
}

static UINT STDMETHODCALLTYPE thread_group(Self *self, UINT *x, UINT *y, UINT *z) {
    UINT *size = of(self)->thread_group;
    if (x) *x = size[0];
    if (y) *y = size[1];
    if (z) *z = size[2];
    return size[0] * size[1] * size[2];
}

#define METHODS                                                                                                        \
    {                                                                                                                  \
        query, add_ref, release, describe, buffer, buffer_by_name, binding, input, output, patch_constant,             \
            variable_by_name, binding_by_name, moves, conditional_moves, conversions, bitwise, input_primitive,        \
            is_per_sample, interface_slots, feature_level, thread_group, requirements                                  \
    }

static ID3D11ShaderReflectionVtbl methods11 = METHODS, methods12 = METHODS;

HRESULT WINAPI D3DReflect(const void *code, SIZE_T size, REFIID id, void **out) {
    if (!out || !id) return INVALID_CALL;
    *out = NULL;
    Reflection *r = calloc(1, sizeof *r);
    if (!r) return E_OUTOFMEMORY;
    r->object11.lpVtbl = &methods11;
    r->object12.lpVtbl = (ID3D12ShaderReflectionVtbl *)&methods12;
    r->references = 1;

    FloatMode hosts = enter_go();
    HRESULT status = hlslcReflect((Bytes){code, size}, r);
    leave_go(hosts);
    if (SUCCEEDED(status) && FAILED(query(&r->object11, id, out))) status = E_INVALIDARG;
    release(&r->object11);
    return status;
}
