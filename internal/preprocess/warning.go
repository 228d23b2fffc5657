package preprocess

import (
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

type warningChange struct {
	code   diag.Code
	action diag.Action
}

// pragmaWarning is silent about a faulty list outside the d3dx9 dialect: headers shared
// with C++ hold many, and FXC lets them pass.
func (p *preprocessor) pragmaWarning(name scan.Token, arguments []scan.Token) {
	changes, ok := p.warningChanges(arguments)
	documented := p.dialect == target.D3DX9
	if !ok && documented {
		p.warnf(name.Pos, diag.IgnoredPragma,
			"this pragma has no effect: #pragma warning takes once, default, 1 to 4, disable or error, "+
				"then a colon and numbers; push and pop are not supported")
	}
	for _, c := range changes {
		if documented && c.code < 1000 {
			c.code += 4000
		}
		if documented && c.code > 4699 && p.function.inside(p.Tokens) || c.code == diag.Unnumbered {
			continue
		}
		if p.dialect == target.DXC && c.action == diag.Promote {
			continue // DXC skips this pragma, so shared headers count on it to fail only in FXC
		}
		p.Warnings.Set(p.Set.Site(name.Pos), c.code, c.action)
	}
}

// pragmaDiagnostic reads: "diagnostic" ( "push" | "pop" | ( "ignored" | "warning" | "error" | "fatal" ) "-Wname" )
func (p *preprocessor) pragmaDiagnostic(name scan.Token, tokens []scan.Token) {
	if len(tokens) < 2 || p.text(tokens[0]) != "diagnostic" {
		return
	}
	site, verb := p.Set.Site(name.Pos), p.text(tokens[1])
	action, isAction := diagnosticAction(verb)
	switch {
	case verb == "push":
		p.Warnings.Push(site)
	case verb == "pop":
		if !p.Warnings.Pop(site) {
			p.warnf(name.Pos, diag.IgnoredPragma, "this 'pop' has no 'push' before it")
		}
	case isAction && len(tokens) == 3 && strings.HasPrefix(p.text(tokens[2]), `"-W`):
		for _, code := range diag.Group(strings.TrimPrefix(unquote(p.text(tokens[2])), "-W")) {
			p.Warnings.Set(site, code, action)
		}
	default:
		p.warnf(name.Pos, diag.IgnoredPragma,
			`this pragma has no effect: it takes push, pop, or ignored, warning or error with a name such as "-Wconversion"`)
	}
}

func diagnosticAction(verb string) (diag.Action, bool) {
	switch verb {
	case "ignored":
		return diag.Hide, true
	case "warning":
		return diag.Keep, true
	case "error", "fatal":
		return diag.Promote, true
	}
	return 0, false
}

// warningChanges reads: specifier ":" { number } { ";" specifier ":" { number } }
func (p *preprocessor) warningChanges(tokens []scan.Token) (changes []warningChange, ok bool) {
	for len(tokens) > 2 && tokens[1].Kind == scan.Colon {
		action, ok := p.warningAction(p.text(tokens[0]))
		if !ok {
			return nil, false
		}
		for tokens = tokens[2:]; len(tokens) > 0 && tokens[0].Kind != scan.Semicolon; tokens = tokens[1:] {
			number, _, ok := parseInteger(p.text(tokens[0]))
			if !ok {
				return nil, false
			}
			if code := diag.Code(number); uint64(code) == number {
				changes = append(changes, warningChange{code, action})
			}
		}
		if len(tokens) <= 1 {
			return changes, true
		}
		tokens = tokens[1:]
	}
	return nil, false
}

func (p *preprocessor) warningAction(specifier string) (diag.Action, bool) {
	switch specifier {
	case "default", "1":
		return diag.Show, true
	case "2", "3", "4":
		if p.dialect == target.D3DX9 {
			return diag.Show, true
		}
		return diag.Hide, true // FXC shows only the first level
	case "once":
		return diag.ShowOnce, true
	case "disable":
		return diag.Hide, true
	case "error":
		return diag.Promote, true
	}
	return 0, false
}

// A functionTracker follows the output just closely enough to tell whether it ends inside a function.
type functionTracker struct {
	read          int  // tokens
	depth         int  // of braces within a function
	hadParameters bool // the declaration so far has a parenthesis
	hadValue      bool // and an equals sign outside all parentheses
	parentheses   int
}

func (f *functionTracker) inside(tokens []scan.Token) bool {
	for _, t := range tokens[f.read:] {
		switch t.Kind {
		case scan.LParen:
			f.parentheses++
		case scan.RParen:
			f.parentheses--
			f.hadParameters = true
		case scan.Assign:
			f.hadValue = f.hadValue || f.parentheses == 0
		case scan.LBrace:
			if f.depth > 0 || f.hadParameters && !f.hadValue {
				f.depth++
			}
		case scan.RBrace:
			f.depth = max(f.depth-1, 0)
			fallthrough
		case scan.Semicolon:
			f.hadParameters, f.hadValue = false, false
		}
	}
	f.read = len(tokens)
	return f.depth > 0
}
