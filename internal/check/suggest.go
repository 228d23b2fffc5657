package check

import (
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/target"
	"github.com/hlslc/hlslc/internal/types"
)

// undeclared reports an unknown name, once. The scope is that of its qualifier, or nil.
func (c *checker) undeclared(p *syntax.Path, in *scope) {
	name := c.text(p.Name)
	if c.skipped[p.Name] && c.log == c.mainLog {
		return
	}
	if c.log == c.mainLog {
		c.skip(p.Name)
	}
	if in != nil {
		c.report(p.Start, diag.Undeclared, c.suggestMember(in, name), "'%s%s' is not declared", in.prefix, name)
		return
	}
	if _, ok := types.Lookup(name, &target.Options{Dialect: target.DXC}); ok {
		c.errorf(p.Start, diag.Undeclared, "the type '%s' needs shader model 6", name)
		return
	}
	s := suggestion{wrong: name}
	for _, m := range c.meaning {
		if m.local != nil {
			s.consider(c.text(m.local.name))
		} else if m.global != nil {
			s.consider(c.text(m.global.name))
		}
	}
	for around := c.scope; around != nil; around = around.parent {
		c.considerMembers(&s, around)
	}
	for id := builtin.ID(1); !id.IsMethod(); id++ {
		s.consider(id.String())
	}
	c.report(p.Start, diag.Undeclared, s.notes(), "'%s' is not declared", name)
}

// skip silences messages about a name that an earlier error may have left undeclared.
func (c *checker) skip(name scan.Name) {
	if c.skipped == nil {
		c.skipped = map[scan.Name]bool{}
	}
	c.skipped[name] = true
}

func (c *checker) suggestMember(in *scope, wrong string) []diag.Note {
	s := suggestion{wrong: wrong}
	c.considerMembers(&s, in)
	return s.notes()
}

func (c *checker) considerMembers(s *suggestion, in *scope) {
	for _, each := range append([]*scope{in}, in.uses...) {
		for _, sym := range each.symbols {
			s.consider(c.text(sym.name))
		}
	}
}

// A suggestion keeps the candidate that is nearest to a misspelt name.
type suggestion struct {
	wrong, best string
	distance    int
}

func (s *suggestion) consider(candidate string) {
	const longest = 64
	allowed := len(s.wrong) / 3
	if len(s.wrong) > longest || candidate == s.wrong || max(len(candidate)-len(s.wrong), len(s.wrong)-len(candidate)) > allowed {
		return
	}
	d := editDistance(strings.ToLower(s.wrong), strings.ToLower(candidate))
	if d <= allowed && (s.best == "" || d < s.distance) {
		s.best, s.distance = candidate, d
	}
}

func (s *suggestion) notes() []diag.Note {
	if s.best == "" {
		return nil
	}
	return []diag.Note{{Text: "did you mean '" + s.best + "'?"}}
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func editDistance(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range len(b) {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
