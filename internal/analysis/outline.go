package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
)

// An Item is one declaration in the outline of a file.
type Item struct {
	Name     string
	Kind     Kind
	Detail   string
	Span     Span
	NameSpan Span // within Span
	Children []Item
}

// Outline lists the declarations and macros of a file, outside the bodies of functions.
func (s *Snapshot) Outline(file *source.File) []Item {
	o := outliner{s, file}
	items := o.declarations(s.tree.Decls, Variable, Function)
	for _, m := range s.trace.Macros {
		name := syntax.Ident{Pos: m.Range.Start, Name: s.tree.Names.Lookup(m.Name)}
		items = append(items, o.item(m.Range, name, Macro, "", nil)...)
	}
	slices.SortStableFunc(items, func(a, b Item) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	// A header without a guard may have been read twice.
	return slices.CompactFunc(items, func(a, b Item) bool { return a.Name == b.Name && a.NameSpan == b.NameSpan })
}

type outliner struct {
	*Snapshot
	file *source.File
}

// item returns one item, or the children alone if the declaration has no name or is in another file.
func (o outliner) item(whole source.Range, name syntax.Ident, kind Kind, detail string, children []Item) []Item {
	file, offset := o.set.Offset(name.Pos)
	if file != o.file || name.Name == scan.NoName {
		return children
	}
	item := Item{Name: o.tree.Names.Text(name.Name), Kind: kind, Detail: detail, Children: children}
	item.NameSpan = tokenSpan(file, offset)
	item.Span = item.NameSpan
	if span, ok := o.span(whole); ok && span.File == file {
		item.Span = Span{file, min(span.Start, item.NameSpan.Start), max(span.End, item.NameSpan.End)}
	}
	return []Item{item}
}

// declarations takes the kinds that variables and functions have at this place.
func (o outliner) declarations(list []syntax.Decl, variable, function Kind) (items []Item) {
	for _, d := range list {
		items = append(items, o.declaration(d, variable, function)...)
	}
	return items
}

func (o outliner) declaration(node syntax.Stmt, variable, function Kind) []Item {
	switch d := node.(type) {
	case *syntax.VarDecl:
		return append(o.definedType(d.Type), o.declarators(d.Range, d.Type, d.Vars, variable)...)
	case *syntax.TypedefDecl:
		return append(o.definedType(d.Type), o.declarators(d.Range, d.Type, d.Names, Type)...)
	case *syntax.FuncDecl:
		name := syntax.Ident{Pos: d.Name.NamePos, Name: d.Name.Name}
		return o.item(d.Range, name, function, o.typeIfHere(d.Result), nil)
	case *syntax.BufferDecl:
		return o.item(d.Range, d.Name, Buffer, "", o.declarations(d.Members, Variable, Function))
	case *syntax.NamespaceDecl:
		return o.item(d.Range, d.Name, Namespace, "", o.declarations(d.Members, Variable, Function))
	case *syntax.TemplateDecl:
		return o.declaration(d.Decl, variable, function)
	case *syntax.BadStmt:
		return o.declaration(d.Partial, variable, function)
	case *syntax.TechniqueDecl:
		var passes []Item
		for _, pass := range d.Passes {
			passes = append(passes, o.item(pass.Range, pass.Name, Pass, "", nil)...)
		}
		return o.item(d.Range, d.Name, Technique, "", passes)
	case *syntax.GroupDecl:
		var techniques []Item
		for _, technique := range d.Techniques {
			techniques = append(techniques, o.declaration(technique, variable, function)...)
		}
		return o.item(d.Range, d.Name, Namespace, "", techniques)
	}
	return nil
}

func (o outliner) declarators(whole source.Range, t *syntax.Type, list []syntax.Declarator, kind Kind) (items []Item) {
	for _, d := range list {
		if len(list) > 1 || t.Name == nil {
			whole = d.Range
		}
		items = append(items, o.item(whole, d.Name, kind, o.typeIfHere(t), nil)...)
	}
	return items
}

func (o outliner) typeIfHere(t *syntax.Type) string {
	if file, _ := o.set.Offset(t.Start); file != o.file || t.Name == nil {
		return ""
	}
	return o.written(t)
}

func (o outliner) definedType(t *syntax.Type) []Item {
	switch {
	case t.Struct != nil && !t.Struct.IsForward:
		return o.item(t.Struct.Range, t.Struct.Name, Struct, "", o.declarations(t.Struct.Members, Field, Method))
	case t.Enum != nil:
		var members []Item
		for _, m := range t.Enum.Members {
			members = append(members, o.item(source.Range{}, m.Name, Enumerator, "", nil)...)
		}
		return o.item(t.Enum.Range, t.Enum.Name, Enum, "", members)
	}
	return nil
}

// A Fold is text that an editor may hide: the lines after that of Start, up to that of End.
type Fold struct {
	Span
	IsComment bool
}

// Folds lists the blocks, the branches of conditionals and the long comments of a file.
func (s *Snapshot) Folds(file *source.File) (folds []Fold) {
	t := s.text(file)
	// closeAt ends the innermost of the open spans, and leaves the line of the closing token in sight.
	closeAt := func(open []int, closing token) []int {
		if len(open) == 0 {
			return open
		}
		start, end := open[len(open)-1], lineStart(file.Text, closing.start)-1
		if end > lineEnd(file.Text, start) {
			folds = append(folds, Fold{Span: Span{file, start, end}})
		}
		return open[:len(open)-1]
	}
	var blocks, branches []int
	for i, tok := range t.tokens {
		switch word := t.directive(i); {
		case tok.kind == scan.LBrace && tok.startsLine:
			blocks = append(blocks, t.at(max(i-1, 0)).start) // so that the head of the block is the line that stays
		case tok.kind == scan.LBrace:
			blocks = append(blocks, tok.start)
		case tok.kind == scan.RBrace:
			blocks = closeAt(blocks, tok)
		case tok.hash != i:
		case strings.HasPrefix(word, "if"):
			branches = append(branches, tok.start)
		case word == "elif" || word == "else":
			branches = append(closeAt(branches, tok), tok.start)
		case word == "endif":
			branches = closeAt(branches, tok)
		}
	}
	for i := 0; i < len(t.comments); i++ {
		run := t.comments[i]
		for ; i+1 < len(t.comments) && isLineBreak(file.Text[run.End:t.comments[i+1].Start]); i++ {
			run.End = t.comments[i+1].End
		}
		if strings.Contains(run.Text(), "\n") {
			folds = append(folds, Fold{run, true})
		}
	}
	return folds
}

func isLineBreak(text string) bool { return strings.Trim(text, " \t") == "\n" }
