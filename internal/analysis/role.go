package analysis

import (
	"strings"

	"github.com/hlslc/hlslc/internal/scan"
)

// A role is what kind of word may stand at a place. It is found from the tokens before that
// place alone, since the parser may have failed there, or been kept from it by an #if.
type role uint8

const (
	plainName     role = iota // a declared name, a keyword or a macro
	memberName                // after "."
	qualifiedName             // after "::"
	semanticName
	attributeName
	registerName // in register() or packoffset()
	profileName
	stateName
	stateValue
	directiveName
	directiveText // of #include, #pragma, #error and their like
	macroName     // in #if, #ifdef, #undef, or after #define
	noName        // within a number or a string
)

// roleOf returns the role of token i.
func (t *text) roleOf(i int) role { return t.roleAfter(t.previous(i), t.at(i).isDirective()) }

// roleAfter returns the role of a word that follows token i, and lies in that token's directive or not.
func (t *text) roleAfter(i int, isInDirective bool) role {
	if isInDirective {
		switch word := t.directive(i); {
		case i == t.at(i).hash:
			return directiveName
		case word == "define" && i > t.at(i).hash+1:
		case word == "define" || word == "undef" || word == "elif" || strings.HasPrefix(word, "if"):
			return macroName
		default:
			return directiveText
		}
	}
	before := t.at(i)
	switch {
	case before.kind == scan.Dot && !t.isInRegister(i):
		return memberName
	case before.kind == scan.ColonColon && t.opensAttribute(i-2), t.opensAttribute(i):
		return attributeName
	case before.kind == scan.ColonColon:
		return qualifiedName
	case before.kind == scan.Colon && t.startsSemantic(i):
		return semanticName
	case t.isInRegister(i):
		return registerName
	case before.text == "compile", before.kind == scan.LParen && t.at(i-1).text == "CompileShader":
		return profileName
	}
	switch {
	case t.stateBlockAfter(i) == nil:
		return plainName
	case t.statementStart(i) > i:
		return stateName
	}
	return stateValue
}

// statementStart returns the index after the last ";", "{" or "}" up to token i.
func (t *text) statementStart(i int) int {
	for ; i >= 0; i = t.previous(i) {
		switch t.at(i).kind {
		case scan.Semicolon, scan.LBrace, scan.RBrace:
			return i + 1
		case scan.Hash:
			if t.at(i).hash == i {
				return i + 1
			}
		}
	}
	return 0
}

// opensAttribute reports whether token i is a "[" that opens no subscript.
func (t *text) opensAttribute(i int) bool {
	for t.at(i).kind == scan.LBracket {
		before := t.previous(i)
		switch t.at(before).kind {
		case scan.RBracket:
			i = t.opener(before)
		case scan.Ident:
			return t.at(before).text == "else"
		case scan.RParen:
			return t.at(i).startsLine
		default:
			return true
		}
	}
	return false
}

// startsSemantic tells the colon at i from that of a conditional, a label or a list of bases.
func (t *text) startsSemantic(i int) bool {
	first := t.statementStart(i)
	for j := t.previous(i); j >= first; j = t.previous(j) {
		switch t.at(j).text {
		case "?", "case", "default", "struct", "class", "enum", "public", "private":
			return false
		}
	}
	return true
}

func (t *text) isInRegister(i int) bool {
	const longest = 4 // as in (ps_3_0, c0,
	for j := i; j >= i-longest && t.at(j).kind != scan.RParen; j-- {
		if t.at(j).kind == scan.LParen {
			return t.at(j-1).text == "register" || t.at(j-1).text == "packoffset"
		}
	}
	return false
}

// macroParameters returns the parameters of the #define whose "#" is token hash.
func (t *text) macroParameters(hash int) (names []string) {
	name, open := t.at(hash+2), t.at(hash+3)
	if t.directive(hash) != "define" || open.kind != scan.LParen || open.start != name.end {
		return nil
	}
	for i := hash + 4; t.at(i).hash == hash && t.at(i).kind != scan.RParen; i++ {
		if t.at(i).kind != scan.Comma {
			names = append(names, t.at(i).text)
		}
	}
	return names
}

func (t *text) isMacroParameter(i int) bool {
	if hash := t.at(i).hash; hash >= 0 && i > hash+2 {
		for _, name := range t.macroParameters(hash) {
			if name == t.at(i).text {
				return true
			}
		}
	}
	return false
}
