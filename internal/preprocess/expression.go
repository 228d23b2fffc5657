package preprocess

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

// condition reads and evaluates the expression of #if or #elif. A faulty one is false.
func (p *preprocessor) condition() bool {
	tokens := p.conditionTokens()
	e := evaluator{p: p, tokens: tokens, allUnsigned: p.unsignedCondition, live: true}
	result := e.whole()
	if e.failed {
		return false
	}
	if e.allUnsigned && e.metSign {
		signed := evaluator{p: p, tokens: tokens, quiet: true, live: true}
		if signed.whole() != result && !signed.failed {
			p.warnf(tokens[0].Pos, diag.UnsignedCondition,
				"this condition is %t because #if computes with unsigned numbers; with signed ones it would be %t",
				result, !result)
		}
	}
	return result
}

// conditionTokens expands the rest of the line, with a number for each "defined". The last token is EOF.
func (p *preprocessor) conditionTokens() []scan.Token {
	tokens := p.line[:0]
	for {
		t := p.expanded()
		if t.Name == p.words.defined {
			t = p.defined(t)
		}
		p.spend(1+len(p.text(t))/bytesPerToken, t.Pos)
		tokens = append(tokens, t)
		if t.Kind == scan.EOF {
			p.line = tokens
			return tokens
		}
	}
}

// defined reads the operand of that operator. If there is none it returns the operator, for the evaluator to refuse.
func (p *preprocessor) defined(operator scan.Token) scan.Token {
	name := p.unexpanded()
	if name.Kind == scan.LParen {
		name = p.unexpanded()
		if p.unexpanded().Kind != scan.RParen {
			return operator
		}
	}
	switch {
	case name.Kind != scan.Ident:
		return operator
	case p.macro(name.Name) != nil:
		p.traceUse(name)
		return p.token(scan.Number, "1", operator)
	}
	return p.token(scan.Number, "0", operator)
}

// A value is an integer of the dialect's width, extended to 64 bits as its sign demands.
type value struct {
	bits     uint64
	unsigned bool
}

type evaluator struct {
	p           *preprocessor
	tokens      []scan.Token
	depth       int
	allUnsigned bool
	live        bool // not in an operand that && || or ?: leaves out
	quiet       bool
	failed      bool
	metSign     bool // some value would be negative if it were signed
}

func (e *evaluator) whole() bool {
	v := e.choice()
	if t := e.tokens[0]; t.Kind != scan.EOF {
		e.fail(t, diag.DirectiveSyntax, "expected an operator in the condition, found "+e.p.describe(t))
	}
	return v.bits != 0
}

// fail reports the first fault and skips to the end.
func (e *evaluator) fail(at scan.Token, code diag.Code, text string) value {
	if !e.failed && !e.quiet {
		e.p.errorf(at.Pos, code, "%s", text)
	}
	e.failed, e.tokens = true, e.tokens[len(e.tokens)-1:]
	return value{}
}

func (e *evaluator) take() scan.Token {
	t := e.tokens[0]
	if t.Kind != scan.EOF {
		e.tokens = e.tokens[1:]
	}
	return t
}

func (e *evaluator) expect(kind scan.Kind) {
	if t := e.take(); t.Kind != kind {
		e.fail(t, diag.DirectiveSyntax, "expected '"+kind.String()+"' in the condition, found "+e.p.describe(t))
	}
}

func (e *evaluator) value(bits uint64, unsigned bool) value {
	spare := 64 - e.p.conditionBits
	e.metSign = e.metSign || int64(bits<<spare) < 0
	if unsigned || e.allUnsigned {
		return value{bits << spare >> spare, true}
	}
	return value{uint64(int64(bits<<spare) >> spare), false}
}

func (e *evaluator) truth(b bool) value {
	if b {
		return e.value(1, false)
	}
	return e.value(0, false)
}

func (e *evaluator) descend() {
	e.depth++
	if e.depth > maxExpressionDepth {
		e.p.fatalf(e.tokens[0].Pos, diag.LimitReached,
			"the condition nests deeper than the limit of %d", maxExpressionDepth)
	}
}

// choice = binary [ "?" choice ":" choice ]
func (e *evaluator) choice() value {
	condition := e.binary(1)
	if e.tokens[0].Kind != scan.Question {
		return condition
	}
	e.take()
	e.descend()
	live := e.live
	e.live = live && condition.bits != 0
	yes := e.choice()
	e.expect(scan.Colon)
	e.live = live && condition.bits == 0
	no := e.choice()
	e.live = live
	e.depth--
	if condition.bits == 0 {
		yes.bits = no.bits
	}
	return e.value(yes.bits, yes.unsigned || no.unsigned)
}

var precedence = [scan.GreaterEqual + 1]int8{
	scan.OrOr: 1, scan.AndAnd: 2, scan.Pipe: 3, scan.Caret: 4, scan.Amp: 5, scan.Equal: 6, scan.NotEqual: 6,
	scan.Less: 7, scan.LessEqual: 7, scan.Greater: 7, scan.GreaterEqual: 7, scan.Shl: 8, scan.Shr: 8,
	scan.Plus: 9, scan.Minus: 9, scan.Star: 10, scan.Slash: 10, scan.Percent: 10,
}

