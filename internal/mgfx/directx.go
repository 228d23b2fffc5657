package mgfx

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/codegen"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/format/dxbc"
	format "github.com/hlslc/hlslc/internal/format/mgfx"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/typed"
)

func (c *compiler) directXShaders() (shaders []shader) {
	containers := compileEach(c, func(e *typed.Compile, options target.Options, log *diag.Log) []byte {
		return codegen.Shader(c.ctx, c.lowering(e), &options, log)
	})
	if c.failed() {
		return nil
	}
	for i, container := range containers {
		s, err := c.directXShader(container, c.sources[i].Compile)
		if err != nil {
			c.log.Errorf(c.sources[i].Pos, diag.Internal, "internal compiler error: %v", err)
		}
		shaders = append(shaders, s)
	}
	return shaders
}

// directXShader moves what the runtime needs out of a container's reflection, which it then strips.
func (c *compiler) directXShader(container []byte, e *typed.Compile) (s shader, err error) {
	decoded, err := dxbc.Decode(container)
	if err != nil {
		return s, err
	}
	reflection := decoded.Reflection
	for _, b := range reflection.Bindings {
		switch {
		case b.Kind == dxbc.BindSampler:
		case b.Kind == dxbc.BindConstantBuffer:
			// The runtime binds a list of buffers to the slots from 0, so a gap needs one too.
			for len(s.buffers) <= int(b.Slot) {
				s.buffers = append(s.buffers, buffer{size: format.RegisterSize})
			}
			at := slices.IndexFunc(reflection.Buffers, func(l dxbc.BufferLayout) bool { return l.Name == b.Name })
			s.buffers[b.Slot] = c.constantBuffer(reflection.Buffers[at], e)
		case b.Kind == dxbc.BindTexture && b.View != dxbc.ViewBuffer:
			c.bindTextures(&s, b, reflection.Bindings)
		default:
			c.log.Errorf(c.placeOf(b.Name, e), diag.InvalidEffect,
				"MonoGame cannot bind '%s'; it has only constant buffers, textures and samplers", b.Name)
		}
	}
	s.Code, err = dxbc.Strip(container, dxbc.ReflectionPart)
	return s, err
}

func (c *compiler) placeOf(resource string, user *typed.Compile) source.Pos {
	for _, v := range c.program.Globals {
		if v.Name == resource || v.Buffer != nil && v.Buffer.Name == resource {
			return v.Pos
		}
	}
	return user.Pos()
}

// constantBuffer keeps the members that the shader does not read too, if the runtime can set them.
func (c *compiler) constantBuffer(layout dxbc.BufferLayout, e *typed.Compile) buffer {
	b := buffer{size: int(layout.Size)}
	prefix := ""
	if layout.Name == "$Params" {
		prefix = "$"
	}
	for _, v := range layout.Variables {
		u := c.uniformNamed(prefix+v.Name, e.Func)
		u.name = v.Name
		if isNeeded := v.Flags&dxbc.VariableUsed != 0 || u.obstacle() == ""; isNeeded && c.canSet(u) {
			b.members = append(b.members, member{u, int(v.Offset)})
		}
	}
	slices.SortStableFunc(b.members, func(x, y member) int { return x.offset - y.offset })
	c.checkSize(b, e.Pos())
	return b
}

// bindTextures adds a texture, or each element of an array of them.
func (c *compiler) bindTextures(s *shader, b dxbc.Binding, all []dxbc.Binding) {
	for i := range int(b.Count) {
		name := bindingName(b, i)
		slot := uint8(int(b.Slot) + i)
		block := c.samplerOfTexture(name, all)
		sampler := format.Sampler{Shape: shapeOfView(b.View), TextureSlot: slot, SamplerSlot: slot, State: block.state}
		if found, isUsed := samplerSlot(cmp.Or(block.name, name), all); isUsed {
			sampler.SamplerSlot = found
		}
		s.Samplers = append(s.Samplers, sampler)
		s.textures = append(s.textures, cmp.Or(block.texture, name))
	}
}

func bindingName(b dxbc.Binding, element int) string {
	if b.Count == 1 {
		return b.Name
	}
	return elementName(b.Name, element)
}

func samplerSlot(name string, all []dxbc.Binding) (slot uint8, isUsed bool) {
	for _, b := range all {
		for i := range int(b.Count) {
			if b.Kind == dxbc.BindSampler && bindingName(b, i) == name {
				return uint8(int(b.Slot) + i), true
			}
		}
	}
	return 0, false
}

// samplerOfTexture returns the block that belongs to a texture, or an empty one. The texture of tex2D has the
// name of its sampler. Any other belongs to the first block that names it, for choice one that the shader uses.
func (c *compiler) samplerOfTexture(name string, all []dxbc.Binding) sampler {
	found := c.samplerNamed(name)
	if found.name != "" {
		return found
	}
	for _, block := range c.samplers {
		if block.texture != name {
			continue
		}
		if _, isUsed := samplerSlot(block.name, all); isUsed {
			return block
		}
		found = cmp.Or(found, block)
	}
	return found
}

func shapeOfView(view dxbc.View) format.Shape {
	switch view {
	case dxbc.View1D, dxbc.View1DArray:
		return format.Shape1D
	case dxbc.View3D:
		return format.ShapeVolume
	case dxbc.ViewCube, dxbc.ViewCubeArray:
		return format.ShapeCube
	}
	return format.Shape2D
}
