package scan

import (
	"strings"

	"github.com/hlslc/hlslc/internal/source"
)

// blankEnd returns the end of the white space, comment or spliced newline at i, or i if there is none.
func (s *Scanner) blankEnd(i int) int {
	switch s.at(i) {
	case ' ', '\t', '\v', '\f', '\r':
		return i + 1
	case '\\':
		if s.at(i+1) == '\n' {
			return i + 2
		}
	case ';':
		if s.Mode&SemicolonComments != 0 {
			return s.lineEnd(i)
		}
	case '/':
		switch s.at(i + 1) {
		case '/':
			return s.lineEnd(i)
		case '*':
			if length := strings.Index(s.text[i+2:], "*/"); length >= 0 {
				return i + length + len("/**/")
			}
			s.OpenComment = s.Base + source.Pos(i)
			return len(s.text)
		}
	}
	return i
}

// lineEnd finds the first newline after i that no backslash splices.
func (s *Scanner) lineEnd(i int) int {
	for {
		length := strings.IndexByte(s.text[i:], '\n')
		if length < 0 {
			return len(s.text)
		}
		i += length
		if s.text[i-1] != '\\' {
			return i
		}
		i++
	}
}

// Peek skips white space and returns the next byte of the line: '\n' at its end, and at the end of the text.
func (s *Scanner) Peek() byte {
	for end := s.blankEnd(s.offset); end > s.offset; end = s.blankEnd(end) {
		s.offset = end
		s.pending |= SpaceBefore
	}
	if s.offset == len(s.text) {
		return '\n'
	}
	return s.text[s.offset]
}

// Enclosed reads the text from the byte that Peek gave to the next closer on the line, with
// no regard to escapes and comments, and returns what stands between them.
func (s *Scanner) Enclosed(closer byte) (text string, ok bool) {
	rest := s.text[s.offset+1 : s.lineEnd(s.offset)]
	length := strings.IndexByte(rest, closer)
	if length < 0 {
		return "", false
	}
	s.offset += length + 2
	return splice(rest[:length]), true
}

// mayHideNewline marks the bytes at which SkipLine must look closer.
var mayHideNewline = [256]bool{'\n': true, '"': true, '\'': true, '/': true, '\\': true, ';': true}

// SkipLine moves to the end of the line without making tokens.
func (s *Scanner) SkipLine() {
	text, i := s.text, s.offset
	for i < len(text) {
		c := text[i]
		if !mayHideNewline[c] {
			i++
		} else if c == '\n' {
			break
		} else if c == '"' || c == '\'' {
			i, _ = s.quoteEnd(i)
		} else {
			i = max(s.blankEnd(i), i+1)
		}
	}
	s.offset = i
}

// SkipTo moves on to an offset at which a scanner of the same text and mode has stood between two tokens.
func (s *Scanner) SkipTo(offset int) {
	s.offset = offset
	s.pending = 0
}

// SkipToDirective moves past the "#" of the next line that starts with one, and reports whether there is such a line.
func (s *Scanner) SkipToDirective() bool {
	for {
		s.SkipLine()
		if s.offset == len(s.text) {
			return false
		}
		s.offset++
		if s.Peek() == '#' {
			s.offset++
			return true
		}
	}
}
