/* What the C and Go sides of the DLL hand to each other. */
#ifndef BRIDGE_H
#define BRIDGE_H

#define COBJMACROS
#include <d3dcompiler.h>

#define INVALID_CALL ((HRESULT)0x8876086C) /* D3DERR_INVALIDCALL */

typedef struct {
    const void *data;
    SIZE_T size;
} Bytes;

typedef struct {
    const char *name;
    Bytes text;
    const D3D_SHADER_MACRO *macros;
    SIZE_T macro_count;
    ID3DInclude *handler; /* NULL if there is none, or if includes_files */
    BOOL includes_files;
} Source;

/* The outputs of a call. Each is NULL if there is nothing to give. */
typedef struct {
    ID3DBlob *data, *messages;
} Blobs;

/* Returns a copy of data, zeros if that is NULL, or NULL without memory. */
ID3DBlob *blob_new(const void *data, SIZE_T size);

typedef struct {
    HRESULT status;
    Bytes text;
} Opened;

Opened include_open(ID3DInclude *handler, D3D_INCLUDE_TYPE type, const char *name, const void *parent);
void include_close(ID3DInclude *handler, const void *data);

/* The floating-point mode of a thread. Games flush denormals or unmask exceptions, and Go code
 * counts on the default: in another mode it would fold constants wrongly, or trap. */
typedef unsigned FloatMode;
FloatMode enter_go(void);
void leave_go(FloatMode hosts);

#endif
