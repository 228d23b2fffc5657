package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/types"
)

// anyWord passes an identifier, even a reserved one.
func (p *parser) anyWord() Ident {
	id := Ident{p.tok.Pos, p.tok.Name}
	if !p.got(scan.Ident) {
		p.unexpected("a name")
		id.Name = scan.NoName
	}
	return id
}

// Name = an identifier that is not reserved .
func (p *parser) name() Ident {
	if p.tok.Kind == scan.Ident && p.word(p.tok.Name).reserved {
		p.unexpected("a name")
	}
	return p.anyWord()
}

func (p *parser) optionalName() Ident {
	if p.tok.Kind != scan.Ident {
		return Ident{Pos: p.tok.Pos}
	}
	return p.name()
}

// Type = { Modifier } ( Struct | Enum | "auto" | Decltype | [ "unsigned" | "typename" | "struct" ] Path ) .
// Decltype = "__decltype" "(" Expression ")" .
func (p *parser) typ() *Type {
	start := p.tok.Pos
	t := arena.New(p.arena, Type{Packing: p.packing()})
	p.modifiers(t)
	switch k := p.keyword; {
	case k == kwStruct || k == kwInterface:
		p.structType(t)
	case k == kwEnum && p.rules.CppDeclarations:
		p.enumType(t)
	case k == kwAuto:
		p.next()
		t.IsAuto = true
	case k == kwDecltype:
		p.next()
		p.want(scan.LParen)
		t.Decltype = p.enclosed()
		p.want(scan.RParen)
	case k == kwUnsigned:
		p.next()
		if _, isType := p.skipType(p.index); isType || !p.rules.CppDeclarations {
			t.Name = p.path(typePath)
		}
		t.IsUnsigned = true
	case k == kwTypename && p.rules.CppDeclarations:
		p.next()
		t.Name = p.path(typePath)
	case p.tok.Kind == scan.ColonColon || p.tok.Kind == scan.Ident && (k == noKeyword || !p.word(p.tok.Name).reserved):
		t.Name = p.path(typePath)
	default:
		p.unexpected("a type")
	}
	for p.rules.CppDeclarations && p.keyword == kwModifier && p.text() == "const" {
		t.Modifiers |= types.Const
		p.next()
	}
	t.Range = p.from(start)
	return t
}

func (p *parser) modifiers(t *Type) {
	for p.isModifierAt(p.index) {
		m := modifierNamed(p.text())
		if t.Modifiers.Has(m) && !p.rules.RepeatsModifiers {
			p.report(p.tok.Pos, diag.RepeatedModifier, "'"+p.text()+"' repeats an earlier modifier")
		}
		t.Modifiers |= m
		p.next()
	}
}

// Struct = ( "struct" | "class" | "interface" ) Attributes [ Path ] [ ":" Path { "," Path } ] "{" { Declaration } "}" .
func (p *parser) structType(t *Type) {
	start := p.tok.Pos
	s := arena.New(p.arena, Struct{IsInterface: p.keyword == kwInterface, IsClass: p.text() == "class"})
	p.next()
	if p.tok.Kind == scan.LBracket && p.at(p.index+1).Text(p.names) == "payload" {
		p.report(p.tok.Pos, diag.Syntax, "the attribute of a ray payload is [raypayload]") // previews had this name
	}
	s.Attributes = p.attributes()
	s.Name.Pos = p.tok.Pos
	if p.tok.Kind == scan.Ident {
		path := p.structName()
		if after := p.tok.Kind; after != scan.LBrace && after != scan.Colon && after != scan.Semicolon {
			t.Name, t.IsTagged = path, true
			if path.Qualifier == nil && p.word(path.Name).highest == undeclared && p.rules.CppNameLookup {
				p.shadow(path.Name, aType) // the tag declares it
			}
			return
		}
		s.Name, s.Qualifier = Ident{path.NamePos, path.Name}, path.Qualifier
		s.HasArgs, s.Args = path.HasArgs, path.Args
		s.IsForward = p.tok.Kind == scan.Semicolon
		p.declarePath(path, aType)
	}
	t.Struct = s
	if !s.IsForward {
		p.structBody(s)
	}
	s.Range = p.from(start)
}

func (p *parser) structName() *Path {
	if p.word(p.tok.Name).reserved {
		p.unexpected("a name")
	}
	return p.path(typePath)
}

func (p *parser) structBody(s *Struct) {
	outer := p.current()
	if s.Qualifier != nil {
		outer = p.scopeOf(s.Qualifier)
	}
	scope := p.innerScope(outer, s.Name.Name)
	for more := p.got(scan.Colon); more; more = p.got(scan.Comma) {
		p.gotKeyword(kwAccess)
		base := p.path(typePath)
		s.Bases = append(s.Bases, base)
		scope.use(p.scopeOf(base))
	}
	p.want(scan.LBrace)
	depth := p.enter(scope)
	s.Members = p.declarations(inStruct)
	p.leave(depth)
}

// Enum = "enum" [ "class" | "struct" ] [ Name ] [ ":" Type ] "{" [ Enumerator { "," Enumerator } [ "," ] ] "}" .
// Enumerator = Name [ "=" Assignment ] .
func (p *parser) enumType(t *Type) {
	start := p.tok.Pos
	p.next()
	scoped := p.gotKeyword(kwStruct)
	if p.tok.Kind == scan.Ident && p.peek(1) == scan.Ident {
		if p.word(p.tok.Name).highest == undeclared {
			p.report(p.tok.Pos, diag.Undeclared, "the enum '"+p.text()+"' must be defined before it is used")
		}
		t.Name = p.path(typePath)
		return
	}
	e := &Enum{Scoped: scoped, Name: p.optionalName()}
	t.Enum = e
	if e.Name.Name != scan.NoName {
		p.declare(e.Name.Name, aType)
	}
	if p.got(scan.Colon) {
		p.descend()
		e.Underlying = p.typ()
		p.ascend()
	}
	for p.want(scan.LBrace); p.until(scan.RBrace); {
		member := Enumerator{Name: p.name()}
		if p.got(scan.Assign) {
			member.Value = p.assignment()
		}
		if !scoped {
			p.declare(member.Name.Name, aValue)
		}
		e.Members = append(e.Members, member)
		if p.tok.Kind != scan.RBrace {
			p.want(scan.Comma)
		}
	}
	e.Range = p.from(start)
}

func (p *parser) typeWithDims() *Type {
	t := p.typ()
	t.Dims = p.dims()
	if t.Dims != nil {
		t.Range = p.from(t.Start)
	}
	return t
}

// Dims = { "[" [ Expression ] "]" } .
func (p *parser) dims() []Expr {
	mark := len(p.pending)
	for p.got(scan.LBracket) {
		var length Expr
		if p.tok.Kind != scan.RBracket {
			length = p.enclosed()
		}
		p.want(scan.RBracket)
		p.pending = append(p.pending, length)
		if len(p.pending)-mark > MaxNesting {
			p.abandon("the array has too many dimensions; the limit is %d", MaxNesting)
		}
	}
	return p.list(mark)
}
