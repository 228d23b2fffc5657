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
	switch rest := afterDigits(text); {
	case rest != "" && (rest[0] == '.' || rest[0]|0x20 == 'e'):
		return p.floatValue(text)
	case text[0] == '0':
		return p.integerValue(text, 8)
	}
	return p.integerValue(text, 10)
}

func afterDigits(text string) string {
	for text != "" && '0' <= text[0] && text[0] <= '9' {
		text = text[1:]
	}
	return text
}

func (p *parser) integerValue(text string, base int) (value types.Constant, problem string) {
	digits := strings.TrimRight(text, "uUlL")
	suffix, isKnown := p.integerSuffix(text[len(digits):])
	bits := 32
	if p.rules.WideLiterals {
		bits = 64
	}
	n, err := strconv.ParseUint(digits, base, bits)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return types.IntConstant(types.LiteralInt, 0), "does not fit in " + strconv.Itoa(bits) + " bits"
	case err != nil || !isKnown:
		return types.IntConstant(types.LiteralInt, 0), "has a wrong digit or suffix"
	case p.rules.TypedLiterals:
		return types.IntConstant(typeAsInC(n, suffix, base), int64(n)), ""
	case suffix != integerSuffix{}:
		return types.IntConstant(suffix.scalar(suffix.longs == 2), int64(n)), ""
	case p.rules.UnsignedHexLiterals && (base == 16 || base == 8 && n > 0):
		return types.IntConstant(types.Uint, int64(n)), ""
	case !p.rules.WideLiterals:
		return types.IntConstant(types.LiteralInt, int64(int32(n))), "" // FXC wraps 3000000000 to a negative number
	case n > math.MaxInt64:
		return types.IntConstant(types.Uint64, int64(n)), ""
	}
	return types.IntConstant(types.LiteralInt, int64(n)), ""
}

type integerSuffix struct {
	isUnsigned bool
	longs      int // the number of Ls
}

func (p *parser) integerSuffix(text string) (suffix integerSuffix, isKnown bool) {
	if text == "" {
		return suffix, true
	}
	longs := strings.Trim(text, "uU")
	suffix = integerSuffix{isUnsigned: len(longs) < len(text), longs: len(longs)}
	isKnown = len(text)-len(longs) <= 1 && !strings.ContainsAny(longs, "uU")
	return suffix, isKnown && (suffix.longs < 2 || suffix.longs == 2 && p.rules.CppLiterals)
}

func (s integerSuffix) scalar(isWide bool) types.Scalar {
	switch {
	case isWide && s.isUnsigned:
		return types.Uint64
	case isWide:
		return types.Int64
	case s.isUnsigned:
		return types.Uint
	}
	return types.Int
}

// typeAsInC returns the first type that the suffix allows and that holds n.
// A decimal number becomes unsigned only if nothing else holds it.
func typeAsInC(n uint64, suffix integerSuffix, base int) types.Scalar {
	mayBeUnsigned := suffix.isUnsigned || base != 10
	isWide := suffix.longs > 0 || n > math.MaxUint32 || n > math.MaxInt32 && !mayBeUnsigned
	suffix.isUnsigned = suffix.isUnsigned || n > math.MaxInt64 || !isWide && n > math.MaxInt32
	return suffix.scalar(isWide)
}

func (p *parser) floatValue(text string) (value types.Constant, problem string) {
	scalar := types.LiteralFloat
	if p.rules.TypedLiterals {
		scalar = types.Float
	}
	if strings.Contains(text, "#INF") {
		return types.FloatConstant(scalar, math.Inf(1)), ""
	}
	digits := text[:len(text)-1]
	switch text[len(digits)] {
	case 'f', 'F':
		scalar = types.Float
	case 'l', 'L':
		scalar = types.Double
	case 'h', 'H':
		scalar = p.halfLiteral()
	default:
		digits = text
	}
	x, err := strconv.ParseFloat(digits, 64)
	if errors.Is(err, strconv.ErrSyntax) || strings.Contains(digits, "_") {
		problem = "has a wrong digit or suffix"
	}
	return types.FloatConstant(scalar, x), problem
}

// halfLiteral returns the type of 1.0h. Without 16-bit types, DXC has a half only from HLSL 202x on.
func (p *parser) halfLiteral() types.Scalar {
	switch {
	case p.options.Native16Bit:
		return types.Float16
	case p.rules.CppLiterals && !p.rules.TypedLiterals:
		return types.Float
	}
	return types.Half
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
	scalar := types.LiteralInt
	if p.rules.CppLiterals {
		scalar = types.Uint
	}
	return &Literal{p.from(start), types.IntConstant(scalar, int64(text[0]))}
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
