/* Every function of hlslc.h, and the library as a guest: on many threads and over many calls. */
#define _GNU_SOURCE
#include <fenv.h>
#include <hlslc.h>
#include <malloc.h>
#include <pthread.h>
#include <stdint.h>

#include "../../testdata/check.h"

#define WHITE "float4 main() : SV_Target { return 1; }"

/* An input of a text and some arguments. */
#define INPUT(text, ...)                                                                                               \
    (hlslc_input) {                                                                                                    \
        .name = "a.hlsl", .data = text, .size = strlen(text), .arguments = (const char *[]){__VA_ARGS__},              \
        .argument_count = sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *)                                       \
    }

/* These free the result. */
static int gives(hlslc_result *result, const char *part) {
    int holds = result->ok && memmem(result->data, result->size, part, strlen(part));
    if (!holds) printf("%s%s", result->messages, (const char *)result->data);
    hlslc_free(result);
    return holds;
}

static int fails(hlslc_result *result, const char *part) {
    int holds = !result->ok && result->size == 0 && contains(result->messages, part);
    if (!holds) printf("%s", result->messages);
    hlslc_free(result);
    return holds;
}

static void test_functions(void) {
    CHECK(contains(hlslc_version(), "."));
    CHECK(gives(hlslc_compile(&INPUT(WHITE, "-T", "ps_5_0")), "DXBC"));
    CHECK(gives(hlslc_compile(&INPUT(WHITE, "-T ps_6_0", "-spirv")), "\x03\x02\x23\x07"));
    CHECK(gives(hlslc_preprocess(&INPUT("WORD", "-DWORD=expanded")), "expanded"));
    CHECK(gives(hlslc_reflect(&INPUT(WHITE, "/T:ps_3_0")), "\"profile\": \"ps_3_0\""));

    hlslc_result *code = hlslc_assemble(&INPUT("ps_2_0\nmov oC0, c7", "-nologo"));
    CHECK(code->ok && code->size == 20 && code->messages[0] == 0);
    CHECK(gives(hlslc_disassemble(&(hlslc_input){.data = code->data, .size = code->size}), "mov oC0, c7"));
    hlslc_free(code);
    hlslc_free(NULL);
}

static void test_failures(void) {
    const char *wrong = "float4 main() : SV_Target { return x; }";
    CHECK(fails(hlslc_compile(&INPUT(wrong, "-Tps_5_0")), "a.hlsl(1,36): error X3004"));
    CHECK(fails(hlslc_compile(&INPUT(wrong, "-Tps_5_0", "-fdiagnostics-format=json")), "\"code\": 3004"));
    CHECK(fails(hlslc_compile(&INPUT("", "-Tps_5_0")), "X3501"));
    CHECK(fails(hlslc_compile(&INPUT(WHITE, "-nonsense")), "unknown option -nonsense"));
    CHECK(fails(hlslc_compile(&INPUT(WHITE, "-Tps_5_0", "-Fo", "out")), "writes no files"));
    CHECK(fails(hlslc_compile(&(hlslc_input){0}), "no data"));
    CHECK(fails(hlslc_compile(NULL), "no data"));
    CHECK(fails(hlslc_disassemble(&(hlslc_input){.name = "absent.cso"}), "absent.cso"));
}

static int open_header(void *depth, const char *name, int angled, const void **text, size_t *size) {
    if (strcmp(name, angled ? "inner.h" : "outer.h") != 0) return 0;
    *text = angled ? "cbuffer Scene { float4 Tint; };" : "#include <inner.h>";
    *size = strlen(*text);
    ++*(int *)depth;
    return 1;
}

static void close_header(void *depth, const void *text) { --*(int *)depth; }

static void test_includes(void) {
    FILE *file = fopen("on disk.h", "w");
    fputs(WHITE, file);
    fclose(file);
    hlslc_input input = INPUT("#include \"on disk.h\"", "-Tps_5_0");
    CHECK(gives(hlslc_compile(&input), "DXBC"));
    int depth = 0;
    input.includer = &(hlslc_includer){&depth, open_header, close_header};
    CHECK(fails(hlslc_compile(&input), "cannot include 'on disk.h'"));
    CHECK(gives(hlslc_preprocess(&(hlslc_input){.name = "on disk.h"}), "SV_Target"));
}

static void test_floating_point_mode(void) {
    const char *source = "#define FOLD : SV_Target { return float4(1 / 3.0, 1e-30 * 1e-9, 1 / 0.0, sqrt(2)); }\n"
                         "float4 a() FOLD float4 b() FOLD";
    hlslc_result *usual = hlslc_compile(&INPUT(source, "-Tps_5_0", "-Ea"));
    fesetround(FE_TOWARDZERO);
    feenableexcept(FE_DIVBYZERO | FE_INVALID);
    hlslc_result *unusual = hlslc_compile(&INPUT(source, "-Tps_5_0", "-Eb"));
    CHECK(fegetround() == FE_TOWARDZERO);
    fesetenv(FE_DFL_ENV);
    CHECK(usual->ok && usual->size == unusual->size && memcmp(usual->data, unusual->data, usual->size) == 0);
    hlslc_free(usual);
    hlslc_free(unusual);
}

enum { THREADS = 8, USES = 125 };

static void *use_many(void *first) {
    for (int i = 0; i < USES; i++) {
        char source[256], name[32];
        sprintf(name, "Gain%d_", (int)(intptr_t)first + i);
        sprintf(source, "#include \"outer.h\"\nfloat %s; float4 main() : SV_Target { return Tint * %s; }", name, name);
        int depth = 0;
        hlslc_input input = INPUT(source, "-Tps_5_0");
        input.includer = &(hlslc_includer){&depth, open_header, close_header};
        CHECK(gives(hlslc_compile(&input), name) && depth == 0);
    }
    return NULL;
}

/* Makes a thousand calls, on threads that are new each time. */
static void use_on_threads(int round) {
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        pthread_create(&threads[i], NULL, use_many, (void *)(intptr_t)((round * THREADS + i) * USES));
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
}

/* The test in Go watches Go's heap. */
static void test_threads_and_leaks(void) {
    /* The first rounds fill the cache and start Go's threads. */
    for (int round = 0; round < 2; round++) use_on_threads(round);
    size_t heap = mallinfo2().uordblks;
    for (int round = 2; round < 12; round++) use_on_threads(round);
    printf("over 10,000 compilations, C's heap went from %zu to %zu bytes\n", heap, mallinfo2().uordblks);
    CHECK(mallinfo2().uordblks < heap + 100000);
}

int main(void) {
    test_functions();
    test_failures();
    test_includes();
    test_floating_point_mode();
    test_threads_and_leaks();
    return failures > 0;
}
