//go:build library

/* The functions of hlslc.h. Those that do work lead to hlslcRun in main.go. */
#include "_cgo_export.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

/* Games flush denormals or unmask exceptions, and Go code counts on the default floating-point mode:
 * in another it would fold constants wrongly, or trap. */
static hlslc_result *run(Task task, const hlslc_input *input) {
    static const hlslc_input nothing;
    fenv_t hosts;
    fegetenv(&hosts);
    fesetenv(FE_DFL_ENV);
    hlslc_result *result = hlslcRun(task, (hlslc_input *)(input ? input : &nothing));
    fesetenv(&hosts);
    return result;
}

hlslc_result *hlslc_compile(const hlslc_input *input) { return run(COMPILE, input); }
hlslc_result *hlslc_preprocess(const hlslc_input *input) { return run(PREPROCESS, input); }
hlslc_result *hlslc_assemble(const hlslc_input *input) { return run(ASSEMBLE, input); }
hlslc_result *hlslc_disassemble(const hlslc_input *input) { return run(DISASSEMBLE, input); }
hlslc_result *hlslc_reflect(const hlslc_input *input) { return run(REFLECT, input); }

const char *hlslc_version(void) { return hlslcVersion(); }

static hlslc_result out_of_memory = {.data = "", .messages = "hlslc: error: out of memory\n"};

/* A result is one block: the struct, the data and the messages. */
hlslc_result *result_new(int ok, const void *data, size_t size, const void *messages, size_t messages_size) {
    hlslc_result *result = calloc(1, sizeof *result + size + 1 + messages_size + 1);
    if (!result) return &out_of_memory;
    char *own_data = (char *)(result + 1);
    char *own_messages = own_data + size + 1;
    if (size > 0) memcpy(own_data, data, size);
    if (messages_size > 0) memcpy(own_messages, messages, messages_size);
    *result = (hlslc_result){ok, own_data, size, own_messages};
    return result;
}

void hlslc_free(hlslc_result *result) {
    if (result != &out_of_memory) free(result);
}

Opened include_open(const hlslc_includer *includer, const char *name, int angled) {
    Opened opened = {0};
    opened.ok = includer->open && includer->open(includer->context, name, angled, &opened.text, &opened.size);
    fesetenv(FE_DFL_ENV);
    return opened;
}

void include_close(const hlslc_includer *includer, const void *text) {
    if (includer->close) includer->close(includer->context, text);
    fesetenv(FE_DFL_ENV);
}
