//go:build library && windows

/* The methods of constant buffers, their variables and their types. */
#include "reflection.h"

#include <string.h>

typedef ID3D11ShaderReflectionType IType;
typedef ID3D11ShaderReflectionVariable IVariable;
typedef ID3D11ShaderReflectionConstantBuffer IBuffer;

static Type absent_type;

static IType *or_absent(Type *type) { return type ? &type->object : &absent_type.object; }

static HRESULT STDMETHODCALLTYPE type_desc(IType *self, D3D11_SHADER_TYPE_DESC *desc) {
    if (self == &absent_type.object || !desc) return E_FAIL;
    *desc = ((Type *)self)->desc;
    return S_OK;
}

static IType *STDMETHODCALLTYPE type_member(IType *self, UINT index) {
    Type *type = (Type *)self;
    return or_absent(index < type->desc.Members ? type->members[index] : NULL);
}

static IType *STDMETHODCALLTYPE type_member_by_name(IType *self, const char *name) {
    Type *type = (Type *)self;
    for (UINT i = 0; name && i < type->desc.Members; i++)
        if (strcmp(type->member_names[i], name) == 0) return &type->members[i]->object;
    return &absent_type.object;
}

static const char *STDMETHODCALLTYPE type_member_name(IType *self, UINT index) {
    Type *type = (Type *)self;
    if (type == &absent_type) return "$Invalid";
    return index < type->desc.Members ? type->member_names[index] : NULL;
}

static BOOL is_same(Type *type, IType *other) { return other && type->identity == ((Type *)other)->identity; }

static HRESULT STDMETHODCALLTYPE type_is_equal(IType *self, IType *other) {
    if (self == &absent_type.object) return E_FAIL;
    return is_same((Type *)self, other) ? S_OK : S_FALSE;
}

/* Unlike the other methods, these two give NULL where a type that exists has no such thing. */
static IType *STDMETHODCALLTYPE type_referent(IType *self) {
    return self == &absent_type.object ? self : (IType *)((Type *)self)->referent;
}

static IType *STDMETHODCALLTYPE type_base(IType *self) {
    return self == &absent_type.object ? self : (IType *)((Type *)self)->base;
}

static UINT STDMETHODCALLTYPE type_interface_count(IType *self) { return ((Type *)self)->interface_count; }

static IType *STDMETHODCALLTYPE type_interface(IType *self, UINT index) {
    Type *type = (Type *)self;
    return or_absent(index < type->interface_count ? type->interfaces[index] : NULL);
}

static HRESULT STDMETHODCALLTYPE type_is_of_type(IType *self, IType *other) {
    if (self == &absent_type.object) return E_FAIL;
    for (Type *type = (Type *)self; type; type = type->base)
        if (is_same(type, other)) return S_OK;
    return S_FALSE;
}

static HRESULT STDMETHODCALLTYPE type_implements(IType *self, IType *other) {
    if (self == &absent_type.object) return E_FAIL;
    for (Type *type = (Type *)self; type; type = type->base)
        for (UINT i = 0; i < type->interface_count; i++)
            if (is_same(type->interfaces[i], other)) return S_OK;
    return S_FALSE;
}

static ID3D11ShaderReflectionTypeVtbl type_methods = {
    .GetDesc = type_desc,
    .GetMemberTypeByIndex = type_member,
    .GetMemberTypeByName = type_member_by_name,
    .GetMemberTypeName = type_member_name,
    .IsEqual = type_is_equal,
    .GetSubType = type_referent,
    .GetBaseClass = type_base,
    .GetNumInterfaces = type_interface_count,
    .GetInterfaceByIndex = type_interface,
    .IsOfType = type_is_of_type,
    .ImplementsInterface = type_implements,
};

static Type absent_type = {.object = {&type_methods}};

void type_init(Type *type) { type->object.lpVtbl = &type_methods; }

static HRESULT STDMETHODCALLTYPE variable_desc(IVariable *self, D3D11_SHADER_VARIABLE_DESC *desc) {
    if (self == &absent_variable.object || !desc) return E_FAIL;
    *desc = ((Variable *)self)->desc;
    return S_OK;
}

static IType *STDMETHODCALLTYPE variable_type(IVariable *self) { return &((Variable *)self)->type_of->object; }

static IBuffer *STDMETHODCALLTYPE variable_buffer(IVariable *self) { return &((Variable *)self)->buffer->object; }

/* The offset and size of an interface count its slots. */
static UINT STDMETHODCALLTYPE variable_interface_slot(IVariable *self, UINT index) {
    D3D11_SHADER_VARIABLE_DESC *desc = &((Variable *)self)->desc;
    BOOL has_slot = (desc->uFlags & D3D_SVF_INTERFACE_POINTER) && index < desc->Size;
    return has_slot ? desc->StartOffset + index : (UINT)-1;
}

static ID3D11ShaderReflectionVariableVtbl variable_methods = {
    .GetDesc = variable_desc,
    .GetType = variable_type,
    .GetBuffer = variable_buffer,
    .GetInterfaceSlot = variable_interface_slot,
};

Variable absent_variable = {.object = {&variable_methods}, .type_of = &absent_type, .buffer = &absent_buffer};

void variable_init(Variable *variable) { variable->object.lpVtbl = &variable_methods; }

static HRESULT STDMETHODCALLTYPE buffer_desc(IBuffer *self, D3D11_SHADER_BUFFER_DESC *desc) {
    if (self == &absent_buffer.object || !desc) return E_FAIL;
    *desc = ((Buffer *)self)->desc;
    return S_OK;
}

static IVariable *STDMETHODCALLTYPE buffer_variable(IBuffer *self, UINT index) {
    Buffer *buffer = (Buffer *)self;
    return index < buffer->desc.Variables ? &buffer->variables[index].object : &absent_variable.object;
}

IVariable *STDMETHODCALLTYPE buffer_variable_by_name(IBuffer *self, const char *name) {
    Buffer *buffer = (Buffer *)self;
    for (UINT i = 0; name && i < buffer->desc.Variables; i++)
        if (strcmp(buffer->variables[i].desc.Name, name) == 0) return &buffer->variables[i].object;
    return &absent_variable.object;
}

static ID3D11ShaderReflectionConstantBufferVtbl buffer_methods = {
    .GetDesc = buffer_desc,
    .GetVariableByIndex = buffer_variable,
    .GetVariableByName = buffer_variable_by_name,
};

Buffer absent_buffer = {.object = {&buffer_methods}};

void buffer_init(Buffer *buffer) { buffer->object.lpVtbl = &buffer_methods; }
