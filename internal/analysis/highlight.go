package analysis

import (
	"cmp"
	"slices"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// A Highlight says how to colour a word, a literal or a comment.
type Highlight struct {
	Span
	Kind         Kind
	IsDefinition bool
	IsBuiltIn    bool
}

// Highlights classifies the text of a file, in order. Names that stand for nothing are left out.
func (s *Snapshot) Highlights(file *source.File) []Highlight {
	t := s.text(file)
	list := make([]Highlight, 0, len(t.tokens)/2+len(t.comments))
	for i, tok := range t.tokens {
		h := Highlight{Span: t.span(i)}
		switch {
		case tok.kind == scan.Number:
			h.Kind = Number
		case tok.kind == scan.String || tok.kind == scan.Char:
			h.Kind = String
		case tok.hash == i || tok.isDirective() && tok.hash == i-1:
			h.Kind = Keyword
		case tok.kind != scan.Ident || !s.classify(t, i, &h):
			continue
		}
		list = append(list, h)
	}
	for _, comment := range t.comments {
		list = append(list, Highlight{Span: comment, Kind: Comment})
	}
	slices.SortFunc(list, func(a, b Highlight) int { return cmp.Compare(a.Start, b.Start) })
	return list
}

// classify reports whether the name at token i has a kind. It looks nothing up, since it runs for every name.
func (s *Snapshot) classify(t *text, i int, h *Highlight) bool {
	if n := s.nameAt(t, i); n != nil {
		h.Kind, h.IsDefinition = Macro, n.isDefinition
		if n.macro == nil {
			h.Kind, h.IsBuiltIn = kindOf(n.objects[0]), n.objects[0].Pos == source.NoPos
		}
		return true
	}
	word := t.at(i).text
	role := t.roleOf(i)
	_, isType := types.Lookup(word, &s.Config.Target)
	isCalled := t.at(i+1).kind == scan.LParen
	switch {
	case t.isMacroParameter(i):
		h.Kind = Parameter
	case role == memberName && isCalled:
		h.Kind, h.IsBuiltIn = Method, builtin.MethodNamed(word) != 0
	case role == memberName:
		h.Kind = Field
	case role == attributeName:
		h.Kind = Attribute
	case role == stateName:
		h.Kind = State
	case role == directiveText:
		return false
	case syntax.IsKeyword(word, s.Config.Target.Dialect) && (role != stateValue || word == "compile"), word == "defined":
		h.Kind = Keyword
	case role == macroName:
		h.Kind = Macro
	case role == semanticName:
		h.Kind = Semantic
	case role == profileName || role == registerName || role == stateValue && !isCalled:
		h.Kind, h.IsBuiltIn = Enumerator, true
	case isType:
		h.Kind, h.IsBuiltIn = Type, true
	case isCalled && builtin.IntrinsicNamed(word) != 0:
		h.Kind, h.IsBuiltIn = Function, true
	default:
		return false
	}
	return true
}
