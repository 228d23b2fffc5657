package pack

import "github.com/hlslc/hlslc/internal/arena"

// lists holds a list of numbers for each key, in two allocations.
type lists struct{ starts, values []int32 }

// buildLists calls fill twice: to count, and to store.
func buildLists(a *arena.Arena, keys int, fill func(add func(key, value int32))) lists {
	l := lists{starts: arena.Make[int32](a, keys+2)}
	fill(func(key, _ int32) { l.starts[key+2]++ })
	for key := range keys {
		l.starts[key+2] += l.starts[key+1]
	}
	l.values = arena.Make[int32](a, int(l.starts[keys+1]))
	fill(func(key, value int32) {
		l.values[l.starts[key+1]] = value
		l.starts[key+1]++
	})
	return l
}

func (l *lists) of(key int32) []int32 { return l.values[l.starts[key]:l.starts[key+1]] }

// transposed returns for each value the keys whose lists hold it. Values and keys have the same range.
func (l *lists) transposed(a *arena.Arena) lists {
	keys := int32(len(l.starts) - 2)
	return buildLists(a, int(keys), func(add func(key, value int32)) {
		for key := range keys {
			for _, value := range l.of(key) {
				add(value, key)
			}
		}
	})
}
