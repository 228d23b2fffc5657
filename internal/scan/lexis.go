package scan

import "strings"

// A class says what may start with a byte.
type class uint8

const (
	symbol class = iota
	blank        // white space, or perhaps a comment or a spliced line
	single       // an operator that no other starts with
	letter
	digit
)

var classes = [256]class{
	'\t': blank, '\v': blank, '\f': blank, '\r': blank, '/': blank, '\\': blank, ';': blank,
	'(': single, ')': single, '[': single, ']': single, '{': single, '}': single, ',': single, '?': single, '~': single,
	'0': digit, digit, digit, digit, digit, digit, digit, digit, digit, digit,
	'A': letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter,
	'N': letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter,
	'a': letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter,
	'n': letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter, letter,
	'_': letter,
}

var singles = [256]Kind{
	'(': LParen, ')': RParen, '[': LBracket, ']': RBracket, '{': LBrace, '}': RBrace,
	',': Comma, '?': Question, '~': Tilde,
	';': Semicolon, ':': Colon, '.': Dot, '#': Hash, '!': Not, '=': Assign, '<': Less, '>': Greater,
	'+': Plus, '-': Minus, '*': Star, '/': Slash, '%': Percent, '&': Amp, '|': Pipe, '^': Caret,
}

var doubles = [256]Kind{
	':': ColonColon, '#': HashHash, '+': Inc, '-': Dec, '&': AndAnd, '|': OrOr, '=': Equal, '<': Shl, '>': Shr,
}

var withEquals = [256]Kind{
	'+': PlusAssign, '-': MinusAssign, '*': StarAssign, '/': SlashAssign, '%': PercentAssign,
	'&': AmpAssign, '|': PipeAssign, '^': CaretAssign, '!': NotEqual, '<': LessEqual, '>': GreaterEqual,
}

func isWordByte(c byte) bool { return classes[c] >= letter }
func isDigit(c byte) bool    { return classes[c] == digit }
func isHexDigit(c byte) bool { return isDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'f' }

// operator returns the longest operator that starts the bytes a, b, c, or Other.
func operator(a, b, c byte) Kind {
	switch {
	case b == a && doubles[a] != EOF:
		if c == '=' && (a == '<' || a == '>') {
			return doubles[a] - Plus + PlusAssign
		}
		return doubles[a]
	case b == '=' && withEquals[a] != EOF:
		return withEquals[a]
	case a == '-' && b == '>':
		return Arrow
	case a == '#' && b == '@':
		return HashAt
	case a == '.' && b == '.' && c == '.':
		return Ellipsis
	case singles[a] != EOF:
		return singles[a]
	}
	return Other
}

// Fuse reports whether two tokens could be read differently if nothing stood between them.
// The first is given by its kind and its spelling, the second by its first byte.
func Fuse(kind Kind, spelling string, next byte) bool {
	switch last := spelling[len(spelling)-1]; {
	case kind == Ident:
		return isWordByte(next)
	case kind == Number:
		return isWordByte(next) || next == '#' || next == '.' && !strings.Contains(spelling, ".")
	case kind == Other:
		return true
	case kind == String || kind == Char || classes[last] == single:
		return false
	case last == '.':
		return next == '.' || isDigit(next)
	case last == '/' && (next == '/' || next == '*'):
		return true
	default:
		return operator(last, next, 0) != singles[last]
	}
}

// numberEnd finds the end of the number that starts at i.
func (s *Scanner) numberEnd(i int) int {
	if s.at(i) == '0' && s.at(i+1)|0x20 == 'x' && isHexDigit(s.at(i+2)) {
		i = s.hexDigitsEnd(i + 2)
		point := i
		if s.at(i) == '.' {
			point = s.hexDigitsEnd(i + 1)
		}
		if end := s.exponentEnd(point, 'p'); end > point && s.Mode&LongSuffixes != 0 {
			return s.wordEnd(end)
		}
		return s.suffixEnd(i, "uUlL", 3)
	}
	i = s.digitsEnd(i)
	integerEnd := i
	// In 1.xxx the point starts a swizzle.
	if s.at(i) == '.' && s.at(i+1) != 'x' && s.at(i+1) != 'r' {
		i = s.digitsEnd(i + 1)
		if strings.HasPrefix(s.text[i:], "#INF") {
			i += len("#INF")
		}
	}
	i = s.exponentEnd(i, 'e')
	if i == integerEnd {
		return s.suffixEnd(i, "uUlL", 3)
	}
	return s.suffixEnd(i, "fFhHlL", 1)
}

// exponentEnd passes the exponent at i, if there is one.
func (s *Scanner) exponentEnd(i int, letter byte) int {
	if s.at(i)|0x20 != letter {
		return i
	}
	digits := i + 1
	if s.at(digits) == '+' || s.at(digits) == '-' {
		digits++
	}
	if !isDigit(s.at(digits)) {
		return i
	}
	return s.digitsEnd(digits)
}

func (s *Scanner) hexDigitsEnd(i int) int {
	for isHexDigit(s.at(i)) {
		i++
	}
	return i
}

func (s *Scanner) digitsEnd(i int) int {
	for isDigit(s.at(i)) {
		i++
	}
	return i
}

func (s *Scanner) suffixEnd(i int, letters string, most int) int {
	if s.Mode&LongSuffixes != 0 {
		return s.wordEnd(i)
	}
	for ; most > 0 && classes[s.at(i)] == letter && strings.IndexByte(letters, s.at(i)) >= 0; most-- {
		i++
	}
	return i
}
