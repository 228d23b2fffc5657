package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// Expression = Assignment { "," Assignment } .
func (p *parser) expression() Expr {
	start := p.tok.Pos
	x := p.assignment()
	for links := 0; p.tok.Kind == scan.Comma; p.lengthen(&links) {
		op := p.tok
		p.next()
		x = p.newBinary(start, op, x, p.assignment())
	}
	return x
}

// enclosed parses an expression in brackets, where ">" is an operator again.
func (p *parser) enclosed() Expr {
	outer := p.inAngles
	p.inAngles = false
	x := p.expression()
	p.inAngles = outer
	return x
}

func (p *parser) newBinary(start source.Pos, op scan.Token, x, y Expr) Expr {
	return arena.New(p.arena, Binary{Range: p.from(start), Op: op.Kind, OpPos: op.Pos, X: x, Y: y})
}

// Initializer = Assignment | "{" [ Initializer { "," Initializer } [ "," ] ] "}" .
func (p *parser) initializer() Expr {
	if p.tok.Kind != scan.LBrace {
		return p.assignment()
	}
	return p.braced((*parser).initializer)
}

// braced parses a list in braces, which only DXC's language lets be empty.
func (p *parser) braced(element func(*parser) Expr) Expr {
	p.descend()
	start, mark := p.tok.Pos, len(p.pending)
	p.want(scan.LBrace)
	isEmpty := p.rules.CppExpressions && p.tok.Kind == scan.RBrace
	for more := !isEmpty; more; more = p.got(scan.Comma) && p.tok.Kind != scan.RBrace {
		x := element(p)
		p.pending = append(p.pending, x)
	}
	p.want(scan.RBrace)
	p.ascend()
	return &InitList{Range: p.from(start), Elems: p.list(mark)}
}

// Assignment = Conditional [ ( "=" | "+=" | "-=" | ... ) Assignment ] .
func (p *parser) assignment() Expr {
	p.descend()
	start := p.tok.Pos
	x := p.conditional()
	if op := p.tok; scan.PlusAssign <= op.Kind && op.Kind <= scan.Assign {
		p.next()
		x = p.newBinary(start, op, x, p.assignment())
	}
	p.ascend()
	return x
}

// Conditional = Binary [ "?" Expression ":" Assignment ] .
// FXC's grammar has a Conditional last, so that "a ? b : c = d" assigns to all of it.
func (p *parser) conditional() Expr {
	start := p.tok.Pos
	x := p.binary(1)
	if !p.got(scan.Question) {
		return x
	}
	c := arena.New(p.arena, Conditional{Cond: x, Then: p.enclosed()})
	p.want(scan.Colon)
	if p.rules.CppExpressions {
		c.Else = p.assignment()
	} else {
		p.descend()
		c.Else = p.conditional()
		p.ascend()
	}
	c.Range = p.from(start)
	return c
}

var precedences = [scan.GreaterEqual + 1]uint8{
	scan.OrOr: 1, scan.AndAnd: 2, scan.Pipe: 3, scan.Caret: 4, scan.Amp: 5,
	scan.Equal: 6, scan.NotEqual: 6,
	scan.Less: 7, scan.LessEqual: 7, scan.Greater: 7, scan.GreaterEqual: 7,
	scan.Shl: 8, scan.Shr: 8,
	scan.Plus: 9, scan.Minus: 9,
	scan.Star: 10, scan.Slash: 10, scan.Percent: 10,
}

// Binary = Unary { operator Unary } , with C's precedences, of which this call takes those from lowest up.
func (p *parser) binary(lowest uint8) Expr {
	start := p.tok.Pos
	x := p.unary()
	for links := 0; precedences[p.tok.Kind] >= lowest; p.lengthen(&links) {
		op := p.tok
		if p.inAngles && (op.Kind == scan.Greater || op.Kind == scan.Shr) {
			break
		}
		p.next()
		x = p.newBinary(start, op, x, p.binary(precedences[op.Kind]+1))
	}
	return x
}

// Unary = Postfix | ( "+" | "-" | "!" | "~" | "++" | "--" | "(" Type Dims ")" ) Unary .
func (p *parser) unary() Expr {
	start := p.tok.Pos
	switch op := p.tok.Kind; op {
	case scan.Plus, scan.Minus, scan.Not, scan.Tilde, scan.Inc, scan.Dec:
		p.next()
		return arena.New(p.arena, Unary{Op: op, X: p.operand(), Range: p.from(start)})
	case scan.LParen:
		if p.enclosesType() {
			return arena.New(p.arena, Cast{Type: p.enclosedType(), X: p.operand(), Range: p.from(start)})
		}
	}
	return p.postfix()
}

func (p *parser) operand() Expr {
	p.descend()
	x := p.unary()
	p.ascend()
	return x
}

// enclosesType reports whether the current "(" holds a type, and not an expression that begins with a constructor.
func (p *parser) enclosesType() bool {
	end, isType := p.skipType(p.index + 1)
	isValue := p.inState && p.at(end).Kind == scan.RParen && p.at(end+1).Kind == scan.Semicolon
	return isType && p.at(end).Kind != scan.LParen && !isValue
}

