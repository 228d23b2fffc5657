/* The flags, HRESULTs and callbacks of the DLL. Microsoft's passes this test too. */
#define COBJMACROS
#define INITGUID
#include <d3dcompiler.h>

#include "../../testdata/check.h"

#define INVALID_CALL ((HRESULT)0x8876086C)
#define INVALID_DATA ((HRESULT)0x88760B59)
#define DATA(blob) ID3D10Blob_GetBufferPointer(blob)
#define SIZE(blob) ID3D10Blob_GetBufferSize(blob)
#define BYTES(blob) DATA(blob), SIZE(blob)
#define STRING(text) text, strlen(text)

#define WHITE "float4 main() : SV_Target { return 1; }\n"
#define TINTED "float4x4 Turn; float4 main(float4 c : COLOR) : SV_Target { return mul(c, Turn); }\n"

static ID3DBlob *out, *messages;

static int says(const char *part) { return messages && contains(DATA(messages), part); }

static HRESULT compile(const char *source, const char *profile, UINT flags) {
    return D3DCompile(STRING(source), "a.hlsl", NULL, NULL, "main", profile, flags, 0, &out, &messages);
}

static int is_equal(ID3DBlob *a, ID3DBlob *b) { return SIZE(a) == SIZE(b) && memcmp(DATA(a), BYTES(b)) == 0; }

/* Reports whether a container has these chunks, such as "ISGNOSGN". */
static int has_chunks(ID3DBlob *container, const char *tags) {
    const UINT *words = DATA(container);
    if (words[7] != strlen(tags) / 4) return 0;
    for (UINT i = 0; i < words[7]; i++)
        if (memcmp((char *)words + words[8 + i], tags + 4 * i, 4) != 0) return 0;
    return 1;
}

static void test_results(void) {
    CHECK(compile(WHITE, "ps_4_0", 0) == S_OK && out && !messages);
    CHECK(compile("float4 main() : SV_Target { return x; }", "ps_4_0", 0) == E_FAIL && !out);
    CHECK(says("a.hlsl(1,36") && says("error X3004") && ((char *)DATA(messages))[SIZE(messages) - 1] == 0);
    CHECK(compile("", "ps_4_0", 0) == E_FAIL && says("X3501"));
    CHECK(compile(WHITE, "ps_9_0", 0) == INVALID_CALL && says("X3506"));
    CHECK(compile(WHITE, "ps_6_0", 0) == INVALID_CALL && says("X3506"));
    CHECK(compile("#include \"a.h\"", "ps_4_0", 0) == E_FAIL && says("X1505"));

    CHECK(D3DCompile(NULL, 5, NULL, NULL, NULL, "main", "ps_4_0", 0, 0, &out, &messages) == INVALID_CALL);
    CHECK(D3DCompile(STRING(WHITE), NULL, NULL, NULL, NULL, "ps_4_0", 0, 0, &out, &messages) == INVALID_CALL);
    CHECK(D3DCompile(STRING(WHITE), NULL, NULL, NULL, "", "ps_4_0", 0, 0, &out, &messages) == E_FAIL);
    CHECK(D3DCompile(STRING(WHITE), NULL, NULL, NULL, "main", "ps_4_0", 0, 0, NULL, &messages) == S_OK);
    const char *effect = "technique T { pass {} }";
    CHECK(D3DCompile(STRING(effect), NULL, NULL, NULL, NULL, "fx_2_0", 0, 0, &out, &messages) == S_OK);

    static const char padded[] = WHITE "\0and what a buffer held before";
    CHECK(D3DCompile2(padded, sizeof padded, NULL, NULL, NULL, "main", "ps_2_0", 0, 0, 0, NULL, 0, &out, NULL) == S_OK);
}

static D3D_SHADER_VARIABLE_CLASS class_of_turn(UINT flags) {
    ID3D11ShaderReflection *shader;
    D3D11_SHADER_TYPE_DESC desc;
    compile(TINTED, "ps_5_0", flags);
    D3DReflect(BYTES(out), &IID_ID3D11ShaderReflection, (void **)&shader);
    ID3D11ShaderReflectionVariable *turn = shader->lpVtbl->GetVariableByName(shader, "Turn");
    ID3D11ShaderReflectionType *type = turn->lpVtbl->GetType(turn);
    type->lpVtbl->GetDesc(type, &desc);
    shader->lpVtbl->Release(shader);
    return desc.Class;
}

