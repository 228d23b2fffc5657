/* A stand-in for the one function of bcryptprimitives.dll that Go's runtime needs. Wine has it from 8.15 on.
 *
 *     x86_64-w64-mingw32-gcc -shared bcryptprimitives.c -ladvapi32 -o bcryptprimitives.dll
 */
#include <windows.h>

BOOLEAN NTAPI SystemFunction036(void *buffer, ULONG size); /* RtlGenRandom */

__declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *buffer, SIZE_T size) { return SystemFunction036(buffer, size); }
