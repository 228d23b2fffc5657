package preprocess

import (
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// directive obeys the line that starts with hash.
func (p *preprocessor) directive(hash scan.Token) {
	p.spend(directiveCost, hash.Pos)
	p.inDirective = true
	carried, depth := p.carried, len(p.includers)
	name := p.scanner.NextOnLine()
	switch word := p.text(name); {
	case name.Kind == scan.EOF:
	case name.Kind == scan.Number: // as other preprocessors write #line
		p.setLine(append([]scan.Token{name}, p.restOfLine(false)...), hash.Pos, true)
	case word == "define":
		p.define()
	case word == "undef":
		p.undefine()
	case word == "if", word == "ifdef", word == "ifndef":
		p.openConditional(hash, word)
	case word == "elif", word == "else", word == "endif":
		if !p.continueConditional(hash, word) {
			p.skipBranches()
		}
	case word == "include":
		p.include(name)
	case word == "line":
		p.setLine(p.restOfLine(true), hash.Pos, false)
	case word == "pragma":
		p.pragma(hash, p.restOfLine(p.expandsMessages))
	case word == "error":
		p.errorf(name.Pos, diag.Unnumbered, "%s", p.message(word))
		if p.dialect != target.DXC && p.options.Trace == nil {
			p.halt()
		}
	case word == "warning":
		p.warnf(name.Pos, diag.Unnumbered, "%s", p.message(word))
	default:
		p.mistakef(name.Pos, diag.UnknownDirective, "'#%s' is not a directive", word)
		p.keepLine(hash, name)
	}
	if len(p.includers) == depth {
		p.scanner.SkipLine()
	}
	p.inDirective, p.carried = false, carried
}

// directiveCost is what a directive counts as against the limit on tokens.
const directiveCost = 4

// restOfLine reads the remaining tokens of a directive. They are valid until the next directive.
func (p *preprocessor) restOfLine(expand bool) []scan.Token {
	tokens := p.line[:0]
	for {
		var t scan.Token
		if expand {
			t = p.expanded()
		} else {
			t = p.scanner.NextOnLine()
		}
		if t.Kind == scan.EOF {
			p.line = tokens
			return tokens
		}
		p.spend(1, t.Pos)
		tokens = append(tokens, t)
	}
}

// endOfDirective passes over what follows a complete directive.
func (p *preprocessor) endOfDirective(word string) {
	if t := p.scanner.NextOnLine(); t.Kind != scan.EOF {
		p.warnf(t.Pos, diag.DirectiveSyntax, "the text after #%s is ignored", word)
		p.scanner.SkipLine()
	}
}

// spell writes tokens with one space wherever they had any.
func (p *preprocessor) spell(tokens []scan.Token) string {
	var text strings.Builder
	for i, t := range tokens {
		if i > 0 && t.Flags&scan.SpaceBefore != 0 {
			text.WriteByte(' ')
		}
		p.spend(len(p.text(t))/bytesPerToken, t.Pos)
		text.WriteString(p.text(t))
	}
	return text.String()
}

// bytesPerToken is the rate at which text that is copied counts against the limit on tokens.
const bytesPerToken = 8

// message reads the text of #error or #warning.
func (p *preprocessor) message(word string) string {
	if text := p.spell(p.restOfLine(p.expandsMessages)); text != "" {
		return text
	}
	return "#" + word
}

// describe names a token in a message.
func (p *preprocessor) describe(t scan.Token) string {
	if t.Kind == scan.EOF {
		return "the end of the line"
	}
	if t.Kind == scan.Other {
		return describeCharacter(p.text(t))
	}
	return "'" + p.text(t) + "'"
}

// setLine obeys #line. A marker is the form without that word, which may have flags at its end.
func (p *preprocessor) setLine(tokens []scan.Token, pos source.Pos, marker bool) {
	if marker {
		tokens = tokens[:min(len(tokens), 2)]
	}
	if len(tokens) == 0 || len(tokens) > 2 || len(tokens) == 2 && tokens[1].Kind != scan.String {
		p.errorf(pos, diag.DirectiveSyntax, `#line needs a number, and may have a "file" after it`)
		return
	}
	line, err := strconv.ParseInt(p.text(tokens[0]), 10, 32)
	if err != nil {
		number, _, ok := parseInteger(p.text(tokens[0]))
		line = int64(number)
		if !ok || number >= 1<<31 {
			p.errorf(tokens[0].Pos, diag.DirectiveSyntax, "%s is not a line number", p.describe(tokens[0]))
			return
		}
	}
	_, current, _ := p.cursor.Line(p.Set, p.scanner.Pos())
	p.label.LineShift += int(line) - (current + 1)
	if len(tokens) == 2 {
		p.label.Name = unquote(p.text(tokens[1]))
	}
	p.relabel()
}

// unquote undoes quote. Other backslashes stay, since they are the separators of a Windows path.
func unquote(literal string) string {
	literal = literal[1 : len(literal)-1]
	var text strings.Builder
	for i := 0; i < len(literal); i++ {
		if literal[i] == '\\' && i+1 < len(literal) && (literal[i+1] == '\\' || literal[i+1] == '"') {
			i++
		}
		text.WriteByte(literal[i])
	}
	return text.String()
}

// quote makes a string literal of a file's name.
func quote(text string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(escape(text), "\n", `\n`), "\r", `\r`) + `"`
}

func escape(text string) string {
	escaped := make([]byte, 0, len(text)+len(text)/8)
	for _, c := range []byte(text) {
		if c == '\\' || c == '"' {
			escaped = append(escaped, '\\')
		}
		escaped = append(escaped, c)
	}
	return string(escaped)
}
