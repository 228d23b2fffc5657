package ir

import "github.com/hlslc/hlslc/internal/arena"

// store allocates the values of a module in chunks, and interns those that stand in no block.
type store struct {
	// Arena holds the code, and the tables that passes and back ends keep about it. It may be nil.
	Arena *arena.Arena

	count     int32
	vectors   VectorID // the last one given out
	values    []Value
	pointers  []*Value
	constants valueTable
	roots     []*Value   // the OpVar of each Var.ID
	numbering valueTable // lent to one Builder at a time, to save allocating it for each pass
}

// chunkValues is how many values are taken from the arena at once.
const chunkValues = 32

// NewModule returns an empty module whose memory can be used again after Release.
func NewModule() *Module {
	a := arena.Get()
	return &Module{store: store{Arena: a, constants: valueTable{arena: a}, numbering: valueTable{arena: a}}}
}

// Release ends the life of the module, of its clones, and of all else in its Arena. It is optional, and m may be nil.
func (m *Module) Release() {
	if m != nil {
		m.Arena.Release()
		*m = Module{}
	}
}

// ByID returns a zeroed table with an entry for each value so far.
func ByID[T any](m *Module) []T { return arena.Make[T](m.Arena, m.ValueCount()) }

// ValueCount is one more than the highest ID, and so the length of a table about values.
func (s *store) ValueCount() int { return int(s.count) }

func (s *store) newValue(op Op, t Type) *Value {
	if len(s.values) == 0 {
		s.values = arena.Make[Value](s.Arena, chunkValues)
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
		if n > chunkValues {
			return arena.Make[*Value](s.Arena, n)
		}
		s.pointers = arena.Make[*Value](s.Arena, 4*chunkValues)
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
	arena *arena.Arena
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
	t.slots = arena.Make[*Value](t.arena, max(4*len(old), 64))
	t.used = 0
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
