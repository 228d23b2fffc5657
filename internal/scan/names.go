package scan

import "github.com/hlslc/hlslc/internal/arena"

// A Name is an interned spelling. Names are dense, so tables about them are slices.
type Name uint32

// NoName is the Name of the empty string.
const NoName Name = 0

// Names interns the spellings of one compilation. It is a hash table of its own, and no
// map, so that the scanner can hash a word in the loop that finds its end.
type Names struct {
	// Arena holds the table, and with it the tokens and trees of the compilation, which are of no use without it.
	Arena *arena.Arena

	texts []string
	slots []slot // open addressing; the length is a power of two
}

type slot struct {
	hash uint32
	name Name
}

// NewNames returns a table that holds only NoName.
func NewNames() *Names { return NewNamesIn(nil) }

// NewNamesIn is NewNames in the given arena, or in one of its own for nil.
func NewNamesIn(a *arena.Arena) *Names {
	if a == nil {
		a = new(arena.Arena)
	}
	return &Names{Arena: a, texts: append(arena.Reserve[string](a, 513), ""), slots: arena.Make[slot](a, 1024)}
}

// The hash is FNV-1a.
const hashSeed uint32 = 2166136261

func hashByte(hash uint32, c byte) uint32 { return (hash ^ uint32(c)) * 16777619 }

func hashText(text string) uint32 {
	hash := hashSeed
	for i := range len(text) {
		hash = hashByte(hash, text[i])
	}
	return hash
}

// Intern returns the Name of text. It keeps text without copying it.
func (n *Names) Intern(text string) Name {
	if text == "" {
		return NoName
	}
	return n.intern(text, hashText(text))
}

// Lookup returns the Name of text, or NoName if it has none. It leaves the table unchanged.
func (n *Names) Lookup(text string) Name { return n.find(text, hashText(text)).name }

func (n *Names) intern(text string, hash uint32) Name {
	s := n.find(text, hash)
	if s.name != NoName {
		return s.name
	}
	name := Name(len(n.texts))
	*s = slot{hash, name}
	n.texts = append(n.texts, text)
	if 2*len(n.texts) > len(n.slots) {
		n.grow()
	}
	return name
}

// find returns the slot that holds text, or the empty one where it belongs.
func (n *Names) find(text string, hash uint32) *slot {
	mask := uint32(len(n.slots) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		if s := &n.slots[i]; s.name == NoName || s.hash == hash && n.texts[s.name] == text {
			return s
		}
	}
}

func (n *Names) grow() {
	slots := arena.Make[slot](n.Arena, 4*len(n.slots))
	mask := uint32(len(slots) - 1)
	for _, s := range n.slots {
		if s.name == NoName {
			continue
		}
		i := s.hash & mask
		for slots[i].name != NoName {
			i = (i + 1) & mask
		}
		slots[i] = s
	}
	n.slots = slots
	n.texts = append(arena.Reserve[string](n.Arena, len(slots)/2+1), n.texts...)
}

// Text returns the spelling of a name.
func (n *Names) Text(name Name) string { return n.texts[name] }

// Len is one more than the highest Name.
func (n *Names) Len() int { return len(n.texts) }
