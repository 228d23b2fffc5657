package mgfx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/backend/glsl"
	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/d3d9"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

func (c *compiler) openGLShaders() (shaders []shader) {
	compiled := compileEach(c, c.direct3D9Code)
	if c.failed() {
		return nil
	}
	arrays := c.layOutArrays(compiled)
	if c.failed() {
		return nil
	}
	texts := make([]*glsl.Shader, len(compiled))
	for i, code := range compiled {
		var err error
		if texts[i], err = glsl.Translate(code, arrays[i].Uniforms); err != nil {
			c.log.Errorf(c.sources[i].Pos, diag.Internal, "internal compiler error: %v", err)
			return nil
		}
		shaders = append(shaders, c.openGLShader(texts[i], code.Table, arrays[i], c.sources[i].Compile))
	}
	c.checkLinks(texts)
	return shaders
}

// direct3D9Code takes model 3 for a shader that does not fit its own, since GLSL has none of those limits.
// It still tries model 2 first, whose code has no branches to trouble an old device.
func (c *compiler) direct3D9Code(e *typed.Compile, options target.Options, log *diag.Log) *d3d9.Shader {
	if e.Profile.Major == 1 {
		options.Profile = target.Profile{Stage: e.Profile.Stage, Major: 2}
	}
	if options.Profile.Major == 2 {
		var trial diag.Log
		if code := c.attempt(e, &options, &trial); code != nil {
			log.Merge(&trial)
			return code
		}
		options.Profile = target.Profile{Stage: e.Profile.Stage, Major: 3}
	}
	return c.attempt(e, &options, log)
}

func (c *compiler) attempt(e *typed.Compile, options *target.Options, log *diag.Log) *d3d9.Shader {
	m := codegen.Module(c.ctx, c.lowering(e), options, log)
	if m == nil {
		return nil
	}
	defer m.Release()
	shader := codegen.D3D9(c.ctx, m, options, log)
	if shader != nil {
		shader.Code = slices.Clone(shader.Code) // out of the module's arena
	}
	return shader
}

var usages = map[d3d9.Usage]format.Usage{
	d3d9.UsagePosition:     format.Position,
	d3d9.UsageBlendWeight:  format.BlendWeight,
	d3d9.UsageBlendIndices: format.BlendIndices,
	d3d9.UsageNormal:       format.Normal,
	d3d9.UsagePointSize:    format.PointSize,
	d3d9.UsageTexCoord:     format.TexCoord,
	d3d9.UsageTangent:      format.Tangent,
	d3d9.UsageBinormal:     format.Binormal,
	d3d9.UsageTessFactor:   format.TessFactor,
	d3d9.UsageColor:        format.Color,
	d3d9.UsageFog:          format.Fog,
	d3d9.UsageDepth:        format.Depth,
	d3d9.UsageSample:       format.Sample,
}

var shapes = [...]format.Shape{
	d3d9.Texture2D:     format.Shape2D,
	d3d9.TextureCube:   format.ShapeCube,
	d3d9.TextureVolume: format.ShapeVolume,
}

func (c *compiler) openGLShader(text *glsl.Shader, table *d3d9.ConstantTable, a array, e *typed.Compile) (s shader) {
	s.Code = []byte(text.Text)
	if a.Length > 0 {
		s.buffers = []buffer{{text.Array, a.Length * format.RegisterSize, a.members}}
		c.checkSize(s.buffers[0], e.Pos())
	}
	for _, v := range text.Attributes {
		usage, exists := usages[v.Usage]
		if !exists {
			c.log.Errorf(e.Func.Pos, diag.InvalidSemantic, "a vertex of MonoGame has no %s", semantic(v.Declaration))
		}
		s.Attributes = append(s.Attributes, format.Attribute{Name: v.Name, Usage: usage, Index: v.Declaration.Index})
	}
	for _, v := range text.Samplers {
		name := samplerName(table, v.Index)
		block := c.samplerNamed(name)
		s.textures = append(s.textures, cmp.Or(block.texture, name))
		s.Samplers = append(s.Samplers, format.Sampler{
			Shape:       shapes[v.Texture],
			TextureSlot: uint8(v.Index),
			SamplerSlot: uint8(v.Index),
			State:       block.state,
			Name:        v.Name,
		})
	}
	return s
}

// samplerName returns "s", "s[1]", or where a method of a texture is called, "s+texture".
func samplerName(table *d3d9.ConstantTable, register int) string {
	constant := table.Constants[slices.IndexFunc(table.Constants, func(k d3d9.Constant) bool {
		return k.Set == d3d9.SetSampler && k.Index <= register && register < k.Index+k.Count
	})]
	if constant.Type.Elements > 1 {
		return elementName(constant.Name, register-constant.Index)
	}
	return constant.Name
}

func semantic(d d3d9.Declaration) string {
	return strings.ToUpper(d.Usage.String()) + strconv.Itoa(int(d.Index))
}

// checkLinks warns of what Direct3D lets pass, but makes OpenGL refuse a pass when it is first drawn.
func (c *compiler) checkLinks(texts []*glsl.Shader) {
	for _, t := range c.Techniques {
		for _, p := range t.Passes {
			if p.VertexShader == format.NoShader || p.PixelShader == format.NoShader {
				continue
			}
			for _, v := range texts[p.PixelShader].Varyings {
				if !slices.Contains(texts[p.VertexShader].Varyings, v) {
					pixel, vertex := c.sources[p.PixelShader].Compile.Func, c.sources[p.VertexShader].Compile.Func
					c.log.Warnf(pixel.Pos, diag.InvalidEffect,
						"'%s' reads %s, which '%s' does not write; OpenGL cannot link them",
						pixel.Name, semantic(v.Declaration), vertex.Name)
				}
			}
		}
	}
}
