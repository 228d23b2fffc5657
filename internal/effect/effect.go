// Package effect compiles the shaders of an effect side by side, and writes it as a file:
// fx_2_0 in fx2*.go, and fx_4_0 to fx_5_0 in fx4*.go. Both start from the form of package checked.
package effect

import (
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// A compiler is what the writers of all formats share.
type compiler struct {
	*checked.Effect
	ctx     context.Context
	program *typed.Program
	options *target.Options
	log     *diag.Log
	code    [][]byte // by the ID of a shader
}

// Compile returns the encoded effect, or nil after an error.
func Compile(ctx context.Context, program *typed.Program, options *target.Options, log *diag.Log) []byte {
	c := &compiler{Effect: checked.Check(program, options, log), ctx: ctx, program: program, options: options, log: log}
	if c.Effect == nil {
		return nil
	}
	c.code = CompileShaders(ctx, c.Shaders, log, c.shaderCode)
	if c.failed() {
		return nil
	}
	var file interface{ Encode() []byte }
	if options.Profile.IsD3D9() {
		file = fx2Writer{c}.effect()
	} else {
		file = newFX4Writer(c).effect()
	}
	if c.failed() {
		return nil
	}
	return file.Encode()
}

func (c *compiler) failed() bool { return c.log.Failed() || c.ctx.Err() != nil }

// codeOf returns nil for NULL.
func (c *compiler) codeOf(use checked.ShaderUse) []byte {
	if use.Shader == nil {
		return nil
	}
	return c.code[use.Shader.ID]
}
