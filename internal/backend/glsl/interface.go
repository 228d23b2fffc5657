package glsl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// An output is a local variable until the shader ends, since some are scalars in GLSL.
type output struct {
	d3d9.Register
	d3d9.Declaration
}

// meaningOf returns the semantic of a register that has a fixed one, as most have before model 3.
func meaningOf(r d3d9.Register) d3d9.Declaration {
	switch r.Type {
	case d3d9.RegInput, d3d9.RegAttrOut, d3d9.RegColorOut:
		return d3d9.Declaration{Usage: d3d9.UsageColor, Index: uint8(r.Index)}
	case d3d9.RegRasterOut:
		return d3d9.Declaration{Usage: [...]d3d9.Usage{d3d9.UsagePosition, d3d9.UsageFog, d3d9.UsagePointSize}[r.Index]}
	case d3d9.RegDepthOut:
		return d3d9.Declaration{Usage: d3d9.UsageDepth}
	}
	return d3d9.Declaration{Usage: d3d9.UsageTexCoord, Index: uint8(r.Index)}
}

// varying declares what links the stages. Colours and coordinates have the names that they have in
// MonoGame's own effects, since a pass without a vertex shader is drawn with that of SpriteBatch.
func (w *writer) varying(d d3d9.Declaration) string {
	name := fmt.Sprintf("io_%d_%d", d.Usage, d.Index)
	switch {
	case d.Usage == d3d9.UsageTexCoord:
		name = fmt.Sprint("vTexCoord", d.Index)
	case d.Usage == d3d9.UsageColor && d.Index < 2:
		name = [...]string{"vFrontColor", "vFrontSecondaryColor"}[d.Index]
	}
	w.Varyings = append(w.Varyings, Variable{Name: name, Declaration: d})
	return name
}

func (w *writer) declare(r d3d9.Register, d d3d9.Declaration) {
	variable := Variable{w.prefix + r.String(), int(r.Index), d}
	switch {
	case r.Type == d3d9.RegSampler:
		w.Samplers = append(w.Samplers, variable)
	case r.Type == d3d9.RegOutput:
		w.outputs = append(w.outputs, output{r, d})
	case r == d3d9.Reg(d3d9.RegMisc, d3d9.MiscPosition):
		w.names[r] = "gl_FragCoord"
	case r == d3d9.Reg(d3d9.RegMisc, d3d9.MiscFace):
		w.names[r] = "vec4(gl_FrontFacing ? 1.0 : -1.0)"
	case !w.profile.IsPixel():
		w.Attributes = append(w.Attributes, variable)
		w.names[r] = variable.Name
	case w.profile.Major() < 3:
		w.names[r] = w.varying(meaningOf(r))
	default:
		w.names[r] = w.varying(d)
	}
}

// name returns the variable of a register, which is a local one unless it was declared an input.
func (w *writer) name(r d3d9.Register) string {
	if w.names[r] == "" {
		w.names[r] = r.String()
		w.locals = append(w.locals, r)
		if r.Type != d3d9.RegTemp && r.Type != d3d9.RegAddress && r.Type != d3d9.RegOutput {
			w.outputs = append(w.outputs, output{r, meaningOf(r)})
		}
	}
	return w.names[r]
}

func (w *writer) sampler(r d3d9.Register) Variable {
	return w.Samplers[slices.IndexFunc(w.Samplers, func(s Variable) bool { return s.Index == int(r.Index) })]
}

func isVolume(sampler Variable) bool { return sampler.Texture == d3d9.TextureVolume }

func (w *writer) storeOutputs() {
	for _, out := range w.outputs {
		if w.profile.IsPixel() {
			w.storePixel(w.name(out.Register), out.Declaration)
		} else {
			w.storeVertex(w.name(out.Register), out.Declaration)
		}
	}
}

func (w *writer) storeVertex(local string, d d3d9.Declaration) {
	switch d {
	case d3d9.Declaration{Usage: d3d9.UsagePosition}:
		// In posFixup, y is -1 where the target is upside down, and zw is an offset of up to half a pixel.
		// OpenGL's depth runs from -w to w.
		w.line("gl_Position.xy = %s.xy * vec2(1.0, posFixup.y) + posFixup.zw * %[1]s.w;", local)
		w.line("gl_Position.zw = vec2(2.0 * %s.z - %[1]s.w, %[1]s.w);", local)
	case d3d9.Declaration{Usage: d3d9.UsagePointSize}:
		w.line("gl_PointSize = %s.x;", local)
	default:
		w.line("%s = %s;", w.varying(d), local)
	}
}

func (w *writer) storePixel(local string, d d3d9.Declaration) {
	switch {
	case d.Usage == d3d9.UsageDepth:
		w.enable(embedded, "GL_EXT_frag_depth")
		w.line("%s = %s.x;", w.alias("ps_depth", "gl_FragDepth", "gl_FragDepthEXT"), local)
	case w.names[d3d9.Reg(d3d9.RegColorOut, 1)] != "":
		w.enable(embedded, "GL_EXT_draw_buffers")
		w.line("gl_FragData[%d] = %s;", d.Index, local)
	default:
		w.line("gl_FragColor = %s;", local)
	}
}

func (w *writer) declarations() string {
	var b strings.Builder
	if w.uniforms.Length > 0 {
		fmt.Fprintf(&b, "uniform vec4 %s[%d];\n", w.Array, w.uniforms.Length)
	}
	if !w.profile.IsPixel() {
		b.WriteString("uniform vec4 posFixup;\n")
	}
	for _, s := range w.Samplers {
		fmt.Fprintf(&b, "uniform sampler%s %s;\n", textureKinds[s.Texture].name, s.Name)
	}
	for _, a := range w.Attributes {
		fmt.Fprintf(&b, "attribute vec4 %s;\n", a.Name)
	}
	for _, v := range w.Varyings {
		fmt.Fprintf(&b, "varying vec4 %s;\n", v.Name)
	}
	if w.indexesLiterals {
		b.WriteString(w.literalFunction())
	}
	return b.String()
}
