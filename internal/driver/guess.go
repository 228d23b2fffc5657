package driver

import (
	"context"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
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
	if profile, isEffect := best.effectProfile(); isEffect {
		best.target.Profile = profile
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
		modern.Native16Bit = last.mentions(isSixteenBitType)
		if last.mentions(isVulkanNamespace) {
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
	tokens []scan.Token
	names  *scan.Names
	errors int
	reach  int // how many tokens stand before the first error
}

func attemptWith(ctx context.Context, request *Request, options target.Options) attempt {
	j := newJob(ctx, request)
	j.target = options
	j.target.Dump = target.NoDump
	report := j.run(func() { j.frontEnd() })
	a := attempt{target: options}
	for _, m := range report.Messages {
		if m.Severity == diag.Error {
			a.errors++
		}
	}
	p := j.preprocessed
	if p == nil {
		return a
	}
	a.tokens = p.Tokens
	a.names = p.Names
	// The report has put the log in the order of the source.
	isError := func(d diag.Diagnostic) bool { return d.Severity == diag.Error && d.Pos != source.NoPos }
	if first := slices.IndexFunc(j.log.Diagnostics, isError); first >= 0 {
		site := p.Set.Site(j.log.Diagnostics[first].Pos)
		for a.reach < len(a.tokens) && p.Set.Site(a.tokens[a.reach].Pos) < site {
			a.reach++
		}
	}
	return a
}

func (a attempt) isBetterThan(other attempt) bool {
	return a.errors == 0 || a.reach > other.reach || a.reach == other.reach && a.errors < other.errors
}

func (a attempt) mentions(matches func(word string) bool) bool {
	return slices.ContainsFunc(a.tokens, func(t scan.Token) bool {
		return t.Kind == scan.Ident && matches(a.names.Text(t.Name))
	})
}

// isSixteenBitType knows float16_t, uint16_t4 and their like.
func isSixteenBitType(word string) bool {
	base, _, found := strings.Cut(word, "16_t")
	return found && (base == "float" || base == "int" || base == "uint")
}

func isVulkanNamespace(word string) bool { return word == "vk" }

// effectProfile returns fx_2_0 if the source has techniques and all is of Direct3D 9, and fx_5_0 for later ones.
func (a attempt) effectProfile() (profile target.Profile, isEffect bool) {
	profile = target.Profile{Stage: target.Effect, Major: 2}
	for i := 0; i+2 < len(a.tokens); i++ {
		if a.tokens[i].Kind != scan.Ident {
			continue
		}
		word := a.names.Text(a.tokens[i].Name)
		opens := func(t scan.Token) bool { return t.Kind == scan.LBrace || t.Kind == scan.Less }
		next := a.tokens[i+1]
		startsDeclaration := i == 0 || a.tokens[i-1].Kind == scan.Semicolon ||
			a.tokens[i-1].Kind == scan.RBrace || a.tokens[i-1].Kind == scan.LBrace
		hasBody := startsDeclaration && (opens(next) || next.Kind == scan.Ident && opens(a.tokens[i+2]))
		switch {
		case hasBody && strings.EqualFold(word, "technique"):
			isEffect = true
		case hasBody && (word == "technique10" || word == "technique11"):
			isEffect = true
			profile.Major = 5
		case word == "compile":
			if shader, _ := target.ParseProfile(next.Text(a.names)); shader.AtLeast(4, 0) {
				profile.Major = 5
			}
		}
	}
	return profile, isEffect
}
