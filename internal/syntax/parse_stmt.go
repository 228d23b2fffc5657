package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// Block = "{" { Statement } "}" .
func (p *parser) block() *Block {
	start := p.tok.Pos
	p.want(scan.LBrace)
	scope := p.openScope()
	b := arena.New(p.arena, Block{Stmts: p.statements(false)})
	p.closeScope(scope)
	p.want(scan.RBrace)
	b.Range = p.from(start)
	return b
}

// statements parses up to a "}", or in a switch up to the next label.
func (p *parser) statements(inSwitch bool) []Stmt {
	mark := len(p.pendingStmts)
	for p.tok.Kind != scan.RBrace && p.tok.Kind != scan.EOF {
		if k := p.keyword; inSwitch && (k == kwCase || k == kwDefault) {
			break
		}
		s := p.statementOrBad()
		p.pendingStmts = append(p.pendingStmts, s)
	}
	return arena.Pop(p.arena, &p.pendingStmts, mark)
}

func (p *parser) statementOrBad() Stmt {
	if p.lines != nil {
		return p.tolerantly(p.statement)
	}
	first, start := p.index, p.tok.Pos
	s := p.statement()
	if p.halted {
		p.resume(first)
		return &BadStmt{Range: p.from(start), Tokens: p.tokens[first:p.index]}
	}
	return s
}

// Statement = Attributes ( If | For | While | Do | Switch | Block | Declaration | Jump | [ Expression ] ";" ) .
func (p *parser) statement() (s Stmt) {
	p.descend()
	start := p.tok.Pos
	attributes := p.attributes()
	switch k := p.keyword; {
	case (k == kwIf || k == kwSwitch) && p.declaresInCondition():
		s = p.declaringStatement(start, attributes)
	case k == kwIf:
		p.next()
		s = p.ifStatement(start, attributes, p.condition())
	case k == kwFor || k == kwWhile || k == kwDo:
		s = p.loop(start, attributes)
	case k == kwSwitch:
		p.next()
		s = p.switchStatement(start, attributes, p.condition())
	case p.tok.Kind == scan.LBrace:
		s = p.block()
	case p.startsDeclaration():
		s = p.declaration(inFunction, start, attributes)
	default:
		for _, a := range attributes {
			if name := p.names.Text(a.Name); name != "ext_capability" && name != "ext_extension" {
				p.log.Warnf(a.Start, diag.UnknownAttribute, "the attribute '%s' means nothing on this statement", name)
			}
		}
		s = p.simpleStatement()
		if expression, ok := s.(*ExprStmt); ok {
			expression.Attributes = attributes
		}
	}
	p.ascend()
	return s
}

// Jump = ( "return" [ Expression ] | "break" | "continue" | "discard" ) ";" .
func (p *parser) simpleStatement() Stmt {
	start := p.tok.Pos
	end := func() source.Range {
		p.want(scan.Semicolon)
		return p.from(start)
	}
	switch {
	case p.tok.Kind == scan.Semicolon:
		return arena.New(p.arena, Block{Range: end()})
	case p.gotKeyword(kwBreak):
		return &Break{end()}
	case p.gotKeyword(kwContinue):
		return &Continue{end()}
	case p.gotKeyword(kwDiscard):
		return &Discard{end()}
	case p.gotKeyword(kwReturn):
		return arena.New(p.arena, Return{Value: p.optionalExpression(scan.Semicolon), Range: end()})
	}
	return arena.New(p.arena, ExprStmt{X: p.expression(), Range: end()})
}

func (p *parser) optionalExpression(before scan.Kind) Expr {
	if p.tok.Kind == before {
		return nil
	}
	return p.expression()
}

// Condition = "(" Expression ")" .
func (p *parser) condition() Expr {
	p.want(scan.LParen)
	x := p.expression()
	p.want(scan.RParen)
	return x
}

// declaresInCondition looks for "(Type name" after the current keyword, which DXC's language allows.
func (p *parser) declaresInCondition() bool {
	return p.peek(1) == scan.LParen && p.declaresAt(p.index+2)
}

func (p *parser) declaresAt(i int) bool {
	if !p.rules.CppExpressions {
		return false
	}
	end, isType := p.skipType(i)
	return isType && p.at(end).Kind == scan.Ident
}

// conditionVariable parses "Type name = value".
func (p *parser) conditionVariable() *VarDecl {
	d := &VarDecl{Type: p.typ()}
	d.Vars = []Declarator{p.declarator(p.name(), inFunction)}
	d.Range = p.from(d.Type.Start)
	if d.Vars[0].Init == nil {
		p.unexpected("'='")
	}
	return d
}