static void test_flags(void) {
    const char *warns = "float4 main(float4 c : COLOR) : SV_Target { float3 v = c; return v.xyzz; }";
    CHECK(compile(warns, "ps_4_0", 0) == S_OK && out && says("warning X3206"));
    CHECK(compile(warns, "ps_4_0", D3DCOMPILE_WARNINGS_ARE_ERRORS) == INVALID_DATA && !out && says("error X3206"));
    CHECK(compile(WHITE, "ps_4_0", 1 << 30) == INVALID_CALL);
    CHECK(compile(WHITE, "ps_2_0", D3DCOMPILE_FORCE_PS_SOFTWARE_NO_OPT) == INVALID_CALL);
    UINT compatible = D3DCOMPILE_ENABLE_BACKWARDS_COMPATIBILITY;
    CHECK(compile(WHITE, "ps_4_0", D3DCOMPILE_ENABLE_STRICTNESS | compatible) == INVALID_CALL && says("X3116"));
    const char *old = "float4 main() : COLOR { return 1; }";
    CHECK(compile(old, "ps_4_0", 0) == E_FAIL && compile(old, "ps_4_0", compatible) == S_OK);

    CHECK(class_of_turn(0) == D3D_SVC_MATRIX_COLUMNS);
    CHECK(class_of_turn(D3DCOMPILE_PACK_MATRIX_ROW_MAJOR) == D3D_SVC_MATRIX_ROWS);
    CHECK(class_of_turn(D3DCOMPILE_PACK_MATRIX_ROW_MAJOR | D3DCOMPILE_PACK_MATRIX_COLUMN_MAJOR) == D3D_SVC_MATRIX_ROWS);
}

static const struct {
    const char *name, *text;
} headers[] = {
    {"a.h", "#include <sub\\b.h>\n"},
    {"sub\\b.h", "static const float b = 1;\n"},
    {"guard.h", "#ifndef GUARD\n#define GUARD\n#endif\n"},
    {"deep.h", "#include \"absent.h\"\n"},
    {"bad.h", "float x = ;\n"},
    {"null.h", NULL},
};

static char calls[1024];
static DWORD calling_thread;

static const char *header_name(const void *text) {
    for (UINT i = 0; text && i < ARRAYSIZE(headers); i++)
        if (headers[i].text == text) return headers[i].name;
    return "NULL";
}

static HRESULT WINAPI open_header(ID3DInclude *self, D3D_INCLUDE_TYPE type, const char *name, const void *parent,
                                  const void **text, UINT *size) {
    CHECK(GetCurrentThreadId() == calling_thread);
    sprintf(calls + strlen(calls), "open %d %s in %s; ", type, name, header_name(parent));
    for (UINT i = 0; i < ARRAYSIZE(headers); i++) {
        if (strcmp(headers[i].name, name) == 0) {
            *text = headers[i].text;
            *size = *text ? strlen(*text) : 0;
            return S_OK;
        }
    }
    return HRESULT_FROM_WIN32(ERROR_FILE_NOT_FOUND);
}

static HRESULT WINAPI close_header(ID3DInclude *self, const void *text) {
    sprintf(calls + strlen(calls), "close %s; ", header_name(text));
    return S_OK;
}

static int includes(const char *source, HRESULT status, const char *wanted_calls) {
    ID3DIncludeVtbl methods = {open_header, close_header};
    ID3DInclude handler = {&methods};
    calls[0] = 0;
    calling_thread = GetCurrentThreadId();
    HRESULT got = D3DCompile(STRING(source), "dir\\a.hlsl", NULL, &handler, "main", "ps_4_0", 0, 0, &out, &messages);
    if (strcmp(calls, wanted_calls) != 0) puts(calls);
    return got == status && strcmp(calls, wanted_calls) == 0;
}

static void test_include_handler(void) {
    CHECK(includes("#include \"a.h\"\n" WHITE, S_OK,
                   "open 0 a.h in NULL; open 1 sub\\b.h in a.h; close sub\\b.h; close a.h; "));
    CHECK(includes("#include \"guard.h\"\n#include \"guard.h\"\n" WHITE, S_OK,
                   "open 0 guard.h in NULL; close guard.h; open 0 guard.h in NULL; close guard.h; "));
    CHECK(includes("#include \"null.h\"\n" WHITE, S_OK, "open 0 null.h in NULL; "));
    CHECK(includes("#include \"deep.h\"\n" WHITE, E_FAIL,
                   "open 0 deep.h in NULL; open 0 absent.h in deep.h; close deep.h; "));
    CHECK(says("deep.h(1,10") && says("X1507"));
    CHECK(includes("#include \"bad.h\"\n" WHITE, E_FAIL, "open 0 bad.h in NULL; close bad.h; "));
    CHECK(says("bad.h(1,11"));
}

