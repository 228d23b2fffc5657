package pack

import "github.com/hlslc/hlslc/internal/arena"

// A table is an open-addressed map from hashes to nonzero numbers. Its user compares the keys.
type table struct {
	arena   *arena.Arena
	entries []entry
	used    int
}

type entry struct {
	hash  uint32
	value int32
}

func newTable(a *arena.Arena, expected int) table {
	size := 16
	for size < 2*expected {
		size *= 2
	}
	return table{arena: a, entries: arena.Make[entry](a, size)}
}

// find returns the place of the value with this hash that equal accepts, or a zero place to fill.
// The place is valid until the next call.
func (t *table) find(hash uint64, equal func(value int32) bool) *int32 {
	if 4*t.used >= 3*len(t.entries) {
		t.grow()
	}
	short, mask := uint32(hash>>32), uint32(len(t.entries)-1)
	for i := short & mask; ; i = (i + 1) & mask {
		e := &t.entries[i]
		if e.value == 0 {
			e.hash = short
			t.used++
			return &e.value
		}
		if e.hash == short && equal(e.value) {
			return &e.value
		}
	}
}

func (t *table) grow() {
	old := t.entries
	t.entries, t.used = arena.Make[entry](t.arena, 2*len(old)), 0
	for _, e := range old {
		if e.value != 0 {
			*t.find(uint64(e.hash)<<32, func(int32) bool { return false }) = e.value
		}
	}
}

// mix adds x to a hash.
func mix(hash, x uint64) uint64 { return (hash>>32 ^ hash ^ x + 1) * 0x9e3779b97f4a7c15 }

func (op Op) hash() uint64 { return mix(0, uint64(op.Code)<<32|uint64(uint32(op.Tag))) }

func (o *Operand) hash(hash uint64) uint64 {
	hash = mix(hash, uint64(o.Lanes[0])|uint64(o.Lanes[1])<<32)
	return mix(hash, uint64(o.Lanes[2])|uint64(o.Lanes[3])<<32)
}
