package ir

import "slices"

// RemoveDeadCode removes every value, phi and construct that no effect depends on.
func RemoveDeadCode(m *Module) {
	m.verifyInTests()
	s := liveness{live: make([]bool, m.ValueCount()), parent: make([]int32, m.ValueCount()), constructs: []*Value{nil}}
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
	live []bool
	// parent is the index in constructs of what holds a value, and the column of a phi.
	parent     []int32
	constructs []*Value
	work       []*Value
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

func (s *liveness) findRoots(block *Block, parent int32) {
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

func (s *liveness) prune(block *Block) {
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
