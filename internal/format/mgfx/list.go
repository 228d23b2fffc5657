package mgfx

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/format/dxbc"
)

var typeNames = map[Type]string{
	Bool: "bool", Int: "int", Float: "float",
	Texture1D: "Texture1D", Texture2D: "Texture2D", Texture3D: "Texture3D", TextureCube: "TextureCube",
}

// List returns the effect as text for people: its tables, and then the code of each shader.
func (e *Effect) List(options dxbc.ListOptions) (string, error) {
	var b strings.Builder
	profile := [...]string{OpenGL: "OpenGL", DirectX11: "DirectX_11"}[e.Profile]
	fmt.Fprintf(&b, "// MonoGame effect, version %d, for %s\n\n", e.Version, profile)
	for i, p := range e.Parameters {
		fmt.Fprintf(&b, "// parameter %d: %s\n", i, p.declaration())
	}
	for i, buffer := range e.Buffers {
		fmt.Fprintf(&b, "// buffer %d: %q, %d bytes\n", i, buffer.Name, buffer.Size)
		for _, m := range buffer.Members {
			fmt.Fprintf(&b, "//   parameter %d at %d\n", m.Parameter, m.Offset)
		}
	}
	for _, t := range e.Techniques {
		fmt.Fprintf(&b, "// technique %s\n", t.Name)
		for _, p := range t.Passes {
			fmt.Fprintf(&b, "//   pass %q: vertex shader %d, pixel shader %d\n", p.Name, p.VertexShader, p.PixelShader)
			listState(&b, p.Blend)
			listState(&b, p.DepthStencil)
			listState(&b, p.Rasterizer)
		}
	}
	for i, s := range e.Shaders {
		fmt.Fprintf(&b, "\n// shader %d: buffers %v\n", i, s.Buffers)
		for _, sampler := range s.Samplers {
			fmt.Fprintf(&b, "//   parameter %d in t%d, s%d\n", sampler.Parameter, sampler.TextureSlot, sampler.SamplerSlot)
			listState(&b, sampler.State)
		}
		code, err := e.listCode(s.Code, options)
		if err != nil {
			return "", err
		}
		b.WriteString(code)
	}
	return b.String(), nil
}

func (e *Effect) listCode(code []byte, options dxbc.ListOptions) (string, error) {
	if e.Profile == OpenGL {
		return string(code), nil
	}
	shader, err := dxbc.Decode(code)
	if err != nil {
		return "", err
	}
	return dxbc.List(shader, options)
}

func listState[T state](b *strings.Builder, s *T) {
	if s != nil {
		fmt.Fprintf(b, "//     %+v\n", *s)
	}
}

func (p *Parameter) declaration() string {
	text := typeNames[p.Type]
	switch p.Class {
	case Vector:
		text += fmt.Sprint(p.Columns)
	case Matrix:
		text += fmt.Sprintf("%dx%d", p.Rows, p.Columns)
	}
	text += " " + p.Name
	if p.Elements != nil {
		text += fmt.Sprintf("[%d]", len(p.Elements))
	}
	return text
}
