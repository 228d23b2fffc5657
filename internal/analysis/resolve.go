package analysis

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/syntax"
	"github.com/hlslc/hlslc/internal/types"
)

// objectsAt returns what the name at token i stands for: by the checker's word, or else by looking it up.
func (s *Snapshot) objectsAt(t *text, i int) []*check.Object {
	if t.at(i).kind != scan.Ident {
		return nil
	}
	if n := s.nameAt(t, i); n != nil {
		return n.objects
	}
	return s.lookup(t, i)
}

// lookup finds the name at token i as the checker would, but with no regard to the order of declarations:
// the one that a skipped branch means may stand in the branch after it. A function gives all its overloads.
func (s *Snapshot) lookup(t *text, i int) []*check.Object {
	named := func(list []*check.Object) []*check.Object {
		return slices.DeleteFunc(slices.Clone(list), func(o *check.Object) bool { return o.Name != t.at(i).text })
	}
	switch role := t.roleOf(i); {
	case t.isMacroParameter(i):
	case role == memberName:
		return named(s.info.MembersOf(contentOf(s.typeBefore(t, t.previous(i)))))
	case role == qualifiedName:
		return named(s.membersBefore(t, t.previous(i)))
	case role == plainName || role == stateValue:
		for _, scope := range s.scopesAfter(t, i) {
			if found := named(scope.Objects); len(found) > 0 {
				return found
			}
		}
	}
	return nil
}

// scopesAfter returns the scopes of a word that is token i or follows it, the innermost first.
func (s *Snapshot) scopesAfter(t *text, i int) []check.Scope {
	// A faulty statement ends with its last token, so a word after that belongs to it only by way of that token.
	offset := t.at(i).start
	if kind := t.at(i).kind; kind == scan.Semicolon || kind == scan.RBrace {
		offset = t.at(i).end
	}
	pos := s.set.Pos(t.file, offset)
	var path []syntax.Node
	var partial syntax.Node // reaches as far as its BadStmt
	s.tree.Inspect(func(n syntax.Node) bool {
		r := n.Span()
		isAround := n == partial || r.Start != source.NoPos && s.set.Site(r.Start) <= pos && pos < s.set.Site(r.End)
		if isAround {
			path = append(path, n)
		}
		if bad, isBad := n.(*syntax.BadStmt); isBad && isAround {
			partial = bad.Partial
		}
		return isAround
	})
	return s.info.ScopesAt(path)
}

// membersBefore returns what may follow the "::" at token i.
func (s *Snapshot) membersBefore(t *text, i int) []*check.Object {
	name := t.nameEndingAt(i - 1)
	if name < 0 {
		return s.info.ScopesAt(nil)[0].Objects
	}
	for _, o := range s.objectsAt(t, name) {
		if members := s.info.Members(o); len(members) > 0 {
			return members
		}
	}
	return nil
}

// nameEndingAt returns the index of the name that ends with token i, perhaps after template arguments, or -1.
func (t *text) nameEndingAt(i int) int {
	if t.at(i).kind == scan.Greater {
		if open := t.opener(i); open > t.statementStart(i) {
			i = open - 1
		}
	}
	if t.at(i).kind != scan.Ident || t.at(i).text == "return" {
		return -1
	}
	return i
}

// typeBefore returns the type of the operand that ends before token i, or the Invalid type.
func (s *Snapshot) typeBefore(t *text, i int) types.Type {
	if checked := s.checkedTypeBefore(s.set.Pos(t.file, t.at(i).start)); checked.Kind != types.Invalid {
		return checked
	}
	last := t.previous(i)
	switch t.at(last).kind {
	case scan.Ident:
		return s.typeOfName(t, last)
	case scan.RBracket:
		if open := t.opener(last); open > 0 {
			return s.typeBefore(t, open).Elem()
		}
	case scan.RParen:
		if callee := t.nameEndingAt(t.opener(last) - 1); callee >= 0 {
			return s.typeOfName(t, callee)
		}
	}
	return types.Type{}
}

// checkedTypeBefore asks the checker for the innermost expression that ends before the token at pos.
// It looks among the tokens that were parsed, so that the expression may be the work of a macro.
func (s *Snapshot) checkedTypeBefore(pos source.Pos) types.Type {
	tokens := s.preprocessed.Tokens
	i := slices.IndexFunc(tokens, func(t scan.Token) bool { return t.Pos == pos })
	if i < 1 {
		return types.Type{}
	}
	end := tokens[i-1].Pos + source.Pos(len(tokens[i-1].Text(s.preprocessed.Names)))
	for _, e := range s.info.Types {
		if e.Typed.Type().Kind != types.Invalid && e.Syntax.Span().End == end {
			return e.Typed.Type()
		}
	}
	return types.Type{}
}

// typeOfName returns the type of the value that token i names, or of the result of calling it.
func (s *Snapshot) typeOfName(t *text, i int) types.Type {
	name := t.at(i).text
	if objects := s.objectsAt(t, i); len(objects) > 0 {
		return objects[0].Type
	}
	if t.roleOf(i) != memberName {
		builtIn, _ := types.Lookup(name, &s.Config.Target)
		return builtIn
	}
	switch owner := s.typeBefore(t, t.previous(i)); {
	case owner.Kind == types.MatrixKind:
		return vectorOf(owner.Scalar, strings.Count(name, "_"))
	case owner.IsNumeric():
		return vectorOf(owner.Scalar, len(name))
	case owner.Kind == types.ObjectKind:
		id := builtin.MethodNamed(name)
		if id != 0 && id.Serves(owner.Object) && id.Signatures()[0].Result.Base == builtin.BaseElement {
			return owner.Elem()
		}
	}
	return types.Type{}
}

func vectorOf(s types.Scalar, components int) types.Type {
	switch {
	case components == 1:
		return types.Of(s)
	case components < 1 || components > 4:
		return types.Type{}
	}
	return types.Vector(s, components)
}

// contentOf looks through a ConstantBuffer or TextureBuffer, whose members are those of its struct.
func contentOf(t types.Type) types.Type {
	if t.Object == types.ConstantBuffer || t.Object == types.TextureBuffer {
		return t.Elem()
	}
	return t
}
