/* The DLL as a guest: on many threads, over many calls, in a game's floating-point mode, and after FreeLibrary. */
#define COBJMACROS
#define INITGUID
#include <d3dcompiler.h>
#include <malloc.h>
#include <xmmintrin.h>

#include "../../testdata/check.h"

#define BYTES(blob) ID3D10Blob_GetBufferPointer(blob), ID3D10Blob_GetBufferSize(blob)

static pD3DCompile compile;
static pD3DDisassemble disassemble;
static HRESULT(WINAPI *reflect)(const void *, SIZE_T, REFIID, void **);

static HMODULE load(void) {
    HMODULE dll = LoadLibraryA("d3dcompiler_47.dll");
    compile = (void *)GetProcAddress(dll, "D3DCompile");
    disassemble = (void *)GetProcAddress(dll, "D3DDisassemble");
    reflect = (void *)GetProcAddress(dll, "D3DReflect");
    return dll;
}

static HRESULT WINAPI open_header(ID3DInclude *self, D3D_INCLUDE_TYPE type, const char *name, const void *parent,
                                  const void **text, UINT *size) {
    *text = "cbuffer Scene { float4 Tint; };";
    *size = strlen(*text);
    return S_OK;
}

static HRESULT WINAPI close_header(ID3DInclude *self, const void *text) { return S_OK; }

static ID3DIncludeVtbl handler_methods = {open_header, close_header};
static ID3DInclude handler = {&handler_methods};

/* Compiles a shader that no other number gives, with a warning. One in ten has an error. */
static void use(int number) {
    char source[256], literal[32];
    BOOL fails = number % 10 == 9;
    sprintf(literal, "l(%d)", number + 2);
    sprintf(source, "#include <a.h>\nuint main(uint i : I) : SV_Target { uint t = Tint; return (i ^ %d) + %s; }",
            number + 2, fails ? "absent" : "t");
    ID3DBlob *code, *messages, *listing;
    IUnknown *shader;
    HRESULT status = compile(source, strlen(source), NULL, NULL, &handler, "main", "ps_5_0", 0, 0, &code, &messages);
    if (CHECK(messages != NULL)) ID3D10Blob_Release(messages);
    if (!CHECK(status == (fails ? E_FAIL : S_OK)) || fails) return;
    if (CHECK(disassemble(BYTES(code), 0, NULL, &listing) == S_OK)) {
        CHECK(number > 9000 || contains(ID3D10Blob_GetBufferPointer(listing), literal));
        ID3D10Blob_Release(listing);
    }
    if (CHECK(reflect(BYTES(code), &IID_ID3D11ShaderReflection, (void **)&shader) == S_OK)) IUnknown_Release(shader);
    ID3D10Blob_Release(code);
}

enum { THREADS = 8, USES = 125 };

static DWORD WINAPI use_many(void *first) {
    for (int i = 0; i < USES; i++) use((INT_PTR)first + i);
    return 0;
}

/* Makes a thousand uses, on threads that are new each time. */
static void use_on_threads(int round) {
    HANDLE threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        threads[i] = CreateThread(NULL, 0, use_many, (void *)(INT_PTR)((round * THREADS + i) * USES), 0, NULL);
    WaitForMultipleObjects(THREADS, threads, TRUE, INFINITE);
    for (int i = 0; i < THREADS; i++) CloseHandle(threads[i]);
}

/* The blocks of C's heap that are in use: there the blobs and reflections live. */
static SIZE_T heap_blocks(void) {
    SIZE_T blocks = 0;
    for (_HEAPINFO entry = {0}; _heapwalk(&entry) == _HEAPOK;) blocks += entry._useflag == _USEDENTRY;
    return blocks;
}

/* The test in Go watches Go's heap. */
static void test_threads_and_leaks(void) {
    /* The first rounds fill the cache and start Go's threads. */
    for (int round = 0; round < 2; round++) use_on_threads(round);
    SIZE_T blocks = heap_blocks();
    for (int round = 2; round < 12; round++) use_on_threads(round);
    printf("over 10,000 compilations, C's heap went from %zu to %zu blocks\n", blocks, heap_blocks());
    CHECK(blocks > 0 && heap_blocks() < blocks + 100);
}

static ID3DBlob *fold(const char *entry) {
    const char *source = "#define FOLD : SV_Target { return float4(1 / 3.0, 1e-30 * 1e-9, 1 / 0.0, sqrt(2)); }\n"
                         "float4 a() FOLD float4 b() FOLD";
    ID3DBlob *code = NULL;
    compile(source, strlen(source), NULL, NULL, NULL, entry, "ps_5_0", 0, 0, &code, NULL);
    return code;
}

static void test_floating_point_mode(void) {
    ID3DBlob *usual = fold("a");
    unsigned saved = _mm_getcsr();
    unsigned games = _MM_FLUSH_ZERO_ON | _MM_ROUND_TOWARD_ZERO | _MM_MASK_INEXACT;
    _mm_setcsr(games);
    ID3DBlob *unusual = fold("b");
    unsigned after = _mm_getcsr();
    _mm_setcsr(saved);
    CHECK(after == games);
    CHECK(usual && unusual && memcmp(ID3D10Blob_GetBufferPointer(usual), BYTES(unusual)) == 0);
}

static void test_exports(HMODULE dll) {
    for (INT_PTR ordinal = 1; ordinal <= 29; ordinal++) CHECK(GetProcAddress(dll, (char *)ordinal) != NULL);
    HRESULT(WINAPI * create_linker)(void **) = (void *)GetProcAddress(dll, "D3DCreateLinker");
    CHECK(create_linker(NULL) == E_NOTIMPL);
}

int main(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
    /* The first time it is freed while Go is still starting. */
    for (int i = 0; i < 20; i++) {
        HMODULE dll = load();
        if (i > 0) use(i);
        CHECK(FreeLibrary(dll));
        Sleep(10);
    }
    HMODULE dll = load();
    test_exports(dll);
    test_floating_point_mode();
    test_threads_and_leaks();
    FreeLibrary(dll);
    Sleep(100);
    return failures > 0;
}
