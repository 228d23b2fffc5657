package preprocess

import (
	"slices"
	"unsafe"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/scan"
)

// A Tape is a file that was scanned once, for the many permutations that include it. It does not change,
// so they may share it.
//
// It is only a short cut. Whenever the scanner stands at the end of a token of the tape, it would go on to
// find the tokens that follow there, so these are copied until one needs the preprocessor's attention:
//
//	float3 c = Albedo(uv) * TINT ; return c;
//	read   copied           read   copied
//
// Directives and macros are always read from the text, and so follow one set of rules with or without a tape.
type Tape struct {
	mode   scan.Mode
	tokens []scan.Token // a Pos is an offset in the text, and a Name is one of names
	ends   []uint32     // the offset after each token
	names  *scan.Names

	// From the end of each directive's line, the offset after the "#" of the next directive.
	lineEnds, nextHashes []uint32
}

// needsAttention is the Kind on a tape of the tokens that are not simply copied.
const needsAttention = scan.EOF

// Record scans a text.
func Record(text string, mode scan.Mode) *Tape {
	tape := &Tape{mode: mode, names: scan.NewNames()}
	s := scan.New(text, 0, tape.names, mode)
	for t := s.Next(); t.Kind != scan.EOF; t = s.Next() {
		isSpecial := t.Kind == scan.Hash || t.Kind == scan.Other || t.Flags&scan.Qualified != 0
		if isSpecial || isAssemblyKeyword(tape.names.Text(t.Name)) {
			t.Kind = needsAttention
		}
		tape.tokens = append(tape.tokens, t)
		tape.ends = append(tape.ends, uint32(s.Offset()))
	}

	s = scan.New(text, 0, tape.names, mode)
	for {
		s.SkipLine()
		lineEnd := s.Offset()
		if !s.SkipToDirective() {
			return tape
		}
		tape.lineEnds = append(tape.lineEnds, uint32(lineEnd))
		tape.nextHashes = append(tape.nextHashes, uint32(s.Offset()))
	}
}

// Size is about how many bytes the tape takes, without its text.
func (t *Tape) Size() int {
	const emptyNames, perName = 16 << 10, 96
	words := cap(t.ends) + cap(t.lineEnds) + cap(t.nextHashes)
	return cap(t.tokens)*int(unsafe.Sizeof(scan.Token{})) + 4*words + emptyNames + perName*t.names.Len()
}

// A playback is the use of a tape for one open file.
type playback struct {
	tape  *Tape       // nil if there is none
	names []scan.Name // this run's name for each of the tape's, or NoName until it is needed
	last  int         // the scanner stands after this token of the tape, or further on
}

// loadTape is called for the source and for each include, once it is open.
func (p *preprocessor) loadTape() {
	if p.options.Tapes == nil || p.options.Text || p.options.Assembly {
		return
	}
	tape := p.options.Tapes(p.file.Text, p.mode)
	p.playback = playback{tape: tape, names: arena.Make[scan.Name](p.Names.Arena, tape.names.Len())}
}

// playTape copies to the result the tokens that follow the scanner, up to a macro or one that needs attention.
func (p *preprocessor) playTape() {
	if p.scanner.Mode != p.playback.tape.mode {
		return
	}
	play := &p.playback
	if !play.seek(uint32(p.scanner.Offset())) {
		return
	}
	tokens := p.Tokens
	for _, t := range play.tape.tokens[play.last+1:] {
		if t.Kind == needsAttention || len(tokens) == cap(tokens) {
			break
		}
		if t.Name != scan.NoName {
			if play.names[t.Name] == scan.NoName {
				play.names[t.Name] = p.Names.Intern(play.tape.names.Text(t.Name))
			}
			t.Name = play.names[t.Name]
			if p.macro(t.Name) != nil {
				break
			}
		}
		t.Pos += p.scanner.Base
		tokens = append(tokens, t)
	}
	copied := len(tokens) - len(p.Tokens)
	if copied == 0 {
		return
	}
	p.Tokens = tokens
	play.last += copied
	p.scanner.SkipTo(int(play.tape.ends[play.last]))
	p.spend(copied, p.scanner.Pos())
}

// seek moves to the token that ends at an offset, and reports whether there is one.
func (play *playback) seek(offset uint32) bool {
	rest := play.tape.ends[play.last:]
	// Mostly the preprocessor has read just one token since.
	if len(rest) > 1 && rest[1] == offset {
		play.last++
		return true
	}
	distance, found := slices.BinarySearch(rest, offset)
	if found {
		play.last += distance
	}
	return found
}

// skipToDirective is the scanner's SkipToDirective, with a tape as a short cut.
func (p *preprocessor) skipToDirective() bool {
	if tape := p.playback.tape; tape != nil && p.scanner.Mode == tape.mode {
		p.scanner.SkipLine()
		if i, found := slices.BinarySearch(tape.lineEnds, uint32(p.scanner.Offset())); found {
			p.scanner.SkipTo(int(tape.nextHashes[i]))
			return true
		}
	}
	return p.scanner.SkipToDirective()
}
