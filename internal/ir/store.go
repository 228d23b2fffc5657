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
	bools     [2]*Value  // of those, false and true, for which lowering asks at every statement
	roots     []*Value   // the OpVar of each Var.ID
	numbering valueTable // lent to one Builder at a time, to save allocating it for each pass
}

// chunkValues is how many values are taken from the arena at once.
const chunkValues = 32

var moduleArenas arena.Shelf

// NewModule returns an empty module whose memory can be used again after Release.
func NewModule() *Module {
	a := moduleArenas.Get()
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
	entry := s.constants.find(op, t, aux, nil)
	if *entry == nil {
		*entry = s.newValue(op, t)
		(*entry).Aux = aux
		s.constants.used++
	}
	return *entry
}
