package check

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/spell"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// undeclared reports an unknown name, once. The scope is that of its qualifier, or nil.
func (c *checker) undeclared(p *syntax.Path, in *scope, code diag.Code) {
	name := c.text(p.Name)
	if c.log != c.mainLog { // a trial needs no suggestion
		c.errorf(p.Start, code, "'%s' is not declared", name)
		return
	}
	if c.skipped[p.Name] {
		return
	}
	c.skip(p.Name)
	if c.rules.Model6Names && in != nil && in.prefix == "vk::" {
		c.errorf(p.Start, diag.NotSupported, "'%s' is not supported", name)
		return
	}
	if in != nil {
		c.report(p.Start, code, c.suggestMember(in, name), "'%s%s' is not declared", in.prefix, name)
		return
	}
	if _, ok := types.Lookup(name, &target.Options{Dialect: target.DXC}); ok {
		c.errorf(p.Start, code, "the type '%s' needs shader model 6", name)
		return
	}
	var known []string
	for _, m := range c.bound {
		if sym := cmp.Or(m.local, m.global); sym != nil {
			known = append(known, c.text(sym.name))
		}
	}
	for around := c.scope; around != nil; around = around.parent {
		known = c.appendMembers(known, around)
	}
	for id := builtin.ID(1); !id.IsMethod(); id++ {
		known = append(known, id.String())
	}
	known = append(known, "float", "float2", "float3", "float4", "float4x4", "Texture2D", "SamplerState", "sampler2D")
	c.report(p.Start, code, suggest(name, known), "'%s' is not declared", name)
}

// skip silences messages about a name that an earlier error may have left undeclared.
func (c *checker) skip(name scan.Name) {
	if c.skipped == nil {
		c.skipped = map[scan.Name]bool{}
	}
	c.skipped[name] = true
}

func (c *checker) suggestMember(in *scope, wrong string) []diag.Note {
	if c.log != c.mainLog { // a trial needs no suggestion
		return nil
	}
	return suggest(wrong, c.appendMembers(nil, in))
}

func (c *checker) appendMembers(names []string, in *scope) []string {
	for _, each := range append([]*scope{in}, in.uses...) {
		for _, sym := range each.symbols {
			names = append(names, c.text(sym.name))
		}
	}
	return names
}

func suggest(wrong string, known []string) []diag.Note {
	nearest := spell.Nearest(wrong, slices.Values(known))
	if nearest == "" || nearest == wrong {
		return nil
	}
	return []diag.Note{{Text: "did you mean '" + nearest + "'?"}}
}
