package driver

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/format/dxil"
	"github.com/hlslc/hlslc/internal/format/fx"
	"github.com/hlslc/hlslc/internal/format/fx4"
	"github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/format/spirv"
	"github.com/hlslc/hlslc/internal/reflection"
)

// ListOptions says how to list code.
type ListOptions struct {
	File        string // names the code in messages
	Strip       dxbc.Parts
	HexLiterals bool
	Numbered    bool
}

// A Listing is compiled code as text.
type Listing struct {
	Text string
	Code []byte // what was listed: the input, after stripping
}

// List disassembles code of any format, from any compiler. The listing is empty after an error.
func List(ctx context.Context, code []byte, options ListOptions) (Listing, Report) {
	j := newJob(ctx, &Request{File: options.File})
	var listing Listing
	report := j.run(func() {
		var err error
		if listing.Code, err = strip(code, options.Strip); err == nil {
			listing.Text, err = list(listing.Code, options)
		}
		j.failOn(err, diag.DamagedCode)
	})
	if report.Failed() {
		return Listing{}, report
	}
	return listing, report
}

func list(code []byte, options ListOptions) (string, error) {
	style := d3d9.ListOptions{HexLiterals: options.HexLiterals, Numbered: options.Numbered}
	switch {
	case fx.IsEffect(code):
		effect, err := fx.Decode(code)
		if err != nil {
			return "", err
		}
		return effect.List(style)
	case fx4.IsEffect(code):
		effect, err := fx4.Decode(code)
		if err != nil {
			return "", err
		}
		return effect.List(dxbc.ListOptions{HexLiterals: options.HexLiterals, Numbered: options.Numbered})
	case mgfx.IsEffect(code):
		effect, err := mgfx.Decode(code)
		if err != nil {
			return "", err
		}
		return effect.List(dxbc.ListOptions{HexLiterals: options.HexLiterals, Numbered: options.Numbered})
	case d3d9.IsBytecode(code):
		return fx.ListShader(code, style)
	case dxil.IsContainer(code):
		container, err := dxil.Decode(code)
		if err != nil {
			return "", err
		}
		return container.List()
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
	return "", reflection.ErrNotCode
}

func strip(code []byte, parts dxbc.Parts) ([]byte, error) {
	if parts&dxbc.DebugPart != 0 && d3d9.IsBytecode(code) {
		if shader, err := d3d9.Decode(code); err == nil && shader.Lines != nil {
			shader.Lines = nil
			return shader.Encode()
		}
	}
	if parts == 0 || !dxbc.IsContainer(code) {
		return code, nil
	}
	return dxbc.Strip(code, parts)
}