// binary = unary { operator unary }
func (e *evaluator) binary(lowest int8) value {
	left := e.unary()
	for precedence[e.tokens[0].Kind] >= lowest {
		operator, live := e.take(), e.live
		if operator.Kind == scan.AndAnd && left.bits == 0 || operator.Kind == scan.OrOr && left.bits != 0 {
			e.live = false
		}
		right := e.binary(precedence[operator.Kind] + 1)
		e.live = live
		left = e.apply(operator, left, right)
	}
	return left
}

func (e *evaluator) apply(operator scan.Token, left, right value) value {
	unsigned := left.unsigned || right.unsigned
	a, b := e.value(left.bits, unsigned).bits, e.value(right.bits, unsigned).bits
	less := unsigned && a < b || !unsigned && int64(a) < int64(b)
	switch operator.Kind {
	case scan.OrOr:
		return e.truth(a != 0 || b != 0)
	case scan.AndAnd:
		return e.truth(a != 0 && b != 0)
	case scan.Equal:
		return e.truth(a == b)
	case scan.NotEqual:
		return e.truth(a != b)
	case scan.Less:
		return e.truth(less)
	case scan.LessEqual:
		return e.truth(less || a == b)
	case scan.Greater:
		return e.truth(!less && a != b)
	case scan.GreaterEqual:
		return e.truth(!less)
	case scan.Shl:
		return e.value(left.bits<<right.bits, left.unsigned)
	case scan.Shr:
		if left.unsigned {
			return e.value(left.bits>>right.bits, true)
		}
		return e.value(uint64(int64(left.bits)>>right.bits), false)
	case scan.Pipe:
		a |= b
	case scan.Caret:
		a ^= b
	case scan.Amp:
		a &= b
	case scan.Plus:
		a += b
	case scan.Minus:
		a -= b
	case scan.Star:
		a *= b
	default:
		a = e.divide(operator, a, b, unsigned)
	}
	return e.value(a, unsigned)
}

func (e *evaluator) divide(operator scan.Token, a, b uint64, unsigned bool) uint64 {
	switch quotient := operator.Kind == scan.Slash; {
	case b == 0:
		if e.live {
			e.fail(operator, diag.ConditionDividesByZero, "the condition divides by zero")
		}
		return 0
	case unsigned && quotient:
		return a / b
	case unsigned:
		return a % b
	case quotient:
		return uint64(int64(a) / int64(b))
	}
	return uint64(int64(a) % int64(b))
}

// unary = ( "+" | "-" | "~" | "!" ) unary | "(" choice ")" | number | character | name
func (e *evaluator) unary() (v value) {
	e.descend()
	switch t := e.take(); t.Kind {
	case scan.Plus, scan.Inc, scan.Dec: // the last two are two signs that cancel
		v = e.unary()
	case scan.Minus:
		v = e.unary()
		v = e.value(-v.bits, v.unsigned)
	case scan.Tilde:
		v = e.unary()
		v = e.value(^v.bits, v.unsigned)
	case scan.Not:
		v = e.truth(e.unary().bits == 0)
	case scan.LParen:
		v = e.choice()
		e.expect(scan.RParen)
	default:
		v = e.operand(t)
	}
	e.depth--
	return v
}

func (e *evaluator) operand(t scan.Token) value {
	switch text := e.p.text(t); {
	case t.Name == e.p.words.defined:
		return e.fail(t, diag.DirectiveSyntax, "'defined' needs the name of a macro")
	case t.Kind == scan.Ident && e.tokens[0].Kind == scan.LParen:
		return e.fail(t, diag.DirectiveSyntax, "'"+text+"' is called in the condition, but is no macro with parameters")
	case t.Kind == scan.Ident:
		return e.truth(text == "true" && e.p.dialect == target.DXC)
	case t.Kind == scan.Number:
		if bits, unsigned, ok := parseInteger(text); ok {
			return e.value(bits, unsigned || bits>>(e.p.conditionBits-1) != 0)
		}
	case t.Kind == scan.Char:
		if c, ok := parseCharacter(text); ok {
			return e.value(uint64(c), false)
		}
	}
	return e.fail(t, diag.DirectiveSyntax, "expected an integer in the condition, found "+e.p.describe(t))
}

// parseInteger reads a decimal, octal or hexadecimal literal. What is too large wraps around.
func parseInteger(text string) (bits uint64, unsigned, ok bool) {
	digits := strings.TrimRight(text, "uUlL")
	unsigned = strings.ContainsAny(text[len(digits):], "uU")
	base := 10
	if len(digits) > 1 && digits[0] == '0' {
		switch digits[1] {
		case 'x', 'X':
			base, digits = 16, digits[2:]
		case 'b', 'B':
			base, digits = 2, digits[2:]
		default:
			base = 8
		}
	}
	for _, c := range []byte(digits) {
		digit := strings.IndexByte("0123456789abcdef"[:base], c|0x20)
		if digit < 0 {
			return 0, false, false
		}
		bits = bits*uint64(base) + uint64(digit)
	}
	return bits, unsigned, digits != ""
}

func parseCharacter(literal string) (rune, bool) {
	text := literal[1 : len(literal)-1]
	if digits, ok := strings.CutPrefix(text, `\`); ok && strings.IndexByte("x01234567", digits[0]) >= 0 {
		bits, _, ok := parseInteger("0" + digits)
		return rune(bits), ok
	}
	c, _, rest, err := strconv.UnquoteChar(text, '\'')
	if err != nil && len(text) == 2 { // any other character after a backslash stands for itself
		return rune(text[1]), true
	}
	return c, err == nil && rest == ""
}
