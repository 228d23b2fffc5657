package preprocess

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
)

// An argument is one of a macro call.
type argument struct {
	written  []scan.Token
	expanded []scan.Token // nil until it is needed
	borrowed bool         // expanded is a list of its own
}

// callFollows reports whether the next token is "(", and reads it if so.
func (p *preprocessor) callFollows() bool {
	for len(p.frames) > 0 {
		f := &p.frames[len(p.frames)-1]
		if f.next < len(f.tokens) {
			if f.tokens[f.next].Kind != scan.LParen {
				return false
			}
			f.next++
			return true
		}
		if f.macro == nil {
			return false
		}
		p.popFrame()
	}
	ahead := p.scanner
	if ahead.Peek() != '(' && (p.callsOnOneLine || p.inDirective) || ahead.Next().Kind != scan.LParen {
		return false
	}
	p.scanner = ahead
	return true
}

// call reads the arguments of m and starts to read its expansion. It drops faulty arguments and returns false.
func (p *preprocessor) call(m *macro, name scan.Token) bool {
	tokens, closed := p.readArguments()
	if !closed {
		p.mistakef(name.Pos, diag.OpenMacroCall, "this call of macro '%s' has no closing parenthesis", p.text(name))
		return false
	}
	outer := len(p.arguments)
	arguments := p.split(m, tokens)
	if len(arguments) < int(m.parameters) && !p.standardC && len(tokens) > 0 {
		// FXC expands first and then looks for commas, so one macro may stand for several arguments.
		p.arguments, tokens = p.arguments[:outer], p.expandAll(p.borrow(), tokens)
		arguments = p.split(m, tokens)
	}
	ok := len(arguments) == int(m.parameters)
	if ok {
		p.push(m, name, arguments)
	} else {
		p.wrongArgumentCount(m, name, len(arguments))
	}
	for _, a := range arguments {
		if a.borrowed {
			p.release(a.expanded)
		}
	}
	p.arguments = p.arguments[:outer]
	p.release(tokens)
	return ok
}

func (p *preprocessor) wrongArgumentCount(m *macro, name scan.Token, given int) {
	least := ""
	wanted := m.parameters
	plural := "s"
	if m.kind == variadic {
		least, wanted = "at least ", wanted-1
	}
	if wanted == 1 {
		plural = ""
	}
	p.mistakef(name.Pos, diag.MacroArgumentCount,
		"macro '%s' takes %s%d argument%s, but is given %d", p.text(name), least, wanted, plural, given)
	p.note(m.name.Start, "the macro is defined here")
}

// readArguments reads up to the parenthesis that closes a call.
func (p *preprocessor) readArguments() (tokens []scan.Token, closed bool) {
	tokens = p.borrow()
	for depth := 0; ; {
		t := p.unexpanded()
		switch t.Kind {
		case scan.EOF:
			return tokens, false
		case scan.LParen:
			depth++
		case scan.RParen:
			depth--
			if depth < 0 {
				return tokens, true
			}
		case scan.Ident:
			if m := p.macro(t.Name); m != nil && m.active {
				t.Flags |= scan.NoExpand
			}
		}
		p.spend(1, t.Pos)
		t.Flags &^= scan.LineStart
		tokens = append(tokens, t)
	}
}

// split cuts tokens at the commas between arguments, and puts those on the stack of arguments.
func (p *preprocessor) split(m *macro, tokens []scan.Token) []argument {
	outer := len(p.arguments)
	start := 0
	parentheses := 0
	brackets := 0
	for i, t := range tokens {
		switch t.Kind {
		case scan.LParen:
			parentheses++
		case scan.RParen:
			parentheses--
		case scan.LBracket, scan.LBrace:
			brackets++
		case scan.RBracket, scan.RBrace:
			brackets = max(brackets-1, 0)
		case scan.Comma:
			inLast := m.kind == variadic && len(p.arguments)-outer == int(m.parameters)-1
			if parentheses == 0 && (brackets == 0 || p.standardC) && !inLast {
				p.arguments = append(p.arguments, argument{written: tokens[start:i]})
				start = i + 1
			}
		}
	}
	if len(tokens) > 0 || m.parameters > 0 {
		p.arguments = append(p.arguments, argument{written: tokens[start:]})
	}
	if m.kind == variadic && len(p.arguments)-outer == int(m.parameters)-1 {
		p.arguments = append(p.arguments, argument{})
	}
	return p.arguments[outer:]
}

// expansionOf expands an argument once, however often the body names it.
func (p *preprocessor) expansionOf(a *argument) []scan.Token {
	if a.expanded == nil {
		a.expanded = a.written
		for _, t := range a.written {
			if p.macro(t.Name) != nil {
				a.expanded, a.borrowed = p.expandAll(p.borrow(), a.written), true
				break
			}
		}
	}
	return a.expanded
}
