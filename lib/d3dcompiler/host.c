//go:build library && windows

/* Living in another program: staying loaded, its floating-point mode, and its include handler. */
#include "bridge.h"

#include <xmmintrin.h>

/* Go's runtime has threads that cannot be stopped. FreeLibrary would unmap the code under them,
 * so the DLL stays until the process ends. */
__attribute__((constructor)) static void stay_loaded(void) {
    HMODULE self;
    DWORD flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    GetModuleHandleExW(flags, (LPCWSTR)(void *)stay_loaded, &self);
}

/* Rounding to nearest, with denormals, and with all exceptions masked. */
enum { DEFAULT_FLOAT_MODE = 0x1F80 };

FloatMode enter_go(void) {
    FloatMode hosts = _mm_getcsr();
    _mm_setcsr(DEFAULT_FLOAT_MODE);
    return hosts;
}

void leave_go(FloatMode hosts) { _mm_setcsr(hosts); }

Opened include_open(ID3DInclude *handler, D3D_INCLUDE_TYPE type, const char *name, const void *parent) {
    const void *data = NULL;
    UINT size = 0;
    HRESULT status = handler->lpVtbl->Open(handler, type, name, parent, &data, &size);
    _mm_setcsr(DEFAULT_FLOAT_MODE);
    return (Opened){status, {data, size}};
}

void include_close(ID3DInclude *handler, const void *data) {
    handler->lpVtbl->Close(handler, data);
    _mm_setcsr(DEFAULT_FLOAT_MODE);
}
