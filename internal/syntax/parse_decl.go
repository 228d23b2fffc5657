package syntax

import (
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// A place is where a declaration stands.
type place uint8

const (
	inFile place = iota
	inNamespace
	inBuffer
	inStruct
	inFunction
)

// declarations parses up to the end of the file, or elsewhere up to and including "}".
func (p *parser) declarations(where place) (list []Decl) {
	p.descend()
	for p.tok.Kind != scan.EOF && (where == inFile || p.tok.Kind != scan.RBrace) {
		start := p.index
		switch {
		case p.got(scan.Semicolon):
		case where == inStruct && p.rules.CppDeclarations && p.gotKeyword(kwAccess):
			p.want(scan.Colon)
		case p.lines != nil:
			list = append(list, p.tolerantly(func() Stmt { return p.attributedDeclaration(where) }).(Decl))
		default:
			if d := p.attributedDeclaration(where); !p.halted {
				list = append(list, d)
			}
		}
		if p.halted {
			p.resume(start)
			list = append(list, &BadStmt{Range: p.from(p.tokens[start].Pos), Tokens: p.tokens[start:p.index]})
		}
	}
	if where != inFile {
		p.want(scan.RBrace)
	}
	p.ascend()
	return list
}

func (p *parser) attributedDeclaration(where place) Decl {
	start := p.tok.Pos
	return p.declaration(where, start, p.attributes())
}

// Declaration = Attributes ( Typedef | Using | Assertion | Template | Namespace | Buffer | Technique | Group | Function | Variables ) .
func (p *parser) declaration(where place, start source.Pos, attributes []Attribute) Decl {
	switch k := p.keyword(); {
	case k == kwTypedef:
		return p.typedef(start, &Type{})
	case k == kwUsing && p.rules.CppDeclarations:
		return p.using()
	case k == kwAssert:
		return p.assertion()
	case k == kwTemplate && p.rules.CppDeclarations && where != inFunction:
		return p.template(where)
	case where > inBuffer:
	case k == kwNamespace:
		return p.namespace()
	case k == kwCbuffer || k == kwTbuffer:
		return p.buffer(start, attributes)
	case k == kwTechnique:
		return p.technique()
	case k == kwGroup:
		return p.group()
	case (p.text() == "shared" || p.text() == "single" && p.word(p.tok.Name).class < aType) && (p.keywordAt(p.index+1) == kwCbuffer || p.keywordAt(p.index+1) == kwTbuffer):
		p.next()
		return p.buffer(start, attributes)
	default:
		p.functionTarget()
	}
	if p.isModifierAt(p.index) && p.keywordAt(p.skipModifiers(p.index)) == kwTypedef {
		var before Type
		p.modifiers(&before)
		return p.typedef(start, &before)
	}
	t := p.typ()
	if (where != inFunction || p.rules.CppDeclarations) && p.startsFunction() {
		return p.function(start, attributes, t)
	}
	if len(attributes) > 0 && attributes[0].Space == scan.NoName && !p.rules.CppAttributes && where != inFunction {
		p.report(attributes[0].Start, diag.Syntax, "a variable cannot have attributes")
	}
	return p.variables(start, attributes, t, where)
}

func (p *parser) skipModifiers(i int) int {
	for p.isModifierAt(i) {
		i++
	}
	return i
}

// functionTarget passes the profile that the DirectX 9 grammar allows before a function.
func (p *parser) functionTarget() {
	text := p.text()
	if p.peek(1) != scan.Ident || p.peek(2) != scan.Ident || !strings.HasPrefix(text, "vs") && !strings.HasPrefix(text, "ps") {
		return
	}
	if _, isProfile := target.ParseProfile(text); (isProfile || len(text) == 2) && p.word(p.tok.Name).class < aType {
		if p.options.Dialect != target.D3DX9 {
			p.report(p.tok.Pos, diag.FunctionTarget, "only the d3dx9 dialect allows a profile before a function")
		}
		p.next()
	}
}

// Typedef = "typedef" Type Name Dims { "," Name Dims } ";" .
func (p *parser) typedef(start source.Pos, before *Type) Decl {
	p.next()
	d := &TypedefDecl{Type: p.typ()}
	d.Type.Modifiers |= before.Modifiers
	for more := true; more; more = p.got(scan.Comma) {
		name := Declarator{Name: p.name(), Dims: p.dims()}
		name.Range = p.from(name.Name.Pos)
		p.declare(name.Name.Name, aType)
		d.Names = append(d.Names, name)
	}
	p.want(scan.Semicolon)
	d.Range = p.from(start)
	return d
}

// Using = "using" ( Name "=" Type Dims | [ "namespace" ] Path ) ";" .
func (p *parser) using() Decl {
	start := p.tok.Pos
	p.next()
	if p.peek(1) == scan.Assign {
		name := Declarator{Name: p.name()}
		name.Range = p.from(name.Name.Pos)
		p.declare(name.Name.Name, aType)
		p.next()
		t := p.typ()
		name.Dims = p.dims()
		p.want(scan.Semicolon)
		return &TypedefDecl{Range: p.from(start), Type: t, Names: []Declarator{name}}
	}
	d := &UsingDecl{IsNamespace: p.gotKeyword(kwNamespace), Name: p.path(valuePath)}
	if !d.IsNamespace {
		p.declare(d.Name.Name, p.word(d.Name.Name).member)
	}
	p.want(scan.Semicolon)
	d.Range = p.from(start)
	return d
}

// Assertion = "_Static_assert" "(" Assignment [ "," Assignment ] ")" ";" .
func (p *parser) assertion() Decl {
	start := p.tok.Pos
	p.next()
	p.want(scan.LParen)
	d := &AssertDecl{Cond: p.assignment()}
	if p.got(scan.Comma) {
		d.Message = p.assignment()
	}
	p.want(scan.RParen)
	p.want(scan.Semicolon)
	d.Range = p.from(start)
	return d
}

// Template = "template" "<" [ TemplateParam { "," TemplateParam } ] ">" Declaration .
// TemplateParam = ( "typename" | "class" | Type ) [ Name ] [ "=" Argument ] .
func (p *parser) template(where place) Decl {
	start := p.tok.Pos
	p.descend()
	p.next()
	p.want(scan.Less)
	scope, outerName := p.openScope(), p.templateName
	d := &TemplateDecl{}
	for more := p.tok.Kind != scan.Greater; more; more = p.got(scan.Comma) {
		var param TemplateParam
		m := aType
		if !p.gotKeyword(kwTypename) && !p.gotKeyword(kwStruct) {
			param.Type, m = p.typ(), aValue
		}
		param.Name = p.optionalName()
		p.declare(param.Name.Name, m)
		if p.got(scan.Assign) {
			param.Default = p.templateArgument()
		}
		d.Params = append(d.Params, param)
	}
	p.closeAngle()
	p.inTemplate = true
	d.Decl = p.attributedDeclaration(where)
	name, m := p.templateName, p.word(p.templateName).class
	p.closeScope(scope)
	p.inTemplate, p.templateName = false, outerName
	p.declare(name, m)
	p.ascend()
	d.Range = p.from(start)
	return d
}

// Namespace = "namespace" [ Name ] "{" { Declaration } "}" .
func (p *parser) namespace() Decl {
	start := p.tok.Pos
	p.next()
	d := &NamespaceDecl{Name: p.optionalName()}
	p.want(scan.LBrace)
	scope := p.openScope()
	d.Members = p.declarations(inNamespace)
	p.closeNamedScope(scope)
	d.Range = p.from(start)
	return d
}

// Buffer = ( "cbuffer" | "tbuffer" ) [ Name ] Suffixes "{" { Declaration } "}" .
func (p *parser) buffer(start source.Pos, attributes []Attribute) Decl {
	d := &BufferDecl{Attributes: attributes, IsTexture: p.keyword() == kwTbuffer}
	p.next()
	d.Name = p.optionalName()
	d.Suffixes = p.suffixList(inBuffer)
	p.want(scan.LBrace)
	d.Members = p.declarations(inBuffer)
	d.Range = p.from(start)
	return d
}

// startsFunction tells a function's name from a variable's.
func (p *parser) startsFunction() bool {
	switch after := p.peek(1); {
	case p.tok.Kind != scan.Ident:
		return false
	case after == scan.LParen || p.rules.CppDeclarations && p.keyword() == kwOperator:
		return true
	case after == scan.Less && p.rules.CppDeclarations && p.word(p.tok.Name).class > aValue:
		end, closed := p.skipArguments(p.index + 1)
		if closed && p.at(end).Kind == scan.ColonColon {
			after := p.at(end + 2).Kind
			return after != scan.Assign && after != scan.LBracket && after != scan.Semicolon || p.keywordAt(end+1) == kwOperator
		}
		return closed && p.at(end).Kind == scan.LParen
	}
	end, _ := p.skipType(p.index)
	return p.at(end).Kind == scan.LParen
}

// Function = Type Path "(" [ "void" | Parameter { "," Parameter } ] ")" Dims [ "const" ] Suffixes ( Block | ";" ) .
func (p *parser) function(start source.Pos, attributes []Attribute, result *Type) Decl {
	if p.word(p.tok.Name).reserved && (!p.rules.CppDeclarations || p.keyword() != kwOperator) {
		p.unexpected("a name")
	}
	d := &FuncDecl{Attributes: attributes, Result: result, Name: p.path(valuePath)}
	if p.inTemplate || d.Name.Qualifier == nil && p.word(d.Name.Name).class != aValueTemplate {
		p.declare(d.Name.Name, aValue)
	}
	scope := p.openScope()
	p.want(scan.LParen)
	if p.peek(1) == scan.RParen && p.text() == "void" {
		p.next()
	}
	for more := p.tok.Kind != scan.RParen; more; more = p.got(scan.Comma) {
		d.Params = append(d.Params, p.parameter())
	}
	p.want(scan.RParen)
	if p.rules.CppDeclarations && p.tok.Kind == scan.LBracket && p.peek(1) != scan.LBracket {
		result.Dims = p.dims()
	}
	d.IsConst = p.rules.CppDeclarations && p.text() == "const" && p.got(scan.Ident)
	d.Suffixes = p.suffixList(inFunction)
	if p.tok.Kind == scan.LBrace {
		d.Body = p.block()
	} else if !p.got(scan.Semicolon) {
		p.unexpected("'{' or ';'")
	}
	p.closeScope(scope)
	d.Range = p.from(start)
	return d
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

// Variables = Type [ Declarator { "," Declarator } ] ";" .
func (p *parser) variables(start source.Pos, attributes []Attribute, t *Type, where place) *VarDecl {
	d := arena.New(p.arena, VarDecl{Attributes: attributes, Type: t, Vars: arena.Make[Declarator](p.arena, 1)[:0]})
	definesName := t.Enum != nil || t.Struct != nil && (p.rules.CppDeclarations || t.Struct.Name.Name != scan.NoName)
	for more := !definesName || p.tok.Kind != scan.Semicolon; more; more = p.got(scan.Comma) {
		name := Ident{Pos: p.tok.Pos}
		var path Path
		if where <= inNamespace && p.peek(1) == scan.ColonColon || p.inTemplate && p.peek(1) == scan.Less {
			path = *p.path(valuePath)
			name = Ident{path.NamePos, path.Name}
		} else if isPadding := p.rules.CppDeclarations && where == inStruct && p.tok.Kind == scan.Colon; !isPadding {
			name = p.name()
		}
		if path.Qualifier != nil {
			p.inTemplate = false // the struct is the template, not its member
		}
		v := p.declarator(name, where)
		v.Qualifier, v.Args = path.Qualifier, path.Args
		d.Vars = append(d.Vars, v)
	}
	p.want(scan.Semicolon)
	d.Range = p.from(start)
	return d
}

// Declarator = Name Dims Suffixes [ "=" Initializer | States ] .
func (p *parser) declarator(name Ident, where place) Declarator {
	d := Declarator{Name: name, Dims: p.dims(), Suffixes: p.suffixList(where)}
	isTemplate := p.inTemplate
	if isTemplate { // its value may name it
		p.declare(name.Name, aValue)
	}
	switch {
	case p.got(scan.Assign):
		d.Init = p.initializer()
	case p.tok.Kind == scan.LBrace:
		d.Init = p.stateObject()
	}
	if !isTemplate {
		p.declare(name.Name, aValue)
	}
	d.Range = p.from(name.Pos)
	return d
}

// Suffixes = { ":" ( Register | PackOffset | Semantic | BitWidth | PayloadAccess ) } [ Annotations ] .
func (p *parser) suffixList(where place) *Suffixes {
	if p.tok.Kind != scan.Colon && p.tok.Kind != scan.Less {
		return nil
	}
	s := arena.New(p.arena, Suffixes{})
	for p.got(scan.Colon) {
		switch isField := p.rules.CppDeclarations && where == inStruct; {
		case p.keyword() == kwRegister:
			s.Registers = append(s.Registers, p.register())
		case p.keyword() == kwPackOffset:
			s.PackOffset = p.packOffset()
		case isField && (p.text() == "read" || p.text() == "write") && p.peek(1) == scan.LParen:
			p.next()
			p.arguments() // hints to a driver, which no output of ours carries
		case isField && p.tok.Kind != scan.Ident:
			s.BitWidth = p.conditional()
		default:
			s.Semantic = p.anyWord()
		}
	}
	s.Annotations = p.annotations()
	return s
}

// Register = "register" "(" [ profile "," ] ( name [ "[" Expression "]" ] [ "," space ] | space ) ")" .
func (p *parser) register() Register {
	start := p.tok.Pos
	p.next()
	p.want(scan.LParen)
	isSpace := func(t scan.Token) bool { return strings.HasPrefix(t.Text(p.names), "space") }
	var r Register
	if isSpace(p.tok) {
		r.Space = p.anyWord()
	} else {
		r.Name, r.Offset = p.registerName()
		if p.tok.Kind == scan.Comma && !isSpace(p.at(p.index+1)) {
			p.next()
			if r.Offset != nil { // to FXC this is the register, whatever follows
				p.registerName()
			} else {
				r.Profile = r.Name
				r.Name, r.Offset = p.registerName()
			}
		}
		if p.got(scan.Comma) {
			r.Space = p.anyWord()
		}
		if text := p.names.Text(r.Name.Name); p.rules.Model6Names && r.Profile.Name == scan.NoName && len(text) > 1 && text[1] == 's' {
			r.Profile, r.Name = r.Name, Ident{} // as in register(ps, space1)
		}
	}
	p.want(scan.RParen)
	r.Range = p.from(start)
	return r
}

func (p *parser) registerName() (name Ident, offset Expr) {
	name = p.anyWord()
	if p.got(scan.LBracket) {
		offset = p.enclosed()
		p.want(scan.RBracket)
	}
	return name, offset
}

// PackOffset = "packoffset" "(" name [ "." component ] ")" .
func (p *parser) packOffset() *PackOffset {
	start := p.tok.Pos
	p.next()
	p.want(scan.LParen)
	offset := &PackOffset{Name: p.anyWord()}
	if p.got(scan.Dot) {
		offset.Component = p.anyWord()
	}
	p.want(scan.RParen)
	offset.Range = p.from(start)
	return offset
}

// Attributes = { "[" AttributeList "]" | "[" "[" AttributeList "]" "]" } .
// AttributeList = Attribute { [ "," ] Attribute } .
// Attribute = [ space "::" ] name [ "(" [ Assignment { "," Assignment } ] ")" ] .
func (p *parser) attributes() (list []Attribute) {
	for p.got(scan.LBracket) {
		double := p.got(scan.LBracket)
		for more := true; more; more = (p.rules.CppAttributes || double) && p.got(scan.Comma) || p.tok.Kind == scan.Ident {
			start := p.tok.Pos
			a := Attribute{Name: p.anyWord().Name}
			if p.got(scan.ColonColon) {
				a.Space, a.Name = a.Name, p.anyWord().Name
			}
			if p.tok.Kind == scan.LParen {
				a.Args = p.arguments()
				if len(a.Args) == 0 && !p.rules.CppAttributes {
					p.report(p.last.Pos, diag.Syntax, "an attribute without arguments has no brackets")
				}
			}
			a.Range = p.from(start)
			list = append(list, a)
		}
		p.want(scan.RBracket)
		if double {
			p.want(scan.RBracket)
		}
	}
	return list
}