func (p *parser) enclosedType() *Type {
	p.want(scan.LParen)
	t := p.typeWithDims()
	p.want(scan.RParen)
	return t
}

// Postfix = Primary { "[" Expression "]" | "." Part | "++" | "--" | CallArguments } .
// Only a name, a member or in DXC's language an object with operator() can be called.
func (p *parser) postfix() Expr {
	start := p.tok.Pos
	x := p.primary()
	for links := 0; ; p.lengthen(&links) {
		switch op := p.tok.Kind; op {
		case scan.LBracket:
			p.next()
			index := p.enclosed()
			p.want(scan.RBracket)
			x = arena.New(p.arena, Index{Range: p.from(start), X: x, Index: index})
		case scan.Dot:
			p.next()
			x = p.member(start, x)
		case scan.Inc, scan.Dec:
			p.next()
			x = arena.New(p.arena, Unary{Range: p.from(start), Op: op, IsPostfix: true, X: x})
		case scan.LParen:
			x = p.call(p.callee(x))
		default:
			return x
		}
	}
}

func (p *parser) member(start source.Pos, x Expr) Expr {
	m := arena.New(p.arena, Member{X: x})
	if p.isPlainName() {
		p.plainName(&m.Name)
	} else {
		m.Name = *p.path(memberPath)
	}
	m.Range = p.from(start)
	return m
}

func (p *parser) callee(x Expr) Expr {
	switch x.(type) {
	case *Path, *Member:
		return x
	}
	if !p.rules.CppDeclarations {
		p.unexpected("an operator")
	}
	return &Member{Range: x.Span(), X: x, Name: Path{Range: x.Span(), Name: p.names.Intern("operator()")}}
}

func (p *parser) call(callee Expr) *Call {
	return arena.New(p.arena, Call{Callee: callee, Args: p.arguments(), Range: p.from(callee.Span().Start)})
}

// CallArguments = "(" [ Assignment { "," Assignment } ] ")" .
func (p *parser) arguments() []Expr {
	p.want(scan.LParen)
	mark, outer := len(p.pending), p.inAngles
	p.inAngles = false
	for more := p.tok.Kind != scan.RParen; more; more = p.got(scan.Comma) {
		x := p.assignment()
		p.pending = append(p.pending, x)
	}
	p.inAngles = outer
	p.want(scan.RParen)
	return p.list(mark)
}

// Primary = Literal | "(" Expression ")" | Path | Type CallArguments | Sizeof | Object .
func (p *parser) primary() Expr {
	start := p.tok.Pos
	switch p.tok.Kind {
	case scan.Number:
		return p.number()
	case scan.String:
		return p.stringLiteral()
	case scan.Char:
		return p.character()
	case scan.LParen:
		p.next()
		x := p.enclosed()
		p.want(scan.RParen)
		return arena.New(p.arena, Paren{Range: p.from(start), X: x})
	case scan.Ident, scan.ColonColon:
		return p.named()
	}
	return p.badExpr()
}

func (p *parser) badExpr() Expr {
	bad := &BadExpr{source.Range{Start: p.tok.Pos, End: p.tok.Pos}}
	p.unexpected("an expression")
	return bad
}

// named parses a Primary that begins with a word.
func (p *parser) named() Expr {
	if p.isPlainName() && !p.classOf(p.tok.Name).isType() {
		return p.plainPath()
	}
	start := p.tok.Pos
	switch k := p.keyword; k {
	case noKeyword, kwNull, kwUnsigned, kwTypename, kwDecltype:
	case kwTrue, kwFalse:
		p.next()
		return arena.New(p.arena, Literal{p.from(start), types.BoolConstant(k == kwTrue)})
	case kwCompile, kwCompileFragment, kwStateBlock, kwAsm, kwAsmFragment, kwDecl:
		return p.object()
	case kwSizeof:
		if p.rules.CppExpressions {
			return p.sizeof()
		}
		return p.badExpr()
	default:
		if p.word(p.tok.Name).reserved && !p.inState && (k != kwOperator || !p.rules.CppDeclarations) {
			return p.badExpr()
		}
		return p.path(valuePath)
	}
	end, isType := p.skipType(p.index)
	switch {
	case !isType:
	case p.at(end).Kind == scan.LParen || end == p.index:
		return p.call(p.typ())
	case !p.inState && p.word(p.at(end-1).Name).reserved:
		p.seek(end)
		p.unexpected("'(' after the type")
	}
	// A type's name may still be a value's: a member declared later, or an undeclared name for the checker to report.
	return p.path(valuePath)
}

// Sizeof = "sizeof" ( "(" Type Dims ")" | Unary ) .
func (p *parser) sizeof() Expr {
	start := p.tok.Pos
	p.next()
	if p.tok.Kind == scan.LParen && p.enclosesType() {
		return &Sizeof{X: p.enclosedType(), Range: p.from(start)}
	}
	return &Sizeof{X: p.operand(), Range: p.from(start)}
}
