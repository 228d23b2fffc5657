package analysis

import (
	"errors"
	"fmt"
	"slices"

	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/typed"
	"github.com/hlslc/hlslc/internal/types"
)

// A Symbol is what a name stands for, in terms that hold for every snapshot of the same files.
type Symbol struct {
	Name string
	// Places holds where it is declared. There are several if one piece of a macro or template means each of them.
	// A built-in has none. A macro is known by its name, so that all its definitions count as one.
	Places  []Place
	IsMacro bool
	IsLocal bool // it cannot be named outside its function

	isMember bool
	isPasted bool
}

// A Place is a byte of a file.
type Place struct {
	Path   string
	Offset int
}

// An Occurrence is one mention of a symbol.
type Occurrence struct {
	Span
	IsDefinition bool
	// IsDoubtful marks a word that is spelled like the symbol, in code where its meaning cannot be found.
	IsDoubtful bool
}

// SymbolAt returns what the name at an offset stands for, and that name. It returns nil if there is none.
func (s *Snapshot) SymbolAt(file *source.File, offset int) (*Symbol, Span) {
	t := s.text(file)
	i := t.under(offset)
	if t.at(i).kind != scan.Ident {
		return nil, Span{}
	}
	symbol := &Symbol{Name: t.at(i).text}
	if m := s.macroAt(t, i); m != nil {
		symbol.IsMacro = true
		if file, offset := s.set.Offset(m.Range.Start); !isPredefined(file) {
			symbol.Places = []Place{{file.Path, offset}}
		}
		return symbol, t.span(i)
	}
	objects := s.objectsAt(t, i)
	if len(objects) == 0 {
		return nil, Span{}
	}
	symbol.IsLocal = true
	s.include(symbol, objects)
	s.includeLinked(symbol)
	return symbol, t.span(i)
}

// include adds objects to a symbol.
func (s *Snapshot) include(symbol *Symbol, objects []*check.Object) {
	for _, o := range objects {
		span, isExact := s.spelling(o.Pos, o.Name)
		isLocal := o.Var != nil && (o.Var.Storage == typed.Local || o.Var.Storage == typed.Parameter)
		symbol.IsLocal = symbol.IsLocal && isLocal
		if span.File == nil || slices.Contains(symbol.Places, Place{span.File.Path, span.Start}) {
			continue
		}
		symbol.Places = append(symbol.Places, Place{span.File.Path, span.Start})
		symbol.isMember = symbol.isMember || o.Kind == check.FieldObject || o.Kind == check.MethodObject
		symbol.isPasted = symbol.isPasted || !isExact
	}
}

// includeLinked adds the objects that share a mention with the symbol, since none can be renamed without the others:
//
//	template<class T> float f(T t) { return t.size; }     f(box); f(ball);     links Box::size and Ball::size
func (s *Snapshot) includeLinked(symbol *Symbol) {
	byPlace := map[source.Pos][]*check.Object{}
	for _, mentions := range [][]check.Mention{s.info.Defs, s.info.Uses} {
		for _, m := range mentions {
			if m.Object.Name == symbol.Name {
				written := s.set.Written(m.Pos)
				byPlace[written] = append(byPlace[written], m.Object)
			}
		}
	}
	for known := 0; known < len(symbol.Places); {
		known = len(symbol.Places)
		for _, objects := range byPlace {
			if len(objects) > 1 && s.isAmong(symbol, objects) {
				s.include(symbol, objects)
			}
		}
	}
}

func (s *Snapshot) isAmong(symbol *Symbol, objects []*check.Object) bool {
	return slices.ContainsFunc(objects, func(o *check.Object) bool {
		span, _ := s.spelling(o.Pos, o.Name)
		if span.File == nil {
			return len(symbol.Places) == 0
		}
		return slices.Contains(symbol.Places, Place{span.File.Path, span.Start})
	})
}

