/* Prints all that D3DReflect says about each file that standard input names, one field after another.
 * The text is the same for two DLLs exactly if their reflection agrees. */
#define INITGUID
#include <d3dcompiler.h>
#include <stdio.h>
#include <string.h>

#define CALL(object, method, ...) (object)->lpVtbl->method(object __VA_OPT__(,) __VA_ARGS__)
#define NUMBER(desc, field) printf(" " #field "=%u", (unsigned)(desc).field)
#define TEXT_OF(desc, field) printf(" " #field "=%s", or_null((desc).field))

static const char *or_null(const char *text) { return text ? text : "(null)"; }

/* Starts a line, and reports whether the call that it is about succeeded. */
static int line(int depth, const char *label, HRESULT result) {
    printf("\n%*s%s", 2 * depth, "", label);
    if (result != S_OK) printf(" result=%08lx", result);
    return SUCCEEDED(result);
}

static void print_type(int depth, const char *label, ID3D11ShaderReflectionType *type) {
    D3D11_SHADER_TYPE_DESC d;
    if (!type || !line(depth, label, CALL(type, GetDesc, &d))) return;
    TEXT_OF(d, Name);
    NUMBER(d, Class);
    NUMBER(d, Type);
    NUMBER(d, Rows);
    NUMBER(d, Columns);
    NUMBER(d, Elements);
    NUMBER(d, Members);
    NUMBER(d, Offset);
    printf(" interfaces=%u", CALL(type, GetNumInterfaces));
    printf(" self=%lx", CALL(type, IsEqual, type));
    printf(",%lx", CALL(type, IsOfType, type));
    printf(",%lx", CALL(type, ImplementsInterface, type));
    for (UINT i = 0; i < d.Members; i++) {
        const char *name = CALL(type, GetMemberTypeName, i);
        ID3D11ShaderReflectionType *member = CALL(type, GetMemberTypeByIndex, i);
        print_type(depth + 1, name, member);
        printf(" named=%d", member == CALL(type, GetMemberTypeByName, name));
        printf(" first=%lx", CALL(member, IsEqual, CALL(type, GetMemberTypeByIndex, 0)));
    }
    if (depth > 8) return;
    if (CALL(type, GetSubType) != type) print_type(depth + 1, "subtype", CALL(type, GetSubType));
    print_type(depth + 1, "base", CALL(type, GetBaseClass));
    for (UINT i = 0; i < CALL(type, GetNumInterfaces); i++) {
        ID3D11ShaderReflectionType *implemented = CALL(type, GetInterfaceByIndex, i);
        print_type(depth + 1, "interface", implemented);
        printf(" implemented=%lx", CALL(type, ImplementsInterface, implemented));
    }
}

static void print_buffer(ID3D11ShaderReflection *shader, ID3D11ShaderReflectionConstantBuffer *buffer) {
    D3D11_SHADER_BUFFER_DESC b;
    if (!line(1, "buffer", CALL(buffer, GetDesc, &b))) return;
    TEXT_OF(b, Name);
    NUMBER(b, Type);
    NUMBER(b, Variables);
    NUMBER(b, Size);
    NUMBER(b, uFlags);
    printf(" named=%d", buffer == CALL(shader, GetConstantBufferByName, b.Name));
    for (UINT i = 0; i < b.Variables; i++) {
        ID3D11ShaderReflectionVariable *variable = CALL(buffer, GetVariableByIndex, i);
        D3D11_SHADER_VARIABLE_DESC v;
        if (!line(2, "variable", CALL(variable, GetDesc, &v))) continue;
        TEXT_OF(v, Name);
        NUMBER(v, StartOffset);
        NUMBER(v, Size);
        NUMBER(v, uFlags);
        NUMBER(v, StartTexture);
        NUMBER(v, TextureSize);
        NUMBER(v, StartSampler);
        NUMBER(v, SamplerSize);
        printf(" named=%d", variable == CALL(buffer, GetVariableByName, v.Name));
        printf(",%d", variable == CALL(shader, GetVariableByName, v.Name));
        printf(" owned=%d", buffer == CALL(variable, GetBuffer));
        printf(" slots=%d", CALL(variable, GetInterfaceSlot, 0));
        printf(",%d", CALL(variable, GetInterfaceSlot, 1));
        printf(" default=");
        for (UINT k = 0; v.DefaultValue && k < v.Size; k++) printf("%02x", ((BYTE *)v.DefaultValue)[k]);
        print_type(3, "type", CALL(variable, GetType));
        ID3D11ShaderReflectionVariable *first = CALL(buffer, GetVariableByIndex, 0);
        printf(" first=%lx", CALL(CALL(variable, GetType), IsEqual, CALL(first, GetType)));
    }
}

#define PRINT_BINDING(b)                                                                                               \
    do {                                                                                                               \
        TEXT_OF(b, Name);                                                                                              \
        NUMBER(b, Type);                                                                                               \
        NUMBER(b, BindPoint);                                                                                          \
        NUMBER(b, BindCount);                                                                                          \
        NUMBER(b, uFlags);                                                                                             \
        NUMBER(b, ReturnType);                                                                                         \
        NUMBER(b, Dimension);                                                                                          \
        NUMBER(b, NumSamples);                                                                                         \
    } while (0)

