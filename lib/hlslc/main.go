//go:build library

// This is libhlslc.so, whose interface is hlslc.h; scripts/libraries builds it.
package main

// #cgo LDFLAGS: -lm
// #include "bridge.h"
import "C"

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"unsafe"

	"github.com/hlslc/hlslc"
	"github.com/hlslc/hlslc/internal/command"
	"github.com/hlslc/hlslc/internal/disk"
	"github.com/hlslc/hlslc/internal/source"
)

func main() {}

// compiler serves the whole process. Its limit is low, as the memory is the host's.
var compiler = hlslc.Compiler{MaxMemory: 16 << 20}

var version = sync.OnceValue(func() *C.char { return C.CString(hlslc.Version) })

//export hlslcVersion
func hlslcVersion() *C.char { return version() }

//export hlslcRun
func hlslcRun(task C.Task, input *C.hlslc_input) (result *C.hlslc_result) {
	var arguments command.Arguments
	defer func() {
		// A fault in hlslc must not end the host.
		if fault := recover(); fault != nil {
			result = newResult(arguments, nil, hlslc.Report{}, fmt.Errorf("internal compiler error: %v", fault))
		}
	}()
	arguments, err := argumentsOf(input)
	if err != nil {
		return newResult(arguments, nil, hlslc.Report{}, err)
	}
	data, report, err := run(task, arguments)
	return newResult(arguments, data, report, err)
}

func run(task C.Task, a command.Arguments) ([]byte, hlslc.Report, error) {
	ctx := context.Background()
	switch task {
	case C.PREPROCESS:
		result, err := hlslc.Preprocess(ctx, a.Options)
		return []byte(result.Text), result.Report, err
	case C.ASSEMBLE:
		result, err := hlslc.Assemble(ctx, a.Options)
		return result.Code, result.Report, err
	case C.DISASSEMBLE:
		return disassemble(ctx, a)
	case C.REFLECT:
		result, err := hlslc.Reflect(ctx, a.Options)
		if err != nil {
			return nil, result.Report, err
		}
		text, err := json.MarshalIndent(result.Reflection, "", "  ")
		return text, result.Report, err
	}
	result, err := compiler.Compile(ctx, a.Options)
	return result.Code, result.Report, err
}

func disassemble(ctx context.Context, a command.Arguments) (text []byte, report hlslc.Report, err error) {
	a.Listing.File = a.Options.File
	a.Listing.Code = a.Options.Source
	if a.Listing.Code == nil {
		a.Listing.Code, err = disk.FS{}.ReadFile(a.Listing.File)
		if err != nil {
			return nil, report, err
		}
	}
	result, err := hlslc.Disassemble(ctx, a.Listing)
	return []byte(result.Text), result.Report, err
}

func argumentsOf(input *C.hlslc_input) (command.Arguments, error) {
	var words []string
	for _, word := range view[*C.char](unsafe.Pointer(input.arguments), input.argument_count) {
		words = append(words, C.GoString(word))
	}
	a, err := command.ParseArguments(words)
	a.Options.File = C.GoString(input.name)
	a.Options.Source = view[byte](input.data, input.size)
	a.Options.FS = hlslc.OSFiles()
	if input.includer != nil {
		a.Options.FS = source.IncluderFS{Includer: &includer{callbacks: input.includer}}
	}
	if err == nil && input.data == nil && (input.name == nil || input.includer != nil) {
		err = errors.New("the input has no data; without it, it needs a file's name and no includer")
	}
	return a, err
}

// view is the caller's array, without a copy.
func view[T any](start unsafe.Pointer, count C.size_t) []T {
	if start == nil {
		return nil
	}
	return unsafe.Slice((*T)(start), count)
}

func newResult(a command.Arguments, data []byte, report hlslc.Report, err error) *C.hlslc_result {
	ok := C.int(1)
	if err != nil {
		ok = 0
		data = nil
		if !errors.As(err, new(hlslc.Diagnostic)) {
			d := hlslc.Diagnostic{Severity: hlslc.Error, Message: err.Error()}
			report.Diagnostics = append(report.Diagnostics, d)
		}
	}
	messages := a.Messages(report)
	return C.result_new(ok, unsafe.Pointer(unsafe.SliceData(data)), C.size_t(len(data)),
		unsafe.Pointer(unsafe.StringData(messages)), C.size_t(len(messages)))
}

// An includer calls the host's hlslc_includer.
type includer struct {
	callbacks *C.hlslc_includer
	open      []unsafe.Pointer
}

func (i *includer) OpenInclude(name string, angled bool) ([]byte, error) {
	var isAngled C.int
	if angled {
		isAngled = 1
	}
	terminated := append([]byte(name), 0)
	opened := C.include_open(i.callbacks, (*C.char)(unsafe.Pointer(&terminated[0])), isAngled)
	if opened.ok == 0 {
		return nil, errors.New("the includer does not have it")
	}
	i.open = append(i.open, opened.text)
	return view[byte](opened.text, opened.size), nil
}

func (i *includer) CloseInclude() {
	last := len(i.open) - 1
	C.include_close(i.callbacks, i.open[last])
	i.open = i.open[:last]
}
