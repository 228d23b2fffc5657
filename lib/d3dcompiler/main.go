//go:build library && windows

// This is d3dcompiler_47.dll; scripts/libraries builds it. The exports are C (exports.c), so that they have
// Windows' calling convention. They check pointers and call the Go functions here, which convert
// for package internal/d3dcompiler. Blobs and reflection are C objects that need no Go once they are made.
package main

// #cgo 386 CFLAGS: -msse2
// #include "bridge.h"
import "C"

import (
	"fmt"
	"unsafe"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/d3dcompiler"
)

func main() {}

//export hlslcCompile
func hlslcCompile(in *C.Source, entry, profile *C.char, flags, flags2 C.UINT, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result {
		var name *string
		if entry != nil {
			name = new(C.GoString(entry))
		}
		return d3dcompiler.Compile(sourceOf(in), name, C.GoString(profile),
			d3dcompiler.Flags(flags), d3dcompiler.Flags2(flags2))
	})
}

//export hlslcPreprocess
func hlslcPreprocess(in *C.Source, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result { return d3dcompiler.Preprocess(sourceOf(in)) })
}

//export hlslcAssemble
func hlslcAssemble(in *C.Source, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result { return d3dcompiler.Assemble(sourceOf(in)) })
}

//export hlslcDisassemble
func hlslcDisassemble(code C.Bytes, flags C.UINT, comments *C.char, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result {
		return d3dcompiler.Disassemble(view(code), d3dcompiler.ListingFlags(flags), C.GoString(comments))
	})
}

//export hlslcGetPart
func hlslcGetPart(container C.Bytes, part C.UINT, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result { return d3dcompiler.GetPart(view(container), d3dcompiler.Part(part)) })
}

//export hlslcSetPart
func hlslcSetPart(container C.Bytes, part C.UINT, data C.Bytes, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result {
		return d3dcompiler.SetPart(view(container), d3dcompiler.Part(part), view(data))
	})
}

//export hlslcStrip
func hlslcStrip(container C.Bytes, flags C.UINT, out *C.Blobs) C.HRESULT {
	return deliver(out, func() d3dcompiler.Result {
		return d3dcompiler.Strip(view(container), d3dcompiler.StripFlags(flags))
	})
}

// view is the caller's memory, without a copy.
func view(b C.Bytes) []byte {
	if b.data == nil {
		return nil
	}
	return unsafe.Slice((*byte)(b.data), b.size)
}

func sourceOf(in *C.Source) d3dcompiler.Source {
	s := d3dcompiler.Source{Name: C.GoString(in.name), Text: view(in.text), IncludesFiles: in.includes_files != 0}
	for _, m := range unsafe.Slice(in.macros, in.macro_count) {
		s.Macros = append(s.Macros, hlslc.Macro{Name: C.GoString(m.Name), Value: C.GoString(m.Definition)})
	}
	if in.handler != nil {
		s.Includer = &includer{handler: in.handler}
	}
	return s
}

// deliver does some work, and makes blobs of its result.
func deliver(out *C.Blobs, work func() d3dcompiler.Result) C.HRESULT {
	result := guarded(work)
	if result.Status == d3dcompiler.OK {
		out.data = newBlob(result.Data)
		if out.data == nil {
			result.Status = d3dcompiler.OutOfMemory
		}
	}
	if result.Messages != "" {
		out.messages = newBlob([]byte(result.Messages + "\x00"))
	}
	return C.HRESULT(result.Status)
}

// guarded keeps a fault in hlslc from ending the host.
func guarded(work func() d3dcompiler.Result) (result d3dcompiler.Result) {
	defer func() {
		if fault := recover(); fault != nil {
			result.Status = d3dcompiler.Failed
			result.Messages = fmt.Sprintln("error X9000: internal compiler error:", fault)
		}
	}()
	return work()
}

func newBlob(data []byte) *C.ID3DBlob {
	return C.blob_new(unsafe.Pointer(unsafe.SliceData(data)), C.SIZE_T(len(data)))
}
