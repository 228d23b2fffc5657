package syntax

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// Annotations = "<" { Variables | ";" } ">" .
func (p *parser) annotations() (list []*VarDecl) {
	if !p.got(scan.Less) {
		return nil
	}
	p.descend()
	scope := p.openScope()
	for p.tok.Kind == scan.Ident || p.tok.Kind == scan.Semicolon {
		if start := p.tok.Pos; !p.got(scan.Semicolon) {
			list = append(list, p.variables(start, nil, p.typ(), inFunction))
		}
	}
	p.closeScope(scope)
	p.closeAngle()
	p.ascend()
	return list
}

// EffectBuffer = ( "shared" | "single" ) Buffer .
func (p *parser) effectBuffer(start source.Pos, attributes []Attribute) Decl {
	word := p.text()
	p.next()
	d := p.buffer(start, attributes)
	d.IsShared, d.IsSingle = word == "shared", word == "single"
	return d
}

// Group = "fxgroup" Name [ Annotations ] "{" { Technique } "}" .
func (p *parser) group() Decl {
	start := p.tok.Pos
	p.next()
	d := &GroupDecl{Name: p.name(), Annotations: p.annotations()}
	for p.want(scan.LBrace); p.until(scan.RBrace); {
		switch {
		case p.got(scan.Semicolon):
		case p.keyword == kwTechnique:
			d.Techniques = append(d.Techniques, p.technique())
		default:
			p.unexpected("a technique")
		}
	}
	d.Range = p.from(start)
	return d
}

// Technique = ( "technique" | "technique10" | "technique11" ) [ Name ] [ Annotations ] "{" { Pass } "}" .
// Pass = "pass" [ Name ] [ Annotations ] States .
func (p *parser) technique() *TechniqueDecl {
	start := p.tok.Pos
	d := &TechniqueDecl{Version: 9}
	switch p.text() {
	case "technique10":
		d.Version = 10
	case "technique11":
		d.Version = 11
	}
	p.next()
	d.Name, d.Annotations = p.optionalName(), p.annotations()
	if p.rules.SkipsEffects { // DXC has none of the words of a pass, and reads none
		p.skipBraces()
		d.Range = p.from(start)
		return d
	}
	for p.want(scan.LBrace); p.until(scan.RBrace); {
		switch start := p.tok.Pos; {
		case p.got(scan.Semicolon):
		case p.keyword == kwPass:
			p.next()
			pass := Pass{Name: p.optionalName(), Annotations: p.annotations(), States: p.states()}
			pass.Range = p.from(start)
			d.Passes = append(d.Passes, pass)
		default:
			p.unexpected("a pass")
		}
	}
	d.Range = p.from(start)
	return d
}

func (p *parser) skipBraces() {
	p.descend()
	for p.want(scan.LBrace); p.until(scan.RBrace); {
		if p.tok.Kind == scan.LBrace {
			p.skipBraces()
		} else {
			p.next()
		}
	}
	p.ascend()
}

// StateObject = States | "{" States { "," States } "}" .
func (p *parser) stateObject() Expr {
	if p.peek(1) != scan.LBrace {
		return p.stateBlock()
	}
	list := &InitList{Range: source.Range{Start: p.tok.Pos}}
	p.next()
	for more := true; more; more = p.got(scan.Comma) {
		list.Elems = append(list.Elems, p.stateBlock())
	}
	p.want(scan.RBrace)
	list.Range = p.from(list.Start)
	return list
}

func (p *parser) stateBlock() Expr {
	start := p.tok.Pos
	states := p.states()
	return &StateBlock{Range: p.from(start), States: states}
}

// States = "{" { State | ";" } "}" .
func (p *parser) states() (list []State) {
	p.descend()
	outer := p.inState
	p.inState = true
	for p.want(scan.LBrace); p.until(scan.RBrace); {
		if !p.got(scan.Semicolon) {
			list = append(list, p.state())
		}
	}
	p.inState = outer
	p.ascend()
	return list
}

// State = ( Call | name [ "[" Expression "]" ] "=" ( "<" Conditional ">" | Initializer ) ) ";" .
func (p *parser) state() (s State) {
	start := p.tok.Pos
	if p.peek(1) == scan.LParen {
		s.Value = p.postfix()
	} else {
		s.Name = p.anyWord()
		if p.got(scan.LBracket) {
			s.Index = p.enclosed()
			p.want(scan.RBracket)
		}
		p.want(scan.Assign)
		s.Value, s.IsAngled = p.stateValue()
	}
	p.want(scan.Semicolon)
	s.Range = p.from(start)
	return s
}

func (p *parser) stateValue() (value Expr, isAngled bool) {
	start := p.tok.Pos
	switch {
	case p.got(scan.Less):
		value = p.angled()
		p.closeAngle()
		return value, true
	case p.tok.Kind == scan.Number && p.peek(1) == scan.Ident:
		// The name of a value may begin with digits.
		digits := p.text()
		p.next()
		name := p.names.Intern(digits + p.names.Text(p.anyWord().Name))
		return &Path{Range: p.from(start), Name: name}, false
	}
	return p.initializer(), false
}

// Object = ( "compile" | "compile_fragment" ) profile Path "(" [ Assignment { "," Assignment } ] ")"
// | ( "sampler_state" | "stateblock_state" ) States | Asm .
func (p *parser) object() Expr {
	start := p.tok.Pos
	switch k := p.keyword; k {
	case kwCompile, kwCompileFragment:
		p.next()
		c := &Compile{IsFragment: k == kwCompileFragment, Profile: p.anyWord()}
		c.Call = p.call(p.path(valuePath))
		c.Range = p.from(start)
		return c
	case kwStateBlock:
		block := &StateBlock{Keyword: p.anyWord(), States: p.states()}
		block.Range = p.from(start)
		return block
	}
	return p.asm()
}

// Asm = "decl" Tokens [ "asm" Tokens ] | ( "asm" | "asm_fragment" ) Tokens .
func (p *parser) asm() Expr {
	start := p.tok.Pos
	a := &Asm{IsFragment: p.keyword == kwAsmFragment}
	if p.gotKeyword(kwDecl) {
		a.Decl = p.assemblyTokens(false)
	}
	if p.gotKeyword(kwAsm) || a.IsFragment && p.gotKeyword(kwAsmFragment) {
		a.Code = p.assemblyTokens(true)
	}
	a.Range = p.from(start)
	return a
}

// Tokens = "{" { token } "}" , where a brace in a comment from ";" to the end of its line closes nothing.
func (p *parser) assemblyTokens(hasComments bool) []scan.Token {
	p.want(scan.LBrace)
	first, inComment := p.index, false
	for ; p.tok.Kind != scan.EOF; p.next() {
		inComment = p.tok.Kind == scan.Semicolon || inComment && p.tok.Flags&scan.LineStart == 0
		if p.tok.Kind == scan.RBrace && !(inComment && hasComments) {
			break
		}
	}
	tokens := p.tokens[first:p.index:p.index]
	p.want(scan.RBrace)
	return tokens
}

// skipAnnotations passes them unread, as DXC does. They end with the ">" after a
// ";", or with the first if they are empty.
func (p *parser) skipAnnotations() {
	if !p.got(scan.Less) {
		return
	}
	for p.tok.Kind != scan.EOF && !p.atEndOfAnnotations() {
		p.next()
	}
	p.closeAngle()
}

func (p *parser) atEndOfAnnotations() bool {
	isAngle := p.tok.Kind == scan.Greater || p.tok.Kind == scan.GreaterEqual
	return isAngle && (p.last.Kind == scan.Semicolon || p.last.Kind == scan.Less)
}
