// Package source owns the text of a compilation: decoding, positions and the search for includes.
package source

// A Pos is a place in the files and macro expansions of one compilation. It becomes
// a line and a column only when a message is printed.
type Pos uint32

// NoPos is the place of what has none, such as an option.
const NoPos Pos = 0

// A Range is the text from Start up to, but without, End.
type Range struct{ Start, End Pos }

// Span returns r. Tree nodes embed a Range and get this method with it.
func (r Range) Span() Range { return r }
