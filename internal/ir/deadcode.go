package ir

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// RemoveDeadCode is dead-code elimination by mark and sweep: it removes every value, phi and
// construct that no effect depends on. Since it starts from the effects rather than from counts
// of uses, it also removes values that only feed one another:
//
//	%3, %4 = loop %i, %sum = 0, 0 {        store @out, 1
//		...
//		continue %i + 1, %sum + %i
//	}
//	store @out, 1
func RemoveDeadCode(m *Module) {
	m.verifyInTests()
	s := liveness{
		Module:     m,
		live:       ByID[bool](m),
		parent:     ByID[int32](m),
		constructs: append(arena.Reserve[*Value](m.Arena, 16), nil),
		work:       arena.Reserve[*Value](m.Arena, m.ValueCount()),
	}
	for f := range m.Functions() {
		s.findRoots(f.Body, 0)
		for len(s.work) > 0 {
			v := s.work[len(s.work)-1]
			s.work = s.work[:len(s.work)-1]
			s.markSources(v)
		}
		s.prune(f.Body)
	}
}

type liveness struct {
	*Module
	live []bool // by ID
	// parent is, by ID, the index in constructs of what holds a value, or the column of a phi.
	parent     []int32
	constructs []*Value
	work       []*Value // live values whose sources are not yet marked
}

func (s *liveness) mark(v *Value) {
	if v != nil && !s.live[v.ID] {
		s.live[v.ID] = true
		s.work = append(s.work, v)
	}
}

func (s *liveness) markAll(values []*Value) {
	for _, v := range values {
		s.mark(v)
	}
}

// findRoots marks what is live by itself: effects, and loops that never end.
func (s *liveness) findRoots(block *Block, parent int32) {
	if s.keepsVariables() {
		for _, a := range block.Assignments {
			s.mark(a.Value)
			s.mark(s.constructs[parent])
		}
	}
	for _, v := range block.Values {
		s.parent[v.ID] = parent
		if v.Op.HasEffect() || v.Op == OpLoop && len(v.Flow.End.From) == 0 {
			s.mark(v)
		}
		if v.Flow == nil {
			continue
		}
		for _, phis := range [...][]*Value{v.Flow.Head.Phis, v.Flow.End.Phis} {
			for column, phi := range phis {
				s.parent[phi.ID] = int32(column)
			}
		}
		self := int32(len(s.constructs))
		s.constructs = append(s.constructs, v)
		for _, inner := range v.Flow.Blocks {
			s.findRoots(inner, self)
		}
	}
}

// markSources marks what a live value needs: its operands, and the constructs that decide whether it runs.
func (s *liveness) markSources(v *Value) {
	if v.Op == OpPhi {
		column, join := int(s.parent[v.ID]), &v.Flow.End
		if head := &v.Flow.Head; column < len(head.Phis) && head.Phis[column] == v {
			join = head
			s.mark(v.Flow.Value.Args[column])
		}
		s.mark(v.Flow.Value)
		for _, from := range join.From {
			s.mark(from.Args[column])
		}
		return
	}
	s.mark(s.constructs[s.parent[v.ID]])
	if v.Op != OpLoop {
		s.markAll(v.Args)
	}
	if v.Flow != nil {
		// The branches that lead to a break or continue decide how often the construct runs.
		for _, exits := range [...][]*Block{v.Flow.Head.From, v.Flow.End.From} {
			for _, from := range exits {
				s.mark(from.owner.Value)
			}
		}
	}
}

// pruneAssignments numbers the assignments of a block as if its dead values were gone.
func (s *liveness) pruneAssignments(block *Block) {
	passed, kept := 0, 0
	for i := range block.Assignments {
		a := &block.Assignments[i]
		for ; passed < min(a.Before, len(block.Values)); passed++ {
			if s.live[block.Values[passed].ID] {
				kept++
			}
		}
		a.Before = kept
		if !a.Value.standsInNoBlock() && !s.live[a.Value.ID] {
			a.Value = s.Undef(a.Value.Type)
		}
	}
}

func (s *liveness) prune(block *Block) {
	s.pruneAssignments(block)
	block.Values = slices.DeleteFunc(block.Values, func(v *Value) bool { return !s.live[v.ID] })
	for _, v := range block.Values {
		flow := v.Flow
		if flow == nil {
			continue
		}
		flow.End.filter(nil, func(i int) bool { return s.live[flow.End.Phis[i].ID] })
		if v.Op == OpLoop {
			v.Args = flow.Head.filter(v.Args, func(i int) bool { return s.live[flow.Head.Phis[i].ID] })
		}
		for _, inner := range flow.Blocks {
			s.prune(inner)
		}
	}
}
