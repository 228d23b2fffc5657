// Package hlslc compiles HLSL to Direct3D 9 bytecode, DXBC, DXIL, SPIR-V and effects.
//
// Each call takes a context and options, and returns a result with its diagnostics as data. The
// error is nil unless the call failed: then it is the first [Diagnostic] that is an error, or the
// context's error, and the result holds only its [Report].
//
// Calls are safe from many goroutines. They never panic, print or exit, and read nothing but
// [Options.FS]. The same options and files give the same bytes on every system.
package hlslc

import (
	"context"

	"github.com/hlslc/hlslc/internal/driver"
	"github.com/hlslc/hlslc/internal/format/dxbc"
)

// Version is the version of the compiler.
const Version = "0.1.0"

// A CodeResult is the result of [Compile] and [Assemble].
type CodeResult struct {
	Code []byte
	Report
}

// Compile compiles one entry point, a library or an effect. It needs [Options.Profile].
func Compile(ctx context.Context, options Options) (result CodeResult, err error) {
	result.Code, result.Report, err = call(ctx, &options, driver.Compile)
	return result, err
}

// Check reports what is wrong with a source. With a profile it goes on to compile the entry point,
// unless none is named and there is no main. Without one it takes the dialect from the source,
// and compiles the techniques of an effect.
func Check(ctx context.Context, options Options) (Report, error) {
	request, err := options.request()
	if err != nil {
		return refuse(err)
	}
	return newReport(driver.Check(ctx, request))
}

// A TextResult is the result of [Preprocess].
type TextResult struct {
	Text string
	Report
}

// Preprocess expands the directives and macros of a source. The text compiles to the same code as the source.
func Preprocess(ctx context.Context, options Options) (result TextResult, err error) {
	result.Text, result.Report, err = call(ctx, &options, driver.Preprocess)
	return result, err
}

// Assemble assembles a Direct3D 9 shader, whose first line gives its profile.
func Assemble(ctx context.Context, options Options) (result CodeResult, err error) {
	result.Code, result.Report, err = call(ctx, &options, driver.Assemble)
	return result, err
}

// DisassembleOptions says what to list, and how.
type DisassembleOptions struct {
	Code        []byte // a Direct3D 9 shader, an fx_2_0 effect, a DXBC container or a SPIR-V module
	File        string // names Code in messages
	Strip       Parts  // what to remove from a DXBC container first
	HexLiterals bool   // -Lx
	Numbered    bool   // -Ni
}

// A ListingResult is the result of [Disassemble].
type ListingResult struct {
	Text string
	Code []byte // what was listed: the input, after stripping
	Report
}

// Disassemble lists compiled code, from any compiler.
func Disassemble(ctx context.Context, options DisassembleOptions) (ListingResult, error) {
	listing, outcome := driver.List(ctx, options.Code, driver.ListOptions{
		File:        options.File,
		Strip:       dxbc.Parts(options.Strip),
		HexLiterals: options.HexLiterals,
		Numbered:    options.Numbered,
	})
	report, err := newReport(outcome)
	return ListingResult{listing.Text, listing.Code, report}, err
}

// A ReflectResult is the result of [Reflect].
type ReflectResult struct {
	Reflection *Reflection
	Report
}

// Reflect describes a shader or effect. The file may hold compiled code of any format that
// [Disassemble] reads, or else source, which needs [Options.Profile].
func Reflect(ctx context.Context, options Options) (ReflectResult, error) {
	program, report, err := call(ctx, &options, driver.Reflect)
	return ReflectResult{newReflection(program), report}, err
}

// call runs a function of the driver if the options are sound.
func call[Result any](
	ctx context.Context, options *Options, work func(context.Context, *driver.Request) (Result, driver.Report),
) (result Result, report Report, err error) {
	request, err := options.request()
	if err != nil {
		report, err = refuse(err)
		return result, report, err
	}
	result, outcome := work(ctx, request)
	report, err = newReport(outcome)
	return result, report, err
}
