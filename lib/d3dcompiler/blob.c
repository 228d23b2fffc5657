//go:build library && windows

/* ID3DBlob, and the exports that only deal in blobs and files. */
#include <initguid.h>

#include "bridge.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    ID3DBlob object;
    LONG references;
    SIZE_T size;
    _Alignas(8) BYTE data[];
} Blob;

static ULONG STDMETHODCALLTYPE blob_add_ref(ID3DBlob *self) {
    return InterlockedIncrement(&((Blob *)self)->references);
}

static ULONG STDMETHODCALLTYPE blob_release(ID3DBlob *self) {
    ULONG left = InterlockedDecrement(&((Blob *)self)->references);
    if (left == 0) free(self);
    return left;
}

static HRESULT STDMETHODCALLTYPE blob_query(ID3DBlob *self, REFIID id, void **out) {
    if (!out) return E_POINTER;
    *out = NULL;
    if (!IsEqualIID(id, &IID_IUnknown) && !IsEqualIID(id, &IID_ID3D10Blob)) return E_NOINTERFACE;
    blob_add_ref(self);
    *out = self;
    return S_OK;
}

static void *STDMETHODCALLTYPE blob_data(ID3DBlob *self) { return ((Blob *)self)->data; }

static SIZE_T STDMETHODCALLTYPE blob_size(ID3DBlob *self) { return ((Blob *)self)->size; }

static ID3D10BlobVtbl blob_methods = {blob_query, blob_add_ref, blob_release, blob_data, blob_size};

ID3DBlob *blob_new(const void *data, SIZE_T size) {
    Blob *blob = size <= MAXSSIZE_T ? calloc(1, sizeof(Blob) + size) : NULL;
    if (!blob) return NULL;
    blob->object.lpVtbl = &blob_methods;
    blob->references = 1;
    blob->size = size;
    if (data) memcpy(blob->data, data, size);
    return &blob->object;
}

HRESULT WINAPI D3DCreateBlob(SIZE_T size, ID3DBlob **out) {
    if (!out) return INVALID_CALL;
    ID3DBlob *blob = blob_new(NULL, size);
    if (!blob) return E_OUTOFMEMORY;
    *out = blob;
    return S_OK;
}

static HRESULT last_error(void) {
    DWORD error = GetLastError();
    return error ? HRESULT_FROM_WIN32(error) : E_FAIL;
}

static HRESULT read_whole(HANDLE file, ID3DBlob **out) {
    LARGE_INTEGER size;
    if (!GetFileSizeEx(file, &size)) return last_error();
    ID3DBlob *blob = size.HighPart == 0 ? blob_new(NULL, size.LowPart) : NULL;
    if (!blob) return E_OUTOFMEMORY;
    DWORD read;
    if (!ReadFile(file, blob_data(blob), size.LowPart, &read, NULL) || read != size.LowPart) {
        HRESULT failure = last_error();
        blob_release(blob);
        return failure;
    }
    *out = blob;
    return S_OK;
}

HRESULT WINAPI D3DReadFileToBlob(const WCHAR *path, ID3DBlob **out) {
    if (!path || !out) return E_INVALIDARG;
    HANDLE file = CreateFileW(path, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) return last_error();
    HRESULT status = read_whole(file, out);
    CloseHandle(file);
    return status;
}

HRESULT WINAPI D3DWriteBlobToFile(ID3DBlob *blob, const WCHAR *path, BOOL overwrite) {
    if (!blob || !path) return E_INVALIDARG;
    SIZE_T size = ID3D10Blob_GetBufferSize(blob);
    if (size != (DWORD)size) return E_INVALIDARG;
    DWORD disposition = overwrite ? CREATE_ALWAYS : CREATE_NEW;
    HANDLE file = CreateFileW(path, GENERIC_WRITE, 0, NULL, disposition, FILE_ATTRIBUTE_NORMAL, NULL);
    if (file == INVALID_HANDLE_VALUE) return last_error();
    DWORD written;
    BOOL is_whole = WriteFile(file, ID3D10Blob_GetBufferPointer(blob), size, &written, NULL) && written == size;
    HRESULT status = is_whole ? S_OK : last_error();
    CloseHandle(file);
    if (!is_whole) DeleteFileW(path);
    return status;
}
