package preprocess

import (
	"math"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

// pragmaOperator obeys _Pragma("text"), which a macro can produce, as "#pragma text".
func (p *preprocessor) pragmaOperator(name scan.Token) {
	open := p.expanded()
	text := p.expanded()
	closing := p.expanded()
	if open.Kind != scan.LParen || text.Kind != scan.String || closing.Kind != scan.RParen {
		p.errorf(name.Pos, diag.DirectiveSyntax, "_Pragma takes one string in parentheses")
		return
	}
	p.spend(len(p.text(text))/bytesPerToken, name.Pos)
	tokens := scan.All(unquote(p.text(text)), 0, p.Names, p.mode)
	for i := range tokens {
		tokens[i].Pos = name.Pos
	}
	p.pragma(name, tokens[:len(tokens)-1])
}

func (p *preprocessor) pragma(hash scan.Token, tokens []scan.Token) {
	if len(tokens) == 0 {
		return
	}
	name, word := tokens[0], p.text(tokens[0])
	if word == "once" {
		p.pragmaOnce()
		return
	}
	if p.standardC && (word == "message" || word == "pack_matrix") && len(tokens) > 1 {
		tokens = p.expandAll([]scan.Token{name}, tokens[1:])
	}
	if p.options.Text {
		p.printer.directive(hash.Pos, "#pragma "+p.spell(tokens))
	}
	arguments := tokens[1:]
	if p.standardC && (word == "dxc" || word == "clang") {
		p.pragmaDiagnostic(name, arguments)
		return
	}
	if last := len(arguments) - 1; last > 0 && arguments[0].Kind == scan.LParen && arguments[last].Kind == scan.RParen {
		arguments = arguments[1:last]
	} else if word != "message" {
		arguments = nil
	}
	switch word {
	case "pack_matrix":
		p.pragmaPackMatrix(name, arguments)
	case "warning":
		p.pragmaWarning(name, arguments)
	case "def":
		p.pragmaDef(name, arguments)
	case "message":
		p.pragmaMessage(name, arguments)
	case "ruledisable": // names a rule of FXC's optimiser
	default:
		if !p.standardC || word != "region" && word != "endregion" {
			p.warnf(name.Pos, diag.IgnoredPragma, "the pragma '%s' is unknown and has no effect", word)
		}
	}
}

func (p *preprocessor) pragmaPackMatrix(name scan.Token, arguments []scan.Token) {
	t := scan.Token{Flags: spacing, Pos: name.Pos}
	switch p.spell(arguments) {
	case "row_major":
		t.Kind = scan.PackRowMajor
	case "column_major":
		t.Kind = scan.PackColumnMajor
	default:
		p.warnf(name.Pos, diag.IgnoredPragma, "this pragma has no effect: pack_matrix takes (row_major) or (column_major)")
		return
	}
	if !p.options.Text {
		p.write(t)
	}
}

func (p *preprocessor) pragmaMessage(name scan.Token, arguments []scan.Token) {
	var text strings.Builder
	for _, t := range arguments {
		if t.Kind == scan.String {
			p.spend(len(p.text(t))/bytesPerToken, t.Pos)
			text.WriteString(unquote(p.text(t)))
		}
	}
	p.log.Add(diag.Diagnostic{Severity: diag.Info, Code: diag.Unnumbered, Pos: name.Pos, Text: text.String()})
	p.countRemark(name.Pos)
}

// pragmaDef reads: profile "," register "," value "," value "," value "," value
func (p *preprocessor) pragmaDef(name scan.Token, arguments []scan.Token) {
	report := p.warnf
	if p.dialect == target.D3DX9 {
		report = p.errorf
	}
	fields := strings.Split(strings.ReplaceAll(p.spell(arguments), " ", ""), ",")
	if len(fields) != 6 {
		report(name.Pos, diag.IgnoredPragma, "#pragma def takes a profile, a register and four numbers")
		return
	}
	var def target.Def
	switch fields[0] {
	case "vs":
		def.Profile.Stage = target.Vertex
	case "ps":
		def.Profile.Stage = target.Pixel
	default:
		def.Profile, _ = target.ParseProfile(fields[0])
		if def.Profile.Stage != target.Vertex && def.Profile.Stage != target.Pixel {
			report(name.Pos, diag.IgnoredPragma, "#pragma def takes a vertex or pixel profile, not '%s'", fields[0])
			return
		}
	}
	digits, isConstant := strings.CutPrefix(strings.ToLower(fields[1]), "c")
	register, err := strconv.ParseUint(digits, 10, 16)
	def.Register = int(register)
	if !isConstant || err != nil {
		report(name.Pos, diag.IgnoredPragma, "#pragma def takes a register c#, not '%s'", fields[1])
		return
	}
	for i, field := range fields[2:] {
		var ok bool
		if def.Values[i], ok = parseFloat(field); !ok {
			report(name.Pos, diag.IgnoredPragma, "#pragma def takes numbers as values, not '%s'", field)
			return
		}
	}
	key := target.Def{Profile: def.Profile, Register: def.Register}
	if i, repeated := p.defIndexes[key]; repeated {
		p.Defs[i] = def
		return
	}
	if p.defIndexes == nil {
		p.defIndexes = map[target.Def]int{}
	}
	p.defIndexes[key], p.Defs = len(p.Defs), append(p.Defs, def)
}

func parseFloat(text string) (float32, bool) {
	digits, negative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
	bits, _, ok := parseInteger(digits)
	number := float64(bits)
	if !ok {
		var err error
		number, err = strconv.ParseFloat(strings.TrimRight(digits, "fFhHlL"), 32)
		ok = err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
	}
	if negative {
		number = -number
	}
	return float32(number), ok
}
