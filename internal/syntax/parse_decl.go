package syntax

import (
	"strings"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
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
	add := func(d Decl) { list = arena.Append(p.arena, list, d) }
	for p.tok.Kind != scan.EOF && (where == inFile || p.tok.Kind != scan.RBrace) {
		start := p.index
		switch {
		case p.got(scan.Semicolon):
		case where == inStruct && p.rules.CppDeclarations && p.gotKeyword(kwAccess):
			p.want(scan.Colon)
		case p.lines != nil:
			p.maySkipBody = p.skips != nil && where <= inNamespace && p.keyword != kwTemplate
			add(p.tolerantly(func() Stmt { return p.attributedDeclaration(where) }).(Decl))
		default:
			if d := p.attributedDeclaration(where); !p.halted {
				add(d)
			}
		}
		if p.halted {
			p.resume(start)
			add(&BadStmt{Range: p.from(p.tokens[start].Pos), Tokens: p.tokens[start:p.index]})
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

// Declaration = Attributes ( Typedef | Using | Assertion | Template | Outer | Function | Variables ) .
func (p *parser) declaration(where place, start source.Pos, attributes []Attribute) Decl {
	switch k := p.keyword; {
	case k == kwTypedef:
		return p.typedef(start, attributes, 0)
	case k == kwUsing && p.rules.CppDeclarations:
		return p.using()
	case k == kwAssert:
		return p.assertion()
	case k == kwTemplate && p.rules.CppDeclarations && where != inFunction:
		return p.template(where)
	case k == kwOperator && p.rules.CppDeclarations && where == inStruct:
		return p.conversion(start, attributes)
	case where <= inBuffer:
		if d := p.outerDeclaration(start, attributes); d != nil {
			return d
		}
		p.functionTarget()
	}
	if p.isModifierAt(p.index) && p.keywordAt(p.skipModifiers(p.index)) == kwTypedef {
		var before Type
		p.modifiers(&before)
		return p.typedef(start, attributes, before.Modifiers)
	}
	t := p.typ()
	if (where != inFunction || p.rules.CppDeclarations) && p.startsFunction() {
		return p.function(start, attributes, t, p.functionName())
	}
	if len(attributes) > 0 && attributes[0].Space == scan.NoName && !p.rules.CppAttributes && where != inFunction {
		p.report(attributes[0].Start, diag.Syntax, "a variable cannot have attributes")
	}
	return p.variables(start, attributes, t, where)
}

// Outer = Namespace | Buffer | Technique | Group .
// These cannot stand in a struct or a function. The result is nil if none starts here.
func (p *parser) outerDeclaration(start source.Pos, attributes []Attribute) Decl {
	switch p.keyword {
	case kwNamespace:
		return p.namespace()
	case kwCbuffer, kwTbuffer:
		return p.buffer(start, attributes)
	case kwTechnique:
		return p.technique()
	case kwGroup:
		return p.group()
	}
	if k := p.keywordAt(p.index + 1); k != kwCbuffer && k != kwTbuffer {
		return nil
	}
	if p.text() == "shared" || p.text() == "single" && !p.classOf(p.tok.Name).isType() {
		return p.effectBuffer(start, attributes)
	}
	return nil
}

// functionTarget passes the profile that the DirectX 9 grammar allows before a function.
func (p *parser) functionTarget() {
	text := p.text()
	isStage := strings.HasPrefix(text, "vs") || strings.HasPrefix(text, "ps")
	if !isStage || p.peek(1) != scan.Ident || p.peek(2) != scan.Ident || p.classOf(p.tok.Name).isType() {
		return
	}
	if _, isProfile := target.ParseProfile(text); isProfile || len(text) == 2 {
		if p.options.Dialect != target.D3DX9 {
			p.report(p.tok.Pos, diag.FunctionTarget, "only the d3dx9 dialect allows a profile before a function")
		}
		p.next()
	}
}

// Typedef = "typedef" Type Name Dims { "," Name Dims } ";" .
func (p *parser) typedef(start source.Pos, attributes []Attribute, before types.Modifiers) Decl {
	p.next()
	d := &TypedefDecl{Attributes: attributes, Type: p.typ()}
	d.Type.Modifiers |= before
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

// Using = "using" ( Alias | [ "namespace" | "typename" ] Path ) ";" .
func (p *parser) using() Decl {
	start := p.tok.Pos
	p.next()
	if after := p.peek(1); after == scan.Assign || after == scan.LBracket {
		return p.alias(start)
	}
	isType := p.gotKeyword(kwTypename)
	d := &UsingDecl{IsNamespace: p.gotKeyword(kwNamespace), Name: p.path(valuePath)}
	switch {
	case d.IsNamespace:
		p.current().use(p.scopeOf(d.Name))
	case isType:
		p.declare(d.Name.Name, aType)
	case d.Name.Qualifier != nil:
		class, _ := p.classIn(p.scopeOf(d.Name.Qualifier), d.Name.Name)
		p.declare(d.Name.Name, max(class, aValue))
	}
	p.want(scan.Semicolon)
	d.Range = p.from(start)
	return d
}

// Alias = Name Attributes "=" Type Dims .
func (p *parser) alias(start source.Pos) Decl {
	name := Declarator{Name: p.name()}
	name.Range = p.from(name.Name.Pos)
	d := &TypedefDecl{Attributes: p.attributes()}
	p.want(scan.Assign)
	d.Type = p.typ()
	name.Dims = p.dims()
	p.declare(name.Name.Name, aType)
	p.want(scan.Semicolon)
	d.Range, d.Names = p.from(start), []Declarator{name}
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

// Namespace = "namespace" [ Name ] "{" { Declaration } "}" .
func (p *parser) namespace() Decl {
	start := p.tok.Pos
	p.next()
	d := &NamespaceDecl{Name: p.optionalName()}
	p.want(scan.LBrace)
	depth := len(p.entered)
	if d.Name.Name != scan.NoName {
		depth = p.enter(p.innerScope(p.current(), d.Name.Name))
	}
	d.Members = p.declarations(inNamespace)
	p.leave(depth)
	d.Range = p.from(start)
	return d
}

// Buffer = ( "cbuffer" | "tbuffer" ) [ Name ] Suffixes "{" { Declaration } "}" .
func (p *parser) buffer(start source.Pos, attributes []Attribute) *BufferDecl {
	d := &BufferDecl{Attributes: attributes, IsTexture: p.keyword == kwTbuffer}
	p.next()
	d.Name = p.optionalName()
	d.Suffixes = p.suffixList(inBuffer)
	p.want(scan.LBrace)
	d.Members = p.declarations(inBuffer)
	d.Range = p.from(start)
	return d
}

// Variables = Type [ Declarator { "," Declarator } ] ";" .
func (p *parser) variables(start source.Pos, attributes []Attribute, t *Type, where place) *VarDecl {
	d := arena.New(p.arena, VarDecl{Attributes: attributes, Type: t, Vars: arena.Make[Declarator](p.arena, 1)[:0]})
	standsAlone := t.Enum != nil || t.Struct != nil && (p.rules.CppDeclarations || t.Struct.Name.Name != scan.NoName)
	for more := !standsAlone || p.tok.Kind != scan.Semicolon; more; more = p.got(scan.Comma) {
		if standsAlone && p.tok.Flags&scan.LineStart != 0 && p.peek(1) == scan.Ident {
			break // the ";" after the braces was forgotten
		}
		d.Vars = append(d.Vars, p.variable(where))
	}
	p.want(scan.Semicolon)
	d.Range = p.from(start)
	return d
}

func (p *parser) variable(where place) Declarator {
	if after := p.peek(1); after == scan.ColonColon || after == scan.Less {
		end, _, _ := p.skipPath(p.index)
		if end > p.index+1 && (where <= inNamespace || p.inTemplate) {
			return p.redeclarator(where)
		}
	}
	if isPadding := p.rules.CppDeclarations && where == inStruct && p.tok.Kind == scan.Colon; isPadding {
		return p.declarator(Ident{Pos: p.tok.Pos}, where)
	}
	return p.declarator(p.name(), where)
}

// redeclarator defines a static member outside its struct, or specialises a variable template.
func (p *parser) redeclarator(where place) Declarator {
	path := p.path(valuePath)
	p.declarePath(path, aValue)
	depth := len(p.entered)
	if path.Qualifier != nil {
		depth = p.enter(p.scopeOf(path.Qualifier))
	}
	d := Declarator{Name: Ident{path.NamePos, path.Name}, Qualifier: path.Qualifier, Args: path.Args}
	d.Dims, d.Suffixes = p.dims(), p.suffixList(where)
	d.Init = p.initialValue()
	d.Range = p.from(d.Name.Pos)
	p.leave(depth)
	return d
}

// Declarator = Name Dims Suffixes InitialValue .
func (p *parser) declarator(name Ident, where place) Declarator {
	d := Declarator{Name: name, Dims: p.dims(), Suffixes: p.suffixList(where)}
	if p.inTemplate { // its value may name it
		p.declare(name.Name, aValue)
		d.Init = p.initialValue()
	} else {
		d.Init = p.initialValue()
		p.declare(name.Name, aValue)
	}
	d.Range = p.from(name.Pos)
	return d
}

// InitialValue = [ "=" Initializer | States ] .
func (p *parser) initialValue() Expr {
	hasValue := p.got(scan.Assign)
	switch {
	case hasValue && p.rules.SkipsEffects && p.gotKeyword(kwStateBlock):
		p.skipBraces()
	case hasValue:
		return p.initializer()
	case p.tok.Kind != scan.LBrace:
	case p.rules.SkipsEffects:
		p.skipBraces()
	default:
		return p.stateObject()
	}
	return nil
}
