//go:build library && windows

/* The exports that lead to Go, and those that are not implemented. exports.def lists them all. */
#include "_cgo_export.h"

#include <stdlib.h>

/* Gives the caller a blob, unless there is no place for it. */
static void hand_over(ID3DBlob *blob, ID3DBlob **place) {
    if (place) {
        *place = blob;
    } else if (blob) {
        ID3D10Blob_Release(blob);
    }
}

static HRESULT finish(FloatMode hosts, HRESULT status, Blobs *blobs, ID3DBlob **data, ID3DBlob **messages) {
    leave_go(hosts);
    hand_over(blobs->data, data);
    hand_over(blobs->messages, messages);
    return status;
}

/* Fails without a message. */
static HRESULT refuse(HRESULT status, ID3DBlob **data, ID3DBlob **messages) {
    hand_over(NULL, data);
    hand_over(NULL, messages);
    return status;
}

static Source source_of(const void *text, SIZE_T size, const char *name, const D3D_SHADER_MACRO *macros,
                        ID3DInclude *include) {
    Source source = {.name = name, .text = {text, size}, .macros = macros};
    while (macros && macros[source.macro_count].Name) source.macro_count++;
    source.includes_files = include == D3D_COMPILE_STANDARD_FILE_INCLUDE;
    source.handler = source.includes_files ? NULL : include;
    return source;
}

HRESULT WINAPI D3DCompile(const void *text, SIZE_T size, const char *name, const D3D_SHADER_MACRO *macros,
                          ID3DInclude *include, const char *entry, const char *profile, UINT flags, UINT flags2,
                          ID3DBlob **code, ID3DBlob **messages) {
    if (!text && size > 0) return refuse(INVALID_CALL, code, messages);
    Source source = source_of(text, size, name, macros, include);
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    HRESULT status = hlslcCompile(&source, (char *)entry, (char *)profile, flags, flags2, &blobs);
    return finish(hosts, status, &blobs, code, messages);
}

HRESULT WINAPI D3DCompile2(const void *text, SIZE_T size, const char *name, const D3D_SHADER_MACRO *macros,
                           ID3DInclude *include, const char *entry, const char *profile, UINT flags, UINT flags2,
                           UINT template_flags, const void *template, SIZE_T template_size, ID3DBlob **code,
                           ID3DBlob **messages) {
    /* A template asks for the slots of another shader's views. Code that ignored it would bind wrongly. */
    if (template_flags && template && template_size > 0) return refuse(E_NOTIMPL, code, messages);
    return D3DCompile(text, size, name, macros, include, entry, profile, flags, flags2, code, messages);
}

/* Returns memory that the caller frees, or NULL. */
static char *to_utf8(const WCHAR *wide) {
    int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *text = calloc(size + 1, 1);
    if (text) WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    return text;
}

HRESULT WINAPI D3DCompileFromFile(const WCHAR *path, const D3D_SHADER_MACRO *macros, ID3DInclude *include,
                                  const char *entry, const char *profile, UINT flags, UINT flags2, ID3DBlob **code,
                                  ID3DBlob **messages) {
    ID3DBlob *file;
    HRESULT status = D3DReadFileToBlob(path, &file);
    if (FAILED(status)) return refuse(status, code, messages);
    char *name = to_utf8(path);
    if (name) {
        status = D3DCompile(ID3D10Blob_GetBufferPointer(file), ID3D10Blob_GetBufferSize(file), name, macros, include,
                            entry, profile, flags, flags2, code, messages);
    } else {
        status = refuse(E_OUTOFMEMORY, code, messages);
    }
    free(name);
    ID3D10Blob_Release(file);
    return status;
}

HRESULT WINAPI D3DPreprocess(const void *text, SIZE_T size, const char *name, const D3D_SHADER_MACRO *macros,
                             ID3DInclude *include, ID3DBlob **result, ID3DBlob **messages) {
    if (!text || !result) return refuse(E_INVALIDARG, result, messages);
    Source source = source_of(text, size, name, macros, include);
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    return finish(hosts, hlslcPreprocess(&source, &blobs), &blobs, result, messages);
}

HRESULT WINAPI D3DAssemble(const void *text, SIZE_T size, const char *name, const D3D_SHADER_MACRO *macros,
                           ID3DInclude *include, UINT flags, ID3DBlob **code, ID3DBlob **messages) {
    Source source = source_of(text, size, name, macros, include);
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    return finish(hosts, hlslcAssemble(&source, &blobs), &blobs, code, messages);
}

