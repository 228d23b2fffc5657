/* The objects behind ID3D11ShaderReflection and ID3D12ShaderReflection. Go fills them in (reflection.go), and
 * their methods only read them (reflection.c). The two families of interfaces have the same methods and structs,
 * but for the description of a binding, so one object of each kind serves both. */
#ifndef REFLECTION_H
#define REFLECTION_H

#include "bridge.h"

typedef struct Type {
    ID3D11ShaderReflectionType object;
    D3D11_SHADER_TYPE_DESC desc;
    UINT identity; /* the same for each use of one type, whatever its offset */
    struct Type **members;
    const char **member_names;
    struct Type *referent, *base; /* NULL where there is none */
    struct Type **interfaces;
    UINT interface_count;
} Type;

typedef struct {
    ID3D11ShaderReflectionVariable object;
    D3D11_SHADER_VARIABLE_DESC desc;
    Type *type_of;
    struct Buffer *buffer;
} Variable;

typedef struct Buffer {
    ID3D11ShaderReflectionConstantBuffer object;
    D3D11_SHADER_BUFFER_DESC desc;
    Variable *variables;
} Buffer;

typedef struct {
    ID3D11ShaderReflection object11;
    ID3D12ShaderReflection object12;
    LONG references;
    struct Block *blocks; /* all the memory that the fields below point to */

    D3D11_SHADER_DESC desc;
    Buffer *buffers;
    D3D12_SHADER_INPUT_BIND_DESC *bindings;
    D3D11_SIGNATURE_PARAMETER_DESC *inputs, *outputs, *patch_constants;
    UINT moves, conditional_moves, conversions, bitwise;
    UINT per_sample, interface_slots, feature_level;
    UINT thread_group[3];
    UINT64 requires;
} Reflection;

/* Returns zeroed memory that lives as long as the reflection, or NULL. */
void *reflection_allocate(Reflection *reflection, SIZE_T count, SIZE_T size);

/* These give an object its methods. */
void type_init(Type *type);
void variable_init(Variable *variable);
void buffer_init(Buffer *buffer);

/* What does not exist is an object all the same, so that calls can be chained. Its methods fail. */
extern Buffer absent_buffer;
extern Variable absent_variable;

ID3D11ShaderReflectionVariable *STDMETHODCALLTYPE buffer_variable_by_name(ID3D11ShaderReflectionConstantBuffer *self,
                                                                          const char *name);

#endif
