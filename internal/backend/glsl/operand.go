package glsl

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/format/d3d9"
)

// source returns an operand with a component for each of some lanes. It binds as tightly as a negation.
func (w *writer) source(s d3d9.Source, lanes d3d9.Mask) string {
	var text string
	if words, isLiteral := w.literals[s.Register]; isLiteral && s.Relative == d3d9.RelativeNone {
		text = byLane(lanes, func(lane int) string { return float(words[s.Swizzle.At(lane)]) })
	} else {
		text = w.register(s) + suffix(s.Swizzle, lanes)
	}
	switch s.Modifier {
	case d3d9.ModAbs:
		return "abs(" + text + ")"
	case d3d9.ModAbsNegate:
		return "-abs(" + text + ")"
	case d3d9.ModNegate:
		return strings.TrimPrefix("-"+text, "--")
	}
	return text
}

func suffix(swizzle d3d9.Swizzle, lanes d3d9.Mask) string {
	if swizzle == d3d9.SwizzleXYZW && lanes == d3d9.MaskAll {
		return ""
	}
	letters := []byte{'.'}
	for lane := range 4 {
		if lanes.Has(lane) {
			letters = append(letters, "xyzw"[swizzle.At(lane)])
		}
	}
	return string(letters)
}

// float spells a number. GLSL has no literals but the finite ones.
func float(bits uint32) string {
	x := float64(math.Float32frombits(bits))
	if math.IsNaN(x) {
		return "(0.0 / 0.0)"
	}
	text := strconv.FormatFloat(min(max(x, -math.MaxFloat32), math.MaxFloat32), 'g', -1, 32)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

// register returns all four components of a source's register.
func (w *writer) register(s d3d9.Source) string {
	if s.Type != d3d9.RegConst {
		return w.name(s.Register)
	}
	offset := ""
	switch s.Relative {
	case d3d9.RelativeNone:
	case d3d9.RelativeLoop:
		offset = " + " + w.counter
	default:
		address := d3d9.Reg(d3d9.RegAddress, 0).Source()
		offset = " + int(" + w.source(address, 1<<(s.Relative-d3d9.RelativeA0X)) + ")"
	}
	if _, isLiteral := w.literals[s.Register]; isLiteral {
		w.indexesLiterals = true
		return fmt.Sprintf("literal(%d%s)", s.Index, offset)
	}
	return fmt.Sprintf("%s[%d%s]", w.Array, w.uniforms.Places[s.Register].Element, offset)
}

// control returns the float that stands for an i# or b# register.
func (w *writer) control(r d3d9.Register) string {
	place := w.uniforms.Places[r]
	return fmt.Sprintf("%s[%d].%c", w.Array, place.Element, "xyzw"[place.Lane])
}

// literalFunction returns what stands for a table of constants. GLSL ES promises indexing only for uniforms.
func (w *writer) literalFunction() string {
	byIndex := func(a, b d3d9.Register) int { return int(a.Index) - int(b.Index) }
	var b strings.Builder
	b.WriteString("\nvec4 literal(int index)\n{\n")
	for _, r := range slices.SortedFunc(maps.Keys(w.literals), byIndex) {
		if r.Type == d3d9.RegConst {
			fmt.Fprintf(&b, "\tif (index == %d) return %s;\n", r.Index, w.source(r.Source(), d3d9.MaskAll))
		}
	}
	return b.String() + "\treturn vec4(0.0);\n}\n"
}