HRESULT WINAPI D3DDisassemble(const void *code, SIZE_T size, UINT flags, const char *comments, ID3DBlob **listing) {
    if (!listing) return INVALID_CALL;
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    HRESULT status = hlslcDisassemble((Bytes){code, size}, flags, (char *)comments, &blobs);
    return finish(hosts, status, &blobs, listing, NULL);
}

HRESULT WINAPI D3DGetBlobPart(const void *code, SIZE_T size, D3D_BLOB_PART part, UINT flags, ID3DBlob **out) {
    if (flags || !out) return refuse(INVALID_CALL, out, NULL);
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    return finish(hosts, hlslcGetPart((Bytes){code, size}, part, &blobs), &blobs, out, NULL);
}

HRESULT WINAPI D3DSetBlobPart(const void *code, SIZE_T size, D3D_BLOB_PART part, UINT flags, const void *data,
                              SIZE_T data_size, ID3DBlob **out) {
    if (flags || !out) return refuse(INVALID_CALL, out, NULL);
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    HRESULT status = hlslcSetPart((Bytes){code, size}, part, (Bytes){data, data_size}, &blobs);
    return finish(hosts, status, &blobs, out, NULL);
}

HRESULT WINAPI D3DStripShader(const void *code, SIZE_T size, UINT flags, ID3DBlob **out) {
    if (!out) return E_FAIL;
    Blobs blobs = {0};
    FloatMode hosts = enter_go();
    return finish(hosts, hlslcStrip((Bytes){code, size}, flags, &blobs), &blobs, out, NULL);
}

HRESULT WINAPI D3DGetInputSignatureBlob(const void *code, SIZE_T size, ID3DBlob **out) {
    return D3DGetBlobPart(code, size, D3D_BLOB_INPUT_SIGNATURE_BLOB, 0, out);
}

HRESULT WINAPI D3DGetOutputSignatureBlob(const void *code, SIZE_T size, ID3DBlob **out) {
    return D3DGetBlobPart(code, size, D3D_BLOB_OUTPUT_SIGNATURE_BLOB, 0, out);
}

HRESULT WINAPI D3DGetInputAndOutputSignatureBlob(const void *code, SIZE_T size, ID3DBlob **out) {
    return D3DGetBlobPart(code, size, D3D_BLOB_INPUT_AND_OUTPUT_SIGNATURE_BLOB, 0, out);
}

HRESULT WINAPI D3DGetDebugInfo(const void *code, SIZE_T size, ID3DBlob **out) {
    return D3DGetBlobPart(code, size, D3D_BLOB_DEBUG_INFO, 0, out);
}

/* These exist so that a program which imports them still starts. On 32-bit Windows a function
 * removes its own arguments from the stack, so each must have the right number of them. */
typedef UINT_PTR Word;

HRESULT WINAPI D3DCompressShaders(Word count, Word shaders, Word flags, Word out) { return E_NOTIMPL; }

HRESULT WINAPI D3DCreateFunctionLinkingGraph(Word flags, Word out) { return E_NOTIMPL; }

HRESULT WINAPI D3DCreateLinker(Word out) { return E_NOTIMPL; }

HRESULT WINAPI D3DDecompressShaders(Word data, Word size, Word count, Word first, Word indices, Word flags, Word out,
                                    Word total) {
    return E_NOTIMPL;
}

HRESULT WINAPI D3DDisassemble10Effect(Word effect, Word flags, Word out) { return E_NOTIMPL; }

HRESULT WINAPI D3DDisassemble11Trace(Word code, Word size, Word trace, Word first, Word steps, Word flags, Word out) {
    return E_NOTIMPL;
}

HRESULT WINAPI D3DDisassembleRegion(Word code, Word size, Word flags, Word comments, Word start, Word count, Word end,
                                    Word out) {
    return E_NOTIMPL;
}

HRESULT WINAPI D3DGetTraceInstructionOffsets(Word code, Word size, Word flags, Word first, Word count, Word offsets,
                                             Word total) {
    return E_NOTIMPL;
}

HRESULT WINAPI D3DLoadModule(const void *code, SIZE_T size, ID3D11Module **out) { return E_NOTIMPL; }

HRESULT WINAPI D3DReflectLibrary(Word code, Word size, Word id, Word out) { return E_NOTIMPL; }

HRESULT WINAPI D3DReturnFailure1(Word first, Word second, Word third) { return E_NOTIMPL; }

HRESULT WINAPI DebugSetMute(void) { return E_NOTIMPL; }
