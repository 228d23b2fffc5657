// Package mgfx compiles an effect for MonoGame, by the rules of that framework's own tool, mgfxc.
//
// They are not those of package effect. States have only literal values, and count in their order. Parameters are
// found from the compiled shaders, so that the effect has only those in use. docs/monogame.md has the rules.
package mgfx

import (
	"cmp"
	"context"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect"
	"github.com/hlslc/hlslc/internal/effect/checked"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/lower"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

type compiler struct {
	format.Effect
	ctx     context.Context
	program *typed.Program
	options *target.Options
	log     *diag.Log

	sources   []*checked.Shader // of each of Shaders
	variables []*typed.Var      // of each of Parameters that is no texture
	samplers  []sampler
}

// A shader is compiled code, which names its uniforms and textures until the effect numbers them.
type shader struct {
	format.Shader
	buffers  []buffer
	textures []string // the parameter of each of Samplers
}

// Compile returns the encoded effect, or nil after an error.
func Compile(ctx context.Context, program *typed.Program, options *target.Options, log *diag.Log) []byte {
	c := &compiler{ctx: ctx, program: program, options: options, log: log}
	c.Version = uint8(cmp.Or(options.MonoGame.Version, format.OldestVersion))
	compile := c.openGLShaders
	if !options.Profile.IsD3D9() {
		c.Profile = format.DirectX11
		compile = c.directXShaders
	}
	c.readSamplers()
	c.readTechniques()
	if c.failed() {
		return nil
	}
	shaders := compile()
	if c.failed() {
		return nil
	}
	c.addShaders(shaders)
	return c.encode()
}

func (c *compiler) failed() bool { return c.log.Failed() || c.ctx.Err() != nil }

// compileEach compiles the shaders side by side. Each has its own copy of the options.
func compileEach[Code any](c *compiler, compile func(*typed.Compile, target.Options, *diag.Log) Code) []Code {
	return effect.CompileShaders(c.ctx, c.sources, c.log, func(s *checked.Shader, log *diag.Log) Code {
		options := *c.options
		options.Profile = s.Compile.Profile
		return compile(s.Compile, options, log)
	})
}

func (c *compiler) lowering(e *typed.Compile) func(*target.Options, *diag.Log) *ir.Module {
	return func(options *target.Options, log *diag.Log) *ir.Module {
		return lower.Shader(c.ctx, c.program, e, options, log)
	}
}

// addShaders numbers the parameters: first the members of all buffers, and then the textures.
func (c *compiler) addShaders(shaders []shader) {
	for i, s := range shaders {
		s.IsVertex = c.sources[i].Stage == target.Vertex
		s.File = c.options.MonoGame.File
		s.Entry = c.sources[i].Compile.Func.Name
		for _, b := range s.buffers {
			s.Buffers = append(s.Buffers, c.addBuffer(b))
		}
		c.Shaders = append(c.Shaders, s.Shader)
	}
	for i, s := range shaders {
		for j, name := range s.textures {
			sampler := &c.Shaders[i].Samplers[j]
			sampler.Parameter = c.addTexture(name, sampler.Shape, c.sources[i].Pos)
		}
	}
}

func (c *compiler) encode() []byte {
	code, err := c.Encode()
	if err != nil {
		c.log.Errorf(source.NoPos, diag.LimitReached, "%v", err)
	}
	switch {
	case c.failed():
		return nil
	case c.options.MonoGame.XNB:
		return format.XNB(code, c.Profile)
	}
	return code
}
