package mgfx

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/effect/checked"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

// readTechniques leaves out a pass without shaders, and a technique without passes.
func (c *compiler) readTechniques() {
	for _, t := range c.program.Techniques {
		technique := format.Technique{Name: t.Name}
		for _, p := range t.Passes {
			if pass := c.pass(p); pass.VertexShader != format.NoShader || pass.PixelShader != format.NoShader {
				technique.Passes = append(technique.Passes, pass)
			} else if !c.failed() {
				c.log.Warnf(p.Pos, diag.IgnoredState, "this pass has no shader, so the effect leaves it out")
			}
		}
		if technique.Passes != nil {
			c.Techniques = append(c.Techniques, technique)
		}
	}
	if c.Techniques == nil && !c.failed() {
		c.log.Errorf(source.NoPos, diag.InvalidEffect,
			"a MonoGame effect needs a technique with a shader; technique10 and technique11 do not count")
	}
}

func (c *compiler) pass(p typed.Pass) format.Pass {
	pass := format.Pass{Name: p.Name}
	var vertex, pixel *typed.Compile
	for i := range p.States {
		switch s := c.state(&p.States[i]); strings.ToLower(s.Name) {
		case "vertexshader":
			vertex = c.shaderOf(s, target.Vertex)
		case "pixelshader":
			pixel = c.shaderOf(s, target.Pixel)
		default:
			set(&pass, s, renderStates, "pass")
		}
	}
	pass.PixelShader = c.shaderIndex(pixel)
	pass.VertexShader = c.shaderIndex(vertex)
	return pass
}

// shaderOf returns nil for NULL, and after an error.
func (c *compiler) shaderOf(s state, stage target.Stage) *typed.Compile {
	e, isCompile := s.Value.(*typed.Compile)
	switch {
	case strings.EqualFold(s.word(), "NULL"):
	case !isCompile || e.IsFragment:
		s.refuse("'compile profile function()'")
	case e.Profile.Stage != stage:
		s.refuse("a " + stage.String() + " shader, not " + e.Profile.String())
	case c.Profile == format.OpenGL && !e.Profile.IsD3D9():
		c.log.Errorf(e.Pos(), diag.InvalidProfile,
			"an effect for OpenGL holds shaders up to model 3, not %v; choose the profile under #if OPENGL", e.Profile)
	case c.Profile == format.DirectX11 && (e.Profile.IsD3D9() || e.Profile.AtLeast(5, 1)):
		c.log.Errorf(e.Pos(), diag.InvalidProfile,
			"an effect for DirectX_11 holds shaders from 4_0_level_9_1 to 5_0, not %v; choose the profile under #if SM4",
			e.Profile)
	default:
		return e
	}
	return nil
}

func (c *compiler) shaderIndex(e *typed.Compile) int {
	if e == nil {
		return format.NoShader
	}
	index := slices.IndexFunc(c.sources, func(s *checked.Shader) bool {
		return s.Compile.Func == e.Func && s.Compile.Profile == e.Profile && slices.Equal(s.Compile.Args, e.Args)
	})
	if index < 0 {
		index = len(c.sources)
		c.sources = append(c.sources, &checked.Shader{ID: index, Pos: e.Pos(), Stage: e.Profile.Stage, Compile: e})
	}
	return index
}
