package preprocess

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A conditional is an #if that has not met its #endif.
type conditional struct {
	pos      source.Pos
	taken    bool // one of its branches was chosen
	skipping bool // the latest #elif or #else was not
	seenElse bool
	guard    scan.Name // the macro of an #ifndef that starts its file and has no other branch
}

func (p *preprocessor) openConditional(hash scan.Token, word string) {
	if len(p.conditionals) == maxConditionals {
		p.fatalf(hash.Pos, diag.LimitReached, "conditionals nest deeper than the limit of %d", maxConditionals)
	}
	c := conditional{pos: hash.Pos}
	if hash.Pos == p.firstToken {
		c.guard = p.guardAhead(word)
	}
	if word == "if" {
		c.taken = p.condition()
	} else if name, ok := p.macroName(word); ok {
		p.traceUse(name)
		c.taken = (p.macro(name.Name) != nil) == (word == "ifdef")
		p.endOfDirective(word)
	}
	p.conditionals = append(p.conditionals, c)
	if !c.taken {
		p.skipBranches()
	}
}

// guardAhead returns the X of "#ifndef X" or "#if !defined(X)", without moving on.
func (p *preprocessor) guardAhead(word string) scan.Name {
	ahead := p.scanner
	t := ahead.NextOnLine()
	if word == "if" && t.Kind == scan.Not && ahead.NextOnLine().Name == p.words.defined {
		t = ahead.NextOnLine()
		if t.Kind == scan.LParen {
			t = ahead.NextOnLine()
			ahead.NextOnLine()
		}
	} else if word != "ifndef" {
		return scan.NoName
	}
	if t.Kind != scan.Ident || ahead.NextOnLine().Kind != scan.EOF {
		return scan.NoName
	}
	return t.Name
}

// continueConditional obeys #elif, #else or #endif, and reports whether the text after it is read.
func (p *preprocessor) continueConditional(hash scan.Token, word string) bool {
	if len(p.conditionals) == p.outer {
		code := diag.StrayEndif
		switch word {
		case "elif":
			code = diag.StrayElif
		case "else":
			code = diag.StrayElse
		}
		p.mistakef(hash.Pos, code, "this #%s has no #if in its file", word)
		return true
	}
	c := &p.conditionals[len(p.conditionals)-1]
	if word == "endif" {
		p.endOfDirective(word)
		if ahead := p.scanner; c.guard != scan.NoName && ahead.Next().Kind == scan.EOF {
			p.header(p.file).guard = c.guard
		}
		p.conditionals = p.conditionals[:len(p.conditionals)-1]
		return true
	}
	c.guard = scan.NoName
	if c.seenElse {
		code := diag.ElseAfterElse
		if word == "elif" {
			code = diag.ElifAfterElse
		}
		p.mistakef(hash.Pos, code, "#%s cannot follow #else", word)
		p.note(c.pos, "the conditional starts here")
		return !c.skipping
	}
	if word == "else" {
		p.endOfDirective(word)
		c.seenElse = true
	}
	c.skipping = c.taken || word == "elif" && !p.condition()
	c.taken = c.taken || !c.skipping
	return !c.skipping
}

// skipBranches passes over text until a branch of the innermost conditional is chosen, or it ends.
func (p *preprocessor) skipBranches() {
	start := p.scanner.Pos()
	for depth := 0; p.skipToDirective(); {
		hash := scan.Token{Pos: p.scanner.Pos() - 1}
		// Most skipped directives are of no interest, and their names need not be interned.
		if first := p.scanner.Peek(); first != 'i' && first != 'e' {
			continue
		}
		p.spend(1, hash.Pos)
		switch word := p.text(p.scanner.NextOnLine()); word {
		case "if", "ifdef", "ifndef":
			depth++
		case "elif", "else", "endif":
			if depth == 0 && p.continueConditional(hash, word) {
				p.traceSkipped(start, hash.Pos)
				return
			}
			if word == "endif" {
				depth--
			}
		}
	}
	p.traceSkipped(start, p.scanner.Pos())
}
