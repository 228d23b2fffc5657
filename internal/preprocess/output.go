package preprocess

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

// copyTokens moves the whole expanded input to the result.
func (p *preprocessor) copyTokens() {
	if p.options.Text {
		p.printer.set = p.Set
	} else {
		p.Tokens = arena.Reserve[scan.Token](p.Names.Arena, min(len(p.file.Text)/4+64, 1<<20))
	}
	var previous scan.Token
	for t := p.expanded(); t.Kind != scan.EOF; previous, t = t, p.expanded() {
		switch t.Kind {
		case scan.Ident:
			if t.Flags&scan.Qualified != 0 && !p.options.Text {
				p.writeQualified(t)
				continue
			}
		case scan.Other:
			if !p.keepsOther(t) {
				p.carried = t.Flags&spacing | scan.SpaceBefore
				continue
			}
		case scan.LBrace:
			if p.startsAssembly(previous) {
				p.scanner.Mode |= scan.SemicolonComments
			}
		case scan.RBrace:
			p.scanner.Mode = p.mode
		case scan.Semicolon:
			// One from a macro ends no line, so it must not become a comment in the text of -P.
			if p.scanner.Mode&scan.SemicolonComments != 0 {
				continue
			}
		}
		p.write(t)
		switch {
		case p.options.Text || len(p.frames) > 0 || p.carried != 0:
		case p.playback.tape == nil:
			t = p.copyPlainTokens()
		case !p.startsAssembly(t):
			p.playTape()
		}
	}
}

// endsPlainRun marks the kinds of token that copyTokens must see.
var endsPlainRun = [256]bool{scan.EOF: true, scan.Hash: true, scan.Other: true, scan.LBrace: true}

// copyPlainTokens is a short cut from the scanner to the result, up to a macro or another token that needs
// attention. It returns the last token of the result.
func (p *preprocessor) copyPlainTokens() scan.Token {
	tokens := p.Tokens
	for isPlain := p.scanner.Mode == p.mode; isPlain && len(tokens) < cap(tokens); {
		t := p.scanner.Next()
		if endsPlainRun[t.Kind] || t.Flags&scan.Qualified != 0 || p.macro(t.Name) != nil {
			p.scanner.Unread(t)
			break
		}
		tokens = append(tokens, t)
	}
	last := tokens[len(tokens)-1]
	copied := len(tokens) - len(p.Tokens)
	p.Tokens = tokens
	p.spend(copied, last.Pos)
	return last
}

func (p *preprocessor) startsAssembly(t scan.Token) bool {
	return p.dialect != target.DXC && isAssemblyKeyword(p.Names.Text(t.Name))
}

func isAssemblyKeyword(word string) bool {
	return len(word) == len("asm") && strings.EqualFold(word, "asm") || word == "asm_fragment"
}

func (p *preprocessor) write(t scan.Token) {
	if p.options.Text {
		text := p.text(t)
		p.spend(1+len(text)/bytesPerToken, t.Pos)
		p.printer.token(t, text)
		return
	}
	p.spend(1, t.Pos)
	if len(p.Tokens) == cap(p.Tokens) { // append would grow a long list by only a quarter
		p.Tokens = append(arena.Reserve[scan.Token](p.Names.Arena, min(3*len(p.Tokens), maxTokens+2)), p.Tokens...)
	}
	p.Tokens = append(p.Tokens, t)
}

// writeQualified takes apart a name such as a::b, which is one token only to FXC's preprocessor.
func (p *preprocessor) writeQualified(whole scan.Token) {
	text := p.text(whole)
	p.spend(len(text)/bytesPerToken, whole.Pos)
	// A pasted name has no text of its own for positions to point into.
	pasted := whole.Flags&scan.Made != 0
	s, flags := scan.New(text, whole.Pos, p.Names, 0), whole.Flags&spacing
	for t := s.Next(); t.Kind != scan.EOF; t = s.Next() {
		t.Flags, flags = flags, 0
		if pasted {
			t.Pos = whole.Pos
		}
		p.write(t)
	}
}

// keepLine copies a directive that has no meaning here to the text of -P.
func (p *preprocessor) keepLine(hash, name scan.Token) {
	if p.options.Text {
		p.printer.directive(hash.Pos, "#"+p.spell(append([]scan.Token{name}, p.restOfLine(false)...)))
	}
}

// keepsOther reports on a token that matches no rule, and says whether the parser should see it.
func (p *preprocessor) keepsOther(t scan.Token) bool {
	text := p.text(t)
	switch c, _ := utf8.DecodeRuneInString(text); {
	case c == '"':
		p.mistakef(t.Pos, diag.OpenString, "this string has no closing quote on its line")
	case c == '\uFEFF': // left by joining files
		return false
	case unicode.IsSpace(c) && p.dialect == target.DXC:
		p.warnf(t.Pos, diag.Syntax, "%s is taken as a space", describeCharacter(text))
		return false
	case c < ' ' || c > '~':
		p.mistakef(t.Pos, diag.Syntax, "%s cannot stand outside comments and strings", describeCharacter(text))
	}
	return true
}

// lookalikes holds the characters that word processors and web pages slip into code.
var lookalikes = [...]struct {
	c           rune
	name, plain string
}{
	{'\u00A0', "no-break space", " "},
	{'\u202F', "narrow no-break space", " "},
	{'\u3000', "ideographic space", " "},
	{'\u2002', "en space", " "},
	{'\u2003', "em space", " "},
	{'\u2009', "thin space", " "},
	{'\u200B', "zero-width space", ""},
	{'\u00AD', "soft hyphen", ""},
	{0, "null character", ""},
	{'‘', "left single curly quotation mark", "'"},
	{'’', "right single curly quotation mark", "'"},
	{'“', "left double curly quotation mark", `"`},
	{'”', "right double curly quotation mark", `"`},
	{'–', "en dash", "-"},
	{'—', "em dash", "-"},
	{'−', "minus sign", "-"},
	{'×', "multiplication sign", "*"},
	{'…', "ellipsis", "..."},
	{'\u037E', "Greek question mark", ";"},
	{'；', "full-width semicolon", ";"},
	{'，', "full-width comma", ","},
	{'（', "full-width left parenthesis", "("},
	{'）', "full-width right parenthesis", ")"},
}

func describeCharacter(text string) string {
	c, _ := utf8.DecodeRuneInString(text)
	for _, l := range lookalikes {
		if l.c == c && l.plain != "" {
			return fmt.Sprintf("the %s (%U, which looks like '%s')", l.name, c, l.plain)
		} else if l.c == c {
			return fmt.Sprintf("the %s (%U)", l.name, c)
		}
	}
	if unicode.IsPrint(c) {
		return fmt.Sprintf("the character '%c' (%U)", c, c)
	}
	return fmt.Sprintf("the character %U", c)
}
