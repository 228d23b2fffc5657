package preprocess

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/target"
)

// defineComputed defines the macros that have no body, since their value depends on where they are used.
func (p *preprocessor) defineComputed() {
	define := func(kind macroKind, names ...string) {
		for _, name := range names {
			p.setMacro(p.Names.Intern(name), macro{kind: kind})
		}
	}
	define(fileMacro, "__FILE__")
	define(lineMacro, "__LINE__")
	if p.dialect != target.DXC {
		return
	}
	define(counterMacro, "__COUNTER__")
	define(includeLevelMacro, "__INCLUDE_LEVEL__")
	define(pragmaMacro, "_Pragma")
	define(hasIncludeMacro, "__has_include")
	define(queryMacro, "__has_feature", "__has_extension", "__has_builtin", "__has_attribute", "__has_cpp_attribute",
		"__has_warning")
}

func (p *preprocessor) computed(kind macroKind, name scan.Token) scan.Token {
	number := 0
	switch kind {
	case fileMacro:
		file, _, _ := p.cursor.Line(p.Set, name.Pos)
		p.spend(len(file)/bytesPerToken, name.Pos)
		return p.token(scan.String, quote(file), name)
	case lineMacro:
		_, number, _ = p.cursor.Line(p.Set, name.Pos)
	case counterMacro:
		number = p.counter
		p.counter++
	case includeLevelMacro:
		number = len(p.includers)
	default:
		if p.answer(kind, name) {
			number = 1
		}
	}
	return p.token(scan.Number, strconv.Itoa(number), name)
}

// answer reads the operand of __has_include, __has_feature or one of their like, and reports whether it is there.
func (p *preprocessor) answer(kind macroKind, name scan.Token) bool {
	var operand []scan.Token
	closed := p.callFollows()
	if closed {
		operand, closed = p.readArguments()
		defer p.release(operand)
	}
	if !closed || len(operand) == 0 {
		p.errorf(name.Pos, diag.DirectiveSyntax, "%s takes one operand in parentheses", p.text(name))
		return false
	}
	if kind == hasIncludeMacro {
		return p.hasInclude(name, operand)
	}
	switch text := p.spell(operand); p.text(name) {
	case "__has_extension":
		return slices.Contains(extensions[:], text)
	case "__has_warning":
		group, isOption := strings.CutPrefix(strings.Trim(text, `"`), "-W")
		return isOption && diag.Group(group) != nil
	case "__has_attribute":
		return text == "noinline"
	case "__has_cpp_attribute":
		return strings.HasPrefix(text, "vk::")
	}
	return false // DXC claims no feature, and hlslc has none of Clang's built-in functions
}

// extensions holds the names that DXC gives to the parts of C++ that hlslc has too.
var extensions = [...]string{"c_static_assert", "cxx_binary_literals", "cxx_variable_templates"}

func (p *preprocessor) hasInclude(operator scan.Token, operand []scan.Token) bool {
	if operand[0].Kind == scan.Ident {
		operand = p.expandAll(nil, operand)
	}
	name, angled, ok := splitIncludeName(p.spell(operand))
	if !ok {
		p.errorf(operator.Pos, diag.DirectiveSyntax, `__has_include needs a "file" or a <file>`)
		return false
	}
	return p.canInclude(name, angled, operator.Pos)
}
