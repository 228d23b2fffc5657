package glsl

import (
	"slices"
	"strings"
)

// A dialect is one of the two languages that the text must be valid in.
type dialect int

const (
	desktop  dialect = iota // GLSL 1.10
	embedded                // GLSL ES 1.00
)

// lines is a list without repeats.
type lines []string

func (l *lines) add(line string) {
	if !slices.Contains(*l, line) {
		*l = append(*l, line)
	}
}

func (l lines) String() string { return strings.Join(l, "") }

func (w *writer) enable(d dialect, extension string) {
	w.dialects[d].add("#extension " + extension + " : enable\n")
}

// alias defines a macro for something that the dialects name differently, and returns it.
func (w *writer) alias(macro, onDesktop, onEmbedded string) string {
	w.dialects[desktop].add("#define " + macro + " " + onDesktop + "\n")
	w.dialects[embedded].add("#define " + macro + " " + onEmbedded + "\n")
	return macro
}

// extended returns a texture function that a pixel shader has only by an extension.
func (w *writer) extended(function, desktopSuffix string) string {
	w.enable(desktop, "GL_ARB_shader_texture_lod")
	w.enable(embedded, "GL_EXT_shader_texture_lod")
	return w.alias(w.prefix+function, function+desktopSuffix, function+"EXT")
}

// precision covers the samplers too, whose default would round a depth that is read from a texture.
func (w *writer) precision(qualifier string) string {
	statements := lines{"precision " + qualifier + " float;\n"}
	for _, s := range w.Samplers {
		statements.add("precision " + qualifier + " sampler" + textureKinds[s.Texture].name + ";\n")
	}
	return statements.String()
}

// preamble puts the extensions first, as they must precede all declarations.
// Direct3D 9 code counts on floats of 24 bits or more, so a pixel shader takes the best that the device has.
func (w *writer) preamble() string {
	precision := w.precision("highp")
	if w.profile.IsPixel() {
		precision = "#ifdef GL_FRAGMENT_PRECISION_HIGH\n" + precision + "#else\n" + w.precision("mediump") + "#endif\n"
	}
	if slices.ContainsFunc(w.Samplers, isVolume) {
		w.enable(embedded, "GL_OES_texture_3D")
	}
	text := "#ifdef GL_ES\n" + w.dialects[embedded].String() + precision
	if len(w.dialects[desktop]) > 0 {
		text += "#else\n" + w.dialects[desktop].String()
	}
	return text + "#endif\n\n"
}
