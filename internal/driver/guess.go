package driver

import (
	"context"
	"slices"
	"sort"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

// GuessTarget returns the request's target with what the source shows, for a caller who named no profile.
//
// A source with techniques gets an effect's profile. For any other, if [Request.AnyDialect] is set,
// the languages are tried in turn: FXC's, DXC's of 2021 and DXC's of 2018. The first that finds no error wins,
// or else the one that gets furthest, so that a slip in a template is reported and not the word "template".
func GuessTarget(ctx context.Context, request *Request) target.Options {
	if request.Target.Profile.Stage != target.NoStage || request.Target.Dialect == target.DXC {
		return request.Target
	}
	best := attemptWith(ctx, request, request.Target)
	if best.effect.Stage == target.Effect {
		best.target.Profile = best.effect
		return best.target
	}
	if !request.AnyDialect {
		return best.target
	}
	last := best
	for _, year := range []int{2021, 2018} {
		if best.errors == 0 {
			break
		}
		modern := request.Target
		modern.Dialect = target.DXC
		modern.Year = year
		modern.Native16Bit = last.namesSixteenBitType
		if last.namesVulkan {
			modern.Vulkan = &target.Vulkan{Minor: 3}
		}
		last = attemptWith(ctx, request, modern)
		if last.isBetterThan(best) {
			best = last
		}
	}
	return best.target
}

// An attempt is the outcome of checking a source in one language.
type attempt struct {
	target target.Options
	errors int
	reach  int // how many tokens stand before the first error

	effect              target.Profile // the zero value if there are no techniques
	namesSixteenBitType bool
	namesVulkan         bool
}

func attemptWith(ctx context.Context, request *Request, options target.Options) attempt {
	a := attempt{target: options}
	j := newJob(ctx, request)
	j.target = options
	j.target.Dump = target.NoDump
	report := j.run(func() {
		j.frontEnd()
		// The tokens last only as long as the run.
		if p := j.preprocessed; p != nil {
			a.reach = tokensBeforeError(p, &j.log)
			a.effect = effectProfile(p.Tokens, p.Names)
			a.namesSixteenBitType = mentions(p, isSixteenBitType)
			a.namesVulkan = mentions(p, func(word string) bool { return word == "vk" })
		}
	})
	for _, m := range report.Messages {
		if m.Severity == diag.Error {
			a.errors++
		}
	}
	return a
}

func (a attempt) isBetterThan(other attempt) bool {
	return a.errors == 0 || a.reach > other.reach || a.reach == other.reach && a.errors < other.errors
}

func tokensBeforeError(p *preprocess.Result, log *diag.Log) int {
	count := len(p.Tokens)
	for _, d := range log.Diagnostics {
		if d.Severity == diag.Error && d.Pos != source.NoPos {
			site := p.Set.Site(d.Pos)
			count = sort.Search(count, func(i int) bool { return p.Set.Site(p.Tokens[i].Pos) >= site })
		}
	}
	return count
}

func mentions(p *preprocess.Result, matches func(word string) bool) bool {
	return slices.ContainsFunc(p.Tokens, func(t scan.Token) bool {
		return t.Kind == scan.Ident && matches(p.Names.Text(t.Name))
	})
}

// isSixteenBitType knows float16_t, uint16_t4 and their like.
func isSixteenBitType(word string) bool {
	base, _, found := strings.Cut(word, "16_t")
	return found && (base == "float" || base == "int" || base == "uint")
}

// effectProfile returns the profile for a source's techniques, if it has any. One that has them
// for both Direct3D 9 and 10 is fx_2_0, which passes over the later ones.
func effectProfile(tokens []scan.Token, names *scan.Names) target.Profile {
	var hasTechnique, hasLaterTechnique, compilesEarly, compilesLate bool
	for i := 0; i+2 < len(tokens); i++ {
		switch word := names.Text(tokens[i].Name); {
		case strings.EqualFold(word, "technique") && startsBlock(tokens, i):
			hasTechnique = true
		case (word == "technique10" || word == "technique11") && startsBlock(tokens, i):
			hasLaterTechnique = true
		case word == "compile":
			shader, _ := target.ParseProfile(tokens[i+1].Text(names))
			compilesEarly = compilesEarly || shader.IsD3D9()
			compilesLate = compilesLate || shader.AtLeast(4, 0)
		}
	}
	switch {
	case hasTechnique && (compilesEarly || !compilesLate):
		return target.Profile{Stage: target.Effect, Major: 2}
	case hasTechnique || hasLaterTechnique:
		return target.Profile{Stage: target.Effect, Major: 5}
	}
	return target.Profile{}
}

// startsBlock reports whether a word starts a declaration that goes on, perhaps after a name, with "{" or "<".
// In "struct Technique {" it does not.
func startsBlock(tokens []scan.Token, i int) bool {
	if i > 0 && !slices.Contains([]scan.Kind{scan.Semicolon, scan.LBrace, scan.RBrace}, tokens[i-1].Kind) {
		return false
	}
	next := tokens[i+1].Kind
	if next == scan.Ident {
		next = tokens[i+2].Kind
	}
	return next == scan.LBrace || next == scan.Less
}