// loopCondition parses the optional condition of a for or while loop, which may declare a variable.
func (p *parser) loopCondition(s *Loop) {
	if !p.declaresAt(p.index) {
		s.Cond = p.optionalExpression(scan.Semicolon)
		return
	}
	s.CondVar = p.conditionVariable()
	v := &s.CondVar.Vars[0]
	s.Cond, v.Init = v.Init, nil
}

// declaringStatement reads "if (T x = value) ..." as "{ T x = value; if (x) ... }", and a switch likewise.
func (p *parser) declaringStatement(start source.Pos, attributes []Attribute) Stmt {
	rest := (*parser).switchStatement
	if p.keyword == kwIf {
		rest = (*parser).ifStatement
	}
	p.next()
	p.next()
	scope := p.openScope()
	d := p.conditionVariable()
	p.want(scan.RParen)
	name := &Path{Range: d.Vars[0].Range, Name: d.Vars[0].Name.Name}
	block := arena.New(p.arena, Block{Stmts: []Stmt{d, rest(p, start, attributes, name)}})
	p.closeScope(scope)
	block.Range = p.from(start)
	return block
}

// If = "if" Condition Statement [ "else" Statement ] .
// A chain of else-ifs is flat to its writer, so it does not count as nesting.
func (p *parser) ifStatement(start source.Pos, attributes []Attribute, cond Expr) Stmt {
	first := &If{Range: source.Range{Start: start}, Attributes: attributes, Cond: cond, Then: p.statement()}
	last, links := first, 0
	for last.Else == nil && p.gotKeyword(kwElse) {
		if start := p.tok.Pos; !p.declaresInCondition() && p.gotKeyword(kwIf) {
			p.lengthen(&links)
			link := arena.New(p.arena, If{Range: source.Range{Start: start}, Cond: p.condition(), Then: p.statement()})
			last.Else, last = link, link
		} else {
			last.Else = p.statement()
		}
	}
	for s := first; ; s = s.Else.(*If) {
		s.Range = p.from(s.Start)
		if s == last {
			return first
		}
	}
}

// For = "for" "(" ( Declaration | [ Expression ] ";" ) [ Expression ] ";" [ Expression ] ")" Statement .
// While = "while" Condition Statement .
// Do = "do" Statement "while" Condition ";" .
func (p *parser) loop(start source.Pos, attributes []Attribute) Stmt {
	s := arena.New(p.arena, Loop{Attributes: attributes})
	switch {
	case p.gotKeyword(kwWhile):
		scope := p.openScope()
		p.want(scan.LParen)
		p.loopCondition(s)
		p.want(scan.RParen)
		s.Body = p.statement()
		p.closeScope(scope)
	case p.gotKeyword(kwDo):
		s.IsDo, s.Body = true, p.statement()
		if !p.gotKeyword(kwWhile) {
			p.unexpected("'while'")
		}
		s.Cond = p.condition()
		p.want(scan.Semicolon)
	default:
		p.next()
		p.want(scan.LParen)
		scope := p.openScope()
		s.Init = p.loopInit()
		p.loopCondition(s)
		p.want(scan.Semicolon)
		s.Step = p.optionalExpression(scan.RParen)
		p.want(scan.RParen)
		s.Body = p.statement()
		p.closeScope(scope)
	}
	s.Range = p.from(start)
	return s
}

func (p *parser) loopInit() Stmt {
	start := p.tok.Pos
	switch {
	case p.got(scan.Semicolon):
		return nil
	case p.startsDeclaration():
		return p.variables(start, nil, p.typ(), inFunction)
	}
	x := p.expression()
	p.want(scan.Semicolon)
	return &ExprStmt{Range: p.from(start), X: x}
}

// Switch = "switch" Condition "{" { ( "case" Expression | "default" ) ":" { Statement } } "}" .
func (p *parser) switchStatement(start source.Pos, attributes []Attribute, tag Expr) Stmt {
	s := &Switch{Attributes: attributes, Tag: tag}
	scope := p.openScope()
	for p.want(scan.LBrace); p.until(scan.RBrace); {
		var c Case
		label := p.tok.Pos
		if p.gotKeyword(kwCase) {
			c.Value = p.expression()
		} else if !p.gotKeyword(kwDefault) {
			p.unexpected("'case' or 'default'")
		}
		p.want(scan.Colon)
		c.Body = p.statements(true)
		c.Range = p.from(label)
		s.Cases = append(s.Cases, c)
	}
	p.closeScope(scope)
	s.Range = p.from(start)
	return s
}
