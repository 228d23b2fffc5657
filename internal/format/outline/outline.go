// Package outline writes the nested braces of the listings of effects.
package outline

import "strings"

// A Builder is text that knows how deeply its current line is indented.
type Builder struct {
	strings.Builder
	Depth int
}

// NewLine starts a line at the current depth.
func (b *Builder) NewLine() { b.WriteString("\n" + strings.Repeat("    ", b.Depth)) }

// Braces writes n items in braces, each on its own line.
func (b *Builder) Braces(n int, separator string, item func(i int)) {
	b.WriteByte('{')
	b.Depth++
	for i := range n {
		b.NewLine()
		item(i)
		if i < n-1 {
			b.WriteString(separator)
		}
	}
	b.Depth--
	if n > 0 {
		b.NewLine()
	}
	b.WriteByte('}')
}
