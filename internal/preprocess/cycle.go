package preprocess

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// leadsToCycle reports whether following the names in macros' bodies from m can go on for ever.
// FXC leaves such a macro unexpanded, where C would expand it once. It also follows a
// parameter that bears a macro's name.
func (p *preprocessor) leadsToCycle(m *macro, site source.Pos, depth int) bool {
	if m.edition == p.edition {
		return m.cyclic
	}
	if depth > maxMacroDepth {
		p.tooDeep(site)
	}
	p.spend(len(m.tokens), site)
	m.edition, m.cyclic = p.edition, true // until the search ends, meeting m again is a cycle
	for _, t := range m.body() {
		if i := m.parameter(t); i >= 0 {
			t = m.tokens[i]
		}
		if next := p.macro(t.Name); t.Kind == scan.Ident && next != nil && p.leadsToCycle(next, site, depth+1) {
			return true
		}
	}
	m.cyclic = false
	return false
}

func (p *preprocessor) tooDeep(site source.Pos) {
	p.fatalf(p.Set.Site(site), diag.LimitReached,
		"macros expand within one another deeper than the limit of %d", maxMacroDepth)
}
