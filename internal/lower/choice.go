package lower

import (
	"cmp"

	"github.com/hlslc/hlslc/internal/diag"
	"github.com/hlslc/hlslc/internal/ir"
	"github.com/hlslc/hlslc/internal/typed"
)

// No format has a register that holds a resource, so each use must name one. A variable may still hold
// different elements of one array, or of a descriptor heap, on different paths. Then the phis and selects
// of handles become phis and selects of indexes:
//
//	%1 = index @maps, %a                    %3 = select %c, %a, %b
//	%2 = index @maps, %b                    %4 = index @maps, %3
//	%3 = select %c, %1, %2                  %5 = sample %4, ...
//	%4 = chosen %3
//	%5 = sample %4, ...
//
// This waits for the end of the attempt, when loops have all their paths and it is known which uses are live.

// handle gives the object that e stands for.
func (l *lowerer) handle(e typed.Expr) *ir.Value { return l.usable(l.expr(e)[0], e) }

// usable returns a handle as it is, or a stand-in for one that is unset or differs between paths.
func (l *lowerer) usable(handle *ir.Value, e typed.Expr) *ir.Value {
	if handle.Place != nil || handle.IsConst() {
		return handle
	}
	if isPort(e.Type()) {
		l.refuseChoice(e, handle.Op == ir.OpUndef)
	}
	standIn := l.Chosen(handle, e.Type())
	if l.choices == nil {
		l.choices = map[*ir.Value]typed.Expr{}
	}
	l.choices[standIn] = e
	return standIn
}

func (l *lowerer) refuseChoice(e typed.Expr, isUnset bool) {
	if isUnset {
		l.fail(e.Pos(), diag.Uninitialized, "this %v is used before it is set", e.Type())
	}
	l.fail(e.Pos(), diag.IndexNotLiteral, "which %v this is must be known at compile time", e.Type())
}

// refuseMerge reports the place where paths meet that hold unrelated resources.
func (l *lowerer) refuseMerge(merge *ir.Value, use typed.Expr) {
	pos := merge.Pos
	if merge.Op == ir.OpPhi {
		pos = merge.Flow.Value.Pos
	}
	l.log.Add(diag.Diagnostic{
		Code: diag.IndexNotLiteral, Pos: cmp.Or(pos, use.Pos()),
		Text:  "this chooses a " + use.Type().String() + " at run time, so all its candidates must be in one array or heap",
		Notes: []diag.Note{{Pos: use.Pos(), Text: "it is used here"}},
	})
	l.stopAfterError()
}

// A choice is the ways to one use of a handle.
type choice struct {
	merges     []*ir.Value // the phis and selects
	candidates []*ir.Value // the handles that they merge
	nonUniform bool
}

// resolveChoices replaces each live stand-in by a handle, or reports that there is none.
func (l *lowerer) resolveChoices() {
	if len(l.choices) == 0 {
		return
	}
	ir.RemoveDeadCode(l.Module)
	varying := l.Varying()
	live := map[*ir.Value]*choice{}
	var inOrder []*choice
	for f := range l.Functions() {
		f.Body.Walk(func(v *ir.Value) {
			if v.Op == ir.OpChosen {
				live[v] = l.analyseChoice(v, varying)
				inOrder = append(inOrder, live[v])
			}
		})
	}
	// Choices may share their merges, so none is changed until all are known.
	for _, c := range inOrder {
		l.mergeIndexes(c)
	}
	ir.Rewrite(l.Module, func(r *ir.Rewriter, v *ir.Value) *ir.Value {
		switch v.Op {
		case ir.OpChosen:
			return live[v].handle(r.Builder, v.Args[0])
		case ir.OpMember, ir.OpIndex, ir.OpContent:
			v.Place.Var = v.Args[0].Place.Var // that of a stand-in was unknown
		}
		return nil
	})
}

func (l *lowerer) analyseChoice(standIn *ir.Value, varying []bool) *choice {
	c := &choice{nonUniform: varying[standIn.ID]}
	c.collect(standIn.Args[0], set[*ir.Value]{})
	if len(c.candidates) == 0 || !l.rules.ChoosesResources {
		l.refuseChoice(l.choices[standIn], len(c.candidates) == 0)
	}
	for _, candidate := range c.candidates {
		if !differOnlyInIndex(candidate, c.candidates[0]) {
			l.refuseMerge(standIn.Args[0], l.choices[standIn])
		}
		c.nonUniform = c.nonUniform || candidate.Flags&ir.NonUniform != 0
	}
	return c
}

func (c *choice) collect(v *ir.Value, seen set[*ir.Value]) {
	if seen[v] || v.Type != ir.Pointer || v.Op == ir.OpUndef {
		return
	}
	seen[v] = true
	if v.Op != ir.OpPhi && v.Op != ir.OpSelect {
		c.candidates = append(c.candidates, v)
		return
	}
	c.merges = append(c.merges, v)
	for source := range v.Sources() {
		c.collect(source, seen)
	}
}

func differOnlyInIndex(a, b *ir.Value) bool {
	switch a.Op {
	case ir.OpVar:
		return a == b
	case ir.OpHeap:
		return b.Op == ir.OpHeap
	case ir.OpIndex:
		return b.Op == ir.OpIndex && a.Args[0] == b.Args[0] && a.Args[0].Op == ir.OpVar
	}
	return false
}

// mergeIndexes makes the merges of a choice take the indexes of its candidates.
func (l *lowerer) mergeIndexes(c *choice) {
	for _, merge := range c.merges {
		merge.Type = ir.I32
		merge.ReplaceSources(func(source *ir.Value) *ir.Value {
			switch {
			case source.Op == ir.OpIndex, source.Op == ir.OpHeap:
				return source.Args[len(source.Args)-1]
			case source.Type == ir.Pointer && (source.Op == ir.OpUndef || source.Op == ir.OpVar):
				return l.word(0)
			}
			return source
		})
	}
}

// handle emits the handle that has the chosen index.
func (c *choice) handle(b *ir.Builder, index *ir.Value) *ir.Value {
	like := c.candidates[0]
	var handle *ir.Value
	switch like.Op {
	case ir.OpVar:
		return like
	case ir.OpHeap:
		handle = b.Heap(like.Place.Type, index)
		handle.Place = like.Place
		handle.Flags |= like.Flags
	default:
		handle = b.Index(like.Args[0], index)
	}
	if c.nonUniform {
		handle.Flags |= ir.NonUniform
	}
	return handle
}