/* Each list is read one past its end, for the error. */
static void print_bindings(ID3D11ShaderReflection *shader, UINT count) {
    for (UINT i = 0; i <= count; i++) {
        D3D11_SHADER_INPUT_BIND_DESC b, named;
        if (!line(1, "binding", CALL(shader, GetResourceBindingDesc, i, &b))) continue;
        PRINT_BINDING(b);
        printf(" named=%lx", CALL(shader, GetResourceBindingDescByName, b.Name, &named));
        NUMBER(named, BindPoint);
    }
}

static void print_bindings12(ID3D12ShaderReflection *shader) {
    D3D12_SHADER_DESC d;
    if (!line(1, "Direct3D 12", CALL(shader, GetDesc, &d))) return;
    for (UINT i = 0; i <= d.BoundResources; i++) {
        D3D12_SHADER_INPUT_BIND_DESC b, named;
        if (!line(2, "binding", CALL(shader, GetResourceBindingDesc, i, &b))) continue;
        PRINT_BINDING(b);
        NUMBER(b, Space);
        NUMBER(b, uID);
        printf(" named=%lx", CALL(shader, GetResourceBindingDescByName, b.Name, &named));
        NUMBER(named, uID);
    }
}

typedef HRESULT(STDMETHODCALLTYPE *ParameterGetter)(ID3D11ShaderReflection *, UINT, D3D11_SIGNATURE_PARAMETER_DESC *);

static void print_signature(const char *label, ID3D11ShaderReflection *shader, ParameterGetter get, UINT count) {
    for (UINT i = 0; i <= count; i++) {
        D3D11_SIGNATURE_PARAMETER_DESC p;
        if (!line(1, label, get(shader, i, &p))) continue;
        TEXT_OF(p, SemanticName);
        NUMBER(p, SemanticIndex);
        NUMBER(p, Register);
        NUMBER(p, SystemValueType);
        NUMBER(p, ComponentType);
        NUMBER(p, Mask);
        NUMBER(p, ReadWriteMask);
        NUMBER(p, Stream);
        NUMBER(p, MinPrecision);
    }
}

static void print_description(D3D11_SHADER_DESC d) {
    TEXT_OF(d, Creator);
    NUMBER(d, Version);
    NUMBER(d, Flags);
    NUMBER(d, ConstantBuffers);
    NUMBER(d, BoundResources);
    NUMBER(d, InputParameters);
    NUMBER(d, OutputParameters);
    NUMBER(d, PatchConstantParameters);
    line(1, "counts", S_OK);
    NUMBER(d, InstructionCount);
    NUMBER(d, TempRegisterCount);
    NUMBER(d, TempArrayCount);
    NUMBER(d, DefCount);
    NUMBER(d, DclCount);
    NUMBER(d, TextureNormalInstructions);
    NUMBER(d, TextureLoadInstructions);
    NUMBER(d, TextureCompInstructions);
    NUMBER(d, TextureBiasInstructions);
    NUMBER(d, TextureGradientInstructions);
    NUMBER(d, FloatInstructionCount);
    NUMBER(d, IntInstructionCount);
    NUMBER(d, UintInstructionCount);
    NUMBER(d, StaticFlowControlCount);
    NUMBER(d, DynamicFlowControlCount);
    NUMBER(d, MacroInstructionCount);
    NUMBER(d, ArrayInstructionCount);
    NUMBER(d, CutInstructionCount);
    NUMBER(d, EmitInstructionCount);
    NUMBER(d, cBarrierInstructions);
    NUMBER(d, cInterlockedInstructions);
    NUMBER(d, cTextureStoreInstructions);
    line(1, "stage", S_OK);
    NUMBER(d, GSOutputTopology);
    NUMBER(d, GSMaxOutputVertexCount);
    NUMBER(d, InputPrimitive);
    NUMBER(d, cGSInstanceCount);
    NUMBER(d, cControlPoints);
    NUMBER(d, HSOutputPrimitive);
    NUMBER(d, HSPartitioning);
    NUMBER(d, TessellatorDomain);
}

static void print_properties(ID3D11ShaderReflection *shader) {
    D3D_FEATURE_LEVEL level = 0;
    UINT x = 7, y = 7, z = 7;
    line(1, "properties", CALL(shader, GetMinFeatureLevel, &level));
    printf(" level=%x", level);
    printf(" mov=%u", CALL(shader, GetMovInstructionCount));
    printf(" movc=%u", CALL(shader, GetMovcInstructionCount));
    printf(" conversions=%u", CALL(shader, GetConversionInstructionCount));
    printf(" bitwise=%u", CALL(shader, GetBitwiseInstructionCount));
    printf(" primitive=%u", CALL(shader, GetGSInputPrimitive));
    printf(" perSample=%d", CALL(shader, IsSampleFrequencyShader));
    printf(" slots=%u", CALL(shader, GetNumInterfaceSlots));
    printf(" threads=%u", CALL(shader, GetThreadGroupSize, &x, &y, &z));
    printf(",%u,%u,%u", x, y, z);
    printf(" requires=%llx", CALL(shader, GetRequiresFlags));
}

