package syntax

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// ParseUnfinished is Parse for text that somebody is still typing. Correct code gives the same tree. After a
// mistake it reads the writer's intent from lines and indentation, which mean nothing to the grammar:
//
//	float f(Light light) {          float f(Light light) {
//	    light.                          BadStmt{Partial: light.}
//	    float x = 1;                    float x = 1;
//	                                }
//	float g() { ... }               float g() { ... }
//
// Parse would take "float" for a member of light, lose x, and look for the end of f up to the end of the file.
//
// It passes over the bodies of the plain functions in each file for which skips, if it is not nil, is true.
func ParseUnfinished(
	tokens []scan.Token, names *scan.Names, set *source.Set, skips func(*source.File) bool,
	options *target.Options, log *diag.Log,
) *File {
	p := newParser(closeBraces(tokens, names, set, log), names, options, log)
	p.lines, p.skips = set, skips
	return p.file()
}

// IsKeyword reports whether a word has a place in the grammar of a dialect. The names of types are no keywords.
func IsKeyword(word string, dialect target.Dialect) bool {
	k := keywordNamed(word, dialect)
	return k != noKeyword && k != kwUnused
}

// optionalBody passes over a body that lies wholly in a file to be skipped, and parses any other.
func (p *parser) optionalBody() *Block {
	start := p.tok.Pos
	file, offset := p.lines.Offset(start)
	if file == nil || !p.skips(file) {
		return p.block()
	}
	end := p.index
	for depth := 1; depth > 0 && end+1 < len(p.tokens); depth += braceDepth(p.tokens[end]) {
		end++
	}
	// An #include within the braces would put more positions between them than bytes.
	endFile, endOffset := p.lines.Offset(p.tokens[end].Pos)
	length := int(p.lines.Site(p.tokens[end].Pos) - p.lines.Site(start))
	if p.tokens[end].Kind != scan.RBrace || endFile != file || length != endOffset-offset {
		return p.block()
	}
	p.seek(end)
	p.next()
	return &Block{Range: p.from(start), IsSkipped: true}
}

// tolerantly parses a statement or declaration by the given rule. If it has a mistake, what was
// understood of it becomes the Partial of a BadStmt, and the lines after it are left to be parsed.
func (p *parser) tolerantly(rule func() Stmt) Stmt {
	first, start := p.index, p.tok.Pos
	scope, messages := p.openScope(), len(p.log.Diagnostics)
	s := rule()
	if !p.halted {
		return s
	}
	if p.abandoned {
		return &BadStmt{Range: p.from(start), Tokens: p.tokens[first:p.index], Partial: s}
	}
	mistake := p.index
	p.resume(first)
	end := p.nextStatement(first, mistake, p.index)
	if end < mistake {
		// The rule ran on into the next statement, so it is tried again without that.
		p.closeScope(scope)
		p.log.Retract(messages)
		s = p.upTo(first, end, rule)
	}
	p.moveTo(end)
	return &BadStmt{Range: p.from(start), Tokens: p.tokens[first:end], Partial: s}
}

// upTo applies a rule to the tokens from first to end, as if the file stopped there.
func (p *parser) upTo(first, end int, rule func() Stmt) Stmt {
	all, wasCut := p.tokens, p.isCut
	p.tokens, p.isCut = all[:end], true
	p.moveTo(first)
	s := rule()
	p.tokens, p.isCut = all, wasCut
	return s
}

// moveTo clears the state that a mistake leaves, and goes on at a token.
func (p *parser) moveTo(i int) {
	p.abandoned = p.errors >= maxErrors
	p.halted = p.abandoned
	p.inAngles = false
	p.inState = false
	p.inTemplate = false
	if i > 0 {
		p.last = p.at(i - 1)
	}
	p.seek(i)
}

// nextStatement returns where to go on after the statement that starts at first, and that by its punctuation runs
// to end. That is a line which is indented no deeper: the last one before the mistake, or else the first one after.
func (p *parser) nextStatement(first, mistake, end int) int {
	indentation := p.lines.Indentation(p.tokens[first].Pos)
	next, braces := end, 0
	for i := first + 1; i < end && (i <= mistake || next == end); i++ {
		before, t := p.tokens[i-1], p.tokens[i]
		braces += braceDepth(before)
		if braces != 0 || t.Flags&scan.LineStart == 0 || t.Kind != scan.Ident || p.keywordOf(t) == kwElse {
			continue
		}
		// Attributes and the head of a template stand on lines of their own.
		followsPrefix := i < mistake && (before.Kind == scan.RBracket || before.Kind == scan.Greater)
		if !followsPrefix && p.lines.Indentation(t.Pos) <= indentation {
			next = i
		}
	}
	return next
}

func braceDepth(t scan.Token) int {
	switch t.Kind {
	case scan.LBrace:
		return 1
	case scan.RBrace:
		return -1
	}
	return 0
}
