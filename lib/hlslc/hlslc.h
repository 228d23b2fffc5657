/* hlslc.h: the HLSL compiler hlslc as a C library. Link with -lhlslc.
 *
 *     const char *arguments[] = {"-T", "ps_5_0", "-D", "FOG=1"};
 *     hlslc_input input = {.name = "sky.hlsl", .arguments = arguments, .argument_count = 4};
 *     hlslc_result *result = hlslc_compile(&input);
 *     fputs(result->messages, stderr);
 *     if (result->ok) use(result->data, result->size);
 *     hlslc_free(result);
 *
 * Every function is safe from many threads. None prints, exits or writes a file, and none keeps a pointer
 * that it was given. Text is UTF-8.
 */
#ifndef HLSLC_H
#define HLSLC_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Supplies includes from an archive, from memory, or from nowhere. It is called on the caller's thread for each
 * #include, and calls nest: an open is about a directive in the latest file that has not been closed. */
typedef struct hlslc_includer {
    void *context;
    /* Takes the name as written, with angled set for <name>. Returns nonzero if it has set text and size. */
    int (*open)(void *context, const char *name, int angled, const void **text, size_t *size);
    /* Is given each text again when it is no longer needed. May be NULL. */
    void (*close)(void *context, const void *text);
} hlslc_includer;

typedef struct hlslc_input {
    const char *name; /* of the source, for messages and for finding includes; may be NULL if there is data */
    const void *data; /* the source or the code; if NULL, the file with that name is read */
    size_t size;
    const char *const *arguments; /* the options of the command, without files and outputs */
    size_t argument_count;
    const hlslc_includer *includer; /* if NULL, includes are files; otherwise no file is read, and data must be set */
} hlslc_input;

typedef struct hlslc_result {
    int ok;
    const void *data; /* empty unless ok. A zero byte that size does not count follows it, so text is a C string */
    size_t size;
    const char *messages; /* errors and warnings as the command prints them; "" if there are none */
} hlslc_result;

/* Each of these returns a result, never NULL, which the caller gives to hlslc_free. */
hlslc_result *hlslc_compile(const hlslc_input *input);     /* the code */
hlslc_result *hlslc_preprocess(const hlslc_input *input);  /* the text of -P */
hlslc_result *hlslc_assemble(const hlslc_input *input);    /* the code of Direct3D 9 assembly */
hlslc_result *hlslc_disassemble(const hlslc_input *input); /* the listing of code */
hlslc_result *hlslc_reflect(const hlslc_input *input);     /* the JSON of "hlslc reflect", from source or code */

/* Does nothing for NULL. */
void hlslc_free(hlslc_result *result);

/* Returns a text such as "0.1.0", which is not freed. */
const char *hlslc_version(void);

#ifdef __cplusplus
}
#endif

#endif
