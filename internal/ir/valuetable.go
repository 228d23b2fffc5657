package ir

import (
	"github.com/hlslc/hlslc/internal/arena"
)

// A valueTable is an open-addressed set of values, keyed by what they compute.
type valueTable struct {
	arena   *arena.Arena
	entries []tableEntry
	used    int
}

// A tableEntry keeps the hash beside the value, so that neither probing nor growing has to visit the values.
type tableEntry struct {
	hash  uint32
	value *Value
}

// find returns the place of the equal value, or the empty place for it. Who fills one counts it in used.
func (t *valueTable) find(op Op, typ Type, aux uint64, args []*Value) **Value {
	if 2*t.used >= len(t.entries) {
		t.grow()
	}
	hash := hashOf(op, typ, aux, args)
	mask := uint32(len(t.entries) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		e := &t.entries[i]
		v := e.value
		if v == nil {
			e.hash = hash
			return &e.value
		}
		if e.hash == hash && v.Op == op && v.Aux == aux && v.Type == typ && sameArgs(op, v.Args, args) {
			return &e.value
		}
	}
}

func hashOf(op Op, typ Type, aux uint64, args []*Value) uint32 {
	const mixer = 0x9e3779b97f4a7c15
	hash := (aux ^ aux>>29 ^ uint64(op)<<40 ^ uint64(typ)<<48) * mixer
	if op.IsCommutative() { // the same in either order
		hash += (uint64(args[0].ID+1)*uint64(args[1].ID+1) + uint64(args[0].ID^args[1].ID)) * mixer
	} else {
		for _, arg := range args {
			hash = (hash>>32 ^ hash ^ uint64(arg.ID)) * mixer
		}
	}
	return uint32((hash ^ hash>>32) * mixer >> 32)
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
	old := t.entries
	t.entries = arena.Make[tableEntry](t.arena, max(4*len(old), 64))
	mask := uint32(len(t.entries) - 1)
	for _, e := range old {
		if e.value == nil {
			continue
		}
		i := e.hash & mask
		for t.entries[i].value != nil {
			i = (i + 1) & mask
		}
		t.entries[i] = e
	}
}

func (t *valueTable) reset() {
	clear(t.entries)
	t.used = 0
}
