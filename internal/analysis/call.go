package analysis

import (
	"slices"
	"strings"

	"github.com/hlslc/hlslc/internal/builtin"
	"github.com/hlslc/hlslc/internal/check"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
	"github.com/hlslc/hlslc/internal/types"
)

// A Call is the help for a list of arguments that is being typed.
type Call struct {
	Signatures []Signature
	Likeliest  int // the index of the one that the checker chose, or else of the first with enough parameters
	Argument   int
}

// CallAround returns the innermost call around an offset whose callee is known, or nil.
func (s *Snapshot) CallAround(file *source.File, offset int) *Call {
	t := s.text(file)
	last := t.before(offset)
	first := t.statementStart(last)
	commas := 0
	for i := last; i >= first; i = t.previous(i) {
		switch t.at(i).kind {
		case scan.Comma:
			commas++
		case scan.RParen, scan.RBracket:
			i = t.opener(i)
		case scan.LBracket:
			commas = 0
		case scan.LParen:
			if call := s.callOf(t, t.nameEndingAt(i-1), commas); call != nil {
				return call
			}
			commas = 0
		}
	}
	return nil
}

func (s *Snapshot) callOf(t *text, callee, argument int) *Call {
	if callee < 0 {
		return nil
	}
	signatures, chosen := s.signaturesOf(t, callee)
	if len(signatures) == 0 {
		return nil
	}
	hasRoom := func(s Signature) bool { return argument < len(s.Parameters) || s.IsVariadic }
	if chosen < 0 || !hasRoom(signatures[chosen]) {
		chosen = max(slices.IndexFunc(signatures, hasRoom), 0)
	}
	if signatures[chosen].IsVariadic {
		argument = min(argument, len(signatures[chosen].Parameters)-1)
	}
	return &Call{signatures, chosen, argument}
}

// signaturesOf also returns the index of the overload that the checker chose, or -1.
func (s *Snapshot) signaturesOf(t *text, callee int) (list []Signature, chosen int) {
	name, role := t.at(callee).text, t.roleOf(callee)
	if m := s.macroAt(t, callee); m != nil && m.HasParameters {
		return []Signature{s.macroSignature(m)}, 0
	}
	if role == attributeName {
		known, ok := findWord(attributes, t.attributeAt(callee))
		if !ok || known.parameters == "" {
			return nil, -1
		}
		parameters := strings.Split(strings.Trim(known.parameters, "()"), ", ")
		return []Signature{{Head: known.name, Parameters: parameters, Comment: known.summary}}, 0
	}
	chosen = -1
	checked := s.nameAt(t, callee)
	for _, o := range s.lookup(t, callee) {
		if o.Decl == nil {
			continue
		}
		if checked != nil && slices.ContainsFunc(checked.objects, func(c *check.Object) bool { return c.Pos == o.Pos }) {
			chosen = len(list)
		}
		signature := s.signatureOf(o)
		signature.Comment = s.commentOf(o)
		list = append(list, signature)
	}
	switch method, intrinsic := builtin.MethodNamed(name), builtin.IntrinsicNamed(name); {
	case role == memberName && method != 0:
		list = append(list, builtinSignatures(method, s.typeBefore(t, t.previous(callee)))...)
	case role != memberName && intrinsic != 0:
		list = append(list, builtinSignatures(intrinsic, types.Type{})...)
	}
	return list, chosen
}
