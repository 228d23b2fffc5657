package syntax

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
)

// Template = "template" [ TemplateParams ] Declaration .
func (p *parser) template(where place) Decl {
	start := p.tok.Pos
	p.descend()
	p.next()
	scope, outerName := p.openScope(), p.templateName
	p.inTemplate, p.templateName = false, scan.NoName
	d := &TemplateDecl{IsInstantiation: p.tok.Kind != scan.Less}
	if !d.IsInstantiation {
		d.Params = p.templateParams()
	}
	p.inTemplate = true
	d.Decl = p.attributedDeclaration(where)
	// The template's own name was declared among its parameters, and outlives them.
	name, class := p.templateName, p.word(p.templateName).class
	p.closeScope(scope)
	p.inTemplate, p.templateName = false, outerName
	if name != scan.NoName {
		p.shadow(name, class)
	}
	p.ascend()
	d.Range = p.from(start)
	return d
}

// TemplateParams = "<" [ TemplateParam { "," TemplateParam } ] ">" .
func (p *parser) templateParams() (list []TemplateParam) {
	p.descend()
	p.want(scan.Less)
	for more := p.tok.Kind != scan.Greater; more; more = p.got(scan.Comma) {
		list = append(list, p.templateParam())
	}
	p.closeAngle()
	p.ascend()
	return list
}

// TemplateParam = ( [ "template" TemplateParams ] ( "typename" | "class" ) | Type ) [ Name ] [ "=" Argument ] .
func (p *parser) templateParam() (param TemplateParam) {
	class := aType
	if p.gotKeyword(kwTemplate) {
		scope := p.openScope()
		p.templateParams()
		p.closeScope(scope)
		param.IsTemplate, class = true, aTypeTemplate
	}
	if k := p.keyword; k == kwStruct || k == kwTypename && !p.startsQualifiedName(p.index+1) {
		p.next()
	} else {
		param.Type, class = p.typ(), aValue
	}
	if p.tok.Kind == scan.Ellipsis {
		p.fail(p.tok.Pos, diag.InvalidTemplate, "HLSL has no variadic templates")
	}
	param.Name = p.optionalName()
	if p.got(scan.Assign) {
		param.Default = p.templateArgument()
	}
	p.shadow(param.Name.Name, class)
	return param
}

// startsQualifiedName tells "typename T::type value" from "typename T".
func (p *parser) startsQualifiedName(i int) bool {
	after := p.at(i + 1).Kind
	isContinued := after == scan.ColonColon || after == scan.Less
	return p.at(i).Kind == scan.ColonColon || p.at(i).Kind == scan.Ident && isContinued
}

// declarePath declares the name of a declaration, unless qualifiers or arguments show that it was declared before.
func (p *parser) declarePath(path *Path, class nameClass) {
	if path.Qualifier != nil || path.HasArgs {
		p.inTemplate = false
		return
	}
	p.declare(path.Name, class)
}
