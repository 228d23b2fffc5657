/* A host that loads and closes the library again and again, as one with plug-ins does. */
#include <dlfcn.h>
#include <hlslc.h>
#include <unistd.h>

#include "../../testdata/check.h"

int main(void) {
    for (int i = 0; i < 20; i++) {
        void *library = dlopen("libhlslc.so", RTLD_NOW);
        if (!CHECK(library != NULL)) break;
        /* The first time it is closed while Go is still starting. */
        if (i > 0) {
            hlslc_result *(*preprocess)(const hlslc_input *) = dlsym(library, "hlslc_preprocess");
            void (*release)(hlslc_result *) = dlsym(library, "hlslc_free");
            hlslc_result *result = preprocess(&(hlslc_input){.data = "__LINE__", .size = 8});
            CHECK(result->ok);
            release(result);
        }
        CHECK(dlclose(library) == 0);
        usleep(10000);
    }
    return failures > 0;
}