static void write_file(const WCHAR *path, const char *text) {
    ID3DBlob *blob;
    CHECK(D3DCreateBlob(strlen(text), &blob) == S_OK && SIZE(blob) == strlen(text));
    memcpy(DATA(blob), STRING(text));
    CHECK(D3DWriteBlobToFile(blob, path, TRUE) == S_OK);
    CHECK(D3DWriteBlobToFile(blob, path, FALSE) == HRESULT_FROM_WIN32(ERROR_FILE_EXISTS));
    CHECK(ID3D10Blob_Release(blob) == 0);
}

static void test_files(void) {
    CreateDirectoryW(L"shaders", NULL);
    write_file(L"shaders\\main.hlsl", "#include \"beside.h\"\n#include \"working.h\"\n");
    write_file(L"shaders\\beside.h", "static const float beside = LEVEL;\n");
    write_file(L"working.h", "float4 main() : SV_Target { return beside; }\n");
    D3D_SHADER_MACRO macros[] = {{"LEVEL", "1 EMPTY"}, {"EMPTY", NULL}, {NULL, NULL}};
    ID3DInclude *files = D3D_COMPILE_STANDARD_FILE_INCLUDE;
    ID3DBlob *code;
    CHECK(D3DCompileFromFile(L"shaders\\main.hlsl", macros, files, "main", "ps_2_0", 0, 0, &code, &messages) == S_OK);
    CHECK(compile(WHITE, "ps_2_0", 0) == S_OK && is_equal(code, out));
    HRESULT absent = HRESULT_FROM_WIN32(ERROR_FILE_NOT_FOUND);
    CHECK(D3DCompileFromFile(L"absent.hlsl", NULL, files, "main", "ps_2_0", 0, 0, &out, &messages) == absent);
    CHECK(D3DReadFileToBlob(L"absent.hlsl", &out) == absent);
    CHECK(D3DCreateBlob((SIZE_T)-1 / 4, &out) == E_OUTOFMEMORY);
}

static void test_text(HMODULE dll) {
    D3D_SHADER_MACRO macros[] = {{"WORD", "expanded"}, {NULL, NULL}};
    CHECK(D3DPreprocess(STRING("WORD"), NULL, macros, NULL, &out, &messages) == S_OK);
    CHECK(((char *)DATA(out))[SIZE(out) - 1] == 0 && contains(DATA(out), "expanded"));
    CHECK(D3DPreprocess(STRING("#error no"), NULL, NULL, NULL, &out, &messages) == E_FAIL && says("no"));
    CHECK(D3DPreprocess(NULL, 0, NULL, NULL, NULL, &out, &messages) == E_INVALIDARG);

    HRESULT(WINAPI * assemble)(const void *, SIZE_T, const char *, void *, void *, UINT, ID3DBlob **, ID3DBlob **);
    assemble = (void *)GetProcAddress(dll, "D3DAssemble");
    CHECK(assemble(STRING("ps_2_0\nnonsense"), NULL, NULL, NULL, 0, &out, &messages) == INVALID_DATA && messages);
    CHECK(assemble(STRING("ps_2_0\nmov oC0, c0"), NULL, NULL, NULL, 0, &out, &messages) == S_OK && SIZE(out) == 20);
    CHECK(D3DDisassemble(BYTES(out), 0, NULL, &out) == S_OK && contains(DATA(out), "mov oC0, c0"));

    ID3DBlob *listing;
    compile(WHITE, "ps_4_0", 0);
    CHECK(D3DDisassemble(BYTES(out), D3D_DISASM_PRINT_HEX_LITERALS, "// mine\n", &listing) == S_OK);
    CHECK(contains(DATA(listing), "//\n// mine\n") && contains(DATA(listing), "0x3f800000"));
    CHECK(D3DDisassemble(BYTES(out), D3D_DISASM_INSTRUCTION_ONLY, NULL, &listing) == S_OK);
    CHECK(strncmp(DATA(listing), "ps_4_0\n", 7) == 0 && !contains(DATA(listing), "//"));
    CHECK(D3DDisassemble(STRING(WHITE), 0, NULL, &listing) == E_FAIL && !listing);
    CHECK(D3DDisassemble(NULL, 0, 0, NULL, &listing) == INVALID_CALL);
}

