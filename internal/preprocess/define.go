package preprocess

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/target"
)

type macroKind uint8

const (
	objectLike macroKind = iota
	functionLike
	variadic // its last parameter takes the remaining arguments

	// These have no body.
	fileMacro
	lineMacro
	counterMacro
	includeLevelMacro
	pragmaMacro     // _Pragma
	hasIncludeMacro // __has_include
	queryMacro      // __has_feature and its like
)

type macro struct {
	tokens     []scan.Token // the parameters, then the body
	parameters int32
	kind       macroKind
	operators  bool   // the body has # or ## that act
	active     bool   // it is being expanded
	cyclic     bool   // see leadsToCycle
	edition    uint32 // of the macros for which cyclic was found
	name, span source.Range
}

func (m *macro) body() []scan.Token { return m.tokens[m.parameters:] }

// parameter returns the index of the parameter that a token of the body names, or -1.
func (m *macro) parameter(t scan.Token) int {
	if t.Flags&isParameter == 0 {
		return -1
	}
	return int(t.Name)
}

// isParameter is the preprocessor's own flag, for a token in a body whose Name is the index of a parameter.
const isParameter scan.Flags = 1 << 7

func (p *preprocessor) macro(name scan.Name) *macro {
	if int(name) < len(p.macros) {
		return p.macros[name]
	}
	return nil
}

// setMacro keeps macros in blocks, as a header defines thousands.
func (p *preprocessor) setMacro(name scan.Name, m macro) {
	if len(p.macroStore) == cap(p.macroStore) {
		p.macroStore = arena.Reserve[macro](p.Names.Arena, min(2*cap(p.macroStore)+32, 1024))
	}
	p.macroStore = append(p.macroStore, m)
	p.macros = reach(p.Names.Arena, p.macros, name)
	p.macros[name] = &p.macroStore[len(p.macroStore)-1]
	p.edition++
}

// reach lengthens a table about names until it has a place for this one.
func reach[T any](a *arena.Arena, table []T, name scan.Name) []T {
	if int(name) < len(table) {
		return table
	}
	longer := arena.Make[T](a, 2*int(name)+64)
	copy(longer, table)
	return longer
}

func (p *preprocessor) macroName(directive string) (scan.Token, bool) {
	t := p.scanner.NextOnLine()
	if t.Kind != scan.Ident {
		p.errorf(t.Pos, diag.DirectiveSyntax, "#%s needs the name of a macro, found %s", directive, p.describe(t))
	}
	return t, t.Kind == scan.Ident
}

func (p *preprocessor) undefine() {
	if name, ok := p.macroName("undef"); ok {
		p.traceUse(name)
		if p.macro(name.Name) != nil {
			p.macros[name.Name] = nil
			p.edition++
		}
		p.endOfDirective("undef")
	}
}

func (p *preprocessor) define() {
	name, ok := p.macroName("define")
	if !ok {
		return
	}
	if name.Name == p.words.defined {
		p.errorf(name.Pos, diag.DirectiveSyntax, "'defined' cannot be the name of a macro")
		return
	}
	m := macro{name: source.Range{Start: name.Pos, End: p.scanner.Pos()}}
	line := p.restOfLine(false)
	body, parameters := line, line[:0]
	if len(line) > 0 && line[0].Kind == scan.LParen && line[0].Flags&scan.SpaceBefore == 0 {
		if parameters, body, ok = p.parameterList(&m, line); !ok {
			return
		}
	}
	m.parameters = int32(len(parameters))
	if len(body) > 0 {
		body[0].Flags &^= spacing
		m.span = source.Range{Start: body[0].Pos, End: p.scanner.Pos()}
	}
	p.markParameters(parameters, body)
	if !p.checkOperators(&m, body) {
		return
	}
	m.tokens = p.store(parameters, body)
	if old := p.macro(name.Name); old != nil && !p.sameDefinition(old, &m) {
		p.redefined(name, old)
	}
	p.setMacro(name.Name, m)
	p.traceDefinition(name, &m)
}

