package syntax

import (
	"slices"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// closeBraces reports each "{" that lacks its "}", and adds "};" where the indentation shows that its block ended.
// Counting alone would blame the outermost block, and put all the rest of the file inside it.
//
//	void f() {                      void f() {
//	    if (a) {                        if (a) {
//	        b();                            b();
//	    c();                            }; c();
//	}                               }
//
// The semicolon ends a struct or an initialiser, and does no harm after a block. Balanced tokens are left as they are.
func closeBraces(tokens []scan.Token, names *scan.Names, set *source.Set, log *diag.Log) []scan.Token {
	first, missing := unclosed(tokens)
	if missing == 0 {
		return tokens
	}
	c := braceCloser{names: names, set: set, log: log, missing: missing}
	c.result = append(make([]scan.Token, 0, len(tokens)+2*missing), tokens[:first]...)
	for i := first; i < len(tokens); i++ {
		c.read(tokens[i:])
	}
	return c.result
}

// unclosed counts the braces that are open at the end, and finds the start of the declaration that has the outermost.
func unclosed(tokens []scan.Token) (first, open int) {
	for i, t := range tokens {
		open = max(open+braceDepth(t), 0)
		if open == 0 && (t.Kind == scan.RBrace || t.Kind == scan.Semicolon) {
			first = i + 1
		}
	}
	return first, open
}

type braceCloser struct {
	names   *scan.Names
	set     *source.Set
	log     *diag.Log
	result  []scan.Token
	missing int
	open    []openBlock

	// These describe the statement that is being read.
	isInStatement bool
	indentation   int
	isNamespace   bool
}

type openBlock struct {
	brace       source.Pos
	indentation int // of its statement
	isIndented  bool
	isNamespace bool
}

// read copies the first of the remaining tokens, after any braces that are missing before it.
func (c *braceCloser) read(rest []scan.Token) {
	t := rest[0]
	if t.Flags&scan.LineStart != 0 || t.Kind == scan.EOF {
		indentation := c.set.Indentation(t.Pos)
		for c.missing > 0 && len(c.open) > 0 && c.hasEnded(&c.open[len(c.open)-1], rest, indentation) {
			c.closeBefore(t)
		}
		if !c.isInStatement || t.Kind == scan.RBrace {
			c.indentation = indentation
		}
		c.indentation = min(c.indentation, indentation) // some people indent the attributes above a function
	}
	c.result = append(c.result, t)
	switch t.Kind {
	case scan.LBrace:
		c.open = append(c.open, openBlock{brace: t.Pos, indentation: c.indentation, isNamespace: c.isNamespace})
	case scan.RBrace:
		c.open = c.open[:max(len(c.open)-1, 0)]
	}
	c.isInStatement = t.Kind != scan.LBrace && t.Kind != scan.RBrace && t.Kind != scan.Semicolon
	c.isNamespace = c.isInStatement && (c.isNamespace || c.names.Text(t.Name) == "namespace")
}

// hasEnded reports whether a line lies outside a block, and notes whether the block's lines are indented.
func (c *braceCloser) hasEnded(b *openBlock, line []scan.Token, indentation int) bool {
	switch word := c.names.Text(line[0].Name); {
	case line[0].Kind == scan.EOF || indentation < b.indentation:
		return true
	case indentation > b.indentation:
		b.isIndented = b.isIndented || !b.isNamespace
		return false
	case line[0].Kind == scan.RBrace || word == "case" || word == "default":
		return false
	}
	return b.isIndented && !c.isStray(b, line) || !b.isNamespace && c.startsDefinition(line)
}

// isStray knows a statement that merely lacks its indentation, since the one after it is inside the block again.
func (c *braceCloser) isStray(b *openBlock, line []scan.Token) bool {
	const longest = 100 // keeps the search linear
	end := slices.IndexFunc(line[:min(len(line)-1, longest)], func(t scan.Token) bool {
		return t.Kind == scan.Semicolon || t.Kind == scan.LBrace
	})
	return end >= 0 && line[end].Kind == scan.Semicolon && c.set.Indentation(line[end+1].Pos) > b.indentation
}

// startsDefinition knows the lines that cannot be statements, for code whose indentation tells nothing.
func (c *braceCloser) startsDefinition(line []scan.Token) bool {
	switch c.names.Text(line[0].Name) {
	case "cbuffer", "tbuffer", "namespace", "template", "struct", "technique", "technique10", "technique11":
		return true
	case "return", "else":
		return false
	}
	hasKinds := func(kinds ...scan.Kind) bool {
		isOfKind := func(t scan.Token, kind scan.Kind) bool { return t.Kind == kind }
		return len(line) > len(kinds) && slices.EqualFunc(line[:len(kinds)], kinds, isOfKind)
	}
	isKernel := hasKinds(scan.LBracket, scan.Ident) && c.names.Text(line[1].Name) == "numthreads"
	return isKernel || hasKinds(scan.Ident, scan.Ident, scan.LParen)
}

func (c *braceCloser) closeBefore(t scan.Token) {
	pos := c.set.Site(t.Pos)
	if t.Kind != scan.EOF {
		pos-- // the white space before the token, which so stays outside the block
	}
	c.log.Errorf(c.open[len(c.open)-1].brace, diag.Syntax, "syntax error: this '{' has no '}'")
	c.result = append(c.result, scan.Token{Kind: scan.RBrace, Pos: pos}, scan.Token{Kind: scan.Semicolon, Pos: pos})
	c.open = c.open[:len(c.open)-1]
	c.missing--
	c.isInStatement = false
}
