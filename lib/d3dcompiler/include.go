//go:build library && windows

package main

// #include "bridge.h"
import "C"

import (
	"fmt"
	"unsafe"
)

// An includer calls the host's ID3DInclude, on the thread that called the DLL.
type includer struct {
	handler *C.ID3DInclude
	open    []unsafe.Pointer // the data of the open files, by which the handler knows them
}

func (i *includer) OpenInclude(name string, angled bool) ([]byte, error) {
	kind := C.D3D_INCLUDE_TYPE(C.D3D_INCLUDE_LOCAL)
	if angled {
		kind = C.D3D_INCLUDE_SYSTEM
	}
	var parent unsafe.Pointer // nil for the source itself
	if len(i.open) > 0 {
		parent = i.open[len(i.open)-1]
	}
	terminated := append([]byte(name), 0)
	opened := C.include_open(i.handler, kind, (*C.char)(unsafe.Pointer(&terminated[0])), parent)
	if opened.status < 0 {
		return nil, fmt.Errorf("the include handler gave the result %#08x", uint32(opened.status))
	}
	i.open = append(i.open, opened.text.data)
	return view(opened.text), nil
}

func (i *includer) CloseInclude() {
	last := len(i.open) - 1
	if data := i.open[last]; data != nil {
		C.include_close(i.handler, data)
	}
	i.open = i.open[:last]
}
