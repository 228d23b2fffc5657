package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/preprocess"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// A Hover describes the word under the pointer. Any of its parts may be empty.
type Hover struct {
	Span      Span
	Code      string   // the declaration, in HLSL
	Comment   string   // plain text
	Facts     []string // such as its register
	Expansion string   // of a macro, at this use
}

// Hover describes what stands at an offset, or returns nil. The build, which may be nil, tells where uniforms went.
func (s *Snapshot) Hover(file *source.File, offset int, build *Build) *Hover {
	t := s.text(file)
	i := t.under(offset)
	if included := s.includedAt(t, i); included != nil {
		return &Hover{Span: t.span(i), Comment: included.Path}
	}
	if t.at(i).kind != scan.Ident {
		return nil
	}
	var h *Hover
	if m := s.macroAt(t, i); m != nil {
		h = s.hoverMacro(m, t, i)
	} else if objects := s.objectsAt(t, i); len(objects) > 0 {
		h = s.hoverObject(objects[0], build)
	} else {
		h = s.hoverBuiltIn(t, i)
	}
	if h != nil {
		h.Span = t.span(i)
	}
	return h
}

func (s *Snapshot) hoverObject(o *check.Object, build *Build) *Hover {
	if o.Intrinsic != 0 {
		return hoverBuiltin(o.Intrinsic, types.Type{})
	}
	h := &Hover{Code: s.declaration(o), Comment: s.commentOf(o)}
	if value, isConstant := s.info.Value(o); isConstant && len(value) > 0 {
		h.Code += " = " + spellValue(value)
	}
	switch {
	case kindOf(o) == Struct:
		h.Code += structBody(o.Type)
	case o.Kind == check.FieldObject:
		s.describeField(h, o)
	default:
		h.Facts = s.placement(o, build)
	}
	return h
}

func structBody(t types.Type) string {
	const most = 24
	fields := t.Fields()
	body := " {\n"
	for i := range fields[:min(len(fields), most)] {
		body += "    " + fieldDeclaration(&fields[i], false) + ";\n"
	}
	if len(fields) > most {
		body += "    ...\n"
	}
	return body + "}"
}

func (s *Snapshot) hoverMacro(m *preprocess.MacroDefinition, t *text, i int) *Hover {
	definition, _ := s.span(m.Range)
	h := &Hover{Code: "#define " + strings.TrimSpace(definition.Text()), Comment: s.commentAt(m.Range.Start, true)}
	if isPredefined(definition.File) {
		h.Comment = "Defined by the compiler or its options."
	}
	use := t.at(i)
	if use.isDirective() {
		return h
	}
	end := use.end
	if m.HasParameters {
		end = t.useEnd(use.start)
	}
	expansion := s.tokensFrom(s.set.Pos(t.file, use.start), s.set.Pos(t.file, end))
	if m.HasParameters || !strings.HasSuffix(oneLine(h.Code), " "+expansion) {
		h.Expansion = expansion
	}
	return h
}

// tokensFrom spells the tokens that the parser got for a part of a file.
func (s *Snapshot) tokensFrom(start, end source.Pos) string {
	const longest = 2000
	var text strings.Builder
	for _, t := range s.preprocessed.Tokens {
		if site := s.set.Site(t.Pos); site < start || site >= end {
			continue
		}
		if text.Len() > longest {
			return text.String() + " ..."
		}
		if text.Len() > 0 && t.Flags&scan.SpaceBefore != 0 {
			text.WriteByte(' ')
		}
		text.WriteString(t.Text(s.preprocessed.Names))
	}
	return text.String()
}

// hoverBuiltIn describes the words that no declaration explains.
func (s *Snapshot) hoverBuiltIn(t *text, i int) *Hover {
	word := t.at(i).text
	switch t.roleOf(i) {
	case memberName:
		owner := s.typeBefore(t, t.previous(i))
		if id := builtin.MethodNamed(word); id != 0 && id.Serves(owner.Object) {
			return hoverBuiltin(id, owner)
		}
		if swizzle := s.typeOfName(t, i); owner.IsNumeric() && swizzle.IsNumeric() {
			return &Hover{Code: swizzle.String(), Comment: "Components of a " + owner.String() + "."}
		}
	case semanticName:
		name, _ := types.SplitSemantic(word)
		if known, ok := findWord(semantics, name); ok {
			return &Hover{Code: known.name, Comment: known.summary}
		}
	case attributeName:
		if known, ok := findWord(attributes, t.attributeAt(i)); ok {
			return &Hover{Code: "[" + known.name + known.parameters + "]", Comment: known.summary}
		}
	case stateName:
		if values := t.stateBlockAfter(t.previous(i)).values(word); len(values) > 0 {
			return &Hover{Code: word, Comment: "A state whose values are " + strings.Join(values, ", ") + "."}
		}
	case plainName:
		if id := builtin.IntrinsicNamed(word); id != 0 {
			return hoverBuiltin(id, types.Type{})
		}
	}
	return nil
}

// attributeAt returns the name of the attribute at token i, with its namespace.
func (t *text) attributeAt(i int) string {
	if t.at(i-1).kind == scan.ColonColon {
		return t.at(i-2).text + "::" + t.at(i).text
	}
	return t.at(i).text
}

func hoverBuiltin(id builtin.ID, object types.Type) *Hover {
	h := &Hover{}
	var lines []string
	for _, signature := range builtinSignatures(id, object) {
		lines = append(lines, signature.String())
		if h.Comment == "" {
			h.Comment = signature.Comment
		}
	}
	h.Code = strings.Join(slices.Compact(lines), "\n")
	if major, minor := id.Model(); major > 1 {
		h.Facts = []string{fmt.Sprintf("needs shader model %d.%d", major, minor)}
	}
	return h
}
