// Package hlslc compiles HLSL to Direct3D 9 bytecode and effects, to DXBC, and to SPIR-V.
//
// Each call takes a context and options, and returns a result with its diagnostics as data. The
// error is nil unless the call failed: then it is the first [Diagnostic] that is an error, or the
// context's error, and the result holds only its [Report].
//
// Calls are safe from many goroutines. They never panic, print or exit, and read nothing but
// [Options.FS]. The same options and files give the same bytes on every system.
package hlslc

import (
	"bytes"
	"context"
	"errors"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/spirv"
)

// Version is the version of the compiler.
const Version = "0.1.0"

// A CodeResult is the result of [Compile] and [Assemble].
type CodeResult struct {
	Code []byte
	Report
}

// Compile compiles one entry point, a library or an effect. It needs [Options.Profile].
func Compile(ctx context.Context, options Options) (CodeResult, error) {
	return newJob(ctx, &options, nil).compile()
}

// Check reports what is wrong with a source. With a profile it goes on to compile the entry point,
// unless none is named and there is no main.
func Check(ctx context.Context, options Options) (Report, error) {
	j := newJob(ctx, &options, nil)
	return j.run(j.diagnose)
}

// A TextResult is the result of [Preprocess].
type TextResult struct {
	Text string
	Report
}

// Preprocess expands the directives and macros of a source. The text compiles to the same code as the source.
func Preprocess(ctx context.Context, options Options) (result TextResult, err error) {
	j := newJob(ctx, &options, nil)
	if result.Report, err = j.run(func() { j.preprocess(toText) }); err == nil {
		result.Text = j.preprocessed.Text
	}
	return result, err
}

// Assemble assembles a Direct3D 9 shader, whose first line gives its profile.
func Assemble(ctx context.Context, options Options) (CodeResult, error) {
	j := newJob(ctx, &options, nil)
	return j.produce(j.assemble)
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
func Disassemble(ctx context.Context, options DisassembleOptions) (result ListingResult, err error) {
	j := newJob(ctx, &Options{File: options.File}, nil)
	var text string
	result.Report, err = j.run(func() {
		var damage error
		options.Code, damage = strip(options.Code, options.Strip)
		if damage == nil {
			text, damage = list(&options)
		}
		j.failOn(damage, diag.DamagedCode)
	})
	if err == nil {
		result.Text, result.Code = text, options.Code
	}
	return result, err
}

var errNotCode = errors.New("this is no Direct3D 9 shader, fx_2_0 effect, DXBC container or SPIR-V module")

func list(options *DisassembleOptions) (string, error) {
	code := options.Code
	style := d3d9.ListOptions{HexLiterals: options.HexLiterals, Numbered: options.Numbered}
	switch {
	case fx.IsEffect(code):
		effect, err := fx.Decode(code)
		if err != nil {
			return "", err
		}
		return effect.List(style)
	case d3d9.IsBytecode(code):
		return fx.ListShader(code, style)
	case dxbc.IsContainer(code):
		shader, err := dxbc.Decode(code)
		if err != nil {
			return "", err
		}
		if shader.Program == nil && shader.RootSignature != nil {
			return "// a root signature, without code\n", nil
		}
		return dxbc.List(shader, dxbc.ListOptions{HexLiterals: options.HexLiterals, Numbered: options.Numbered})
	case spirv.IsModule(code):
		module, err := spirv.Decode(code)
		if err != nil {
			return "", err
		}
		return module.List(), nil
	}
	return "", errNotCode
}

func strip(code []byte, parts Parts) ([]byte, error) {
	if parts == 0 || !dxbc.IsContainer(code) {
		return code, nil
	}
	return dxbc.Strip(code, dxbc.Parts(parts))
}

// A ReflectResult is the result of [Reflect].
type ReflectResult struct {
	Reflection *Reflection
	Report
}

// Reflect describes a shader or effect. The file may hold compiled code of any format that
// [Disassemble] reads, or else source, which needs [Options.Profile].
func Reflect(ctx context.Context, options Options) (result ReflectResult, err error) {
	j := newJob(ctx, &options, nil)
	var reflection *Reflection
	if result.Report, err = j.run(func() { reflection = j.reflect() }); err == nil {
		result.Reflection = reflection
	}
	return result, err
}

// reflectorOf returns the function that describes compiled code, or nil if data is none.
func reflectorOf(data []byte) func([]byte) (*Reflection, error) {
	switch {
	case fx.IsEffect(data):
		return reflectEffect
	case d3d9.IsBytecode(data):
		return reflectD3D9
	case dxbc.IsContainer(data) && bytes.IndexByte(data, 0) >= 0: // a source may start with these letters too
		return reflectDXBC
	case spirv.IsModule(data):
		return reflectSPIRV
	}
	return nil
}