/* What does not exist is an object all the same, whose methods fail. */
static void print_absent(ID3D11ShaderReflection *shader) {
    D3D11_SHADER_VARIABLE_DESC v;
    D3D11_SHADER_INPUT_BIND_DESC b;
    ID3D11ShaderReflectionConstantBuffer *buffer = CALL(shader, GetConstantBufferByName, "?");
    ID3D11ShaderReflectionVariable *variable = CALL(buffer, GetVariableByIndex, 0);
    ID3D11ShaderReflectionType *type = CALL(variable, GetType);
    line(1, "absent", CALL(variable, GetDesc, &v));
    printf(" binding=%lx", CALL(shader, GetResourceBindingDescByName, "?", &b));
    printf(",%lx", CALL(shader, GetResourceBindingDescByName, NULL, &b));
    printf(",%lx", CALL(shader, GetResourceBindingDesc, 0, NULL));
    printf(" desc=%lx", CALL(shader, GetDesc, NULL));
    printf(" same=%d", variable == CALL(shader, GetVariableByName, "?"));
    printf(",%d", variable == CALL(shader, GetVariableByName, NULL));
    printf(",%d", buffer == CALL(shader, GetConstantBufferByName, NULL));
    printf(",%d", buffer == CALL(variable, GetBuffer));
    printf(",%d", type == CALL(type, GetMemberTypeByIndex, 0));
    printf(",%d", type == CALL(type, GetMemberTypeByName, "?"));
    printf(",%d", type == CALL(type, GetSubType));
    printf(",%d", type == CALL(type, GetBaseClass));
    printf(",%d", type == CALL(type, GetInterfaceByIndex, 0));
    printf(" name=%s", or_null(CALL(type, GetMemberTypeName, 0)));
    printf(" self=%lx", CALL(type, IsEqual, type));
    printf(",%lx", CALL(type, IsOfType, type));
    printf(",%lx", CALL(type, ImplementsInterface, type));
    printf(" slot=%d", CALL(variable, GetInterfaceSlot, 0));
    print_type(2, "type", type);

    type = CALL(CALL(CALL(shader, GetConstantBufferByIndex, 0), GetVariableByIndex, 0), GetType);
    line(2, "of the first type", CALL(type, IsEqual, CALL(variable, GetType)));
    printf(" name=%s", or_null(CALL(type, GetMemberTypeName, 999)));
    print_type(3, "member", CALL(type, GetMemberTypeByIndex, 999));
    print_type(3, "named member", CALL(type, GetMemberTypeByName, "?"));
    print_type(3, "interface", CALL(type, GetInterfaceByIndex, 999));
}

static void print_shader(const void *code, SIZE_T size) {
    ID3D11ShaderReflection *shader;
    ID3D12ShaderReflection *shader12;
    D3D11_SHADER_DESC d;
    if (!line(0, "shader", D3DReflect(code, size, &IID_ID3D11ShaderReflection, (void **)&shader))) return;
    if (line(1, "description", CALL(shader, GetDesc, &d))) {
        print_description(d);
        print_properties(shader);
        print_signature("input", shader, shader->lpVtbl->GetInputParameterDesc, d.InputParameters);
        print_signature("output", shader, shader->lpVtbl->GetOutputParameterDesc, d.OutputParameters);
        print_signature("patch", shader, shader->lpVtbl->GetPatchConstantParameterDesc, d.PatchConstantParameters);
        print_bindings(shader, d.BoundResources);
        for (UINT i = 0; i <= d.ConstantBuffers; i++) print_buffer(shader, CALL(shader, GetConstantBufferByIndex, i));
        print_absent(shader);
    }
    if (line(1, "query", CALL(shader, QueryInterface, &IID_ID3D12ShaderReflection, (void **)&shader12)))
        printf(" references=%lu", CALL(shader12, Release));
    printf(" references=%lu", CALL(shader, Release));
    if (line(1, "again", D3DReflect(code, size, &IID_ID3D12ShaderReflection, (void **)&shader12))) {
        print_bindings12(shader12);
        CALL(shader12, Release);
    }
}

int main(void) {
    char path[1024];
    while (fgets(path, sizeof path, stdin)) {
        WCHAR wide[1024];
        ID3DBlob *code;
        path[strcspn(path, "\r\n")] = 0;
        MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, ARRAYSIZE(wide));
        if (!line(0, path, D3DReadFileToBlob(wide, &code))) continue;
        print_shader(CALL(code, GetBufferPointer), CALL(code, GetBufferSize));
        CALL(code, Release);
        fflush(stdout);
    }
    puts("");
    return 0;
}