static void test_parts(HMODULE dll) {
    HRESULT(WINAPI * set_part)(const void *, SIZE_T, D3D_BLOB_PART, UINT, const void *, SIZE_T, ID3DBlob **);
    set_part = (void *)GetProcAddress(dll, "D3DSetBlobPart");
    ID3DBlob *code, *part, *changed;
    compile(TINTED, "ps_4_0", 0);
    code = out;
    CHECK(D3DGetInputSignatureBlob(BYTES(code), &part) == S_OK && has_chunks(part, "ISGN"));
    CHECK(D3DGetOutputSignatureBlob(BYTES(code), &part) == S_OK && has_chunks(part, "OSGN"));
    CHECK(D3DGetInputAndOutputSignatureBlob(BYTES(code), &part) == S_OK && has_chunks(part, "ISGNOSGN"));
    CHECK(D3DGetBlobPart(BYTES(code), D3D_BLOB_ALL_SIGNATURE_BLOB, 0, &part) == E_FAIL);
    CHECK(D3DGetDebugInfo(BYTES(code), &part) == E_FAIL);
    CHECK(D3DGetBlobPart(BYTES(code), 13, 0, &part) == INVALID_CALL);
    CHECK(D3DGetBlobPart(BYTES(code), 0, 1, &part) == INVALID_CALL);
    CHECK(D3DGetBlobPart(BYTES(code) - 1, 0, 0, &part) == INVALID_CALL);
    CHECK(D3DStripShader(BYTES(code), D3DCOMPILER_STRIP_REFLECTION_DATA, &part) == S_OK);
    CHECK(has_chunks(part, "ISGNOSGNSHDR"));

    CHECK(set_part(BYTES(code), D3D_BLOB_PRIVATE_DATA, 0, "first", 5, &changed) == S_OK);
    CHECK(set_part(BYTES(changed), D3D_BLOB_PRIVATE_DATA, 0, "own", 4, &changed) == S_OK);
    CHECK(D3DGetBlobPart(BYTES(changed), D3D_BLOB_PRIVATE_DATA, 0, &part) == S_OK && strcmp(DATA(part), "own") == 0);
    CHECK(D3DStripShader(BYTES(changed), D3DCOMPILER_STRIP_PRIVATE_DATA, &part) == S_OK && is_equal(part, code));
    CHECK(set_part(BYTES(code), D3D_BLOB_PDB, 0, "own", 4, &changed) == INVALID_CALL);

    compile("[RootSignature(\"\")]" WHITE, "ps_5_0", 0);
    CHECK(D3DGetBlobPart(BYTES(out), D3D_BLOB_ROOT_SIGNATURE, 0, &part) == S_OK && has_chunks(part, "RTS0"));
    CHECK(set_part(BYTES(code), D3D_BLOB_ROOT_SIGNATURE, 0, BYTES(part), &changed) == S_OK);
    CHECK(has_chunks(changed, "RDEFISGNOSGNSHDRSTATRTS0"));

    compile(WHITE, "ps_4_0_level_9_1", 0);
    CHECK(D3DGetBlobPart(BYTES(out), D3D_BLOB_LEGACY_SHADER, 0, &part) == S_OK && *(UINT *)DATA(part) == SIZE(part));
    compile(WHITE, "ps_2_0", 0);
    CHECK(D3DStripShader(BYTES(out), D3DCOMPILER_STRIP_DEBUG_INFO, &part) == INVALID_CALL);
}

static void test_interfaces(void) {
    /* The interface of d3dcompiler_43.dll, whose structs are shorter. */
    static const GUID older = {0x0a233719, 0x3960, 0x4578, {0x9d, 0x7c, 0x20, 0x3b, 0x8b, 0x1d, 0x9c, 0xc1}};
    void *object;
    compile(WHITE, "ps_4_0", 0);
    CHECK(D3DReflect(BYTES(out), &older, &object) == E_INVALIDARG);
    CHECK(D3DReflect(BYTES(out), &IID_ID3D10Blob, &object) == E_INVALIDARG);
    CHECK(D3DReflect(NULL, 0, &IID_ID3D11ShaderReflection, &object) == INVALID_CALL);
    CHECK(ID3D10Blob_QueryInterface(out, &IID_IUnknown, &object) == S_OK && object == out);
    CHECK(ID3D10Blob_QueryInterface(out, &older, &object) == E_NOINTERFACE);
    CHECK(ID3D10Blob_Release(out) == 1 && ID3D10Blob_Release(out) == 0);
}

int main(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
    HMODULE dll = GetModuleHandleA("d3dcompiler_47.dll");
    test_results();
    test_flags();
    test_include_handler();
    test_files();
    test_text(dll);
    test_parts(dll);
    test_interfaces();
    return failures > 0;
}
