package lower

import (
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/types"
)

// A bool in a buffer is a word that the application may have set to 1. FXC's code copies that word
// as it is, and applications read it back. So where the target has BoolWords, each bool that is read from
// a buffer remembers its word, and storing that bool stores the word. The word is dead code otherwise.

// holdsBoolWords reports whether a pointer leads to bools in a structured buffer or in groupshared memory.
func (l *lowerer) holdsBoolWords(p *ir.Value) bool {
	if p.Place.Type.Scalar != types.Bool || !l.can.BoolWords {
		return false
	}
	for ; p.Op == ir.OpMember || p.Op == ir.OpIndex; p = p.Args[0] {
		if p.Args[0].Place.Type.Object.Dimension() == types.DimStructured {
			return true
		}
	}
	return p.Op == ir.OpVar && p.Place.Var.Storage == ir.GroupShared
}

// rememberWords notes that the bools are the components of a tuple of words.
func (l *lowerer) rememberWords(bools []*ir.Value, tuple *ir.Value) {
	if l.boolWords == nil {
		l.boolWords = map[*ir.Value]*ir.Value{}
	}
	for i, b := range bools {
		l.boolWords[b] = l.Extract(tuple, i)
	}
}

// wordsOf returns what to store for some bools, of which some may be nil.
func (l *lowerer) wordsOf(bools []*ir.Value) []*ir.Value {
	return l.each(len(bools), func(i int) *ir.Value {
		b := bools[i]
		if b == nil || b.Op == ir.OpUndef {
			return nil
		}
		if word := l.boolWords[b]; word != nil {
			return word
		}
		return l.Select(b, l.word(-1), l.word(0))
	})
}
