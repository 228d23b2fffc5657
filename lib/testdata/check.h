/* Assertions for the tests in C. A test prints what fails, and its exit status is 1 if anything did. */
#include <stdio.h>
#include <string.h>

static volatile int failures;

#define CHECK(condition) ((condition) ? 1 : (failures++, printf("line %d: %s\n", __LINE__, #condition), 0))

static inline int contains(const char *text, const char *part) { return text && strstr(text, part); }
