package binding

// A state is what holds a register.
type state uint8

const (
	free     state = iota
	reserved       // by a register clause, though the code does not read it
	taken
)

// bankSize is beyond every profile's limit. Registers past it are only counted.
const bankSize = 1 << 14

// A bank is the registers of one set.
type bank struct {
	states []state
	full   int // all registers before this one are taken
	end    int // the register after the last one taken
}

// mark raises the state of some registers, and reports whether none was taken before.
func (b *bank) mark(first, count int, s state) (wasFree bool) {
	if s == taken {
		b.end = max(b.end, first+count)
	}
	wasFree = true
	for i := max(first, 0); i < min(first+count, bankSize); i++ {
		if i >= len(b.states) {
			b.states = append(b.states, make([]state, i+32-len(b.states))...)
		}
		wasFree = wasFree && b.states[i] != taken
		b.states[i] = max(b.states[i], s)
	}
	for b.full < len(b.states) && b.states[b.full] == taken {
		b.full++
	}
	return wasFree
}

// find returns the first of count registers in a row whose states are at most the given one.
func (b *bank) find(count int, most state) int {
	first := b.full
	for i := first; i < min(first+count, len(b.states)); i++ {
		if b.states[i] > most {
			first = i + 1
		}
	}
	if first >= bankSize {
		return max(first, b.end)
	}
	return first
}

func (b *bank) take(count int, most state) int {
	first := b.find(count, most)
	b.mark(first, count, taken)
	return first
}