// parameterList reads the list that starts the line, gathering the names in the line's own storage.
func (p *preprocessor) parameterList(m *macro, line []scan.Token) (parameters, body []scan.Token, ok bool) {
	m.kind = functionLike
	parameters = line[:0]
	body = line[1:]
	take := func() scan.Token {
		if len(body) == 0 {
			return scan.Token{Pos: p.scanner.Pos()}
		}
		t := body[0]
		body = body[1:]
		return t
	}
	t := take()
	if t.Kind == scan.RParen {
		return parameters, body, true
	}
	for ; t.Kind == scan.Ident || t.Kind == scan.Ellipsis; t = take() {
		if t.Kind == scan.Ellipsis {
			m.kind = variadic
			t.Kind = scan.Ident
			t.Name = p.words.variadic
		}
		parameters = append(parameters, t)
		t = take()
		if t.Kind == scan.Ellipsis && m.kind != variadic {
			m.kind, t = variadic, take()
		}
		if t.Kind == scan.RParen {
			return parameters, body, true
		}
		if t.Kind != scan.Comma || m.kind == variadic {
			break
		}
	}
	p.errorf(t.Pos, diag.DirectiveSyntax, "%s does not belong in the macro's list of parameters", p.describe(t))
	return nil, nil, false
}

// markParameters replaces the names of parameters in a body by their indexes.
func (p *preprocessor) markParameters(parameters, body []scan.Token) {
	if len(parameters) == 0 {
		return
	}
	p.parameterNumbers = reach(p.Names.Arena, p.parameterNumbers, scan.Name(p.Names.Len()))
	numbers := p.parameterNumbers
	for i, t := range parameters {
		if numbers[t.Name] != 0 {
			p.mistakef(t.Pos, diag.RepeatedMacroParameter, "the macro has two parameters named '%s'", p.text(t))
			continue
		}
		numbers[t.Name] = int32(i + 1)
	}
	for i, t := range body {
		if number := numbers[t.Name]; number != 0 {
			body[i].Flags, body[i].Name = t.Flags|isParameter, scan.Name(number-1)
		}
	}
	for _, t := range parameters {
		numbers[t.Name] = 0
	}
}

func (p *preprocessor) checkOperators(m *macro, body []scan.Token) bool {
	for i, t := range body {
		if t.Kind != scan.Hash && t.Kind != scan.HashHash && t.Kind != scan.HashAt {
			continue
		}
		// Microsoft's older compilers know the operators only in macros with parameters.
		m.operators = m.operators || m.kind != objectLike || p.standardC && t.Kind == scan.HashHash
		problem, last := "", i == len(body)-1
		switch {
		case !p.standardC:
		case t.Kind == scan.HashHash && (i == 0 || last):
			problem = "'##' needs a token on each side"
		case t.Kind == scan.HashAt && m.kind != objectLike:
			problem = "the dxc dialect has no '#@' operator"
		case t.Kind == scan.Hash && m.kind != objectLike && (last || m.parameter(body[i+1]) < 0):
			problem = "'#' needs a parameter after it"
		}
		if problem != "" {
			p.errorf(t.Pos, diag.DirectiveSyntax, "%s", problem)
			return false
		}
	}
	return true
}

// store copies a definition's tokens to where they stay.
func (p *preprocessor) store(parameters, body []scan.Token) []scan.Token {
	size := len(parameters) + len(body)
	if size > cap(p.bodyStore)-len(p.bodyStore) {
		p.bodyStore = arena.Reserve[scan.Token](p.Names.Arena, max(size, min(2*cap(p.bodyStore)+128, 8192)))
	}
	p.bodyStore = append(append(p.bodyStore, parameters...), body...)
	return slices.Clip(p.bodyStore[len(p.bodyStore)-size:])
}

func (p *preprocessor) sameDefinition(a, b *macro) bool {
	significant := isParameter
	if p.standardC {
		significant |= scan.SpaceBefore
	}
	haveSameName := func(s, t scan.Token) bool { return s.Name == t.Name }
	return a.kind == b.kind &&
		slices.EqualFunc(a.tokens[:a.parameters], b.tokens[:b.parameters], haveSameName) &&
		slices.EqualFunc(a.body(), b.body(), func(s, t scan.Token) bool {
			return s.Kind == t.Kind && s.Name == t.Name && s.Flags&significant == t.Flags&significant
		})
}

func (p *preprocessor) redefined(name scan.Token, old *macro) {
	report := p.warnf
	if p.dialect == target.D3DX9 {
		report = p.errorf
	}
	report(name.Pos, diag.MacroRedefined, "macro '%s' is defined again with another meaning", p.text(name))
	if old.name.Start != source.NoPos {
		p.note(old.name.Start, "the earlier definition is here")
	}
}
