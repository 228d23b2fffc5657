package syntax

import (
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// preludes holds the templates that DXC declares ahead of every file, and that HLSL itself can express.
// Each is parsed only if the file spells both its namespace and its name.
var preludes = [...]struct{ namespace, name, text string }{
	{"std", "is_same", `
		template<class A, class B> struct is_same { static const bool value = false; };
		template<class A> struct is_same<A, A> { static const bool value = true; };`},
	{"vk", "integral_constant", "template<class T, T v> struct integral_constant { static const T value = v; };"},
	{"vk", "ext_result_id", "template<class T> using ext_result_id = T;"},
	{"vk", "Literal", "template<class T> struct Literal {};"},
}

func (p *parser) prelude() (list []Decl) {
	if !p.rules.Model6Names {
		return nil
	}
	tokens, packings := p.tokens, p.packings
	for _, each := range preludes {
		if p.names.Lookup(each.namespace) == scan.NoName || p.names.Lookup(each.name) == scan.NoName {
			continue
		}
		p.tokens, p.packings = scan.All("namespace "+each.namespace+"{"+each.text+"}", 0, p.names, 0), nil
		for i := range p.tokens {
			p.tokens[i].Pos, p.tokens[i].Flags = source.NoPos, 0
		}
		p.seek(0)
		list = append(list, p.namespace())
	}
	p.tokens, p.packings = tokens, packings
	p.seek(0)
	return list
}
