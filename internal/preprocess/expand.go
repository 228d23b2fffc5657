package preprocess

import (
	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/scan"
	"github.com/hlslc/hlslc/internal/source"
)

// Expansion ends because a macro is active while its frame is being read, and a name that meets
// its active macro is marked NoExpand for good. FXC refuses cycles beforehand instead, which
// misses a macro that is handed to itself as an argument; there the limits end it.

// A frame is a list of tokens that is read before the rest of the input.
type frame struct {
	tokens []scan.Token
	next   int
	shift  source.Pos // added to each position, when tokens is a macro's own body
	macro  *macro     // nil for an argument, whose end is the end of the input
	pooled bool       // tokens goes back to the spare lists
}

// unexpanded returns the next token without looking at what it means.
func (p *preprocessor) unexpanded() scan.Token {
	for len(p.frames) > 0 {
		f := &p.frames[len(p.frames)-1]
		if f.next < len(f.tokens) {
			t := f.tokens[f.next]
			t.Pos += f.shift
			f.next++
			return t
		}
		if f.macro == nil {
			return scan.Token{}
		}
		p.popFrame()
	}
	return p.fromFile()
}

func (p *preprocessor) popFrame() {
	f := &p.frames[len(p.frames)-1]
	f.macro.active = false
	if f.pooled {
		p.release(f.tokens)
	}
	p.frames = p.frames[:len(p.frames)-1]
}

// borrow returns an empty list, which release takes back.
func (p *preprocessor) borrow() []scan.Token {
	if len(p.spare) == 0 {
		return make([]scan.Token, 0, 32)
	}
	list := p.spare[len(p.spare)-1]
	p.spare = p.spare[:len(p.spare)-1]
	return list[:0]
}

func (p *preprocessor) release(list []scan.Token) { p.spare = append(p.spare, list) }

// expanded returns the next token that is no macro.
func (p *preprocessor) expanded() scan.Token {
	for {
		var t scan.Token
		if len(p.frames) == 0 { // the common case, which is worth saving a call
			t = p.fromFile()
		} else {
			t = p.unexpanded()
		}
		t.Flags |= p.carried
		p.carried = 0
		if t.Kind != scan.Ident {
			return t
		}
		m := p.macro(t.Name)
		if m == nil || t.Flags&scan.NoExpand != 0 {
			return t
		}
		switch {
		case m.kind == pragmaMacro:
			if p.nesting > 0 || p.inDirective {
				return t // it acts where the argument is used, and not while it is expanded ahead of that
			}
			p.pragmaOperator(t)
		case m.kind >= fileMacro:
			return p.computed(m.kind, t)
		case m.active:
			t.Flags |= scan.NoExpand
			return t
		case p.refusesCycles && p.leadsToCycle(m, t.Pos, 0):
			return t
		case m.kind == objectLike:
			p.push(m, t, nil)
		case !p.callFollows() || !p.call(m, t):
			return t
		}
		p.carried = t.Flags & spacing
	}
}

// push starts to read the expansion of m.
func (p *preprocessor) push(m *macro, name scan.Token, arguments []argument) {
	p.traceUse(name)
	body := m.body()
	p.spend(len(body)+1, name.Pos)
	if len(body) == 0 {
		return
	}
	if len(p.frames) > maxMacroDepth {
		p.tooDeep(name.Pos)
	}
	shift, ok := p.Set.Expand(m.name, m.span, name.Pos)
	if !ok {
		p.fatalf(p.Set.Site(name.Pos), diag.LimitReached, "the text of the macro expansions exceeds the limit of 2 GB")
	}
	f := frame{tokens: body, shift: shift, macro: m}
	if m.parameters > 0 || m.operators {
		f = frame{tokens: p.substitute(m, shift, arguments), macro: m, pooled: true}
	}
	p.frames = append(p.frames, f)
	m.active = !p.refusesCycles
}

// expandAll appends the expansion of tokens, taken as a whole input, to list.
func (p *preprocessor) expandAll(list, tokens []scan.Token) []scan.Token {
	p.nesting++
	if p.nesting > maxArgumentDepth {
		p.fatalf(tokens[0].Pos, diag.LimitReached,
			"macro calls nest in arguments deeper than the limit of %d", maxArgumentDepth)
	}
	p.frames = append(p.frames, frame{tokens: tokens})
	for t := p.expanded(); t.Kind != scan.EOF; t = p.expanded() {
		list = append(list, t)
	}
	p.frames = p.frames[:len(p.frames)-1]
	p.nesting--
	return list
}
