package syntax

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/types"
)

const decimalDigits = "0123456789"

// Literal = number | string { string } | character .
func (p *parser) number() Expr {
	start, text := p.tok.Pos, p.text()
	value, problem := p.numberValue(text)
	if problem != "" {
		p.report(start, diag.Syntax, "the number '"+text+"' "+problem)
	}
	p.next()
	return arena.New(p.arena, Literal{p.from(start), value})
}

func (p *parser) numberValue(text string) (value types.Constant, problem string) {
	if len(text) > 1 && text[0] == '0' && text[1]|0x20 == 'x' {
		if p.rules.CppLiterals && strings.ContainsAny(text, "pP") {
			return p.floatValue(text)
		}
		return p.integerValue(text[2:], 16)
	}
	if len(text) > 1 && text[0] == '0' && text[1]|0x20 == 'b' && p.rules.CppLiterals {
		return p.integerValue(text[2:], 2)
	}
	switch rest := strings.TrimLeft(text, decimalDigits); {
	case rest != "" && (rest[0] == '.' || rest[0]|0x20 == 'e'):
		return p.floatValue(text)
	case text[0] == '0':
		return p.integerValue(text, 8)
	}
	return p.integerValue(text, 10)
}

func (p *parser) integerValue(text string, base int) (value types.Constant, problem string) {
	digits := strings.TrimRight(text, "uUlL")
	scalar, bits := types.NoScalar, 32
	switch suffix := strings.ToLower(text[len(digits):]); {
	case suffix == "":
		scalar = types.LiteralInt
	case suffix == "u" || !p.rules.CppLiterals && (suffix == "ul" || suffix == "lu"):
		scalar = types.Uint
	case !p.rules.CppLiterals && suffix == "l":
		scalar = types.Int
	case !p.rules.CppLiterals:
	case suffix == "l" || suffix == "ll":
		scalar = types.Int64
	case suffix == "ul" || suffix == "lu" || suffix == "ull" || suffix == "llu":
		scalar = types.Uint64
	}
	if p.rules.WideLiterals {
		bits = 64
	}
	n, err := strconv.ParseUint(digits, base, bits)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return types.IntConstant(types.LiteralInt, 0), "does not fit in " + strconv.Itoa(bits) + " bits"
	case err != nil || scalar == types.NoScalar:
		return types.IntConstant(types.LiteralInt, 0), "has a wrong digit or suffix"
	case p.rules.UnsignedHexLiterals && scalar == types.LiteralInt && (base == 16 || base == 8 && n > 0):
		scalar = types.Uint
	case !p.rules.WideLiterals && scalar == types.LiteralInt:
		n = uint64(int32(n)) // FXC wraps 3000000000 to a negative number
	case n > math.MaxInt64 || n > math.MaxUint32 && scalar == types.Uint:
		scalar = types.Uint64
	}
	return types.IntConstant(scalar, int64(n)), ""
}

func (p *parser) floatValue(text string) (value types.Constant, problem string) {
	if strings.Contains(text, "#INF") {
		return types.FloatConstant(types.LiteralFloat, math.Inf(1)), ""
	}
	scalar := types.LiteralFloat
	switch text[len(text)-1] {
	case 'f', 'F':
		scalar = types.Float
	case 'l', 'L':
		scalar = types.Double
	case 'h', 'H':
		scalar = types.Half
		if p.options.Native16Bit {
			scalar = types.Float16
		}
	}
	if scalar != types.LiteralFloat {
		text = text[:len(text)-1]
	}
	x, err := strconv.ParseFloat(text, 64)
	if errors.Is(err, strconv.ErrSyntax) || strings.Contains(text, "_") {
		problem = "has a wrong digit or suffix"
	}
	return types.FloatConstant(scalar, x), problem
}

func (p *parser) stringLiteral() Expr {
	start := p.tok.Pos
	var text []byte
	for ; p.tok.Kind == scan.String; p.next() {
		text = appendUnquoted(text, p.text())
	}
	return &StringLiteral{Range: p.from(start), Text: string(text)}
}

func (p *parser) character() Expr {
	start, text := p.tok.Pos, appendUnquoted(nil, p.text())
	if len(text) != 1 {
		p.report(start, diag.Syntax, "a character constant must hold one character")
		text = []byte{0}
	}
	p.next()
	return &Literal{p.from(start), types.IntConstant(types.LiteralInt, int64(text[0]))}
}

// appendUnquoted decodes a string or character token.
func appendUnquoted(out []byte, quoted string) []byte {
	text := strings.TrimSuffix(quoted[1:], quoted[:1])
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '\\' && i+1 < len(text) {
			var length int
			c, length = escape(text[i+1:])
			i += length
		}
		out = append(out, c)
	}
	return out
}

// escape decodes what follows a backslash.
func escape(text string) (c byte, length int) {
	if i := strings.IndexByte("abfnrtv", text[0]); i >= 0 {
		return "\a\b\f\n\r\t\v"[i], 1
	}
	digits := "01234567"
	first := 0
	limit := min(3, len(text))
	if text[0] == 'x' {
		digits = decimalDigits + "abcdef"
		first = 1
		limit = len(text)
	}
	for length = first; length < limit; length++ {
		digit := strings.Index(digits, strings.ToLower(text[length:length+1]))
		if digit < 0 {
			break
		}
		c = c*byte(len(digits)) + byte(digit)
	}
	if length == first {
		return text[0], 1
	}
	return c, length
}
