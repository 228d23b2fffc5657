package preprocess

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// substitute returns the body of m with its arguments in place and its operators applied.
func (p *preprocessor) substitute(m *macro, shift source.Pos, arguments []argument) []scan.Token {
	list, body := p.borrow(), m.body()
	pasting := false // a ## stands before the next operand
	hasLeft := false // and some token before that
	for i := 0; i < len(body); i++ {
		t, start := body[i], len(list)
		t.Pos += shift
		switch {
		case t.Kind == scan.HashHash:
			pasting = true
			continue
		case (t.Kind == scan.Hash || t.Kind == scan.HashAt) && m.kind != objectLike && i+1 < len(body):
			i++
			operand := body[i : i+1]
			if index := m.parameter(body[i]); index >= 0 {
				operand = p.operand(&arguments[index], true)
			}
			list = append(list, p.stringize(t, operand))
		case t.Flags&isParameter != 0:
			index := m.parameter(t)
			tokens := p.operand(&arguments[index], pasting || i+1 < len(body) && body[i+1].Kind == scan.HashHash)
			if pasting && hasLeft && list[start-1].Kind == scan.Comma && m.kind == variadic && index == len(arguments)-1 {
				// ", ## __VA_ARGS__" pastes nothing, but drops the comma before an empty list.
				pasting = false
				if len(tokens) == 0 {
					list, start = list[:start-1], start-1
				}
			}
			p.spend(len(tokens), t.Pos)
			list = append(list, tokens...)
			if len(tokens) > 0 {
				list[start].Flags = list[start].Flags&^spacing | t.Flags&spacing
			}
			if !p.standardC {
				list = p.pasteWithin(list, start)
			}
		default:
			list = append(list, t)
		}
		grew := len(list) > start
		if pasting && hasLeft && grew {
			list = p.paste(list, start-1, start)
		}
		hasLeft, pasting = (grew || pasting && hasLeft) && len(list) > 0, false
	}
	if len(list) > 0 {
		list[0].Flags &^= spacing
	}
	return list
}

// operand returns what a parameter stands for, beside an operator or away from one.
func (p *preprocessor) operand(a *argument, ofOperator bool) []scan.Token {
	if ofOperator && !p.expandsOperands {
		return a.written
	}
	return p.expansionOf(a)
}

// pasteWithin applies each ## in list[start:], since FXC obeys those of an argument too.
func (p *preprocessor) pasteWithin(list []scan.Token, start int) []scan.Token {
	for i := start + 1; i < len(list)-1; i++ {
		if list[i].Kind == scan.HashHash && i > start {
			p.spend(len(list)-i, list[i].Pos)
			list = p.paste(list, i-1, i+1)
			i--
		}
	}
	return list
}

// paste replaces the tokens from left to right by what the joined spellings of those two are read as.
func (p *preprocessor) paste(list []scan.Token, left, right int) []scan.Token {
	first := list[left]
	text := p.text(first) + p.text(list[right])
	p.spend(2+len(text)/bytesPerToken, first.Pos)
	s, tokens := scan.New(text, 0, p.Names, p.mode), p.borrow()
	for t := s.Next(); t.Kind != scan.EOF; t = s.Next() {
		t.Pos, t.Flags = first.Pos, t.Flags&^scan.LineStart|scan.Made
		if len(tokens) == 0 {
			t.Flags |= first.Flags & spacing
		}
		tokens = append(tokens, t)
	}
	if len(tokens) != 1 && p.standardC {
		p.invalidPaste(first, list[right])
	} else {
		list = slices.Replace(list, left, right+1, tokens...)
	}
	p.release(tokens)
	return list
}

// invalidPaste lets a number meet a swizzle, which C takes as one token and the scanner does not.
func (p *preprocessor) invalidPaste(left, right scan.Token) {
	if left.Kind != scan.Number {
		p.errorf(left.Pos, diag.DirectiveSyntax,
			"pasting %s and %s does not give one token", p.describe(left), p.describe(right))
	}
}

// stringize applies # or #@.
func (p *preprocessor) stringize(operator scan.Token, operand []scan.Token) scan.Token {
	text := p.spell(operand)
	p.spend(len(operand), operator.Pos)
	if operator.Kind == scan.HashAt {
		return p.token(scan.Char, "'"+strings.ReplaceAll(escape(text), "'", `\'`)+"'", operator)
	}
	return p.token(scan.String, `"`+escape(text)+`"`, operator)
}
