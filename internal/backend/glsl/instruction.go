package glsl

import (
	"fmt"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// A formula computes an instruction from its sources.
type formula struct {
	text string
	// reads is the lanes of the sources that give one number for all of the result.
	// If it is empty, each lane of the result comes from the same lane of the sources.
	reads d3d9.Mask
}

var formulas = map[d3d9.Opcode]formula{
	d3d9.OpMov:  {text: "%s"},
	d3d9.OpMovA: {text: "floor(%s + 0.5)"},
	d3d9.OpAbs:  {text: "abs(%s)"},
	d3d9.OpFrc:  {text: "fract(%s)"},
	d3d9.OpAdd:  {text: "%s + %s"},
	d3d9.OpMul:  {text: "%s * %s"},
	d3d9.OpMad:  {text: "%s * %s + %s"},
	d3d9.OpMin:  {text: "min(%s, %s)"},
	d3d9.OpMax:  {text: "max(%s, %s)"},
	d3d9.OpLrp:  {text: "mix(%[3]s, %[2]s, %[1]s)"},
	d3d9.OpDsx:  {text: "dFdx(%s)"},
	d3d9.OpDsy:  {text: "dFdy(%s)"},
	d3d9.OpDp3:  {"dot(%s, %s)", d3d9.MaskXYZ},
	d3d9.OpDp4:  {"dot(%s, %s)", d3d9.MaskAll},
	d3d9.OpRcp:  {"1.0 / %s", d3d9.MaskW},
	d3d9.OpRsq:  {"inversesqrt(abs(%s))", d3d9.MaskW},
	d3d9.OpExp:  {"exp2(%s)", d3d9.MaskW},
	d3d9.OpLog:  {"log2(abs(%s))", d3d9.MaskW},
}

// choices holds the formulas that GLSL has only for scalars.
var choices = map[d3d9.Opcode]string{
	d3d9.OpSlt: "float(%s < %s)",
	d3d9.OpSge: "float(%s >= %s)",
	d3d9.OpCmp: "(%s >= 0.0 ? %s : %s)",
}

// instruction reports whether it knows the opcode.
func (w *writer) instruction(in *d3d9.Instruction) bool {
	switch in.Op {
	case d3d9.OpDcl:
		w.declare(in.Dst.Register, in.Decl)
	case d3d9.OpDef, d3d9.OpDefI:
		w.literals[in.Dst.Register] = in.Value
	case d3d9.OpTexKill:
		w.line("if (any(lessThan(%s, vec4(0.0)))) discard;", w.source(in.Dst.Source(), d3d9.MaskAll))
	default:
		return w.flow(in) || w.assign(in)
	}
	return true
}

func (w *writer) assign(in *d3d9.Instruction) bool {
	value := w.value(in)
	if value == "" {
		return false
	}
	if in.Dst.Modifier&d3d9.Saturate != 0 {
		value = "clamp(" + value + ", 0.0, 1.0)"
	}
	w.line("%s = %s;", w.source(in.Dst.Source(), in.Dst.Mask), value)
	return true
}

// value returns a component for each lane that the instruction writes, or "".
func (w *writer) value(in *d3d9.Instruction) string {
	mask := in.Dst.Mask
	if in.Op == d3d9.OpDsx || in.Op == d3d9.OpDsy {
		w.enable(embedded, "GL_OES_standard_derivatives")
	}
	switch f, isFormula := formulas[in.Op]; {
	case isFormula && f.reads == 0:
		return w.apply(f.text, in, mask)
	case isFormula:
		return construct(mask.Count(), w.apply(f.text, in, f.reads))
	case choices[in.Op] != "":
		return byLane(mask, func(lane int) string { return w.apply(choices[in.Op], in, 1<<lane) })
	case in.Op == d3d9.OpSinCos:
		angle := w.source(in.Src[0], d3d9.MaskW)
		return byLane(mask, func(lane int) string { return [...]string{"cos(", "sin("}[lane] + angle + ")" })
	case in.Op == d3d9.OpLit:
		return byLane(mask, func(lane int) string { return w.lighting(in.Src[0], lane) })
	case in.Op == d3d9.OpTex, in.Op == d3d9.OpTexLdl, in.Op == d3d9.OpTexLdd:
		return w.sample(in) + suffix(d3d9.SwizzleXYZW, mask)
	}
	return ""
}

func (w *writer) apply(text string, in *d3d9.Instruction, lanes d3d9.Mask) string {
	sources := make([]any, w.profile.SourceCount(in.Op))
	for i := range sources {
		sources[i] = w.source(in.Src[i], lanes)
	}
	return fmt.Sprintf(text, sources...)
}

func (w *writer) lighting(s d3d9.Source, lane int) string {
	diffuse := w.source(s, d3d9.MaskX)
	switch lane {
	case 1:
		return "max(" + diffuse + ", 0.0)"
	case 2:
		const specular = "(%s > 0.0 && %s > 0.0 ? pow(%[2]s, clamp(%s, -127.9961, 127.9961)) : 0.0)"
		return fmt.Sprintf(specular, diffuse, w.source(s, d3d9.MaskY), w.source(s, d3d9.MaskW))
	}
	return "1.0"
}

// byLane makes one vector of scalars, so that all are computed before any is stored.
func byLane(lanes d3d9.Mask, scalar func(lane int) string) string {
	var parts []string
	for lane := range 4 {
		if lanes.Has(lane) {
			parts = append(parts, scalar(lane))
		}
	}
	return construct(len(parts), strings.Join(parts, ", "))
}

func construct(width int, arguments string) string {
	if width == 1 {
		return arguments
	}
	return fmt.Sprintf("vec%d(%s)", width, arguments)
}

// textureKinds holds what ends the names of a kind's sampler and functions, and the lanes of its coordinates.
var textureKinds = [...]struct {
	name  string
	lanes d3d9.Mask
}{
	d3d9.Texture2D:     {"2D", d3d9.MaskXY},
	d3d9.TextureCube:   {"Cube", d3d9.MaskXYZ},
	d3d9.TextureVolume: {"3D", d3d9.MaskXYZ},
}

func (w *writer) sample(in *d3d9.Instruction) string {
	sampler := w.sampler(in.Src[1].Register)
	kind := textureKinds[sampler.Texture]
	function := "texture" + kind.name
	arguments := sampler.Name + ", " + w.source(in.Src[0], kind.lanes)
	last := w.source(in.Src[0], d3d9.MaskW)
	switch {
	case in.Op == d3d9.OpTexLdd:
		function = w.extended(function+"Grad", "ARB")
		arguments += ", " + w.source(in.Src[2], kind.lanes) + ", " + w.source(in.Src[3], kind.lanes)
	case in.Op == d3d9.OpTexLdl && w.profile.IsPixel():
		function = w.extended(function+"Lod", "")
		arguments += ", " + last
	case in.Op == d3d9.OpTexLdl:
		w.enable(desktop, "GL_ARB_shader_texture_lod") // the language has it here, but glslang asks for this
		function += "Lod"
		arguments += ", " + last
	case in.Sampling == d3d9.SampleBiased:
		arguments += ", " + last
	case in.Sampling == d3d9.SampleProjected:
		arguments += " / " + last
	}
	return function + "(" + arguments + ")"
}
