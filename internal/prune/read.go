package prune

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/scan"
)

// A word is what a name means to the reader.
type word uint8

const (
	ordinary      word = iota
	namespaceWord      // opens a list of declarations
	recordWord         // its members are reached only through its name
	lastingWord        // a function with it declares what outlives a call, or is called without its name
	ambientWord        // changes the meaning of all that follows
	templateWord       // makes a check report on the tokens of another declaration
)

var words = map[string]word{
	"namespace": namespaceWord,
	"struct":    recordWord, "class": recordWord, "interface": recordWord,
	"static": lastingWord, "groupshared": lastingWord, "extern": lastingWord, "cbuffer": lastingWord,
	"tbuffer": lastingWord, "operator": lastingWord, "export": lastingWord, "typedef": lastingWord,
	"enum": lastingWord, "uniform": lastingWord,
	"using":    ambientWord,
	"template": templateWord,
}

// classify returns the word of each Name.
func classify(names *scan.Names) []word {
	table := arena.Make[word](names.Arena, names.Len())
	for text, w := range words {
		table[names.Lookup(text)] = w
	}
	table[scan.NoName] = ordinary
	return table
}

// A reader cuts tokens into declarations, and gives each its key.
type reader struct {
	*Source
	words []word
	// meanings holds, by Name, its spelling and the keys of the declarations so far that may declare it.
	meanings []Key

	options    Key   // and the ambient declarations so far
	namespaces []Key // the open ones, each with those around it
	// unfinished is the key of the last declaration if the next may go on with it, as "s;" does with "struct S {}".
	unfinished Key
}

func (r *reader) read() {
	r.namespaces = []Key{0}
	for start := 0; r.tokens[start].Kind != scan.EOF; {
		first := r.tokens[start]
		inner := len(r.namespaces) - 1
		switch {
		case first.Kind == scan.RBrace && inner > 0:
			r.namespaces = r.namespaces[:inner]
			start++
		case r.words[first.Name] == namespaceWord && r.follow(start+1, scan.Ident, scan.LBrace):
			name := r.tokens[start+1].Name
			r.namespaces = append(r.namespaces, r.namespaces[inner].with(r.spelling(name)))
			r.meanings[name] = r.meanings[name].with(r.namespaces[inner+1])
			r.needed[name] = true
			start += 3
		default:
			d := r.declaration(start)
			if d.has(templateWord) {
				r.functions = nil
				return
			}
			r.declare(d)
			start = d.end
		}
	}
}

// spelling is a key that no declaration changes.
func (r *reader) spelling(name scan.Name) (key Key) {
	for _, c := range []byte(r.names.Text(name)) {
		key = key.with(Key(c))
	}
	return key
}

// follow reports whether the tokens from start on are of these kinds.
func (r *reader) follow(start int, kinds ...scan.Kind) bool {
	for i, kind := range kinds {
		if start+i >= len(r.tokens) || r.tokens[start+i].Kind != kind {
			return false
		}
	}
	return true
}

// A declaration is the tokens up to a semicolon or to the end of a pair of braces.
// It may be only a part of what the parser calls one, as "struct S {}" is of "struct S {} s;".
type declaration struct {
	start, end int
	key        Key
	words      uint8 // a bit for each word among its tokens
}

func (d declaration) has(w word) bool { return d.words&(1<<w) != 0 }

func (r *reader) declaration(start int) declaration {
	d := declaration{start: start, end: start, key: r.options.with(r.unfinished)}
	d.key = d.key.with(r.namespaces[len(r.namespaces)-1])
	depth := 0
	for _, t := range r.tokens[start : len(r.tokens)-1] {
		d.end++
		d.key = d.key.with(r.meanings[t.Name] + Key(t.Kind) + Key(t.Flags)<<8)
		d.words |= 1 << r.words[t.Name]
		switch t.Kind {
		case scan.PackRowMajor, scan.PackColumnMajor:
			d.words |= 1 << ambientWord
		case scan.LBrace:
			depth++
		case scan.RBrace:
			depth--
			fallthrough
		case scan.Semicolon:
			if depth <= 0 {
				return d
			}
		}
	}
	return d
}

