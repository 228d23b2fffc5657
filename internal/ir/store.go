package ir

// store allocates the values of a module in chunks, and interns those that stand in no block.
type store struct {
	count     int32
	vectors   VectorID // the last one given out
	values    []Value
	pointers  []*Value
	constants valueTable
	roots     []*Value   // the OpVar of each Var.ID
	numbering valueTable // lent to one Builder at a time, to save allocating it for each pass
}

const (
	smallestChunk = 32
	largestChunk  = 2048
)

// ValueCount is one more than the highest ID, and so the length of a table about values.
func (s *store) ValueCount() int { return int(s.count) }

// chunk grows with the module, so that a small shader touches few pages.
func (s *store) chunk() int { return min(max(int(s.count)/2, smallestChunk), largestChunk) }

func (s *store) newValue(op Op, t Type) *Value {
	if len(s.values) == 0 {
		s.values = make([]Value, s.chunk())
	}
	v := &s.values[0]
	s.values = s.values[1:]
	v.Op = op
	v.Type = t
	v.ID = s.count
	s.count++
	return v
}

// NewList returns a list of n nil values that lives as long as the module.
func (s *store) NewList(n int) []*Value {
	if n > len(s.pointers) {
		if n > smallestChunk {
			return make([]*Value, n)
		}
		s.pointers = make([]*Value, 4*s.chunk())
	}
	list := s.pointers[:n:n]
	s.pointers = s.pointers[n:]
	return list
}

func (s *store) copyList(values []*Value) []*Value {
	list := s.NewList(len(values))
	copy(list, values)
	return list
}

func (s *store) floating(op Op, t Type, aux uint64) *Value {
	slot := s.constants.find(op, t, aux, nil)
	if *slot == nil {
		*slot = s.newValue(op, t)
		(*slot).Aux = aux
		s.constants.used++
	}
	return *slot
}

// A valueTable is an open-addressed set of values, keyed by what they compute.
type valueTable struct {
	slots []*Value
	used  int
}

// find returns the slot of the equal value, or the empty slot for it. Who fills one counts it in used.
func (t *valueTable) find(op Op, typ Type, aux uint64, args []*Value) **Value {
	if 2*t.used >= len(t.slots) {
		t.grow()
	}
	const mixer = 0x9e3779b97f4a7c15
	hash := (aux ^ aux>>29 ^ uint64(op)<<40 ^ uint64(typ)<<48) * mixer
	if op.IsCommutative() {
		hash += (uint64(args[0].ID+1)*uint64(args[1].ID+1) + uint64(args[0].ID^args[1].ID)) * mixer
	} else {
		for _, arg := range args {
			hash = (hash>>32 ^ hash ^ uint64(arg.ID)) * mixer
		}
	}
	mask := uint64(len(t.slots) - 1)
	for i := (hash ^ hash>>32) * mixer >> 32 & mask; ; i = (i + 1) & mask {
		if v := t.slots[i]; v == nil || v.Op == op && v.Aux == aux && v.Type == typ && sameArgs(op, v.Args, args) {
			return &t.slots[i]
		}
	}
}

func sameArgs(op Op, a, b []*Value) bool {
	if len(a) != len(b) {
		return false
	}
	if op.IsCommutative() && a[0] == b[1] && a[1] == b[0] {
		return true
	}
	for i := range a {
		if a[i] != b[i] {
			return false
		}
	}
	return true
}

func (t *valueTable) grow() {
	old := t.slots
	t.slots, t.used = make([]*Value, max(4*len(old), 64)), 0
	for _, v := range old {
		if v != nil {
			*t.find(v.Op, v.Type, v.Aux, v.Args) = v
			t.used++
		}
	}
}

func (t *valueTable) reset() {
	clear(t.slots)
	t.used = 0
}
