package syntax

import "github.com/hlslc/hlslc/internal/scan"

// The methods of this file look at the tokens from an index on, and consume none.

// maxLookahead bounds the search for the end of template arguments, which keeps parsing linear.
const maxLookahead = 4096

// skipType reports whether a type begins at the token i. The end is that of the path, be it a
// type's or not; after a keyword or modifier, which settle the matter, it is i.
func (p *parser) skipType(i int) (end int, isType bool) {
	switch p.keywordAt(i) {
	case kwStruct, kwInterface, kwEnum, kwUnsigned, kwTypename, kwAuto, kwDecltype:
		return i, true
	case kwModifier:
		if p.isModifierAt(i) {
			return i, true
		}
	}
	end, class, isCertain := p.skipPath(i)
	if !isCertain {
		return end, p.followsType(end)
	}
	return end, class.isType()
}

// followsType reports whether the tokens from i on make sense only after a type: as a declared name, or a cast.
func (p *parser) followsType(i int) bool {
	if p.at(i).Kind != scan.RParen {
		return p.at(i).Kind == scan.Ident
	}
	switch p.at(i + 1).Kind {
	case scan.Ident, scan.Number, scan.LParen, scan.Not, scan.Tilde:
		return true
	}
	return false
}

// skipPath finds the end of the path at i, with the class of its last name.
func (p *parser) skipPath(i int) (end int, class nameClass, isCertain bool) {
	first := p.at(i)
	if first.Kind == scan.ColonColon {
		return p.skipMembers(i, p.entered[0].namedScope)
	}
	if first.Kind != scan.Ident {
		return i, undeclared, true
	}
	class = p.classOf(first.Name)
	end = i + 1
	if class.isTemplate() {
		end = p.skipAnyArguments(end)
	}
	if p.at(end).Kind != scan.ColonColon {
		return end, class, true
	}
	return p.skipMembers(end, p.scopeNamed(first.Name))
}

// skipMembers goes on with a path from the "::" at i.
func (p *parser) skipMembers(i int, scope *namedScope) (end int, class nameClass, isCertain bool) {
	for p.at(i).Kind == scan.ColonColon {
		isVulkan := i > 0 && p.names.Text(p.at(i-1).Name) == "vk"
		i++
		isMarked := p.keywordAt(i) == kwTemplate
		if isMarked {
			i++
		}
		if p.at(i).Kind != scan.Ident {
			return i, undeclared, true
		}
		name := p.at(i).Name
		class, isCertain = p.classIn(scope, name)
		isCertain = isCertain && !(isVulkan && class == undeclared)
		member, _ := scope.find(name)
		scope = member.scope
		i++
		if isMarked || class.isTemplate() || !isCertain {
			i = p.skipAnyArguments(i)
		}
	}
	return i, class, isCertain
}

// skipAnyArguments passes the template arguments at i, if there are any.
func (p *parser) skipAnyArguments(i int) int {
	if p.at(i).Kind != scan.Less {
		return i
	}
	if end, closed := p.skipArguments(i); closed {
		return end
	}
	return i
}

// skipArguments looks from the "<" at i for its ">".
func (p *parser) skipArguments(i int) (end int, closed bool) {
	angles, brackets := 1, 0
	for end = i + 1; end < i+maxLookahead && brackets >= 0; end++ {
		switch kind := p.at(end).Kind; {
		case kind == scan.EOF || kind == scan.Semicolon || kind == scan.LBrace || kind == scan.RBrace:
			return end, false
		case kind == scan.LParen || kind == scan.LBracket:
			brackets++
		case kind == scan.RParen || kind == scan.RBracket:
			brackets--
		case brackets > 0:
		case kind == scan.Less && p.mayBeTemplate(end-1):
			angles++
		case kind == scan.Greater:
			angles--
		case kind == scan.Shr:
			angles -= 2
		}
		if angles <= 0 {
			return end + 1, true
		}
	}
	return end, false
}

// mayBeTemplate tells the X of "Y<X<2>>" from the N of "Y<N < 2>".
func (p *parser) mayBeTemplate(i int) bool {
	t := p.at(i)
	if t.Kind != scan.Ident {
		return false
	}
	if before := p.at(i - 1).Kind; before == scan.ColonColon || before == scan.Dot || p.keywordAt(i-1) == kwTemplate {
		w := p.word(t.Name)
		return w.highest != aValue || w.isContested
	}
	return p.classOf(t.Name) != aValue
}

// startsFunction tells a function's name from a variable's.
func (p *parser) startsFunction() bool {
	if p.tok.Kind != scan.Ident {
		return false
	}
	end, _, _ := p.skipPath(p.index)
	isOperator := p.rules.CppDeclarations && p.keywordAt(end-1) == kwOperator
	return isOperator || p.at(end).Kind == scan.LParen
}

// startsDeclaration takes two names in a row for a declaration, so that a misspelt type is reported as such.
func (p *parser) startsDeclaration() bool {
	k := p.keyword
	if k == kwTypedef || k == kwUsing || k == kwAssert {
		return true
	}
	end, isType := p.skipType(p.index)
	if isType {
		return p.at(end).Kind != scan.LParen
	}
	return end > p.index && p.at(end).Kind == scan.Ident && (k == noKeyword || k == kwModifier)
}

func (p *parser) skipModifiers(i int) int {
	for p.isModifierAt(i) {
		i++
	}
	return i
}

func (p *parser) isModifierAt(i int) bool {
	if p.keywordAt(i) != kwModifier {
		return false
	}
	name := p.at(i).Name
	return p.word(name).reserved || !p.classOf(name).isType() && p.at(i+1).Kind == scan.Ident
}