// declare makes a declaration a part of the meaning of the names that it may declare.
func (r *reader) declare(d declaration) {
	tokens := r.tokens[d.start:d.end]
	if d.has(ambientWord) {
		r.options = r.options.with(d.key)
	}
	startsAfresh := r.unfinished == 0
	r.unfinished = 0
	if name := functionName(tokens); name != scan.NoName && startsAfresh {
		r.meanings[name] = r.meanings[name].with(d.key)
		if d.words == 1<<ordinary {
			r.functions = append(r.functions, Function{d.key, d.start, d.end, name})
		} else {
			r.need(tokens)
		}
		return
	}

	r.need(tokens)
	if tokens[len(tokens)-1].Kind != scan.Semicolon && !r.isBuffer(tokens[0]) {
		r.unfinished = d.key | 1
	}
	isRecord := r.words[tokens[0].Name] == recordWord
	for i, t := range tokens {
		if isRecord && t.Kind == scan.LBrace {
			break
		}
		if t.Kind == scan.Ident && mayBeDeclared(r.tokens, d.start+i) {
			r.meanings[t.Name] = r.meanings[t.Name].with(d.key)
		}
	}
}

// isBuffer knows the declarations that end with their brace, and need no semicolon.
func (r *reader) isBuffer(first scan.Token) bool {
	text := r.names.Text(first.Name)
	return text == "cbuffer" || text == "tbuffer"
}

// mayBeDeclared is false only for a name that is plainly used, as the type in "float3 v" and in "= float3(".
// Every function names such types, and would otherwise depend on every declaration.
func mayBeDeclared(tokens []scan.Token, i int) bool {
	before, after := scan.Semicolon, tokens[i+1].Kind
	if i > 0 {
		before = tokens[i-1].Kind
	}
	switch before {
	case scan.Ident, scan.Greater, scan.Shr, scan.RBracket, scan.RBrace, scan.ColonColon:
		return after != scan.Ident
	case scan.Comma, scan.LBrace: // a further variable, or an enumerator
		return after != scan.Ident && after != scan.LParen
	}
	return false
}

// functionName returns the name in "TYPE NAME ( PARAMETERS ) : SEMANTIC { BODY }", where the semantic may
// be left out. It returns NoName for all else, such as a function with attributes or a method.
func functionName(tokens []scan.Token) scan.Name {
	open := 0
	for open < len(tokens) && mayBeInType(tokens[open].Kind) {
		open++
	}
	if open < 2 || open == len(tokens) || tokens[open].Kind != scan.LParen || tokens[open-1].Kind != scan.Ident {
		return scan.NoName
	}
	if before := tokens[open-2].Kind; before != scan.Ident && before != scan.Greater {
		return scan.NoName
	}
	rest := afterParentheses(tokens[open:])
	if len(rest) > 2 && rest[0].Kind == scan.Colon && rest[1].Kind == scan.Ident {
		rest = rest[2:]
	}
	if len(rest) == 0 || rest[0].Kind != scan.LBrace {
		return scan.NoName
	}
	return tokens[open-1].Name
}

func mayBeInType(kind scan.Kind) bool {
	switch kind {
	case scan.Ident, scan.ColonColon, scan.Less, scan.Greater, scan.Comma, scan.Number:
		return true
	}
	return false
}

// afterParentheses returns what follows the parenthesis that matches the first token.
func afterParentheses(tokens []scan.Token) []scan.Token {
	depth := 0
	for i, t := range tokens {
		switch t.Kind {
		case scan.LParen:
			depth++
		case scan.RParen:
			depth--
			if depth == 0 {
				return tokens[i+1:]
			}
		}
	}
	return nil
}
