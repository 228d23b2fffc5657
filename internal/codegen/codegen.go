// Package codegen owns the way from a checked function to bytes: it optimises, chooses the back
// end for the profile, and encodes. Single shaders and the shaders of effects both take it.
package codegen

import (
	"context"

	d3d9back "github.com/hlslc/hlslc/internal/backend/d3d9"
	dxbcback "github.com/hlslc/hlslc/internal/backend/dxbc"
	"github.com/hlslc/hlslc/internal/backend/dxil"
	"github.com/hlslc/hlslc/internal/backend/ps1"
	"github.com/hlslc/hlslc/internal/backend/spirv"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/opt"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/validate"
)

// A Lowering makes a new module of one shader, or returns nil after an error.
// Back ends use modules up, and some shaders need two.
type Lowering func(*target.Options, *diag.Log) *ir.Module

// Upgrade replaces ps_1_x with ps_2_0 where FXC does: under -Gec.
func Upgrade(options *target.Options, pos source.Pos, log *diag.Log) {
	p := options.Profile
	if p.Stage == target.Pixel && p.Major == 1 && options.Compatible && options.Dialect == target.FXC {
		options.Profile = target.Profile{Stage: target.Pixel, Major: 2}
		log.Warnf(pos, diag.UpgradedProfile, "-Gec compiles %v as ps_2_0", p)
	}
}

// Module returns a shader's optimised module, or nil after an error.
func Module(ctx context.Context, lower Lowering, options *target.Options, log *diag.Log) *ir.Module {
	before := log.Errors()
	m := lower(options, log)
	if m == nil || log.Errors() > before {
		return nil
	}
	opt.Run(ctx, m, options, log)
	if log.Errors() > before || ctx.Err() != nil {
		return nil
	}
	validate.Module(m, options, log)
	if log.Errors() > before {
		return nil
	}
	return m
}

// Shader returns a shader's code, or nil after an error.
func Shader(ctx context.Context, lower Lowering, options *target.Options, log *diag.Log) []byte {
	m := Module(ctx, lower, options, log)
	defer m.Release()
	var container *dxbc.Shader
	switch {
	case m == nil:
	case options.Vulkan != nil:
		return spirv.Compile(ctx, m, options, log)
	case options.Format() == target.DXIL:
		if program := dxil.Compile(ctx, m, options, log); program != nil {
			return program.Encode()
		}
	case options.Profile.IsD3D9():
		return Encode(D3D9(ctx, m, options, log), log)
	case options.Profile.IsLevel9():
		plainOptions := *options
		plainOptions.Profile.Variant = target.Plain
		plain := Module(ctx, lower, &plainOptions, log)
		defer plain.Release()
		if plain != nil {
			container = dxbcback.CompileLevel9(ctx, plain, m, options, log)
		}
	default:
		container = dxbcback.Compile(ctx, m, options, log)
	}
	if container == nil {
		return nil
	}
	return dxbc.Encode(container)
}

// D3D9 compiles a module for a profile of models 1 to 3. It returns nil after an error.
func D3D9(ctx context.Context, m *ir.Module, options *target.Options, log *diag.Log) *d3d9.Shader {
	p := options.Profile
	if p.Stage == target.Pixel && p.Major == 1 {
		return ps1.Compile(ctx, m, options, log)
	}
	return d3d9back.Compile(ctx, m, options, log)
}

// Encode returns the bytes of a Direct3D 9 shader, or nil if there is none or it is too large.
func Encode(shader *d3d9.Shader, log *diag.Log) []byte {
	if shader == nil {
		return nil
	}
	code, err := shader.Encode()
	if err != nil {
		log.Errorf(source.NoPos, diag.LimitReached, "%v", err)
	}
	return code
}
