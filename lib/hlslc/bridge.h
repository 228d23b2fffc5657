/* What the C and Go sides of the library hand to each other. */
#ifndef BRIDGE_H
#define BRIDGE_H

#include "hlslc.h"

typedef enum { COMPILE, PREPROCESS, ASSEMBLE, DISASSEMBLE, REFLECT } Task;

/* Copies its arguments. Without memory it returns a fixed result that says so. */
hlslc_result *result_new(int ok, const void *data, size_t size, const void *messages, size_t messages_size);

typedef struct {
    int ok;
    const void *text;
    size_t size;
} Opened;

Opened include_open(const hlslc_includer *includer, const char *name, int angled);
void include_close(const hlslc_includer *includer, const void *text);

#endif
