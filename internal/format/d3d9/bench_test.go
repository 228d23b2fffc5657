package d3d9

import (
	"strings"
	"testing"
)

// BenchmarkShader measures each operation on a pixel shader of 100 instructions.
func BenchmarkShader(b *testing.B) {
	text := "ps_3_0|dcl_texcoord v0|dcl_2d s0|" +
		strings.Repeat("texld r0, v0, s0|mad_sat r1.xyz, r0, c0.w, -r1|dp3 r1.w, r1, c1|add oC0, r0, r1_abs|", 25)
	s := mustAssemble(b, text)
	data := mustEncode(b, s)
	for _, c := range []struct {
		name string
		run  func()
	}{
		{"Validate", func() { s.Validate() }},
		{"Encode", func() { _, _ = s.Encode() }},
		{"Decode", func() { _, _ = Decode(data) }},
		{"List", func() { s.List(ListOptions{}) }},
		{"Assemble", func() { assemble(text) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				c.run()
			}
		})
	}
}
