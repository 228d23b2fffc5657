package syntax

import (
	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// A pathRole decides whether a "<" after a name opens template arguments.
type pathRole uint8

const (
	typePath   pathRole = iota // always
	valuePath                  // if the name is a template in this scope
	memberPath                 // if the name is a template in the scope of its qualifier, or of its object
)

// Path = [ "::" ] Part { "::" Part } .
func (p *parser) path(role pathRole) *Path {
	if p.isPlainName() {
		return p.plainPath()
	}
	start := p.tok.Pos
	var path *Path
	if p.got(scan.ColonColon) {
		path = arena.New(p.arena, Path{Range: p.from(start)})
	}
	for links := 0; ; p.lengthen(&links) {
		if path != nil && role == valuePath {
			role = memberPath
		}
		path = arena.New(p.arena, Path{Qualifier: path})
		p.part(path, start, role)
		if !p.got(scan.ColonColon) {
			return path
		}
	}
}

// isPlainName reports whether the current token is a whole Path, as nearly every name is.
func (p *parser) isPlainName() bool {
	after := p.peek(1)
	return p.tok.Kind == scan.Ident && p.keyword == noKeyword && after != scan.ColonColon && after != scan.Less
}

func (p *parser) plainPath() *Path {
	const batch = 32 // names are a third of all nodes
	if len(p.sparePaths) == 0 {
		p.sparePaths = arena.Make[Path](p.arena, batch)
	}
	path := &p.sparePaths[0]
	p.sparePaths = p.sparePaths[1:]
	p.plainName(path)
	return path
}

func (p *parser) plainName(path *Path) {
	path.Name = p.tok.Name
	path.NamePos = p.tok.Pos
	p.next()
	path.Range = p.from(path.NamePos)
}

// Part = [ "template" ] ( identifier | "operator" Operator ) [ Arguments ] .
func (p *parser) part(part *Path, start source.Pos, role pathRole) {
	if p.rules.CppDeclarations && role != valuePath && p.gotKeyword(kwTemplate) {
		role = typePath
	}
	part.NamePos = p.tok.Pos
	if p.rules.CppDeclarations && p.gotKeyword(kwOperator) {
		part.Name, _ = p.operatorName()
	} else {
		part.Name = p.anyWord().Name
	}
	if p.tok.Kind == scan.Less && p.opensArguments(part, role) {
		part.HasArgs, part.Args = true, p.templateArguments()
	}
	part.Range = p.from(start)
}

func (p *parser) opensArguments(part *Path, role pathRole) bool {
	switch {
	case role == typePath:
		return true
	case role == valuePath:
		return p.classOf(part.Name).isTemplate()
	case !p.rules.CppDeclarations:
		return false
	}
	var scope *namedScope
	isPredefined := p.isTemplateMethod(part.Name)
	if q := part.Qualifier; q != nil {
		scope = p.scopeOf(q)
		isPredefined = isPredefined || p.names.Text(q.Name) == "vk"
	}
	if m, ok := scope.find(part.Name); ok {
		return m.class.isTemplate()
	}
	if w := p.word(part.Name); !isPredefined && !w.highest.isTemplate() && !w.isContested {
		return false
	}
	// Only the tokens that follow can tell. Without a qualifier this is a member, so it would be a method.
	end, closed := p.skipArguments(p.index)
	after := p.at(end).Kind
	return closed && (after == scan.LParen || part.Qualifier != nil && after != scan.Number)
}

// isTemplateMethod knows the methods of built-in objects that take template arguments.
func (p *parser) isTemplateMethod(name scan.Name) bool {
	text := p.names.Text(name)
	return text == "Load" || text == "Store"
}

// Operator = "(" ")" | "[" "]" | an operator's token | Type .
// The last is a conversion, and its type is returned too.
func (p *parser) operatorName() (name scan.Name, converted *Type) {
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
	case kind == scan.Ident:
		first := p.index
		p.descend()
		converted = p.typ()
		p.ascend()
		text = "operator "
		for _, t := range p.tokens[first:p.index] {
			text += t.Text(p.names)
		}
	default:
		p.unexpected("an operator")
	}
	return p.names.Intern(text), converted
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
