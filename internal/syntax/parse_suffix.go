package syntax

import (
	"strings"

	"github.com/hlslc/hlslc/internal/arena"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
)

// Suffixes = { ":" ( Register | PackOffset | Semantic | BitWidth | PayloadAccess ) } [ Annotations ] .
func (p *parser) suffixList(where place) *Suffixes {
	if p.tok.Kind != scan.Colon && p.tok.Kind != scan.Less {
		return nil
	}
	s := arena.New(p.arena, Suffixes{})
	for p.got(scan.Colon) {
		switch isField := p.rules.CppDeclarations && where == inStruct; {
		case p.keyword == kwRegister:
			s.Registers = append(s.Registers, p.register())
		case p.keyword == kwPackOffset:
			s.PackOffset = p.packOffset()
		case isField && (p.text() == "read" || p.text() == "write") && p.peek(1) == scan.LParen:
			s.Access = append(s.Access, p.payloadAccess())
		case isField && p.tok.Kind != scan.Ident:
			s.BitWidth = p.conditional()
		default:
			s.Semantic = p.anyWord()
		}
	}
	if p.rules.SkipsEffects {
		p.skipAnnotations()
	} else {
		s.Annotations = p.annotations()
	}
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
		text := p.names.Text(r.Name.Name)
		if p.rules.Model6Names && r.Profile.Name == scan.NoName && len(text) > 1 && text[1] == 's' {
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

// PayloadAccess = ( "read" | "write" ) "(" [ stage { "," stage } ] ")" .
func (p *parser) payloadAccess() PayloadAccess {
	access := PayloadAccess{IsWrite: p.text() == "write"}
	p.next()
	p.want(scan.LParen)
	for more := p.tok.Kind != scan.RParen; more; more = p.got(scan.Comma) {
		access.Stages = append(access.Stages, p.anyWord())
	}
	p.want(scan.RParen)
	return access
}

// PackOffset = "packoffset" "(" name [ "." component ] ")" .
func (p *parser) packOffset() *PackOffset {
	start := p.tok.Pos
	p.next()
	p.want(scan.LParen)
	offset := arena.New(p.arena, PackOffset{Name: p.anyWord()})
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
		hasCommas := double || p.rules.CppAttributes
		for more := true; more; more = hasCommas && p.got(scan.Comma) || p.tok.Kind == scan.Ident {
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
