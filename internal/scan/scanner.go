package scan

import (
	"strings"
	"unicode/utf8"

	"github.com/hlslc/hlslc/internal/source"
)

// Mode holds the lexical rules on which the dialects differ.
type Mode uint8

// The modes.
const (
	QualifiedNames    Mode = 1 << iota // a::b is one identifier
	LongSuffixes                       // a number takes every letter after it, so 4x4 is one token
	SpliceWords                        // a backslash and a newline are no space, and a word goes on after them
	SemicolonComments                  // as in assembly
)

// A Scanner reads tokens from decoded text, whose lines end in "\n". It reports nothing:
// what matches no rule is an Other, and so is a string that lacks its closing quote.
// A copy of a Scanner is a bookmark.
type Scanner struct {
	Mode Mode
	// Base is the position of the text's first byte.
	Base source.Pos
	// OpenComment is the start of a comment that ran to the end of the text.
	OpenComment source.Pos

	text    string
	offset  int
	pending Flags // of the next token
	names   *Names
}

// New returns a scanner at the start of text.
func New(text string, base source.Pos, names *Names, mode Mode) Scanner {
	return Scanner{Mode: mode, Base: base, text: text, names: names, pending: LineStart}
}

// All returns the tokens of text without preprocessing them. The last is EOF.
func All(text string, base source.Pos, names *Names, mode Mode) []Token {
	var tokens []Token
	for s := New(text, base, names, mode); ; {
		t := s.Next()
		tokens = append(tokens, t)
		if t.Kind == EOF {
			return tokens
		}
	}
}

// Offset is the index of the first byte not yet read.
func (s *Scanner) Offset() int { return s.offset }

// Pos is the position of the first byte not yet read.
func (s *Scanner) Pos() source.Pos { return s.Base + source.Pos(s.offset) }

// Next returns the next token.
func (s *Scanner) Next() Token { return s.next(false) }

// NextOnLine is Next, but gives EOF at the end of the line and stays there.
func (s *Scanner) NextOnLine() Token { return s.next(true) }

// Unread steps back before the token that Next has just returned.
func (s *Scanner) Unread(t Token) {
	s.offset = int(t.Pos - s.Base)
	s.pending = t.Flags & (SpaceBefore | LineStart)
}

func (s *Scanner) next(oneLine bool) Token {
	text := s.text
	i := s.offset
	flags := s.pending
	s.pending = 0
	for i < len(text) {
		c := text[i]
		if c == ' ' || c == '\t' {
			flags |= SpaceBefore
			i++
			continue
		}
		if c == '\n' {
			if oneLine {
				break
			}
			flags |= SpaceBefore | LineStart
			i++
			continue
		}
		t := Token{Flags: flags, Pos: s.Base + source.Pos(i)}
		switch classes[c] {
		case letter:
			start, hash := i, hashSeed
			for ; uint(i) < uint(len(text)) && isWordByte(text[i]); i++ { // unsigned, to spare the bounds check
				hash = hashByte(hash, text[i])
			}
			if i < len(text) && (text[i] == ':' || text[i] == '\\') {
				return s.longWord(t, start)
			}
			s.offset = i
			t.Kind, t.Name = Ident, s.names.intern(text[start:i], hash)
			return t
		case digit:
			return s.spelled(t, Number, i, s.numberEnd(i))
		case single:
			t.Kind, s.offset = singles[c], i+1
			return t
		case symbol:
			if next := s.at(i + 1); singles[c] != EOF && (next == ' ' || classes[next] == letter) {
				t.Kind, s.offset = singles[c], i+1
				return t
			}
		case blank:
			if c == ';' && s.Mode&SemicolonComments == 0 {
				t.Kind, s.offset = Semicolon, i+1
				return t
			}
			end := s.blankEnd(i)
			if end > i {
				if c != '\\' || s.Mode&SpliceWords == 0 {
					flags |= SpaceBefore
				}
				i = end
				continue
			}
		}
		return s.symbol(t, i)
	}
	s.offset = i
	return Token{Kind: EOF, Flags: flags, Pos: s.Base + source.Pos(i)}
}

// spelled completes a token whose spelling is text[start:end].
func (s *Scanner) spelled(t Token, kind Kind, start, end int) Token {
	s.offset = end
	t.Kind, t.Name = kind, s.names.Intern(s.text[start:end])
	return t
}

// at returns the byte at i, or 0 past the end.
func (s *Scanner) at(i int) byte {
	if i < len(s.text) {
		return s.text[i]
	}
	return 0
}

func (s *Scanner) wordEnd(i int) int {
	for isWordByte(s.at(i)) {
		i++
	}
	return i
}

// longWord reads an identifier that may hold "::" or a spliced line.
func (s *Scanner) longWord(t Token, start int) Token {
	end, spliced := s.wordEnd(start), false
	for {
		switch {
		case s.qualifierAt(end):
			t.Flags |= Qualified
		case s.Mode&SpliceWords != 0 && s.at(end) == '\\' && s.at(end+1) == '\n':
			spliced = true
		case spliced:
			s.offset = end
			t.Kind, t.Name = Ident, s.names.Intern(splice(s.text[start:end]))
			return t
		default:
			return s.spelled(t, Ident, start, end)
		}
		end = s.wordEnd(end + 2)
	}
}

func (s *Scanner) qualifierAt(i int) bool {
	return s.Mode&QualifiedNames != 0 && s.at(i) == ':' && s.at(i+1) == ':' && classes[s.at(i+2)] == letter
}

func splice(text string) string { return strings.ReplaceAll(text, "\\\n", "") }

// symbol reads a token that starts with neither a letter nor a digit.
func (s *Scanner) symbol(t Token, i int) Token {
	switch c := s.text[i]; {
	case c == '"' || c == '\'':
		return s.quoted(t, i)
	case c == '.' && isDigit(s.at(i+1)):
		return s.spelled(t, Number, i, s.numberEnd(i))
	case c == ':' && s.qualifierAt(i):
		return s.longWord(t, i)
	}
	if kind := operator(s.text[i], s.at(i+1), s.at(i+2)); kind != Other {
		t.Kind, s.offset = kind, i+len(spellings[kind])
		return t
	}
	_, size := utf8.DecodeRuneInString(s.text[i:])
	return s.spelled(t, Other, i, i+size)
}

func (s *Scanner) quoted(t Token, start int) Token {
	end, closed := s.quoteEnd(start)
	switch {
	case !closed:
		t.Kind = Other
	case s.text[start] == '"':
		t.Kind = String
	default:
		t.Kind = Char
	}
	t.Name, s.offset = s.names.Intern(splice(s.text[start:end])), end
	return t
}

// quoteEnd finds the end of a string or character. An open string ends with its line,
// and an open apostrophe stands alone.
func (s *Scanner) quoteEnd(start int) (end int, closed bool) {
	text, quote := s.text, s.text[start]
	for end = start + 1; end < len(text) && text[end] != '\n'; end++ {
		switch text[end] {
		case quote:
			return end + 1, true
		case '\\':
			end++
		}
		if quote == '\'' && end-start > maxCharacter {
			break
		}
	}
	if quote == '\'' {
		return start + 1, false
	}
	return min(end, len(text)), false
}

// maxCharacter bounds the search for a closing apostrophe, which would be quadratic on a line of open ones.
const maxCharacter = 64