// Occurrences finds a symbol in a file, skipped branches included.
func (s *Snapshot) Occurrences(file *source.File, symbol *Symbol) (list []Occurrence) {
	t := s.text(file)
	inactive := s.Inactive(file)
	isDeclaredHere := slices.ContainsFunc(symbol.Places, func(p Place) bool { return s.File(p.Path) != nil })
	var unknownMembers []Occurrence
	mayBeMember := symbol.isMember
	for i, word := range t.tokens {
		if word.kind == scan.String && word.text == `"`+symbol.Name+`"` && t.at(i-2).text == "patchconstantfunc" {
			list = append(list, Occurrence{Span: Span{file, word.start + 1, word.end - 1}})
		}
		if word.text != symbol.Name || t.isMacroParameter(i) {
			continue
		}
		found := Occurrence{Span: t.span(i)}
		checked, role := s.nameAt(t, i), t.roleOf(i)
		switch {
		case symbol.IsMacro:
			found.IsDefinition = t.directive(i) == "define" && i == word.hash+2
			isCode := role != directiveName && role != directiveText
			if checked != nil && checked.macro != nil || checked == nil && isCode {
				list = append(list, found)
			}
		case checked != nil:
			found.IsDefinition = checked.isDefinition
			if s.isAmong(symbol, checked.objects) {
				list = append(list, found)
			}
		case t.followsType(i) && !holds(inactive, word.start):
			// The parameter of a prototype, an annotation or a technique: a name that nothing can refer to.
		case s.isAmong(symbol, s.lookup(t, i)):
			found.IsDefinition = t.followsType(i)
			mayBeMember = mayBeMember || found.IsDefinition && !symbol.IsLocal
			list = append(list, found)
		case s.isUnknown(t, i, role):
			found.IsDoubtful = true
			if role == memberName {
				unknownMembers = append(unknownMembers, found)
			} else if role == qualifiedName || !isDeclaredHere && !symbol.isMember {
				list = append(list, found)
			}
		}
	}
	if mayBeMember {
		list = append(list, unknownMembers...)
	}
	return list
}

// followsType reports whether token i is the name in a declaration, as the second of two names in a row is.
func (t *text) followsType(i int) bool {
	before := t.at(i - 1)
	switch before.text {
	case "return", "else", "case", "do", "const", "static", "in", "out", "inout", "uniform", "typedef":
		return false
	}
	isNamedProfile := t.roleOf(i-1) == profileName
	return before.kind == scan.Ident && !before.isDirective() && !isNamedProfile
}

// isUnknown reports whether token i refers to something that lookup cannot find.
func (s *Snapshot) isUnknown(t *text, i int, r role) bool {
	if r == memberName {
		owner := contentOf(s.typeBefore(t, t.previous(i)))
		return owner.Kind == types.Invalid || owner.Kind == types.StructKind && len(s.lookup(t, i)) == 0
	}
	return (r == plainName || r == qualifiedName) && len(s.lookup(t, i)) == 0
}

// Renamable returns why a symbol can have no other name, or nil.
func (symbol *Symbol) Renamable() error {
	switch {
	case len(symbol.Places) == 0:
		return fmt.Errorf("'%s' is not declared in the source", symbol.Name)
	case symbol.isPasted:
		return fmt.Errorf("a macro makes the name '%s' with ##", symbol.Name)
	}
	return nil
}

// CheckName returns why a word cannot be declared, or nil.
func (s *Snapshot) CheckName(name string) error {
	if name == "" || wordAt(name, 0) != name || name[0] <= '9' {
		return errors.New("a name is letters, digits and underscores, and starts with no digit")
	}
	if _, isType := types.Lookup(name, &s.Config.Target); isType || syntax.IsKeyword(name, s.Config.Target.Dialect) {
		return fmt.Errorf("'%s' is a word of the language", name)
	}
	if s.macroNamed(name, source.NoPos) != nil {
		return fmt.Errorf("'%s' is the name of a macro", name)
	}
	return nil
}
