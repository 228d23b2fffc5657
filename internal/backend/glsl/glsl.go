// Package glsl writes Direct3D 9 code of models 2 and 3 as the GLSL that MonoGame's runtime expects.
// One text serves desktop OpenGL 2.1 and OpenGL ES 2, so it has no #version.
//
// Each instruction becomes a statement, and the driver does the rest:
//
//	def c3, 0.5, 0, 0, 0            uniform vec4 ps_uniforms_vec4[1];
//	dcl_texcoord v0.xy              varying vec4 vTexCoord0;
//	mad r0.xy, v0, c3.x, -c7        r0.xy = vTexCoord0.xy * vec2(0.5, 0.5) + -ps_uniforms_vec4[0].xy;
//
// It takes the instructions that package backend/d3d9 selects.
package glsl

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// Uniforms lays the c#, i# and b# registers out in one array of vec4, the only kind that the runtime can fill.
type Uniforms struct {
	Length int
	Places map[d3d9.Register]Place
}

// A Place is an element of the array and, for an i# or b#, a component of it.
type Place struct{ Element, Lane int }

// A Shader is source text, and the names in it that the runtime looks up.
type Shader struct {
	Text       string
	Array      string // of uniforms
	Attributes []Variable
	Varyings   []Variable
	Samplers   []Variable
}

// A Variable is a declared register.
type Variable struct {
	Name  string
	Index int
	d3d9.Declaration
}

type writer struct {
	Shader
	profile  d3d9.Profile
	prefix   string // of the names that must differ between the stages
	uniforms Uniforms

	names    map[d3d9.Register]string
	locals   []d3d9.Register
	outputs  []output
	literals map[d3d9.Register][4]uint32
	dialects [2]lines // what the preamble has for each of desktop and embedded

	indexesLiterals bool

	body    strings.Builder
	depth   int
	counter string // the value of aL
}

// Translate fails only for an instruction that the back end does not select.
func Translate(shader *d3d9.Shader, uniforms Uniforms) (*Shader, error) {
	w := &writer{
		profile:  shader.Profile,
		prefix:   "vs_",
		uniforms: uniforms,
		names:    map[d3d9.Register]string{},
		literals: map[d3d9.Register][4]uint32{},
		depth:    1,
	}
	if w.profile.IsPixel() {
		w.prefix = "ps_"
	}
	w.Array = w.prefix + "uniforms_vec4"
	for i := range shader.Code {
		if in := &shader.Code[i]; !w.instruction(in) {
			return nil, fmt.Errorf("there is no GLSL for '%s'", in.Text(w.profile))
		}
	}
	w.storeOutputs()
	w.Text = w.preamble() + w.declarations() + w.main()
	return &w.Shader, nil
}

func (w *writer) line(format string, args ...any) {
	w.body.WriteString(strings.Repeat("\t", w.depth))
	fmt.Fprintf(&w.body, format, args...)
	w.body.WriteByte('\n')
}

func (w *writer) main() string {
	var b strings.Builder
	b.WriteString("\nvoid main()\n{\n")
	for _, r := range w.locals {
		fmt.Fprintf(&b, "\tvec4 %v = vec4(0.0);\n", r)
	}
	return b.String() + w.body.String() + "}\n"
}
