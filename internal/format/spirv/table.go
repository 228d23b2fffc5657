package spirv

import (
	"slices"

	"github.com/hlslc/hlslc/internal/arena"
)

// A Table is a set of nodes, keyed by what they compute. It is open-addressed, since Go's maps
// cannot take a list of operands as a key without allocating.
type Table struct {
	Arena *arena.Arena // for the slots; may be nil
	slots []*Node
	used  int
}

// Find returns the node in the table that equals n, or nil.
func (t *Table) Find(n *Node) *Node {
	if t.used == 0 {
		return nil
	}
	return *t.slot(n)
}

// Put adds n, in place of any node that equals it.
func (t *Table) Put(n *Node) {
	if 2*t.used >= len(t.slots) {
		t.grow()
	}
	slot := t.slot(n)
	if *slot == nil {
		t.used++
	}
	*slot = n
}

func (t *Table) slot(n *Node) **Node {
	const mixer = 0x9e3779b97f4a7c15
	hash := (uint64(n.Op)<<32 | uint64(n.Word)) * mixer
	if n.Type != nil {
		hash = (hash ^ uint64(n.Type.Index)) * mixer
	}
	for _, arg := range n.Args {
		hash = (hash>>32 ^ hash ^ uint64(arg.Index)) * mixer
	}
	mask := uint64(len(t.slots) - 1)
	for i := hash >> 32 & mask; ; i = (i + 1) & mask {
		other := t.slots[i]
		if other == nil || areEqual(n, other) {
			return &t.slots[i]
		}
	}
}

func areEqual(a, b *Node) bool {
	return a.Op == b.Op && a.Word == b.Word && a.Type == b.Type && a.Flags == b.Flags && slices.Equal(a.Args, b.Args)
}

func (t *Table) grow() {
	old := t.slots
	t.slots = arena.Make[*Node](t.Arena, max(4*len(old), 256))
	for _, n := range old {
		if n != nil {
			*t.slot(n) = n
		}
	}
}
