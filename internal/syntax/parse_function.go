package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

func (p *parser) functionName() *Path {
	if p.word(p.tok.Name).reserved && (!p.rules.CppDeclarations || p.keyword != kwOperator) {
		p.unexpected("a name")
	}
	return p.path(valuePath)
}

// Conversion = "operator" Type, and then as a Function after its name .
func (p *parser) conversion(start source.Pos, attributes []Attribute) Decl {
	name := &Path{NamePos: p.tok.Pos}
	p.next()
	var result *Type
	name.Name, result = p.operatorName()
	name.Range = p.from(name.NamePos)
	if result == nil {
		p.fail(name.Start, diag.Syntax, "syntax error: this operator needs a result type")
		result = &Type{Range: name.Range}
	}
	return p.function(start, attributes, result, name)
}

// Function = Type Path "(" [ "void" | Parameter { "," Parameter } ] ")" Dims [ "const" ] Suffixes ( Block | ";" ) .
func (p *parser) function(start source.Pos, attributes []Attribute, result *Type, name *Path) Decl {
	d := arena.New(p.arena, FuncDecl{Attributes: attributes, Result: result, Name: name})
	// A plain overload beside a template leaves the name that of a template.
	if p.inTemplate || p.classOf(name.Name) != aValueTemplate {
		p.declarePath(name, aValue)
	}
	depth := len(p.entered)
	if name.Qualifier != nil {
		depth = p.enter(p.scopeOf(name.Qualifier))
	}
	scope, wasLocal := p.openScope(), p.isLocal
	p.isLocal = true
	d.Params = p.parameters()
	if p.rules.CppDeclarations {
		if p.tok.Kind == scan.LBracket && p.peek(1) != scan.LBracket {
			result.Dims = p.dims()
		}
		d.IsConst = p.keyword == kwModifier && p.text() == "const" && p.got(scan.Ident)
	}
	d.Suffixes = p.suffixList(inFunction)
	switch {
	case p.tok.Kind == scan.LBrace && p.maySkipBody:
		d.Body = p.optionalBody()
	case p.tok.Kind == scan.LBrace:
		d.Body = p.block()
	case p.tok.Flags&scan.LineStart != 0 || p.tok.Kind == scan.Semicolon:
		p.want(scan.Semicolon)
	default:
		p.unexpected("'{' or ';'")
	}
	p.closeScope(scope)
	p.isLocal = wasLocal
	p.leave(depth)
	d.Range = p.from(start)
	return d
}

func (p *parser) parameters() []*VarDecl {
	p.want(scan.LParen)
	if p.peek(1) == scan.RParen && p.text() == "void" {
		p.next()
	}
	mark := len(p.pendingParams)
	for more := p.tok.Kind != scan.RParen; more; more = p.got(scan.Comma) {
		param := p.parameter()
		p.pendingParams = append(p.pendingParams, param)
	}
	p.want(scan.RParen)
	return arena.Pop(p.arena, &p.pendingParams, mark)
}

// Parameter = Attributes Type Declarator .
func (p *parser) parameter() *VarDecl {
	start := p.tok.Pos
	d := arena.New(p.arena, VarDecl{Attributes: p.attributes(), Type: p.typ(), Vars: arena.Make[Declarator](p.arena, 1)})
	if p.rules.CppDeclarations {
		d.Vars[0] = p.declarator(p.optionalName(), inFunction)
	} else {
		d.Vars[0] = p.declarator(p.name(), inFunction)
	}
	d.Range = p.from(start)
	return d
}
