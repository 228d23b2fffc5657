package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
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

// Type = { Modifier } ( Struct | Enum | [ "unsigned" | "typename" | "struct" ] Path ) .
func (p *parser) typ() *Type {
	start := p.tok.Pos
	t := arena.New(p.arena, Type{Packing: p.packing()})
	p.modifiers(t)
	switch k := p.keyword(); {
	case k == kwStruct || k == kwInterface:
		p.structType(t)
	case k == kwEnum && p.rules.CppDeclarations:
		p.enumType(t)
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
	for p.rules.CppDeclarations && p.keyword() == kwModifier && p.text() == "const" {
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

func (p *parser) isModifierAt(i int) bool {
	if p.keywordAt(i) != kwModifier {
		return false
	}
	w := p.word(p.at(i).Name)
	return w.reserved || w.class < aType && p.at(i+1).Kind == scan.Ident
}

// Struct = ( "struct" | "class" | "interface" ) Attributes [ Name [ Arguments ] ]
// [ ":" Path { "," Path } ] "{" { Declaration } "}" .
func (p *parser) structType(t *Type) {
	start, isInterface := p.tok.Pos, p.keyword() == kwInterface
	p.next()
	p.attributes()
	after := p.peek(1)
	if after == scan.Less {
		end, _ := p.skipArguments(p.index + 1)
		after = p.at(end).Kind
	}
	if p.tok.Kind == scan.Ident && after != scan.LBrace && after != scan.Colon && after != scan.Semicolon {
		t.Name, t.IsTagged = p.path(typePath), true
		return
	}
	s := &Struct{Name: p.optionalName(), IsInterface: isInterface}
	t.Struct = s
	if s.Name.Name != scan.NoName {
		p.declare(s.Name.Name, aType)
		if p.rules.CppDeclarations && p.tok.Kind == scan.Less {
			s.Args = p.templateArguments()
		}
		s.IsForward = p.tok.Kind == scan.Semicolon
	}
	if !s.IsForward {
		for more := p.got(scan.Colon); more; more = p.got(scan.Comma) {
			p.gotKeyword(kwAccess)
			s.Bases = append(s.Bases, p.path(typePath))
		}
		p.want(scan.LBrace)
		scope := p.openScope()
		s.Members = p.declarations(inStruct)
		p.closeNamedScope(scope)
	}
	s.Range = p.from(start)
}

// Enum = "enum" [ "class" | "struct" ] [ Name ] [ ":" Type ] "{" [ Enumerator { "," Enumerator } [ "," ] ] "}" .
// Enumerator = Name [ "=" Assignment ] .
func (p *parser) enumType(t *Type) {
	start := p.tok.Pos
	p.next()
	scoped := p.gotKeyword(kwStruct)
	if p.tok.Kind == scan.Ident && p.peek(1) == scan.Ident {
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

// A pathRole decides whether a "<" after a name opens template arguments.
type pathRole uint8

const (
	typePath   pathRole = iota // always
	valuePath                  // if the name is a template in this scope
	memberPath                 // if the name is a template anywhere
)

// Path = [ "::" ] Part { "::" Part } .
// Part = identifier [ Arguments ] | "operator" Operator .
func (p *parser) path(role pathRole) *Path {
	start := p.tok.Pos
	var path *Path
	if p.got(scan.ColonColon) {
		path = arena.New(p.arena, Path{Range: p.from(start)})
	}
	for links := 0; ; p.lengthen(&links) {
		if path != nil && role == valuePath {
			role = memberPath
		}
		part := arena.New(p.arena, Path{Qualifier: path})
		p.part(part, start, role)
		path = part
		if !p.got(scan.ColonColon) {
			return path
		}
	}
}

func (p *parser) part(part *Path, start source.Pos, role pathRole) {
	if p.rules.CppDeclarations && role != valuePath && p.gotKeyword(kwTemplate) {
		role = typePath
	}
	part.NamePos = p.tok.Pos
	if p.rules.CppDeclarations && p.gotKeyword(kwOperator) {
		part.Name = p.operatorName()
	} else {
		part.Name = p.anyWord().Name
	}
	if p.tok.Kind == scan.Less && p.opensArguments(part, role) {
		part.HasArgs, part.Args = true, p.templateArguments()
	}
	part.Range = p.from(start)
}

func (p *parser) opensArguments(part *Path, role pathRole) bool {
	w := p.word(part.Name)
	switch role {
	case typePath:
		return true
	case valuePath:
		return w.class == aValueTemplate || w.class == aTypeTemplate
	}
	// The built-in templates: methods of byte-address buffers, and what is in the vk namespace.
	text := p.names.Text(part.Name)
	isBuiltin := text == "Load" || text == "Store" || part.Qualifier != nil && p.names.Text(part.Qualifier.Name) == "vk"
	if !p.rules.CppDeclarations || !isBuiltin && w.member != aValueTemplate && w.member != aTypeTemplate {
		return false
	}
	end, closed := p.skipArguments(p.index)
	return closed && (p.at(end).Kind == scan.LParen || part.Qualifier != nil)
}

// Operator = "(" ")" | "[" "]" | an operator's token .
func (p *parser) operatorName() scan.Name {
	text := "operator" + p.text()
	switch kind := p.tok.Kind; {
	case p.got(scan.LParen):
		p.want(scan.RParen)
		text += ")"
	case p.got(scan.LBracket):
		p.want(scan.RBracket)
		text += "]"
	case kind >= scan.Tilde || kind == scan.Comma:
		p.next()
	default:
		p.unexpected("an operator")
	}
	return p.names.Intern(text)
}

// Arguments = "<" [ Argument { "," Argument } ] ">" .
func (p *parser) templateArguments() []Expr {
	p.descend()
	p.want(scan.Less)
	mark := len(p.pending)
	for more := p.tok.Kind != scan.Greater && p.tok.Kind != scan.Shr; more; more = p.got(scan.Comma) {
		argument := p.templateArgument()
		p.pending = append(p.pending, argument)
	}
	p.closeAngle()
	p.ascend()
	return p.list(mark)
}

// Argument = Type Dims | Conditional .
func (p *parser) templateArgument() Expr {
	if end, isType := p.skipType(p.index); isType && p.at(end).Kind != scan.LParen {
		return p.typeWithDims()
	}
	return p.angled()
}

// angled parses an expression that a ">" ends.
func (p *parser) angled() Expr {
	outer := p.inAngles
	p.inAngles = true
	x := p.conditional()
	p.inAngles = outer
	return x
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

// skipType looks ahead from the token i and reports whether a type begins there. The end is that of
// the path, be it a type's or not; after a keyword or modifier, which settle the matter, it is i.
func (p *parser) skipType(i int) (end int, isType bool) {
	switch p.keywordAt(i) {
	case kwStruct, kwInterface, kwEnum, kwUnsigned, kwTypename:
		return i, true
	case kwModifier:
		if p.isModifierAt(i) {
			return i, true
		}
	}
	qualified := p.at(i).Kind == scan.ColonColon
	if qualified {
		i++
	}
	for ; p.at(i).Kind == scan.Ident; i, qualified = i+1, true {
		w := p.word(p.at(i).Name)
		m := w.class
		if qualified {
			m = w.member
		}
		i++
		if m == aTypeTemplate && p.at(i).Kind == scan.Less {
			i, _ = p.skipArguments(i)
		}
		if p.at(i).Kind != scan.ColonColon {
			return i, m >= aType
		}
	}
	return i, false
}

// skipArguments looks from the "<" at i for its ">". The distance is bounded to keep parsing linear.
func (p *parser) skipArguments(i int) (end int, closed bool) {
	angles, brackets := 0, 0
	for end = i; end < i+MaxNesting && brackets >= 0; end++ {
		switch kind := p.at(end).Kind; {
		case kind == scan.EOF || kind == scan.Semicolon || kind == scan.LBrace || kind == scan.RBrace:
			return end, false
		case kind == scan.LParen || kind == scan.LBracket:
			brackets++
		case kind == scan.RParen || kind == scan.RBracket:
			brackets--
		case brackets > 0:
		case kind == scan.Less:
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
